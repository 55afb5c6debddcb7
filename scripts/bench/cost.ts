/** Microseconds by the clock, and of all threads' processor time. */
export interface Cost {
  wall: number;
  cpu: number;
}

export function least(costs: readonly Cost[]): Cost {
  return { wall: Math.min(...costs.map(({ wall }) => wall)), cpu: Math.min(...costs.map(({ cpu }) => cpu)) };
}
