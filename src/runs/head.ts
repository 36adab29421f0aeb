/** Derives a run's head from its recording, so that the two cannot disagree. */
import { shortestCommand, type Options } from "../../solver/playground.ts";
import { extend, type ProgressPoint } from "../progress/series.ts";
import { NO_RUN, summarize, type RunSummary } from "../run/summary.ts";
import { fingerprintOf } from "./fingerprint.ts";
import { LONGEST_NAME, type Identity, type Run, type RunHead, type Solve } from "./run.ts";

type Figures = Pick<RunHead, "summary" | "curve" | "size" | "firstSolutionSeconds">;

function figuresOf({ events }: Solve["recording"]): Figures {
  const points: ProgressPoint[] = [];
  let summary = NO_RUN;
  let atTree: RunSummary | undefined;
  for (const event of events) {
    summary = summarize(summary, event);
    if (summary.phase === "tree") atTree ??= summary;
    const { seconds, nodes, iterations, incumbent, bound } = summary;
    if (summary.searches) {
      const finder = event.type === "incumbent" ? event.finder : undefined;
      if ((incumbent ?? bound) !== undefined) points.push({ seconds, nodes, iterations, incumbent, bound, finder });
    } else if ((event.type === "lpProgress" || event.type === "relaxation") && Number.isFinite(event.objective)) {
      points.push({ seconds, nodes, iterations, lpObjective: event.objective });
    }
  }
  // A root without rounds of cuts does not announce its bound.
  const rootBound = summary.searches ? (summary.rootBound ?? (atTree ?? summary).bound) : undefined;
  return {
    summary: { ...summary, rootBound },
    curve: extend([], points),
    size: events.find((event) => event.type === "start")?.size,
    firstSolutionSeconds: events.find((event) => event.type === "incumbent")?.seconds,
  };
}

/** The settings as the shortest command spells them: "cuts off". */
export function nameFor(options: Options): string {
  const placeholder = "model.lp";
  const words = shortestCommand(options, placeholder).split(" ").slice(0, -1);
  const settings = words.filter((word) => word !== placeholder && word !== "-import").join(" ");
  return settings.slice(0, LONGEST_NAME) || "Defaults";
}

export function runOf({ files, options, discrete, recording }: Solve, identity: Identity, number: number): Run {
  const fingerprint = files.map(({ text }) => fingerprintOf(text)).join(" ");
  const modelName = files[0].name;
  const head = { ...identity, number, options, discrete, modelName, fingerprint, ...figuresOf(recording) };
  return { head, files, recording };
}
