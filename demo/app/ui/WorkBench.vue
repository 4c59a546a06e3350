<script setup lang="ts">
// A feed with controls on one side and a report on the other. Narrow windows stack the two.
defineProps<{ title: string; reportLabel: string }>()
</script>

<template>
  <div class="workbench">
    <div class="panels">
      <div class="panel controls">
        <h1>{{ title }}</h1>
        <slot name="controls" />
      </div>
      <section class="panel report" :aria-label="reportLabel" tabindex="0"><slot name="report" /></section>
    </div>
    <div class="stage"><slot /></div>
  </div>
</template>

<style scoped>
.workbench {
  display: grid;
  grid-template: 'stage' minmax(0, 2fr) 'controls' minmax(0, 3fr) / minmax(0, 1fr);
  height: 100%;
}

.stage {
  grid-area: stage;
}

.panels {
  grid-area: controls;
  overflow: auto;
  outline: 1px solid var(--vibe-border);
}

.panel {
  position: relative;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 16px;
  padding: 18px;
  outline-offset: -2px;
}

h1 {
  margin: 0 0 -10px;
  font-size: 19px;
  letter-spacing: -0.02em;
}

.panel :deep(h2) {
  margin: 0;
  font-size: 14px;
  font-weight: 600;
}

@media (width >= 640px) {
  .workbench {
    grid-template: 'controls stage' minmax(0, 1fr) / 330px minmax(0, 1fr);
  }
}

@media (width >= 1100px) {
  .workbench {
    grid-template: 'controls stage report' minmax(0, 1fr) / 330px minmax(0, 1fr) 340px;
  }

  .panels {
    display: contents;
  }

  .panel {
    overflow: auto;
  }

  .controls {
    grid-area: controls;
    border-right: 1px solid var(--vibe-border);
  }

  .report {
    grid-area: report;
    border-left: 1px solid var(--vibe-border);
  }
}
</style>
