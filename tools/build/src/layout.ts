import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("../../..", import.meta.url));

/** The published packages, in `packages/`, each with its entry points. */
export const PACKAGES: Readonly<Record<string, readonly string[]>> = {
  errors: ["index"],
  combinators: ["index", "parjs", "peggy", "testing", "generate"],
  render: ["index"],
  editor: ["index", "lsp", "codemirror"],
};

/**
 * Private packages that are published as the entry point of `@darn/combinators` with their name. They use its internals,
 * so they must never meet another release of it.
 */
export const GUESTS: readonly string[] = ["parjs", "peggy", "generate"];

/** The examples, in `examples/`, whose `main` is a command of the root package. */
export const COMMANDS: readonly string[] = ["json", "mini-language"];

export const folderOf = (name: string): string =>
  `${existsSync(join(ROOT, "packages", name, "package.json")) ? "packages" : "examples"}/${name}`;
