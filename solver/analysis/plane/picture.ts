/** The picture of a model's LP relaxation: exact for two variables, and a projection by LPs for more. */
import type { Task } from "../../model/task.ts";
import { inequalityText, relaxed, type Inequality, type Origin } from "../exact/constraints.ts";
import { inLowestWholeTerms } from "../exact/rational.ts";
import { ExactTableau, type ExactStatus } from "../exact/tableau.ts";
import { frameAround, worldAround } from "./framing.ts";
import { crossingsOf, footOf, isLine, outlineOf } from "./outline.ts";
import { clip, edgesOf, excess, leftOf, plainPoint, polygonOf } from "./polygon.ts";
import type { Box, Point, Polygon } from "./polygon.ts";
import { AXIS_DIRECTIONS, outwardNormal, Probe, probing } from "./shadow.ts";
import { constraintsInPlane, halfPlanesOf, isPlanar, placeOf, withAxisColumns, within, type View } from "./view.ts";

/** An unbounded projection is searched for vertices up to this many times the model's largest number. */
const VERTEX_REACH = 1000;
const NAMED_ROWS = 2;
const LARGEST_WHOLE_COEFFICIENT = 999;

/** normal·point ≤ upper. */
export interface HalfPlane {
  readonly normal: Point;
  readonly upper: number;
}

/** A constraint in the two variables shown, or an edge of a projection that several constraints make together. */
export interface Boundary {
  /** Missing for a variable's bound. */
  readonly name?: string;
  readonly text: string;
  readonly origins: readonly Origin[];
  /** Missing for a constraint without terms. */
  readonly line?: HalfPlane;
  readonly kind: "inequality" | "equation" | "combination";
  /** Where it touches the region: nowhere, in a corner or along an edge. */
  readonly contact: readonly Point[];
}

export interface Picture {
  readonly isProjection: boolean;
  /** What to show at first. */
  readonly frame: Box;
  /** Every shape is clipped to this. */
  readonly world: Box;
  readonly region: readonly Point[];
  readonly isBounded: boolean;
  readonly vertices: readonly Point[];
  readonly boundaries: readonly Boundary[];
  readonly status: ExactStatus;
  readonly optimum?: { readonly point: Point; readonly objective: number };
  /** The objective is gradient·point + offset. Missing where it is constant or depends on other variables too. */
  readonly objective?: { readonly gradient: Point; readonly offset: number };
}

interface Survey {
  readonly frame: Box;
  readonly polygon: Polygon;
  readonly isBounded: boolean;
  readonly solution: Float64Array | "infeasible" | "unbounded";
}

export function plainHalfPlane({ coefficients, upper }: Inequality): HalfPlane {
  return { normal: [coefficients[0].toNumber(), coefficients[1].toNumber()], upper: upper.toNumber() };
}

function isStrictlyInside(point: Point, { low, high }: Box): boolean {
  return point.every((value, axis) => low[axis] < value && value < high[axis]);
}

/** With no region to show, the picture shows where the constraints pass each other. */
function frameOfLines(view: View): Box {
  const lines = halfPlanesOf(view).filter(isLine);
  return frameAround([...crossingsOf(lines), ...lines.map(footOf)].map(plainPoint), []);
}

function surveyPlane(view: View): Survey {
  const halfPlanes = halfPlanesOf(view);
  const { anchors, rays } = outlineOf(halfPlanes);
  const frame = anchors.length > 0 ? frameAround(anchors.map(plainPoint), rays.map(plainPoint)) : frameOfLines(view);
  const tableau = new ExactTableau(relaxed(view.model));
  const status = tableau.solve();
  return {
    frame,
    polygon: clip(polygonOf(worldAround(frame)), halfPlanes),
    isBounded: rays.length === 0,
    solution: status === "optimal" ? Float64Array.from(tableau.point(), (value) => value.toNumber()) : status,
  };
}

function shadowWithin(view: View, box: Box): Task<Polygon> {
  return probing(new Probe({ ...view, model: within(view, box) }), (probe) => probe.shadow());
}

/** An unbounded shadow is cut off far away, and the corners that are not on that cut are its vertices. */
function* frameOfOpenShadow(view: View, known: readonly Point[], open: readonly Point[]): Task<Box> {
  const { rowLower, rowUpper, columnLower, columnUpper } = view.model;
  const numbers = [...known.flat(), ...rowLower, ...rowUpper, ...columnLower, ...columnUpper].filter(Number.isFinite);
  const far = Math.ceil(VERTEX_REACH * Math.max(1, ...numbers.map(Math.abs)));
  const box: Box = { low: [-far, -far], high: [far, far] };
  const corners = (yield* shadowWithin(view, box)).map(plainPoint);
  return frameAround([...known, ...corners.filter((corner) => isStrictlyInside(corner, box))], open);
}

function* surveyShadow(view: View, probe: Probe): Task<Survey> {
  const { cost, sense } = view.model;
  const solution = yield* probe.minimize(cost.map((value) => (sense === "maximize" ? -value : value)));
  if (solution === "infeasible") return { frame: frameOfLines(view), polygon: [], isBounded: true, solution };
  const known = solution === "unbounded" ? [] : [placeOf(view, solution)];
  const open: Point[] = [];
  for (const direction of [...AXIS_DIRECTIONS, [0, 0] as const]) {
    const point = yield* probe.farthest(direction);
    if (typeof point === "string") open.push(direction);
    else known.push(point);
  }
  const frame = open.length > 0 ? yield* frameOfOpenShadow(view, known, open) : frameAround(known, []);
  return { frame, polygon: yield* shadowWithin(view, worldAround(frame)), isBounded: open.length === 0, solution };
}

function writtenBoundaries(view: View, polygon: Polygon): Boundary[] {
  const { rowNames, columnNames } = view.model;
  return constraintsInPlane(view).map(({ constraint, halfPlane }) => ({
    name: constraint.origin.part === "rows" ? rowNames[constraint.origin.index] : undefined,
    text: inequalityText(constraint, columnNames, constraint.relation),
    origins: [constraint.origin],
    line: isLine(halfPlane) ? plainHalfPlane(halfPlane) : undefined,
    kind: constraint.relation === "=" ? "equation" : "inequality",
    contact: isLine(halfPlane) ? polygon.filter((point) => excess(halfPlane, point).sign === 0).map(plainPoint) : [],
  }));
}

/** In whole numbers if they are small, and else with a coefficient of 1. */
function readable({ coefficients, upper }: Inequality): Inequality {
  const given = [...coefficients, upper];
  const whole = inLowestWholeTerms(given);
  const isSmall = whole.slice(0, 2).every((value) => Math.abs(value.toNumber()) <= LARGEST_WHOLE_COEFFICIENT);
  const unit = (coefficients[1].sign === 0 ? coefficients[0] : coefficients[1]).absolute();
  const [a, b, bound] = isSmall ? whole : given.map((value) => value.over(unit));
  return { coefficients: [a, b], upper: bound };
}

/** The edges of a shadow that no single constraint explains, each with the rows whose duals make it. */
function* combinedBoundaries(
  view: View,
  probe: Probe,
  polygon: Polygon,
  world: Box,
  writtenRows: number,
): Task<Boundary[]> {
  const { rowNames, columnNames } = view.model;
  const explained = [...halfPlanesOf(view).filter(isLine), ...edgesOf(polygonOf(world)).map(leftOf)];
  const boundaries: Boundary[] = [];
  for (const edge of edgesOf(polygon)) {
    if (explained.some((line) => edge.every((point) => excess(line, point).sign === 0))) continue;
    const [from, to] = edge.map(plainPoint);
    const rows = (yield* probe.rowsBehind(outwardNormal(from, to))).filter((row) => row < writtenRows);
    const halfPlane = readable(leftOf(edge));
    boundaries.push({
      name:
        rows.length > NAMED_ROWS ? `${rows.length} rows` : rows.map((row) => rowNames[row]).join(" and ") || "bounds",
      text: inequalityText(halfPlane, [columnNames[view.axes[0]], columnNames[view.axes[1]]]),
      origins: rows.map((index) => ({ part: "rows", index })),
      line: plainHalfPlane(halfPlane),
      kind: "combination",
      contact: [from, to],
    });
  }
  return boundaries;
}

function pictureFrom(view: View, { frame, polygon, isBounded, solution }: Survey, more: Boundary[]): Picture {
  const { cost, offset } = view.model;
  const [world, region] = [worldAround(frame), polygon.map(plainPoint)];
  const hasLevels = cost.some(Boolean) && cost.every((value, column) => value === 0 || view.axes.includes(column));
  const isSolved = typeof solution !== "string";
  return {
    isProjection: !isPlanar(view),
    frame,
    world,
    region,
    isBounded,
    vertices: region.filter((corner) => isStrictlyInside(corner, world)),
    boundaries: [...more, ...writtenBoundaries(view, polygon)],
    status: isSolved ? "optimal" : solution,
    optimum: isSolved
      ? {
          point: placeOf(view, solution),
          objective: cost.reduce((sum, value, at) => sum + value * solution[at], offset),
        }
      : undefined,
    objective: hasLevels ? { gradient: [cost[view.axes[0]], cost[view.axes[1]]], offset } : undefined,
  };
}

export function* pictureOf(given: View): Task<Picture> {
  if (isPlanar(given)) return pictureFrom(given, surveyPlane(given), []);
  const view = withAxisColumns({ ...given, model: relaxed(given.model) });
  return yield* probing(new Probe(view), function* (probe) {
    const survey = yield* surveyShadow(view, probe);
    const combined = yield* combinedBoundaries(
      view,
      probe,
      survey.polygon,
      worldAround(survey.frame),
      given.model.rowCount,
    );
    return { ...pictureFrom(view, survey, combined), isProjection: true };
  });
}
