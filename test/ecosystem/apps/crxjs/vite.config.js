import { crx } from '@crxjs/vite-plugin';
import mapchain from 'mapchain';

const manifest = {
  manifest_version: 3,
  name: 'App',
  version: '1.0.0',
  action: { default_popup: 'index.html' },
  background: { service_worker: 'background.js', type: 'module' },
  content_scripts: [{ matches: ['http://127.0.0.1/*'], js: ['content.js'] }],
};

export default { plugins: [crx({ manifest }), mapchain(JSON.parse(process.env.MAPCHAIN_OPTIONS))] };
