/** Seconds as `m:ss`, or `h:mm:ss` from an hour. */
export function formatClock(seconds: number): string {
  const whole = Number.isFinite(seconds) ? Math.floor(seconds) : 0
  const pad = (value: number) => String(value % 60).padStart(2, '0')
  const minutes = Math.floor(whole / 60)
  if (minutes < 60) return `${minutes}:${pad(whole)}`
  return `${Math.floor(minutes / 60)}:${pad(minutes)}:${pad(whole)}`
}
