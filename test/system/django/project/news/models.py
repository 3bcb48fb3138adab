from django.db import models


class Article(models.Model):
    """Becomes a model that has no object grants."""

    class Meta:
        permissions = [
            ('publish_article', 'Can publish an article'),
            ('archive_article', 'Can archive an article'),
        ]
