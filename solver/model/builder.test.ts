import { describe, expect, it } from "vitest";
import { outline } from "../testing/model-files.ts";
import { ModelBuilder } from "./builder.ts";

function started() {
  const builder = new ModelBuilder("shop");
  builder.addVariable("x", { cost: 2, lower: -1e30 });
  builder.addVariable("open", { type: "binary" });
  builder.addConstraint({ x: 1 }, { name: "R2", upper: 4 });
  return builder;
}

describe("ModelBuilder", () => {
  it("builds every kind of part", () => {
    const builder = started();
    const batch = builder.addVariable("batch", { type: "integer", lower: 5, upper: 9, semiContinuous: true });
    builder.addConstraint(
      [
        [batch, 1],
        ["x", 1],
        [batch, 2],
        ["x", -1],
      ],
      { equal: 6, when: { variable: "open", equals: 0 } },
    );
    builder.addConstraint(new Map([["open", 3]]), { lower: 1, upper: 2 });
    builder.addSet(2, ["x", batch, "open"], { weights: [3, 1, 2] });
    expect(outline(builder.maximize({ batch: 4 }, { constant: 7 }).build())).toEqual([
      "max | 4 batch | 7",
      "R2: 1 x in [-inf, 4]",
      "R2_: 3 batch in [6, 6]",
      "R3: 3 open in [1, 2]",
      "x in [-inf, inf]",
      "open in [0, 1] integer",
      "batch in [5, 9] integer or zero",
      "set1 S2 batch open x",
      "R2_ if open = 0",
    ]);
  });

  it("keeps the costs when only the sense is set, and leaves earlier models alone", () => {
    const builder = started();
    const first = builder.build();
    expect(outline(builder.maximize().build())[0]).toBe("max | 2 x");
    builder.minimize({ open: 1 }).addSet(1, ["x"]).addVariable("y");
    expect(first).toEqual(started().build());
  });

  it.each([
    [(builder) => builder.addVariable("x"), /Variable "x" already exists/],
    [(builder) => builder.addVariable(""), /non-empty string/],
    [(builder) => builder.addVariable("y", { cost: NaN }), /"y": the cost is NaN/],
    [(builder) => builder.addVariable("y", { upper: "3" }), /upper limit is the text "3"/],
    [(builder) => builder.addVariable("y", { lower: Infinity }), /cannot be \+Infinity/],
    [(builder) => builder.addVariable("y", { type: "int" }), /"int" is not one of/],
    [(builder) => builder.addVariable("y", { max: 3 }), /"max" is not an option/],
    [(builder) => builder.addConstraint({ x: 1 }, { name: "R2", upper: 1 }), /Constraint "R2" already exists/],
    [(builder) => builder.addConstraint({ x: 1 }), /Constraint 2: give lower, upper/],
    [(builder) => builder.addConstraint({ x: 1 }, { equal: 1, upper: 1 }), /equal alone/],
    [(builder) => builder.addConstraint({ x: 1 }, { lower: null }), /lower limit is null/],
    [(builder) => builder.addConstraint({ y: 1 }, { name: "c", upper: 1 }), /"c": there is no variable "y"/],
    [(builder) => builder.addConstraint([[2, 1]], { upper: 1 }), /no variable 2/],
    [(builder) => builder.addConstraint([1, 2], { upper: 1 }), /each term is a pair/],
    [(builder) => builder.addConstraint({ x: Infinity }, { upper: 1 }), /coefficient of "x" is Infinity/],
    [(builder) => builder.addConstraint({}, { upper: 1, when: { variable: "x", equals: 1 } }), /has to be binary/],
    [(builder) => builder.maximize({ x: 1, open: undefined }), /coefficient of "open" is undefined/],
    [(builder) => builder.addSet(3, ["x"]), /1 or 2/],
    [(builder) => builder.addSet(1, ["x", 0]), /lists a variable twice/],
    [(builder) => builder.addSet(2, ["x", "open"], { weights: [1, 1] }), /same weight/],
  ])("refuses bad input and stays as it was: %#", (misuse, message) => {
    const builder = started();
    expect(() => misuse(builder)).toThrow(message);
    expect(builder.build()).toEqual(started().build());
  });
});
