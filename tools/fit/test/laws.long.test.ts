/** The laws of docs/recovery.md, on seeded damage to every grammar of the project. */
import { learn, syntaxTree, tokenize } from "@darn/combinators";
import { plainText, primaryLabel, report } from "@darn/errors";
import { describe, expect, test } from "vitest";
import { DROPPING_SHARE } from "../../../packages/combinators/src/recovery/budget.js";
import { Damager } from "../../../packages/combinators/src/testing/damage.js";
import { AS_PEOPLE_DO, AT_RANDOM } from "../../../packages/combinators/src/testing/wounds.js";
import { isValid, LANGUAGES } from "../src/languages.js";
import { neighbouringSlips, prefixesOf } from "../src/made-texts.js";
import { applied, lineAt, lineOf, offersOf, squeezed } from "./support.js";

/** For a longer search: `FUZZ_SEED=2 FUZZ_SCALE=5 npx vitest run laws`. */
const seed = Number(process.env.FUZZ_SEED ?? 7);
const scale = Number(process.env.FUZZ_SCALE ?? 1);

const wordsOf = (text) => text.match(/[\p{L}\p{N}]+/gu) ?? [];
const countOf = (words, word) => words.filter((other) => other === word).length;
const lostWords = (before, after) =>
  wordsOf(before).filter((word) => countOf(wordsOf(after), word) < countOf(wordsOf(before), word));

describe.each(Object.entries(LANGUAGES))("in %s", (_, { parser, samples }) => {
  const parsed = (text, options) => {
    const { errors } = parser.parse(text, options);
    const diagnostics = report(errors).filter(({ severity }) => severity === "error");
    return { text, errors, diagnostics, offers: offersOf(text, diagnostics) };
  };
  const damaged = (harms, count, mistakes) =>
    new Damager(parser, samples, harms, seed)
      .cases(count * scale, mistakes)
      .map((given) => ({ ...given, ...parsed(given.text) }));
  const typical = damaged(AS_PEOPLE_DO, 40, 1);
  const once = [...typical, ...damaged(AT_RANDOM, 15, 1)];
  const all = [...once, ...damaged(AS_PEOPLE_DO, 10, 3)];
  /** The texts of the cases in which something is amiss. */
  const breaches = (cases, isAmiss) => cases.filter(isAmiss).map(({ text }) => text);

  test("1: a text that only stops short has one error, at its end, and keeps what was typed", () => {
    const prefixes = prefixesOf(parser, samples, 40 * scale, seed).map((text) => parsed(text));
    const isAmiss = ({ text, diagnostics, offers }) =>
      diagnostics.length !== 1 ||
      lineOf(text, diagnostics[0]) < lineAt(text, text.trimEnd().length) ||
      offers.some((offer) => lostWords(text, offer.text).length > 0) ||
      /[)\]}"']/.test(applied(text, diagnostics, "safe").slice(text.length)) ||
      syntaxTree(parser, text).span.end !== text.length;
    expect(prefixes.length).toBeGreaterThan(2);
    expect(breaches(prefixes, isAmiss)).toEqual([]);
  });

  test("2: no fix and no message cuts a word, a number or an operator in two", () => {
    const isAmiss = ({ text, fixed, offers, diagnostics }) => {
      // The tokens that the damage left alone, but for strings and free text, which have places inside.
      const intact = tokenize(parser, fixed).flatMap((token) => {
        const at = [token.span.start, token.span.start + text.length - fixed.length];
        const isPlain = /^(?:[\w.]+|[^\w\s"'()[\]{}]+)$/.test(token.text) && token.label !== "text";
        const isIntact = [
          fixed.slice(0, token.span.end + 1) === text.slice(0, token.span.end + 1),
          fixed.slice(token.span.start - 1) === text.slice(at[1] - 1),
        ];
        return at.filter((_, side) => isPlain && isIntact[side]).map((start) => [start, start + token.text.length]);
      });
      const spans = [...offers.flatMap(({ edits }) => edits), ...diagnostics.map(primaryLabel)].map(({ span }) => span);
      return spans.some((span) =>
        intact.some(([from, to]) => [span.start, span.end].some((at) => from < at && at < to)),
      );
    };
    expect(breaches(once, isAmiss)).toEqual([]);
  });

  test("3: a word is dropped only if it is doubled, or by the one repair that is clearly the likeliest", () => {
    const isDoubled = (text, { start, end }) => {
      const own = text.slice(start, end);
      return text.slice(0, start).trimEnd().endsWith(own) || text.slice(end).trimStart().startsWith(own);
    };
    const drops = (text, { slip, span, removed, inserted }) =>
      removed && !inserted && slip === "extra-token" && wordsOf(removed.text).length > 0 && !isDoubled(text, span);
    const isAmiss = ({ text, errors }) =>
      errors.some(({ steps = [], confidence, alternatives = [] }) =>
        [{ steps, confidence }, ...alternatives].some(
          (repair) => repair.steps.some((step) => step.edit && drops(text, step)) && repair.confidence < DROPPING_SHARE,
        ),
      );
    expect(breaches(all, isAmiss)).toEqual([]);
  });

  test("4: a safe fix gives the text that was meant, and is the only fix", () => {
    const isAmiss = ({ text, fixed, diagnostics, offers }) => {
      const safely = applied(text, diagnostics, "safe");
      const isMeant = () => isValid(parser, safely) && squeezed(safely).toLowerCase() === squeezed(fixed).toLowerCase();
      const hasRival = offers.some(({ rank, diagnostic }) => rank > 0 && diagnostic.fixes[0].applicability === "safe");
      return hasRival || (safely !== text && !isMeant());
    };
    // Where a name or a value was lost, no text tells of it.
    expect(
      breaches(
        typical.filter((given) => "value" in given),
        isAmiss,
      ),
    ).toEqual([]);
  });

  test("4: no safe fix leaves the text further from valid, alone or with any others", () => {
    const isAmiss = ({ text, diagnostics }) => {
      const safe = diagnostics.filter(({ fixes }) => fixes?.[0].applicability === "safe");
      return Array.from({ length: 2 ** safe.length - 1 }, (_, bits) => safe.filter((_, at) => (bits + 1) & (1 << at)))
        .map((some) => parsed(applied(text, some)))
        .some((after) => after.diagnostics.length >= diagnostics.length);
    };
    expect(breaches(all, isAmiss)).toEqual([]);
  });

  test("5: the default strategies together never do worse than repair alone", () => {
    const isAmiss = ({ text, fixed, diagnostics }) => {
      const alone = parsed(text, { recovery: "repair" }).diagnostics;
      const restores = (some) => squeezed(applied(text, some)) === squeezed(fixed);
      return restores(alone) && !restores(diagnostics);
    };
    expect(breaches(all, isAmiss)).toEqual([]);
  });

  const hasSyntaxError = (text) =>
    parsed(text, { recovery: "none" }).diagnostics.some(({ code }) => code?.startsWith("syntax/"));

  test("6: every fix that is offered removes its mistake, and has a title of its own", () => {
    const isAmiss = ({ diagnostics, offers }) => {
      const titles = offers.map(({ title }) => title.replace(/^(?:or )?(?:perhaps )?/, ""));
      const whole = offers.filter(({ applicability }) => applicability !== "placeholder");
      return (
        diagnostics.length === 1 &&
        (new Set(titles).size < titles.length || whole.some(({ text }) => hasSyntaxError(text)))
      );
    };
    expect(once.flatMap(({ offers }) => offers).length).toBeGreaterThan(20);
    expect(breaches(once, isAmiss)).toEqual([]);
  });

  test("7: a slip that is stated is marked where its fix is, and what is called trailing is last", () => {
    const isAmiss = ({ text, offers }) =>
      offers.some(({ rank, title, edits, diagnostic }) => {
        const { span } = primaryLabel(diagnostic);
        const between = ({ span: { start, end } }) => text.slice(Math.min(span.end, end), Math.max(span.start, start));
        const isApart = edits.every((edit) => wordsOf(between(edit).replace(/(?:#|--|\/\/).*/g, "")).length > 1);
        const next = text.slice(span.end).trimStart();
        const isFalse = plainText(diagnostic.message).startsWith("trailing") && /^["'\d([{]/.test(next);
        return rank === 0 && ((!title.startsWith("perhaps") && isApart) || isFalse);
      });
    expect(breaches(all, isAmiss)).toEqual([]);
  });

  test("8: valid text is never touched, with statistics or without", () => {
    const statistics = learn(parser, samples);
    for (const sample of samples) {
      const plain = parser.parse(sample, { recovery: "none" });
      expect(parser.parse(sample, { statistics, engine: "machine" })).toEqual(plain);
    }
  });

  test("8: the same text gives the same result, whatever was parsed between", () => {
    for (const { text, errors } of all.slice(-20).reverse()) expect(parser.parse(text).errors).toEqual(errors);
  });

  test("8: no fix edits outside `range`", () => {
    const edges = ["", ") ", ", ", '"'].flatMap((junk) => [junk + samples[0].trim(), samples[0].trim() + junk]);
    for (const text of [...edges, ...once.slice(0, 10).map((given) => given.text.trim())]) {
      for (const margin of ["see   ", "see\n  \n"]) {
        const range = { start: margin.length, end: margin.length + text.length };
        const edits = parsed(`${margin}${text}  \n]`, { range }).offers.flatMap((fix) => fix.edits);
        expect(edits.filter(({ span }) => span.start < range.start || span.end > range.end)).toEqual([]);
      }
    }
  });
});

// This law rests on the score, so it is counted over all the grammars together.
test("5: slips on neighbouring lines are mended as each is alone, nine times in ten or more", () => {
  const restored = Object.values(LANGUAGES).flatMap(({ parser, samples }) => {
    const restores = (text, fixed) =>
      squeezed(applied(text, report(parser.parse(text).errors), "maybe")) === squeezed(fixed);
    return neighbouringSlips(parser, samples, 40 * scale, seed)
      .filter(({ alone, fixed }) => alone.every((text) => restores(text, fixed)))
      .map(({ text, fixed }) => restores(text, fixed));
  });
  expect(restored.length).toBeGreaterThan(200);
  expect(restored.filter(Boolean).length / restored.length).toBeGreaterThanOrEqual(0.9);
}, 300_000);
