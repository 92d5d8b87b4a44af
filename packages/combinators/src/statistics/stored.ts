import { EDGE, type Vocabulary } from "../diagnosis/vocabulary.js";
import { holdingsOf, type Mark, markOf } from "./calls.js";
import { Counts, contextsOf, HISTORY, type Tally } from "./counts.js";
import { BREAKS, type Token } from "./reader.js";
import type { Successors } from "./successors.js";

/** What `learn` found in some valid texts. It is plain data that survives JSON. Store it whole: only `version` is for reading. */
export interface Statistics {
  readonly version: 1;
  /** The grammar's kinds of token. The rows name them by index. */
  readonly kinds: readonly string[];
  /** Each row is a count, a kind, and what stood before it: each a kind and a line break, the nearest first. */
  readonly runs: readonly (readonly number[])[];
  /** Each row is a frequent name, then pairs of what followed it and a count. */
  readonly names: readonly (readonly [string, ...number[]])[];
  /** Each row is a name that is often called, then pairs of a number of arguments and a count. It may be absent. */
  readonly calls?: readonly (readonly [string, ...number[]])[];
}

const VERSION = 1;
/** Only the most frequent are kept, so statistics stay under about 80 kB however many samples there are. */
const MAX_RUNS = 4_000;
const MAX_NAMES = 200;
const LEAST_NAME_COUNT = 3;
/** Statistics are of this grammar if they know this share of its kinds, and it allows this share of what they saw. */
const LEAST_KNOWN = 0.8;
const LEAST_ALLOWED = 0.99;

export function store(vocabulary: Vocabulary, tokens: Iterable<Token>): Statistics {
  const runs = new Map<string, number[]>();
  const counts = new Counts();
  const marks: Mark[] = [];
  for (const token of tokens) {
    counts.addToken(token);
    const mark = markOf(token.kind, token.start, token.previous);
    if (mark) marks.push(mark);
    for (const { callee, size } of token.kind.id === EDGE ? holdingsOf(marks.splice(0)) : [])
      if (callee !== undefined) counts.calls.within(callee).add(size, 1);
    const run = [token.kind.id, ...contextsOf(token)];
    if (token.run > 0) runs.set(run.join(), [(runs.get(run.join())?.[0] ?? 0) + 1, ...run]);
  }

  return {
    version: VERSION,
    kinds: vocabulary.kinds.map(({ key }) => key),
    runs: [...runs.values()].sort(([a = 0], [b = 0]) => b - a).slice(0, MAX_RUNS),
    names: commonest(counts.names),
    calls: commonest(counts.calls),
  };
}

function commonest(names: Tally): Statistics["names"] {
  return [...(names.longer ?? [])]
    .filter(([, { total }]) => total >= LEAST_NAME_COUNT)
    .sort(([, a], [, b]) => b.total - a.total)
    .slice(0, MAX_NAMES)
    .map(([name, { outcomes }]) => [String(name), ...[...outcomes].filter(([next]) => next >= 0).flat()]);
}

const checked = new WeakSet<object>();

/** Throws a `RangeError` unless `value` is what `learn` gives. */
export function checkStatistics(value: Statistics): void {
  if (checked.has(value)) return;
  const fault = faultOf(value);
  if (fault) throw new RangeError(`statistics must be what learn() gave, but ${fault}.`);
  checked.add(value);
}

function faultOf(value: Statistics): string | undefined {
  if (typeof value === "string") return "they are a string. Pass it through JSON.parse";
  if (typeof value !== "object" || value === null || !("version" in value)) return "they have no version";
  const { version, kinds, runs, names, calls = [] } = value;
  if (version !== VERSION)
    return `they have version ${JSON.stringify(version)}, and this Darn reads version ${VERSION}`;
  const lists = (items: unknown, holds: (item: never, index: number) => boolean): boolean =>
    Array.isArray(items) && Array.from(items as never[]).every(holds);
  if (!lists(kinds, (key) => typeof key === "string")) return "their `kinds` are damaged";
  const isBelow = (cell: number, limit: number): boolean => Number.isSafeInteger(cell) && cell >= 0 && cell < limit;
  const contexts = kinds.length * BREAKS;
  const isRun = (row: number[]): boolean =>
    lists(row, (cell, index) => isBelow(cell, [Infinity, kinds.length][index] ?? contexts)) &&
    row.length > 2 &&
    row.length <= 2 + HISTORY;
  if (!lists(runs, isRun)) return "their `runs` are damaged";
  const isName = (row: unknown[], limit: number): boolean =>
    lists(row, (cell, index) =>
      index === 0 ? typeof cell === "string" : isBelow(cell, index % 2 ? limit : Infinity),
    ) && row.length % 2 === 1;
  if (!lists(names, (row) => isName(row, contexts))) return "their `names` are damaged";
  return lists(calls, (row) => isName(row, Infinity)) ? undefined : "their `calls` are damaged";
}

const loaded = new WeakMap<Vocabulary, WeakMap<Statistics, Counts | undefined>>();

/** The counts in a grammar's own kinds, or nothing if they are of another grammar. */
export function load(statistics: Statistics, vocabulary: Vocabulary, successors: Successors): Counts | undefined {
  const known = loaded.get(vocabulary) ?? new WeakMap();
  loaded.set(vocabulary, known);
  if (!known.has(statistics)) known.set(statistics, translate(statistics, vocabulary, successors));
  return known.get(statistics);
}

function translate(
  { kinds, runs, names, calls = [] }: Statistics,
  vocabulary: Vocabulary,
  successors: Successors,
): Counts | undefined {
  const idsByKey = new Map(vocabulary.kinds.map(({ key, id }) => [key, id]));
  const ids = kinds.map((key) => idsByKey.get(key) ?? Number.NaN);
  if (ids.filter((id) => id >= 0).length < LEAST_KNOWN * vocabulary.kinds.length) return undefined;
  const moved = (context: number): number =>
    (ids[Math.floor(context / BREAKS)] as number) * BREAKS + (context % BREAKS);
  const counts = new Counts();
  let seen = 0;
  for (const [count = 0, kind = 0, ...before] of runs) {
    const [id, contexts] = [
      ids[kind] as number,
      before.map(moved).filter((context, index) => index === 0 || context >= 0),
    ];
    const [nearest = 0] = contexts;
    const allowed =
      id + nearest >= 0 && successors.probability(Math.floor(nearest / BREAKS), id, nearest % BREAKS > 0) > 0;
    if (allowed) counts.addRun(contexts, id, count);
    seen += count;
  }
  for (const [name, ...pairs] of names) {
    for (let at = 0; at < pairs.length; at += 2)
      counts.names.within(name).add(moved(pairs[at] as number), pairs[at + 1] as number);
  }
  for (const [name, ...pairs] of calls) {
    for (let at = 0; at < pairs.length; at += 2)
      counts.calls.within(name).add(pairs[at] as number, pairs[at + 1] as number);
  }
  return counts.breaks.total >= LEAST_ALLOWED * seen ? counts : undefined;
}
