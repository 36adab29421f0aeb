/**
 * Keeps two threads' pseudocosts in step. Each would otherwise repeat the other's strong branching, and branch on half
 * the evidence.
 */
import type { Means, Pseudocosts } from "../pseudocosts.ts";

/** Four numbers for each change: the table, the side, and what its sum and its count have gained. */
export type HistoryNews = readonly number[];

const NUMBERS_PER_CHANGE = 4;

/** One end of the line. It remembers what the other end knows. */
export class SharedHistory {
  private readonly tables: readonly Means[];
  private readonly known: readonly { sum: Float64Array; count: Float64Array }[];

  constructor({ tables }: Pseudocosts) {
    this.tables = tables;
    this.known = tables.map(({ sum, count }) => ({ sum: sum.slice(), count: count.slice() }));
  }

  /** What has been observed since the last call, other than by the other end. */
  takeNews(): HistoryNews {
    const news: number[] = [];
    this.tables.forEach(({ sum, count }, table) => {
      const known = this.known[table];
      for (let side = 0; side < count.length; side++) {
        if (count[side] === known.count[side]) continue;
        news.push(table, side, sum[side] - known.sum[side], count[side] - known.count[side]);
        known.sum[side] = sum[side];
        known.count[side] = count[side];
      }
    });
    return news;
  }

  learn(news: HistoryNews): void {
    for (let item = 0; item < news.length; item += NUMBERS_PER_CHANGE) {
      const [table, side, sum, count] = news.slice(item, item + NUMBERS_PER_CHANGE);
      this.tables[table].add(side, Math.max(0, sum / count), count);
      this.known[table].sum[side] += sum;
      this.known[table].count[side] += count;
    }
  }
}
