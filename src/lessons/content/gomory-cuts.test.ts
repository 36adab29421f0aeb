import { worksheetFor } from "../../../solver/playground.ts";
import { complete } from "../../../solver/index.ts";
import { checkLesson } from "../testing/check-lesson.ts";
import { inequalityOf, isSameCut, obeys, wholePoints } from "../testing/laboratory.ts";
import { lesson } from "./gomory-cuts.ts";

/** No feasible point of either model has a larger coordinate. */
const LARGEST_VALUE = 10;
const ROUNDS_ALLOWED = 1;

checkLesson(lesson, (run) => {
  const sheet = () => {
    const chosen = { row: "tables", method: "fractional" };
    return complete(worksheetFor({ model: run("cut").model, bounds: [], added: [], chosen }));
  };
  const keepsAll = ({ model, cutRows }) =>
    wholePoints(model, LARGEST_VALUE).every((point) => cutRows().every((cut) => obeys(cut, point)));
  const bounds = () => [
    run("corner").relaxation.objective,
    ...run("corner")
      .of("cutRound")
      .map(({ after }) => after),
  ];
  const gains = () =>
    bounds()
      .slice(1)
      .map((bound, round) => bounds()[round] - bound);
  const signed = (text) => text.replace("-", "−");
  return {
    peak: () => run("tableau").solution.values,
    firstRow(words) {
      const { columns, rows, definitions } = sheet().tableau;
      const [{ name, entries, value }] = rows;
      const terms = ["s₁", "s₂"].map((slack) => `${signed(entries[columns.indexOf(slack)])} ${slack}`);
      const slacks = definitions.map((definition) => definition.of).join();
      return slacks === "labour,wood" && words === `\`${name} + ${terms.join(" + ").replace("+ −", "− ")} = ${value}\``;
    },
    fractional(choice) {
      const { terms, least } = sheet().derivation;
      return choice === `${terms.map(({ weight, name }) => `${weight} ${name}`).join(" + ")} ≥ ${least}`;
    },
    negativeEntry(words) {
      const { entry, floor, fraction } = sheet().derivation.terms[1];
      return words === `${signed(entry)} rounds down to ${signed(floor)}, which leaves ${fraction}`;
    },
    fractionalCut(words) {
      const { terms, relation, bound } = sheet().derivation.restated;
      const left = terms.map(({ coefficient, name }) => `${coefficient} ${name}`).join(" + ");
      return words === `\`${left} ${relation} ${bound}\``;
    },
    solverCut: (words) =>
      run("cut").cutRows().length === 1 && isSameCut(run("cut").cutRows()[0], inequalityOf(run("cut").model, words)),
    isValid: () => keepsAll(run("cut")) && !obeys(run("cut").cutRows()[0], run("cut").relaxation.values),
    afterCut: () => [run("cut").of("cuts")[0].to, run("cut").solution.objective],
    noBranching: () => run("cut").treeSize === 1,
    rounds: (choice) =>
      choice.includes("never below") &&
      gains().every((gain) => gain > 0) &&
      Math.min(...bounds()) > run("corner").solution.objective - 1e-6,
    keepsAll: () => keepsAll(run("corner")),
    roundCount: () => run("corner").of("cuts").length,
    bounds,
    tailsOff: () => gains().every((gain, round) => round === 0 || gain < gains()[round - 1]),
    passCuts: () => ROUNDS_ALLOWED,
    branchAndCut: () =>
      [{ passCuts: ROUNDS_ALLOWED }, { gomoryCuts: "off" }].map((settings) => run("corner", { settings }).treeSize),
  };
});
