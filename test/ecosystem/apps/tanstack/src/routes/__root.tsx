import { createRootRoute, HeadContent, Outlet, Scripts } from '@tanstack/react-router';
import sheet from '../../../common/by-url.css?url';

export const Route = createRootRoute({
  head: () => ({ links: [{ rel: 'stylesheet', href: sheet }] }),
  component: Root,
});

function Root() {
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <HeadContent />
      </head>
      <body>
        <Outlet />
        <Scripts />
      </body>
    </html>
  );
}
