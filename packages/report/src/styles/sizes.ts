/** The treemap and its list. An item's colour comes from its `--hue`, and from `--tint`, which is 0 for what has no original. */
export const SIZES_STYLES: string = `
.sizes { display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) clamp(380px, 32%, 520px); gap: 12px; height: 100%; padding: 12px 16px 16px; }
.toolbar { display: flex; flex-wrap: wrap; grid-column: 1 / -1; align-items: center; gap: 8px; }
.toolbar .notice { flex-basis: 100%; order: 2; }
.toolbar input { width: 220px; }
.trail { display: flex; flex: 1; align-items: baseline; gap: 8px; min-width: 0; font-size: 15px; white-space: nowrap; }
.trail :is(a, strong) { min-width: 2ch; overflow: hidden; text-overflow: ellipsis; }
.trail strong { flex: none; max-width: 50%; }
.trail a::after { display: inline-block; margin-left: 8px; color: var(--muted); content: '›' / ''; }
.toggle { display: flex; height: 32px; padding: 2px; border-radius: 8px; background: light-dark(#e6e9f0, #1d212a); }
.toggle button { padding: 0 11px; border-radius: 6px; color: var(--muted); }
.toggle [aria-pressed='true'] { background: light-dark(#fff, #333947); box-shadow: 0 1px 2px #0002; color: var(--text); }

.treemap { display: grid; grid-template-rows: minmax(0, 1fr) auto; gap: 8px; }
.legend { display: flex; flex-wrap: wrap; gap: 2px 16px; color: var(--muted); font-size: 12px; }
.legend .tile { position: static; display: inline-block; width: 12px; height: 12px; margin-right: 6px; vertical-align: -1px; }
.legend .tile + .tile { margin-left: -5px; }
.tiles { position: relative; contain: strict; cursor: pointer; user-select: none; }
.tile { position: absolute; overflow: hidden; border-radius: 2px; color: light-dark(oklch(0.3 calc(0.06 * var(--tint)) var(--hue)), oklch(0.95 calc(0.025 * var(--tint)) var(--hue))); }
.group { border-radius: 5px; background: light-dark(oklch(calc(0.94 - 0.03 * var(--shade)) calc(0.035 * var(--tint)) var(--hue)), oklch(calc(0.27 + 0.04 * var(--shade)) calc(0.04 * var(--tint)) var(--hue))); }
.group.file { background: var(--card); box-shadow: inset 0 0 0 1px light-dark(#cfd4df, #39404e); color: var(--text); }
.tiles > .group { border-radius: 8px; }
.leaf, .rest, .swatch { --fill: light-dark(oklch(0.81 calc(0.095 * var(--tint)) var(--hue)), oklch(0.47 calc(0.105 * var(--tint)) var(--hue))); }
.tile.plain { --fill: light-dark(#dcdcdc, #353535); }
.leaf, .swatch { background: var(--fill); }
.leaf:hover { background: light-dark(oklch(0.74 calc(0.12 * var(--tint)) var(--hue)), oklch(0.54 calc(0.115 * var(--tint)) var(--hue))); }
.tile:is(.outlined, .chosen, .group:hover:not(:has(.tile:hover)))::after { position: absolute; inset: 0; border: 2px solid var(--accent); border-radius: inherit; content: ''; pointer-events: none; }
.rest { background: repeating-linear-gradient(135deg, var(--fill) 0 3px, transparent 3px 4px); }
.title { display: flex; flex-direction: column; padding: 3px 4px; font-size: 11px; line-height: 14px; white-space: nowrap; }
.title.small { padding: 3px; font-size: 9px; line-height: 12px; }
.title span { overflow: hidden; text-overflow: ellipsis; }
.title small { font-size: inherit; font-weight: 400; opacity: 0.75; }
.group > .title { flex-direction: row; gap: 6px; padding: 5px 6px 0; font-weight: 600; }
.tip {
  position: fixed; top: 0; left: 0; z-index: 1; display: grid; gap: 2px; max-width: min(420px, 94vw); padding: 8px 11px; border: 1px solid var(--edge);
  border-radius: 8px; background: var(--card); box-shadow: 0 6px 24px #0003; font-size: 13px; overflow-wrap: anywhere; pointer-events: none;
}
.tip small { color: var(--muted); font-size: 12px; }

.aside { display: flex; flex-direction: column; gap: 12px; min-height: 0; }
.aside .why { flex: 0 1 auto; max-height: 62%; }
.contents { flex: 1 1 0; display: flex; flex-direction: column; overflow: hidden; font-size: 13px; }
.contents ul { overflow-y: auto; list-style: none; }
.contents li { content-visibility: auto; contain-intrinsic-size: auto 40px; }
.contents ul, .heads { overflow-x: hidden; scrollbar-gutter: stable; }
.entry { display: grid; grid-template-columns: minmax(0, 1fr) 62px 62px 50px; gap: 3px 6px; padding: 7px 12px; color: inherit; }
.heads { flex: none; border-bottom: 1px solid var(--edge); color: var(--muted); font-size: 12px; }
a.entry:hover, .entry:focus-visible { background: var(--wash); text-decoration: none; }
.entry .name { overflow-wrap: anywhere; }
.entry small { font-size: 11.5px; }
.bar { display: flex; flex: none; height: 4px; overflow: hidden; background: oklch(0.72 calc(0.11 * var(--tint)) var(--hue)); }
.entry > .bar { grid-column: 1 / -1; min-width: 4px; border-radius: 2px; }
.more, .empty { width: 100%; padding: 12px; color: var(--muted); text-align: center; }
.more { color: var(--accent); }

@media (max-width: 860px) {
  .sizes { grid-template: auto 52dvh auto / minmax(0, 1fr); height: auto; padding: 12px; }
  .contents ul, .heads { scrollbar-gutter: auto; }
  .contents { flex: none; }
  .aside .why { max-height: none; }
  .trail { flex: 1 1 100%; flex-wrap: wrap; order: 1; row-gap: 0; }
  .trail strong { max-width: 100%; }
  .toolbar input { flex: 1 1 100%; }
  .toggle, .toggle button { flex: auto; }
}
`;
