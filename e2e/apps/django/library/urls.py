from pathlib import Path

from django.contrib import admin
from django.urls import path
from django.views.static import serve

from . import views

ROOT = Path(__file__).resolve().parents[4]
ASSETS = {
    "hotwire-live-search.js": "dist/index.js",
    "hotwire-live-search-element.js": "dist/element.js",
    "hotwire-live-search.css": "dist/style.css",
    "picker.js": "dist/picker.js",
    "stimulus.js": "node_modules/@hotwired/stimulus/dist/stimulus.js",
    "turbo.js": "node_modules/@hotwired/turbo/dist/turbo.es2017-esm.js",
}

urlpatterns = [
    path("admin/", admin.site.urls),
    path("books/", views.book_list, name="books"),
    path("books/<int:pk>/", views.book_detail, name="book"),
    path("books/options/", views.book_options, name="book_options"),
    path("shelves/new/", views.shelf_form),
    path("shelves/<int:pk>/", views.shelf_form, name="shelf"),
    path("search/", views.search, name="search"),
    *(path(f"assets/{name}", serve, {"path": file, "document_root": ROOT}) for name, file in ASSETS.items()),
]
