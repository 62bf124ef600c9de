import { renderToReadableStream } from '@vitejs/plugin-rsc/rsc';
import { Root } from './Root.jsx';

export default async function handler(request) {
  const url = new URL(request.url);
  const stream = renderToReadableStream(<Root path={url.pathname} />);
  if (url.searchParams.has('rsc')) return new Response(stream, { headers: { 'content-type': 'text/x-component' } });
  const { renderHtml } = await import.meta.viteRsc.loadModule('ssr', 'index');
  return new Response(await renderHtml(stream), { headers: { 'content-type': 'text/html' } });
}
