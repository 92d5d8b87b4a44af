import { element } from "../dom.js";
import type { Ending, Mode, Printed, Result } from "../protocol.js";
import { cutNotice, emptyState, faultView, picture } from "./parts.js";

const ENDINGS = {
  ok: "Finished.",
  failed: "Ended with an error.",
  refused: "Not run: the text has errors. Mend them first.",
} as const;

/** What a program prints, as it comes. */
export class OutputView {
  readonly #panel: HTMLElement;
  readonly #state = element("p", { class: "caption", role: "status" });
  readonly #outdated = element(
    "p",
    { class: "cut outdated", role: "status" },
    "Outdated: you have edited since this run. Press Run again.",
  );
  readonly #text = element("pre", { class: "code" });

  constructor(panel: HTMLElement) {
    this.#panel = panel;
  }

  reset(mode: Mode): void {
    const shown = mode === "grammar" ? "what the grammar writes with `console.log`, and the value" : "what it prints";
    this.#panel.replaceChildren(emptyState("Not run yet", `Press Run to see ${shown}.`));
  }

  start(): void {
    this.#state.textContent = "Running…";
    this.#text.replaceChildren();
    this.#panel.replaceChildren(this.#state, this.#text);
  }

  setOutdated(isOutdated: boolean): void {
    if (!isOutdated) this.#outdated.remove();
    else if (!this.#outdated.isConnected) this.#state.before(this.#outdated);
  }

  append({ text, isCut }: Printed): void {
    this.#text.append(text);
    if (isCut) this.#text.before(cutNotice("The output is too long: only its start is shown."));
  }

  /** With no result, the program was stopped. */
  finish(result: Result<Ending> | undefined): void {
    if (!result) this.#state.textContent = "Stopped.";
    else if (result.kind === "fault") this.#end("failed", [faultView(result.fault)]);
    else this.#end(result.answer.status, result.answer.pictures.map(picture));
  }

  #end(status: Ending["status"], errors: readonly HTMLElement[]): void {
    this.#state.textContent = ENDINGS[status];
    this.#panel.append(...errors);
  }
}
