import { fault } from "../read/faults.js";
import type { ReadFile } from "../read/files.js";
import type { Compiled, FileCode } from "../run/session.js";
import { writeFiles } from "./file.js";

/** What a grammar's code can reach beyond the globals. */
export interface Surroundings {
  /** The module that a file imports or requires. It throws where there is none. */
  module(specifier: string, file: ReadFile): unknown;
  readonly variables?: Readonly<Record<string, unknown>> | undefined;
  readonly caches?: boolean | undefined;
}

/** Generates the code of a grammar, and runs its top-level initializers. Throws a `DiagnosticError` if one of those throws. */
export function evaluate(files: readonly ReadFile[], startRule: number, surroundings: Surroundings): Compiled {
  const { variables = {}, caches = false } = surroundings;
  const codes = writeFiles(files, [startRule], caches).map(({ imports, body }, index): FileCode => {
    const file = files[index] as ReadFile;
    const require = (specifier: string): unknown => surroundings.module(specifier, file);
    const refusal = (
      thrown: unknown,
      span = (file.topLevel ?? file.initializer)?.span ?? { start: 0, end: 0 },
    ): Error =>
      fault(
        file.source,
        span,
        "faulty",
        (thrown instanceof Error ? thrown.message : String(thrown)).replace(/\n.*/s, ""),
      );
    const modules = imports.map(({ specifier, span }) => {
      try {
        const module = require(specifier);
        return "default" in Object(module) ? module : { ...Object(module), default: module };
      } catch (thrown) {
        throw refusal(thrown, span);
      }
    });
    const scope = { require, ...variables, peg$modules: modules };
    try {
      return new Function(...Object.keys(scope), `"use strict";return(()=>{${body}})()`)(
        ...Object.values(scope),
      ) as FileCode;
    } catch (thrown) {
      // Only acorn can say where the code of an action is wrong.
      if (thrown instanceof SyntaxError) for (const block of file.blocks) block.script();
      throw thrown instanceof EvalError ? thrown : refusal(thrown);
    }
  });
  const data = files.map((file) => file.data);
  return { codes, files: () => data };
}
