import { optionsFromCommand } from "../../../solver/playground.ts";
import { checkLesson, numbersIn } from "../testing/check-lesson.ts";
import { lesson } from "./cbc-log.ts";

const COMMAND = "fathom plan.mod cuts off mixed on maxN 2000 solve";

checkLesson(lesson, (run) => {
  const logged =
    (id, rest = /./) =>
    (words) =>
      run(id).log.some((line) => line.startsWith(words.replaceAll("`", "")) && rest.test(line));
  const optimum = () => run("solve").solution.objective;
  const share = (words) => numbersIn(words)[0] / 100;
  const lifts = (outcome) => {
    const { before, after } = outcome.of("rootDone")[0];
    const preprocessing = before - outcome.relaxation.objective;
    return { Preprocessing: preprocessing, "Cuts at the root": after - before, "The tree": optimum() - after };
  };
  const distances = () => ({
    "The solution": run("noCuts").solution.objective - optimum(),
    "The bound": optimum() - run("noCuts").bound,
  });
  const isLargest = (figures, name) => figures[name] === Math.max(...Object.values(figures));
  return {
    logLine: logged("solve"),
    optimum,
    preprocessLine: logged("solve", /processed model has \d+ rows/),
    solutionLine: logged("solve", /Integer solution of \d+ found by \w/),
    cutsLine: logged("solve", /At root node, \d+ cuts changed objective from/),
    generatorLine: logged("solve", /Cut generator \d+ \(\w+\) - \d+ row cuts/),
    credit: (choice) => isLargest(lifts(run("solve")), choice),
    cutShare: (words) =>
      lifts(run("solve"))["Cuts at the root"] > share(words) * (optimum() - run("solve").relaxation.objective),
    nodeLimit: () => run("noCuts").options.maxNodes,
    limitLine: logged("noCuts"),
    defaultNodes: (words) => run("solve").status === "optimal" && run("solve").nodes < numbersIn(words)[0],
    progressLine: logged("noCuts", /\d+ nodes, \d+ on tree, \S+ best solution, best possible/),
    stuck: (choice) => isLargest(distances(), choice),
    boundIsStuck: () => isLargest(distances(), "The bound"),
    allowedGap: () => 100 * run("gap").options.ratioGap,
    gapLine: logged("gap", /Exiting as integer gap/),
    gapIsCheaper: () => run("gap").iterations < run("solve").iterations,
    gapHolds: (words) => run("gap").solution.objective <= optimum() * (1 + share(words)),
    command: (words) => words === `\`${COMMAND}\`` && optionsFromCommand(COMMAND).fileName in lesson.files,
    mixedShare(words) {
      const options = { ...optionsFromCommand(COMMAND).options, maxNodes: 0 };
      const lifted = lifts(run("solve", { options }));
      return lifted["Cuts at the root"] > share(words) * (lifted["Cuts at the root"] + lifted["The tree"]);
    },
  };
});
