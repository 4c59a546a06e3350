/** Asks the media server, and throws an error fit to show. */
export async function fetchJson<Reply>(url: string, init?: RequestInit): Promise<Reply> {
  const response = await fetch(url, init).catch((cause) => {
    throw new Error('The media server does not answer. Is npm start still running?', { cause })
  })
  if (!response.ok) throw new Error(`The server answered ${response.status}: ${await response.text()}`)
  return response.json()
}
