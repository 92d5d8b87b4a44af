// Playwright drives only its own build of Firefox. Puppeteer speaks WebDriver BiDi to any.
import { launch } from "puppeteer-core";
import { expect, onTestFinished } from "vitest";
import { findProgram } from "./programs.js";

/** Opens a page in a Firefox that lasts as long as the test. An error on the page fails the test. */
export async function openInFirefox(url: string) {
  const executablePath = findProgram(["firefox-esr", "firefox"], "firefox-esr");
  const browser = await launch({ browser: "firefox", executablePath, defaultViewport: { width: 1280, height: 800 } });
  const faults = [];
  onTestFinished(async () => {
    await browser.close();
    expect(faults).toEqual([]);
  });
  const page = await browser.newPage();
  page.on("pageerror", (error) => faults.push(error.message));
  await page.goto(url);
  return {
    page,
    textOf: (selector: string) => expect.poll(() => page.$eval(selector, (element) => element.textContent)),
    /** Types over all the text of the editor in `selector`. */
    async write(selector: string, text: string) {
      await page.click(`${selector} .cm-content`);
      const modifier = process.platform === "darwin" ? "Meta" : "Control";
      await page.keyboard.down(modifier);
      await page.keyboard.press("a");
      await page.keyboard.up(modifier);
      await page.keyboard.type(text);
    },
  };
}
