import { checkLesson } from "../testing/check-lesson.ts";
import { fits, near, rowOf } from "../testing/laboratory.ts";
import { lesson } from "./big-m.ts";

checkLesson(lesson, (run) => {
  const bigM = (id) => () => -rowOf(run(id).model, "link")[1];
  const relaxed = (id) => run(id).relaxation.values;
  const preprocessed = () => run("loose", { settings: { preprocess: "on" } });
  return {
    data: () => [-run("loose").model.cost[1], run("loose").model.cost[0], run("loose").model.rowUpper[1]],
    looseM: bigM("loose"),
    tightM: bigM("tight"),
    smallM: bigM("tooSmall"),
    hugeM: bigM("huge"),
    share: () => relaxed("loose")[1],
    rentPaid() {
      const [[make, rent], price] = [relaxed("loose"), -run("loose").model.cost[1]];
      return [make, rent * price, price];
    },
    looseValues: () => [run("loose").relaxation.objective, run("loose").solution.objective],
    looseBranches: () => run("loose").branched.length === 1,
    // With M equal to the demand the region is a triangle, and each corner is a solution of the original model.
    isHull: () =>
      bigM("tight")() === run("tight").model.rowUpper[1] &&
      [
        [0, 0],
        [0, 1],
        [bigM("tight")(), 1],
      ].every((corner) => fits(run("loose").model, corner)),
    tightIsExact: () => near(run("tight").relaxation.objective, run("loose").solution.objective),
    small: (choice) =>
      choice.includes("worse") &&
      run("tooSmall").status === "optimal" &&
      run("tooSmall").solution.objective < run("loose").solution.objective,
    forbidsBest: () => !fits(run("tooSmall").model, run("loose").solution.values),
    smallOptimum: () => run("tooSmall").solution.objective,
    tolerance: () => run("huge").options.integerTolerance,
    trickle: () => run("huge").solution.values[1],
    passes: () => run("huge").solution.values[1] < run("huge").options.integerTolerance,
    falseProfit: () => Math.round(run("huge").solution.objective),
    branchesAnyway: () => run("hugeSolve").tree[0].outcome === "branched",
    hugeOptimum: () => run("hugeSolve").solution.objective,
    strengthens: () =>
      preprocessed().of("reduced")[0].counts.strengthenedRows > 0 &&
      near(preprocessed().of("rootRelaxation")[0].objective, run("loose").solution.objective),
    preprocessSuffices: () => preprocessed().treeSize === 1,
  };
});
