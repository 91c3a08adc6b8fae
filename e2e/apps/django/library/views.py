from django.core.paginator import Paginator
from django.shortcuts import get_object_or_404, render

from .forms import BookFilter
from .models import Book


def book_list(request):
    form = BookFilter(request.GET)
    books = Book.objects.filter(title__icontains=request.GET.get("q", "")).order_by("title")
    if form.is_valid() and form.cleaned_data["available"]:
        books = books.filter(available=True)
    page = Paginator(books, 3).get_page(request.GET.get("page"))
    params = request.GET.copy()
    params.pop("page", None)
    return render(request, "book_list.html", {"form": form, "page": page, "params": params.urlencode()})


def book_detail(request, pk):
    return render(request, "book_detail.html", {"book": get_object_or_404(Book, pk=pk)})


def search(request):
    books = Book.objects.filter(title__icontains=request.GET.get("q", "")).order_by("title")
    return render(request, "search.html", {"books": books[:10]})
