<script setup lang="ts">
import { defineStore } from 'pinia'

const photo = (id: number) => ({ id, url: `https://media.test/${id}`, likes: 0 })
const store = defineStore('photos', {
  state: () => ({ photos: Array.from({ length: 50 }, (_, id) => photo(id)) }),
  actions: {
    upload() {
      this.photos.unshift(photo(this.photos.length))
    },
    rank() {
      this.photos.sort((a, b) => b.likes - a.likes)
    },
  },
})()
</script>

<template>
  <VibeLayout :items="store.photos">
    <template #grid-item-overlay="{ item }">
      <button style="pointer-events: auto" @click="item.likes++">
        Photo {{ item.id }}: {{ item.likes }}
      </button>
    </template>
    <template #grid-footer>
      <button @click="store.upload">Upload</button>
      <button @click="store.rank">Rank</button>
    </template>
  </VibeLayout>
</template>
