import { test } from 'vitest'
import { runInChild } from '../support/child.mjs'

test('the main entry loads neither Vector nor CopyOnWriteArrayList', () =>
  runInChild(() => {
    const { readFileSync } = require('node:fs')
    const loaded = () =>
      Object.keys(require.cache)
        .filter((file) => file.endsWith('.js'))
        .map((file) => readFileSync(file, 'utf8'))
        .join()
    const signs = [/insertElementAt/, /addIfAbsent/, /SnapshotIterator/]
    for (const sign of signs) assert.doesNotMatch(loaded(), sign)
    require('native-arraylist/concurrent')
    for (const sign of signs) assert.match(loaded(), sign)
  }))
