/** Writes a case as a test. The usual LP writer would not do: it gives each ranged row a column, which changes the solve. */
import type { Sample } from "./sample.ts";
import type { Case } from "./shrink.ts";

function term(coefficient: number, column: number): string {
  return `${coefficient < 0 ? "-" : "+"} ${Math.abs(coefficient)} x${column}`;
}

function between(lower: number, middle: string, upper: number): string {
  if (lower === upper) return `${middle} = ${upper}`;
  if (lower === -Infinity && upper < Infinity) return `${middle} <= ${upper}`;
  return upper === Infinity ? `${middle} >= ${lower}` : `${lower} <= ${middle} <= ${upper}`;
}

export function lpText({ sense, offset, columns, rows, sets }: Sample): string {
  const section = (title: string, lines: string[], separator = "\n  "): string[] =>
    lines.length > 0 ? [title, `  ${lines.join(separator)}`] : [];
  const namesOf = (flag: "integer" | "semiContinuous"): string[] =>
    columns.flatMap((column, at) => (column[flag] ? `x${at}` : []));
  const constraints = rows.map(({ lower, upper, coefficients, when }) => {
    const terms = coefficients.flatMap((coefficient, at) => (coefficient === 0 ? [] : term(coefficient, at)));
    return `${when ? `x${when.variable} = ${when.equals} -> ` : ""}${between(lower, terms.join(" ") || "0 x0", upper)}`;
  });
  const constant = offset === 0 ? [] : [`${offset < 0 ? "-" : "+"} ${Math.abs(offset)}`];
  const bounds = columns.flatMap(({ lower, upper }, at) =>
    lower === 0 && upper === Infinity ? [] : `${lower} <= x${at} <= ${upper}`,
  );
  const members = sets.map(
    ({ order, members }, set) => `s${set}: S${order}:: ${members.map((at, place) => `x${at}:${place + 1}`).join(" ")}`,
  );
  return [
    ...section(sense, [...columns.map(({ cost }, at) => term(cost, at)), ...constant], " "),
    ...section("subject to", constraints),
    ...section("bounds", bounds),
    ...section("generals", namesOf("integer"), " "),
    ...section("semi-continuous", namesOf("semiContinuous"), " "),
    ...section("sos", members),
    "end",
  ]
    .join("\n")
    .replace(/(^ +|[=>] )\+ /gm, "$1");
}

/** For solver/search/regressions.test.ts. */
export function asTest(title: string, { sample, options }: Case, expected: number | string): string {
  const call = `expectAnswer(text, ${JSON.stringify(expected)}, ${JSON.stringify(options)});`;
  const text = lpText(sample).replace(/^/gm, "    ");
  return `test(${JSON.stringify(title)}, () => {\n  const text = \`\n${text}\`;\n  ${call}\n});`;
}
