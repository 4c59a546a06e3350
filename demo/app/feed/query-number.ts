import type { LocationQuery } from 'vue-router'

/** A whole number from the address, or undefined for anything else. */
export function queryNumber(query: LocationQuery, name: string): number | undefined {
  const text = String(query[name])
  return /^\d{1,12}$/.test(text) ? Number(text) : undefined
}
