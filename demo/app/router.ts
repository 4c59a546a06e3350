import { createRouter, createWebHistory } from 'vue-router'
import FeedPage from './feed/FeedPage.vue'

export const router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/', component: FeedPage },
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
      component: () => import('../../bench/page/BenchmarkPage.vue'),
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
