import { applyFixes, type Diagnostic, Source } from "@darn/errors";
import { formats, fromJson, render, toLsp } from "@darn/render";
import fc from "fast-check";
import stringWidth from "string-width";
import { expect, test } from "vitest";
import { forEachGrapheme } from "../src/text/graphemes.js";
import { edit, error, fix, label, snippet, withoutEscapes } from "./support.js";

const RUNS = { seed: 4, numRuns: 300 };

const VISIBLE = ["a", "bc", "(", "0", "名", "é", "e\u0301", "😀", "👩‍🚀", "🇳🇿", "한", "कि"];
const AWKWARD = [" ", "    ", "\t", "\n", "\n", "\r\n", "\r", "\x1b", "\0", "\u202e", "\u200d", "\ud800", "\u0301"];

const listOf = (units: string[]) => fc.array(fc.constantFrom(...units), { maxLength: 150, size: "max" });
const text = fc.oneof(listOf([...VISIBLE, ...AWKWARD]), listOf([...VISIBLE, "\t"])).map((units) => units.join(""));
const offset = fc.integer({ min: -3, max: 250 });
const span = fc.tuple(offset, fc.oneof(fc.nat(4), offset)).map(([start, length]) => ({ start, end: start + length }));
const words = fc.array(fc.constantFrom(" a", " word", " 名前", "\nnext", ` ${"long".repeat(12)}`), { maxLength: 8 });

const options = fc.record({
  width: fc.integer({ min: 20, max: 120 }),
  charset: fc.constantFrom("unicode", "ascii"),
  tabWidth: fc.integer({ min: 1, max: 8 }),
  contextLines: fc.nat(2),
});

/** Each message begins with a letter of its own, which no source has. */
const diagnostic = fc
  .record({
    labels: fc.array(fc.record({ span, primary: fc.boolean(), words }), { maxLength: 12 }),
    edits: fc.array(fc.record({ span, text: fc.constantFrom("", "x", "\n}", "名\t") }), { maxLength: 4 }),
    snippets: fc.array(fc.record({ span }), { maxLength: 2 }),
    words,
  })
  .map(({ labels, edits, snippets, words }) => {
    const letters: string[] = [];
    const say = (rest: string[]) => {
      letters.push(String.fromCharCode(0x410 + letters.length));
      return letters.at(-1) + rest.join("");
    };
    const own = () => labels.map(({ span, primary, words }) => ({ span, primary, message: say(words) }));
    const value: Diagnostic = error({
      message: say(words),
      labels: own(),
      notes: [say(words)],
      footers: [{ severity: "warning", message: say(words) }],
      snippets,
      origins: [{ source: "<input>", line: 3 }],
      fixes: [fix(say(words), ...edits)],
      causes: [error({ message: say(words), labels: own(), help: [say(words)] })],
    });
    return { value, letters };
  });

test("nothing throws, whatever the offsets and options", () => {
  const number = fc.oneof(fc.double(), fc.integer({ min: -2, max: 30 }));
  const wild = fc.record({ width: number, tabWidth: number, contextLines: number, limit: fc.constant(1) });
  fc.assert(
    fc.property(text, diagnostic, number, number, wild, (source, { value }, start, end, options) => {
      const odd = { ...value, labels: [...(value.labels ?? []), label(start, end, "odd")] };
      for (const format of formats) expect(render(odd, source, { ...options, format })).not.toBe("");
      expect(toLsp(odd, source)[0]?.diagnostics).toHaveLength(1);
    }),
    { ...RUNS, numRuns: 60 },
  );
});

test.each(formats.filter((format) => format !== "short" && format !== "json"))(
  "every message appears once in %s",
  (format) => {
    fc.assert(
      fc.property(text, diagnostic, options, (source, { value, letters }, options) => {
        expect(
          render(value, source, { ...options, format })
            .match(/[А-я]/g)
            ?.toSorted(),
        ).toEqual(letters);
      }),
      { ...RUNS, numRuns: format === "pretty" ? RUNS.numRuns : 30 },
    );
  },
);

test("no row is wider than the width, but for a location", () => {
  fc.assert(
    fc.property(text, diagnostic, options, (source, { value }, options) => {
      const rows = render(value, source, options).split("\n");
      expect(rows.filter((row) => !row.includes("<input>") && stringWidth(row) > options.width)).toEqual([]);
    }),
    RUNS,
  );
});

test("coloured output less its escapes is the plain output", () => {
  fc.assert(
    fc.property(text, diagnostic, options, (source, { value }, options) => {
      const linked = { ...value, code: "E1", url: "https://example.com/E1" };
      const colored = render(linked, source, { ...options, color: true, links: true });
      expect(withoutEscapes(colored)).toBe(render(linked, source, options));
    }),
    RUNS,
  );
});

test("carets sit under their span, also in a line that is cut", () => {
  const around = listOf([...VISIBLE, " ", "\t", "\x1b"]).map((units) => units.join(""));
  const target = fc.constantFrom("X", "XYZ", "語", "X🐈");
  fc.assert(
    fc.property(around, target, around, options, (before, target, after, options) => {
      const labels = [label(before.length, before.length + target.length)];
      const [code = "", marks = ""] = snippet(before + target + after, labels, options);
      expect(marks.search(/[━^]/)).toBe(stringWidth(code.slice(0, code.indexOf(target))));
      expect(marks.match(/[━^]/g)).toHaveLength(stringWidth(target));
    }),
    RUNS,
  );
});

test("the lines that a fix shows are those of the fixed text", () => {
  const plain = listOf(["a", "b", "c", "\n"]).map((units) => `${units.join("")}.`);
  const change = fc.tuple(fc.nat(20), fc.nat(6), fc.constantFrom("", "X", "\nX", "X\n", "\n"));
  fc.assert(
    fc.property(plain, fc.array(change, { maxLength: 5 }), (source, changes) => {
      let reached = 0;
      const edits = changes.map(([gap, length, text]) => {
        const start = Math.min(reached + gap, source.length);
        reached = Math.min(start + length, source.length);
        return edit(start, reached, text);
      });
      const diagnostic = error({ fixes: [fix("mend", ...edits)] });
      const [before, after] = [source, applyFixes(source, [diagnostic]).text].map((each) => each.split("\n"));
      const picture = render(diagnostic, source, { charset: "ascii", width: Number.POSITIVE_INFINITY });
      const rows = [...picture.matchAll(/^ *(\d+) ([-+|]) ?(.*)$/gm)];
      for (const [, line, sign, code] of rows) expect(code).toBe((sign === "-" ? before : after)?.[Number(line) - 1]);
      if (before?.join() !== after?.join()) expect(rows).not.toEqual([]);
    }),
    RUNS,
  );
});

test("JSON reads back into the same diagnostics", () => {
  fc.assert(
    fc.property(text, diagnostic, (source, { value }) => {
      const given = [value, error({ message: [source, { text: source, style: "code" }], code: source })];
      expect(fromJson(render(given, new Source(source, { name: "f" }), { format: "json" }))).toEqual(given);
    }),
    RUNS,
  );
});

test("graphemes are those of Intl.Segmenter", () => {
  const units = [...VISIBLE, "\u200d", "\u0301", "🇳", "ᄒ", "ᅡ", "ᆫ", "्", "क", "\u0600", "🏽", "\ufe0f", "\t"];
  fc.assert(
    fc.property(listOf(units), (parts) => {
      const found: string[] = [];
      forEachGrapheme(parts.join(""), (grapheme) => found.push(grapheme));
      expect(found).toEqual(Array.from(new Intl.Segmenter().segment(parts.join("")), ({ segment }) => segment));
    }),
    RUNS,
  );
});
