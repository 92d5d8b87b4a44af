import type { Failure } from "../../diagnosis/failure.js";
import { groupsAt } from "../../diagnosis/open-groups.js";
import { continuesWord } from "../../graph/match.js";
import type { BrokenParse } from "../broken-parse.js";
import { MAX_OPEN_GROUPS, MAX_SUSPECTS } from "../budget.js";
import type { Misfit } from "./layout.js";

/** A token at which the indentation says that a bracket is missing, or that is one too many. */
export interface Suspect {
  readonly offset: number;
  /** The group whose closer is missing there, if that is what it says. */
  readonly unclosed?: Misfit;
}

/**
 * The places that could explain a failure, in source order. `closed` are the misfits of the parse so far.
 *
 * One missing closer makes each group around it take its parent's, and one too many makes each close early. Only the
 * first of such a chain is a suspect.
 */
export function suspectsAt(parse: BrokenParse, failure: Failure, closed: readonly Misfit[], all = false): Suspect[] {
  const { layout, lines } = parse;
  const { offset } = failure.start;
  const open = layout.overruns(failure.latest.frame, offset, all ? Infinity : MAX_OPEN_GROUPS);
  const recent = all ? closed : closed.slice(-MAX_SUSPECTS * MAX_OPEN_GROUPS);
  const taken = new Set<number>();
  const suspects: Suspect[] = [];
  let before: Misfit | undefined;
  for (const misfit of [...recent, ...open]) {
    const { kind, opener, closer, bodyEnd } = misfit;
    if (kind === "overrun" || kind === "outdented") {
      if (!taken.has(bodyEnd ?? closer)) suspects.push({ offset: bodyEnd ?? closer, unclosed: misfit });
      taken.add(closer);
    } else if (kind !== "adrift" && !(before && before.closer > opener && before.kind !== "outdented")) {
      const line = lines.indexAt(closer);
      if (kind === "indented") suspects.push({ offset: layout.blockStart(line, lines.depth(line)) });
      suspects.push({ offset: closer });
    }
    before = misfit;
  }
  suspects.sort((a, b) => a.offset - b.offset);
  return all ? suspects : [...suspects.slice(-MAX_SUSPECTS), ...unopenedBlock(parse, failure)];
}

/** The top of the indented lines that a failure lies in or ends, unless a group opens there or further in. */
function unopenedBlock({ layout, lines, lexicon, input }: BrokenParse, failure: Failure): Suspect[] {
  const { offset } = failure.start;
  const line = lines.indexAt(offset);
  const closes = lines.startsLine(offset) && lexicon.isCloserAt(offset);
  const depth = lines.depth(line) - Number(!closes);
  let head: number | undefined;
  for (let { frame } = failure.latest; frame && head === undefined; frame = frame.parent)
    head = groupsAt(frame)
      .map(({ place }) => lines.indexAt(place.offset))
      .find((index) => index !== line);
  const opens =
    head !== undefined && lines.depth(lines.neighbour(head, 1) ?? head) > depth && lines.depth(head) <= depth;
  const isOutside = head !== undefined && lines.depth(head) > depth;
  if (opens || isOutside || depth < 0 || offset >= input.length) return [];
  const start = layout.blockStart(line, depth);
  // A keyword opens a block from the start of the line above it.
  const header = closes && continuesWord(input, offset) ? lines.neighbour(lines.indexAt(start), -1) : undefined;
  return [...(header === undefined ? [] : [{ offset: lines.textStart(header) }]), { offset: start }];
}
