import { createRootRoute, Link, Outlet } from '@tanstack/react-router';

export const Route = createRootRoute({
  component: () => (
    <>
      <Link to="/tasks">Tasks</Link>
      <Outlet />
    </>
  ),
  notFoundComponent: () => null,
});
