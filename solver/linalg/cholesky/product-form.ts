/**
 * The product-form Cholesky factorisation of I + Σ p·pᵀ (Goldfarb and Scheinberg, 2004), which carries dense columns.
 *
 * D + p·pᵀ = K·D′·Kᵀ, where the unit triangular K has the entries pᵢ·βⱼ below its diagonal. So K is two vectors, and a
 * solve with it is one pass. Only positive numbers are added to form D′, which is why this stays accurate where the
 * Sherman-Morrison-Woodbury formula does not: when the sparse part alone is nearly singular.
 */
export class ProductForm {
  private readonly size: number;
  private readonly diagonal: Float64Array;
  /** p and β of each term, one term after the other. */
  private readonly vectors: Float64Array;
  private readonly multipliers: Float64Array;
  private termCount = 0;

  constructor(size: number, capacity: number) {
    this.size = size;
    this.diagonal = new Float64Array(size);
    this.vectors = new Float64Array(size * capacity);
    this.multipliers = new Float64Array(size * capacity);
  }

  /** Goes back to the identity. */
  reset(): void {
    this.termCount = 0;
    this.diagonal.fill(1);
  }

  /** Adds weight·vector·vectorᵀ, and overwrites `vector`. */
  addTerm(vector: Float64Array, weight: number): void {
    const { size, diagonal, multipliers } = this;
    for (let term = 0; term < this.termCount; term++) this.sweepDown(term, vector);
    const start = size * this.termCount++;
    this.vectors.set(vector, start);
    let total = 1 / weight;
    for (let row = 0; row < size; row++) {
      const ratio = vector[row] / diagonal[row];
      const next = total + ratio * vector[row];
      multipliers[start + row] = ratio / next;
      diagonal[row] *= next / total;
      total = next;
    }
  }

  /** Overwrites `vector` with (I + Σ p·pᵀ)⁻¹·vector. */
  solve(vector: Float64Array): void {
    if (this.termCount === 0) return;
    for (let term = 0; term < this.termCount; term++) this.sweepDown(term, vector);
    for (let row = 0; row < this.size; row++) vector[row] /= this.diagonal[row];
    for (let term = this.termCount - 1; term >= 0; term--) this.sweepUp(term, vector);
  }

  private sweepDown(term: number, vector: Float64Array): void {
    const { size, vectors, multipliers } = this;
    let sum = 0;
    for (let row = 0, at = term * size; row < size; row++, at++) {
      sum += multipliers[at] * (vector[row] -= vectors[at] * sum);
    }
  }

  private sweepUp(term: number, vector: Float64Array): void {
    const { size, vectors, multipliers } = this;
    let sum = 0;
    for (let row = size - 1, at = term * size + row; row >= 0; row--, at--) {
      sum += vectors[at] * (vector[row] -= multipliers[at] * sum);
    }
  }
}
