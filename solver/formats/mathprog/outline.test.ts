import { describe, expect, it } from "vitest";
import { outlineData, outlineMathProg } from "./outline.ts";

const TEXT = `set I "items";
param w{i in I} >= i
var x{i in I, 1..2} >= 0;
c{i in I}: x[i, 1] * * w[i] <= 1;
for{k in I} { display ghost; display w[k]; }
data;
param : I : w := a 1;`;

describe("the outline", () => {
  const { declarations, references, diagnostics } = outlineMathProg(TEXT);

  it("lists the declarations, broken ones too", () => {
    const named = declarations.filter(({ kind }) => kind !== "index");
    expect(
      named.map(({ kind, name, domain, alias, subscriptCount }) => [kind, name, domain ?? alias, subscriptCount]),
    ).toEqual([
      ["set", "I", "items", 0],
      ["parameter", "w", "{i in I}", 1],
      ["variable", "x", "{i in I, 1..2}", 2],
      ["constraint", "c", "{i in I}", 1],
    ]);
    expect(diagnostics.map(({ line, column }) => `${line}:${column}`)).toEqual(["3:1", "4:22", "5:23"]);
  });

  it("ties each use to its own declaration, also after an error and in the data", () => {
    const uses = (name) =>
      references
        .filter((reference) => reference.name === name)
        .map(
          ({ position, declaration }) =>
            `${position.line}:${position.column}>${declarations[declaration]?.position.line}`,
        );
    expect(uses("i")).toEqual(["2:20>2", "4:14>4", "4:26>4"]);
    expect(uses("w")).toEqual(["4:24>2", "5:38>2", "7:13>2"]);
    expect(uses("ghost")).toEqual(["5:23>undefined"]);
  });

  it("says which names are known at a place", () => {
    const at = TEXT.indexOf("ghost");
    const known = declarations.filter(({ scope }) => scope.start <= at && at <= scope.end);
    expect(known.map(({ name }) => name)).toEqual(["I", "w", "x", "c", "k"]);
  });

  it("finds the names in a data file", () => {
    const names = outlineData("set S := p q; param p default 0 := q 1; param default 1 : T : u, v := p 1 2;");
    expect(names.map(({ name }) => name)).toEqual(["S", "p", "T", "u", "v"]);
  });
});
