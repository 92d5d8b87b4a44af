import { engineFor } from "../../../packages/combinators/src/engine/engine.js";
import { jobOf } from "../../../packages/combinators/src/engine/options.js";
import { nodeOf } from "../../../packages/combinators/src/grammar/parser.js";
import { Machine } from "../../../packages/combinators/src/machine/machine.js";
import type { BrokenParse } from "../../../packages/combinators/src/recovery/broken-parse.js";
import { runWithRecovery } from "../../../packages/combinators/src/recovery/recover.js";
import type { Inspector } from "../../../packages/combinators/src/recovery/repair/repair.js";
import type { Item } from "../../../packages/combinators/src/recovery/repair/score/bill.js";
import type { Repair } from "../../../packages/combinators/src/recovery/repair/search.js";
import { EditFitter } from "../../../packages/combinators/src/recovery/write/joint-edits.js";
import { stepsOf } from "../../../packages/combinators/src/recovery/write/steps.js";
import type { Case } from "../../../packages/combinators/src/testing/damage.js";
import { Judge } from "../../../packages/combinators/src/testing/judge.js";
import type { Corpus } from "./corpora.js";

/** Far more candidates are looked at than in use, so that the fit sees the wrong ones that it must keep down. */
const MARGIN_BITS = 10;

export type Options = readonly { readonly items: readonly Item[]; readonly isRight: boolean }[];

/** What repair could choose among at one failure: by what it knew before the trials, and after them. */
export interface Choice {
  readonly before: Options;
  readonly after: Options;
  readonly weight: number;
}

/** The choices in one broken text, up to the first that the table gets wrong: after that, the text is another. */
export function choicesIn({ parser, statistics, weight }: Corpus, { text, fixed, isExact = false }: Case): Choice[] {
  const job = jobOf(text, { recovery: ["repair", "skip"], ...(statistics && { statistics }) });
  const { program } = engineFor(nodeOf(parser), true);
  const machine = new Machine(program, text, job);
  const judge = fixed === undefined ? undefined : new Judge(parser, text, fixed, isExact);
  const choices: Choice[] = [];
  let isAstray = false;
  let failures = 0;
  const inspector: Inspector = {
    margin: MARGIN_BITS,
    decided(parse, _, { repairs, tried, scorer }, { outcomes, offered, furthest }) {
      const right = new Set(judge && rightOnes(parse, judge, fixed ?? "", repairs, failures++ === 0));
      const leads = new Set([...right].flatMap(({ changes, shorter }) => [changes, shorter?.changes]));
      const untried = tried
        .filter(({ whole }) => !whole)
        .map((candidate) => ({
          items: scorer.beforeTrial(candidate, true).items,
          isRight: leads.has(candidate.changes),
        }));
      const after = [
        ...repairs.map((repair) => ({
          items: Object.values(scorer.terms(repair, repair.trial, true)).flatMap(({ items }) => items),
          isRight: right.has(repair),
        })),
        {
          items: scorer.none("another slip", furthest, repairs[0]?.trial, true).items,
          isRight: judge !== undefined && right.size === 0,
        },
        { items: scorer.none("no slip", furthest, repairs[0]?.trial, true).items, isRight: !judge },
      ];
      // What a closer with a name costs is set, and outweighs all that is fitted.
      if (!after.some(({ items }) => items.some(({ row }) => row === "phrase")))
        choices.push({ before: untried, after, weight });
      isAstray = offered.length === 0 || !right.has(outcomes[0]?.repair as Repair);
    },
  };
  runWithRecovery(machine, machine.startAt(program.root, 0, job.state), job, { inspector, stopsAt: () => isAstray });
  return choices;
}

const linesOf = (text: string): string => text.replace(/[ \t]/g, "").replace(/\s+/g, "\n").trim();

/** Those that give the fixed text, best on the same lines; if there are none, those that lead towards it and leave more to do. */
function rightOnes(
  parse: BrokenParse,
  judge: Judge,
  fixed: string,
  repairs: readonly Repair[],
  isFirst: boolean,
): Repair[] {
  const fitter = new EditFitter(parse.machine, 0);
  const mended = repairs.flatMap((repair) => {
    const steps = fitter.fit(stepsOf(parse, repair.changes, true));
    const [first] = repair.changes;
    // A malformed number has no fix, but to call it one is right if the person's number is its start.
    const tail = first?.kind === "mend" && first.how === "cut off tail" ? first.splices : undefined;
    const edits = steps.flatMap(
      ({ edit }, index) => edit ?? ((index === 0 && tail?.map(({ text, ...span }) => ({ span, text }))) || []),
    );
    const text = judge.apply([{ message: "", edits, applicability: "placeholder" }]);
    return edits.length === steps.length && judge.isOnTheWay(text) ? [{ repair, text }] : [];
  });
  const whole = mended.filter(({ text }) => judge.isRight(text));
  const partial = mended.filter(
    ({ repair }) =>
      judge.edits > 0 && repair.changes[0]?.kind !== "indent" && (!isFirst || repair.trial.ending !== "finished"),
  );
  const onSameLines = whole.filter(({ text }) => linesOf(text) === linesOf(fixed));
  return ([onSameLines, whole].find(({ length }) => length > 0) ?? partial).map(({ repair }) => repair);
}
