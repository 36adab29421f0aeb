import { checkLesson } from "../testing/check-lesson.ts";
import { combinations, fits, isWhole, near } from "../testing/laboratory.ts";
import { lesson } from "./formulations.ts";

const DEPOTS = ["Ash", "Bay", "Cove", "Dale", "Elm"];

checkLesson(lesson, (run) => {
  const valuesOf = ({ model, solution }, start) =>
    [...solution.values].filter((_, column) => model.columnNames[column].startsWith(start));
  const opened = (id) => valuesOf(run(id), "open");
  const served = (depot) => valuesOf(run("relaxWeak"), `serve[${depot},`).reduce((sum, share) => sum + share);
  const [bound, optimum] = [(id) => run(id).relaxation.objective, () => run("weak").solution.objective];
  const rentFree = (id) => run(id, { edit: (text) => text.replace("rent[d] * open[d]", "0") });
  /** For each choice of open depots, the plans that give the first town to one depot and the rest to another. */
  const plansFor = ({ columnNames }) =>
    combinations([...DEPOTS.map(() => [0, 1]), DEPOTS, DEPOTS]).map((choices) =>
      columnNames.map((name) => {
        const [, depot, town] = name.split(/[[,\]]/);
        return town ? Number(depot === choices.at(town === "1" ? -1 : -2)) : choices[DEPOTS.indexOf(depot)];
      }),
    );
  const verdicts = ({ model }) =>
    plansFor(model)
      .map((plan) => fits(model, plan))
      .join();
  return {
    size: () => [opened("weak").length, valuesOf(run("weak"), "serve[Ash").length],
    samePlans: () => verdicts(run("weak")) === verdicts(run("strong")) && verdicts(run("weak")).includes("true"),
    rows: () => [run("weak").model.rowCount, run("strong").model.rowCount],
    faster: (choice) => choice.includes("more rows") && run("strong").treeSize < run("weak").treeSize,
    bounds: () => [bound("weak"), bound("strong")],
    sliver: () => [...new Set(DEPOTS.map((depot, index) => +(opened("relaxWeak")[index] / served(depot)).toFixed(6)))],
    allOpen: () => opened("relaxWeak").every((value) => value > 0 && value < 0.5),
    totalOpen: () => opened("relaxWeak").reduce((sum, value) => sum + value),
    shortfall: () => Math.round(100 * (1 - bound("weak") / optimum())),
    isWhole: () => run("relaxStrong").solution.values.every(isWhole),
    opensCove: () => DEPOTS.filter((_, index) => opened("relaxStrong")[index] > 0.5).join() === "Cove",
    weakTree: () => [run("weak").treeSize, run("weak").bound],
    strongTree: () => run("strong").treeSize === 1,
    cutsRepair: () => run("cuts").of("rootDone")[0].after - bound("weak") > 0.9 * (optimum() - bound("weak")),
    noRent: () => [...new Set(["weak", "strong"].map((id) => +rentFree(id).relaxation.objective.toFixed(6)))],
    noGap: () => near(rentFree("weak").relaxation.objective, rentFree("weak").solution.objective),
  };
});
