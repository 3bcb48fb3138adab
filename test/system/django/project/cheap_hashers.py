"""Django's own hashers, at costs low enough to make many users."""

from django.contrib.auth import hashers

COSTS = {
    'PBKDF2PasswordHasher': {'iterations': 1000},
    'PBKDF2SHA1PasswordHasher': {'iterations': 1000},
    'Argon2PasswordHasher': {'memory_cost': 512},
    'BCryptSHA256PasswordHasher': {'rounds': 4},
    'BCryptPasswordHasher': {'rounds': 4},
    'ScryptPasswordHasher': {'work_factor': 256},
    'SHA1PasswordHasher': {},
    'MD5PasswordHasher': {},
}

# scrypt came with Django 4.0, and salted SHA-1 went with 5.1.
HASHERS = [
    type(name, (getattr(hashers, name),), cost)()
    for name, cost in COSTS.items()
    if hasattr(hashers, name)
]
