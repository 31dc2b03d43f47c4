/**
 * A figure is `{ name, unit, value }`, with any of these:
 * - `baseline`: `{ name, value }` from the same run. Targets and `zk` are then ratios to it.
 * - `atMost` or `atLeast`: the target.
 * - `peer`: `{ name, value }` of another library in the same run.
 * - `zk`: the figure of ZK 9.6, which was measured apart.
 */
import { format } from 'prettier';

export const percentile = (values, share) =>
  Float64Array.from(values).sort()[Math.round((values.length - 1) * share)];

export const median = (values) => percentile(values, 0.5);

/** Takes turns between the sides, so that a busy moment hits them alike. Returns the results of each. */
export async function inTurns(runs, sides, measure) {
  const results = sides.map(() => []);
  for (let run = 0; run < runs; run++)
    for (const [index, side] of sides.entries()) results[index].push(await measure(side));
  return results;
}

/** Adds the `ratio`, and whether the target is `met`. */
export function judged(figure) {
  const { value, baseline, atMost, atLeast } = figure;
  const ratio = baseline && Number((value / baseline.value).toFixed(2));
  const score = ratio ?? value;
  const met = (atMost ?? atLeast) && score <= (atMost ?? Infinity) && score >= (atLeast ?? 0);
  return { ...figure, ratio, met };
}

function row({ name, unit = '', value, baseline, ratio, atMost, atLeast, met, peer, zk }) {
  const digits = (number) => ({ maximumFractionDigits: number < 100 ? 1 : 0 });
  const amount = (number) => `${number.toLocaleString('en', digits(number))} ${unit}`.trim();
  const named = (other) => other && `${other.name}: ${amount(other.value)}`;
  const score = (number) => number && (baseline ? number : amount(number));
  const target = (atMost ?? atLeast) && `${atMost ? '≤' : '≥'} ${score(atMost ?? atLeast)}`;
  const verdict = target && `${target}, ${met ? 'met' : '**missed**'}`;
  return [name, amount(value), named(baseline), ratio?.toFixed(2), verdict, named(peer), score(zk)];
}

export function markdownTable(figures) {
  const head = ['workload', 'zfuse', 'baseline', 'ratio', 'target', 'peer', 'ZK 9.6, measured apart'];
  const lines = [head, head.map(() => '-'), ...figures.map(row)].map((cells) => `| ${cells.join(' | ')} |`);
  return format(lines.join('\n'), { parser: 'markdown' });
}
