import { seq } from "@darn/combinators";
import { engineFor, jobOf, nodeOf } from "@darn/combinators/internal";
import { fromPeggy } from "@darn/combinators/peggy";
import { DiagnosticError, Source } from "@darn/errors";
import peggy from "peggy";
import { describe, expect, test } from "vitest";
import { interpret } from "../../combinators/src/engine/interpret.js";
import { generatesCode } from "../../combinators/test/support/compiled.js";
import { evaluate, readFiles } from "../src/internal.js";
import { parseFor } from "../src/runtime.js";
import { randomGrammar } from "./support/random-grammar.js";

const GRAMMARS = 120 * Number(process.env.FUZZ_SCALE ?? 1);

function outcomeOf(parse: (text: string) => unknown, text: string) {
  try {
    return { value: parse(text) };
  } catch ({ message, location, found }) {
    return { message, location, found };
  }
}

/** Peggy merges a choice of characters into one class, which changes the words of its errors and nothing else. */
const unmerged = {
  use({ passes }) {
    passes.transform = passes.transform.filter(({ name }) => name !== "mergeCharacterClasses");
  },
};

describe.runIf(generatesCode)("on random grammars", () => {
  test.each([false, true])("the values and the refusals are Peggy's (with state: %s)", (keepsState) => {
    const counts = { valid: 0, refused: 0, faulty: 0 };
    for (let seed = 0; seed < GRAMMARS; seed++) {
      const { source, texts } = randomGrammar(seed, keepsState);
      let theirs: peggy.Parser;
      try {
        theirs = peggy.generate(source, { plugins: [unmerged] });
      } catch {
        expect(() => fromPeggy(source), source).toThrow(DiagnosticError);
        counts.faulty++;
        continue;
      }
      const parser = fromPeggy(source);
      const files = readFiles(peggy, new Source(source), undefined as never);
      const dropIn = parseFor(evaluate(files, 0, { module: () => undefined }), ["start"]);
      for (const text of texts) {
        const where = `${source}\non ${JSON.stringify(text)}`;
        const expected = outcomeOf(theirs.parse, text);
        expect(outcomeOf(dropIn, text), where).toEqual(expected);
        const { status, value, errors } = parser.parse(text, { recovery: seed % 4 === 0 ? undefined : "none" });
        expect([status === "ok", errors.length === 0], where).toEqual(Array(2).fill("value" in expected));
        counts[status === "ok" ? "valid" : "refused"]++;
        if (status !== "ok") continue;
        expect(value, where).toEqual(expected.value);
        expect(seq(parser).parse(text, { engine: "machine" }).value, where).toEqual([expected.value]);
        // The outline alone, which is what yields the value of a text with a mistake elsewhere.
        const outlined = interpret(engineFor(nodeOf(parser), true).program, jobOf(text, { recovery: "none" })).result;
        if (!keepsState && !source.includes('push("more")')) expect(outlined, where).toEqual({ status, value, errors });
      }
    }
    expect(counts.valid).toBeGreaterThan(GRAMMARS);
    expect(counts.refused).toBeGreaterThan(GRAMMARS);
    expect(counts.faulty).toBeGreaterThan(0);
  });
});
