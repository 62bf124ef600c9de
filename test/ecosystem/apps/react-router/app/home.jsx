import { Link } from 'react-router';
import { Counter } from '../../common/Counter.jsx';
import logo from '../../common/logo.svg?no-inline';

export function loader() {
  const key = 'k-server-only';
  return key.length;
}

export default function Home({ loaderData }) {
  return (
    <>
      <img src={logo} alt="" />
      <p id="server">{loaderData}</p>
      <Counter />
      <Link id="open" to="/lazy">
        Open
      </Link>
    </>
  );
}
