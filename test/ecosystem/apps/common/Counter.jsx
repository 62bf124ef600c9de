'use client';
import { useState } from 'react';

export function Counter() {
  const [text, setText] = useState('idle');
  return (
    <button id="count" onClick={() => setText('clicked')}>
      {text}
    </button>
  );
}
