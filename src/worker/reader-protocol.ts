/** What the page asks of the reader, a worker of its own so that it also answers during a solve. */
import type { Task } from "../../solver/index.ts";
import type { Diagnostic, Inspection } from "../../solver/playground.ts";

/** A model of the workspace, and the data file that it is looked at with if that is not its usual one. */
export interface Subject {
  readonly modelName: string;
  readonly chosenData?: string;
}

/** A service that returns a task takes turns with the others, and can be cancelled. */
export interface ReaderServices {
  /** The text of a file, unpacked and in whatever encoding it was saved. */
  decode(file: File): Promise<string>;
  /** Why a text that is not in the workspace yet does not read as a model. */
  inspect(file: { name: string; text: string }): { error?: Diagnostic };
  check(subject: Subject): Task<Inspection>;
}

export type ReaderService = keyof ReaderServices;
export type InputOf<Service extends ReaderService> = Parameters<ReaderServices[Service]>[0];
export type OutputOf<Service extends ReaderService> =
  ReturnType<ReaderServices[Service]> extends Task<infer Result>
    ? Result
    : Awaited<ReturnType<ReaderServices[Service]>>;

export type ReaderRequest =
  | { readonly type: "ask"; readonly id: number; readonly service: ReaderService; readonly input: unknown }
  | { readonly type: "cancel"; readonly id: number }
  /** Brings the reader's copy of the workspace up to date. A file without text is gone. */
  | { readonly type: "files"; readonly changes: readonly { readonly name: string; readonly text?: string }[] };

export interface ReaderAnswer {
  readonly id: number;
  readonly output?: unknown;
  readonly failure?: string;
}
