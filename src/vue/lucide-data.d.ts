declare module '@lucide/vue/dist/esm/icons/*' {
  export const __iconData: { name: string; node: [tag: string, attributes: Record<string, string>][] }
}
