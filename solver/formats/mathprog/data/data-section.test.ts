import { describe, expect, it } from "vitest";
import { errorOf, printed } from "../../../testing/mathprog.ts";

const oneLine = (model, data) =>
  printed(model, { data: [data] })
    .replace(/\s+/g, " ")
    .trim();

describe("data sections", () => {
  it.each([
    "set S := (a,1,x) (a,2,y) (b,1,y);",
    "set S a 1 x, a 2 y, b,1,y;",
    "set S := (a,*,*) 1 x 2 y (*,1,y) b;",
    "set S := (a,*,*) : x y := 1 + - 2 - + (b,1,y);",
    "set S := (a,*,*) (tr) 1 := x + : 2 := y + (*,*,y) : 1 := b +;",
    "data; /* c */ set S := 'a' 1.0 \"x\" # d\n a +2 y b 1e0 y; end; ignored",
  ])("give the set in %j", (data) => {
    expect(oneLine("set S dimen 3; display S;", data)).toBe("S: (a,1,x) (a,2,y) (b,1,y)");
  });

  it.each([
    "param p default 0 := a 1 5 a 2 6 b 2 -7;",
    "param p default 0 [a,1] 5, [a,2] 6, [b,2] -7;",
    "param p default 0 := [a,*] 1 5 2 6 [*,2] b -7;",
    "param p default 0 : 1 2 := a 5 6 b . -7;",
    "param p default 0 : 1 := a 5 : 2 := a 6 b -7;",
    "param p default 0 (tr) : a b := 1 5 . 2 6 -7;",
    "param default 0 : p q := a 1 5 . a 2 6 1 b 2 -7 1;",
    "param default 0 : K : q, p := a,1,.,5, a,2,1,6, b,2,1,-7;",
  ])("give the parameter in %j", (data) => {
    const model = `set K dimen 2; set D := {'a', 'b'} cross 1..2; param p{D}; param q{D}; printf{(i, j) in D} "%g ", p[i, j];`;
    expect(oneLine(model, data)).toBe("5 6 0 -7");
  });

  it("give indexed sets, symbols and scalars", () => {
    const model = "set N{1..3} default {}; param s symbolic; param big; display N[1], N[2], N[3], s, big = Infinity;";
    expect(oneLine(model, "set N[1] := 1a '5' Köln; set N[2] := ; param s := 'x y'; param big := Infinity;")).toBe(
      "N[1]: '1a' '5' Köln N[2] is empty N[3] is empty s = 'x y' true",
    );
  });

  it.each([
    ["set S := a a;", "1:12", "S lists a twice"],
    ["set S := a;\nparam p := a 1 b 2;", "2:18", "p[b] is outside the domain"],
    ["set S := a b;\nparam p := a 1 b -2;", "2:18", "p[b] is -2, but has to be >= 0"],
    ["set S := a;\nparam p default -1;", "2:17", "p[a] is -1"],
    ["set S := a b\nparam p := a 1;", "1:12", '";" is missing'],
    ["param p := a 1 a 2;", "1:18", "given twice"],
    ["param p := a 1 b;", "1:17", "Expected the value of p[b]"],
    ["param p := a 1,5 b 2;", "1:18", "p[5] needs a number"],
    ["param p : a := b 1;", "1:9", "A table fills 2 components"],
    ["param q : 1 2 := 1 5 6 2 7;", "1:27", "row 2 and column 2"],
    ["param q := [1] 2;", "1:12", "q needs 2"],
    ["param n := 2;", "1:7", "defined with :="],
    ["param S := 2;", "1:7", "not a parameter"],
    ["param p = a 1;", "1:9", "Write := instead"],
    ["var x;", "1:1", "belong in the model section"],
  ])("refuse %j", (data, place, cause) => {
    const model = "set S; param p{S} >= 0; param q{1..2, 1..2}; param n := 1; display sum{i in S} p[i];";
    expect(errorOf(model, { data: [data] })).toContain(`data1.dat:${place} `);
    expect(errorOf(model, { data: [data] })).toContain(cause);
  });
});
