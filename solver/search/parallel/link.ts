import type { Task } from "../../model/task.ts";
import type { Frontier } from "../frontier.ts";
import type { TreeNode } from "../node.ts";

/** Threads exchange nodes and solutions after this much work: about five milliseconds. */
export const WORK_PER_EXCHANGE = 2_500_000;

/** A tree as its link sees it. */
export interface LinkedTree {
  readonly frontier: Frontier;
  readonly root: TreeNode;
  readonly closedShare: number;
  unresolvedBound: number;
  newId(): number;
  /** Removes up to `count` of the best open nodes, keeping as many that are as good. */
  giveAway(count: number): TreeNode[];
}

/** Joins one thread's tree to the others'. */
export interface TreeLink {
  /** Of the nodes that are with other threads. */
  readonly lowestBound: number;
  readonly openNodes: number;
  readonly bytes: number;
  /** The share of the tree that other threads have closed. */
  readonly closedShare: number;
  isDue(tree: LinkedTree): boolean;
  /** Trades nodes and solutions. With `idle`, this tree has no nodes; the result says whether more may still come. */
  exchange(tree: LinkedTree, idle: boolean): Task<boolean>;
}
