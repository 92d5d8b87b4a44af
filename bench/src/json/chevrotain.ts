import { createToken, EmbeddedActionsParser, type IOrAlt, Lexer, type TokenType } from "chevrotain";
import { NUMBER, STRING, unquote, WHITESPACE } from "./tokens.js";

// As in Chevrotain's guide to performance: embedded actions, one parser instance, cached alternatives, offsets only.

const literal = (pattern: string): TokenType => createToken({ name: pattern, pattern });

const tokens = {
  whitespace: createToken({ name: "whitespace", pattern: WHITESPACE, group: Lexer.SKIPPED }),
  string: createToken({ name: "string", pattern: STRING }),
  number: createToken({ name: "number", pattern: NUMBER }),
  comma: literal(","),
  colon: literal(":"),
  openBrace: literal("{"),
  closeBrace: literal("}"),
  openBracket: literal("["),
  closeBracket: literal("]"),
  true: literal("true"),
  false: literal("false"),
  null: literal("null"),
};

class JsonParser extends EmbeddedActionsParser {
  #values: IOrAlt<unknown>[] | undefined;

  constructor(recoveryEnabled: boolean) {
    super(Object.values(tokens), { recoveryEnabled });
    this.performSelfAnalysis();
  }

  readonly value: () => unknown = this.RULE("value", () => {
    this.#values ??= [
      { ALT: () => unquote(this.CONSUME(tokens.string).image) },
      { ALT: () => Number(this.CONSUME(tokens.number).image) },
      { ALT: () => this.SUBRULE(this.object) },
      { ALT: () => this.SUBRULE(this.array) },
      { ALT: () => this.CONSUME(tokens.true) && true },
      { ALT: () => this.CONSUME(tokens.false) && false },
      { ALT: () => this.CONSUME(tokens.null) && null },
    ];
    return this.OR(this.#values);
  });

  readonly object = this.RULE("object", () => {
    const members: Record<string, unknown> = {};
    this.CONSUME(tokens.openBrace);
    this.MANY_SEP({
      SEP: tokens.comma,
      DEF: () => {
        const key = unquote(this.CONSUME(tokens.string).image);
        this.CONSUME(tokens.colon);
        members[key] = this.SUBRULE(this.value);
      },
    });
    this.CONSUME(tokens.closeBrace);
    return members;
  });

  readonly array = this.RULE("array", () => {
    const items: unknown[] = [];
    this.CONSUME(tokens.openBracket);
    this.MANY_SEP({ SEP: tokens.comma, DEF: () => items.push(this.SUBRULE(this.value)) });
    this.CONSUME(tokens.closeBracket);
    return items;
  });
}

const lexer = new Lexer(Object.values(tokens), { positionTracking: "onlyOffset", ensureOptimizations: true });
const strict = new JsonParser(false);
let lenient: JsonParser | undefined;

function run(parser: JsonParser, text: string): { value: unknown; errors: number } {
  const lexed = lexer.tokenize(text);
  parser.input = lexed.tokens;
  const value = parser.value();
  return { value, errors: lexed.errors.length + parser.errors.length };
}

export const parse = (text: string): unknown => run(strict, text).value;

export function recover(text: string): { value: unknown; errors: number } {
  lenient ??= new JsonParser(true);
  return run(lenient, text);
}
