// The code of rules works on these variables. No text of the grammar is in it but as a string literal.
//
//   s  the input      p  the offset      v  the value, once an expression has matched
//   n  its length     c  a code unit     peg$t  whether failures are being recorded, which turns the shortcuts off
//
// An expression that fails breaks out of the block that it was given, and whoever goes on from there puts `p` back.

import { ANY } from "@darn/combinators/internal";
import type { Block } from "../read/block.js";
import type { ReadFile } from "../read/files.js";
import { type Bound, type Code, type Expression, labelsReadIn, type Repeat, type Sequence } from "../run/grammar.js";
import { Facts } from "./facts.js";
import { LOAD, Terminals } from "./terminals.js";
import { quote } from "./text.js";

/** Writes the functions of the rules of one file, each with and without its value as that is asked for. */
export class RuleWriter {
  readonly terminals: Terminals = new Terminals();
  /** Statements that drop all that the functions remember. */
  forget = "";
  readonly #file: ReadFile;
  readonly #index: number;
  readonly #caches: boolean;
  readonly #facts: Facts;
  readonly #asked = new Map<string, readonly [rule: number, wanted: boolean]>();
  #count = 0;

  /** With `caches`, each rule runs once at an offset, as with Peggy's option. */
  constructor(file: ReadFile, index: number, caches: boolean) {
    this.#file = file;
    this.#index = index;
    this.#caches = caches;
    this.#facts = new Facts(file);
  }

  /** The name of a rule's function. That gives `peg$F`, or the value with the end in `peg$currPos`. */
  nameOf(rule: number, isRead: boolean): string {
    const { body } = this.#facts.rule(rule);
    const wanted = isRead || this.#facts.nesting.has(rule) || this.#isCached(rule) || "action" in body;
    const name = `peg$${wanted ? "r" : "u"}${rule}`;
    if (!this.#asked.has(name)) this.#asked.set(name, [rule, wanted]);
    return name;
  }

  /** All the functions that have been named, and those that they call. */
  functions(): string {
    let code = "";
    for (const [name, [rule, wanted]] of this.#asked) code += `${this.#function(name, rule, wanted)}\n`;
    return code;
  }

  #isCached(rule: number): boolean {
    return this.#caches && (this.#facts.acting.has(rule) || this.#facts.nesting.has(rule));
  }

  #function(name: string, rule: number, wanted: boolean): string {
    const { body, displayName } = this.#facts.rule(rule);
    this.#count = 0;
    let code = `d:{f:{${this.#code(body, wanted, "f")}${wanted ? "" : "v=0;"}peg$currPos=p;break d}v=peg$F}`;
    if (displayName !== undefined)
      code = `const t=peg$t;peg$t=false;${code}peg$t=t;if(t&&v===peg$F)${this.#fail("q", displayName)};`;
    const head = `function ${name}(p){const s=peg$s,n=s.length,q=p;let v,c;`;
    const [at, end, value, touches, tracked] = [..."aevxt"].map((letter) => `${name}${letter}`);
    if (this.#isCached(rule))
      return `${head}const k=peg$c[${rule}]??=new Map,m=k.get(p);if(m){peg$currPos=m[1];return m[0]}${code}k.set(q,[v,peg$currPos]);return v}`;
    if (!this.#facts.remembered.has(rule)) return `${head}${code}return v}`;
    // Alternatives come back to the latest match. Its value is given out again only if no code can have touched it since.
    const recall = `if(p===${at}&&(${value}===peg$F||${touches}===peg$x)&&(${tracked}||!peg$t)){peg$currPos=${end};return ${value}}`;
    const note = `${at}=v===peg$F||p>q?q:-1;${end}=p;${value}=v;${touches}=peg$x;${tracked}=peg$t;`;
    this.forget += `${at}=-1;${value}=0;`;
    return `var ${at}=-1,${end}=0,${value},${touches}=0,${tracked};${head}${recall}${code}${note}return v}`;
  }

  #fail(offset: string, expected: number): string {
    return `peg$.fail(${offset},${this.#index},${expected})`;
  }

  /** With `isViable`, the next character is known to be one that it can start with. */
  #code(expression: Expression, wanted: boolean, fail: string, isViable = false): string {
    const id = `_${this.#count++}`;
    switch (expression.type) {
      case "terminal": {
        const terminal = this.#facts.terminal(expression.index);
        const [holds, length] = this.terminals.match(terminal, this.#facts.startOf(expression).first);
        const isFixed = terminal.type === "literal" && !terminal.ignoreCase;
        const value = isFixed ? quote(terminal.text) : length === "1" ? "s[p]" : `s.slice(p,p+${length})`;
        return `if(!(${holds})){if(peg$t)${this.#fail("p", expression.index)};break ${fail}}${wanted ? `v=${value};` : ""}p+=${length};`;
      }
      case "rule":
        return this.#call(expression, wanted, fail, isViable);
      case "sequence":
        return this.#sequence(expression, wanted, fail, isViable);
      case "choice": {
        const tries = expression.items.map((item, index) => {
          const test = this.#viable(item, `${id}c`);
          const code = `{${id}_${index}:{${this.#code(item, wanted, `${id}_${index}`, true)}break ${id}}p=${id}p}`;
          return test ? `if(${test})${code}` : code;
        });
        return `${id}:{const ${id}p=p,${id}c=${LOAD};${tries.join("")}break ${fail}}`;
      }
      case "text":
        return `{const ${id}=p;${this.#code(expression.item, false, fail, isViable)}${wanted ? `v=s.slice(${id},p)` : ""}}`;
      case "optional":
        return `${id}:{const ${id}p=p;${id}f:{${this.#code(expression.item, wanted, `${id}f`)}break ${id}}p=${id}p;v=null}`;
      case "lookahead": {
        const look = `${id}:{${this.#code(expression.item, false, id)}${id}m=true}`;
        return `{const ${id}p=p,${id}t=peg$t;let ${id}m=false;peg$t=false;${look}peg$t=${id}t;p=${id}p;if(${expression.negated ? "" : "!"}${id}m)break ${fail};v=void 0}`;
      }
      case "predicate":
        return `${this.#run(expression.code, "p")}if(${expression.negated ? "" : "!"}v)break ${fail};v=void 0;`;
      case "repeat":
        return this.#repeat(expression, wanted, fail, id);
    }
  }

  /** A condition without which an expression is sure to fail, if there is one. */
  #viable(expression: Expression, char: string): string | undefined {
    const { first, mayBeEmpty } = this.#facts.startOf(expression);
    return mayBeEmpty || first === ANY ? undefined : `${this.terminals.test(first, char)}||peg$t`;
  }

  #call(expression: Expression & { type: "rule" }, wanted: boolean, fail: string, isViable: boolean): string {
    const { file, index } = expression;
    const ending = `if(v===peg$F)break ${fail};`;
    if (file !== undefined) return `v=peg$.match(${file},${index},s,p,peg$t);${ending}p=peg$.end;`;
    const { body, displayName } = this.#facts.rule(index);
    if (body.type === "terminal" && displayName === undefined) return this.#code(body, wanted, fail);
    const call = `v=${this.nameOf(index, wanted)}(p);${ending}p=peg$currPos;`;
    const { first, sure } = this.#facts.startOf(expression);
    if (body.type === "repeat" && body.min === 0 && first !== ANY)
      return `if(c=${LOAD},${this.terminals.test(first, "c")}||peg$t){${call}}${wanted ? "else v=[];" : ""}`;
    const test = isViable ? undefined : this.#viable(expression, "c");
    const guarded = test ? `if(!(${test}))break ${fail};${call}` : call;
    if (sure === 0n) return test ? `c=${LOAD};${guarded}` : call;
    return `if(c=${LOAD},${this.terminals.test(sure, "c")}&&!peg$t){${wanted ? "v=s[p];" : ""}p++}else{${guarded}}`;
  }

  /** Leaves the result in `v`. As in Peggy, code can move the position. */
  #run(code: Code, start: string): string {
    const { index, labels } = code;
    const touches = this.#facts.remembered.size > 0 && labels.length > 0 && this.#facts.effectsOf(code).touchesValues;
    const isShared = this.#file.effects.isShared(this.#file.blocks[index] as Block);
    const call = `${isShared ? `peg$f${index}` : `(peg$a[${index}]??=peg$make(${index}))`}(${labels.map((label) => `l${label}`)})`;
    const moves = this.#file.data.isFaithful ? "" : "p=peg$currPos;";
    return `${touches ? "peg$x++;" : ""}peg$savedPos=${start};peg$currPos=p;v=${call};${moves}`;
  }

  #sequence(expression: Sequence, wanted: boolean, fail: string, isViable: boolean): string {
    const { items, labels, picks, action } = expression;
    const id = `_${this.#count++}`;
    const read = labels.some((label) => label >= 0) ? labelsReadIn(expression) : [];
    const values: string[] = [];
    const steps = items.map((item, index) => {
      const label = labels[index] as number;
      const isYielded = wanted && !action && (picks.length === 0 || picks.includes(index));
      const name = read.includes(label) ? `l${label}` : isYielded ? `${id}_${index}` : undefined;
      if (isYielded) values.push(name as string);
      const code = this.#code(item, name !== undefined, fail, isViable && index === 0);
      return name ? `${code}const ${name}=v;` : code;
    });
    if (action) return `{const ${id}=p;${steps.join("")}${this.#run(action, id)}}`;
    return `{${steps.join("")}${wanted ? `v=${picks.length === 1 ? values : `[${values}]`}` : ""}}`;
  }

  #repeat({ item, delimiter, min, max }: Repeat, wanted: boolean, fail: string, id: string): string {
    const [count, back, list, least, most, x, y] = [..."ipalmxy"].map((letter) => id + letter);
    const bound = (name: string | undefined, value: Bound): string => {
      if (typeof value !== "object" || value === null) return `const ${name}=${value};`;
      return "label" in value ? `const ${name}=l${value.label};` : `${this.#run(value, "p")}const ${name}=v;`;
    };
    const bounds = (min === undefined || min === 0 ? "" : bound(least, min)) + (max === null ? "" : bound(most, max));
    const round = `${delimiter ? `if(${count}>0){${this.#code(delimiter, false, id)}}` : ""}${this.#code(item, wanted, id)}`;
    // The first items wait in variables, since an array that grows by `push` takes room for 17.
    const keep = `if(${count}===0)${x}=v;else if(${count}===1)${y}=v;else if(${count}===2)${list}=[${x},${y},v];else ${list}.push(v);`;
    const loop = `${id}:while(${max === null ? true : `!(${count}>=${most})`}){${round}${wanted ? keep : ""}${count}++;${back}=p}`;
    const enough = min === 0 ? "" : `if(${count}<${min === undefined ? most : least})break ${fail};`;
    return `{${bounds}let ${count}=0,${back}=p${wanted ? `,${list},${x},${y}` : ""};${loop}p=${back};${enough}${wanted ? `v=${count}===0?[]:${count}===1?[${x}]:${count}===2?[${x},${y}]:${list}` : ""}}`;
  }
}
