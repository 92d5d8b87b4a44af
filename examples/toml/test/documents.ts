import fc from "fast-check";

const any = (...texts) => fc.constantFrom(...texts);
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === "string" ? any(part) : part))).map((texts) => texts.join(""));
const several = (part, maxLength, separator = "", minLength = 0) =>
  fc.array(part, { minLength, maxLength }).map((texts) => texts.join(separator));
const padded = (min, max, length) => fc.integer({ min, max }).map((number) => String(number).padStart(length, "0"));
const digits = (chars) => several(several(any(...chars), 3, "", 1), 3, "_", 1);

const space = any("", " ", " ", "\t ");
const comment = any("", "", "# a [b] = 'c' é", "#");
const lineBreak = any("\n", "\n", "\r\n");
const gap = fc.oneof(space, joined(space, comment, lineBreak, space));

const plain = any(..."ab #=[]{},.\té😀");
const escaped = any(...String.raw`\b \t \n \f \r \" \\ \u00e9 \u0000 \U0001F600`.split(" "));
const basic = joined('"', several(fc.oneof(plain, escaped, any("'")), 6), '"');
const literal = joined("'", several(fc.oneof(plain, any('"', "\\", "\\n")), 6), "'");
const multiline = (quote, piece) =>
  joined(
    quote.repeat(3),
    several(fc.oneof(plain, piece, lineBreak, any(`${quote}a`, `${quote}${quote} `)), 8),
    any("", "", quote, quote + quote),
    quote.repeat(3),
  );

const sign = any("", "", "+", "-");
const whole = joined(sign, fc.oneof(any("0"), joined(any(..."19"), any("", "_0", "07_1"))));
const fraction = joined(".", digits("0159"));
const exponent = joined(any("e", "E"), sign, any("0", "07", "1_2"));
const day = joined(padded(1, 9999, 4), "-", padded(1, 12, 2), "-", padded(1, 28, 2));
const time = joined(padded(0, 23, 2), ":", padded(0, 59, 2), ":", padded(0, 59, 2), any("", ".5", ".012", ".999999"));
const zone = fc.oneof(any("", "Z", "z"), joined(any("+", "-"), padded(0, 23, 2), ":", padded(0, 59, 2)));

const scalar = fc.oneof(
  basic,
  literal,
  // With a letter after each joined line, since smol-toml drops a quote that stands between one and the closer.
  multiline('"', fc.oneof(escaped, any("\\\n  \n a", "\\ \t\r\nb"))),
  multiline("'", any("\\", '"""')),
  whole,
  fc.oneof(joined("0x", digits("09aF")), joined("0o", digits("07")), joined("0b", digits("01"))),
  joined(whole, fc.oneof(fraction, exponent, joined(fraction, exponent))),
  joined(sign, any("inf", "nan")),
  any("true", "false"),
  fc.oneof(day, time, joined(day, any("T", "t", " "), time, zone)),
);

/** Few names, so that tables are often extended, and sometimes clash. */
const name = fc.oneof(
  any("a", "b", "c", "'a'", '"b"'),
  any("1", "-", "true", "__proto__", "toString", "d_e"),
  basic,
  literal,
);
const key = several(joined(space, name, space), 3, ".", 1);

const { pair } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, { arbitrary: scalar, weight: 4 }, tie("array"), tie("table")),
  array: joined("[", several(joined(gap, tie("value"), gap, ","), 3), gap, fc.oneof(any(""), scalar), gap, "]"),
  table: joined("{", several(tie("pair"), 3, ","), space, "}"),
  pair: joined(key, "=", space, tie("value")),
}));

const line = fc.oneof({ arbitrary: pair, weight: 3 }, joined(space, "[", key, "]"), joined("[[", key, "]]"), space);

/** TOML 1.0 in every spelling. All that can be wrong with one is a key that is defined twice. */
export const documents = joined(several(joined(line, space, comment, lineBreak), 8), fc.oneof(any(""), line));
