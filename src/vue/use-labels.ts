import { computed, type ComputedRef } from 'vue'
import { warn } from '../feed/warn'
import type { Settings } from './context'
import { defaultLabels, type Labels } from './labels'

export function useLabels(settings: Settings): ComputedRef<Labels> {
  const warned = new Set<string>()
  return computed((previous) => {
    const labels: Record<string, unknown> = { ...defaultLabels }
    for (const [key, label] of Object.entries(settings.labels ?? {})) {
      const expected = typeof labels[key]
      if (typeof label === expected) labels[key] = label
      else if (expected === 'function' && typeof label === 'string') labels[key] = () => label
      else if (label != null && !warned.has(key)) {
        warned.add(key)
        warn(
          key in labels
            ? `The label "${key}" must be a ${expected}.`
            : `There is no label "${key}". Use a name from VibeLabels.`,
        )
      }
    }
    // An object literal in the app's template is new on every render; that alone should repaint nothing.
    const same = previous && Object.entries(previous).every(([key, label]) => labels[key] === label)
    return same ? previous : (labels as Labels)
  })
}
