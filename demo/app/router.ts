import { createRouter, createWebHistory } from 'vue-router'
import FeedPage from './feed/FeedPage.vue'
import { folderName } from './folder-name'
import TimelinePage from './timeline/TimelinePage.vue'

export const router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/', redirect: folderName === null ? '/feed' : '/timeline' },
    { path: '/feed', component: FeedPage },
    { path: '/timeline', component: TimelinePage, meta: { title: folderName ?? 'Timeline' } },
    {
      path: '/demo/feed-behavior',
      component: () => import('./behavior/BehaviorPage.vue'),
      meta: { title: 'Feed behaviour' },
    },
    {
      path: '/debug/fake-server',
      component: () => import('./fake-server/FakeServerPage.vue'),
      meta: { title: 'Fake server' },
    },
    {
      path: '/benchmark',
      component: () => import('./benchmark/BenchmarkPage.vue'),
      meta: { title: 'Benchmark' },
    },
    {
      path: '/documentation/:slug(.*)?',
      component: () => import('./documentation/DocumentationPage.vue'),
      props: true,
      meta: { title: 'Documentation' },
    },
    { path: '/:unknown(.*)', redirect: '/' },
  ],
})

router.afterEach(({ meta }) => {
  document.title = meta.title ? `${meta.title} · vibe-canvas` : 'vibe-canvas'
})
