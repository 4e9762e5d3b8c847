// One stage's listing. Only the lines in view are elements, so its length does not matter.

const lineHeight = 17;

class Pane {
  /** `stage` has each line's text and source row. `choose(row, pane)` reports the user's choice. */
  constructor({ id, title, key, colors }, stage, choose) {
    Object.assign(this, { id, colors, stage, choose, cursor: 0, chosen: new Set(), pieces: [] });
    this.window = html("div", { class: "window", style: { lineHeight: `${lineHeight}px` } });
    this.listing = html(
      "div",
      { class: "listing", role: "listbox", tabindex: 0, "aria-label": title,
        "aria-multiselectable": true, scroll: () => this.draw(),
        keydown: (event) => this.press(event), click: (event) => this.click(event) },
      html("div", { style: { height: `${stage.texts.length * lineHeight}px` } }),
      this.window);
    this.count = html("button", { class: "count", type: "button", tabindex: -1,
                                  title: "Next piece (n)", click: () => this.nextPiece() });
    this.element = html(
      "section", { class: "panel", id },
      html("div", { class: "bar" }, html("kbd", {}, key), html("h2", {}, title), this.count),
      this.listing);
    new ResizeObserver(() => this.draw()).observe(this.listing);
  }

  draw() {
    const first = Math.floor(this.listing.scrollTop / lineHeight);
    const end = Math.min(first + this.pageSize() + 2, this.stage.texts.length);
    const lines = [];
    for (let index = first; index < end; index++) lines.push(this.drawLine(index));
    this.window.style.top = `${first * lineHeight}px`;
    this.window.replaceChildren(...lines);
    this.listing.setAttribute("aria-activedescendant", `${this.id}-${this.cursor}`);
  }

  drawLine(index) {
    const line = html(
      "div",
      { class: index === this.cursor ? "line cursor" : "line", id: `${this.id}-${index}`,
        role: "option", "data-index": index, style: { height: `${lineHeight}px` },
        "aria-selected": this.chosen.has(this.stage.rows[index]) },
      this.color(this.stage.texts[index]));
    if (this.stage.lines) {
      line.prepend(html("span", { class: "gutter" }, this.stage.lines[index]));
      line.classList.toggle("copied", this.stage.files[index] !== 0);
    }
    return line;
  }

  /** The named groups of the pattern `colors` are CSS classes. */
  color(text) {
    const parts = [];
    let done = 0;
    for (const match of text.matchAll(this.colors)) {
      const kind = Object.keys(match.groups).find((name) => match.groups[name] !== undefined);
      parts.push(text.slice(done, match.index), html("span", { class: kind }, match[0]));
      done = match.index + match[0].length;
    }
    return [...parts, text.slice(done)];
  }

  pageSize() {
    return Math.floor(this.listing.clientHeight / lineHeight);
  }

  /** Marks the lines that came from a set of rows, and with `follow` goes to them. */
  show(chosen, row, follow) {
    const { rows } = this.stage;
    const indexes = [];
    for (let index = 0; index < rows.length; index++)
      if (chosen.has(rows[index])) indexes.push(index);
    this.chosen = chosen;
    // A statement's code may lie in several places, once LLVM has moved it about.
    this.pieces = indexes.filter((index, at) => at === 0 || index - indexes[at - 1] > 3);
    this.count.textContent = indexes.length === 0 ? "nothing" : plural(indexes.length, "line") +
      (this.pieces.length > 1 ? ` in ${this.pieces.length} pieces` : "");
    if (follow && indexes.length > 0) {
      this.cursor = this.stage.lines ? row : indexes[0];
      this.bringToTop(this.stage.lines ? row : indexes.at(-1));
    } else {
      this.draw();
    }
  }

  /** Scrolls to the cursor, unless all from there to `last` is in view. */
  bringToTop(last) {
    const top = this.listing.scrollTop / lineHeight;
    if (this.cursor < top || last + 1 > top + this.pageSize()) {
      const spare = this.pageSize() - (last - this.cursor);
      this.listing.scrollTop = (this.cursor - Math.max(Math.floor(spare / 3), 1)) * lineHeight;
    }
    // A deep line of the parse tree may start out of sight.
    const indent = this.stage.lines ? 0 : this.stage.texts[this.cursor].search(/\S|$/);
    this.draw();
    this.listing.scrollLeft = indent > 6 ? (indent - 1) * 7 : 0;
  }

  nextPiece() {
    if (this.pieces.length === 0) return;
    this.cursor = this.pieces.find((index) => index > this.cursor) ?? this.pieces[0];
    this.bringToTop(this.cursor + this.pageSize() / 2);
  }

  moveTo(index) {
    this.cursor = Math.max(0, Math.min(index, this.stage.texts.length - 1));
    const { scrollTop, clientHeight } = this.listing;
    const top = this.cursor * lineHeight;
    this.listing.scrollTop = Math.min(top, Math.max(scrollTop, top + lineHeight - clientHeight));
    this.choose(this.stage.rows[this.cursor], this);
  }

  click(event) {
    const line = event.target.closest(".line");
    // Dragging over text is for copying it.
    if (line && getSelection().isCollapsed) this.moveTo(Number(line.dataset.index));
  }

  press(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const step = { ArrowUp: -1, ArrowDown: 1, PageUp: -this.pageSize(), PageDown: this.pageSize(),
                   Home: -Infinity, End: Infinity, Enter: 0 }[event.key];
    if (event.key === "n") this.nextPiece();
    else if (step !== undefined) this.moveTo(this.cursor + step);
    else return;
    event.preventDefault();
  }
}
