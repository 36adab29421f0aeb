/** Finds the settings that come too late to matter, a common slip since commands run from left to right. */
import { definitionOf } from "../../options/table.ts";
import { type ActionName, SOLVING_ACTIONS } from "./actions.ts";
import { type Command, settingOf } from "./parse.ts";

const SOLVE_INPUTS: readonly ActionName[] = ["mipstart", "priorityIn", "basisIn"];
/** The settings that export and statistics obey. */
const MODEL_SETTINGS: readonly string[] = ["presolve", "passPresolve", "preTolerance", "direction"];
/** The settings of the output group that act during a solve. */
const SOLVE_OUTPUT_SETTINGS: readonly string[] = ["logLevel", "slogLevel", "maxSavedSolutions"];

function isAction(command: Command, names: readonly ActionName[]): boolean {
  return command.type === "action" && names.includes(command.name);
}

/** A warning if the command at `position` is meant for a solve but comes after the last one. */
export function lateSettingWarning(commands: readonly Command[], position: number): string | undefined {
  const command = commands[position];
  const rest = commands.slice(position);
  const solved = commands.slice(0, position).some((earlier) => isAction(earlier, SOLVING_ACTIONS));
  if (!solved || rest.some((later) => isAction(later, [...SOLVING_ACTIONS, "-"]))) return undefined;
  const name = settingOf(command)?.name;
  if (name === undefined) {
    return command.type === "action" && SOLVE_INPUTS.includes(command.name) ? warningFor(command.name) : undefined;
  }
  if (definitionOf(name).group === "output" && !SOLVE_OUTPUT_SETTINGS.includes(name)) return undefined;
  const isUsed = MODEL_SETTINGS.includes(name) && rest.some((later) => isAction(later, ["export", "statistics"]));
  return isUsed ? undefined : warningFor(name);
}

function warningFor(name: string): string {
  return `Warning: ${name} comes after the last solve and has no effect on it. Put it before solve.`;
}
