"""A list that htmx adds to."""

from contextlib import asynccontextmanager
from html import escape
from typing import Annotated

from fastapi import FastAPI, Form, Request
from fastapi.responses import HTMLResponse

lifespan_events = []


@asynccontextmanager
async def lifespan(_app):
    lifespan_events.append("startup")
    yield {"items": []}
    lifespan_events.append("shutdown")


app = FastAPI(lifespan=lifespan)


@app.get("/", response_class=HTMLResponse)
async def index():
    return """<!doctype html><script src="https://cdn.example.com/htmx.js"></script>
        <form hx-post="/items" hx-target="#items" hx-swap="beforeend">
          <input id="title" name="title"> <button id="add">Add</button>
        </form>
        <ul id="items"></ul>"""


@app.post("/items", response_class=HTMLResponse)
def add(request: Request, title: Annotated[str, Form()]):
    request.state.items.append(title)
    return f"<li>{len(request.state.items)}. {escape(title)}</li>"


@app.get("/broken")
async def broken_view():
    return 1 / 0
