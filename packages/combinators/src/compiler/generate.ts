import { ANY } from "../analysis/char-set.js";
import { viableAt } from "../analysis/first.js";
import { child, Empty, type Op, type OpOf, type Scope } from "../analysis/op.js";
import { isRunOfClass } from "../analysis/pattern.js";
import { cached } from "../graph/cached.js";
import type { Callback } from "../graph/node.js";
import { fastest, isConversion, readsSpan } from "./callbacks.js";
import { decimalAt } from "./decimal.js";
import { scanRegex, scanText } from "./terminals.js";
import { startsOfTrivia } from "./trivia.js";
import { ADVANCE, type Code, call, FAIL, LOAD, onFailure, SPEND, Unit } from "./unit.js";

/** Longer code becomes a function of its own: V8 optimises small functions sooner, and shared ops are not copied. */
const MAX_INLINED_CODE = 2500;

/** A longer run of characters costs fuel. */
const MAX_FREE_RUN = 256;

const FAIL_IF_FAILED = `if(p<0)${FAIL};`;

/**
 * The function that matches `root`. `remembers` says that a `.memo()` rule may run in the same parse. With `readsCopy`,
 * it prefers `Registers.codeUnits` to the string. Throws an `EvalError` where code generation is forbidden.
 */
export function generate(root: Op, remembers: boolean, readsCopy = false): unknown {
  const unit = new Unit();
  return unit.link(
    unit.define(unit, () => new Generator(unit, remembers).code(root)),
    readsCopy,
  );
}

/** Whether `op` does nothing but fail outside its first set: it looks no further, and runs no callback. */
function failsQuietly(op: Op): boolean {
  if (op.empty !== Empty.Never || op.recursive || op.first === ANY) return false;
  return op.kind === "choice" || op.children.length === 0 || failsQuietly(child(op));
}

class Generator {
  readonly #unit: Unit;
  readonly #codes = new Map<Op, Code>();
  readonly #skips = new Map<Scope, Code>();
  /** What goes before a call of a callback with `v`. */
  readonly #expose: Code;

  constructor(unit: Unit, remembers: boolean) {
    this.#unit = unit;
    this.#expose = remembers ? 'if(typeof v==="object")r.exposures++;' : "";
  }

  code(op: Op): Code {
    return cached(this.#codes, op, () => {
      const unit = this.#unit;
      const remembered = op.kind === "rule" && op.node.kind === "memo";
      const inline = op.recursive || remembered ? undefined : this.#match(op);
      if (inline !== undefined && inline.length <= MAX_INLINED_CODE) return inline;
      const descend = op.recursive ? "if(--d<0)r.giveUp();" : "";
      const name = unit.define(op, () => SPEND + descend + (inline ?? this.#match(op)));
      return (remembered ? `v=r.recall(${name},p,c,d);p=r.offset;c=r.char;` : call(name)) + FAIL_IF_FAILED;
    });
  }

  #match(op: Op): Code {
    const unit = this.#unit;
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
        return this.#choice(op);
      case "repeat": {
        // A long loop in a large function can leave V8 running that function half optimised for good.
        const list = call(unit.define(op, () => this.#repeat(op))) + FAIL_IF_FAILED;
        if (op.node.min > 0 || !failsQuietly(child(op))) return list;
        return `if${unit.test(child(op).first)}{${list}}${op.wanted ? "else v=[];" : ""}`;
      }
      case "optional":
        return `${start}:{${this.#attempt(`${inner()}break ${start}`)}${yields(op.node.fallback)}}`;
      case "lookahead":
        if (!op.node.negated) return `{let ${save(start)}${inner()}${restore(start)}}`;
        return `{let ${start}=false;${this.#attempt(`${inner()}${start}=true`)}if(${start})${FAIL};${yields(undefined)}}`;
      case "token":
        return inner() + this.#skip(op.scope);
      case "skipping":
        return this.#skip(child(op).scope) + inner() + this.#skip(op.scope);
      case "commit":
        return onFailure(inner(), "r.giveUp()");
      case "constant":
        return inner() + yields(op.node.value);
      case "matchedText":
        return op.wanted ? this.#spanned(op, (from) => `v=s.slice(${from},r.previousEnd);`) : inner();
      case "map":
        return op.wanted ? this.#map(op) : inner();
      case "filter":
        if (op.node.closesTag) return `${inner()}if(!${unit.constant(op.node.closesTag)}(v,r.state))${FAIL};`;
        return this.#apply(op, op.node.test, (result) => `if(!${result})${FAIL};`);
      case "validate":
        return this.#spanned(
          op,
          (from) => `${this.#expose}if(${unit.constant(op.node.check)}(v,r.span(${from}),s))r.giveUp();`,
        );
      case "update":
        return `${inner()}${this.#expose}r.state=${unit.constant(op.node.next)}(r.state,v);`;
      case "chain":
        return `${inner()}v=r.chain(${unit.constant(op)},v,p,c,d);p=r.offset;${FAIL_IF_FAILED}${LOAD}`;
      default:
        return child(op).kind === "rule" ? inner() : this.#match(child(op));
    }
  }

  #regex(op: OpOf<"regex">, valueFrom: (start: string) => string): Code {
    const start = this.#unit.name();
    const solid = op.node.blank ? "" : `if(p>${start})r.previousEnd=p;`;
    const value = op.wanted ? `v=${valueFrom(start)};` : "";
    // To read a long run again and again is backtracking too, and the machine can skip it.
    const spend = isRunOfClass(op.node.pattern) ? `if(p-${start}>${MAX_FREE_RUN})r.fuel-=p-${start};` : "";
    return `{let ${start}=p;${scanRegex(this.#unit, op, start)}${spend}${solid}${value}}${this.#skip(op.scope)}`;
  }

  /** A number is read straight from the input, with no string cut out for it. */
  #map(op: OpOf<"map">): Code {
    let item = child(op);
    while (item.kind === "label") item = child(item);
    const unit = this.#unit;
    const { apply } = op.node;
    if (item.kind === "regex" && isConversion(apply)) {
      return this.#regex(item, (from) => `${unit.constant(decimalAt)}(${unit.constant(apply)},s,u,${from},p)`);
    }
    return this.#apply(op, fastest(apply), (result) => `v=${result};`);
  }

  #seq({ node, wanted, children }: OpOf<"seq">): Code {
    const values: string[] = [];
    const steps = children.map((item, index) => {
      if (!wanted || !node.kept.includes(index)) return this.code(item);
      const name = this.#unit.name();
      values.push(name);
      return `${this.code(item)}let ${name}=v;`;
    });
    if (!wanted) return steps.join("");
    const { shape } = node;
    if (typeof shape === "string") return `{${steps.join("")}v=${shape === "tuple" ? `[${values}]` : values}}`;
    return `{${steps.join("")}v={${shape.map((key, index) => `[${this.#unit.constant(key)}]:${values[index]}`)}}}`;
  }

  /** An alternative needs a way back only if a later one can start with the same character. */
  #choice({ children }: Op): Code {
    const done = this.#unit.name();
    let code = "";
    let later = 0n;
    for (const item of children.toReversed()) {
      if (item.kind === "mistake") continue;
      const taken = `${this.code(item)}break ${done}`;
      code = this.#where(item, viableAt(item) & later ? this.#attempt(taken) : taken) + code;
      later |= viableAt(item);
    }
    return `${done}:{${code}${FAIL}}`;
  }

  /** The first three items wait in variables, since an array that grows by `push` takes room for 17 at once. */
  #repeat({ node: { min, max, trailing }, wanted, children }: OpOf<"repeat">): Code {
    const [item, separator] = children as [Op, Op?];
    const id = this.#unit.name();
    const [count, last, items, x, y, z, done] = [..."ilaxyzd"].map((letter) => id + letter);
    const full = max < Infinity ? `if(${count}===${max})break ${done};` : "";
    const trails = trailing && separator;

    let round = SPEND + this.code(item);
    if (wanted) {
      round += `if(${count}===0)${x}=v;else if(${count}===1)${y}=v;else if(${count}===2)${z}=v;`;
      round += `else if(${count}===3)${items}=[${x},${y},${z},v];else ${items}.push(v);`;
    }
    round += `${count}++;`;
    if (!full && item.empty !== Empty.Never) round += `if(p===${last})r.giveUp();${last}=p;`;
    round += (trails ? "" : full) + save(id) + (separator ? this.code(separator) : "");
    if (trails) round += `${full}if(p>${id}p)${save(id)}`;

    const loop = `${id}:for(;;){${onFailure(round, `break ${id}`)}}${min > 0 ? `if(${count}<${min})${FAIL};` : ""}`;
    const value = `v=${count}===0?[]:${count}===1?[${x}]:${count}===2?[${x},${y}]:${count}===3?[${x},${y},${z}]:${items}`;
    const variables = `${count}=0,${last}=${separator ? -1 : "p"},${[items, x, y, z]},${save(id)}`;
    return `{let ${variables}${done}:{${max === 0 ? "" : loop}${restore(id)}}${wanted ? value : ""}}`;
  }

  /** Moves past any trivia. */
  #skip(scope: Scope): Code {
    return cached(this.#skips, scope, () => this.#trivia(scope));
  }

  /** As in the machine, trivia sees only the first state, changes none, and ends with its last token. */
  #trivia(scope: Scope): Code {
    const unit = this.#unit;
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
      const alone = `r.previousEnd=p;r.state=r.firstState;${this.code(op)}${id}=r.previousEnd`;
      return this.#where(op, `let ${id}=p;${this.#attempt(alone)}if(${id}>p){p=${id};${LOAD}continue}`);
    };
    const name = unit.define(scope, () => `for(;;){${trivia.map(alternative).join("")}break}`);
    return `${loop}if${unit.test(others)}{${name}(r,s,p,c,d);p=r.offset;c=r.char}`;
  }

  #where(op: Op, code: Code): Code {
    return viableAt(op) === ANY ? `{${code}}` : `if${this.#unit.test(op.first)}{${code}}`;
  }

  /** Runs `code`, then goes back to where it began, unless it jumps out. */
  #attempt(code: Code): Code {
    const id = this.#unit.name();
    return `{let ${save(id)}${id}:{${onFailure(code, `break ${id}`)}}${restore(id)}}`;
  }

  #apply(op: Op, callback: Callback<unknown>, use: (result: string) => Code): Code {
    const name = this.#unit.constant(callback);
    if (readsSpan(callback)) return this.#spanned(op, (from) => this.#expose + use(`${name}(v,r.span(${from}))`));
    return this.code(child(op)) + this.#expose + use(`${name}(v)`);
  }

  /** Matches the child of `op`, then gives `use` the variable that holds the start of its span. */
  #spanned(op: Op, use: (start: string) => Code): Code {
    const start = this.#unit.name();
    const skips = op.leadingScopes.map((scope) => this.#skip(scope)).join("");
    const trim = skips && `{let p=${start},${LOAD}${skips}if(p<r.previousEnd)${start}=p}`;
    return `{let ${start}=p;${this.code(child(op))}${trim}${use(start)}}`;
  }
}

/** After `let`, it also declares the variables. */
const save = (id: string): Code => `${id}p=p,${id}c=c,${id}e=r.previousEnd,${id}s=r.state;`;
const restore = (id: string): Code => `p=${id}p;c=${id}c;r.previousEnd=${id}e;r.state=${id}s;`;
