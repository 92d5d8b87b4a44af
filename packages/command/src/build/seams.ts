import type { Replace } from "../load/modules.js";

/** The two modules of the library that a build replaces: how combinators run, and how source becomes code. */
export const replacing =
  (runner: string): Replace =>
  (name, importer) => {
    if (name === "combinators/engine/runner" && importer.startsWith("combinators/grammar/")) return runner;
    return name === "combinators/compiler/host" ? "built/linking/host" : undefined;
  };
