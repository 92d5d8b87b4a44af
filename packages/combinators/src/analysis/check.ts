import { GrammarError } from "../graph/grammar-error.js";
import { blame } from "../graph/origins.js";
import { leadingChildren } from "./first.js";
import { child, Empty, givenName, type Op } from "./op.js";
import { searchCycles } from "./rules.js";

const MAX_SKETCH_LENGTH = 70;
const MAX_SKETCH_DEPTH = 4;

const IN_OWN_TRIVIA = "The rule is part of its own trivia. Give the trivia a rule of its own, with no .skipping().";

/** Throws for the two faults that would make a parse run for ever. Other left recursion is rewritten by now. */
export function checkGrammar(ops: readonly Op[]): void {
  searchCycles(
    ops,
    (op) => [...leadingChildren(op, Empty.Can), ...(op.kind === "skipping" ? child(op).scope.trivia : [])],
    (target, path) => {
      throw leftRecursion(path.slice(path.indexOf(target)), IN_OWN_TRIVIA);
    },
  );
  for (const op of ops) {
    const unbounded = op.kind === "repeat" && op.node.max === Infinity;
    if (unbounded && op.children.every((item) => item.empty === Empty.Can)) throw emptyRepetition(op);
  }
}

export function emptyRepetition(op: Op): GrammarError {
  const combinator = op.children.length > 1 ? "separated" : "repeat";
  const error = new GrammarError(
    `${combinator}() would never end, because its item can match nothing: ${shown(child(op))}. ` +
      "Make the item consume at least one character: use + for * in a regular expression, { min: 1 } on an inner " +
      "repeat, or drop an optional().",
  );
  return blame(error, [op.node]);
}

export function leftRecursion(cycle: readonly Op[], reason: string): GrammarError {
  const named = cycle.flatMap((op) => givenName(op) ?? []);
  const written = cycle.flatMap(({ node }) => (node.kind === "lazy" ? clip(`lazy(${node.written})`) : []));
  const names = named.length >= written.length ? [...new Set(named)] : written;
  const labels = names === written && named.length > 0 ? ` (through ${named.join(", ")})` : "";
  const error = new GrammarError(`Left recursion: ${[...names, names[0]].join(" → ")}${labels}. ${reason}`);
  return blame(
    error,
    cycle.map(({ node }) => node),
  );
}

/** An op much as it was written. */
export const shown = (op: Op): string => clip(sketch(op, 0));

function sketch(op: Op, depth: number): string {
  const name = op.kind === "label" && op.node.origin === "guess" ? undefined : givenName(op);
  if (name !== undefined) return name;
  if (op.kind === "text") return JSON.stringify(op.node.text);
  if (op.kind === "regex") return `/${op.node.pattern.source}/`;
  if (depth > MAX_SKETCH_DEPTH) return "…";
  if (["seq", "choice", "repeat", "optional", "lookahead", "token"].includes(op.kind)) {
    const combinator = op.kind === "lookahead" && op.node.negated ? "not" : op.kind;
    return `${combinator}(${op.children.map((item) => sketch(item, depth + 1)).join(", ")})`;
  }
  return op.children[0] ? sketch(op.children[0], op.kind === "rule" ? depth + 1 : depth) : op.kind;
}

function clip(text: string): string {
  const line = text.replace(/\s*\n\s*/g, " ");
  return line.length > MAX_SKETCH_LENGTH ? `${line.slice(0, MAX_SKETCH_LENGTH)}…` : line;
}
