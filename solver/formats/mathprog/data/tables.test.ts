import { describe, expect, it } from "vitest";
import { errorOf, printed, translate } from "../../../testing/mathprog.ts";

const MODEL = `set S dimen 2; param price{S} default -1;
table t IN "CSV" "t.csv": S <- [town, week], price ~ "unit price";
printf{(t, w) in S: w in 1..9} "%s/%s/%s ", t, w, price[t, w];`;
const PLAIN = 'town,week,unit price\nKöln,1,1234.5\n"A, ""B""",2,\nUlm,3,-0.25\n';
const read = (content) => ({ files: { "t.csv": content } });

describe("table IN", () => {
  it.each([
    ["as it is", PLAIN],
    ["with a byte-order mark and CRLF", `\ufeff${PLAIN.replaceAll("\n", "\r\n")}`],
    ["with CR and no last line break", PLAIN.trim().replaceAll("\n", "\r")],
    ["in UTF-16", Buffer.from(`\ufeff${PLAIN}`, "utf16le")],
    ["in Windows-1252", Buffer.from(PLAIN, "latin1")],
    ["with a title and blank rows", `Prices, by town\n,,\n${PLAIN.replace("Ulm", "\n,,\nUlm")},,\n`],
    ["with semicolons and decimal commas", 'Town;Week;Unit_Price\nKöln;1;1.234,5\n"A, ""B""";2;\nUlm;3;-0,25'],
    ["with a sep line", 'sep=~\ntown~week~unit price\nKöln~1~1 234.5\nA, "B"~2~\nUlm~3~−.25'],
    [
      "with tabs, blanks and more columns",
      'x\tweek\ttown\tunit price\t\n\t1\t Köln \t1,234.5\t\n\t2\tA, "B"\t\n\t3\tUlm\t-2.5E-1',
    ],
    ["with a negative number in brackets", PLAIN.replace("-0.25", "(0.25)")],
    ["with a sign behind its number", PLAIN.replace("-0.25", "0.25-")],
    ["with full-width digits", PLAIN.replace("1234.5", "１２３４．５")],
    ["with a no-break space and a combining accent", PLAIN.replace("A, ", "A,\u00a0").normalize("NFD")],
    ["with everything quoted", '"town","week","unit price"\n"Köln","1","1234.5"\n"A, ""B""","2",""\n"Ulm","3","-0.25"'],
  ])("reads a file %s", (_, content) => {
    expect(printed(MODEL, read(content))).toBe('Köln/1/1234.5 A, "B"/2/-1 Ulm/3/-0.25 ');
  });

  it.each([
    ["town;week;unit price\nUlm;1;1.234", "t.csv:2:7 1.234 could be 1.234 or 1234"],
    ['town,week,unit price\nUlm,1,"1,234"', "t.csv:2:7 1,234 could be 1234 or 1.234"],
    ["town,week,unit price\nUlm,1,1,5", "t.csv:2:9 This row has more cells"],
    ["town,week,unit price\nUlm,1", "t.csv:2:1 This row has no cell in the column unit price"],
    ["town,week,unit price\nUlm,1,#N/A", "t.csv:2:7 price needs a number"],
    ["town,week,unit price\nUlm,1,(-1)", "t.csv:2:7 price needs a number"],
    ["town,week,unit price\n,1,1", "t.csv:2:1 This row has nothing in the key column town"],
    ["town,week,unit price\nUlm,1,1\nUlm,1,2", "t.csv:3:1 An earlier row also has the key (Ulm,1)"],
    ['town,week,unit price\n"Ulm,1,1', "t.csv:2:1 This quotation mark is never closed"],
    ["town,week,cost\nUlm,1,1", "model.mod:2:54 t.csv has no column unit price"],
    ["town,week,week,unit price", "t.csv:1:11 Two columns are headed week"],
    ["\n", "t.csv:1:1 The table is empty"],
    [undefined, "model.mod:2:18 There is no file t.csv"],
  ])("refuses %j", (content, error) => expect(errorOf(MODEL, read(content))).toContain(error));

  it("numbers the rows, looks beside the model and warns of totals", () => {
    const model = 'set R; param name{R} symbolic; table t IN "CSV" "t.csv": R <- [RECNO], name; display name[2];';
    expect(printed(model, { name: "in/m.mod", files: { "in/t.csv": "name\na\nb" } })).toBe("name[2] = b");
    expect(translate(MODEL, read(`${PLAIN}Total,4,9`)).warnings).toMatchObject([{ file: "t.csv", line: 5 }]);
  });
});

it("matches keys with those of a data section, and points at the row of one that is not there", () => {
  const model = `set ALL; set S within ALL; table t IN "CSV" "t.csv": S <- [town]; display card(S);
    check 'Bad\u00a0Ems' in ALL;
    data; set ALL := 'Bad\u00a0Ems' ${"Köln".normalize("NFD")};`;
  expect(printed(model, read("n,town\n1,Köln\n2,Bad Ems"))).toBe("2");
  expect(errorOf(model, read("n,town\n1,Köln\n2,Ulm"))).toContain("t.csv:3:3 S contains Ulm, which is not in ALL");
});

it("reads UTF-8 that has a stray letter in Windows-1252", () => {
  const mixed = Buffer.concat([
    Buffer.from("town,week,unit price\nKöln,1,1\nŁódź,2,2\n"),
    Buffer.from("Zürich,4,1", "latin1"),
  ]);
  expect(printed(MODEL, read(mixed))).toBe("Köln/1/1 Łódź/2/2 Zürich/4/1 ");
});

it("warns of a table that mixes encodings", () => {
  const mixed = Buffer.concat([Buffer.from(PLAIN), Buffer.from("Zürich,4,1", "latin1")]);
  expect(translate(MODEL, read(mixed)).warnings).toMatchObject([{ line: 2, column: 2 }]);
});

describe("written CSV", () => {
  it("holds no formulas, and reads back as it was", () => {
    const model = `set S := {"=1+1", "@A1", " +x", "-y", -3, "7", 'a"b'};
      table out{s in S} OUT "CSV" "t.csv": s ~ "=h";
      set T; table back IN "CSV" "t.csv": T <- ["'=h"];
      check card(S symdiff T) = 0;`;
    const lines = [`"'=h"`, `"'=1+1"`, `"'@A1"`, `"' +x"`, `"'-y"`, "-3", '"7"', '"a""b"', ""];
    expect(translate(model).files.get("t.csv")).toBe(lines.join("\n"));
  });

  it("holds no formulas when printf writes it", () => {
    const { files } = translate(String.raw`printf '=A1,-2.5,"@x,-y";+z\n' > "p.csv"; printf "=A1" > "p.txt";`);
    expect(Object.fromEntries(files)).toEqual({ "p.csv": `'=A1,-2.5,"'@x,-y";'+z\n`, "p.txt": "=A1" });
  });
});
