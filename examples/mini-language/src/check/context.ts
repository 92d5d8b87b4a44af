import type { Diagnostic, Span } from "@darn/errors";
import type { FunctionSyntax, Name } from "../syntax/tree.js";
import type { Doubts } from "./doubts.js";
import type { HostFunction } from "./host.js";
import type { Routine } from "./program.js";
import type { Scopes, Variable } from "./scopes.js";
import type { Type } from "./types.js";

/** What a caller needs to know of a function. */
export interface Signature {
  readonly syntax: FunctionSyntax;
  /** From `fn` to the result. */
  readonly head: Span;
  /** Its index among the program's routines. */
  readonly routine: number;
  readonly parameters: readonly Type[];
  readonly result: Type;
  /** Whether recovery had a hand in its head. Its calls are then not checked. */
  readonly isGuessed: boolean;
}

/** What a checked file offers to those that import it. */
export interface Exports {
  readonly functions: ReadonlyMap<string, Signature>;
  /** Whether it may have a function of this name that a mistake has hidden. */
  mayHide(name: string): boolean;
}

/** What the files of a program add to as they are checked. */
export interface Linkage {
  readonly routines: Routine[];
  globalCount: number;
  /** By their names. */
  readonly files: Map<string | undefined, Exports>;
}

/** The state of checking one file. */
export interface FileContext {
  readonly text: string;
  readonly linkage: Linkage;
  readonly doubts: Doubts;
  readonly scopes: Scopes;
  readonly functions: Map<string, Signature>;
  readonly host: ReadonlyMap<string, HostFunction>;
  /** Each name so far that is known, other than where it is defined. */
  readonly uses: Use[];
  /** Every variable so far, in scope or not. */
  readonly variables: Variable[];
  /** These are reported last, when all that the file defines is known. */
  readonly unknownNames: UnknownName[];
  readonly diagnostics: Diagnostic[];
}

export interface Use {
  readonly span: Span;
  readonly meaning: Variable | Signature | { readonly usage: string };
}

export interface UnknownName {
  readonly what: "variable" | "function";
  readonly name: Name;
  readonly suggestion: string | undefined;
  readonly isAssigned?: boolean;
}

/** The state of checking one function, or the top-level statements. */
export interface Context {
  readonly file: FileContext;
  readonly signature: Signature | undefined;
  /** The loops around the statement, the innermost last. */
  readonly loops: { hasBreak: boolean }[];
  slotCount: number;
}

/** Reports a diagnostic, unless its first label lies in text that recovery guessed at. */
export function complain({ doubts, diagnostics }: FileContext, diagnostic: Diagnostic): void {
  const span = diagnostic.labels?.[0]?.span;
  if (!span || !doubts.isGuessed(span)) diagnostics.push(diagnostic);
}

export const startOf = (span: Span): Span => ({ ...span, end: span.start });

export const endOf = (span: Span): Span => ({ ...span, start: span.end });
