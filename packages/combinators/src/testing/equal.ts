/** Deep equality of plain values, arrays, maps and sets. Spans count as equal, since damage moves them. */
export function sameButForSpans(first: unknown, second: unknown): boolean {
  const pending: [unknown, unknown][] = [[first, second]];
  const seen = new Map<object, unknown>();
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [a, b] = pair;
    if (Object.is(a, b)) continue;
    if (!isObject(a) || !isObject(b) || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
    if (seen.get(a) === b) continue;
    seen.set(a, b);
    const [left, right] = [partsOf(a), partsOf(b)];
    if (left.size !== right.size) return false;
    for (const [key, value] of left) {
      if (!right.has(key)) return false;
      pending.push([value, right.get(key)]);
    }
  }
  return true;
}

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

function partsOf(value: object): Map<string, unknown> {
  const listed =
    value instanceof Map || value instanceof Set ? [...value] : value instanceof Date ? [value.getTime()] : value;
  const parts = new Map(Object.entries(listed));
  if (typeof parts.get("start") === "number" && typeof parts.get("end") === "number") {
    parts.delete("start");
    parts.delete("end");
  }
  return parts;
}
