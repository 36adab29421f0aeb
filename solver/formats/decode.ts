/** From the bytes of a file, however it was saved, to its text. */
import { fileError } from "./diagnostic.ts";
import { gunzip, isGzip } from "./gzip.ts";
import { READ_LIMITS, textTooLarge } from "./limits.ts";

export type TextEncoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

export interface DecodedText {
  /** Without a byte-order mark, and otherwise as saved. */
  readonly text: string;
  readonly encoding: TextEncoding;
}

/** Files that people pick by mistake, by their first bytes. */
const FOREIGN_FILES: readonly (readonly [RegExp, string])[] = [
  [/^BZh[1-9]1AY/, "is compressed with bzip2. Unpack it first; only gzip is read directly"],
  [/^\xfd7zXZ/, "is compressed with xz. Unpack it first; only gzip is read directly"],
  [/^\(\xb5\/\xfd/, "is compressed with Zstandard. Unpack it first; only gzip is read directly"],
  [/^PK\p{Cc}{2}/u, "is a zip archive or an Office document. Unpack it, or save the model as plain text"],
  [/^%PDF-/, "is a PDF document. Copy the model out of it as plain text"],
  [/^\{\\rtf/, "is rich text (RTF). Save the model as plain text"],
  [/^(\xff\xfe\0\0|\0\0\xfe\xff)/, "is in UTF-32. Save it as UTF-8"],
];
const SIGNATURE_BYTES = 8;
/** Browsers sometimes compress a download that was compressed already. */
const MOST_GZIP_LAYERS = 2;
const SAMPLE_BYTES = 512;
/** Without a byte-order mark, text is UTF-16 if this share of its code units have a zero high byte. */
const UTF16_ZERO_SHARE = 0.5;
/** Bytes 0x80 to 0x9f, where Windows-1252 departs from Latin-1. Some versions of Node decode them wrongly. */
const WINDOWS_1252_BLOCK = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const WINDOWS_1252_BLOCK_START = 0x80;

/** Unpacks gzip and finds the encoding. Throws a ModelError for a damaged, oversized or foreign file. */
export function decodeText(bytes: Uint8Array): DecodedText {
  return decodeUnpacked(unpack(bytes));
}

export function unpack(bytes: Uint8Array): Uint8Array {
  let plain = bytes;
  for (let layer = 0; layer < MOST_GZIP_LAYERS && isGzip(plain); layer++) plain = gunzip(plain);
  if (plain.length > READ_LIMITS.textBytes) throw textTooLarge();
  const signature = String.fromCharCode(...plain.subarray(0, SIGNATURE_BYTES));
  for (const [pattern, cause] of FOREIGN_FILES) if (pattern.test(signature)) throw fileError(`This file ${cause}.`);
  return plain;
}

export function decodeUnpacked(bytes: Uint8Array): DecodedText {
  const wide = utf16Order(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes), encoding: wide };
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes), encoding: "utf-8" };
  } catch {
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return { text: decodeWindows1252(marked ? bytes.subarray(3) : bytes), encoding: "windows-1252" };
  }
}

function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const units = Math.min(bytes.length, SAMPLE_BYTES) >> 1;
  let little = 0;
  let big = 0;
  for (let unit = 0; unit < units; unit++) {
    const [first, second] = [bytes[2 * unit], bytes[2 * unit + 1]];
    if (first !== 0 && second === 0) little++;
    if (first === 0 && second !== 0) big++;
  }
  if (little > UTF16_ZERO_SHARE * units) return "utf-16le";
  return big > UTF16_ZERO_SHARE * units ? "utf-16be" : undefined;
}

function decodeWindows1252(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes);
  for (let at = 0; at < units.length; at++) {
    const offset = units[at] - WINDOWS_1252_BLOCK_START;
    if (offset >= 0 && offset < WINDOWS_1252_BLOCK.length) units[at] = WINDOWS_1252_BLOCK.charCodeAt(offset);
  }
  return new TextDecoder("utf-16le").decode(units);
}
