import type { Parser } from "@darn/combinators";
import { NODE, type Node } from "@darn/combinators/internal";
import { survey } from "../graph/survey.js";

/** Parsers are looked for so deep in the objects and arrays that a module exports. */
const MAX_DEPTH = 3;

/** A parser, and the keys that lead to it. */
export interface Found {
  readonly path: readonly string[];
  readonly parser: Parser<unknown>;
  readonly node: Node;
}

/** The parsers among some values, and inside those that are objects. One that has several paths has them all. */
export function parsersIn(values: object, path: readonly string[] = [], seen: Set<object> = new Set()): Found[] {
  return Object.keys(values).flatMap((key): Found[] => {
    const value = valueAt(values, [key]);
    if (typeof value !== "object" || value === null) return [];
    if (NODE in value) return [{ path: [...path, key], parser: value as never, node: Reflect.get(value, NODE) }];
    if (path.length + 1 >= MAX_DEPTH || seen.has(value) || ArrayBuffer.isView(value)) return [];
    return parsersIn(value, [...path, key], seen.add(value));
  });
}

/** Gives nothing where a getter on the way throws. */
export function valueAt(values: object, path: readonly string[]): unknown {
  try {
    return path.reduce<unknown>((value, key) => Reflect.get(Object(value), key), values);
  } catch {
    return undefined;
  }
}

/** Each parser once, under its shortest path. */
export function distinct(found: readonly Found[]): Found[] {
  const byNode = new Map<Node, Found>();
  for (const item of found.toSorted((a, b) => a.path.length - b.path.length))
    if (!byNode.has(item.node)) byNode.set(item.node, item);
  return [...byNode.values()];
}

/** Those that are no part of another, unless that is a part of them too. They must be free of faults. */
export function outermost(found: readonly Found[]): Found[] {
  const parts = new Map(found.map(({ node }) => [node, new Set(survey([node]).parts)]));
  const holds = (outer: Found, inner: Found): boolean => parts.get(outer.node)?.has(inner.node) === true;
  return found.filter((item) => !found.some((other) => holds(other, item) && !holds(item, other)));
}
