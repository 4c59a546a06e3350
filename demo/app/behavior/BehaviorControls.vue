<script setup lang="ts">
import type { VibeHandle } from 'vibe-canvas'
import { computed } from 'vue'
import type { ScriptedBackEnd } from './scripted-back-end'

const { vibe, backEnd } = defineProps<{ vibe: VibeHandle; backEnd: ScriptedBackEnd }>()
const { status } = vibe

const isLoading = computed(() => status.loadState === 'loading')
const canLoad = computed(() => !isLoading.value && !status.pageLoadingLocked && status.hasNextPage)

function loadWith(script: { failures?: number; shortPages?: number }) {
  backEnd.misbehave(script)
  return vibe.loadNext()
}

function cancel() {
  backEnd.misbehave({})
  vibe.cancel()
}

function removeFrom(start: number, end?: number) {
  const items = vibe.getItems().slice(start, end)
  vibe.remove(items.map(({ id }) => id))
}

function thinLastPage() {
  removeFrom(-5)
  return vibe.loadNext()
}

function removeActive() {
  removeFrom(status.activeIndex, status.activeIndex + 1)
}

function startAgain() {
  backEnd.misbehave({})
  vibe.unlockPageLoading()
  vibe.clearRemoved()
  return vibe.reload()
}

const groups = computed(() => [
  {
    title: 'Fill',
    hint: 'Short replies are collected, with a growing wait, and shown as one batch.',
    actions: [
      { label: 'Load short pages', enabled: canLoad.value, run: () => loadWith({ shortPages: 3 }) },
      { label: 'Cancel', enabled: isLoading.value, run: cancel },
    ],
  },
  {
    title: 'Retry',
    hint: 'A failed load keeps what is shown.',
    actions: [
      { label: 'Fail a load', enabled: canLoad.value, run: () => loadWith({ failures: 1 }) },
      { label: 'Retry', enabled: status.phase === 'failed', run: vibe.retry },
    ],
  },
  {
    title: 'Boundary refresh',
    hint: 'A last page that removals left short is requested again before the next.',
    actions: [{ label: 'Remove the last five and load', enabled: canLoad.value, run: thinLastPage }],
  },
  {
    title: 'Removals',
    hint: 'Restored items return to their place.',
    actions: [
      { label: 'Remove one', enabled: status.itemCount > 0, run: removeActive },
      { label: 'Undo', enabled: status.removedCount > 0, run: vibe.undo },
      { label: 'Restore all', enabled: status.removedCount > 0, run: vibe.clearRemoved },
    ],
  },
  {
    title: 'Lock',
    hint: 'While it is locked, the feed loads nothing, however far you scroll.',
    actions: [
      status.pageLoadingLocked
        ? { label: 'Unlock', enabled: true, run: vibe.unlockPageLoading }
        : { label: 'Lock', enabled: true, run: vibe.lockPageLoading },
      { label: 'Load next', enabled: canLoad.value, run: vibe.loadNext },
      { label: 'Start again', enabled: true, run: startAgain },
    ],
  },
])
</script>

<template>
  <p class="hint">Each button calls the component's handle. Watch the status and the requests change.</p>
  <section v-for="{ title, hint, actions } in groups" :key="title">
    <h2>{{ title }}</h2>
    <p class="hint">{{ hint }}</p>
    <div class="button-row">
      <button
        v-for="({ label, enabled, run }, index) in actions"
        :key="index"
        class="button"
        :aria-disabled="!enabled"
        @click="enabled && run()"
      >
        {{ label }}
      </button>
    </div>
  </section>
</template>

<style scoped>
.button-row {
  margin-top: 8px;
}
</style>
