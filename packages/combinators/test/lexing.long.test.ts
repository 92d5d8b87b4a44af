import { choice, keyword, lazy, not, optional, regex, repeat, separated, seq, terminated } from "@darn/combinators";
import { compareRecovery } from "@darn/combinators/testing";
import { expect, test } from "vitest";

const RESERVED = ["let", "if", "else", "while", "return", "function"];

/** One language, from the pieces of either style. */
function language({ mark, word, name, number, string, list }) {
  const expression = lazy(() => seq(operand, repeat(seq(choice(...["==", "+", "-", "*", "<"].map(mark)), operand))));
  const atom = choice(
    number,
    string,
    name,
    seq(mark("("), expression, mark(")")),
    seq(mark("["), list(expression), mark("]")),
  );
  const operand = seq(atom, repeat(choice(seq(mark("("), list(expression), mark(")")), seq(mark("."), name)))).label(
    "expression",
  );
  const block = lazy(() => seq(mark("{"), repeat(statement), mark("}")));
  const statement = choice(
    seq(word("let"), name, mark("="), expression, mark(";")),
    seq(word("if"), mark("("), expression, mark(")"), block, optional(seq(word("else"), block))),
    seq(word("while"), mark("("), expression, mark(")"), block),
    seq(word("function"), name, mark("("), list(name), mark(")"), block),
    seq(word("return"), expression, mark(";")),
    seq(expression, optional(seq(mark("="), expression)), mark(";")),
  );
  return repeat(statement);
}

const idiomatic = language({
  mark: (text) => text,
  word: keyword,
  name: regex(/[a-z]+/)
    .filter((text) => !RESERVED.includes(text))
    .label("name"),
  number: regex(/\d+(?:\.\d+)?/).label("number"),
  string: regex(/"(?:[^"\\\n]|\\.)*"/).label("string"),
  list: (item) => separated(item, ","),
}).skipping(choice(/\s+/, /\/\/.*/));

const gap = repeat(choice(" ", "\n", seq("//", repeat(seq(not("\n"), /./s)))));
const lexeme = (parser) => terminated(parser, gap);
const digits = repeat(/\d/, { min: 1 });
const bare = (text) => seq(text, not(/[a-z]/));
const writtenOut = seq(
  gap,
  language({
    mark: lexeme,
    word: (text) => lexeme(bare(text)),
    name: lexeme(seq(not(choice(...RESERVED.map(bare))), /[a-z]/, repeat(/[a-z]/))),
    number: lexeme(seq(digits, optional(seq(".", digits)))),
    string: lexeme(seq('"', repeat(choice(/[^"\\\n]/, seq("\\", /./))), '"')),
    list: (item) => optional(seq(item, repeat(seq(lexeme(","), item)))),
  }),
);

const SAMPLES = [
  `// The sum of a list.
function total(items, start) {
  let sum = start;
  let index = 0;
  while (index < items.length) {
    sum = sum + items.at(index) * 1.5;
    index = index + 1;
  }
  return sum;
}
print("total", total([1, 2, 3], 0));
`,
  `let names = ["wool", "silk", "flax"];
function greet(name) {
  if (name == "wool") {
    return join("warm ", name); // the usual
  } else {
    log.write("unknown", name, (1 + 2) * 3);
  }
  return name;
}
names.each(greet);
`,
];

test.each(["typical", "random"] as const)(
  "white space written out scores within five points of .skipping, on %s damage",
  (damage) => {
    const [theirs, ours] = [idiomatic, writtenOut].map((parser) => {
      const options = { samples: SAMPLES, damage, count: 400, strategies: [["repair", "skip"]], print: false } as const;
      return compareRecovery(parser, options).scores[0];
    });
    for (const rate of ["exact", "first", "offered"]) expect(ours[rate], rate).toBeGreaterThan(theirs[rate] - 0.05);
    expect(ours.wrongSafe).toBeLessThan(theirs.wrongSafe + 0.05);
    expect(theirs.exact).toBeGreaterThan(0.8);
  },
);
