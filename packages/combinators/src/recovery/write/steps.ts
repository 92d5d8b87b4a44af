import type { Expectation, RecoveryStep, Slip } from "@darn/errors";
import { enclosing, type Role } from "../../analysis/roles.js";
import { triviaName } from "../../diagnosis/describe.js";
import { fenceAt } from "../../diagnosis/fences.js";
import { UNKNOWN } from "../../diagnosis/vocabulary.js";
import { continuesWord } from "../../graph/match.js";
import type { Snapshot } from "../../machine/state.js";
import { labelAround } from "../../machine/terminals.js";
import type { BrokenParse } from "../broken-parse.js";
import { type Change, MOVES, movesBracket } from "../repair/change.js";
import type { Gap, Written } from "../repair/gaps.js";
import { isDoubled } from "../repair/laws.js";
import { nameOf, type Option } from "../repair/options.js";
import { insertionEdit, removalEdit, replacementEdit } from "./edits.js";

type Step = Omit<RecoveryStep, "strategy">;

const MISSING: Partial<Record<Role, Slip>> = {
  separator: "missing-separator",
  closer: "missing-closer",
  opener: "missing-opener",
  value: "missing-value",
};

/**
 * Changes as the error tree has them, each with the edit that a person would make. With `namesKinds`, a placeholder names
 * the very kind of value. The first step says where it is, in a way that tells it from its `rivals`.
 */
export function stepsOf(
  parse: BrokenParse,
  changes: readonly Change[],
  namesKinds = false,
  rivals: readonly Change[] = [],
): RecoveryStep[] {
  return changes.flatMap((change, index) => {
    const byIndentation = change.gap.byLayout && change.gap.back > 0 && movesBracket(change);
    const beside = index === 0 && besideOf(parse, change, rivals);
    const steps = change.splices ? splicing(parse, change) : [editing(parse, change, namesKinds)];
    return steps.map((step) => ({
      strategy: "repair",
      ...step,
      ...(byIndentation && { byIndentation }),
      ...(beside && { beside }),
    }));
  });
}

/** The fewest words and marks next to a change that no rival elsewhere has there too. */
function besideOf({ input, lines }: BrokenParse, change: Change, rivals: readonly Change[]): Step["beside"] {
  const near = ({ splices, patches, gap, removed }: Change, count: number): Step["beside"] => {
    const { start, end } = splices?.[0] ??
      removed ?? { start: Math.min(patches[0]?.start ?? 0, gap.offset), end: gap.offset };
    const at = start === input.length ? gap.previousEnd : start;
    const before = input.slice(Math.max(lines.start(lines.indexAt(at)), at - 60), at);
    const pieces = `(?:[ \\t]*(?:"[^"\\n]{0,20}"|[\\p{L}\\p{N}_]+|\\S)){1,${count}}`;
    const side = before.trim() === "" ? "before" : "after";
    const found =
      side === "after" ? [...before.matchAll(/"[^"]{0,20}"|[\p{L}\p{N}_]+|\S/gu)].slice(-count)[0] : undefined;
    const text = found
      ? before.slice(found.index)
      : new RegExp(`^${pieces}`, "u").exec(input.slice(end, end + 60).trimStart())?.[0];
    return text ? { side, text: text.trim() } : undefined;
  };
  const isClear = (count: number): boolean =>
    rivals.every((other) =>
      other.patches[0]?.start === change.patches[0]?.start && !change.splices
        ? true
        : other === change || near(other, count)?.text !== near(change, count)?.text,
    );
  return rivals.length === 0 || change.asides ? undefined : near(change, [1, 2, 3].find(isClear) ?? 4);
}

function editing(parse: BrokenParse, change: Change, namesKinds: boolean): Step {
  const { machine, lexicon, vocabulary } = parse;
  const { gap, added, removed, patches } = change;
  const shown = added && shownText(parse, gap, added, namesKinds, removed?.text);
  const inserted: Expectation | undefined =
    added?.text === undefined
      ? added && nameOf(added)
      : { kind: "text", text: (added.phrase ? shown?.trim() : shown) ?? added.text };
  const adding = { ...(inserted && { inserted }), ...(added && partnerOf(parse, added)) };
  if (added && !removed?.text) {
    const trails = (patches[0]?.start ?? 0) < gap.offset;
    const edit =
      shown === undefined
        ? undefined
        : removed
          ? { span: machine.span(removed.start, removed.end), text: shown }
          : insertionEdit(parse, gap, added, shown, trails);
    const leads = /opener|leading|value/.test(added.role) || (gap.startsLine && !trails && added.role !== "closer");
    const at =
      edit && (leads || (added.phrase && gap.scope.trivia.length === 0))
        ? edit.span.start
        : Math.min(gap.previousEnd, gap.after.place.previousEnd);
    return {
      slip: MISSING[added.role] ?? "missing-token",
      span: machine.span(at, at),
      ...adding,
      ...(edit && { edit }),
    };
  }
  const written = removed as Written;
  const { start, end, text } = written;
  const removal = { span: machine.span(start, end), removed: lexicon.found(written) };
  if (!added)
    return { slip: surplusOf(parse, gap, written), ...removal, edit: removalEdit(parse, gap.scope, start, end) };
  const isMisspelt =
    change.likeness &&
    continuesWord(added.text ?? "", 0) &&
    !added.phrase &&
    /^\w+$/.test(text) &&
    !vocabulary.keywords.has(text);
  const slip = isMisspelt
    ? "misspelt-keyword"
    : added.role === "closer" && written.role === "closer"
      ? "wrong-closer"
      : "wrong-token";
  return {
    slip,
    ...removal,
    ...adding,
    ...(shown !== undefined && { edit: replacementEdit(parse, gap, written, added, shown) }),
  };
}

function surplusOf(parse: BrokenParse, gap: Gap, removed: Written): Slip {
  const { role, text } = removed;
  if (role === "closer") return "unmatched-closer";
  if (role !== "opener" && role !== "value" && role !== "unknown" && isDoubled(parse, gap, removed))
    return "doubled-token";
  if (role !== "separator" || gap.before.kind.role === "opener" || gap.ahead(1).kind.id === UNKNOWN)
    return "extra-token";
  // A separator trails only if what follows it lies outside its list.
  const list = enclosing(gap.options.find((option) => option.text === text)?.caller);
  const next = gap.ahead(1);
  let frame = gap.options.find(({ kind }) => kind === next.kind)?.caller;
  while (frame && list && frame.depth >= list.depth && (frame.op !== list.op || frame.parent !== list.parent))
    frame = frame.parent;
  return list && frame?.op !== list.op ? "trailing-separator" : "extra-token";
}

/** A change whose edits are given: inside a token, to the indentation, or to text that is set aside. */
function splicing(parse: BrokenParse, { move, gap, added, removed, splices = [], asides }: Change): Step[] {
  const { machine, lexicon, input } = parse;
  const isNumber = /^[-+]?\.?\d/.test(removed?.text ?? "") && (move === "join" || move === "quote");
  const slip = isNumber ? "malformed-token" : (MOVES[move] as Slip);
  const op = isNumber
    ? gap.options.find(({ op: own }) => machine.matchEnd(own, gap.offset) > gap.offset)?.op
    : added?.op;
  const within = op && slip !== "wrong-token" ? (triviaName(op) ?? labelAround(op, added?.caller)) : undefined;
  const found = (start: number, end: number, text = input.slice(start, end)) =>
    lexicon.found({ start, end, text, op: undefined });
  if (asides && removed) {
    const step = {
      slip,
      span: machine.span(removed.start, removed.end),
      ...(move !== "junk" && move !== "prose" && { removed: found(0, 0, removed.text) }),
    };
    return asides.map((_, index) => {
      const { start, end, text } = splices[index] ?? {};
      const marker = /^[^\w\s]+/.exec(text ?? "")?.[0];
      const edit = text !== undefined && { edit: { span: machine.span(start ?? 0, end ?? 0), text } };
      return {
        ...step,
        ...(index > 0 && edit && { span: edit.edit.span }),
        ...(marker && { inserted: { kind: "text", text: marker } }),
        ...edit,
      };
    });
  }
  const opener = slip === "unclosed-token" && op ? fenceAt(machine, op, gap.offset)?.open : undefined;
  return splices.map(({ start, end, text }): Step => {
    const span = machine.span(start, end);
    const words =
      move === "indent"
        ? {}
        : {
            ...(end > start && {
              removed: move === "unquote" && gap.token ? lexicon.found(gap.token) : found(start, end),
            }),
            ...(text !== "" &&
              move !== "give up number" && { inserted: { kind: "text", text: opener ? text.trim() : text } as const }),
          };
    const partner = opener && { partner: { span: machine.span(gap.offset, gap.offset + opener.length), text: opener } };
    return { slip, span, ...words, ...partner, ...(within !== undefined && { within }), edit: { span, text } };
  });
}

/** The text that a fix shows for an option: itself, or the name of a value that a person must supply. */
function shownText(
  parse: BrokenParse,
  gap: Gap,
  option: Option,
  namesKind: boolean,
  written?: string,
): string | undefined {
  const { op, text, caller } = option;
  if (op.kind === "custom" && op.node.zeroWidth) return undefined;
  if (text !== undefined)
    return op.kind === "text" && op.node.caseless ? inCaseOf(caseModel(parse, gap) ?? written, text) : text;
  const name = nameOf(option);
  const label =
    (namesKind && option.kind.value !== "name" && labelAround(op, caller)) ||
    (name?.kind === "label" ? name.label : undefined);
  return label ? `<${label.replace(/^an? /, "")}>` : "<…>";
}

/** The last keyword before a gap that could have been written in any case. */
function caseModel({ input }: BrokenParse, { after }: Gap): string | undefined {
  let at: Snapshot | undefined = after;
  while (at && !(at.terminal?.kind === "text" && at.terminal.node.caseless && at.place.previousEnd > at.start))
    at = at.previous;
  return at && input.slice(at.start, at.place.previousEnd);
}

function inCaseOf(model: string | undefined, word: string): string {
  if (model === undefined || model.toLowerCase() === model.toUpperCase()) return word;
  if (model === model.toUpperCase()) return word.toUpperCase();
  const lower = word.toLowerCase();
  return model === model.toLowerCase() ? lower : lower.charAt(0).toUpperCase() + lower.slice(1);
}

function partnerOf({ machine, lexicon }: BrokenParse, { closes }: Option): Pick<RecoveryStep, "partner"> {
  if (!closes) return {};
  const { start, end, text } = lexicon.openerOf(closes);
  const { opener, phrase } = closes.group;
  const isWritten = phrase || opener === undefined || opener.toLowerCase() === text.toLowerCase();
  return isWritten ? { partner: { span: machine.span(start, end), text } } : {};
}
