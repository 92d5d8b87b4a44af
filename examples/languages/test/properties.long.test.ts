import { learn } from "@darn/combinators";
import { applyFixes, isError, report } from "@darn/errors";
import { languages, samplesOf } from "@darn/languages";
import { describe, expect, test } from "vitest";
import { Damager } from "../../../packages/combinators/src/testing/damage.js";
import { AS_PEOPLE_DO, AT_RANDOM } from "../../../packages/combinators/src/testing/wounds.js";

describe.each(Object.keys(languages))("repair of %s", (language) => {
  const parser = languages[language];
  const samples = samplesOf(language);
  const diagnose = (text, options) => report(parser.parse(text, options).errors).filter(isError);
  const damaged = (harms, count, mistakes) =>
    new Damager(parser, samples, harms, 7)
      .cases(count, mistakes)
      .map(({ text }) => ({ text, diagnostics: diagnose(text) }));
  const once = [...damaged(AS_PEOPLE_DO, 40, 1), ...damaged(AT_RANDOM, 15, 1)];
  const thrice = damaged(AS_PEOPLE_DO, 15, 3);
  const apply = (text, diagnostics) => applyFixes(text, diagnostics, { applicability: "maybe" }).text;

  test("valid text is never touched, with statistics or without", () => {
    const statistics = learn(parser, samples);
    for (const sample of samples) {
      expect(parser.parse(sample, { statistics, engine: "machine" })).toEqual(
        parser.parse(sample, { recovery: "none" }),
      );
    }
  });

  test("the same text gives the same result, whatever was parsed between", () => {
    for (const { text, diagnostics } of [...thrice, ...once.slice(0, 15)].reverse())
      expect(diagnose(text)).toEqual(diagnostics);
  });

  test("every fix, the alternatives too, removes its mistake", () => {
    const alone = once.filter(({ diagnostics }) => diagnostics.length === 1);
    const mended = alone.flatMap(({ text, diagnostics: [diagnostic] }) =>
      (diagnostic.fixes ?? [])
        .filter(({ applicability }) => applicability !== "placeholder")
        .map((fix) => apply(text, [{ ...diagnostic, fixes: [fix] }])),
    );
    expect(mended.length).toBeGreaterThan(30);
    expect(mended.filter((text) => parser.parse(text, { recovery: "none" }).status !== "ok")).toEqual([]);
  });

  test("no safe fix leaves the text further from valid, alone or with any others", () => {
    let checked = 0;
    for (const { text, diagnostics } of [...once, ...thrice]) {
      const safe = diagnostics.filter(({ fixes }) => fixes?.[0].applicability === "safe");
      const subsets = Array.from({ length: 2 ** safe.length - 1 }, (_, bits) =>
        safe.filter((_, at) => (bits + 1) & (1 << at)),
      );
      for (const some of subsets) expect(diagnose(apply(text, some)).length, text).toBeLessThan(diagnostics.length);
      checked += subsets.length;
    }
    expect(checked).toBeGreaterThan(5);
  });

  test("no fix edits outside `range`", () => {
    const edges = ["", ") ", ", ", '"'].flatMap((junk) => [junk + samples[0].trim(), samples[0].trim() + junk]);
    for (const text of [...edges, ...once.slice(0, 15).map((given) => given.text.trim())]) {
      for (const margin of ["see   ", "see\n  \n"]) {
        const range = { start: margin.length, end: margin.length + text.length };
        const edits = diagnose(`${margin}${text}  \n]`, { range }).flatMap(({ fixes = [] }) =>
          fixes.flatMap((fix) => fix.edits),
        );
        expect(edits.filter(({ span }) => span.start < range.start || span.end > range.end)).toEqual([]);
      }
    }
  });
});
