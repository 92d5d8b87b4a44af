import type { Edit, Expectation, RecoveryStep, Slip } from "@darn/errors";
import type { Role } from "../../analysis/roles.js";
import { continuesWord } from "../../graph/match.js";
import { labelAround } from "../../machine/terminals.js";
import type { BrokenParse } from "../broken-parse.js";
import { type Change, type ChangeOf, MENDINGS, movesBracket } from "../repair/change.js";
import type { Gap } from "../repair/gaps.js";
import { nameOf, type Option } from "../repair/options.js";
import { isDoubled } from "../repair/score/edit.js";
import { insertionEdit, removalEdit, replacementEdit } from "./edits.js";

export const STRATEGY = "repair";

const MISSING: Partial<Record<Role, Slip>> = {
  separator: "missing-separator",
  closer: "missing-closer",
  opener: "missing-opener",
  value: "missing-value",
};

/** Changes as the error tree has them, each with the edit that a person would make. */
export function stepsOf(parse: BrokenParse, changes: readonly Change[], namesKinds = false): RecoveryStep[] {
  return changes.flatMap((given) => {
    const label =
      namesKinds &&
      (given.kind === "replace" || given.kind === "insert") &&
      given.added.text === undefined &&
      labelAround(given.added.op, given.added.caller);
    const change = label ? { ...given, added: { ...given.added, label } } : given;
    const byIndentation = change.gap.byLayout && change.gap.back > 0 && movesBracket(change);
    return describe(parse, change).map((step) => ({
      strategy: STRATEGY,
      ...step,
      ...(byIndentation && { byIndentation }),
    }));
  });
}

type Step = Omit<RecoveryStep, "strategy">;

function describe(parse: BrokenParse, change: Change): Step[] {
  const { machine, lexicon } = parse;
  const { gap } = change;
  if (change.kind === "insert") return [inserting(parse, change)];
  if (change.kind === "mend") return mending(parse, change);
  if (change.kind === "indent") {
    return change.patches.map(({ start, end, indentation: text = "" }) => {
      const span = machine.span(start, end);
      return { slip: "bad-indentation", span, edit: { span, text } };
    });
  }
  const { removed, added } = change;
  const { start, end } = removed;
  const removal = { span: machine.span(start, end), removed: lexicon.found(removed) };
  if (!added) return [{ slip: surplusOf(parse, change), ...removal, edit: removalEdit(parse, gap.scope, start, end) }];
  const shown = shownText(parse, gap, added, removed.text);
  if (start === end && shown !== undefined) {
    const { span } = removal;
    return [{ slip: "missing-opener", span, ...insertedOf(added, shown.trim()), edit: { span, text: shown } }];
  }
  if (change.kind === "split") {
    const text = `${shown} ${removed.text.slice(shown?.length)}`;
    return [{ slip: "wrong-token", ...removal, inserted: { kind: "text", text }, edit: { span: removal.span, text } }];
  }
  const isSpelling = change.kind === "replace" && change.likeness !== undefined && continuesWord(added.text ?? "", 0);
  const isName =
    continuesWord(removed.text, 0) && !removed.text.includes(" ") && !parse.vocabulary.keywords.has(removed.text);
  const slip =
    isSpelling && isName && !added.phrase
      ? "misspelt-keyword"
      : added.role === "closer" && removed.role === "closer"
        ? "wrong-closer"
        : "wrong-token";
  const isEllipsis = added.text === undefined && /^(?:\.{3,}|…)$/.test(removed.text);
  const edit = shown === undefined ? undefined : replacementEdit(parse, gap, removed, added, shown);
  return [
    {
      slip: isEllipsis ? "ellipsis" : slip,
      ...removal,
      ...insertedOf(added, shown),
      ...partnerOf(parse, added),
      ...(edit && { edit }),
    },
  ];
}

function inserting(parse: BrokenParse, { gap, added, patches }: ChangeOf<"insert">): Step {
  const { trailer } = added;
  const own = shownText(parse, gap, added);
  const shown = own && trailer && trailer.role !== "line break" ? own + trailer.text : own;
  const trails = (patches[0]?.start ?? 0) < gap.offset;
  const edit: Edit | undefined = shown === undefined ? undefined : insertionEdit(parse, gap, added, shown, trails);
  const goesWithNext =
    added.role === "opener" || added.role === "leading" || added.role === "value" || (gap.startsLine && !trails);
  const at =
    edit && ((goesWithNext && added.role !== "closer") || (added.phrase && gap.scope.trivia.length === 0))
      ? edit.span.start
      : Math.min(gap.previousEnd, gap.after.place.previousEnd);
  const slip = MISSING[added.role] ?? "missing-token";
  return {
    slip,
    span: parse.machine.span(at, at),
    ...insertedOf(added, shown),
    ...partnerOf(parse, added),
    ...(edit && { edit }),
  };
}

function surplusOf(parse: BrokenParse, { gap, removed }: ChangeOf<"delete">): Slip {
  const { role } = removed;
  if (role === "closer") return "unmatched-closer";
  if (role !== "opener" && role !== "value" && role !== "unknown" && isDoubled(parse, gap, removed))
    return "doubled-token";
  const next = gap.ahead(1);
  const isLast = next.end === next.start || ["closer", "terminator", "required", "leading"].includes(next.kind.role);
  return role === "separator" && isLast && gap.before.kind.role !== "opener" ? "trailing-separator" : "extra-token";
}

function mending(
  { machine, lexicon, input }: BrokenParse,
  { gap, how, added, splices, patches, opener = "", within: label = added.op.name }: ChangeOf<"mend">,
): Step[] {
  const slip = MENDINGS[how];
  const within = label === undefined ? {} : { within: label };
  const removedIn = (start: number, end: number) =>
    lexicon.found({ start, end, text: input.slice(start, end), op: undefined });
  if (how === "cut off tail") {
    const end = patches[0]?.end ?? 0;
    return [{ slip, span: machine.span(gap.offset, end), removed: removedIn(gap.offset, end), ...within }];
  }
  return splices.map(({ start, end, text }) => {
    const span = machine.span(start, end);
    return {
      slip,
      span,
      ...(end > start && { removed: removedIn(start, end) }),
      ...(text !== "" && { inserted: { kind: "text", text } }),
      ...(slip === "unclosed-token" && {
        partner: { span: machine.span(gap.offset, gap.offset + opener.length), text: opener },
      }),
      ...within,
      edit: { span, text },
    };
  });
}

/** The text that a fix shows for an option: itself, or the name of a value that a person must supply. */
function shownText(parse: BrokenParse, gap: Gap, option: Option, written?: string): string | undefined {
  const { op, text } = option;
  if (op.kind === "custom" && op.node.zeroWidth) return undefined;
  if (text !== undefined)
    return op.kind === "text" && op.node.caseless ? inCaseOf(caseModel(parse, gap) ?? written, text) : text;
  const name = nameOf(option);
  const label = option.label ?? (name?.kind === "label" ? name.label : undefined);
  return label ? `<${label.replace(/^an? /, "")}>` : "<…>";
}

/** The last keyword before a gap that could have been written in any case. */
function caseModel({ input }: BrokenParse, { after }: Gap): string | undefined {
  for (let at: typeof after | undefined = after; at; at = at.previous) {
    const written =
      at.terminal?.kind === "text" && at.terminal.node.caseless && input.slice(at.start, at.place.previousEnd);
    if (written) return written;
  }
  return undefined;
}

function inCaseOf(model: string | undefined, word: string): string {
  if (model === undefined || model.toLowerCase() === model.toUpperCase()) return word;
  if (model === model.toUpperCase()) return word.toUpperCase();
  const lower = word.toLowerCase();
  return model === model.toLowerCase() ? lower : lower.charAt(0).toUpperCase() + lower.slice(1);
}

function insertedOf(option: Option, shown: string | undefined): { inserted?: Expectation } {
  const inserted = option.text === undefined ? nameOf(option) : ({ kind: "text", text: shown ?? option.text } as const);
  return inserted ? { inserted } : {};
}

function partnerOf({ machine, lexicon }: BrokenParse, { closes }: Option): Pick<RecoveryStep, "partner"> {
  if (!closes) return {};
  const { start, end, text } = lexicon.openerOf(closes);
  const { opener, phrase } = closes.group;
  const isWritten = phrase || opener === undefined || opener.toLowerCase() === text.toLowerCase();
  return isWritten ? { partner: { span: machine.span(start, end), text } } : {};
}
