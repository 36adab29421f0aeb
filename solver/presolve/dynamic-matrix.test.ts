import { expect, test } from "vitest";
import { Random } from "../model/random.ts";
import { DynamicMatrix } from "./dynamic-matrix.ts";

test("both copies match a dense matrix through random changes", () => {
  const size = 12;
  const random = new Random(1);
  const empty = { start: new Int32Array(size + 1), index: new Int32Array(0), value: new Float64Array(0) };
  const matrix = new DynamicMatrix(empty, size, new Uint8Array(size));
  const dense = Array.from({ length: size }, () => new Float64Array(size));
  for (let step = 0; step < 2000; step++) {
    const [row, column, value] = [random.integer(0, size - 1), random.integer(0, size - 1), random.integer(0, 2)];
    const entry = matrix.find(row, column);
    if (entry >= 0) matrix.change(row, entry, value);
    else if (value !== 0) matrix.insert(row, column, value);
    dense[row][column] = value;
  }
  const point = Float64Array.from(dense, (_, at) => 3 ** at);
  dense.forEach((line, at) => {
    expect(matrix.rows.dot(at, point)).toBe(line.reduce((sum, value, column) => sum + value * point[column], 0));
    expect(matrix.columns.dot(at, point)).toBe(dense.reduce((sum, other, row) => sum + other[at] * point[row], 0));
  });
});
