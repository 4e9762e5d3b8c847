// Puts the views together. What they share is the choice: the source rows of one statement.

const data = JSON.parse(byId("data").textContent);

// Choosing a token shows where it stands, so its line and column need no room.
data.stages.tokens.texts = data.stages.tokens.texts.map((text) => text.replace(/^\S+ +/, ""));

const literal = String.raw`(?<literal>"[^"]*"|'[^']*')`;
const pattern = (...parts) => new RegExp(parts.join("|"), "g");
const irColors = pattern(String.raw`(?<symbol>@(?:"[^"]*"|[\w.$-]+)|^\S+:$)`, literal);
const stages = [
  { id: "source", title: "Source",
    colors: pattern(literal, String.raw`(?<comment>\*>.*|^[\d ]{6}[*/].*)`) },
  { id: "tokens", title: "Tokens", colors: pattern(literal, String.raw`(?<comment>^\S+)`) },
  { id: "tree", title: "Parse tree", colors: pattern(literal, String.raw`(?<symbol>\b[a-z]\w*)`) },
  { id: "checked", title: "Checked", colors: pattern(literal, String.raw`(?<symbol>^ *[\w-]+)`) },
  { id: "core", title: "Core",
    colors: pattern(literal, "(?<comment>  ; .*)",
                    "(?<symbol>^ *(?:program|paragraph|function) .*)") },
  { id: "ir", title: "LLVM IR", colors: irColors },
  { id: "optimized", title: data.optimizes ? "Optimized IR" : "Optimized IR (off at -O0)",
    colors: irColors },
  { id: "assembly", title: "Assembly", colors: pattern(String.raw`(?<symbol>^\S+:$)`, literal) },
];

/** For each row, the row where its statement or entry starts, and whether it is in a procedure. */
function readStructure({ texts, rows }) {
  const starts = new Map();
  const procedural = new Set();
  const open = [];
  texts.forEach((text, index) => {
    const depth = text.search(/\S/);
    while (open.length > 0 && open.at(-1).depth >= depth) open.pop();
    const outer = open.at(-1) ?? {};
    const start = /^ *(statement|\w+Entry)\b/.test(text) ? rows[index] : outer.start;
    const inProcedure = /^ *procedureDivision\b/.test(text) || outer.inProcedure;
    open.push({ depth, start, inProcedure });
    if (start !== undefined && !starts.has(rows[index])) starts.set(rows[index], start);
    if (inProcedure) procedural.add(rows[index]);
  });
  return { starts, procedural };
}

const { starts, procedural } = readStructure(data.stages.tree);

/** `origin` is the pane in which the user chose, which stays where it is. */
function choose(row, origin) {
  const start = starts.get(row);
  const together = [...starts.keys()].filter((other) => starts.get(other) === start);
  const chosen = new Set(row < 0 ? [] : [row, ...together]);
  for (const pane of panes) pane.show(chosen, row, pane !== origin);
  arithmetic.show(chosen);
  storage.show(chosen);
  graph.show(chosen, procedural.has(row) ? row : -1);
  const { files, lines } = data.stages.source;
  panes[0].count.textContent = row < 0 ? "" : `${data.paths[files[row]]}:${lines[row]}`;
}

const panes = stages.map((stage, index) =>
  new Pane({ ...stage, key: index + 1 }, data.stages[stage.id], choose));
const arithmetic = new ArithmeticView(data.arithmetic);
const storage = new StorageView(data.areas, choose);
const graph = new GraphView(data.programs, choose);

function enlarge(panel) {
  for (const other of document.querySelectorAll(".panel"))
    other.classList.toggle("enlarged", other === panel && !other.classList.contains("enlarged"));
}

function press(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || event.target.matches("select")) return;
  const pane = /^\d$/.test(event.key) && panes[event.key - 1];
  if (pane) {
    if (document.querySelector(".enlarged") && !pane.element.matches(".enlarged"))
      enlarge(pane.element);
    pane.listing.focus();
  } else if (event.key === "z") {
    enlarge(event.target.closest(".panel"));
  } else if (event.key === "Escape") {
    enlarge(null);
  }
}

function switchTheme() {
  const { style } = document.documentElement;
  const isDark = style.colorScheme ? style.colorScheme === "dark"
                                   : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = isDark ? "light" : "dark";
}

/** An address that ends in #31 opens at line 31; any other, at the first statement. */
function followAddress() {
  const { files, lines } = data.stages.source;
  const named = lines.findIndex((line, row) => files[row] === 0 && location.hash === `#${line}`);
  choose(named >= 0 ? named : [...procedural].find((row) => starts.has(row)) ?? 0);
}

document.title = `${data.paths[0]} – minicob explorer`;
byId("path").textContent = data.paths[0];
byId("settings").textContent = `--dialect=${data.dialect} ${data.optimizes ? "-O2" : "-O0"}`;
byId("stages").append(...panes.map((pane) => pane.element));
for (const panel of document.querySelectorAll(".panel"))
  panel.querySelector(".bar").append(
    html("button", { class: "enlarge", type: "button", tabindex: -1, title: "Enlarge (z)",
                     "aria-label": "Enlarge", click: () => enlarge(panel) }, "⤢"));
byId("theme").addEventListener("click", switchTheme);
addEventListener("keydown", press);
addEventListener("hashchange", followAddress);
followAddress();
panes[0].listing.focus();
