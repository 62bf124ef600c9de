import { Effect, Option, pipe, Schema, Stream } from 'effect';
import * as rx from 'rxjs';
import { capture, spy } from './capture.js';

export async function driveRxjs() {
  const add = (a, b) => a + b;
  const inner = (value) => rx.of(value, value + 1);
  const operators = {
    map: (f) => rx.map(f()),
    filter: (f) => rx.filter(f()),
    scan: (f) => rx.scan(f(add), 0),
    reduce: (f) => rx.reduce(f(add), 0),
    mergeMap: (f) => rx.mergeMap(f(inner)),
    switchMap: (f) => rx.switchMap(f(inner)),
    concatMap: (f) => rx.concatMap(f((value) => Promise.resolve(value))),
    exhaustMap: (f) => rx.exhaustMap(f(inner)),
    groupBy: (f) => rx.groupBy(f((value) => value % 2)),
    distinct: (f) => rx.distinct(f()),
    distinctUntilChanged: (f) => rx.distinctUntilChanged(f((a, b) => a === b)),
    takeWhile: (f) => rx.takeWhile(f()),
    skipWhile: (f) => rx.skipWhile(f((value) => value < 2)),
    tap: (f) => rx.tap({ subscribe: f(), next: f(), complete: f(), finalize: f() }),
    finalize: (f) => rx.finalize(f()),
    every: (f) => rx.every(f()),
    find: (f) => rx.find(f((value) => value > 1)),
    last: (f) => rx.last(f()),
    max: (f) => rx.max(f((a, b) => a - b)),
    withLatestFrom: (f) => rx.withLatestFrom(rx.of(1), f(add)),
    debounce: (f) => rx.debounce(f(inner)),
    throttle: (f) => rx.throttle(f(inner)),
    audit: (f) => rx.audit(f(inner)),
    delayWhen: (f) => rx.delayWhen(f(inner)),
    bufferWhen: (f) => rx.bufferWhen(f(() => rx.NEVER)),
    mergeScan: (f) => rx.mergeScan(f(inner), 0),
    share: (f) => rx.share({ connector: f(() => new rx.ReplaySubject(2)) }),
    connect: (f) => rx.connect(f()),
    bufferCount: () => rx.bufferCount(2),
    pairwise: () => rx.pairwise(),
    toArray: () => rx.toArray(),
    startWith: () => rx.startWith(0),
    takeLast: () => rx.takeLast(1),
    materialize: () => rx.materialize(),
    asap: () => rx.observeOn(rx.asapScheduler),
    queue: () => rx.subscribeOn(rx.queueScheduler),
    delay: () => rx.delay(1),
  };
  for (const [name, make] of Object.entries(operators)) {
    const operator = make((work) => spy(`rxjs ${name}`, work));
    await rx.lastValueFrom(rx.of(1, 2, 3).pipe(operator, rx.tap(spy(`rxjs after ${name}`))));
  }
  async function* numbers() {
    yield 1;
    yield 2;
  }
  const failing = rx.throwError(spy('rxjs throwError', () => new Error('no')));
  const sources = {
    combineLatest: rx.combineLatest({ a: rx.of(1), b: rx.of(2) }),
    forkJoin: rx.forkJoin([rx.of(1), Promise.resolve(2)]),
    zip: rx.zip(rx.of(1), rx.range(1, 2)),
    race: rx.race(rx.of(1), rx.NEVER),
    defer: rx.defer(spy('rxjs defer', () => new Set([1]))),
    generate: rx.generate(
      1,
      spy('rxjs generate', (value) => value < 3),
      (value) => value + 1,
    ),
    iterable: rx.from(numbers()),
    retry: failing.pipe(rx.retry(1), rx.catchError(spy('rxjs catchError', () => rx.of(1)))),
  };
  for (const [name, source] of Object.entries(sources)) await source.forEach(spy(`rxjs from ${name}`));
  for (const subject of [new rx.Subject(), new rx.BehaviorSubject(0), new rx.AsyncSubject()]) {
    subject.subscribe({ next: spy('rxjs subject'), complete: spy('rxjs subject complete') });
    subject.next(1);
    subject.complete();
  }
}

export async function driveEffect() {
  const program = Effect.gen(function* () {
    capture('effect gen');
    const value = yield* Effect.sync(spy('effect sync', () => 1));
    yield* Effect.promise(spy('effect promise', async () => value));
    yield* Effect.forEach([1, 2], spy('effect forEach', Effect.succeed), { concurrency: 2 });
    yield* Effect.suspend(spy('effect suspend', () => Effect.void));
    yield* Effect.fail('no').pipe(
      Effect.mapError(spy('effect mapError')),
      Effect.match({ onFailure: spy('effect match'), onSuccess: spy('effect match') }),
    );
    yield* Effect.scoped(Effect.acquireRelease(Effect.succeed(1), spy('effect release', Effect.succeed)));
    return yield* Stream.make(1, 2, 3).pipe(
      Stream.map(spy('effect stream map')),
      Stream.filter(spy('effect stream filter', Boolean)),
      Stream.mapEffect(spy('effect stream mapEffect', Effect.succeed)),
      Stream.flatMap(spy('effect stream flatMap', (each) => Stream.make(each))),
      Stream.runForEach(spy('effect stream run', Effect.succeed)),
    );
  });
  await Effect.runPromise(
    program.pipe(Effect.map(spy('effect map')), Effect.flatMap(spy('effect flatMap', Effect.succeed))),
  );
  Effect.runSync(Effect.try(spy('effect try')));
  pipe(Option.some(1), Option.map(spy('effect option')), Option.filter(spy('effect option filter')));
  const Price = Schema.Number.check(Schema.makeFilter(spy('effect schema', () => true)));
  const Order = Schema.Struct({ total: Price, lines: Schema.Array(Schema.Union([Schema.String, Price])) });
  Schema.decodeUnknownSync(Order)({ total: 1, lines: ['a', 2] });
}
