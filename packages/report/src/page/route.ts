// The URL's fragment is the page's one state, so that Back, reload and shared links work. A control changes the
// fragment, and the view follows. Files and sources stand in it by name, so a link never means others in a newer report.

export interface View {
  element: HTMLElement;
  /** Called when the view is on the screen, and whenever the fragment changes. */
  show?(route: URLSearchParams): void;
}

export const currentRoute = (): URLSearchParams => new URLSearchParams(location.hash.slice(1));

export function linkTo(fields: Record<string, string | number | undefined>): string {
  const pairs = Object.entries(fields).flatMap(([key, value]) =>
    value === undefined || value === '' ? [] : [[key, String(value)]],
  );
  return `#${new URLSearchParams(pairs)}`;
}

/** The current route with some fields changed. */
export function linkWith(fields: Record<string, string | number | undefined>): string {
  return linkTo({ ...Object.fromEntries(currentRoute()), ...fields });
}

/** Goes to a link, and shows it at once. With `'replace'`, Back will skip the place that is left. */
export function go(link: string, how: 'push' | 'replace' = 'push'): void {
  history[how === 'push' && link !== location.hash ? 'pushState' : 'replaceState'](null, '', link);
  dispatchEvent(new Event('hashchange'));
}
