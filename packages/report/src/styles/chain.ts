/** The chain of imports. A line leads from each step to the next: solid, dashed for what loads later, dotted for a gap. */
export const CHAIN_STYLES: string = `
.why { min-height: 0; padding: 0 14px 12px; overflow: hidden auto; font-size: 13px; }
.why h2 { padding: 14px 0 2px; font-size: 13px; font-weight: 600; overflow-wrap: anywhere; }
.why h3 { margin: 12px -14px 4px; padding: 10px 14px 0; border-top: 1px solid var(--edge); font-size: 13px; font-weight: 600; }
.why :is(ol, ul) { margin: 0; padding: 0; list-style: none; }
.why .fact { color: var(--muted); font-size: 12px; overflow-wrap: anywhere; }
.why .summary { margin-top: 4px; }
.why ol > li { position: relative; padding-left: 18px; }
.why ol > li::before { position: absolute; top: 5px; left: 0; width: 10px; height: 10px; border-radius: 50%; background: oklch(0.68 calc(0.13 * var(--tint)) var(--hue)); content: ''; }
.why ol > .shipped::before { border: 2px solid var(--muted); border-radius: 2px; background: none; box-sizing: border-box; }
.step { display: block; overflow-wrap: anywhere; }
.step bdi { font-weight: 600; }
.step small { color: var(--muted); font-size: 11.5px; }
.step[aria-current] { margin: 0 -4px; padding: 0 4px; border-radius: 4px; background: var(--wash); }
.via { display: grid; grid-template-columns: minmax(0, 1fr); gap: 3px; padding: 2px 0 9px; color: var(--muted); font-size: 12px; }
.via::before { position: absolute; top: 19px; bottom: -1px; left: 4px; border-left: 2px solid color-mix(in srgb, var(--muted) 45%, transparent); content: ''; }
.via:is(.dynamic, .worker, .url)::before { border-left: 2px dashed var(--accent); }
.via:is(.dynamic, .worker) .kind { color: var(--accent); font-weight: 600; }
.via.unknown::before { border-left: 2px dotted var(--warning); }
.via.unknown .kind { color: var(--warning); font-weight: 600; }
.via code { padding: 3px 6px; border-radius: 5px; background: var(--page); color: var(--text); font-size: 11.5px; overflow-wrap: anywhere; }
.why .badge { margin-left: 4px; padding: 1px 6px; font-size: 11px; }
.why ul li { padding: 2px 0; overflow-wrap: anywhere; }
.why ul small { color: var(--muted); font-size: 11.5px; }
.why .more { padding: 2px 0 8px; text-align: left; }
`;
