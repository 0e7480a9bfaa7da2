import { readFileSync } from 'node:fs'
import { cpus, totalmem, type } from 'node:os'
import { findJava } from '../../scripts/lib/java.mjs'
import { attempt } from '../../scripts/lib/project.mjs'

/** The hardware, the version of this Node, and those of the other contenders that are installed. */
export function describeMachine() {
  const version = (command, ...args) => attempt(command, args).stdout?.match(/\d+(\.\d+)+/)?.[0]
  const software = {
    Rust: version('rustc', '--version'),
    Java: findJava() && version(findJava(), '--version'),
    NumPy: version('python3', '-c', 'import numpy; print(numpy.__version__)'),
  }
  const vectors =
    type() === 'Linux'
      ? readFileSync('/proc/cpuinfo', 'utf8').match(/\b(avx2|avx512f|asimd)\b/g)
      : []
  const hardware = [
    cpus()[0].model.trim(),
    `${cpus().length} cores`,
    ...new Set(vectors),
    `${Math.round(totalmem() / 2 ** 30)} GB`,
    type(),
  ]
  const versions = Object.entries(software)
    .filter(([, number]) => number)
    .map((pair) => pair.join(' '))
  return { hardware, node: process.versions.node, versions }
}
