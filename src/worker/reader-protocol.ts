/** What the page asks of the reader, a worker of its own so that it also answers during a solve. */
import type { Diagnostic, ModelFormat, ProblemSize } from "../../solver/playground.ts";

export interface Inspection {
  readonly error?: Diagnostic;
  readonly warnings: readonly Diagnostic[];
  readonly format?: ModelFormat;
  readonly size?: ProblemSize;
}

export interface ReaderServices {
  /** The text of a file, unpacked and in whatever encoding it was saved. */
  decode(file: File): Promise<string>;
  inspect(file: { name: string; text: string }): Promise<Inspection>;
}

export interface ReaderRequest {
  readonly id: number;
  readonly service: keyof ReaderServices;
  readonly input: unknown;
}

export interface ReaderAnswer {
  readonly id: number;
  readonly output?: unknown;
  readonly failure?: string;
}
