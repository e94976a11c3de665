import type { Steps } from "../../../core/support/steps";
import { sharedInts } from "../../../core/support/packed";

/** Models are mostly small or slowly rising integers. Stored a byte or two each, they take a third of the room. */

/** A shorter array is stored as it is. */
const LEAST_LENGTH = 1000;
const INTS_A_STEP = 100_000;
const MOST_BYTES_AN_INT = 5;

/** Each number, or its difference from the one before, zigzagged to be positive, in seven bits a byte. */
interface Compacted {
  readonly compactedInts: readonly Uint8Array[];
  readonly length: number;
  readonly isDifferenced: boolean;
}

/** The same plain data, with its long arrays of integers compacted. */
export function compacted(data: unknown): Steps<unknown> {
  return replaced(
    data,
    (value): value is Int32Array => value instanceof Int32Array && value.length >= LEAST_LENGTH,
    compact,
  );
}

/** The arrays of the result are shared between threads. */
export function expanded(data: unknown): Steps<unknown> {
  return replaced(data, (value): value is Compacted => "compactedInts" in value, expand);
}

function* replaced<Part extends object>(
  data: unknown,
  isPart: (value: object) => value is Part,
  replace: (part: Part) => Steps<unknown>,
): Steps<unknown> {
  if (typeof data !== "object" || data === null) return data;
  if (isPart(data)) return yield* replace(data);
  if (ArrayBuffer.isView(data) || (Array.isArray(data) && data.every((item) => typeof item !== "object"))) return data;
  const entries = Object.entries(data);
  for (const entry of entries) entry[1] = yield* replaced(entry[1], isPart, replace);
  return Array.isArray(data) ? entries.map(([, value]): unknown => value) : Object.fromEntries(entries);
}

function* compact(ints: Int32Array): Steps<Compacted> {
  const scratch = new Uint8Array(MOST_BYTES_AN_INT * INTS_A_STEP);
  const sample = ints.subarray(ints.length >> 1).subarray(0, LEAST_LENGTH);
  const isDifferenced = write(sample, scratch, -1) < write(sample, scratch, 0);
  const compactedInts: Uint8Array[] = [];
  for (let start = 0; start < ints.length; start += INTS_A_STEP) {
    compactedInts.push(
      scratch.slice(0, write(ints.subarray(start, start + INTS_A_STEP), scratch, -Number(isDifferenced) | 0)),
    );
    yield;
  }
  return { compactedInts, length: ints.length, isDifferenced };
}

function* expand({ compactedInts, length, isDifferenced }: Compacted): Steps<Int32Array> {
  const ints = sharedInts(length);
  for (const [step, bytes] of compactedInts.entries()) {
    read(bytes, ints.subarray(step * INTS_A_STEP, (step + 1) * INTS_A_STEP), -Number(isDifferenced) | 0);
    yield;
  }
  return ints;
}

/** `mask` is -1 to write differences, and else 0. Returns the number of bytes. */
function write(ints: Int32Array, bytes: Uint8Array, mask: number): number {
  let at = 0;
  for (let i = 0, before = 0; i < ints.length; before = ints[i++] & mask) {
    const difference = (ints[i] - before) | 0;
    let bits = (difference << 1) ^ (difference >> 31);
    for (; (bits & ~127) !== 0; bits >>>= 7) bytes[at++] = bits | 128;
    bytes[at++] = bits;
  }
  return at;
}

function read(bytes: Uint8Array, ints: Int32Array, mask: number): void {
  for (let i = 0, at = 0, before = 0; i < ints.length; before = ints[i++] & mask) {
    let byte = bytes[at++];
    let bits = byte & 127;
    for (let shift = 7; byte > 127; shift += 7) bits |= ((byte = bytes[at++]) & 127) << shift;
    ints[i] = before + ((bits >>> 1) ^ -(bits & 1));
  }
}
