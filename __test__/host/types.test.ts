import assert from 'node:assert/strict'
import { test } from 'vitest'
import { attempt, binOf } from '../../scripts/lib/project.mjs'

test('the published typings accept right uses and reject wrong ones', () => {
  const flags = [
    '--ignoreConfig',
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    '--lib',
    'es2022',
  ]
  const { status, stdout } = attempt(process.execPath, [
    binOf('typescript', 'tsc'),
    ...flags,
    '__test__/host/types.fixture.mts',
  ])
  assert.deepEqual({ status, stdout }, { status: 0, stdout: '' })
})
