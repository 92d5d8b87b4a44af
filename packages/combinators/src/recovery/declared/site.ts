import type { Span } from "@darn/errors";
import { child, type OpOf } from "../../analysis/op.js";
import type { Failure } from "../../diagnosis/failure.js";
import { groupsAt } from "../../diagnosis/open-groups.js";
import type { Site } from "../../graph/node.js";
import type { Frame } from "../../machine/state.js";
import type { BrokenParse } from "../broken-parse.js";
import { MAX_FRAMES } from "../budget.js";

export type RecoverFrame = Frame & { readonly op: OpOf<"recover"> };

export function recoverFrames({ misses }: Failure): RecoverFrame[] {
  const seen = new Set<Frame>();
  const found: RecoverFrame[] = [];
  for (const miss of misses) {
    for (let frame = miss.frame; frame && !seen.has(frame) && seen.size < MAX_FRAMES; frame = frame.parent) {
      seen.add(frame);
      if (frame.op.kind === "recover" && !frame.op.scope.peeking) found.push(frame as RecoverFrame);
    }
  }
  return found.sort((a, b) => b.place.offset - a.place.offset);
}

export function siteOf(parse: BrokenParse, failure: Failure, frame: RecoverFrame): Site {
  const { machine, lexicon, groups } = parse;
  const { scope } = frame.op;
  const offset = Math.max(frame.place.offset, scope.raw ? failure.place.offset : failure.start.offset);
  return {
    text: parse.input,
    start: frame.place.offset,
    offset,
    match: (node, at) =>
      machine.match(machine.program.extend(node, scope, true), machine.skipTrivia(scope, at), frame.place.state),
    matchesAt: (at) => machine.match(child(frame.op), at, frame.place.state) !== undefined,
    groupEnd: (at) => {
      const opener = lexicon.at(at);
      return opener && groups.endOf(scope, opener);
    },
    *skippable(): Generator<Span> {
      const { inside, outside } = openClosers(failure, frame);
      for (const { start, end, text } of groups.pieces(scope, offset)) {
        if (inside.includes(text)) inside.splice(inside.indexOf(text), 1);
        else if (outside.has(text)) return;
        yield machine.span(start, end);
      }
    },
  };
}

/** The closers of the groups that are open at a failure: those opened inside `frame`, and those around it. */
function openClosers({ misses }: Failure, frame: Frame): { inside: string[]; outside: Set<string> } {
  const closersFrom = (innermost: Frame | undefined, until?: Frame): string[] | undefined => {
    const closers: string[] = [];
    let open = innermost;
    for (let count = 0; open && open !== until && count < MAX_FRAMES; open = open.parent, count++) {
      if (!open.op.scope.raw) closers.push(...groupsAt(open).map(({ group }) => group.closer ?? ""));
    }
    return !until || open === until ? closers : undefined;
  };
  const inside = misses.map((miss) => closersFrom(miss.frame, frame)).find(Boolean) ?? [];
  return { inside, outside: new Set(closersFrom(frame)) };
}
