<script setup lang="ts">
import type { VibeStatus } from 'vibe-canvas'
import { computed } from 'vue'
import FactList from '../ui/FactList.vue'
import type { ScriptedBackEnd } from './scripted-back-end'

const { status } = defineProps<{ status: Readonly<VibeStatus>; calls: ScriptedBackEnd['calls'] }>()

const SHOWN_FIELDS = [
  'phase',
  'itemCount',
  'activeIndex',
  'currentCursor',
  'nextCursor',
  'nextBoundaryLoadProgress',
  'fillCollectedCount',
  'fillTargetCount',
  'fillCursor',
  'fillDelayRemainingMs',
  'pageLoadingLocked',
  'removedCount',
  'errorMessage',
] as const

const rounded = (value: unknown) => (typeof value === 'number' ? Math.round(value * 100) / 100 : value)
const facts = computed(() => Object.fromEntries(SHOWN_FIELDS.map((name) => [name, rounded(status[name])])))
</script>

<template>
  <h2>Status</h2>
  <FactList :facts />
  <h2>Latest requests</h2>
  <FactList
    :facts="Object.fromEntries(calls.map((call) => [`${call.id}. Page ${call.cursor}`, call.outcome]))"
  />
</template>
