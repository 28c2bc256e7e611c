"""The `urls.py` of a Django site whose front page says which account is logged in."""

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.urls import path
from django.utils.html import format_html


@login_required
def front_page(request: HttpRequest) -> HttpResponse:
    page = "<!doctype html><title>Site</title><h1>Account {}: {}</h1>"
    return HttpResponse(format_html(page, request.user.pk, request.user.email))


urlpatterns = [path("", front_page)]
