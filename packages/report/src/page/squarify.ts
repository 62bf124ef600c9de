export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/**
 * Cuts `box` into one box for each of `values`, which are positive and fall. A strip along the shorter side takes
 * values for as long as that brings its worst box nearer to a square. Once the boxes would have less than
 * `smallestArea`, what is left is the `rest`.
 */
export function squarify(values: readonly number[], box: Box, smallestArea: number): { boxes: Box[]; rest?: Box } {
  const boxes: Box[] = [];
  let { x, y, width, height } = box;
  let left = values.reduce((all, value) => all + value, 0);
  for (let first = 0; first < values.length;) {
    if ((width * height * values[first]!) / left < smallestArea) return { boxes, rest: { x, y, width, height } };
    const isWide = width >= height;
    const [side, across] = isWide ? [height, width] : [width, height];
    const worst = (total: number, smallest: number): number => {
      const thickness = (across * total) / left;
      return Math.max((side * values[first]!) / total / thickness, thickness / ((side * smallest) / total));
    };
    let end = first + 1;
    let total = values[first]!;
    while (end < values.length && worst(total + values[end]!, values[end]!) <= worst(total, values[end - 1]!)) {
      total += values[end++]!;
    }

    const thickness = (across * total) / left;
    for (let along = 0; first < end; first++) {
      const length = (side * values[first]!) / total;
      boxes.push(
        isWide
          ? { x, y: y + along, width: thickness, height: length }
          : { x: x + along, y, width: length, height: thickness },
      );
      along += length;
    }
    if (isWide) [x, width] = [x + thickness, width - thickness];
    else [y, height] = [y + thickness, height - thickness];
    left -= total;
  }
  return { boxes };
}
