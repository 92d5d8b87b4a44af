import type { Random } from "./random.js";

const WORDS =
  "id name title author createdAt comments edges node cursor totalCount owner repository labels state url body avatarUrl status price".split(
    " ",
  );

export const word = (random: Random): string => random.pick(WORDS);

/** Parts with a blank line between them, until there are `length` characters. `make` is told how many came before. */
export function filled(length: number, random: Random, make: (random: Random, index: number) => string): string {
  let text = "";
  for (let index = 0; text.length < length; index++) text += `${make(random, index)}\n\n`;
  return text;
}
