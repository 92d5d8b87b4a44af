import type { Pattern } from "../pattern.js";

type Of<Kind> = Extract<Pattern, { kind: Kind }>;

/** A state of a pattern's nondeterministic automaton. Tried in order, its paths are those that a RegExp tries. */
export type State =
  | { readonly kind: "accept" }
  /** The last choice comes first, for a stack. They are built on demand, since `{0,100000}` has as many forks. */
  | { readonly kind: "fork"; readonly branches: () => readonly State[] }
  /** Matches one part of the pattern. Inside a lookbehind, the text is read `backward`. */
  | { readonly kind: "read"; readonly part: Leaf; readonly backward: boolean; readonly next: State }
  | { readonly kind: "look"; readonly source: string; readonly body: State; readonly next: State }
  /** Notes one end of a group, whose slots are twice its number and one more. */
  | { readonly kind: "mark"; readonly slot: number; readonly next: State }
  /** Starts a round of a repetition, which forgets its groups. A round that is optional must consume text. */
  | { readonly kind: "begin"; readonly repeat: Of<"repeat">; readonly optional: boolean; readonly next: State }
  | { readonly kind: "end"; readonly next: State };

export type Leaf = Of<"char" | "assertion" | "unknown">;

const ACCEPT: State = { kind: "accept" };

export const looksBehind = (source: string): boolean => source.startsWith("(?<");
export const isNegated = (source: string): boolean => source[looksBehind(source) ? 3 : 2] === "!";

function fork(build: () => State[]): State {
  let branches: State[] | undefined;
  return { kind: "fork", branches: () => (branches ??= build().reverse()) };
}

/** The first state of a pattern's automaton. `replace` may put another pattern in place of each part. */
export function automatonOf(whole: Pattern, replace?: (part: Pattern) => Pattern): State {
  function link(written: Pattern, next: State, backward: boolean): State {
    const part = replace?.(written) ?? written;
    switch (part.kind) {
      case "alternatives":
        return fork(() => part.items.map((item) => link(item, next, backward)));
      case "repeat":
        return round(part, 0, next, backward);
      case "sequence": {
        const { items, group } = part;
        const mark = (isEnd: boolean, next: State): State =>
          group ? { kind: "mark", slot: 2 * group + Number(isEnd), next } : next;
        const lastFirst = backward ? items : items.toReversed();
        return mark(
          backward,
          lastFirst.reduce((after, item) => link(item, after, backward), mark(!backward, next)),
        );
      }
      default:
        return part.kind === "assertion" && part.body
          ? { kind: "look", source: part.source, body: link(part.body, ACCEPT, looksBehind(part.source)), next }
          : { kind: "read", part, backward, next };
    }
  }

  function round(repeat: Of<"repeat">, count: number, next: State, backward: boolean): State {
    const { item, min, max, lazy } = repeat;
    if (count >= max) return next;
    const optional = count >= min;
    const state: State = fork(() => {
      const after = optional && max === Infinity ? state : round(repeat, count + 1, next, backward);
      const more: State = {
        kind: "begin",
        repeat,
        optional,
        next: link(item, optional ? { kind: "end", next: after } : after, backward),
      };
      return optional ? (lazy ? [next, more] : [more, next]) : [more];
    });
    return state;
  }

  return link(whole, ACCEPT, false);
}
