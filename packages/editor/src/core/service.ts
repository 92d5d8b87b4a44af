import { syntaxTree } from "@darn/combinators";
import { type Edit, Source, type Span } from "@darn/errors";
import { type Colour, coloursOf } from "./colours.js";
import { diagnose, safeEdits } from "./diagnose.js";
import { documentOf } from "./document.js";
import { guarded, type OnFault } from "./faults.js";
import { type Fold, foldsOf } from "./folds.js";
import type { EditorDocument, Eventually, Hover, Language } from "./language.js";
import { MAX_COLOURED_LENGTH } from "./limits.js";
import { type Problem, problemOf, within } from "./problems.js";
import { type Suggestion, suggestionsAt } from "./suggestions.js";

/** All that an editor shows of one text. */
export interface Analysis {
  readonly problems: readonly Problem[];
  /** Those of all the safe fixes that do not overlap. */
  readonly safeEdits: readonly Edit[];
  readonly colours: readonly Colour[];
  readonly folds: readonly Fold[];
  /** In a very long text, where the colours and the folds end. */
  readonly colouredUntil?: number;
}

/** What an editor asks about a text. Questions and answers are plain data, so that they can pass to and from a worker. */
export interface LanguageService {
  /** With no answer, what is shown stays. */
  analyse(text: string): Eventually<Analysis | undefined>;
  complete(text: string, offset: number): Eventually<readonly Suggestion[]>;
  hover?(text: string, offset: number): Eventually<Hover | undefined>;
  definition?(text: string, offset: number): Eventually<Span | undefined>;
}

/** The settings of `languageService`. */
export interface ServiceOptions {
  /** The name of each text's source. */
  readonly name?: string;
  /** What `document.read` gives. Default: nothing. */
  readonly read?: (path: string) => Source | undefined;
  /** Hears of what a callback of the language throws. The answer is then what can be had without that callback. */
  readonly onFault?: (thrown: unknown) => void;
}

/**
 * Answers an editor's questions from a grammar. Use it in a worker, or for an editor that has no adapter.
 *
 * @example (await languageService({ parser: list }).analyse("[1 2]")).problems[0].message // "missing `,` between items"
 */
export function languageService<Value>(
  language: Language<Value>,
  { name, read = () => undefined, onFault = () => {} }: ServiceOptions = {},
): { analyse(text: string): Promise<Analysis> } & Required<Omit<LanguageService, "analyse">> {
  let latest: EditorDocument<Value> | undefined;
  const open = (text: string): EditorDocument<Value> => {
    latest = documentOf(language, new Source(text, name === undefined ? {} : { name }), read);
    return latest;
  };
  const documentFor = (text: string): EditorDocument<Value> => (latest?.source.text === text ? latest : open(text));
  return {
    // What the text reads may have changed, so an analysis always starts afresh.
    analyse: (text) => analysisOf(language, open(text), onFault),
    complete: async (text, offset) =>
      (await guarded(() => suggestionsAt(language, documentFor(text), offset, onFault), onFault)) ?? [],
    hover: (text, offset) => guarded(() => hoverAt(language, documentFor(text), offset), onFault),
    definition: (text, offset) =>
      guarded(async () => {
        const span = await language.definition?.(documentFor(text), offset);
        return span && (span.source ?? name) === name ? within(span, text) : undefined;
      }, onFault),
  };
}

/** What the hook says, with its span filled in. */
export async function hoverAt<Value>(
  language: Language<Value>,
  document: EditorDocument<Value>,
  offset: number,
): Promise<(Hover & { readonly span: Span }) | undefined> {
  const hover = await language.hover?.(document, offset);
  if (!hover?.code && !hover?.text) return undefined;
  const span = hover.span ?? document.tokenAt(offset)?.span ?? { start: offset, end: offset };
  return { ...hover, span: within(span, document.source.text) };
}

async function analysisOf<Value>(
  language: Language<Value>,
  document: EditorDocument<Value>,
  onFault: OnFault,
): Promise<Analysis> {
  const { source } = document;
  const diagnostics = await diagnose(language, document, onFault);
  const range = { start: 0, end: MAX_COLOURED_LENGTH };
  const tree = await guarded(
    () =>
      source.text.length > range.end
        ? syntaxTree(language.parser, source, { ...language.options, range })
        : document.tree,
    onFault,
  );
  return {
    problems: diagnostics.map((diagnostic) => problemOf(diagnostic, source)),
    safeEdits: safeEdits(source, diagnostics).edits,
    colours: tree ? coloursOf(language, document, tree, onFault) : [],
    folds: tree ? await foldsOf(language, document, tree, onFault) : [],
    ...(source.text.length > range.end && { colouredUntil: range.end }),
  };
}
