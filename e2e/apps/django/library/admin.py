from django import forms
from django.contrib import admin
from django.db import models

from .models import Reader, Shelf

PICKER = {"data-controller": "live-search-picker"}


@admin.register(Shelf)
class ShelfAdmin(admin.ModelAdmin):
    formfield_overrides = {
        models.ForeignKey: {"widget": forms.Select(PICKER)},
        models.ManyToManyField: {"widget": forms.SelectMultiple(PICKER)},
    }


@admin.register(Reader)
class ReaderAdmin(admin.ModelAdmin):
    ordering = ["name"]
    search_fields = ["name"]
