"""The explorer in a browser.

The page holds the test and the trace, and sends both with each request. So the server keeps only a cache,
and any number of tabs may share it.
"""

from __future__ import annotations

import logging
import re
import threading
from collections.abc import Mapping
from dataclasses import asdict, replace
from functools import lru_cache
from itertools import takewhile
from pathlib import Path
from typing import Any

from flask import Flask, Response, abort, jsonify, request
from werkzeug.exceptions import HTTPException
from werkzeug.serving import BaseWSGIServer, make_server

import sailmem
from sailc.driver.stack import call_with_deep_stack
from sailc.explore.view import outcomes, view
from sailmem import Bounds, Explorer, Model, SavedTrace, TraceError
from sailrt import Error, Isa

LOOPBACK = "127.0.0.1"
OPERATIONAL_MODELS = (
    *("promising", "flat", "flowing", "pop", "nop", "pldi11"),
    *("gam", "gam-sc", "gam-tso", "gam-rmo", "gam-i2e", "gam-wmm"),
)

_SAMPLES = Path(__file__).with_name("samples")
_LARGEST_REQUEST, _LARGEST_TEST = 1 << 20, 1 << 15
_SEARCH = Bounds(seconds=5, states=500_000)
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' blob: data:; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


class Backend:
    """A page can name only the models that are listed here, so it can make the server load no file."""

    def __init__(
        self,
        test: sailmem.Test | None,
        model: Model | None,
        isa: Isa | None,
        bounds: Bounds,
        steps: tuple[str, ...] = (),
    ) -> None:
        self._isa, self._lock = isa, threading.Lock()
        self._bounds = replace(
            bounds, seconds=bounds.seconds or _SEARCH.seconds, states=bounds.states or _SEARCH.states
        )
        self._models = {name: sailmem.find_model(name) for name in OPERATIONAL_MODELS}
        self._models |= {model.name: model} if model else {}
        samples = {path.stem: path.read_text(encoding="utf-8") for path in sorted(_SAMPLES.glob("*.litmus"))}
        tests = {test.name: test.source} if test else {}
        self.setup = {
            "tests": [*tests.items(), *(each for each in samples.items() if each[0] not in tests)],
            "models": list(self._models),
            "model": model.name if model else "flat",
            "steps": steps,
        }
        self._explorer = lru_cache(8)(self._new_explorer)

    def _new_explorer(self, source: str, model: str) -> Explorer:
        if len(source) > _LARGEST_TEST:
            raise Error(f"the test is longer than {_LARGEST_TEST:,} characters")
        if model not in self._models:
            raise Error(f"there is no model `{model}`")
        program = sailmem.load(sailmem.parse_test(source, "the test"), self._isa, self._bounds.unroll)
        return Explorer(program, self._models[model], self._bounds)

    def answer(self, query: Mapping[str, Any]) -> dict[str, object]:
        with self._lock:
            return call_with_deep_stack(lambda: self._answer(query))

    def _answer(self, query: Mapping[str, Any]) -> dict[str, object]:
        source, model, action, argument = (
            _field(query, name, str) for name in ("test", "model", "action", "argument")
        )
        explorer, labels = self._explorer(source, model), _field(query, "steps", list)
        pairs = zip(explorer.trace().steps, labels, strict=False)
        shared = len(list(takewhile(lambda pair: pair[0] == pair[1], pairs)))
        explorer.undo(len(explorer.steps) - shared)
        for label in labels[shared:]:
            explorer.take(str(label))
        if action == "explain":
            explanation = sailmem.explain(explorer.program, explorer.model, bounds=self._bounds)
            text = replace(explanation, trace=None).text()
            return {"text": text, "svg": explanation.svg() if explanation.graphs else None}
        if action == "outcomes":
            listed, summary = outcomes(explorer)
            return {"outcomes": listed, "summary": summary}
        _act(explorer, action, argument)
        if query.get("auto") is True and action in ("show", "take"):
            explorer.take_eager()
        graph = explorer.graph_so_far()
        return {**asdict(view(explorer)), "svg": graph and graph.svg(), "trace": explorer.trace().dumps()}


def _field(query: Mapping[str, Any], name: str, kind: type) -> Any:
    if not isinstance(query.get(name), kind):
        abort(400, f"the request needs `{name}`, of type {kind.__name__}")
    return query[name]


def _act(explorer: Explorer, action: str, argument: str) -> None:
    match action:
        case "take":
            explorer.take(argument)
        case "eager":
            explorer.take_eager()
        case "replay":
            explorer.replay(SavedTrace.loads(argument))
        case "run" if argument:
            if not explorer.run_to([argument]):
                raise TraceError(f"no transition with `{argument}` in its label can be reached from here")
        case "run":
            if not explorer.finish():
                raise TraceError("no final state can be reached from here")
        case "find":
            if not explorer.finish(explorer.program.condition.is_sought):
                raise TraceError("the test's outcome cannot be reached from here")
        case "reach":
            if not explorer.reach(argument):
                raise TraceError(f"no trace ends in `{argument}`")
        case "show" | "undo":
            pass
        case _:
            abort(400, f"there is no action `{action}`")


def application(backend: Backend) -> Flask:
    app = Flask(__name__, static_url_path="")
    app.config["MAX_CONTENT_LENGTH"] = _LARGEST_REQUEST

    @app.before_request
    def refuse_other_sites() -> None:
        """Host stops a foreign name that resolves to this machine, and Origin a foreign page's requests."""
        host = request.headers.get("Host", "")
        if not re.fullmatch(r"(127\.0\.0\.1|localhost)(:\d+)?", host):
            abort(403, "this server answers only to 127.0.0.1 and localhost")
        if request.headers.get("Origin", f"http://{host}") != f"http://{host}":
            abort(403, "this server answers only its own page")

    @app.after_request
    def add_headers(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response

    @app.errorhandler(Error)
    @app.errorhandler(HTTPException)
    def report(fault: Exception) -> tuple[Response, int]:
        if isinstance(fault, HTTPException):
            return jsonify(error=fault.description), fault.code or 500
        return jsonify(error=str(fault)), 422

    @app.get("/")
    def page() -> Response:
        return app.send_static_file("index.html")

    @app.get("/api/setup")
    def setup() -> Response:
        return jsonify(backend.setup)

    @app.post("/api/step")
    def step() -> Response:
        query = request.get_json()
        return jsonify(backend.answer(query if isinstance(query, dict) else {}))

    return app


def server(backend: Backend, port: int) -> BaseWSGIServer:
    logging.getLogger("werkzeug").setLevel(logging.ERROR)
    return make_server(LOOPBACK, port, application(backend), threaded=True)
