import type { Span } from "@darn/errors";
import type { FileContext, Signature, Use } from "./context.js";
import type { Variable } from "./scopes.js";
import { isUnknown, spell } from "./types.js";

/** A function in which the checker found nothing. */
interface Clean {
  /** Where it started then. */
  readonly start: number;
  /** What each name from outside it meant. */
  readonly globals: ReadonlyMap<string, string | undefined>;
  readonly functions: ReadonlyMap<string, string | undefined>;
  /** Messages about other functions can point at these. */
  readonly locals: readonly Variable[];
}

/**
 * Spares an editor the check of each function that had nothing to report last time, if its text and the types of the names
 * that it uses are as they were. Such a check gives diagnostics, and no program.
 */
export class SettledFunctions {
  #earlier = new Map<string, Clean>();
  #latest = new Map<string, Clean>();

  /** Begins a check, and forgets the functions that the last one did not meet. */
  renew(): void {
    [this.#earlier, this.#latest] = [this.#latest, new Map()];
  }

  checkUnlessSettled(file: FileContext, { syntax: { span } }: Signature, check: () => void): void {
    const isSure = !file.doubts.isGuessed({ start: span.start - 1, end: span.end }) && !file.doubts.isReshaped(span);
    const text = file.text.slice(span.start, span.end);
    const known = isSure ? this.#earlier.get(text) : undefined;
    const clean = known && holds(file, known) ? replay(file, known, span) : observe(file, span, check);
    if (clean && isSure) this.#latest.set(text, clean);
  }
}

const typeOf = (variable: Variable | undefined): string | undefined => variable && spell(variable.type);

function headOf(signature: Signature | undefined): string | undefined {
  return signature && `${signature.isGuessed} ${signature.parameters.map(spell)} ${spell(signature.result)}`;
}

function holds({ scopes, functions }: FileContext, clean: Clean): boolean {
  for (const [name, type] of clean.globals) if (typeOf(scopes.find(name)) !== type) return false;
  for (const [name, head] of clean.functions) if (headOf(functions.get(name)) !== head) return false;
  return true;
}

/** Leaves the traces that its check would leave. */
function replay({ scopes, variables }: FileContext, clean: Clean, { start, source }: Span): Clean {
  for (const name of clean.globals.keys()) (scopes.find(name) as Variable).isRead = true;
  const shift = start - clean.start;
  for (const local of clean.locals) {
    const { text, span } = local.name;
    const moved = { start: span.start + shift, end: span.end + shift, ...(source !== undefined && { source }) };
    variables.push({ ...local, name: { text, span: moved } });
  }
  return clean;
}

/** Checks a function, and gives what it depends on if nothing in it was, or may yet be, reported. */
function observe(file: FileContext, span: Span, check: () => void): Clean | undefined {
  const { diagnostics, unknownNames, variables, uses, doubts, text } = file;
  const [reported, firstLocal, firstUse] = [diagnostics.length + unknownNames.length, variables.length, uses.length];
  check();
  const locals = variables.slice(firstLocal);
  if (
    diagnostics.length + unknownNames.length > reported ||
    locals.some(({ isRead, type }) => !isRead || isUnknown(type))
  )
    return undefined;
  const [globals, functions] = [new Map<string, string | undefined>(), new Map<string, string | undefined>()];
  for (const use of uses.slice(firstUse)) {
    const name = nameOf(use, text);
    const { meaning } = use;
    if (!("place" in meaning)) functions.set(name, headOf(file.functions.get(name)));
    else if (meaning.place.isGlobal) {
      // The fix for an unused variable needs the place of each assignment.
      const last = meaning.assignments.at(-1)?.start ?? -1;
      const isAssigned = span.start <= last && last < span.end;
      if (isAssigned || doubts.mentions(name)) return undefined;
      globals.set(name, typeOf(meaning));
    }
  }
  return { start: span.start, globals, functions, locals };
}

const nameOf = ({ span }: Use, text: string): string => text.slice(span.start, span.end).normalize();
