// Finds and loads the binary. napi-rs's generated loader is not used: it hides the real load
// error, skips the version check, and lets a cut-off file crash the process.

import type { Binding } from './binding'

/** The build fills these in from package.json. */
declare const PACKAGE_VERSION: string
declare const PLATFORMS: string[]

const NAME = 'native-arraylist'
const SETTING = 'NATIVE_ARRAYLIST_BACKEND'

// Required late, because a bundle in ES module format has no `require` and must still start.
const fs = (): typeof import('node:fs') => require('node:fs')

function usesMusl(): boolean {
  // Deno is built for glibc, and either way of asking would need a further permission.
  if ('Deno' in globalThis) return false
  try {
    return !/\/libc(\.so\.6|-2\.\d+\.so)/.test(fs().readFileSync('/proc/self/maps', 'latin1'))
  } catch {
    const report = process.report.getReport() as { header: { glibcVersionRuntime?: string } }
    return !report.header.glibcVersionRuntime
  }
}

function platformName(): string {
  const name = `${process.platform}-${process.arch}`
  if (process.platform === 'linux') return `${name}-${usesMusl() ? 'musl' : 'gnu'}`
  return process.platform === 'win32' ? `${name}-msvc` : name
}

/** A binary built from source, else the platform package's. */
function locate(): string {
  const bundled = `If ${NAME} is bundled, mark it as external.`
  if (typeof __dirname !== 'string')
    throw new Error(`there is no folder to load it from. ${bundled}`)
  const platform = platformName()
  const local: string = require('node:path').join(__dirname, '..', `${NAME}.${platform}.node`)
  if (fs().existsSync(local)) return local
  if (!PLATFORMS.includes(platform)) {
    throw new Error(
      `none is prebuilt for ${platform}. Install from the git repository to build one.`,
    )
  }
  try {
    return require.resolve([NAME, platform].join('-'))
  } catch {
    throw new Error(
      `the package ${NAME}-${platform} is missing. ` +
        `Reinstall ${NAME} on this platform with its optional dependencies. ${bundled}`,
    )
  }
}

/** Linux maps a cut-off library without complaint, then kills the process with SIGBUS. */
function checkComplete(path: string): void {
  const file = fs().readFileSync(path)
  if (file.length < 64 || file.toString('latin1', 0, 6) !== '\x7fELF\x02\x01') return
  // The section headers come last.
  const end = Number(file.readBigUInt64LE(0x28)) + file.readUInt16LE(0x3a) * file.readUInt16LE(0x3c)
  if (file.length < end) throw new Error(`it is cut off at ${file.length} of ${end} bytes`)
}

function open(path: string): Binding<unknown> {
  try {
    if (process.platform === 'linux') checkComplete(path)
    const binding: Binding<unknown> = require(path)
    if (binding.VERSION === PACKAGE_VERSION) return binding
    throw new Error(`it is version ${binding.VERSION}, and ${PACKAGE_VERSION} is needed`)
  } catch (cause) {
    throw new Error(`${path} is unusable: ${(cause as Error).message}. Reinstall ${NAME}.`, {
      cause,
    })
  }
}

/** The binary's exports, or `undefined` for the TypeScript backend. */
export function loadBinding(): Binding<unknown> | undefined {
  const choice = process.env[SETTING]
  if (choice === 'typescript') return undefined
  if (choice !== undefined && choice !== 'native') {
    throw new Error(`${SETTING} must be "native", "typescript" or unset, not "${choice}"`)
  }
  try {
    return open(locate())
  } catch (cause) {
    const message = `${NAME} could not load its native binary: ${(cause as Error).message}`
    if (choice === 'native') throw new Error(message, { cause })
    process.emitWarning(
      `${message}\nUsing the slower TypeScript backend; set ${SETTING}=typescript to do so silently.`,
      { code: 'NATIVE_ARRAYLIST_FALLBACK' },
    )
    return undefined
  }
}
