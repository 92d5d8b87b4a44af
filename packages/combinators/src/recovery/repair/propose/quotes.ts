import { type Fence, fenceAt, fencesOf } from "../../../diagnosis/fences.js";
import { escapeRegExp } from "../../../graph/build.js";
import { continuesWord, isWord } from "../../../graph/match.js";
import type { BrokenParse } from "../../broken-parse.js";
import { MAX_QUOTE_CHARS, MAX_QUOTE_PLACES } from "../../budget.js";
import { type Change, type Mending, mending, type Splice } from "../change.js";
import type { Gap } from "../gaps.js";
import type { Option } from "../options.js";
import { closingsOf } from "./closings.js";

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
  const { input, machine } = parse;
  const open = options.filter(({ text }) => text === undefined);
  const opened = open.flatMap((option) => {
    const fence = fenceAt(machine, option.op, gap.offset);
    return fence ? new Quoter(parse, gap, option, fence) : [];
  });
  if (opened.length > 0)
    return opened.flatMap((one) => [...one.closings(), ...one.escapings(), ...one.rawReadings(), ...one.movings()]);
  const fenced = open.flatMap((option) =>
    fencesOf(machine, option.op).flatMap((fence) => (fence.open === fence.close ? { option, fence } : [])),
  );
  const least = Math.min(...fenced.map(({ fence }) => fence.open.length));
  // Of quotes that do the same, those that the text used last come first.
  const above = fenced.length > 1 ? input.slice(Math.max(parse.start, gap.offset - MAX_QUOTE_CHARS), gap.offset) : "";
  return fenced
    .filter(({ fence }) => fence.open.length === least)
    .sort((a, b) => above.lastIndexOf(b.fence.close) - above.lastIndexOf(a.fence.close))
    .flatMap(({ option, fence }) => new Quoter(parse, gap, option, fence).requotings());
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
    const inside =
      matchedEnd < offset + open.length + close.length
        ? this.#line
        : this.#line.slice(0, matchedEnd - offset - close.length);
    const closing = (how: Mending, splice: Splice): Change[] => this.#mend(how, splice.end, [splice]);
    const changes = closingsOf(inside, open.length, this.#fence).flatMap((splice) =>
      closing(splice.end > splice.start ? "exchange closing quote" : "add closing quote", splice),
    );
    const runsToEnd = changes.length > 0 && matchedEnd < 0 && !input.includes(close, offset + open.length);
    const rest = runsToEnd ? input.trimEnd().length - offset : 0;
    return rest > inside.length
      ? [...changes, ...closing("add closing quote far on", { start: rest, end: rest, text: close })]
      : changes;
  }

  /** Takes quotes inside the string for text: `"say "hi" now"`. */
  escapings(): Change[] {
    const { open, close } = this.#fence;
    if (!open.endsWith(close) || close.length > 1 || this.#gap.back === 0) return [];
    const quotes = this.#quotes().slice(1);
    const mark = this.#fence.hasEscapes ? "\\" : close;
    return quotes.slice(1, MAX_QUOTE_PLACES).flatMap((last, index) => {
      const inner = quotes.slice(0, index + 1);
      const escaping = (how: Mending, starts: readonly number[], length: number): Change[] =>
        this.#mend(
          how,
          last + 1,
          starts.map((start) => ({ start, end: start + length, text: mark + close })),
        );
      // Quotes that are doubled round a phrase, as CSV and SQL have them.
      const firsts = inner.filter((_, at) => at % 2 === 0);
      const isDoubled = inner.length % 4 === 0 && firsts.every((at, pair) => inner[2 * pair + 1] === at + 1);
      return isDoubled ? escaping("escape doubled quotes", firsts, 2) : escaping("escape quotes", inner, 1);
    });
  }

  /** Takes every backslash for itself, as in a path, unless the string shows that its writer knows of escapes. */
  rawReadings(): Change[] {
    const { open, close, hasEscapes } = this.#fence;
    const end = this.#line.indexOf(close, open.length);
    const content = this.#line.slice(open.length, Math.max(0, end));
    if (!hasEscapes || !content.includes("\\") || /.\\\\|\\u[\da-f]{4}|\\\//i.test(content)) return [];
    if (this.#parse.machine.accepts(this.#option.op, open + content + close)) return [];
    const starts = Array.from(content.matchAll(/\\/g), ({ index }) => open.length + index);
    const splices = starts.map((start) => ({ start, end: start + 1, text: "\\\\" }));
    return this.#mend("double backslashes", end + close.length, splices);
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
      // An apostrophe inside a word ends nothing.
      const ending = (quote: string): number =>
        line.slice(1).search(new RegExp(`${escapeRegExp(quote)}(?![\\p{L}\\p{N}])`, "u")) + 1;
      const end = [mate, close].map(ending).find((at) => at > 0);
      return end === undefined ? [] : quoted("exchange quotes", end + 1, line.slice(1, end));
    }
    const quotes = this.#quotes();
    const [first = 0] = quotes;
    const opened = quotes.length % 2 === 1 ? quoted("add opening quote", first + 1, line.slice(0, first)) : [];
    const { back, before } = this.#gap;
    const phrase = token?.op && back > 0 && before.kind.role !== "value" ? line.slice(0, this.#phraseEnd()) : "";
    if (isWord(token?.text ?? "") && /^\p{L}+(?:(?: \S+){2}|\w*\.\w+$)/u.test(phrase) && back <= MAX_QUOTE_PLACES / 2)
      return [...opened, ...quoted("quote several words", phrase.length, phrase)];
    // A word may be a token elsewhere, as a bare key is, and still have no place here but as a string.
    const { kind } = this.#gap.ahead(0);
    const isOutOfPlace =
      back === 0 &&
      kind.text === undefined &&
      before.kind.role === "required" &&
      !this.#gap.options.some((option) => option.kind === kind);
    if (!token || (token.op && !isOutOfPlace) || !(isWord(token.text) || continuesWord(line, token.text.length)))
      return opened;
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
      const isPastComment = this.#parse.input.slice(end, next.start).trim() !== "";
      if (stops || isPastComment || next.break > 0 || MATES[this.#parse.input[next.start] ?? ""]) break;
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
    return machine.accepts(this.#option.op, change.patches[0]?.text ?? "")
      ? [{ ...change, opener: this.#fence.open }]
      : [];
  }
}
