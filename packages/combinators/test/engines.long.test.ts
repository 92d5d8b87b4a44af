import { choice, GrammarError, keyword, text as literal, regex, repeat, separated, seq } from "@darn/combinators";
import { isError, report, Source } from "@darn/errors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { generatesCode, leapsIn, takenByCompiler } from "./support/compiled.js";
import { grammarOf, namesIn, recipes, textsOf } from "./support/random-grammar.js";

/** For a longer search: `FUZZ_SEED=2 FUZZ_SCALE=4 npx vitest run engines`. */
const seed = Number(process.env.FUZZ_SEED ?? 1);
const scale = Number(process.env.FUZZ_SCALE ?? 1);
const runs = (count) => ({ seed, numRuns: count * scale });

/** The result, or the message of the `GrammarError` that a random grammar often deserves. */
function outcomeOf(parse) {
  try {
    return parse();
  } catch (error) {
    if (error instanceof GrammarError) return { status: "faulty", message: error.message };
    throw error;
  }
}

const cases = (check) =>
  fc.property(recipes, fc.boolean(), fc.nat(), (recipe, skipping, textSeed) => {
    const parser = grammarOf(recipe, skipping);
    for (const text of textsOf(recipe, skipping, textSeed)) {
      try {
        check(parser, text, recipe);
      } catch (cause) {
        throw new Error(`On ${JSON.stringify(text)}`, { cause });
      }
    }
  });

/** A failed `commit` on an abandoned path, or a finding inside a filter, also sends a valid text to the machine. */
const MAY_GIVE_UP = [
  "commit",
  "validate",
  "warn",
  "operators",
  "overlappingOperators",
  "integer",
  "float",
  "based",
  "separatedFloat",
];

test("the engines agree on status, value, spans and state, and valid text is taken by compiled code", () => {
  let valid = 0;
  let compiled = 0;
  const agree = (parser, text, recipe) => {
    const expected = outcomeOf(() => parser.parse(text, { recovery: "none", engine: "machine" }));
    expect(outcomeOf(() => parser.parse(text, { recovery: "none" }))).toEqual(expected);
    if (expected.status !== "ok") return;
    valid++;
    if (takenByCompiler(parser, text)) compiled++;
    else if (generatesCode) expect(MAY_GIVE_UP.some((name) => namesIn(recipe).includes(name))).toBe(true);
  };
  fc.assert(cases(agree), runs(1200));
  expect(valid).toBeGreaterThan(2500);
  if (generatesCode) expect(compiled / valid).toBeGreaterThan(0.98);
});

test("the engines agree on a text that is long enough for compiled code to read it from a copy", () => {
  const padding = "\u6bdb".repeat(300);
  const padded = new WeakMap();
  const agree = (parser, text) => {
    if (!padded.has(parser)) padded.set(parser, seq(padding, parser));
    const run = (engine) => outcomeOf(() => padded.get(parser).parse(padding + text, { recovery: "none", engine }));
    expect(run("auto")).toEqual(run("machine"));
  };
  fc.assert(cases(agree), runs(400));
});

test("the engines agree on a long list with a broken item, of which the machine leaps most", () => {
  let leapt = 0;
  const agree = (recipe, skipping, textSeed, isSeparated) => {
    // Such trivia can take the separator, and then each item reads to the end of the text.
    if (namesIn(recipe).includes("anyTrivia")) return;
    const item = grammarOf(recipe, skipping);
    const parser = isSeparated ? separated(item, "\u00a7", { trailing: true }) : repeat(seq(item, "\u00a7"));
    const texts = textsOf(recipe, skipping, textSeed).map((text) => `${text}\u00a7`);
    const valid = texts
      .filter((text) => outcomeOf(() => parser.parse(text, { recovery: "none" })).status === "ok")
      .join("");
    if (valid === "") return;
    const half = valid.repeat(Math.ceil(7_000 / valid.length));
    const text = half + texts[1] + half + texts[3] + valid;
    const expected = outcomeOf(() => parser.parse(text, { engine: "machine" }));
    expect(outcomeOf(() => parser.parse(text))).toEqual(expected);
    if (expected.status === "recovered" && leapsIn(parser, text)) leapt++;
  };
  fc.assert(fc.property(recipes, fc.boolean(), fc.nat(), fc.boolean(), agree), { ...runs(120), endOnFailure: true });
  if (generatesCode) expect(leapt).toBeGreaterThan(30);
}, 600_000);

test("the engines agree on a prefix of a range of a named source, near the depth limit", () => {
  const agree = (parser, text) => {
    const source = new Source(`a ${text} b`, { name: "input" });
    const options = { recovery: "none", range: { start: 2, end: 2 + text.length }, maxDepth: text.length % 5 };
    const run = (engine) => outcomeOf(() => parser.parsePrefix(source, { ...options, engine }));
    expect(run("auto")).toEqual(run("machine"));
  };
  fc.assert(cases(agree), runs(500));
});

test.each([["declared"], ["repair"], ["skip"], [["declared", "repair", "skip"]]])(
  "recovery by %s leaves valid text alone, and reports an error in any other",
  (recovery) => {
    const recovers = (parser, text) => {
      const plain = outcomeOf(() => parser.parse(text, { recovery: "none", engine: "machine" }));
      const result = outcomeOf(() => parser.parse(text, { recovery, engine: "machine" }));
      if (plain.status === "ok") expect(result).toEqual(plain);
      else if (result.status !== "faulty") {
        expect(result.status).not.toBe("ok");
        expect(report(result.errors).some(isError)).toBe(true);
      }
    };
    fc.assert(cases(recovers), runs(250));
  },
);

const { pattern } = fc.letrec((tie) => ({
  atom: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      "a",
      "b",
      "k",
      "é",
      "😀",
      ".",
      "\\w",
      "\\s",
      "\\S",
      "[ab]",
      "[^a]",
      "\\x61",
      "[a-cx1 _]",
      "[^\\n\\x61]",
      "[^é]",
      "[^\\s]",
      "\\W",
      "[j-l]",
      "[^k]",
      "[a\\xe9]",
      "[a-\\u212a]",
    ),
    tie("pattern").map((inner) => `(?:${inner})`),
  ),
  term: fc.tuple(tie("atom"), fc.constantFrom("", "", "", "*", "+", "?", "{2}", "{0,2}", "{0}", "+?", "\\b")),
  pattern: fc
    .array(fc.array(tie("term"), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
    .map((alternatives) => alternatives.map((terms) => terms.flat().join("")).join("|")),
}));

test("a compiled regular expression matches what the RegExp matches", () => {
  const texts = fc.array(fc.string({ unit: fc.constantFrom(..."aaabbAk \né😀\u212a"), maxLength: 6 }), {
    minLength: 12,
  });
  const matchesAlike = (source, flags, inputs) => {
    const parser = regex(new RegExp(source, flags));
    for (const text of inputs) {
      const expected = new RegExp(source, `${flags}y`).exec(text)?.[0];
      expect(parser.parsePrefix(text, { recovery: "none" }).value).toBe(expected);
      if (generatesCode) expect(takenByCompiler(parser, text)).toBe(expected === text);
    }
  };
  fc.assert(fc.property(pattern, fc.constantFrom("", "", "i", "u", "iu", "s"), texts, matchesAlike), runs(600));
});

test("the engines skip the same trivia, however its alternatives overlap", () => {
  const alternatives = fc.constantFrom(
    ...[" ", "\n", " a", "\n#", "\u00a0a", keyword(" "), literal("k", { ignoreCase: true }), seq(" ", "#")],
    ...[/ +/, /[ \n]*/, /\s+/, /\s/, / ?/, / {2,}/, / *?/, / +?/, /( )+/, /\s+/u, /[^a#]+/, /#.*/, / +(?=a)/, /k+/i],
  );
  const inputs = fc.array(fc.string({ unit: fc.constantFrom(..."   \n#aK\u00a0\u212a"), maxLength: 8 }), {
    minLength: 20,
  });
  const skipsAlike = (trivia, texts) => {
    const parser = repeat(regex(/./s).map((_, span) => span.start)).skipping(choice(...trivia));
    for (const input of texts) {
      expect(parser.parse(input)).toEqual(parser.parse(input, { engine: "machine" }));
      expect(takenByCompiler(parser, input)).toBe(generatesCode);
    }
  };
  fc.assert(fc.property(fc.array(alternatives, { minLength: 1, maxLength: 3 }), inputs, skipsAlike), runs(500));
});
