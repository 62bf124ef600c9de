<script setup>
import logo from '../../../common/logo.svg?no-inline';

const text = ref('idle');
const { data } = await useAsyncData('key', async () => {
  if (import.meta.server) return 'k-server-only'.length;
  return 0;
});
</script>

<template>
  <img :src="logo" alt="" />
  <p id="server">{{ data }}</p>
  <button id="count" @click="text = 'clicked'">{{ text }}</button>
  <NuxtLink id="open" to="/lazy" no-prefetch>Open</NuxtLink>
</template>
