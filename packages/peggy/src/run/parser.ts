import type { Parser } from "@darn/combinators";
import {
  type Cursor,
  isStackOverflow,
  type Outline,
  parserOf,
  pickNode,
  type ScanFailure,
  type Scanned,
} from "@darn/combinators/internal";
import type { Expectation } from "@darn/errors";
import type { Expected, GrammarFile } from "./grammar.js";
import { check, passing } from "./labels.js";
import { Outliner } from "./outline.js";
import { findingFor } from "./refusals.js";
import { type ActionOptions, type Compiled, FAILED, type FileCode, type Scope, Session } from "./session.js";
import { describe, unexpected } from "./syntax-error.js";

/**
 * A terminal that runs the generated code, which has Peggy's semantics: every action runs at once, also on a path that is
 * then abandoned. Its outline is what explains and repairs a text that it refuses.
 */
export function parserFor(compiled: Compiled, rule: number, options?: ActionOptions, known?: Outline): Parser<unknown> {
  let outline = known;
  const scan = ({ input, offset, state }: Cursor): Scanned | ScanFailure => {
    const session = new Session(compiled, options ?? {});
    const further = (): ScanFailure => lateFailure(() => tracked(compiled, rule, input, offset, options ?? {}));
    try {
      const value = session.match(0, rule, input, offset, false);
      if (value !== FAILED) return { ok: true, end: session.end, value, state, further };
    } catch (thrown) {
      const [start, end] = session.thrownAt ?? [offset, offset];
      const { finding, span } = findingFor(thrown, { start, end });
      const explanation = isStackOverflow(thrown) ? { ...finding, message: "this is nested too deeply" } : finding;
      return {
        ok: false,
        offset: Math.min(Math.max(offset, span.start), input.length),
        expected: [],
        committed: true,
        explanation,
      };
    }
    return further();
  };
  return parserOf({
    kind: "custom",
    zeroWidth: false,
    scan,
    outline: () => (outline ??= outlineOf(compiled, rule, options).outline),
  });
}

/** Matches again, and this time records the failures. */
function tracked(compiled: Compiled, rule: number, input: string, offset: number, options: ActionOptions): Session {
  const session = new Session(compiled, options);
  session.furthest = offset;
  session.match(0, rule, input, offset, true);
  return session;
}

/** Mostly the outline explains a failure, and nobody asks where this one is. */
function lateFailure(track: () => Session): ScanFailure {
  let session: Session | undefined;
  const known = (): Session => (session ??= track());
  return {
    ok: false,
    get offset() {
      return known().furthest;
    },
    get expected() {
      return known().expected.map(expectationOf);
    },
  };
}

function expectationOf(item: Expected): Expectation {
  if (item.type === "end") return { kind: "end" };
  return item.type === "literal" ? { kind: "text", text: item.text } : { kind: "label", label: describe(item) };
}

export function outlineOf(
  compiled: Compiled,
  rule: number,
  options: ActionOptions | undefined,
): { readonly outline: Outline; readonly outliner: Outliner } {
  const files = compiled.files();
  const start = (input: string) => ({
    input,
    session: new Session(compiled, options ?? {}),
    scopes: files.map((): Scope => ({})),
  });
  let parse = start("");
  const outliner = new Outliner(files, (file, { index }, values, span, input = parse.input) =>
    (compiled.codes[file] as FileCode).within(
      parse.session,
      parse.scopes[file] as Scope,
      input,
      span.start,
      span.end,
      (make) => make(index)(...values),
    ),
  );
  const begin = check((cursor) => {
    parse = start(cursor.input);
    return passing(cursor);
  });
  const node = pickNode([begin, outliner.rule(0, rule)], 1);
  return { outline: { node, isFaithful: files.every(({ isFaithful }) => isFaithful) }, outliner };
}

/** The `parse` of a parser that Peggy generated: it gives the value, and throws at the first mistake. */
export function parseFor(
  compiled: Compiled,
  names: readonly string[],
): (input: string, options?: ActionOptions) => unknown {
  return (input, options = {}) => {
    const rule = options.startRule ? names.indexOf(options.startRule as string) : 0;
    if (rule < 0) throw new Error(`Can't start parsing from rule "${options.startRule}".`);
    const session = new Session(compiled, options);
    const value = session.match(0, rule, input, 0, false);
    if (value !== FAILED && session.end === input.length) return value;
    const failures = tracked(compiled, rule, input, 0, options);
    if (value !== FAILED) failures.fail(session.end);
    const { furthest, expected } = failures;
    const found = furthest < input.length ? String.fromCodePoint(input.codePointAt(furthest) as number) : null;
    throw unexpected(expected, found, session.location(input, furthest, furthest + Number(found !== null)));
  };
}

/** The files of a built parser, from their JSON. */
export function filesIn(json: string): () => readonly GrammarFile[] {
  let files: readonly GrammarFile[] | undefined;
  return () => (files ??= JSON.parse(json) as GrammarFile[]);
}
