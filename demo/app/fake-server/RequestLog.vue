<script setup lang="ts">
import { onBeforeUnmount, shallowRef } from 'vue'
import type { LoggedRequest } from '../../../media-server/http/request-log'
import { fetchJson } from '../fetch-json'

const POLL_MS = 1000
const ROW_COUNT = 100

const requests = shallowRef<LoggedRequest[]>([])

async function update(method = 'GET') {
  // When the server is gone, the last log stays.
  const log = await fetchJson<LoggedRequest[]>(`/api/requests?limit=${ROW_COUNT}`, { method }).catch(
    () => null,
  )
  if (log) requests.value = log.reverse()
}

void update()
const timer = setInterval(() => document.hidden || update(), POLL_MS)
onBeforeUnmount(() => clearInterval(timer))

const pathOf = ({ url }: LoggedRequest) => url.replace(/[?&]run=[^&]*/, '')
const outcomeOf = ({ status, aborted }: LoggedRequest) => (aborted ? 'aborted' : (status ?? 'open'))
</script>

<template>
  <div class="heading">
    <h2>Latest requests</h2>
    <button class="button" @click="update('DELETE')">Clear</button>
  </div>
  <table v-if="requests.length">
    <thead>
      <tr>
        <th>Path</th>
        <th>Status</th>
        <th>ms</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="request in requests" :key="request.id" :class="{ failed: Number(request.status) >= 400 }">
        <td :title="`${request.method} ${request.origin}${request.url}`">{{ pathOf(request) }}</td>
        <td>{{ outcomeOf(request) }}</td>
        <td>{{ request.durationMs }}</td>
      </tr>
    </tbody>
  </table>
  <p v-else class="hint">None yet. Scroll the feed to make some.</p>
</template>

<style scoped>
.heading {
  display: flex;
  align-items: center;
  justify-content: space-between;
}

table {
  width: 100%;
  border-collapse: collapse;
  table-layout: fixed;
  font-size: 12px;
  font-variant-numeric: tabular-nums;
}

th,
td {
  padding: 3px 0;
  overflow: hidden;
  border-bottom: 1px solid var(--vibe-border);
  text-align: left;
  text-overflow: ellipsis;
  white-space: nowrap;
}

th {
  color: var(--vibe-text-muted);
  font-weight: 500;
}

tr > :not(:first-child) {
  width: 50px;
  text-align: right;
}

.failed {
  color: var(--vibe-danger);
}
</style>
