export interface Month {
  /** Such as `2019-06`. */
  key: string
  label: string
  count: number
}

export interface Progress {
  task: 'listing' | 'reading' | 'sheets'
  /** Both count files. While they are being listed, `total` is as many as have been found. */
  done: number
  total: number
}

/** The reply of `/api/timeline`. */
export interface Outline {
  /** The newest first. */
  sections: Month[]
  /** Null once the server has nothing left to do. */
  progress: Progress | null
}

const MONTH_NAME = new Intl.DateTimeFormat('en', { month: 'long', year: 'numeric', timeZone: 'UTC' })

export function monthOf(key: string, count: number): Month {
  return { key, label: MONTH_NAME.format(new Date(key)), count }
}

export function describeProgress({ task, done, total }: Progress): string {
  const files = `${total.toLocaleString('en')} files`
  if (task === 'listing') return `Found ${files} so far`
  return `${task === 'reading' ? 'Reading dates' : 'Preparing the wall'}: ${done.toLocaleString('en')} of ${files}`
}
