import {
  cached,
  child,
  type Group,
  literalOf,
  type Machine,
  type Op,
  usesIn,
  vocabularyOf,
} from "@darn/combinators/internal";
import type { Lexeme, Lexemes } from "./lexemes.js";
import { type Order, Orders } from "./order.js";

/** The text outside all brackets, or directly inside those of one kind. */
export interface Place extends Order<Lexeme> {
  readonly brackets: Lexeme | undefined;
  /** What may come at each spot where no literal just before says more. */
  readonly spots: readonly ReadonlySet<Lexeme>[];
  /** All of that, and its comments. */
  readonly usual: ReadonlySet<Lexeme>;
  readonly trivia: readonly Lexeme[];
}

/** A highlighter can remember a literal until the next token, and nothing else. */
export const isCue = ({ text, groups, rules }: Lexeme): boolean =>
  text !== undefined && groups.length === 0 && rules.length > 0;

/** The places of a grammar, the outermost first. Brackets that look alike and may stand at one spot are one place. */
export function placesOf(machine: Machine, lexemes: Lexemes): Place[] {
  const brackets = bracketsOf(machine);
  const kinds = new Map([...brackets].map((group) => [group, [group]]));
  for (;;) {
    const places = placesWith(machine, lexemes, kinds);
    let isSettled = true;
    for (const together of places.flatMap(({ usual, after }) => [usual, ...after.values()])) {
      const byEnds = new Map<string, Group[]>();
      for (const {
        groups: [group],
      } of together) {
        if (!group) continue;
        const own = kinds.get(group) as Group[];
        const joint = cached(byEnds, `${group.opener} ${group.closer}`, () => own);
        if (joint === own) continue;
        for (const member of own) kinds.set(member, joint);
        joint.push(...own);
        isSettled = false;
      }
    }
    if (isSettled) return places;
  }
}

function placesWith(machine: Machine, lexemes: Lexemes, kinds: ReadonlyMap<Group, readonly Group[]>): Place[] {
  const openers = new Map<readonly Group[], Lexeme>();
  const lexemeOf = (unit: Op | Group): Lexeme => {
    if (!("opener" in unit)) return lexemes.ofToken(unit);
    const groups = kinds.get(unit) as readonly Group[];
    return cached(openers, groups, () => ({ ...lexemes.ofToken(child(unit.op, unit.open)), groups }));
  };
  const orders = new Orders(lexemeOf, (group) => kinds.has(group));
  const placeOf = (brackets: Lexeme | undefined): Place => {
    const bodies = brackets?.groups.map(({ op, open, close }) => op.children.slice(open + 1, close)) ?? [
      [machine.program.root],
    ];
    const { first, after } = orders.within(bodies);
    const scopes = bodies.flat().flatMap(({ scope, leadingScopes }) => [scope, ...leadingScopes]);
    const skipped = new Set(scopes.flatMap(({ trivia }) => trivia).filter(({ kind }) => kind !== "mistake"));
    const trivia = [...skipped].map((op) => lexemes.ofTrivia(op));
    const spots = [first, ...[...after].flatMap(([before, next]) => (isCue(before) ? [] : [next]))];
    return {
      brackets,
      first,
      after,
      trivia,
      spots,
      usual: new Set([...trivia, ...spots.flatMap((spot) => [...spot])]),
    };
  };
  const places = [placeOf(undefined)];
  // Each place may come upon more brackets.
  for (const opener of openers.values()) places.push(placeOf(opener));
  return places;
}

/** The groups between two marks, of which the first opens a group wherever it stands. */
function bracketsOf(machine: Machine): Set<Group> {
  const isMark = (text: string | undefined): boolean => text !== undefined && /^[^\p{L}\p{N}\s]+$/u.test(text);
  const pairs = vocabularyOf(machine).groups.filter(
    ({ open, head, close, last, opener, closer }) =>
      open === head && close === last && isMark(opener) && isMark(closer),
  );
  const alone = new Set(
    usesIn(machine.program).flatMap(({ op }) =>
      op.scope.peeking || op.kind === "token" || literalOf(op) !== undefined
        ? []
        : op.children.flatMap((item, index) =>
            pairs.some((group) => group.op === op && (group.open === index || group.close === index))
              ? []
              : (literalOf(item) ?? []),
          ),
    ),
  );
  return new Set(pairs.filter(({ opener }) => !alone.has(opener as string)));
}
