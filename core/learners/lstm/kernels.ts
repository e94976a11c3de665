import { Arena } from "../../support/matrix/arena";
import bytes from "./kernels.wat";

/** What kernels.wat exports, where each is described. */
type Kernels = Record<
  "activate" | "forward" | "backward" | "deactivate" | "addTimes" | "adam",
  (...pointersAndLengths: number[]) => void
>;

/** No row of a layer is longer. */
const LONGEST_ROW = 2048;

/** The memory of one network, with the kernels that work on it. */
export class NetworkArena extends Arena {
  readonly kernels = this.link(bytes) as Kernels;
  readonly zeros = this.floats(LONGEST_ROW);
  readonly ones = this.floats(LONGEST_ROW).fill(1);

  constructor(mostFloats: number) {
    super(mostFloats + 2 * LONGEST_ROW);
  }
}

export function pointerTo(array: Float32Array, index = 0): number {
  return array.byteOffset + 4 * index;
}
