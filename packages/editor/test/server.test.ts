import { copyFileSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { CancellationTokenSource } from "vscode-jsonrpc/node";
import { Client, ROOT, textIn } from "./support/client.js";

// Inside the root package, so that `darn` resolves to the built package itself.
const scratch = join(ROOT, "test/.server");
const SERVER = join(scratch, "server.js");

beforeAll(() => {
  mkdirSync(scratch, { recursive: true });
  copyFileSync(new URL("support/server.js", import.meta.url), SERVER);
});
afterAll(() => rmSync(scratch, { recursive: true }));

const plain = (capabilities?) => new Client(SERVER).start(capabilities);
const hooked = (capabilities?) => new Client(SERVER, "hooks").start(capabilities);

const FILE = "my größe #1.conf";

async function tokensOf(client, file, method = "full", params = {}) {
  const { data } = await client.ask(`semanticTokens/${method}`, file, params);
  const tokens = [];
  for (let [at, line, character] = [0, 0, 0]; at < data.length; at += 5) {
    [line, character] = [line + data[at], data[at] === 0 ? character + data[at + 1] : data[at + 1]];
    const text = textIn(client.text(file), {
      start: { line, character },
      end: { line, character: character + data[at + 2] },
    });
    tokens.push(`${client.offers.semanticTokensProvider.legend.tokenTypes[data[at + 3]]} ${text}`);
  }
  return tokens;
}

describe("from a grammar alone", () => {
  test.each([
    ["CRLF", "\r\n", FILE],
    ["CR", "\r", "untitled:Untitled-1"],
  ])("a mistake shows, is fixed and clears, with %s and emoji", async (_, eol, file) => {
    const client = await plain();
    client.open(file, `a = "🧦";${eol}b = ["🧦🧦", 2];${eol}`);
    await client.diagnostics(file, 0);
    client.replace(file, ",", "");
    const [{ range, code }] = await client.diagnostics(file, 1);
    expect([code, range.start]).toEqual(["syntax/missing-separator", { line: 1, character: 11 }]);
    const [fix] = await client.actions(file, range);
    expect(fix).toMatchObject({ kind: "quickfix", diagnostics: [{ code }] });
    client.apply(file, fix);
    await client.diagnostics(file, 0);
    expect(client.text(file)).toBe(`a = "🧦";${eol}b = ["🧦🧦", 2];${eol}`);
  });

  test("a fix comes with its alternatives, and fix all takes the safe ones", async () => {
    const client = await plain();
    const text = (end) => `a = 1;\n${`b = 2${end}\n${"c = 3;\n".repeat(3)}`.repeat(2)}f = x y;\n`;
    client.open(FILE, text(""));
    const [first, , doubtful] = await client.diagnostics(FILE, 3);
    const alternatives = (await client.actions(FILE, doubtful.range)).filter(({ diagnostics }) => diagnostics);
    expect(alternatives.length).toBeGreaterThan(1);
    expect(alternatives.filter(({ isPreferred }) => isPreferred)).toEqual([]);
    const lineStart = { line: 1, character: 0 };
    expect((await client.actions(FILE, { start: lineStart, end: lineStart })).map(({ title }) => title)).toEqual([
      "insert `;`",
      "fix all: apply the 2 safe fixes",
    ]);
    expect(await client.actions(FILE, first.range, ["refactor"])).toEqual([]);
    const [all, ...others] = await client.actions(FILE, first.range, ["source"]);
    expect([all.kind, others]).toEqual(["source.fixAll", []]);
    client.apply(FILE, all);
    await client.diagnostics(FILE, 1);
    expect(client.text(FILE)).toBe(text(";"));
  });

  test("changes apply in order, a whole text replaces all, and closing clears", async () => {
    const client = await plain();
    client.open(FILE, "a = 1");
    await client.diagnostics(FILE, 1);
    const at = (line, character) => ({ start: { line, character }, end: { line, character } });
    const contentChanges = [{ text: "b" }, { range: at(0, 99), text: " =\r\n" }, { range: at(7, 0), text: "2;" }];
    client.notify("didChange", { textDocument: { uri: client.uri(FILE), version: 1 }, contentChanges });
    await client.diagnostics(FILE, 0);
    expect((await client.ask("documentSymbol", FILE))[0].range.end).toEqual({ line: 1, character: 2 });
    client.open(FILE, "a = 1");
    await client.diagnostics(FILE, 1);
    client.close(FILE);
    await client.diagnostics(FILE, 0);
    expect(await client.ask("foldingRange", FILE)).toBe(null);
  });

  test("completion has keywords, the text's names and placeholders, also near mistakes", async () => {
    const client = await plain();
    expect(await client.labels(FILE, "total = 1; top = total; b = t‸")).toEqual(["total", "top", "true"]);
    expect(await client.labels(FILE, "a = [1 2;\nb = 3\nsec‸ x {}")).toEqual(["section"]);
    expect(await client.labels(FILE, "a = 1; # sec‸")).toEqual([]);
    expect(await client.labels(FILE, "a = ‸")).toContain("<string>");
    const { items } = await client.ask("completion", FILE, { position: client.open(FILE, 'a = ["🧦", fa‸]') });
    expect(items).toMatchObject([
      { textEdit: { newText: "false", range: { start: { character: 11 }, end: { character: 13 } } } },
    ]);
  });

  test("tokens, folds, selections and the outline follow the tree of a broken text", async () => {
    const client = await plain();
    const position = client.open(
      FILE,
      '/* 🧦\r\n b */\r\nsection s {\r\n  a = [\r\n    "🧦", 1‸2\r\n  ]\r\n  b = true;\r\n}',
    );
    expect(await tokensOf(client, FILE)).toEqual([
      ...["comment /* 🧦", "comment  b */", "keyword section", "variable s", "variable a", "operator ="],
      ...['string "🧦"', "number 12", "variable b", "operator =", "keyword true"],
    ]);
    expect(await tokensOf(client, FILE, "range", { range: { start: position, end: position } })).toEqual(["number 12"]);
    expect(await client.ask("foldingRange", FILE)).toEqual([
      { startLine: 0, endLine: 1, kind: "comment" },
      { startLine: 2, endLine: 6 },
      { startLine: 3, endLine: 4 },
    ]);
    const selected = [];
    for (let [step] = await client.ask("selectionRange", FILE, { positions: [position] }); step; step = step.parent)
      selected.push(textIn(client.text(FILE), step.range).replace(/\s+/g, " "));
    expect(selected.slice(0, 5)).toEqual([
      "12",
      '"🧦", 12',
      '[ "🧦", 12 ]',
      'a = [ "🧦", 12 ]',
      'a = [ "🧦", 12 ] b = true;',
    ]);
    expect(await client.ask("documentSymbol", FILE)).toMatchObject([
      { name: "s", children: [{ name: "a" }, { name: "b" }] },
    ]);
  });

  test("a client that declares nothing gets no snippets and a flat outline", async () => {
    const client = await plain({});
    expect((await client.labels(FILE, "section s { a = ‸1; }")).sort()).toEqual(["[", "a", "false", "s", "true"]);
    expect(await client.ask("documentSymbol", FILE)).toMatchObject([{ name: "s" }, { name: "a", containerName: "s" }]);
    expect([client.offers.hoverProvider, client.offers.definitionProvider]).toEqual([false, false]);
  });

  test("a client that takes only commands gets its fixes as those", async () => {
    const client = await plain({ workspace: { applyEdit: true } });
    client.rpc.onRequest("workspace/applyEdit", (params) => {
      client.apply(FILE, params);
      return { applied: true };
    });
    client.open(FILE, "a = 1");
    const [command] = await client.actions(FILE, (await client.diagnostics(FILE, 1))[0].range);
    expect([command.edit, client.offers.executeCommandProvider.commands]).toEqual([undefined, [command.command]]);
    await client.rpc.sendRequest("workspace/executeCommand", command);
    expect(client.text(FILE)).toBe("a = 1;");
  });

  test("a deep nest is answered", async () => {
    const client = await plain();
    const position = client.open(FILE, `${"section s {\n".repeat(4_000)}‸${"}".repeat(4_000)}`);
    expect(await client.ask("selectionRange", FILE, { positions: [position] })).toHaveLength(1);
    expect(await client.ask("documentSymbol", FILE)).toHaveLength(1);
    expect(await client.ask("foldingRange", FILE)).toHaveLength(3_999);
  });
});

describe("hooks", () => {
  test("add diagnostics, hover, definition, names and styles, and may write to the console", async () => {
    const client = await hooked();
    const position = client.open(FILE, "T = to‸do");
    expect(await client.diagnostics(FILE, 2)).toMatchObject([
      { severity: 1 },
      { severity: 2, message: "to do", source: "settings" },
    ]);
    expect(await client.ask("hover", FILE, { position })).toEqual({
      contents: { kind: "markdown", value: "````settings\ntodo ```\n````\n\n\\*not\\* \\<b\\>markup\\</b\\>" },
      range: { start: { line: 0, character: 4 }, end: { line: 0, character: 8 } },
    });
    expect(await client.ask("definition", FILE, { position })).toMatchObject({ uri: client.uri(FILE) });
    expect((await tokensOf(client, FILE))[0]).toBe("type T");
    expect((await client.labels(FILE, "a = t‸")).sort()).toEqual(["tiny", "true"]);
    expect(client.stderr).toContain("checking 8");
  });

  test("that throw are reported, and the server goes on", async () => {
    const client = await hooked();
    const position = client.open(FILE, "fail = t‸");
    const [fault, mistake] = await client.diagnostics(FILE, 2);
    expect([fault.code, fault.message, mistake.severity]).toEqual([
      "editor/callback",
      expect.stringContaining("the hook failed"),
      1,
    ]);
    for (const method of ["hover", "definition"]) expect(await client.ask(method, FILE, { position })).toBe(null);
    expect((await client.ask("completion", FILE, { position })).items).toMatchObject([{ label: "true" }]);
    expect(await tokensOf(client, FILE)).toContain("variable fail");
    expect(client.logs.join()).toContain("server.js");
    for (const text of ["a = explode;", "junk = 1;"]) {
      client.replace(FILE, client.text(FILE), text);
      expect(await client.diagnostics(FILE, 1)).toMatchObject([{ code: "editor/callback" }]);
    }
    client.replace(FILE, "junk", "a");
    await client.diagnostics(FILE, 0);
  });

  test("a check that ends after its text has changed is dropped", async () => {
    const client = await hooked();
    client.open(FILE, "slow = todo;");
    await expect.poll(() => client.stderr).toContain("checking");
    client.replace(FILE, "todo", "1");
    await client.diagnostics(FILE, 0);
    expect(client.published.map(({ version }) => version)).toEqual([2]);
  });

  test("changes that arrive together are not each checked", async () => {
    const client = await hooked();
    client.open(FILE, "a = 1;");
    await client.diagnostics(FILE, 0);
    const range = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };
    const burst = Array.from({ length: 100 }, (_, count) => {
      const params = {
        textDocument: { uri: client.uri(FILE), version: count + 2 },
        contentChanges: [{ range, text: "a" }],
      };
      const body = JSON.stringify({ jsonrpc: "2.0", method: "textDocument/didChange", params });
      return `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
    });
    client.process.stdin.write(burst.join(""));
    await expect.poll(() => client.published.at(-1).version, { timeout: 30_000 }).toBe(101);
    expect(client.stderr.match(/checking/g).length).toBeLessThan(25);
  });
});

describe("the life of a server", () => {
  test("it refuses requests before `initialize` and after `shutdown`, and then exits with 0", async () => {
    const client = new Client(SERVER);
    await expect(client.ask("foldingRange", FILE)).rejects.toMatchObject({ code: -32002 });
    await client.start();
    await expect(client.ask("rename", FILE)).rejects.toMatchObject({ code: -32601 });
    await expect(client.rpc.sendRequest("textDocument/foldingRange", {})).rejects.toMatchObject({ code: -32602 });
    expect(await client.rpc.sendRequest("shutdown")).toBe(null);
    await expect(client.ask("foldingRange", FILE)).rejects.toMatchObject({ code: -32600 });
    await client.rpc.sendNotification("exit");
    expect((await client.exited)[0]).toBe(0);
  });

  test("it exits with 1 when its client goes without a word", async () => {
    const client = await plain();
    client.process.stdin.end();
    expect((await client.exited)[0]).toBe(1);
  });

  test("a request that is cancelled while it waits is not worked on", async () => {
    const client = await plain();
    client.open(FILE, "a = [1, 2];\n".repeat(20_000));
    const cancelling = new CancellationTokenSource();
    const [first, second] = [
      client.ask("foldingRange", FILE),
      client.ask("semanticTokens/full", FILE, {}, cancelling.token),
    ];
    cancelling.cancel();
    await expect(second).rejects.toMatchObject({ code: -32800 });
    expect(await first).toEqual([]);
  });
});
