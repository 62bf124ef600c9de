import mapchain from 'mapchain';
import { viteSingleFile } from 'vite-plugin-singlefile';

export default { plugins: [viteSingleFile(), mapchain(JSON.parse(process.env.MAPCHAIN_OPTIONS))] };
