/** One slip is forgiven for every so many characters. */
const CHARACTERS_PER_SLIP = 3;
const MAX_SLIPS = 3;

/** The cost of a comparison grows with the square of the length, and nobody types a longer name. */
const MAX_WORD_LENGTH = 128;

/**
 * The name that `word` most likely misspells, if any is near. A slip is a missing, extra or wrong character, or two
 * swapped ones; one is forgiven for every three characters, up to three. Case costs nothing. The first of equally near
 * names wins, and `word` itself is never suggested.
 *
 * @example didYouMean("whlie", ["if", "while"]) // "while"
 */
export function didYouMean(word: string, names: Iterable<string>): string | undefined {
  if (word.length > MAX_WORD_LENGTH) return undefined;
  const folded = word.toLowerCase();
  let best: string | undefined;
  let toBeat = MAX_SLIPS + 1;
  for (const name of names) {
    if (name === word || Math.abs(name.length - word.length) >= toBeat) continue;
    const other = name.toLowerCase();
    if (other === folded) return name;
    const limit = Math.min(forgiven(folded, other), toBeat - 1);
    const slips = distance(folded, other, limit);
    if (slips > limit) continue;
    best = name;
    toBeat = slips;
  }
  return best;
}

/** Two letters are too few to get one wrong and still be recognised, but not too few to swap. */
function forgiven(a: string, b: string): number {
  const isSwappedPair = a.length === 2 && b.length === 2 && a[0] === b[1] && a[1] === b[0];
  return isSwappedPair ? 1 : Math.floor(Math.max(a.length, b.length) / CHARACTERS_PER_SLIP);
}

/** The restricted Damerau-Levenshtein distance, or some number above `limit` as soon as it must exceed that. */
function distance(a: string, b: string, limit: number): number {
  if (limit === 0 || Math.abs(a.length - b.length) > limit) return limit + 1;
  let older: number[] = [];
  let previous: number[] = [];
  for (let j = 0; j <= b.length; j++) previous.push(j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    let least = i;
    for (let j = 1; j <= b.length; j++) {
      const replaced = (previous[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1);
      let cost = Math.min(replaced, (previous[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1);
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        cost = Math.min(cost, (older[j - 2] ?? 0) + 1);
      row.push(cost);
      least = Math.min(least, cost);
    }
    if (least > limit) return least;
    older = previous;
    previous = row;
  }
  return previous[b.length] ?? 0;
}
