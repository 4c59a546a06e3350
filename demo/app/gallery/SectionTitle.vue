<script setup lang="ts">
import { Check, Minus } from '@lucide/vue'

const CHECKED = { none: false, some: 'mixed', all: true } as const

defineProps<{ label: string; selected: keyof typeof CHECKED }>()
defineEmits<{ toggle: [] }>()
</script>

<template>
  <div class="section-title">
    <button
      role="checkbox"
      :aria-checked="CHECKED[selected]"
      :aria-label="`Select ${label}`"
      @click="$emit('toggle')"
    >
      <component :is="selected === 'some' ? Minus : Check" />
    </button>
    <h3>{{ label }}</h3>
  </div>
</template>

<style scoped>
.section-title {
  display: flex;
  align-items: center;
  min-width: 0;
}

h3 {
  margin: 0;
  overflow: hidden;
  font-size: 15px;
  font-weight: 600;
  text-overflow: ellipsis;
  white-space: nowrap;
}

button {
  display: grid;
  flex: none;
  place-items: center;
  width: 40px;
  height: 44px;
  padding: 0;
  border: 0;
  background: none;
  color: var(--vibe-text-muted);
  cursor: pointer;
}

svg {
  box-sizing: border-box;
  width: 22px;
  height: 22px;
  padding: 3px;
  border: 1.5px solid;
  border-radius: 50%;
  stroke-width: 3;
}

button:not([aria-checked='false']) svg {
  border-color: transparent;
  background: var(--vibe-accent);
  color: var(--vibe-on-accent);
}
</style>
