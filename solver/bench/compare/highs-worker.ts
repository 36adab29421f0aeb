/** The npm package `highs` in a browser worker. */
import loadHighs from "highs";
import { runHighs } from "./highs-as-cbc.ts";
import { serveJob } from "./worker-job.ts";

serveJob(async (words, files) => runHighs(await loadHighs(), words, files, () => performance.now() / 1000));
