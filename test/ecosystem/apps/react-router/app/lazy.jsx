import '../../common/lazy.css';

export function loader() {
  const key = 'k-server-only';
  return key.length;
}

function fail() {
  throw new Error('ecosystem fault');
}

export default function Lazy() {
  return (
    <button id="lazy" onClick={() => setTimeout(fail)}>
      Fail
    </button>
  );
}
