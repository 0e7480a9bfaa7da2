// A small whole program, written once for each container: build a road map, search it breadth first,
// and rank the towns that are near. Nearly all of its lists hold a handful of objects.

import { ArrayList } from 'native-arraylist'
import { float64, randomIndex } from './data.mjs'

const roadsFrom = (town) => 2 + (town % 7)

export function withArrays(n) {
  const towns = []
  for (let id = 0; id < n; id++) towns.push({ id, roads: [], hops: -1 })
  for (const town of towns) {
    for (let i = 0; i < roadsFrom(town.id); i++)
      town.roads.push({
        to: towns[randomIndex(8 * town.id + i, n)],
        toll: float64(8 * town.id + i),
      })
  }
  const queue = [towns[0]]
  towns[0].hops = 0
  let tolls = 0
  // An index, because `shift` is O(n) on a long array.
  for (let next = 0; next < queue.length; next++) {
    const { roads, hops } = queue[next]
    const open = roads.filter((road) => road.to.hops < 0)
    open.sort((a, b) => a.toll - b.toll)
    for (const road of open) {
      if (road.to.hops >= 0) continue
      road.to.hops = hops + 1
      queue.push(road.to)
    }
    if (roads.some((road) => road.toll < 0.1))
      tolls += roads.reduce((sum, road) => sum + road.toll, 0)
  }
  const near = towns.filter((town) => town.hops >= 0 && town.hops < 5)
  return tolls + near.map((town) => town.roads.length).reduce((sum, count) => sum + count, 0)
}

export function withLists(n) {
  const towns = new ArrayList()
  for (let id = 0; id < n; id++) towns.add({ id, roads: new ArrayList(), hops: -1 })
  for (const town of towns) {
    for (let i = 0; i < roadsFrom(town.id); i++)
      town.roads.add({
        to: towns.get(randomIndex(8 * town.id + i, n)),
        toll: float64(8 * town.id + i),
      })
  }
  const queue = ArrayList.of(towns.get(0))
  towns.get(0).hops = 0
  let tolls = 0
  while (!queue.isEmpty()) {
    const { roads, hops } = queue.removeFirst()
    const open = roads.filter((road) => road.to.hops < 0)
    open.sort((a, b) => a.toll - b.toll)
    for (const road of open) {
      if (road.to.hops >= 0) continue
      road.to.hops = hops + 1
      queue.add(road.to)
    }
    if (roads.some((road) => road.toll < 0.1))
      tolls += roads.reduce((sum, road) => sum + road.toll, 0)
  }
  const near = towns.filter((town) => town.hops >= 0 && town.hops < 5)
  return tolls + near.map((town) => town.roads.size).sum()
}
