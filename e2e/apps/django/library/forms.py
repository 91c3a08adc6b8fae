from django import forms

from .models import Loan, Reader, Shelf

PICKER = {"data-controller": "live-search-picker"}
ADMIN_PICKER = {
    **PICKER,
    "data-live-search-picker-url-value": "/admin/autocomplete/?app_label=library&model_name=shelf&field_name=keeper",
    "data-live-search-picker-param-name-value": "term",
}


class BookFilter(forms.Form):
    available = forms.BooleanField(required=False)


class ShelfForm(forms.ModelForm):
    class Meta:
        model = Shelf
        fields = ["name", "featured", "books", "keeper"]
        widgets = {
            "featured": forms.Select(PICKER),
            "books": forms.SelectMultiple(PICKER),
            "keeper": forms.Select(ADMIN_PICKER),
        }

    def __init__(self, *args, **kwargs):
        super().__init__(*args, **kwargs)
        # The picker asks the server for the other readers, so the select needs only the current one.
        value = str(self["keeper"].value())
        current = Reader.objects.filter(pk=value) if value.isdecimal() else []
        self.fields["keeper"].widget.choices = [("", ""), *((reader.pk, reader.name) for reader in current)]

    def clean_name(self):
        if Shelf.objects.filter(name=self.cleaned_data["name"]).exclude(pk=self.instance.pk).exists():
            raise forms.ValidationError("That name is taken.")
        return self.cleaned_data["name"]


LoanFormSet = forms.inlineformset_factory(Shelf, Loan, fields=["book"], extra=0, can_delete=False)
