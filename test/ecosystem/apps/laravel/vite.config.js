import laravel from 'laravel-vite-plugin';
import mapchain from 'mapchain';

export default {
  plugins: [
    laravel(['resources/css/app.css', 'resources/js/app.js']),
    mapchain(JSON.parse(process.env.MAPCHAIN_OPTIONS)),
  ],
};
