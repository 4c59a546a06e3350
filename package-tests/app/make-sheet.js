import { createSheetHandler } from 'vibe-canvas/server'

const picture = '<svg xmlns="http://www.w3.org/2000/svg" width="3" height="2"><path d="M0 0h3v2H0z"/></svg>'
const handler = createSheetHandler({
  find: () => [{ key: 'black', read: () => Buffer.from(picture) }, undefined],
})
const { status, headers } = await handler(new Request('http://localhost/?cell=16&columns=2&id=a&id=b'))
console.log(status, headers.get('content-type'), headers.get('vibe-missing'))
