import assert from 'node:assert/strict'
import { SharedArrayList } from 'native-arraylist/concurrent'
import { build } from 'rolldown'
import { onTestFinished, test, vi } from 'vitest'
import { attempt, binOf, root } from '../../scripts/lib/project.mjs'

function assertPasses(args, env = {}) {
  // A deadlock blocks its thread, so only another process can end it.
  const options = { env: { ...process.env, ...env }, timeout: 100_000 }
  const { status, stdout, stderr } = attempt(process.execPath, args, options)
  assert.equal(status, 0, stdout + stderr)
}

for (const suite of ['lock-step', 'one-thread', 'workers', 'queue', 'waiters', 'deaths']) {
  for (const backend of ['native', 'typescript']) {
    test(`SharedArrayList, ${backend}: ${suite}`, () => {
      assertPasses([`__test__/host/shared/${suite}.mjs`], { NATIVE_ARRAYLIST_BACKEND: backend })
    })
  }
}

test("the browser build's shared lists agree with its typed lists", () => {
  assertPasses(['--conditions=browser', '__test__/host/shared/lock-step.mjs'])
})

for (const flags of [[], ['--conditions=browser']]) {
  for (const when of ['before', 'after']) {
    test(`every wait ends under fake timers from ${when} the import ${flags}`, () => {
      assertPasses([...flags, '__test__/host/shared/stopped-clocks.mjs', when])
    })
  }
}

test("Vitest's fake timers stop no wait, and end that of takeAsync when they move", async () => {
  const list = new SharedArrayList(Int32Array)
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  assert.equal(await list.takeAsync({ timeout: 10 }), undefined)
  const taken = list.takeAsync({ timeout: 3_600_000 })
  await vi.advanceTimersByTimeAsync(3_600_000)
  assert.deepEqual([await taken, vi.getTimerCount()], [undefined, 0])
})

test('the typings give each array type its elements', () => {
  const flags = '--ignoreConfig --noEmit --strict --module nodenext --target es2022 --lib es2022'
  const fixture = '__test__/host/shared/types.fixture.mts'
  assertPasses([binOf('typescript', 'tsc'), ...flags.split(' '), fixture])
})

test('a bundle holds SharedArrayList only if it imports it', async () => {
  const bundled = async (name) => {
    const code = `export { ${name} } from ${JSON.stringify(`${root}/dist/browser/concurrent.mjs`)}`
    const entry = {
      name: 'entry',
      resolveId: (id) => (id === 'entry' ? id : null),
      load: (id) => (id === 'entry' ? code : null),
    }
    const options = { input: 'entry', plugins: [entry], output: { minify: true }, write: false }
    return (await build(options)).output[0].code
  }
  assert.match(await bundled('SharedArrayList'), /Atomics/)
  assert.doesNotMatch(await bundled('Vector'), /Atomics|monitor|lockTimeout/)
})
