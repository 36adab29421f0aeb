import type { Report } from "./protocol.ts";

/** The page redraws once per batch: often enough to look live, and seldom enough to leave it responsive. */
const BATCH_MILLISECONDS = 80;

/** Collects reports, and posts them in batches. */
export class Outbox {
  private reports: Report[] = [];
  private lastPosted = -Infinity;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly post: (reports: Report[]) => void) {}

  add(report: Report): void {
    this.reports.push(report);
    // The clock is read here as well, because no timer fires during a long computation.
    if (performance.now() - this.lastPosted >= BATCH_MILLISECONDS) this.flush();
    else this.timer ??= setTimeout(() => this.flush(), BATCH_MILLISECONDS);
  }

  flush(last?: Report): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.post(last ? [...this.reports, last] : this.reports);
    this.reports = [];
    this.lastPosted = performance.now();
  }
}
