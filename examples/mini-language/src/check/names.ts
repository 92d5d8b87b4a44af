import { type Diagnostic, didYouMean, type Fix, type Label, type Span } from "@darn/errors";
import { catalogue } from "../catalogue/catalogue.js";
import type { Name, TypeSyntax } from "../syntax/tree.js";
import { BASE_TYPES } from "../syntax/type-names.js";
import { BUILT_INS } from "./built-ins.js";
import { type Context, complain, endOf, type FileContext, type UnknownName } from "./context.js";
import type { Variable } from "./scopes.js";
import { type Type, UNKNOWN } from "./types.js";

/** A suggestion costs a look at every name in scope, so only a file's first unknown names get one. */
const MAX_SUGGESTIONS = 200;

/** What other languages call things, where that is too far off for `didYouMean`. */
const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ["str", "string"],
  ["integer", "int"],
  ["boolean", "bool"],
  ["double", "float"],
  ["length", "len"],
  ["append", "push"],
]);

function suggest(word: string, names: readonly string[]): string | undefined {
  const synonym = SYNONYMS.get(word);
  return didYouMean(word, names) ?? names.find((name) => name === synonym);
}

export function renaming({ span }: Name, suggestion: string | undefined): Fix[] {
  if (!suggestion) return [];
  return [{ message: `did you mean \`${suggestion}\`?`, edits: [{ span, text: suggestion }], applicability: "maybe" }];
}

export function resolveType(file: FileContext, syntax: TypeSyntax): Type {
  let depth = 0;
  let inner = syntax;
  for (; inner.kind === "arrayOf"; inner = inner.item) depth++;
  if (inner.kind === "missing") return UNKNOWN;
  const { name } = inner;
  const base = BASE_TYPES.find((known) => known === name.text);
  if (base) return { base, depth };
  const fixes = renaming(name, suggest(name.text, BASE_TYPES));
  const advice =
    fixes.length > 0
      ? { fixes }
      : { help: ["the types are `int`, `float`, `bool`, `string` and arrays such as `[int]`"] };
  const labels = [{ span: name.span, message: "not a type" }];
  complain(file, catalogue.create("E0302", { what: "type", name: name.text }, { labels, ...advice }));
  return UNKNOWN;
}

export function duplicate(name: Name, first: Span): Diagnostic {
  const labels = [
    { span: name.span, message: "defined again here" },
    { span: first, message: "first defined here" },
  ];
  return catalogue.create("E0304", { name: name.text }, { labels });
}

/** Adds a variable to the innermost block, from the offset `start` on. */
export function declare(context: Context, name: Name, type: Type, origin: Span, start: number): Variable {
  const { file } = context;
  const { scopes, doubts } = file;
  const earlier = scopes.innermost.get(name.text);
  // An earlier entry of the REPL is another source, and its variables may be defined anew.
  if (earlier && earlier.name.span.source === name.span.source) {
    earlier.isRead = true;
    const isSure = !doubts.isGuessed(earlier.name.span) && !doubts.isReshaped(name.span);
    if (isSure && name.text !== "") complain(file, duplicate(name, earlier.name.span));
  }
  const isGlobal = scopes.isTopLevel;
  const slot = isGlobal ? file.linkage.globalCount++ : context.slotCount++;
  const known = doubts.isGuessed(name.span) ? UNKNOWN : type;
  const place = { isGlobal, slot, name: name.text, type: known };
  const scope = { start, end: scopes.end };
  const variable: Variable = { name, type: known, origin, place, scope, assignments: [], isRead: false };
  scopes.add(variable);
  file.variables.push(variable);
  return variable;
}

/** The variable that a name means here. If there is none, that is reported. */
export function findVariable(file: FileContext, name: Name, isAssigned = false): Variable | undefined {
  const { scopes, functions, doubts } = file;
  const variable = scopes.find(name.text);
  if (variable) file.uses.push({ span: name.span, meaning: variable });
  if (variable) return doubts.mayShadow(name.text, variable.name.span, name.span) ? undefined : variable;
  const signature = functions.get(name.text);
  if ((signature || BUILT_INS.has(name.text)) && !doubts.mentions(name.text)) {
    const labels = [{ span: name.span, message: "not called" }, ...definedHere(signature?.head)];
    const takesNone = signature?.parameters.length === 0 && !isAssigned;
    const call: Fix = { message: "call it", edits: [{ span: endOf(name.span), text: "()" }], applicability: "maybe" };
    const fields = { name: name.text, is: "function", not: "variable" };
    complain(file, catalogue.create("E0312", fields, { labels, ...(takesNone && { fixes: [call] }) }));
  } else {
    noteUnknown(file, { what: "variable", name, isAssigned }, () => [...scopes.names(), "true", "false"]);
  }
  return undefined;
}

/** Reports the call of a name that is no function. */
export function reportUnknownFunction(file: FileContext, name: Name): void {
  const variable = file.scopes.find(name.text);
  if (variable) variable.isRead = true;
  if (variable && !file.doubts.mentions(name.text)) {
    const labels = [{ span: name.span, message: "called here" }, ...definedHere(variable.name.span)];
    complain(file, catalogue.create("E0312", { name: name.text, is: "variable", not: "function" }, { labels }));
  } else {
    noteUnknown(file, { what: "function", name }, () => [
      ...file.functions.keys(),
      ...BUILT_INS.keys(),
      ...file.host.keys(),
      "print",
    ]);
  }
}

export function definedHere(span: Span | undefined): Label[] {
  return span ? [{ span, message: "defined here" }] : [];
}

function noteUnknown(file: FileContext, unknown: Omit<UnknownName, "suggestion">, known: () => string[]): void {
  const suggestion = file.unknownNames.length < MAX_SUGGESTIONS ? suggest(unknown.name.text, known()) : undefined;
  const meant = suggestion === undefined ? undefined : file.scopes.find(suggestion);
  if (meant) meant.isRead = true;
  file.unknownNames.push({ ...unknown, suggestion });
}
