export interface Row {
  readonly what: string;
  readonly measured: string;
  readonly value?: number;
  /** The released commit's figure in the same run, and the ratio to it. */
  readonly released?: string;
  /** Both are absent for a figure that is only reported. */
  readonly target?: string;
  readonly met?: boolean;
}

export interface Suite {
  /** As `npm run bench -- NAME` takes it. */
  readonly name: string;
  run(): Promise<Row[]>;
}

export function figure(what: string, value: number, unit: string): Row {
  return { what, value, measured: `${value.toFixed(2)} ${unit}`.trim() };
}

export function atMost(what: string, value: number, limit: number, unit: string): Row {
  return { ...figure(what, value, unit), target: `≤ ${limit} ${unit}`.trim(), met: value <= limit };
}

export function atLeast(what: string, value: number, limit: number, unit: string): Row {
  return { ...figure(what, value, unit), target: `≥ ${limit} ${unit}`.trim(), met: value >= limit };
}
