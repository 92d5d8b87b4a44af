import type { Locator } from "playwright-core";
import { expect } from "vitest";
import { useChromium } from "../../../playground/test/browser/chromium.js";
import { build } from "./documents.js";

const openPage = useChromium();

/** Builds a document and opens it as a file. An error on the page, or a request for anything else, fails the test. */
export async function visit(text: string, flags = ["--editable"], options = {}) {
  const url = build(text, flags);
  const page = await openPage(options, (requested) => requested === url);
  await page.goto(url);
  return { page, lib: page.locator("#lib"), user: page.locator("#user") };
}

export async function write(cell: Locator, code: string) {
  await cell.getByRole("textbox").press("ControlOrMeta+a");
  await cell.page().keyboard.insertText(code);
}

export const click = (cell: Locator, name: string) => cell.getByRole("button", { name, exact: true }).click();
export const outputsOf = (cell: Locator) => expect.poll(() => cell.locator(".nb-outputs").innerText());
export const statusOf = (cell: Locator) => expect.poll(() => cell.getByRole("status").textContent());

export const codeOf = (cell: Locator) => expect.poll(() => cell.getByRole("textbox").textContent());
