import { join } from 'node:path'
import { findJava } from '../../scripts/lib/java.mjs'
import { capture, fail, root } from '../../scripts/lib/project.mjs'

const executable =
  findJava() ?? fail('This needs a JDK, version 25 or later. Set JAVA_HOME to one.')

/** Runs a program in this folder, and returns the lines that it printed. */
export function java(file, args, input) {
  const open = ['java.util', 'java.util.concurrent'].map(
    (name) => `--add-opens=java.base/${name}=ALL-UNNAMED`,
  )
  return capture(executable, [...open, join(root, '__test__', 'oracle', file), ...args], {
    input,
  }).split('\n')
}

/** The streams that a program writes, by their names. */
export function streamsOf(file) {
  const lines = java(file, ['write']).map((line) => line.split(' '))
  return Object.fromEntries(lines.map(([name, stream]) => [name, Buffer.from(stream, 'base64')]))
}

/** What a program shows of each stream, which comes with its name. */
export function shownBy(file, streams) {
  const lines = streams.map(([name, bytes]) => `${name} ${Buffer.from(bytes).toString('base64')}`)
  return java(file, ['show'], lines.join('\n'))
}
