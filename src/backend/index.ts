import type { Backend } from './backend'
import type { Binding } from './binding'
import { loadBinding } from './load'
import { nativeBackend } from './native'

const binding = loadBinding()

/** Which implementation of the buffer is in use. */
export const backend: 'native' | 'typescript' = binding ? 'native' : 'typescript'

/** The backend in use, for the element type that `typescript` serves. */
export function selectBackend<T>(typescript: Backend<T>, width: number): Backend<T> {
  return binding ? nativeBackend(binding as Binding<T>, typescript, width) : typescript
}
