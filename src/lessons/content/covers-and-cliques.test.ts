import { checkLesson } from "../testing/check-lesson.ts";
import { dot, inequalityOf, isSameCut, near, obeys, rowOf, wholePoints } from "../testing/laboratory.ts";
import { lesson } from "./covers-and-cliques.ts";

checkLesson(lesson, (run) => {
  const rucksack = () => run("relax").model;
  const relaxed = () => [...run("relax").solution.values];
  const isValid = (cut) => wholePoints(rucksack(), 1).every((packing) => obeys(cut, packing));
  const isCut = (id, position) => (words) => isSameCut(run(id).cutRows()[position], inequalityOf(run(id).model, words));
  const cover = () => inequalityOf(rucksack(), "tent + stove + rope ≤ 2").coefficients;
  const shortened = () =>
    run("pairs", { edit: (text) => text.replace(/ab:[^]*cd:.*/, "all: art + biology + chess + dance <= 1") });
  return {
    weights: () => [rucksack().rowUpper, ...rowOf(rucksack(), "weight")],
    relaxedPacking: () => (near(relaxed()[0], 1) && near(relaxed()[1], 1) ? relaxed()[2] : NaN),
    relaxedWorth: () => run("relax").solution.objective,
    cover: (choice) => isValid(inequalityOf(rucksack(), choice)) && !obeys(inequalityOf(rucksack(), choice), relaxed()),
    coverWeight: () => dot(cover(), rowOf(rucksack(), "weight")),
    coverTaken: () => dot(cover(), relaxed()),
    lampRow() {
      const cut = inequalityOf(rucksack(), "tent + stove + lamp ≤ 2");
      return isValid(cut) && obeys(cut, relaxed());
    },
    plainTree: () => [run("branch").treeSize, run("branch").solution.objective],
    firstCover: isCut("covers", 0),
    secondCover: (words) => run("covers").of("cuts")[0].to[3] > 0 && isCut("covers", 1)(words),
    coversSuffice: () => run("covers").cutRows().length === 2 && run("covers").treeSize === 1,
    talks: () => [run("pairs").model.columnCount, run("pairs").model.rowCount],
    half: () => run("pairs").relaxation.values.reduce((sum, value) => sum + value),
    halves: () => [...new Set(run("pairs").relaxation.values.map((value) => Number(value.toFixed(6))))],
    talkValues: () => [run("pairs").relaxation.objective, run("pairs").solution.objective],
    pairTree: () => run("pairs").treeSize,
    cliqueCut: isCut("clique", 0),
    cliqueSuffices: () => run("clique").cutRows().length === 1 && run("clique").treeSize === 1,
    sameSolutions: () => wholePoints(shortened().model, 1).join(" ") === wholePoints(run("pairs").model, 1).join(" "),
    shortRelaxation: () => shortened().relaxation.objective,
  };
});
