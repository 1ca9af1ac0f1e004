"""Run by test_frameworks.py in a process of their own, since Django's settings are global."""

import pytest
from django.core.asgi import get_asgi_application

from browser_tester import AppError, Harness

from .models import Book, Shelf
from .wsgi import application


def test_a_form_with_csrf_writes_to_the_test_database(db, pages, page_snapshot):
    Shelf.objects.create(name="Poetry")
    page = pages.from_app(application, "/shelves")
    page.type_text("#name", "Drama")
    page.click("#save")
    page.assert_text("ul", "PoetryDrama")
    page.type_text("#name", "Maps")
    page.click("#quick")
    page.assert_value("#result", "200")
    assert page.evaluate("fetch('', { method: 'POST' }).then((r) => r.status)") == 403
    assert [shelf.name for shelf in Shelf.objects.all()] == ["Poetry", "Drama", "Maps"]
    assert page == page_snapshot


def test_the_admin_adds_an_inline_row(admin_user, pages, page_snapshot):
    page = pages.from_app(application, "/admin/library/shelf/add/")
    page.type_text("#id_username", "admin")
    page.type_text("#id_password", "password")
    page.click("[type=submit]")
    page.run_due_timers()
    page.type_text("#id_name", "Poetry")
    page.click(".add-row a")
    page.type_text("#id_book_set-0-title", "Odes")
    page.click("[name=_save]")
    page.assert_exists(".messagelist .success")
    assert [(book.shelf.name, book.title) for book in Book.objects.all()] == [("Poetry", "Odes")]
    assert page.take_unanswered_requests() == []
    assert page == page_snapshot


def test_an_exception_in_a_view_surfaces():
    with pytest.raises(AppError, match="in broken_view"):
        Harness.from_app(application, "/broken/")


def test_the_asgi_application_works_too(transactional_db):
    with Harness.from_app(get_asgi_application(), "/shelves/") as page:
        page.type_text("#name", "Drama")
        page.click("#save")
        page.assert_text("ul", "Drama")
