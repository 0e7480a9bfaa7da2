// Stands in for `native.ts` in the browser build, which has no binary and no Node built-ins.

import type { Backend } from './backend'

export const backend: 'native' | 'typescript' = 'typescript'

export function withRust<T>(typescript: Backend<T>): Backend<T> {
  return typescript
}

export function threadId(): number {
  return 0
}

export function hasDied(): boolean {
  return false
}

export function now(): number {
  return new Event('').timeStamp
}

export function spareMappings(): number {
  return Infinity
}
