/** depthMiniBab: which subtrees are finished by a bare depth-first search, without cuts, heuristics or trials. */
import type { TreeNode } from "./node.ts";
import type { Search } from "./search.ts";

const AUTOMATIC = -1;
const NEVER = -999;
/** A value −n starts at depth n less this. */
const DEPTH_OFFSET = 2;
const SMALL_MODEL_SIZE = 500;
const AUTOMATIC_DEPTH = 20;
/** The ordinary search gets this many nodes first, to learn its pseudocosts. */
const ORDINARY_NODES = 500;
/** A subtree that takes more nodes than this goes back to the ordinary search. */
const LONGEST_RUN = 200;
const BURST_PERIOD = 1000;

export class BareSearch {
  /** Nodes deeper than this belong to the subtree that is being finished. */
  floor = Infinity;
  private readonly search: Search;
  private readonly firstDepth: number;
  private readonly pause: number;
  private lastNode = 0;
  private nextStart = ORDINARY_NODES;

  constructor(search: Search) {
    this.search = search;
    const { depthMiniBab } = search.options;
    const isSmall = search.problem.columnCount + search.problem.rowCount < SMALL_MODEL_SIZE;
    if (depthMiniBab === NEVER || (depthMiniBab === AUTOMATIC && !isSmall)) this.firstDepth = Infinity;
    else if (depthMiniBab === AUTOMATIC) this.firstDepth = AUTOMATIC_DEPTH;
    else this.firstDepth = depthMiniBab < 0 ? -depthMiniBab - DEPTH_OFFSET : depthMiniBab;
    this.pause = depthMiniBab >= 0 ? BURST_PERIOD : LONGEST_RUN;
  }

  /** Call for each node as it is taken up. */
  covers(node: TreeNode): boolean {
    const { nodes } = this.search;
    if (this.floor < Infinity && (node.depth <= this.floor || nodes > this.lastNode)) {
      this.nextStart = nodes + (nodes > this.lastNode || this.pause === BURST_PERIOD ? this.pause : 1);
      this.floor = Infinity;
    }
    if (this.floor === Infinity && node.depth >= this.firstDepth && nodes >= this.nextStart) {
      this.floor = node.depth;
      this.lastNode = nodes + LONGEST_RUN;
    }
    return this.floor < Infinity;
  }
}
