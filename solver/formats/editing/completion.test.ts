import { describe, expect, it } from "vitest";
import { complete } from "../../model/task.ts";
import { opened } from "../../testing/editing.ts";
import { readModel } from "../read.ts";
import { suggestionsAt } from "./completion.ts";
import { EditingSession } from "./editing-session.ts";
import { DATA_SNIPPETS, LP_SNIPPETS, MATHPROG_SNIPPETS, MPS_SNIPPETS } from "./snippets.ts";

function offered(files, ...kinds) {
  const { analysis, place } = opened(files);
  const { suggestions } = suggestionsAt(analysis, place);
  const isWanted = (kind) =>
    kinds.length > 0 ? kinds.includes(kind) : !["keyword", "function", "snippet"].includes(kind);
  return suggestions.filter(({ kind }) => isWanted(kind)).map(({ label }) => label);
}

describe("completion", () => {
  const lp = (line) => ({ "m.lp": `max\n oak + oats + rye\nst\n own: oak <= 1\n${line}\nend` });
  const mod = (line) => ({ "m.mod": `set S; param size{S}; var x{S};\n${line}\nparam later;` });

  it("offers LP variables in a line that is not finished", () => {
    expect(offered(lp(" c: 3oa‸"))).toEqual(["oak", "oats"]);
    expect(offered(lp(" c: rye + oa‸ <= 1"))).toEqual(["oak", "oats"]);
    expect(offered(lp("Bo‸"), "keyword")).toContain("Bounds");
    for (const line of [" \\ oa‸", " c: 3‸"]) expect(offered(lp(line), "variable", "keyword")).toEqual([]);
  });

  it("offers what belongs in an MPS field", () => {
    const mps = (lines) => ({ "m.mps": `ROWS\n N cost\n L cap\nCOLUMNS\n corn cap 1\n${lines}\nENDATA` });
    expect(offered(mps(" rye c‸"))).toEqual(["cost", "cap"]);
    expect(offered(mps("BOUNDS\n UP B c‸"))).toEqual(["corn"]);
    expect(offered(mps("BOUNDS\n ‸"), "keyword")).toContain("BV");
  });

  it("offers the MathProg names that are in scope", () => {
    expect(offered(mod("c{i in S}: sum{j in S} x[j] + ‸"))).toEqual(["S", "size", "x", "c", "i"]);
    expect(offered(mod("solve; display x['a'].‸"), "keyword")).toEqual(["lb", "ub", "val", "dual", "status"]);
    expect(offered(mod("va‸"), "snippet")).toContain("var");
    for (const line of ["# s‸", "/* s‸ */", 'printf "s‸";', "var s‸"])
      expect(offered(mod(line), "set", "keyword")).toEqual([]);
  });

  it("offers sets and parameters in data", () => {
    expect(offered({ ...mod(""), "m.dat": "set S := a;\nparam ‸" })).toEqual(["size", "later"]);
    expect(offered({ "m.mod": "set S; param p; data; set ‸" })).toEqual(["S"]);
    expect(offered({ ...mod(""), "m.dat": "set S := s‸" })).toEqual([]);
  });
});

describe("snippets read without an error as they are inserted", () => {
  const filled = ({ body }) => {
    const texts = { 0: "" };
    return body
      .replace(/\$\{(\d)(?::([^}]*)|\|(\w+)[^}]*)\}/g, (_, number, text, choice) => (texts[number] = text ?? choice))
      .replace(/\$(\d)/g, (_, number) => texts[number])
      .replaceAll("\\\\", "\\");
  };

  it.each(LP_SNIPPETS)("LP $label", (snippet) => {
    const text = snippet.label === "model" ? filled(snippet) : `max x + y\nst\n${filled(snippet)}\nbin\n open\nend`;
    const { model } = readModel(text);
    expect(model.rowCount + model.sets.length).toBe(1);
  });

  it("MPS", () => {
    const [model, integers, maximise] = MPS_SNIPPETS.map(filled);
    const text = model
      .replace("ROWS", `${maximise}\nROWS`)
      .replace(/^ +X .*$/m, (line) => ` ${integers.replace("\n\n", `\n${line}\n `)}`);
    expect(readModel(text).model).toMatchObject({ sense: "maximize", integer: Uint8Array.of(1) });
  });

  it.each(MATHPROG_SNIPPETS)("MathProg $label", (snippet) => {
    const opening = `set SET; param p{SET}; var x{SET}; ${/printf|OUT/.test(snippet.label) ? "solve;" : ""}`;
    const text = opening + (snippet.inner ? `c: ${filled(snippet)} <= 1;` : filled(snippet));
    expect(opened({ "m.mod": text }).analysis.outline.diagnostics).toEqual([]);
  });

  it("data", () => {
    const model = "set SET; param p{SET}; param q{SET, SET}; var x; c: x <= p['b'] + q['b', 'a'];";
    expect(opened({ "m.mod": model, "m.dat": DATA_SNIPPETS.map(filled).join("\n") }).analysis.model.rowUpper[0]).toBe(
      5,
    );
  });
});

describe("an editing session", () => {
  const subject = { modelName: "m.mod" };
  const sessionWith = (files) => {
    const session = new EditingSession();
    for (const [name, text] of Object.entries(files)) session.update(name, text);
    return session;
  };
  const MODEL = "param n; var x{1..n} >= 0; minimize z: sum{i in 1..n} i * x[i]; c: x[n] >= 1;";

  it("follows the data file, and places an error in it", () => {
    const session = sessionWith({ "m.mod": MODEL, "m.dat": "param n := 2;", "other.dat": "param n := 5;" });
    expect(complete(session.translate(subject))).toMatchObject({ size: { columns: 2 }, inputs: ["m.dat"] });
    expect(complete(session.expand(subject))).toContain("z: x(1) + 2 x(2)");
    expect(complete(session.translate({ ...subject, chosenData: ["other.dat"] })).size.columns).toBe(5);
    session.update("m.dat", "\ufeffparam n := two;");
    expect(complete(session.translate(subject)).findings).toMatchObject([{ file: "m.dat", line: 1, column: 12 }]);
    expect(() => complete(session.expand(subject))).toThrow(/m\.dat: Line 1, column 12/);
  });

  it("gives up on a long translation without calling it an error", () => {
    const session = sessionWith({ "m.mod": MODEL, "m.dat": "param n := 8000;" });
    expect(complete(session.translate(subject, 1000))).toMatchObject({ untranslated: true, findings: [] });
    expect(complete(session.expand(subject))).toContain("8000 x(8000)");
  });

  it("does not keep the translation of a text that has changed meanwhile", () => {
    const session = sessionWith({ "m.mod": MODEL, "m.dat": "param n := 8000;" });
    const overtaken = session.translate(subject);
    expect(overtaken.next().done).toBe(false);
    session.update("m.dat", "param n := 3;");
    complete(overtaken);
    expect(complete(session.translate(subject)).size.columns).toBe(3);
  });

  it("completes from the last text that could be read", () => {
    const session = sessionWith({ "m.lp": "max oak\nst\nend" });
    session.analysisOf({ modelName: "m.lp" });
    session.update("m.lp", "oa");
    const { suggestions } = session.suggestionsAt({ modelName: "m.lp" }, { file: "m.lp", line: 1, column: 3 });
    expect(suggestions[0].label).toBe("oak");
  });
});
