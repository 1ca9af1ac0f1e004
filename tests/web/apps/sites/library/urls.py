from django.contrib import admin
from django.http import HttpResponse
from django.shortcuts import redirect
from django.template import RequestContext, Template
from django.urls import path

from .models import Shelf

PAGE = """<!doctype html>
<ul>{% for shelf in shelves %}<li>{{ shelf }}</li>{% endfor %}</ul>
<form method="post">{% csrf_token %}<input id="name" name="name"> <button id="save">Save</button></form>
<button id="quick" data-token="{{ csrf_token }}">Quick</button> <output id="result"></output>
<script>
  quick.onclick = async () => {
    const headers = { "X-CSRFToken": document.cookie.match(/csrftoken=(\\w+)/)[1] };
    const reply = await fetch("", { method: "POST", headers, body: new FormData(document.forms[0]) });
    result.value = reply.status;
  };
</script>"""


def shelves(request):
    if request.method == "POST":
        Shelf.objects.create(name=request.POST["name"])
        return redirect("/shelves/")
    return HttpResponse(Template(PAGE).render(RequestContext(request, {"shelves": Shelf.objects.all()})))


def broken_view(request):
    return 1 / 0


urlpatterns = [path("shelves/", shelves), path("broken/", broken_view), path("admin/", admin.site.urls)]
