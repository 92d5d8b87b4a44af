// Well-typed programs, from a seed. They end, since a function calls only earlier ones and every loop has a counter.
// They lean towards what a compiler gets wrong: calls that change what a waiting operand came from, arrays that are
// shared, jumps out of blocks that hold strings, and numbers at the limits.

const BASES = ["int", "float", "bool", "string"];
const TYPES = [...BASES, "string", "[int]", "[float]", "[bool]", "[string]", "[[int]]", "[[string]]"];

const INTS = ["0", "1", "2", "3", "7", "10", "255", "1000003", "4294967296"];
const FLOATS = ["0.5", "1.0", "0.1", "2.5", "3.14159", "1e21", "1e-7", "123456789.125", "0.000001", "5e-324"];
const STRINGS = [
  ...[
    "a",
    "b",
    "word",
    " ",
    "é",
    "日本",
    "\\u{1F600}",
    "\\ud83d",
    "\\ude00",
    "\\uffff",
    "\\0",
    '\\"\\\\\\n\\t',
    "%s%n",
  ],
  "long enough to have a buffer, with \\u{1F680} a pair or \\u{1F30D} two in it, and then some more",
];
const EXTREMES = {
  int: ["9007199254740991", "94906267", "0"],
  float: ["1.7976931348623157e308", "1e200", "0.0"],
  bool: ["true"],
  string: ['""'],
};

const isArray = (type) => type.startsWith("[");
const itemOf = (type) => type.slice(1, -1);

/** Numbers from 0 to below 1, by a linear congruence with its bits mixed. */
export function randomFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) >>> 0) / 2 ** 32;
  };
}

class Author {
  functions = [];
  scopes = [];
  loopDepth = 0;
  /** The result type of the function being written, "" if it has none, and undefined at the top level. */
  result;
  nameCount = 0;

  constructor(seed) {
    this.random = randomFrom(seed);
    // Some programs run to their end, and others soon fail.
    this.risk = this.pick([0, 0, 0, 0.01, 0.05]);
  }

  below = (count) => Math.floor(this.random() * count);
  pick = (choices) => choices[this.below(choices.length)];
  chance = (odds) => this.random() < odds;
  several = (least, most, make) => Array.from({ length: least + this.below(most - least + 1) }, make);
  name = () => `${this.pick(["v", "é", "entry", "frame", "変"])}${this.nameCount++}`;
  variables = (test) => this.scopes.flat().filter(test);

  literal(type, depth) {
    if (isArray(type)) {
      const most = this.chance(0.05) ? 20 : 3;
      return `[${this.several(1, most, () => this.expression(itemOf(type), most > 3 ? 0 : depth - 1)).join(", ")}]`;
    }
    if (this.chance(this.risk)) return this.pick(EXTREMES[type]);
    if (type === "string") return `"${this.pick(STRINGS)}"`;
    return this.pick(type === "int" ? INTS : type === "float" ? FLOATS : ["true", "false"]);
  }

  call({ name, parameters }, depth) {
    return `${name}(${parameters.map(({ type }) => this.expression(type, depth - 1)).join(", ")})`;
  }

  /** An item of a variable or of a new array, mostly at an index that it has. */
  item(type, depth) {
    const holder = this.expression(type, depth - 1);
    if (this.chance(this.risk)) return `${holder}[${this.expression("int", 0)} - 1]`;
    return /^[\p{L}\d]+$/u.test(holder) && this.chance(0.5) ? `${holder}[len(${holder}) - 1]` : `${holder}[0]`;
  }

  expression(type, depth) {
    const known = this.variables((variable) => variable.type === type);
    if (depth <= 0 || this.chance(0.15)) {
      return known.length > 0 && this.chance(0.7) ? this.pick(known).name : this.literal(type, depth);
    }
    const sub = (wanted = type) => this.expression(wanted, depth - 1);
    const callable = this.functions.filter(({ result }) => result === type);
    const ways = [() => this.literal(type, depth), ...this.operations(type, sub, depth)];
    if (callable.length > 0) ways.push(...Array(2).fill(() => this.call(this.pick(callable), depth)));
    if (TYPES.includes(`[${type}]`)) {
      ways.push(() => this.item(`[${type}]`, depth));
      ways.push(() => `pop(${this.chance(this.risk) ? sub(`[${type}]`) : this.longer(type, sub)})`);
    }
    return this.pick(ways)();
  }

  /** An array that a `pop` leaves with an item. */
  longer(type, sub) {
    return `with_${TYPES.indexOf(type)}(${sub(`[${type}]`)}, ${sub(type)})`;
  }

  operations(type, sub, depth) {
    const risky = (safe) => (this.chance(this.risk) ? sub() : safe);
    const operands = () => Array(2).fill(this.pick(TYPES));
    switch (type) {
      case "int":
        return [
          () => `(${sub()} ${this.pick(["+", "-"])} ${sub()})`,
          () => `(${risky(`${sub()} % 1000`)} * ${risky(`(${sub()} % 100000)`)})`,
          () => `(${sub()} ${this.pick(["/", "%"])} ${risky(this.pick(["3", "-7", `(${sub()} % 5 + 6)`]))})`,
          () => `(-${sub()})`,
          () => `len(${sub(this.pick(TYPES.filter((other) => other === "string" || isArray(other))))})`,
          () => `int(${sub("float")} ${this.chance(this.risk) ? "* 1e10" : "% 1e9"})`,
          () => `int(${this.chance(this.risk) ? sub("string") : `" " + string(${sub()})`})`,
        ];
      case "float":
        return [
          () => `(${sub()} ${this.pick(["+", "-"])} ${sub()})`,
          () => `(${sub()} * ${risky(`(${sub()} % 9.7)`)})`,
          () => `(${sub()} ${this.pick(["/", "%"])} ${risky(this.pick(["3.0", "-0.7", "1e9"]))})`,
          () => `(-${sub()})`,
          () => `sqrt(${risky(`${sub()} % 50.0 + 50.0`)})`,
          () => `float(${this.pick([sub("int"), `string(${sub()})`])})`,
        ];
      case "bool":
        return [
          () => `(${sub()} ${this.pick(["&&", "||"])} ${sub()})`,
          () => `(!${sub()})`,
          () =>
            `(${operands()
              .map(sub)
              .join(this.pick([" == ", " != "]))})`,
          () =>
            `(${Array(2)
              .fill(this.pick(["int", "float", "string"]))
              .map(sub)
              .join(this.pick([" < ", " <= ", " > ", " >= "]))})`,
        ];
      case "string":
        return [() => `(${sub()} + ${sub()})`, () => `string(${sub(this.pick(TYPES))})`, () => this.item(type, depth)];
      default:
        return [];
    }
  }

  block(depth, first = []) {
    this.scopes.push([]);
    const statements = this.several(1, 4, () => this.statement(depth - 1));
    this.scopes.pop();
    return `{\n${[...first, ...statements].join("\n")}\n}`;
  }

  definition(type = this.pick(TYPES)) {
    const [value, name] = [this.expression(type, 3), this.name()];
    this.scopes.at(-1).push({ name, type });
    return `let ${name} = ${value};`;
  }

  loop(depth) {
    const counter = this.name();
    const condition = `${counter} < ${1 + this.below(4)}${this.chance(0.2) ? ` && ${this.expression("bool", 2)}` : ""}`;
    this.loopDepth++;
    const body = this.block(depth, [`${counter} = ${counter} + 1;`]);
    this.loopDepth--;
    return `let ${counter} = 0;\nwhile ${condition} ${body}`;
  }

  conditional(depth) {
    const branches = this.several(1, 3, () => `if ${this.expression("bool", 2)} ${this.block(depth)}`);
    return [...branches, ...this.several(0, 1, () => this.block(depth))].join(" else ");
  }

  leaving = () => `return ${this.result ? this.expression(this.result, 3) : ""};`;

  statement(depth) {
    const variable = this.pick(this.variables(() => true));
    const array = this.pick(this.variables(({ type }) => isArray(type)));
    const sometimes = (jump) => `if ${this.expression("bool", 1)} { ${jump} }`;
    const print = () => `print ${this.expression(this.pick(TYPES), 3)};`;
    const ways = [
      print,
      print,
      () => this.definition(),
      variable && (() => `${variable.name} = ${this.expression(variable.type, 3)};`),
      variable && (() => `${variable.name} = ${this.literal(variable.type, 2)};`),
      array && (() => `${this.item(array.type, 2)} = ${this.expression(itemOf(array.type), 2)};`),
      array && (() => `push(${array.name}, ${this.expression(itemOf(array.type), 2)});`),
      array && (() => `if len(${array.name}) > 1 { pop(${array.name}); }`),
      this.functions.length > 0 && (() => `${this.call(this.pick(this.functions), 2)};`),
      this.loopDepth > 0 && (() => sometimes(this.pick(["break;", "continue;"]))),
      this.result !== undefined && (() => sometimes(this.leaving())),
      ...(depth > 0 ? [() => this.loop(depth), () => this.conditional(depth), () => this.block(depth)] : []),
    ];
    return this.pick(ways.filter(Boolean))();
  }

  function(name = this.name()) {
    const parameters = this.several(0, name === "main" ? 0 : 3, () => ({ name: this.name(), type: this.pick(TYPES) }));
    const result = this.chance(0.15) ? "" : this.pick(TYPES);
    this.result = result;
    this.scopes.push([...parameters]);
    const body = [...this.several(1, 3, () => this.statement(2)), result ? this.leaving() : ""];
    this.scopes.pop();
    this.result = undefined;
    this.functions.push({ name, parameters, result });
    const head = `fn ${name}(${parameters.map(({ name, type }) => `${name}: ${type}`).join(", ")})`;
    return `${head}${result && ` -> ${result}`} {\n${body.join("\n")}\n}`;
  }

  file(functionCount, statementCount) {
    this.scopes = [[]];
    const globals = ["string", "[string]", "[[string]]", "[[int]]", this.pick(TYPES)].map((type) =>
      this.definition(type),
    );
    const functions = Array.from({ length: functionCount }, () => this.function());
    // A call from above the variables may meet one that has no value yet.
    const early = this.chance(4 * this.risk) && this.functions.find(({ parameters }) => parameters.length === 0);
    const statements = Array.from({ length: statementCount }, () => this.statement(2));
    const shown = this.scopes[0].map(({ name }) => `print ${name};`);
    return [early ? `${early.name}();` : "", ...globals, ...functions, ...statements, ...shown].join("\n");
  }
}

const HELPERS = TYPES.flatMap((type, index) =>
  TYPES.indexOf(type) === index && TYPES.includes(`[${type}]`)
    ? `fn with_${index}(items: [${type}], item: ${type}) -> [${type}] { push(items, item); return items; }`
    : [],
);

/** The text of each file of a program, by its name. It starts at `main.mini`. */
export function generateProgram(seed) {
  const author = new Author(seed);
  const library = `${HELPERS.join("\n")}\n${author.file(2, 1)}`;
  const main = `import "library.mini";\n${author.file(4, 8)}\n${author.chance(0.5) ? author.function("main") : ""}`;
  return { "main.mini": main, "library.mini": library };
}
