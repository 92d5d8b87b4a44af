import { Console } from "node:console";
import { basename, extname } from "node:path";
import { distinct, type Found, outermost, parsersIn, traceOrigins } from "@darn/built";
import { ExitCode } from "@darn/cli";
import { choice, type Parser, seq } from "@darn/combinators";
import type { Language } from "@darn/editor";
import type { Diagnostic } from "@darn/errors";
import { importGrammar } from "./import.js";
import { PEGGY } from "./modules.js";
import { type Mapped, Places, shownPath } from "./places.js";
import { Refusal, type Remarks, readablePath, refusal } from "./refusal.js";

/** How many parsers a message names. */
const MAX_NAMED = 12;

/** A grammar that is loaded and free of faults. It is all that `check`, `inspect`, `lsp` and `generate` know of its file. */
export interface Grammar {
  /** The file's name without its extension. */
  readonly name: string;
  /** The parser that was chosen, with the options and hooks beside it if it is the `parser` of an exported object. */
  readonly language: Language;
  /** The parsers that the module exports, by their names. */
  readonly rules: Readonly<Record<string, Parser<unknown>>>;
  /** What the grammar's code has thrown during a parse, at its place. */
  faultOf(thrown: unknown): Remarks;
}

/** Throws a `Refusal` for a grammar that cannot be used. `rule` is the name of an export, a path such as `rules.value`, or a rule of a Peggy grammar. */
export async function loadGrammar(path: string, rule: string | undefined): Promise<Grammar> {
  const file = readablePath(path);
  // What a grammar logs must not get into a result, or into the protocol of a language server.
  Object.assign(console, new Console(process.stderr));
  const name = basename(file, extname(file));
  const tracer = traceOrigins();
  let mapped: Mapped | undefined;
  const faultOf = (thrown: unknown): Remarks => {
    const places = new Places(file, mapped);
    const diagnostic: Diagnostic = places.ofThrown(tracer.describe(thrown));
    return places.remarks([diagnostic]);
  };
  try {
    if (PEGGY.test(file)) {
      const { parser, rules } = (await import("./peggy.js")).loadPeggy(file, rule);
      return { name, language: { parser }, rules, faultOf };
    }
    const module = await importGrammar(file, (made) => {
      mapped = made;
    });
    const found = parsersIn(module);
    const chosen = rule === undefined ? mainOf(found, file) : named(found, rule, file);
    check(chosen);
    const holder =
      chosen.path.at(-1) === "parser"
        ? chosen.path.slice(0, -1).reduce<unknown>((value, key) => Reflect.get(value as object, key), module)
        : undefined;
    return {
      name,
      language: holder && holder !== module ? (holder as Language) : { parser: chosen.parser },
      rules: Object.fromEntries(
        found.flatMap(({ path: [key, ...more], parser }) =>
          more.length === 0 && key !== "default" ? [[key, parser]] : [],
        ),
      ),
      faultOf,
    };
  } catch (thrown) {
    throw thrown instanceof Refusal ? thrown : new Refusal(faultOf(thrown));
  } finally {
    tracer.stop();
  }
}

/** Has the library analyse a parser, which throws for a fault in it. The empty choice fails before any callback runs. */
function check({ parser }: Found): void {
  seq(choice(), parser).parse("", { recovery: "none", engine: "machine" });
}

/** The default export, or else the one parser that all the others are parts of. */
function mainOf(found: readonly Found[], file: string): Found {
  const given = at(found, "default");
  if (given) return given;
  const direct = found.filter(({ path }) => path.length === 1 || path.at(-1) === "parser");
  const candidates = distinct(direct.length > 0 ? direct : found);
  for (const item of candidates) check(item);
  const [main, other] = outermost(candidates);
  if (!main) throw noParser(file);
  if (!other)
    return found.find(({ node, path }) => node === main.node && path.length > 1 && path.at(-1) === "parser") ?? main;
  throw refusal(
    "grammar/several-parsers",
    `${shownPath(file)} exports several grammars`,
    `choose one with --rule: ${namesOf(outermost(candidates))}`,
    ExitCode.usage,
  );
}

function named(found: readonly Found[], rule: string, file: string): Found {
  const chosen = at(found, rule);
  if (chosen) return chosen;
  if (found.length === 0) throw noParser(file);
  throw refusal(
    "grammar/no-such-rule",
    `${shownPath(file)} exports no parser named \`${rule}\``,
    `it has ${namesOf(distinct(found))}`,
    ExitCode.usage,
  );
}

const at = (found: readonly Found[], name: string): Found | undefined =>
  found.find(({ path }) => [name, `${name}.parser`].includes(path.join(".")));

function namesOf(found: readonly Found[]): string {
  const names = found.slice(0, MAX_NAMED).map(({ path }) => path.join("."));
  return names.join(", ") + (found.length > MAX_NAMED ? `, and ${found.length - MAX_NAMED} more` : "");
}

export const noParser = (file: string): Refusal =>
  refusal(
    "grammar/no-parser",
    `${shownPath(file)} exports no parser`,
    'export one, as in `export const list = separated(item, ",");`',
    ExitCode.invalidInput,
  );
