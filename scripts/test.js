/** `npm test`: installs what is missing, then runs the linter, the type check, the unit tests and the browser tests. */
import { ensureChromium } from "./setup/chromium.js";
import { prepareCheckout } from "./setup/dependencies.js";
import { npm, npmScriptAside } from "./setup/run.js";

/** The lanes run side by side, and take about equally long. */
const LANES = [
  ["lint", "typecheck"],
  ["test:unit", "build:page"],
];

async function passes(lane) {
  for (const script of lane) if (!(await npmScriptAside(script))) return false;
  return true;
}

prepareCheckout();
const chromiumPath = await ensureChromium();
console.log(`Running ${LANES.flat().join(", ")}…`);
if ((await Promise.all(LANES.map(passes))).includes(false)) process.exit(1);
npm(["run", "test:e2e"], { CHROMIUM_PATH: chromiumPath });
