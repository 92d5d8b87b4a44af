import { MAX_CONTEXTS } from "@darn/combinators/internal";
/**
 * parjs's stack lists every parser that failed since the last success, each after its parts, with no positions:
 *
 *   string "(", then,  int,  or, then
 *   ╰─ a branch ───╯   ╰─ the last branch ─╯
 */
import { type StackEntry, stopsByEntry } from "./ledger.js";
import { givenName } from "./reasons.js";

const TERMINALS: ReadonlySet<string> = new Set(
  "string regexp anyStringOf charWhere charCodeWhere stringLen int float newline eof fail darn".split(" "),
);
/** These turn the soft failure of a later part into a hard one. */
const SEQUENCES: ReadonlySet<string> = new Set(["then", "then-pick", "exactly", "manyTill"]);

/** The stack cut before each terminal: one branch for each alternative that was tried. */
export function branchesOf(stack: readonly StackEntry[]): StackEntry[][] {
  const branches: StackEntry[][] = [];
  for (const entry of stack) {
    if (branches.length === 0 || TERMINALS.has(entry.type)) branches.push([]);
    branches.at(-1)?.push(entry);
  }
  return branches;
}

/** The outermost name among `branch[from..to)` of a parser that surely began where the branch failed. */
export function startingName(
  branch: readonly StackEntry[],
  soft: boolean,
  from: number,
  to: number,
): string | undefined {
  const sequence = soft ? -1 : branch.findIndex(({ type }, index) => index >= from && SEQUENCES.has(type));
  const names = branch.slice(from, sequence < 0 ? to : Math.min(to, sequence)).map((entry) => nameIn(branch, entry));
  return names.findLast((name) => name !== undefined);
}

/** The name that `.expects` gave a parser of a branch. A wrapper also inherits an `expecting` that is no name. */
export function nameIn(branch: readonly StackEntry[], entry: StackEntry): string | undefined {
  const [first = entry] = branch;
  if (entry.expecting !== first.expecting) return givenName(entry);
  return stopsByEntry().has(first) ? undefined : givenName(first);
}

/** The parsers around the failure, innermost first: by the name from `.expects`, or else by their combinator. */
export function contextNames(stack: readonly StackEntry[]): string[] {
  const branch = branchesOf(stack).at(-1) ?? [];
  const names = branch.filter(({ type }) => !TERMINALS.has(type)).map((entry) => nameIn(branch, entry) ?? entry.type);
  return names.filter((name, index) => name !== names[index - 1]).slice(0, MAX_CONTEXTS);
}
