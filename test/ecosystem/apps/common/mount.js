import logo from './logo.svg?no-inline';

export function mount(parent) {
  parent.innerHTML = `<img src="${logo}" alt=""><button id="count">idle</button><button id="open">Open</button>`;
  parent.querySelector('#count').addEventListener('click', ({ target }) => (target.textContent = 'clicked'));
  parent.querySelector('#open').addEventListener('click', async () => (await import('./lazy.js')).showLazy(parent));
  return parent;
}
