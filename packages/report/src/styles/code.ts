/** The two panes of code, and the frames of a stack above them. */
export const CODE_STYLES: string = `
.code { display: grid; grid-template: auto minmax(0, 1fr) auto / repeat(2, minmax(0, 1fr)) clamp(280px, 25%, 420px); gap: 0 12px; height: 100%; padding: 12px 16px 0; }
.code > header { display: grid; grid-column: 1 / -1; grid-template-columns: minmax(0, 1fr); gap: 8px; margin-bottom: 12px; }
.go { display: flex; gap: 8px; }
.go textarea { flex: 1; padding-block: 5px; overflow: hidden; resize: none; white-space: pre; }
.go button, .frames header button { padding: 0 12px; color: var(--accent); font-weight: 600; }
.frames { margin-top: 8px; overflow: hidden; font-size: 13px; }
.frames header { display: flex; justify-content: space-between; padding: 6px 2px 6px 14px; color: var(--muted); }
.frames ol { max-height: 24dvh; margin: 0; padding: 0; overflow-y: auto; list-style: none; }
.frame { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 14px; padding: 5px 14px; border-top: 1px solid var(--edge); overflow-wrap: anywhere; }
.frame code { color: var(--text); }
.frame small { margin-left: auto; color: var(--muted); font-size: 12px; }
.frame .reason { margin-left: 0; color: var(--warning); }
a.frame:hover { background: var(--wash); text-decoration: none; }
.frame[aria-current] { background: var(--wash); box-shadow: inset 3px 0 var(--accent); }
.problem { padding: 8px 12px; border-radius: 8px; background: color-mix(in srgb, var(--fault) 12%, transparent); color: var(--fault); overflow-wrap: anywhere; }
.side { display: flex; flex-direction: column; grid-row: 2; overflow: hidden; }
.code .why { grid-row: 2; }
.side header { display: flex; align-items: center; gap: 8px; padding: 8px 8px 8px 14px; border-bottom: 1px solid var(--edge); font-size: 13px; }
.side h2 { margin-right: 4px; font-size: 13px; font-weight: 600; }
.side select { flex: 1; width: 0; text-overflow: ellipsis; }
.side select:disabled { visibility: hidden; }
.code footer { display: flex; grid-area: 3 / 1 / auto / -1; align-items: center; gap: 16px; min-height: 40px; font-size: 13px; }
.code output { flex: 1; font: 12.5px var(--mono); overflow-wrap: anywhere; }

.pane { position: relative; flex: 1; overflow: hidden scroll; border-radius: 0 0 9px 9px; color: var(--muted); font: 12.5px/20px var(--mono); font-variant-ligatures: none; overflow-anchor: none; tab-size: 2; }
.pane:not([data-notice=''])::before { position: absolute; inset: 0; display: grid; place-content: center; padding: 32px; content: attr(data-notice); font: 14px/1.5 system-ui, sans-serif; text-align: center; }
.ruler { position: absolute; width: 100ch; }
.rows { position: relative; contain: strict; }
/* Right-to-left text stays in the order of the file. */
.row { position: absolute; width: 100%; height: 20px; padding-left: var(--gutter); unicode-bidi: bidi-override; white-space: pre; }
.row[data-line]::before { position: absolute; left: 0; width: calc(var(--gutter) - 2ch); content: attr(data-line); opacity: 0.7; text-align: right; }
.row.current { background: var(--wash); }
.row.marked { background: light-dark(#ffe07a66, #f5cd4f2e); color: var(--text); }
.row span { padding: 3px 0; border-radius: 3px; color: var(--text); cursor: pointer; }
.row .keyword { color: light-dark(#8236c7, #cfa3ff); }
.row .string { color: light-dark(#0d7350, #7ed8ac); }
.row .number { color: light-dark(#a84d06, #f5b078); }
.row .dim { color: inherit; }
.row .selected { background: light-dark(#ffe07a, #f5cd4f); color: #1b2030; }
.row .selected:empty { padding: 2px 3px; }
.pinned .selected { box-shadow: 0 0 0 1.5px light-dark(#b07d00, #fff); }
@media (forced-colors: active) { .row .selected { outline: 2px solid; } }

@media (max-width: 1100px) {
  .code { grid-template: auto repeat(2, minmax(0, 1fr)) auto / minmax(0, 1fr) 300px; }
  .side { grid-column: 1; }
  .side + .side { grid-row: 3; margin-top: 8px; }
  .code .why { grid-area: 2 / 2 / 4; }
  .code footer { grid-row: 4; }
}
@media (max-width: 700px) {
  .code { grid-template: auto 30dvh 36dvh auto auto / minmax(0, 1fr); height: auto; padding: 12px; }
  .code .why { grid-area: 5 / 1; }
  .code footer { min-height: 52px; }
  .code output { font-size: 11.5px; }
  .hint { display: none; }
}
`;
