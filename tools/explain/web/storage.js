// Byte maps of the records that the chosen line declares or uses.

const homes = { native: "native integer", mirrored: "native integer and bytes", bytes: "bytes" };
const roleNames = { d: "digit", s: "sign", z: "zone", b: "bits", t: "text", "-": "unused" };

class StorageView {
  constructor(areas, choose) {
    Object.assign(this, { areas, choose, shown: areas.slice(0, 1) });
    const hasSeveralPrograms = areas.some((area) => area.program !== areas[0].program);
    fill(byId("areas"), { change: (event) => this.pick(areas[event.target.selectedIndex]) },
         areas.map(({ program, items }) =>
           html("option", {}, items[0].name + (hasSeveralPrograms ? ` in ${program}` : ""))));
    byId("areas").hidden = areas.length === 0;
  }

  pick(area) {
    this.shown = [area];
    this.choose(area.items[0].row);
  }

  show(chosen) {
    this.isChosen = (item) => chosen.has(item.row) || item.uses.some((row) => chosen.has(row));
    const used = this.areas.filter((area) => area.items.some(this.isChosen));
    if (used.length > 0) this.shown = used;
    byId("areas").selectedIndex = this.areas.indexOf(this.shown[0]);

    const marks = String(
      this.shown.map((area) => [this.areas.indexOf(area), area.items.map(this.isChosen)]));
    if (marks === this.marks) return;
    this.marks = marks;

    const panel = byId("storage");
    const hadFocus = panel.contains(document.activeElement) && document.activeElement.dataset.row;
    panel.replaceChildren(...this.shown.map((area) => this.drawArea(area)));
    if (this.areas.length === 0) panel.append(html("p", { class: "note" }, "There is no data."));
    for (const map of panel.querySelectorAll(".map")) {
      const extent = map.querySelector(".chosen");
      if (extent) reveal(extent, map);
    }
    if (hadFocus) (panel.querySelector(`[data-row="${hadFocus}"]`) ?? panel).focus();
  }

  drawArea(area) {
    const remark = area.hex === null ? ", wherever its address points" : "";
    return html("div", { class: "area" },
                html("h3", {}, `${area.items[0].name} `,
                     html("span", { class: "note" }, plural(area.size, "byte") + remark)),
                this.drawMap(area),
                html("table", {}, area.items.map((item) => this.drawItem(item))));
  }

  /** A column is a byte, or a run of bytes that is left out. */
  columnsOf(area) {
    const columns = [];
    let next = 0;
    area.offsets.forEach((offset, index) => {
      if (offset > next) columns.push({ offset: next });
      columns.push({ offset, index });
      next = offset + 1;
    });
    return next < area.size ? [...columns, { offset: next }] : columns;
  }

  drawMap(area) {
    const columns = this.columnsOf(area);
    const cells = columns.flatMap((column, at) => this.drawByte(area, column, at + 1));
    // The grid line before the first column that starts at or after an offset.
    const lineAt = (offset) => {
      const at = columns.findIndex((column) => column.offset >= offset);
      return (at < 0 ? columns.length : at) + 1;
    };
    // Each depth of each layer has a row. A record with no parts needs none.
    const rank = ({ layer, depth }) => layer * 100 + depth;
    const items = area.items.filter((item) => rank(item) > 0 || item.count > 1);
    const ranks = [...new Set(items.map(rank))].sort((a, b) => a - b);
    for (const item of items) {
      const extent = (from, to, kind, label) => html(
        "div",
        { class: `extent ${kind}${this.isChosen(item) ? " chosen" : ""}`, title: label,
          click: () => this.choose(item.row),
          style: { gridRow: 4 + ranks.indexOf(rank(item)),
                   gridColumn: `${lineAt(from)} / ${Math.max(lineAt(to), lineAt(from) + 1)}` } },
        label);
      const { name, offset, size, count, layer, redefines } = item;
      const label = name + (count > 1 ? " (1)" : "") + (redefines ? ` redefines ${redefines}` : "");
      cells.push(extent(offset, offset + size, layer > 0 ? "overlay" : "", label));
      if (count > 1 && lineAt(offset + size) < lineAt(offset + size * count))
        cells.push(extent(offset + size, offset + size * count, "more", `${count - 1} more`));
    }
    return html("div", { class: "map" }, cells);
  }

  drawByte(area, { offset, index }, gridColumn) {
    const cell = (kind, gridRow, ...children) =>
      html("div", { class: kind, style: { gridRow, gridColumn } }, ...children);
    if (index === undefined) return [cell("gap", 2, "…")];
    const halves = [2 * index, 2 * index + 1].map((at) =>
      html("span", { class: `role-${area.roles[at]}`, title: roleNames[area.roles[at]] },
           area.hex?.[at] ?? "?"));
    const character = area.characters[index];
    const isText = area.hex && /t|z|ss|sd/.test(area.roles.slice(2 * index, 2 * index + 2));
    return [cell("offset", 1, offset), cell("byte", 2, halves),
            ...(isText && !/\p{C}/u.test(character) ? [cell("character", 3, character)] : [])];
  }

  drawItem(item) {
    const { level, name, depth, clauses, count, home, reason, range, row } = item;
    const button = html("button",
                        { type: "button", "data-row": row, click: () => this.choose(row) },
                        `${String(level).padStart(2, "0")} ${name}`);
    return html("tr", { class: this.isChosen(item) ? "chosen" : "" },
                html("td", { style: { paddingLeft: `${depth * 2}ch` } }, button),
                html("td", {}, clauses + (count > 1 ? ` OCCURS ${count}` : "")),
                html("td", { class: "home", title: range ? `It holds ${range}` : "" },
                     home ? [html("b", { class: home }, homes[home]), `: ${reason}`] : []));
  }
}
