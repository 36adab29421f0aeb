/** Collects a reader's warnings and raises its errors, turning offsets into lines and columns. */
import type { Diagnostic } from "./diagnostic.ts";
import type { Source } from "./source.ts";

/** One fault repeated on every line should not bury the others. */
const MOST_WARNINGS_OF_A_KIND = 20;

interface Finding {
  message: string;
  readonly start: number;
  readonly end: number;
}

export class Reporter {
  private readonly source: Source;
  private readonly errorsAllowed: boolean;
  private readonly kinds = new Map<string, { findings: Finding[]; omitted: number }>();

  constructor(source: Source, errorsAllowed: boolean) {
    this.source = source;
    this.errorsAllowed = errorsAllowed;
  }

  fail(message: string, start: number, end: number): never {
    throw this.source.error(message, start, end);
  }

  /** `kind` groups the warnings that have the same cause. */
  warn(kind: string, message: string, start: number, end: number): void {
    const group = this.kinds.get(kind) ?? { findings: [], omitted: 0 };
    this.kinds.set(kind, group);
    if (group.findings.length < MOST_WARNINGS_OF_A_KIND) group.findings.push({ message, start, end });
    else group.omitted++;
  }

  warnOnce(kind: string, message: string, start: number, end: number): void {
    if (!this.kinds.has(kind)) this.warn(kind, message, start, end);
  }

  /** An error that leaves the rest of the file readable. Under errorsAllowed it is a warning that tells the remedy. */
  recover(message: string, remedy: string, start: number, end: number): void {
    if (!this.errorsAllowed) this.fail(message, start, end);
    this.warn(remedy, `${message} ${remedy}`, start, end);
  }

  /** In the order of the text. */
  warnings(): Diagnostic[] {
    const locate = this.source.locator();
    return [...this.kinds.values()]
      .flatMap(({ findings, omitted }) =>
        findings.map((finding, position) =>
          omitted > 0 && position === findings.length - 1
            ? { ...finding, message: `${finding.message} (${omitted} more like this are not listed.)` }
            : finding,
        ),
      )
      .sort((first, second) => first.start - second.start)
      .map(({ message, start, end }) => ({
        severity: "warning",
        message,
        ...locate(start),
        length: Math.max(1, end - start),
      }));
  }
}
