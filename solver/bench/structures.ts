/** Seeded models with the structures that people bring. All minimise, and all have an optimum. */
import { ModelBuilder } from "../model/builder.ts";
import type { Model } from "../model/model.ts";
import { Random } from "../model/random.ts";

type Term = readonly [column: number, coefficient: number];

/** A builder that numbers its variables. */
class Sketch extends ModelBuilder {
  private count = 0;

  binary(cost = 0): number {
    return this.addVariable(`x${this.count++}`, { type: "binary", cost });
  }

  whole(cost = 0, upper = Infinity): number {
    return this.addVariable(`x${this.count++}`, { type: "integer", cost, upper });
  }

  real(cost = 0, upper = Infinity): number {
    return this.addVariable(`x${this.count++}`, { cost, upper });
  }
}

export function times<Item>(count: number, make: (position: number) => Item): Item[] {
  return Array.from({ length: Math.ceil(count) }, (_, position) => make(position));
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function weighted(columns: readonly number[], weights: readonly number[] = []): Term[] {
  return columns.map((column, position) => [column, weights[position] ?? 1]);
}

function facilityLocation(sketch: Sketch, random: Random, size: number): void {
  const place = (): number[] => [random.next(), random.next()];
  const [sites, customers] = [times(size, place), times(2 * size, place)];
  const demands = customers.map(() => random.integer(5, 35));
  const shares = sites.map(([siteX, siteY]) => {
    const capacity = Math.ceil((sum(demands) / size) * (1.5 + 3 * random.next()));
    const open = sketch.binary(Math.round(random.integer(60, 110) * Math.sqrt(capacity)));
    const served = customers.map(([x, y], at) => sketch.real(10 * demands[at] * Math.hypot(x - siteX, y - siteY), 1));
    sketch.addConstraint([...weighted(served, demands), [open, -capacity]], { upper: 0 });
    for (const share of served) sketch.addConstraint(weighted([share, open], [1, -1]), { upper: 0 });
    return served;
  });
  customers.forEach((_, at) => sketch.addConstraint(weighted(shares.map((served) => served[at])), { equal: 1 }));
}

function multipleKnapsack(sketch: Sketch, random: Random, size: number): void {
  const weights = times(5, () => times(size, () => random.integer(1, 1000)));
  const items = times(size, (at) => sketch.binary(-sum(weights.map((line) => line[at])) - random.integer(0, 2500)));
  for (const line of weights) sketch.addConstraint(weighted(items, line), { upper: Math.floor(sum(line) / 2) });
}

function setCovering(sketch: Sketch, random: Random, size: number): void {
  const sets = times(size, () => sketch.binary(random.integer(5, 20)));
  for (let row = 0; row < size; row++) {
    const members = new Set(times(3 + Math.log2(size) / 2, () => sets[random.integer(0, size - 1)]));
    sketch.addConstraint(weighted([...members]), { lower: 1 });
  }
}

/** Each flight also has a dear pairing of its own, so there is always a partition. */
function crewPairing(sketch: Sketch, random: Random, size: number): void {
  const covers = times(size, () => [sketch.binary(2000)]);
  for (let pairing = 0; pairing < size * Math.sqrt(size) * 2; pairing++) {
    const flights = new Set(times(random.integer(2, 6), () => random.integer(0, size - 1)));
    const column = sketch.binary(300 + 100 * flights.size + random.integer(0, 300));
    for (const flight of flights) covers[flight].push(column);
  }
  for (const columns of covers) sketch.addConstraint(weighted(columns), { equal: 1 });
}

function assignment(sketch: Sketch, random: Random, size: number): void {
  const agents = Math.ceil(Math.sqrt(size));
  const choices = times(agents, (agent) => {
    const loads = times(size, () => random.integer(5, 25));
    const jobs = loads.map((load) => sketch.binary(50 - load + random.integer(-10, 10)));
    const inTurn = sum(loads.filter((_, job) => job % agents === agent));
    sketch.addConstraint(weighted(jobs, loads), { upper: inTurn });
    return jobs;
  });
  times(size, (job) => sketch.addConstraint(weighted(choices.map((jobs) => jobs[job])), { equal: 1 }));
}

/** Several items share a machine with set-up times; overtime is dear. */
function lotSizing(sketch: Sketch, random: Random, size: number): void {
  const items = Math.ceil(size / 2);
  const machine = times(size, (): Term[] => [[sketch.real(50), -1]]);
  for (let item = 0; item < items; item++) {
    const demands = times(size, () => random.integer(0, 100));
    const [setUpCost, setUpTime] = [random.integer(200, 800), random.integer(10, 40)];
    let carried: Term[] = [];
    demands.forEach((demand, period) => {
      const [made, stock, setUp] = [sketch.real(), sketch.real(random.integer(1, 3)), sketch.binary(setUpCost)];
      sketch.addConstraint([...carried, [made, 1], [stock, -1]], { equal: demand });
      sketch.addConstraint(weighted([made, setUp], [1, -sum(demands.slice(period))]), { upper: 0 });
      machine[period].push([made, 1], [setUp, setUpTime]);
      carried = [[stock, 1]];
    });
  }
  for (const terms of machine) sketch.addConstraint(terms, { upper: 85 * items });
}

/** Flows of several commodities on a ring with chords. `capacityOf` gives the terms that pay for an arc's load. */
function network(
  sketch: Sketch,
  random: Random,
  size: number,
  commodities: number,
  capacityOf: () => { terms: Term[]; free: number },
): void {
  const balances = times(commodities, () => times(size, (): Term[] => []));
  for (let arc = 0; arc < 4 * size; arc++) {
    const tail = arc % size;
    const head = (tail + (arc < size ? 1 : random.integer(1, size - 1))) % size;
    const cost = random.integer(1, 9);
    const flows = balances.map((balance) => {
      const flow = sketch.real(cost);
      balance[tail].push([flow, -1]);
      balance[head].push([flow, 1]);
      return flow;
    });
    const { terms, free } = capacityOf();
    sketch.addConstraint([...weighted(flows), ...terms], { upper: free });
  }
  for (const balance of balances) {
    const source = random.integer(0, size - 1);
    const demands = times(size, (node) => (node === source || random.next() < 0.5 ? 0 : random.integer(1, 9)));
    demands[source] = -sum(demands);
    balance.forEach((terms, node) => sketch.addConstraint(terms, { equal: demands[node] }));
  }
}

function fixedCharge(sketch: Sketch, random: Random, size: number): void {
  network(sketch, random, size, 1, () => ({ terms: [[sketch.binary(random.integer(40, 160)), -9 * size]], free: 0 }));
}

function networkLoading(sketch: Sketch, random: Random, size: number): void {
  network(sketch, random, size, 3, () => ({ terms: [[sketch.whole(random.integer(40, 90)), -16]], free: 0 }));
}

function multicommodityFlow(sketch: Sketch, random: Random, size: number): void {
  network(sketch, random, size, size / 4, () => ({
    terms: [[sketch.real(20), -1]],
    free: random.integer(0, 3 * size),
  }));
}

/** Every pair of jobs on a machine has a binary that orders it, through a big M. */
function jobShop(sketch: Sketch, random: Random, size: number): void {
  const durations = times(size, () => times(size, () => random.integer(1, 30)));
  const horizon = sum(durations.flat());
  const makespan = sketch.real(1);
  const starts = durations.map((line) => {
    const columns = line.map(() => sketch.real());
    const route = [...line.keys()];
    random.shuffle(route);
    route.forEach((machine, step) => {
      const next = step + 1 < size ? columns[route[step + 1]] : makespan;
      sketch.addConstraint(weighted([next, columns[machine]], [1, -1]), { lower: line[machine] });
    });
    return columns;
  });
  for (let machine = 0; machine < size; machine++) {
    for (let first = 0; first < size; first++) {
      for (let second = 0; second < first; second++) {
        const columns = [starts[second][machine], starts[first][machine], sketch.binary()];
        sketch.addConstraint(weighted(columns, [1, -1, horizon]), { lower: durations[first][machine] });
        sketch.addConstraint(weighted(columns, [-1, 1, -horizon]), { lower: durations[second][machine] - horizon });
      }
    }
  }
}

function independentSet(sketch: Sketch, random: Random, size: number): void {
  const nodes = times(size, () => sketch.binary(-random.integer(5, 10)));
  for (const node of nodes) {
    for (let other = 0; other < node; other++) {
      if (random.next() < 1.3 / Math.sqrt(size)) sketch.addConstraint(weighted([node, other]), { upper: 1 });
    }
  }
}

/** The bins are alike, so the model is highly symmetric. */
function binPacking(sketch: Sketch, random: Random, size: number): void {
  const weights = times(size, () => random.integer(20, 50));
  const bins = times(size / 2, () => {
    const items = weights.map(() => sketch.binary());
    sketch.addConstraint([...weighted(items, weights), [sketch.binary(1), -100]], { upper: 0 });
    return items;
  });
  times(size, (item) => sketch.addConstraint(weighted(bins.map((items) => items[item])), { equal: 1 }));
}

/** `size` is the benchmark's; `smallSize` gives a model that takes milliseconds. */
export const STRUCTURES = {
  "facility-location": { draw: facilityLocation, size: 40, smallSize: 5 },
  "multiple-knapsack": { draw: multipleKnapsack, size: 45, smallSize: 16 },
  "set-covering": { draw: setCovering, size: 180, smallSize: 36 },
  "crew-pairing": { draw: crewPairing, size: 55, smallSize: 12 },
  assignment: { draw: assignment, size: 70, smallSize: 11 },
  "lot-sizing": { draw: lotSizing, size: 12, smallSize: 5 },
  "fixed-charge": { draw: fixedCharge, size: 40, smallSize: 8 },
  "network-loading": { draw: networkLoading, size: 12, smallSize: 4 },
  "job-shop": { draw: jobShop, size: 7, smallSize: 3 },
  "independent-set": { draw: independentSet, size: 100, smallSize: 26 },
  "bin-packing": { draw: binPacking, size: 26, smallSize: 7 },
  "multicommodity-flow": { draw: multicommodityFlow, size: 90, smallSize: 8 },
};
export type Structure = keyof typeof STRUCTURES;
export const STRUCTURE_NAMES = Object.keys(STRUCTURES) as Structure[];

export function structuredModel(structure: Structure, seed: number, size = STRUCTURES[structure].size): Model {
  const sketch = new Sketch(structure);
  STRUCTURES[structure].draw(sketch, new Random(seed), size);
  return sketch.build();
}
