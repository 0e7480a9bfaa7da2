import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { attempt } from './project.mjs'

const SYSTEM_JDKS = '/usr/lib/jvm'

function versionOf(java) {
  return Number(attempt(java, ['-version']).stderr?.match(/version "(\d+)/)?.[1] ?? 0)
}

/** The newest `java` that is at least `oldest`, from JAVA_HOME, the path or the system's JDKs. */
export function findJava(oldest = 25) {
  const system = existsSync(SYSTEM_JDKS) ? readdirSync(SYSTEM_JDKS) : []
  const homes = [process.env.JAVA_HOME, ...system.map((name) => join(SYSTEM_JDKS, name))]
  return ['java', ...homes.filter(Boolean).map((home) => join(home, 'bin', 'java'))]
    .map((java) => ({ java, version: versionOf(java) }))
    .filter(({ version }) => version >= oldest)
    .sort((a, b) => b.version - a.version)[0]?.java
}
