import { type Format, helpersFor } from "./formats/custom.js";
import { github } from "./formats/github.js";
import { json } from "./formats/json.js";
import { markdown } from "./formats/markdown.js";
import { narrated } from "./formats/narrated.js";
import { html, pretty, svg } from "./formats/pictures.js";
import { sarif } from "./formats/sarif/log.js";
import { short } from "./formats/short.js";
import { type Batch, batchOf } from "./resolve/batch.js";
import { type Diagnostics, listOf } from "./resolve/entries.js";
import { locator, type Sources } from "./resolve/files.js";
import { type FormatOptions, settingsOf } from "./resolve/settings.js";

/** The names of the built-in formats, for a command's `--format`. */
export const formats = ["pretty", "short", "narrated", "json", "sarif", "github", "html", "svg", "markdown"] as const;

/** The name of a built-in format. */
export type FormatName = (typeof formats)[number];

const BUILT_IN: Readonly<Record<FormatName, (batch: Batch) => string>> = {
  pretty,
  short,
  narrated,
  json,
  sarif,
  github,
  html,
  svg,
  markdown,
};

/** How diagnostics look. A format ignores the options that mean nothing to it. */
export interface RenderOptions extends FormatOptions {
  /** A built-in format, or a function of your own. Default `"pretty"`. */
  readonly format?: FormatName | Format | undefined;
}

/**
 * Turns diagnostics into text, in the order given and with no final line break. It reads nothing but its arguments.
 * A span that is out of range is clamped, and one in an unknown source is shown without a snippet.
 *
 * @throws RangeError for an unknown format, charset or colour.
 * @example render({ severity: "error", message: "no", labels: [{ span: { start: 0, end: 3 } }] }, "yes")
 */
export function render(diagnostics: Diagnostics, sources: Sources = [], options: RenderOptions = {}): string {
  const { format = "pretty" } = options;
  const all = listOf(diagnostics);
  const settings = settingsOf(options);
  const locate = locator(sources);
  if (typeof format === "function") {
    const shown = all.slice(0, settings.limit);
    return format(shown, { options, omitted: all.length - shown.length, ...helpersFor(locate, settings) });
  }
  if (!formats.includes(format)) {
    throw new RangeError(`unknown format ${JSON.stringify(format)}: choose one of ${formats.join(", ")}`);
  }
  return BUILT_IN[format](batchOf(all, locate, settings));
}
