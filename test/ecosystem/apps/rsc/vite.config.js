import react from '@vitejs/plugin-react';
import rsc from '@vitejs/plugin-rsc';
import mapchain from 'mapchain';

const entries = { rsc: './src/entry.rsc.jsx', ssr: './src/entry.ssr.jsx', client: './src/entry.browser.jsx' };

export default { plugins: [rsc({ entries }), react(), mapchain(JSON.parse(process.env.MAPCHAIN_OPTIONS))] };
