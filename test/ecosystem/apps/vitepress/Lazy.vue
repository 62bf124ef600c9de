<script setup>
import '../common/lazy.css';

function fail() {
  throw new Error('ecosystem fault');
}

const failSoon = () => setTimeout(fail);
</script>

<template>
  <button id="lazy" @click="failSoon">Fail</button>
</template>
