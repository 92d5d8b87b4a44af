import type { Applicability, RecoveryStep } from "@darn/errors";
import { type Fence, fencesOf } from "../../../analysis/fences.js";
import type { Op } from "../../../analysis/op.js";
import { isWord } from "../../../diagnosis/lexicon.js";
import { continuesWord } from "../../../graph/match.js";
import type { Workshop } from "../../workshop.js";
import type { Option } from "../options.js";
import type { Site } from "../sites.js";
import { type Move, STRATEGY } from "./move.js";
import { isLiteral } from "./tokens.js";

/** How far along a line a quote is looked for. */
const MAX_SPAN = 2_000;
/** How many places from each end of a line are tried for a missing quote. */
const MAX_BOUNDARIES = 12;
const COST = { close: 8, closeFarOff: 10, escape: 6, escapeLone: 11, requote: 9, open: 10, quoteWord: 14 } as const;

/** Text that someone meant as a string, up to where the list around it goes on. */
const BARE_TEXT = /^[^,;"'`()[\]{}]+/;

const MATES: Readonly<Record<string, string>> = {
  "'": "'",
  '"': '"',
  "`": "`",
  "“": "”",
  "”": "”",
  "‘": "’",
  "„": "“",
  "«": "»",
};

/** The edits at a site that mend the quotes of a string, or the like of any other fenced token. */
export function quoteMoves(shop: Workshop, site: Site, options: readonly Option[]): Move[] {
  const moves: Move[] = [];
  const opensString = options.some(({ op }) =>
    fencesOf(op).some(({ open }) => shop.input.startsWith(open, site.offset)),
  );
  for (const { op } of options) {
    for (const fence of fencesOf(op).length > 0 ? fencesOf(op) : guessedFences(op, shop.input[site.offset])) {
      const quoter = new Quoter(shop, site, op, fence);
      if (shop.input.startsWith(fence.open, site.offset)) moves.push(...quoter.closings(), ...quoter.escapings());
      else if (fence.open === fence.close && !opensString) moves.push(...quoter.requotings());
    }
  }
  return moves;
}

/** A token whose inside cannot be read, such as another library's parser, may be a string all the same. */
function guessedFences(op: Op, first = ""): Fence[] {
  const opaque = op.kind === "token" || (op.kind === "custom" && !op.node.zeroWidth);
  return opaque && MATES[first] === first ? [{ open: first, close: first }] : [];
}

class Quoter {
  readonly #shop: Workshop;
  readonly #site: Site;
  readonly #op: Op;
  readonly #fence: Fence;
  /** The rest of the line, from the token's start. */
  readonly #line: string;

  constructor(shop: Workshop, site: Site, op: Op, fence: Fence) {
    this.#shop = shop;
    this.#site = site;
    this.#op = op;
    this.#fence = fence;
    const lineEnd = shop.lines.end(shop.lines.indexAt(site.offset));
    this.#line = shop.input.slice(site.offset, Math.min(lineEnd, site.offset + MAX_SPAN)).trimEnd();
  }

  /** A missing quote often shows late, since the string runs on to the next one. So each word's end is tried. */
  closings(): Move[] {
    const { open, close } = this.#fence;
    const { machine, input } = this.#shop;
    const { offset } = this.#site;
    const matchedEnd = machine.matchEnd(this.#op, offset);
    const inside = matchedEnd < 0 ? this.#line : this.#line.slice(0, matchedEnd - offset - close.length);
    const body = inside.slice(open.length);
    const ends = [
      0,
      ...Array.from(body.matchAll(/[\p{L}\p{N}_]+|\S/gu), (piece) => piece.index + piece[0].length),
      body.length,
    ];
    const tried = new Set(
      [...ends.slice(0, MAX_BOUNDARIES), ...ends.slice(-MAX_BOUNDARIES)].map((end) => end + open.length),
    );
    if (matchedEnd >= 0 && inside.length === matchedEnd - offset - close.length && !/[\s,;:([{=+]$/.test(body))
      tried.delete(inside.length);
    const closed = [...tried].reverse().flatMap((length) => this.#closing(length, COST.close));
    const moves = closed.map((move) => ({ ...move, evident: matchedEnd < 0 }));
    const runsToEnd = moves.length > 0 && matchedEnd < 0 && !input.includes(close, offset + open.length);
    const rest = runsToEnd ? input.trimEnd().length - offset : 0;
    return rest > inside.length ? [...moves, ...this.#closing(rest, COST.closeFarOff)] : moves;
  }

  /** Takes quotes inside the string for text: `"say "hi" now"`. */
  escapings(): Move[] {
    const { open, close } = this.#fence;
    const { token, back } = this.#site;
    const textFollows = continuesWord(this.#shop.input, token?.end ?? -1);
    if (open !== close || open.length > 1 || back !== 1 || !textFollows) return [];
    const quotes = this.#quotesIn(this.#line).slice(1);
    const escaping = (count: number, mark: string): Move[] => {
      const last = quotes[count];
      if (last === undefined) return [];
      const inner = quotes.slice(0, count);
      const text = inner.reduceRight(
        (line, at) => line.slice(0, at) + mark + line.slice(at),
        this.#line.slice(0, last + 1),
      );
      const steps = (): RecoveryStep[] => inner.map((at) => this.#step("damaged-token", at, at + 1, mark + close));
      // A lone quote after a space more likely opens the next string, and this one is unclosed.
      const isText = count % 2 === 0 || /[\p{L}\p{N}\\]/u.test(this.#line[(inner[0] ?? 0) - 1] ?? "");
      return this.#move(last + 1, text, (isText ? COST.escape : COST.escapeLone) + count / 2, "maybe", steps);
    };
    return [2, 1, 4].flatMap((count) => [...escaping(count, "\\"), ...escaping(count, close)]);
  }

  /** Text in the wrong quotes, with only its closing quote, or with none. */
  requotings(): Move[] {
    const line = this.#line;
    const { token } = this.#site;
    const mate = MATES[line[0] ?? ""];
    if (mate !== undefined) {
      const end = [mate, this.#fence.close].map((quote) => line.indexOf(quote, 1)).find((at) => at > 0);
      const moves = end === undefined ? [] : this.#requoting(end + 1, line.slice(1, end), COST.requote, "safe");
      return moves.map((move) => ({ ...move, evident: true }));
    }
    if (!token || !(isWord(token.text) || (!token.op && continuesWord(line, token.text.length)))) return [];
    if (isLiteral(token)) return [];
    const [close] = this.#quotesIn(line);
    const opened = close === undefined ? [] : this.#requoting(close + 1, line.slice(0, close), COST.open, "maybe");
    if (token.op) return opened;
    const phrases = new Set([token.text, BARE_TEXT.exec(line)?.[0].trimEnd() ?? token.text]);
    return [
      ...opened,
      ...[...phrases].flatMap((phrase) => this.#requoting(phrase.length, phrase, COST.quoteWord, "maybe")),
    ];
  }

  #closing(length: number, cost: number): Move[] {
    const { open, close } = this.#fence;
    const { machine, input } = this.#shop;
    const { offset } = this.#site;
    return this.#move(length, input.slice(offset, offset + length) + close, cost, "safe", () => [
      {
        ...this.#step("unclosed-token", length, length, close),
        partner: { span: machine.span(offset, offset + open.length), text: open },
      },
    ]);
  }

  #requoting(length: number, content: string, cost: number, applicability: Applicability): Move[] {
    const text = this.#fence.open + content + this.#fence.close;
    return this.#move(length, text, cost, applicability, () => [this.#step("wrong-quotes", 0, length, text)]);
  }

  #quotesIn(line: string): number[] {
    const offsets: number[] = [];
    for (let at = 0; at < line.length; at++) {
      if (line[at] === "\\") at++;
      else if (line[at] === this.#fence.close) offsets.push(at);
    }
    return offsets;
  }

  #step(slip: RecoveryStep["slip"], from: number, to: number, text: string): RecoveryStep {
    return tokenStep(this.#shop, this.#op, slip, this.#site.offset + from, this.#site.offset + to, text);
  }

  #move(length: number, text: string, cost: number, applicability: Applicability, steps: Move["steps"]): Move[] {
    const { offset, back } = this.#site;
    if (!this.#shop.machine.accepts(this.#op, text)) return [];
    return [
      {
        patch: { start: offset, end: offset + length, text },
        cost: cost + back,
        weight: 1,
        brackets: "",
        applicability,
        steps,
      },
    ];
  }
}

/** A step that changes `[start, end)` to `text` inside a token. */
export function tokenStep(
  shop: Workshop,
  op: Op,
  slip: RecoveryStep["slip"],
  start: number,
  end: number,
  text: string,
): RecoveryStep {
  const span = shop.machine.span(start, end);
  return {
    strategy: STRATEGY,
    slip,
    span,
    ...(end > start && {
      removed: shop.lexicon.found({ start, end, text: shop.input.slice(start, end), op: undefined }),
    }),
    ...(text !== "" && { inserted: { kind: "text", text } }),
    ...(op.name !== undefined && { within: op.name }),
    edit: { span, text },
  };
}
