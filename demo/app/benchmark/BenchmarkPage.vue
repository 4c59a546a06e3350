<script setup lang="ts">
// The steady-scroll scene of `npm run bench`, for any device that can open the demo.
import { onBeforeUnmount, ref, useTemplateRef } from 'vue'
import ChoiceField from '../ui/ChoiceField.vue'
import { CONTESTANTS, loadContestant } from '../../../bench/page/contestants'
import { SPEED_PX_PER_SECOND } from '../../../bench/page/frames'
import { makePhotos } from '../../../bench/page/photos'
import { startTrial, type Trial } from '../../../bench/page/trial'

const PHOTO_COUNT = 10_000
const SCROLL_MS = 4000
const WARM_UP_PHOTOS = 300
const COLUMN_WIDTHS_PX = { '300 px': 300, '120 px': 120, '96 px': 96, '48 px': 48 }
const entries = {
  ...CONTESTANTS,
  'vibe-canvas 2D': { component: 'VibeGrid', options: { canvasBackend: '2d' } },
}

const arena = useTemplateRef<HTMLElement>('arena')
const columnWidth = ref(96)
const running = ref('')
const rows = ref<string[][]>([])
let trial: Trial | undefined
let runNumber = 0

async function run() {
  const ownNumber = ++runNumber
  rows.value = []
  running.value = 'Preparing photos'
  // The server makes each photo on its first request, which the first contestant should not pay for.
  await Promise.all(makePhotos(WARM_UP_PHOTOS).map(({ url }) => fetch(url).then((reply) => reply.blob())))
  for (const [name, { component, options }] of Object.entries(entries).sort()) {
    const loaded = await loadContestant(component)
    if (ownNumber !== runNumber) return
    running.value = name
    // Other URLs each time, so that nothing comes from the cache.
    const photos = makePhotos(PHOTO_COUNT, Math.floor(Math.random() * 1e9))
    const own = startTrial(arena.value!, loaded, {
      photos,
      columnWidth: columnWidth.value,
      ...(options && { options }),
    })
    trial = own
    try {
      const fullAtMs = await own.whenFull()
      const { fps, p95FrameMs, pendingPercent } = await own.scroll(SCROLL_MS)
      const fullMs = fullAtMs ? (fullAtMs - own.mountedAtMs).toFixed(0) : 'never'
      rows.value.push([name, fps.toFixed(1), p95FrameMs.toFixed(0), pendingPercent.toFixed(1), fullMs])
    } catch (error) {
      // Stopping takes the contestant away from under its trial.
      if (ownNumber !== runNumber) return
      rows.value.push([name, String(error)])
    }
    endTrial()
  }
  running.value = ''
}

function endTrial() {
  trial?.stop()
  trial = undefined
}

function stop() {
  runNumber++
  running.value = ''
  endTrial()
}

onBeforeUnmount(stop)
</script>

<template>
  <section class="benchmark">
    <h1>Benchmark</h1>
    <p>
      Scrolls {{ PHOTO_COUNT.toLocaleString('en') }} photos at {{ SPEED_PX_PER_SECOND }} px/s in each
      contestant, on this device. Magenta marks tiles that have no picture yet. Without a folder,
      <code>npm start</code> serves development builds, so compare the rows with each other rather than with
      the published figures.
    </p>
    <form @submit.prevent="run">
      <ChoiceField v-model="columnWidth" label="Columns" :choices="COLUMN_WIDTHS_PX" />
      <button class="button primary" :disabled="running !== ''">Run</button>
    </form>
    <table v-if="rows.length > 0">
      <thead>
        <tr>
          <th
            v-for="title in ['Contestant', 'fps', 'p95 frame, ms', 'Pending, %', 'First screen, ms']"
            :key="title"
          >
            {{ title }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in rows" :key="row[0]">
          <td v-for="(cell, column) in row" :key="column">{{ cell }}</td>
        </tr>
      </tbody>
    </table>
    <div v-show="running" class="stage">
      <div ref="arena" class="arena" />
      <p role="status">{{ running }} <button type="button" class="button" @click="stop">Stop</button></p>
    </div>
  </section>
</template>

<style scoped>
.benchmark {
  box-sizing: border-box;
  max-width: 760px;
  margin: 0 auto;
  padding: 24px 16px;
}

h1 {
  margin: 0;
  font-size: 19px;
  letter-spacing: -0.02em;
}

form {
  display: flex;
  align-items: end;
  gap: 16px;
  margin: 16px 0;
}

fieldset {
  flex: 0 1 320px;
}

table {
  width: 100%;
  border-collapse: collapse;
  font-size: 13px;
  font-variant-numeric: tabular-nums;
}

th,
td {
  padding: 8px 4px;
  border-bottom: 1px solid rgb(128 128 128 / 35%);
  text-align: end;
}

tr > :first-child {
  text-align: start;
}

.stage,
.arena {
  position: fixed;
  inset: 0;
  z-index: 100;
}

.stage p {
  position: fixed;
  bottom: 16px;
  left: 16px;
  z-index: 101;
  margin: 0;
  padding: 8px 16px;
  border-radius: 8px;
  background: Canvas;
  color: CanvasText;
}
</style>
