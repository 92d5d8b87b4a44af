// How the `darn` command finds a module's parsers, and the place where a faulty one is written.

import type { Node } from "./node.js";
import { sharedKey } from "./shared-key.js";

/** The key under which a parser has its node. */
export const NODE: symbol = /* @__PURE__ */ sharedKey("node");

/** A function on the global object under this key is called with the node of each new parser. An error has the nodes at fault under it. */
export const ORIGIN: symbol = /* @__PURE__ */ sharedKey("origin");

/** Notes on what was thrown which nodes are at fault, unless it says so already. */
export function blame<Thrown>(thrown: Thrown, nodes: readonly Node[]): Thrown {
  Reflect.defineProperty(Object(thrown), ORIGIN, { value: nodes });
  return thrown;
}
