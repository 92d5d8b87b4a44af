import { type Browser, chromium } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { findProgram } from "./programs.js";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"];

// Without these, Chromium calls home as it starts.
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** Runs Chromium for a file's tests, and gives what opens a page. An error on it, or a request that `isOwn` refuses, fails the test. */
export function useChromium() {
  let browser: Browser;
  const faults = [];
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findProgram(NAMES, "chromium"), args: FLAGS });
  });
  afterEach(async () => {
    for (const context of browser?.contexts() ?? []) await context.close();
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(() => browser?.close());
  return async (options, isOwn: (url: string) => boolean) => {
    const context = await browser.newContext(options);
    context.on("weberror", (error) => faults.push(error.error().message));
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("request", (request) => {
      if (!isOwn(request.url()) && !/^(blob|data):/.test(request.url())) faults.push(`requested ${request.url()}`);
    });
    return context.newPage();
  };
}
