import { readFileSync } from "node:fs";
import { choice, delimited, integer, lazy, type Parser, quoted, separated } from "@darn/combinators";
import { dump, isIncomplete, plainText, report, Source, walk } from "@darn/errors";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { alternatives, at, context, custom, expected, label, literal, recovery, token } from "./trees.js";

const leaf = expected([literal(","), label("value")], token("x"));
const warning = custom({ severity: "warning", message: "hm" });
const inserted = { slip: "missing-separator", span: at(4, 4), inserted: literal(",") } as const;
const tree = [recovery(inserted, alternatives(context("list", 0, leaf), expected([{ kind: "end" }]))), warning];

describe("walk", () => {
  test("gives each node before its children, with its ancestors from the outermost", () => {
    const paths = [...walk(tree)].map(({ node, ancestors }) => [...ancestors, node].map(({ kind }) => kind).join(" "));
    expect(paths).toEqual([
      "recovery",
      "recovery alternatives",
      "recovery alternatives context",
      "recovery alternatives context expected",
      "recovery alternatives expected",
      "custom",
    ]);
  });

  test("takes an empty tree, and a wide one", () => {
    expect([...walk([])]).toEqual([]);
    expect([...walk([{ kind: "alternatives", children: Array(200_000).fill(leaf) }])]).toHaveLength(200_001);
  });
});

test("dump writes a node a line", () => {
  expect(dump(tree).split("\n")).toEqual([
    'recovery repair: missing-separator +"," 4..4 (safe)',
    "  alternatives",
    "    context list 0..1",
    '      expected "," | value found "x" 5..6',
    "    expected <end> found <end> 4..4",
    'custom "hm" 5..6',
  ]);
  expect(dump([expected([literal("\n")], token("\r"))])).not.toMatch(/[\r\n]/);
});

test.each([
  ["no error", [], false],
  ["a warning", [warning], false],
  ["an early end", [context("list", 0, expected([]))], true],
  ["an early end and a warning", [warning, expected([])], true],
  ["an early end after another error", [leaf, expected([])], false],
  ["an early end after an invalid value", [custom({ message: "no" }), expected([])], false],
])("isIncomplete of %s", (_, errors, incomplete) => {
  expect(isIncomplete(errors)).toBe(incomplete);
});

describe("the stored format", () => {
  test("any parse's tree survives JSON unchanged", () => {
    const value: Parser<unknown> = lazy(() => choice(integer(), quoted(), delimited("[", separated(value, ","), "]")));
    const parser = value.context("value").skipping(" ");
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...'[],1 "\\?'), maxLength: 12 }), (text) => {
        const { errors } = parser.parse(new Source(text, { name: "a" }));
        expect(JSON.parse(JSON.stringify(errors))).toStrictEqual(errors);
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  // The fixture stands for trees that users have stored. Never edit it: add another.
  const stored = JSON.parse(readFileSync(new URL("fixtures/tree-format-1.json", import.meta.url), "utf8"));

  test("format 1 opens", () => {
    const summary = report(stored).map(({ severity, code, labels }) => `${severity} ${code} ${labels[0].span.start}`);
    expect(summary).toEqual([
      "error syntax/unexpected-token 3",
      "error syntax/wrong-closer 12",
      "warning x/zero 20",
      "error syntax/too-deep 30",
      "error syntax/token-too-long 32",
      "note syntax/too-many-mistakes 34",
      "error syntax/chained-operator 44",
      "error syntax/bad-indentation 60",
      "error syntax/number-out-of-range 70",
      "error syntax/invalid-code-point 80",
      "error syntax/unexpected-end 90",
    ]);
    expect(plainText(report(stored)[2].message)).toBe("a leading 0");
    expect(dump(stored).split("\n")).toHaveLength([...walk(stored)].length);
  });

  test("fields that a later release adds are ignored", () => {
    expect(report(stored.map((node) => ({ ...node, later: true })))).toEqual(report(stored));
  });
});
