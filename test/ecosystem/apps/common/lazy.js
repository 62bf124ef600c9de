import './lazy.css';

function fail() {
  throw new Error('ecosystem fault');
}

export function showLazy(parent) {
  parent.insertAdjacentHTML('beforeend', '<button id="lazy">Fail</button>');
  parent.querySelector('#lazy').addEventListener('click', () => setTimeout(fail));
}
