import { describe, expect, test } from "vitest";
import * as limits from "../src/limits.js";
import { GRAMMAR_SAMPLES } from "../src/samples/grammars.js";
import { JSON_SAMPLES } from "../src/samples/json.js";
import { MINI_SAMPLES } from "../src/samples/mini.js";
import { perform } from "../src/worker/perform.js";
import { textOf } from "../src/worker/value.js";

async function ask(kind, mode, text, grammar = "") {
  const printed = [];
  const result = await perform({ kind, input: { mode, text, grammar, columns: 80 } }, (line) => printed.push(line));
  return { ...structuredClone(result), printed };
}

function canEvaluate() {
  try {
    return new Function("return true")();
  } catch {
    return false;
  }
}

async function expectSampleToFitItsGroup(mode, { group, text, grammar }) {
  const { answer, fault } = await ask("analyse", mode, text, grammar);
  if (group === "Broken grammar") expect(fault.message).toContain("GrammarError");
  else expect(answer.errorCount > 0).toBe(group === "Broken" || group === "Broken input");
}

test.each(JSON_SAMPLES)("JSON sample: $name", (sample) => expectSampleToFitItsGroup("json", sample));
test.each(MINI_SAMPLES)("mini sample: $name", (sample) => expectSampleToFitItsGroup("mini", sample));

test("an analysis has the mistake, its fix, the tree, the colours and the value", async () => {
  const { answer } = await ask("analyse", "json", '{"🧦": [1 2]}');
  expect(answer.problems).toMatchObject([{ severity: "error", span: { start: 9, end: 9 } }]);
  expect(answer.mended).toBe('{"🧦": [1, 2]}');
  expect(answer.tree.rows.map(({ depth, kind }) => `${depth} ${kind}`)).toEqual([
    "0 recovery",
    "1 context",
    "2 context",
    "3 expected",
  ]);
  const coloured = answer.colours.filter(({ style }) => style !== "punctuation");
  expect(coloured.map(({ style }) => style)).toEqual(["key", "number", "number"]);
  expect(textOf(answer.value)).toBe('{"🧦": [1, 2]}');
});

test("many mistakes are all counted, and only some drawn", async () => {
  const { answer } = await ask("analyse", "json", `[${"True,".repeat(600)}1]`);
  expect(answer.errorCount).toBe(600);
  expect(answer.pictures).toHaveLength(limits.MAX_DRAWN_DIAGNOSTICS);
  expect(answer.problems).toHaveLength(limits.MAX_UNDERLINES);
  expect(answer.tree.isCut).toBe(true);
});

test("a huge message is not drawn in full", async () => {
  const key = JSON.stringify("k ".repeat(50_000));
  const { answer } = await ask("analyse", "json", `{${key}: 1, ${key}: 2}`);
  expect(answer.pictures[0].length).toBeLessThan(limits.MAX_PICTURE_LENGTH);
  expect(answer.problems[0].message.length).toBeLessThanOrEqual(limits.MAX_MESSAGE_LENGTH + 1);
});

test("the strategies are lined up by line", async () => {
  const { answer } = await ask("compare", "json", "[[1 2],\n[3 4]]");
  const did = (name) => answer.attempts.find((attempt) => attempt.name === name).actions.flat();
  expect(answer.lines).toEqual([1, 2]);
  expect(did("none").map(({ summary }) => summary)).toEqual(["stopped", "not reached"]);
  expect(did("repair").map(({ summary }) => summary)).toEqual(["inserted `,`", "inserted `,`"]);
});

test("output ends at its limit, and says so once", async () => {
  const { answer, printed } = await ask("run", "mini", 'let n = 0; while n < 5000 { print "a\\nb"; n = n + 1; }');
  expect(answer.status).toBe("ok");
  expect(printed.map(({ text }) => text).join("")).toBe("a\nb\n".repeat(limits.MAX_SHOWN_LINES / 2));
  expect(printed.filter(({ isCut }) => isCut)).toEqual([printed.at(-1)]);
});

test("a program without errors has its IR", async () => {
  expect(textOf((await ask("emit", "mini", "fn twice(n: int) -> int { return 2 * n; }")).answer)).toMatch(
    /define .*twice/,
  );
  expect((await ask("emit", "mini", "print 1 +;")).answer).toBe(undefined);
});

describe.runIf(canEvaluate())("a grammar of one's own", () => {
  test.each(GRAMMAR_SAMPLES)("sample: $name", (sample) => expectSampleToFitItsGroup("grammar", sample));

  test.each([
    ["", "returns no parser"],
    ["return 5;", "GrammarError"],
    ["return seq(", "left open"],
    ['import { seq } from "darn";', "no imports"],
    ["return repaet('a');", "did you mean"],
    ["throw null;", "null"],
  ])("%j is a message", async (grammar, words) => {
    expect((await ask("analyse", "grammar", "a", grammar)).fault.html).toContain(words);
  });

  test("an exception from a callback is placed in the code", async () => {
    const grammar = 'const text = "🧦";\nreturn regex(/🧦/).map((value) => value.no.such);';
    const { start, end } = (await ask("analyse", "grammar", "🧦", grammar)).fault.span;
    expect(grammar.slice(start, end)).toBe("such");
  });

  test("spans outside the text are brought inside it", async () => {
    const grammar =
      'return text("abc").validate(() => ({ message: "m", labels: [{ span: { start: NaN, end: 99 } }] }));';
    expect((await ask("analyse", "grammar", "abc", grammar)).answer.problems[0].span).toEqual({ start: 0, end: 3 });
  });

  test("running prints the log, then the value", async () => {
    const { printed } = await ask("run", "grammar", "7", 'console.log("built", [1]); return integer();');
    expect(printed.map(({ text }) => text)).toEqual(["built [1]\n", "7\n"]);
  });
});
