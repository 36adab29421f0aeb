/**
 * Orbital fixing (Margot, 2003; Ostrowski, Linderoth, Rossi and Smriglio, 2011), for general integers too.
 *
 * Follow the tree from the root, always to the up child if it holds an optimum. It is enough to keep the optima of the
 * nodes on that path. Call a node's branchings, other than down branchings, its guards, and take a symmetry under which
 * the node's bounds imply its guards. The image of one of the node's optima obeys the guards. It also obeys the down
 * branchings, or the path would have gone up there. So the symmetry permutes the node's optima, and what is known of
 * a column holds for its image too.
 */
import { entryCount } from "../../model/sparse-matrix.ts";
import type { Task } from "../../model/task.ts";
import type { Changes } from "../conditions.ts";
import type { Search } from "../search.ts";
import { AutomorphismSearch } from "./automorphisms.ts";
import { graphOf } from "./graph.ts";
import { elementsOf, imageOf, permutationOf, type Permutation } from "./permutations.ts";

/** The search for symmetries takes this share of the work, and begins once that covers a few passes over the matrix. */
const WORK_SHARE = 0.05;
const FIRST_PASSES = 30;
/** The stock of symmetries may move this many columns in all for each entry of the matrix. */
const MOVES_PER_ENTRY = 4;
const WORK_PER_GUARD = 10;

/** A list that a node shares with its ancestors. */
export interface Guard {
  readonly code: number;
  readonly bound: number;
  readonly previous: Guard | undefined;
}

export function withGuards(guards: Guard | undefined, changes: Changes): Guard | undefined {
  let last = guards;
  for (let item = 0; item < changes.length; item += 2)
    last = { code: changes[item], bound: changes[item + 1], previous: last };
  return last;
}

export function changesOf(guards: Guard | undefined): Changes {
  const changes: Changes = [];
  for (let guard = guards; guard; guard = guard.previous) changes.push(guard.code, guard.bound);
  return changes;
}

export class OrbitalFixing {
  /** Those of the node in hand. */
  guards: Guard | undefined;
  private readonly search: Search;
  /** What they do to the integer columns. */
  private symmetries: Permutation[] = [];
  /** Marks the other columns that some symmetry moves. */
  private readonly isAdrift: Uint8Array;
  private detection: Task<void> | undefined;
  private work = 0;

  constructor(search: Search) {
    this.search = search;
    this.isAdrift = new Uint8Array(search.problem.columnCount);
    this.detection = this.detect();
  }

  get isSearching(): boolean {
    return this.detection !== undefined;
  }

  /** Goes on looking for symmetries, as far as their share of the work allows. */
  *lookFurther(): Task<void> {
    const { search } = this;
    if (WORK_SHARE * search.work < FIRST_PASSES * entryCount(search.problem.matrix)) return;
    while (this.detection && this.work <= WORK_SHARE * search.work) {
      const started = search.work;
      if (this.detection.next().done) this.detection = undefined;
      this.work += search.work - started;
      yield;
    }
  }

  /** Returns whether it has tightened a bound. */
  tighten(): boolean {
    const { domain } = this.search;
    const mark = domain.mark();
    for (const symmetry of this.symmetries) if (this.keepsGuards(symmetry)) this.shareBounds(symmetry);
    return domain.mark() > mark || domain.infeasible;
  }

  private keepsGuards(symmetry: Permutation): boolean {
    const { domain, run } = this.search;
    for (let guard = this.guards; guard; guard = guard.previous) {
      const column = guard.code >> 1;
      const image = imageOf(symmetry, column);
      run.meter.add(WORK_PER_GUARD);
      if (this.isAdrift[column]) return false;
      if (guard.code & 1 ? domain.upper[image] > guard.bound : domain.lower[image] < guard.bound) return false;
    }
    return true;
  }

  private shareBounds({ moved, images }: Permutation): void {
    const { domain, run } = this.search;
    const { lower, upper } = domain;
    for (let item = 0; item < moved.length; item++) {
      const column = moved[item];
      const image = images[item];
      if (lower[column] === lower[image] && upper[column] === upper[image]) continue;
      domain.tightenLower(column, lower[image]);
      domain.tightenUpper(column, upper[image]);
      domain.tightenLower(image, lower[column]);
      domain.tightenUpper(image, upper[column]);
    }
    run.meter.add(moved.length);
  }

  private *detect(): Task<void> {
    const { problem, domain, integers, run } = this.search;
    const graph = graphOf(problem, domain.rows);
    if (run.meter.spend(4 * graph.weight.length)) yield;
    yield* new AutomorphismSearch(graph, run.meter).run(integers.length, (image) => {
      for (let column = 0; column < problem.columnCount; column++)
        if (!problem.integer[column] && image[column] !== column) this.isAdrift[column] = 1;
      this.symmetries.push(
        permutationOf(
          integers.filter((column) => image[column] !== column),
          (column) => image[column],
        ),
      );
    });
    const count = this.symmetries.length;
    if (count > 0)
      run.say("info", `Found ${count} ${count === 1 ? "generator" : "generators"} of symmetries, for orbital fixing.`);
    this.symmetries = yield* elementsOf(this.symmetries, MOVES_PER_ENTRY * entryCount(problem.matrix), run.meter);
  }
}
