<script setup lang="ts">
import { VibeLayout } from 'vibe-canvas'
import { reactive } from 'vue'
import ChoiceField from '../ui/ChoiceField.vue'
import SwitchField from '../ui/SwitchField.vue'
import WorkBench from '../ui/WorkBench.vue'
import RequestLog from './RequestLog.vue'
import { NO_FAULTS } from './switches'
import { useFaultyFeed } from './use-faulty-feed'

const LATENCIES_MS = { None: 0, '300 ms': 300, '1 s': 1000, '3 s': 3000 }
const PAGE_FAILURES = { Work: 0, 'Fail once': 1, 'Always fail': Infinity }
const MEDIA_STATUSES = { Works: 0, 'Is missing': 404, 'Is unavailable': 503 }

// The second origin is the server's other loopback name, which another device cannot reach.
const hasSecondOrigin = ['localhost', '127.0.0.1'].includes(location.hostname)
const switches = reactive({ ...NO_FAULTS })
const { feed, errorMessage } = useFaultyFeed(switches)
</script>

<template>
  <WorkBench title="Fake server" report-label="Request log">
    <template #controls>
      <p class="hint">
        Make the media server misbehave, for this page only. Each change starts the feed again.
      </p>
      <ChoiceField v-model="switches.latencyMs" label="Latency, at most" :choices="LATENCIES_MS" />
      <ChoiceField v-model="switches.pageFailures" label="Pages" :choices="PAGE_FAILURES" />
      <ChoiceField v-model="switches.mediaStatus" label="Every fifth picture" :choices="MEDIA_STATUSES" />
      <div>
        <SwitchField v-model="switches.shortPages" label="Short pages" />
        <p class="hint">Ten items a reply, so the feed has to fill.</p>
      </div>
      <div v-if="hasSecondOrigin">
        <SwitchField v-model="switches.noCors" label="Missing CORS headers" />
        <p class="hint">The canvas may not read such pictures, so elements show them.</p>
      </div>
      <button class="button" @click="Object.assign(switches, NO_FAULTS)">Turn all off</button>
      <p v-if="errorMessage" class="hint" role="alert">{{ errorMessage }}</p>
    </template>
    <template #report><RequestLog /></template>
    <VibeLayout
      v-if="feed"
      :key="feed.run"
      :resolve="feed.resolve"
      :page-size="30"
      :fill-delay-ms="500"
      :fill-delay-step-ms="250"
      :column-width="140"
      :gap="8"
      :tile-radius="8"
      mobile-surface="list"
    />
  </WorkBench>
</template>
