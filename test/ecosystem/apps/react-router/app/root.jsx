import { Links, Outlet, Scripts } from 'react-router';
import sheet from '../../common/by-url.css?url';

export const links = () => [{ rel: 'stylesheet', href: sheet }];

export default function Root() {
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <Links />
      </head>
      <body>
        <Outlet />
        <Scripts />
      </body>
    </html>
  );
}
