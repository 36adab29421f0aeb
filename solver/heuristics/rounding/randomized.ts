/**
 * Randomized rounding (Raghavan and Thompson, 1987) of points inside the relaxation: random mixtures of the node's
 * vertex with others. Each column goes up with the probability of its fractional part, as far as propagation allows.
 */
import type { Task } from "../../model/task.ts";
import { LP_EFFORT, type Heuristic } from "../heuristic.ts";
import { randomVertices } from "../pivoting/vertices.ts";
import { submitWithPropagation } from "./propagated.ts";

const NAME = "randomized rounding";
const VERTICES = 6;
const NOISE = 1;
const DRAWS = 30;

export const randomizedRounding: Heuristic = {
  name: NAME,
  option: "randomizedRounding",
  moments: ["beforeCuts", "afterCuts"],
  solutionsNeeded: 0,
  effort: LP_EFFORT,
  prepare: (bench) => ({
    *run({ deadline }): Task<void> {
      const { random, meter, point } = bench.context;
      const halfway = (meter.total + deadline) / 2;
      const vertices = yield* randomVertices(bench, { count: VERTICES, noise: NOISE, deadline: halfway });
      const drawVertex = (): Float64Array => vertices[random.integer(0, vertices.length - 1)];
      for (let draw = 0; draw < DRAWS && (draw === 0 || bench.hasTime(deadline)); draw++) {
        const [first, second] = [drawVertex(), drawVertex()];
        // The square favours the points near the node's own vertex, which are the cheap ones.
        const [along, outward] = [random.next(), random.next() ** 2];
        const inside = point.map(
          (value, column) => value + outward * (first[column] + along * (second[column] - first[column]) - value),
        );
        const rounded = inside.slice();
        for (const column of bench.integers) rounded[column] = Math.floor(inside[column] + random.next());
        if (meter.spend(10 * inside.length)) yield;
        yield* submitWithPropagation(bench, inside, rounded, NAME, deadline);
      }
    },
  }),
};
