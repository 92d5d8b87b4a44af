// What the compiler asks of JavaScript that a built parser cannot. `darn build` puts another module in this one's place.

import type { Callback } from "../graph/node.js";
import { readingCopy } from "./unit.js";

/** Makes the generated functions from the constants of their unit. */
export type Linked = (constants: readonly unknown[]) => unknown[];

/** Each attempt would be reported as a violation of the page's content security policy. */
let forbidden = false;

export const canEvaluate = (): boolean => !forbidden;

/** Turns the source of a unit into code. Gives nothing where code generation is forbidden. */
export function evaluate(source: string, readsCopy: boolean): Linked | undefined {
  try {
    return new Function("k", `"use strict";${readsCopy ? readingCopy(source) : source}`) as Linked;
  } catch (error) {
    forbidden = error instanceof EvalError;
    return undefined;
  }
}

/** A function with no parameter, or one, which may be a flat pattern. A rest or a default parameter does not match. */
const UNARY = /^(?:[\w$]+\s*=>|(?:function[\s\w$]*)?\((?:[\s\w$]*|[[{][\s\w$,:]*[\]}])\))/;
const HIDDEN_PARAMETERS = /\b(?:arguments|eval)\b|\[native code\]/;

const sourceOf = (callback: Callback<unknown>): string => Function.prototype.toString.call(callback);

/** False only if `callback` has no way to see a second argument. Its `length` would miss some ways. */
export function readsSpan(callback: Callback<unknown>): boolean {
  const source = sourceOf(callback);
  return !UNARY.test(source) || HIDDEN_PARAMETERS.test(source);
}
