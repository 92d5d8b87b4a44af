import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { LIST, project, removeProjects } from "./support/project.js";

removeProjects();

const urlOf = (name: string) => JSON.stringify(pathToFileURL(createRequire(import.meta.url).resolve(name)).href);

/** Each bundles src/main.js into out/main.js and whatever that loads later, with the plugin's `options`. */
const BUNDLERS = {
  vite: `const { build } = await import(${urlOf("vite")});
    await build({ logLevel: "warn", plugins: [darn.vite(options)], build: { outDir: "out", lib: { entry: "src/main.js", fileName: "main", formats: ["es"] } } });`,
  esbuild: `const { build } = await import(${urlOf("esbuild")});
    await build({ entryPoints: ["src/main.js"], outdir: "out", bundle: true, splitting: true, format: "esm", logLevel: "silent", plugins: [darn.esbuild(options)] });`,
  rollup: `const { rollup } = await import(${urlOf("rollup")});
    await (await rollup({ input: "src/main.js", plugins: [darn.rollup(options)] })).write({ dir: "out" });`,
  webpack: `const { default: webpack } = await import(${urlOf("webpack")});
    const output = { path: process.cwd() + "/out", filename: "main.js", module: true };
    const config = { mode: "none", target: "node20", entry: "./src/main.js", output, experiments: { outputModule: true }, plugins: [darn.webpack(options)] };
    const stats = await new Promise((resolve, reject) => webpack(config, (error, stats) => (error ? reject(error) : resolve(stats))));
    if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));`,
};

const FILES = {
  "src/tree.js": "export class Leaf {}",
  "src/parts.ts":
    'import { text } from "darn"; import { Leaf } from "./tree.js"; export const leaf = text("x").map((): Leaf => new Leaf());',
  "src/list.ts": `${LIST}export { leaf } from "./parts.js";`,
  "src/main.js": `import { leaf, list } from "./list.ts";
    import { Leaf } from "./tree.js";
    const now = [list.parse("[1]").value, leaf.parseOrThrow("x") instanceof Leaf, list.parse("[1 2]").status];
    list.parseAsync("[1 2]").then(({ value }) => console.log(JSON.stringify([...now, value])));`,
};

/** Words that only the reporter has, which comes with repair. */
const OF_REPAIR = "between items";

describe.each(Object.entries(BUNDLERS))("with %s", (_, script) => {
  const bundle = (files: Record<string, string>, more = {}) => {
    const options = JSON.stringify({ grammars: ["src/list.ts"], ...more });
    const user = project({
      ...FILES,
      ...files,
      "bundle.mjs": `import { darn } from "darn/plugin"; const options = ${options}; ${script}`,
    });
    return { user, ...user.node(["bundle.mjs"]) };
  };

  test("the parser runs with no code generation, shares modules with the application, and has repair apart", () => {
    const { user, status, stderr } = bundle({});
    expect([status, stderr]).toEqual([0, ""]);
    expect(user.evaluate('import "./out/main.js";')).toEqual([[1], true, "failed", [1, 2]]);
    const withRepair = readdirSync(user.path("out")).filter((file) => user.read(`out/${file}`).includes(OF_REPAIR));
    expect(withRepair).toHaveLength(1);
    expect(user.read("out/main.js")).not.toMatch(new RegExp(`from ?["']./${withRepair[0]}|${OF_REPAIR}|new Function`));
  });

  test("a Peggy grammar is imported as the parser that Peggy would generate", () => {
    const files = {
      "src/sum.peggy":
        'sum = a:number _ "+" _ b:number { return a + b; }\nnumber = [0-9]+ { return +text(); }\n_ = " "*',
      "src/main.js": `import { parse, parser } from "./sum.peggy";
        parser.parseAsync("1 2").then(({ value }) => console.log(JSON.stringify([parse("1 + 3"), value])));`,
    };
    const { user, status, stderr } = bundle(files, { grammars: ["src/sum.peggy"] });
    expect([status, stderr]).toEqual([0, ""]);
    expect(user.evaluate('import "./out/main.js";')).toEqual([4, 3]);
  });

  test("withRepair puts repair in from the start", () => {
    expect(bundle({}, { withRepair: true }).user.evaluate('import "./out/main.js";')).toEqual([
      [1],
      true,
      "recovered",
      [1, 2],
    ]);
  });

  test("a fault in the grammar fails the build, at its place", () => {
    const { status, stderr } = bundle({
      "src/parts.ts": 'import { optional, repeat } from "darn";\nexport const leaf = repeat(optional("x"));',
    });
    expect([status, stderr]).toEqual([1, expect.stringContaining("parts.ts:2:21: repeat() would never end")]);
  });
});

test("a build that watches follows a change in a module that the grammar imports", () => {
  const user = project({
    ...FILES,
    "watch.mjs": `import { readFileSync, writeFileSync } from "node:fs";
      import { darn } from "darn/plugin";
      const { watch } = await import(${urlOf("rollup")});
      const watcher = watch({ input: "src/main.js", output: { dir: "out" }, plugins: [darn.rollup({ grammars: ["src/list.ts"] })] });
      let change;
      watcher.on("event", ({ code, error }) => {
        if (error) throw error;
        if (code !== "END") return;
        if (readFileSync("out/main.js", "utf8").includes('"changed"')) process.exit(0);
        // The watcher may not be ready yet, so the file is written until it notices.
        const changed = readFileSync("src/parts.ts", "utf8").replace('"x"', '"changed"');
        change ??= setInterval(() => writeFileSync("src/parts.ts", changed), 2000);
      });`,
  });
  expect(user.node(["watch.mjs"])).toMatchObject({ status: 0, stderr: "" });
});

test("the plugin can be required, and says what is wrong with its options", () => {
  const user = project({
    "use.cjs": `const { darn } = require("darn/plugin");
      for (const options of [undefined, { grammars: ["gone.ts"] }]) try { darn.rollup(options); } catch (error) { console.log(error.message); }`,
  });
  expect(user.node(["use.cjs"]).stdout).toMatch(
    /^The plugin takes the paths of the grammars.*\ncannot read `gone.ts`: there is no such file\n$/,
  );
});
