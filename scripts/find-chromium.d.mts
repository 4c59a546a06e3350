export function findChromium(
  env?: NodeJS.ProcessEnv,
  options?: { prefersShell?: boolean },
): string | undefined
