import mapchain from 'mapchain';
import { nitro } from 'nitro/vite';

export default { plugins: [nitro(), mapchain(JSON.parse(process.env.MAPCHAIN_OPTIONS))] };
