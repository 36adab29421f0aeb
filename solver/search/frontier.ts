/**
 * The unfinished nodes, and the choice of the next. The search plunges: it goes on to a child or a recent sibling,
 * whose LP is nearly solved already, for as long as that stays close to the best bound, and then jumps.
 */
import type { TreeNode } from "./node.ts";
import { OpenNodes, byPromise, orderFor } from "./open-nodes.ts";
import type { Search } from "./search.ts";

/** A plunge goes down to a child, and back to a sibling, within these shares of the gap above the best bound. */
const CHILD_GAP_SHARE = 0.85;
const SIBLING_GAP_SHARE = 0.6;
const LONGEST_PLUNGE = 300;
/**
 * A solution that has stood for this share of at least so many nodes is probably optimal. The order of the nodes then
 * hardly changes their number, and plunges go on whatever the bound, since a jump costs a factorisation.
 */
const SETTLED_SHARE = 0.75;
const FEWEST_SETTLED_NODES = 1000;
/** Without a solution, a plunge backs up to a sibling only this often. */
const BLIND_BACKTRACKS = 8;
/** One jump in this many goes to the best bound. */
const BEST_BOUND_PERIOD = 4;
/** Bytes of a node and its share of its ancestors, and of each entry in its lists. */
const NODE_BYTES = 450;
const ENTRY_BYTES = 8;

export class Frontier {
  /** Whether the last node that `next` gave began a plunge. */
  jumped = true;
  private readonly search: Search;
  private readonly open: OpenNodes;
  /** The nodes that the present plunge has passed by, the latest last, and the lowest bound up to each. */
  private readonly recent: TreeNode[] = [];
  private readonly lowestRecent: number[] = [];
  private readonly onDiscard: (node: TreeNode) => void;
  private followsStrategy = true;
  private knownCutoff = Infinity;
  private settledAt = Infinity;
  private plungeNodes = 0;
  private backtracks = 0;
  private jumps = 0;
  private entries = 0;

  /** `onDiscard` hears of each node that is pruned while it waits. */
  constructor(search: Search, onDiscard: (node: TreeNode) => void) {
    this.search = search;
    this.onDiscard = onDiscard;
    this.open = new OpenNodes(orderFor(search.options));
  }

  get size(): number {
    return this.open.size + this.recent.length;
  }

  get bytes(): number {
    return NODE_BYTES * this.size + ENTRY_BYTES * this.entries;
  }

  get lowestBound(): number {
    return Math.min(this.open.lowestBound, this.lowestRecent.at(-1) ?? Infinity);
  }

  /** The node added last is the first to be considered. */
  add(node: TreeNode): void {
    this.lowestRecent.push(Math.min(node.bound, this.lowestRecent.at(-1) ?? Infinity));
    this.recent.push(node);
    this.entries += node.basis?.list.length ?? 0;
  }

  /** `parent` is the node just branched on, if any. Nodes deeper than `keepBelow` are taken whatever their bound. */
  next(parent: TreeNode | undefined, keepBelow: number): TreeNode | undefined {
    const { cutoff } = this.search;
    this.followCutoff(cutoff);
    for (let node = this.recent.at(-1); node; node = this.recent.at(-1)) {
      if (node.bound <= cutoff && node.depth <= keepBelow && !this.isWorthPlunging(node, node.parent === parent)) break;
      this.recent.pop();
      this.lowestRecent.pop();
      if (this.leaves(node, cutoff)) return this.giveOut(node, false);
    }
    this.endPlunge();
    for (;;) {
      const node = this.open.take(!this.followsStrategy && ++this.jumps % BEST_BOUND_PERIOD === 0);
      if (!node) return undefined;
      if (this.leaves(node, cutoff)) return this.giveOut(node, true);
    }
  }

  /** Takes in a node from another thread. */
  adopt(node: TreeNode): void {
    this.open.add(node);
    this.entries += node.basis?.list.length ?? 0;
  }

  /** Removes up to `count` nodes for another thread: every second one by bound, so that both get good ones. */
  takeShare(count: number): TreeNode[] {
    if (count > 0 && this.open.size < 2) this.endPlunge();
    const share: TreeNode[] = [];
    const kept: TreeNode[] = [];
    for (let turn = 0; share.length < count; turn++) {
      const node = this.open.take(true);
      if (!node) break;
      if (turn % 2 === 0) kept.push(node);
      else if (this.leaves(node, this.search.cutoff)) share.push(node);
    }
    for (const node of kept) this.open.add(node);
    return share;
  }

  /** The open node with this id, whatever its bound, for a user who wants to see it solved. */
  takeById(id: number): TreeNode | undefined {
    this.endPlunge();
    const node = this.open.takeById(id);
    return node && this.leaves(node, Infinity) ? this.giveOut(node, true) : undefined;
  }

  private endPlunge(): void {
    for (const node of this.recent) this.open.add(node);
    this.recent.length = this.lowestRecent.length = 0;
  }

  private giveOut(node: TreeNode, jumped: boolean): TreeNode {
    this.jumped = jumped;
    if (jumped) this.plungeNodes = this.backtracks = 0;
    this.plungeNodes++;
    return node;
  }

  /** Accounts for a node's leaving. Returns whether it is still worth solving. */
  private leaves(node: TreeNode, cutoff: number): boolean {
    this.entries -= node.basis?.list.length ?? 0;
    if (node.bound > cutoff) this.onDiscard(node);
    return node.bound <= cutoff;
  }

  private isWorthPlunging(node: TreeNode, isChild: boolean): boolean {
    const { cutoff, options } = this.search;
    if (options.nodeOrder !== "off" || (this.followsStrategy && options.nodeStrategy !== "hybrid")) return false;
    if (cutoff === Infinity) return isChild || ++this.backtracks <= BLIND_BACKTRACKS;
    const lowest = this.lowestBound;
    const share = this.search.nodes > this.settledAt ? 1 : isChild ? CHILD_GAP_SHARE : SIBLING_GAP_SHARE;
    return (isChild || this.plungeNodes < LONGEST_PLUNGE) && !(node.bound - lowest > share * (cutoff - lowest));
  }

  private followCutoff(cutoff: number): void {
    if (cutoff === this.knownCutoff) return;
    const { options, ownSolutions, nodes } = this.search;
    this.knownCutoff = cutoff;
    this.settledAt = Math.max(FEWEST_SETTLED_NODES, nodes / (1 - SETTLED_SHARE));
    this.followsStrategy = options.nodeOrder !== "off" || (options.nodeStrategy !== "hybrid" && ownSolutions === 0);
    const order = this.followsStrategy ? orderFor(options) : byPromise;
    for (const node of this.open.rearrange(order, cutoff)) this.leaves(node, cutoff);
  }
}
