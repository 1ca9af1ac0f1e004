"""A login with a session, a redirect and a fetch."""

import secrets

from flask import Flask, abort, redirect, render_template_string, request, session

app = Flask(__name__)
app.secret_key = secrets.token_hex()

LOGIN = """<!doctype html><title>Log in</title>
<form method="post">
  <input type="hidden" name="csrf_token" value="{{ session.csrf }}">
  <input id="name" name="name"> <input id="password" name="password" type="password">
  <button id="login">Log in</button>
</form>
<p id="problem">{{ problem }}</p>"""


@app.route("/login", methods=["GET", "POST"])
def login():
    if request.method == "GET":
        session["csrf"] = secrets.token_hex()
        return render_template_string(LOGIN)
    if request.form["csrf_token"] != session["csrf"]:
        abort(400)
    if request.form["password"] != "open":
        return render_template_string(LOGIN, problem="Wrong password"), 401
    session["name"] = request.form["name"]
    return redirect("/home")


@app.get("/home")
def home():
    if "name" not in session:
        return redirect("/login")
    return '<!doctype html><h1 id="greeting"></h1><script src="/assets/home.js?v=1"></script>'


@app.get("/assets/home.js")
def script():
    source = 'fetch("/api/me").then((r) => r.json()).then((me) => { greeting.append(`Hello, ${me.name}`); });'
    return source, {"Content-Type": "text/javascript"}


@app.get("/api/me")
def me():
    return {"name": session["name"]}


@app.get("/broken")
def broken_view():
    return str(1 / 0)
