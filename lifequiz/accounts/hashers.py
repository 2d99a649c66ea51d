from concurrent.futures import ThreadPoolExecutor

from django.contrib.auth.hashers import Argon2PasswordHasher

# A thread that has hashed keeps the memory, so only this one ever does.
_hashing = ThreadPoolExecutor(1, "passwords")


class Argon2(Argon2PasswordHasher):
    """Argon2id at 19 MiB: Django's 100 MiB would hold up a class that signs in together."""

    memory_cost = 19 * 1024
    time_cost = 2
    parallelism = 1

    def encode(self, password: str, salt: str) -> str:
        return _hashing.submit(super().encode, password, salt).result()

    def verify(self, password: str, encoded: str) -> bool:
        return _hashing.submit(super().verify, password, encoded).result()
