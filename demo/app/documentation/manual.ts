const byProjectPath = (files: Record<string, string>) =>
  new Map(Object.entries(files).map(([path, value]) => [projectPath(path, 'demo/app/documentation/'), value]))

const texts = byProjectPath(
  import.meta.glob<string>(
    ['../../../*.md', '../../../{docs,bench,demo,media-server,visual-tests}/**/*.md', '!**/node_modules/**'],
    { query: '?raw', import: 'default', eager: true },
  ),
)
const images = byProjectPath(
  import.meta.glob<string>('../../../docs/**/*.{svg,png,jpg,webp}', {
    query: '?url',
    import: 'default',
    eager: true,
  }),
)

export interface ManualPage {
  /** From the project's root, such as `docs/paging.md`. */
  path: string
  /** Its address under `/documentation/`. */
  slug: string
  title: string
  markdown: string
}

/** Every page that a link may lead to. */
export const pages: ManualPage[] = [...texts].map(([path, markdown]) => ({
  path,
  slug: path.replace(/^docs\/|\.md$/g, ''),
  title: path === 'README.md' ? 'Overview' : (/^# (.+)/m.exec(markdown)?.[1]?.replaceAll('`', '') ?? path),
  markdown,
}))

/** The README, then the pages of docs/ in the order in which it mentions them. */
export const contents = pages
  .filter(({ path }) => path === 'README.md' || path.startsWith('docs/'))
  .sort((a, b) => rankOf(a) - rankOf(b))

function rankOf({ path }: ManualPage): number {
  const readme = texts.get('README.md') ?? ''
  if (path === 'README.md') return -1
  // The last mention, since the README ends with its table of pages.
  return readme.includes(path) ? readme.lastIndexOf(path) : readme.length
}

/** Where `reference` leads when it is written in the file at `fromPath`. */
function projectPath(reference: string, fromPath: string): string {
  return new URL(reference, `file:///${fromPath}`).pathname.slice(1)
}

/** The demo's address for a link in a page, or undefined if it leads to no page. */
export function routeOf(reference: string, from: ManualPage): string | undefined {
  const page = pages.find(({ path }) => path === projectPath(reference, from.path))
  return page && `/documentation/${page.slug}${/#.*/.exec(reference)?.[0] ?? ''}`
}

export function imageUrlOf(reference: string, from: ManualPage): string | undefined {
  return images.get(projectPath(reference, from.path))
}
