/** What a text brings with it from a page or a message: the fence of a code block, and dots for what is left out. */
import type { RecoveryStep, Span } from "@darn/errors";
import { type Failure, recentSnapshots } from "../../diagnosis/failure.js";
import type { BrokenParse, Plan } from "../broken-parse.js";
import { MAX_FENCED_LINES } from "../budget.js";
import { removalEdit } from "../write/edits.js";
import { STRATEGY } from "../write/steps.js";
import { failsAt, settingAside, wholeLines } from "./aside.js";

const FENCE = /^(`{3,}|~{3,})[\w+#. -]*$/;
const ELLIPSIS = /\.{3,}|…/y;

/** A Markdown code block that is the whole text, but for any prose round it. */
export function codeFence(parse: BrokenParse, failure: Failure): Plan | undefined {
  const { input, lines, machine } = parse;
  const textOf = (line: number): string => input.slice(lines.textStart(line), lines.end(line)).trimEnd();
  let top = lines.indexAt(failure.start.offset);
  const start = parse.start + (/^\s*/.exec(input.slice(parse.start, failure.start.offset))?.[0].length ?? 0);
  if (top !== lines.indexAt(start) || machine.patches.length + machine.asides.size > 0) return undefined;
  const isBare = FENCE.test(textOf(top));
  for (const first = top; !FENCE.test(textOf(top)); top++) {
    if (top + 1 >= lines.count || top - first > MAX_FENCED_LINES || /[;={}]/.test(textOf(top))) return undefined;
  }
  const mark = FENCE.exec(textOf(top))?.[1] ?? "";
  let bottom = top + 1;
  while (bottom < lines.count && textOf(bottom) !== mark) bottom++;
  const end = input.trimEnd().length;
  const marked = (line: number): Span =>
    machine.span(lines.textStart(line), lines.textStart(line) + textOf(line).length);
  const ends = bottom < lines.count ? [marked(top), marked(bottom)] : [marked(top)];
  const outside = ends.map((span, index) => (index === 0 ? { ...span, start } : { ...span, end }));
  const attempt = settingAside(parse, failure, outside);
  if (failsAt(parse, attempt, marked(top).end) !== undefined) return undefined;
  const steps = outside.map(
    (span, index): RecoveryStep => ({
      strategy: STRATEGY,
      slip: "code-fence",
      span: ends[index] as Span,
      edit: { span: { ...span, ...wholeLines(parse, span) }, text: "" },
    }),
  );
  const applicability = isBare && ends[1]?.end === end ? "safe" : "maybe";
  return { ...attempt, records: [{ steps, applicability, separate: true }] };
}

/** Dots that stand for items or lines, with the separator that goes with them. */
export function ellipsis(parse: BrokenParse, failure: Failure): Plan | undefined {
  const { input, machine, vocabulary, lexicon } = parse;
  for (const { place, scope, start: previous, terminal } of recentSnapshots(machine, failure.latest, 3).reverse()) {
    ELLIPSIS.lastIndex = place.offset;
    const dots = ELLIPSIS.exec(input)?.[0];
    const span = machine.span(place.offset, ELLIPSIS.lastIndex);
    if (!dots || span.end < failure.start.previousEnd || /[\w)\]]/.test(input[span.start - 1] ?? "")) continue;
    if (vocabulary.literal("...") && !(dots === "..." && wholeLines(parse, span))) continue;
    if (!dots.startsWith(".") && vocabulary.literal(dots)) continue;
    const next = lexicon.at(machine.skipTrivia(scope, span.end));
    const isSeparator = (text: string | undefined): boolean => vocabulary.roleOf(text) === "separator";
    const ways: Span[] = [
      ...(next && isSeparator(next.text) ? [{ ...span, end: next.end }] : []),
      span,
      ...(terminal && isSeparator(input.slice(previous, place.previousEnd)) ? [{ ...span, start: previous }] : []),
    ];
    for (const hidden of ways) {
      const attempt = settingAside(parse, failure, [hidden]);
      if (failsAt(parse, attempt, hidden.end) !== undefined) continue;
      const edit = removalEdit(parse, scope, hidden.start, hidden.end);
      const step = {
        strategy: STRATEGY,
        slip: "ellipsis",
        span,
        removed: { kind: "token", text: dots },
        edit,
      } as const;
      return { ...attempt, records: [{ steps: [step], applicability: "maybe", separate: true }] };
    }
  }
  return undefined;
}
