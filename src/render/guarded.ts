import { describeError, warn } from '../feed/warn'

const warned = new Set<string>()

/** Calls one of the app's functions. If it throws, that costs one warning and one value, not the grid. */
export function guarded<First, Second, Result>(
  propName: string,
  callback: ((first: First, second: Second) => Result) | undefined,
  first: First,
  second?: Second,
): Result | undefined {
  try {
    return callback?.(first, second!)
  } catch (error) {
    if (!warned.has(propName))
      warn(
        `\`${propName}\` threw and was ignored: ${describeError(error)}. Check that it handles every item.`,
      )
    warned.add(propName)
    return undefined
  }
}
