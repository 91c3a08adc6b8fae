from django.db import models


class Book(models.Model):
    title = models.CharField(max_length=100)
    available = models.BooleanField()

    def __str__(self):
        return self.title


class Reader(models.Model):
    name = models.CharField(max_length=100)

    def __str__(self):
        return self.name


class Shelf(models.Model):
    name = models.CharField(max_length=100)
    featured = models.ForeignKey(Book, models.CASCADE, related_name="+")
    books = models.ManyToManyField(Book, blank=True)
    keeper = models.ForeignKey(Reader, models.SET_NULL, blank=True, null=True)


class Loan(models.Model):
    shelf = models.ForeignKey(Shelf, models.CASCADE)
    book = models.ForeignKey(Book, models.CASCADE)
