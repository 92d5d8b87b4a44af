import type { ParserLike } from "@darn/combinators";
import { type RuleOptions, rulesOf } from "./rules/rules.js";
import type { Rule, Term } from "./rules/terms.js";

/** A rule that is wider has a line for each alternative. */
const LINE_WIDTH = 80;

/** How tightly a notation binds. A term is put in parentheses where its place needs more. */
const Binding = { Choice: 0, Sequence: 1, Suffix: 2, Atom: 3 } as const;

/**
 * The grammar as text, in the EBNF of the W3C with some additions: `/…/` is a regular expression, `"…"i` ignores case, `&` and `!` look
 * ahead, and `<…>` is what only words can say. As in the grammar, the first alternative that matches wins.
 *
 * @example toEbnf(separated(integer(), ",", { min: 1 })) // 'start ::= integer ("," integer)*\ninteger ::= /\\d+/\n'
 */
export function toEbnf(parser: ParserLike, options: RuleOptions = {}): string {
  return rulesOf(parser, options)
    .map((rule) => `${ruleText(rule)}\n`)
    .join("");
}

export function ruleText({ name, body }: Rule): string {
  const line = `${name} ::= ${write(body, Binding.Choice)}`;
  if (line.length <= LINE_WIDTH || body.kind !== "choice") return line;
  const items = body.items.map((item) => write(item, Binding.Sequence));
  const lead = `${" ".repeat(name.length)}   | `;
  const lines = [`${name} ::= ${items[0]}`];
  for (const [index, item] of items.slice(1).entries()) {
    const joined = `${lines.at(-1)} | ${item}`;
    const areWords = !item.includes(" ") && !items[index]?.includes(" ");
    if (areWords && joined.length <= LINE_WIDTH) lines[lines.length - 1] = joined;
    else lines.push(lead + item);
  }
  return lines.join("\n");
}

function write(term: Term, needed: number): string {
  const [text, binding] = spell(term);
  return binding < needed ? `(${text})` : text;
}

function spell(term: Term): [string, number] {
  switch (term.kind) {
    case "literal":
      return quoted(term.text, term.ignoresCase ? "i" : "");
    case "pattern":
      return [visible(term.text), Binding.Atom];
    case "rule":
      return [term.text, Binding.Atom];
    case "special":
      return [`<${term.text}>`, Binding.Atom];
    case "sequence":
      if (term.items.length === 0) return ['""', Binding.Atom];
      return [term.items.map((item) => write(item, Binding.Sequence)).join(" "), Binding.Sequence];
    case "choice":
      if (term.items.length === 0) return ["<no valid text>", Binding.Atom];
      return [term.items.map((item) => write(item, Binding.Sequence)).join(" | "), Binding.Choice];
    case "optional": {
      const { item } = term;
      const isStar = item.kind === "list" && !item.separator;
      if (!isStar) return [`${write(item, Binding.Atom)}?`, Binding.Suffix];
      // After a pattern, a star would open a comment.
      return [`${write(item.item, item.item.kind === "pattern" ? Infinity : Binding.Atom)}*`, Binding.Suffix];
    }
    case "list": {
      if (!term.separator) return [`${write(term.item, Binding.Atom)}+`, Binding.Suffix];
      const item = write(term.item, Binding.Sequence);
      return [`${item} (${write(term.separator, Binding.Sequence)} ${item})*`, Binding.Sequence];
    }
    case "lookahead":
      return [`${term.isNegated ? "!" : "&"}${write(term.item, Binding.Atom)}`, Binding.Suffix];
    case "remark":
      return [`${write(term.item, Binding.Sequence)} /* ${term.text} */`, Binding.Sequence];
  }
}

/** The notation has no escapes, so a literal is cut at each character that cannot stand in its quotes. */
function quoted(text: string, flag: string): [string, number] {
  const pieces = Array.from(
    text.matchAll(/([^\p{C}\p{Zl}\p{Zp}"]+$|[^\p{C}\p{Zl}\p{Zp}']+|[^\p{C}\p{Zl}\p{Zp}"]+)|./gsu),
    ([piece, plain]) => {
      if (plain === undefined) return `#x${piece.codePointAt(0)?.toString(16).toUpperCase()}`;
      return plain.includes('"') ? `'${plain}'${flag}` : `"${plain}"${flag}`;
    },
  );
  return [pieces.join(" "), pieces.length > 1 ? Binding.Sequence : Binding.Atom];
}

const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Text with an escape for each character that a terminal would act on, or that XML forbids. */
export function visible(text: string): string {
  return text.replace(
    /[\p{C}\p{Zl}\p{Zp}]/gu,
    (char) => SHORT_ESCAPES[char] ?? `\\u{${char.codePointAt(0)?.toString(16)}}`,
  );
}
