<script setup lang="ts">
import { VibeLayout, type VibeHandle } from 'vibe-canvas'
import { useTemplateRef } from 'vue'
import WorkBench from '../ui/WorkBench.vue'
import BehaviorControls from './BehaviorControls.vue'
import { createScriptedBackEnd } from './scripted-back-end'
import StatusReport from './StatusReport.vue'

const vibe = useTemplateRef<VibeHandle>('vibe')
const backEnd = createScriptedBackEnd(() => vibe.value?.status.removedIds ?? [])
</script>

<template>
  <WorkBench title="Feed behaviour" report-label="Live status">
    <template #controls><BehaviorControls v-if="vibe" :vibe :back-end /></template>
    <template #report><StatusReport v-if="vibe" :status="vibe.status" :calls="backEnd.calls" /></template>
    <VibeLayout
      ref="vibe"
      :resolve="backEnd.resolve"
      :page-size="30"
      :fill-delay-ms="1000"
      :fill-delay-step-ms="500"
      :column-width="140"
      :gap="8"
      :tile-radius="8"
      mobile-surface="list"
    />
  </WorkBench>
</template>
