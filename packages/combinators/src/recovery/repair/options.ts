import type { Expectation } from "@darn/errors";
import { closerText, isTerminal, literalOf, type Op, unwrap } from "../../analysis/op.js";
import { enclosing, type Role, roleUnder } from "../../analysis/roles.js";
import { adjoins, expectationsOf, listMisses } from "../../diagnosis/misses.js";
import { type Kind, LINE_BREAK } from "../../diagnosis/vocabulary.js";
import type { Node } from "../../graph/node.js";
import type { Frame, Miss, Snapshot } from "../../machine/state.js";
import type { Attempt, BrokenParse } from "../broken-parse.js";

/** A stand-in that no op accepts, so that a run which meets it tries every terminal that could stand there. */
const NOTHING: Node = { kind: "choice", items: [] };

/** A terminal that could stand at some place, and the part that it would play there. */
export interface Option {
  readonly op: Op;
  readonly kind: Kind;
  /** Its text, where it has only one. */
  readonly text: string | undefined;
  readonly role: Role;
  /** The frame that waits for it. */
  readonly caller: Frame | undefined;
  /** What a placeholder calls it, if not what an error does. */
  readonly label?: string;
  /** How the parse missed it, if it was found that way. */
  readonly miss: Miss | undefined;
}

/** What an error calls an option. */
export const nameOf = ({ miss }: Option): Expectation | undefined => miss && expectationsOf(miss)[0];

/** The frame of the group that an option would close. */
export const groupOf = ({ role, caller }: Option): Frame | undefined => {
  return role === "closer" ? openGroup(caller) : undefined;
};

function openGroup(innermost: Frame | undefined, isClosed = false): Frame | undefined {
  let frame = enclosing(innermost);
  const isOpen = ({ op: { group }, index }: Frame): boolean =>
    group !== undefined && index >= group.open && !(isClosed && index === group.close);
  while (frame && !isOpen(frame)) frame = enclosing(frame.parent);
  return frame;
}

/** A kind of token as an option, with no trial of whether it could stand there. */
export const assumed = (kind: Kind, role = kind.role, caller?: Frame): Option => ({
  op: kind.ops[0] as Op,
  kind,
  text: kind.text,
  role,
  caller,
  miss: undefined,
});

/** The closer of the innermost group that is open just after a token, if it is one literal. */
export function closerAfter({ vocabulary }: BrokenParse, { frame }: Snapshot): Option | undefined {
  const group = openGroup(frame, true);
  const kind = group && vocabulary.literal(closerText(group.op) ?? "");
  return kind && assumed(kind, "closer", group);
}

/** The distinct terminals among misses. One that may stand for several reasons has the role that claims least. */
export function optionsOf(parse: BrokenParse, misses: readonly Miss[]): Option[] {
  const options = new Map<unknown, Option>();
  for (const miss of misses) {
    const option = optionOf(parse, miss);
    const key = option?.text ?? option?.op.node;
    const known = options.get(key);
    if (option && (!known || (isOptional(known.role) && !isOptional(option.role)))) options.set(key, option);
  }
  return [...options.values()];
}

const isOptional = (role: Role): boolean => role === "leading" || role === "operator" || role === "value";

export function optionOf({ vocabulary }: BrokenParse, miss: Miss): Option | undefined {
  let { op, frame: caller } = miss;
  for (; op.scope.raw && caller && adjoins(caller.place, miss.place); caller = caller.parent) op = caller.op;
  const terminal = unwrap(op);
  if (!isTerminal(terminal) || op.kind === "end") return undefined;
  if (op.kind === "custom" && op.node.zeroWidth && !miss.failure?.expected.length) return undefined;
  const kind = vocabulary.kindOf(terminal);
  const text = op.kind === "filter" ? undefined : (literalOf(op) ?? kind.text);
  const role = text === undefined ? "value" : kind.id === LINE_BREAK ? "line break" : roleUnder(caller);
  // A terminator with nothing before it is a whole construct, such as an empty statement.
  const isAlone = role === "terminator" && adjoins((enclosing(caller) ?? miss).place, miss.place);
  return { op, kind, text, role: isAlone ? "leading" : role, caller, miss };
}

/** The misses of every terminal that could stand at `offset`. */
export function missesAt(parse: BrokenParse, { from, patches }: Attempt, offset: number): Miss[] {
  const before = patches.filter(({ start }) => start <= offset);
  const attempt = { from, patches: [...before, { start: offset, end: offset, node: NOTHING }] };
  const { misses } = parse.trial(attempt, offset, 1, { diagnosing: true });
  return misses && misses.place.offset >= offset ? listMisses(misses) : [];
}
