import vue from '@vitejs/plugin-vue';
import mapchain from 'mapchain';
import { finish } from 'mapchain/inspect';

export default {
  plugins: [vue(), mapchain(JSON.parse(process.env.MAPCHAIN_OPTIONS))],
  ssgOptions: { dirStyle: 'nested', onFinished: () => process.env.VARIANT === 'onFinished' && finish({ dir: 'dist' }) },
};
