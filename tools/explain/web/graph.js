// The PERFORM graph. A performed paragraph stands one column right of its performer; one that is
// reached by GO TO or by falling through stands in the same column, further down.

const box = { height: 22, rowGap: 14, columnGap: 44, characterWidth: 7.3, margin: 18 };

class GraphView {
  constructor(programs, choose) {
    Object.assign(this, { choose, nodes: [], edges: [] });
    const arrows = ["perform", "general", "goto", "fall"].map((kind) =>
      svg("marker", { id: `arrow-${kind}`, class: kind, viewBox: "0 0 8 8", refX: 8, refY: 4,
                      markerWidth: 8, markerHeight: 8, markerUnits: "userSpaceOnUse",
                      orient: "auto" },
          svg("path", { d: "M0 0L8 4L0 8z" })));
    byId("graph").append(svg("svg", { width: 0, height: 0, style: { margin: 0 } }, arrows));
    for (const program of programs.filter(({ nodes }) => nodes.length > 0))
      byId("graph").append(html("h3", {}, program.name), this.draw(program));
  }

  /** Walks the graph depth first, giving each node the next free row of its column. */
  place({ nodes, edges, start }, byIndex) {
    const leaving = Map.groupBy(edges, (edge) => edge.from);
    const freeRows = [];
    for (const root of [byIndex.get(start) ?? nodes[0], ...nodes]) {
      const pending = [{ node: root, column: 0, line: 0 }];
      while (pending.length > 0) {
        const { node, column, line } = pending.pop();
        if (node.column !== undefined) continue;
        Object.assign(node, { column, line: Math.max(line, freeRows[column] ?? 0) });
        freeRows[column] = node.line + 1;
        for (const { to, kind } of (leaving.get(node.index) ?? []).toReversed()) {
          const isPerform = kind === "perform" || kind === "general";
          pending.push({ node: byIndex.get(to), column: column + isPerform,
                         line: isPerform ? node.line : Math.max(...freeRows.slice(column)) });
        }
      }
    }
  }

  draw(program) {
    const { nodes, edges } = program;
    const byIndex = new Map(nodes.map((node) => [node.index, node]));
    this.place(program, byIndex);
    let x = box.margin;
    for (const [, column] of [...Map.groupBy(nodes, (n) => n.column)].sort(([a], [b]) => a - b)) {
      const width = Math.max(...column.map(({ name }) => name.length)) * box.characterWidth + 14;
      for (const node of column)
        Object.assign(node, { x, width, y: 2 + node.line * (box.height + box.rowGap) });
      x += width + box.columnGap;
    }
    const height = Math.max(...nodes.map(({ y }) => y)) + box.height + 4;
    const drawEdge = (edge) => this.drawEdge(edge, byIndex.get(edge.from), byIndex.get(edge.to));
    return svg("svg", { width: x - box.columnGap + box.margin + 8, height, role: "group",
                        class: edges.length > 30 ? "crowded" : "" },
               edges.map(drawEdge),
               nodes.map((node) => this.drawNode(node)));
  }

  route(from, to, kind) {
    const [y1, y2] = [from.y + box.height / 2, to.y + box.height / 2];
    const curve = (x1, bend1, x2, bend2, lift = 0) =>
      `M${x1} ${y1 + lift}C${x1 + bend1} ${y1 + lift} ` +
      `${x2 + bend2} ${y2 - lift} ${x2} ${y2 - lift}`;
    if (to.column > from.column) return curve(from.x + from.width, 24, to.x, -24);
    if (to.column < from.column) return curve(from.x, -24, to.x + to.width, 24);
    if (kind === "fall" && to.line === from.line + 1)
      return `M${from.x + from.width / 2} ${from.y + box.height}V${to.y}`;
    const lift = from === to ? 6 : 0;
    return kind === "goto" ? curve(from.x, -22, to.x, -22, lift)
                           : curve(from.x + from.width, 28, to.x + to.width, 28, lift);
  }

  drawEdge(edge, from, to) {
    edge.element = svg("path", { class: `edge ${edge.kind}`, d: this.route(from, to, edge.kind),
                                 "marker-end": `url(#arrow-${edge.kind})` },
                       svg("title", {}, edge.text));
    this.edges.push({ ...edge, from, to });
    return edge.element;
  }

  drawNode(node) {
    const { name, row, x, y, width, reachable, hot } = node;
    const [kind, remark] = !reachable ? ["dead", "never runs"]
                         : hot ? ["hot", "runs often"] : ["", "runs seldom"];
    node.element = svg(
      "g",
      { class: `node ${kind}`, role: "button", tabindex: 0, click: () => this.choose(row),
        keydown: (event) => ["Enter", " "].includes(event.key) && this.choose(row) },
      svg("title", {}, `${name} ${remark}`),
      svg("rect", { x, y, width, height: box.height, rx: 4 }),
      svg("text", { x: x + 7, y: y + box.height / 2 }, name));
    this.nodes.push(node);
    return node.element;
  }

  /** `row` lies in the PROCEDURE DIVISION, or is -1. */
  show(chosen, row) {
    const current = this.nodes.findLast((node) => node.row <= row);
    for (const node of this.nodes) node.element.classList.toggle("chosen", node === current);
    for (const { element, row, from, to } of this.edges) {
      element.classList.toggle("chosen", chosen.has(row));
      element.classList.toggle("near", from === current || to === current);
    }
    if (current) reveal(current.element, byId("graph"));

    const performs = this.edges.filter((edge) => chosen.has(edge.row));
    byId("performs").textContent = performs.map(({ text }) => `${text}.`).join(" ");
  }
}
