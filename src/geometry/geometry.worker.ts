/** Computes pictures and tableaus. The services take turns, so that a slow one holds up no other. */
import type { Task } from "../../solver/index.ts";
import { describeDiagnostic, ModelError, PICTURE_LIMITS, readModel } from "../../solver/playground.ts";
import { integerPointsOf, pictureOf, regionsOf, worksheetFor } from "../../solver/playground.ts";
import { messageOf } from "../ui/format.ts";
import type { Input, Question, Reading, Reply, Service, Services } from "./protocol.ts";
import { sourceLinesOf } from "./source-lines.ts";

const TURN_MILLISECONDS = 10;

function read({ name, text }: Input<"read">): Reading {
  const { model, positions, format } = readModel(text, name, { positions: true });
  const { columnCount: columns, rowCount: rows } = model;
  const fits = columns > 0 && columns <= PICTURE_LIMITS.columns && rows <= PICTURE_LIMITS.rows;
  if (!fits) return { kind: "unfit", columns, rows };
  return { kind: "model", model, lines: sourceLinesOf(text, format, positions!) };
}

function inOneStep<Given, Result>(compute: (input: Given) => Result): (input: Given) => Task<Result> {
  return function* (input) {
    yield;
    return compute(input);
  };
}

const services: Services = {
  read: inOneStep(read),
  picture: pictureOf,
  integerPoints: integerPointsOf,
  regions: regionsOf,
  worksheet: inOneStep(worksheetFor),
};
const running = new Map<Service, Task<unknown>>();

function takeTurn(question: Question, task: Task<unknown>): void {
  const { id, service } = question;
  if (running.get(service) !== task) return;
  try {
    for (const end = performance.now() + TURN_MILLISECONDS; performance.now() < end;) {
      const { done, value } = task.next();
      if (done) return postMessage({ id, service, output: value } satisfies Reply);
    }
    setTimeout(takeTurn, 0, question, task);
  } catch (error) {
    const failure = error instanceof ModelError ? describeDiagnostic(error.diagnostic) : messageOf(error);
    postMessage({ id, service, failure } satisfies Reply);
  }
}

self.onmessage = ({ data: question }: MessageEvent<Question>) => {
  running.get(question.service)?.return(undefined);
  const task = services[question.service](question.input as never);
  running.set(question.service, task);
  setTimeout(takeTurn, 0, question, task);
};
