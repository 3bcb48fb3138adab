from django.db import models
from guardian.models import GroupObjectPermissionBase, UserObjectPermissionBase


class Event(models.Model):
    """Has UUID keys, and grant tables of its own."""

    id = models.UUIDField(primary_key=True)


class EventUserGrant(UserObjectPermissionBase):
    content_object = models.ForeignKey(Event, on_delete=models.CASCADE)


class EventGroupGrant(GroupObjectPermissionBase):
    content_object = models.ForeignKey(Event, on_delete=models.CASCADE)
