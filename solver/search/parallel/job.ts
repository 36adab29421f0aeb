/** Packs a search for a worker, and sets it up again on the other side. */
import type { Cut } from "../../cuts/collector.ts";
import { objectiveOf } from "../../model/problem.ts";
import type { Task } from "../../model/task.ts";
import type { Goal } from "../goal.ts";
import { Pseudocosts } from "../pseudocosts.ts";
import type { Run } from "../run.ts";
import { Search } from "../search.ts";
import type { Account, FoundSolution, Job } from "./messages.ts";

const LARGEST_SEED = 2 ** 30;

/** A cut as new to the LP that receives it. */
export function unplaced(cut: Cut): Cut {
  return { ...cut, age: 0, position: -1, pooled: false };
}

export function jobFor(type: Job["type"], search: Search): Job {
  const { input, domain, relaxation, run } = search;
  return {
    type,
    problem: { ...input.problem, columnLower: domain.globalLower.slice(), columnUpper: domain.globalUpper.slice() },
    options: input.options,
    seed: run.random.integer(1, LARGEST_SEED),
    target: input.goal.target,
    cuts: relaxation.cuts.map(unplaced),
    // A copy of the root finds its own way to an optimum, so that it can end at another vertex.
    basis: type === "tree" ? relaxation.lp.basis() : undefined,
    solutions: [...search.solutions],
    impliedSets: input.impliedSets,
    priorities: input.priorities,
    pseudocosts: search.pseudocosts.data(),
  };
}

/** Keeps what a worker finds, and what it has spent, until its next report. */
export class Ledger implements Goal {
  readonly wantsAll = false;
  target: number;
  private readonly run: Run;
  private readonly job: Job;
  private found: FoundSolution[] = [];
  private reported = { nodes: 0, iterations: 0, seconds: 0 };

  constructor(run: Run, job: Job) {
    this.run = run;
    this.job = job;
    this.target = job.target;
  }

  *offer(values: Float64Array, finder: string): Task<boolean> {
    this.target = objectiveOf(this.job.problem, values);
    this.found.push({ objective: this.target, values, finder });
    yield;
    return true;
  }

  takeAccount(): Account {
    const { run, reported, found } = this;
    const now = (this.reported = { nodes: run.nodes, iterations: run.meter.iterations, seconds: run.clocks.cpu() });
    this.found = [];
    return {
      solutions: found,
      nodes: now.nodes - reported.nodes,
      iterations: now.iterations - reported.iterations,
      seconds: now.seconds - reported.seconds,
    };
  }
}

export function searchFor(run: Run, job: Job, goal: Goal): Search {
  const { problem, solutions, impliedSets, priorities } = job;
  const pseudocosts = Pseudocosts.from(job.pseudocosts);
  const search = new Search(run, {
    problem,
    goal,
    options: run.options,
    level: 0,
    nodeLimit: Infinity,
    solutions,
    impliedSets,
    priorities,
    pseudocosts,
  });
  search.relaxation.addCuts(job.cuts.map(unplaced));
  if (job.basis) search.relaxation.lp.loadBasis(job.basis);
  return search;
}

/** Books a worker's account. Returns the lowest objective that it pruned by and the checks here did not confirm. */
export function* bookAccount(search: Search, { solutions, nodes, iterations, seconds }: Account): Task<number> {
  const { run } = search;
  run.nodes += nodes;
  search.nodes += nodes;
  run.meter.iterations += iterations;
  run.clocks.addWorkerSeconds(seconds);
  let unconfirmed = Infinity;
  for (const { objective, values, finder } of solutions) {
    if (!Number.isFinite(yield* search.offer(values, finder, false))) unconfirmed = Math.min(unconfirmed, objective);
  }
  return unconfirmed;
}
