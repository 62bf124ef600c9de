/** The views of duplicates and checks. */
export const TABLE_STYLES: string = `
.sheet { display: grid; grid-template-columns: minmax(0, 1fr); gap: 12px; max-width: 1120px; margin: auto; padding: 8px 16px 40px; overflow-wrap: anywhere; }
.cards { display: grid; grid-template-columns: minmax(0, 1fr); gap: 12px; }
.sheet > header { margin: 20px 0 4px; }
.sheet h2 { margin-bottom: 2px; font-size: 20px; font-weight: 600; }
.sheet h3 { display: flex; flex-wrap: wrap; align-items: center; gap: 4px 10px; margin-bottom: 6px; font-size: 15px; font-weight: 600; }
.sheet .card { padding: 6px 16px; }
.sheet article.card { padding: 14px 16px; }
.finding { box-shadow: inset 3px 0 var(--level); }
.finding code { margin-left: auto; font-weight: 400; }
.columns { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(440px, 100%), 1fr)); align-items: start; gap: 12px; }
article table { margin: 6px 0 -8px; }
article .figure { width: 80px; }
.loads .figure { width: 12%; }
td .badge { --level: var(--muted); margin-left: 8px; }
table { width: 100%; border-collapse: collapse; }
th { color: var(--muted); font-size: 12px; font-weight: 500; text-align: left; white-space: nowrap; }
th, td { padding: 7px 0; vertical-align: baseline; }
:is(th, td) + :is(th, td) { padding-left: 16px; }
td { border-top: 1px solid var(--edge); }
.share { display: inline-block; width: 64px; }
.gauge { display: inline-block; width: 64px; height: 6px; border-radius: 3px; background: linear-gradient(90deg, var(--sound) var(--share), var(--fault) 0); opacity: 0.75; vertical-align: middle; }
@media (max-width: 520px) {
  .gauge { display: none; }
  .loads tr { display: grid; grid-template-columns: repeat(3, 1fr); }
  .loads tr > :first-child { grid-column: 1 / -1; padding-bottom: 0; }
  .loads .figure { width: auto; padding-top: 2px; border: 0; }
}
`;
