/** Options that a link or an import replaced. They are stored with the workspace, and listed under Files. */
import { create } from "zustand";
import { defaultOptions, formatValue } from "../../solver/playground.ts";
import { changedValues, restoreOptions, setOptions } from "../options/store.ts";
import type { OptionValues } from "./json-fields.ts";

const MOST_KEPT = 20;

/** The latest first. */
export const useEarlierOptions = create<{ sets: readonly OptionValues[] }>(() => ({ sets: [] }));

export function areSameOptions(first: OptionValues, second: OptionValues): boolean {
  const names = Object.keys(first);
  return names.length === Object.keys(second).length && names.every((name) => first[name] === second[name]);
}

export function describeOptions(values: OptionValues): string {
  return Object.entries(values)
    .map(([name, value]) => `${name} ${formatValue(value)}`)
    .join(", ");
}

export function forgetOptions(values: OptionValues): void {
  useEarlierOptions.setState(({ sets }) => ({ sets: sets.filter((set) => !areSameOptions(set, values)) }));
}

export function keepOptions(values: OptionValues): void {
  if (Object.keys(values).length === 0) return;
  forgetOptions(values);
  useEarlierOptions.setState(({ sets }) => ({ sets: [values, ...sets].slice(0, MOST_KEPT) }));
}

/** Sets `values`, and all other options to their defaults. Gives the options as they were, if they have changed. */
export function replaceOptions(values: OptionValues): OptionValues | undefined {
  const before = changedValues();
  if (areSameOptions(before, values)) return undefined;
  setOptions(defaultOptions);
  restoreOptions(values);
  if (areSameOptions(before, changedValues())) return undefined;
  forgetOptions(values);
  keepOptions(before);
  return before;
}
