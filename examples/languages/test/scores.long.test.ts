import { readFileSync } from "node:fs";
import { compareRecovery } from "@darn/combinators/testing";
import { languages, samplesOf } from "@darn/languages";
import { describe, expect, test } from "vitest";

const page = readFileSync(new URL("../../../docs/recovery.md", import.meta.url), "utf8");
const percent = (rate) => `${(100 * rate).toFixed(1)}%`;

describe.each([
  ["Lua", "lua"],
  ["Python", "python"],
  ["Template", "template"],
])("typical mistakes in %s", (title, language) => {
  const [score] = compareRecovery(languages[language], {
    samples: samplesOf(`unseen/${language}`),
    damage: "typical",
    count: 600,
    strategies: [["declared", "repair", "skip"]],
    print: false,
  }).scores;

  test("give one diagnostic, the original, and hardly ever a wrong safe fix", () => {
    expect(score.exact).toBeGreaterThanOrEqual(0.97);
    expect(score.first).toBeGreaterThanOrEqual(0.8);
    expect(score.wrongSafe).toBeLessThanOrEqual(0.005);
  });

  test("docs/recovery.md has these scores", () => {
    const { exact, exactWithThree, first, offered, safe, wrongSafe } = score;
    const cells = [exact, exactWithThree, first, offered, safe, wrongSafe].map(percent);
    expect(page.split("\n").filter((line) => line.startsWith(`| ${title} |`))).toEqual([
      `| ${[title, ...cells].join(" | ")} |`,
    ]);
  });
});
