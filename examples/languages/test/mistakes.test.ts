import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readMistakes } from "@darn/languages";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "darn-mistakes-"));
afterAll(() => rmSync(folder, { recursive: true }));

function fileOf(...lines) {
  const path = join(folder, "mistakes.jsonl");
  writeFileSync(path, `\ufeff${lines.join("\r\n")}\r\n`);
  return path;
}

const pair = (n) => ({ broken: `f(${n}`, fixed: `f(${n})` });

test("a pair that is no mistake is left out", () => {
  const pairs = [pair(1), { broken: "f()", fixed: "g()" }, pair(3)];
  expect(readMistakes(`lua=${fileOf(...pairs.map((line) => JSON.stringify(line)))}`)).toEqual({
    language: "lua",
    mistakes: [pair(1), pair(3)],
  });
});

test("a bad line and an unknown language are named", () => {
  expect(() => readMistakes(`lua=${fileOf(JSON.stringify(pair(1)), "{}")}`)).toThrow(/mistakes.jsonl:2: expected JSON/);
  expect(() => readMistakes("cobol=x")).toThrow(/one of c, graphql/);
});
