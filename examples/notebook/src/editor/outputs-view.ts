import { element } from "./dom.js";

/** What stands under a cell's code. A *program* is the code that it came from, as `Imports.programs` gives it. */
export class OutputsView {
  readonly #figure: HTMLElement;
  readonly #outputs: Element;
  readonly #outdated = element("p", { className: "nb-note nb-outdated", hidden: true });
  /** By the index of each importer that failed in this cell's last run. */
  readonly #failures = new Map<number, { readonly note: HTMLElement; readonly program: string }>();
  #program: string;

  constructor(figure: HTMLElement, program: string) {
    this.#figure = figure;
    this.#outputs = figure.querySelector(".nb-outputs") ?? element("div", {});
    this.#outputs.before(this.#outdated);
    this.#program = program;
  }

  /** The worker has escaped all that the cell printed. */
  show(html: string, program: string): void {
    this.#outputs.innerHTML = html;
    this.#program = program;
  }

  /** Shows the errors of a cell that imports this one, which may be far away or hidden. */
  showFailure(importer: number, heading: string, picture: string, program: string): void {
    const note = element("div", { className: "nb-importer", innerHTML: picture });
    note.prepend(element("p", { className: "nb-note" }, heading));
    this.#failures.get(importer)?.note.remove();
    this.#failures.set(importer, { note, program });
    this.#figure.append(note);
  }

  /** Marks the outputs if they are not those of `programs[index]`, and takes away the failures that no longer hold. */
  compareWith(programs: readonly string[], index: number): void {
    const isOutdated = programs[index] !== this.#program;
    this.#figure.classList.toggle("nb-stale", isOutdated);
    this.#outdated.hidden = !isOutdated;
    this.#outdated.textContent = this.#outputs.hasChildNodes()
      ? "Outdated: this output is from before the code changed."
      : "Not run since the code changed.";
    for (const [importer, { note, program }] of this.#failures) if (programs[importer] !== program) note.remove();
  }
}
