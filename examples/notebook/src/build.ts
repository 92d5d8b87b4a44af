import { runInNewContext } from "node:vm";
import { type Diagnostic, DiagnosticError, isError, type Source } from "@darn/errors";
import { catalogue } from "./catalogue.js";
import type { Cell } from "./cells/cell.js";
import type { PlacedCell } from "./cells/find.js";
import { byPath, imagesIn } from "./document/images.js";
import { MAX_SECONDS, MAX_STEPS } from "./limits.js";
import { type Notebook, type NotebookOptions, notebookOf } from "./notebook.js";
import { articleHtml } from "./output/article.js";
import { djotText } from "./output/djot/text.js";
import { metadataJson, metadataShell } from "./output/metadata.js";
import { pageHtml } from "./output/page.js";
import { tocHtml } from "./output/toc.js";

export interface BuildOptions
  extends Partial<Omit<NotebookOptions, "embed" | "runsCells" | "format" | "onCell" | "lang">> {
  /** Without it, the document is only checked. */
  readonly to?: keyof typeof OUTPUTS;
  /** Where its images are. */
  readonly folder?: string | undefined;
  readonly editable?: boolean;
  readonly maxSeconds?: number;
}

export interface Built {
  /** Absent if there are errors. */
  readonly text: string | undefined;
  readonly diagnostics: readonly Diagnostic[];
  /** For the colours of the diagnostics. */
  readonly cells: readonly Cell[];
}

interface Output {
  readonly runsCells: boolean;
  write(notebook: Notebook, options: { readonly editable?: boolean }): string;
}

/** What a document can be built to. */
export const OUTPUTS = {
  page: { runsCells: true, write: (notebook, { editable = false }) => pageHtml(notebook, editable) },
  fragment: { runsCells: true, write: (notebook) => articleHtml(notebook) },
  djot: { runsCells: true, write: djotText },
  toc: { runsCells: false, write: ({ outline, settings }) => tocHtml(outline, settings) },
  json: { runsCells: false, write: ({ outline }) => metadataJson(outline) },
  shell: { runsCells: false, write: ({ outline }) => metadataShell(outline) },
} as const satisfies Readonly<Record<string, Output>>;

/**
 * Reads a document, runs its cells and writes it. What is wrong with the document is never thrown.
 *
 * @example build(new Source("# Hello", { name: "hello.dj" }), { to: "page", toc: true }).text
 */
export function build(source: Source, options: BuildOptions = {}): Built {
  const { to, folder, trust = false, symbols, maxSteps = MAX_STEPS, maxSeconds = MAX_SECONDS } = options;
  const output: Output | undefined = to && OUTPUTS[to];
  let notebook: Notebook | undefined;
  let running: PlacedCell | undefined;
  const work = (): string | undefined => {
    notebook = notebookOf(source, {
      ...options,
      trust,
      symbols,
      maxSteps,
      embed: to === "djot" ? byPath(imagesIn(folder)) : imagesIn(folder),
      runsCells: output?.runsCells ?? true,
      format: to === "djot" ? "pretty" : "html",
      onCell: (cell) => {
        running = cell;
      },
    });
    running = undefined;
    return notebook.diagnostics.some(isError) ? undefined : output?.write(notebook, options);
  };
  try {
    // This is no sandbox, only Node's way to end a function that does not return.
    const text: string | undefined = runInNewContext("work()", { work }, { timeout: Math.ceil(maxSeconds * 1000) });
    return { text, diagnostics: notebook?.diagnostics ?? [], cells: notebook?.cells ?? [] };
  } catch (thrown) {
    const isLate = (thrown as NodeJS.ErrnoException | undefined)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
    if (!isLate && !(thrown instanceof DiagnosticError)) throw thrown;
    const failures = thrown instanceof DiagnosticError ? thrown.diagnostics : [late(maxSeconds, source, running)];
    return { text: undefined, diagnostics: [...(notebook?.diagnostics ?? []), ...failures], cells: [] };
  }
}

function late(seconds: number, source: Source, running: PlacedCell | undefined): Diagnostic {
  const place = running
    ? { labels: [{ span: running.block, message: "it was stopped in this cell" }] }
    : { origins: [{ source: source.name ?? "" }] };
  return catalogue.create("limit/time", { seconds }, place);
}
