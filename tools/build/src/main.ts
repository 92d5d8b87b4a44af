/** The part of the build after `tsc -b`: bundles each package, then assembles the root package from the results. */
import { execSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { join, posix } from "node:path";
import { bundle } from "./bundle.js";
import { bundleCommand, writeModules } from "./command.js";
import { translate } from "./commonjs.js";
import { type Built, copyWithImports, write } from "./copy.js";
import { adoptDeclarations } from "./guests.js";
import { COMMANDS, GUESTS, PACKAGES, ROOT } from "./layout.js";

const withExtension = (entries: readonly Built[], extension: string): Built[] =>
  entries.map(({ name, path }) => ({ name, path: path + extension }));

/** Adds `require/`, with the CommonJS build and the declarations, and `import/`, which points to those declarations. */
async function addEntries(entries: readonly Built[], dist: string, linked: boolean): Promise<void> {
  const [required, imported] = [join(dist, "require"), join(dist, "import")];
  for (const folder of [required, imported]) rmSync(folder, { recursive: true, force: true });
  write(join(required, "package.json"), `${JSON.stringify({ type: "commonjs" })}\n`);
  await translate(copyWithImports(withExtension(entries, ".js"), dist, linked), dist, required);
  copyWithImports(withExtension(entries, ".d.ts"), required, linked);
  // With two sets of declarations, a class with private fields would be two types that do not mix.
  for (const { name, path } of entries) {
    const place = linked ? `${name}/${path}` : path;
    const declarations = posix.relative(posix.dirname(`import/${place}`), `require/${place}.js`);
    // TypeScript can name an inferred `Span` in a user's declarations only if it has met the entry point that exports it.
    const errors =
      name === "errors" ? "" : `import type {} from "${linked ? "../errors/index.js" : "@darn/errors"}";\n`;
    write(join(imported, `${place}.d.ts`), `${errors}export * from "${declarations}";\n`);
  }
}

for (const guest of GUESTS) adoptDeclarations(guest);

const all: Built[] = [];
for (const [name, paths] of Object.entries(PACKAGES)) {
  const entries = paths.map((path) => ({ name, path }));
  await bundle(name, paths);
  await addEntries(entries, join(ROOT, "packages", name, "dist"), false);
  all.push(...entries);
}

const dist = join(ROOT, "dist");
const commands = COMMANDS.map((name) => ({ name, path: "main.js" }));
rmSync(dist, { recursive: true, force: true });
copyWithImports(commands, dist, true);
await addEntries(all, dist, true);

await bundleCommand();
await writeModules(join(dist, "modules"));
const plugin: Built = { name: "command", path: "plugin" };
copyWithImports(withExtension([plugin, { name: "command", path: "main" }], ".js"), dist, true);
copyWithImports(withExtension([plugin], ".d.ts"), join(dist, "require"), true);
write(join(dist, "import/command/plugin.d.ts"), 'export * from "../../require/command/plugin.js";\n');
// unplugin comes as an ES module only, so a CommonJS build of the plugin would gain nothing.
write(join(dist, "require/command/plugin.js"), 'exports.darn = require("../../command/plugin.js").darn;\n');

// The notebook is a package of its own. An install from a git URL has none of its dependencies, and no use for it.
const notebook = join(ROOT, "examples/notebook");
if (existsSync(join(notebook, "node_modules"))) execSync("npm run --silent build", { cwd: notebook, stdio: "inherit" });
