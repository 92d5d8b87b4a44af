// Stands in for engine/runner.ts while `darn build` loads a grammar's module, to see what that does before it has its code.

import { library } from "@darn/combinators/internal";

export const seen: { parses: boolean; failures: boolean; readonly patterns: RegExp[] } = {
  parses: false,
  failures: false,
  patterns: [],
};

export const parse: typeof library.parse = (...parts) => {
  const parsed = library.parse(...parts);
  seen.parses = true;
  seen.failures ||= parsed.result.status !== "ok";
  return parsed;
};

export const parseAsync: typeof library.parseAsync = async (node, ...rest) => parse(node, true, ...rest);

export const errorOf: typeof library.errorOf = (...parts) => library.errorOf(...parts);

export const matcherOf: typeof library.matcherOf = (pattern) => {
  seen.patterns.push(pattern);
  return library.matcherOf(pattern);
};
