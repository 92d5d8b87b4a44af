import { detect, type Environment, type Stream } from "./detect.js";
import { type RenderOptions, render } from "./render.js";
import type { Diagnostics } from "./resolve/entries.js";
import type { Sources } from "./resolve/files.js";

/** Where to print. What is left out of the rest is detected from the stream. */
export interface PrintOptions extends RenderOptions {
  /** Default: the process's standard error, or `console.error` where there is no process. */
  readonly stream?: Stream | undefined;
  /** The environment variables to go by. Default: the process's. */
  readonly env?: Environment | undefined;
}

interface Host {
  readonly process?: { readonly stderr?: Stream; readonly env?: Environment };
  readonly console?: { error(text: string): void };
}

/**
 * Renders diagnostics to a stream, with a final line break. Colour, links, width and charset suit the stream and
 * honour `NO_COLOR`, `NODE_DISABLE_COLORS`, `FORCE_COLOR` and `TERM=dumb`, unless the options set them.
 *
 * @example print(diagnostics, source, { summary: true })
 */
export function print(diagnostics: Diagnostics, sources: Sources = [], options: PrintOptions = {}): void {
  const { process, console } = globalThis as Host;
  const stream = options.stream ?? process?.stderr ?? { write: (text: string) => console?.error(text.trimEnd()) };
  const detected = detect(stream, options.env ?? process?.env ?? {});
  const chosen = Object.entries(options).filter(([, value]) => value !== undefined);
  // A document's width has nothing to do with the terminal that it passes through.
  const defaults = ["html", "svg", "markdown"].includes(String(options.format)) ? {} : detected;
  const text = render(diagnostics, sources, { ...defaults, ...Object.fromEntries(chosen) });
  if (text !== "") stream.write(`${text}\n`);
}
