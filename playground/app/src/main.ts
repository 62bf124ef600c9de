import { basketTotal } from './basket.ts';
import { FAULTS } from './faults/index.ts';
import './style.css';
import { element } from './ui/element.ts';
import { showBuild } from './ui/show-build.ts';
import { showStack } from './ui/show-stack.ts';

const buttons = [...document.querySelectorAll<HTMLButtonElement>('[data-fault]')];

async function press(button: HTMLButtonElement): Promise<void> {
  for (const each of buttons) each.ariaPressed = String(each === button);
  try {
    await FAULTS[button.dataset['fault']!]!();
  } catch (error) {
    await showStack(error as Error);
  }
}

showBuild(import.meta.env.MODE);
for (const button of buttons) button.addEventListener('click', () => press(button));
basketTotal().subscribe((price) => (element('total').textContent = price));
