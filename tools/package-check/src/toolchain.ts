import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createProject } from "./shell.js";

/** The first release of the oldest TypeScript that the README promises. The ones before it lack `NoInfer`. */
export const OLDEST_TYPESCRIPT: string = "5.4.2";

const TYPESCRIPTS: Readonly<Record<string, string>> = {
  "typescript-oldest": OLDEST_TYPESCRIPT,
  "typescript-5": "5.9",
  "typescript-newest": "latest",
};

export interface Compiler {
  readonly version: string;
  readonly script: string;
}

/** The tools of a user's project, as scripts for Node. */
export interface Toolchain {
  readonly compilers: readonly Compiler[];
  readonly jest: string;
}

/** Installs the tools in a folder of their own, so that none of their types or dependencies can stand in for Darn's. */
export function installToolchain(folder: string): Toolchain {
  const aliases = Object.entries(TYPESCRIPTS).map(([alias, version]) => `${alias}@npm:typescript@${version}`);
  createProject(folder, [...aliases, "jest@30"]);
  const modules = join(folder, "node_modules");
  return {
    compilers: Object.keys(TYPESCRIPTS).map((alias) => compilerIn(join(modules, alias))),
    jest: join(modules, "jest/bin/jest.js"),
  };
}

function compilerIn(folder: string): Compiler {
  const manifest = readFileSync(join(folder, "package.json"), "utf8");
  const { version, bin } = JSON.parse(manifest) as { version: string; bin: { tsc: string } };
  return { version, script: join(folder, bin.tsc) };
}
