from typing import Any

from django import forms

from lifequiz.accounts.models import User
from lifequiz.authoring import archives
from problems.models import StoredTable, Visibility
from problems.tablefiles import MAX_BYTES, Options, TableFileError, options

MAX_PASTE = 500_000


class VisibilityForm(forms.Form):
    visibility = forms.ChoiceField(
        label="Who may use it",
        widget=forms.RadioSelect,
        choices=[
            (Visibility.PRIVATE, "Private: you, and students in the courses where you set it"),
            (Visibility.SHARED, "Shared: other instructors here may set it and copy it too"),
            (Visibility.OPEN, "Open: also listed for all students to practise"),
        ],
    )


class PublishForm(VisibilityForm):
    check = forms.IntegerField(widget=forms.HiddenInput)


class ImportForm(forms.Form):
    file = forms.FileField(
        label="A problem file, or a zip of them",
        help_text=f"Up to {archives.MAX_BYTES // 2**20} MB and {archives.MAX_FILES} files.",
    )


class UploadForm(forms.Form):
    file = forms.FileField(
        label="Choose a file",
        required=False,
        help_text="CSV, TSV, aligned text, a spreadsheet, or an export from the SOA’s table site, "
        f"just as it was published. Up to {MAX_BYTES // 2**20} MB.",
    )
    pasted = forms.CharField(
        label="Or paste the table",
        required=False,
        strip=False,
        max_length=MAX_PASTE,
        help_text=f"With its headings, such as age and qx. Up to {MAX_PASTE:,} characters.",
        widget=forms.Textarea(attrs={"class": "code", "rows": 8, "wrap": "off"}),
    )

    def clean(self) -> None:
        has_file, has_text = bool(self.files), bool(self.data.get("pasted", "").strip())
        if has_file == has_text:
            self.add_error("pasted", f"Choose a file or paste a table{', not both' * has_file}.")


_OPTION_LABELS = {
    "columns": "Columns",
    "rows": "Rows",
    "sheet": "Sheet",
    "values": "The figures are",
    "decimal": "Decimal mark",
    "delimiter": "Separator",
    "select_rows": "A select table’s rows",
    "ultimate": "Ultimate column",
    "intervals": "Age groups",
    "radix": "Radix",
    "encoding": "Encoding",
}


class OptionsForm(forms.Form):
    """How to read a file. The reader's open questions come first, in its own words."""

    def __init__(self, *args: Any, found: dict[str, Any], **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.questions = {question["option"]: question for question in found.get("questions", [])}
        sheets = found.get("sample", {}).get("sheets", [])
        for name, label in _OPTION_LABELS.items():
            choices = [("", "Work it out"), *options.CHOICES.get(name, {}).items()]
            choices += [(sheet, sheet) for sheet in sheets if name == "sheet"]
            shared: dict[str, Any] = {"label": label, "help_text": options.HELP[name]}
            if question := self.questions.get(name):
                choices = [("", "Choose"), *map(tuple, question["choices"])]
                shared = {"label": question["text"]}
            if len(choices) > 1:
                self.fields[name] = forms.ChoiceField(choices=choices, required=False, **shared)
            elif name != "sheet":
                self.fields[name] = forms.CharField(max_length=200, required=False, **shared)

    def asked(self) -> list[forms.BoundField]:
        return [field for field in self if field.name in self.questions]

    def others(self) -> list[forms.BoundField]:
        return [field for field in self if field.name not in self.questions]

    def clean(self) -> None:
        for name, value in list(self.cleaned_data.items()):
            try:
                Options.from_mapping({name: value})
            except TableFileError as error:
                self.add_error(name, str(error))


class TableSettingsForm(forms.Form):
    title = forms.CharField(label="Name", max_length=120)
    visibility = forms.ChoiceField(
        label="Who may use it",
        help_text="Students always see the figures that a problem shows them.",
        widget=forms.RadioSelect,
        choices=[
            (Visibility.PRIVATE, "Private: only you"),
            (Visibility.SHARED, "Shared: other instructors here too"),
            (Visibility.OPEN, "Open: also everyone, in the lab"),
        ],
    )


class StoreForm(forms.Form):
    # Of the figures on the page, in case another tab has read the file differently since.
    fingerprint = forms.CharField(widget=forms.HiddenInput)
    assumption = forms.ChoiceField(
        label="Within each age group",
        help_text="Formulas and the lab work by single ages, so the groups must be filled in.",
        widget=forms.RadioSelect,
        choices=[("udd", "Deaths are spread uniformly"), ("cf", "The force is constant")],
    )
    replaces = forms.ModelChoiceField(
        StoredTable.objects.none(), label="Store it as", required=False, empty_label="A new table"
    )
    title = forms.CharField(label="Name", max_length=120)

    def __init__(self, *args: Any, owner: User, kind: str, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if kind != "abridged":
            del self.fields["assumption"]
        replaces: Any = self.fields["replaces"]
        replaces.queryset = owner.tables.all()
        replaces.label_from_instance = lambda table: f"A new version of {table}"
        if replaces.queryset.exists():
            self.fields[
                "title"
            ].help_text = "For a new table. A new version keeps the table’s name."
        else:
            del self.fields["replaces"]
