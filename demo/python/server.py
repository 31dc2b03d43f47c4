"""The sign-up page, and at /live a list that server-sent events fill: python3 demo/python/server.py [port]"""
import json, mimetypes, re, sys, threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import parse_qs, urlsplit

DEMO = Path(__file__).resolve().parent.parent
FILES = {"/": "signup/index.html", "/demo.css": "demo.css", "/signup/form.json": "signup/form.json",
         "/live": "python/live.html", "/zkau/web/zk.js": "../dist/zk.js", "/zkau/web/zk.css": "../dist/zk.css"}
POLICY = "default-src 'self'; img-src 'self' data:; require-trusted-types-for 'script'; trusted-types zfuse"

# The name at index n is the message with rid n + 1.
names, changed = [], threading.Condition()
# The latest replies, by the Idempotency-Key of their requests.
replies, replying = {}, threading.Lock()


def once(key, work):
    """A browser that got no reply sends its request again, with the same key. It must not run twice."""
    if not key:
        return work()
    with replying:
        if key not in replies:
            replies[key] = work()
            if len(replies) > 1000:
                del replies[next(iter(replies))]
        return replies[key]


def answer(name, email, news):
    problems = {"$name": not name.strip() and "Enter your name.",
                "$email": not re.fullmatch(r"[^@\s]+@[^@\s]+", email) and "Enter an address like you@example.com."}
    wrong = [["wrongValue", field, text] for field, text in problems.items() if text]
    if wrong:
        return wrong + [["focus", wrong[0][1]]]
    with changed:
        names.append(name)
        changed.notify_all()
    lines = [f"Welcome, {name}!", f"The newsletter goes to {email}." if news else "We will send no newsletter."]
    return [["outer", "$form", {"widget": "vlayout", "id": "done", "attributes": {"role": "status"}, "children": lines}]]


class Handler(BaseHTTPRequestHandler):
    def reply(self, body, kind):
        self.send_response(200)
        self.send_header("Content-Type", kind)
        self.send_header("Content-Security-Policy", POLICY)
        self.end_headers()
        self.wfile.write(body)

    def push(self, ack):
        self.reply(b"", "text/event-stream")
        try:
            while True:
                with changed:
                    news = changed.wait_for(lambda: names[ack:], timeout=25)
                for ack, name in enumerate(news, ack + 1):
                    self.wfile.write(f"data: {json.dumps({'rid': ack, 'commands': [['addChd', '$names', name]]})}\n\n".encode())
                self.wfile.write(b":\n\n")  # A comment: it keeps proxies awake, and fails once the browser has left.
        except ConnectionError:
            pass

    def do_GET(self):
        url = urlsplit(self.path)
        if url.path == "/events":
            ack = parse_qs(url.query).get("ack", ["0"])[0]
            return self.push(int(ack)) if ack.isdecimal() else self.send_error(400)
        name = FILES.get(url.path)
        self.reply((DEMO / name).read_bytes(), mimetypes.guess_type(name)[0]) if name else self.send_error(404)

    def do_POST(self):
        try:
            values = json.loads(self.rfile.read(int(self.headers["Content-Length"])))["values"]
            commands = once(self.headers["Idempotency-Key"], lambda: answer(**values))
        except (ValueError, KeyError, TypeError, AttributeError):
            return self.send_error(400)
        self.reply(json.dumps({"commands": commands}).encode(), "application/json")


if __name__ == "__main__":
    server = ThreadingHTTPServer(("127.0.0.1", int(sys.argv[1]) if sys.argv[1:] else 8000), Handler)
    print(f"http://127.0.0.1:{server.server_port}/", flush=True)
    server.serve_forever()
