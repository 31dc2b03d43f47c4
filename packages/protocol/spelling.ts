/** Edits that turn one text into the other; a swap of neighbours counts as one. */
function editDistance(from: string, to: string): number {
  let older: number[] = [];
  let last = Array.from({ length: to.length + 1 }, (_, j) => j);
  for (let i = 1; i <= from.length; i++) {
    const row = [i];
    for (let j = 1; j <= to.length; j++) {
      const swapped = i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      const replace = last[j - 1]! + (from[i - 1] === to[j - 1] ? 0 : 1);
      row[j] = Math.min(last[j]! + 1, row[j - 1]! + 1, replace, swapped ? older[j - 2]! + 1 : Infinity);
    }
    [older, last] = [last, row];
  }
  return last[to.length]!;
}

/** The known name that `name` is most likely a slip for, if any is near. */
export function nearestName(name: string, known: Iterable<string>, mostEdits = 3): string | undefined {
  let nearest: string | undefined;
  let limit = Math.min(mostEdits, Math.ceil(name.length / 3));
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) > limit) continue;
    const distance = editDistance(name.normalize('NFKC').toLowerCase(), candidate.toLowerCase());
    if (distance <= limit) [nearest, limit] = [candidate, distance - 1];
  }
  return nearest;
}

/** A sentence to append to an error, or `''` when no name is near. */
export function didYouMean(
  name: string,
  known: Iterable<string>,
  show = (nearest: string) => `"${nearest}"`,
): string {
  const nearest = nearestName(name, known);
  return nearest ? ` Did you mean ${show(nearest)}?` : '';
}
