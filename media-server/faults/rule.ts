import type { PathPattern } from '../http/path-pattern'

/** What goes wrong. When several rules match one request they add up, the later winning a conflict. */
export interface FaultEffects {
  /** A fixed wait, or a seeded random one. */
  latencyMs?: number | { min: number; max: number; seed?: number }
  /** Wait until the fault is released. */
  hold?: boolean
  /** Never finish: send nothing, or the headers and half the body. */
  stall?: 'headers' | 'body'
  /** Close the connection: before the headers, or after half the body. */
  drop?: 'headers' | 'body'
  status?: number
  /** Sent with `status`: seconds, or an HTTP date. */
  retryAfter?: number | string
  noCors?: boolean
  /** 401 without this cookie, given as `name` or `name=value`. */
  requireCookie?: string
  /** 401 without these headers. */
  requireHeaders?: Record<string, string>
  /** Redirect here, with `status` or 302. */
  redirect?: string
  contentType?: string
  noStore?: boolean
  /** Extra response headers. */
  headers?: Record<string, string>
  /** Feed pages keep at most this many items; their cursors stay as they were. */
  shortPage?: number
}

export interface FaultRule extends FaultEffects {
  /** Default: every path. */
  path?: PathPattern
  /** Such as `server.secondOrigin`. Default: both. */
  origin?: string
  /** Default: every method. Preflights feel only `noCors`, unless this is `'OPTIONS'`. */
  method?: string
  /** Applies to the first so many matching requests. Default: all. */
  times?: number
}
