import highsLoader from "highs";
import type { Solver } from "../../core/align/integer-program";

/** The limit on nodes ends a hard search at the same point on any machine; the limit in seconds is a last resort. */
const LIMITS = { mip_max_nodes: 20, mip_rel_gap: 0.01, time_limit: 10 };

/** HiGHS, which reads highs.wasm from the folder of its script. */
export async function loadHighs(): Promise<Solver> {
  const highs = await highsLoader();
  return (program) => {
    const { Columns } = highs.solve(program, { ...LIMITS, output_flag: false });
    const columns = Object.entries<{ Index: number; Primal?: number }>(Columns);
    return new Set(columns.filter(([, { Primal = 0 }]) => Primal > 0.5).map(([name]) => name));
  };
}
