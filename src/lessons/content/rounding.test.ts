import { checkLesson } from "../testing/check-lesson.ts";
import { dot, fits, isWhole, roundingsOf, rowOf } from "../testing/laboratory.ts";
import { lesson } from "./rounding.ts";

checkLesson(lesson, (run) => {
  const workshop = () => run("solve").model;
  const relaxed = () => run("relax").solution;
  const nearest = () => [...relaxed().values].map(Math.round);
  const profit = (plan) => dot(plan, workshop().cost);
  const feasibleRoundings = (id) => roundingsOf(run(id).solution.values).filter((point) => fits(run(id).model, point));
  const lucky = () => run("solve", { edit: (text) => text.replace("<= 45", "<= 46") });
  return {
    resources: () => workshop().rowUpper,
    relaxedPlan: () => relaxed().values,
    relaxedProfit: () => relaxed().objective,
    nearest: (choice) => choice.includes("cannot") && !fits(workshop(), nearest()),
    nearestPlan: () => [...nearest(), dot(nearest(), rowOf(workshop(), "wood"))],
    bestRounding() {
      const [best] = feasibleRoundings("relax").sort((first, second) => profit(second) - profit(first));
      return [...best, profit(best)];
    },
    optimum: () => [run("solve").solution.values, run("solve").solution.objective],
    isNoRounding: () => feasibleRoundings("relax").every((plan) => profit(plan) < run("solve").solution.objective),
    wedgePeak: () => [run("wedge").solution.values, run("wedge").solution.objective],
    roundings: (choice) =>
      feasibleRoundings("wedge").length === { None: 0, "Exactly one": 1, "All but one": 3 }[choice],
    wedgeMisses: () => feasibleRoundings("wedge").length === 0,
    wedgeOptimum: () => [run("solveWedge").solution.values, run("solveWedge").solution.objective],
    extraPlank: () => lucky().model.rowUpper[1],
    luckyPeak: () => [lucky().relaxation.values, lucky().relaxation.objective],
    needsNoSearch: () => lucky().relaxation.values.every(isWhole) && lucky().treeSize === 1,
  };
});
