import { Random } from "../harness/random.js";

const WORDS = "wool needle thread heel patch weave loom stitch yarn hem seam cotton linen bobbin".split(" ");
const RARE_WORDS = ["café", "毛糸", "🧵", 'say "when"', "line\nbreak", "back\\slash"];

const word = (random: Random): string => random.pick(WORDS);
const sentence = (random: Random, words: number): string =>
  random.list(1, words, () => (random.below(40) === 0 ? random.pick(RARE_WORDS) : word(random))).join(" ");

/** An object such as a web service sends. */
export function order(random: Random): unknown {
  return {
    id: random.below(1e9),
    customer: { name: sentence(random, 2), active: random.below(2) === 0, referrer: random.pick([null, word(random)]) },
    tags: random.list(0, 4, () => word(random)),
    lines: random.list(1, 3, () => ({ item: word(random), count: random.below(20), price: random.below(1e4) / 100 })),
    note: sentence(random, 8),
  };
}

const outline = (random: Random): unknown =>
  random.list(5, 40, () => [random.below(2 ** 30) / 2 ** 22 - 128, random.below(18e6) / 1e5 - 90]);

const post = (random: Random): unknown => ({ title: sentence(random, 6), body: sentence(random, 120) });

const SHAPES = {
  records: { item: order, indent: 2 },
  numbers: { item: outline, indent: 0 },
  prose: { item: post, indent: 0 },
};

export type Shape = keyof typeof SHAPES;

export const shapes = Object.keys(SHAPES) as Shape[];

/** A JSON array of at least `length` code units, and not many more. */
export function document(shape: Shape, length: number): string {
  const { item, indent } = SHAPES[shape];
  const random = new Random(length);
  const items: string[] = [];
  for (let total = 0; total < length; total += items.at(-1)?.length ?? 0) {
    items.push(
      JSON.stringify([item(random)], null, indent)
        .slice(1, -1)
        .trimEnd(),
    );
  }
  return `[${items.join(",")}\n]`;
}
