/** Development builds of Vue 3.5.0 to 3.5.18 take a variable named like the key for the ref itself, and warn. */
export const templateRefRule = {
  create: (context) => ({
    'VariableDeclarator[init.callee.name=useTemplateRef]'({ id, init }) {
      if (id.name !== init.arguments[0]?.value) return
      context.report({ node: id, message: 'Name this differently from its key, for Vue 3.5.0 to 3.5.18.' })
    },
  }),
}
