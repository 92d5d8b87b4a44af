import { charsOf, NON_ASCII, toTable } from "../analysis/char-set.js";
import { type Pattern, parsePattern } from "../analysis/pattern.js";
import type { Node } from "../graph/node.js";

/** A way in which an operator can start, in lower case and without trivia. */
interface Start {
  readonly text: string;
  /** The operator can end here. Otherwise more follows, which is not known. */
  readonly isWhole: boolean;
}

const NOTHING: readonly Start[] = [{ text: "", isWhole: true }];
const UNKNOWN: readonly Start[] = [{ text: "", isWhole: false }];

/** Beyond so many ways to start, or so many parsers deep, the rest of an operator counts as not known. */
const MAX_STARTS = 512;
const MAX_DEPTH = 16;

/** The operators in an order in which none hides a longer one, as `<` would hide `<=`, or `is` would `is not`. */
export function longestFirst<Item extends { readonly node: Node }>(items: readonly Item[], readsLazy: boolean): Item[] {
  const starts = new Map(items.map((item) => [item, startsOf(item.node, readsLazy ? 0 : undefined)]));
  const begins = (short: Item, long: Item): boolean =>
    (starts.get(short) ?? []).some(
      ({ text, isWhole }) =>
        isWhole &&
        starts.get(long)?.some((more) => more.text.startsWith(text) && (more.text !== text || !more.isWhole)),
    );
  const seen = new Set<Item>();
  const ordered: Item[] = [];
  const place = (item: Item): void => {
    seen.add(item);
    for (const other of items) if (!seen.has(other) && begins(item, other) && !begins(other, item)) place(other);
    ordered.push(item);
  };
  for (const item of items) if (!seen.has(item)) place(item);
  return ordered;
}

/** The alternatives of an operator, each with the wrappers that were round the choice, so that they can be sorted. */
export function splitOperator(node: Node, readsLazy: boolean, depth = 0): readonly Node[] {
  const split = (item: Node): readonly Node[] => splitOperator(item, readsLazy, depth + 1);
  if (depth > MAX_DEPTH) return [node];
  if (node.kind === "choice") return node.items.flatMap(split);
  if (node.kind === "lazy" && readsLazy && node.get().kind === "choice") return split(node.get());
  if (node.kind === "seq" && node.items.length === 1)
    return node.items.flatMap(split).map((item) => ({ ...node, items: [item] }));
  if (!("item" in node) || !DISTRIBUTES.has(node.kind)) return [node];
  const items = split(node.item);
  return items.length === 1 ? [node] : items.map((item) => ({ ...node, item }));
}

const DISTRIBUTES: ReadonlySet<Node["kind"]> = new Set([
  "map",
  "constant",
  "matchedText",
  "label",
  "token",
  "context",
  "explain",
  "validate",
]);

/** The node that an operator starts with. */
function headOf(node: Node): Node {
  if (node.kind === "seq" && node.items[0]) return headOf(node.items[0]);
  return "item" in node ? headOf(node.item) : node;
}

/** Whether an operator starts with a rule that may not be defined yet. */
export function startsLazily(node: Node): boolean {
  const head = headOf(node);
  return head.kind === "choice" ? head.items.some(startsLazily) : head.kind === "lazy";
}

/** The length of the literal that a node starts with. Anything else goes just before single characters. */
export function firstLength(node: Node): number {
  const head = headOf(node);
  if (head.kind === "choice") return Math.max(0, ...head.items.map(firstLength));
  return head.kind === "text" ? head.text.length : 1.5;
}

/** Without `lazyDepth`, no `lazy` is looked into. */
function startsOf(node: Node, lazyDepth: number | undefined): readonly Start[] {
  const of = (item: Node): readonly Start[] => startsOf(item, lazyDepth);
  switch (node.kind) {
    case "text":
      return [{ text: node.text.toLowerCase(), isWhole: true }];
    case "regex":
      return inPattern(parsePattern(node.pattern), node.pattern.flags);
    case "seq":
      return inOrder(node.items, of);
    case "choice":
      return node.items.flatMap(of);
    case "optional":
      return [...of(node.item), ...NOTHING];
    case "repeat":
      return repeated(of(node.item), node.min, node.max);
    case "lookahead":
    case "end":
      return NOTHING;
    case "lazy":
      return lazyDepth === undefined || lazyDepth > 1 ? UNKNOWN : startsOf(node.get(), lazyDepth + 1);
    case "chain":
      return unfinished(of(node.item));
    case "mistake":
      return [];
    case "custom":
      return node.zeroWidth ? NOTHING : UNKNOWN;
    default:
      return of(node.item);
  }
}

function inPattern(pattern: Pattern, flags: string): readonly Start[] {
  const of = (item: Pattern): readonly Start[] => inPattern(item, flags);
  switch (pattern.kind) {
    case "char": {
      const table = toTable(charsOf(pattern, flags)).subarray(0, NON_ASCII);
      const ascii = [...table].flatMap((has, code) => (has ? String.fromCharCode(code) : []));
      const chars = pattern.literal === undefined ? ascii : [pattern.literal];
      return chars.map((char) => ({ text: char.toLowerCase(), isWhole: true }));
    }
    case "sequence":
      return inOrder(pattern.items, of);
    case "alternatives":
      return pattern.items.flatMap(of);
    case "repeat":
      return repeated(of(pattern.item), pattern.min, pattern.max);
    default:
      return pattern.kind === "assertion" ? NOTHING : UNKNOWN;
  }
}

const unfinished = (starts: readonly Start[]): Start[] => starts.map(({ text }) => ({ text, isWhole: false }));

function repeated(item: readonly Start[], min: number, max: number): readonly Start[] {
  const least = inOrder(Array(Math.min(min, MAX_DEPTH)).fill(item), (starts: readonly Start[]) => starts);
  return max === min ? least : [...least, ...joined(least, max === min + 1 ? item : unfinished(item))];
}

function inOrder<Item>(items: readonly Item[], startsOfItem: (item: Item) => readonly Start[]): readonly Start[] {
  let starts = NOTHING;
  for (const item of items) if (starts.some(({ isWhole }) => isWhole)) starts = joined(starts, startsOfItem(item));
  return starts;
}

function joined(lefts: readonly Start[], rights: readonly Start[]): readonly Start[] {
  if (lefts.length * rights.length > MAX_STARTS) return unfinished(lefts);
  return lefts.flatMap((left) =>
    left.isWhole ? rights.map(({ text, isWhole }) => ({ text: left.text + text, isWhole })) : left,
  );
}
