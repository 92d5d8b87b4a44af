import type { Diagnostic } from "@darn/errors";
import { shown } from "../analysis/check.js";
import { child, type Group, type Op, OUTSIDE } from "../analysis/op.js";
import { roleUnder } from "../analysis/roles.js";
import { leadingTokens, TAG_NAME } from "../analysis/spelling.js";
import { triviaName } from "../diagnosis/describe.js";
import { fencesOf } from "../diagnosis/fences.js";
import { usesIn, type Vocabulary, vocabularyOf } from "../diagnosis/vocabulary.js";
import { engineFor } from "../engine/engine.js";
import { jobOf } from "../engine/options.js";
import { nodeOf, type ParserLike } from "../grammar/parser.js";
import { isWord } from "../graph/match.js";
import { Machine } from "../machine/machine.js";
import { slipsIn } from "./grammar-slips.js";
import { slowPatternsIn } from "./slow-patterns.js";
import { splitLevelsIn } from "./split-levels.js";

/** What Darn made of a grammar. Recovery and the tools go by this. */
export interface Inspection {
  /** The terminals that match many texts, by their labels, or failing that their patterns. */
  readonly tokens: readonly string[];
  readonly keywords: readonly string[];
  /** The other literals. */
  readonly punctuation: readonly string[];
  /** `…` stands for a part that varies. */
  readonly groups: readonly { readonly open: string; readonly close: string }[];
  readonly separators: readonly string[];
  /** The ends of strings and comments, each in its shortest form. */
  readonly fences: readonly { readonly open: string; readonly close: string }[];
  readonly trivia: readonly string[];
  /** Likely slips in the grammar. Their codes begin with `grammar/`. */
  readonly warnings: readonly Diagnostic[];
  /** All of it, for people to read. Its layout is not a stable format. */
  readonly text: string;
}

const distinct = <T>(items: readonly T[]): T[] => [
  ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
];

/**
 * Tells what Darn infers from a grammar, and warns of likely slips in it. It throws only where `.parse` would throw a
 * `GrammarError`. It cannot see what a `.chain` goes on with.
 *
 * @example inspect(choice("<", "<=")).warnings[0].code // "grammar/unreachable-alternative"
 */
export function inspect(parser: ParserLike): Inspection {
  const { program } = engineFor(nodeOf(parser), true);
  const machine = new Machine(program, "", jobOf(""));
  const vocabulary = vocabularyOf(machine);
  const literals = vocabulary.kinds.flatMap(({ text, ops }) => (ops.length > 0 && text) || []);
  const patterns = vocabulary.kinds.flatMap(({ text, ops }) => (text === undefined ? ops : []));
  const trivia = vocabulary.trivia.filter(({ kind }) => kind !== "mistake");
  const separators = usesIn(program).flatMap(({ op, caller }) =>
    op.children.length === 0 && roleUnder(caller) === "separator" ? (vocabulary.kindOf(op).text ?? []) : [],
  );
  const facts = {
    tokens: distinct(patterns.map((op) => op.name ?? shown(op))),
    keywords: literals.filter(isWord),
    punctuation: literals.filter((text) => !isWord(text)),
    groups: distinct(vocabulary.groups.filter((group) => !isInCloser(group)).map((group) => endsOf(vocabulary, group))),
    separators: distinct(separators),
    fences: distinct(
      [...patterns, ...trivia].flatMap((op) => fencesOf(machine, op)).map(({ open, close }) => ({ open, close })),
    ),
    trivia: distinct(trivia.map((op) => triviaName(op) ?? shown(op))),
    warnings: [...slipsIn(machine), ...splitLevelsIn(nodeOf(parser)), ...slowPatternsIn(program)],
  };
  return { ...facts, text: textOf(facts) };
}

const isInCloser = ({ op, open }: Group): boolean => op.groups.some(({ phrase, close }) => phrase && close <= open);

function endsOf(
  vocabulary: Vocabulary,
  { op, open, head, close, opener, closer, phrase }: Group,
): Inspection["groups"][number] {
  const spelt = (tokens: readonly string[]): string =>
    tokens.flatMap((token) => (token === TAG_NAME ? "…" : token.trim() || [])).join(" ");
  const known = (item: Op): string => vocabulary.kindOf(item).text ?? `${spelt(leadingTokens(item))} …`.trim();
  const parts = op.children.slice(open, head + 1).map(known);
  return {
    open: open === OUTSIDE ? "…" : head === open && opener !== undefined ? opener : parts.join(" "),
    close: phrase ? spelt(phrase) : (closer ?? known(child(op, close))),
  };
}

function textOf({ warnings, groups, fences, tokens, trivia, ...literals }: Omit<Inspection, "text">): string {
  const plain = (text: string): string =>
    JSON.stringify(text)
      .slice(1, -1)
      .replace(/\\(["\\])/g, "$1");
  const pairs = (all: Inspection["groups"]): string[] =>
    all.map(({ open, close }) => `${plain(open).replace(/ ?…$/, "")} … ${plain(close)}`.trim());
  const rows: [string, readonly string[], string][] = [
    ["tokens", tokens, ", "],
    ["keywords", literals.keywords, " "],
    ["punctuation", literals.punctuation.map(plain), " "],
    ["groups", pairs(groups), "   "],
    ["separators", literals.separators.map(plain), " "],
    ["fences", pairs(fences), "   "],
    ["trivia", trivia, ", "],
  ];
  return [
    ...rows.map(([heading, items, between]) => `${heading.padEnd(12)}${items.join(between) || "none"}`),
    ...warnings.map(({ code, message }) => `warning[${code}]: ${message}`),
  ].join("\n");
}
