import { readdirSync, readFileSync } from "node:fs";
import { Source } from "@darn/errors";
import { check } from "@darn/mini-language";
import fc from "fast-check";
import { expect, test } from "vitest";
import { recheck } from "../src/check/check.js";
import { SettledFunctions } from "../src/check/settled.js";

const VALID = new URL("../samples/valid/", import.meta.url);
const SHARING = `let count = 0; let name = "a"; let unread = 1;
fn bump() { count = count + 1; unread = 2; }
fn twice(n: int) -> int { let _unread = n; let doubled = n * 2; return doubled + count; }
fn size() -> int { return len(name) + twice(1); }
fn stop() { while true { break; } }
print size();
`;
const samples = readdirSync(VALID)
  .filter((file) => file.endsWith(".mini"))
  .map((file) => readFileSync(new URL(file, VALID), "utf8"));

/** Checks texts in turn as an editor would, and gives how many had diagnostics. */
function expectAgreement(texts) {
  const settled = new SettledFunctions();
  return texts.filter((text) => {
    const source = new Source(text, { name: "typed.mini" });
    const { diagnostics } = check(source);
    expect(recheck(source, {}, settled)).toEqual(diagnostics);
    return diagnostics.length > 0;
  }).length;
}

test.each([
  ["the type of a variable", 'name = "a"', "name = 1"],
  ["the head of a function", "twice(n: int)", "twice(n: int, m: int)"],
  ["a built-in that is hidden", "print", "fn len() {} print"],
  ["a variable that is gone", "let count = 0;", ""],
  ["a name that only another function has", "print size()", "\n\nprint doubled"],
  ["the place of an assignment", "let count", "\n\nlet count"],
])("a change to %s reaches the functions that stay as they were", (_, old, written) => {
  expect(expectAgreement([SHARING, SHARING.replace(old, written), SHARING])).toBe(3);
});

test("after any edits it gives what a whole check gives", () => {
  const edit = fc.tuple(fc.nat(), fc.nat(), fc.nat(2), fc.boolean());
  let reported = 0;
  const agrees = (sample, edits) => {
    let pieces = sample.split(/(?=\W)|(?<=\W)/);
    const texts = edits.map(([at, from, kind, startsAfresh]) => {
      const start = startsAfresh ? sample.split(/(?=\W)|(?<=\W)/) : pieces;
      pieces = start.toSpliced(
        at % start.length,
        kind === 0 ? 0 : 1,
        ...(kind === 2 ? [] : [start[from % start.length]]),
      );
      return pieces.join("");
    });
    reported += expectAgreement(texts);
  };
  const texts = fc.oneof(fc.constant(SHARING), fc.constantFrom(...samples));
  fc.assert(fc.property(texts, fc.array(edit, { minLength: 6, maxLength: 6 }), agrees), { seed: 1, numRuns: 60 });
  expect(reported).toBeGreaterThan(150);
});
