import { cached, child } from "@darn/combinators/internal";
import type { Lexeme, Lexemes } from "./lexemes.js";
import { isCue, type Place } from "./places.js";

const isFreeText = ({ style }: Lexeme): boolean => style === "text";

/** A text that a highlighter takes for one lexeme, though it may be another. */
export interface Confusion {
  readonly sample: string;
  readonly meant: Lexeme;
  readonly taken: Lexeme;
}

/**
 * Decides in which order a highlighter tries the lexemes. One order serves most grammars. Where it would misread a token,
 * as it does the key in TOML's `1 = 1`, what the grammar expects goes first: inside some brackets, or after a literal.
 */
export class Plan {
  readonly places: readonly Place[];
  /** The order for anywhere. Free text is not in it, as it would take all that the others leave, and their starts. */
  readonly general: readonly Lexeme[];
  readonly #lexemes: Lexemes;
  readonly #orders = new Map<Place, readonly Lexeme[]>();
  /** With hundreds of keywords, each is a cue that asks about all the others. */
  readonly #winners = new WeakMap<readonly Lexeme[], Map<string, number>>();
  readonly #firsts = new Map<Place, readonly Lexeme[]>();

  constructor(lexemes: Lexemes, places: readonly Place[], comments: readonly Lexeme[]) {
    this.places = places;
    this.#lexemes = lexemes;
    const all = places.flatMap(({ first, after }) => [...first, ...[...after.values()].flatMap((next) => [...next])]);
    // A closer with no opener is still punctuation.
    const closers = all.flatMap(({ groups: [group] }) => (group ? lexemes.ofToken(child(group.op, group.close)) : []));
    this.general = lexemes.inOrder([...comments, ...all, ...closers].filter((lexeme) => !isFreeText(lexeme)));
  }

  /** Whether the general order reads all tokens right, so that brackets are punctuation and no more. */
  get isFlat(): boolean {
    const isSettled = (place: Place): boolean =>
      [place.usual, ...place.after.values()].every(
        (next) => this.#promoted([...next], this.general, place, false).length === 0,
      );
    return this.places.every(isSettled);
  }

  /** What goes before the general order in a place. */
  firstIn(place: Place): readonly Lexeme[] {
    return cached(this.#firsts, place, () => {
      // In prose, a word is far more often prose than a token that only a parse would know.
      const prose = [...place.first].filter(isFreeText);
      const isLikeProse = (lexeme: Lexeme): boolean =>
        !place.first.has(lexeme) &&
        this.#lexemes.samplesOf(lexeme).some((sample) => prose.some((text) => this.#lexemes.endOf(text, sample) > 0));
      return this.#promoted(
        [...place.usual].filter((lexeme) => !isLikeProse(lexeme)),
        this.general,
        place,
        true,
      );
    });
  }

  /** What goes before the order of the place for the token after a literal. */
  firstAfter(cue: Lexeme, place: Place): readonly Lexeme[] {
    const next = isCue(cue) ? place.after.get(cue) : undefined;
    return next ? this.#promoted([...place.trivia, ...next], this.orderIn(place), place, true) : [];
  }

  orderIn(place: Place): readonly Lexeme[] {
    return cached(this.#orders, place, () => [...new Set([...this.firstIn(place), ...this.general])]);
  }

  /** The first of each lexeme with each style. */
  confusions(): Confusion[] {
    const confusions = new Map<string, Confusion>();
    for (const place of this.places) {
      const order = this.orderIn(place);
      const all = place.spots.flatMap((spot) =>
        [...spot].flatMap((meant) => this.#confusionsOf(meant, spot, place, order)),
      );
      for (const one of all) cached(confusions, `${one.meant.name} ${one.taken.style}`, () => one);
    }
    return [...confusions.values()];
  }

  /** Where the grammar has both lexemes at one spot, its own order decides, and that is no confusion. */
  #confusionsOf(meant: Lexeme, spot: ReadonlySet<Lexeme>, place: Place, order: readonly Lexeme[]): Confusion[] {
    const lexemes = this.#lexemes;
    // A mark may also be taken for the start of the token after it, as `-` for that of `-2`.
    const next = isCue(meant) && !/\w/.test(meant.text ?? "") ? [...(place.after.get(meant) ?? [])] : [];
    const joined = next
      .flatMap((other) => (other.text === undefined ? lexemes.samplesOf(other) : []))
      .map((text) => meant.text + text);
    return [...lexemes.samplesOf(meant), ...joined].flatMap((sample) => {
      const taken = this.#winner(order, sample);
      if (!taken || taken.style === meant.style || (taken.text !== undefined && joined.includes(sample))) return [];
      const isAlike = (other: Lexeme): boolean => other.style === taken.style && lexemes.endOf(other, sample) > 0;
      return place.trivia.includes(taken) || [...spot].some(isAlike) ? [] : { sample, meant, taken };
    });
  }

  /** The fewest of the expected lexemes that must go before an order, for it to read each as the grammar would. */
  #promoted(expected: readonly Lexeme[], order: readonly Lexeme[], place: Place, tellsBrackets: boolean): Lexeme[] {
    const right = this.#lexemes.inOrder(expected);
    const samples = [...new Set(expected.flatMap((lexeme) => this.#samplesOf(lexeme, place)))];
    const misread = (sample: string, first: readonly Lexeme[]): Lexeme | [] => {
      const [meant, taken] = [this.#winner(right, sample), this.#winner(first, sample) ?? this.#winner(order, sample)];
      if (!meant || !taken || meant === taken) return [];
      const isSameEnd = this.#lexemes.endOf(meant, sample) === this.#lexemes.endOf(taken, sample);
      if (meant.groups.length + taken.groups.length > 0 && (tellsBrackets || !isSameEnd)) return meant;
      // Two marks that are taken for one have the colour of an operator either way.
      if (meant.text !== undefined && taken.text !== undefined && !isSameEnd && !/\w/.test(sample)) return [];
      return meant.style === taken.style && isSameEnd ? [] : meant;
    };
    let promoted = right.filter((lexeme) => isFreeText(lexeme) && !order.includes(lexeme));
    for (let before = -1; promoted.length > before; ) {
      before = promoted.length;
      const first = promoted;
      const wanted = new Set([...promoted, ...samples.flatMap((sample) => misread(sample, first))]);
      promoted = right.filter((lexeme) => wanted.has(lexeme));
    }
    return promoted;
  }

  /** For a mark, also with each mark that may follow it: `[` and `[` are not `[[`. */
  #samplesOf(lexeme: Lexeme, place: Place): readonly string[] {
    const own = this.#lexemes.samplesOf(lexeme);
    if (lexeme.text === undefined || /\w/.test(lexeme.text)) return own;
    const next = this.places.find(({ brackets }) => brackets === lexeme)?.first ?? place.after.get(lexeme) ?? [];
    return [...own, ...[...next].flatMap(({ text }) => (text && !/\w/.test(text) ? lexeme.text + text : []))];
  }

  #winner(order: readonly Lexeme[], sample: string): Lexeme | undefined {
    const indexes = cached(this.#winners, order, () => new Map<string, number>());
    return order[cached(indexes, sample, () => order.findIndex((lexeme) => this.#lexemes.endOf(lexeme, sample) > 0))];
  }
}
