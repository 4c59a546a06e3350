import { isUtf8 } from 'node:buffer'
import { HttpError } from '../http/reply'

/**
 * A path with one character for each of its bytes. Names from old cameras and archives are not always UTF-8,
 * and decoding one as such loses the bytes that open the file.
 */
export type RawName = string

export const RAW_ENCODING = 'latin1'

export const bytesOf = (name: RawName) => Buffer.from(name, RAW_ENCODING)

export const rawNameOf = (text: string): RawName => Buffer.from(text).toString(RAW_ENCODING)

/** The name as text. A part that is not UTF-8 is read as Latin-1, the likeliest alternative. */
export function readableName(name: RawName): string {
  const readPart = (part: RawName) => (isUtf8(bytesOf(part)) ? bytesOf(part).toString() : part)
  return name.split('/').map(readPart).join('/')
}

/** Distinct for every name, since no readable one starts with a slash. */
export function idOf(name: RawName): string {
  return isUtf8(bytesOf(name)) ? readableName(name) : `/${nameToUrl(name)}`
}

export function nameToUrl(name: RawName): string {
  return name.replace(/[^\w./~-]/g, (byte) => `%${bytesOf(byte).toString('hex').toUpperCase()}`)
}

export function nameFromUrl(address: string): RawName {
  if (/%(?![\da-f]{2})/i.test(address))
    throw new HttpError(400, `"${address}" is not correctly percent-encoded`)
  return address.replace(/%(..)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
}
