import { PARTS } from "../cells/cell.js";
import type { CellView } from "./cell-view.js";
import { Imports } from "./imports.js";
import { OutputsView } from "./outputs-view.js";
import type { CellData, PageData } from "./protocol.js";
import { type Ending, Runner } from "./runner.js";

/** Runs cells, and keeps what the page says of their outputs true. */
export class Runs {
  readonly #page: PageData;
  readonly #views: ReadonlyMap<number, CellView>;
  readonly #outputs: ReadonlyMap<number, OutputsView>;
  readonly #imports = new Imports(() => this.cells);
  readonly #runner = new Runner();
  /** A cell that the reader has run shows all its parts, whichever the author chose. */
  readonly #opened = new Set<number>();

  /** `views` must still be empty, since the outputs in the `figures` are those of the author's code. */
  constructor(page: PageData, figures: ReadonlyMap<number, HTMLElement>, views: ReadonlyMap<number, CellView>) {
    this.#page = page;
    this.#views = views;
    const programs = this.#imports.programs();
    this.#outputs = new Map(
      Array.from(figures, ([index, figure]) => [index, new OutputsView(figure, programs[index] ?? "")]),
    );
  }

  /** With the reader's edits. */
  get cells(): CellData[] {
    return this.#page.cells.map((cell, index) => ({
      ...cell,
      code: this.#views.get(index)?.code ?? cell.code,
      shows: this.#opened.has(index) ? PARTS : cell.shows,
    }));
  }

  /** Call it after any change of code. */
  markOutdated(): void {
    const programs = this.#imports.programs();
    for (const [index, outputs] of this.#outputs) outputs.compareWith(programs, index);
  }

  stop(): void {
    this.#runner.stop();
  }

  /** Runs a cell, and then those that import it. It is busy, and can stop them, until the last has ended. */
  async run(origin: number): Promise<void> {
    const view = this.#views.get(origin);
    if (view?.isBusy) this.stop();
    this.#opened.add(origin);
    view?.beginRun();
    const { ending } = await this.#runOne(origin, false);
    const status = typeof ending === "string" ? statusOf(ending) : await this.#runImporters(origin, ending);
    view?.endRun(status);
  }

  /** Gives the status of the whole run. */
  async #runImporters(origin: number, own: Exclude<Ending, string>): Promise<string> {
    let status = statusOf(own);
    const pictures = new Set<string>();
    for (const index of this.#imports.importersOf(origin)) {
      const { name = "", fails = false } = this.#page.cells[index] ?? {};
      const importer = name === "" ? "a cell that imports it" : `“${name}”, which imports it`;
      this.#views.get(origin)?.showStatus(`Running ${importer}…`);
      this.#views.get(index)?.beginRun();
      const { ending, program } = await this.#runOne(index, true);
      this.#views.get(index)?.endRun(statusOf(ending));
      if (typeof ending === "string") return `${statusOf(ending)} in ${importer}`;
      // An error of the cell itself is met again by each importer.
      if (own.hasErrors || !ending.hasErrors || fails || pictures.has(ending.picture)) continue;
      pictures.add(ending.picture);
      status = "Failed in a cell that imports it";
      this.#outputs
        .get(origin)
        ?.showFailure(index, `This ran, but there is an error in ${importer}.`, ending.picture, program);
      this.markOutdated();
    }
    return status;
  }

  async #runOne(index: number, isImporter: boolean): Promise<{ readonly ending: Ending; readonly program: string }> {
    const { cells } = this;
    const program = this.#imports.programs()[index] ?? "";
    const ending = await this.#runner.run({ cells, index, isImporter, maxSteps: this.#page.maxSteps });
    if (typeof ending !== "string") this.#outputs.get(index)?.show(ending.html, program);
    this.markOutdated();
    return { ending, program };
  }
}

function statusOf(ending: Ending): string {
  if (typeof ending === "string") return ending === "stopped" ? "Stopped" : "The run broke off";
  return ending.hasErrors ? "Failed" : ending.html === "" ? "Done, with no output" : "Done";
}
