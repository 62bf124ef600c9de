import { tanstackRouter } from '@tanstack/router-plugin/vite';
import react from '@vitejs/plugin-react';
import mapchain from 'mapchain';

export default {
  plugins: [
    tanstackRouter({ target: 'react', autoCodeSplitting: true }),
    react(),
    mapchain(JSON.parse(process.env.MAPCHAIN_OPTIONS)),
  ],
};
