/** The small statistics that figures share. */

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

export function largest(values: Iterable<number>, floor = 0): number {
  let most = floor;
  for (const value of values) if (value > most) most = value;
  return most;
}

export function indices(length: number): number[] {
  return Array.from({ length }, (_, i) => i);
}

/** At most `most` items, evenly spread. The last is always among them, and the first if there is room. */
export function spread<T>(items: readonly T[], most: number): T[] {
  if (items.length <= most) return [...items];
  const stride = (items.length - 1) / Math.max(1, most - 1);
  return indices(most).map((i) => items[Math.round(items.length - 1 - (most - 1 - i) * stride)]);
}

/** The indices of the `most` highest scores, in rising order. */
export function highest(scores: readonly number[], most: number): number[] {
  return indices(scores.length).sort((a, b) => scores[b] - scores[a]).slice(0, most).sort((a, b) => a - b);
}

/** The median with the 5th and 95th percentiles. */
export interface Band {
  low: number;
  median: number;
  high: number;
}

/** Quantiles by linear interpolation, as R and NumPy give by default. All are NaN without values. */
export function bandOf(values: ArrayLike<number>): Band {
  const sorted = Float64Array.from(values).sort();
  const quantile = (share: number): number => {
    const at = share * (sorted.length - 1);
    const below = sorted[Math.floor(at)];
    return below + (at % 1) * (sorted[Math.ceil(at)] - below);
  };
  return { low: quantile(0.05), median: quantile(0.5), high: quantile(0.95) };
}

/** Wilson's 95% interval for a share, which stays sound at none and at all. */
export function shareInterval(hits: number, trials: number): [number, number] {
  const z = 1.959964;
  const centre = (hits + z * z / 2) / (trials + z * z);
  const half = z * Math.sqrt(hits * (trials - hits) / trials + z * z / 4) / (trials + z * z);
  return [Math.max(0, centre - half), Math.min(1, centre + half)];
}

/** Equal bins from `start`. Each holds its lower edge, and the last also its upper. */
export interface Bins {
  start: number;
  width: number;
  count: number;
}

/** Some tens of bins with round edges, over finite values. For whole numbers none is narrower than 1. */
export function binsFor(values: readonly number[]): Bins {
  const [low, high] = [-largest(values.map((value) => -value), -Infinity), largest(values, -Infinity)];
  const rough = (high - low > 1e-9 * Math.abs(high) ? high - low : Math.abs(high) || 1) / 40;
  const power = 10 ** Math.floor(Math.log10(rough));
  const round = power * [1, 2, 5, 10].find((factor) => factor * power >= rough)!;
  const whole = round <= 1 && values.every(Number.isInteger);
  const width = whole ? 1 : round;
  const start = whole ? low - 0.5 : Math.floor(low / width) * width;
  return { start, width, count: Math.floor((high - start) / width + 1e-9) + 1 };
}

/** How many values fall in each bin. The margin keeps 0.29 out of the bin that ends there. */
export function histogram(values: Iterable<number>, { start, width, count }: Bins): number[] {
  const counts = new Array<number>(count).fill(0);
  for (const value of values) {
    const at = (value - start) / width;
    if (at >= -1e-9 && at <= count + 1e-9) counts[Math.min(count - 1, Math.floor(at + 1e-9))]++;
  }
  return counts;
}
