import { readFileSync } from "node:fs";
import { choice, delimited, integer, lazy, quoted, separated } from "@darn/combinators";
import { DiagnosticError, dump, isIncomplete, plainText, report, walk } from "@darn/errors";
import { describe, expect, test } from "vitest";
import { alternatives, at, context, custom, expected, label, recovery } from "./trees.js";

const span = at(0);
const leaf = expected([label("value")]);

describe.each([
  ["report", report],
  ["dump", dump],
  ["isIncomplete", isIncomplete],
])("%s names the node and the cause:", (_, read) => {
  test.each([
    [[{ kind: "future", span }], '$[0].kind is "future", which this release does not know'],
    [[{ kind: "constructor", span }], '$[0].kind is "constructor", which this release does not know'],
    [[leaf, { kind: "violation", rule: "new", span }], '$[1].rule is "new", which this release does not know'],
    [[{ span }], "$[0].kind must be a string"],
    [[leaf, null], "$[1] must be an object"],
    [[{ kind: "alternatives" }], "$[0].children must be an array"],
    [[context("list", 0, leaf, { ...leaf, span: { start: 1 } })], "$[0].children[1].span.end must be a number"],
    [[expected([{ kind: "label" } as never])], "$[0].expected[0].label must be a string"],
    [
      [recovery({ slip: "extra-token", span, edit: { span } as never }, leaf)],
      "$[0].steps[0].edit.text must be a string",
    ],
    [[custom({ labels: [{}] })], "$[0].finding.labels[0].span must be an object"],
  ])("%j", (tree, cause) => {
    const diagnostic = { severity: "error", code: "unreadable-tree", message: `cannot read the error tree: ${cause}` };
    expect(() => read(tree as never)).toThrow(expect.objectContaining({ diagnostics: [diagnostic] }));
  });
});

test("walk passes over a kind that it does not know, and refuses what is no tree", () => {
  expect([...walk([{ kind: "future", children: [leaf] }] as never)]).toHaveLength(2);
  expect(() => [...walk([{ kind: "future", children: [7] }] as never)]).toThrow("$[0].children[0] must be an object");
});

test("a slip and fields that a later release adds are no damage", () => {
  const step = { slip: "future", span, later: [null] } as never;
  expect(report([{ ...recovery(step, leaf), later: 1 } as never])).toMatchObject([{ code: "syntax/future" }]);
});

test("damage is found below a nest that is deeper than the native stack", () => {
  let node = {} as never;
  for (let depth = 0; depth < 50_000; depth++) node = alternatives(node) as never;
  expect(() => report([node])).toThrow(DiagnosticError);
});

/** Copies of a value, in each of which one part at some depth is replaced. */
function* damaged(value, replacement) {
  yield replacement;
  if (typeof value !== "object" || value === null) return;
  for (const [key, part] of Object.entries(value))
    for (const other of damaged(part, replacement))
      yield Array.isArray(value) ? value.with(Number(key), other) : { ...value, [key]: other };
}

test("whichever part of a stored node is damaged, it is put into proper words or refused", () => {
  const stored = JSON.parse(readFileSync(new URL("fixtures/tree-format-1.json", import.meta.url), "utf8"));
  const value = lazy(() => choice(integer(), quoted(), delimited("[", separated(value, ","), "]")));
  const texts = ["[1 2]", '["a]', "[1,]", "['a']", "[[1,2]", "[1 ? 2]", "[\n<<<<<<< a\n1\n=======\n2\n>>>>>>> b\n]"];
  const nodes = [...stored, ...texts.flatMap((text) => value.context("value").skipping(/\s+/).parse(text).errors)];
  const outcomes = { worded: 0, refused: 0 };
  for (const replacement of [undefined, null, 7, "x", [], {}]) {
    for (const node of nodes.flatMap((whole) => [...damaged(whole, replacement)])) {
      try {
        const diagnostics = report([node]);
        const words = diagnostics.flatMap(({ message, code, labels, fixes, notes, help }) => [
          ...[message, code, ...(notes ?? []), ...(help ?? [])],
          ...[...(labels ?? []), ...(fixes ?? [])].map((part) => part.message),
        ]);
        const shown = words.map((text) =>
          Array.isArray(text) ? plainText(text) : typeof text === "string" ? text : "",
        );
        expect(`${shown} ${dump([node])} ${isIncomplete([node])}`).not.toMatch(/undefined|null|NaN|\[object/);
        outcomes.worded++;
      } catch (cause) {
        if (!(cause instanceof DiagnosticError)) throw new Error(`On ${JSON.stringify(node)}`, { cause });
        outcomes.refused++;
      }
    }
  }
  expect(Math.min(outcomes.worded, outcomes.refused)).toBeGreaterThan(200);
});
