/**
 * A row read as one node of a network (Van Roy and Wolsey, 1986): inflow − outflow ≤ demand, where each flow lies
 * between 0 and its capacity, and is 0 unless its arc is open.
 */
import { literalOf, literalValue } from "../../propagation/cliques.ts";
import type { CutSetting, LpRow } from "../family.ts";
import { isBinary, NearestBounds, NONE } from "./variable-bounds.ts";

/** Its flow is scale·(column − origin). */
export interface Arc {
  readonly column: number;
  readonly scale: number;
  readonly origin: number;
  readonly isInflow: boolean;
  readonly capacity: number;
  /** The literal that opens it, or NONE if it is always open. */
  readonly literal: number;
  /** At the point. */
  readonly flow: number;
  readonly openness: number;
  inCover: boolean;
}

export class FlowNode {
  arcs: Arc[] = [];
  demand = 0;
  private readonly setting: CutSetting;
  private readonly nearest: NearestBounds;
  private point: Float64Array = new Float64Array(0);

  constructor(setting: CutSetting) {
    this.setting = setting;
    this.nearest = new NearestBounds(setting);
  }

  moveTo(point: Float64Array): void {
    this.point = point;
    this.nearest.moveTo(point);
  }

  /** Reads the row's upper side, or with a sign of −1 its lower one. Returns false if it holds a free column. */
  load({ index, value, lower, upper }: LpRow, sign: number): boolean {
    const { domain, problem, meter } = this.setting;
    this.arcs = [];
    this.demand = sign > 0 ? upper : -lower;
    meter.add(10 + 12 * index.length);
    for (let entry = 0; entry < index.length; entry++) {
      const column = index[entry];
      const coefficient = sign * value[entry];
      const range = domain.globalUpper[column] - domain.globalLower[column];
      if (range === 0) this.demand -= coefficient * domain.globalLower[column];
      else if (isBinary(domain, column)) this.addArc(column, coefficient, 1, 1, literalOf(column, 1));
      else if (
        problem.integer[column] ||
        !(this.addSwitched(column, coefficient, 1) || this.addSwitched(column, coefficient, -1))
      ) {
        this.addArc(column, coefficient, domain.globalLower[column] > -Infinity ? 1 : -1, range, NONE);
      }
    }
    return Number.isFinite(this.demand);
  }

  /** Looks for a binary that pins the column to its lower bound, or with a direction of −1 to its upper one. */
  private addSwitched(column: number, coefficient: number, direction: number): boolean {
    const { domain } = this.setting;
    const { switchColumn, constant, slope } = this.nearest.at(2 * column + (direction > 0 ? 1 : 0));
    if (switchColumn === NONE || !isBinary(domain, switchColumn)) return false;
    const origin = direction > 0 ? domain.globalLower[column] : domain.globalUpper[column];
    const atZero = direction * (constant - origin);
    const atOne = direction * (constant + slope - origin);
    if (Math.min(atZero, atOne) > 0 || Math.max(atZero, atOne) <= 0) return false;
    this.addArc(column, coefficient, direction, Math.max(atZero, atOne), literalOf(switchColumn, atOne > 0 ? 1 : 0));
    return true;
  }

  private addArc(column: number, coefficient: number, direction: number, range: number, literal: number): void {
    const { domain } = this.setting;
    const origin = direction > 0 ? domain.globalLower[column] : domain.globalUpper[column];
    const scale = direction * Math.abs(coefficient);
    this.demand -= coefficient * origin;
    this.arcs.push({
      column,
      scale,
      origin,
      isInflow: direction * coefficient > 0,
      capacity: Math.abs(coefficient) * range,
      literal,
      flow: scale * (this.point[column] - origin),
      openness: literal === NONE ? 1 : literalValue(literal, this.point),
      inCover: false,
    });
  }
}
