import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { filesIn, ROOT } from "./support/project.js";

const ALLOWED = {
  errors: [],
  combinators: ["@darn/errors"],
  render: ["@darn/errors", "chalk", "string-width"],
  editor: ["@darn/combinators", "@darn/errors"],
};
const TYPES_ONLY = ["sarif", "vscode-languageserver-types"];

/** The folders of each package. Each may import only those before it. */
const STAGES = {
  errors: ["source", "diagnostic", "tree", "report"],
  combinators: [
    "graph",
    "analysis",
    "machine",
    "diagnosis",
    "statistics",
    "recovery",
    "compiler",
    "engine",
    "grammar",
    "tools",
    "syntax-tree",
    "testing",
  ],
  built: ["graph", "linking", "interpreter", "run", "write", "probe"],
  command: ["load", "build", "types", "commands", "bundlers"],
  peggy: ["run", "read", "write"],
  generate: ["rules", "textmate"],
  render: ["text", "theme", "resolve", "layout", "paint", "formats"],
  editor: ["core", "server", "extension"],
};

const sources = [...filesIn("packages", ".ts"), ...filesIn("examples", ".ts")].filter(
  (file) => file.split("/")[2] === "src",
);

const imports = sources.flatMap((file) =>
  Array.from(
    readFileSync(join(ROOT, file), "utf8").matchAll(/^(?:import|export) (type )?[^;"]*?(?:from )?"([^"]+)";/gm),
  )
    .filter(([statement]) => /^import|from "/.test(statement))
    .map(([, type, specifier]) => ({
      file,
      specifier,
      typeOnly: type !== undefined,
      target: specifier.startsWith(".")
        ? posix.join(posix.dirname(file), specifier).replace(/\.js$/, ".ts")
        : undefined,
    })),
);

const show = (list) => list.map(({ file, specifier }) => `${file} imports ${specifier}`);

function reachedFrom(entry) {
  const reached = new Set([entry]);
  for (const from of reached) for (const { file, target } of imports) if (file === from && target) reached.add(target);
  return imports.filter(({ file }) => reached.has(file));
}

test.each(Object.entries(ALLOWED))(
  "%s imports only what it may, and its other dependencies only in their own entry points",
  (name, allowed) => {
    const foreign = ({ specifier, target, typeOnly }) =>
      !target && !allowed.includes(specifier) && !(typeOnly && TYPES_ONLY.includes(specifier));
    const entries = sources.filter((file) => new RegExp(`^packages/${name}/src/(index|testing).ts$`).test(file));
    const reached = entries.flatMap(reachedFrom);
    expect(reached.length).toBeGreaterThan(20);
    expect(show(reached.filter(foreign))).toEqual([]);
  },
);

test("only the language server and the commands import Node", () => {
  const outside = imports.filter(({ file }) => /^packages\/(?!editor\/src\/server\/|cli\/|command\/)/.test(file));
  expect(show(outside.filter(({ specifier }) => specifier.startsWith("node:")))).toEqual([]);
  expect(
    show(reachedFrom("packages/editor/src/codemirror.ts").filter(({ target }) => target?.includes("/server/"))),
  ).toEqual([]);
});

test.each(Object.entries(STAGES))("the folders of %s import one way", (name, stages) => {
  const rank = (path) => (path.split("/").length === 4 ? stages.length : stages.indexOf(path.split("/")[3]));
  const inside = imports.filter(({ file, target }) => target && file.startsWith(`packages/${name}/`));
  // A source that cannot be decoded gives a diagnostic, whose type alone it needs.
  const upward = inside.filter(
    ({ file, target, typeOnly }) => rank(file) < 0 || (rank(target) > rank(file) && !(typeOnly && name === "errors")),
  );
  expect(show(upward)).toEqual([]);
});

test("nothing reaches into another package: the examples use the public API", () => {
  const home = (path) => path.split("/").slice(0, 3).join("/");
  const crossing = imports.filter(({ file, target }) => target?.endsWith(".ts") && home(target) !== home(file));
  expect(show(crossing)).toEqual([]);
  const users = imports.filter(({ specifier }) => specifier.endsWith("/internal") && specifier.startsWith("@darn/"));
  expect(show(users.filter(({ file }) => !/^packages\/(generate|parjs|peggy|built|command)\//.test(file)))).toEqual([]);
});

test.each(["json", "mini-language"])("the API of %s runs without Node", (name) => {
  const reached = reachedFrom(`examples/${name}/src/index.ts`);
  expect(show(reached.filter(({ specifier }) => /^node:|^@darn\/cli$/.test(specifier)))).toEqual([]);
});

test("there are no import cycles, not even of types", () => {
  let left = imports.filter(({ target }) => target);
  for (let before = Infinity; left.length < before; ) {
    before = left.length;
    const importers = new Set(left.map(({ file }) => file));
    const imported = new Set(left.map(({ target }) => target));
    left = left.filter(({ file, target }) => importers.has(target) && imported.has(file));
  }
  expect(show(left)).toEqual([]);
});
