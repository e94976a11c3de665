import { editDistance } from "./edit-distance";
import { generation } from "./generation";
import type { Miner } from "./miner";
import { mixture } from "./mixture";
import { stringKernel } from "./string-kernel";

/** The first is the default. */
export const miners: readonly Miner[] = [mixture, editDistance, generation, stringKernel];
