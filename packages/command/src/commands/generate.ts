import { join, resolve } from "node:path";
import { type Job, stdout } from "@darn/cli";
import { type Diagram, toEbnf, toRailroad, toTextMate } from "@darn/combinators/generate";
import type { Grammar } from "../load/grammar.js";
import { shownPath } from "../load/places.js";
import { writeFiles } from "./output.js";

export type Kind = "textmate" | "ebnf" | "diagrams";

export interface GenerateFlags {
  readonly outDir?: string;
  readonly name?: string;
}

/** `darn generate`. Without `--out-dir`, it prints one document. */
export function generateCommand(job: Job, kind: Kind, grammar: Grammar, { outDir, name: given }: GenerateFlags): void {
  const {
    language: { parser },
    rules,
  } = grammar;
  const name = given ?? (grammar.name.replace(/[^\w+#-]+/g, "-") || "grammar");
  const files = new Map<string, string>();
  if (kind === "textmate") {
    const made = toTextMate(parser, { name });
    job.report(made.warnings, []);
    files.set(`${name}.tmLanguage.json`, `${JSON.stringify(made.grammar, null, 2)}\n`);
  } else if (kind === "ebnf") files.set(`${name}.ebnf`, toEbnf(parser, { rules }));
  else {
    const diagrams = toRailroad(parser, { rules });
    files.set(`${name}.html`, pageOf(name, diagrams));
    if (outDir !== undefined) for (const diagram of diagrams) files.set(freeName(diagram.name, files), diagram.svg);
  }
  if (outDir !== undefined) writeFiles(resolve(outDir), files, []);
  stdout.write(
    outDir === undefined
      ? [...files.values()].join("")
      : [...files.keys()].map((file) => `${shownPath(join(outDir, file))}\n`).join(""),
  );
}

/** A rule's name is the author's text, and two of them may be one name to a file system. */
function freeName(rule: string, files: ReadonlyMap<string, string>): string {
  const stem = rule.replace(/[^\p{L}\p{N}_-]/gu, "_").slice(0, 60);
  const taken = new Set([...files.keys()].map((file) => file.toLowerCase()));
  let name = `${stem}.svg`;
  for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${stem}-${count}.svg`;
  return name;
}

const escaped = (text: string): string => text.replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`);

function pageOf(title: string, diagrams: readonly Diagram[]): string {
  const sections = diagrams.map(({ name, svg }) => `<h2>${escaped(name)}</h2>\n${svg}\n`);
  const head = `<meta charset="utf-8">\n<title>${escaped(title)}</title>\n<style>body{font-family:sans-serif}h2{font-size:1em}</style>`;
  return `<!doctype html>\n<html lang="en">\n${head}\n${sections.join("")}</html>\n`;
}
