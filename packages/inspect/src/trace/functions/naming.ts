// The rules for names that the originals and the shipped code share.
//
// `const Row = memo(() => …)` names the function after `Row`. `const timer = setTimeout(() => …)` and
// `const totals = list.map(() => …)` do not, since what they return does not stand for the function.

const WRAPPER =
  /^(?:memo(?:ize|ise)?|forwardRef|lazy|observer|debounce|throttle|once|curry|computed|cache|action|flow|(?:use|with|wrap|define)[A-Z]\w*)$/;
const SCHEDULER = /^(?:set(?:Timeout|Interval|Immediate)|request(?:AnimationFrame|IdleCallback)|queueMicrotask)$/;

/** Whether a function of this name is known to return its argument in another form. */
export function isKnownWrapper(name: string): boolean {
  return WRAPPER.test(name);
}

/** Whether it may, to judge by its name. */
export function mayBeWrapper(name: string): boolean {
  return !SCHEDULER.test(name);
}

export function dotted(owner: string | undefined, name: string): string {
  if (!owner) return name;
  return name.startsWith('[') ? owner + name : `${owner}.${name}`;
}

/** The name of a function that has none, within the function `outer`. */
export function anonymousIn(outer: string | undefined): string {
  return dotted(outer?.replace(/\.?<anonymous>$/, ''), '<anonymous>');
}
