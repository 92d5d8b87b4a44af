import type { Scope } from "../analysis/op.js";
import type { Lexeme, Lexicon } from "../diagnosis/lexicon.js";
import type { Machine } from "../machine/machine.js";

/** Finds balanced groups in text that is not parsed. It remembers them, so that all scans together are linear. */
export class GroupScanner {
  readonly #machine: Machine;
  readonly #lexicon: Lexicon;
  readonly #ends = new Map<number, number | undefined>();

  constructor(machine: Machine, lexicon: Lexicon) {
    this.#machine = machine;
    this.#lexicon = lexicon;
  }

  /** The tokens from `offset` on. A balanced group comes as its opener, with the end of its closer. */
  *pieces(scope: Scope, offset: number): Generator<Lexeme, void, undefined> {
    for (let lexeme = this.#next(scope, offset); lexeme; ) {
      const end = this.endOf(scope, lexeme) ?? lexeme.end;
      yield end === lexeme.end ? lexeme : { ...lexeme, end };
      lexeme = this.#next(scope, end);
    }
  }

  /** Where the group that `first` opens ends, if it is an opener and the group is balanced. */
  endOf(scope: Scope, first: Lexeme): number | undefined {
    const { vocabulary } = this.#lexicon;
    const { pairs } = vocabulary;
    if (!pairs.has(first.text) || this.#ends.has(first.start)) return this.#ends.get(first.start);
    const open = [first];
    for (let lexeme = this.#next(scope, first.end); lexeme && open.length > 0; ) {
      let { end } = lexeme;
      const innermost = open.at(-1) as Lexeme;
      if (lexeme.text === pairs.get(innermost.text)) this.#ends.set((open.pop() as Lexeme).start, end);
      else if (vocabulary.roleOf(lexeme.text) === "closer") break;
      else if (pairs.has(lexeme.text) && !this.#ends.has(lexeme.start)) open.push(lexeme);
      else if (pairs.has(lexeme.text)) end = this.#ends.get(lexeme.start) ?? this.#machine.input.length;
      lexeme = this.#next(scope, end);
    }
    for (const unclosed of open) this.#ends.set(unclosed.start, undefined);
    return this.#ends.get(first.start);
  }

  #next(scope: Scope, offset: number): Lexeme | undefined {
    this.#machine.steps++;
    return this.#lexicon.at(this.#machine.skipTrivia(scope, offset));
  }
}
