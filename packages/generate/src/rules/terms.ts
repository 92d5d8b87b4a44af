/** A grammar as people read it: with no callbacks, no recovery and no known mistakes. */
export interface Rule {
  readonly name: string;
  readonly body: Term;
}

export type Term =
  | { readonly kind: "literal"; readonly text: string; readonly ignoresCase: boolean }
  /** A regular expression, with its slashes and flags. */
  | { readonly kind: "pattern"; readonly text: string }
  | { readonly kind: "rule"; readonly text: string }
  /** What only words can say, such as "indent". */
  | { readonly kind: "special"; readonly text: string }
  | { readonly kind: "sequence" | "choice"; readonly items: readonly Term[] }
  | { readonly kind: "optional"; readonly item: Term }
  /** One or more. */
  | { readonly kind: "list"; readonly item: Term; readonly separator: Term | undefined }
  | { readonly kind: "lookahead"; readonly item: Term; readonly isNegated: boolean }
  | { readonly kind: "remark"; readonly item: Term; readonly text: string };

export const EMPTY: Term = { kind: "sequence", items: [] };
export const NEVER: Term = { kind: "choice", items: [] };

export const isEmpty = (term: Term): boolean => term.kind === "sequence" && term.items.length === 0;
export const isNever = (term: Term): boolean => term.kind === "choice" && term.items.length === 0;

export const special = (text: string): Term => ({ kind: "special", text });

export const remark = (item: Term, text: string): Term => (isNever(item) ? item : { kind: "remark", item, text });

export function sequenceOf(parts: readonly Term[]): Term {
  const items = parts.flatMap((part) => (part.kind === "sequence" ? part.items : part));
  if (items.some(isNever)) return NEVER;
  return items.length === 1 && items[0] ? items[0] : { kind: "sequence", items };
}

export function choiceOf(parts: readonly Term[]): Term {
  const all = parts.flatMap((part) => (part.kind === "choice" ? part.items : part));
  const items = [...new Map(all.map((item) => [JSON.stringify(item), item])).values()];
  if (items.some(isEmpty)) return optionalOf(choiceOf(items.filter((item) => !isEmpty(item))));
  return items.length === 1 && items[0] ? items[0] : { kind: "choice", items };
}

export function optionalOf(item: Term): Term {
  if (isNever(item) || isEmpty(item)) return EMPTY;
  return item.kind === "optional" ? item : { kind: "optional", item };
}

export function listOf(item: Term, separator?: Term): Term {
  return isNever(item) || isEmpty(item) ? item : { kind: "list", item, separator };
}
