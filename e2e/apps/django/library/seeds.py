from django.contrib.auth.models import User

from .models import Book, Reader

BOOKS = [
    ("Dracula", True),
    ("Emma", False),
    ("Pride & <Prejudice>", True),
    ("The Idiot", True),
    ("The Iliad", False),
    ("The Odyssey", True),
    ("The Trial", True),
    ("The Waves", True),
]


def seed():
    Book.objects.bulk_create(Book(title=title, available=available) for title, available in BOOKS)
    # The admin answers with 20 at a time, so these make three pages.
    Reader.objects.bulk_create(Reader(name=f"Reader {number:02}") for number in range(1, 46))
    User.objects.create_superuser("librarian", password="only for tests")
