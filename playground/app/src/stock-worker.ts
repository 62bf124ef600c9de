interface Order {
  item: string;
  count: number;
}

const stock = new Map<string, number>([['teapot', 2]]);

function reserve({ item, count }: Order): void {
  const left: number = stock.get(item) ?? 0;
  if (count > left) {
    throw new RangeError(`Cannot reserve ${count} of "${item}": ${left} left`);
  }
  stock.set(item, left - count);
}

self.addEventListener('message', ({ data }: MessageEvent<Order>) => {
  try {
    reserve(data);
  } catch (error) {
    self.postMessage(error);
  }
});
