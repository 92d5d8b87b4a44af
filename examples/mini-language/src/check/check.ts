import { type Diagnostic, isError, Source } from "@darn/errors";
import type { Linkage } from "./context.js";
import { checkFile, type Names, type Role, type TopLevel } from "./file.js";
import type { HostFunction } from "./host.js";
import { fileOf, type LoadOptions, load, type Part } from "./load.js";
import type { Program, Routine } from "./program.js";
import type { SettledFunctions } from "./settled.js";

export interface CheckOptions extends LoadOptions {
  /** More functions, by name. The program's own functions and the built-ins come first. */
  readonly host?: Readonly<Record<string, HostFunction>> | undefined;
}

export interface Checked {
  /** Absent if there are errors: such a program never runs. */
  readonly program: Program | undefined;
  /** Those of parsing and of checking, file by file and in source order. */
  readonly diagnostics: readonly Diagnostic[];
  /** The file and those that it imports, for `render`. */
  readonly sources: readonly Source[];
}

/**
 * The second stage: parses a file and its imports, resolves the names and checks the types. It goes on after syntax
 * errors, and says nothing about what recovery had to guess.
 *
 * @example check(new Source(text, { name: "main.mini" }), { readFile: (path) => files.get(path) }).diagnostics
 */
export function check(input: string | Source | Part, options: CheckOptions = {}): Checked {
  const source = typeof input === "string" ? new Source(input) : input;
  return checkWithNames(source, options).checked;
}

/** `check`, and what the names of the file itself mean. */
export function checkWithNames(source: Source | Part, options: CheckOptions): Linked {
  return link(source, options, emptyLinkage(), { kind: "main" });
}

/** The diagnostics of `check`, sooner where the file is much as it was when `settled` last saw it. */
export function recheck(source: Source, options: CheckOptions, settled: SettledFunctions): readonly Diagnostic[] {
  settled.renew();
  return link(source, options, emptyLinkage(), { kind: "main", settled }).checked.diagnostics;
}

const emptyLinkage = (): Linkage => ({ routines: [], globalCount: 0, files: new Map() });

/** The last two are absent if the parse failed. */
export interface Linked {
  readonly checked: Checked;
  readonly topLevel: TopLevel | undefined;
  readonly names: Names | undefined;
}

/** Checks a file and its imports as additions to a linkage. */
export function link(source: Source | Part, options: CheckOptions, linkage: Linkage, role: Role): Linked {
  const host = new Map(Object.entries(options.host ?? {}));
  const files = load(fileOf(source), options, (name) => linkage.files.has(name));
  const scripts: Routine[] = [];
  let topLevel: TopLevel | undefined;
  let names: Names | undefined;
  const diagnostics = files.flatMap((file) => {
    const { tree } = file.parsed;
    if (!tree) return file.diagnostics;
    const isImported = file !== files.at(-1);
    const checked = checkFile(file, tree, linkage, isImported ? { kind: "imported" } : role, host);
    scripts.push(checked.script);
    if (isImported) linkage.files.set(file.name, checked.exports);
    else ({ topLevel, names } = checked);
    return [...file.diagnostics, ...checked.diagnostics].sort((a, b) => offsetOf(a) - offsetOf(b));
  });
  const program = diagnostics.some(isError) ? undefined : { routines: linkage.routines, scripts };
  const sources = [...new Set(files.map((file) => file.source).reverse())];
  return { checked: { program, diagnostics, sources }, topLevel, names };
}

function offsetOf({ labels }: Diagnostic): number {
  return labels?.[0]?.span.start ?? 0;
}
