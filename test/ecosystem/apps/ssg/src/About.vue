<script setup>
import { onMounted, ref } from 'vue';

const status = ref('rendered');
onMounted(() => (status.value = 'hydrated'));
</script>

<template>
  <h1>{{ status }}</h1>
</template>

<style>
h1 {
  color: rgb(1, 2, 3);
}
</style>
