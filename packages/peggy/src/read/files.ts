import type { Source } from "@darn/errors";
import type { ast } from "peggy";
import type { Expression, GrammarFile } from "../run/grammar.js";
import type { Block } from "./block.js";
import { EffectFinder } from "./effects.js";
import { fault, spanOf } from "./faults.js";
import { checkSupported } from "./initializer.js";
import { mayLoop } from "./loops.js";
import { Lowering } from "./lower.js";
import { type Script, scriptOf } from "./script.js";
import { checkLoops, type PeggyModule, type Syntax, syntaxOf } from "./syntax.js";

/** One file of a grammar, with all that it takes to write its code. */
export interface ReadFile {
  readonly source: Source;
  readonly data: GrammarFile;
  readonly blocks: readonly Block[];
  readonly effects: EffectFinder;
  readonly topLevel: Script | undefined;
  readonly initializer: Script | undefined;
}

export interface Resolver {
  /** The grammar that a file imports. Files with one name are the same file. */
  grammar(specifier: string, importer: Source): Source | undefined;
  /** What to do where there is none. */
  help(specifier: string): string;
}

/** Reads a grammar, and after it those that it imports. Throws a `DiagnosticError` that points into one of them. */
export function readFiles(peggy: PeggyModule, main: Source, resolver: Resolver): ReadFile[] {
  const pending: { readonly source: Source; readonly syntax: Syntax }[] = [
    { source: main, syntax: syntaxOf(peggy, main) },
  ];

  function imported(
    source: Source,
    syntax: Syntax,
    { library, libraryNumber, name, location }: ast.LibraryReference,
  ): Expression {
    const from = (
      syntax.imports[libraryNumber] ??
      syntax.imports.find(({ what }) =>
        what.some(({ type, binding }: Binding) => type === "import_binding_all" && binding === library),
      )
    )?.from;
    if (!from) throw fault(source, spanOf(location), "faulty", `no grammar is imported as \`${library}\``);
    const other = resolver.grammar(from.module, source);
    if (!other)
      throw fault(
        source,
        spanOf(from.location),
        "unsupported",
        `Darn needs the source of the imported grammar \`${from.module}\``,
        resolver.help(from.module),
      );
    let file = pending.findIndex((known) => known.source.name === other.name);
    if (file < 0) file = pending.push({ source: other, syntax: syntaxOf(peggy, other) }) - 1;
    const index =
      name === undefined ? 0 : (pending[file]?.syntax.rules.findIndex((rule) => rule.name === name) as number);
    if (index < 0) throw fault(source, spanOf(location), "faulty", `\`${from.module}\` has no rule \`${name}\``);
    return { type: "rule", file, index };
  }

  const files: ReadFile[] = [];
  for (const { source, syntax } of pending) {
    const file = readFile(
      source,
      syntax,
      new Lowering(source, syntax, (reference) => imported(source, syntax, reference)),
    );
    if (mayLoop(file.data.rules)) checkLoops(peggy, source, syntax);
    files.push(file);
  }
  return files;
}

interface Binding {
  readonly type: string;
  readonly binding: string;
}

function readFile(source: Source, syntax: Syntax, lowering: Lowering): ReadFile {
  const [topLevel, initializer] = [syntax.topLevelInitializer, syntax.initializer].map((block, index) => {
    const [only] = [block ?? []].flat();
    return only && scriptOf(source, only.code, spanOf(only.codeLocation), index === 0);
  });
  const rules = lowering.rules();
  const { blocks, expected } = lowering;
  const initializers = [topLevel ?? [], initializer ?? []].flat();
  const isSuspect = ({ text }: { text: string }): boolean => /peg\$|\b(?:export|import|await)\b/.test(text);
  for (const script of [...initializers.filter(isSuspect), ...blocks.filter(isSuspect).map((block) => block.script())])
    checkSupported(source, script, script === topLevel);
  const effects = new EffectFinder(topLevel, initializer, blocks);
  const tested = new Set(blocks.flatMap((block) => (block.decides ? [...effects.of(block).reads] : [])));
  const isFaithful = !effects.steers && [...tested].every((name) => effects.onlyGrows(name));
  const isEager = (block: Block): boolean =>
    tested.size > 0 && [...effects.of(block).changes].some((name) => tested.has(name));
  const eager = blocks.flatMap((block, index) => (isEager(block) ? index : []));
  return { source, data: { rules, expected, isFaithful, eager }, blocks, effects, topLevel, initializer };
}
