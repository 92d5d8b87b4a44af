import { type ErrorNode, type ErrorTree, type Expectation, type Finding, isError, walk } from "@darn/errors";
import type { ResultKind } from "parjs";
import { lastStops, type StackEntry, type Stop, stopsByEntry } from "./ledger.js";
import { expectationsIn, NO_REPETITION } from "./reasons.js";
import { branchesOf, nameIn, startingName } from "./stack.js";

/** How far back the start of a value that `must` refused is looked for. */
const MAX_REFUSED_LENGTH = 200;

/** What a failed parjs state and a trace have in common. */
interface Failed {
  readonly input: string;
  readonly position: number;
  readonly kind: ResultKind;
  readonly reason: string | undefined;
  readonly stack: readonly StackEntry[];
  readonly userState: object;
}

/** A parjs failure in Darn's terms. */
export interface Reading {
  readonly offset: number;
  readonly expected: readonly Expectation[];
  readonly explanation: Finding | undefined;
  /** The errors of a Darn grammar inside, where they are the whole story. */
  readonly errors?: ErrorTree;
}

type Leaf = Exclude<ErrorNode, { children: unknown }>;

function leavesOf(tree: ErrorTree): Leaf[] {
  return Array.from(walk(tree)).flatMap(({ node }) => ("children" in node ? [] : node));
}

/** The first leaf that is more than a warning. */
export function firstError(tree: ErrorTree): Leaf | undefined {
  return leavesOf(tree).find(
    (leaf) => leaf.kind !== "custom" || isError({ severity: leaf.finding.severity ?? "error", message: "" }),
  );
}

export function readFailure(failed: Failed): Reading {
  const own = failed.stack.flatMap((entry) => stopsByEntry().get(entry) ?? []);
  const cause = own.at(-1);
  const name = nameOfWhole(failed);
  const renamed = failed.kind === "Soft" && name !== undefined;
  if (cause && cause.reason === failed.reason && !renamed) return readErrors(cause.errors(), failed);

  const reading = readReason(failed, own, name);
  if (reading.explanation || reading.offset !== failed.position) return reading;
  const last = lastStops().get(failed.userState);
  const stops = [...new Set([last ?? [], own].flat())].filter(({ position }) => position === failed.position);
  const inner = stops.map((stop) => readErrors(stop.errors(), failed));
  const further = inner.filter(({ offset }) => offset > failed.position).sort((a, b) => b.offset - a.offset)[0];
  if (further || name) return further ?? reading;
  return {
    offset: reading.offset,
    expected: [...inner.flatMap(({ expected }) => expected), ...reading.expected],
    explanation: inner.find(({ explanation }) => explanation)?.explanation,
  };
}

function readErrors(errors: ErrorTree, { position }: Failed): Reading {
  const leaf = firstError(errors);
  const failures = leavesOf(errors).filter((other) => other.kind === "expected");
  return {
    offset: leaf?.span.start ?? position,
    expected: failures.flatMap(({ expected }) => expected),
    explanation: leaf?.kind === "custom" ? leaf.finding : failures.find(({ explanation }) => explanation)?.explanation,
    errors,
  };
}

const isChoice = ({ type }: StackEntry): boolean => type === "or";

/** `or` joins the reasons of its alternatives, if all failed softly. */
function alternativesOf({ stack, reason = "" }: Failed): string[] {
  return stack.some(isChoice) ? reason.split(/(?<!^expecting ') OR /) : [reason];
}

/** The name from `.expects` that stands for every alternative, as a label does. */
function nameOfWhole(failed: Failed): string | undefined {
  const branch = branchesOf(failed.stack).at(-1) ?? [];
  const soft = failed.kind === "Soft";
  if (alternativesOf(failed).length === 1) return startingName(branch, soft, 0, branch.length);
  const choice = soft ? branch.findLastIndex(isChoice) : branch.findIndex(isChoice);
  return choice < 0 ? undefined : startingName(branch, soft, choice, branch.length);
}

function readReason(failed: Failed, own: readonly Stop[], name: string | undefined): Reading {
  const { stack, kind } = failed;
  const branches = branchesOf(stack);
  const reasons = alternativesOf(failed);
  const names = new Set(branches.flatMap((all) => all.flatMap((entry) => (nameIn(all, entry) ? entry.expecting : []))));
  const expected: Expectation[] = [];
  const messages: string[] = [];
  for (const [index, reason] of reasons.entries()) {
    if (own.some((stop) => stop.reason === reason)) continue;
    const said = expectationsIn(reason) ?? (names.has(reason) ? expectationsIn(`expecting ${reason}`) : undefined);
    // A success inside one alternative drops the branches before it, so they pair up from the end.
    const branch = branches.at(index - reasons.length) ?? [];
    if (said) expected.push(...(knownBetter(reason, branch, kind === "Soft" || reasons.length > 1) ?? said));
    else messages.push(reason);
  }
  return {
    offset: stack[0]?.type === "must" && reasons.length === 1 ? refusedStart(failed) : failed.position,
    expected: name === undefined ? expected : [{ kind: "label", label: name }],
    explanation: messages[0] === undefined ? undefined : { message: messages[0] },
  };
}

/** What an alternative expected, where its branch says more than its reason. */
function knownBetter(reason: string, branch: readonly StackEntry[], soft: boolean): Expectation[] | undefined {
  const choice = branch.findIndex(isChoice);
  const name = startingName(branch, soft, 0, choice < 0 ? branch.length : choice);
  if (name !== undefined) return [{ kind: "label", label: name }];
  // `many1` hides the reason of its item, and `float` asks for digits even where the whole number is missing.
  const [first] = branch;
  return first && (reason === NO_REPETITION || first.type === "float") ? expectationsIn(first.expecting) : undefined;
}

/** `must` fails after the text that it refuses. The last word of that text stands for it. */
function refusedStart({ input, position }: Failed): number {
  const before = input.slice(Math.max(0, position - MAX_REFUSED_LENGTH), position);
  return position - (/(?:[\p{ID_Continue}]+|\S)\s*$/u.exec(before)?.[0].length ?? 0);
}
