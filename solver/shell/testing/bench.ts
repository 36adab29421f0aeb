/** A shell over files in memory, and small models for it. */
import { Random } from "../../model/random.ts";
import type { ShellHost, ShellLine } from "../host.ts";
import { Shell } from "../shell.ts";

/** Its relaxation has the value 14 and its optimum is 13.75, at x = 2 and z = 1.25. */
export const MIX = `Maximize
 gain: 5 x + 4 y + 3 z
Subject To
 wood: 2 x + 3 y + z <= 5.5
 time: 4 x + y + 2 z <= 11
 paint: 3 x + 4 y + 2 z <= 8.5
Bounds
 x <= 10
General
 x y
End
`;

/** A market split model with slacks: solutions are easy to find, and at 5 rows a proof takes hours. */
export function marketSplit(rowCount: number): string {
  const random = new Random(rowCount);
  const columns = Array.from({ length: 10 * (rowCount - 1) }, (_, column) => `x${column}`);
  const rows = Array.from({ length: rowCount }, (_, row) => {
    const weights = columns.map(() => random.integer(1, 99));
    const half = Math.floor(weights.reduce((sum, weight) => sum + weight) / 2);
    return ` r${row}: ${columns.map((name, column) => `${weights[column]} ${name}`).join(" + ")} + s${row} = ${half}`;
  });
  const objective = rows.map((_, row) => `s${row}`).join(" + ");
  return `Minimize\n slack: ${objective}\nSubject To\n${rows.join("\n")}\nBinary\n ${columns.join(" ")}\nEnd\n`;
}

export function shellWith(contents: Record<string, string> = {}, hooks: Partial<ShellHost> = {}) {
  const files = new Map(Object.entries({ "mix.lp": MIX, ...contents }));
  const lines: ShellLine[] = [];
  const shell = new Shell({
    files: { read: (name) => files.get(name), write: (name, text) => void files.set(name, text) },
    print: (line) => lines.push(line),
    ...hooks,
  });
  const run = async (line: string) => {
    lines.length = 0;
    const ending = await shell.execute(line);
    return { ending, log: lines.map(({ text }) => text).join("\n") };
  };
  return { shell, files, lines, run };
}
