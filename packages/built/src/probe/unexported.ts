// The parsers that need code although the module does not export them. Its `locals` have a getter for each of its variables.

import { engineFor, type Node } from "@darn/combinators/internal";
import { survey } from "../graph/survey.js";
import { distinct, type Found, outermost, parsersIn, valueAt } from "./exports.js";
import type { Clues } from "./plan.js";

/** The parsers that the module runs itself. Where it is not clear which those are, any whole grammar in it may be one. */
export function hiddenParsers(locals: object, { locals: name, receivers }: Clues, isUnclear: boolean): Found[] {
  const all = parsersIn(locals);
  const used = new Set(receivers.map((path) => valueAt(locals, path)));
  const sound = distinct(all.filter(({ parser }) => isUnclear || used.has(parser))).filter(({ node }) => isSound(node));
  const whole = new Set(isUnclear ? outermost(sound) : []);
  return sound
    .filter((item) => used.has(item.parser) || whole.has(item))
    .map((item) => ({ ...item, path: [name, ...item.path] }));
}

/** A faulty parser that is not exported may never be run, so it is no reason to refuse the module. */
function isSound(node: Node): boolean {
  try {
    return engineFor(node, true) !== undefined;
  } catch {
    return false;
  }
}

export const isNode = (part: unknown): part is Node =>
  typeof part === "object" && part !== null && "kind" in part && typeof Reflect.get(part, "item") === "object";

/**
 * For each `.chain` that `roots` lead to, the parsers that its callback names, itself or through a function of the module.
 * A wrong guess costs only size.
 */
export function sequelsOf(roots: readonly Node[], locals: object, clues: Clues): Map<Node, Found[]> {
  const sequels = new Map<Node, Found[]>();
  const pending = new Set(roots);
  for (const root of pending) {
    for (const part of survey([root]).parts) {
      if (!isNode(part) || part.kind !== "chain" || part.isPlain || sequels.has(part)) continue;
      const found = distinct(parsersIn(namedBy(part.written, locals), [clues.locals])).filter(({ node }) =>
        isSound(node),
      );
      sequels.set(part, found);
      for (const { node } of found) pending.add(node);
    }
  }
  return sequels;
}

/** The variables of the module that a function's source mentions. */
function namedBy(callback: unknown, locals: object): Record<string, unknown> {
  const named = new Map<string, unknown>();
  const functions = new Set([callback]);
  for (const item of functions) {
    for (const [word] of String(item).matchAll(/(?<![\w$.])[\w$]+/g)) {
      const value = Object.hasOwn(locals, word) ? valueAt(locals, [word]) : undefined;
      if (typeof value === "function") functions.add(value);
      else named.set(word, value);
    }
  }
  return Object.fromEntries(named);
}
