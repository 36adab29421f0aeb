/** Typed arrays that grow by doubling, which keeps reading linear. */

export const INITIAL_CAPACITY = 256;

/** A copy with room for `capacity` items. */
export function grown<Items extends Uint8Array | Int32Array | Float64Array>(items: Items, capacity: number): Items {
  const larger = new (items.constructor as new (length: number) => Items)(capacity);
  larger.set(items);
  return larger;
}
