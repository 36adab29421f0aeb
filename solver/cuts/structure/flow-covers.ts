/**
 * Lifted simple generalised flow cover cuts (Gu, Nemhauser and Savelsbergh, 1999). A cover is a set of inflows C⁺ and
 * outflows C⁻ whose capacities u, netted, exceed the node's demand b by some λ > 0. With flows y and switches x,
 *
 *     Σ_C⁺ (y + max(0, u − λ)·(1 − x)) ≤ b + Σ_C⁻ u + Σ_L λ·x + Σ y over the remaining outflows,
 *
 * for any set L of outflows outside the cover. If Mᵢ sums the i largest capacities above λ in C⁺ and L, then taking z
 * from the demand leaves a slack of at least g(z) = minᵢ (i·λ + max(z − Mᵢ, −λ)). That function is superadditive, so
 * it lifts all of C⁻ and all other inflows at once.
 */
import type { Task } from "../../model/task.ts";
import type { CutCollector } from "../collector.ts";
import type { CutFamily, CutRound, CutSetting, Separator } from "../family.ts";
import { CutDraft } from "./cut-draft.ts";
import { FlowNode, type Arc } from "./flow-arcs.ts";
import { RowRota } from "./row-rota.ts";
import { isBinary, NONE, variableBoundsOf } from "./variable-bounds.ts";

const WHOLE_TOLERANCE = 1e-6;
/** The excess λ must be this large, and this share of the capacities that it is the difference of. */
const SMALLEST_EXCESS = 1e-4;
const SMALLEST_EXCESS_SHARE = 1e-7;
/** As a share of λ, or of a single arc's capacity. */
const SMALLEST_VIOLATION = 1e-3;
const MOST_COVERS = 4;
/** An open arc joins the cover if its flow is above this share of what its switch allows. */
const SATURATED_SHARE = 0.5;

function isFractional({ openness }: Arc): boolean {
  return openness > WHOLE_TOLERANCE && openness < 1 - WHOLE_TOLERANCE;
}

/** What it costs the violation to raise λ by this arc: an inflow joins the cover, an outflow leaves it. */
function priceOf({ isInflow, openness }: Arc): number {
  return isInflow ? 1 - openness : openness;
}

class FlowCoverSeparator implements Separator {
  private readonly setting: CutSetting;
  private readonly rota: RowRota;
  private readonly node: FlowNode;
  private readonly draft: CutDraft;
  /** The flows that this round has cut off by themselves. Each is met at both its ends. */
  private readonly overfull = new Set<number>();
  private excess = 0;
  /** The capacities that the sums Mᵢ are made of, largest first. */
  private steps: number[] = [];
  /** An arc's part of the left side is onFlow·y + onSwitch·x + constant. */
  private onFlow = 0;
  private onSwitch = 0;
  private constant = 0;

  constructor(setting: CutSetting, rota: RowRota) {
    this.setting = setting;
    this.rota = rota;
    this.node = new FlowNode(setting);
    this.draft = new CutDraft(setting);
  }

  separate(round: CutRound, found: CutCollector): Task<void> {
    this.node.moveTo(round.point);
    this.overfull.clear();
    return this.rota.visit(round, true, (position) => {
      const row = round.rows[position];
      const before = found.cuts.length;
      if (row.upper < Infinity && this.node.load(row, 1)) this.tryCovers(found);
      if (row.lower > -Infinity && this.node.load(row, -1)) this.tryCovers(found);
      return found.cuts.length > before;
    });
  }

  /** Starts from the smallest λ that the whole arcs allow, and raises it by one fractional arc at a time. */
  private tryCovers(found: CutCollector): void {
    const { arcs, demand } = this.node;
    const undecided = arcs.filter(isFractional).sort((first, second) => priceOf(first) - priceOf(second));
    if (undecided.length === 0) return;
    for (const arc of undecided) this.offerIfOverfull(arc, found);
    let size = Math.abs(demand);
    this.excess = -demand;
    for (const arc of arcs) {
      const isSaturated = arc.openness > WHOLE_TOLERANCE && arc.flow > SATURATED_SHARE * arc.capacity * arc.openness;
      arc.inCover = isSaturated && !(arc.isInflow && isFractional(arc));
      if (arc.inCover) this.excess += arc.isInflow ? arc.capacity : -arc.capacity;
      if (isSaturated) size += arc.capacity;
    }
    const smallest = Math.max(SMALLEST_EXCESS, SMALLEST_EXCESS_SHARE * size);
    for (let next = 0, covers = 0; covers < MOST_COVERS; next++) {
      if (this.excess > smallest) {
        covers++;
        if (this.isViolated()) this.offer(found);
      }
      while (next < undecided.length && undecided[next].inCover === undecided[next].isInflow) next++;
      if (next === undecided.length) return;
      undecided[next].inCover = undecided[next].isInflow;
      this.excess += undecided[next].capacity;
    }
  }

  /** Where the demand has cut an arc's capacity down from what its own row says, that arc alone is a cover. */
  private offerIfOverfull(
    { column, scale, origin, capacity, literal, flow, openness }: Arc,
    found: CutCollector,
  ): void {
    if (flow <= capacity * (openness + SMALLEST_VIOLATION) || this.overfull.has(column)) return;
    this.overfull.add(column);
    this.draft.addShifted(column, scale, origin);
    this.draft.addLiteral(literal, -capacity);
    this.draft.offer(found);
  }

  private isViolated(): boolean {
    const { arcs, demand } = this.node;
    const steps: number[] = [];
    for (const arc of arcs) {
      if (arc.isInflow ? arc.inCover && arc.capacity > this.excess : this.isCharged(arc)) steps.push(arc.capacity);
    }
    this.steps = steps.sort((first, second) => second - first);
    this.setting.meter.add(20 + arcs.length * (8 + steps.length));
    if (steps.length === 0) return false;
    let violation = -demand;
    for (const arc of arcs) {
      this.describe(arc);
      violation += this.onFlow * arc.flow + this.onSwitch * arc.openness + this.constant;
    }
    return violation > SMALLEST_VIOLATION * this.excess;
  }

  /** Whether an outflow belongs to L, where it counts as λ·x instead of y. */
  private isCharged({ inCover, capacity, openness, flow, literal }: Arc): boolean {
    if (inCover || literal === NONE || capacity <= this.excess) return false;
    return this.excess * openness <= flow + WHOLE_TOLERANCE;
  }

  private describe(arc: Arc): void {
    this.onFlow = this.onSwitch = this.constant = 0;
    if (!arc.inCover) {
      if (arc.isInflow) this.liftInflow(arc);
      else if (this.isCharged(arc)) this.onSwitch = -this.excess;
      else this.onFlow = -1;
      return;
    }
    const whenClosed = arc.isInflow ? Math.max(0, arc.capacity - this.excess) : this.slackAfter(arc.capacity);
    this.onFlow = arc.isInflow ? 1 : 0;
    this.onSwitch = -whenClosed;
    this.constant = arc.isInflow ? whenClosed : whenClosed - arc.capacity;
  }

  /** The lifting function g. */
  private slackAfter(taken: number): number {
    const { steps, excess } = this;
    let least = taken;
    for (let step = 0, sum = 0; step < steps.length && sum < taken; step++) {
      sum += steps[step];
      least = Math.min(least, (step + 1) * excess + Math.max(taken - sum, -excess));
    }
    return least;
  }

  /** Takes the last piece of g's convex envelope up to the arc's capacity, unless that hurts the violation. */
  private liftInflow({ capacity, flow, openness }: Arc): void {
    const { steps, excess } = this;
    if (capacity === Infinity || capacity <= steps[0] - excess) return;
    let step = 0;
    let corner = steps[0] - excess;
    while (step + 1 < steps.length && corner + steps[step + 1] < capacity) corner += steps[++step];
    const slope = Math.min(1, excess / (capacity - corner));
    const onFlow = step + 1 === steps.length ? 1 : slope;
    const onSwitch = step * excess - onFlow * corner;
    if (onFlow * flow + onSwitch * openness < -WHOLE_TOLERANCE) return;
    this.onFlow = onFlow;
    this.onSwitch = onSwitch;
  }

  private offer(found: CutCollector): void {
    const { draft, node } = this;
    draft.side = node.demand;
    for (const arc of node.arcs) {
      this.describe(arc);
      draft.addShifted(arc.column, this.onFlow * arc.scale, arc.origin);
      draft.side -= this.constant;
      if (arc.literal === NONE) draft.side -= this.onSwitch;
      else draft.addLiteral(arc.literal, this.onSwitch);
    }
    draft.offer(found);
  }
}

export const flowCovers: CutFamily = {
  name: "FlowCover",
  option: "flowCoverCuts",
  create(setting) {
    const { domain, problem } = setting;
    const bounds = variableBoundsOf(setting);
    const isFlow = (column: number): boolean => !problem.integer[column];
    const hasSwitch = (column: number): boolean => (isFlow(column) ? bounds.hasAny(column) : isBinary(domain, column));
    const rota = new RowRota(
      setting,
      ({ index }, row) => !bounds.isSwitchRow[row] && index.some(isFlow) && index.some(hasSwitch),
    );
    return rota.isEmpty ? undefined : new FlowCoverSeparator(setting, rota);
  },
};
