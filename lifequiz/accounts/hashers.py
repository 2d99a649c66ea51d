from django.contrib.auth.hashers import Argon2PasswordHasher


class Argon2(Argon2PasswordHasher):
    """Argon2id at 19 MiB: Django's 100 MiB would hold up a class that signs in together."""

    memory_cost = 19 * 1024
    time_cost = 2
    parallelism = 1
