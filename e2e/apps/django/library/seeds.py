from .models import Book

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
