"""Fills the database with a random site."""

import uuid
from datetime import datetime, timedelta, timezone

from agenda.models import Event
from cheap_hashers import HASHERS
from django.contrib.auth import get_user_model
from django.contrib.auth.models import Group, Permission
from guardian.shortcuts import assign_perm
from guardian.utils import get_anonymous_user
from news.models import Article
from shop.models import Purchase

USER = get_user_model()._meta
MAP = {
    'apps': {'agenda': 'events'},
    'models': {
        'shop.purchase': 'orders.order',
        'news.article': 'blog.post',
        USER.label_lower: 'accounts.user',
    },
    'permissions': {'shop.can_export_purchases': 'orders.can_export_orders'},
}

# What MAP must come to, spelt out so that tests need not trust the code that applies it.
MODELS = {Purchase: 'orders.order', Event: 'events.event', Article: 'blog.post'}
ACTIONS = ['add', 'change', 'delete', 'view']
PERMISSIONS = {
    Purchase: {
        **{f'shop.{action}_purchase': f'orders.{action}_order' for action in ACTIONS},
        'shop.can_cancel_purchase': 'orders.can_cancel_order',
        'shop.can_refund_purchase': 'orders.can_refund_order',
        'shop.can_export_purchases': 'orders.can_export_orders',
    },
    Event: {f'agenda.{action}_event': f'events.{action}_event' for action in ACTIONS},
    Article: {
        f'news.{action}_article': f'blog.{action}_post'
        for action in [*ACTIONS, 'publish', 'archive']
    },
}
ASSIGNABLE = {old: new for names in PERMISSIONS.values() for old, new in names.items()}
CHANGE_USER = f'{USER.app_label}.change_{USER.model_name}'
MISSPELT = 'shop.veiw_purchase'
OUR_NAMES = {**ASSIGNABLE, CHANGE_USER: 'accounts.change_user', MISSPELT: 'orders.veiw_order'}

FIRST_NAMES = ['Renée', 'Søren', "D'Arcy", 'No', 'y', '', 'Ann "Nan"', 'Zoë {x}']
GROUP_NAMES = ['Sales', 'Équipe: été', 'null', '2024', 'Help desk', 'Admins', 'Members']
EPOCH = datetime(2020, 1, 1, tzinfo=timezone.utc)


class Population:
    def __init__(self, random, user_count):
        self.random = random
        self.passwords = {}
        self.objects = {
            Purchase: [Purchase.objects.create() for _ in range(10)],
            Event: [Event.objects.create(id=self.uuid()) for _ in range(8)],
            Article: [Article.objects.create() for _ in range(2)],
        }
        self.new_ids = {
            target: str(target.pk if model is Event else self.uuid())
            for model, targets in self.objects.items()
            for target in targets
        }
        self.groups = [Group.objects.create(name=name) for name in GROUP_NAMES]
        self.users = [self.create_user(number) for number in range(user_count)]
        for group in self.groups:
            self.give(group, assignments=random.randint(0, 3), grants=random.randint(1, 10))
        for user in self.users:
            user.groups.set(random.sample(self.groups, random.randint(0, 3)))
            self.give(user, assignments=random.randint(0, 2), grants=random.randint(0, 8))
        assign_perm(CHANGE_USER, self.users[1])

        visitors = Group.objects.create(name='Visitors')
        self.groups.append(visitors)
        self.give(visitors, assignments=0, grants=2)
        self.anonymous = get_anonymous_user()
        self.anonymous.groups.add(visitors)
        self.give(self.anonymous, assignments=0, grants=3)
        assign_perm('news.view_article', self.anonymous)

    def uuid(self):
        return uuid.UUID(int=self.random.getrandbits(128), version=4)

    def time(self):
        return EPOCH + timedelta(microseconds=self.random.randrange(10**14))

    def create_user(self, number):
        user = get_user_model()(
            username=f'user{number}',
            email=f'{"User" if number % 4 == 0 else "user"}{number}@django.test',
            first_name=self.random.choice(FIRST_NAMES),
            last_name=f'Müller {number}',
            # Every seed has each mix of flags, an inactive superuser among them.
            is_active=number % 7 != 3,
            is_superuser=number % 21 in (3, 5),
            is_staff=number % 5 == 0,
            date_joined=self.time(),
            last_login=self.time() if number % 3 else None,
        )
        if number % 11 == 10:
            user.set_unusable_password()
        else:
            # In pairs, so that no hasher falls to inactive users alone.
            hasher = HASHERS[number // 2 % len(HASHERS)]
            self.passwords[user.email] = f'pässword {self.random.getrandbits(32)}'
            user.password = hasher.encode(self.passwords[user.email], hasher.salt())
        user.save()
        return user

    def give(self, holder, assignments, grants):
        for name in self.random.sample(sorted(ASSIGNABLE), assignments):
            assign_perm(name, holder)
        for _ in range(grants):
            model = self.random.choice([Purchase, Event])
            name = self.random.choice(sorted(PERMISSIONS[model]))
            assign_perm(name, holder, self.random.choice(self.objects[model]))

    def add_what_cannot_move(self):
        users = get_user_model().objects
        users.create(username='twin1', email='twin@django.test')
        users.create(username='twin2', email='TWIN@django.test')
        users.create(username='nameless').groups.add(self.groups[0])
        holder = self.users[0]
        holder.user_permissions.add(Permission.objects.get(codename='change_group'))
        assign_perm('news.change_article', holder, self.objects[Article][0])
        deleted = Purchase.objects.create()
        assign_perm('shop.view_purchase', holder, deleted)
        deleted.delete()
        left_behind = Event.objects.create(id=self.uuid())
        assign_perm('agenda.view_event', holder, left_behind)
