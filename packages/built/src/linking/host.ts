// Stands in for compiler/host.ts of the combinators, so that nothing in a built parser can generate code. Repair still has
// the compiler write its source, which gives it the constants, and finds here what the build made of that source.

import type { Linked } from "@darn/combinators/internal";
import { hashOf } from "../graph/hash.js";

/** By the hash of their source. Without one, the machine does the whole parse. */
export const precompiled: Map<number, Linked> = new Map();

export const canEvaluate = (): boolean => precompiled.size > 0;

export const evaluate = (source: string): Linked | undefined => precompiled.get(hashOf(source));

/** The library reads this off a callback's source, which a bundler may change after the build. */
export const readsSpan = (): boolean => true;
