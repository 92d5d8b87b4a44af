import { tokenize } from "@darn/combinators";
import { applyFixes, report } from "@darn/errors";
import { json } from "@darn/json";
import { languages, samplesOf } from "@darn/languages";
import { describe, expect, test } from "vitest";
import { Damager } from "../../../packages/combinators/src/testing/damage.js";
import { AS_PEOPLE_DO, AT_RANDOM } from "../../../packages/combinators/src/testing/wounds.js";

const DOCUMENT = {
  name: 'a 27" monitor, "as new"',
  folder: "C:\\temp\\new",
  version: "1.2.3",
  zip: "02139",
  sizes: [1.25, 30, -0.5, 1e21, 1200],
  seller: { name: "O'Neil", since: "2024-10-18", notes: ["first,\tsecond", "see [1]", ""] },
};

/** A character comes into a number or a string, or one of its marks goes. */
const INSIDE = [
  ({ text, random }) => {
    const at = random.below(text.length + 1);
    return /^["'\d]/.test(text) ? text.slice(0, at) + random.pick([..."\"'\\.\t”"]) + text.slice(at) : undefined;
  },
  ({ text }) => (/^"[\d.-]+"$/.test(text) ? text.slice(1, -1) : undefined),
];

const CASES = [
  ["JSON", json, [JSON.stringify(DOCUMENT, null, 2), JSON.stringify(DOCUMENT)]],
  ...["lua", "python", "template"].map((name) => [name, languages[name], samplesOf(`unseen/${name}`)]),
  ["settings", languages.settings, samplesOf("settings")],
];

describe.each(CASES)("in %s", (_, parser, samples) => {
  const cases = [AS_PEOPLE_DO, AT_RANDOM, INSIDE]
    .flatMap((harms) => new Damager(parser, samples, harms, 11).cases(harms === AT_RANDOM ? 40 : 100, 1))
    .map((given) => ({ ...given, diagnostics: report(parser.parse(given.text).errors) }));
  const tokensOf = (text, labels) => tokenize(parser, text).filter(({ label }) => labels.includes(label));
  // What a string says is what is left without its quotes and escapes.
  const meaningOf = ({ label, text }) =>
    label === "number" ? Number(text) : text.replace(/^\w*["'“]+|["'”]+$/g, "").replace(/\\t/g, "\t");
  const literalsOf = (text) => tokensOf(text, ["number", "string", "key"]).map(meaningOf);
  const bare = (text) => text.replace(/\\t/g, "\t");

  test("safe fixes never alter a number, or the text of a string", () => {
    let checked = 0;
    for (const { text, fixed, diagnostics } of cases) {
      const safely = applyFixes(text, diagnostics).text;
      if (safely === text) continue;
      checked++;
      const [meant, now] = [literalsOf(fixed), literalsOf(safely)];
      const isAsWritten = (literal) =>
        typeof literal === "number"
          ? text.match(/-?[\d.]*\d(?:e\+?\d+)?/g).some((written) => Math.abs(Number(written)) === Math.abs(literal))
          : bare(text).includes(literal);
      expect(
        now.filter((literal) => !meant.includes(literal) && !isAsWritten(literal)),
        text,
      ).toEqual([]);
      // Nor is one lost, cut or run into another.
      const digitsOf = (some) => some.match(/\d+(?:\.\d+)*/g).map((digits) => digits.replace(/^0\.|\.0$/, ""));
      expect(digitsOf(safely), text).toEqual(digitsOf(text));
      const intact = tokensOf(fixed, ["string"]).filter((token) => text.includes(token.text));
      expect(
        intact.filter((token) => !safely.includes(token.text)),
        text,
      ).toEqual([]);
    }
    expect(checked).toBeGreaterThan(20);
  });

  test("no fix lands in a comment", () => {
    const commented = (text) =>
      text.includes("<") && parser === languages.template
        ? text
        : text.replace(/(?<=[\w,)\]}:]) *$/gm, parser === languages.lua ? " -- a note" : " # a note");
    const texts = parser === json ? [] : samples.map(commented).filter((text) => parser.parse(text).status === "ok");
    for (const { text } of texts.length > 0 ? new Damager(parser, texts, AS_PEOPLE_DO, 5).cases(80, 1) : []) {
      const comments = Array.from(text.matchAll(/(?:--|#) a note/g), ({ 0: { length }, index }) => [
        index,
        index + length,
      ]);
      const steps = parser.parse(text).errors.flatMap((node) => node.steps ?? []);
      const inside = steps.filter(
        ({ edit, within }) =>
          edit &&
          !within &&
          comments.some(
            ([start, end]) =>
              edit.span.end > start && edit.span.start <= end && !/^\r?\n/.test(edit.text) && edit.text !== "",
          ),
      );
      expect(inside, text).toEqual([]);
    }
  });
});
