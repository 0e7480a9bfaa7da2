import assert from 'node:assert/strict'
import { attempt } from '../../scripts/lib/project.mjs'

const PRELUDE = `
  const assert = require('node:assert/strict')
  const api = require('native-arraylist')
  const { ArrayList, Float64ArrayList, Int32ArrayList, LinkedList, OutOfMemoryError, Uint8ArrayList } = api
`

/**
 * Runs a function's source in a process of its own, which must end normally. It sees `assert`,
 * `api` and the common classes, and nothing from around it.
 */
export function runInChild(
  body,
  { backend = 'native', flags = [], args = [], addressSpaceKb } = {},
) {
  const node = [process.execPath, '--expose-gc', ...flags, '-e', `${PRELUDE}; (${body})()`, ...args]
  const [command, ...rest] = addressSpaceKb
    ? ['sh', '-c', `ulimit -v ${addressSpaceKb}; exec "$@"`, 'sh', ...node]
    : node
  const { status, signal, stderr } = attempt(command, rest, {
    env: { ...process.env, NATIVE_ARRAYLIST_BACKEND: backend },
  })
  assert.deepEqual({ status, signal }, { status: 0, signal: null }, stderr)
}
