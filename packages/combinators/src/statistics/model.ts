import { agreementOf, type Holding } from "./calls.js";
import { type Counts, contextOf, HISTORY, type Tally } from "./counts.js";
import { BREAKS, Break, type Token } from "./reader.js";

/** What a token is worth that the grammar rules out. The reader may have misread it, so it is not impossible. */
const LEAST_PRIOR = 2 ** -13;
/** As how many tokens a shorter context counts, beside those that were seen in a longer one. */
const SMOOTHING = 3;
/** The probability that a token starts a line, before any is counted. */
const BREAK_PRIOR = 0.15;

/** How surprising a token is, in bits. */
export interface Surprise {
  /** Its kind, after the kind before it. */
  readonly pair: number;
  /** Its kind, after all of its history. */
  readonly run: number;
  /** That it starts a line, or does not. */
  readonly break: number;
  /** What the very name before it adds to the last two. */
  readonly name: number;
}

/** An n-gram model of a text, interpolated with samples and with the grammar. */
export class Model {
  readonly #text: Counts;
  readonly #samples: Counts | undefined;

  constructor(text: Counts, samples: Counts | undefined) {
    this.#text = text;
    this.#samples = samples;
  }

  get hasSamples(): boolean {
    return this.#samples !== undefined;
  }

  timesOfName(name: string): number {
    return (this.#text.names.longer?.get(name)?.total ?? 0) + (this.#samples?.names.longer?.get(name)?.total ?? 0);
  }

  /** How often a kind follows a name on its line. It is undefined for a name that nothing was seen to follow. */
  timesAfterName(name: string, id: number): number | undefined {
    const tallies = [this.#text, this.#samples].flatMap((counts) => counts?.names.longer?.get(name)?.outcomes ?? []);
    const isSeen = tallies.some((outcomes) => outcomes.size > Number(outcomes.has(-1)));
    return isSeen ? tallies.reduce((sum, outcomes) => sum + (outcomes.get(id * BREAKS) ?? 0), 0) : undefined;
  }

  agreementOf(holdings: readonly Holding[]): number {
    return agreementOf(holdings, this.#samples?.calls);
  }

  /**
   * `counted` is the token that the text has in its place. It is left out of the counts, or the text would vouch for
   * its own mistakes.
   */
  surpriseOf(token: Token, counted: Token | undefined): Surprise {
    const prior = Math.max(token.prior, LEAST_PRIOR);
    const { kinds, breaks, names } = this.#text;
    const samples = this.#samples;
    const usual = token.break === Break.None ? 1 - BREAK_PRIOR : BREAK_PRIOR / (BREAKS - 1);
    const ofBreak = refine(
      blend(usual, token.break, breaks, samples?.breaks),
      "breaks",
      HISTORY,
      token,
      counted,
      breaks,
      samples?.breaks,
    );
    const ofRun = refine(prior, "kinds", HISTORY, token, counted, kinds, samples?.kinds);
    const name = token.previous?.name;
    const leftOut =
      counted && counted.previous?.name === name ? (counted.run > 0 ? contextAfter(counted) : -1) : undefined;
    const both = ofRun * ofBreak;
    const ofName =
      name === undefined
        ? both
        : blend(both, contextAfter(token), names.longer?.get(name), samples?.names.longer?.get(name), leftOut);
    return {
      pair: -Math.log2(refine(prior, "kinds", 1, token, counted, kinds, samples?.kinds)),
      run: -Math.log2(ofRun),
      break: -Math.log2(ofBreak),
      name: Math.log2(both / ofName),
    };
  }
}

const contextAfter = (token: Token): number => token.kind.id * BREAKS + token.break;

/** The probability of a token's kind or break, through ever longer contexts. */
function refine(
  prior: number,
  what: "kinds" | "breaks",
  length: number,
  token: Token,
  counted: Token | undefined,
  ofText: Tally,
  ofSamples: Tally | undefined,
): number {
  const outcome = what === "kinds" ? token.kind.id : token.break;
  const leftOut = what === "kinds" ? counted?.kind.id : counted?.break;
  let probability = prior;
  let text: Tally | undefined = ofText;
  let samples = ofSamples;
  let twin = counted;
  for (let at = token, depth = 0; at.previous && depth < length; at = at.previous, depth++) {
    // A break is not in its own context.
    const size = what === "breaks" && depth === 0 ? BREAKS : 1;
    const context = Math.floor(contextOf(at) / size);
    text = text?.longer?.get(context);
    samples = samples?.longer?.get(context);
    if (!text && !samples) break;
    if (twin && (twin.run === 0 || Math.floor(contextOf(twin) / size) !== context)) twin = undefined;
    probability = blend(probability, outcome, text, samples, twin && leftOut);
    twin = twin?.previous;
  }
  return probability;
}

/** The probability of an outcome in one context, given that in a shorter one. */
function blend(
  shorter: number,
  outcome: number,
  text: Tally | undefined,
  samples: Tally | undefined,
  leftOut?: number,
): number {
  const less = leftOut !== undefined && text?.outcomes.has(leftOut) ? 1 : 0;
  const count =
    (text?.outcomes.get(outcome) ?? 0) - (leftOut === outcome ? less : 0) + (samples?.outcomes.get(outcome) ?? 0);
  return (count + SMOOTHING * shorter) / ((text?.total ?? 0) - less + (samples?.total ?? 0) + SMOOTHING);
}
