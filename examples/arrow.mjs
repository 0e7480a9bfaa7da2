// Makes an Arrow table of lists without copying them. DuckDB, Polars and Spark all read Arrow, so
// this is the way on when data outgrows one process.

import { makeTable, tableFromIPC, tableToIPC } from 'apache-arrow'
import { Float64ArrayList, Int32ArrayList } from 'native-arraylist'

const sensors = Int32ArrayList.of(1, 2, 1)
const degrees = Float64ArrayList.of(18.5, 21, 19.25)

// The table is valid until either list next changes structurally.
const table = makeTable({ sensor: sensors.view(), degrees: degrees.view() })
const shared = table.getChild('degrees').toArray().buffer === degrees.view().buffer
console.log(`rows: ${table.numRows}, shares memory: ${shared}`)

const bytes = tableToIPC(table, 'file')
console.log(`after a round trip: ${tableFromIPC(bytes).getChild('degrees').toArray()}`)
