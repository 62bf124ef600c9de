import * as toolkit from '@reduxjs/toolkit';
import { InfiniteQueryObserver, MutationObserver, QueryCache, QueryClient, QueryObserver } from '@tanstack/query-core';
import { computed, effectScope, nextTick, onScopeDispose, reactive, ref, watch, watchEffect } from 'vue';
import { capture, spy } from './capture.js';

const turn = () => new Promise((resolve) => setTimeout(resolve, 20));

export async function driveRedux() {
  const adapter = toolkit.createEntityAdapter({
    selectId: spy('redux selectId', ({ id }) => id),
    sortComparer: spy('redux sort', (a, b) => a.id - b.id),
  });
  const load = toolkit.createAsyncThunk(
    'load',
    spy('redux thunk', async () => [{ id: 2 }, { id: 1 }]),
    {
      condition: spy('redux condition', () => true),
    },
  );
  const slice = toolkit.createSlice({
    name: 'items',
    initialState: spy('redux initial', () => adapter.getInitialState()),
    reducers: {
      add: { prepare: spy('redux prepare', (payload) => ({ payload })), reducer: adapter.upsertOne },
      update: adapter.updateOne,
      touch: spy('redux reducer', (state) => void (state.touched = true)),
    },
    selectors: { count: spy('redux slice selector', (state) => state.ids.length) },
    extraReducers(builder) {
      capture('redux builder');
      builder.addCase(load.fulfilled, adapter.setAll).addMatcher(
        toolkit.isAnyOf(
          load.pending,
          spy('redux matcher', () => false),
        ),
        spy('redux pending', () => undefined),
      );
    },
  });
  const listener = toolkit.createListenerMiddleware();
  listener.startListening({
    predicate: spy('redux predicate', slice.actions.touch.match),
    async effect(_action, api) {
      capture('redux effect');
      await api.fork(spy('redux fork', () => 1)).result;
      capture('redux effect resumed');
    },
  });
  const logger = () => (next) => spy('redux middleware', next);
  const store = toolkit.configureStore({
    reducer: { items: slice.reducer },
    middleware: spy('redux setup', (defaults) => defaults().prepend(listener.middleware).concat(logger)),
  });
  const select = toolkit.createSelector([spy('redux input', (state) => state.items)], spy('redux result', Object.keys));
  store.subscribe(() => select(store.getState()));
  await store.dispatch(load());
  store.dispatch(slice.actions.add({ id: 3 }));
  store.dispatch(slice.actions.update({ id: 3, changes: { name: 'three' } }));
  store.dispatch(slice.actions.touch());
  slice.selectors.count(store.getState());
  await turn();
}

export async function driveQuery() {
  const client = new QueryClient({ queryCache: new QueryCache({ onSuccess: spy('query onSuccess') }) });
  client.getQueryCache().subscribe(spy('query cache'));
  client.getMutationCache().subscribe(spy('query mutation cache'));
  const observer = new QueryObserver(client, {
    queryKey: ['cart'],
    queryFn: spy('query fetch', async () => [1]),
    queryKeyHashFn: spy('query hash', JSON.stringify),
    select: spy('query select'),
    enabled: spy('query enabled', () => true),
    staleTime: spy('query staleTime', () => Infinity),
    placeholderData: spy('query placeholder', () => []),
    structuralSharing: spy('query sharing', (_old, next) => next),
  });
  observer.subscribe(spy('query listener'));
  await turn();
  client.setQueryData(
    ['cart'],
    spy('query updater', (old) => [...old, 2]),
  );
  await client.invalidateQueries({ predicate: spy('query predicate', () => true) });
  const failing = { queryKey: ['bad'], queryFn: () => Promise.reject(new Error('no')) };
  await client.prefetchQuery({ ...failing, retry: spy('query retry', (count) => count < 1), retryDelay: 1 });
  const pages = new InfiniteQueryObserver(client, {
    queryKey: ['pages'],
    queryFn: spy('query page', async () => 1),
    initialPageParam: 0,
    getNextPageParam: spy('query next page', () => 1),
  });
  await pages.refetch();
  await pages.fetchNextPage();
  const hooks = ['mutationFn', 'onMutate', 'onSuccess', 'onSettled'];
  const mutation = new MutationObserver(client, Object.fromEntries(hooks.map((key) => [key, spy(`query ${key}!`)])));
  mutation.subscribe(spy('query mutation listener'));
  await mutation.mutate(1, { onSuccess: spy('query mutate') });
  await turn();
}

export async function driveVue() {
  const state = reactive({ list: [1], tags: new Map() });
  const factor = ref(1);
  const scope = effectScope();
  scope.run(() => {
    const total = computed(spy('vue computed', () => state.list.map(spy('vue map')).length * factor.value));
    watch(total, spy('vue watch'), { immediate: true });
    watch(state, spy('vue sync'), { flush: 'sync' });
    watch(factor, spy('vue post'), { flush: 'post' });
    watchEffect((onCleanup) => {
      state.tags.forEach(spy('vue forEach'));
      onCleanup(spy('vue cleanup'));
    });
    onScopeDispose(spy('vue dispose'));
  });
  state.list.push(2);
  state.tags.set('a', 1);
  factor.value = 2;
  await nextTick();
  scope.stop();
}
