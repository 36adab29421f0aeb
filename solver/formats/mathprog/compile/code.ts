/**
 * A routine under construction. Compiling an expression emits steps for whatever loops, waits or has an effect, and
 * returns a closure without effects that computes the rest from the frame's slots.
 */
import type { Span } from "../places.ts";
import { RETURN, type Label, type Routine, type Slots, type Step } from "../runtime/machine.ts";
import type { World } from "../runtime/world.ts";
import type { Atom, Dummy } from "../syntax/tree.ts";

export type Value<Result> = (slots: Slots) => Result;

export function newLabel(): Label {
  return { position: 0 };
}

export function slotValue<Result>(slot: number): Value<Result> {
  return (slots) => slots[slot] as Result;
}

/** The array is reused by the next evaluation. */
export function tupleValue(components: readonly Value<Atom>[]): Value<readonly Atom[]> {
  const tuple: Atom[] = components.map(() => "");
  return (slots) => {
    for (let component = 0; component < tuple.length; component++) tuple[component] = components[component](slots);
    return tuple;
  };
}

export class Code {
  readonly world: World;
  /**
   * The lowest offset at which a dummy that was read is declared, or −1 after a random number. An expression that
   * starts at or before it has the same value every time.
   */
  earliestDependency = Infinity;
  private readonly steps: Step[] = [];
  private readonly dummySlots = new Map<Dummy, number>();
  private slotCount: number;

  /** The first slots hold the routine's arguments. */
  constructor(world: World, argumentCount = 0) {
    this.world = world;
    this.slotCount = argumentCount;
  }

  emit(step: Step): void {
    this.steps.push(step);
  }

  place(label: Label = newLabel()): Label {
    label.position = this.steps.length;
    return label;
  }

  jump(label: Label): void {
    this.emit(() => label);
  }

  newSlot(): number {
    return this.slotCount++;
  }

  slotOf(dummy: Dummy): number {
    const slot = this.dummySlots.get(dummy) ?? this.newSlot();
    this.dummySlots.set(dummy, slot);
    return slot;
  }

  /** Returns the slot. */
  assign(value: Value<unknown>, slot = this.newSlot()): number {
    this.emit((slots) => {
      slots[slot] = value(slots);
    });
    return slot;
  }

  /** Evaluates now, and once. */
  keep<Result>(value: Value<Result>): Value<Result> {
    return slotValue(this.assign(value));
  }

  finish(name: string, span: Span): Routine {
    this.jump(RETURN);
    return { name, span, steps: this.steps, slotCount: this.slotCount, dummySlots: this.dummySlots };
  }
}
