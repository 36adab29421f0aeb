import { checkLesson } from "../testing/check-lesson.ts";
import { lesson } from "./branch-and-bound.ts";

checkLesson(lesson, (run) => {
  const solved = () => run("solve");
  const byHand = () => run("hand", { rootColumn: "benches" });
  const nodeOf = ({ tree }, id) => tree.find((node) => node.id === id);
  const neverRises = (outcome) =>
    outcome.branched.every(({ objective, children }) =>
      children.every(({ id }) => !(nodeOf(outcome, id).objective > objective)),
    );
  return {
    root: () => [solved().tree[0].point, solved().tree[0].objective],
    firstSplit: () =>
      solved().tree[0].children.flatMap(({ changes: [{ column, value }] }) =>
        solved().model.columnNames[column] === "tables" ? value : [],
      ),
    children: (choice) => choice.startsWith("No") === [solved(), run("wedge")].every(neverRises),
    childValues: () => run("step").childValues,
    treeSize: () => [solved().treeSize, solved().nodes],
    incumbents: () => solved().incumbents.map(({ objective }) => objective),
    infeasibleCount: () => solved().tree.filter(({ outcome }) => outcome === "infeasible").length === 1,
    lastNode() {
      const { outcome, objective } = solved().tree.at(-1);
      return outcome === "bounded" ? [objective, solved().solution.objective] : [];
    },
    otherColumn: (choice) =>
      ({
        "The optimum": byHand().solution.objective !== solved().solution.objective,
        "The size of the tree": byHand().treeSize !== solved().treeSize,
        Nothing: byHand().treeSize === solved().treeSize,
      })[choice],
    sameOptimum: () => byHand().solution.objective,
    handChildren: () => byHand().childValues,
    handSize: () => [byHand().treeSize, solved().treeSize],
    wedgeSize: () => run("wedge").treeSize,
    upIsInfeasible: () =>
      run("wedge")
        .branched.map(({ children }) => children.find(({ changes }) => !changes[0].isUpper))
        .every(({ id }) => nodeOf(run("wedge"), id).outcome === "infeasible"),
  };
});
