import { type Completion, complete } from "@darn/combinators";
import type { Span } from "@darn/errors";
import { optionsFor } from "./document.js";
import { guarded, type OnFault } from "./faults.js";
import type { EditorDocument, Language, Name, NameKind } from "./language.js";
import { MAX_SUGGESTIONS } from "./limits.js";
import { leavesOf } from "./walk.js";

/** An item of a list of completions. */
export interface Suggestion {
  /** For a `placeholder`, the label of a token that is for the user to write. */
  readonly text: string;
  readonly kind: "keyword" | "mark" | "placeholder" | NameKind;
  readonly detail?: string;
  /** What is typed of it already, which it replaces. */
  readonly span: Span;
}

const ENDS_IN_WORD = /\p{ID_Continue}$/u;

/** What may come at an offset, the likeliest first. At the end of a word, only what completes that word. */
export async function suggestionsAt<Value>(
  language: Language<Value>,
  document: EditorDocument<Value>,
  offset: number,
  onFault: OnFault,
): Promise<Suggestion[]> {
  const { text } = document.source;
  const all = complete(language.parser, document.source, offset, optionsFor(language, document.source));
  const isInWord =
    ENDS_IN_WORD.test(text.slice(Math.max(0, offset - 2), offset)) ||
    all.some(({ style, span }) => style === "name" && span.start < offset);
  const suggestions: Suggestion[] = [];
  for (const completion of isInWord ? all.filter(({ span }) => span.start < offset) : all) {
    const { kind, span, style } = completion;
    const typed = text.slice(span.start, offset);
    if (kind === "text") suggestions.push(literalOf(completion, typed));
    const names = style === "name" ? await namesFor(language, document, completion, onFault) : [];
    for (const name of names.filter((one) => mayBeMeant(one.text, typed)))
      suggestions.push({ kind: "variable", ...name, span });
    if (kind === "label" && typed === "") suggestions.push({ kind: "placeholder", text: completion.text, span });
  }
  const seen = new Set<string>();
  const isNew = ({ kind, text: own }: Suggestion): boolean => {
    const key = kind === "placeholder" ? ` ${own}` : own;
    return !seen.has(key) && seen.add(key).size > 0;
  };
  return suggestions.filter(isNew).slice(0, MAX_SUGGESTIONS);
}

/** A keyword that matches in any case goes on in the case that it was begun in. */
function literalOf({ text, span }: Completion, typed: string): Suggestion {
  const spelt = [text, text.toLowerCase(), text.toUpperCase()].find((form) => form.startsWith(typed));
  return { kind: /\p{L}/u.test(text) ? "keyword" : "mark", text: spelt ?? typed + text.slice(typed.length), span };
}

async function namesFor<Value>(
  language: Language<Value>,
  document: EditorDocument<Value>,
  { text: label, span }: Completion,
  onFault: OnFault,
): Promise<readonly Name[]> {
  const find = async (): Promise<readonly Name[]> =>
    language.names
      ? [...((await language.names(document, span.start, label)) ?? [])]
      : namesInText(document, span, label);
  return (await guarded(find, onFault)) ?? [];
}

/** The tokens with a label, the commonest first, but for the one that is being typed. */
function namesInText({ tree }: EditorDocument, typed: Span, label: string): Name[] {
  const counts = new Map<string, number>();
  for (const { name, style, text, span, recovery } of leavesOf(tree)) {
    const isLike = style === "name" && (name ?? label) === label;
    if (isLike && !recovery && span.start !== typed.start) counts.set(text, (counts.get(text) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1]).map(([text]) => ({ text }));
}

/** As editors match: by the first letter, and then by the others in order, in any case. */
function mayBeMeant(name: string, typed: string): boolean {
  const lower = name.toLowerCase();
  let next = 0;
  for (const char of typed.toLowerCase()) {
    const at = lower.indexOf(char, next);
    if (at < 0 || (next === 0 && at > 0)) return false;
    next = at + char.length;
  }
  return true;
}
