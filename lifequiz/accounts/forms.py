from typing import Any

from django import forms
from django.contrib.auth import password_validation
from django.contrib.auth.forms import AuthenticationForm, UsernameField
from django.views.decorators.debug import sensitive_variables

from lifequiz.accounts import time_zones
from lifequiz.accounts.models import SitePolicy, User

LONGEST_PASSWORD = 256


def password_field(label: str, autocomplete: str, **options: Any) -> forms.CharField:
    widget = forms.PasswordInput({"autocomplete": autocomplete})
    return forms.CharField(
        label=label, strip=False, max_length=LONGEST_PASSWORD, widget=widget, **options
    )


def name_or_email_field() -> forms.CharField:
    widget = forms.TextInput({"autofocus": True, "spellcheck": "false"})
    return UsernameField(label="Username or email address", max_length=254, widget=widget)


class SignInForm(AuthenticationForm):
    username = name_or_email_field()
    password = password_field("Password", "current-password")
    error_messages = {
        "invalid_login": "That name and password do not match an account. "
        "Capital letters matter in the password only."
    }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        # Django holds the box to the length of a username, which an email address may exceed.
        self.fields["username"] = name_or_email_field()


class ForgottenPasswordForm(forms.Form):
    name = name_or_email_field()


class PersonForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = User
        fields = ["username", "full_name", "email"]
        field_classes = {"username": UsernameField}
        labels = {"email": "Email address"}
        help_texts = {
            "full_name": "What instructors see in a course.",
            "email": "For signing in and resetting a password, nothing else.",
        }

    def clean_username(self) -> str:
        return self._unless_taken(self.cleaned_data["username"], "That username is taken.")

    def clean_email(self) -> str:
        email = self.cleaned_data["email"].lower()
        return self._unless_taken(email, "Another account has that email address.")

    def _unless_taken(self, name: str, complaint: str) -> str:
        if name and User.objects.named(name).exclude(pk=self.instance.pk).exists():
            raise forms.ValidationError(complaint)
        return name


class NewPasswordFields(forms.Form):
    password1 = password_field(
        "Password", "new-password", help_text="At least 8 characters, and not a common password."
    )
    password2 = password_field("The same password again", "new-password")

    @sensitive_variables()
    def take_password(self, user: User) -> None:
        """Check the two boxes, and set the password on the user, unsaved, if all is well."""
        first, second = self.cleaned_data.get("password1"), self.cleaned_data.get("password2")
        if not first or not second:
            return
        try:
            password_validation.validate_password(first, user)
        except forms.ValidationError as error:
            self.add_error("password1", error)
        if first != second:
            self.add_error("password2", "The two passwords differ.")
        if not self.errors:
            user.set_password(first)


class SignUpForm(NewPasswordFields, PersonForm):
    def _post_clean(self) -> None:
        # Only now does the instance have the names that a password must not resemble.
        super()._post_clean()  # type: ignore[misc]
        self.take_password(self.instance)


class ChoosePasswordForm(NewPasswordFields):
    def __init__(self, user: User, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.user = user
        self.fields["password1"].label = "New password"

    def clean(self) -> None:
        self.take_password(self.user)

    def save(self) -> User:
        self.user.save(update_fields=["password"])
        return self.user


class ChangePasswordForm(ChoosePasswordForm):
    current_password = password_field("Current password", "current-password")
    field_order = ["current_password"]

    def clean_current_password(self) -> None:
        _confirm(self.user, self.cleaned_data["current_password"])


class DetailsForm(PersonForm):
    time_zone = forms.ChoiceField(
        choices=time_zones.choices, help_text="For your dates. A course has a zone of its own."
    )
    current_password = password_field(
        "Current password",
        "current-password",
        required=False,
        help_text="Needed only to change your email address.",
    )

    class Meta(PersonForm.Meta):
        fields = [*PersonForm.Meta.fields, "time_zone"]

    def clean_current_password(self) -> None:
        # Whoever sets the address can reset the password.
        if self.cleaned_data.get("email", self.instance.email) != self.instance.email:
            _confirm(self.instance, self.cleaned_data["current_password"])


class DeletionForm(forms.Form):
    current_password = password_field("Your password", "current-password")

    def __init__(self, user: User, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.user = user
        if user.is_guest:
            del self.fields["current_password"]

    def clean_current_password(self) -> None:
        _confirm(self.user, self.cleaned_data["current_password"])


class RolesForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = User
        fields = ["is_instructor", "is_administrator"]
        labels = {"is_instructor": "Instructor", "is_administrator": "Administrator"}
        help_texts = {
            "is_instructor": "Runs courses and writes problems.",
            "is_administrator": "Also appoints people, resets passwords and sets who may come in.",
        }

    def clean_is_administrator(self) -> bool:
        stays: bool = self.cleaned_data["is_administrator"]
        if not stays and not User.objects.filter(is_administrator=True).exclude(
            pk=self.instance.pk
        ):
            raise forms.ValidationError("The site needs an administrator. Appoint another first.")
        return stays


class PolicyForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = SitePolicy
        fields = ["sign_up_open", "guests_allowed"]
        labels = {
            "sign_up_open": "Anyone may create an account",
            "guests_allowed": "Visitors may use the site without an account",
        }
        help_texts = {
            "sign_up_open": "Otherwise an administrator adds each person.",
            "guests_allowed": "Otherwise every page asks them to sign in. Guests' work is kept.",
        }


@sensitive_variables()
def _confirm(user: User, password: str) -> None:
    if not password:
        raise forms.ValidationError("Enter your current password to make this change.")
    if not user.check_password(password):
        raise forms.ValidationError("That is not your current password.")
