import type { Kind } from "../diagnosis/vocabulary.js";
import { Tally } from "./counts.js";
import type { Token } from "./reader.js";

/** As how many calls the usual sizes count, beside the calls of one name. */
const SMOOTHING = 1;
/** How often a call holds no item, one, two, and so on. */
const USUAL_SIZES = [0.12, 0.44, 0.22, 0.11, 0.06, 0.03, 0.02];

/** A bracket, a comma or a semicolon, with the token before it. */
export interface Mark {
  readonly text: string;
  readonly start: number;
  readonly before: Token | undefined;
}

/** What a pair of brackets holds. */
export interface Holding {
  /** The name just before a `(`. */
  readonly callee: string | undefined;
  readonly isRound: boolean;
  /** How many items it has. */
  size: number;
  /** Its only item is another pair of brackets, which is this. */
  wraps: Holding | undefined;
}

export const markOf = ({ text = "" }: Kind, start: number, before: Token | undefined): Mark | undefined =>
  /^[()[\]{},;]$/.test(text) ? { text, start, before } : undefined;

/** The pairs of brackets among some marks, in the order of their closers. */
export function holdingsOf(marks: readonly Mark[]): Holding[] {
  const [open, closed]: [Holding[], Holding[]] = [[], []];
  for (const { text, before } of marks) {
    const role = before?.kind.role;
    const own = open.at(-1);
    if ("([{".includes(text)) {
      const isRound = text === "(";
      const inner = { callee: isRound ? before?.name : undefined, isRound, size: 1, wraps: undefined };
      if (own?.size === 1 && role === "opener") own.wraps = inner;
      open.push(inner);
    } else if (own && ",;".includes(text)) {
      own.size++;
    } else if (own) {
      if (own.size > 1 || role !== "closer" || own.wraps !== closed.at(-1)) own.wraps = undefined;
      if (role === "opener") own.size = 0;
      closed.push(open.pop() as Holding);
    }
  }
  return closed;
}

/** In bits, how much likelier the sizes of some calls are for their names, by the samples and by one another. */
export function agreementOf(holdings: readonly Holding[], samples: Tally | undefined): number {
  const seen = new Tally();
  let bits = 0;
  for (const { callee, size } of holdings) {
    if (callee === undefined) continue;
    const [own, known] = [seen.within(callee), samples?.longer?.get(callee)];
    const count = (own.outcomes.get(size) ?? 0) + (known?.outcomes.get(size) ?? 0);
    const usual = USUAL_SIZES[Math.min(size, USUAL_SIZES.length - 1)] as number;
    bits += Math.log2((count / usual + SMOOTHING) / (own.total + (known?.total ?? 0) + SMOOTHING));
    own.add(size, 1);
  }
  return bits;
}
