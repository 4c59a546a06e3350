// Takes every other 2 ms of its core, for as long as the process whose id it is given is its parent.
const SLICE_MS = 2

const parentId = Number(process.argv[2])
const neverNotified = new Int32Array(new SharedArrayBuffer(4))

process.stdout.write('running\n')
// A parent that is killed runs no clean-up, but its children get another parent.
while (process.ppid === parentId) {
  const startMs = performance.now()
  while (performance.now() - startMs < SLICE_MS);
  Atomics.wait(neverNotified, 0, 0, startMs + 2 * SLICE_MS - performance.now())
}
