import { checkLesson, numbersIn } from "../testing/check-lesson.ts";
import { near } from "../testing/laboratory.ts";
import { lesson } from "./heuristics.ts";

const ALLOWED_GAP = 0.2;

checkLesson(lesson, (run) => {
  const cost = (id) => run(id).solution.objective;
  const bestFirst = (id) => run(id, { settings: { nodeOrder: "bestFirst" } });
  return {
    size: () => [run("plain").model.columnCount, run("plain").model.rowCount],
    relaxation: () => run("plain").relaxation.objective,
    noPlan: () => run("none").solution === undefined && Number.isFinite(run("none").bound),
    roundingWorks: () => run("rounding").incumbents[0].finder === "rounding" && run("rounding").nodes === 0,
    roundingIsPoor: () => cost("rounding") > cost("plain"),
    improves: () => cost("all") < cost("rounding"),
    isClose: (words) => cost("all") <= cost("plain") * (1 + numbersIn(words)[0] / 100),
    boundStays: () => near(run("all").bound, run("none").bound),
    optimum: () => cost("plain"),
    helps(choice) {
      const depth = run("oracle").nodes < run("plain").nodes;
      const best = bestFirst("oracle").nodes < bestFirst("plain").nodes;
      return (
        choice ===
        [
          ["Neither", "Best first's"],
          ["Depth first's", "Both"],
        ][+depth][+best]
      );
    },
    depthNodes: () => [run("plain").nodes, run("oracle").nodes],
    bestNodes: () => [...new Set([bestFirst("plain").nodes, bestFirst("oracle").nodes])],
    plainSolutions: () => [run("plain").incumbents.length, run("plain").incumbents[0].objective],
    onlyProof: () => run("oracle").branched.every(({ objective }) => objective < cost("plain")),
    allowedGap: () => 100 * ALLOWED_GAP,
    ratioGap: () => ALLOWED_GAP,
    gapAtRoot() {
      const { status, nodes } = run("all", { settings: { maxNodes: undefined, ratioGap: ALLOWED_GAP } });
      return status === "withinGap" && nodes === 0;
    },
  };
});
