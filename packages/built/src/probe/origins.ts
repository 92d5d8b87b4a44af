import { type Node, ORIGIN } from "@darn/combinators/internal";

/** Enough to reach the author's own frame from inside any combinator. */
const MAX_FRAMES = 40;

/** What was thrown while a grammar was loaded or analysed, as plain data. */
export interface Thrown {
  readonly message: string;
  readonly stack: string;
  /** Where the parsers that are at fault were made, as stacks. */
  readonly origins: readonly string[];
}

export interface Tracer {
  /** The stack where a node was made. */
  originOf(node: Node): string | undefined;
  describe(thrown: unknown): Thrown;
  stop(): void;
}

/** Notes where each parser is made, in any copy of the library, until `stop` is called. */
export function traceOrigins(): Tracer {
  const origins = new WeakMap<Node, Error>();
  const limit: unknown = Reflect.get(Error, "stackTraceLimit");
  Reflect.set(Error, "stackTraceLimit", MAX_FRAMES);
  Reflect.set(globalThis, ORIGIN, (node: Node) => origins.has(node) || origins.set(node, new Error()));
  const originOf = (node: Node): string | undefined => origins.get(node)?.stack;
  return {
    originOf,
    describe(thrown) {
      if (!(thrown instanceof Error))
        return { message: `the value ${String(thrown)} was thrown`, stack: "", origins: [] };
      const blamed = (Reflect.get(thrown, ORIGIN) ?? []) as readonly Node[];
      // Of a cycle, the `lazy` that closes it says the most.
      const ordered = blamed.toSorted((a, b) => Number(b.kind === "lazy") - Number(a.kind === "lazy"));
      const kind = thrown.name === "Error" || thrown.name === "GrammarError" ? "" : `${thrown.name}: `;
      return {
        message: kind + thrown.message,
        stack: thrown.stack ?? "",
        origins: ordered.flatMap((node) => originOf(node) ?? []),
      };
    },
    stop() {
      Reflect.set(Error, "stackTraceLimit", limit);
      Reflect.deleteProperty(globalThis, ORIGIN);
    },
  };
}
