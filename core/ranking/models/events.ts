/** An event is a hashed context with a value, such as an ending with the syllable that is stressed. */
export type AddEvent = (event: number, value: number) => void;
export type CountEvent = (event: number, value: number) => number;

/** Start each kind's hash apart from the others'. */
export const EventKind = {
  stressFromEnd: 0x1000193,
  stressFromStart: 0x2000327,
  phone: 0x3000461,
  phonePair: 0x4000609,
  phoneTriple: 0x5000781,
  link: 0x6000917,
  linkAfter: 0x7000a63,
  linkBefore: 0x8000c11,
} as const;
