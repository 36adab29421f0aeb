/**
 * Symbolic analysis: where the Cholesky factor L has entries (Liu, 1990). Row i of L is the union of the paths of the
 * elimination tree that lead from i's earlier neighbours to i. Consecutive columns with nearly the same pattern form a
 * supernode, which is stored as one dense panel.
 */
import type { Task, WorkMeter } from "../../model/task.ts";
import type { Graph } from "./graph.ts";

const NONE = -1;
/** Wider supernodes are cut, so that a panel's top block stays in the cache and an update stays short. */
export const PANEL_WIDTH_LIMIT = 48;
/** The share of a panel that may be stored zeros. A few of them buy wider panels and so faster arithmetic. */
const PADDING_SHARE = 0.15;

/** Rows and columns are numbered by their place in `order`. */
export interface FactorStructure {
  /** The original index at each place. */
  readonly order: Int32Array;
  /** Panel p holds the columns from firstColumn[p] up to firstColumn[p + 1]. */
  readonly firstColumn: Int32Array;
  readonly panelOf: Int32Array;
  /** The rows of panel p, ascending and beginning with its own columns, lie from rowStart[p] on in `rows`. */
  readonly rowStart: Int32Array;
  readonly rows: Int32Array;
  /** Where each panel begins among the factor's values. A panel is stored row by row. */
  readonly valueStart: Int32Array;
  readonly entries: number;
  /** The multiplications of one factorisation. */
  readonly operations: number;
}

/** The elimination tree and the column counts of L, filled in row by row. */
class EliminationTree {
  readonly parent: Int32Array;
  readonly count: Int32Array;
  private readonly graph: Graph;
  private readonly order: Int32Array;
  private readonly place: Int32Array;
  private readonly visitedBy: Int32Array;

  constructor(graph: Graph, order: Int32Array) {
    this.graph = graph;
    this.order = order;
    this.place = inversePermutation(order);
    this.parent = new Int32Array(order.length).fill(NONE);
    this.count = new Int32Array(order.length).fill(1);
    this.visitedBy = new Int32Array(order.length).fill(NONE);
  }

  /** Returns the number of entries in this row of L. */
  addRow(row: number): number {
    const { parent, count, visitedBy, place } = this;
    const { start, index } = this.graph;
    const node = this.order[row];
    let entries = 1;
    for (let entry = start[node]; entry < start[node + 1]; entry++) {
      for (let column = place[index[entry]]; column < row && visitedBy[column] !== row; column = parent[column]) {
        visitedBy[column] = row;
        count[column]++;
        entries++;
        if (parent[column] === NONE) parent[column] = row;
      }
    }
    return entries;
  }
}

/** Gives undefined when the factor would have more than `entryLimit` entries. */
export function* factorStructure(
  graph: Graph,
  fillOrder: Int32Array,
  entryLimit: number,
  meter: WorkMeter,
): Task<FactorStructure | undefined> {
  const size = fillOrder.length;
  const tree = new EliminationTree(graph, fillOrder);
  for (let row = 0, entries = 0; row < size; row++) {
    const added = tree.addRow(row);
    entries += added;
    if (entries > entryLimit) return undefined;
    if (meter.spend(2 * added)) yield;
  }
  // A postorder has the same fill, and makes the columns of a supernode consecutive.
  const visit = postorder(tree.parent);
  const visitedAt = inversePermutation(visit);
  const order = visit.map((column) => fillOrder[column]);
  const parent = visit.map((column) => (tree.parent[column] === NONE ? NONE : visitedAt[tree.parent[column]]));
  const count = visit.map((column) => tree.count[column]);
  const structure = layOutPanels(order, cutIntoPanels(parent, count), count);

  const { firstColumn, panelOf, rowStart, rows } = structure;
  const place = inversePermutation(order);
  const rowEnd = rowStart.slice();
  const listRow = (row: number): number => {
    const own = panelOf[row];
    const from = graph.start[order[row]];
    const to = graph.start[order[row] + 1];
    let work = 1 + to - from;
    rows[rowEnd[own]++] = row;
    for (let entry = from; entry < to; entry++) {
      let panel = panelOf[place[graph.index[entry]]];
      for (; panel < own && rows[rowEnd[panel] - 1] !== row; work++) {
        rows[rowEnd[panel]++] = row;
        panel = panelOf[parent[firstColumn[panel + 1] - 1]];
      }
    }
    return work;
  };
  for (let row = 0; row < size; row++) if (meter.spend(2 * listRow(row))) yield;
  return structure;
}

export function inversePermutation(order: Int32Array): Int32Array {
  const place = new Int32Array(order.length);
  for (let position = 0; position < order.length; position++) place[order[position]] = position;
  return place;
}

/** Parents come after their children, so subtree sizes take one pass up, and their places one pass down. */
function postorder(parent: Int32Array): Int32Array {
  const size = parent.length;
  const subtreeSize = new Int32Array(size).fill(1);
  for (let node = 0; node < size; node++) if (parent[node] !== NONE) subtreeSize[parent[node]] += subtreeSize[node];
  const visit = new Int32Array(size);
  const freeEnd = new Int32Array(size + 1);
  freeEnd[size] = size;
  for (let node = size - 1; node >= 0; node--) {
    const owner = parent[node] === NONE ? size : parent[node];
    freeEnd[node] = freeEnd[owner] - 1;
    visit[freeEnd[node]] = node;
    freeEnd[owner] -= subtreeSize[node];
  }
  return visit;
}

/** The first column of each panel, and then the number of columns. */
function cutIntoPanels(parent: Int32Array, count: Int32Array): Int32Array {
  const firstColumns: number[] = [];
  let width = 0;
  let nonzeros = 0;
  for (let column = 0; column < parent.length; column++) {
    width++;
    nonzeros += count[column];
    const stored = width * count[column] + (width * (width - 1)) / 2;
    const continues = column > 0 && parent[column - 1] === column;
    if (continues && width <= PANEL_WIDTH_LIMIT && stored - nonzeros <= PADDING_SHARE * stored) continue;
    firstColumns.push(column);
    width = 1;
    nonzeros = count[column];
  }
  firstColumns.push(parent.length);
  return Int32Array.from(firstColumns);
}

/** Everything but the contents of `rows`. */
function layOutPanels(order: Int32Array, firstColumn: Int32Array, count: Int32Array): FactorStructure {
  const panelCount = firstColumn.length - 1;
  const panelOf = new Int32Array(order.length);
  const rowStart = new Int32Array(panelCount + 1);
  const valueStart = new Int32Array(panelCount + 1);
  let operations = 0;
  for (let panel = 0; panel < panelCount; panel++) {
    const width = firstColumn[panel + 1] - firstColumn[panel];
    const height = width - 1 + count[firstColumn[panel + 1] - 1];
    rowStart[panel + 1] = rowStart[panel] + height;
    valueStart[panel + 1] = valueStart[panel] + width * height;
    for (let offset = 0; offset < width; offset++) {
      panelOf[firstColumn[panel] + offset] = panel;
      operations += (height - offset) ** 2 / 2;
    }
  }
  const rows = new Int32Array(rowStart[panelCount]);
  return { order, firstColumn, panelOf, rowStart, rows, valueStart, entries: valueStart[panelCount], operations };
}
