import {
  aligned,
  block,
  choice,
  delimited,
  identifier,
  lazy,
  type Parser,
  type ParserLike,
  repeat,
  separated,
  seq,
  state,
} from "@darn/combinators";

/** A grammar that is easy to make slow, and a text for it whose length grows with `scale`. */
export interface Shape {
  readonly name: string;
  readonly text: (scale: number) => string;
  /** Throws unless the parse ends as it should. */
  readonly parse: (text: string) => unknown;
}

type Rule = Parser<unknown>;

const name = identifier();

function recursive(body: (rule: Rule) => ParserLike): Rule {
  const rule: Rule = lazy(() => body(rule));
  return rule;
}

const nest = (scale: number): string => `${"(".repeat(200 * scale)}a${")".repeat(200 * scale)}`;
const run = (unit: string, count: number) => (scale: number) => unit.repeat(count * scale);

/** A line is as long as it is deep, so the depth grows with the root of the scale. */
function stairs(scale: number): string {
  const depth = Math.round(50 * Math.sqrt(scale));
  return `${Array.from({ length: depth }, (_, level) => `${" ".repeat(level)}a:\n`).join("")}${" ".repeat(depth)}b`;
}

/** The value is dropped, since the harness cannot hash one that is so deep. */
function valid(title: string, parser: Rule, text: Shape["text"]): Shape {
  return { name: title, text, parse: (input) => parser.parseOrThrow(input) !== undefined };
}

function filtered(second: (term: Parser<number>) => Rule): Rule {
  return recursive((rule) => {
    const term = seq(choice(name, delimited("(", rule, ")")), repeat("!")).map(([, marks]) => marks.length);
    return choice(
      term.filter((marks) => marks > 0),
      second(term),
    );
  });
}

const sum = recursive((rule) => {
  const term = choice(delimited("(", rule, ")"), name);
  return choice(seq(term, "+", rule), term);
});

const scope = state({ depth: 0 });
const opener = (): Rule => scope.update("(", ({ depth }) => ({ depth: depth + 1 }));

const prefix: Rule = lazy(() => choice(variable, call));
const variable = choice(name, seq(prefix, ".", name));
const call = seq(prefix, "(", separated(prefix, ","), ")");

const list = delimited("[", separated(name, ","), "]").skipping(" ");
const BROKEN_LIST = "[a b]";

export const SHAPES: readonly Shape[] = [
  valid("Alternatives that begin alike, nested", sum, nest),
  valid(
    "The same, each with a `.filter`",
    filtered((term) => term.filter((marks) => marks === 0)),
    nest,
  ),
  valid(
    "The same, the first with a `.filter`",
    filtered((term) => term),
    nest,
  ),
  valid(
    "The same, each with an update of state",
    recursive((rule) => choice(seq(opener(), rule, ")", "!"), seq(opener(), rule, ")"), name)),
    nest,
  ),
  valid(
    "The same, each with a `block`",
    block(
      recursive((rule) => choice(seq(name, ":", block(rule), aligned("else")), seq(name, ":", block(rule)), name)),
    ).skipping(/ +/),
    stairs,
  ),
  valid(
    "A `block` tried at each item of a line",
    repeat(choice(seq(name, block(name)), name)).skipping(" "),
    run("a ", 20_000),
  ),
  valid(
    "A `block` that opens at each item of a line",
    repeat(seq("-", block(name, { midLine: true }))).skipping(" "),
    run("- a ", 10_000),
  ),
  valid(
    "Openers that never close and may be text, nested",
    recursive((rule) => repeat(choice(delimited("[", rule, "]"), /[^[\]]+/, "["))),
    run("[ab ", 500),
  ),
  valid(
    "The same, with a pattern for the body",
    repeat(choice(delimited("[", /[^\]]*/, "]"), /[^[]+/, "[")),
    run("[ab ", 10_000),
  ),
  valid("A left-recursive chain", call, (scale) => `a${".b(c)".repeat(10_000 * scale)}`),
  {
    name: "A broken `range` at the end of the text",
    text: (scale) => "some prose\n".repeat(100_000 * scale) + BROKEN_LIST,
    parse(text) {
      const { status } = list.parse(text, { range: { start: text.length - BROKEN_LIST.length, end: text.length } });
      if (status !== "recovered") throw new Error(`The range is ${status}`);
      return status;
    },
  },
];
