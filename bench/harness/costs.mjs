// Measures one suite in the checkout that holds this file: costs.mjs SUITE [ROW...]. Its last line is the
// JSON of each row's cost. A suite may measure only the rows that are named.

import { BENCHMARKS } from '../benchmarks.mjs'

const [title, ...rows] = process.argv.slice(2)
const { measure, costs } = BENCHMARKS.find((benchmark) => benchmark.title === title)
const only = rows.length > 0 ? rows : undefined
const results = await measure({ brief: true, comparing: true, only })
console.log(JSON.stringify(costs(results)))
