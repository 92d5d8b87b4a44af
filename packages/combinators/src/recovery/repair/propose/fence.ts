import { type Fence, fenceAt, fencesOf } from "../../../diagnosis/fences.js";
import { escapeRegExp } from "../../../graph/build.js";
import { continuesWord, isWord } from "../../../graph/match.js";
import type { BrokenParse } from "../../broken-parse.js";
import { LINE_CHARS, LINE_TOKENS, NEAR_GAPS } from "../../budget.js";
import { type Change, type Move, rereading } from "../change.js";
import type { Gap } from "../gaps.js";
import { assumed, type Option } from "../options.js";
import { closings, insideString } from "./inside-string.js";
import { mayFollow, type Proposer, type Scene } from "./proposer.js";

/** What closes each quote that people write. */
const MATES: Readonly<Record<string, string>> = {
  "'": "'",
  '"': '"',
  "`": "`",
  "“": "”",
  "”": "”",
  "‘": "’",
  "’": "’",
  "„": "“",
  "«": "»",
};

/** Mends the ends or the inside of a string, a comment or a number, or makes a string of text that has no quotes. */
export const fence: Proposer = (parse, gap, scene) => {
  const { machine, vocabulary } = parse;
  const { token, offset } = gap;
  if (!token) return [];
  // Asking the machine for the options of a gap is costly, so further back they are guessed.
  const guessed = vocabulary.kinds.filter((kind) => kind.text === undefined && mayFollow(parse, gap.before.kind, kind));
  const options =
    gap.back < NEAR_GAPS
      ? gap.options.filter(({ text }) => text === undefined)
      : guessed.flatMap((kind) => kind.ops.map((op) => ({ ...assumed(kind), op })));
  // A string that is no token is a group with a quote at each end.
  const quotes = vocabulary.groups.filter(({ opener, closer }) => opener === token.text && closer === opener);
  const others = [...gap.after.scope.trivia, ...quotes.map(({ op }) => op)].flatMap((op) => {
    const own = fenceAt(machine, op, offset);
    return own ? closings(parse, gap, { ...assumed(vocabulary.kindOf(op)), op }, own) : [];
  });
  const opened = options.flatMap((option) => {
    const own = fenceAt(machine, option.op, offset);
    return own ? [...closings(parse, gap, option, own), ...insideString(parse, gap, option, own)] : [];
  });
  const mended =
    opened.length > 0 ? opened : [...quotings(parse, gap, options, scene), ...mendings(parse, gap, options, scene)];
  return [...others, ...mended, ...unquotings(parse, gap)];
};

/** Text in the wrong quotes, with only its closing quote, or with none. */
function quotings(parse: BrokenParse, gap: Gap, options: readonly Option[], { at }: Scene): Change[] {
  const { input, machine, lines } = parse;
  const { offset: start } = gap;
  const line = input.slice(start, Math.min(lines.end(gap.lineIndex), start + LINE_CHARS)).trimEnd();
  const fences = options.flatMap(({ op }) => fencesOf(machine, op)).filter(({ open, close }) => open === close);
  const least = Math.min(...fences.map(({ open }) => open.length));
  // Of quotes that do the same, the one that the text used last is taken.
  const above = input.slice(Math.max(parse.start, start - LINE_CHARS), start);
  const usual = fences
    .filter(({ open }) => open.length === least)
    .sort((a, b) => above.lastIndexOf(b.close) - above.lastIndexOf(a.close));
  const quoted = (move: Move, length: number, content: string, { open, close }: Fence): Change[] =>
    rereading(parse, gap, options, move, start + length, [
      { start, end: start + length, text: open + content + close },
    ]);
  const anyQuoted = (move: Move, length: number, content: string): Change[] =>
    usual.flatMap((own) => quoted(move, length, content, own)).slice(0, 1);

  const mate = MATES[line[0] ?? ""];
  if (mate !== undefined) {
    // An apostrophe inside a word ends nothing.
    const ending = (quote: string): number =>
      line.slice(1).search(new RegExp(`${escapeRegExp(quote)}(?![\\p{L}\\p{N}])`, "u")) + 1;
    const end = [mate, ...usual.map(({ close }) => close)].map(ending).find((index) => index > 0);
    return end === undefined ? [] : anyQuoted("requote", end + 1, line.slice(1, end));
  }
  const opened = usual.flatMap((own) => {
    const first = line.indexOf(own.close);
    const isOdd = line.replace(/\\./g, "").split(own.close).length % 2 === 0;
    // With an even number, the opening quote may stand too late, as in `hello" world"`.
    const end = isOdd || !isWord(line.slice(0, first)) ? first : line.indexOf(own.close, first + 1);
    if (first <= 0 || end < 0) return [];
    return quoted(end === first ? "open quote" : "move quote", end + 1, line.slice(0, end).replace(own.close, ""), own);
  });
  const lengths = textLengths(parse, gap, line).filter((length) => start + length >= at.previousEnd);
  return [...opened, ...lengths.flatMap((length) => anyQuoted("quote", length, line.slice(0, length)))];
}

/** Where text may end that someone meant as a string: with its first token, at a space, or where the code goes on. */
function textLengths({ vocabulary, machine }: BrokenParse, gap: Gap, line: string): number[] {
  const { token, before, offset, scope } = gap;
  const touchesValue = before.end === offset && before.start < offset && before.kind.role === "value";
  if (!token || /opener|closer|line break/.test(token.role) || touchesValue) return [];
  const lengths = [token.end - offset];
  for (const { 0: piece, index } of line.matchAll(/\s+|[^\w\s]|$/g)) {
    const isEnd =
      piece === "" ||
      MATES[piece] !== undefined ||
      (/\s/.test(piece) && machine.skipTrivia(scope, offset + index) >= offset + line.length);
    const isStop =
      /^(?:separator|terminator|closer)$/.test(vocabulary.roleOf(piece) ?? "") &&
      !(piece === "." && continuesWord(line, index + 1));
    const isFirstSpace = /\s/.test(piece) && !/\s/.test(line.slice(0, index));
    if (isEnd || isStop || isFirstSpace) lengths.push(line.slice(0, index).trimEnd().length);
    if (isEnd || lengths.length > LINE_TOKENS / 2) break;
  }
  // A sign of the grammar, alone, is no text.
  const least = vocabulary.literal(token.text) && !isWord(token.text) ? token.text.length : 0;
  return [...new Set(lengths)].filter((length) => length > least);
}

/** A name in quotes, where only a name can stand. */
function unquotings(parse: BrokenParse, gap: Gap): Change[] {
  const { start = 0, end = 0, text = "" } = gap.token ?? {};
  const name = gap.back < NEAR_GAPS ? /^(["'`])(\w+)\1$/.exec(text)?.[2] : undefined;
  return name ? rereading(parse, gap, gap.options, "unquote", end, [{ start, end, text: name }]) : [];
}

/** A number with too little or too much to it, such as `.5` or `12abc`; or any other token, where it got stuck. */
function mendings(parse: BrokenParse, gap: Gap, options: readonly Option[], { failure }: Scene): Change[] {
  const { input, lexicon } = parse;
  const { offset: start, token, scope } = gap;
  const [number = ""] =
    /^[-+]?\.?\d(?:[\p{L}\p{N}_.]|[-:/+](?=\d))*/u.exec(input.slice(start, start + LINE_CHARS)) ?? [];
  const end = start + number.length;
  const whole = (move: Move, text: string): Change[] =>
    rereading(parse, gap, options, move, end, [{ start, end, text }]);
  if (number.startsWith(".")) return whole("mend number", `0${number}`);
  const own = /^[-+]?\d+(?:\.\d+)?/.exec(number)?.[0];
  if (
    own &&
    own !== number &&
    token &&
    scope.trivia.length > 0 &&
    !options.some(({ op }) => parse.machine.accepts(op, number))
  )
    return whole("give up number", own);
  if (failure.token?.place.offset !== start) return [];
  const [stuck, { op }] = [failure.place.offset, failure.token];
  const literals = failure.misses.flatMap(({ op }) => (op.kind === "text" ? op.node.text : []));
  const splices = [
    { start: stuck, end: lexicon.graphemeEnd(stuck), text: "" },
    ...(literals.length === 1 ? [{ start: stuck, end: stuck, text: literals[0] as string }] : []),
  ];
  return splices.flatMap((splice) => {
    const rest = input.slice(start, stuck) + splice.text + input.slice(splice.end, splice.end + LINE_CHARS);
    const length = parse.machine.probe(op, rest) - splice.text.length + splice.end - stuck;
    return start + length >= splice.end && splice.end <= input.length
      ? rereading(parse, gap, options, "mend character", start + length, [splice])
      : [];
  });
}
