import factory

from lifequiz.accounts.models import User

PASSWORD = "curtate-lifetime-42"


class UserFactory(factory.django.DjangoModelFactory):
    class Meta:
        model = User

    class Params:
        guest = factory.Trait(is_guest=True, email="", password=factory.django.Password(None))

    username = factory.Sequence(lambda n: f"user{n}")
    email = factory.LazyAttribute(lambda user: f"{user.username}@example.org")
    password = factory.django.Password(PASSWORD)
