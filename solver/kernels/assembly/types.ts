/** Plain pointers: the build turns bounds checks off, and nothing here is allocated or collected. */
export type Doubles = StaticArray<f64>;
export type Ints = StaticArray<i32>;
export type Bytes = StaticArray<i8>;
