import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { project, removeProjects } from "./support/project.js";

removeProjects();

const FILES = {
  "list.peggy": String.raw`import { number } from "./numbers.js"
{{ import { wrap } from "./wrap.js"; }}
list = _ "[" _ items:item|.., _ "," _| _ "]" _ { return wrap(items, options); }
item = number / list
_ = ([ \n] / "#" [^\n]*)*
`,
  "numbers.pegjs": "number = [0-9]+ { return Number(text()); }",
  "wrap.js": "export const wrap = (items, { reversed }) => (reversed ? items.reverse() : items);",
};

test("check, inspect and generate take a Peggy grammar", () => {
  const user = project({ ...FILES, "a.txt": "[1 2, [3]]" });
  expect(user.darn("check list.peggy a.txt --format short")).toMatchObject({
    status: 65,
    stderr: expect.stringMatching(/^a\.txt:1:3: .*missing `,` between items\n$/),
  });
  expect(user.darn("check list.peggy a.txt --fix --unsafe").status).toBe(0);
  expect(user.read("a.txt")).toBe("[1, 2, [3]]");
  expect(user.darn("check list.peggy --rule item", { input: "12" }).status).toBe(0);
  expect(user.darn("check list.peggy --rule nothing", { input: "12" }).status).toBe(64);
  expect(user.darn("inspect list.peggy").stdout).toMatch(/^tokens +number\n.*trivia .*comment\n$/s);
  expect(user.darn("generate ebnf list.peggy").stdout).toContain("item ::= number | list");
  expect(user.darn("generate textmate list.peggy").stdout).toMatch(/"comment\.list".*"constant\.numeric\.list"/s);
  expect(user.darn("generate diagrams list.peggy").stdout).toContain("<h2>item</h2>");
});

test("a built grammar drops in for Peggy's parser, and repairs on demand", () => {
  const user = project(FILES, { lacksDarn: true });
  expect(user.darn("build list.peggy --out-dir out")).toMatchObject({ status: 0, stderr: "" });
  const [values, error, results] = user.evaluate(`import { parse, parser, SyntaxError } from "./out/list.js";
    let error;
    try { parse("[1,\\n 2 3]", { grammarSource: "a" }); } catch (thrown) { error = thrown; }
    console.log(JSON.stringify([
      [parse("[1, [2]]"), parse("[1, 2]", { reversed: true }), parse("7", { startRule: "item" })],
      { ...error, name: error.name, isOurs: error instanceof SyntaxError, shown: error.format([{ source: "a", text: "[1,\\n 2 3]" }]) },
      [parser.parse("[1]").value, parser.parse("[1 2]").errors[0].span, (await parser.parseAsync("[1 2]")).value],
    ]));`);
  expect(values).toEqual([[1, [2]], [2, 1], 7]);
  expect(error).toMatchObject({
    name: "SyntaxError",
    isOurs: true,
    found: "3",
    location: { source: "a", start: { offset: 7, line: 2, column: 4 } },
    expected: expect.arrayContaining([{ type: "literal", text: ",", ignoreCase: false }]),
    shown: 'Error: Expected "#", ",", "]", or [ \\n] but "3" found.\n --> a:2:4\n  |\n2 |  2 3]\n  |    ^',
  });
  expect(results).toEqual([[1], { start: 3, end: 4 }, [1, 2]]);
  expect(user.read("out/list.d.ts")).toContain("export declare function parse(");
});

test("a module that is built may import a Peggy grammar, and may not call fromPeggy", () => {
  const user = project({
    ...FILES,
    "sum.ts": 'import { parser } from "./list.peggy"; export const count = parser.map((items) => items.length);',
    "late.js": 'import { fromPeggy } from "darn/peggy"; export const a = fromPeggy("a = .");',
  });
  expect(user.darn("build sum.ts --out-dir out").status).toBe(0);
  expect(user.evaluate('import { count } from "./out/sum.js"; console.log(count.parseOrThrow("[1, 2]"));')).toBe(2);
  expect(user.darn("build late.js --out-dir out")).toMatchObject({
    status: 65,
    stderr: expect.stringContaining("`fromPeggy` generates code"),
  });
});

test.each(["check bad.peggy a.txt", "build bad.peggy --out-dir out"])(
  "darn %s points into a faulty grammar, and writes nothing",
  (line) => {
    const user = project({ "bad.peggy": 'list = "["\n  item { return 1 +; }\nitem = "a"', "a.txt": "" });
    expect(user.darn(`${line} --format short`)).toMatchObject({
      status: 65,
      stderr: expect.stringMatching(/^bad\.peggy:2:20: .*not valid JavaScript/),
    });
    expect(readdirSync(user.folder)).not.toContain("out");
  },
);
