import type { Random } from "../../../packages/combinators/src/testing/random.js";

const WORDS = ["id", "name", "type", "items", "size", "tags", "owner", "path", "on", "max", "kind", "data", "b", "x"];
const TEXTS = [
  "red",
  "north gate",
  "a",
  "v1.2",
  "on hold, for now",
  "left (old)",
  "/var/log",
  "12:30",
  "",
  "C:\\Temp",
  "a\tb",
  'the "best" one',
];

function randomValue(random: Random, depth: number, shape = random.below(depth > 0 ? 9 : 5)): unknown {
  if (shape < 2) return random.pick([...WORDS, ...TEXTS]);
  if (shape < 4) return random.pick([0, 1, 2, 17, 250, -3, 0.5]);
  if (shape < 5) return random.pick([true, false, null]);
  const length = random.pick([0, 1, 1, 2, 2, 3, 3, 4, 5]);
  const common = random.below(3) > 0 ? random.below(depth > 1 ? 9 : 5) : undefined;
  if (shape < 7) return Array.from({ length }, () => randomValue(random, depth - 1, common));
  return Object.fromEntries(Array.from({ length }, () => [random.pick(WORDS), randomValue(random, depth - 1)]));
}

/** Arrays and objects of many shapes, nested up to `depth`: the deep ones mostly indented, the flat ones on one line. */
export function jsonDocuments(random: Random, count: number, depth: number): string[] {
  const documents: string[] = [];
  while (documents.length < count) {
    const value = randomValue(random, depth + random.below(2), 5 + random.below(4));
    const indented = JSON.stringify(value, null, random.pick([2, 4, "\t"]));
    if (indented.length < 20 * depth * depth - 12) continue;
    const oneLine = indented.replace(/,\n\s*/g, ", ").replace(/\n\s*/g, "");
    documents.push(
      random.pick(
        depth > 1
          ? [indented, indented, indented, indented, oneLine]
          : [indented, oneLine, oneLine, JSON.stringify(value)],
      ),
    );
  }
  return documents;
}
