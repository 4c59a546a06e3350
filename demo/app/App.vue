<script setup lang="ts">
import AppBar from './shell/AppBar.vue'
</script>

<template>
  <AppBar />
  <main><RouterView /></main>
</template>

<style>
body {
  margin: 0;
}

#app {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  height: 100dvh;
}

main {
  position: relative;
  overflow: auto;
}
</style>
