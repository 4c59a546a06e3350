import type { Component } from 'vue'

const SLOT_PROPS = `item, index, active, hovered, focused, selected, openFullscreen, icon, kind, message, loading,
  activeIndex, total, paginationDetail, hasNextPage, mode, surface, section, label, count, retry,
  nextPreviews, toggleSelected`

/** A component that renders `layout` with these slots, compiled as an app's own template would be. */
export async function withTemplateSlots(
  layout: Component,
  slots: Record<string, string>,
  scope: { bindings: () => object; [name: string]: unknown },
): Promise<Component> {
  const { compile } = await import('vue/dist/vue.esm-bundler.js')
  const templates = Object.entries(slots).map(
    ([name, template]) => `<template #${name}="{ ${SLOT_PROPS} } = {}">${template}</template>`,
  )
  return {
    components: { VibeLayout: layout },
    setup: () => scope,
    render: compile(`<VibeLayout v-bind="bindings()">${templates.join('')}</VibeLayout>`),
  }
}
