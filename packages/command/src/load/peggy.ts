import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { ExitCode, readSource } from "@darn/cli";
import type { Parser } from "@darn/combinators";
import { parserOf } from "@darn/combinators/internal";
import { DiagnosticError, type Source } from "@darn/errors";
import {
  evaluate,
  moduleOf,
  outlineOf,
  type PeggyModule,
  parserFor,
  type ReadFile,
  readFiles,
} from "@darn/peggy/internal";
import { findPeer } from "./peers.js";
import { shownPath } from "./places.js";
import { Refusal, readablePath, refusal } from "./refusal.js";

/** The path of a file that `readFiles` has read. */
const pathOf = ({ name }: Source): string => resolve(name as string);

function sourceAt(path: string): Source {
  const reading = readSource(shownPath(readablePath(path)));
  return (reading as { source: Source }).source;
}

/** A grammar imports the parser that Peggy generated from another, and that one's source lies beside it. */
function importedGrammar(specifier: string, importer: Source): Source | undefined {
  const stem = resolve(dirname(pathOf(importer)), specifier).replace(/\.(?:[cm]?[jt]s|peggy|pegjs)$/, "");
  const path = [`${stem}.peggy`, `${stem}.pegjs`].find(existsSync);
  return path === undefined ? undefined : sourceAt(path);
}

/** Reads a grammar and those that it imports, and makes a `Refusal` of any mistake in them. */
function withFiles<Result>(path: string, use: (files: readonly ReadFile[]) => Result): Result {
  const peer = findPeer("peggy", path);
  if (!peer)
    throw refusal(
      "missing-peer",
      "a Peggy grammar needs peggy, which is not installed",
      "install it with `npm install --save-dev peggy`",
      ExitCode.runtime,
    );
  const help = (): string => "put its .peggy or .pegjs file where the specifier points, under the same name";
  try {
    return use(readFiles(createRequire(path)(peer) as PeggyModule, sourceAt(path), { grammar: importedGrammar, help }));
  } catch (thrown) {
    if (thrown instanceof Refusal || !(thrown instanceof DiagnosticError)) throw thrown;
    throw new Refusal({ diagnostics: thrown.diagnostics, sources: thrown.source ? [thrown.source] : [] });
  }
}

const surroundings = {
  module: (specifier: string, { source }: ReadFile): unknown => createRequire(pathOf(source))(specifier),
};

/** The parser of a Peggy grammar that starts at `rule`, and each of its rules as the generators show it. */
export function loadPeggy(
  path: string,
  rule: string | undefined,
): { readonly parser: Parser<unknown>; readonly rules: Record<string, Parser<unknown>> } {
  return withFiles(path, (files) => {
    const names = files[0]?.data.rules.map(({ name }) => name) ?? [];
    const start = rule === undefined ? 0 : names.indexOf(rule);
    if (start < 0)
      throw refusal(
        "grammar/no-such-rule",
        `${shownPath(path)} has no rule named \`${rule}\``,
        `its first rule is \`${names[0]}\``,
        ExitCode.usage,
      );
    const compiled = evaluate(files, start, surroundings);
    const outlined = outlineOf(compiled, start, undefined);
    return {
      parser: parserFor(compiled, start, undefined, outlined.outline),
      rules: Object.fromEntries(names.map((name, index) => [name, parserOf(outlined.outliner.rule(0, index))])),
    };
  });
}

/** The ES module that stands for a Peggy grammar in a build, and the files that it is made of. */
export function peggyModule(path: string): { readonly text: string; readonly inputs: readonly string[] } {
  return withFiles(path, (files) => ({
    text: moduleOf(files, (specifier, { source }) =>
      /^\./.test(specifier) ? resolve(dirname(pathOf(source)), specifier) : specifier,
    ),
    inputs: files.map(({ source }) => pathOf(source)),
  }));
}
