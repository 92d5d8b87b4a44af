/** Copies of different releases share nothing, since the graph of one may mean something else to the other. */
export const RELEASE: string = "0.1.0";

/**
 * The same key in every copy of this release. A program can load both the ES build and the CommonJS one, and a parser of
 * one then runs on the engine of the other. So whatever a combinator knows by identity must be known by such a key.
 *
 * @example const LEVEL = sharedKey("level"); // at the top level, mark the call as pure
 */
export function sharedKey(name: string): symbol {
  return Symbol.for(`darn@${RELEASE}/${name}`);
}
