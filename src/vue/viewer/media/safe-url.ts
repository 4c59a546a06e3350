/** Whether a link to `url` can only navigate to a web address, and never run script. */
export function isSafeUrl(url: string): boolean {
  try {
    // The parser sees through the case, blanks and control characters that disguise a scheme.
    return !!url && /^(https?|blob):$/.test(new URL(url, 'https://relative.invalid').protocol)
  } catch {
    return false
  }
}
