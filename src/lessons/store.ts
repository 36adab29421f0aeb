/** The scratch session: what it opened with, and how far the student has come. */
import { create } from "zustand";
import type { CatalogEntry } from "./catalog.ts";
import type { Lesson } from "./lesson.ts";

export type Responses = Readonly<Record<string, string>>;

export interface OpenLesson {
  readonly entry: CatalogEntry;
  readonly lesson: Lesson;
}

interface ScratchState {
  /** "index" lists the lessons, in place of one that could not be opened. */
  readonly screen: "loading" | "index" | "panes";
  readonly open?: OpenLesson;
  /** Why the address led to no lesson. */
  readonly failure?: string;
  /** By block: the choice made in a prediction, or "" for any other block whose finding is on show. */
  readonly responses: Responses;
  /** The experiment that was started last. */
  readonly current?: string;
  /** Why the student's own files are not being kept. */
  readonly unsaved?: string;
}

export const useScratch = create<ScratchState>(() => ({ screen: "loading", responses: {} }));

export function respond(id: string, response = ""): void {
  useScratch.setState(({ responses }) => ({ responses: { ...responses, [id]: response } }));
}
