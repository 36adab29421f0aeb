/** Moves the domain from one node to another, undoing and redoing only where their paths differ. */
import { DECISION } from "../propagation/trail.ts";
import { applyChanges } from "./conditions.ts";
import type { TreeNode } from "./node.ts";
import type { Search } from "./search.ts";

export class Path {
  /** By level, the nodes whose changes are on the trail, and the trail's size after each. */
  private readonly nodes: TreeNode[] = [];
  private readonly marks: number[] = [];
  private readonly search: Search;

  constructor(search: Search, root: TreeNode) {
    this.search = search;
    this.nodes.push(root);
    this.marks.push(0);
  }

  returnToRoot(): void {
    this.truncate(0);
  }

  /** Puts a node's changes on the trail, after its ancestors'. Returns false if one of those has become infeasible. */
  enter(node: TreeNode): boolean {
    const { search, nodes, marks } = this;
    const missing: TreeNode[] = [];
    let ancestor = node.parent;
    for (; ancestor && nodes[ancestor.level] !== ancestor; ancestor = ancestor.parent) missing.push(ancestor);
    this.truncate(ancestor?.level ?? 0);
    for (let next = missing.pop(); next; next = missing.pop()) {
      applyChanges(search.domain, next.changes);
      if (!search.propagate()) return false;
      nodes.push(next);
      marks.push(search.domain.mark());
    }
    applyChanges(search.domain, node.changes);
    return true;
  }

  /** Makes the node that was just processed part of the path, and stores in it what cannot be deduced again. */
  extend(node: TreeNode): void {
    const { trail } = this.search.domain;
    const changes: number[] = [];
    for (let position = this.marks[node.level - 1]; position < trail.size; position++) {
      if (trail.reason[position] === DECISION) changes.push(trail.code[position], trail.newBound[position]);
    }
    // A branching that an ancestor's deductions made idle must still be kept: a conflict behind them may be forgotten.
    if (changes[0] !== node.changes[0] || changes[1] !== node.changes[1] || node.changes.length > 2)
      changes.unshift(...node.changes);
    node.changes = changes.length > node.changes.length ? changes.slice() : node.changes;
    this.nodes.push(node);
    this.marks.push(trail.size);
  }

  private truncate(level: number): void {
    this.nodes.length = this.marks.length = level + 1;
    this.search.domain.undo(this.marks[level]);
  }
}
