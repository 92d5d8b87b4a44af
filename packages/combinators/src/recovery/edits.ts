import type { Edit } from "@darn/errors";
import type { Scope } from "../analysis/op.js";
import { continuesWord } from "../graph/match.js";
import type { Workshop } from "./workshop.js";

/** The trivia between two tokens. */
export interface Gap {
  readonly previousEnd: number;
  readonly offset: number;
  readonly scope: Scope;
}

const HUGS_LEFT = /^[,;:.)\]}\r\n]/;
const HUGS_RIGHT = /[([{.\r\n]$/;
/** A placeholder such as `<name>` stands for a word. */
const startsWord = (text: string): boolean => continuesWord(text, 0) || /^<[^/]+>$/.test(text);
const skips = ({ machine }: Workshop, scope: Scope, text: string): boolean =>
  scope.trivia.length > 0 && machine.isTrivia(scope, text);
const isSpace = (char: string | undefined): boolean => char === " " || char === "\t";

/** Inserts `text` at the end of the token before a gap, spaced as a person would. */
export function appendEdit(shop: Workshop, gap: Gap, text: string): Edit {
  const { input, lines, machine } = shop;
  if (machine.skipTrivia(gap.scope, gap.previousEnd) < gap.offset || lines.startsLine(gap.previousEnd)) {
    return prependEdit(shop, gap, text);
  }
  const at = gap.previousEnd;
  if (text === "\n" && gap.scope.trivia.length > 0) {
    const indented = lines.lineBreak + lines.indentation(lines.indexAt(at));
    return { span: machine.span(at, gap.offset), text: input.slice(at, gap.offset).trimEnd() + indented };
  }
  const spaced = skips(shop, gap.scope, " ");
  const roomy = gap.offset > at || startsWord(text) || /\S /.test(input.slice(Math.max(0, at - 20), at));
  const before = spaced && roomy && !HUGS_LEFT.test(text) && !HUGS_RIGHT.test(input[at - 1] ?? "");
  const after = spaced && continuesWord(text, text.length - 1) && continuesWord(input, at);
  return { span: machine.span(at, at), text: `${before ? " " : ""}${text}${after ? " " : ""}` };
}

/** Inserts `text` at the start of the token after a gap. */
export function prependEdit(shop: Workshop, gap: Gap, text: string): Edit {
  const { input, machine } = shop;
  const at = gap.offset;
  const spaced = skips(shop, gap.scope, " ");
  const before = spaced && startsWord(text) && continuesWord(input, at - 1);
  const after = spaced && at < input.length && /[\w>]$/.test(text) && !HUGS_LEFT.test(input[at] ?? "");
  return { span: machine.span(at, at), text: `${before ? " " : ""}${text}${after ? " " : ""}` };
}

/** Inserts an opener: at the end of the line above if an indented block follows, and otherwise before the token. */
export function openerEdit(shop: Workshop, gap: Gap, text: string): Edit {
  const { lines } = shop;
  const [above, below] = [lines.indexAt(gap.previousEnd), lines.indexAt(gap.offset)];
  if (gap.previousEnd === 0 && below > 0 && lines.isBlank(below - 1)) return fillLine(shop, below - 1, text);
  if (above === below || lines.startsLine(gap.previousEnd)) return prependEdit(shop, gap, text);
  const blank = below - 1 > above && lines.isBlank(below - 1) && lines.end(below - 1) > lines.start(below - 1);
  if (blank && lines.depth(below - 1) < lines.depth(below)) return fillLine(shop, below - 1, text);
  const opensBlock =
    lines.depth(below) > lines.depth(above) || shop.lexicon.vocabulary.closers.has(shop.input[gap.offset] ?? "");
  return opensBlock ? appendEdit(shop, gap, text) : prependEdit(shop, gap, text);
}

/** Inserts a closer: on a line of its own, under `headLine`, if its group is laid out as a block. */
export function closerEdit(shop: Workshop, gap: Gap, text: string, headLine: number | undefined): Edit {
  const { input, lines, machine } = shop;
  const last = lines.indexAt(gap.previousEnd);
  if (headLine === undefined || last <= headLine || machine.skipTrivia(gap.scope, gap.previousEnd) < gap.offset) {
    return appendEdit(shop, gap, text);
  }
  const indentation = lines.indentation(headLine);
  const next = lines.indexAt(gap.offset);
  // A line that holds only what follows a closer, or nothing at all, is where the closer was.
  const leftOver = next > last && lines.indentation(next) === indentation && /[,;]/.test(input[gap.offset] ?? "");
  if (leftOver) return { span: machine.span(gap.offset, gap.offset), text };
  if (next > last + 1 && indentation !== "" && lines.isBlank(last + 1) && lines.indentation(last + 1) === indentation) {
    return fillLine(shop, last + 1, text);
  }
  const comment = input.slice(gap.previousEnd, lines.end(last));
  const endsHere = next > last && skips(shop, gap.scope, comment);
  const at = endsHere ? lines.end(last) : gap.previousEnd;
  const separator = skips(shop, gap.scope, "\n") ? lines.lineBreak + indentation : "";
  return separator === "" ? appendEdit(shop, gap, text) : { span: machine.span(at, at), text: separator + text };
}

function fillLine({ lines, machine }: Workshop, lineIndex: number, text: string): Edit {
  return { span: machine.span(lines.end(lineIndex), lines.end(lineIndex)), text };
}

/** Removes `[start, end)` with the space that it leaves. */
export function removalEdit({ input, lines, machine }: Workshop, scope: Scope, start: number, end: number): Edit {
  if (scope.trivia.length === 0) return { span: machine.span(start, end), text: "" };
  const line = lines.indexAt(start);
  let to = end;
  while (isSpace(input[to])) to++;
  if (lines.startsLine(start)) {
    if (line === 0 && to === lines.end(0) && lines.count > 1)
      return { span: machine.span(0, lines.start(1)), text: "" };
    const alone = to === lines.end(line) && line > 0 && machine.skipTrivia(scope, lines.end(line - 1)) >= start;
    return { span: machine.span(alone ? lines.end(line - 1) : start, to), text: "" };
  }
  let from = start;
  if (to > end || HUGS_LEFT.test(input[end] ?? "\n")) while (isSpace(input[from - 1])) from--;
  return { span: machine.span(from, end), text: "" };
}

/** Puts `text` in place of `[start, end)`. A line break brings the indentation of its line with it. */
export function replacementEdit(shop: Workshop, scope: Scope, start: number, end: number, text: string): Edit {
  const { input, lines, machine } = shop;
  const spaced = skips(shop, scope, " ");
  if (text === "\n" && spaced) {
    let to = end;
    while (isSpace(input[to])) to++;
    return { span: machine.span(start, to), text: lines.lineBreak + lines.indentation(lines.indexAt(start)) };
  }
  const before = spaced && startsWord(text) && continuesWord(input, start - 1);
  return { span: machine.span(start, end), text: before ? ` ${text}` : text };
}
