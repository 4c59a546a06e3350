<script setup lang="ts">
defineProps<{ label: string }>()
const model = defineModel<boolean>({ required: true })
</script>

<template>
  <label>
    {{ label }}
    <input v-model="model" type="checkbox" role="switch" />
  </label>
</template>

<style scoped>
label {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 12px;
  min-height: var(--control-height);
  font-weight: 500;
  cursor: pointer;
}

input {
  --knob: var(--vibe-text-muted);

  flex: none;
  width: 38px;
  height: 22px;
  margin: 0;
  border-radius: 11px;
  background: radial-gradient(circle, var(--knob) 7px, transparent 8px) left / 22px no-repeat
    var(--vibe-border);
  appearance: none;
  cursor: inherit;
}

input:checked {
  --knob: var(--vibe-on-accent);

  background-color: var(--vibe-accent);
  background-position: right;
}

@media (forced-colors: active) {
  input {
    appearance: auto;
  }
}
</style>
