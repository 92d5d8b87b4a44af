import { didYouMean } from "@darn/errors";
import { type Failure, NEAR_TOKENS } from "../../diagnosis/failure.js";
import { isWord } from "../../diagnosis/lexicon.js";
import { isDeletion } from "../../machine/state.js";
import { BEAM_WIDTH, BRACKET_HORIZON_TOKENS, ERROR_STEPS, MAX_EDITS } from "../budget.js";
import type { Workshop } from "../workshop.js";
import { type Candidate, candidate, compare, type Tried, tryOut } from "./candidate.js";
import { movesAt } from "./moves/all.js";
import { CHEAPEST_INSERTION } from "./moves/costs.js";
import { damageMoves, malformedMoves } from "./moves/damage.js";
import type { Move } from "./moves/move.js";
import { quoteMoves } from "./moves/quotes.js";
import { respellings } from "./moves/spelling.js";
import { type Option, optionsOf } from "./options.js";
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
  readonly #found: string;
  readonly #lastStep: number;
  /** The text before the error is a whole document. Only one sure edit may reopen it: a second one may follow. */
  readonly #complete: boolean;
  readonly #valid: Tried[] = [];
  readonly #options = new Map<Site, Option[]>();
  #best: Tried | undefined;

  constructor(shop: Workshop, failure: Failure) {
    this.#shop = shop;
    this.#failure = failure;
    this.#offset = failure.start.offset;
    this.#found = shop.lexicon.at(this.#offset)?.text ?? "";
    this.#complete = failure.misses.every(({ op }) => op.kind === "end");
    this.#lastStep = shop.machine.steps + ERROR_STEPS;
  }

  /** Each stage runs only where those before it leave room for a better repair. */
  run(maxEdits: number): Tried[] {
    const shop = this.#shop;
    const near = sitesOf(shop, this.#failure, NEAR_TOKENS + 1);
    const heavy: Candidate[] = [];
    let failed = near.flatMap((site) => {
      const candidates = this.#candidatesAt(site);
      for (const next of candidates) if (next.weight > 1) heavy.push(next);
      return this.#tryAll(candidates.filter(({ weight }) => weight === 1));
    });
    const afterQuote = /["'`]/.test(shop.input[this.#offset - 1] ?? "");
    if (this.#best?.reach !== Infinity || afterQuote) {
      failed.push(...this.#tryAll(near.slice(1).flatMap((site) => this.#runOnStrings(site))));
    }
    this.#tryAll(this.#farRespellings());
    // A token that starts its line is the next item, and not a slip for the separator that the line before lacks.
    const [lacking] = shop.lines.startsLine(this.#offset)
      ? (this.#best?.moves.filter(({ routine }) => routine) ?? [])
      : [];
    const plausible = heavy.filter(({ moves }) => !lacking || moves[0]?.patch.text !== lacking.patch.text);
    if (this.#best?.reach !== Infinity) failed.push(...this.#tryAll(plausible));
    if (!this.#convinced() && maxEdits > 1) {
      const wide = sitesOf(shop, this.#failure, WIDE_TOKENS + 1).slice(near.length);
      const candidates = wide.flatMap((site) => [...this.#candidatesAt(site), ...this.#runOnStrings(site)]);
      this.#tryAll(candidates.filter(({ weight }) => weight === 1));
    }
    for (let edits = 2; edits <= maxEdits; edits++) {
      // A valid repair that soon fails again has met a second mistake, which more edits would only bury.
      if (this.#best && this.#best.weight < edits) break;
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
    const mayRespell = site.token !== undefined && isWord(site.token.text) && shop.lexicon.vocabulary.hasNames;
    const onlyDeletion = !mayRespell && this.#cannotWin({ weight: 1, cost: CHEAPEST_INSERTION + site.back });
    const options = onlyDeletion ? [] : this.#optionsAt(site);
    let moves =
      site.back === 0
        ? this.#movesAtError(site, options)
        : movesAt(shop, site, options, this.#best?.reach !== Infinity);
    // To insert the token that was found, further back, would leave that one to be read as something else.
    if (site.back > 0) moves = moves.filter(({ patch }) => patch.text !== this.#found || patch.end > patch.start);
    if (site.back === 1) moves.push(...malformedMoves(shop, site, this.#offset));
    return moves.map((move) => candidate(site, move));
  }

  #optionsAt(site: Site): Option[] {
    const known = site.back === 0 && !this.#failure.token;
    const options =
      this.#options.get(site) ?? (known ? optionsOf(this.#shop, this.#failure.misses) : probe(this.#shop, site));
    this.#options.set(site, options);
    return options;
  }

  #movesAtError(site: Site, options: readonly Option[]): Move[] {
    const shop = this.#shop;
    return [...quoteMoves(shop, site, options), ...damageMoves(shop, site, options), ...movesAt(shop, site, options)];
  }

  #runOnStrings(site: Site): Candidate[] {
    return quoteMoves(this.#shop, site, this.#optionsAt(site)).map((move) => candidate(site, move));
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
      const reopens = this.#complete && (next.patches.at(-next.moves.length)?.start ?? 0) < this.#offset;
      const valid = tried.valid && (!reopens || (tried.reach === Infinity && next.weight === 1));
      if (valid) this.#valid.push(tried);
      else if (!reopens) failed.push(tried);
      if (valid && (!this.#best || compare(tried, this.#best) < 0)) this.#best = tried;
    }
    return failed;
  }

  #cannotWin({ weight, cost }: Pick<Candidate, "weight" | "cost">): boolean {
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
      const after = siteAfter(this.#shop, earlier, this.#offset);
      // Where a valid repair stops as well, there is a second mistake.
      if (!after || after.site.offset >= (this.#best?.reach ?? Infinity)) continue;
      width--;
      const { site, options } = after;
      for (const move of this.#movesAtError(site, options)) {
        const next = candidate(site, move, earlier);
        // Dropping a stretch of real text is no repair. That is left to skipping, which offers no fix.
        const drops = next.patches.every(isDeletion) && next.moves.some(({ loses }) => loses);
        if (next.weight <= MAX_EDITS && !drops) extended.push(next);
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
    if (tied.length < 2 || new Set(tied.map(effect)).size < 2) return ranked;
    const further = tied
      .slice(0, BEAM_WIDTH)
      .map((tried) => tryOut(this.#shop, tried, this.#offset, BRACKET_HORIZON_TOKENS));
    return further.sort(compare);
  }
}
