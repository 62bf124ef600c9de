import { createFileRoute, Link } from '@tanstack/react-router';
import { createServerFn } from '@tanstack/react-start';
import { Counter } from '../../../common/Counter.jsx';
import logo from '../../../common/logo.svg?no-inline';

const keyLength = createServerFn().handler(() => {
  const key = 'k-server-only';
  return key.length;
});

export const Route = createFileRoute('/')({ loader: () => keyLength(), component: Home });

function Home() {
  return (
    <>
      <img src={logo} alt="" />
      <p id="server">{Route.useLoaderData()}</p>
      <Counter />
      <Link id="open" to="/later">
        Open
      </Link>
    </>
  );
}
