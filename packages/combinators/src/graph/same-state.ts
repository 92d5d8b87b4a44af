import type { State } from "./node.js";

/** States that take more comparing than this count as different, which only costs a second parse of a rule. */
const MAX_COMPARED_VALUES = 100_000;

/**
 * Whether a rule does the same in both states. Two alternatives that make the same update build two objects, so plain
 * objects, arrays, maps and sets are compared by what they hold.
 */
export function isSameState(first: State, second: State): boolean {
  if (first === second) return true;
  const pairs: [unknown, unknown][] = [];
  for (const variable of new Set([...first.keys(), ...second.keys()])) {
    const [a, b] = [first.get(variable), second.get(variable)];
    if (first.has(variable) !== second.has(variable) || (a !== b && isMarker(a))) return false;
    pairs.push([a, b]);
  }
  for (const [a, b] of pairs) {
    if (Object.is(a, b)) continue;
    const [left, right] = [contentsOf(a), contentsOf(b)];
    if (!left || left.length !== right?.length || pairs.length > MAX_COMPARED_VALUES) return false;
    for (const [index, item] of left.entries()) if (!Object.is(item, right[index])) pairs.push([item, right[index]]);
  }
  return true;
}

/** An empty object holds nothing but its identity. */
const isMarker = (value: unknown): boolean => {
  const contents = contentsOf(value);
  return contents?.length === 1 && contents[0] === "object";
};

function contentsOf(value: unknown): readonly unknown[] | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  switch (Object.getPrototypeOf(value)) {
    case Array.prototype:
      return ["array", ...(value as unknown[])];
    case Set.prototype:
      return ["set", ...(value as Set<unknown>)];
    case Map.prototype:
      return ["map", ...[...(value as Map<unknown, unknown>)].flat()];
    case Object.prototype:
      return ["object", ...Reflect.ownKeys(value).flatMap((key) => [key, Reflect.get(value, key)])];
    default:
      return undefined;
  }
}
