// All that comes from a test is set as text, and pictures are images, so none of it can become markup.

const $ = (id) => document.getElementById(id);

let running = { test: "", model: "", steps: [] }; // The editor may have moved on from it.
let history = [];
let queue = Promise.resolve();

function element(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

function show(id, text) {
  $(id).hidden = !text;
  $(id).textContent = text ?? "";
}

function link(target, attribute, text, type) {
  URL.revokeObjectURL(target[attribute]);
  target[attribute] = URL.createObjectURL(new Blob([text], { type }));
}

function showGraph(svg) {
  $("graph").hidden = !svg;
  $("no-graph").hidden = Boolean(svg);
  if (svg) link($("graph"), "src", svg, "image/svg+xml");
}

function moves(list) {
  const box = element("div", "", "moves");
  box.append(...list.map(([label, caption, isEager]) => {
    const button = element("button", caption, isEager ? "eager" : "");
    button.title = button.ariaLabel = label;
    button.onclick = () => act("take", label);
    return button;
  }));
  return box;
}

function instruction(row) {
  const box = element("div", "", row.sail ? "instruction paused" : "instruction");
  box.style.marginLeft = `${row.depth}rem`;
  box.append(element("span", row.name, "name"), element("b", row.text), element("span", row.status, "status"));
  box.title = row.footprint;
  if (row.sail) box.append(element("small", row.footprint), element("small", `${row.sail[0]}:${row.sail[1]}  ${row.sail[2]}`));
  box.append(moves(row.moves));
  return box;
}

function thread(rows, index, margins) {
  const column = element("div", "", "thread");
  const code = (lines) => lines.map((text) => element("div", text, "code faint"));
  column.append(element("h2", `Thread ${index}`), ...code(margins.before), ...rows.map(instruction));
  column.append(moves(margins.moves), ...code(margins.after));
  return column;
}

function showOutcomes({ outcomes, summary }) {
  const buttons = outcomes.map(([state, satisfies]) => {
    const button = element("button", state, satisfies ? "satisfies" : "");
    button.title = `Go to this outcome, which ${satisfies ? "satisfies" : "does not satisfy"} the proposition`;
    button.onclick = () => act("reach", state);
    return button;
  });
  $("outcomes").replaceChildren(element("p", `${summary} Click one to go there.`), ...buttons);
  $("outcomes").hidden = false;
}

function render(view) {
  $("threads").replaceChildren(...view.threads.map((rows, index) => thread(rows, index, view.margins[index])));
  $("others").replaceChildren(moves(view.moves));
  $("steps").replaceChildren(...view.steps.map((label) => element("li", label)));
  $("steps").scrollTop = $("steps").scrollHeight;
  $("storage").textContent = view.storage.join("\n") || "Nothing has been written.";
  $("undo").disabled = !history.length && !view.steps.length;
  $("eager").disabled = !view.transitions.some(([, isEager]) => isEager);
  show("ending", view.ending);
  show("explanation", null);
  showGraph(view.svg);
  link($("save"), "href", view.trace, "application/json");
}

async function ask(query) {
  const response = await fetch("api/step", {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ argument: "", auto: $("auto").checked, ...running, ...query }),
  });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

// One at a time, so that each request starts from the answer to the last.
function enqueue(work) {
  document.body.setAttribute("aria-busy", "true");
  const mine = queue = queue.then(work).then(
    () => show("error", null),
    (fault) => show("error", fault instanceof TypeError ? "The server does not answer." : fault.message),
  ).then(() => queue === mine && document.body.setAttribute("aria-busy", "false"));
}

function act(action, argument = "") {
  enqueue(async () => {
    const view = await ask({ action, argument });
    history.push(running.steps);
    running.steps = view.steps;
    render(view);
  });
}

function start(steps = []) {
  const fresh = { test: $("source").value, model: $("models").value, steps };
  enqueue(async () => {
    const view = await ask({ ...fresh, action: "show" });
    [running, history] = [{ ...fresh, steps: view.steps }, []];
    $("outcomes").hidden = true;
    render(view);
  });
}

$("undo").onclick = () => enqueue(async () => {
  running.steps = history.pop() ?? running.steps.slice(0, -1);
  render(await ask({ action: "undo" }));
});
$("explain").onclick = () => enqueue(async () => {
  const answer = await ask({ test: $("source").value, model: $("models").value, steps: [], action: "explain" });
  show("explanation", answer.text);
  showGraph(answer.svg);
});
$("list").onclick = () => enqueue(async () => showOutcomes(await ask({ action: "outcomes" })));
$("start").onclick = $("models").onchange = () => start();
$("source").onkeydown = (event) => { if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) start(); };
$("eager").onclick = () => act("eager");
$("find").onclick = () => act("find");
$("run").onclick = () => act("run", $("breakpoint").value);
$("open").onclick = () => $("file").click();
$("file").onchange = async () => {
  act("replay", await $("file").files[0].text());
  $("file").value = "";
};

const setup = await (await fetch("api/setup")).json();
const sources = new Map(setup.tests); // Edits are kept while the page is open.
$("tests").append(...setup.tests.map(([name]) => new Option(name, name)));
$("models").append(...setup.models.map((name) => new Option(name, name, false, name === setup.model)));
$("source").value = sources.get($("tests").value);
$("source").oninput = () => sources.set($("tests").value, $("source").value);
$("tests").onchange = () => {
  $("source").value = sources.get($("tests").value);
  start();
};
start(setup.steps);
