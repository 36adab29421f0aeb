/**
 * Clique cuts (Padberg, 1973; Atamtürk, Nemhauser and Savelsbergh, 2000): of literals that conflict in pairs, at most
 * one is true. A search finds cliques that weigh more than 1 at the point. Each is then extended with literals that
 * are 0, those with the smallest reduced cost first, since the next LP would otherwise turn to them.
 */
import type { Task } from "../../model/task.ts";
import { literalOf, type CliqueTable } from "../../propagation/cliques.ts";
import type { CutCollector } from "../collector.ts";
import type { CutFamily, CutRound, CutSetting, Separator } from "../family.ts";
import { Effort } from "../tableau/sources.ts";
import { ConflictGraph } from "./conflict-graph.ts";
import { CutDraft } from "./cut-draft.ts";
import { isBinary } from "./variable-bounds.ts";

const SMALLEST_VIOLATION = 0.01;
/** Each literal that extends a clique is checked against all the others, so only the cheapest are tried. */
const MOST_EXTENSIONS = 300;
/** In a wider model, only about this many columns of small reduced cost are candidates, judged from a sample. */
const MOST_CANDIDATE_COLUMNS = 4000;
const SAMPLE_SIZE = 500;

class CliqueSeparator implements Separator {
  private readonly setting: CutSetting;
  private readonly table: CliqueTable;
  private readonly graph: ConflictGraph;
  private readonly effort: Effort;
  private readonly draft: CutDraft;
  /** By clique of the table, and by column: the last step that marked it. */
  private cliqueStamps = new Int32Array(0);
  private readonly columnStamps: Int32Array;
  private stamp = 0;
  /** This round's candidates in a wide model, once they are needed. */
  private cheapLiterals: number[] | undefined;

  constructor(setting: CutSetting) {
    const { columnCount } = setting.problem;
    this.setting = setting;
    this.table = setting.cliques();
    this.graph = new ConflictGraph(this.table, columnCount, setting.meter);
    this.effort = new Effort(setting);
    this.draft = new CutDraft(setting);
    this.columnStamps = new Int32Array(columnCount);
  }

  *separate(round: CutRound, found: CutCollector): Task<void> {
    const { graph, table, draft } = this;
    if (table.cliques.length === 0) return;
    if (this.cliqueStamps.length < table.cliques.length) this.cliqueStamps = new Int32Array(2 * table.cliques.length);
    this.cheapLiterals = undefined;
    graph.build(round.point, round.fractional);
    const covered = new Uint8Array(graph.literals.length);
    yield* this.effort.spendOn([...covered.keys()], round.workLimit, (start) => {
      const vertices = covered[start] ? [] : graph.heaviestThrough(start, 1 + SMALLEST_VIOLATION);
      if (vertices.length === 0) return false;
      for (const vertex of vertices) covered[vertex] = 1;
      const clique = vertices.map((vertex) => graph.literals[vertex]);
      this.extend(clique, round);
      for (const literal of clique) draft.addLiteral(literal, 1);
      draft.side += 1;
      return draft.offer(found);
    });
  }

  private extend(clique: number[], round: CutRound): void {
    const { lp } = round;
    const candidates = this.candidatesFor(clique, round);
    for (let member = 0; member < clique.length; member++) this.keepNeighbours(candidates, clique[member]);
    this.setting.meter.add(20 * candidates.length);
    const waiting = candidates
      .map((literal) => ({ literal, price: Math.abs(lp.reducedCost(literal >> 1)) }))
      .sort((first, second) => first.price - second.price)
      .slice(0, MOST_EXTENSIONS)
      .map(({ literal }) => literal)
      .reverse();
    for (let literal = waiting.pop(); literal !== undefined; literal = waiting.pop()) {
      clique.push(literal);
      this.keepNeighbours(waiting, literal);
    }
  }

  /** Outside the clique: the unfixed neighbours of the member that has fewest, or the cheap literals if fewer. */
  private candidatesFor(clique: readonly number[], round: CutRound): number[] {
    const { table, columnStamps } = this;
    const { globalLower, globalUpper } = this.setting.domain;
    const stamp = ++this.stamp;
    let loneliest = clique[0];
    let fewest = Infinity;
    for (const literal of clique) {
      columnStamps[literal >> 1] = stamp;
      const degree = table.cliquesOf(literal).reduce((sum, place) => sum + table.cliques[place].length, 0);
      if (degree < fewest) [loneliest, fewest] = [literal, degree];
    }
    if (fewest > MOST_CANDIDATE_COLUMNS && columnStamps.length > MOST_CANDIDATE_COLUMNS) {
      this.cheapLiterals ??= this.findCheapLiterals(round);
      return this.cheapLiterals.filter((literal) => columnStamps[literal >> 1] !== stamp);
    }
    const candidates: number[] = [];
    for (const place of table.cliquesOf(loneliest)) {
      const members = table.cliques[place];
      for (let member = 0; member < members.length; member++) {
        const column = members[member] >> 1;
        if (columnStamps[column] === stamp || globalLower[column] === globalUpper[column]) continue;
        columnStamps[column] = stamp;
        candidates.push(members[member]);
      }
    }
    this.setting.meter.add(2 * fewest);
    return candidates;
  }

  /** For each unfixed binary of small reduced cost, the literal that the point makes less true. */
  private findCheapLiterals({ lp, point }: CutRound): number[] {
    const { domain, random, meter } = this.setting;
    const priceOf = (column: number): number =>
      isBinary(domain, column) ? Math.abs(lp.reducedCost(column)) : Infinity;
    const sample = new Float64Array(SAMPLE_SIZE).map(() => priceOf(random.integer(0, point.length - 1))).sort();
    const highest = Math.min(
      sample[Math.floor((SAMPLE_SIZE * MOST_CANDIDATE_COLUMNS) / point.length)],
      Number.MAX_VALUE,
    );
    const literals: number[] = [];
    // Ties, as under an objective of zero, could let every column through.
    for (let column = 0; column < point.length && literals.length < 2 * MOST_CANDIDATE_COLUMNS; column++) {
      if (priceOf(column) <= highest) literals.push(literalOf(column, point[column] < 1 - point[column] ? 1 : 0));
    }
    meter.add(6 * point.length);
    return literals;
  }

  /** Removes the candidates that do not conflict with the literal. */
  private keepNeighbours(candidates: number[], literal: number): void {
    const { table, cliqueStamps } = this;
    const stamp = ++this.stamp;
    const own = table.cliquesOf(literal);
    for (let item = 0; item < own.length; item++) cliqueStamps[own[item]] = stamp;
    let kept = 0;
    let work = own.length;
    for (let candidate = 0; candidate < candidates.length; candidate++) {
      const cliques = table.cliquesOf(candidates[candidate]);
      let item = 0;
      while (item < cliques.length && cliqueStamps[cliques[item]] !== stamp) item++;
      if (item < cliques.length) candidates[kept++] = candidates[candidate];
      work += 3 + item;
    }
    candidates.length = kept;
    this.setting.meter.add(work);
  }
}

export const cliqueCuts: CutFamily = {
  name: "Clique",
  option: "cliqueCuts",
  create(setting) {
    const { problem, domain } = setting;
    return problem.integer.some((_, column) => isBinary(domain, column)) ? new CliqueSeparator(setting) : undefined;
  },
};
