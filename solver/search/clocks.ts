/** The elapsed and the processor time of a solve. Neither runs during a pause. */
const MILLISECONDS = 1000;
/** Asking the host for its processor time is a system call, so one answer serves for this long. */
const CPU_READING_MILLISECONDS = 4;

export class Clocks {
  private readonly hostCpu: (() => number) | undefined;
  private readonly secondsUsed: number;
  private elapsedOrigin = performance.now();
  private cpuOrigin: number;
  private pausedAt: { elapsed: number; cpu: number } | undefined;
  private reading = { at: -Infinity, cpu: 0 };
  private computed = 0;
  private computingSince: number | undefined;

  /** Without the host's processor clock, the time spent computing stands in for it. */
  constructor(secondsUsed: number, hostCpu?: () => number) {
    this.hostCpu = hostCpu;
    this.secondsUsed = secondsUsed;
    this.cpuOrigin = hostCpu?.() ?? 0;
  }

  elapsed(): number {
    return this.secondsUsed + ((this.pausedAt?.elapsed ?? performance.now()) - this.elapsedOrigin) / MILLISECONDS;
  }

  cpu(): number {
    if (this.hostCpu)
      return this.secondsUsed + (this.pausedAt?.cpu ?? this.recentReading(this.hostCpu)) - this.cpuOrigin;
    const running = this.computingSince === undefined ? 0 : performance.now() - this.computingSince;
    return this.secondsUsed + (this.computed + running) / MILLISECONDS;
  }

  /** The host's processor clock counts the workers by itself. */
  addWorkerSeconds(seconds: number): void {
    this.computed += seconds * MILLISECONDS;
  }

  pause(): void {
    this.pausedAt ??= { elapsed: performance.now(), cpu: this.hostCpu?.() ?? 0 };
  }

  beginComputing(): void {
    this.computingSince = performance.now();
    if (!this.pausedAt) return;
    this.elapsedOrigin += this.computingSince - this.pausedAt.elapsed;
    this.cpuOrigin += (this.hostCpu?.() ?? 0) - this.pausedAt.cpu;
    this.pausedAt = undefined;
    this.reading.at = -Infinity;
  }

  private recentReading(hostCpu: () => number): number {
    const now = performance.now();
    if (now - this.reading.at >= CPU_READING_MILLISECONDS) this.reading = { at: now, cpu: hostCpu() };
    return this.reading.cpu;
  }

  endComputing(): void {
    if (this.computingSince !== undefined) this.computed += performance.now() - this.computingSince;
    this.computingSince = undefined;
  }
}
