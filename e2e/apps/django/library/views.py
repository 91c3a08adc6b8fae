from django.core.paginator import Paginator
from django.shortcuts import get_object_or_404, redirect, render

from .forms import BookFilter, LoanFormSet, ShelfForm
from .models import Book, Shelf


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


def book_options(request):
    books = Book.objects.filter(title__icontains=request.GET.get("q", "")).order_by("title")
    return render(request, "book_options.html", {"books": books[:10]})


def shelf_form(request, pk=None):
    shelf = get_object_or_404(Shelf, pk=pk) if pk else Shelf()
    form = ShelfForm(request.POST or None, instance=shelf)
    loans = LoanFormSet(request.POST or None, instance=shelf)
    if form.is_valid() and loans.is_valid():
        form.save()
        loans.save()
        return redirect("shelf", shelf.pk)
    return render(request, "shelf_form.html", {"form": form, "loans": loans}, status=422 if form.is_bound else 200)
