"""A provider with Steam's habits, and under `/broken/`, pages that go wrong in every way."""

import secrets
import time
from contextlib import suppress
from urllib.parse import urlencode

from web import XRDS, Handler, serve, xrds

NS = "http://specs.openid.net/auth/2.0"
SIGNED = "signed,op_endpoint,claimed_id,identity,return_to,response_nonce,assoc_handle"

# The assertions that have not been confirmed yet, and the status with which each will be.
issued: dict[str, tuple[dict[str, str], int]] = {}


class Steam(Handler):
    def route(self, path: str, params: dict[str, str]) -> None:
        endpoint, mode = f"{self.base}/openid/login", params.get("openid.mode")
        if path.startswith("/broken/"):
            with suppress(OSError):
                self.misbehave(path.removeprefix("/broken/"))
        elif path == "/openid" or path.startswith("/openid/id/"):
            self.send(
                xrds(f"{NS}/server" if path == "/openid" else f"{NS}/signon", endpoint),
                f"{XRDS};charset=utf-8",
            )
        elif mode == "associate":
            self.send(
                f"ns:{NS}\nerror_code:unsupported-type\nerror:Associations not supported\n", "text/plain"
            )
        elif mode == "check_authentication":
            assertion, status = issued.pop(params["openid.sig"], ({}, 200))
            valid = str({**params, "openid.mode": "id_res"} == assertion).lower()
            self.send(
                f"ns:{NS}\nis_valid:{valid}\n" if status == 200 else "<html>Access Denied", status=status
            )
        elif mode == "checkid_setup":
            links = (self.link(name, status, params) for name, status in [("Sign in", 200), ("Block", 403)])
            self.send(f"<!doctype html><title>Steam</title>{' '.join(links)}")
        else:
            self.send("Not found", status=404)

    def link(self, name: str, status: int, params: dict[str, str]) -> str:
        identity = f"{self.base}/openid/id/76561197960287930"
        fields = {
            "ns": NS,
            "mode": "id_res",
            "op_endpoint": f"{self.base}/openid/login",
            "claimed_id": identity,
            "identity": identity,
            "return_to": params["openid.return_to"],
            "response_nonce": time.strftime("%Y-%m-%dT%H:%M:%SZ", time.gmtime())
            + secrets.token_hex(8)
            + "+/=",
            "assoc_handle": "1234567890",
            "signed": SIGNED,
            "sig": secrets.token_hex(8) + "+/=",
        }
        assertion = {f"openid.{key}": value for key, value in fields.items()}
        issued[fields["sig"]] = (assertion, status)
        return f'<a href="{fields["return_to"]}&{urlencode(assertion)}">{name}</a>'

    def misbehave(self, how: str) -> None:
        if how == "loop":
            self.redirect(self.path)
        elif how == "doctype":
            self.send(f"<!DOCTYPE x>{xrds(f'{NS}/server', self.base)}", XRDS)
        elif how == "stall":
            time.sleep(15)
        else:
            self.send("<title>Nothing here</title>")
            for _ in range({"endless": 1000, "drip": 150}.get(how, 0)):
                self.wfile.write(b" " * (1 if how == "drip" else 65536))
                time.sleep(0.1 if how == "drip" else 0)


if __name__ == "__main__":
    serve(Steam)
