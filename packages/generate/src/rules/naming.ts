import { cached, type Node } from "@darn/combinators/internal";
import { coreOf, partsOf, rowsOf } from "./cores.js";

/** A part with no name that is used twice is written out each time, unless it has more terminals and rules than this. */
const MAX_REPEATED_SIZE = 6;

interface Uses {
  count: number;
  readonly labels: Set<string>;
  readonly tags: Set<string>;
  isTrivia: boolean;
}

/** The cores that get a rule of their own, with their names: the start first, and then as a reader comes to them. */
export function nameRules(start: Node, given: ReadonlyMap<Node, string>): Map<Node, string> {
  const uses = usesFrom(start);
  const root = coreOf(start).node;
  const isNamed = (core: Node): boolean => {
    const { count, labels, tags, isTrivia } = uses.get(core) as Uses;
    if (core === root || given.has(core) || isTrivia) return true;
    if (core.kind === "text" || core.kind === "mistake") return false;
    return (
      labels.size > 0 ||
      core.kind === "map" ||
      (tags.size > 0 && (count > 1 || core.kind === "regex" || core.kind === "seq"))
    );
  };
  const rules = new Set([...uses.keys()].filter(isNamed));
  addUnnamed(rules, uses);

  const candidates = new Map([...rules].map((core) => [core, candidatesOf(core, uses.get(core) as Uses, root)]));
  for (const table of [...rules].filter((core) => core.kind === "map" && uses.get(core)?.labels.size === 0)) {
    // An operand is labelled for the error after an operator, with what is in truth the name of the whole.
    const operand = rowsOf(table).flatMap(({ node, operator }) => (operator ? [] : coreOf(node).node))[0];
    const names = operand?.kind === "choice" && uses.get(operand)?.labels.size ? candidates.get(operand) : undefined;
    // Unless it is labelled as one of its own kinds is, as in `choice(float(), group).label("number")`.
    const kinds = operand ? partsOf(operand).flatMap((part) => candidates.get(coreOf(part).node) ?? []) : [];
    if (operand && names?.some((name) => kinds.includes(name))) candidates.set(operand, ["operand"]);
    else if (operand && names) candidates.set(table, names).set(operand, ["operand"]);
  }
  const wanted = [...candidates].flatMap(([core, names]) => (given.has(core) ? [] : names));
  const taken = new Set([...given.values()].map(identifierOf));
  const nameOf = (core: Node): string => {
    const own = given.get(core);
    if (own !== undefined) return identifierOf(own);
    const all = candidates.get(core) ?? [];
    const free = all.filter((name) => !taken.has(name));
    const base = free.find((name) => wanted.indexOf(name) === wanted.lastIndexOf(name)) ?? free[0] ?? all[0] ?? "rule";
    let name = base;
    for (let number = 2; taken.has(name); number++) name = `${base}_${number}`;
    taken.add(name);
    return name;
  };
  return new Map([...uses.keys()].filter((core) => rules.has(core)).map((core) => [core, nameOf(core)]));
}

/** Depth first, so that a rule stands near its first use. Then come the tokens, and last the trivia. */
function usesFrom(start: Node): Map<Node, Uses> {
  const uses = new Map<Node, Uses>();
  const skipped = new Set<Node>();
  const tokens: Node[] = [];
  const visit = (first: Node, defersTokens = false): void => {
    for (const pending = [first]; pending.length > 0; ) {
      const written = pending.pop() as Node;
      const { node, labels, tags, trivia, isToken } = coreOf(written);
      if (isToken && defersTokens) {
        tokens.push(written);
        continue;
      }
      const own = cached(uses, node, () => ({
        count: 0,
        labels: new Set<string>(),
        tags: new Set<string>(),
        isTrivia: false,
      }));
      for (const label of labels) own.labels.add(label);
      for (const tag of tags) own.tags.add(tag);
      for (const item of trivia) skipped.add(item);
      if (own.count++ === 0) for (const part of partsOf(node).toReversed()) pending.push(part);
    }
  };
  visit(start, true);
  for (const token of tokens) visit(token);
  for (const trivia of skipped) {
    visit(trivia);
    (uses.get(coreOf(trivia).node) as Uses).isTrivia = true;
  }
  return uses;
}

/** Adds the parts that cannot be written out where they stand: those that hold themselves, and large ones used twice. */
function addUnnamed(rules: Set<Node>, uses: ReadonlyMap<Node, Uses>): void {
  const sizes = new Map<Node, number>();
  const open = new Set<Node>();
  const sizeAt = (part: Node): number => {
    const core = coreOf(part).node;
    if (open.has(core)) rules.add(core);
    if (rules.has(core)) return 1;
    const size = sizeOf(core);
    if (size > MAX_REPEATED_SIZE && (uses.get(core) as Uses).count > 1) rules.add(core);
    return rules.has(core) ? 1 : size;
  };
  const sizeOf = (core: Node): number =>
    cached(sizes, core, () => {
      open.add(core);
      const size = partsOf(core).reduce((sum, part) => sum + sizeAt(part), 0);
      open.delete(core);
      return Math.max(size, 1);
    });
  for (const core of rules) sizeOf(core);
}

function candidatesOf(core: Node, { labels, tags, isTrivia }: Uses, root: Node): string[] {
  const own = [...labels, ...tags, ...(core.kind === "map" ? ["expression", "operation"] : [])];
  const usual = core === root ? "start" : isTrivia ? "trivia" : "rule";
  return [...new Set((isTrivia ? [usual] : own.length > 0 ? own : [usual]).map(identifierOf))];
}

function identifierOf(name: string): string {
  const words = name.replace(/^(?:an?|the) /, "").match(/[\p{L}\p{N}]+/gu) ?? ["rule"];
  return words.join("_").replace(/^\p{N}/u, "_$&");
}
