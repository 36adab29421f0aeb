/** Figures as the page shows them. Objective values have no digit grouping, so they match the log and can be pasted. */
export const NO_VALUE = "–";

const SIGNIFICANT_DIGITS = 10;
const SMALLEST_PLAIN = 1e-5;
const LARGEST_PLAIN = 1e15;
const SMALLEST_PERCENTAGE = 0.01;
const LARGEST_PERCENTAGE = 999;
const SECONDS_PER_MINUTE = 60;
const BYTES_PER_KILOBYTE = 1000;

/** Rounds to significant digits, but never drops a digit before the point. */
export function formatValue(value: number | undefined, digits = SIGNIFICANT_DIGITS): string {
  if (value === undefined || !Number.isFinite(value)) return NO_VALUE;
  const size = Math.abs(value);
  if (size === 0) return "0";
  if (size < SMALLEST_PLAIN || size >= LARGEST_PLAIN) return Number(value.toPrecision(digits)).toExponential();
  return String(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

export function formatCount(count: number): string {
  return count.toLocaleString("en-US");
}

export function formatCounted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** A gap that is not zero never reads as zero. */
export function formatGap(gap: number | undefined): string {
  if (gap === undefined) return NO_VALUE;
  const percentage = 100 * gap;
  if (percentage === 0) return "0%";
  if (percentage < SMALLEST_PERCENTAGE) return `<${SMALLEST_PERCENTAGE}%`;
  return percentage > LARGEST_PERCENTAGE
    ? `>${LARGEST_PERCENTAGE}%`
    : `${percentage.toFixed(percentage < 100 ? 2 : 0)}%`;
}

export function formatSeconds(seconds: number): string {
  if (seconds < SECONDS_PER_MINUTE) return `${seconds.toFixed(2)} s`;
  const rest = String(Math.floor(seconds % SECONDS_PER_MINUTE)).padStart(2, "0");
  return `${Math.floor(seconds / SECONDS_PER_MINUTE)}:${rest} min`;
}

export function formatSize(bytes: number): string {
  if (bytes < BYTES_PER_KILOBYTE) return `${bytes} B`;
  const kilobytes = bytes / BYTES_PER_KILOBYTE;
  if (kilobytes < BYTES_PER_KILOBYTE) return `${kilobytes.toFixed(1)} kB`;
  return `${(kilobytes / BYTES_PER_KILOBYTE).toFixed(1)} MB`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message || error.name : String(error);
}
