import { type Failure, recentSnapshots, snapshotBefore } from "../../diagnosis/failure.js";
import { isWord, type Lexeme } from "../../diagnosis/lexicon.js";
import { listMisses } from "../../diagnosis/misses.js";
import type { Node } from "../../graph/node.js";
import type { Miss, Patch, Snapshot } from "../../machine/state.js";
import type { Gap } from "../edits.js";
import type { Attempt, Workshop } from "../workshop.js";
import { type Option, optionsOf } from "./options.js";

/** A stand-in that no op accepts, so that a run which meets it tries every terminal that could stand there. */
const NOTHING: Node = { kind: "choice", items: [] };
/** Unknown characters in a row count as one token, up to this many. */
const MAX_JUNK_RUN = 16;

/** A place between two tokens where an edit can be tried. `patches` are edits before it that are also on trial. */
export interface Site extends Gap, Attempt {
  /** The token that follows. */
  readonly token: Lexeme | undefined;
  /** How many tokens before the error it is. */
  readonly back: number;
}

/** The site of a failure, then those before it, up to `count` in all. None lies before an earlier repair. */
export function sitesOf(shop: Workshop, failure: Failure, count: number): Site[] {
  const { offset, previousEnd, patchIndex } = failure.start;
  const from = snapshotBefore(failure.latest, offset, patchIndex);
  if (patchIndex < shop.machine.patches.length) return [];
  const patches = shop.machine.patches.slice(from.place.patchIndex);
  const scope = (failure.token?.op ?? failure.misses.findLast(({ op }) => op.scope.trivia.length > 0)?.op ?? from)
    .scope;
  const token = failure.token ? shop.lexicon.at(offset) : shop.describer.foundAt(failure);
  const sites: Site[] = [{ from, patches, offset, previousEnd, scope, token: withJunk(shop, token), back: 0 }];
  let next = { offset, previousEnd };
  for (const snapshot of recentSnapshots(shop.machine, from, count + 1)) {
    const { place } = snapshot;
    if (place.offset >= next.offset || place.patchIndex < shop.machine.patches.length || sites.length >= count)
      continue;
    sites.push(siteAt(shop, snapshot, next.previousEnd, sites.length));
    next = place;
  }
  return sites;
}

/** The site at a snapshot, whose token is known to end at `tokenEnd`. */
export function siteAt(shop: Workshop, from: Snapshot, tokenEnd: number, back: number): Site {
  const { offset, previousEnd } = from.place;
  const token = tokenEnd > offset ? shop.lexicon.over(offset, tokenEnd) : shop.lexicon.at(offset);
  return { from, patches: [], offset, previousEnd, scope: from.scope, token, back };
}

/** Every terminal that could stand at a site. */
export function probe(shop: Workshop, site: Site): Option[] {
  return optionsOf(shop, missesAt(shop, site));
}

export function missesAt(shop: Workshop, site: Attempt & { offset: number }): Miss[] {
  const nothing: Patch = { start: site.offset, end: site.offset, node: NOTHING };
  const attempt = { from: site.from, patches: [...site.patches, nothing] };
  const { misses } = shop.trial(attempt, site.offset, 1, { diagnosing: true });
  return misses && misses.place.offset >= site.offset ? listMisses(misses) : [];
}

/** Where an attempt fails, as the site of a further edit, with what could stand there. */
export function siteAfter(
  shop: Workshop,
  attempt: Attempt,
  offset: number,
): { site: Site; options: Option[] } | undefined {
  const result = shop.trial(attempt, offset, Infinity, { diagnosing: true });
  const last = result.misses;
  const patchCount = attempt.from.place.patchIndex + attempt.patches.length;
  if (!last || last.place.patchIndex < patchCount || last.place.offset < offset) return undefined;
  const { offset: at, previousEnd } = last.place;
  const scope = last.op.scope.trivia.length > 0 ? last.op.scope : attempt.from.scope;
  const token = withJunk(shop, shop.lexicon.at(at));
  const site = { from: attempt.from, patches: attempt.patches, offset: at, previousEnd, scope, token, back: 0 };
  return { site, options: optionsOf(shop, listMisses(last)) };
}

/** Whether a token is neither a word nor anything that the grammar knows. */
export const isJunk = (token: Lexeme): boolean =>
  !token.op && !/[\p{L}\p{N}_]/u.test(token.text) && !isWord(token.text);

function withJunk(shop: Workshop, token: Lexeme | undefined): Lexeme | undefined {
  if (!token || !isJunk(token) || /[ \t\r\n]/.test(token.text)) return token;
  let { end } = token;
  for (let next = shop.lexicon.at(end); next && isJunk(next) && !/[ \t\r\n]/.test(next.text); ) {
    if (next.end - token.start > MAX_JUNK_RUN) break;
    end = next.end;
    next = shop.lexicon.at(end);
  }
  return { ...token, end, text: shop.input.slice(token.start, end) };
}
