/** The part of the build after `tsc -b`: bundles each package, then assembles the root package from the results. */
import { rmSync } from "node:fs";
import { join, posix } from "node:path";
import { bundle } from "./bundle.js";
import { type Built, copyWithImports, write } from "./copy.js";
import { COMMANDS, PACKAGES, ROOT } from "./layout.js";

const withExtension = (entries: readonly Built[], extension: string): Built[] =>
  entries.map(({ name, path }) => ({ name, path: path + extension }));

/** `require` loads the same modules as `import`, but TypeScript wants their declarations to be CommonJS. */
function addRequireEntries(entries: readonly Built[], dist: string, linked: boolean): void {
  const target = join(dist, "require");
  rmSync(target, { recursive: true, force: true });
  write(join(target, "package.json"), `${JSON.stringify({ type: "commonjs" })}\n`);
  copyWithImports(withExtension(entries, ".d.ts"), target, linked);
  for (const { name, path } of entries) {
    const file = `${linked ? `${name}/` : ""}${path}.js`;
    write(
      join(target, file),
      `module.exports = require("${posix.relative(posix.dirname(`require/${file}`), file)}");\n`,
    );
  }
}

const all: Built[] = [];
for (const [name, paths] of Object.entries(PACKAGES)) {
  const entries = paths.map((path) => ({ name, path }));
  bundle(name, paths);
  addRequireEntries(entries, join(ROOT, "packages", name, "dist"), false);
  all.push(...entries);
}

const dist = join(ROOT, "dist");
const commands = COMMANDS.map((name) => ({ name, path: "main.js" }));
rmSync(dist, { recursive: true, force: true });
copyWithImports([...withExtension(all, ".js"), ...withExtension(all, ".d.ts"), ...commands], dist, true);
addRequireEntries(all, dist, true);
