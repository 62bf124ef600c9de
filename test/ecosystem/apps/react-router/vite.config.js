import { reactRouter } from '@react-router/dev/vite';
import mapchain from 'mapchain';

export default { plugins: [reactRouter(), mapchain(JSON.parse(process.env.MAPCHAIN_OPTIONS))] };
