import { applyFixes, type Diagnostic, type Edit, type Fix, plainText, Source } from "@darn/errors";
import { MAX_LISTED_CHANGES } from "../limits.js";
import type { Change, Mending, Piece } from "../protocol.js";
import { clip, excerpt } from "./clip.js";
import type { Language } from "./languages.js";

/** One fix can uncover the next mistake. A grammar's own fixes can also go round in circles, or never be done. */
const MAX_ROUNDS = 10;

/** The characters of its line that are shown on each side of an edit, and the most that is shown of the edit. */
const CONTEXT_LENGTH = 40;
const MAX_EDIT_LENGTH = 120;
const MAX_EDITS = 6;

interface Applied {
  readonly fix: Fix;
  readonly diagnostic: Diagnostic;
  /** The text as it was before the fix's round. */
  readonly source: Source;
  readonly round: number;
}

/** The first fixes that are safe or likely, applied. A fix that leaves a gap to fill is not among them. */
export function likelyFixes(source: Source, diagnostics: readonly Diagnostic[]): ReturnType<typeof applyFixes> {
  return applyFixes(source, diagnostics, { applicability: "maybe" });
}

/** Applies fixes until there are no more, and says what each changed. */
export function mend(language: Language, broken: Source): Mending {
  const seen = new Set([broken.text]);
  const rounds: Applied[][] = [];
  let source = broken;
  while (rounds.length < MAX_ROUNDS) {
    const { text, applied } = likelyFixes(source, language.read(source).diagnostics);
    if (seen.has(text)) break;
    seen.add(text);
    rounds.push(
      applied.flatMap((diagnostic) =>
        diagnostic.fixes?.[0] ? { fix: diagnostic.fixes[0], diagnostic, source, round: rounds.length } : [],
      ),
    );
    source = new Source(text, { name: broken.name });
  }
  const all = rounds.flat();
  const guesses = all.filter(isGuess);
  const listed = [...guesses, ...all.filter((one) => !isGuess(one))].slice(0, MAX_LISTED_CHANGES);
  const edits = rounds.map(distinctEdits);
  const changes = listed.map((one) => {
    const start = Math.min(...one.fix.edits.slice(0, MAX_EDITS).map(({ span }) => span.start));
    const offset = edits.slice(one.round).reduce(moved, start);
    return changeOf(one, source.position(Math.min(offset, source.text.length)).line);
  });
  return { text: source.text, changeCount: all.length, guessCount: guesses.length, changes };
}

/** `applyFixes` makes an edit once, however many fixes have it. */
function distinctEdits(round: readonly Applied[]): Edit[] {
  const edits = round.flatMap(({ fix }) => fix.edits);
  return [...new Map(edits.map((edit) => [`${edit.span.start} ${edit.span.end} ${edit.text}`, edit])).values()];
}

/** Where an offset is after some edits. */
function moved(offset: number, edits: readonly Edit[]): number {
  return edits
    .filter(({ span }) => span.start < offset)
    .reduce((at, { span, text }) => at + text.length - (Math.min(span.end, offset) - span.start), offset);
}

const isGuess = ({ fix }: Applied): boolean => fix.applicability !== "safe";

function changeOf(applied: Applied, line: number): Change {
  const { fix, diagnostic, source } = applied;
  const edits = fix.edits.toSorted((a, b) => a.span.start - b.span.start).slice(0, MAX_EDITS);
  const lineOf = (offset: number) => source.lineSpan(source.lineIndexAt(offset));
  const pieces: Piece[] = [];
  let done = 0;
  for (const [index, { span, text }] of edits.entries()) {
    const from = Math.max(done, lineOf(span.start).start, span.start - CONTEXT_LENGTH);
    const isCut = from > Math.max(done, lineOf(span.start).start);
    const before = (isCut ? "…" : "") + excerpt(source.text, from, span.start);
    pieces.push({ text: index === 0 ? before.trimStart() : from > done ? `\n${before.trimStart()}` : before });
    pieces.push({ text: clip(source.text.slice(span.start, span.end), MAX_EDIT_LENGTH), style: "removed" });
    pieces.push({ text: clip(text, MAX_EDIT_LENGTH), style: "inserted" });
    const next = edits[index + 1]?.span.start ?? source.text.length;
    done = Math.max(span.end, Math.min(next, lineOf(span.end).end, span.end + CONTEXT_LENGTH));
    pieces.push({ text: excerpt(source.text, span.end, done) });
  }
  if (edits.length < fix.edits.length) pieces.push({ text: "\n…" });
  return {
    line,
    message: clip(plainText(diagnostic.message)),
    isGuess: isGuess(applied),
    pieces: pieces.filter(({ text }) => text !== ""),
  };
}
