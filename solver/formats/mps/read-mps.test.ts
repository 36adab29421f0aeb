import { describe, expect, it } from "vitest";
import { caseText, outlineOf, refusalOf, warningsOf } from "../../testing/model-files.ts";
import { readModel } from "../read.ts";

/** A file in which the given text starts on line 7, inside COLUMNS. */
const file = (body) => `NAME m\nROWS\n N z\n L r\nCOLUMNS\n x z 2 r 1\n${body}\nENDATA\n`;
const BASE = ["min | 2 x", "r: 1 x in [-inf, 0]"];

describe("bounds", () => {
  it.each([
    [" UP B x 4", "[0, 4]"],
    [" up x 4", "[0, 4]"],
    [" UP B x 0", "[0, 0]"],
    [" UP B x -4", "[-inf, -4]"],
    [" UI B x -4", "[-inf, -4] integer"],
    [" UP B x -4\n LO B x 0", "[0, -4]"],
    [" LO B x 0\n UP B x -4", "[0, -4]"],
    [" UP B x -4\n UP B x 4", "[0, 4]"],
    [" FX B x -1.5D+1", "[-15, -15]"],
    [" FR B x", "[-inf, inf]"],
    [" FR x", "[-inf, inf]"],
    [" FR B x 0.0", "[-inf, inf]"],
    [" UP B x 4\n MI B x", "[-inf, 4]"],
    [" FX B x 4\n PL B x", "[4, inf]"],
    [" LO B x -Infinity\n UP B x +inf", "[-inf, inf]"],
    [" LO B x -1e30\n UP B x 1E+20", "[-inf, inf]"],
    [" BV x 1", "[0, 1] integer"],
    [" BV B x 1.", "[0, 1] integer"],
    [" LI B x -2", "[-2, inf] integer"],
    [" SC B x", "[0, inf] or zero"],
    [" SI B x 9\n LO B x 3", "[3, 9] integer or zero"],
    [" UP B x 4\n UP other x 5", "[0, 4]"],
  ])("%j", (lines, domain) => expect(outlineOf(file(`BOUNDS\n${lines}`))).toEqual([...BASE, `x in ${domain}`]));
});

describe("ranges", () => {
  it.each([
    ["L", "3", "[7, 10]"],
    ["L", "0", "[10, 10]"],
    ["G", "-3", "[10, 13]"],
    ["E", "3", "[10, 13]"],
    ["E", "-3", "[7, 10]"],
    ["E", "-1e30", "[-inf, 10]"],
    ["G", "1e30", "[10, inf]"],
  ])("%s with %s, before or after RHS", (type, range, limits) => {
    for (const body of [`RHS\n r 10\nRANGES\n r ${range}`, `RANGES\n R r ${range}\nRHS\n R r 10`]) {
      expect(outlineOf(file(body).replace(" L r", ` ${type} r`))[1]).toBe(`r: 1 x in ${limits}`);
    }
  });
});

describe("layout", () => {
  it.each(["OBJSENSE\n MAX\n", "OBJSENSE MAXIMIZE\n", "OBJSENSE\nMAX\n", "objsense\n    Max\n"])(
    "obeys %j",
    (sense) => {
      for (const before of ["NAME", "ROWS", "ENDATA"]) {
        expect(outlineOf(file("").replace(before, sense + before))[0]).toBe("max | 2 x");
      }
    },
  );

  it("takes the objective that OBJNAME names, or else the first N row", () => {
    const text = "ROWS\n N a\n N b\nCOLUMNS\n x a 1 b 2\nRHS\n R a 5 b 6\nENDATA";
    expect(outlineOf(text)).toEqual(["min | 1 x | -5"]);
    expect(outlineOf(`OBJNAME\n b\n${text}`)).toEqual(["min | 2 x | -6"]);
    expect(outlineOf("ROWS\n E obj\nCOLUMNS\n x obj 1\nENDATA")).toEqual(["min", "obj: 1 x in [0, 0]"]);
  });

  it("does not depend on indentation", () => {
    for (const name of ["mps_bv_li_ui.mps", "mps_sos.mps", "mps_objsense_max.mps", "mps_sense_comment.mps"]) {
      const text = caseText(name);
      expect(outlineOf(text.replace(/^ +/gm, ""))).toEqual(outlineOf(text));
      expect(outlineOf(text.replace(/^/gm, "    "))).toEqual(outlineOf(text));
    }
  });

  it("allows names that are section words, and comments after $", () => {
    const text = "ROWS\n N RHS $ cost\n G $r\nCOLUMNS\n RANGES RHS 1 $r 2\n *y RHS 0 $ empty\nRHS\n RHS $r 3\nENDATA";
    expect(outlineOf(text)).toEqual(["min | 1 RANGES", "$r: 2 RANGES in [3, inf]"]);
  });

  const fixed = [
    "NAME          TWO WORDS",
    "ROWS",
    " N  NET COST",
    " G  ROW  1",
    "COLUMNS",
    "    MARK 1    'MARKER'                 'INTORG'",
    "    COL 1     NET COST           1.5   ROW  1              2.           00000010",
    "    MARK 2    'MARKER'                 'INTEND'",
    "    COL 2     NET COST  -1.000000000000e+00",
    "              ROW  1              3.",
    "RHS",
    "    RHS 1     ROW  1              4.",
    "BOUNDS",
    " UP           COL 1               5.",
    " FR           COL 2",
    "ENDATA",
  ].join("\n");

  it("reads fixed files with blanks in names, blank names and card numbers", () => {
    expect(outlineOf(fixed)).toEqual([
      "min | 1.5 COL 1 | -1 COL 2",
      "ROW  1: 2 COL 1 | 3 COL 2 in [4, inf]",
      "COL 1 in [0, 5] integer",
      "COL 2 in [-inf, inf]",
    ]);
  });

  it("reports a fixed file's real error", () => {
    expect(refusalOf(fixed.replace("4.", "4x"))).toMatch(/^12:35 Expected a number but found "4x"/);
    const misspelt = fixed.replace("1     ROW  1", "1     ROW  9");
    expect(warningsOf(misspelt, { errorsAllowed: true })).toEqual([expect.stringMatching(/^12:15 .*"ROW {2}9"/)]);
  });

  it.each([
    "SOS\n S2 s\n  y 2\n  x 1",
    "SOS\n S2 SOS s 1\n  s x 1\n  s y 2",
    "SETS\n S2 SOS s\n  x:1\n  y:2",
    "SOS\n S2 s\n  x\n  y",
    "SOS\n S2 s\n  s x\n  s y",
  ])("reads the set in %j", (section) => {
    expect(outlineOf(file(` y r 1\n${section}`)).at(-1)).toBe("s S2 x y");
  });

  it("reads sets between markers, members called S1, and lazy constraints", () => {
    expect(outlineOf(file(" S2 s 'MARKER' 'SOSORG'\n a r 1\n b r 1\n e 'MARKER' 'SOSEND'\n c r 1")).at(-1)).toBe(
      "s S2 a b",
    );
    expect(outlineOf(file(" S1 r 1\nSOS\n S1 s\n    S1 1\n    x 2")).at(-1)).toBe("s S1 S1 x");
    expect(outlineOf(file(" x q 1").replace("COLUMNS", "LAZYCONS\n G q\nCOLUMNS")).at(-1)).toBe("q: 1 x in [0, inf]");
  });

  it("reads CBC's encoded numbers", () => {
    const text = "NAME  m  IEEE\nROWS\n N z\nCOLUMNS\n x z A0c000000000\nBOUNDS\n UI B x Fo4pV3wC3GP8\nENDATA";
    expect(outlineOf(text)).toEqual(["min | -10 x", "x in [0, inf] integer"]);
    expect(readModel(text).model.name).toBe("m");
  });
});

describe("refusals", () => {
  it.each([
    [" y r 2,5", /^7:6 "2,5" has a comma/],
    [" y r -nan(ind)", /^7:6 NaN/],
    [" y r 1e", /^7:6 Expected a number but found "1e"/],
    [" y r .", /^7:6 Expected a number/],
    [" y r 0x10", /^7:6 Expected a number/],
    [" y r inf", /^7:6 "inf" counts as infinite/],
    [" y r", /^7:2 A COLUMNS line .* 2 fields/],
    [" y r 1 z", /^7:2 A COLUMNS line .* 4 fields/],
    [" M 'MARKER' 'BEGIN'", /^7:13 .*not a marker/],
    ["RHS\n R r NaN", /^8:6 NaN/],
    ["RHS\n R r", /^8:4 Expected a number/],
    ["RHS\n R r -1e30", /^4:4 .*reach infinity/],
    ["BOUNDS\n UP B x", /^8:2 The UP bound of "x" has no value/],
    ["BOUNDS\n UP B x -inf", /^8:7 .*upper bound of -infinity/],
    ["BOUNDZ\n UP B x 1", /^7:1 "BOUNDZ" is not an MPS section/],
    ["QMATRIX\n x x 1", /^7:1 .*quadratic/],
    ["QCMATRIX r\n x x 1", /^7:1 .*quadratic/],
    ["CSECTION k 0.0 QUAD\n x", /^7:1 .*cones/],
    ["ENDATA\nNAME m\nQSECTION\n x x 1", /^9:1 .*quadratic/],
    ["ENDATA\nBOUNDS\n UP B x 1", /^8:1 BOUNDS comes after ENDATA/],
    ["ROWS\n L q", /^7:1 ROWS has to come before COLUMNS/],
    ["OBJSENSE\n UP", /^8:2 OBJSENSE is followed by MAX or MIN/],
    ["SOS\n x 1", /^8:2 A set starts/],
    ["SOS\n S3 s", /^8:2 Sets of type S3/],
    ["SOS\n S1 s\n  q 1", /^9:3 There is no column named "q"/],
    ["INDICATORS\n IF r x 1", /^8:7 "x" .*has to be binary/],
    ["INDICATORS\n IF r x 2", /^8:9 .*0 or 1/],
    ["INDICATORS\n IF r x 1\n IF r x 0", /^9:5 .*already has an indicator/],
  ])("%j", (body, refusal) => expect(refusalOf(file(body))).toMatch(refusal));

  it.each([
    [" X q", /^5:2 "X" is not a row type/],
    [" G r", /^5:4 There is already a row named "r"/],
    [" N second 2 1 0 0", /^5:4 .*several objectives/],
  ])("the row %j", (row, refusal) =>
    expect(refusalOf(file("").replace("COLUMNS", `${row}\nCOLUMNS`))).toMatch(refusal),
  );

  it("says that a file is truncated, wherever it was cut", () => {
    const text = caseText("mps_indicator.mps").trimEnd();
    for (let length = "NAME".length; length < text.length; length++) {
      for (const errorsAllowed of [false, true]) {
        expect(refusalOf(text.slice(0, length), { errorsAllowed }), `cut at ${length}`).toMatch(/truncated/);
      }
    }
  });
});

describe("errorsAllowed", () => {
  it.each([
    [" x q 1", /^7:4 There is no row named "q"/, BASE],
    ["RHS\n R q 1", /^8:4 There is no row named "q"/, BASE],
    ["BOUNDS\n XX B x 1", /^8:2 "XX" is not a bound type/, BASE],
    ["RHS\n R r 1\n R r 2", /^9:4 .*already has another value/, [BASE[0], "r: 1 x in [-inf, 2]"]],
  ])("gets past %j", (body, cause, facts) => {
    expect(refusalOf(file(body))).toMatch(cause);
    expect(warningsOf(file(body), { errorsAllowed: true })).toEqual([expect.stringMatching(cause)]);
    expect(outlineOf(file(body), { errorsAllowed: true })).toEqual(facts);
  });

  it("does not get past a number that it cannot read, and still names that one", () => {
    expect(refusalOf(file(" x q 1\n y r NaN"), { errorsAllowed: true })).toMatch(/^8:6 NaN/);
  });
});

describe("warnings", () => {
  it.each([
    [" x r 2", /^7:4 .*second entry/, "r: 3 x in [-inf, 0]"],
    [" y r 1 z 1\n x z 1", /^8:2 "x" comes back/, "min | 3 x | 1 y"],
    ["BOUNDS\n UP B y 1", /^8:7 "y" appears under BOUNDS but not/, "y in [0, 1]"],
    ["RHS\n A r 1\n B r 2", /^9:2 Only the first RHS vector/, "r: 1 x in [-inf, 1]"],
    ["RANGES\n R z 1", /^8:4 A range on the objective/, "min | 2 x"],
    [" M MARKER INTORG\n y r 1", /^8:2 .*"y", lie between 0 and 1/, "y in [0, 1] integer"],
    ["ENDATA\nIMPORTANCES", /^8:1 The text after ENDATA/, "min | 2 x"],
  ])("%j", (body, warning, fact) => {
    expect(warningsOf(file(body))).toEqual([expect.stringMatching(warning)]);
    expect(outlineOf(file(body))).toContain(fact);
  });

  it("is silent about PuLP's comment where it changes nothing", () => {
    expect(warningsOf(`*SENSE:Minimize\n${file("")}`)).toEqual([]);
    expect(warningsOf(`*SENSE:Maximize\n${file("OBJSENSE\n MAX")}`)).toEqual([]);
  });
});
