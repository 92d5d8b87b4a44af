import { choice, delimited, lazy, repeat, seq, tokenize } from "@darn/combinators";
import { compareRecovery } from "@darn/combinators/testing";
import { applyFixes, isError, report } from "@darn/errors";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { snapshotBefore } from "../src/diagnosis/failure.js";
import { engineFor } from "../src/engine/engine.js";
import { nodeOf } from "../src/grammar/parser.js";
import { NO_STATE } from "../src/graph/node.js";
import { fold } from "../src/machine/fold.js";
import { Machine } from "../src/machine/machine.js";
import { EMPTY_TRAIL } from "../src/machine/trail.js";
import { ini, iniSamples, jsonSamples, plainJson, script, scriptSamples } from "./support/grammars.js";

const settings = { seed: 20_26, numRuns: 150 };
const STRATEGIES = ["none", "declared", "repair", "skip", undefined];

/** A sample with one token replaced by another of the sample's, or by nothing. Spaces keep the tokens apart. */
function tokenEdits(parser, samples) {
  return fc.constantFrom(...samples).chain((sample) => {
    const tokens = tokenize(parser, sample).filter(({ kind }) => kind !== "trivia");
    const texts = fc.constantFrom(...tokens.map(({ text }) => text));
    return fc
      .record({
        token: fc.constantFrom(...tokens),
        text: fc.option(texts, { nil: undefined, freq: 3 }),
        keep: fc.boolean(),
      })
      .map(({ token, text, keep }) => {
        const { start } = token.span;
        const end = keep && text ? start : token.span.end;
        return {
          sample,
          patch: { start, end, text },
          edited: `${sample.slice(0, start)} ${text ?? ""} ${sample.slice(end)}`,
        };
      });
  });
}

function scrambled(samples) {
  const cut = fc.tuple(
    fc.nat(),
    fc.nat(6),
    fc.string({ unit: fc.constantFrom(...'[]{}(),:="\\ \n@a1\u00a0😀'), maxLength: 4 }),
  );
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(cut, { maxLength: 6 }))
    .map(([sample, cuts]) =>
      cuts.reduce(
        (text, [at, length, added]) =>
          text.slice(0, at % text.length) + added + text.slice((at % text.length) + length),
        sample,
      ),
    );
}

describe.each([
  ["JSON", plainJson, jsonSamples],
  ["a script", script, scriptSamples],
  ["INI", ini, iniSamples],
])("%s", (_, parser, samples) => {
  test("valid input gives the same result under every strategy, and invalid input always an error", () => {
    const property = fc.property(scrambled(samples), (text) => {
      const [strict, ...others] = STRATEGIES.map((recovery) => parser.parse(text, { recovery }));
      for (const result of others) {
        if (strict.status === "ok") expect(result).toEqual(strict);
        else expect([result.status === "ok", report(result.errors).some(isError)]).toEqual([false, true]);
        expect(JSON.parse(JSON.stringify(result.errors))).toEqual(result.errors);
      }
    });
    fc.assert(property, settings);
  });

  test("the edits of repairs that invent no value parse cleanly to the recovered value", () => {
    let checked = 0;
    const broken = fc.oneof(
      tokenEdits(parser, samples).map(({ edited }) => edited),
      scrambled(samples),
    );
    const property = fc.property(broken, (text) => {
      const { status, value, errors } = parser.parse(text, { recovery: "repair" });
      const diagnostics = report(errors);
      if (
        status !== "recovered" ||
        errors.some(({ steps = [] }) => steps.some(({ edit }) => !edit)) ||
        diagnostics.some(({ fixes }) => (fixes?.[0].applicability ?? "placeholder") === "placeholder")
      )
        return;
      checked++;
      const fixed = applyFixes(text, diagnostics, { applicability: "maybe" }).text;
      expect(parser.parse(fixed)).toEqual({ status: "ok", value, errors: [] });
    });
    fc.assert(property, { ...settings, numRuns: 300 });
    expect(checked).toBeGreaterThan(100);
  });

  test("resuming from a snapshot with an edit agrees with parsing the edited text from the start", () => {
    const { program } = engineFor(nodeOf(parser), true);
    const property = fc.property(tokenEdits(parser, samples), ({ sample, patch, edited }) => {
      const machine = new Machine(program, sample, { maxDepth: 100 });
      const paused = machine.run(machine.startAt(program.root, 0, NO_STATE), {
        goalOffset: patch.start,
        goalTokens: 1,
      });
      machine.patches.push(patch);
      const resumed = machine.run(snapshotBefore(paused.latest, patch.start));
      const value = resumed.outcome === "finished" ? fold(machine, EMPTY_TRAIL, resumed.trail).values[0] : undefined;
      expect(value).toEqual(parser.parse(edited, { recovery: "none" }).value);
    });
    fc.assert(property, { ...settings, numRuns: 400 });
  });
});

describe("ten times the input costs at most twelve times the steps", () => {
  const steps = (parser, text) =>
    compareRecovery(parser, { inputs: [text], strategies: [["declared", "repair", "skip"]], print: false }).scores[0]
      .steps;
  const junk = (length) => fc.sample(fc.constantFrom(...'[]{},:"1a@ \n'), { seed: 1, numRuns: length }).join("");
  const block = delimited("{", repeat(lazy(() => item)), "}");
  const item = choice(seq(block, "!"), seq(block, "?"), seq("a", "=", "1", ";"));
  const sharedPrefix = item.skipping(/\s+/);

  test.each([
    ["missing commas", plainJson, (n) => `[${'{"a": [1, 2 3], "b": null},\n'.repeat(n)}0]`],
    ["missing closers that show at the end", plainJson, (n) => `{\n${'  "a": {\n    "b": 1,\n'.repeat(n)}  "c": 1\n}`],
    ["missing openers", plainJson, (n) => `[\n${'  {\n    "a":\n      1,\n      2\n    ]\n  },\n'.repeat(n)}  0\n]`],
    ["unclosed strings", plainJson, (n) => `[\n${'"a,\n1, 2, 3,\n'.repeat(n)}0]`],
    ["unclosed nesting", plainJson, (n) => "[".repeat(n * 10)],
    ["a mistake at each level of nesting", plainJson, (n) => "[1 2, 3, ".repeat(n)],
    ["junk", plainJson, (n) => `[${junk(2_000).repeat(n / 50)}`],
    ["missing keywords", script, (n) => "if a b = 1 c = 2 end\n".repeat(n)],
    ["alternatives that share a prefix", sharedPrefix, (n) => `{ { ${"a = 1; a 1; a = 1; ".repeat(n)} }? }?`],
  ])("%s", (_, parser, make) => {
    expect(steps(parser, make(500))).toBeLessThanOrEqual(12 * steps(parser, make(50)));
  });
});
