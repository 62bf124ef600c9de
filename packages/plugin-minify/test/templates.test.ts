import { findLiterals } from '@mapchain/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { confirmTemplates, findImportedTemplates } from '../src/finish/templates.ts';

const STATEMENTS = [
  'x=`A_B`;',
  'x=`A_B`.length+`A_B`in y;',
  'x=import(`A_B`);',
  'x=import(`A_B`+y);',
  'x=`a${`A_B`}b`;',
  'x=`a`+A_B+`b`;',
  'x=`A_B`+A_B+`A_B`;',
  'x=`a\\`A_B`;',
  'x=`A_B\\`b`;',
  'x="`A_B`";',
  'x=({})/2,s+"a/`A_B`";',
  'for await(x of y)/a`A_B`/.test(x);',
  'x=/[`A_B`]/;',
  '/*a`A_B`*/',
  '//a`A_B`\n',
  'switch(x){case`A_B`:}',
  'x=await`A_B`;',
  'tag`A_B`;',
  'tag\n`A_B`;',
  'tag/*\n*/`A_B`;',
  'x=function(){}`A_B`;',
  'x=f()`A_B`;',
  'x=`A_B`**2;',
];

const spansIn = (code) =>
  Array.from(code.matchAll(/`[^`]*A_B[^`]*(?=`)/g), ({ 0: text, index }) => ({
    start: index,
    end: index + text.length + 1,
  }));
const offsets = (literals) => literals.map(({ start, end }) => `${start}-${end}`);

test('the templates that are found without a syntax tree are those of the tree', async () => {
  let answered = 0;
  const agrees = async (statements) => {
    const code = statements.join('');
    const whole = (await findLiterals(code, 'module')).filter(
      ({ kind, start, end }) => kind === 'template' && code[start] === '`' && code[end - 1] === '`',
    );
    expect(offsets(findImportedTemplates(code))).toEqual(offsets(whole.filter(({ field }) => field === 'source')));
    const spans = spansIn(code);
    const confirmed = confirmTemplates(code, spans);
    if (!confirmed) return;
    answered++;
    expect(offsets(confirmed)).toEqual(offsets(whole).filter((each) => offsets(spans).includes(each)));
  };
  const programs = fc.array(fc.constantFrom(...STATEMENTS), { minLength: 1, maxLength: 4 });
  await fc.assert(fc.asyncProperty(programs, agrees), { seed: 24, numRuns: 1000 });
  expect(answered).toBeGreaterThan(200);
});
