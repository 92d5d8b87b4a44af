import { type Linked, type Matcher, NODE, type Node } from "@darn/combinators/internal";
import { type Facts, presumedFacts } from "../graph/facts.js";
import { survey } from "../graph/survey.js";
import { fault } from "./fault.js";
import { analyse } from "./settings.js";

/**
 * The generated function of one parser, and how many levels the machine may count for each that it does. That is more than
 * 1 only in code that parsers share.
 */
export type Entry = readonly [matcher: Matcher, levels: number];

/** What the build wrote for the parsers of a module. */
export type Code = readonly [
  fingerprint: number,
  /** Given the parts of the graph: the constants of the code, each parser's `levels`, and the facts that cannot be presumed. */
  dataOf: (parts: readonly unknown[], matchers: readonly Matcher[]) => [unknown[], number[], [Node, Facts][]],
  /** Gives each parser's function. */
  linked: Linked,
];

let entries = new Map<Node, Entry>();
let facts = new Map<Node, Facts>();
let link: (() => void) | undefined;

/**
 * Gives the parsers of a grammar's module their code. That waits for the first parse, as the library's analysis does, and
 * throws from then on if the parsers are not those that the code was written for.
 */
export function install(parsers: readonly unknown[], ...[fingerprint, dataOf, linked]: Code): void {
  link = () => {
    const roots = parsers.map((parser) => Object(parser)[NODE] as Node);
    const found = survey(roots);
    if (found.fingerprint !== fingerprint) throw fault("The grammar has changed since it was built.");
    const matchers: Matcher[] = [];
    const [constants, levels, known] = dataOf(found.parts, matchers);
    matchers.push(...(linked(constants) as Matcher[]));
    // The parsers after those with levels are only what a `.chain` may go on with.
    entries = new Map(levels.map((count, index) => [roots[index] as Node, [matchers[index] as Matcher, count]]));
    facts = new Map(known);
    link = undefined;
  };
}

/** Nothing, for a parser that was made after the build. */
export function entryOf(node: Node): Entry | undefined {
  link?.();
  return entries.get(node);
}

export const factsOf = (node: Node): Facts => (analyse ? analyse(node) : presumedFacts(node, facts));

export const rewriteOf = (node: Node): Node => (analyse ? analyse(node) : facts.get(node))?.rewritten ?? node;
