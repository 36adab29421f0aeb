/** What cuts and branching leave of the region, and the piece that each cut removes. */
import type { BoundChange } from "../../model/details.ts";
import type { Task } from "../../model/task.ts";
import { inequalityText, relaxed, reversed, tidyCut, withBounds, type Inequality } from "../exact/constraints.ts";
import { isLine } from "./outline.ts";
import { plainHalfPlane, type HalfPlane } from "./picture.ts";
import { clip, excess, plainPoint, polygonOf, type Box, type Point, type Polygon } from "./polygon.ts";
import { Probe, probing } from "./shadow.ts";
import { halfPlanesOf, inPlane, isPlanar, withAxisColumns, within, type View } from "./view.ts";

/** Two LPs that find one corner of a shadow agree this well, relatively. */
const SAME_CORNER = 1e-7;

/** Cuts that were added together, to the LP of a node with these branching decisions. */
export interface CutRound {
  readonly bounds: readonly BoundChange[];
  readonly cuts: readonly Inequality<number>[];
}

export interface RegionsRequest {
  readonly view: View;
  readonly world: Box;
  /** In the order in which they were added. */
  readonly rounds: readonly CutRound[];
  /** The branching decisions of each node whose region is wanted, after all the cuts. */
  readonly nodes: readonly (readonly BoundChange[])[];
}

export interface DrawnCut {
  readonly text: string;
  /** Missing where the cut involves other variables than the two shown. */
  readonly line?: HalfPlane;
  /**
   * What it removes from the region as its round found it: one polygon, or in a projection the shadow before it and
   * the shadow after it, which is to be left out. Empty where nothing changes in the picture.
   */
  readonly piece: readonly (readonly Point[])[];
}

export interface Regions {
  readonly cuts: readonly DrawnCut[];
  readonly nodes: readonly (readonly Point[])[];
}

function isAmong(point: Point, corners: readonly Point[]): boolean {
  return corners.some((corner) =>
    corner.every((value, axis) => Math.abs(value - point[axis]) <= SAME_CORNER * (1 + Math.abs(value))),
  );
}

function* regionOf({ view, world }: RegionsRequest, { bounds, cuts }: CutRound): Task<Polygon> {
  const node = { ...view, model: withBounds(relaxed(view.model), bounds) };
  if (isPlanar(view)) {
    return clip(polygonOf(world), [...halfPlanesOf(node), ...cuts.flatMap((cut) => inPlane(view, tidyCut(cut)) ?? [])]);
  }
  const probe = new Probe({ ...view, model: within(withAxisColumns(node), world) }, cuts);
  return yield* probing(probe, () => probe.shadow());
}

export function* regionsOf(request: RegionsRequest): Task<Regions> {
  const { view, rounds } = request;
  const earlier: Inequality<number>[] = [];
  const drawn: DrawnCut[] = [];
  for (const { bounds, cuts } of rounds) {
    const before = yield* regionOf(request, { bounds, cuts: earlier });
    for (const cut of cuts) {
      const exact = tidyCut(cut);
      const halfPlane = inPlane(view, exact);
      let piece: Polygon[] = [];
      if (!halfPlane) {
        const after = yield* regionOf(request, { bounds, cuts: [...earlier, cut] });
        if (before.some((corner) => !isAmong(plainPoint(corner), after.map(plainPoint)))) piece = [before, after];
      } else if (before.some((corner) => excess(halfPlane, corner).sign > 0)) {
        piece = [clip(before, [reversed(halfPlane)])];
      }
      drawn.push({
        text: inequalityText(exact, view.model.columnNames),
        line: halfPlane && isLine(halfPlane) ? plainHalfPlane(halfPlane) : undefined,
        piece: piece.map((polygon) => polygon.map(plainPoint)),
      });
      yield;
    }
    earlier.push(...cuts);
  }
  const nodes: Point[][] = [];
  for (const bounds of request.nodes) nodes.push((yield* regionOf(request, { bounds, cuts: earlier })).map(plainPoint));
  return { cuts: drawn, nodes };
}
