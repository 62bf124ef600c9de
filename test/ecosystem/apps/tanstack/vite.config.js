import { tanstackStart } from '@tanstack/react-start/plugin/vite';
import react from '@vitejs/plugin-react';
import mapchain from 'mapchain';

export default { plugins: [tanstackStart(), react(), mapchain(JSON.parse(process.env.MAPCHAIN_OPTIONS))] };
