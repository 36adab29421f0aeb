/**
 * Local branching (Fischetti and Lodi, 2003): a search among the points that differ from the incumbent in a few
 * binaries. It moves on with each new incumbent, and halves the radius where a search stays unfinished.
 */
import type { Task } from "../../model/task.ts";
import { SEARCH_EFFORT, type Heuristic } from "../heuristic.ts";
import { Neighbourhood } from "./neighbourhood.ts";

const NAME = "local branching";
const RADIUS = 10;
const SMALLEST_RADIUS = 2;

export const localBranching: Heuristic = {
  name: NAME,
  option: "localTreeSearch",
  moments: ["afterCuts"],
  solutionsNeeded: 1,
  effort: SEARCH_EFFORT,
  prepare(bench) {
    let centre: Float64Array | undefined;
    let radius = RADIUS;
    return {
      isWanted: () => centre !== bench.incumbent || radius >= SMALLEST_RADIUS,
      *run({ deadline }): Task<void> {
        if (centre !== bench.incumbent) [centre, radius] = [bench.incumbent, RADIUS];
        const neighbourhood = new Neighbourhood(bench);
        neighbourhood.limitFlips(centre, radius);
        const outcome = neighbourhood.rows.length > 0 && (yield* neighbourhood.search({ finder: NAME, deadline }));
        radius = outcome && outcome.status === "limit" ? Math.floor(radius / 2) : 0;
      },
    };
  },
};
