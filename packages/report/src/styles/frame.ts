/** Colours, controls and the top bar. */
export const FRAME_STYLES: string = `
:root {
  color-scheme: light dark;
  --page: light-dark(#f5f6f9, #0f1116);
  --card: light-dark(#fff, #181b22);
  --edge: light-dark(#e0e3ea, #2a2f3a);
  --text: light-dark(#1b2030, #e5e8f0);
  --muted: light-dark(#616a7e, #949cb0);
  --accent: light-dark(#3a55d6, #91a7ff);
  --wash: light-dark(#3a55d611, #91a7ff17);
  --sound: light-dark(#14753f, #5fd394);
  --warning: light-dark(#8f5600, #f2bd5c);
  --fault: light-dark(#c02a35, #ff8b92);
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, 'Liberation Mono', monospace;
  font: 14px/1.45 system-ui, -apple-system, 'Segoe UI', Roboto, 'Liberation Sans', sans-serif;
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { display: flex; flex-direction: column; height: 100dvh; margin: 0; background: var(--page); color: var(--text); }
main { flex: 1; min-height: 0; overflow: auto; }
h1, h2, h3, p, ul { margin: 0; padding: 0; }
a { color: var(--accent); text-decoration: none; }
a:hover { text-decoration: underline; }
strong { font-weight: 600; }
code { font: 12.5px var(--mono); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
button, input, select, textarea { color: inherit; font: inherit; }
button { border: 0; background: none; cursor: pointer; }
input, select, textarea { min-width: 0; height: 32px; padding: 0 10px; border: 1px solid var(--edge); border-radius: 8px; background: var(--card); }
::placeholder { color: var(--muted); }
.muted { color: var(--muted); }
.figure { font-variant-numeric: tabular-nums; text-align: right; white-space: nowrap; }
.card { border: 1px solid var(--edge); border-radius: 10px; background: var(--card); }
.notice { padding: 8px 12px; border-radius: 8px; background: color-mix(in srgb, var(--warning) 12%, transparent); color: var(--warning); overflow-wrap: anywhere; }
.notice:empty { display: none; }
.sound { --level: var(--sound); }
.warning { --level: var(--warning); }
.fault { --level: var(--fault); }
.badge {
  padding: 0 7px; border-radius: 10px; background: color-mix(in srgb, var(--level) 14%, transparent);
  color: var(--level); font-size: 12px; font-weight: 600; line-height: 20px; white-space: nowrap;
}

.top { display: flex; align-items: center; gap: 0 28px; padding: 0 16px; border-bottom: 1px solid var(--edge); background: var(--card); }
.top h1 { display: flex; align-items: baseline; gap: 8px; min-width: 0; font-size: 15px; font-weight: 600; white-space: nowrap; }
.top h1 .muted { font-weight: 400; }
.top h1 :last-child { overflow: hidden; text-overflow: ellipsis; }
.logo {
  flex: none; align-self: center; width: 18px; height: 18px; border-radius: 4px;
  background: linear-gradient(#4f6bed 0 0) 0 0 / 10px 18px, linear-gradient(#38b2a0 0 0) 11px 0 / 7px 10px, linear-gradient(#f0a23b 0 0) 11px 11px / 7px 7px;
  background-repeat: no-repeat;
}
.top nav { display: flex; }
.top nav a { display: flex; align-items: center; gap: 6px; height: 50px; padding: 0 13px; color: var(--muted); font-weight: 500; text-decoration: none; }
.top nav a:hover { color: var(--text); }
.top nav [aria-current] { box-shadow: inset 0 -2px var(--accent); color: var(--text); }
.top p { margin-left: auto; white-space: nowrap; }
.top p strong { color: var(--text); }

@media (max-width: 860px) {
  .top { flex-wrap: wrap; gap: 0 12px; padding: 10px 12px 0; }
  .top h1 { flex: 1 1 60px; }
  .top h1 .muted { display: none; }
  .top p { font-size: 12.5px; }
  .top nav { order: 1; width: 100%; overflow-x: auto; }
  .top nav a { flex: auto; justify-content: center; height: 42px; padding: 0 4px; }
}
`;
