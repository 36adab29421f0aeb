/** A worker's side of a parallel tree search: it reports, takes in the reply, and searches on meanwhile. */
import type { Task } from "../../model/task.ts";
import { insertSolution } from "../incumbents.ts";
import { SOLUTIONS_KEPT, type Search } from "../search.ts";
import type { Ledger } from "./job.ts";
import { WORK_PER_EXCHANGE, type LinkedTree, type TreeLink } from "./link.ts";
import type { FromWorker, Reply } from "./messages.ts";
import { NodePacking } from "./node-packing.ts";

/** Without a reply for this many exchanges the main thread is taken to be paused, and the worker waits too. */
const MOST_UNANSWERED = 60;

/** The worker's end of the line. */
export interface Line {
  post(message: FromWorker): void;
  takeReply(): Reply | undefined;
  /** Lets messages in. */
  wait(): Task<void>;
}

export class TreeFollower implements TreeLink {
  readonly lowestBound = Infinity;
  readonly openNodes = 0;
  readonly bytes = 0;
  readonly isActive = true;
  private readonly search: Search;
  private readonly ledger: Ledger;
  private readonly line: Line;
  private readonly reproducible: boolean;
  private readonly packing: NodePacking;
  private nextExchange = 0;
  private awaitsReply = false;
  private unanswered = 0;
  private wanted = 0;

  constructor(search: Search, ledger: Ledger, line: Line, reproducible: boolean) {
    this.search = search;
    this.ledger = ledger;
    this.line = line;
    this.reproducible = reproducible;
    this.packing = new NodePacking(search);
  }

  isDue(): boolean {
    return this.search.work >= this.nextExchange;
  }

  *exchange(tree: LinkedTree, idle: boolean): Task<boolean> {
    if (this.awaitsReply) yield* this.receive(tree, idle || ++this.unanswered > MOST_UNANSWERED);
    const hasNewNodes = idle && tree.frontier.size > 0;
    if (!this.awaitsReply && !hasNewNodes) this.report(tree);
    if (this.reproducible) yield* this.receive(tree, true);
    this.nextExchange = this.search.work + WORK_PER_EXCHANGE;
    return true;
  }

  private report(tree: LinkedTree): void {
    const { frontier, unresolvedBound } = tree;
    const given = tree.giveAway(this.wanted).map((node) => this.packing.pack(node));
    const { size: openNodes, bytes, lowestBound } = frontier;
    const { target } = this.ledger;
    this.line.post({
      type: "treeReport",
      ...this.ledger.takeAccount(),
      given,
      openNodes,
      bytes,
      lowestBound,
      unresolvedBound,
      target,
    });
    this.awaitsReply = true;
    this.unanswered = 0;
  }

  private *receive(tree: LinkedTree, mustWait: boolean): Task<void> {
    const { line, search } = this;
    let reply = line.takeReply();
    for (; !reply && mustWait; reply = line.takeReply()) yield* line.wait();
    if (!reply) return;
    this.awaitsReply = false;
    this.wanted = reply.wanted;
    this.ledger.target = Math.min(this.ledger.target, reply.target);
    if (reply.best) insertSolution(search.solutions, reply.best, search.problem.integer, SOLUTIONS_KEPT);
    for (const node of reply.given) tree.frontier.adopt(this.packing.unpack(node, tree.newId(), tree.root));
  }
}
