export function loader() {
  return new Response(new Error('server fault').stack);
}
