// What the manual's examples import from packages that this project does not install.

declare module '#imports' {
  import type { Ref } from 'vue'
  export function navigateTo(path: string): Promise<void>
  export function useFetch<Data>(url: string): Promise<{ data: Ref<Data | undefined> }>
  export function useState<Value>(key: string): Ref<Value>
}

declare module 'h3' {
  import type { ServerResponse } from 'node:http'
  interface H3Event {
    node: { res: ServerResponse }
  }
  export function defineEventHandler(handler: (event: H3Event) => unknown): unknown
  export function toWebRequest(event: H3Event): Request
}

declare module 'express' {
  import type { IncomingMessage, ServerResponse } from 'node:http'
  interface Reply extends ServerResponse {
    append(name: string, value: string): this
    status(code: number): this
  }
  export default function express(): {
    get(path: string, handler: (req: IncomingMessage & { originalUrl: string }, res: Reply) => unknown): void
    listen(port: number): void
  }
}

declare module '@vitest/browser-playwright' {
  export function playwright(): never
}

declare module 'vitest/browser' {
  import 'vitest'
  export const page: { elementLocator(element: Element): unknown }
  module 'vitest' {
    interface Assertion {
      toMatchScreenshot(name: string): Promise<void>
    }
  }
}
