/** `npm start`: installs what is missing, builds the page and serves it. Arguments go to `vite preview`. */
import { prepareCheckout } from "./setup/dependencies.js";
import { npm } from "./setup/run.js";

prepareCheckout();
npm(["run", "build:page"]);
npm(["exec", "--", "vite", "preview", ...process.argv.slice(2)]);
