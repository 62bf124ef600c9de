import { ViteSSG } from 'vite-ssg';
import { RouterView } from 'vue-router';

const routes = [
  { path: '/', component: () => import('./Home.vue') },
  { path: '/about', component: () => import('./About.vue') },
];

export const createApp = ViteSSG(RouterView, { routes }, ({ initialState, routePath }) => {
  // vite-ssg writes the state into an inline script, which differs from page to page.
  if (import.meta.env.SSR) initialState.route = routePath;
});
