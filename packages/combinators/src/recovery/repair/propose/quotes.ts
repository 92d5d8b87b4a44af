import { type Fence, fencesOf } from "../../../analysis/fences.js";
import type { Op } from "../../../analysis/op.js";
import { continuesWord, isWord } from "../../../graph/match.js";
import type { BrokenParse } from "../../broken-parse.js";
import { MAX_QUOTE_CHARS, MAX_QUOTE_PLACES } from "../../budget.js";
import { type Change, type Mending, mending, type Splice } from "../change.js";
import type { Gap } from "../gaps.js";
import type { Option } from "../options.js";

/** What closes each quote that people write. */
const MATES: Readonly<Record<string, string>> = {
  "'": "'",
  '"': '"',
  "`": "`",
  "“": "”",
  "”": "”",
  "‘": "’",
  "„": "“",
  "«": "»",
};

/** The edits that mend the quotes of a string after a gap, or the like of any other fenced token. */
export function quotings(parse: BrokenParse, gap: Gap, options: readonly Option[]): Change[] {
  const { input } = parse;
  const fenced = options.flatMap((option) => {
    const fences = option.text === undefined ? fencesOf(option.op) : [];
    return (fences.length > 0 ? fences : guessedFences(option.op, input[gap.offset])).map((fence) => ({
      option,
      fence,
    }));
  });
  // Of quotes that do the same, those that the text used last come first.
  const above = fenced.length > 1 ? input.slice(Math.max(0, gap.offset - MAX_QUOTE_CHARS), gap.offset) : "";
  fenced.sort((a, b) => above.lastIndexOf(b.fence.close) - above.lastIndexOf(a.fence.close));
  const opened = fenced.filter(({ fence }) => input.startsWith(fence.open, gap.offset));
  return (opened.length > 0 ? opened : fenced).flatMap(({ option, fence }) => {
    const quoter = new Quoter(parse, gap, option, fence);
    if (opened.length > 0) return [...quoter.closings(), ...quoter.escapings(), ...quoter.movings()];
    return fence.open === fence.close ? quoter.requotings() : [];
  });
}

/** A token whose inside cannot be read, such as another library's parser, may be a string all the same. */
function guessedFences(op: Op, first = ""): Fence[] {
  const opaque = op.kind === "token" || (op.kind === "custom" && !op.node.zeroWidth);
  return opaque && MATES[first] === first ? [{ open: first, close: first }] : [];
}

class Quoter {
  readonly #parse: BrokenParse;
  readonly #gap: Gap;
  readonly #option: Option;
  readonly #fence: Fence;
  /** The rest of the line, from the token's start. Offsets in this class count from there. */
  readonly #line: string;

  constructor(parse: BrokenParse, gap: Gap, option: Option, fence: Fence) {
    this.#parse = parse;
    this.#gap = gap;
    this.#option = option;
    this.#fence = fence;
    const lineEnd = parse.lines.end(parse.lines.indexAt(gap.offset));
    this.#line = parse.input.slice(gap.offset, Math.min(lineEnd, gap.offset + MAX_QUOTE_CHARS)).trimEnd();
  }

  /** A missing quote often shows late, since the string runs on to the next one. So each word's end is tried. */
  closings(): Change[] {
    const { open, close } = this.#fence;
    const { machine, input } = this.#parse;
    const { offset } = this.#gap;
    const matchedEnd = machine.matchEnd(this.#option.op, offset);
    const inside = matchedEnd < 0 ? this.#line : this.#line.slice(0, matchedEnd - offset - close.length);
    const pieces = inside.slice(open.length).matchAll(/[\p{L}\p{N}_]+|\S/gu);
    const ends = [open.length, ...Array.from(pieces, (piece) => open.length + piece.index + piece[0].length)];
    const places = new Set([...ends.slice(0, MAX_QUOTE_PLACES), ...ends.slice(-MAX_QUOTE_PLACES)]);
    const closing = (how: Mending, at: number): Change[] => this.#mend(how, at, [{ start: at, end: at, text: close }]);
    const changes = [...places].reverse().flatMap((at) => closing("add closing quote", at));
    const runsToEnd = changes.length > 0 && matchedEnd < 0 && !input.includes(close, offset + open.length);
    const rest = runsToEnd ? input.trimEnd().length - offset : 0;
    return rest > inside.length ? [...changes, ...closing("add closing quote far on", rest)] : changes;
  }

  /** Takes quotes inside the string for text: `"say "hi" now"`. */
  escapings(): Change[] {
    const { open, close } = this.#fence;
    if (open !== close || open.length > 1 || this.#gap.back === 0) return [];
    const quotes = this.#quotes().slice(1);
    return quotes.slice(1, MAX_QUOTE_PLACES).flatMap((last, index) => {
      const escaping = (mark: string): Change[] =>
        this.#mend(
          "escape quotes",
          last + 1,
          quotes.slice(0, index + 1).map((at) => ({ start: at, end: at + 1, text: mark + close })),
        );
      const escaped = escaping("\\");
      return escaped.length > 0 ? escaped : escaping(close);
    });
  }

  /** A closing quote on the wrong side of what touches it: `"a,"b` for `"a",b`, or `"a"\n` for `"a\n"`. */
  movings(): Change[] {
    const { close } = this.#fence;
    const { token, back, offset } = this.#gap;
    if (back !== 1 || !token || this.#gap.ahead(1).start > token.end || !token.text.endsWith(close)) return [];
    const [end, later] = [token.end - offset, this.#phraseEnd()];
    const removal = { start: end - close.length, end, text: "" };
    const moved =
      later > end ? this.#mend("move closing quote", later, [removal, { start: later, end: later, text: close }]) : [];
    const { input, vocabulary } = this.#parse;
    const separator = vocabulary.literal(input[token.end - close.length - 1] ?? "");
    if (separator?.role !== "separator") return moved;
    const at = removal.start - 1;
    const [closed] = this.#mend("move closing quote", at, [{ start: at, end: at, text: close }]);
    const hidden = { start: offset + removal.start, end: token.end };
    return closed?.kind === "mend"
      ? [
          ...moved,
          { ...closed, patches: [...closed.patches, hidden], splices: [...closed.splices, { ...hidden, text: "" }] },
        ]
      : moved;
  }

  /** Text in the wrong quotes, with only its closing quote, or with none. */
  requotings(): Change[] {
    const line = this.#line;
    const { token } = this.#gap;
    const { open, close } = this.#fence;
    const quoted = (how: Mending, end: number, content: string): Change[] =>
      this.#mend(how, end, [{ start: 0, end, text: open + content + close }]);
    const mate = MATES[line[0] ?? ""];
    if (mate !== undefined) {
      const end = [mate, close].map((quote) => line.indexOf(quote, 1)).find((at) => at > 0);
      return end === undefined ? [] : quoted("exchange quotes", end + 1, line.slice(1, end));
    }
    const quotes = this.#quotes();
    const [first = 0] = quotes;
    const opened = quotes.length % 2 === 1 ? quoted("add opening quote", first + 1, line.slice(0, first)) : [];
    if (!token || token.op || !(isWord(token.text) || continuesWord(line, token.text.length))) return opened;
    const phrases = new Set([token.text, line.slice(0, this.#phraseEnd())]);
    return [...opened, ...[...phrases].flatMap((phrase) => quoted("add both quotes", phrase.length, phrase))];
  }

  /** Where text ends that someone meant as a string: at a bracket, a quote, or where the list around it goes on. */
  #phraseEnd(): number {
    const gap = this.#gap;
    let end = gap.ahead(0).end;
    for (let index = 1; index < MAX_QUOTE_PLACES; index++) {
      const next = gap.ahead(index);
      const { role } = next.kind;
      const stops = role === "separator" || role === "terminator" || role === "opener" || role === "closer";
      if (stops || next.break > 0 || MATES[this.#parse.input[next.start] ?? ""]) break;
      end = next.end;
    }
    return end - gap.offset;
  }

  #quotes(): number[] {
    const offsets: number[] = [];
    for (let at = 0; at < this.#line.length; at++) {
      if (this.#line[at] === "\\") at++;
      else if (this.#line[at] === this.#fence.close) offsets.push(at);
    }
    return offsets;
  }

  #mend(how: Mending, length: number, splices: readonly Splice[]): Change[] {
    const { machine, input } = this.#parse;
    const { offset } = this.#gap;
    const placed = splices.map(({ start, end, text }) => ({ start: offset + start, end: offset + end, text }));
    const change = mending(input, this.#gap, this.#option, how, offset + length, placed);
    return machine.accepts(this.#option.op, change.patches[0]?.text ?? "") ? [change] : [];
  }
}
