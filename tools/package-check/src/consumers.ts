/** What each entry point that needs no peer dependency is imported as. */
export type Names = Readonly<
  Record<"combinators" | "errors" | "render" | "parjs" | "testing" | "generate" | "editor" | "lsp", string>
>;

/** What each of the programs makes of `[1 2]`. */
export const DIAGNOSTIC: string = "<input>:1:3: error[syntax/missing-separator]: missing `,` between items";

/** TypeScript that uses every entry point, and prints `DIAGNOSTIC`. It can be an ES module or CommonJS. */
export function typedProgram(names: Names): string {
  return `
import { delimited, integer, separated } from "${names.combinators}";
import { DiagnosticError, report } from "${names.errors}";
import { fromParjs, toParjs } from "${names.parjs}";
import { render } from "${names.render}";
import { assertErrors } from "${names.testing}";
import { toEbnf, toRailroad, toTextMate } from "${names.generate}";
import { type Language, languageService } from "${names.editor}";
import { serve } from "${names.lsp}";

export const list = delimited("[", separated(integer(), ","), "]").skipping(" ");
const numbers: number[] = fromParjs(toParjs(list)).parseOrThrow("[1]");
// @ts-expect-error The types are real ones.
const strings: string[] = numbers;
const language: Language<number[]> = { parser: list, hover: ({ result }) => ({ text: result.value?.join() }) };
const made = [toEbnf(list), toRailroad(list)[0], toTextMate(list, { name: "list" }), languageService(language), serve];
if (!made.every(Boolean)) throw new Error("A generator gave nothing.");
try {
  list.parseOrThrow("[");
} catch (error) {
  if (!(error instanceof DiagnosticError)) throw new Error("The error is no DiagnosticError.");
}
console.log(render(report(assertErrors(list, "[1«» 2]").errors), "[1 2]", { format: "short" }));
`;
}

/** An ES module that compiles only if a parser from the CommonJS module `other` has the type that it imports. */
export function mixedTypes(names: Names, other: string): string {
  return `
import type { Parser } from "${names.combinators}";
import { list } from "${other}";

export const parser: Parser<number[]> = list;
`;
}

/** A test for Jest that requires and uses every entry point. */
export function jestTest(names: Names): string {
  return `
const { delimited, integer, separated } = require("${names.combinators}");
const { DiagnosticError, report, Source } = require("${names.errors}");
const { fromParjs, toParjs } = require("${names.parjs}");
const { render } = require("${names.render}");
const { assertErrors } = require("${names.testing}");

const list = delimited("[", separated(integer(), ","), "]").skipping(" ");

test("parses", () => {
  expect(fromParjs(toParjs(list)).parseOrThrow("[1]")).toEqual([1]);
  expect(list.parseOrThrow(Source.fromBytes(Buffer.from("[2]")).source)).toEqual([2]);
  expect(() => list.parseOrThrow("[")).toThrow(DiagnosticError);
});

test("renders, also in colour and with wide characters", () => {
  const diagnostics = report(assertErrors(list, "[1«» 2]").errors);
  expect(render(diagnostics, "[1 2]", { format: "short" }).trim()).toBe(${JSON.stringify(DIAGNOSTIC)});
  expect(render(diagnostics, "[1 2]", { color: true })).toContain("\\x1b[");
  const wide = { severity: "error", message: "wide", labels: [{ span: { start: 0, end: 2 } }] };
  expect(render([wide], "名前", { charset: "ascii" })).toMatch(/ \\^{4}$/m);
});
`;
}

/** An ES module that also requires every entry point, mixes the two, and prints how many copies were loaded. */
export function mixedProgram(names: Names): string {
  return `
import assert from "node:assert/strict";
import { createRequire } from "node:module";

const names = ${JSON.stringify(Object.values(names))};
const imported = Object.assign({}, ...(await Promise.all(names.map((name) => import(name)))));
const required = Object.assign({}, ...names.map((name) => createRequire(import.meta.url)(name)));
assert.deepEqual(Object.keys(required).sort(), Object.keys(imported).sort());

for (const [a, b] of [[imported, required], [required, imported]]) {
  const list = a.delimited("[", b.separated(a.integer(), ","), "]").skipping(" ");
  const source = new b.Source("[1 2]");
  assert.ok(source instanceof a.Source);
  assert.deepEqual(list.parse(source).value, [1, 2]);
  assert.deepEqual(a.fromParjs(b.toParjs(list)).parseOrThrow("[1]"), [1]);
  assert.throws(() => list.parseOrThrow(source), b.DiagnosticError);
  assert.throws(() => a.seq(42), b.GrammarError);
  const diagnostics = a.report(b.assertErrors(list, "[1«» 2]").errors);
  assert.deepEqual(b.toDiagnostic(new a.DiagnosticError(diagnostics, { source })), diagnostics[0]);
  assert.equal(a.render(diagnostics, source, { format: "short" }).trim(), ${JSON.stringify(DIAGNOSTIC)});
}

const functions = Object.keys(imported).filter((name) => typeof imported[name] === "function");
const copies = new Set(functions.map((name) => (imported[name] === required[name] ? 1 : 2)));
console.log([...copies].join(" and "));
`;
}

/** TypeScript that puts the extension into CodeMirror, and prints the brackets that it closes. */
export function codeMirrorProgram(): string {
  return `
import { EditorState } from "@codemirror/state";
import { delimited, integer } from "darn";
import { languageSupport } from "darn/codemirror";

const state = EditorState.create({ extensions: languageSupport({ parser: delimited("[", integer(), "]") }) });
console.log(state.languageDataAt<{ brackets: string[] }>("closeBrackets", 0)[0]?.brackets.join());
`;
}

export const GRAMMAR: string = `
import { delimited, integer, separated } from "darn";

export const list = delimited("[", separated(integer(), ","), "]").skipping(" ");
`;

/** TypeScript that must compile with no bundler's types installed, and prints the plugin's name. */
export const PLUGIN_PROGRAM: string = `
import { darn } from "darn/plugin";

console.log(darn.vite({ grammars: ["list.mjs"] }).name);
`;

/** TypeScript that uses what `darn build` makes of `GRAMMAR`, and prints a repaired value. */
export const BUILT_PROGRAM: string = `
import { list } from "./list.js";

const numbers: number[] | undefined = (await list.parseAsync("[1 2]")).value;
// @ts-expect-error The types are real ones.
const strings: string[] = list.parseOrThrow("[]");
console.log(numbers?.join());
`;

/** It prints `a`. */
export const PEGGY_PROGRAM: string = `
import { fromPeggy } from "darn/peggy";
console.log(fromPeggy<string>("start = [a-z]").parseOrThrow("a"));
`;
