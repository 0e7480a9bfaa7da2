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
