import { expect, test } from "vitest";
import { CELLS, SAMPLE } from "./documents.js";
import { click, outputsOf, visit, write } from "./visit.js";

test("paper has the reader's code and no buttons, and says which outputs are outdated", async () => {
  const { page, lib, user } = await visit(CELLS);
  const printed = async () => {
    expect((await page.pdf()).subarray(0, 4).toString()).toBe("%PDF");
    await page.emulateMedia({ media: "print" });
    const text = await user.innerText();
    await page.emulateMedia({ media: null });
    return text;
  };
  await write(lib, "fn answer() -> int { return 7; }");
  expect(await printed()).toMatch(/Outdated.*42/s);
  await write(user, "print 5;");
  await click(user, "Run");
  await outputsOf(user).toBe("5");
  expect(await printed()).toMatch(/^user\s+print 5;\s+5\s*$/);
  await user.getByRole("textbox").press("ControlOrMeta+z");
  expect(await printed()).toMatch(/answer\(\);\s+Outdated.*5\s*$/s);
});

test("a table of ten columns fits the paper, and the text keeps its size", async () => {
  const row = `|${" internationalisation |".repeat(10)}\n`;
  const { page } = await visit(`Text\n\n${row}|${"--|".repeat(10)}\n${row}`, [], {
    viewport: { width: 640, height: 900 },
  });
  await page.emulateMedia({ media: "print" });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(640);
  expect(await page.locator("p").evaluate((text) => Number.parseFloat(getComputedStyle(text).fontSize))).toBeCloseTo(
    (11 * 4) / 3,
  );
});

test("a transparent image has a light backing in the dark", async () => {
  const image = `![a](data:image/svg+xml;base64,${btoa('<svg xmlns="http://www.w3.org/2000/svg"/>')})`;
  const { page } = await visit(image, [], { colorScheme: "dark" });
  expect(await page.locator("img").evaluate((img) => getComputedStyle(img).backgroundColor)).toBe("rgb(244, 242, 236)");
});

test.each([[[]], [["--editable"]]])(
  "the sample with %j fits a phone, and is dark there but light on paper",
  async (flags) => {
    const { page } = await visit(SAMPLE, flags, { viewport: { width: 360, height: 700 }, colorScheme: "dark" });
    const background = () => page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    const pictures = page.locator("pre.darn").filter({ visible: true });
    expect(await pictures.evaluateAll((all) => all.map((one) => one.scrollWidth - one.clientWidth))).toEqual([0, 0]);
    expect(await background()).toBe("rgb(21, 23, 28)");
    await page.emulateMedia({ media: "print" });
    expect(await background()).toBe("rgb(255, 255, 255)");
  },
);
