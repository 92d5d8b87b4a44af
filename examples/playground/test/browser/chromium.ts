import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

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

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export function launchChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const executablePath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
  if (!executablePath) {
    throw new Error(
      `The browser tests need Chromium, and none of ${NAMES.join(", ")} is on PATH. ` +
        "On Debian, install it with `apt-get install chromium`.",
    );
  }
  return chromium.launch({ executablePath, args: FLAGS });
}
