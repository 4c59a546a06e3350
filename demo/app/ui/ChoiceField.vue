<script setup lang="ts" generic="Value">
import { useId } from 'vue'

defineProps<{ label: string; choices: Record<string, Value>; disabled?: boolean }>()
const model = defineModel<Value>({ required: true })
const name = useId()
</script>

<template>
  <fieldset :disabled>
    <legend>{{ label }}</legend>
    <div class="choices">
      <label v-for="(value, text) in choices" :key="text">
        <input v-model="model" type="radio" :name :value />
        {{ text }}
      </label>
    </div>
  </fieldset>
</template>

<style scoped>
fieldset {
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}

fieldset:disabled {
  opacity: 0.45;
}

legend {
  margin-bottom: 6px;
  padding: 0;
  font-weight: 500;
}

.choices {
  display: flex;
  border-radius: 9px;
  background: light-dark(var(--vibe-tile-background), #ffffff12);
}

label {
  position: relative;
  display: grid;
  flex: auto;
  place-items: center;
  height: var(--control-height);
  padding: 0 6px;
  border-radius: inherit;
  color: var(--vibe-text-muted);
  font-size: 13px;
  font-weight: 500;
  white-space: nowrap;
}

label:has(:checked) {
  background: var(--vibe-accent);
  color: var(--vibe-on-accent);
}

input {
  position: absolute;
  width: 100%;
  height: 100%;
  margin: 0;
  border-radius: inherit;
  appearance: none;
}

input:enabled {
  cursor: pointer;
}

@media (forced-colors: active) {
  input:checked {
    border: 2px solid Highlight;
  }
}
</style>
