/** Finds a Chromium for the browser tests, and installs one if there is none. */
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { npm, run } from "./run.js";

/** The headless shell is Chromium without its windows, which cost a third of a test's time. */
const PROGRAM_NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome.exe",
];

/** The setting CHROMIUM_PATH first, then PATH, then Playwright's own download. */
export async function findChromium() {
  const setting = process.env.CHROMIUM_PATH;
  if (setting) {
    if (!existsSync(setting)) throw new Error(`CHROMIUM_PATH is ${setting}, but there is no such file.`);
    return setting;
  }
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const onPath = PROGRAM_NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  // Imported late: on a fresh clone this file is loaded before the packages are installed.
  const { chromium } = await import("@playwright/test");
  return [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

function isDebian() {
  return existsSync("/etc/os-release") && /^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"));
}

function aptGet(words) {
  const command = ["DEBIAN_FRONTEND=noninteractive", "apt-get", ...words];
  if (process.getuid?.() === 0) run("env", command);
  else run("sudo", ["env", ...command]);
}

export async function ensureChromium() {
  const present = await findChromium();
  if (present) return present;
  console.log("No Chromium found: installing one. Set CHROMIUM_PATH to use a browser of your own.");
  if (isDebian()) {
    aptGet(["update", "-qq"]);
    aptGet(["install", "-y", "-qq", "--no-install-recommends", "chromium-headless-shell", "fonts-liberation"]);
  } else {
    npm(["exec", "--", "playwright", "install", "chromium"]);
  }
  const installed = await findChromium();
  if (!installed) throw new Error("Chromium was installed but cannot be found. Set CHROMIUM_PATH to it.");
  return installed;
}
