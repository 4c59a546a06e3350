import { HttpError } from '../http/reply'
import type { FaultRule } from './rule'

type Check = (value: unknown) => boolean

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
const isText: Check = (value) => typeof value === 'string'
const isFlag: Check = (value) => typeof value === 'boolean'
const isCount: Check = (value) => Number.isInteger(value) && Number(value) >= 0
const isStage: Check = (value) => value === 'headers' || value === 'body'
const isHeaders: Check = (value) => isObject(value) && Object.values(value).every(isText)

const CHECKS: Record<keyof FaultRule, Check> = {
  path: isText,
  origin: isText,
  method: isText,
  times: isCount,
  latencyMs: (value) => isCount(value) || (isObject(value) && isCount(value.min) && isCount(value.max)),
  hold: isFlag,
  stall: isStage,
  drop: isStage,
  status: (value) => isCount(value) && Number(value) >= 200 && Number(value) <= 599,
  retryAfter: (value) => isCount(value) || isText(value),
  noCors: isFlag,
  requireCookie: isText,
  requireHeaders: isHeaders,
  redirect: isText,
  contentType: isText,
  noStore: isFlag,
  headers: isHeaders,
  shortPage: isCount,
}

export function parseRule(json: string): FaultRule {
  let rule: unknown
  try {
    rule = JSON.parse(json)
  } catch (error) {
    throw new HttpError(400, `The fault is not JSON: ${String(error)}`)
  }
  if (!isObject(rule)) throw new HttpError(400, 'A fault must be a JSON object')
  for (const [field, value] of Object.entries(rule)) {
    if (!Object.hasOwn(CHECKS, field)) throw new HttpError(400, `A fault has no field "${field}"`)
    if (!CHECKS[field as keyof FaultRule](value))
      throw new HttpError(400, `"${field}" cannot be ${JSON.stringify(value)}`)
  }
  return rule
}
