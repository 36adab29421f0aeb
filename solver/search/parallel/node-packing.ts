/** Open nodes on their way between two trees that began with the same cuts. */
import type { Cut } from "../../cuts/collector.ts";
import { TreeNode } from "../node.ts";
import type { StoredBasis } from "../relaxation.ts";
import type { Search } from "../search.ts";
import { changesOf, withGuards } from "../symmetry/orbital-fixing.ts";
import type { PackedNode } from "./messages.ts";

export class NodePacking {
  private readonly cuts: readonly Cut[];
  private readonly places: Map<Cut, number>;
  private readonly firstCut: number;

  /** Make it when the LP holds the cuts of the job. */
  constructor({ relaxation, problem }: Search) {
    this.cuts = relaxation.cuts;
    this.places = new Map(this.cuts.map((cut, place) => [cut, place]));
    this.firstCut = problem.columnCount + problem.rowCount;
  }

  pack(node: TreeNode): PackedNode {
    const path: TreeNode[] = [];
    for (let step: TreeNode | undefined = node; step; step = step.parent) path.push(step);
    const { depth, bound, estimate, fractionalCount, basis } = node;
    const changes = path.reverse().flatMap((step) => step.changes);
    return {
      changes,
      guards: changesOf(node.guards),
      depth,
      bound,
      estimate,
      fractionalCount,
      basis: basis && this.commonBasis(basis),
    };
  }

  unpack(
    { changes, guards, depth, bound, estimate, fractionalCount, basis }: PackedNode,
    id: number,
    root: TreeNode,
  ): TreeNode {
    const node = new TreeNode(id, root, changes, bound, depth);
    node.guards = withGuards(undefined, guards);
    node.estimate = estimate;
    node.fractionalCount = fractionalCount;
    node.basis = basis && { list: basis, cuts: this.cuts };
    return node;
  }

  /** Cuts that the other side lacks are left out; its factorisation makes up for them. */
  private commonBasis({ list, cuts }: StoredBasis): number[] {
    return list.flatMap((code) => {
      if (~code < this.firstCut) return code;
      const place = this.places.get(cuts[~code - this.firstCut]);
      return place === undefined ? [] : ~(this.firstCut + place);
    });
  }
}
