import type { StateVariable } from "@darn/combinators";
import { type State, stateAt } from "@darn/combinators/internal";
import type { UserState } from "parjs";
import { ParjserBase } from "parjs/internal";
import { shared } from "./shared.js";

const EMPTY: UserState = Object.freeze({});

/** Both builds load the one parjs, so an object of parjs's is a key that they agree on. */
const variable: object = ParjserBase;

/**
 * parjs's user state as a Darn variable, which `fromParjs` and `toParjs` read and write. It starts empty.
 *
 * @example fromParjs(names).parse(text, { state: [parjsState.startingAt({ seen: [] })] })
 */
export const parjsState: StateVariable<UserState> = stateAt(variable, EMPTY);

export const userStateIn = (all: State): UserState => (all.get(variable) as UserState | undefined) ?? EMPTY;

export const withUserState = (all: State, userState: UserState): State =>
  userState === userStateIn(all) ? all : new Map(all).set(variable, userState);

/** For the copy of a property's value, the object that the first copy was made of. */
const originals = /* @__PURE__ */ shared("originals", () => new WeakMap<object, object>());

/** A user state that parjs may change in place, with no effect on the one that it was made of. */
export class Draft {
  readonly userState: UserState;
  readonly #base: UserState;

  constructor(base: UserState) {
    this.#base = base;
    this.userState = { ...base };
    let copies: Map<object, object> | undefined;
    // Copied at the first read, as most parsers never look at the state.
    for (const [key, value] of Object.entries(base)) {
      if (!isData(value)) continue;
      const set = (next: unknown): void => {
        Object.defineProperty(this.userState, key, { value: next, writable: true });
      };
      const get = (): object => {
        copies ??= new Map();
        const own = copy(value, copies);
        originals().set(own, originals().get(value) ?? value);
        set(own);
        return own;
      };
      Object.defineProperty(this.userState, key, { get, set });
    }
  }

  /** The state as it stands: the very one that the draft was made of, if nothing was touched. */
  finish(): UserState {
    const base = this.#base;
    const entries = Object.keys(this.userState).map((key): [string, unknown] => {
      const property = Object.getOwnPropertyDescriptor(this.userState, key);
      return [key, property?.get ? base[key] : property?.value];
    });
    const same =
      entries.length === Object.keys(base).length &&
      entries.every(([key, value]) => key in base && base[key] === value);
    return same ? base : Object.fromEntries(entries);
  }
}

/** Makes `target` equal `source`. Its collections stay the same objects, since parjs's callers hold on to them. */
export function writeBack(target: UserState, source: UserState): void {
  if (target === source) return;
  for (const key of Object.keys(target)) if (!Object.hasOwn(source, key)) delete target[key];
  for (const [key, value] of Object.entries(source)) {
    const original = isData(value) ? originals().get(value) : undefined;
    if (original && original === target[key] && !Object.isFrozen(original)) fill(original, value as object, (x) => x);
    else target[key] = value;
  }
}

const DATA: ReadonlySet<unknown> = new Set([null, Object.prototype, Array.prototype, Map.prototype, Set.prototype]);

/** Instances of other classes may have private fields, so they cannot be copied. */
function isData(value: unknown): value is object {
  return typeof value === "object" && value !== null && DATA.has(Object.getPrototypeOf(value));
}

/** A deep copy that keeps cycles and sharing, made with no recursion. `copies` holds those made so far. */
function copy(root: object, copies: Map<object, object>): object {
  const unfilled: object[] = [];
  const copyOf = (value: unknown): unknown => {
    if (!isData(value)) return value;
    if (!copies.has(value)) {
      copies.set(value, emptyLike(value));
      unfilled.push(value);
    }
    return copies.get(value);
  };
  const result = copyOf(root) as object;
  for (const source of unfilled) fill(copies.get(source) as object, source, copyOf);
  return result;
}

function emptyLike(value: object): object {
  if (Array.isArray(value)) return [];
  if (value instanceof Map) return new Map();
  return value instanceof Set ? new Set() : Object.create(Object.getPrototypeOf(value));
}

/** Replaces the contents of `target`. Keys of maps and members of sets are looked up by identity, so they are shared. */
function fill(target: object, source: object, convert: (value: unknown) => unknown): void {
  if (Array.isArray(target) && Array.isArray(source)) {
    target.length = source.length;
    for (let index = 0; index < source.length; index++) target[index] = convert(source[index]);
  } else if (target instanceof Map && source instanceof Map) {
    target.clear();
    for (const [key, value] of source) target.set(key, convert(value));
  } else if (target instanceof Set && source instanceof Set) {
    target.clear();
    for (const member of source) target.add(member);
  } else {
    for (const key of Object.keys(target)) Reflect.deleteProperty(target, key);
    for (const [key, value] of Object.entries(source)) {
      // Not an assignment, which would take the key `__proto__` for the prototype.
      Object.defineProperty(target, key, {
        value: convert(value),
        writable: true,
        enumerable: true,
        configurable: true,
      });
    }
  }
}
