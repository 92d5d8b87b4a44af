import { ANY } from "../analysis/char-set.js";
import { child, Empty, type Op, type OpOf, type Scope } from "../analysis/op.js";
import { isRunOfClass } from "../analysis/pattern.js";
import type { Program } from "../analysis/program.js";
import { cached } from "../graph/cached.js";
import type { Callback } from "../graph/node.js";
import { fasterEqual, isConversion } from "./callbacks.js";
import { choiceCode } from "./choices.js";
import type { Coder } from "./coder.js";
import { decimalAt } from "./decimal.js";
import { fusedCode } from "./fusion.js";
import { evaluate, readsSpan } from "./host.js";
import { listCode } from "./lists.js";
import { recall } from "./recall.js";
import { type Matcher, scan } from "./registers.js";
import { scanRegex, scanText } from "./terminals.js";
import { type Traits, traitsOf } from "./traits.js";
import { triviaCode } from "./trivia.js";
import { type Code, call, FAIL, LOAD, onFailure, SPEND, Unit } from "./unit.js";
import { wayBack } from "./ways-back.js";

/** Longer code becomes a function of its own: V8 optimises small functions sooner, and shared ops are not copied. */
const MAX_INLINED_CODE = 2500;

/** A longer run of characters costs fuel. */
const MAX_FREE_RUN = 256;

const FAIL_IF_FAILED = `if(p<0)${FAIL};`;

/** The code of some ops, before it is evaluated. */
export interface Written {
  /** What `Unit.source` gives. It returns a function for each root, and then one for each of `lists`. */
  readonly source: string;
  readonly constants: readonly unknown[];
  /** The lists that note stretches. */
  readonly lists: readonly Op[];
}

/** Writes the code of `roots`, which belong to `program`. Without `leaps`, it notes nothing for the machine. */
export function write(roots: readonly Op[], program: Program, leaps: boolean): Written {
  const unit = new Unit();
  const generator = new Generator(unit, traitsOf(program, leaps));
  const entries = roots.map((root) => unit.define({}, () => generator.code(root)));
  const source = unit.source([...entries, ...generator.lists.values()]);
  return { source, constants: unit.constants, lists: [...generator.lists.keys()] };
}

export interface Generated {
  readonly matcher: Matcher;
  /** The functions of the lists that note stretches. */
  readonly lists: ReadonlyMap<Op, Matcher>;
}

/**
 * The function that matches `root`, which belongs to `program`. With `readsCopy`, it prefers `Registers.codeUnits` to
 * the string. Gives nothing where code generation is forbidden.
 */
export function generate(root: Op, program: Program, readsCopy = false): Generated | undefined {
  const { source, constants, lists } = write([root], program, true);
  const [matcher, ...others] = (evaluate(source, readsCopy)?.(constants) ?? []) as Matcher[];
  return matcher && { matcher, lists: new Map(lists.map((op, index) => [op, others[index] as Matcher])) };
}

/** Whether `op` does nothing but fail outside its first set: it looks no further, and runs no callback. */
function failsQuietly(op: Op): boolean {
  if (op.empty !== Empty.Never || op.recursive || op.first === ANY) return false;
  return op.kind === "choice" || op.children.length === 0 || failsQuietly(child(op));
}

class Generator implements Coder {
  /** The names of the functions of those that note stretches. */
  readonly lists = new Map<Op, string>();
  readonly unit: Unit;
  readonly traits: Traits;
  readonly #codes = new Map<Op, Code>();
  readonly #skips = new Map<Scope, Code>();
  /** What goes before a call of a callback with `v`. */
  readonly #expose: Code;

  constructor(unit: Unit, traits: Traits) {
    this.unit = unit;
    this.traits = traits;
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
      return (
        (remembered ? `v=${unit.constant(recall)}(r,s,${name},p,c,d);p=r.offset;c=r.char;` : call(name)) +
        FAIL_IF_FAILED
      );
    });
  }

  inline(op: Op, code: Code = this.#match(op)): Op {
    this.#codes.set(op, code);
    return op;
  }

  #match(op: Op): Code {
    const unit = this.unit;
    const start = unit.name();
    const yields = (value: unknown): Code => (op.wanted ? `v=${unit.constant(value)};` : "");
    const inner = (): Code => this.code(child(op));
    switch (op.kind) {
      case "text": {
        const solid = op.node.text ? "r.previousEnd=p;" : "";
        return scanText(unit, op) + solid + yields(op.node.text) + this.#skip(op.scope);
      }
      case "regex":
        return this.#regex(op, (from) => `s.slice(${from},p)`);
      case "end":
        return `if(p<n)${FAIL};${yields(undefined)}`;
      case "custom":
        return `v=${unit.constant(scan)}(r,${unit.constant(op.node)},p);p=r.offset;${FAIL_IF_FAILED}${LOAD}${this.#skip(op.scope)}`;
      case "mistake":
        return `${FAIL};`;
      case "seq":
        return this.#seq(op);
      case "choice":
        return choiceCode(this, op);
      case "repeat": {
        // A long loop in a large function can leave V8 running that function half optimised for good.
        const name = unit.define(op, () => listCode(this, op));
        if (this.traits.notesStretches(op)) this.lists.set(op, name);
        const list = call(name) + FAIL_IF_FAILED;
        if (op.node.min > 0 || !failsQuietly(child(op))) return list;
        return `if${unit.test(child(op).first)}{${list}}${op.wanted ? "else v=[];" : ""}`;
      }
      case "optional":
        return `${start}:{${this.attempt(child(op), `${inner()}break ${start}`)}${yields(op.node.fallback)}}`;
      case "lookahead": {
        const { save, rewind } = wayBack(start, op, this.traits);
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
        return op.wanted ? this.spanned(op, inner(), (from) => `v=s.slice(${from},r.previousEnd);`) : inner();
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
        return this.spanned(op, this.#shown(op), raise);
      }
      case "context":
        if (!op.validates) return inner();
        return this.spanned(
          op,
          inner(),
          (from) => `if(r.findings&&r.findings.start>=${from})r.raise(${unit.constant(op.node.name)},${from});`,
        );
      case "update":
        return `${this.#shown(op)}r.state=${unit.constant(op.node.next)}(r.state,v);`;
      case "chain": {
        // With no machine behind the code, the build makes a function of the op.
        const run = this.traits.leaps ? `r.chain(${unit.constant(op)},v,p,c,d)` : `${unit.constant(op)}(r,v,p,d)`;
        return `${this.#shown(op)}v=${run};p=r.offset;${FAIL_IF_FAILED}${LOAD}`;
      }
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
    return (purpose && fusedCode(this, op, item, purpose)) ?? this.#apply(op, apply, (result) => `v=${result};`);
  }

  #seq(op: OpOf<"seq">): Code {
    const [code, values] = this.items(op);
    if (!op.wanted) return code;
    const { shape } = op.node;
    if (typeof shape === "string") return `{${code}v=${shape === "tuple" ? `[${values}]` : values}}`;
    return `{${code}v={${shape.map((key, index) => `${this.unit.key(key)}:${values[index]}`)}}}`;
  }

  items({ node, wanted, children }: OpOf<"seq">): [Code, string[]] {
    const values: string[] = [];
    const steps = children.map((item, index) => {
      if (!wanted || !node.kept.includes(index)) return this.code(item);
      const name = this.unit.name();
      values.push(name);
      return `${this.code(item)}let ${name}=v;`;
    });
    return [steps.join(""), values];
  }

  /** Moves past any trivia. */
  #skip(scope: Scope): Code {
    return cached(this.#skips, scope, () => triviaCode(this, scope));
  }

  attempt(op: Op, code: Code, how: "restore" | "rewind" = "restore"): Code {
    const id = this.unit.name();
    const back = wayBack(id, op, this.traits);
    return `{let ${back.save}${id}:{${onFailure(code, `break ${id}`)}}${back[how]}}`;
  }

  #apply(op: Op, callback: Callback<unknown>, use: (result: string) => Code): Code {
    const faster = fasterEqual(callback);
    const name = this.unit.constant(faster ?? callback);
    if (!faster && readsSpan(callback))
      return this.spanned(op, this.#shown(op), (from) => use(`${name}(v,r.span(${from}))`));
    return this.#shown(op) + use(`${name}(v)`);
  }

  /** Matches the child of `op`, whose value a callback is about to see. */
  #shown(op: Op): Code {
    const item = child(op);
    // The machine builds such a value at once, and gives its findings their contexts in another way.
    const code = op.kind === "map" || op.kind === "validate" ? this.code(item) : this.withoutFindings(item);
    return this.spending(item, code) + this.#expose;
  }

  spending(op: Op, code: Code): Code {
    const start = this.unit.name();
    return this.traits.holdsStretches(op)
      ? `{let ${start}=p;${code}if(${start}<=r.latestStretch)r.spend(${start},p)}`
      : code;
  }

  withoutFindings(op: Op): Code {
    const id = this.unit.name();
    return op.validates ? `{let ${id}=r.findings;${this.code(op)}if(r.findings!==${id})r.giveUp()}` : this.code(op);
  }

  spanned(op: Op, code: Code, use: (start: string) => Code): Code {
    const start = this.unit.name();
    const skips = op.leadingScopes.map((scope) => this.#skip(scope)).join("");
    const trim = skips && `{let p=${start},${LOAD}${skips}if(p<r.previousEnd)${start}=p}`;
    return `{let ${start}=p;${code}${trim}${use(start)}}`;
  }
}
