// The streams that are read, made from the three orders that a JVM wrote for the tests.

import { ArrayList } from 'native-arraylist'
import { JavaObject, readObject, writeObject } from 'native-arraylist/java'
import { ORDERS } from '../../__test__/support/java-streams.mjs'

const samples = readObject(Buffer.from(ORDERS, 'hex'))

const line = (id) =>
  JavaObject.like(samples.get(0).lines.get(0), {
    article: `article ${id}`,
    count: id,
    weight: id / 8,
  })

/** Nothing but the enum's constants is shared, as in a list that comes from a database. */
const order = (id) =>
  JavaObject.like(samples.get(id % samples.size), {
    id,
    customer: `customer ${id}`,
    placed: new Date(1.7e12 + id),
    total: JavaObject.parse('java.math.BigDecimal', `${id}.50`),
    fees: new Map([['post', id + 0.5]]),
    due: JavaObject.parse('java.time.LocalDateTime', `2030-01-01T12:30:00.${id}`),
    token: JavaObject.like(samples.get(0).token, { leastSigBits: id }),
    signature: Uint8Array.of(id, id >> 8),
    lines: ArrayList.of(line(id)),
  })

/** For each case, how to make a bean, and a field that both parsers give as a string. */
export const CASES = {
  'Beans of three fields': { make: line, field: 'article' },
  'Orders of ten fields': { make: order, field: 'customer' },
}

export function streamOf(title, count) {
  return writeObject(ArrayList.from(Array(count).keys(), CASES[title].make))
}
