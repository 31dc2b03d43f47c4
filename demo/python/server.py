"""The sign-up page behind a stateless server: python3 demo/python/server.py [port]"""
import json, mimetypes, re, sys
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

DEMO = Path(__file__).resolve().parent.parent
FILES = {"/": "signup/index.html", "/demo.css": "demo.css", "/signup/form.json": "signup/form.json",
         "/zkau/web/zk.js": "../dist/zk.js", "/zkau/web/zk.css": "../dist/zk.css"}
POLICY = "default-src 'self'; img-src 'self' data:; require-trusted-types-for 'script'; trusted-types zfuse"


def answer(name, email, news):
    problems = {"$name": not name.strip() and "Enter your name.",
                "$email": not re.fullmatch(r"[^@\s]+@[^@\s]+", email) and "Enter an address like you@example.com."}
    wrong = [["wrongValue", field, text] for field, text in problems.items() if text]
    if wrong:
        return wrong + [["focus", wrong[0][1]]]
    lines = [f"Welcome, {name}!", f"The newsletter goes to {email}." if news else "We will send no newsletter."]
    return [["outer", "$form", {"widget": "vlayout", "id": "done", "attributes": {"role": "status"}, "children": lines}]]


class Handler(BaseHTTPRequestHandler):
    def reply(self, body, kind):
        self.send_response(200)
        self.send_header("Content-Type", kind)
        self.send_header("Content-Security-Policy", POLICY)
        self.end_headers()
        self.wfile.write(body)

    def do_GET(self):
        name = FILES.get(self.path.split("?")[0])
        self.reply((DEMO / name).read_bytes(), mimetypes.guess_type(name)[0]) if name else self.send_error(404)

    def do_POST(self):
        try:
            commands = answer(**json.loads(self.rfile.read(int(self.headers["Content-Length"])))["values"])
        except (ValueError, KeyError, TypeError, AttributeError):
            return self.send_error(400)
        self.reply(json.dumps({"commands": commands}).encode(), "application/json")


if __name__ == "__main__":
    server = ThreadingHTTPServer(("127.0.0.1", int(sys.argv[1]) if sys.argv[1:] else 8000), Handler)
    print(f"http://127.0.0.1:{server.server_port}/", flush=True)
    server.serve_forever()
