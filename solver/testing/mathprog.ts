/** Translates MathProg text against files in memory. */
import { complete, WorkMeter } from "../model/task.ts";
import { MathProgError, translateMathProg } from "../formats/mathprog/translate.ts";

export function translate(text, { data = [], files = {}, limits = {}, name = "model.mod" } = {}) {
  const lines = [];
  const stored = new Map(Object.entries(files));
  const host = {
    readFile: (file) => stored.get(file),
    writeFile: (file, content) => void stored.set(file, content),
    print: (line) => void lines.push(line),
  };
  const dataFiles = data.map((content, index) => ({ name: `data${index + 1}.dat`, text: content }));
  const translation = complete(translateMathProg({ name, text }, dataFiles, host, new WorkMeter(), { limits }));
  return { ...translation, lines, files: stored };
}

/** What the model prints, without the headings of `display`. */
export function printed(text, settings = {}) {
  const { lines } = translate(text, settings);
  return lines.filter((line) => !line.startsWith("Display statement")).join("\n");
}

/** The error as "file:line:column cause". */
export function errorOf(text, settings = {}) {
  try {
    translate(text, settings);
  } catch (error) {
    if (!(error instanceof MathProgError)) throw error;
    const { file, line, column, message } = error.diagnostic;
    return `${file}:${line}:${column} ${message}`;
  }
  return "no error";
}
