import type { RecoveryStep } from "@darn/errors";
import { child, findWrapper, type OpOf } from "../../analysis/op.js";
import { type Failure, NEAR_TOKENS, recentSnapshots } from "../../diagnosis/failure.js";
import { continuesWord } from "../../graph/match.js";
import type { Snapshot } from "../../machine/state.js";
import type { Attempt, BrokenParse, Plan } from "../broken-parse.js";
import { SAME_MISTAKE_TOKENS } from "../budget.js";
import { removalEdit } from "../write/edits.js";

/** Mistakes among the trivia, each as a snapshot whose `op` is the mistake. */
export function triviaMistakes({ machine }: BrokenParse, failure: Failure): Snapshot[] {
  return recentSnapshots(machine, failure.latest, NEAR_TOKENS + 1).flatMap((snapshot) =>
    snapshot.scope.trivia.flatMap((trivia) => {
      const op = findWrapper(trivia, "mistake");
      return op ? { ...snapshot, op } : [];
    }),
  );
}

export function acceptMistake(parse: BrokenParse, failure: Failure, at: Snapshot): Plan | undefined {
  const { machine } = parse;
  const op = at.op as OpOf<"mistake">;
  const start = at.place.offset;
  const match =
    at.place.patchIndex === machine.patches.length ? machine.match(child(op), start, at.place.state) : undefined;
  if (!match) return undefined;
  const end = Math.max(start, match.end);
  const inTrivia = op.scope !== at.scope;
  if (inTrivia && end === start) return undefined;
  const attempt: Attempt = inTrivia
    ? parse.settingAside(failure.latest, [{ start, end }])
    : {
        from: parse.entering(failure, op, at.frame, at.place, at.trail),
        patches: [{ start, end, node: op.node, result: match }],
      };
  if (machine.skipTrivia(at.scope, end) < failure.origin) return undefined;
  if (end <= failure.place.offset && !parse.advances(attempt, failure)) return undefined;
  // One token of the grammar, such as `=` for `==`, may be out of place for any other reason too. And a string that a
  // word is glued to may well go on, as `'O'Neil'` does.
  const token = parse.lexicon.at(start);
  const isCut = /^['"`]/.test(parse.input[end - 1] ?? "") && continuesWord(parse.input, end);
  if (parse.repairs && (isCut || (token?.op && token.end >= end)) && !goesOn(parse, attempt, end)) return undefined;
  const span = machine.span(start, end);
  const { describe } = op.node;
  const finding = { ...describe(match.value, span, parse.input.slice(start, end)), severity: "error" } as const;
  const cause = parse.describer.within(at.frame, at.place, { kind: "custom", span, finding });
  const removal = finding.replacement === "" && { edit: removalEdit(parse, at.scope, start, end) };
  const steps: RecoveryStep[] = [{ strategy: "mistake", slip: "known-mistake", span, ...removal }];
  return { ...attempt, records: [{ steps, applicability: finding.applicability ?? "maybe", cause, separate: true }] };
}

function goesOn(parse: BrokenParse, attempt: Attempt, offset: number): boolean {
  const { outcome, latest } = parse.trial(attempt, offset, SAME_MISTAKE_TOKENS);
  if (outcome !== "failed" || latest.place.offset === parse.input.length) return true;
  const { offset: next } = latest.place;
  return latest.passed > 0 && parse.mistakes.some((op) => parse.machine.matchEnd(child(op), next) > next);
}
