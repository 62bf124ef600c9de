'use client';
import '../../common/lazy.css';
import { keyLength } from './actions.js';

function fail() {
  throw new Error('ecosystem fault');
}

export function Lazy() {
  return (
    <button id="lazy" onClick={() => setTimeout(fail)} onDoubleClick={() => keyLength()}>
      Fail
    </button>
  );
}
