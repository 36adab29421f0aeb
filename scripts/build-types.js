/** Writes the library's declarations into dist/library: those of its entry point and of all that they import. */
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import typescript from "typescript";

const SOLVER = fileURLToPath(new URL("../solver", import.meta.url));
const LIBRARY = fileURLToPath(new URL("../dist/library", import.meta.url));
const RELATIVE_IMPORT = /"(\.\.?\/[^"]+)\.ts"/g;

const { config } = typescript.readConfigFile(join(SOLVER, "tsconfig.json"), typescript.sys.readFile);
const { options } = typescript.parseJsonConfigFileContent(config, typescript.sys, SOLVER);
const emitting = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
const sources = new Set([join(SOLVER, "index.ts")]);
const program = typescript.createProgram([...sources], { ...options, ...emitting });

for (const source of sources) {
  const { emitSkipped } = program.emit(program.getSourceFile(source), (_, text) => {
    for (const [, path] of text.matchAll(RELATIVE_IMPORT)) sources.add(join(dirname(source), `${path}.ts`));
    const target = join(LIBRARY, relative(SOLVER, source).replace(/\.ts$/, ".d.ts"));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, text.replace(RELATIVE_IMPORT, '"$1.js"'));
  });
  if (emitSkipped) throw new Error(`The declarations of ${source} could not be written.`);
}
