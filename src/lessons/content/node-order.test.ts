import { checkLesson, numbersIn } from "../testing/check-lesson.ts";
import { lesson } from "./node-order.ts";

const CUTOFF = 267.5;

checkLesson(lesson, (run) => {
  const named = (choice) => (choice === "Depth first" ? [run("depth"), run("best")] : [run("best"), run("depth")]);
  const wait = ({ incumbents }) => incumbents[0].nodes;
  const wasted = ({ branched, tree, solution }) =>
    branched
      .filter(({ objective }) => objective < solution.objective)
      .flatMap(({ children }) => children)
      .filter((child) => tree.some(({ id }) => id === child.id)).length;
  const withCutoff = (id) => run(id, { settings: { cutoff: CUTOFF } });
  return {
    crates: () => run("depth").model.columnCount,
    firstSolution: (choice) => wait(named(choice)[0]) < wait(named(choice)[1]),
    firstSolutions: () => [wait(run("depth")), wait(run("best"))],
    proof: (choice) => named(choice)[0].nodes < named(choice)[1].nodes,
    neverBelow: () => wasted(run("best")) === 0,
    depthNodes: () => run("depth").nodes,
    depthSolutions() {
      const { incumbents } = run("depth");
      return [incumbents.length, incumbents[0].objective, incumbents.at(-1).objective];
    },
    wasted: () => wasted(run("depth")),
    bestNodes: () => run("best").nodes,
    firstIsBest: () => run("best").incumbents.length === 1,
    mostOpen: () => [run("best").mostOpen, run("depth").mostOpen],
    breadthNodes: () => run("breadth").nodes,
    breadthIsWorst: () =>
      [run("depth"), run("best")].every(
        (other) => wait(run("breadth")) > wait(other) && run("breadth").mostOpen > other.mostOpen,
      ),
    cutoffValue: (words) => numbersIn(words)[0] === CUTOFF && Math.ceil(CUTOFF) === run("depth").solution.objective,
    cutoffNodes: () => withCutoff("depth").nodes,
    ordersAgree: () =>
      ["best", "breadth"].every((id) => Math.abs(withCutoff(id).nodes - withCutoff("depth").nodes) <= 2),
  };
});
