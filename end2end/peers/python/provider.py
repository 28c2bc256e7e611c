"""A provider on python3-openid.

`/` is its OP Identifier, `/id/NAME` an identity, and `/old/NAME` one that speaks only 1.1. Its page
lets the visitor be anyone.
"""

import html
import time

from openid.extensions import ax, sreg
from openid.extensions.draft import pape5 as pape
from openid.server import server
from openid.store.memstore import MemoryStore
from web import XRDS, Handler, serve, xrds

STORE = MemoryStore()
PAGE = """<!doctype html><title>Provider</title><form method="post" action="/decide">{hidden}
<p>Asked for {age}</p><label>Name <input name="name" value="grace"></label>
<label><input type="checkbox" name="post"> Answer by POST</label>
<label>Logged in seconds ago <input name="age"></label>
<button name="allow" value="1">Allow</button><button>Deny</button></form>"""


def add_details(request: server.CheckIDRequest, response: server.OpenIDResponse, params: dict) -> None:
    profile = {
        "nickname": params["name"].title(),
        "email": "grace@Example.org",
        "country": "us",
        "dob": "soon",
    }
    response.addExtension(
        sreg.SRegResponse.extractResponse(sreg.SRegRequest.fromOpenIDRequest(request), profile)
    )
    fetch = ax.FetchRequest.fromOpenIDRequest(request)
    if fetch and "http://openid.net/schema/namePerson/last" in fetch:
        fetched = ax.FetchResponse(fetch)
        fetched.addValue("http://openid.net/schema/namePerson/last", "Höpper")
        response.addExtension(fetched)
    if params.get("age"):
        then = time.strftime("%Y-%m-%dT%H:%M:%SZ", time.gmtime(time.time() - int(params["age"])))
        response.addExtension(pape.Response(auth_time=then))


class Provider(Handler):
    def route(self, path: str, params: dict[str, str]) -> None:
        provider = server.Server(STORE, f"{self.base}/openid")
        if path == "/":
            self.send(xrds("http://specs.openid.net/auth/2.0/server", provider.op_endpoint), XRDS)
        elif path.startswith(("/id/", "/old/")):
            rel = "openid2.provider" if path.startswith("/id/") else "openid.server"
            self.send(f"<HTML><HEAD><LINK REL={rel} HREF={provider.op_endpoint}></HEAD><BODY>A secret diary")
        elif path == "/decide":
            self.decide(provider, params)
        elif path == "/openid":
            self.endpoint(provider, params)
        else:
            self.send("Not found", status=404)

    def endpoint(self, provider: server.Server, params: dict[str, str]) -> None:
        request = provider.decodeRequest(params)
        if request.mode == "checkid_setup":
            hidden = (f'<input type="hidden" name="{k}" value="{html.escape(v)}">' for k, v in params.items())
            policy = pape.Request.fromOpenIDRequest(request)
            self.send(PAGE.format(hidden="".join(hidden), age="a fresh login" if policy else "any login"))
        elif request.mode == "checkid_immediate":
            self.redirect(request.answer(False).encodeToURL())
        else:
            reply = provider.encodeResponse(provider.handleRequest(request))
            self.send(reply.body, "text/plain", reply.code)

    def decide(self, provider: server.Server, params: dict[str, str]) -> None:
        request = provider.decodeRequest(params)
        if "allow" not in params:
            self.redirect(request.answer(False).encodeToURL())
            return
        response = request.answer(
            True, identity=f"{self.base}/id/{params['name']}" if request.idSelect() else None
        )
        add_details(request, response, params)
        signed = provider.signatory.sign(response)
        if "post" in params:
            self.send(f'<!doctype html><meta charset="utf-8">{signed.toFormMarkup()}')
        else:
            self.redirect(signed.encodeToURL())


if __name__ == "__main__":
    serve(Provider)
