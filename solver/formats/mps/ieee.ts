/**
 * CBC's encoded numbers (outputFormat 5 and 6). A double's four 16-bit words, highest first, become three characters
 * each, lowest six bits first.
 */

const ALPHABET = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ*+";
const BITS_PER_CHARACTER = 6;
const CHARACTERS_PER_WORD = 3;
const WORDS = 4;
export const ENCODED_LENGTH = WORDS * CHARACTERS_PER_WORD;
const LARGEST_WORD = 0xffff;
const bits = new DataView(new ArrayBuffer(Float64Array.BYTES_PER_ELEMENT));

export function encodeIeee(value: number): string {
  bits.setFloat64(0, value);
  let text = "";
  for (let word = 0; word < WORDS; word++) {
    for (let part = 0; part < CHARACTERS_PER_WORD; part++) {
      text += ALPHABET[(bits.getUint16(2 * word) >> (BITS_PER_CHARACTER * part)) % ALPHABET.length];
    }
  }
  return text;
}

/** Decodes ENCODED_LENGTH characters. NaN if they are not an encoded number. */
export function decodeIeee(text: string): number {
  for (let word = 0; word < WORDS; word++) {
    let sum = 0;
    for (let part = 0; part < CHARACTERS_PER_WORD; part++) {
      const digit = ALPHABET.indexOf(text[CHARACTERS_PER_WORD * word + part]);
      if (digit < 0) return NaN;
      sum |= digit << (BITS_PER_CHARACTER * part);
    }
    if (sum > LARGEST_WORD) return NaN;
    bits.setUint16(2 * word, sum);
  }
  return bits.getFloat64(0);
}
