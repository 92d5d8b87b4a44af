import { syntaxTree } from "@darn/combinators";
import { languages, samplesOf } from "@darn/languages";
import fc from "fast-check";
import { expect, test } from "vitest";
import { flawsIn } from "../../../packages/combinators/test/support/trees.js";

const JUNK = [
  "",
  '"',
  "'",
  "(",
  "}",
  "\n",
  "\r\n  ",
  "/*",
  "end",
  "🧦",
  "\ud800",
  "\n<<<<<<< a\nb\n=======\nc\n>>>>>>> d\n",
];

test.each(Object.keys(languages))("the syntax tree of damaged %s loses nothing", (name) => {
  const edit = fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom(...JUNK));
  const holds = (sample, edits) => {
    const text = edits.reduce((before, [place, length, junk]) => {
      const at = place % before.length;
      return before.slice(0, at) + junk + before.slice(at + length);
    }, sample);
    expect(flawsIn(syntaxTree(languages[name], text), text)).toEqual([]);
  };
  fc.assert(fc.property(fc.constantFrom(...samplesOf(name)), fc.array(edit, { maxLength: 3 }), holds), {
    seed: 1,
    numRuns: 15,
  });
});
