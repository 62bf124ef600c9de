// Style sheets that mix the awkward parts of CSS. In these pieces, `·` is a place for any gap or none.
import fc from 'fast-check';

const GAPS = ['', '', ' ', ' ', '  ', '\n\t', '\r\n', '/**/', ' /* ; } " */ ', '/* a */ '];

const SELECTORS = String.raw`p | .a | .b | * | u | -- | #c | &·.a | .\31· | .sm\:a | .é | .★ | p·:first-child | :root
  | [·title·=·"a ,  b"·i·] | [title·~·=·a] | :is(·.a·,·p·>·.b·) | :not(·.a·.b·) | :has(·>·.b·) | ::before
  | :nth-child(·2n·+·1·) | :nth-child(·+·2n·) | :nth-child(·n·-·1 of .a·) | *·|·p`;

const DECLARATIONS = String.raw`color·:·red | color·:·rgb(·1·2·3·/·50%·) | color·:·oklch(70% 0.1 200) | top·:·1·px
  | backdrop-filter·:·blur(2px)·;·-webkit-backdrop-filter·:·blur(2px) | transform·:·translate(9px)·rotate(1deg)·;·scale·:·2
  | top:0;right:0;bottom:0;left:0 | font-size·:·clamp(·1rem·,·2vw·+·1px·,·3rem·) | width·:·calc(·9px·-·(·2px·*·3·)·)
  | margin·:·1px·-2px·.5em | content·:·"\ea0f"·'a ;  } /* b */' | font-family·:·a·b·,·\31·c | *zoom·:·1 | top·:·1px\9·
  | --x·:· | --x·:·a·,·b | --x·:·{·a·:·b·;·}·c | --y·:·1px·+·2px | --★·:·(·a·,·b·) | width·:·calc(·var(·--y·)·)
  | color·:·VAR(·--none·,·) | margin·:·var(--none,·1px)·2px | top·:·env(·a·,·3px·) | order·:·if(·style(--x:·a·,·b):·1·;·else:·2)
  | background·:·url(·data:,a;b/*c*/·) | background·:·url( "data:, )"·) | grid-area·:·1·/·2 | grid-template-columns·:·[·a·b·]·1fr`;

const CONDITIONS = String.raw`@media·screen·and·(·min-width·:·1px·)·,·print | @media·(·1px·<·=·width·) | @layer·a
  | @supports·not·(·a·:·b·,·c·) | @container·style(·--x·:·a·,·b·) | @scope·(·.a·)·to·(·.b·>·p·) | @unknown·a`;

const OTHERS = String.raw`@layer·a·,·b·; | ; | <!-- | --> | @namespace·x·"y"·; | @page·:first·{·margin·:·1in·;·}
  | @font-face·{·font-family·:·a·;·unicode-range·:·U+25-FF·,·u+4??·;·} | @keyframes·k·{·from·,·50.5%·{·top·:·0·;·}·}
  | @property --p{syntax:"*";inherits:false;initial-value·:·a·,·b·;·} | @function --f(·--a·)·{·result·:·a·,·b·;·}`;

const oneOf = (pieces) => fc.constantFrom(...pieces.split(/\s+\| /));
const joined = (item, separators, maxLength) =>
  fc
    .array(fc.tuple(fc.constantFrom(...separators), item), { minLength: 1, maxLength })
    .map((pairs) => pairs.flat().slice(1).join(''));

const selector = joined(oneOf(SELECTORS), ['·', ' ', '·>·', '·+·', '·~·', '·,·'], 2);
const declaration = fc
  .tuple(oneOf(DECLARATIONS), fc.constantFrom(';', ';', ';', ';·;', '!·important·;'))
  .map((parts) => parts.join('·'));

function rule(depth) {
  const item = depth === 0 ? declaration : fc.oneof({ arbitrary: declaration, weight: 3 }, rule(depth - 1));
  const style = fc.tuple(selector, joined(item, ['·'], 4)).map(([head, body]) => `${head}·{·${body}·}`);
  const conditional = fc.tuple(oneOf(CONDITIONS), style).map(([head, body]) => `${head}·{·${body}·}`);
  return fc.oneof({ arbitrary: style, weight: 3 }, conditional);
}

const sheet = fc
  .tuple(
    joined(fc.oneof({ arbitrary: rule(2), weight: 4 }, oneOf(OTHERS)), ['·'], 5),
    fc.infiniteStream(fc.noBias(fc.constantFrom(...GAPS))),
  )
  .map(([text, gaps]) => text.replaceAll('·', () => gaps.next().value));

/** Some are invalid in part, which a browser must then find after minifying too. */
export const generatedSheets = (seed, numRuns) => fc.sample(sheet, { seed, numRuns });

/** A body with elements for the selectors. */
export const SHEET_BODY = `<p class="a 1" title="a ,  b"><u class="b é">a</u><a class="sm:a ★" id="c">b</a></p>
  <p class="b btn btn-primary" title="a"><u class="a row"></u><input class="form-control"></p>`;
