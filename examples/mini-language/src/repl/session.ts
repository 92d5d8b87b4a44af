import { type Diagnostic, Source } from "@darn/errors";
import { type CheckOptions, link } from "../check/check.js";
import type { Linkage } from "../check/context.js";
import type { TopLevel } from "../check/file.js";
import { freshState, type RunOptions, resume, type State } from "../run/run.js";
import { withSemicolon } from "./entry-end.js";

/** An entry that has been checked. */
export interface Entry {
  readonly diagnostics: readonly Diagnostic[];
  /** Runs it and gives its run-time error, if any. An entry with errors does nothing, and defines nothing. */
  run(options: RunOptions): readonly Diagnostic[];
}

/** A program that grows by entries. Each may use what the earlier ones defined, and may define it anew. */
export class Session {
  readonly #options: CheckOptions;
  readonly #state: State = freshState();
  readonly #sources = new Map<string | undefined, Source>();
  #linkage: Linkage = { routines: [], globalCount: 0, files: new Map() };
  #earlier: TopLevel = { variables: new Map(), functions: new Map() };
  #latest: TopLevel = this.#earlier;
  #entryCount = 0;

  constructor(options: CheckOptions) {
    this.#options = options;
  }

  /** Every entry and imported file so far: a diagnostic may point into any of them. */
  get sources(): Source[] {
    return [...this.#sources.values()];
  }

  check(text: string): Entry {
    this.#settle();
    const source = new Source(withSemicolon(text), { name: `<entry ${++this.#entryCount}>` });
    const { routines, globalCount, files } = this.#linkage;
    const linkage = { routines: [...routines], globalCount, files: new Map(files) };
    const { checked, topLevel } = link(source, this.#options, linkage, { kind: "entry", earlier: this.#earlier });
    for (const added of checked.sources) this.#sources.set(added.name, added);
    const run = (options: RunOptions): readonly Diagnostic[] => {
      if (!checked.program || !topLevel) return [];
      // Files count as imported only once they have run to their end, so a failed import can be tried again.
      this.#linkage = { ...linkage, files };
      this.#latest = topLevel;
      const { status, diagnostics } = resume(this.#state, checked.program, this.sources, options);
      if (status === "ok") this.#linkage = linkage;
      return diagnostics;
    };
    return { diagnostics: checked.diagnostics, run };
  }

  /** Keeps what the last run defined, but for the variables that it never got to. */
  #settle(): void {
    const { variables, functions } = this.#latest;
    const defined = [...variables].filter(([, { place }]) => this.#state.globals[place.slot] !== undefined);
    this.#earlier = { variables: new Map([...this.#earlier.variables, ...defined]), functions };
  }
}
