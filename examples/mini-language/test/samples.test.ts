import { explanations } from "@darn/mini-language";
import { render } from "@darn/render";
import { expect, test } from "vitest";
import { play, programsIn, readSample, samples } from "./support.js";

/** A sample that needs a limit names it in its first line. */
function playSample(name) {
  const text = readSample(name);
  const limit = (flag) => Number(text.match(`^// ${flag} (\\d+)`)?.[1]) || undefined;
  return play(text, { name, readFile: readSample, maxDepth: limit("--max-depth"), maxSteps: limit("--max-steps") });
}

const expectedFile = (name) => samples + name.replace(/mini$/, "txt");

test.each(programsIn("valid"))("%s prints what is expected", async (name) => {
  const { status, output, codes } = playSample(name);
  expect([status, codes]).toEqual(["ok", []]);
  await expect(`${output.join("\n")}\n`).toMatchFileSnapshot(expectedFile(name));
});

test.each([...explanations.keys()])("the sample for %s raises it, and renders as expected", async (code) => {
  const name = `invalid/${code}.mini`;
  const { diagnostics, codes, sources } = playSample(name);
  expect(codes).toContain(code);
  await expect(`${render(diagnostics, sources)}\n`).toMatchFileSnapshot(expectedFile(name));
});

test.each([...explanations])("the example of %s raises that code alone", (code, { example, limit }) => {
  const readFile = (path) => (path === "example.mini" ? example : undefined);
  expect(play(example, { name: "example.mini", readFile, ...limit }).codes).toEqual([code]);
});
