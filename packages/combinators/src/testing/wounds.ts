import type { Role } from "../analysis/roles.js";
import { TAG_NAME } from "../analysis/spelling.js";
import type { Vocabulary } from "../diagnosis/vocabulary.js";
import { synonymsOf } from "../recovery/repair/likeness.js";
import type { Token } from "../tools/cutter.js";
import type { Random } from "./random.js";

const HABIT_TOKENS = 8;
const JUNK = ["@", "#", "?", "$", "~"];
const PUNCTUATION = [",", ";", ":", ".", "="];
const QUOTES = [
  ["'", "'"],
  ['"', '"'],
  ["“", "”"],
];

/** A token of a valid text that is to be damaged. */
export interface Target {
  readonly tokens: readonly Token[];
  readonly index: number;
  readonly text: string;
  readonly startsLine: boolean;
  readonly vocabulary: Vocabulary;
  readonly random: Random;
}

/** By the indexes of tokens: their new texts, or for one that starts a line, by how many spaces that line moves. */
export type Wound = ReadonlyMap<number, string | number>;

/** One way to damage a text. It gives the token's new text, or a wound of several tokens, or nothing if it does not apply. */
export type Harm = (target: Target) => string | Wound | undefined;

const kindOf = ({ tokens, index }: Target): Token["kind"] | undefined => tokens[index]?.kind;

function swapped({ text, random }: Target): string {
  const at = random.below(text.length - 2) + 1;
  return text.slice(0, at) + text.charAt(at + 1) + text.charAt(at) + text.slice(at + 2);
}

const doubled: Harm = (target) => [target.text, target.text].join(kindOf(target) === "punctuation" ? "" : " ");

/** Any token is deleted, doubled, followed by another, replaced or misspelt. */
export const AT_RANDOM: readonly Harm[] = [
  () => "",
  doubled,
  ({ text, tokens, random }) => `${text} ${random.pick([random.pick(tokens).text, random.pick(JUNK)])}`,
  ({ tokens, random }) => random.pick(tokens).text,
  (target) => (kindOf(target) === "keyword" && target.text.length >= 3 ? swapped(target) : undefined),
];

function roleAt({ tokens, vocabulary }: Target, index: number): Role | undefined {
  const { kind, text = "" } = tokens[index] ?? {};
  if (kind === "pattern") return "value";
  return vocabulary.roleOf(text) ?? vocabulary.roleOf(text.toUpperCase()) ?? vocabulary.roleOf(text.toLowerCase());
}

const only =
  (roles: readonly Role[], harm: Harm, kind?: Token["kind"]): Harm =>
  (target) =>
    roles.includes(roleAt(target, target.index) as Role) && (!kind || kind === kindOf(target))
      ? harm(target)
      : undefined;

const ofKeyword =
  (harm: Harm): Harm =>
  (target) =>
    kindOf(target) === "keyword" && target.text.length >= 3 ? harm(target) : undefined;

const ofString =
  (harm: Harm): Harm =>
  (target) =>
    kindOf(target) === "pattern" && /^(["'])(?!\1).*\1$/.test(target.text) ? harm(target) : undefined;

/** The index of the closer of the opener that is the target. */
function partnerOf({ tokens, index, text, vocabulary }: Target): number | undefined {
  const closer = vocabulary.pairs.get(text);
  for (let at = index + 1, depth = 0; closer && at < tokens.length; at++) {
    if (tokens[at]?.text === closer && depth-- === 0) return at;
    if (tokens[at]?.text === text) depth++;
  }
  return undefined;
}

function otherPair({ vocabulary, text, random }: Target): [string, string] | undefined {
  const others = [...vocabulary.pairs].filter((pair) => !pair.includes(text) && !/\w/.test(pair.join("")));
  return others.length > 0 ? random.pick(others) : undefined;
}

function bothBrackets(target: Target, [open, close]: readonly string[] = []): Wound | undefined {
  const partner = partnerOf(target);
  if (partner === undefined || open === undefined || close === undefined) return undefined;
  return new Map([
    [target.index, open],
    [partner, close],
  ]);
}

/** The indexes of the tokens of a closer such as `{% endif %}`, if the target starts one. */
function phraseAt({
  tokens,
  index,
  vocabulary,
}: Pick<Target, "tokens" | "index" | "vocabulary">): number[] | undefined {
  const phrase = vocabulary.phrases
    .map((group) => group.phrase?.filter((text) => text.trim() !== "") ?? [])
    .find((texts) => texts.every((text, at) => text === TAG_NAME || text === tokens[index + at]?.text));
  return phrase?.map((_, at) => index + at);
}

/** The indexes of all the tokens that lie in such closers. */
export const closingNames = (tokens: readonly Token[], vocabulary: Vocabulary): Set<number> =>
  new Set(tokens.flatMap((_, index) => phraseAt({ tokens, index, vocabulary }) ?? []));

/** A closer of several tokens gets the word of another that the text has. */
function withOtherName(target: Target): Wound | undefined {
  const { tokens, random } = target;
  const wordIn = (index: number): number | undefined =>
    phraseAt({ ...target, index })?.find((at) => /^\p{L}/u.test(tokens[at]?.text ?? ""));
  const own = wordIn(target.index);
  const others = own === undefined ? [] : tokens.flatMap(({ text }, at) => (text === target.text && wordIn(at)) || []);
  return own === undefined ? undefined : new Map([[own, tokens[random.pick(others)]?.text ?? ""]]);
}

const misindented: Harm = ({ vocabulary, startsLine, index, random }) =>
  vocabulary.readsIndentation && startsLine ? new Map([[index, random.pick([-4, -2, -1, 1, 2, 4])]]) : undefined;

const unescaped = (_: string, char: string): string => (char === "t" ? "\t" : char);

const omitted: Harm = () => "";

/** One slip in each place of a kind, near one another, by someone who has the habit of another language. */
export const BY_HABIT: readonly Harm[] = [
  only(
    ["separator", "terminator", "required"],
    ({ tokens, index, text, random }) => {
      const written = random.pick(["", random.pick(PUNCTUATION), synonymsOf(text)[0] ?? ""]);
      const places = tokens.flatMap((token, at) =>
        token.text === text && Math.abs(at - index) <= HABIT_TOKENS ? at : [],
      );
      return places.length > 1 ? new Map(places.map((at) => [at, written])) : undefined;
    },
    "punctuation",
  ),
];

/** The slips that people make, each as often as it is listed. */
export const AS_PEOPLE_DO: readonly Harm[] = (
  [
    [4, only(["separator", "terminator"], omitted)],
    [4, only(["closer"], omitted)],
    [4, (target) => phraseAt(target)?.reduce((wound, at) => wound.set(at, ""), new Map())],
    [2, withOtherName],
    [4, misindented],
    [3, only(["required"], omitted)],
    [2, only(["opener"], omitted, "punctuation")],
    [1, only(["operator", "leading"], omitted, "punctuation")],
    // A separator with no item after it is a slip of its own, below.
    [1, only(["value"], (target) => (roleAt(target, target.index - 1) === "separator" ? undefined : ""))],
    [1, only(["opener"], (target) => bothBrackets(target, ["", ""]), "punctuation")],
    [1, only(["opener"], (target) => bothBrackets(target, otherPair(target)), "punctuation")],
    [1, only(["closer"], (target) => otherPair(target)?.[1], "punctuation")],
    [2, only(["separator", "terminator", "required", "closer"], doubled)],
    [2, only(["separator", "terminator", "required"], ({ random }) => random.pick(PUNCTUATION), "punctuation")],
    [
      4,
      only(["value", "closer"], (target) => {
        const separator = target.tokens.findLast((_, at) => at < target.index && roleAt(target, at) === "separator");
        return separator && roleAt(target, target.index + 1) === "closer" ? target.text + separator.text : undefined;
      }),
    ],
    [1, ({ text, random }) => `${text} ${random.pick(JUNK)}`],
    [1, ({ text }) => (/^[!-/:-@[\]]$/.test(text) ? String.fromCharCode(text.charCodeAt(0) + 0xfee0) : undefined)],
    [1, ofKeyword(swapped)],
    [
      1,
      ofKeyword(({ text, random }) => [...text].with(random.below(text.length), random.pick([..."aeinrst"])).join("")),
    ],
    [
      1,
      ({ text, random }) =>
        /^[^\w\s"']{2}$/.test(text)
          ? random.pick([`${text[1]}${text[0]}`, `${text[0]} ${text[1]}`, text.charAt(0)])
          : undefined,
    ],
    [1, ofKeyword(({ text, random }) => [...text].toSpliced(1 + random.below(text.length - 1), 1).join(""))],
    [1, ofKeyword(({ text }) => text.charAt(0).toUpperCase() + text.slice(1).toLowerCase())],
    [
      2,
      (target) => {
        const foreign = synonymsOf(target.text).filter((text) => !target.vocabulary.literal(text));
        return kindOf(target) !== "pattern" && foreign.length > 0 ? target.random.pick(foreign) : undefined;
      },
    ],
    [
      1,
      ({ text, random }) => (/^\d+$/.test(text) ? text + random.pick(["px", "k", "O", ".1.2", "-01-02"]) : undefined),
    ],
    [1, ({ text }) => (/^0\.\d/.test(text) ? text.slice(1) : undefined)],
    [2, ofString(({ text }) => (text.includes("\\") ? text.replace(/\\([\\"'t])/g, unescaped) : undefined))],
    [2, ofString(({ text }) => text.slice(0, -1))],
    [1, ofString(({ text, random }) => random.pick([text.slice(1), text.slice(1, -1)]))],
    [1, ofString(({ text, random }) => (random.pick(QUOTES) as string[]).join(text.slice(1, -1)))],
  ] as [number, Harm][]
).flatMap(([times, harm]) => Array<Harm>(times).fill(harm));
