"""The HTTP plumbing that the Python peers share."""

import sys
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

HTML = "text/html; charset=utf-8"
XRDS = "application/xrds+xml"


class Handler(BaseHTTPRequestHandler):
    """Calls `route` with the path, and with the query's and the form's parameters together."""

    @property
    def base(self) -> str:
        return f"http://127.0.0.1:{self.server.server_port}"

    def route(self, path: str, params: dict[str, str]) -> None:
        raise NotImplementedError

    def do_GET(self) -> None:
        url = urlsplit(self.path)
        form = self.rfile.read(int(self.headers.get("Content-Length", 0))).decode()
        self.route(url.path, dict(parse_qsl(f"{url.query}&{form}", keep_blank_values=True)))

    do_POST = do_GET

    def send(self, body: str, media_type: str = HTML, status: int = 200, location: str = "") -> None:
        self.send_response(status)
        self.send_header("Content-Type", media_type)
        if location:
            self.send_header("Location", location)
        self.end_headers()
        self.wfile.write(body.encode())

    def redirect(self, url: str) -> None:
        self.send("", status=302, location=url)

    def log_message(self, *_: object) -> None:
        pass


def xrds(type_uri: str, uri: str) -> str:
    return (
        '<x:XRDS xmlns:x="xri://$xrds" xmlns="xri://$xrd*($v*2.0)"><XRD>'
        f"<Service><Type>{type_uri}</Type><URI>{uri}</URI></Service></XRD></x:XRDS>"
    )


def serve(handler: type[Handler]) -> None:
    """Serves on the port that the command line gives, or on a free one, and prints the URL."""
    server = ThreadingHTTPServer(("127.0.0.1", int(sys.argv[1]) if sys.argv[1:] else 0), handler)
    print(f"http://127.0.0.1:{server.server_port}", flush=True)
    server.serve_forever()
