import { gridLabels } from './grid/labels'
import { statusLabels } from './status/labels'
import { timelineLabels } from './timeline/labels'
import { viewerLabels } from './viewer/labels'

export const defaultLabels = {
  retry: 'Retry',
  assetNotFound: 'Not found',
  assetFailed: 'Could not be loaded',
  // What an item with no `alt` or `title` is called.
  image: 'Image',
  video: 'Video',
  audio: 'Audio',
  other: 'File',
  ...gridLabels,
  ...statusLabels,
  ...timelineLabels,
  ...viewerLabels,
}

export type Labels = typeof defaultLabels

/** Add every new label here: a complete translation written for version 0.1 must still compile. */
type LaterLabel =
  | 'selected'
  | 'selecting'
  | 'selectionIncomplete'
  | 'stopSelecting'
  | 'dragCount'
  | 'timeline'
  | 'retrySection'
  | 'enterFullscreen'
  | 'exitFullscreen'
  | 'cannotShow'

/** Every visible or spoken string. Those that hold a value are functions. */
export type VibeLabels = Omit<Labels, LaterLabel> & Partial<Pick<Labels, LaterLabel>>
