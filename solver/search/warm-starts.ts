/** Gives each node the best start that there is for its LP: the solved state of its parent, or else its basis. */
import type { TreeNode } from "./node.ts";
import type { Relaxation } from "./relaxation.ts";

/** Only the latest nodes keep a whole state, within these limits. */
const MOST_STATES = 48;
const MOST_STATE_BYTES = 48e6;

export class WarmStarts {
  private readonly relaxation: Relaxation;
  private readonly holders: TreeNode[] = [];

  constructor(relaxation: Relaxation) {
    this.relaxation = relaxation;
  }

  /** Saves the LP's present state for a node that has to wait. */
  keep(node: TreeNode): void {
    const { holders } = this;
    const state = (node.hotStart = this.relaxation.lp.saveState());
    holders.push(node);
    if (holders.length > Math.min(MOST_STATES, MOST_STATE_BYTES / state.capacity)) this.release(holders[0]);
  }

  release(node: TreeNode): void {
    if (!node.hotStart) return;
    this.relaxation.lp.releaseState(node.hotStart);
    node.hotStart = undefined;
    this.holders.splice(this.holders.lastIndexOf(node), 1);
  }

  /** Returns whether the node's factors came back too. */
  load(node: TreeNode): boolean {
    const { relaxation } = this;
    const hot = node.hotStart !== undefined && relaxation.lp.canRestore(node.hotStart);
    if (hot && node.hotStart) relaxation.lp.restoreState(node.hotStart);
    else if (node.basis) relaxation.loadBasis(node.basis);
    return hot;
  }
}
