"""A site that signs people in with Authl's IndieAuth handler. It also hosts a personal page."""

import json

from authl import disposition, tokens
from authl.handlers import indieauth
from web import Handler, serve

STORE = tokens.DictStore()
pages: dict[str, str] = {}


class Site(Handler):
    def route(self, path: str, params: dict[str, str]) -> None:
        handler = indieauth.IndieAuth(f"{self.base}/", STORE)
        if path == "/publish":
            pages["/me"] = f"<!doctype html><title>Me</title>{params['head']}<p>Hello"
            self.send("Published.")
        elif path in pages:
            self.send(pages[path])
        elif path == "/begin":
            self.show(handler.initiate_auth(params["me"], f"{self.base}/back", "/"))
        elif path == "/back":
            self.show(handler.check_callback(self.path, params, {}))
        else:
            self.send("Not found.", status=404)

    def show(self, outcome: disposition.Disposition) -> None:
        if isinstance(outcome, disposition.Redirect):
            self.redirect(outcome.url)
        elif isinstance(outcome, disposition.Verified):
            self.send(json.dumps({"me": outcome.identity, **outcome.profile}), "text/plain; charset=utf-8")
        else:
            self.send(json.dumps({"error": outcome.message}), "text/plain; charset=utf-8")


serve(Site)
