import { expect, test } from "vitest";
import { visit } from "./visit.js";

/** The focused element, and whether a ring is drawn on it or on its editor. */
const focused = ({ page }) =>
  page.evaluate(() => {
    const element = document.activeElement;
    const editor = element.closest(".editor");
    const isRinged = editor
      ? getComputedStyle(editor, "::after").boxShadow !== "none"
      : getComputedStyle(element).outlineStyle !== "none";
    return { name: element.id || element.ariaLabel || element.textContent, isRinged };
  });

test("Tab passes through both editors, with the focus always visible", async () => {
  const user = await visit();
  await user.choose("Your grammar");
  await user.page.reload();
  await user.settled();
  const stops = ["manual", "scheme", "mode-grammar", "sample", "grammar.js", "fix-all", "run", "stop", "input.txt"];
  for (const name of [...stops, "tab-diagnostics", "panel-diagnostics", "Fix: insert ,"]) {
    await user.press("Tab");
    await expect.poll(() => focused(user)).toEqual({ name, isRinged: true });
  }
});

test("arrow keys move through the tabs and the tree", async () => {
  const user = await visit();
  await user.write("[1 22]");
  await user.press("Tab", "ArrowLeft");
  expect(await user.panel.getAttribute("id")).toBe("panel-strategies");
  await user.press("Home", "ArrowRight", "Tab", "Tab", "ArrowDown");
  expect(await user.editor.locator(".spotlight").allTextContents()).toEqual(["["]);
  await user.press("End", "Enter");
  await user.page.keyboard.type(",3");
  expect(await user.text()).toBe("[1 ,3]");
});

test("keys find a mistake and apply its fix", async () => {
  const user = await visit();
  await user.write("[ture, 1, 2, flase]");
  await user.press("ControlOrMeta+Home", "F8");
  await user.shows(user.page.locator(".cm-tooltip-lint"), "ture");
  await user.press("ControlOrMeta+.");
  expect(await user.text()).toBe("[true, 1, 2, flase]");
});

test("colours follow the system, until the button chooses for good", async () => {
  const user = await visit({ colorScheme: "dark" });
  const isTextLight = (selector) =>
    user.page
      .locator(selector)
      .first()
      .evaluate((element) => Number(/\d+/.exec(getComputedStyle(element).color)) > 128);
  expect([await isTextLight(".cm-content"), await isTextLight("pre.darn")]).toEqual([true, true]);
  await user.click("Dark colours");
  await user.page.reload();
  expect([await isTextLight(".cm-content"), await isTextLight("pre.darn")]).toEqual([false, false]);
});

test("on a narrow screen nothing runs off the side", async () => {
  const user = await visit({ viewport: { width: 320, height: 740 } });
  const overflow = (element) => element.scrollWidth - element.clientWidth;
  const cutOff = (elements) =>
    elements
      .filter((one) => one.getBoundingClientRect().right > one.parentElement.getBoundingClientRect().right + 0.5)
      .map((one) => one.textContent);
  for (const mode of ["JSON", "Mini-language", "Your grammar"]) {
    await user.choose(mode);
    expect(
      await user.page.locator(".card > header > *, [role=tab], .masthead > *, .toolbar > *").evaluateAll(cutOff),
    ).toEqual([]);
    for (const tab of ["Strategies", "Value", "Error tree", "Diagnostics"]) {
      await user.open(tab);
      expect(await user.page.locator("html").evaluate(overflow)).toBe(0);
      expect(await user.panel.evaluate(overflow)).toBe(0);
    }
    expect(await user.panel.locator("pre.darn").first().evaluate(overflow)).toBe(0);
  }
});

test("the manual is a link away, and leads back", async () => {
  const user = await visit();
  for (const name of ["Manual", "Tutorial"]) await user.page.getByRole("link", { name, exact: true }).click();
  await user.shows(user.page.locator("h1"), "Tutorial");
  await user.page.getByRole("link", { name: "Playground", exact: true }).click();
  await user.shows(user.verdict, "4 errors");
});
