<script setup lang="ts">
defineProps<{ facts: Record<string, unknown> }>()
</script>

<template>
  <dl>
    <template v-for="(value, name) in facts" :key="name">
      <div v-if="value !== undefined">
        <dt>{{ name }}</dt>
        <dd>{{ String(value) }}</dd>
      </div>
    </template>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  gap: 4px;
  margin: 0;
  font-size: 13px;
}

div {
  display: flex;
  justify-content: space-between;
  gap: 16px;
}

dt {
  color: var(--vibe-text-muted);
}

dd {
  margin: 0;
  font-variant-numeric: tabular-nums;
  text-align: right;
  overflow-wrap: anywhere;
}
</style>
