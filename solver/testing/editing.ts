/** The editor's language logic on texts written in a test, where ‸ marks the caret. */
import { analyse, translated } from "../formats/editing/analysis.ts";
import { changed } from "../formats/editing/ranges.ts";
import { offsetOf } from "../formats/mathprog/places.ts";
import { complete } from "../model/task.ts";
import { solveSync } from "../search/solve.ts";

/** The first of the files is the model. */
export function opened(marked) {
  let place;
  const files = Object.entries(marked).map(([name, text]) => {
    const before = text.split("‸")[0].split("\n");
    if (text.includes("‸")) place = { file: name, line: before.length, column: before.at(-1).length + 1 };
    return { name, text: text.replace("‸", "") };
  });
  const project = { model: files[0], others: new Map(files.slice(1).map(({ name, text }) => [name, text])) };
  const texts = Object.fromEntries(files.map(({ name, text }) => [name, text]));
  return { analysis: complete(translated(analyse(project))), place, texts };
}

export function edited(texts, edits) {
  const entries = Object.entries(texts).map(([name, text]) => {
    const changes = edits.map(({ file: fileName, range, text: added }) => {
      const file = { name: fileName, text: texts[fileName] };
      const start = offsetOf(file, range.startLineNumber, range.startColumn);
      return { file, start, end: offsetOf(file, range.endLineNumber, range.endColumn), text: added };
    });
    return [name, changed({ name, text }, changes).text];
  });
  return Object.fromEntries(entries);
}

export function solved({ model }, stale = false) {
  const { solution, searched } = solveSync(model);
  return { ...model, solution, searched, stale };
}
