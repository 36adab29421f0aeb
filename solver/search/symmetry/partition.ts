/**
 * An ordered partition of a graph's vertices, refined until the vertices of each cell have alike neighbours in every
 * cell (McKay, 1981). A cell is named by its first position. No step depends on how the vertices are numbered.
 */
import type { WorkMeter } from "../../model/task.ts";
import { mix, type Graph } from "./graph.ts";

const WORK_PER_EDGE = 4;
const WORK_PER_SORTED_VERTEX = 30;

export class Partition {
  /** The vertices by position, and by vertex its cell. */
  readonly order: Int32Array;
  readonly cellOf: Int32Array;
  /** By cell, the position after its last. */
  readonly end: Int32Array;
  /** A hash of the splits since the last `isolate`. Two partitions that an automorphism relates have the same. */
  trace = 0;
  private readonly graph: Graph;
  private readonly meter: WorkMeter;
  private readonly position: Int32Array;
  /** The cells in the order in which they were split off. */
  private readonly splits: number[] = [];
  private readonly queue: number[] = [];
  private readonly queued: Uint8Array;
  /** By vertex, the weight of its edges into the cell in hand; by cell, how many of its vertices have such an edge. */
  private readonly sum: Int32Array;
  private readonly isReached: Uint8Array;
  private readonly reachedCount: Int32Array;

  /** The cells are the colours, and all wait to be refined by. */
  constructor(graph: Graph, meter: WorkMeter) {
    const { size } = graph;
    this.graph = graph;
    this.meter = meter;
    this.order = new Int32Array(size).map((_, vertex) => vertex).sort(graph.compare);
    [this.cellOf, this.end, this.position, this.sum, this.reachedCount] = [0, 0, 0, 0, 0].map(
      () => new Int32Array(size),
    );
    this.queued = new Uint8Array(size);
    this.isReached = new Uint8Array(size);
    for (let place = 0, cell = 0; place < size; place++) {
      const vertex = this.order[place];
      if (graph.compare(this.order[cell], vertex) !== 0) cell = place;
      this.position[vertex] = place;
      this.cellOf[vertex] = cell;
      this.end[cell] = place + 1;
      this.enqueue(cell);
    }
    meter.add(WORK_PER_SORTED_VERTEX * size);
  }

  mark(): number {
    return this.splits.length;
  }

  undo(mark: number): void {
    const { splits, order, cellOf, end } = this;
    for (const cell of splits.splice(mark).reverse()) {
      const before = cellOf[order[cell - 1]];
      for (let place = cell; place < end[cell]; place++) cellOf[order[place]] = before;
      end[before] = end[cell];
      this.meter.add(end[cell] - cell);
    }
  }

  /** Gives a vertex a cell of its own, after the rest of its cell. */
  isolate(vertex: number): void {
    const cell = this.cellOf[vertex];
    const last = this.end[cell] - 1;
    this.moveTo(vertex, last);
    this.splitOff(cell, last);
    this.enqueue(last);
    this.trace = 0;
  }

  /** Refines by one waiting cell. Returns false if none is left. */
  refineOnce(): boolean {
    const splitter = this.queue.pop();
    if (splitter === undefined) return false;
    this.queued[splitter] = 0;
    for (const cell of this.reachFrom(splitter).sort((first, second) => first - second)) this.split(cell);
    return true;
  }

  /** Adds up the edges out of a cell, and moves the vertices that they reach to the ends of their cells. */
  private reachFrom(splitter: number): number[] {
    const { sum, isReached, reachedCount, cellOf, end } = this;
    const { edges, weight } = this.graph;
    const cells: number[] = [];
    // The graph is bipartite, so the splitter's own vertices stay where they are.
    for (let place = splitter; place < end[splitter]; place++) {
      const first = edges.start[this.order[place]];
      const last = edges.start[this.order[place] + 1];
      for (let edge = first; edge < last; edge++) {
        const vertex = edges.index[edge];
        const cell = cellOf[vertex];
        if (end[cell] - cell === 1) continue;
        sum[vertex] += weight[edge];
        if (isReached[vertex]) continue;
        isReached[vertex] = 1;
        if (reachedCount[cell] === 0) cells.push(cell);
        this.moveTo(vertex, end[cell] - ++reachedCount[cell]);
      }
      this.meter.add(WORK_PER_EDGE * (1 + last - first));
    }
    return cells;
  }

  private split(cell: number): void {
    const { order, sum, end } = this;
    const last = end[cell];
    const first = last - this.reachedCount[cell];
    this.reachedCount[cell] = 0;
    const reached = order.subarray(first, last);
    if (reached.some((vertex) => sum[vertex] !== sum[reached[0]])) reached.sort((one, other) => sum[one] - sum[other]);
    const parts = [cell];
    for (let place = first; place < last; place++) {
      this.position[order[place]] = place;
      if (place > first && sum[order[place]] === sum[order[place - 1]]) continue;
      this.trace = mix(mix(this.trace, place), sum[order[place]]);
      if (place > cell) parts.push(place);
    }
    for (const vertex of reached) sum[vertex] = this.isReached[vertex] = 0;
    for (let part = parts.length - 1; part > 0; part--) this.splitOff(cell, parts[part]);
    // What the largest part would tell follows from the others and the whole (Hopcroft, 1971).
    const largest = parts.reduce((best, part) => (end[part] - part > end[best] - best ? part : best));
    const spared = this.queued[cell] ? cell : largest;
    for (const part of parts) if (part !== spared) this.enqueue(part);
    this.meter.add(WORK_PER_SORTED_VERTEX * reached.length);
  }

  private splitOff(cell: number, from: number): void {
    const { end, order, cellOf } = this;
    end[from] = end[cell];
    end[cell] = from;
    for (let place = from; place < end[from]; place++) cellOf[order[place]] = from;
    this.splits.push(from);
  }

  private moveTo(vertex: number, place: number): void {
    const { order, position } = this;
    const other = order[place];
    order[position[vertex]] = other;
    position[other] = position[vertex];
    order[place] = vertex;
    position[vertex] = place;
  }

  private enqueue(cell: number): void {
    if (!this.queued[cell]) this.queue.push(cell);
    this.queued[cell] = 1;
  }
}
