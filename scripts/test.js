/** `npm test`: installs what is missing, then runs the linter, the type check, the unit tests and the browser tests. */
import { ensureChromium } from "./setup/chromium.js";
import { prepareCheckout } from "./setup/dependencies.js";
import { npm } from "./setup/run.js";

prepareCheckout();
const chromiumPath = await ensureChromium();
for (const script of ["lint", "typecheck", "test:unit", "build:page"]) npm(["run", script]);
npm(["run", "test:e2e"], { CHROMIUM_PATH: chromiumPath });
