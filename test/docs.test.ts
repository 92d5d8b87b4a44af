import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { filesIn, ROOT } from "./support/project.js";

// The TypeScript blocks of a page are one module, and a text block just after one is what it prints.
const EXAMPLE = /(```ts\n([\s\S]*?)```)(\n\n```text\n[\s\S]*?```)?/g;
const SESSION = /```console\n\$ (.*)\n[\s\S]*?```/g;
const BOUNDARY = "\u0001";

const pages = ["README.md", ...["docs", "packages", "examples"].flatMap((folder) => filesIn(folder, ".md"))].map(
  (path) => ({
    path,
    text: readFileSync(join(ROOT, path), "utf8"),
    module: path.replace(/\W/g, "-"),
  }),
);
const withExamples = pages.filter(({ text }) => text.match(EXAMPLE));

// Inside the project, so that `darn` resolves to the built package itself.
const scratch = join(ROOT, "test/.examples");
let typeErrors = "not checked";

beforeAll(() => {
  mkdirSync(scratch, { recursive: true });
  for (const { text, module } of withExamples) {
    const blocks = Array.from(text.matchAll(EXAMPLE), (match) => match[2]);
    writeFileSync(join(scratch, `${module}.ts`), blocks.join(`console.log(${JSON.stringify(BOUNDARY)});\n`));
  }
  const compilerOptions = { target: "ES2023", module: "NodeNext", strict: true, skipLibCheck: true, types: ["node"] };
  writeFileSync(join(scratch, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  typeErrors = spawnSync(join(ROOT, "node_modules/.bin/tsc"), ["-p", scratch], { encoding: "utf8" }).stdout;
}, 120_000);

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test("every example type-checks", () => expect(typeErrors).toBe(""));

function runSession(command) {
  const commands = `darn() { node dist/command/main.js "$@"; }; darn-json() { node dist/json/main.js "$@"; }; mini() { node dist/mini-language/main.js "$@"; }`;
  return spawnSync("bash", ["-c", `${commands}; { ${command}; } 2>&1`], {
    cwd: ROOT,
    encoding: "utf8",
    env: { PATH: process.env.PATH },
  }).stdout;
}

// `vitest -u` writes the real output into the page.
test.each(pages.filter(({ text }) => text.match(EXAMPLE) || text.match(SESSION)))(
  "$path shows what its examples print",
  async ({ path, text, module }) => {
    const printed = text.match(EXAMPLE)
      ? execFileSync(process.execPath, [join(scratch, `${module}.js`)], { encoding: "utf8", env: {}, stdio: "pipe" })
      : "";
    const outputs = printed.split(`${BOUNDARY}\n`).values();
    const actual = text
      .replace(EXAMPLE, (_, block, _code, shown) => {
        const output = outputs.next().value;
        return shown ? `${block}\n\n\`\`\`text\n${output}\`\`\`` : block;
      })
      .replace(SESSION, (_, command) => `\`\`\`console\n$ ${command}\n${runSession(command)}\`\`\``);
    await expect(actual).toMatchFileSnapshot(join(ROOT, path));
  },
);

test("every link between pages leads somewhere", () => {
  const broken = pages.flatMap(({ path, text }) =>
    Array.from(
      text.replace(/```[\s\S]*?```|`[^`\n]*`/g, "").matchAll(/\]\((?!\w+:|#)([^)#]+)/g),
      ([, target]) => target,
    )
      .filter((target) => !existsSync(join(ROOT, dirname(path), target)))
      .map((target) => `${path}: ${target}`),
  );
  expect(broken).toEqual([]);
});
