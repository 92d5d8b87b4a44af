import { plainText } from "@darn/errors";
import { expect, test } from "vitest";
import { readCorpus } from "../src/corpus.js";
import { applied, errorsOf, lineOf, offersOf, squeezed } from "./support.js";

const matching = (texts, pattern) => (pattern ? texts.filter((text) => new RegExp(pattern).test(text)) : []);

function judged(given) {
  const { language, broken, fixed, errors = 1, line, says, offers, unsafe, neverSays, neverGives } = given;
  const found = errorsOf(language, broken);
  const fixes = offersOf(broken, found);
  const words = [...found.map(({ message }) => plainText(message)), ...fixes.map(({ title }) => title)];
  const texts = fixes.map(({ text }) => text);
  const mendsRightly = (text) => {
    const mended = applied(text, errorsOf(language, text), "maybe");
    return fixed !== null && squeezed(mended) === squeezed(fixed) && errorsOf(language, mended).length === 0;
  };
  const safely = applied(broken, found, "safe");
  const isWronglySafe = safely !== broken && (unsafe || !mendsRightly(safely));
  const harms = [...(isWronglySafe ? [safely] : []), ...matching(words, neverSays), ...matching(texts, neverGives)];
  const wrongs = [
    found.length !== errors && `${found.length} errors`,
    line !== undefined && lineOf(broken, found[0]) !== line && `on line ${lineOf(broken, found[0])}`,
    fixed !== null && !mendsRightly(broken) && applied(broken, found),
    says && matching(words, says).length === 0 && words.join("; "),
    offers && matching(texts, offers).length === 0 && texts.join("; "),
  ].filter(Boolean);
  return { ...given, name: `${language}, ${given.kind}: ${JSON.stringify(broken)}`, harms, wrongs };
}

const cases = readCorpus().map(judged);

test("no case is harmed", () => {
  expect(cases.flatMap(({ name, harms }) => (harms.length > 0 ? { name, harms } : []))).toEqual([]);
});

test.each(cases.filter(({ law }) => law))("law $law holds in $name", ({ harms, wrongs }) => {
  expect([...harms, ...wrongs]).toEqual([]);
});

test("the cases that are right are those that the list has", async () => {
  const right = cases.filter(({ harms, wrongs }) => harms.length + wrongs.length === 0);
  await expect(right.map(({ name }) => `${name}\n`).join("")).toMatchFileSnapshot("../corpus/right.txt");
});
