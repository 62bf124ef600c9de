/** The texts of the buttons. */
export interface Labels {
  clicked: string;
}

export function mount(parent: HTMLElement, labels: Labels = { clicked: 'clicked' }): void {
  parent.innerHTML = '<button id="count">idle</button><button id="open">Open</button>';
  const count = parent.querySelector('#count')!;
  count.addEventListener('click', () => (count.textContent = labels.clicked));
  parent.querySelector('#open')!.addEventListener('click', async () => (await import('./lazy')).showLazy(parent));
}
