/**
 * Holds a lesson to its text. Each {claim|check} is put to the function of that name, which returns either the numbers
 * that the claim must show, or whether it is true. Nothing that looks like a figure may stand outside a claim, and
 * every sentence of a finding must have one.
 */
import { describe, expect, it } from "vitest";
import { claimsOf, withoutClaims } from "../markup.ts";
import { laboratoryFor } from "./laboratory.ts";

const NUMBER = /[−-]?\d+(?:\.\d+)?(?:\/\d+)?/g;
const NUMBER_WORD =
  /\b(zero|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|\w+teen|twenty|\w+[rfxnh]ty|dozen|hundred|thousand|million|half|third|quarter|tenth|twice|double)s?\b/i;
const CLAIM_MARK = "§";
const EXACT = 1e-7;

export const hasFigure = (text) => /\d/.test(text) || NUMBER_WORD.test(text);

/** A whole number or a fraction must be exact, and a decimal rightly rounded. */
function isShownAs(value, shown) {
  const [numerator, denominator = 1] = shown.replace("−", "-").split("/").map(Number);
  const decimals = shown.split(".")[1]?.length;
  return Math.abs(value - numerator / denominator) <= (decimals ? 0.5 * 10 ** -decimals : EXACT);
}

export const numbersIn = (text) => (text.match(NUMBER) ?? []).map((shown) => Number(shown.replace("−", "-")));

/** Why the check's outcome does not bear the words out, if it does not. */
export function faultOf(words, check) {
  const outcome = check(words);
  if (typeof outcome === "boolean") {
    if (check.length === 0 && hasFigure(words)) return "its check does not read its figures";
    return outcome ? undefined : "it is false";
  }
  const values = [outcome].flat().flatMap((value) => (ArrayBuffer.isView(value) ? [...value] : value));
  const shown = words.match(NUMBER) ?? [];
  const agrees = values.length === shown.length && values.every((value, index) => isShownAs(value, shown[index]));
  return agrees && shown.length > 0 && !NUMBER_WORD.test(words) ? undefined : `the solver has ${values.join(", ")}`;
}

export function textsOf({ sections, takeaway }) {
  const ofBlock = (block) =>
    typeof block === "string" ? [block] : [block.label, block.question, block.task, block.finding];
  return [...sections.flatMap(({ title, blocks }) => [title, ...blocks.flatMap(ofBlock)]), takeaway].filter(Boolean);
}

/** `checksFor` gets the laboratory's `run`. A prediction's check is put to each of its choices. */
export function checkLesson(lesson, checksFor) {
  const run = laboratoryFor(lesson);
  const checks = checksFor(run);
  const blocks = lesson.sections.flatMap((section) => section.blocks).filter((block) => typeof block !== "string");
  const predictions = blocks.filter(({ kind }) => kind === "prediction");
  const experiments = blocks.filter(({ kind }) => kind === "experiment");
  const claims = textsOf(lesson).flatMap(claimsOf);

  describe("the text", () => {
    it("has something to predict and something to try, each under a name of its own", () => {
      expect(Math.min(predictions.length, experiments.length)).toBeGreaterThan(0);
      expect(new Set(blocks.map(({ id }) => id)).size).toBe(blocks.length);
      expect(Object.keys(lesson.files)).toContain(lesson.opening.model);
    });

    it("has no figure outside a claim, in its models' comments either", () => {
      const comments = Object.values(lesson.files).flatMap((text) => text.match(/[\\#].*/g));
      const unchecked = [...textsOf(lesson).map((text) => withoutClaims(text)), ...comments];
      expect(unchecked.filter((text) => hasFigure(text) || /[{|}]/.test(text))).toEqual([]);
    });

    it("has a claim in every sentence of a finding", () => {
      const sentences = blocks.flatMap(({ finding }) =>
        finding ? withoutClaims(finding, CLAIM_MARK).split(". ") : [],
      );
      expect(sentences.filter((sentence) => !sentence.includes(CLAIM_MARK))).toEqual([]);
    });

    it("uses exactly the checks that there are", () => {
      const used = new Set([...claims.map(({ check }) => check), ...predictions.map(({ id }) => id)]);
      expect(Object.keys(checks).sort()).toEqual([...used].sort());
    });
  });

  describe("the solver", () => {
    it.each(experiments)("carries out $id", ({ id }) => {
      expect(run(id).status).toMatch(/^(optimal|nodeLimit|withinGap)$/);
    });

    it.each(claims)("confirms $check: $text", ({ text, check }) => {
      expect(faultOf(text, checks[check])).toBeUndefined();
    });

    it.each(predictions)("confirms only the answer to $id", ({ id, choices, answer }) => {
      expect(choices.filter((choice) => faultOf(choice, checks[id]) === undefined)).toEqual([answer]);
    });
  });
}
