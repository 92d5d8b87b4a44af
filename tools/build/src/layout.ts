import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("../../..", import.meta.url));

/** The published packages, in `packages/`, each with its entry points. */
export const PACKAGES: Readonly<Record<string, readonly string[]>> = {
  errors: ["index"],
  combinators: ["index", "parjs", "testing", "generate"],
  render: ["index"],
  editor: ["index", "lsp", "codemirror"],
};

/** The examples, in `examples/`, whose `main` is a command of the root package. */
export const COMMANDS: readonly string[] = ["json", "mini-language"];

export const folderOf = (name: string): string => `${name in PACKAGES ? "packages" : "examples"}/${name}`;
