import { expect, it } from "vitest";
import { Random } from "../model/random.ts";
import { NumberScanner } from "./number-scanner.ts";

function scan(text, fortran = false) {
  const scanner = new NumberScanner(new TextEncoder().encode(`${text}\0\0\0`), fortran);
  return [scanner.scan(0), scanner.value];
}

it("agrees to the last bit with the engine's conversion", () => {
  const random = new Random(1);
  const digits = (most) =>
    Array.from({ length: random.integer(0, most) }, () => (random.next() < 0.3 ? 0 : random.integer(0, 9))).join("");
  const texts = ["9007199254740991", "9007199254740993", "1e22", "1e23", "4.9e-324", "1e999", "0e999", ".5", "5."];
  texts.push(`1${"0".repeat(400)}e-400`, `0.${"0".repeat(400)}1e401`, `1.${"0".repeat(400)}`, `1e${"9".repeat(400)}`);
  while (texts.length < 20_000) {
    const exponent = random.next() < 0.5 ? `E${random.integer(-30, 30)}` : "";
    texts.push(
      `${random.integer(0, 9)}${digits(random.integer(0, 20))}${random.next() < 0.8 ? `.${digits(18)}` : ""}${exponent}`,
    );
  }
  expect(texts.filter((text) => String(scan(text)) !== String([text.length, Number(text)]))).toEqual([]);
});

it("stops where the number does", () => {
  expect(["2e", "2e+", "2e+x", "2d1", "2x"].map((text) => scan(text))).toEqual(Array(5).fill([1, 2]));
  expect(scan("2d1", true)).toEqual([3, 20]);
  expect([".", ".e1", "e1", "x"].map((text) => scan(text)[0])).toEqual([0, 0, 0, 0]);
});
