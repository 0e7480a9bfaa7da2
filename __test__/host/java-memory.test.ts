// What Java's collections keep alive, which takes a process with a collector to see.

import { test } from 'vitest'
import { runInChild } from '../support/child.mjs'

/* global api, gc */
test('a collection of mixed boxes keeps no removed object alive', () =>
  runInChild(async () => {
    const { readObject, writeObject } = require('native-arraylist/java')
    const again = (value) => readObject(writeObject(api.ArrayList.of(value))).get(0)
    const row = [1, 2n, new Date(0)]
    const list = again(api.ArrayList.from(row))
    list.addFirst(0.5)
    const made = [list, row, new Set(row), new Map(row.map((each) => [each, each]))]
    const collections = made.map(again)
    const dates = collections.map((each) => new WeakRef([...each].flat().at(-1)))
    for (const each of collections) void (Array.isArray(each) ? each.pop() : each.clear())
    await new Promise((resolve) => setTimeout(resolve))
    gc()
    const alive = dates.findIndex((date) => date.deref())
    if (alive >= 0) throw new Error(`${collections[alive].constructor.name} keeps its date`)
  }))
