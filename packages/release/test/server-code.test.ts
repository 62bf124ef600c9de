import { describe, expect, test } from 'vitest';
import { scan, tagsNamed } from '../src/page.ts';

const SCRIPT = '<script type="module" src="main.js"></script>';

const sourcesIn = (html) => tagsNamed(scan(html), 'script').flatMap((tag) => tag.attributes.get('src')?.value ?? []);

const SYNTAXES = [
  ['{{', '}}'],
  ['{%', '%}'],
  ['{#', '#}'],
  ['{!!', '!!}'],
  ['<%', '%>'],
  ['<%=', '%>'],
  ['<?', '?>'],
  ['<?=', '?>'],
  ['<?php', '?>'],
  ['@*', '*@'],
  ['{{--', '--}}'],
  ['{{!', '}}'],
  ['{{!--', '--}}'],
  ['{{/*', '*/}}'],
  ['<%--', '--%>'],
  ['<%#', '%>'],
];

const PLACES = [
  '<!-- § -->',
  "<!-- it's § that opens -->",
  '<script>a = "§";</script>',
  "<script>a = 'use § here: ' + b</script>",
  '<script>// §\n</script>',
  '<style>a::before { content: "§" }</style>',
  '<style>/* § */</style>',
  '<title>§</title>',
  '<textarea>a § b</textarea>',
  '<p title="§">a</p>',
  '<p title="a § b" hidden id=c>a</p>',
  "<img alt='§ '/>",
  '<p>§</p>',
  '<p>Type "§" here</p>',
  "<p>a § isn't closed</p>",
  '<p>a § # b // c</p>',
  '<code>§ </code>',
];

describe.each(SYNTAXES)('a lone %s', (opener, closer) => {
  const put = (place, text) => place.replace('§', () => text);
  const later = [
    '',
    `<p>${opener} a ${closer}</p>`,
    `<a href="${opener} a ${closer}">b</a>`,
    ...PLACES.map((place) => put(place, closer)),
  ];

  test.each(['', '\n'])('hides no markup, wherever it and the next closer stand, with %j between tags', (gap) => {
    const pages = PLACES.flatMap((place) => later.map((rest) => [put(place, opener), SCRIPT, rest].join(gap)));
    expect(pages.filter((page) => sourcesIn(page).join() !== 'main.js')).toEqual([]);
  });

  test('hides no attribute of its own tag', () => {
    expect(sourcesIn(`<script data-a="a ${opener}" src="main.js" data-b="${closer}"></script>`)).toEqual(['main.js']);
  });

  test('leaves the next block a block', () => {
    const { blanked } = scan(`<!-- ${opener} --><p>${opener} a ${closer}</p>`);
    expect(blanked.replace(/ +/g, ' ')).toBe(`<!-- ${opener} --><p> </p>`);
  });
});

test.each([
  `{# ${SCRIPT} #}`,
  '{# a <script> goes here #}',
  '{# an <!-- or an <a href=" #}',
  `@* ${SCRIPT}</head> *@`,
  '{{-- <script src="{{ asset("a.js") }}"></script> --}}',
  '{{!-- <script src="{{a}}"></script> --}}',
  `{{! ${SCRIPT} }}`,
  `{{/* ${SCRIPT} */}}`,
  '<%-- <script src="<%= a %>"></script> --%>',
  `<%# ${SCRIPT} %>`,
  `<?php echo '${SCRIPT}'; ?>`,
  `<?php echo "<script src=\\"a.js\\"></script>"; ?>`,
  `<?php\n// don't print </head> yet\n# nor </body>\n/* ${SCRIPT} */ ?>`,
  `<?php echo <<<HTML\n${SCRIPT}\nHTML;\n?>`,
  '<?php if ($a<b && $c>d) : ?>',
  '<?= implode("</li><li>", $a) ?>',
  '<% List<String> a = b("<%"); %>',
  '<%- `<script src="${a}"></script>` %>',
  '{{ "{{" }}',
  '{{ f"</head>{a}" }}',
  `{!! '${SCRIPT}' !!}`,
  "{% set a = '</head>' %}",
])('%s is one block', (block) => {
  expect(scan(`<head>${block}${SCRIPT}</head>`).blanked).toBe(`<head>${' '.repeat(block.length)}${SCRIPT}</head>`);
});

test.each([
  ['<a href="§">', '{{ url("a", b="c") }}'],
  ['<a title="§">', '{{"Hello" | t}}'],
  ['<a title="§">', '{{ a | join(" > ") }}'],
  ['<a class="a§">', '<?= $b ? " is active" : "" ?>'],
  ['<a §>', '<?php if ($a->b > 1) echo "hidden" ?>'],
  ['<a §>', '{# class="a" #}'],
  ['<script>a = §</script>', "<?= str_replace('</script>', '', $json) ?>"],
  ['<!-- § -->', '{{ version }}'],
])('in %s, %s is one block', (place, block) => {
  expect(scan(place.replace('§', () => block)).blanked).toBe(place.replace('§', ' '.repeat(block.length)));
});
