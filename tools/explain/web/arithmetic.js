// The steps of the chosen statement's arithmetic.

class ArithmeticView {
  constructor(calculations) {
    this.calculations = calculations;
  }

  show(chosen) {
    const tables = this.calculations.filter(({ row }) => chosen.has(row)).map(({ steps, store }) =>
      html("table", {},
           html("tr", {}, ["", "step", "digits", "scale", "held in"].map((t) => html("th", {}, t))),
           steps.map((step, index) => this.drawStep(step, `@${index + 1}`)),
           this.drawStep(store, "")));
    const note = html("p", { class: "note" },
                      "Choose a statement that stores a number to see the digits, scale and " +
                      "integer width of each step.");
    byId("arithmetic").replaceChildren(...(tables.length > 0 ? tables : [note]));
  }

  drawStep({ text, digits, scale, width }, label) {
    return html("tr", { class: label ? "step" : "store" },
                html("td", { class: "symbol" }, label),
                html("td", { class: "wraps", style: { width: "100%" } }, text),
                [digits, scale, width].map((value) => html("td", {}, value ?? "")));
  }
}
