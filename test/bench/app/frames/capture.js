Error.stackTraceLimit = 200;

/** By label, in the order of the calls. */
export const stacks = {};

const MOST = 8;

export function capture(label) {
  const list = (stacks[label] ??= []);
  if (list.length < MOST) list.push(new Error(label).stack);
}

/** A callback that notes who called it, and then does `work`. */
export function spy(label, work = (value) => value) {
  return function (...args) {
    capture(label);
    return work.apply(this, args);
  };
}
