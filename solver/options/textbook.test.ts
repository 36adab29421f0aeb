import { expect, test } from "vitest";
import { modelOf, problemFrom, randomMip } from "../testing/random-problems.ts";
import { watch } from "../testing/solving.ts";
import { TEXTBOOK_SETTINGS } from "./textbook.ts";

const SETTINGS = { ...TEXTBOOK_SETTINGS, cutsOnOff: "off" };
const DETAIL = { detail: { nodes: Infinity } };
const rounded = (value) => (value === undefined ? value : +value.toFixed(6) + 0);

/** Branch-and-bound as on paper, for a minimisation: each node's LP is solved on its own, from nothing. */
function onPaper(problem, order) {
  const visits = [];
  let best = Infinity;
  let made = 1;
  let open = [{ id: 0, lower: problem.columnLower, upper: problem.columnUpper, bound: -Infinity }];
  while ((open = open.filter(({ bound }) => bound < best - 1e-6)).length > 0) {
    const lowest = Math.min(...open.map(({ bound }) => bound));
    const place = order === "bestFirst" ? open.findIndex(({ bound }) => bound === lowest) : 0;
    const [{ id, lower, upper }] = open.splice(place, 1);
    const integer = new Uint8Array(problem.columnCount);
    const { solution } = watch({ ...problem, integer, columnLower: lower, columnUpper: upper });
    const distances = Array.from(solution?.values ?? [], (value) => rounded(Math.abs(value - Math.round(value))));
    const column = distances.indexOf(Math.max(...distances));
    const isBeaten = solution?.objective > best - 1e-6;
    const outcome = !solution ? "infeasible" : isBeaten ? "bounded" : distances[column] > 0 ? "branched" : "integer";
    visits.push([id, outcome, rounded(solution?.objective)]);
    if (outcome === "integer") best = solution.objective;
    if (outcome !== "branched") continue;
    const below = Math.floor(solution.values[column]);
    const children = [
      { id: made++, lower, upper: upper.with(column, below), bound: solution.objective },
      { id: made++, lower: lower.with(column, below + 1), upper, bound: solution.objective },
    ];
    open = order === "breadthFirst" ? [...open, ...children] : [...children, ...open];
  }
  return visits;
}

const visitsOf = (run) => run.of("node").map(({ id, outcome, objective }) => [id, outcome, rounded(objective)]);

test.each(["depthFirst", "breadthFirst", "bestFirst"])("%s gives the tree on paper, node for node", (nodeOrder) => {
  let nodes = 0;
  for (let seed = 1; seed <= 8; seed++) {
    const knapsack = randomMip(seed, "knapsack", { columns: 6, rows: 3 });
    // Unequal costs give each LP a single optimum, and so leave the paper no choice.
    const problem = { ...knapsack, cost: knapsack.cost.map((cost, column) => cost + Math.sqrt(column + 2) / 10) };
    const visits = visitsOf(watch(problem, { ...SETTINGS, nodeOrder }, DETAIL));
    expect(visits).toEqual(onPaper(problem, nodeOrder));
    nodes += visits.length;
  }
  expect(nodes).toBeGreaterThan(40);
});

test("whole costs prune no node that the paper would solve", () => {
  const rows = [
    [-Infinity, [1, 1], 6],
    [-Infinity, [5, 9], 45],
  ];
  const problem = problemFrom({ cost: [-5, -8], rows, integer: true });
  const run = watch(modelOf(problem), SETTINGS, DETAIL);
  expect(visitsOf(run)).toEqual(onPaper(problem, "depthFirst"));
  expect(run.solution.objective).toBe(-40);
});
