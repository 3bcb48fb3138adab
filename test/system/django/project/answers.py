"""Asks Django and guardian who may do what, and writes it down under Gatewright's names."""

from django.contrib.auth.models import AnonymousUser
from guardian.shortcuts import get_objects_for_user, get_perms
from population import CHANGE_USER, MISSPELT, OUR_NAMES, PERMISSIONS


def ours(names):
    # A superuser also holds the permissions of Django's own apps.
    return sorted(OUR_NAMES[name] for name in names if name in OUR_NAMES)


def answers_of(site, user):
    # Views see visitors as AnonymousUser, which guardian swaps for its row.
    asker = AnonymousUser() if user == site.anonymous else user

    def answer(question, value, permission=None, target=None):
        return {
            'question': question,
            'user': None if asker.is_anonymous else user.email,
            'permission': OUR_NAMES.get(permission),
            'object': site.new_ids.get(target),
            'answer': value,
        }

    yield answer('get_all_permissions', ours(user.get_all_permissions()))
    for name in [CHANGE_USER, MISSPELT]:
        yield answer('has_perm', user.has_perm(name), name)
    for model, names in PERMISSIONS.items():
        for name in names:
            yield answer('has_perm', user.has_perm(name), name)
            listed = get_objects_for_user(asker, name)
            yield answer('get_objects_for_user', sorted(site.new_ids[row] for row in listed), name)
        for target in site.objects[model]:
            held = [f'{model._meta.app_label}.{codename}' for codename in get_perms(asker, target)]
            yield answer('get_perms', ours(held), target=target)
            for name in names:
                yield answer('has_perm', asker.has_perm(name, target), name, target)
