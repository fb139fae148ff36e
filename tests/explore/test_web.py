import shutil
import threading

import pytest

from sailmem import Bounds

web = pytest.importorskip("sailc.explore.web")


@pytest.fixture(scope="module")
def backend():
    return web.Backend(None, None, None, Bounds())


def post(backend, headers=(), **query):
    test = dict(backend.setup["tests"])["message-passing"]
    query = {"test": test, "model": "flat", "steps": [], "action": "show", "argument": ""} | query
    return web.application(backend).test_client().post("/api/step", json=query, headers=dict(headers))


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "127.0.0.1:8000", "Origin": "http://127.0.0.1:8000"}, 200),
        ({"Host": "localhost.example:8000"}, 403),
        ({"Host": "127.0.0.1:8000", "Origin": "http://example.org"}, 403),
        ({"Host": "127.0.0.1:8000", "Origin": "http://127.0.0.1:8001"}, 403),
        ({"Origin": "null"}, 403),
    ],
)
def test_only_its_own_page_is_answered(backend, headers, status):
    assert post(backend, headers).status_code == status


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ({"model": "/etc/model.py:Model"}, "there is no model"),
        ({"steps": ["nonsense"]}, "step 1, `nonsense`, is not enabled"),
        ({"steps": 3}, "needs `steps`"),
        ({"test": "RISCV broken\n{"}, "the test:2"),
        ({"test": "x" * 40_000}, "longer than"),
        ({"action": "replay", "argument": "[]"}, "not a trace"),
    ],
)
def test_a_bad_request_gets_a_message(backend, query, message):
    assert message in post(backend, **query).json["error"]


def test_a_search_is_bounded():
    assert (
        "reached its bound"
        in post(web.Backend(None, None, None, Bounds(states=3)), action="find").json["error"]
    )


@pytest.fixture
def page(backend):
    playwright = pytest.importorskip("playwright.sync_api")
    if not (chromium := shutil.which("chromium") or shutil.which("chromium-browser")):
        pytest.skip("needs Chromium")
    with web.server(backend, 0) as server, playwright.sync_playwright() as driver:
        assert server.server_address[0] == "127.0.0.1"
        threading.Thread(target=server.serve_forever, daemon=True).start()
        quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
        page = driver.chromium.launch(executable_path=chromium, args=quiet).new_page()
        home, faults = f"http://127.0.0.1:{server.server_port}/", []
        page.on("pageerror", faults.append)
        page.on("request", lambda each: home[:-1] in each.url or faults.append(each.url))
        page.goto(home)
        yield page
        server.shutdown()
        assert faults == []


@pytest.mark.parametrize(
    ("model", "labels", "node"),
    [
        ("flat", ["read data=0"], "a: (R data=0)"),
        ("promising", ["promise data=1"], "a: (W data=1)"),
        ("gam", ["P0:0 Execute-Store"], "a: W data=1"),
        ("gam-i2e", [], "a: (W data=1)"),
    ],
)
def test_the_graph_shows_what_has_happened_so_far(backend, model, labels, node):
    view = post(backend, model=model, auto=True).json
    for part in labels:
        (label,) = (label for label, _ in view["transitions"] if part in label)
        view = post(backend, model=model, steps=view["steps"], action="take", argument=label).json
    assert view["ending"] is None
    assert node in view["svg"]
    assert "R flag" not in view["svg"]


def test_a_list_of_outcomes_says_if_it_was_cut():
    bounded = web.Backend(None, None, None, Bounds(states=3))
    assert "There may be more" in post(bounded, model="gam", action="outcomes").json["summary"]


def test_in_a_browser(page, tmp_path):
    def click(text, within=page):
        within.get_by_role("button", name=text).click()
        page.wait_for_selector("body[aria-busy=false]")

    page.wait_for_selector(".instruction")
    assert page.is_hidden("#graph")
    click("read data=0", page.locator(".instruction", has=page.get_by_text("P1:1", exact=True)))
    first_width = page.evaluate("graph.decode().then(() => graph.naturalWidth)")
    for label in ("write data=1", "write flag=1"):
        click(label)
    assert page.evaluate("graph.decode().then(() => graph.naturalWidth)") > first_width
    assert "load_store.sail" in page.inner_text("#threads")
    click("Undo")
    assert "flag" not in page.inner_text("#storage")
    click("write flag=1")
    click("read flag=1")
    assert "It satisfies" in page.inner_text("#ending")
    page.evaluate("document.getElementById('graph').decode()")

    click("List all outcomes")
    assert page.locator("#outcomes button").count() == 4
    assert page.inner_text("#outcomes .satisfies") == "1:x6=1; 1:x7=0;"
    click("1:x6=0; 1:x7=1;")
    assert "1:x6=0; 1:x7=1; It does not satisfy" in page.inner_text("#ending")

    with page.expect_download() as download:
        page.click("#save")
    download.value.save_as(tmp_path / "trace.json")
    click("Start again")
    assert page.is_hidden("#ending")
    page.set_input_files("#file", tmp_path / "trace.json")
    page.wait_for_selector("#ending")

    page.fill("#source", page.input_value("#source").replace("lw t2", "<b>lw</b> t2"))
    click("Start again")
    assert "<b>lw</b>" in page.inner_text("#error")

    page.select_option("#tests", "store-buffering")
    click("Explain the outcome")
    assert "full-barrier" in page.inner_text("#explanation")
