from django.db import models


class Purchase(models.Model):
    """Has integer keys, and its grants are in guardian's generic tables."""

    class Meta:
        permissions = [
            ('can_cancel_purchase', 'Can cancel a purchase'),
            ('can_refund_purchase', 'Can refund a purchase'),
            ('can_export_purchases', 'Can export purchases'),
        ]
