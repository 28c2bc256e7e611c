"""A site on python3-openid. `/login` takes the options that `support/site.ts` describes."""

import html
import json
import secrets

from openid.consumer import consumer, discover
from openid.extensions import ax, sreg
from openid.extensions.draft import pape5 as pape
from openid.store.memstore import MemoryStore
from web import XRDS, Handler, serve, xrds

FRONT = """<!doctype html><title>A site</title><h1>A site on python3-openid</h1>
<form action="/login"><label>OpenID <input name="openid_identifier" size="40"></label>
<input type="hidden" name="required" value="nickname,email">
<input type="hidden" name="optional" value="fullname,dob,country"><button>Sign in</button></form>"""
POLICIES = "http://schemas.openid.net/pape/policies/2007/06/"

# By the token in each return URL: the library's session, and the store that it began with.
logins: dict[str, tuple[dict, MemoryStore | None]] = {}


def items(params: dict[str, str], name: str) -> list[str]:
    return [item for item in params.get(name, "").split(",") if item]


def add_extensions(request: consumer.AuthRequest, params: dict[str, str]) -> None:
    if items(params, "required") or items(params, "optional"):
        request.addExtension(sreg.SRegRequest(items(params, "required"), items(params, "optional")))
    if items(params, "ax"):
        fetch = ax.FetchRequest()
        for uri in items(params, "ax"):
            fetch.add(ax.AttrInfo(uri, count=int(params.get("count", 1)), required=True))
        request.addExtension(fetch)
    if "policy" in params:
        request.addExtension(pape.Request([POLICIES + params["policy"]]))
    if "max_auth_age" in params:
        request.addExtension(pape.Request(max_auth_age=int(params["max_auth_age"])))


def describe(response: consumer.Response, store: MemoryStore | None) -> dict:
    if response.status != consumer.SUCCESS:
        return {"status": response.status, "error": str(getattr(response, "message", ""))}
    profile = sreg.SRegResponse.fromSuccessResponse(response)
    fetched = ax.FetchResponse.fromSuccessResponse(response)
    policy = pape.Response.fromSuccessResponse(response)
    handle = response.message.getArg(response.message.getOpenIDNamespace(), "assoc_handle")
    return {
        "status": "success",
        "identifier": response.identity_url,
        "version": "1.1" if response.isOpenID1() else "2.0",
        "stateful": bool(store and store.getAssociation(response.endpoint.server_url, handle)),
        "sreg": dict(profile.items()) if profile else {},
        "ax": fetched.data if fetched else {},
        "authTime": policy.auth_time if policy else None,
        "policies": [uri.removeprefix(POLICIES) for uri in policy.auth_policies] if policy else [],
    }


class Site(Handler):
    def route(self, path: str, params: dict[str, str]) -> None:
        if path == "/login":
            self.begin(params)
        elif path == "/back":
            self.complete(params)
        elif path == "/me":
            self.send(f"<html><head><title>Me</title>{params['head']}</head><body>Hello</body></html>")
        elif XRDS in self.headers.get("Accept", ""):
            self.send(xrds("http://specs.openid.net/auth/2.0/return_to", f"{self.base}/back"), XRDS)
        else:
            self.send(FRONT)

    def begin(self, params: dict[str, str]) -> None:
        token = secrets.token_hex(8)
        logins[token] = ({}, None if "stateless" in params else MemoryStore())
        client = consumer.Consumer(*logins[token])
        if "sha256" in params:
            client.setAssociationPreference([("HMAC-SHA256", "DH-SHA256")])
        services = discover.discover(params["openid_identifier"])[1]
        service = next(s for s in services if s.compatibilityMode() == (params.get("version") == "1.1"))
        request = client.beginWithoutDiscovery(service)
        add_extensions(request, params)
        target = (f"{self.base}/", f"{self.base}/back?token={token}", "immediate" in params)
        if "post" in params:
            self.send(f"<!doctype html>{request.formMarkup(*target)}")
        else:
            self.redirect(request.redirectURL(*target))

    def complete(self, params: dict[str, str]) -> None:
        session, store = logins[params["token"]]
        response = consumer.Consumer(session, store).complete(params, self.base + self.path)
        result = json.dumps(
            {**describe(response, store), "method": self.command}, indent=2, ensure_ascii=False
        )
        self.send(f'<!doctype html><title>Result</title><pre id="result">{html.escape(result)}</pre>')


if __name__ == "__main__":
    serve(Site)
