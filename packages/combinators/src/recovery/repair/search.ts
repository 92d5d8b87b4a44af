import { didYouMean } from "@darn/errors";
import { type Failure, NEAR_TOKENS } from "../../diagnosis/failure.js";
import { isWord } from "../../diagnosis/lexicon.js";
import { BEAM_WIDTH, BRACKET_HORIZON_TOKENS, ERROR_STEPS, MAX_EDITS } from "../budget.js";
import type { Workshop } from "../workshop.js";
import { type Candidate, candidate, compare, type Tried, tryOut } from "./candidate.js";
import { damageMoves, malformedMoves } from "./damage.js";
import { type Move, movesAt, respellings } from "./moves.js";
import { type Option, optionsOf } from "./options.js";
import { quoteMoves } from "./quotes.js";
import { probe, type Site, siteAfter, sitesOf } from "./sites.js";

/** How far back edits are tried when none near the error is convincing; misspellings, further still. */
const WIDE_TOKENS = 12;
const SPELLING_TOKENS = 40;
/** A candidate that parses this many tokens is convincing, even if another mistake then stops it. */
const CONVINCING_TOKENS = 10;
/** Candidates that cost this much more than the best are still tried, where brackets may show them to be better. */
const BRACKET_MARGIN = 6;
/** What each token that a failed candidate parsed is worth, in choosing those that get a further edit. */
const TOKEN_GAIN = 6;

/** Finds the token edits near an error that let the parse go on. The result is the valid ones, the best first. */
export function searchRepairs(shop: Workshop, failure: Failure, atEnd: boolean): Tried[] {
  return new Search(shop, failure).run(atEnd ? 1 : MAX_EDITS);
}

class Search {
  readonly #shop: Workshop;
  readonly #failure: Failure;
  readonly #offset: number;
  readonly #lastStep: number;
  readonly #valid: Tried[] = [];
  #best: Tried | undefined;

  constructor(shop: Workshop, failure: Failure) {
    this.#shop = shop;
    this.#failure = failure;
    this.#offset = failure.start.offset;
    this.#lastStep = shop.machine.steps + ERROR_STEPS;
  }

  run(maxEdits: number): Tried[] {
    const shop = this.#shop;
    const near = sitesOf(shop, this.#failure, NEAR_TOKENS + 1);
    let failed = this.#tryAll(near.flatMap((site) => this.#candidatesAt(site)));
    this.#tryAll(this.#farRespellings());
    if (!this.#convinced() && maxEdits > 1) {
      const wide = sitesOf(shop, this.#failure, WIDE_TOKENS + 1).slice(near.length);
      this.#tryAll(wide.flatMap((site) => this.#candidatesAt(site)).filter(({ weight }) => weight === 1));
    }
    for (let edits = 2; edits <= maxEdits && (!this.#convinced() || (this.#best?.weight ?? 0) >= edits); edits++) {
      failed = this.#tryAll(this.#extend(failed));
    }
    return this.#settleBrackets(this.#valid.sort(compare));
  }

  #convinced(): boolean {
    const best = this.#best;
    return best !== undefined && (best.reach >= this.#shop.input.length || best.passed >= CONVINCING_TOKENS);
  }

  #candidatesAt(site: Site): Candidate[] {
    const shop = this.#shop;
    if (shop.machine.steps > this.#lastStep) return [];
    const known = site.back === 0 && !this.#failure.token;
    const options = known ? optionsOf(shop, this.#failure.misses) : probe(shop, site);
    const moves = [...this.#tokenMoves(site, options), ...movesAt(shop, site, options)];
    if (site.back === 1) moves.push(...malformedMoves(shop, site, this.#offset));
    return moves.map((move) => candidate(site, move));
  }

  #tokenMoves(site: Site, options: readonly Option[]): Move[] {
    const inside = site.back === 0 ? damageMoves(this.#shop, site, options) : [];
    return [...quoteMoves(this.#shop, site, options), ...inside];
  }

  /** A misspelt keyword reads as a name, so the parse can go on for a whole expression before it fails. */
  #farRespellings(): Candidate[] {
    const shop = this.#shop;
    const { keywords } = shop.lexicon.vocabulary;
    if (!shop.lexicon.vocabulary.hasNames) return [];
    const suspect = ({ token }: Site): boolean =>
      token !== undefined &&
      isWord(token.text) &&
      !keywords.has(token.text) &&
      didYouMean(token.text, keywords) !== undefined;
    return sitesOf(shop, this.#failure, SPELLING_TOKENS)
      .slice(NEAR_TOKENS + 1)
      .filter(suspect)
      .flatMap((site) => respellings(shop, site, probe(shop, site)).map((move) => candidate(site, move)));
  }

  /** Tries candidates, the cheapest first, until none of the rest can be as good. Gives those that failed. */
  #tryAll(candidates: Candidate[]): Tried[] {
    const failed: Tried[] = [];
    for (const next of candidates.sort((a, b) => a.weight - b.weight || a.cost - b.cost)) {
      if (this.#shop.machine.steps > this.#lastStep) break;
      if (this.#cannotWin(next)) continue;
      const tried = tryOut(this.#shop, next, this.#offset);
      if (!tried.valid) failed.push(tried);
      else this.#valid.push(tried);
      if (tried.valid && (!this.#best || compare(tried, this.#best) < 0)) this.#best = tried;
    }
    return failed;
  }

  #cannotWin({ weight, cost }: Candidate): boolean {
    const best = this.#best;
    if (best?.reach !== Infinity) return false;
    if (weight !== best.weight) return weight > best.weight;
    return cost > (best.brackets ? best.score() + BRACKET_MARGIN : best.cost);
  }

  #extend(failed: readonly Tried[]): Candidate[] {
    const promise = ({ cost, passed }: Tried): number => cost - TOKEN_GAIN * passed;
    const extended: Candidate[] = [];
    let width = BEAM_WIDTH;
    const hopeful = failed.filter(({ used, weight }) => used && weight < MAX_EDITS);
    for (const earlier of hopeful.sort((a, b) => promise(a) - promise(b))) {
      if (width === 0 || this.#shop.machine.steps > this.#lastStep) break;
      const next = siteAfter(this.#shop, earlier, this.#offset);
      if (!next) continue;
      width--;
      const { site, options } = next;
      for (const move of [...this.#tokenMoves(site, options), ...movesAt(this.#shop, site, options)]) {
        if (earlier.weight + move.weight <= MAX_EDITS) extended.push(candidate(site, move, earlier));
      }
    }
    return extended;
  }

  /** Of candidates that tie at the horizon but leave different brackets open, only one gets to the end. */
  #settleBrackets(ranked: Tried[]): Tried[] {
    const tied = ranked.filter(({ reach }) => reach === Infinity);
    const { pairs } = this.#shop.lexicon.vocabulary;
    const effect = ({ brackets }: Tried): string =>
      brackets.replace(/([+-])([^+-]+)/g, (all, sign, text) =>
        pairs.has(text) ? `${sign === "+" ? "-" : "+"}${pairs.get(text)}` : all,
      );
    if (new Set(tied.map(effect)).size < 2) return ranked;
    const further = tied
      .slice(0, BEAM_WIDTH)
      .map((tried) => tryOut(this.#shop, tried, this.#offset, BRACKET_HORIZON_TOKENS));
    return further.sort(compare);
  }
}
