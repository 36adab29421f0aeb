/** The open nodes, ordered both by bound and by the rule that picks the next one. */
import type { Options } from "../options/table.ts";
import type { TreeNode } from "./node.ts";

/** Whether the first node goes before the second. */
export type NodeOrder = (first: TreeNode, second: TreeNode) => boolean;

/** Under "hybrid", nodes down to this depth are taken by bound before any other. */
const TOP_LEVELS = 5;

const byBound: NodeOrder = (first, second) =>
  (first.bound - second.bound || first.estimate - second.estimate || second.recency - first.recency) < 0;
const byDepth: NodeOrder = (first, second) => (second.depth - first.depth || second.recency - first.recency) < 0;
const byFewest: NodeOrder = (first, second) =>
  first.fractionalCount === second.fractionalCount
    ? byDepth(first, second)
    : first.fractionalCount < second.fractionalCount;
const hybrid: NodeOrder = (first, second) => {
  const [firstIsTop, secondIsTop] = [first.depth <= TOP_LEVELS, second.depth <= TOP_LEVELS];
  return firstIsTop !== secondIsTop ? firstIsTop : (firstIsTop ? byBound : byFewest)(first, second);
};

/** The order once there is a solution: halfway between bound and estimate. */
export const byPromise: NodeOrder = (first, second) =>
  (first.bound + first.estimate - second.bound - second.estimate || second.recency - first.recency) < 0;

const FIXED_ORDERS: Record<Exclude<Options["nodeOrder"], "off">, NodeOrder> = {
  depthFirst: byDepth,
  breadthFirst: (first, second) =>
    (first.depth - second.depth ||
      (first.parent === second.parent ? second.recency - first.recency : first.id - second.id)) < 0,
  bestFirst: (first, second) => (first.bound - second.bound || second.recency - first.recency) < 0,
};

/** The fixed order, or else the order until there is a solution. */
export function orderFor({ nodeOrder, nodeStrategy: strategy }: Options): NodeOrder {
  if (nodeOrder !== "off") return FIXED_ORDERS[nodeOrder];
  return strategy === "hybrid" ? hybrid : strategy.endsWith("depth") ? byDepth : byFewest;
}

/** A binary heap whose nodes know their place in it. */
class Heap {
  readonly nodes: TreeNode[] = [];
  private readonly precedes: NodeOrder;
  private readonly place: "boundPlace" | "orderPlace";

  constructor(precedes: NodeOrder, place: "boundPlace" | "orderPlace") {
    this.precedes = precedes;
    this.place = place;
  }

  add(node: TreeNode): void {
    this.settle(node, this.nodes.push(node) - 1);
  }

  remove(node: TreeNode): void {
    const last = this.nodes.pop();
    if (last && last !== node) this.settle(last, node[this.place]);
  }

  private put(node: TreeNode, position: number): void {
    this.nodes[position] = node;
    if (this.place === "boundPlace") node.boundPlace = position;
    else node.orderPlace = position;
  }

  private settle(node: TreeNode, start: number): void {
    const { nodes, precedes } = this;
    let position = start;
    for (; position > 0 && precedes(node, nodes[(position - 1) >> 1]); position = (position - 1) >> 1) {
      this.put(nodes[(position - 1) >> 1], position);
    }
    for (let child = 2 * position + 1; child < nodes.length; child = 2 * position + 1) {
      if (child + 1 < nodes.length && precedes(nodes[child + 1], nodes[child])) child++;
      if (!precedes(nodes[child], node)) break;
      this.put(nodes[child], position);
      position = child;
    }
    this.put(node, position);
  }
}

export class OpenNodes {
  private bounds = new Heap(byBound, "boundPlace");
  private ordered: Heap;

  constructor(order: NodeOrder) {
    this.ordered = new Heap(order, "orderPlace");
  }

  get size(): number {
    return this.bounds.nodes.length;
  }

  get lowestBound(): number {
    return this.size > 0 ? this.bounds.nodes[0].bound : Infinity;
  }

  add(node: TreeNode): void {
    this.bounds.add(node);
    this.ordered.add(node);
  }

  /** Removes the first node by the order, or by bound. */
  take(bestBound: boolean): TreeNode | undefined {
    const node = (bestBound ? this.bounds : this.ordered).nodes.at(0);
    if (!node) return undefined;
    this.bounds.remove(node);
    this.ordered.remove(node);
    return node;
  }

  takeById(id: number): TreeNode | undefined {
    const node = this.bounds.nodes.find((other) => other.id === id);
    if (!node) return undefined;
    this.bounds.remove(node);
    this.ordered.remove(node);
    return node;
  }

  /** Sorts the nodes anew, and removes and returns those above the cutoff. */
  rearrange(order: NodeOrder, cutoff: number): TreeNode[] {
    const { nodes } = this.bounds;
    this.bounds = new Heap(byBound, "boundPlace");
    this.ordered = new Heap(order, "orderPlace");
    for (const node of nodes) if (node.bound <= cutoff) this.add(node);
    return nodes.filter((node) => node.bound > cutoff);
  }
}
