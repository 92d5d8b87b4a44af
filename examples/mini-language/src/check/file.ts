import type { Diagnostic, Span } from "@darn/errors";
import { catalogue } from "../catalogue/catalogue.js";
import type { Statement, Syntax, Tree } from "../syntax/tree.js";
import { finish } from "../trampoline.js";
import {
  type Context,
  complain,
  type Exports,
  type FileContext,
  type Linkage,
  type Signature,
  type Use,
} from "./context.js";
import { Doubts } from "./doubts.js";
import { infer } from "./expressions.js";
import { callOfMain, checkFunction, signatureOf } from "./functions.js";
import type { HostFunction } from "./host.js";
import { reportUnknownNames, reportUnusedVariables } from "./leftovers.js";
import type { LoadedFile } from "./load.js";
import { duplicate } from "./names.js";
import { type Action, asText, type Routine } from "./program.js";
import { Scopes, type Variable } from "./scopes.js";
import type { SettledFunctions } from "./settled.js";
import { sequence } from "./statements.js";
import { NOTHING } from "./types.js";

/** The names at the top level of a file. */
export interface TopLevel {
  readonly variables: ReadonlyMap<string, Variable>;
  readonly functions: ReadonlyMap<string, Signature>;
}

/** All that a file's names mean, for an editor. */
export interface Names {
  readonly own: readonly Signature[];
  /** Those that it can call, but for the built-ins. */
  readonly functions: ReadonlyMap<string, Signature>;
  readonly variables: readonly Variable[];
  readonly uses: readonly Use[];
}

/** What a file is to its program. An entry of the REPL starts with the names of those before it. */
export type Role =
  | { readonly kind: "main" | "imported"; readonly settled?: SettledFunctions }
  | { readonly kind: "entry"; readonly earlier: TopLevel };

interface CheckedFile {
  readonly script: Routine;
  readonly exports: Exports;
  readonly topLevel: TopLevel;
  readonly names: Names;
  readonly diagnostics: readonly Diagnostic[];
}

/** An import that failed has no exports. */
interface Imported {
  readonly span: Span;
  readonly exports: Exports | undefined;
}

/** Checks one file, after those that it imports, and adds its functions to the linkage. */
export function checkFile(
  loaded: LoadedFile,
  tree: Tree,
  linkage: Linkage,
  role: Role,
  host: ReadonlyMap<string, HostFunction>,
): CheckedFile {
  const { text } = loaded.source;
  const file: FileContext = {
    text,
    linkage,
    doubts: new Doubts(loaded.parsed.guesses, tree, text),
    scopes: new Scopes(),
    functions: new Map(),
    host,
    variables: [],
    uses: [],
    unknownNames: [],
    diagnostics: [],
  };
  const imports = loaded.imports.map(({ span, file: imported }) => ({
    span,
    exports: imported && linkage.files.get(imported.name),
  }));
  const signatures = tree.items
    .filter((item) => item.kind === "function")
    .map((syntax, position) => signatureOf(file, syntax, linkage.routines.length + position));
  const own = defineFunctions(file, signatures, imports);
  if (role.kind === "entry") inherit(file, role.earlier);

  // Statements come first, so that the functions see every top-level variable.
  const script = checkScript(file, tree, role.kind, own.get("main"));
  for (const signature of signatures) {
    const check = (): void => void linkage.routines.push(checkFunction(file, signature));
    if (role.kind !== "entry" && role.settled) role.settled.checkUnlessSettled(file, signature, check);
    else check();
  }

  if (role.kind === "entry") for (const variable of file.scopes.innermost.values()) variable.isRead = true;
  reportUnknownNames(file, (name) => mayBeImported(file, imports, name));
  reportUnusedVariables(file);
  return {
    script,
    exports: {
      functions: new Map([...own].filter(([name]) => name !== "main" && name !== "")),
      mayHide: (name) => file.doubts.mayDefine("function", name),
    },
    topLevel: { variables: file.scopes.innermost, functions: file.functions },
    names: { own: signatures, functions: file.functions, variables: file.variables, uses: file.uses },
    diagnostics: file.diagnostics,
  };
}

function mayBeImported({ doubts }: FileContext, imports: readonly Imported[], name: string): boolean {
  // An import that recovery has lost still shows by its keyword, or by the end of its path.
  const hasLostImport = doubts.mentions("import") || doubts.mentions("mini");
  return hasLostImport || imports.some(({ exports }) => exports?.mayHide(name) ?? true);
}

/** Brings the imported functions and the file's own into scope, and gives the latter. */
function defineFunctions(
  file: FileContext,
  signatures: readonly Signature[],
  imports: readonly Imported[],
): Map<string, Signature> {
  for (const { span, exports } of imports) {
    for (const [name, signature] of exports?.functions ?? []) {
      const first = file.functions.get(name) ?? signature;
      file.functions.set(name, first);
      if (first !== signature) complain(file, importedTwice(span, first, signature));
    }
  }
  const own = new Map<string, Signature>();
  for (const signature of signatures) {
    const { name } = signature.syntax;
    const first = file.functions.get(name.text);
    if (first && !first.isGuessed) complain(file, duplicate(name, first.syntax.name.span));
    // Nothing says which of two a call means, so neither is held against it.
    file.functions.set(name.text, first ? { ...first, isGuessed: true } : signature);
    own.set(name.text, signature);
  }
  return own;
}

function importedTwice(span: Span, first: Signature, second: Signature): Diagnostic {
  const { name } = second.syntax;
  const labels = [
    { span, message: `this brings a second \`${name.text}\`` },
    { span: first.syntax.name.span, message: "first defined here" },
    { span: name.span, message: "defined again here" },
  ];
  return catalogue.create("E0304", { name: name.text }, { labels });
}

function inherit(file: FileContext, { variables, functions }: TopLevel): void {
  for (const variable of variables.values()) file.scopes.add(variable);
  for (const [name, signature] of functions) if (!file.functions.has(name)) file.functions.set(name, signature);
}

function checkScript(file: FileContext, tree: Tree, role: Role["kind"], main: Signature | undefined): Routine {
  const statements = tree.items.filter((item): item is Statement => item.kind !== "function" && item.kind !== "import");
  const last = statements.at(-1);
  const shown = role === "entry" && last?.kind === "expression" ? last : undefined;
  const context: Context = { file, signature: undefined, loops: [], slotCount: 0 };
  const body = finish(sequence(context, shown ? statements.slice(0, -1) : statements)).checked;
  if (shown) body.push(echo(file, shown));
  if (main && role === "main") body.push(callOfMain(file, main));
  return { name: "", parameters: [], result: NOTHING, slotCount: context.slotCount, body, span: tree.span };
}

/** The REPL prints the value of an entry's last expression. */
function echo(file: FileContext, { value, span }: Syntax<"expression">): Action {
  const found = finish(infer(file, value));
  return found.type.base === "nothing"
    ? { kind: "discard", value: found, span }
    : { kind: "print", value: asText(found), span };
}
