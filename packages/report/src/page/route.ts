// What the page shows is in the URL's fragment, so that Back, reload and links work.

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
