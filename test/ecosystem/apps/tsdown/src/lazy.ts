function fail(): never {
  throw new Error('ecosystem fault');
}

export function showLazy(parent: HTMLElement): void {
  parent.insertAdjacentHTML('beforeend', '<button id="lazy" style="color: rgb(1, 2, 3)">Fail</button>');
  parent.querySelector('#lazy')!.addEventListener('click', () => setTimeout(fail));
}
