"""Builds a random Django site from a seed, dumps it, and writes down Django's answers.

Run it with a Python that has Django, django-guardian, argon2-cffi, bcrypt and PyYAML. It writes
{pk,natural,natural-primary}.{json,jsonl,yaml}, pk.json.gz, map.json and expected.json.
"""

import argparse
import json
import random
import sys
from pathlib import Path

import django
from django.conf import settings
from django.core.management import call_command

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).parent / 'project'))

KEY_STYLES = {
    'pk': [],
    'natural': ['--natural-foreign', '--indent=2'],
    'natural-primary': ['--natural-foreign', '--natural-primary'],
}


def parse_arguments():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument('folder', type=Path)
    parser.add_argument('--seed', type=int, default=1)
    parser.add_argument('--users', type=int, default=60)
    parser.add_argument('--custom-user', action='store_true', help='use people.profile')
    parser.add_argument('--messy', action='store_true', help='add what an import must leave out')
    parser.add_argument('--no-answers', action='store_true', help='they take most of the time')
    return parser.parse_args()


def start_django(custom_user):
    own_apps = ['shop', 'agenda', 'news', *(['people'] if custom_user else [])]
    settings.configure(
        SECRET_KEY='only for tests',
        USE_TZ=True,
        DEFAULT_AUTO_FIELD='django.db.models.AutoField',
        DATABASES={'default': {'ENGINE': 'django.db.backends.sqlite3', 'NAME': ':memory:'}},
        INSTALLED_APPS=['django.contrib.contenttypes', 'django.contrib.auth', 'guardian', *own_apps],
        MIGRATION_MODULES={'contenttypes': None, 'auth': None, 'guardian': None},
        AUTH_USER_MODEL='people.Profile' if custom_user else 'auth.User',
        AUTHENTICATION_BACKENDS=[
            'django.contrib.auth.backends.ModelBackend',
            'guardian.backends.ObjectPermissionBackend',
        ],
    )
    django.setup()
    call_command('migrate', run_syncdb=True, verbosity=0)


def dump(folder):
    for style, flags in KEY_STYLES.items():
        for kind in ['json', 'jsonl', 'yaml']:
            call_command('dumpdata', *flags, format=kind, output=str(folder / f'{style}.{kind}'))
    call_command('dumpdata', output=str(folder / 'pk.json.gz'))


def describe_user(user, password):
    def time(value):
        return value and value.isoformat(timespec='milliseconds').replace('+00:00', 'Z')

    return {
        'email': user.email,
        'password': password,
        'firstName': user.first_name,
        'lastName': user.last_name,
        'isActive': user.is_active,
        'isStaff': user.is_staff,
        'isSuperuser': user.is_superuser,
        'dateJoined': time(user.date_joined),
        'lastLogin': time(user.last_login),
        'groups': sorted(group.name for group in user.groups.all()),
    }


def main():
    options = parse_arguments()
    start_django(options.custom_user)
    # Models can be imported only now.
    from answers import answers_of
    from population import MAP, MODELS, PERMISSIONS, Population
    from shop.models import Purchase

    site = Population(random.Random(options.seed), options.users)
    askers = [] if options.no_answers else [*site.users, site.anonymous]
    expected = {
        'users': [describe_user(user, site.passwords.get(user.email)) for user in site.users],
        'groups': sorted(group.name for group in site.groups),
        'permissions': {MODELS[model]: list(names.values()) for model, names in PERMISSIONS.items()},
        'objects': {
            MODELS[model]: [site.new_ids[target] for target in targets]
            for model, targets in site.objects.items()
        },
        'answers': [answer for user in askers for answer in answers_of(site, user)],
    }
    if options.messy:
        site.add_what_cannot_move()

    options.folder.mkdir(parents=True, exist_ok=True)
    dump(options.folder)
    purchases = {purchase.pk: site.new_ids[purchase] for purchase in site.objects[Purchase]}
    id_map = {**MAP, 'objects': {'shop.purchase': purchases}}
    (options.folder / 'map.json').write_text(json.dumps(id_map, indent=2))
    (options.folder / 'expected.json').write_text(json.dumps(expected))


if __name__ == '__main__':
    main()
