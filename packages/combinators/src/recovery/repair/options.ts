import type { Expectation } from "@darn/errors";
import { child, isTerminal, isTransparent, literalOf, type Op, unwrap } from "../../analysis/op.js";
import { isWord } from "../../diagnosis/lexicon.js";
import { expectationsOf, openerOf, startingFrames } from "../../diagnosis/misses.js";
import { inSeparator } from "../../machine/lists.js";
import type { Frame, Miss } from "../../machine/state.js";
import { labelAround } from "../../machine/terminals.js";
import type { Workshop } from "../workshop.js";

/** The part that a terminal plays where it is expected. `required` is punctuation or a keyword in mid-construct. */
export type Role = "separator" | "closer" | "required" | "opener" | "leading" | "value" | "layout";

/** A terminal that could be inserted. */
export interface Option {
  readonly op: Op;
  /** Its text, where it has only one. */
  readonly text: string | undefined;
  /** What the error calls it. */
  readonly name: Expectation | undefined;
  readonly role: Role;
  /** For a closer, the frame of its group. */
  readonly group: Frame | undefined;
  /** It ends a construct, as `;` does. */
  readonly terminates: boolean;
  /** The label of the terminal itself. */
  readonly label: string | undefined;
}

const samples = new WeakMap<Op, string | undefined>();

/** The distinct terminals among misses. */
export function optionsOf(shop: Workshop, misses: readonly Miss[]): Option[] {
  const options = new Map<unknown, Option>();
  for (const miss of misses) {
    const option = optionOf(shop, miss);
    const key = option?.text ?? option?.op.node;
    const known = options.get(key);
    if (option && (!known || (known.role === "leading" && option.role !== "leading"))) options.set(key, option);
  }
  const all = [...options.values()];
  // What starts a construct is no guess where nothing else could stand.
  return all.length === 1 && all[0]?.role === "leading" && all[0].name?.kind === "text"
    ? [{ ...all[0], role: "required" }]
    : all;
}

export function optionOf(shop: Workshop, miss: Miss): Option | undefined {
  const token = startingFrames(miss).findLast((frame) => frame.op.kind === "token" && !frame.op.scope.raw);
  const op = token?.op ?? miss.op;
  if (!isTerminal(unwrap(op)) || op.kind === "end") return undefined;
  const [name] = expectationsOf(miss);
  if (op.kind === "custom" && op.node.zeroWidth) {
    const role = miss.failure?.violation ? "layout" : "value";
    return name || role === "layout"
      ? { op, text: undefined, name, role, group: undefined, terminates: false, label: undefined }
      : undefined;
  }
  const text = op.kind === "filter" ? undefined : textOf(shop, op, miss);
  const user = userOf(miss.frame, op);
  const group = user?.op.group?.close === user?.index && user && openerOf(user) ? user : undefined;
  const labelled = name?.kind === "label";
  const role = group && text !== undefined ? "closer" : roleOf(shop, text, user, labelled);
  const terminates =
    role === "required" && (text === ";" || text === ".") && user?.index === (user?.op.children.length ?? 0) - 1;
  return { op, text, name, role, group, terminates, label: labelAround(op, token ? token.parent : miss.frame) };
}

/** The innermost frame that does more than wrap the terminal. */
function userOf(innermost: Frame | undefined, op: Op): Frame | undefined {
  let frame = innermost;
  if (op.kind === "token") while (frame && frame.op !== op) frame = frame.parent;
  while (frame && (isTransparent(frame.op) || frame.op === op)) frame = frame.parent;
  return frame;
}

function roleOf(shop: Workshop, text: string | undefined, user: Frame | undefined, labelled: boolean): Role {
  if (text === undefined) return "value";
  const { pairs, separators } = shop.lexicon.vocabulary;
  const inList = user?.op.kind === "repeat" && inSeparator(user);
  const inSequence = user?.op.kind === "seq";
  const leads = inSequence && user.op.children.slice(0, user.index).every((item) => item.shortest === 0);
  if (pairs.has(text) && !(inSequence && !leads && isWord(text))) return "opener";
  if (separators.has(text) && (inList || leads || !inSequence)) return "separator";
  if (inList && text === "\n") return "separator";
  if ((inSequence && !leads) || text === "\n") return "required";
  return labelled && !inSequence ? "value" : "leading";
}

function textOf(shop: Workshop, op: Op, miss: Miss): string | undefined {
  const literal = literalOf(op);
  if (literal !== undefined) return literal;
  const matches = (text: string): boolean => shop.machine.accepts(op, text);
  // A token such as token(seq("if", not(letter))) is its first literal.
  if (op.kind === "token" && miss.op.kind === "text" && child(op).shortest === 1 && unwrap(child(op)).kind === "seq") {
    return isWord(miss.op.node.text) && matches(miss.op.node.text) ? miss.op.node.text : undefined;
  }
  if (!samples.has(op)) samples.set(op, sampleOf(op, matches));
  return samples.get(op);
}

/** The text of a pattern that stands for a line break, or for one piece of punctuation. */
function sampleOf(op: Op, matches: (text: string) => boolean): string | undefined {
  const starts: string[] = [];
  for (let code = 0; code < 128; code++) if ((op.first >> BigInt(code)) & 1n) starts.push(String.fromCharCode(code));
  if (starts.some(isWord)) return undefined;
  if (starts.includes("\n") && matches("\n")) return matches(" ") ? " " : "\n";
  const [only, ...others] = starts.filter((char) => char.trim() !== "");
  return only !== undefined && others.length === 0 && matches(only) ? only : undefined;
}
