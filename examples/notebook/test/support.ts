import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { Source } from "@darn/errors";
import { render } from "@darn/render";
import { onTestFinished } from "vitest";
import { type BuildOptions, build } from "../src/build.js";

export const SAMPLE = fileURLToPath(new URL("../samples/introduction.dj", import.meta.url));

/** Builds a document, by default to a fragment. `short` has a line for each diagnostic. */
export function built(text: string, options: BuildOptions = {}) {
  const source = new Source(text, { name: "notes/book.dj" });
  const { text: output, diagnostics } = build(source, { to: "fragment", ...options });
  const short = diagnostics.map((one) => render(one, source, { format: "short" }).replace("notes/book.dj:", ""));
  return { output, diagnostics, source, short, pretty: render(diagnostics, source) };
}

/** A cell, with a blank line after it. */
export const cell = (code: string, attributes = "") =>
  `${attributes && `{${attributes}}\n`}\`\`\`mini\n${code}\n\`\`\`\n\n`;

export const quoted = (text: string) => text.replace(/^(?=.)/gms, "> ");

/** The first group of each match. */
export const all = (text: string | undefined, pattern: RegExp) =>
  Array.from(text?.matchAll(pattern) ?? [], ([, group]) => group);

export const printed = (html: string | undefined) => all(html, /"nb-output"><samp>([^<]*)</g);

/** A new folder with some files, which lasts as long as the test. */
export function folderWith(files: Record<string, string | Uint8Array>): string {
  const folder = mkdtempSync(join(tmpdir(), "darn-notebook-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
