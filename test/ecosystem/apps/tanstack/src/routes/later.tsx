import { createFileRoute } from '@tanstack/react-router';
import { createServerFn } from '@tanstack/react-start';
import '../../../common/lazy.css';

const keyLength = createServerFn().handler(() => {
  const key = 'k-server-only';
  return key.length;
});

export const Route = createFileRoute('/later')({ loader: () => keyLength(), component: Later });

function fail() {
  throw new Error('ecosystem fault');
}

function Later() {
  return (
    <button id="lazy" onClick={() => setTimeout(fail)}>
      Fail
    </button>
  );
}
