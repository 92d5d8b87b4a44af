import { didYouMean } from "@darn/errors";
import type { Kind, Vocabulary } from "../../diagnosis/vocabulary.js";
import { continuesWord, isWord } from "../../graph/match.js";

/** Why someone who meant one token might write another. */
export type Likeness =
  /** It means the same in another language. */
  | "synonym"
  | "other case"
  /** Its characters are out of order or apart, or a letter is left out or doubled. */
  | "jumbled"
  /** It has a letter that the keyword has not in that place, so it may be another word. */
  | "near spelling"
  /** One character of two. */
  | "part"
  | "longer"
  | "other bracket"
  /** It is on the same key, or beside it, or has much the same shape. */
  | "neighbour"
  /** It is another character of Unicode that looks the same. */
  | "look-alike";

/** Spellings that mean the same in one language or another. */
const SYNONYMS: readonly (readonly string[])[] = [
  ["&&", "and"],
  ["||", "or"],
  ["!", "not"],
  ["!=", "~=", "<>", "!=="],
  ["==", "===", "is"],
  ["=", ":=", "<-", "=>", ":"],
  ["->", "=>", "→"],
  ["**", "^"],
  ["%", "mod"],
  ["<=", "≤"],
  [">=", "≥"],
  ["function", "fn", "def", "func", "fun", "proc", "procedure", "sub", "lambda"],
  ["let", "var", "local", "const", "val", "my"],
  ["else if", "elif", "elseif", "elsif"],
  ["null", "nil", "none", "undefined"],
  ["import", "require", "use", "include", "using"],
  ["catch", "except", "rescue"],
  ["throw", "raise"],
  ["for", "foreach"],
  ["switch", "match"],
  ["end", "endif", "fi", "done", "endwhile", "endfor"],
  ["then", "do"],
];

const rows = new Map<string, string[]>();

export function synonymsOf(text: string): readonly string[] {
  if (rows.size === 0)
    for (const row of SYNONYMS) for (const one of row) rows.set(one, [...(rows.get(one) ?? []), ...row]);
  return rows.get(text) ?? [];
}

const BRACKETS: ReadonlyMap<string, string> = new Map(["()", "[]", "{}"].map((pair) => [...pair] as [string, string]));

/** The closer of an opener: in this grammar, or if that has no such token, in any other. */
export const partnerOf = (vocabulary: Vocabulary, opener: string): string | undefined =>
  vocabulary.literal(opener) ? vocabulary.pairs.get(opener) : BRACKETS.get(opener);

const NEIGHBOURS = [";:", ",.", ",;", "-_", "=-", "/\\", "<,", ">.", "9(", "0)"];

/** How many spellings are remembered with the literals that they are like. */
const MAX_SPELLINGS_KEPT = 2_000;

const known = new WeakMap<Vocabulary, Map<string, ReadonlySet<Kind>>>();

/** The literals of a grammar that `written` is like. */
export function kindsLike(vocabulary: Vocabulary, written: string): ReadonlySet<Kind> {
  const spellings = known.get(vocabulary) ?? new Map<string, ReadonlySet<Kind>>();
  let kinds = spellings.get(written);
  if (kinds) return kinds;
  const hasSynonyms = synonymsOf(written.toLowerCase()).length > 0;
  const mayBeLike = (text: string): boolean =>
    hasSynonyms ||
    (Math.abs(text.length - written.length) <= 2 && continuesWord(text, 0) === continuesWord(written, 0));
  kinds = new Set(
    vocabulary.kinds.filter(({ text }) => text !== undefined && mayBeLike(text) && likenessOf(written, text)),
  );
  if (spellings.size >= MAX_SPELLINGS_KEPT) spellings.clear();
  known.set(vocabulary, spellings.set(written, kinds));
  return kinds;
}

/** How `written` is like `wanted`, if it is. */
export function likenessOf(written: string, wanted: string): Likeness | undefined {
  if (written === wanted) return undefined;
  const [given, meant] = [written.toLowerCase(), wanted.toLowerCase()];
  if (given === meant) return "other case";
  if (synonymsOf(given).includes(meant)) return "synonym";
  if (Math.abs(given.length - meant.length) > 2) return undefined;
  if (given.length > meant.length && given.replace(" ", "") === meant) return "jumbled";
  if (/\p{L}/u.test(meant)) return isWord(given) !== isWord(meant) ? undefined : spellingLikeness(given, meant);
  if (given.length === 2 && meant === `${given[1]}${given[0]}`) return "jumbled";
  if (given.length === 1 && ["([{", ")]}"].some((all) => all.includes(given) && [...all].includes(meant)))
    return "other bracket";
  if (given > "\x7f")
    return given.normalize("NFKC").replace(/[\p{Pd}\u2212]/u, "-") === meant ? "look-alike" : undefined;
  if (given.length !== meant.length)
    return meant.includes(given) ? "part" : given.includes(meant) && !given.includes(" ") ? "longer" : undefined;
  return given.length === 1 && NEIGHBOURS.some((keys) => keys.includes(given) && keys.includes(meant))
    ? "neighbour"
    : undefined;
}

function spellingLikeness(given: string, meant: string): Likeness | undefined {
  if (given.length === 1 && meant.length === 2 && meant.includes(given)) return "part";
  const isNear = meant.length === 2 && given.length === 2 && (given[0] === meant[0] || given[1] === meant[1]);
  if (
    !isNear &&
    (![...given.slice(0, 2)].some((letter) => meant.includes(letter)) || didYouMean(given, [meant]) === undefined)
  )
    return undefined;
  const letters = (word: string): string => [...word].sort().join("");
  const undoubled = (word: string): string => word.replace(/(.)\1+/g, "$1");
  const isJumbled =
    given.length === meant.length
      ? letters(given) === letters(meant)
      : given.length < meant.length
        ? [...given].every((letter) => meant.includes(letter))
        : undoubled(given) === undoubled(meant);
  return isJumbled && isWord(given) ? "jumbled" : "near spelling";
}
