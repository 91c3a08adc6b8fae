from django import forms

from .models import Loan, Shelf


class BookFilter(forms.Form):
    available = forms.BooleanField(required=False)


class ShelfForm(forms.ModelForm):
    class Meta:
        model = Shelf
        fields = ["name", "featured", "books"]

    def clean_name(self):
        if Shelf.objects.filter(name=self.cleaned_data["name"]).exclude(pk=self.instance.pk).exists():
            raise forms.ValidationError("That name is taken.")
        return self.cleaned_data["name"]


LoanFormSet = forms.inlineformset_factory(Shelf, Loan, fields=["book"], extra=0, can_delete=False)
