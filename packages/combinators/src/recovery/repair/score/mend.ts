import { continuesWord } from "../../../graph/match.js";
import type { BrokenParse } from "../../broken-parse.js";
import { type ChangeOf, MENDINGS, type Mending } from "../change.js";
import { type Bill, fewness } from "./bill.js";

/** Mendings that are too rare to fit cost what a like one does, and then what the row `shape` says. */
const LIKE: Partial<Record<Mending, Mending>> = {
  "double backslashes": "mend characters",
  "escape doubled quotes": "mend characters",
  "exchange closing quote": "add closing quote",
  "quote a code": "cut off tail",
};

export const fittedAs = (how: Mending): Mending => LIKE[how] ?? how;

/** The part of the slip term for a token that is mended inside. */
export function billMending(bill: Bill, parse: BrokenParse, { gap, how, splices, patches }: ChangeOf<"mend">): void {
  const { text = "", end = 0 } = patches[0] ?? {};
  bill.add("mend in a small grammar", fittedAs(how), fewness(parse));
  bill
    .add("edit", "mend")
    .add("mend", fittedAs(how))
    .add("mend", "more places", how === "double backslashes" ? 0 : Math.log2(splices.length));
  bill.add("shape", how, how === "double backslashes" || how === "quote a code" || how === "exchange closing quote");
  bill.add("shape", "a number glued to a word", how === "cut off tail" && gap.back > 1);
  bill.add("shape", "a quotation", how === "escape doubled quotes" && /[ "']\\?["'][^ ]/.test(text.slice(0, -1)));
  bill.add(
    "mend",
    "joins lines",
    how === "mend characters" && splices.some(({ start }) => /[\r\n]/.test(parse.input[start] ?? "")),
  );
  if (!/quote/.test(how)) return;
  const content = text.slice(1, -1);
  const count = (pattern: RegExp): number => content.match(pattern)?.length ?? 0;
  const remarks =
    MENDINGS[how] === "unclosed-token" ? Array.from(content.matchAll(/\s(?=\S+ \S)/g), ({ index }) => index + 1) : [];
  const holdsComment = remarks.some((at) =>
    parse.vocabulary.trivia.some((op) => parse.machine.probe(op, content.slice(at)) > 1),
  );
  bill.add("caution", "takes a comment into a string", holdsComment);
  bill.add("shape", "quotes round nothing but space", how === "escape quotes" && /^[^"']*(["'])\s+\\\1/.test(content));
  bill.add("quoted text", "empty", content === "");
  bill.add(
    "caution",
    "makes an empty string of a closing quote",
    content === "" && continuesWord(parse.input, gap.offset - 1),
  );
  bill.add("quoted text", "unbalanced", count(/[([{]/g) !== count(/[)\]}]/g));
  const edge = how === "add opening quote" ? content[0] : content.trimEnd().at(-1);
  const role = parse.vocabulary.roleOf(edge);
  bill.add("quoted edge", role ?? "other", role !== undefined);
  bill.add("quoted text", "ends in mid-word", continuesWord(parse.input, end));
  const isOdd = how === "escape quotes" && splices.length % 2 === 1;
  const last = splices.at(-1)?.start ?? 0;
  const opens = !continuesWord(parse.input, last - 1) && continuesWord(parse.input, last + 1);
  bill.add("quoted text", "odd quotes", isOdd).add("quoted text", "an odd quote that opens", isOdd && opens);
  bill.add(
    "quoted text",
    "takes the end of its line",
    role !== undefined && how === "add closing quote" && parse.layout.endsLine(gap.scope, end),
  );
  bill.add(
    "quoted text",
    "touches the token before",
    gap.before.end === gap.offset && gap.before.kind.text === undefined && gap.offset > parse.start,
  );
}
