/** Below this many values, sorting is quicker than dividing them. */
const FEW = 32;

function middleOf(a: number, b: number, c: number): number {
  return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
}

/** Hoare's selection: reorders `values[first..last]` so that the one at `k` has no higher before it and no lower after. */
function select(values: Float64Array, k: number, first: number, last: number): void {
  // Some orders defeat the choice of pivot. Sorting what is left then keeps the time from growing with the square.
  for (let rounds = 0; last - first > FEW && rounds < 48; rounds++) {
    const pivot = middleOf(values[first], values[k], values[last]);
    let up = first;
    let down = last;
    while (up <= down) {
      while (values[up] < pivot) up++;
      while (values[down] > pivot) down--;
      if (up > down) break;
      const value = values[up];
      values[up++] = values[down];
      values[down--] = value;
    }
    if (k <= down) last = down;
    else if (k >= up) first = up;
    else return;
  }
  values.subarray(first, last + 1).sort();
}

/** Finds the kth lowest of some values, from 0, without sorting them all. It reorders them, and each call narrows the next. */
export function rankFinder(values: Float64Array): (k: number) => number {
  const settled = [-1, values.length];
  return (k) => {
    const next = settled.findIndex((place) => place >= k);
    if (settled[next] !== k) {
      select(values, k, settled[next - 1] + 1, settled[next] - 1);
      settled.splice(next, 0, k);
    }
    return values[k];
  };
}
