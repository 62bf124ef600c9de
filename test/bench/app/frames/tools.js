import * as Sentry from '@sentry/browser';
import { Marked } from 'marked';
import * as struct from 'superstruct';
import { capture, spy } from './capture.js';

export async function driveMarked() {
  const text = '# Title\n\n> a *quote* with [a link](/x)\n\n- one `code`\n- **two**\n\n| a |\n| - |\n| ~~b~~ |\n';
  const spies = (kind, names, work) => Object.fromEntries(names.map((name) => [name, spy(`${kind} ${name}`, work)]));
  for (const async of [false, true]) {
    const marked = new Marked({
      async,
      renderer: spies(`marked ${async} renderer`, ['heading', 'link', 'codespan', 'em', 'del', 'text'], () => false),
      tokenizer: spies(`marked ${async} tokenizer`, ['list', 'emStrong', 'link', 'codespan', 'table'], () => false),
      hooks: spies(`marked ${async} hook`, ['preprocess', 'postprocess', 'processAllTokens']),
      walkTokens: spy(`marked ${async} walk`, () => undefined),
      extensions: [{ name: 'none', level: 'inline', ...spies(`marked ${async}`, ['start', 'tokenizer'], () => {}) }],
    });
    await marked.parse(text);
  }
}

export async function driveSentry() {
  const client = new Sentry.BrowserClient({
    dsn: 'https://key@sentry.invalid/1',
    stackParser: spy('sentry parser', () => []),
    transport: (options) =>
      Sentry.createTransport(
        options,
        spy('sentry transport', async () => ({})),
      ),
    integrations: [{ name: 'own', setup: spy('sentry setup'), processEvent: spy('sentry integration') }],
    beforeSend: spy('sentry beforeSend'),
    beforeBreadcrumb: spy('sentry breadcrumb'),
    tracesSampler: spy('sentry sampler', () => 1),
  });
  Sentry.setCurrentClient(client);
  client.init();
  for (const hook of ['spanStart', 'spanEnd', 'preprocessEvent', 'beforeEnvelope']) {
    client.on(hook, spy(`sentry ${hook}`));
  }
  Sentry.addEventProcessor(spy('sentry processor'));
  Sentry.addBreadcrumb({ message: 'clicked' });
  Sentry.withScope((scope) => {
    scope.addScopeListener(spy('sentry scope'));
    scope.setTag('step', 'pay');
    Sentry.captureException(new Error('no'));
  });
  Sentry.captureMessage('hello');
  await Sentry.startSpan({ name: 'outer' }, async () => {
    Sentry.startSpan(
      { name: 'inner' },
      spy('sentry span', () => 1),
    );
    await Promise.resolve();
    capture('sentry span resumed');
  });
  await Sentry.flush(100);
}

export function driveSuperstruct() {
  const Price = struct.refine(
    struct.number(),
    'price',
    spy('superstruct refine', () => true),
  );
  const Order = struct.object({
    lines: struct.array(struct.union([struct.string(), Price])),
    id: struct.define(
      'id',
      spy('superstruct define', () => true),
    ),
    total: struct.coerce(Price, struct.string(), spy('superstruct coerce', Number)),
    note: struct.defaulted(
      struct.lazy(spy('superstruct lazy', struct.string)),
      spy('superstruct default', () => ''),
    ),
  });
  struct.assert(struct.create({ lines: [1], id: 1, total: '2' }, Order), Order);
}
