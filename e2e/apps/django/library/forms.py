from django import forms


class BookFilter(forms.Form):
    available = forms.BooleanField(required=False)
