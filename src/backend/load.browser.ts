/** Stands in for `load.ts` in the browser build, which has no binary and no Node built-ins. */
export function loadBinding(): undefined {
  return undefined
}
