import { ANY } from "../analysis/char-set.js";
import { viableAt } from "../analysis/first.js";
import { child, Empty, isTransparent, type Op, type OpOf, type Scope } from "../analysis/op.js";
import { isRunOfClass } from "../analysis/pattern.js";
import type { Program } from "../analysis/program.js";
import { cached } from "../graph/cached.js";
import type { Callback, Purpose } from "../graph/node.js";
import { fastest, isConversion, readsSpan } from "./callbacks.js";
import { decimalAt } from "./decimal.js";
import { type Parts, piecesCode } from "./expressions.js";
import { listCode } from "./lists.js";
import { notesStretches } from "./stretches.js";
import { scanRegex, scanText } from "./terminals.js";
import { type Traits, traitsOf } from "./traits.js";
import { startsOfTrivia } from "./trivia.js";
import { ADVANCE, type Code, call, FAIL, LOAD, onFailure, SPEND, Unit } from "./unit.js";
import { wayBack } from "./ways-back.js";

/** Longer code becomes a function of its own: V8 optimises small functions sooner, and shared ops are not copied. */
const MAX_INLINED_CODE = 2500;

/** A longer run of characters costs fuel. */
const MAX_FREE_RUN = 256;

const FAIL_IF_FAILED = `if(p<0)${FAIL};`;

/** A generated function. It returns the value, and leaves the offset in its `Registers`: `NO_MATCH` if it failed. */
export type Matcher = (registers: object, text: string, offset: number, char: number, depthLeft: number) => unknown;

export interface Generated {
  readonly matcher: Matcher;
  /** The functions of the lists that note stretches. */
  readonly lists: ReadonlyMap<Op, Matcher>;
}

/**
 * The function that matches `root`, which belongs to `program`. With `readsCopy`, it prefers `Registers.codeUnits` to
 * the string. Throws an `EvalError` where code generation is forbidden.
 */
export function generate(root: Op, program: Program, readsCopy = false): Generated {
  const unit = new Unit();
  const generator = new Generator(unit, traitsOf(program));
  const entry = unit.define(unit, () => generator.code(root));
  const [matcher, ...lists] = unit.link([entry, ...generator.lists.values()], readsCopy) as [Matcher, ...Matcher[]];
  return { matcher, lists: new Map([...generator.lists.keys()].map((op, index) => [op, lists[index] as Matcher])) };
}

/** Whether `op` does nothing but fail outside its first set: it looks no further, and runs no callback. */
function failsQuietly(op: Op): boolean {
  if (op.empty !== Empty.Never || op.recursive || op.first === ANY) return false;
  return op.kind === "choice" || op.children.length === 0 || failsQuietly(child(op));
}

/** The literal that every match of `op` starts with, before any callback or `commit`. */
function leadingLiteral(op: Op): string {
  if (op.kind === "text") return op.node.caseless ? "" : op.node.text;
  const leads =
    op.kind === "seq" ? op.children.length > 0 : op.kind === "token" || (isTransparent(op) && op.kind !== "commit");
  return leads && !op.recursive ? leadingLiteral(child(op)) : "";
}

/** Keywords and operators that start alike mostly differ in their second character, and then need not be tried. */
function bySecondCharacter(op: Op, code: Code): Code {
  const literal = leadingLiteral(op);
  return literal.length > 1 ? `if(p+1<n&&s.charCodeAt(p+1)===${literal.charCodeAt(1)})${code}` : code;
}

class Generator implements Parts {
  /** The names of the functions of those that note stretches. */
  readonly lists = new Map<Op, string>();
  readonly unit: Unit;
  readonly #traits: Traits;
  readonly #codes = new Map<Op, Code>();
  readonly #skips = new Map<Scope, Code>();
  /** What goes before a call of a callback with `v`. */
  readonly #expose: Code;

  constructor(unit: Unit, traits: Traits) {
    this.unit = unit;
    this.#traits = traits;
    this.#expose = traits.remembers ? 'if(typeof v==="object")r.exposures++;' : "";
  }

  code(op: Op): Code {
    return cached(this.#codes, op, () => {
      const unit = this.unit;
      const remembered = op.kind === "rule" && op.node.kind === "memo";
      const inline = op.recursive || remembered ? undefined : this.#match(op);
      if (inline !== undefined && inline.length <= MAX_INLINED_CODE) return inline;
      const descend = op.recursive ? "if(--d<0)r.giveUp();" : "";
      const name = unit.define(op, () => SPEND + descend + (inline ?? this.#match(op)));
      return (remembered ? `v=r.recall(${name},p,c,d);p=r.offset;c=r.char;` : call(name)) + FAIL_IF_FAILED;
    });
  }

  #match(op: Op): Code {
    const unit = this.unit;
    const start = unit.name();
    const yields = (value: unknown): Code => (op.wanted ? `v=${unit.constant(value)};` : "");
    const inner = (): Code => this.code(child(op));
    switch (op.kind) {
      case "text": {
        const solid = op.node.text ? "r.previousEnd=p;" : "";
        return scanText(unit, op.node) + solid + yields(op.node.text) + this.#skip(op.scope);
      }
      case "regex":
        return this.#regex(op, (from) => `s.slice(${from},p)`);
      case "end":
        return `if(p<n)${FAIL};${yields(undefined)}`;
      case "custom":
        return `v=r.scan(${unit.constant(op.node)},p);p=r.offset;${FAIL_IF_FAILED}${LOAD}${this.#skip(op.scope)}`;
      case "mistake":
        return `${FAIL};`;
      case "seq":
        return this.#seq(op);
      case "choice":
        return this.choice(op, (item) => this.code(item));
      case "repeat": {
        // A long loop in a large function can leave V8 running that function half optimised for good.
        const name = unit.define(op, () => listCode(unit, op, this.#traits, (item) => this.code(item)));
        if (notesStretches(op)) this.lists.set(op, name);
        const list = call(name) + FAIL_IF_FAILED;
        if (op.node.min > 0 || !failsQuietly(child(op))) return list;
        return `if${unit.test(child(op).first)}{${list}}${op.wanted ? "else v=[];" : ""}`;
      }
      case "optional":
        return `${start}:{${this.attempt(child(op), `${inner()}break ${start}`)}${yields(op.node.fallback)}}`;
      case "lookahead": {
        const { save, rewind } = wayBack(start, op, this.#traits);
        if (!op.node.negated)
          return `{let ${save}${start}:{${start}a:{${onFailure(inner(), `break ${start}a`)}break ${start}}${rewind}${FAIL}}${rewind}}`;
        return `{let ${start}=false;${this.attempt(child(op), `${inner()}${start}=true`)}if(${start})${FAIL};${yields(undefined)}}`;
      }
      case "token":
        return inner() + this.#skip(op.scope);
      case "skipping":
        return this.#skip(child(op).scope) + inner() + this.#skip(op.scope);
      case "commit":
        return onFailure(inner(), "r.giveUp()");
      case "constant":
        return inner() + yields(op.node.value);
      case "matchedText":
        return op.wanted ? this.#spanned(op, inner(), (from) => `v=s.slice(${from},r.previousEnd);`) : inner();
      case "map":
        return op.wanted ? this.#map(op) : inner();
      case "filter": {
        const { test, closesTag } = op.node;
        // What is refused as a whole has got no further than its start.
        const refuse = (result: string): Code => `if(!${result}){r.previousEnd=${start};${FAIL}}`;
        const code = closesTag
          ? this.#shown(op) + refuse(`${unit.constant(closesTag)}(v,r.state)`)
          : this.#apply(op, test, refuse);
        return `{let ${start}=r.previousEnd;${code}}`;
      }
      case "validate": {
        const raise = (from: string): Code =>
          `let ${start}=${unit.constant(op.node.check)}(v,r.span(${from}),s);if(${start})r.raise(${start},${from});`;
        return this.#spanned(op, this.#shown(op), raise);
      }
      case "context":
        if (!op.validates) return inner();
        return this.#spanned(
          op,
          inner(),
          (from) => `if(r.findings&&r.findings.start>=${from})r.raise(${unit.constant(op.node.name)},${from});`,
        );
      case "update":
        return `${this.#shown(op)}r.state=${unit.constant(op.node.next)}(r.state,v);`;
      case "chain":
        return `${this.#shown(op)}v=r.chain(${unit.constant(op)},v,p,c,d);p=r.offset;${FAIL_IF_FAILED}${LOAD}`;
      default:
        return child(op).kind === "rule" ? inner() : this.#match(child(op));
    }
  }

  #regex(op: OpOf<"regex">, valueFrom: (start: string) => string): Code {
    const start = this.unit.name();
    const solid = op.node.blank ? "" : `if(p>${start})r.previousEnd=p;`;
    const value = op.wanted ? `v=${valueFrom(start)};` : "";
    // To read a long run again and again is backtracking too, and the machine can skip it.
    const spend = isRunOfClass(op.node.pattern) ? `if(p-${start}>${MAX_FREE_RUN})r.fuel-=p-${start};` : "";
    return `{let ${start}=p;${scanRegex(this.unit, op, start)}${spend}${solid}${value}}${this.#skip(op.scope)}`;
  }

  #map(op: OpOf<"map">): Code {
    const { unit } = this;
    const { apply, purpose } = op.node;
    let item = child(op);
    while (item.kind === "label") item = child(item);
    // A number is read straight from the input, with no string cut out for it.
    if (item.kind === "regex" && isConversion(apply)) {
      return this.#regex(item, (from) => `${unit.constant(decimalAt)}(${unit.constant(apply)},s,u,${from},p)`);
    }
    return (purpose && this.#fused(op, item, purpose)) ?? this.#apply(op, fastest(apply), (result) => `v=${result};`);
  }

  /** A map of the library's own and its `item` in one. Left recursion may have put another item there. */
  #fused(op: Op, item: Op, purpose: Purpose): Code | undefined {
    const { unit } = this;
    if (purpose.kind === "node" && item.kind === "seq" && typeof item.node.shape !== "string") {
      const [code, values] = this.#items(item);
      const tag = Object.entries(purpose.tag).map(([key, value]) => `${unit.key(key)}:${unit.constant(value)}`);
      const fields = item.node.shape.map((key, index) => `${unit.key(key)}:${values[index]}`);
      return this.#spanned(op, code, (from) => `v={${[...tag, ...fields]},span:r.span(${from})};`);
    }
    if (purpose.kind === "join" && item.kind === "repeat" && child(item).empty === Empty.Never) {
      const [text, piece] = [unit.name(), child(item)];
      const round = this.attempt(piece, `${SPEND}${this.code(piece)}${text}+=v??"";continue ${text}l`);
      return `{let ${text}="";${text}l:while${unit.test(piece.first)}{${round}break}v=${text}}`;
    }
    if (purpose.kind !== "expression") return undefined;
    const sequence = item.kind === "validate" ? child(item) : item;
    const [pieces, errors] = [unit.name(), unit.name()];
    const code = sequence.kind === "seq" && !item.recursive ? piecesCode(this, sequence, pieces) : undefined;
    if (code === undefined) return undefined;
    const build = (from: string): Code => {
      const check = `let ${errors}=${unit.constant(purpose.check)}(${pieces},r.source,s);if(${errors})r.raise(${errors},${from});`;
      const reduce = `v=${unit.constant(purpose.reduce)}(${pieces},r.source)`;
      return `if(${pieces}){${this.#traits.remembers ? "r.exposures++;" : ""}${item === sequence ? "" : check}${reduce}}`;
    };
    return `{let ${pieces};${this.#spanned(op, this.#spending(item, code), build)}}`;
  }

  #seq(op: OpOf<"seq">): Code {
    const [code, values] = this.#items(op);
    if (!op.wanted) return code;
    const { shape } = op.node;
    if (typeof shape === "string") return `{${code}v=${shape === "tuple" ? `[${values}]` : values}}`;
    return `{${code}v={${shape.map((key, index) => `${this.unit.key(key)}:${values[index]}`)}}}`;
  }

  /** The code for the items of a sequence, and the variables that it declares for the values that are kept. */
  #items({ node, wanted, children }: OpOf<"seq">): [Code, string[]] {
    const values: string[] = [];
    const steps = children.map((item, index) => {
      if (!wanted || !node.kept.includes(index)) return this.code(item);
      const name = this.unit.name();
      values.push(name);
      return `${this.code(item)}let ${name}=v;`;
    });
    return [steps.join(""), values];
  }

  /** An alternative needs a way back only if a later one can start with the same character. */
  choice({ children }: Op, codeOf: (item: Op) => Code): Code {
    const done = this.unit.name();
    let code = "";
    let later = 0n;
    for (const item of children.toReversed()) {
      if (item.kind === "mistake") continue;
      const taken = `${codeOf(item)}break ${done}`;
      code =
        this.#where(item, viableAt(item) & later ? bySecondCharacter(item, this.attempt(item, taken)) : taken) + code;
      later |= viableAt(item);
    }
    return `${done}:{${code}${FAIL}}`;
  }

  /** Moves past any trivia. */
  #skip(scope: Scope): Code {
    return cached(this.#skips, scope, () => this.#trivia(scope));
  }

  /** As in the machine, trivia sees only the first state, changes none, and ends with its last token. */
  #trivia(scope: Scope): Code {
    const unit = this.unit;
    const trivia = scope.trivia.filter((op) => op.kind !== "mistake");
    const { blanks, others } = startsOfTrivia(trivia);
    const loop = blanks ? `while${unit.test(blanks)}{${ADVANCE}}` : "";
    if (!others) return loop;
    const alternative = (op: Op): Code => {
      const id = unit.name();
      if (op.kind === "regex") {
        const scan = onFailure(scanRegex(unit, op, id), `break ${id}`);
        return this.#where(op, `let ${id}=p;${id}:{${scan}if(p>${id})continue}p=${id};${LOAD}`);
      }
      const alone = `r.previousEnd=p;${this.#traits.changesState ? "r.state=r.firstState;" : ""}${this.#withoutFindings(op)}${id}=r.previousEnd`;
      return this.#where(op, `let ${id}=p;${this.attempt(op, alone, "rewind")}if(${id}>p){p=${id};${LOAD}continue}`);
    };
    const name = unit.define(scope, () => `for(;;){${trivia.map(alternative).join("")}break}`);
    return `${loop}if${unit.test(others)}{${name}(r,s,p,c,d);p=r.offset;c=r.char}`;
  }

  #where(op: Op, code: Code): Code {
    return viableAt(op) === ANY ? `{${code}}` : `if${this.unit.test(op.first)}{${code}}`;
  }

  /** Runs `code`, which matches `op`, then goes back to where it began, unless it jumps out. */
  attempt(op: Op, code: Code, how: "restore" | "rewind" = "restore"): Code {
    const id = this.unit.name();
    const back = wayBack(id, op, this.#traits);
    return `{let ${back.save}${id}:{${onFailure(code, `break ${id}`)}}${back[how]}}`;
  }

  #apply(op: Op, callback: Callback<unknown>, use: (result: string) => Code): Code {
    const name = this.unit.constant(callback);
    if (readsSpan(callback)) return this.#spanned(op, this.#shown(op), (from) => use(`${name}(v,r.span(${from}))`));
    return this.#shown(op) + use(`${name}(v)`);
  }

  /** Matches the child of `op`, whose value a callback is about to see. */
  #shown(op: Op): Code {
    const item = child(op);
    // The machine builds such a value at once, and gives its findings their contexts in another way.
    const code = op.kind === "map" || op.kind === "validate" ? this.code(item) : this.#withoutFindings(item);
    return this.#spending(item, code) + this.#expose;
  }

  /** Runs `code`, which matches `op`, and forgets the stretches inside it. */
  #spending(op: Op, code: Code): Code {
    const start = this.unit.name();
    return this.#traits.holdsStretches(op)
      ? `{let ${start}=p;${code}if(${start}<=r.latestStretch)r.spend(${start},p)}`
      : code;
  }

  spannedChild(op: Op, use: (start: string) => Code): Code {
    return this.#spanned(op, this.code(child(op)), use);
  }

  /** Matches `op`, and leaves the parse to the machine if that raises a finding. */
  #withoutFindings(op: Op): Code {
    const id = this.unit.name();
    return op.validates ? `{let ${id}=r.findings;${this.code(op)}if(r.findings!==${id})r.giveUp()}` : this.code(op);
  }

  /** Runs `code`, which matches `op`, then gives `use` the variable that holds the start of its span. */
  #spanned(op: Op, code: Code, use: (start: string) => Code): Code {
    const start = this.unit.name();
    const skips = op.leadingScopes.map((scope) => this.#skip(scope)).join("");
    const trim = skips && `{let p=${start},${LOAD}${skips}if(p<r.previousEnd)${start}=p}`;
    return `{let ${start}=p;${code}${trim}${use(start)}}`;
  }
}
