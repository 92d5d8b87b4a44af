import { expect, test } from "vitest";
import { Client, textIn } from "./support/client.js";

const start = () => new Client("dist/mini-language/main.js", "lsp", "--stdio").start();

const SHAPES = "// Of a square.\r\nfn area(side: float) -> float {\r\n  return side * side;\r\n}\r\n";

test("type errors, hover and definitions reach across imports", async () => {
  const client = await start();
  client.write("my shapes.mini", Buffer.from(`\ufeff${SHAPES}`, "utf16le"));
  const position = client.open("main.mini", 'import "my shapes.mini";\nlet a = ["🧦"]; print ar‸ea(2); print a;');
  const [mismatch] = await client.diagnostics("main.mini", 1);
  expect(mismatch).toMatchObject({
    code: "E0301",
    relatedInformation: [{ location: { uri: client.uri("my shapes.mini") } }],
  });
  const hover = async (at) => (await client.ask("hover", "main.mini", { position: at }))?.contents.value;
  expect(await hover(position)).toBe("```mini\nfn area(side: float) -> float\n```\n\nOf a square.");
  expect(await hover({ line: 1, character: 4 })).toBe("```mini\na: [string]\n```");
  expect(await hover({ line: 1, character: 0 })).toBe(undefined);
  const target = await client.ask("definition", "main.mini", { position });
  expect([target.uri, textIn(SHAPES, target.range)]).toEqual([client.uri("my shapes.mini"), "area"]);
  expect((await client.ask("definition", "main.mini", { position: { line: 0, character: 10 } })).uri).toBe(target.uri);
  client.apply("main.mini", (await client.actions("main.mini", mismatch.range))[0]);
  await client.diagnostics("main.mini", 0);
});

test("an imported file has its diagnostics, once, until it is mended or nobody imports it", async () => {
  const client = await start();
  const broken = SHAPES.replace(";", "");
  client.write("shapes.mini", broken);
  for (const file of ["a.mini", "b.mini"]) client.open(file, 'import "shapes.mini";\nprint area(2.0);');
  await client.diagnostics("b.mini", 0);
  await client.diagnostics("shapes.mini", 1);

  // What the editor holds counts, not what is saved.
  client.open("shapes.mini", SHAPES.replace("area", "surface"));
  await client.diagnostics("shapes.mini", 0);
  await client.diagnostics("a.mini", 1);
  client.close("shapes.mini");
  await client.diagnostics("a.mini", 0);
  await client.diagnostics("shapes.mini", 1);

  expect(client.registrations).toMatchObject([{ registerOptions: { watchers: [{ globPattern: "**/*.mini" }] } }]);
  for (const [text, count] of [
    [SHAPES, 0],
    [broken, 1],
  ]) {
    client.write("shapes.mini", text);
    client.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: client.uri("shapes.mini"), type: 2 }] });
    await client.diagnostics("shapes.mini", count);
  }
  client.close("a.mini");
  client.replace("b.mini", client.text("b.mini"), "");
  await client.diagnostics("shapes.mini", 0);
});

test("files that import each other, a folder and a missing file are diagnostics", async () => {
  const client = await start();
  client.open("a.mini", 'import "b.mini";\nimport ".";\nimport "none.mini";');
  client.open("b.mini", 'import "a.mini";');
  expect((await client.diagnostics("a.mini", 3)).map(({ code }) => code).sort()).toEqual(["E0306", "E0307", "E0307"]);
});

test("completion has the names in scope", async () => {
  const client = await start();
  const text = (place) =>
    "fn scale(size: int) { let step = 1; 1 }\nfn other(sum: int) { { let sub = 1; } 2 }\nlet seed = 1;\n3\nlet soon = 2;"
      .replace(new RegExp(`(?<=[;}] |\\n)${place}`), "print s‸")
      .replace(/(?<=[;}] |\n)[123]/g, "");
  const BUILT_IN = ["scale", "sqrt", "string"];
  expect(await client.labels("a.mini", text(1))).toEqual(["step", "size", "soon", "seed", ...BUILT_IN]);
  expect(await client.labels("a.mini", text(2))).toEqual(["sum", "soon", "seed", ...BUILT_IN]);
  expect(await client.labels("a.mini", text(3))).toEqual(["seed", ...BUILT_IN]);
  expect(await client.labels("a.mini", "fn f(count: int) {\n  if cou‸")).toEqual(["count"]);
  expect(await client.labels("a.mini", "let size = 1; let x: [s‸")).toEqual(["string"]);
  expect(await client.labels("a.mini", "let size = 1; let s‸")).toEqual([]);
  expect(await client.labels("a.mini", "let total = t‸")).toEqual(["true"]);
});

test("the outline has functions and variables", async () => {
  const client = await start();
  client.open("a.mini", "fn f(n: int) { let m = g(n); m = 2; print m; if m > n { return; } }\nlet x: int = 1;");
  const flat = (symbols) => symbols.map(({ name, kind, children }) => [name, kind, ...flat(children)]);
  expect(flat(await client.ask("documentSymbol", "a.mini"))).toEqual([
    ["f", 12, ["m", 13]],
    ["x", 13],
  ]);
});
