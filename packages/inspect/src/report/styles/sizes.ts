/** The treemap and its list. An item's colour comes from its `--hue`, and from `--tint`, which is low for grey. */
export const SIZES_STYLES: string = `
.sizes { display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) clamp(380px, 32%, 520px); gap: 12px; height: 100%; padding: 12px 16px 16px; }
.toolbar { display: flex; flex-wrap: wrap; grid-column: 1 / -1; align-items: center; gap: 8px; }
.toolbar input { width: 220px; }
.trail { display: flex; flex: 1; align-items: baseline; gap: 8px; min-width: 0; font-size: 15px; white-space: nowrap; }
.trail :is(a, strong) { overflow: hidden; text-overflow: ellipsis; }
.trail a::after { display: inline-block; margin-left: 8px; color: var(--muted); content: '›' / ''; }
.toggle { display: flex; height: 32px; padding: 2px; border-radius: 8px; background: light-dark(#e6e9f0, #1d212a); }
.toggle button { padding: 0 11px; border-radius: 6px; color: var(--muted); }
.toggle [aria-pressed='true'] { background: light-dark(#fff, #333947); box-shadow: 0 1px 2px #0002; color: var(--ink); }

.tiles { position: relative; height: 100%; overflow: hidden; font-size: 12px; cursor: pointer; user-select: none; }
.tile { position: absolute; overflow: hidden; border-radius: 2px; color: light-dark(oklch(0.3 calc(0.06 * var(--tint)) var(--hue)), oklch(0.95 calc(0.025 * var(--tint)) var(--hue))); }
.group { border-radius: 5px; background: light-dark(oklch(0.925 calc(0.04 * var(--tint)) var(--hue)), oklch(0.29 calc(0.04 * var(--tint)) var(--hue))); }
.tiles > .group { border-radius: 8px; }
.leaf { background: light-dark(oklch(0.83 calc(0.085 * var(--tint)) var(--hue)), oklch(0.44 calc(0.075 * var(--tint)) var(--hue))); }
.leaf:hover { background: light-dark(oklch(0.76 calc(0.11 * var(--tint)) var(--hue)), oklch(0.52 calc(0.095 * var(--tint)) var(--hue))); }
.tile:is(.outlined, .group:hover:not(:has(.tile:hover)))::after { position: absolute; inset: 0; border: 2px solid var(--accent); border-radius: inherit; content: ''; pointer-events: none; }
.title { display: flex; flex-direction: column; padding: 3px 5px; line-height: 16px; white-space: nowrap; }
.title span { overflow: hidden; text-overflow: ellipsis; }
.title small { font-size: 11px; font-weight: 400; opacity: 0.8; }
.group > .title { flex-direction: row; gap: 6px; padding: 4px 7px 0; font-weight: 600; }
.tip {
  position: fixed; top: 0; left: 0; z-index: 1; display: grid; gap: 2px; max-width: min(420px, 94vw); padding: 8px 11px; border: 1px solid var(--edge);
  border-radius: 8px; background: var(--card); box-shadow: 0 6px 24px #0003; font-size: 13px; overflow-wrap: anywhere; pointer-events: none;
}
.tip small { color: var(--muted); font-size: 12px; }

.contents { display: flex; flex-direction: column; overflow: hidden; font-size: 13px; }
.contents ul { overflow-y: auto; list-style: none; }
.contents ul, .heads { overflow-x: hidden; scrollbar-gutter: stable; }
.entry { display: grid; grid-template-columns: minmax(0, 1fr) 62px 62px 46px; gap: 6px; padding: 7px 12px; color: inherit; }
.heads { flex: none; border-bottom: 1px solid var(--edge); color: var(--muted); font-size: 12px; }
a.entry:hover, .entry:focus-visible { background: var(--wash); text-decoration: none; }
.entry .name {
  --bar: oklch(0.7 calc(0.12 * var(--tint)) var(--hue));
  padding-bottom: 5px; overflow: hidden; background: linear-gradient(90deg, var(--bar) max(var(--share), 3px), var(--wash) 0) bottom / 100% 3px no-repeat;
  direction: rtl; text-align: left; text-overflow: ellipsis; white-space: nowrap;
}
.entry bdi { direction: ltr; }
.more, .empty { width: 100%; padding: 12px; color: var(--muted); text-align: center; }
.more { color: var(--accent); }

@media (max-width: 860px) {
  .sizes { grid-template: auto 52dvh auto / minmax(0, 1fr); height: auto; padding: 12px; }
  .trail { flex-basis: 100%; order: 1; }
  .toolbar input { flex: 1 1 100%; }
  .toggle, .toggle button { flex: auto; }
}
`;
