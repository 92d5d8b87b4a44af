import { fileURLToPath } from "node:url";
import { type PreviewServer, preview } from "vite";
import { afterAll, beforeAll, expect } from "vitest";
import { useChromium } from "./chromium.js";

const ROOT = new URL("../../", import.meta.url);

export const FILE_URL = new URL("dist/index.html", ROOT).href;

const openPage = useChromium();
let server: PreviewServer;

beforeAll(async () => {
  server = await preview({
    configFile: false,
    root: fileURLToPath(ROOT),
    base: "/any/folder/",
    appType: "mpa",
    preview: { host: "127.0.0.1", port: 0 },
  });
});

afterAll(() => server?.close());

/** Opens the built page afresh. An error on the page, or a request outside its folder, fails the test. */
export async function visit({ url = server.resolvedUrls.local[0], before = undefined, ...options } = {}) {
  const isOwn = (requested) => requested.startsWith(new URL(".", url).href);
  const page = await openPage({ viewport: { width: 1280, height: 800 }, ...options }, isOwn);
  if (before) await page.addInitScript(before);
  await page.goto(url);
  const visitor = new Visitor(page);
  await visitor.settled();
  return visitor;
}

class Visitor {
  constructor(page) {
    this.page = page;
    this.editor = page.getByRole("region", { name: "Text" }).getByRole("textbox");
    this.grammar = page.getByRole("textbox", { name: "grammar.js" });
    this.panel = page.getByRole("tabpanel");
    this.verdict = page.locator("#verdict");
  }

  settled() {
    return this.page.locator('#panels[aria-busy="false"]').waitFor({ timeout: 90_000 });
  }

  /** The same page in another tab, which shares this one's storage. */
  async secondTab() {
    const page = await this.page.context().newPage();
    await page.goto(this.page.url());
    const visitor = new Visitor(page);
    await visitor.settled();
    return visitor;
  }

  async reload() {
    await this.page.reload();
    await this.settled();
  }

  async choose(mode, sample) {
    await this.page.getByRole("radio", { name: mode }).check();
    if (sample) await this.page.getByRole("combobox", { name: "Sample" }).selectOption(sample);
    await this.settled();
  }

  /** Replaces an editor's text as a paste does, which keeps CRLF and takes any size. */
  async paste(text, editor = this.editor) {
    await editor.press("ControlOrMeta+a");
    await editor.evaluate((target, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", pasted);
      target.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    }, text);
  }

  async write(text, editor = this.editor) {
    await this.paste(text, editor);
    await this.settled();
  }

  async text(editor = this.editor) {
    return (await editor.locator(".cm-line").allTextContents()).join("\n");
  }

  open(tab) {
    return this.page.getByRole("tab", { name: tab }).click();
  }

  click(name) {
    return this.page
      .getByRole("button", { name, exact: typeof name === "string" })
      .first()
      .click();
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  shows(locator, text) {
    return expect.poll(() => locator.textContent()).toMatch(text);
  }

  hasWorkers(count) {
    return expect.poll(() => this.page.workers().length).toBe(count);
  }
}
