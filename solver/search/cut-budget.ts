/**
 * Every entry of a cut slows every later pivot. So when the root's rounds are over, its cuts may keep entries in
 * proportion to the share of the gap that they closed, and the rest of them go.
 */
import type { CutPool } from "../cuts/pool.ts";
import { entryCount } from "../model/sparse-matrix.ts";
import type { Search } from "./search.ts";

/** The cuts' entries per entry of the matrix, for each unit of gap closed over gap left. */
const ENTRIES_PER_ODDS = 1;
/** What the odds are taken to be while there is no solution to measure the gap by. */
const UNKNOWN_ODDS = 1;
/** A row costs the LP about this many entries, whatever its length. */
const ENTRIES_PER_ROW = 8;
const SMALLEST_MOVEMENT = 1e-7;

/** `start` is the LP value before the rounds. Returns whether the LP has lost rows. */
export function shedCostlyCuts(search: Search, pool: CutPool, start: number): boolean {
  const { relaxation, problem, objective, cutoff } = search;
  const moved = objective - start > SMALLEST_MOVEMENT * (1 + Math.abs(start));
  const odds = !moved ? 0 : cutoff < Infinity ? (objective - start) / (cutoff - objective) : UNKNOWN_ODDS;
  let budget = ENTRIES_PER_ODDS * odds * (entryCount(problem.matrix) + ENTRIES_PER_ROW * problem.rowCount);
  const ranked = relaxation.cuts
    .map((cut) => {
      const cost = cut.index.length + ENTRIES_PER_ROW;
      return { cut, cost, worth: (Math.abs(relaxation.lp.dual(cut.position)) * cut.norm * cut.efficacy) / cost };
    })
    .sort((first, second) => second.worth - first.worth || first.cost - second.cost);
  const unwanted = ranked.filter(({ cost }) => (budget -= cost) < 0).map(({ cut }) => cut);
  if (unwanted.length === 0) return false;
  const lengths = unwanted.map((cut) => cut.index.length).sort((first, second) => first - second);
  pool.keepOnly((cut) => moved && cut.index.length < lengths[lengths.length >> 1]);
  relaxation.removeCuts(unwanted);
  return true;
}
