import type { Infer, ParserLike, RecoveryStrategy } from "./parser.js";
import { lazy } from "./structure.js";

/**
 * Gives up on the parser, and skips to the next `stop`. It skips balanced groups whole, and stops early at the closer
 * of a group around the parser, or at the end of the input. With `consume`, `stop` itself is skipped too.
 *
 * @example statement.recover(skipUntil(";", { consume: true }))
 */
export function skipUntil(stop: ParserLike, options: { readonly consume?: boolean } = {}): RecoveryStrategy {
  const parser = lazy(() => stop);
  return {
    name: "skipUntil",
    recover(site) {
      let end = site.start + site.text.slice(site.start, site.offset).trimEnd().length;
      for (const piece of site.skippable()) {
        const found = site.match(parser, piece.start);
        if (found) return { action: "skip", end: options.consume ? found.end : end };
        end = piece.end;
      }
      return { action: "skip", end };
    },
  };
}

/**
 * Drops tokens until the parser matches, and parses on from there. It gives up at `until`, at the closer of a group
 * around the parser, and at the end of the input.
 *
 * @example item.recover(skipAndRetry({ until: ";" }))
 */
export function skipAndRetry(options: { readonly until?: ParserLike } = {}): RecoveryStrategy {
  const { until } = options;
  const stop = until === undefined ? undefined : lazy(() => until);
  return {
    name: "skipAndRetry",
    recover(site) {
      for (const { start } of site.skippable()) {
        if (stop && site.match(stop, start)) return undefined;
        if (start > site.start && site.matchesAt(start)) return { action: "retry", offset: start };
      }
      return undefined;
    },
  };
}

/** Gives up on a parser that starts with an opener, and skips to the closer that balances it. */
export function skipGroup(): RecoveryStrategy {
  return {
    name: "skipGroup",
    recover(site) {
      const end = site.groupEnd(site.start);
      return end === undefined ? undefined : { action: "skip", end };
    },
  };
}

/** Goes on as if a parser that matched nothing were there, provided that the next token then parses. */
export function insertMissing(): RecoveryStrategy {
  return { name: "insertMissing", recover: () => ({ action: "insert" }) };
}

/**
 * Runs a more lenient parser from where the failed one began, and yields its value.
 *
 * @example entry.recover(fallback(regex(/[^\n]+/).map((line) => ({ invalid: line }))))
 */
export function fallback<P extends ParserLike>(parser: P): RecoveryStrategy<Infer<P>> {
  const lenient = lazy(() => parser);
  return {
    name: "fallback",
    recover(site) {
      const found = site.match(lenient, site.start);
      return found && { action: "skip", end: found.end, value: found.value };
    },
  };
}
