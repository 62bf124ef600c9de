/** The index of the first number above `limit` in a sorted list, or the list's length if there is none. */
export function firstAbove(list: number[], limit: number): number {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (list[middle]! > limit) high = middle;
    else low = middle + 1;
  }
  return low;
}
