import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { afterAll } from "vitest";

export const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));
export const MAIN = join(ROOT, "dist/command/main.js");

const folders: string[] = [];

/** Has the projects of a test file removed after its tests. */
export const removeProjects = () =>
  afterAll(() => {
    for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
  });

/** A user's project outside the checkout, with the built package installed unless it `lacksDarn`. */
export function project(files: Record<string, string>, { lacksDarn = false } = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "darn-test-")));
  folders.push(folder);
  const path = (name: string) => join(folder, name);
  const write = (name: string, text: string) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), text);
  };
  for (const [name, text] of Object.entries({ "package.json": '{ "type": "module" }', ...files })) write(name, text);
  if (!lacksDarn) {
    mkdirSync(path("node_modules"), { recursive: true });
    symlinkSync(ROOT, path("node_modules/darn"), "junction");
  }
  const node = (args: string[], { input = "", env = {} } = {}) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: folder,
      input,
      encoding: "utf8",
      env: { PATH: process.env.PATH, ...env },
      timeout: 200_000,
      maxBuffer: 2 ** 26,
    });
    return { status, stdout, stderr };
  };
  return {
    folder,
    path,
    write,
    node,
    read: (name: string) => readFileSync(path(name), "utf8"),
    url: (name: string) => pathToFileURL(path(name)).href,
    darn: (line: string | string[], options?) =>
      node([MAIN, ...(Array.isArray(line) ? line : line.split(" "))], options),
    /** Runs a module's text where code generation is forbidden, and gives the JSON that it prints. */
    evaluate(code: string, options?) {
      write("evaluate.mjs", code);
      const { stdout, stderr } = node(["--disallow-code-generation-from-strings", "evaluate.mjs"], options);
      if (stderr !== "") throw new Error(stderr);
      return JSON.parse(stdout);
    },
  };
}

export const LIST = `import { choice, delimited, integer, lazy, quoted, separated } from "darn";
const value = lazy(() => choice(integer(), quoted(), items).label("value"));
const items = delimited("[", separated(value, ","), "]").context("list");
export const list = value.skipping(/\\s+/);
`;
