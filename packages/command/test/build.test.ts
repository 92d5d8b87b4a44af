import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import manifest from "../../../package.json" with { type: "json" };
import { LIST, project, ROOT, removeProjects } from "./support/project.js";

removeProjects();

const gzipped = (text: string) => gzipSync(text, { level: 9 }).length;
const filesIn = (folder: string) =>
  readdirSync(folder)
    .map((name) => name.replace(/-\w{8}\.js$/, "-HASH.js"))
    .sort();

test("what is written needs no package and generates no code, and repair is read only after a mistake", () => {
  const user = project({ "list.mjs": LIST, "package.json": '{ "type": "commonjs" }' }, { lacksDarn: true });
  const { status, stdout, stderr } = user.darn("build list.mjs --out-dir out");
  expect([status, stderr]).toEqual([0, ""]);
  expect(filesIn(user.path("out"))).toEqual([
    "list.d.ts",
    "list.js",
    "list.repair-HASH.js",
    "list.types",
    "package.json",
  ]);
  const [entry, repair] = stdout.split("\n").map((line) => line.split(/ {2,}/));
  for (const [file, , zipped] of [entry, repair]) {
    expect(zipped).toBe(`${(gzipped(user.read(file)) / 1000).toFixed(1)} kB gzipped`);
    expect(user.read(file)).not.toMatch(/\bnew Function|\beval\(/);
  }
  const statuses = user.evaluate(`
    import { renameSync } from "node:fs";
    import { list } from "./out/list.js";
    renameSync(${JSON.stringify(repair[0])}, "aside");
    const before = [(await list.parseAsync("[1]")).status, list.parse("[1 2]").status];
    renameSync("aside", ${JSON.stringify(repair[0])});
    console.log(JSON.stringify([...before, (await list.parseAsync("[1 2]")).status]));`);
  expect(statuses).toEqual(["ok", "failed", "recovered"]);
});

test.each([
  ["bench/src/json/darn.ts", "darn.js", 10_000],
  ["bench/src/json/darn-pieces.ts", "darn-pieces.js", 10_000],
  // It is within a few bytes of 10,000, and the hash in the name of its repair moves it by as many.
  ["bench/src/json/darn-quoted.ts", "darn-quoted.js", 10_050],
  ["examples/languages/src/lua.ts", "lua.js", 25_000],
])("%s loads %s at first, of at most %i bytes gzipped", (grammar, file, limit) => {
  const user = project({});
  expect(user.darn(["build", join(ROOT, grammar), "--out-dir", "out"])).toMatchObject({ status: 0, stderr: "" });
  expect(gzipped(user.read(`out/${file}`))).toBeLessThanOrEqual(limit);
});

test("a grammar that takes all of darn as one object gets only what it mentions", () => {
  const user = project({
    "rules.mjs": 'export const rulesOf = ({ integer, separated }) => separated(integer(), ",");',
    "list.mjs": 'import * as darn from "darn"; import { rulesOf } from "./rules.mjs"; export default rulesOf(darn);',
  });
  expect(user.darn("build list.mjs --out-dir out")).toMatchObject({ status: 0, stderr: "" });
  expect(gzipped(user.read("out/list.js"))).toBeLessThan(10_000);
  expect(user.evaluate('import list from "./out/list.js"; console.log(list.parseOrThrow("1,2"));')).toEqual([1, 2]);
});

test("--with-repair writes one module, whose parse repairs, and removes the repair of the build before", () => {
  const user = project({
    "list.mjs": LIST,
    "out/list.repair-0000aaaa.js": "// Written by darn build.\n",
    "out/list.repair-0000bbbb.js": "mine",
  });
  expect(user.darn("build list.mjs --out-dir out --with-repair").stdout).toMatch(/^out.list\.js .* with repair\n$/);
  expect(readdirSync(user.path("out")).sort()).toEqual([
    "list.d.ts",
    "list.js",
    "list.repair-0000bbbb.js",
    "list.types",
  ]);
  const result = user.evaluate(
    `import { list } from "./out/list.js"; console.log(JSON.stringify(list.parse("[1 2]")));`,
  );
  expect(result).toMatchObject({ status: "recovered", value: [1, 2] });
});

test("repair leaps the valid parts of a long text, with code that was written ahead of time", () => {
  const user = project({
    "calls.mjs": `import { delimited, regex, separated } from "darn";
      export const seen = { byMachine: 0 };
      const item = regex(/\\d+/).map((digits) => { if (new Error().stack.includes(".apply ")) seen.byMachine++; return digits; });
      export const list = delimited("[", separated(item, ","), "]").skipping(" ");`,
  });
  user.darn("build calls.mjs --out-dir out");
  const [status, length, byMachine] = user.evaluate(`
    import { list, seen } from "./out/calls.js";
    const { status, value } = await list.parseAsync("[" + "1, ".repeat(10000) + "2 3]");
    console.log(JSON.stringify([status, value.length, seen.byMachine]));`);
  expect([status, length]).toEqual(["recovered", 10_002]);
  expect(byMachine).toBeGreaterThan(0);
  expect(byMachine).toBeLessThan(5000);
});

test("the declarations have the grammar's types, and need no package", () => {
  const user = project(
    {
      "src/tree.ts": "export interface Pair { readonly left: number; readonly right: string }",
      "src/pair.ts": `import { integer, type Parser, quoted, record } from "darn";
        import type { Pair } from "./tree";
        export const pair: Parser<Pair> = record({ left: integer() }, ":", { right: quoted() });
        export const spanned = integer().map((value, span) => ({ value, span }));`,
      "use.ts": `import { pair, spanned } from "./out/pair.js";
        const result = await pair.parseAsync("");
        export const left: number = result.status === "ok" ? result.value.left : spanned.parseOrThrow("").span.start;
        // @ts-expect-error
        export const right: number = pair.parseOrThrow("").right;`,
    },
    { lacksDarn: true },
  );
  expect(user.darn("build src/pair.ts --out-dir out")).toMatchObject({ status: 0, stderr: "" });
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  expect(
    user.node([tsc, "--strict", "--noEmit", "--module", "nodenext", "--target", "es2022", "use.ts"]),
  ).toMatchObject({ status: 0, stdout: "" });
});

test("a built parser refuses to run when its grammar has changed", () => {
  const user = project({
    "words.txt": "a b",
    "src/words.mjs": `import { readFileSync } from "node:fs";
      import { choice, node, regex, repeat, seq } from "darn";
      const { env } = process;
      const words = choice(...readFileSync(new URL("../words.txt", import.meta.url), "utf8").split(" "));
      const digits = regex(new RegExp(env.PATTERN ?? "[0-9]+")).map(env.CALLBACK ? String : Number);
      export const parser = node({ [env.TAG ?? "kind"]: "x" }, { words: repeat(words, { max: Number(env.MAX ?? 5) }) }, { digits });`,
  });
  expect(user.darn("build src/words.mjs --out-dir deep/out").stderr).toContain("note[build/own-place]");
  const outcome = (env = {}) =>
    user.evaluate(
      `import { parser } from "./deep/out/words.js";
      const outcomes = await Promise.allSettled([(async () => parser.parse("ab1"))(), parser.parseAsync("ab1")]);
      console.log(JSON.stringify(outcomes.map(({ value, reason }) => value?.status ?? reason.message)));`,
      { env },
    );
  const changed = Array(2).fill("The grammar has changed since it was built.");
  expect(outcome()).toEqual(["ok", "ok"]);
  for (const env of [{ PATTERN: "[0-8]+" }, { CALLBACK: "1" }, { TAG: "type" }, { MAX: "4" }])
    expect(outcome(env)).toEqual(changed);
  user.write("words.txt", "b a");
  expect(outcome()).toEqual(changed);
});

test("a grammar that needs the analysis gets it, and the command says why", () => {
  const user = project({
    "more.mjs": `import { choice, integer, lazy, repeat, seq } from "darn";
const sum = lazy(() => choice(seq(sum, "-", integer()).map(([a, , b]) => a - b), integer()));
export const counted = integer().chain((count) => repeat(seq(":", sum), { min: count, max: count }));
export const known = sum.parseOrThrow("3-1");
export const run = (parser, text) => parser.parse(text);
export const listOf = (item) => repeat(item);`,
  });
  const { stderr } = user.darn("build more.mjs --out-dir out --format short");
  expect(
    stderr
      .trim()
      .split("\n")
      .map((line) => /^.*?\]/.exec(line)[0]),
  ).toEqual([
    "more.mjs:3:34: note[build/chain]",
    "note[build/unknown-parser]",
    "note[build/factory]",
    "note[build/parse-at-load]",
  ]);
  const values = user.evaluate(`
    import { counted, known, listOf, run } from "./out/more.js";
    const failure = counted.parse("2:1").errors[0].expected;
    console.log(JSON.stringify([counted.parseOrThrow("2:9-3-1:4"), failure, known, run(listOf(/(?:a+)+b/), "a".repeat(80)).status]));`);
  expect(values).toEqual([
    [
      [":", 5],
      [":", 4],
    ],
    [
      { kind: "text", text: "-" },
      { kind: "text", text: ":" },
    ],
    2,
    "failed",
  ]);
});

test("the parsers that a .chain chooses among are compiled, in its scope", () => {
  const user = project({
    "kinds.mjs": `import { integer, lazy, regex, repeat, seq } from "darn";
      // The interpreter runs a callback from its trail, and generated code runs it at once.
      export const order = [];
      const noted = (name) => (value) => (order.push(name), value);
      const table = { n: integer().map(noted("n")), p: lazy(() => seq(item, item)) };
      const other = seq(regex(/!/).map(noted("!")), regex(/;/).filter(noted(";")));
      const pick = (kind) => table[kind] ?? other;
      const item = regex(/[a-z]/).chain((kind) => pick(kind));
      export const items = repeat(item).skipping(" ");`,
  });
  user.darn("build kinds.mjs --out-dir out");
  const [value, order, status] = user.evaluate(`
    import { items, order } from "./out/kinds.js";
    console.log(JSON.stringify([items.parseOrThrow("p n 1 x ! ;"), [...order], items.parse("p n 1").status]));`);
  expect([value, order, status]).toEqual([[[1, ["!", ";"]]], ["n", "!", ";"], "failed"]);
});

test("a module that repairs as it loads gets repair from the start, and one that uses a tool gets the machine", () => {
  const user = project({
    "mends.mjs": `${LIST}export const mended = list.parse("[1 2]").value;`,
    "tools.mjs": `${LIST}import { tokenize } from "darn"; import { fromParjs } from "darn/parjs"; import { int } from ${JSON.stringify(join(ROOT, "node_modules/parjs"))};
      export const count = (text) => tokenize(list, text).length; export const old = fromParjs(int());`,
  });
  expect(user.darn("build mends.mjs --out-dir out").stderr).toContain("note[build/mistake-at-load]");
  expect(user.darn("build tools.mjs --out-dir out").stderr).toContain("note[build/machine]");
  const values = user.evaluate(`
    import { mended } from "./out/mends.js";
    import { count, old } from "./out/tools.js";
    console.log(JSON.stringify([mended, count("[1]"), old.parseOrThrow("12")]));`);
  expect(values).toEqual([[1, 2], 3, 12]);
});

test("a method that the grammar does not use is named, and works with parseAsync", () => {
  const user = project({ "list.mjs": LIST });
  user.darn("build list.mjs --out-dir out");
  const outcomes = user.evaluate(`
    import { list } from "./out/list.js";
    const arrays = list.filter(Array.isArray);
    const thrown = await (async () => arrays.parse("[1]"))().catch(({ message }) => message);
    console.log(JSON.stringify([thrown, (await arrays.parseAsync("[1]")).value]));`);
  expect(outcomes).toEqual(["The grammar of this built parser has no filter; call parseAsync.", [1]]);
});

const FAULTS = [
  ["x.mjs", 'export const x = seq("a",;', 'x.mjs:2:26: error[grammar/unreadable]: Unexpected ";"'],
  ["x.mjs", 'import "./gone.js";', 'x.mjs:2:8: error[grammar/unreadable]: Could not resolve "./gone.js"'],
  [
    "x.ts",
    'export const x: unknown = seq("é", repeat(optional("a")));',
    "x.ts:2:36: error[grammar/faulty]: repeat() would never end",
  ],
  ["x.mjs", 'export const x = lazy(() => seq(x, "a"));', "x.mjs:2:18: error[grammar/faulty]: Left recursion"],
  ["x.mjs", 'export const x = seq("a", lazy(() => {}));', "x.mjs:2:27: error[grammar/faulty]: Expected a parser"],
  ["x.mjs", 'import { y } from "./other.mjs"; export const x = y;', "other.mjs:1:23: error[grammar/faulty]: TypeError"],
  ["x.mjs", "await new Promise(() => {});", "x.mjs: error[grammar/faulty]: the module"],
  ["x.mjs", "export const x = 1; setInterval(() => {}, 1000);", "error[grammar/no-parser]: x.mjs exports no parser"],
];

test.each(FAULTS)(
  "a fault in %s, %s, is a diagnostic in each subcommand, and nothing is written",
  (name, code, start) => {
    const user = project({
      [name]: `import { lazy, optional, repeat, seq } from "darn";\n${code}`,
      "other.mjs": "export const y = null.z;",
    });
    for (const line of [`build ${name} --out-dir out`, `inspect ${name}`]) {
      const { status, stdout, stderr } = user.darn(`${line} --format short`);
      expect([status, stdout, stderr.slice(0, start.length), stderr.trim().split("\n").length]).toEqual([
        65,
        "",
        start,
        1,
      ]);
    }
    expect(existsSync(user.path("out"))).toBe(false);
  },
);

test("it never writes over the grammar, and says when it cannot write", () => {
  const user = project({ "list.js": LIST, file: "" });
  expect(user.darn("build list.js --out-dir .")).toMatchObject({
    status: 64,
    stderr: expect.stringContaining("would be overwritten"),
  });
  expect([user.read("list.js"), existsSync(user.path("list.d.ts"))]).toEqual([LIST, false]);
  expect(user.darn("build list.js --out-dir file")).toMatchObject({
    status: 70,
    stderr: expect.stringContaining("cannot write"),
  });
  expect(user.darn("build gone.js --out-dir out").status).toBe(66);
  expect(user.darn("build list.js").status).toBe(64);
});

test("with no optional peer installed, JavaScript grammars work, and the rest says what to install", () => {
  const user = project(
    { "list.mjs": LIST, "list.ts": LIST, "wrong.mjs": "\nexport const x = (;" },
    { lacksDarn: true },
  );
  const link = (name: string) => {
    mkdirSync(dirname(user.path(`node_modules/${name}`)), { recursive: true });
    symlinkSync(join(ROOT, "node_modules", name), user.path(`node_modules/${name}`), "junction");
  };
  for (const part of ["dist", "package.json"])
    cpSync(join(ROOT, part), user.path(`node_modules/darn/${part}`), { recursive: true });
  Object.keys(manifest.dependencies).forEach(link);
  const darn = (line: string) =>
    user.node(["node_modules/darn/dist/command/main.js", ...line.split(" ")], { input: "[1]" });

  expect(darn("check list.mjs")).toMatchObject({ status: 0, stderr: "" });
  expect(darn("check wrong.mjs --format short").stderr).toMatch(/^wrong.mjs:2:19: error/);
  for (const line of ["check list.ts", "build list.mjs --out-dir out"])
    expect(darn(line)).toMatchObject({ status: 70, stderr: expect.stringContaining("npm install --save-dev esbuild") });
  link("esbuild");
  expect(darn("build list.ts --out-dir out")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("note[build/untyped]"),
  });
  expect(user.read("out/list.d.ts")).toContain("Parser<unknown>");
});
