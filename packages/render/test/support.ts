import type { Diagnostic, Edit, Fix, Label, Source, Text } from "@darn/errors";
import { type RenderOptions, render, type Sources } from "@darn/render";

export const label = (start: number, end: number, message?: Text, rest: Partial<Label> = {}): Label => ({
  span: { start, end },
  message,
  ...rest,
});

export const edit = (start: number, end: number, text: string): Edit => ({ span: { start, end }, text });

export const fix = (message: string, ...edits: Edit[]): Fix => ({ message, edits, applicability: "safe" });

export const error = (rest: Partial<Diagnostic> = {}): Diagnostic => ({ severity: "error", message: "oops", ...rest });

/** The span between « and » in `quote`, which is a part of the source. */
export function at(source: Source, quote: string) {
  const offset = source.text.indexOf(quote.replace(/[«»]/g, ""));
  if (offset < 0) throw new Error(`${quote} is not in the source`);
  return { start: offset + quote.indexOf("«"), end: offset + quote.indexOf("»") - 1, source: source.name };
}

/** The ASCII picture of an error with these labels. */
export const draw = (sources: Sources, labels: Label[], options: RenderOptions = {}) =>
  render(error({ labels }), sources, { charset: "ascii", ...options });

/** The rows of an ASCII picture under its location and the blank row after that. */
export const snippet = (...given: Parameters<typeof draw>) =>
  draw(...given)
    .split("\n")
    .slice(3);

export const ESC = "\x1b";

export const withoutEscapes = (text: string) =>
  text.replace(new RegExp(`${ESC}\\[[\\d;]*m|${ESC}\\]8;;[^${ESC}]*${ESC}\\\\`, "g"), "");
