from django.contrib import admin

from .models import Book, Shelf


class BookInline(admin.TabularInline):
    model = Book
    extra = 0


admin.site.register(Shelf, inlines=[BookInline])
