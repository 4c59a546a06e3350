import { urlPath } from '../../../feed/item'
import { genericFailure, NETWORK_ERROR, UNREADABLE, type Failure } from '../../../render/pictures/failure'

/** The file is sound, so another program may open it. */
export const UNSUPPORTED = genericFailure('a format that this browser cannot show', false)

/** What cameras, old phones and old programs write, and most browsers cannot read. */
const RARE_FORMAT =
  /\.(avi|3gp|3g2|mts|m2ts|mpe?g|vob|wmv|asf|flv|wma|amr|aiff?|hei[cf]|tiff?|jxl|psd|dng|cr[23]|nef|arw|raf|orf|rw2)$/i

export const isRareFormat = (url: string) => RARE_FORMAT.test(urlPath(url))

/** An element raises the same error for a format that it lacks as for an outage. */
export function blameFormat(failure: Failure, url: string, isStream: boolean): Failure {
  const isServed = failure.reason === UNREADABLE.reason
  // A host without CORS cannot be asked.
  const isUnexplained = failure.reason === NETWORK_ERROR.reason && navigator.onLine
  if ((isServed || isUnexplained) && isRareFormat(url)) return UNSUPPORTED
  // An outage may have just ended, so its attempts come first.
  return isServed && isStream ? { ...UNSUPPORTED, transient: failure.transient } : failure
}
