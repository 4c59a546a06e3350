import { startServerRenderer } from '../../grid/test-support/server-renderer'

export async function renderOnServer(props) {
  const renderer = await startServerRenderer()
  return renderer.render(props).finally(renderer.close)
}
