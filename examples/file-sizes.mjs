// Walks a folder breadth first with a list as the queue, and reports on the sizes of its files.

import { lstatSync, readdirSync } from 'node:fs'
import { join, relative } from 'node:path'
import { ArrayList, backend, Float64ArrayList } from 'native-arraylist'

function walk(folder) {
  const queue = ArrayList.of(folder)
  const files = new ArrayList()
  const sizes = new Float64ArrayList()
  const capacities = ArrayList.of(sizes.capacity)
  let unreadable = 0
  while (!queue.isEmpty()) {
    const path = queue.removeFirst()
    try {
      const stats = lstatSync(path)
      if (stats.isDirectory() || path === folder) {
        queue.addAll(readdirSync(path).map((name) => join(path, name)))
      } else if (stats.isFile()) {
        files.add({ path, size: stats.size })
        sizes.add(stats.size)
        if (sizes.capacity !== capacities.getLast()) capacities.add(sizes.capacity)
      }
    } catch (error) {
      if (!error.syscall) throw error
      unreadable++
    }
  }
  return { files, sizes, capacities, unreadable }
}

const bytes = (count) => `${count.toLocaleString('en')} B`

export function reportFileSizes(folder) {
  console.log(`Walking ${folder} on the ${backend} backend`)
  const { files, sizes, capacities, unreadable } = walk(folder)
  console.log(`${files.size} files, ${bytes(sizes.sum())} in all`)
  if (unreadable > 0) console.log(`${unreadable} entries could not be read`)
  if (files.isEmpty()) return

  sizes.sort()
  console.log('\nSize percentiles')
  for (const percent of [25, 50, 75, 90, 99, 100]) {
    const size = sizes.get(Math.ceil((sizes.size * percent) / 100) - 1)
    console.log(`${bytes(size).padStart(18)}  p${percent}`)
  }

  console.log('\nLargest files')
  for (const { path, size } of files.largest(5, (file) => file.size)) {
    console.log(`${bytes(size).padStart(18)}  ${relative(folder, path)}`)
  }

  console.log(`\nThe list of sizes grew through the capacities\n  ${capacities.join(', ')}`)
}
