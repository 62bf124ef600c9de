import { basketTotal } from './basket.ts';
import { FAULTS } from './faults/index.ts';
import './style.css';
import { element } from './ui/element.ts';
import { showBuild } from './ui/show-build.ts';
import { hideStack, showStack } from './ui/show-stack.ts';

const buttons = [...document.querySelectorAll<HTMLButtonElement>('[data-fault]')];

let latest: AbortController | undefined;

/** A press cancels the one before it, which may still be waiting for a chunk, a worker or the tracer. */
async function press(button: HTMLButtonElement): Promise<void> {
  latest?.abort();
  latest = new AbortController();
  const { signal } = latest;
  for (const each of buttons) each.ariaPressed = String(each === button);
  hideStack();
  try {
    await FAULTS[button.dataset['fault']!]!();
  } catch (error) {
    await showStack(error as Error, signal);
  }
}

showBuild(import.meta.env.MODE);
for (const button of buttons) button.addEventListener('click', () => press(button));
basketTotal().subscribe((price) => (element('total').textContent = price));
