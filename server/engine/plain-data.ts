/**
 * Plain data as bytes: the length of an outline in JSON, the outline, then every typed array raw, so that reading one
 * back costs nothing. In the outline, whatever JSON would lose is an array that starts with a tag.
 */

const ARRAY_TYPES = {
  Int8Array,
  Uint8Array,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
};

type ArrayType = keyof typeof ARRAY_TYPES;
type Tagged = ["list", unknown[]] | ["number", string] | ["undefined"] | [ArrayType, offset: number, length: number];

/** Typed arrays start at multiples of this, as the widest of them must. */
const ALIGNMENT = 8;

/**
 * The bytes are shared between threads. A class's instance keeps only its fields, as when it is sent to a worker.
 * Throws a `TypeError` for a Map, a function and the like.
 */
export function encodePlainData(data: unknown): Uint8Array {
  const pieces = plainDataPieces(data);
  const bytes = new Uint8Array(new SharedArrayBuffer(pieces.reduce((sum, { length }) => sum + length, 0)));
  let offset = 0;
  for (const piece of pieces) {
    bytes.set(piece, offset);
    offset += piece.length;
  }
  return bytes;
}

/** The same bytes in pieces, most of them views of the data's own arrays, for writing without a copy. */
export function plainDataPieces(data: unknown): Uint8Array[] {
  const { outline, arrays } = layOut(data);
  const head = Buffer.alloc(arraysStart(outline.length));
  head.writeUInt32LE(outline.length);
  head.set(outline, 4);
  const pieces = arrays.flatMap(({ buffer, byteOffset, byteLength }) => [
    new Uint8Array(buffer, byteOffset, byteLength),
    new Uint8Array(padded(byteLength) - byteLength),
  ]);
  return [head, ...pieces];
}

/** The typed arrays are views of `bytes`, which must start at a multiple of ALIGNMENT in their buffer. */
export function decodePlainData(bytes: Uint8Array): unknown {
  const { buffer, byteOffset } = bytes;
  const outlineLength = new DataView(buffer, byteOffset).getUint32(0, true);
  const start = byteOffset + arraysStart(outlineLength);
  const revive = (value: unknown): unknown => {
    if (typeof value !== "object" || value === null) return value;
    if (!Array.isArray(value)) return mapValues(value, revive);
    const tagged = value as Tagged;
    if (tagged[0] === "list") return tagged[1].map(revive);
    if (tagged[0] === "number") return Number(tagged[1]);
    if (tagged[0] === "undefined") return undefined;
    return new ARRAY_TYPES[tagged[0]](buffer as ArrayBuffer, start + tagged[1], tagged[2]);
  };
  return revive(JSON.parse(Buffer.from(buffer, byteOffset + 4, outlineLength).toString()));
}

function layOut(data: unknown): { outline: Buffer; arrays: ArrayBufferView[] } {
  const offsets = new Map<ArrayBufferView, number>();
  let size = 0;
  const outlineOf = (value: unknown): unknown => {
    if (value === undefined) return ["undefined"];
    if (Object.is(value, -0)) return ["number", "-0"];
    if (typeof value === "number") return Number.isFinite(value) ? value : ["number", String(value)];
    if (value === null || typeof value === "string" || typeof value === "boolean") return value;
    if (Array.isArray(value)) return ["list", Array.from(value, outlineOf)];
    const type = Object.prototype.toString.call(value).slice("[object ".length, -1);
    if (type === "Object") return mapValues(value, outlineOf);
    if (!(type in ARRAY_TYPES)) throw new TypeError(`A ${type} is not plain data.`);
    const array = value as Uint8Array;
    if (!offsets.has(array)) {
      offsets.set(array, size);
      size += padded(array.byteLength);
    }
    return [type, offsets.get(array), array.length];
  };
  const outline = Buffer.from(JSON.stringify(outlineOf(data)));
  return { outline, arrays: [...offsets.keys()] };
}

function mapValues(object: object, map: (value: unknown) => unknown): object {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));
}

function arraysStart(outlineLength: number): number {
  return padded(4 + outlineLength);
}

function padded(length: number): number {
  return ALIGNMENT * Math.ceil(length / ALIGNMENT);
}
