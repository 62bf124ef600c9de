import mapchain from 'mapchain';

export default { vite: () => ({ plugins: [mapchain(JSON.parse(process.env.MAPCHAIN_OPTIONS))] }) };
