import type { HotStart } from "../lp/hot-starts.ts";
import type { Changes } from "./conditions.ts";
import type { StoredBasis } from "./relaxation.ts";
import type { Guard } from "./symmetry/orbital-fixing.ts";

/** A node of the tree. It holds only how its bounds differ from its parent's. */
export class TreeNode {
  readonly parent: TreeNode | undefined;
  readonly depth: number;
  /** Its number of ancestors here: less than its depth below a node that came from another thread. */
  readonly level: number;
  /** Counts up in the order of creation. */
  readonly id: number;
  /** Breaks ties: higher for later nodes, and for the child that is to be explored first. */
  recency: number;
  /** The branching; once the node has been processed, also what was fixed in it without a row as the reason. */
  changes: Changes;
  /** No solution in the node is below this. */
  bound: number;
  /** A guess at its best solution's objective. */
  estimate: number;
  /** The number of fractional columns in the parent's LP solution. */
  fractionalCount = 0;
  /** The column branched on, or −1, and how far that moves it from the parent's solution. */
  column = -1;
  distance = 0;
  parentObjective = 0;
  basis: StoredBasis | undefined = undefined;
  hotStart: HotStart | undefined = undefined;
  guards: Guard | undefined = undefined;
  holdsPlanted = true;
  /** Its places in the two heaps of open nodes. */
  boundPlace = -1;
  orderPlace = -1;

  constructor(
    id: number,
    parent: TreeNode | undefined,
    changes: Changes,
    bound: number,
    depth = parent ? parent.depth + 1 : 0,
  ) {
    this.id = this.recency = id;
    this.parent = parent;
    this.depth = depth;
    this.level = parent ? parent.level + 1 : 0;
    this.changes = changes;
    this.bound = this.estimate = bound;
  }
}
