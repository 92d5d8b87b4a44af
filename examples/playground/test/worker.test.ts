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
  if (group === "Broken grammar") return expect(fault.message).toContain("GrammarError");
  const isMendable = group === "Broken" || group === "Broken input";
  expect([answer.errorCount > 0, answer.canMend]).toEqual([isMendable || group.includes("no fix"), isMendable]);
  if (!isMendable) return;
  const mended = (await ask("mend", mode, text, grammar)).answer.text;
  expect((await ask("analyse", mode, mended, grammar)).answer.problems).toEqual([]);
}

test.each(JSON_SAMPLES)("JSON sample: $name", (sample) => expectSampleToFitItsGroup("json", sample));
test.each(MINI_SAMPLES)("mini sample: $name", (sample) => expectSampleToFitItsGroup("mini", sample));

test("an analysis has the mistake, its fix, the tree, the colours and the value", async () => {
  const { answer } = await ask("analyse", "json", '{"🧦": [1 2]}');
  expect(answer.problems).toMatchObject([{ severity: "error", span: { start: 9, end: 9 } }]);
  expect(answer.canMend).toBe(true);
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

test("the changes of Fix all have their lines in the mended text", async () => {
  const { text, changes } = (await ask("mend", "json", "[\n  /* a\n  b */\n  1,\n  True\n]")).answer;
  expect(text.split("\n")[changes.at(-1).line - 1]).toBe("  true");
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

test("a strategy with no value keeps nothing, and the best are those that keep the most", async () => {
  const { attempts } = (await ask("compare", "json", "[1, 2")).answer;
  expect(attempts[0]).toMatchObject({ name: "none", kept: 0, isBest: false });
  const best = (await ask("compare", "json", "[1 22, 3]")).answer.attempts.filter(({ isBest }) => isBest);
  expect(best.map(({ name, sameAs }) => [name, sameAs])).toEqual([
    ["repair", undefined],
    ["all three", "repair"],
  ]);
});

test("long values are shown where they differ", async () => {
  const { attempts } = (await ask("compare", "json", `[${"1000, ".repeat(200)}1 22${", 3000".repeat(200)}]`)).answer;
  const shown = (name) => attempts.find((attempt) => attempt.name === name).value;
  expect(shown("repair")).toMatch(/^….*1000, 1, 22, 3000.*…$/);
  expect(shown("skip")).toMatch(/^….*1000, 1, 3000.*…$/);
});

test.each([
  ["12345678901234567890", "`12345678901234567890` becomes `12345678901234567000`"],
  ["9007199254740993", "`9007199254740993` becomes `9007199254740992`"],
  ["[-1e999]", "`-1e999` becomes `-Infinity`"],
  ["1e-999", "`1e-999` becomes `0`"],
  ["0.10000000000000000001", "`0.10000000000000000001` becomes `0.1`"],
  ['[0.1, 1.500000000000000000, 1e308, 0e999, 100000000000000000000000, 0.30000000000000004, "1e999"]', undefined],
])("a number that is rounded has a warning: %s", async (text, message) => {
  const { problems } = (await ask("analyse", "json", text)).answer;
  expect(problems).toMatchObject(message ? [{ severity: "warning", message }] : []);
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
    ["// Peggy\nlist = itme*", "is not defined"],
    ['list "a list" = "a" {', "grammar.peggy"],
  ])("%j is a message", async (grammar, words) => {
    expect((await ask("analyse", "grammar", "a", grammar)).fault.html).toContain(words);
  });

  test.each([
    ["return seq(1 «2»);", "unexpected `2`", ""],
    ["const a = seq('a',\n'b'«;»\nreturn a;", "unexpected `;`", "left open"],
    ["const a = «'»b;", "unterminated string", ""],
    ["const a = 1;\nconst «a» = 2;", "already been declared", ""],
    ["const a«:» Parser<number> = integer();", "SyntaxError", "no imports or types"],
    ["const items = seq('[', «item»);\nconst item = integer();", "used before it is defined", "lazy("],
  ])("%j is located", async (marked, message, help) => {
    const { fault } = await ask("analyse", "grammar", "a", marked.replace(/[«»]/g, ""));
    expect(fault.span).toEqual({ start: marked.indexOf("«"), end: marked.indexOf("»") - 1 });
    expect(fault.message).toContain(message);
    expect(fault.html).toEqual(help ? expect.stringContaining(help) : expect.not.stringContaining("help"));
  });

  test("Fix all goes on while one fix uncovers the next, and ends where they go in circles", async () => {
    const fixing = (next) =>
      `return integer().validate((n) => ${next} && { message: "m", replacement: String(${next}) });`;
    expect((await ask("mend", "grammar", "1", fixing("(n < 4 && n + 1)"))).answer).toMatchObject({
      text: "4",
      changeCount: 3,
    });
    expect((await ask("mend", "grammar", "1", fixing("(3 - n)"))).answer).toMatchObject({ text: "2", changeCount: 1 });
  });

  test("the calculator's rules have their own names", async () => {
    const { grammar } = GRAMMAR_SAMPLES.find(({ name }) => name === "Calculator");
    const { diagrams } = (await ask("draw", "grammar", "", grammar)).answer;
    expect(diagrams.map(({ name }) => name)).toEqual(["start", "expression", "operand", "number", "trivia"]);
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
