/**
 * The part of the conflict graph that a violated clique can lie in: the fractional literals, and their neighbours
 * that are not 0. Each vertex weighs what its literal is worth at the point.
 */
import type { WorkMeter } from "../../model/task.ts";
import { literalValue, type CliqueTable } from "../../propagation/cliques.ts";

const MOST_VERTICES = 2048;
const ZERO_WEIGHT = 1e-6;
/** The search through one vertex takes at most this many steps after its greedy first answer. */
const MOST_SEARCH_STEPS = 60;
/** A clique must beat the best by this much. */
const SMALLEST_GAIN = 1e-6;

export class ConflictGraph {
  /** By vertex, heaviest first. */
  literals: number[] = [];
  weights = new Float64Array(0);
  private readonly table: CliqueTable;
  private readonly meter: WorkMeter;
  /** By literal: its vertex plus 1, or 0. */
  private readonly places: Int32Array;
  /** A row of bits for each vertex. */
  private adjacency = new Int32Array(0);
  private words = 0;
  /** A row of candidates for each level of the search. */
  private candidates = new Int32Array(0);
  private readonly chosen: number[] = [];
  private best: number[] = [];
  private bestWeight = 0;
  private stepsLeft = 0;

  constructor(table: CliqueTable, columnCount: number, meter: WorkMeter) {
    this.table = table;
    this.meter = meter;
    this.places = new Int32Array(2 * columnCount);
  }

  build(point: Float64Array, fractional: Int32Array): void {
    const { places } = this;
    const groups = this.weightedParts(point, fractional);
    for (const literal of this.literals) places[literal] = 0;
    const all = new Set<number>();
    for (const group of groups) for (const literal of group) if (all.size < MOST_VERTICES) all.add(literal);
    const literals = [...all].sort((first, second) => literalValue(second, point) - literalValue(first, point));
    literals.forEach((literal, vertex) => (places[literal] = vertex + 1));
    this.literals = literals;
    this.weights = Float64Array.from(literals, (literal) => literalValue(literal, point));
    this.words = (literals.length + 31) >> 5;
    this.adjacency = new Int32Array(literals.length * this.words);
    this.candidates = new Int32Array((literals.length + 1) * this.words);
    this.meter.add(literals.length * (30 + this.words));
    for (const group of groups) this.connect(group);
  }

  /** The vertices of the heaviest clique found through a vertex, or none unless it weighs more than `least`. */
  heaviestThrough(vertex: number, least: number): number[] {
    const { words } = this;
    for (let word = 0; word < words; word++) this.candidates[word] = this.adjacency[vertex * words + word];
    this.best = [];
    this.bestWeight = least;
    this.stepsLeft = MOST_SEARCH_STEPS;
    this.chosen.length = 0;
    this.chosen.push(vertex);
    this.grow(0, this.weights[vertex]);
    return this.best;
  }

  /** Of each clique of the table that holds a fractional literal, the literals that are not 0. */
  private weightedParts(point: Float64Array, fractional: Int32Array): number[][] {
    const { table } = this;
    const seen = new Uint8Array(table.cliques.length);
    const groups: number[][] = [];
    for (let item = 0; item < 2 * fractional.length; item++) {
      const cliques = table.cliquesOf(2 * fractional[item >> 1] + (item & 1));
      this.meter.add(4 + cliques.length);
      for (let place = 0; place < cliques.length; place++) {
        if (seen[cliques[place]]) continue;
        seen[cliques[place]] = 1;
        const group = this.weightedPart(table.cliques[cliques[place]], point);
        if (group.length > 1) groups.push(group);
      }
    }
    return groups;
  }

  private weightedPart(clique: Int32Array, point: Float64Array): number[] {
    const group: number[] = [];
    for (let member = 0; member < clique.length; member++) {
      if (literalValue(clique[member], point) > ZERO_WEIGHT) group.push(clique[member]);
    }
    this.meter.add(10 + clique.length);
    return group;
  }

  private connect(group: readonly number[]): void {
    const { adjacency, words, places, candidates: members } = this;
    members.fill(0, 0, words);
    for (const literal of group) {
      const vertex = places[literal] - 1;
      if (vertex >= 0) members[vertex >> 5] |= 1 << vertex;
    }
    for (const literal of group) {
      const vertex = places[literal] - 1;
      if (vertex < 0) continue;
      for (let word = 0; word < words; word++) adjacency[vertex * words + word] |= members[word];
      adjacency[vertex * words + (vertex >> 5)] &= ~(1 << vertex);
    }
    this.meter.add(group.length * (4 + words));
  }

  /** Branch and bound (Carraghan and Pardalos, 1990): the candidates' total weight bounds what they can add. */
  private grow(level: number, weight: number): void {
    const { candidates, adjacency, words, weights, chosen } = this;
    const first = level * words;
    let available = 0;
    let work = 2 * words;
    for (let word = 0; word < words; word++) {
      for (let bits = candidates[first + word]; bits !== 0; bits &= bits - 1, work += 2) {
        available += weights[32 * word + 31 - Math.clz32(bits & -bits)];
      }
    }
    this.meter.add(work);
    if (available === 0 && weight > this.bestWeight) {
      this.best = chosen.slice();
      this.bestWeight = weight + SMALLEST_GAIN;
    }
    for (let word = 0; word < words; word++) {
      while (candidates[first + word] !== 0) {
        if (weight + available <= this.bestWeight) return;
        const bit = candidates[first + word] & -candidates[first + word];
        const vertex = 32 * word + 31 - Math.clz32(bit);
        candidates[first + word] ^= bit;
        for (let other = 0; other < words; other++) {
          candidates[first + words + other] = candidates[first + other] & adjacency[vertex * words + other];
        }
        chosen.push(vertex);
        this.grow(level + 1, weight + weights[vertex]);
        chosen.pop();
        available -= weights[vertex];
        if (--this.stepsLeft <= 0) return;
      }
    }
  }
}
