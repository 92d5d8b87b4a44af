import { GrammarError } from "./grammar-error.js";
import type { Node, RegexNode, SeqNode, TextNode } from "./node.js";

/** Such a word folds in ASCII alone. In Unicode, `ſ` is a case of `s`, and the Kelvin sign of `k`. */
const isAscii = (text: string): boolean => !/[^\0-\x7f]/.test(text);

export function textNode(text: string, keyword = false, ignoreCase = false): TextNode {
  DARN_CHECK: if (typeof text !== "string")
    throw new GrammarError(`A literal must be a string, not ${describe(text)}.`);
  const caseless = ignoreCase ? new RegExp(escapeRegExp(text), isAscii(text) ? "iy" : "iuy") : undefined;
  return { kind: "text", text, keyword, caseless, word: undefined };
}

export function regexNode(pattern: RegExp, blank = false): RegexNode {
  DARN_CHECK: if (!(pattern instanceof RegExp))
    throw new GrammarError(`regex() takes a RegExp, not ${describe(pattern)}.`);
  return { kind: "regex", pattern: new RegExp(pattern.source, `${pattern.flags.replace(/[dgy]/g, "")}y`), blank };
}

/** A sequence that yields the value of one of its items. */
export function pickNode(items: readonly Node[], index: number, delimited = false): Node {
  return { kind: "seq", items, kept: [index], shape: "single", delimited };
}

/** What a sequence yields for the values that it keeps. */
export function shaped(shape: SeqNode["shape"], values: unknown[]): unknown {
  if (typeof shape === "string") return shape === "tuple" ? values : values[0];
  // Assigning is several times faster, but would set the prototype for this one name.
  if (shape.includes("__proto__")) return Object.fromEntries(shape.map((name, index) => [name, values[index]]));
  const record: Record<string, unknown> = {};
  for (let index = 0; index < shape.length; index++) record[shape[index] as string] = values[index];
  return record;
}

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

/** The characters, escaped to stand between the brackets of a class. */
export const inClass = (chars: string): string => chars.replace(/[\\\]^[-]/g, "\\$&");

/** A wrong argument, for the message of a `GrammarError`. */
export function describe(value: unknown): string {
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** The alternatives of a node, with nested choices flattened. Any other node is its own only alternative. */
export function splitChoice(node: Node): readonly Node[] {
  return node.kind === "choice" ? node.items.flatMap(splitChoice) : [node];
}

/** For what `node()` made, the name in its tag. */
export function tagOf(node: Node): string | undefined {
  const values = node.kind === "map" && node.purpose?.kind === "node" ? Object.values(node.purpose.tag) : [];
  return values.find((value) => typeof value === "string");
}
