import mapchain from 'mapchain';

export default { plugins: [mapchain(JSON.parse(process.env.MAPCHAIN_OPTIONS))] };
