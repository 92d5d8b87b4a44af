/** How many strings are kept cut up: enough for a loop that compares a few. */
const MAX_KEPT = 4;

/** Shorter strings are quicker to cut again than to look up. */
const MIN_KEPT_LENGTH = 32;

const SURROGATE = /[\ud800-\udbff]/;

/** Cuts strings into code points, so that `len` and indexing never split an emoji. */
export class Characters {
  readonly #kept: { readonly text: string; readonly characters: ArrayLike<string> }[] = [];
  #mayHavePairs = false;

  /** Takes note of a literal. Every character comes from one, so most programs never need a string cut. */
  admit(literal: string): void {
    this.#mayHavePairs ||= SURROGATE.test(literal);
  }

  /** The code points of a string. A loop over a long string cuts it only once. */
  of(text: string): ArrayLike<string> {
    if (!this.#mayHavePairs) return text;
    if (text.length < MIN_KEPT_LENGTH) return cut(text);
    const known = this.#kept.find((entry) => entry.text === text);
    if (known) return known.characters;
    const characters = cut(text);
    if (this.#kept.unshift({ text, characters }) > MAX_KEPT) this.#kept.pop();
    return characters;
  }
}

function cut(text: string): ArrayLike<string> {
  return SURROGATE.test(text) ? [...text] : text;
}
