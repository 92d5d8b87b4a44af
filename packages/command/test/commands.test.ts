import { spawn } from "node:child_process";
import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { LIST, MAIN, project, removeProjects } from "./support/project.js";

removeProjects();

describe("darn check", () => {
  const user = project({
    "list.mjs": LIST,
    "list.ts": LIST.replace("const value", "const value: any"),
    "good.txt": "[1]",
    "bad.txt": "[1 2]\n",
  });
  const MISSING = "bad.txt:1:3: error[syntax/missing-separator]: missing `,` between items\n";

  test.each([
    ["list.mjs good.txt", 0, ""],
    ["list.mjs good.txt bad.txt", 65, MISSING],
    ["list.ts bad.txt", 65, MISSING],
    [
      "list.mjs bad.txt --recovery none",
      65,
      "bad.txt:1:4: error[syntax/unexpected-token]: expected `,` or `]`, found `2`\n",
    ],
    ["list.mjs gone.txt bad.txt", 66, expect.stringContaining(MISSING)],
    ["gone.mjs good.txt", 66, expect.stringContaining("cannot read `gone.mjs`")],
    ["list.mjs good.txt --unsafe", 64, expect.stringContaining("--unsafe needs --fix")],
  ])("%s exits with %i", (line, status, stderr) => {
    expect(user.darn(`check ${line} --format short`)).toEqual({ status, stdout: "", stderr });
  });

  test("writes a format for programs to standard output", () => {
    const [run] = JSON.parse(user.darn("check list.mjs bad.txt --format sarif").stdout).runs;
    expect([run.tool.driver.name, run.results[0].ruleId]).toEqual(["darn", "syntax/missing-separator"]);
  });

  test("--fix mends a file in place, and standard input to standard output", () => {
    user.write("mend.txt", "[1 2]\r\n");
    expect(user.darn("check list.mjs mend.txt --fix").status).toBe(0);
    expect(user.read("mend.txt")).toBe("[1, 2]\r\n");
    expect(user.darn("check list.mjs --fix", { input: "[1 2]" })).toMatchObject({ status: 0, stdout: "[1, 2]" });
  });

  test("a callback that throws is reported at its place, and the other files are still checked", () => {
    user.write(
      "throws.ts",
      `import { regex } from "darn";\nconsole.log("loading");\nexport default regex(/.*/s).map((text: string) => text === "[1]" ? text.no.such : text).filter(() => false);`,
    );
    const { status, stdout, stderr } = user.darn("check throws.ts good.txt bad.txt --format short");
    expect([status, stdout]).toEqual([70, ""]);
    expect(stderr).toMatch(/^loading\nthrows.ts:3:\d+: error\[grammar\/faulty\]: TypeError.*\nbad.txt:1:1: error/);
  });
});

describe("the parser that a subcommand takes", () => {
  const PARTS = 'import { repeat, text } from "darn";\nexport const a = text("a");\nexport const all = repeat(a);\n';
  const user = project({
    "whole.mjs": PARTS,
    "several.mjs": `${PARTS}export const b = text("b");`,
    "default.mjs": `${PARTS}export default text("b");`,
    "common.cjs": 'module.exports = require("darn").text("b");',
  });

  test.each([
    ["whole.mjs", "aa"],
    ["default.mjs", "b"],
    ["common.cjs", "b"],
    ["several.mjs --rule b", "b"],
  ])("of %s accepts %s", (line, input) => {
    expect(user.darn(`check ${line}`, { input })).toMatchObject({ status: 0, stderr: "" });
  });

  test.each([
    ["several.mjs", "choose one with --rule: all, b"],
    ["several.mjs --rule c", "it has a, all, b"],
  ])("of %s is for the user to say", (line, help) => {
    expect(user.darn(`inspect ${line}`)).toMatchObject({ status: 64, stderr: expect.stringContaining(help) });
  });
});

test("darn inspect prints what was inferred, and warns in the format that was asked for", () => {
  const user = project({ "signs.mjs": 'import { choice } from "darn"; export const sign = choice("<", "<=");' });
  const { status, stdout, stderr } = user.darn("inspect signs.mjs --format json");
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^tokens .*\npunctuation < <=\n.*trivia +none\n$/s)]);
  expect(JSON.parse(stderr).diagnostics).toMatchObject([{ code: "grammar/unreachable-alternative" }]);
});

describe("darn generate", () => {
  const user = project({ "my list.mjs": `${LIST}export { items as "../<b>" };` });
  const generate = (...rest: string[]) => user.darn(["generate", rest[0], "my list.mjs", ...rest.slice(1)]);

  test("prints a TextMate grammar, named after the file or by --name", () => {
    expect(JSON.parse(generate("textmate").stdout).scopeName).toBe("source.my-list");
    expect(JSON.parse(generate("textmate", "--name", "list").stdout).scopeName).toBe("source.list");
    expect(generate("textmate", "--name", "a b").status).toBe(64);
  });

  test("prints EBNF, with rules named after the exports", () => {
    expect(generate("ebnf").stdout).toMatch(/^list ::= integer \| string \| /);
  });

  test("prints a page of diagrams, or writes it with a file for each", () => {
    const page = generate("diagrams").stdout;
    expect(page).toMatch(/^<!doctype html>.*<h2>list<\/h2>\n<svg/s);
    expect(page).not.toContain("<b>");
    const { stdout } = generate("diagrams", "--out-dir", "out");
    const files = readdirSync(user.path("out"));
    expect(files).toEqual(expect.arrayContaining(["my-list.html", "list.svg"]));
    expect(stdout.trim().split("\n").length).toBe(files.length);
  });
});

test("darn lsp serves a grammar with the hooks beside it, whatever its module logs", async () => {
  const user = project({
    "list.mjs": `${LIST}console.log("loading"); export default { parser: list, hover: () => ({ text: "a hook" }) };`,
  });
  const server = spawn(process.execPath, [MAIN, "lsp", "list.mjs", "--stdio"], { cwd: user.folder });
  const exit = new Promise((resolve) => server.on("exit", resolve));
  let heard = "";
  server.stdout.on("data", (chunk) => {
    heard += chunk;
  });
  const send = (message: object) => {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    server.stdin.write(`Content-Length: ${body.length}\r\n\r\n${body}`);
  };
  const hears = (text: string) => expect.poll(() => heard, { timeout: 30_000 }).toContain(text);
  try {
    const textDocument = { uri: "untitled:a", languageId: "list", version: 1, text: "[1 2]" };
    send({ id: 1, method: "initialize", params: { capabilities: {} } });
    await hears('"serverInfo":{"name":"list"}');
    send({ method: "textDocument/didOpen", params: { textDocument } });
    await hears("missing `,` between items");
    send({ id: 2, method: "textDocument/hover", params: { textDocument, position: { line: 0, character: 1 } } });
    await hears("a hook");
    send({ id: 3, method: "shutdown" });
    send({ method: "exit" });
    expect([await exit, heard.startsWith("Content-Length")]).toEqual([0, true]);
  } finally {
    server.kill();
  }
});
