import { createToken, EmbeddedActionsParser, type IOrAlt, Lexer, type TokenType } from "chevrotain";
import { type Block, type Expression, KEYWORDS, LEVELS, nodes, type Statement } from "./syntax.js";

// As in Chevrotain's guide to performance: embedded actions, one parser instance, cached alternatives, offsets only,
// and a token category for each level of operators.

const name = createToken({ name: "name", pattern: /[A-Za-z_]\w*/ });
const number = createToken({ name: "number", pattern: /\d+(?:\.\d+)?/ });
const string = createToken({ name: "string", pattern: /"(?:\w| )*"/ });
const prefix = createToken({ name: "prefix", pattern: Lexer.NA });
const levels = LEVELS.map((_, index) => createToken({ name: `level${index}`, pattern: Lexer.NA }));

function literal(pattern: string): TokenType {
  const categories = levels.filter((_, index) => LEVELS[index]?.includes(pattern));
  if (pattern === "-" || pattern === "!") categories.push(prefix);
  return createToken({ name: pattern, pattern, categories, ...(KEYWORDS.includes(pattern) && { longer_alt: name }) });
}

const literals = Object.fromEntries(
  [...KEYWORDS, ...LEVELS.flat(), ..."!=;,(){}[]"].map((text) => [text, literal(text)]),
);
const token = (text: string): TokenType => literals[text] as TokenType;
const [LET, IF, ELSE, WHILE] = KEYWORDS.map(token) as [TokenType, TokenType, TokenType, TokenType];
const [EQUALS, SEMICOLON, COMMA] = [token("="), token(";"), token(",")];
const [ROUND, SQUARE, CURLY] = [pair("(", ")"), pair("[", "]"), pair("{", "}")];

function pair(open: string, close: string): { open: TokenType; close: TokenType } {
  return { open: token(open), close: token(close) };
}

const vocabulary = [
  createToken({ name: "whitespace", pattern: /[ \t\n\r]+/, group: Lexer.SKIPPED }),
  createToken({ name: "comment", pattern: /\/\/.*/, group: Lexer.SKIPPED }),
  ...Object.values(literals),
  name,
  number,
  string,
  prefix,
  ...levels,
];

class ProgramParser extends EmbeddedActionsParser {
  #statements: IOrAlt<Statement>[] | undefined;
  #operands: IOrAlt<Expression>[] | undefined;
  #unaries: IOrAlt<Expression>[] | undefined;

  constructor() {
    super(vocabulary, { maxLookahead: 1 });
    this.performSelfAnalysis();
  }

  readonly statements: () => Block = this.RULE("statements", () => {
    const statements: Statement[] = [];
    this.MANY(() => statements.push(this.SUBRULE(this.statement)));
    return statements;
  });

  readonly block = this.RULE("block", () => {
    this.CONSUME(CURLY.open);
    const statements = this.SUBRULE(this.statements);
    this.CONSUME(CURLY.close);
    return statements;
  });

  readonly statement = this.RULE("statement", () => {
    this.#statements ??= [
      {
        ALT: () => {
          this.CONSUME(LET);
          const { image } = this.CONSUME(name);
          this.CONSUME(EQUALS);
          const value = this.SUBRULE(this.expression);
          this.CONSUME(SEMICOLON);
          return nodes.let(image, value);
        },
      },
      {
        ALT: () => {
          this.CONSUME(IF);
          const test = this.SUBRULE1(this.expression);
          const body = this.SUBRULE(this.block);
          return nodes.if(
            test,
            body,
            this.OPTION(() => this.CONSUME(ELSE) && this.SUBRULE1(this.block)),
          );
        },
      },
      { ALT: () => this.CONSUME(WHILE) && nodes.while(this.SUBRULE2(this.expression), this.SUBRULE2(this.block)) },
      {
        ALT: () => {
          const value = this.SUBRULE3(this.expression);
          this.CONSUME1(SEMICOLON);
          return value;
        },
      },
    ];
    return this.OR(this.#statements);
  });

  readonly operand = this.RULE("operand", () => {
    this.#operands ??= [
      { ALT: () => nodes.number(Number(this.CONSUME(number).image)) },
      { ALT: () => nodes.string(this.CONSUME(string).image.slice(1, -1)) },
      { ALT: () => nodes.name(this.CONSUME(name).image) },
      {
        ALT: () => {
          this.CONSUME(ROUND.open);
          const inner = this.SUBRULE(this.expression);
          this.CONSUME(ROUND.close);
          return inner;
        },
      },
    ];
    return this.OR(this.#operands);
  });

  readonly postfix = this.RULE("postfix", () => {
    let left = this.SUBRULE(this.operand);
    this.MANY(() => {
      left = this.OR([
        {
          ALT: () => {
            const args: Expression[] = [];
            this.CONSUME(ROUND.open);
            this.MANY_SEP({ SEP: COMMA, DEF: () => args.push(this.SUBRULE(this.expression)) });
            this.CONSUME(ROUND.close);
            return nodes.call(left, args);
          },
        },
        {
          ALT: () => {
            this.CONSUME(SQUARE.open);
            const index = this.SUBRULE1(this.expression);
            this.CONSUME(SQUARE.close);
            return nodes.index(left, index);
          },
        },
      ]);
    });
    return left;
  });

  readonly unary: () => Expression = this.RULE("unary", () => {
    this.#unaries ??= [
      { ALT: () => nodes.unary(this.CONSUME(prefix).image, this.SUBRULE(this.unary)) },
      { ALT: () => this.SUBRULE(this.postfix) },
    ];
    return this.OR(this.#unaries);
  });

  readonly expression: () => Expression = levels.reduce(
    (tighter, operator) => this.#level(tighter, operator),
    this.unary,
  );

  #level(tighter: () => Expression, operator: TokenType): () => Expression {
    return this.RULE(`${operator.name}Rule`, () => {
      let left = this.SUBRULE(tighter);
      this.MANY(() => {
        left = nodes.binary(left, this.CONSUME(operator).image, this.SUBRULE1(tighter));
      });
      return left;
    });
  }
}

const lexer = new Lexer(vocabulary, { positionTracking: "onlyOffset", ensureOptimizations: true });
const parser = new ProgramParser();

export function parse(text: string): unknown {
  parser.input = lexer.tokenize(text).tokens;
  return parser.statements();
}
