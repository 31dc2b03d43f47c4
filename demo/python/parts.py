"""A long list over SQLite, by range requests: python3 demo/python/parts.py [port]"""
import json, sqlite3, sys
from http.server import ThreadingHTTPServer
from threading import Lock

sys.dont_write_bytecode = True
from server import FILES, Handler

FILES["/"] = "python/parts.html"
COLUMNS = ("id", "name", "stock")
KINDS = ("Bearing", "Bolt", "Bracket", "Gasket", "Hinge", "Spring", "Washer")

lock = Lock()
database = sqlite3.connect(":memory:", check_same_thread=False)
database.row_factory = sqlite3.Row
database.execute("create table parts (id integer primary key, name text, stock integer)")
database.executemany("insert into parts values (?, ?, ?)",
                     ((n, f"{KINDS[n % 7]} M{n * 31 % 40 + 2}", n * 7919 % 500) for n in range(1, 200_001)))
database.executescript("create index by_name on parts (name); create index by_stock on parts (stock)")


def take_range(search, offset, limit, sort="id", ascending=True):
    # A column's name cannot be a parameter, and it comes from the browser: only known ones reach the SQL.
    direction = "asc" if ascending else "desc"
    order = f"{COLUMNS[COLUMNS.index(sort)]} {direction}, id {direction}"
    matching = "from parts where instr(lower(name), lower(?))"
    with lock:
        total = database.execute(f"select count(*) {matching}", [search]).fetchone()[0]
        rows = database.execute(f"select * {matching} order by {order} limit ? offset ?",
                                [search, max(0, min(int(limit), 1000)), int(offset)]).fetchall()
    return ["invoke", "$parts", "takeRange", total, [dict(row) for row in rows]]


def answer(request):
    for event in request["events"]:
        if event["name"] == "onRange":
            yield take_range(str(request["values"]["search"]), **event["data"])
        elif event["name"] == "onChange":
            yield ["invoke", "$parts", "reload"]


class PartsHandler(Handler):
    def do_POST(self):
        try:
            commands = list(answer(json.loads(self.rfile.read(int(self.headers["Content-Length"])))))
        except (ValueError, KeyError, TypeError, OverflowError):
            return self.send_error(400)
        self.reply(json.dumps({"commands": commands}).encode(), "application/json")


if __name__ == "__main__":
    server = ThreadingHTTPServer(("127.0.0.1", int(sys.argv[1]) if sys.argv[1:] else 8000), PartsHandler)
    print(f"http://127.0.0.1:{server.server_port}/", flush=True)
    server.serve_forever()
