import type { Failure } from "../../diagnosis/failure.js";
import { groupsAt } from "../../diagnosis/open-groups.js";
import type { BrokenParse } from "../broken-parse.js";
import { MAX_FRAMES, MAX_OPEN_GROUPS, MAX_SUSPECTS } from "../budget.js";
import { Indents } from "./indents.js";
import type { Misfit } from "./layout.js";

/** A token at which the indentation says that a bracket is missing, or is one too many, or that a line has moved. */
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
  return all
    ? suspects
    : [...suspects.slice(-MAX_SUSPECTS), ...unopenedBlock(parse, failure), ...oddLines(parse, failure)];
}

/** The top of the indented lines that a failure lies in or ends, unless a group opens there or further in. */
function unopenedBlock({ layout, lines, lexicon, input }: BrokenParse, failure: Failure): Suspect[] {
  const { offset } = failure.start;
  const line = lines.indexAt(offset);
  const closes = lines.startsLine(offset) && lexicon.isCloserAt(offset);
  const depth = lines.depth(line) - Number(!closes);
  let head: number | undefined;
  const floor = (failure.latest.frame?.depth ?? 0) - MAX_FRAMES;
  for (let { frame } = failure.latest; frame && frame.depth > floor && head === undefined; frame = frame.parent)
    head = groupsAt(frame)
      .map(({ place }) => lines.indexAt(place.offset))
      .find((index) => index !== line);
  const opens =
    head !== undefined && lines.depth(lines.neighbour(head, 1) ?? head) > depth && lines.depth(head) <= depth;
  const isOutside = head !== undefined && lines.depth(head) > depth;
  return opens || isOutside || depth < 0 || offset >= input.length ? [] : [{ offset: layout.blockStart(line, depth) }];
}

/** A line that is indented wrongly often parses, and one below it then fails. It is odd itself, or makes the next one so. */
function oddLines({ lines, vocabulary }: BrokenParse, { start: { offset } }: Failure): Suspect[] {
  if (!vocabulary.readsIndentation || !lines.startsLine(offset)) return [];
  const line = lines.indexAt(offset);
  const odd = new Indents(lines, line).oddLines().filter((index) => index < line);
  return [...odd, line].slice(-MAX_SUSPECTS).map((index) => ({ offset: lines.textStart(index) }));
}
