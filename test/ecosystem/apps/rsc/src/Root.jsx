import { Counter } from '../../common/Counter.jsx';
import logo from '../../common/logo.svg?no-inline';
import { keyLength } from './actions.js';
import { Lazy } from './Lazy.jsx';
import './root.css';

export async function Root({ path }) {
  return (
    <html lang="en">
      <body>
        <img src={logo} alt="" />
        <p id="server">{await keyLength()}</p>
        <Counter />
        <a id="open" href="/lazy">
          Open
        </a>
        {path === '/lazy' && <Lazy />}
      </body>
    </html>
  );
}
