import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { ROOT } from "./support/project.js";

const SOURCES = join(ROOT, "packages/combinators/src");

/** The folders of the library that a program has code from, and the program itself. */
function bundled(contents: string, external: string[] = []) {
  const { metafile, outputFiles } = buildSync({
    stdin: { contents, resolveDir: SOURCES },
    tsconfig: join(ROOT, "tsconfig.base.json"),
    bundle: true,
    format: "esm",
    external,
    metafile: true,
    write: false,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(
    ([, { bytesInOutput }]) => bytesInOutput > 0,
  );
  const folders = new Set(inputs.flatMap(([path]) => /\/src\/([\w-]+)\//.exec(path)?.[1] ?? []));
  return { folders: [...folders].sort(), text: outputFiles[0].text };
}

test("grammars can be built with nothing that runs them", () => {
  const combinators =
    "block, choice, float, identifier, integer, keywords, lazy, node, operators, quoted, state, tagged";
  const { folders } = bundled(`export { ${combinators} } from "./index.ts";`, ["../engine/runner.js"]);
  // `operators` and `quoted` read their patterns with the analysis's own reader.
  expect(folders).toEqual(["analysis", "grammar", "graph"]);
});

test("both engines can run with nothing that explains or repairs a failure", async () => {
  const { folders, text } = bundled(`
    import { Program } from "./analysis/program.ts";
    import { execute } from "./engine/execute.ts";
    import { regexNode } from "./graph/build.ts";
    export { compile } from "./compiler/compile.ts";
    const program = new Program(regexNode(/a+/));
    const job = (text) => ({ text, start: 0, maxDepth: 10, strategies: [], state: new Map() });
    export const parse = (text) => execute(program, job(text), (machine, start) => ({ result: machine.run(start), errors: [] })).result;`);
  expect(folders.filter((folder) => folder !== "source" && folder !== "diagnostic")).toEqual([
    "analysis",
    "compiler",
    "engine",
    "graph",
    "machine",
  ]);
  const { parse } = await import(`data:text/javascript;base64,${Buffer.from(text).toString("base64")}`);
  expect([parse("aa").value, parse("b").status]).toEqual(["aa", "failed"]);
});
