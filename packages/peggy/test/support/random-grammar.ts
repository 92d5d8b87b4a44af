/** A seeded writer of small Peggy grammars with every construct, and of texts that they are likely to match. */
export function randomGrammar(seed: number, keepsState: boolean): { source: string; texts: string[] } {
  let state = seed * 7919 + 1;
  const below = (bound: number) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return (state >>> 12) % bound;
  };
  const pick = <T>(items: readonly T[]): T => items[below(items.length)];
  type Part = { source: string; write: (depth: number) => string };
  const leaf = (source: string, ...texts: string[]): Part => ({ source, write: () => pick(texts) });
  const LEAVES = [
    leaf('"a"', "a"),
    leaf('"ab"', "ab"),
    leaf('"ok"i', "OK", "o\u212a", "ok"),
    leaf('"é"i', "É"),
    leaf('","', ","),
    leaf("[a-c]", "a", "c"),
    leaf("[^a,]i", "b", "é", " "),
    leaf("[\\p{L}😀]u", "ж", "😀", "a"),
    leaf("[+\\]-]", "+", "]"),
    leaf(".", "a", "\n"),
    leaf("word", "ab", "c"),
    leaf("keyword", "if ", "if"),
    leaf("string", '"a ,"', '""'),
    leaf("(_ keyword)", " if "),
    leaf("(word _)", "ab ", "a#b\n"),
    leaf('(_ "," _)', " , ", ","),
    leaf("[ ]+", " "),
  ];
  const rules: Part[] = [];
  const count = 2 + below(3);
  let labels = 0;

  function part(depth: number, rule: number, visible: readonly string[]): Part {
    if (depth === 0 || below(7) === 0) {
      const index = below(count);
      const write = (left: number) => (left > 0 ? rules[index].write(left - 1) : "");
      if (below(3) > 0) return pick(LEAVES);
      return index > rule
        ? { source: `r${index}`, write }
        : { source: `("(" _ r${index}? ")")`, write: (left) => `(${write(left)})` };
    }
    const inner = () => part(depth - 1, rule, visible);
    const [a, b] = [inner(), inner()];
    const times =
      (most: number, between: Part = leaf("", "")) =>
      (left: number) =>
        Array.from(
          { length: below(most + 1) },
          (_, index) => (index > 0 ? between.write(left) : "") + a.write(left),
        ).join("");
    const either = (left: number) => pick([a, b]).write(left);
    const both = (left: number) => a.write(left) + b.write(left);
    const [x, y] = [`x${labels++}`, `y${labels++}`];
    const within = part(depth - 1, rule, [...visible, x]);
    const withIt = (left: number) => a.write(left) + within.write(left);
    const seen = `[${[...visible, x]}]`;
    const noted = keepsState ? `log.push(text()); ` : "";
    const [source, write] = pick<[string, Part["write"]]>([
      [`${a.source} / ${b.source}`, either],
      [`${a.source} "!" / ${a.source} ${b.source} / ${a.source}`, both],
      [`${a.source} ${b.source}`, both],
      [`${a.source} _ ${b.source}`, (left) => `${a.write(left)} ${b.write(left)}`],
      [`${a.source} @${b.source}`, both],
      [`@${a.source} _ @${b.source}`, both],
      [`${x}:${a.source} ${y}:${within.source} { ${noted}return { seen: ${seen}, ${y}, at: range() }; }`, withIt],
      [`${x}:${a.source} { ${noted}if (Array.isArray(${x})) ${x}.push("more"); return ${x}; }`, a.write],
      [`${a.source} { ${noted}return [text(), offset(), location().end]; }`, a.write],
      [`${x}:${a.source} { if (text().length === 3) error("three"); return ${x}; }`, a.write],
      [`${x}:${a.source} &{ ${noted}return JSON.stringify(${seen}).length % 5 > 0; } ${within.source}`, withIt],
      [`!{ ${noted}return offset() === 2; } ${a.source}`, a.write],
      [`$${a.source}`, a.write],
      [`&${a.source} ${a.source}`, a.write],
      [`!${a.source} ${b.source}`, b.write],
      [`${a.source}?`, times(1)],
      [`${a.source}*`, times(3)],
      [`${a.source}+`, times(3)],
      [`${a.source}|1..2|`, times(2)],
      [`${a.source}|.., ${b.source}|`, times(3, b)],
      [`${x}:([12] { return Number(text()); }) ${a.source}|${x}|`, (left) => `2${a.write(left)}${a.write(left)}`],
      [`${a.source}|{ return 1; }..{ return 2; }, ","|`, times(2, leaf("", ","))],
    ]);
    return { source: `(${source})`, write };
  }

  for (let rule = 0; rule < count; rule++) rules.push(part(2, rule, []));
  const source = `${keepsState ? "{ const log = []; }" : ""}
    start = _ value:r0 _ { return ${keepsState ? "[value, log]" : "value"}; }
    ${rules.map(({ source }, index) => `r${index} ${below(4) === 0 ? `"rule ${index}"` : ""} = ${source}`).join("\n")}
    word = head:[a-c] tail:[a-c]* { return head + tail.join(""); }
    keyword = "if" ![a-z]
    string "string" = '"' @$[^"]* '"'
    _ = ([ \\n] / "#" [^\\n]*)*`;
  const texts = Array.from({ length: 5 }).flatMap(() => {
    const text = rules[0].write(2).slice(0, 60);
    const at = below(text.length + 1);
    return [text, text.slice(0, at) + pick(["", " ", "a", ",", "("]) + text.slice(at + below(2))];
  });
  return { source, texts };
}
