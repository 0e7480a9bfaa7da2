// Times every everyday member against Array, in one process that has used them all. It prints a line
// of JSON for each member: its name, and for each kind of element the speed at each size.

import { ArrayList, Float64ArrayList, Int32ArrayList } from 'native-arraylist'
import { generate, int32 } from '../harness/data.mjs'
import { MEMBERS } from './members.mjs'

const SIZES = JSON.parse(process.argv[2])
const wanted = new Set(JSON.parse(process.argv[3]) ?? Object.keys(MEMBERS))
/** Longer work is warmed up at this size first, so that it is compiled whole and not while it runs. */
const WARM_UP_SIZE = 2000
const WARM_UP_MILLISECONDS = 30
const TIMED_MILLISECONDS = 40

const whole = (i) => int32(i) >>> 3
const fraction = (i) => whole(i) / 8 + 0.3
const KINDS = {
  objects: { List: ArrayList, element: (i) => ({ key: whole(i) }), key: '.key' },
  numbers: { List: ArrayList, element: fraction, key: '' },
  float64: { List: Float64ArrayList, element: fraction, key: '' },
  int32: { List: Int32ArrayList, element: whole, key: '' },
}

let cells = 0

/** Compiles one side of a cell. The result takes a size, and gives a function that repeats the work. */
function compile(code, { List, element, key }, isList) {
  // Passed as arguments, so that neither side's data is folded into its code.
  const names = 'List, values, n, c, twin, sorted, absent'
  const repeat = new Function(`// ${cells++}
    const work = (${names}) => { ${code.replaceAll('$', key)} }
    return (times, ${names}) => {
      for (let i = 0; i < times; i++) globalThis.result = work(${names})
    }`)()
  return (n) => {
    const values = generate(n, element)
    const contain = (array) => (isList ? List.from(array) : array.slice())
    const sorted =
      code.includes('sorted') && contain(values.toSorted((a, b) => (a.key ?? a) - (b.key ?? b)))
    const scope = [List, values, n, contain(values), contain(values), sorted, key ? {} : -1]
    return (times) => {
      const start = performance.now()
      repeat(times, ...scope)
      return (performance.now() - start) / times
    }
  }
}

function during(milliseconds, step) {
  const end = performance.now() + milliseconds
  do step()
  while (performance.now() < end)
}

function speed(name, kind, n) {
  const sides = MEMBERS[name].map((code, isList) => {
    const atSize = compile(code, kind, isList)
    const short = n > WARM_UP_SIZE && atSize(WARM_UP_SIZE)
    if (short) during(2 * WARM_UP_MILLISECONDS, () => short(4))
    const side = { time: atSize(n), times: 1, best: Infinity }
    side.time(1)
    side.result = globalThis.result
    during(
      WARM_UP_MILLISECONDS,
      () => (side.times *= side.time(side.times) * side.times < 1 ? 2 : 1),
    )
    return side
  })
  const [array, list] = sides
  if (array.result !== list.result) throw new Error(`${name}: ${list.result}, not ${array.result}`)
  during(TIMED_MILLISECONDS, () => {
    for (const side of sides) side.best = Math.min(side.best, side.time(side.times))
  })
  return array.best / list.best
}

for (const [, code] of Object.values(MEMBERS)) {
  for (const kind of Object.values(KINDS)) {
    compile(code, kind, true)(8)(200)
    compile(code, kind, true)(WARM_UP_SIZE)(3)
  }
}

for (const name of wanted) {
  const row = Object.entries(KINDS).map(([title, kind]) => [
    title,
    SIZES.map((n) => speed(name, kind, n)),
  ])
  console.log(JSON.stringify([name, Object.fromEntries(row)]))
}
