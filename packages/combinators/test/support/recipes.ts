import * as darn from "@darn/combinators";

/** A grammar as plain data, which fast-check can shrink and print: the name of a leaf, or a combinator and its parts. */
export type Recipe = string | [string, ...Recipe[]];

const count = darn.state(0);
const words = darn.keywords(["if"], { pattern: /[a-z][a-z+]*/ });
const describe = (value) => JSON.stringify(value) ?? "";
const withSpan = (value, span) => ({ value, span });

/** Each leaf, then texts that it matches. */
export const LEAVES = {
  a: ["a", "a"],
  b: ["b", "b"],
  ab: ["ab", "ab"],
  comma: [",", ","],
  accent: ["é", "é"],
  nothing: ["", ""],
  long: ["abababababababab", "abababababababab"],
  keyword: [darn.keyword("if"), "if "],
  caseless: [darn.keyword("ask", { ignoreCase: true }), "ASK ", "aSk "],
  digits: [darn.regex(/\d+/).map(Number), "1", "20"],
  letters: [/[a-b]*/, "", "ba"],
  backtracking: [/a*ab|b/, "aab", "b"],
  anchored: [/\w+\b(?!,)/, "ab "],
  unicode: [/\p{L}\p{So}?/u, "é😀", "a"],
  end: [darn.end, ""],
  emptySeq: [darn.seq(), ""],
  emptyChoice: [darn.choice(), ""],
  identifier: [darn.identifier({ reserved: ["if"] }), "ab ", "é "],
  integer: [darn.integer({ signed: true }), "-1", "7"],
  float: [darn.float(), "1.5", "2e3"],
  quoted: [darn.quoted(), '"a"', '"\\n\\u{e9} "'],
  fenced: [darn.quoted({ quote: /\[a*\[/, close: (open) => open.replaceAll("[", "]") }), "[[]a]]", "[a[]]\\n]a]"],
  raw: [darn.quoted({ prefix: /b?/, quote: '""', escapes: "none", multiline: true }), 'b""\\"\n""', '""""'],
  ownEscapes: [darn.quoted({ close: /"(?!")/, escapes: darn.regex(/\d+/), forbidden: /[,]/ }), '"\\12""', '"a"'],
  based: [darn.integer({ base: 12, prefix: "1~", separator: ",", signed: true }), "1~ab,1", "-1~b"],
  separatedFloat: [darn.float({ separator: "," }), "1,1.5", "2e1,0"],
  declared: [words.if, "if ", "if"],
  undeclared: [darn.identifier({ reserved: words }), "if+a ", "ab "],
  charIn: [darn.charIn("a,"), "a", ","],
  charNotIn: [darn.charIn("a,", { negated: true }), "b", "😀"],
  comment: [darn.blockComment("{", "}", { nested: true }), "{}", "{a{b}}"],
  count: [count.value, ""],
};

const TRIVIA = darn.choice(/\s+/, darn.lineComment("#"), darn.blockComment("{", "}"), darn.mistake("~", "a tilde"));

/** White space that a grammar writes out. */
export const GAP = darn.repeat(darn.choice(/[ \n]/, darn.seq("#", /[^\n]*/))).map(withSpan);

const inTurn = (...parts) => parts.map((part) => part()).join("");
const times = (limit, part, below, separator = () => "") =>
  Array.from({ length: below(limit + 1) }, (_, index) => (index > 0 ? separator() : "") + part()).join("");

/**
 * Each combinator: how to build it, and how to write a text that it is likely to match, from a writer for each part
 * and `below`. The length of `build` is its number of parts. Without `write`, the parts are written in turn.
 */
export const COMBINATORS = {
  seq: { build: (a, b) => darn.seq(a, b) },
  seq3: { build: (a, b, c) => darn.seq(a, b, c) },
  record: { build: (a, b, c) => darn.record({ a }, b, { ["__proto__"]: c }) },
  node: { build: (a, b) => darn.node("pair", { a }, b) },
  preceded: { build: (a, b) => darn.preceded(a, b) },
  terminated: { build: (a, b) => darn.terminated(a, b) },
  delimited: { build: (a) => darn.delimited("(", a, ")"), write: (a) => `(${a()})` },
  tagged: {
    build: (a) => darn.tagged(/[ab]/, (opening, closing) => darn.seq("(", opening, a, ")", closing)),
    write: (a, below) => `(a${a()})${"aab"[below(3)]}`,
  },
  choice: { build: (a, b) => darn.choice(a, b), write: (a, b, below) => [a, b][below(2)]() },
  choice3: { build: (a, b, c) => darn.choice(a, b, c), write: (a, b, c, below) => [a, b, c][below(3)]() },
  sharedStart: {
    build: (a, b) => darn.choice(darn.seq(a, b, "!"), darn.seq(a, b), a),
    write: (a, b, below) => a() + times(1, b, below),
  },
  sharedStartInside: {
    build: (a, b) =>
      darn.choice(
        darn.node("first", { a, b }, "!").context("first"),
        darn.seq(darn.seq(a, ","), b).map(withSpan),
        a.map(withSpan),
        b,
      ),
    write: (a, b, below) => a() + [`${b()}!`, `,${b()}`, ""][below(3)],
  },
  taggedNode: { build: (a, b) => darn.node({ type: 1 }, { a, "b c": b }) },
  overlappingOperators: {
    build: (a, b) =>
      darn.operators(a, ({ prefix, postfix, left, right }) => {
        const all = (...parts) => parts;
        return [
          left("!+", all),
          [postfix("!", all), postfix(darn.delimited("(", b, ")"), all)],
          right("+", all),
          prefix("-", all),
          postfix("^", all),
        ];
      }),
    write: (a, b, below) => a() + times(3, () => [`!+${a()}`, "!", `(${b()})`, `+-${a()}`, "^"][below(5)], below),
  },
  optional: { build: (a) => darn.optional(a, -0), write: (a, below) => times(1, a, below) },
  repeat: { build: (a) => darn.repeat(a), write: (a, below) => times(6, a, below) },
  bounded: { build: (a) => darn.repeat(a, { min: 1, max: 2 }), write: (a, below) => times(2, a, below) },
  never: { build: (a) => darn.repeat(a, { max: 0 }), write: () => "" },
  separated: { build: (a, b) => darn.separated(a, b), write: (a, b, below) => times(5, a, below, b) },
  trailing: {
    build: (a, b) => darn.separated(a, b, { trailing: true, min: 1 }),
    write: (a, b, below) => times(3, a, below, b) + times(1, b, below),
  },
  boundedTrailing: {
    build: (a, b) => darn.separated(a, b, { trailing: true, max: 2 }),
    write: (a, b, below) => times(2, a, below, b) + times(1, b, below),
  },
  boundedSeparated: {
    build: (a, b) => darn.separated(a, b, { min: 2, max: 3 }),
    write: (a, b, below) => times(3, a, below, b),
  },
  lookahead: { build: (a) => darn.seq(darn.lookahead(a), a) },
  not: { build: (a, b) => darn.preceded(darn.not(a), b), write: (_, b) => b() },
  token: { build: (a) => darn.token(a) },
  commit: { build: (a) => darn.commit(a) },
  lazy: { build: (a) => darn.lazy(() => a) },
  memo: { build: (a) => a.memo() },
  map: { build: (a) => a.map((value) => [value]) },
  span: { build: (a) => a.map(withSpan) },
  restSpan: { build: (a) => a.map((...all) => all) },
  to: { build: (a) => a.to("constant") },
  matchedText: { build: (a) => a.matchedText() },
  filter: { build: (a) => a.filter((value) => describe(value).length % 3 > 0) },
  filterSpan: { build: (a) => a.filter((_, { start, end }) => (start + end) % 4 > 0) },
  validate: { build: (a) => a.validate((_, { end }) => end % 4 === 3 && "refused") },
  warn: { build: (a) => a.validate((_, { end }) => end % 4 === 3 && { severity: "warning", message: "odd" }) },
  chain: {
    build: (a, b, c) => a.chain((value) => (describe(value).length % 2 ? b : c)),
    write: (a, b, c, below) => a() + [b, c][below(2)](),
  },
  chainFresh: { build: (a, b) => a.chain((first) => b.map((second, span) => [first, second, span])) },
  update: { build: (a) => count.update(a, (total) => total + 1) },
  label: { build: (a) => a.label("thing") },
  hide: { build: (a) => a.hide() },
  context: { build: (a) => a.context("place") },
  explain: { build: (a) => a.explain("explained") },
  placeholder: { build: (a) => a.placeholder(null) },
  mistake: {
    build: (a, b) => darn.choice(darn.mistake(a, "a slip"), b),
    write: (a, b, below) => [a, b, b][below(3)](),
  },
  skipUntil: { build: (a) => a.recover(darn.skipUntil(",")) },
  skipAndRetry: { build: (a) => a.recover(darn.skipAndRetry()) },
  skipGroup: { build: (a) => a.recover(darn.skipGroup()) },
  insertMissing: { build: (a) => a.recover(darn.insertMissing()) },
  fallback: { build: (a, b) => a.recover(darn.fallback(b)), write: (a, b, below) => [a, b][below(2)]() },
  spaces: { build: (a) => a.skipping(/ */), write: (a) => ` ${a()} ` },
  comments: { build: (a) => a.skipping(TRIVIA), write: (a) => `{a} ${a()}#b\n` },
  lines: { build: (a) => darn.lines(a), write: (a, below) => times(3, a, below, () => "\n\n".slice(below(2))) },
  lineBreaksIn: {
    build: (a, b) => darn.seq("(", a, ")", b).skipping(/ +/, { lineBreaksIn: ["("] }),
    write: (a, b) => `(\n${a()}\n) ${b()}`,
  },
  gaps: {
    build: (a, b) => darn.seq(a, GAP, darn.seq(",", GAP).matchedText(), b, darn.optional(darn.seq(/ +/, "!"))),
    write: (a, b, below) => `${a()}${[" ", "", " #a\n"][below(3)]},${" ".repeat(below(3))}${b()}`,
  },
  anyTrivia: { build: (a, b) => a.skipping(b), write: (a, b) => inTurn(b, a, b) },
  block: { build: (a) => darn.block(a), write: (a, below) => `\n${times(3, a, below, () => "\n")}` },
  midLine: {
    build: (a) => darn.preceded(",", darn.block(a, { midLine: true })),
    write: (a, below) => `,${times(3, a, below, () => "\n ")}`,
  },
  leftRecursion: {
    build: (a, b) => {
      const rule = darn.lazy(() => darn.choice(darn.seq(rule, ",", b).map(withSpan), darn.seq(rule, "^", rule), a));
      return rule;
    },
    write: (a, b, below) => a() + times(3, () => (below(2) ? `,${b()}` : `^${a()}`), below),
  },
  leftCycle: {
    build: (a, b) => {
      const prefix = darn.lazy(() => darn.choice(call, field, a)).label("prefix");
      const call = darn.record({ prefix }, ",", { b }, "!").map(withSpan).context("call");
      const field = darn.seq(prefix, ",", b).matchedText();
      return call;
    },
    write: (a, b, below) => `${a()}${times(2, () => `,${b()}${"!".slice(below(2))}`, below)},${b()}!`,
  },
  aligned: { build: (a) => darn.aligned(a), write: (a) => `\n${a()}` },
  operators: {
    build: (a) =>
      darn.operators(a, ({ prefix, postfix, left, right, nonAssociative }) => {
        const all = (...parts) => parts;
        return [postfix("!", all), prefix("-", all), right("^", all), left("+", all), nonAssociative("<", all)];
      }),
    write: (a, below) => a() + times(3, () => ["+", "^", "<", "+-", "!+"][below(5)] + a(), below),
  },
};

/** The whole grammar again, in brackets. */
export const RECURSION = "recursion";

/** It yields the value, its span and the final state. */
export function grammarOf(recipe: Recipe, skipping: boolean): darn.Parser<unknown> {
  const build = (part: Recipe) => {
    if (part === RECURSION) return darn.optional(darn.delimited("[", whole, "]"));
    if (typeof part !== "string") return COMBINATORS[part[0]].build(...part.slice(1).map(build));
    const [parser] = LEAVES[part];
    if (typeof parser === "string") return darn.text(parser);
    return parser instanceof RegExp ? darn.regex(parser) : parser;
  };
  const whole = darn.lazy(() => build(recipe));
  return darn.seq((skipping ? whole.skipping(TRIVIA) : whole).map(withSpan), count.value);
}

const NOISE = [...'ab,1()[]{}"\n ~é+', "if", "\n  "];
const MAX_TEXT_LENGTH = 200;

/** Texts for a grammar: some written to match it, and each of those with one small change. */
export function textsOf(recipe: Recipe, skipping: boolean, seed: number): string[] {
  let state = seed >>> 0;
  const below = (bound: number) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return (state >>> 12) % bound;
  };
  let recursions = 0;
  const write = (part: Recipe): string => {
    if (part === RECURSION) return recursions++ < 3 && below(3) > 0 ? `[${write(recipe)}]` : "";
    if (typeof part === "string") {
      const [, ...texts] = LEAVES[part];
      return texts[below(texts.length)] + (skipping && below(3) === 0 ? " " : "");
    }
    const writers = part.slice(1).map((item) => () => write(item));
    const custom = COMBINATORS[part[0]].write;
    return custom ? custom(...writers, below) : inTurn(...writers);
  };
  return Array.from({ length: 4 }).flatMap(() => {
    recursions = 0;
    const text = write(recipe).slice(0, MAX_TEXT_LENGTH);
    const at = below(text.length + 1);
    return [text, text.slice(0, at) + times(1, () => NOISE[below(NOISE.length)], below) + text.slice(at + below(2))];
  });
}

/** The names of the combinators in a recipe. */
export const namesIn = (recipe: Recipe): string[] => [recipe].flat(Infinity) as string[];
