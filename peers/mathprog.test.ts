/**
 * The MathProg examples of Debian's glpk-utils, read in place, mean to Fathom what they mean to glpsol: the same
 * columns, the same value of the LP relaxation and, from glpsol's own solution, the same printed report and files.
 */
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { translate } from "../solver/testing/mathprog.ts";
import { BasisStatus } from "../solver/model/basis.ts";
import { complete } from "../solver/model/task.ts";
import { solveSync } from "../solver/search/solve.ts";

const EXAMPLES = "/usr/share/doc/glpk-utils/examples";
const STATUSES = {
  b: BasisStatus.Basic,
  l: BasisStatus.AtLower,
  s: BasisStatus.AtLower,
  u: BasisStatus.AtUpper,
  f: BasisStatus.Free,
};
const NUMBER = /-?\d+\.?\d*(?:e[+-]?\d+)?/g;
const folder = mkdtempSync(join(tmpdir(), "fathom-mathprog-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** huge.mod has 2²⁰ rows, which is too many for a quick test. */
function exampleText(name) {
  const text = readFileSync(join(EXAMPLES, name), "utf8");
  return name === "huge.mod" ? text.replace(":= 20;", ":= 10;") : text;
}

/** Runs glpsol in a folder of its own. */
function glpsolIn(files) {
  const cwd = mkdtempSync(join(folder, "run-"));
  const write = (name, content) => writeFileSync(join(cwd, name), content);
  for (const [name, content] of Object.entries(files)) write(name, content);
  const read = (name) => (existsSync(join(cwd, name)) ? readFileSync(join(cwd, name), "utf8") : "");
  const records = (name) =>
    read(name)
      .split("\n")
      .map((line) => line.split(" "));
  return { write, read, records, run: (words) => spawnSync("glpsol", words.split(" "), { cwd, encoding: "utf8" }) };
}

/** A solution file's records, by our rows and columns. glpsol orders columns in its own way, and has objective rows. */
function solutionOf(records, problem, model) {
  const [columns, rows] = [
    ["j", model.columnNames],
    ["i", model.rowNames],
  ].map(([axis, names]) => {
    const named = problem.filter((fields) => fields[0] === "n" && fields[1] === axis);
    const solved = records.filter((fields) => fields[0] === axis);
    const byName = new Map(named.map((fields, index) => [fields.slice(3).join(" "), solved[index]]));
    if (axis === "j") expect([...names].sort()).toEqual([...byName.keys()].sort());
    return names.map((name) => byName.get(name));
  });
  const numbers = (axis, field) => Float64Array.from(axis, (record) => Number(record[field]));
  const statuses = (axis) => Uint8Array.from(axis, (record) => STATUSES[record[2]]);
  return [
    {
      values: numbers(columns, 3),
      reducedCosts: numbers(columns, 4),
      activities: numbers(rows, 3),
      duals: numbers(rows, 4),
    },
    { columns: statuses(columns), rows: statuses(rows) },
  ];
}

/** Fathom reports rounding noise as zero, so glpsol is given the same. */
function withoutNoise(record) {
  return /^[ij]$/.test(record[0]) ? record.map((field) => (Math.abs(Number(field)) < 1e-9 ? "0" : field)) : record;
}

/** Fathom adds up an objective again, so its last digits may differ. */
function rounded(text) {
  return text
    .replace(NUMBER, (digits) => (digits.length > 12 ? String(Number(Number(digits).toPrecision(9))) : digits))
    .trimEnd();
}

function compare(text, files = {}) {
  const glpsol = glpsolIn({ ...files, "model.mod": text });
  glpsol.run("-m model.mod --check --wglp problem");
  // glpsol cannot read back a name with a blank in it.
  glpsol.write("unnamed", glpsol.read("problem").replace(/^n .*\n/gm, ""));
  glpsol.run("--glp unnamed --nomip -w solution");
  const records = glpsol.records("solution").map(withoutNoise);
  const [primalStatus, dualStatus, objective] = records.find((record) => record[0] === "s").slice(4);
  expect([primalStatus, dualStatus]).toEqual(["f", "f"]);

  const ours = translate(text, { files });
  const result = solveSync(ours.model, {}, { goal: "relaxation" });
  expect(result.status).toBe("optimal");
  expect(Math.abs(result.relaxation.objective - objective)).toBeLessThan(1e-6 * Math.max(1, Math.abs(objective)));

  const report = ours.afterSolve(...solutionOf(records, glpsol.records("problem"), ours.model));
  if (!ours.hasReport && ours.lines.length === 0) return;
  glpsol.write("solution", records.map((record) => record.join(" ")).join("\n"));
  const failedCheck = /:(\d+): check.* failed/.exec(glpsol.run("-m model.mod --nomip -r solution -y printed").stdout);
  // A check on the integer solution need not hold for the relaxation.
  if (failedCheck) expect(() => complete(report)).toThrow(new RegExp(`Line ${failedCheck[1]},.* fails`));
  else complete(report);
  expect(rounded(ours.lines.join("\n"))).toBe(rounded(glpsol.read("printed")));
  for (const [name, content] of ours.files) expect(rounded(content), name).toBe(rounded(glpsol.read(name)));
}

describe("glpsol's examples", () => {
  const names = readdirSync(EXAMPLES).filter((name) => name.endsWith(".mod"));
  it("are all there", () => expect(names.length).toBeGreaterThanOrEqual(60));
  it.each(names)("%s", (name) => compare(exampleText(name)));

  it("csv/transp_csv.mod", () => {
    const tables = readdirSync(join(EXAMPLES, "csv")).filter((name) => name.endsWith(".csv"));
    compare(
      exampleText("csv/transp_csv.mod"),
      Object.fromEntries(tables.map((name) => [name, exampleText(`csv/${name}`)])),
    );
  });
});

it("prints functions, formats and suffixes as glpsol does", () => {
  compare(String.raw`
    set S := {'a', 'b c', 3, "it's", '3', '1a', 'a-b'};
    set P := {(1, 'a'), (2, 'b'), (1, 'c')};
    set F{i in 1..3} := 2..i;
    param third{i in 1..3} := i / 3;
    var x{i in 1..3} >= 0, <= 4;
    var y;
    s.t. cap{i in 1..3}: x[i] + 2 + y <= 5 + i;
    s.t. band: 1 <= x[1] + y + 3 <= 8;
    s.t. tie: 2 = y;
    maximize gain: sum{i in 1..3} i * x[i] / 7;
    display S, P, F, third, third[1], 1 < 2, (1, 'a'), P cross {1}, {1, 2, 3} symdiff {3, 4}, {(1, j) in P}, S diff S;
    display: {i in 1..2, 5, 6};
    display{i in 1..2} i, x[i].ub, cap[i].ub, cap[i].lb;
    printf{v in {0, 0.5, 2.5, -2.5, 0.125, 1 / 3, 1e-5, 123456.789, 999999.25, 1e9}}
      "%d|%5.2f|%.0f|%e|%-12.3E|%g|%G|%#g|%+.3g|%010.2f|% d|%.4d|%s|%.3s\n", v, v, v, v, v, v, v, v, v, v, v, v, v, v;
    printf{a in {-7, 7, 7.5}, b in {-3, 2}} "%s %s %s %s\n", a mod b, a div b, a less b, a ** b;
    printf{v in {-2.5, 2.567, 1250}} "%s %s %s %s\n", round(v), round(v, 2), trunc(v, 1), round(v, -2);
    printf{1..60} "%d %f %f %f %f\n", Irand224(), Uniform01(), Uniform(2, 7), Normal01(), Normal(3, 2);
    printf{day in 0..2200 by 61, t in {day * 86400 + day * 37 + 1e9}} "%s %s %s\n",
      time2str(t, "%a %A %b %B %C %d %D %e %F %g %G %h"), time2str(t, "%H %I %j %k %l %m %M %p %P %R %S %T"),
      time2str(t, "%u %U %V %w %W %y %Y %%");
    printf "%d %d\n", str2time("07/14/98 13:47 +0100", "%m/%d/%y %H:%M %z"), str2time("3 Feb 2001", "%d %b %Y");
    solve;
    display x, y, cap, band, tie, gain;
    display{i in 1..3} x[i].dual, x[i].status, cap[i].dual, cap[i].status;
    display y.status, tie.status, tie.dual, band.lb, gain.status;
    end;
  `);
});
