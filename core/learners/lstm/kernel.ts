/**
 * A WebAssembly SIMD module with one function, assembled here so that the project needs no second compiler:
 * `multiply(c, a, b, rows, width, depth, down, across)` adds A times B to C. B and C have rows of `width` bytes, and
 * A's elements lie `down` and `across` bytes apart. It keeps a tile of 4 rows by 8 columns in registers.
 */
export function assembleKernel(): Uint8Array {
  const body = [
    ...vector([
      [4, I32],
      [11, V128],
    ]),
    ...MULTIPLY,
    END,
  ];
  const section = (id: number, item: Code): Code => [id, ...sized(vector([item]))];
  return new Uint8Array([
    ...[0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    ...section(1, [0x60, ...sized(new Array<number>(8).fill(I32)), 0]),
    ...section(2, [...name("host"), ...name("memory"), 2, 0, 0]),
    ...section(3, [0]),
    ...section(7, [...name("multiply"), 0, 0]),
    ...section(10, sized(body)),
  ]);
}

type Code = readonly number[];

const [I32, V128, END] = [0x7f, 0x7b, 0x0b];

const unsigned = (value: number): Code =>
  value < 128 ? [value] : [128 | value, ...unsigned(value >> 7)].map((byte) => byte & 255);
const sized = (bytes: Code): Code => [...unsigned(bytes.length), ...bytes];
const vector = (items: readonly Code[]): Code => [items.length, ...items.flat()];
const name = (text: string): Code => sized(Array.from(text, (letter) => letter.charCodeAt(0)));

const get = (local: number): Code => [0x20, local];
const set = (local: number, value: Code): Code => [...value, 0x21, local];
/** Below 64. */
const constant = (value: number): Code => [0x41, value];
const plus = (...terms: Code[]): Code => terms.reduce((sum, term) => [...sum, ...term, 0x6a]);
const times = (a: Code, b: Code): Code => [...a, ...b, 0x6c];
const load = (address: Code, offset: number): Code => [...address, 0xfd, 0x00, 2, offset];
const loadSplat = (address: Code): Code => [...address, 0xfd, 0x09, 2, 0];
const store = (address: Code, offset: number, value: Code): Code => [...address, ...value, 0xfd, 0x0b, 2, offset];
const plusProduct = (sum: Code, a: Code, b: Code): Code => [...sum, ...a, ...b, 0xfd, 0xe6, 1, 0xfd, 0xe4, 1];

/** Runs at least once. */
function loop(counter: number, from: Code, to: Code, step: Code, ...body: Code[]): Code {
  const isBelow = [...get(counter), ...to, 0x49];
  return [
    ...set(counter, from),
    0x03,
    0x40,
    ...body.flat(),
    ...set(counter, plus(get(counter), step)),
    ...isBelow,
    0x0d,
    0,
    END,
  ];
}

const [C, A, B, ROWS, WIDTH, DEPTH, DOWN, ACROSS, COLUMN, ROW, IN_A, IN_B, SPLAT, FROM_B, , SUMS] = Array(16).keys();

const TILE = [0, 1, 2, 3].flatMap((row) =>
  [0, 1].map((half) => ({
    row,
    half,
    sum: SUMS + 2 * row + half,
    address: plus(get(C), get(COLUMN), times(plus(get(ROW), constant(row)), get(WIDTH))),
  })),
);

const MULTIPLY = loop(
  COLUMN,
  constant(0),
  get(WIDTH),
  constant(32),
  loop(
    ROW,
    constant(0),
    get(ROWS),
    constant(4),
    ...TILE.map(({ sum, address, half }) => set(sum, load(address, 16 * half))),
    set(IN_A, plus(get(A), times(get(ROW), get(DOWN)))),
    loop(
      IN_B,
      plus(get(B), get(COLUMN)),
      plus(get(B), times(get(DEPTH), get(WIDTH))),
      get(WIDTH),
      ...[0, 1].map((half) => set(FROM_B + half, load(get(IN_B), 16 * half))),
      ...TILE.flatMap(({ row, half, sum }) => [
        half === 0 ? set(SPLAT, loadSplat(plus(get(IN_A), times(constant(row), get(DOWN))))) : [],
        set(sum, plusProduct(get(sum), get(SPLAT), get(FROM_B + half))),
      ]),
      set(IN_A, plus(get(IN_A), get(ACROSS))),
    ),
    ...TILE.map(({ sum, address, half }) => store(address, 16 * half, get(sum))),
  ),
);
