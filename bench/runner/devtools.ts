import type { ChildProcess } from 'node:child_process'
import { EventEmitter } from 'node:events'
import type { Readable, Writable } from 'node:stream'
import type { CDPSession } from 'puppeteer-core'

/** A page that stops answering fails its run after this long. */
const GIVE_UP_MS = 60_000

export type Send = CDPSession['send']

interface Reply {
  id?: number
  /** These two are an event's. */
  method?: string
  params?: unknown
  result?: unknown
  error?: { message: string }
}

/**
 * Sends DevTools commands over a browser's pipe, and nothing else. Playwright and Puppeteer also have the
 * page report its requests or contexts, and hold each worker until they have attached, which all takes time.
 */
export function connect(browser: ChildProcess) {
  const input = browser.stdio[3] as Writable
  const output = browser.stdio[4] as Readable
  const waiting = new Map<number | undefined, (reply: Reply) => void>()
  const events = new EventEmitter()
  let lastId = 0
  let unread = ''

  output.setEncoding('utf8').on('data', (text: string) => {
    const messages = (unread + text).split('\0')
    unread = messages.pop()!
    for (const message of messages) {
      const reply = JSON.parse(message) as Reply
      if (reply.method) events.emit(reply.method, reply.params)
      else waiting.get(reply.id)?.(reply)
    }
  })
  const failAll = () => waiting.forEach((settle) => settle({ error: { message: 'The browser has gone.' } }))
  browser.once('exit', failAll)
  input.on('error', failAll)
  output.on('error', failAll)

  function send(method: string, params: unknown, sessionId?: string) {
    const id = ++lastId
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => settle({ error: { message: 'No answer.' } }), GIVE_UP_MS)
      function settle({ result, error }: Reply) {
        clearTimeout(timer)
        waiting.delete(id)
        if (error) reject(new Error(`${method}: ${error.message}`))
        else resolve(result)
      }
      waiting.set(id, settle)
      input.write(`${JSON.stringify({ id, method, params, sessionId })}\0`)
    })
  }

  const session = (sessionId?: string) =>
    ((method: string, params: unknown) => send(method, params, sessionId)) as Send
  return { session, events }
}
