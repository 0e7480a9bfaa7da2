// Finds and loads the binary. napi-rs's generated loader is not used: it hides the real load
// error, skips the version check, and lets a cut-off file crash the process.

import type { Binding } from './binding'

/** The build fills these in, from `scripts/lib/constants.mjs`. */
declare const PACKAGE_VERSION: string
declare const PLATFORM_NAME: (fs: typeof import('node:fs')) => string
declare const PLATFORM_PACKAGES: Record<string, PlatformPackage | undefined>
/** webpack fills these in. It skips a branch that the first rules out, and so does not warn of it. */
declare const __webpack_require__: unknown
declare const __non_webpack_require__: typeof require

interface PlatformPackage {
  name: string
  /** The path of its binary, if the package is installed. */
  find(): string | undefined
}

const NAME = 'native-arraylist'
const SETTING = 'NATIVE_ARRAYLIST_BACKEND'

const PERMIT =
  "Under Node's --permission, pass --allow-addons, and --allow-fs-read for node_modules."
/** For a runtime's refusals, by the error's code or name. */
const CURES: Record<string, string | undefined> = {
  ERR_ACCESS_DENIED: PERMIT,
  ERR_DLOPEN_DISABLED: `${PERMIT} Leave out --no-addons.`,
  NotCapable: 'Give Deno --allow-read and --allow-ffi.',
}

// Required late, because a bundle in ES module format has no `require` and must still start.
const fs = (): typeof import('node:fs') => require('node:fs')

/** A binary built from source, else the platform package's. */
function locate(): string {
  const bundled = `If ${NAME} is bundled, mark it as external.`
  if (typeof __dirname !== 'string')
    throw new Error(`there is no folder to load it from. ${bundled}`)
  const platform = PLATFORM_NAME(fs())
  // File tracers keep what matches this pattern, provided that its fixed parts are spelled out.
  const path: typeof import('node:path') = require('node:path')
  const local = path.join(__dirname, '..', `native-arraylist.${platform}.node`)
  if (fs().existsSync(local)) return local
  const prebuilt = PLATFORM_PACKAGES[platform]
  if (prebuilt === undefined) {
    throw new Error(
      `none is prebuilt for ${platform}. Install from the git repository to build one; ` +
        'npm 12 needs --allow-git=root for that.',
    )
  }
  const installed = prebuilt.find()
  if (installed !== undefined && fs().existsSync(installed)) return installed
  throw new Error(
    'permission' in process && process.permission
      ? `the package ${prebuilt.name} is missing, or may not be read. ${PERMIT}`
      : `the package ${prebuilt.name} is missing. ` +
          `Reinstall ${NAME} on this platform with its optional dependencies. ${bundled}`,
  )
}

/** Where the section headers of a 32-bit or 64-bit ELF file end. They come last. */
function elfLength(file: Buffer): number | undefined {
  if (file.length < 64 || file.toString('latin1', 0, 4) !== '\x7fELF') return undefined
  const view = new DataView(file.buffer, file.byteOffset, 64)
  const [wide, little] = [file[4] === 2, file[5] === 1]
  const start = wide ? Number(view.getBigUint64(0x28, little)) : view.getUint32(0x20, little)
  const sizes = wide ? 0x3a : 0x2e
  return start + view.getUint16(sizes, little) * view.getUint16(sizes + 2, little)
}

/** Linux maps a cut-off library without complaint, then kills the process with SIGBUS. */
function checkComplete(path: string): void {
  const file = fs().readFileSync(path)
  const end = elfLength(file) ?? 0
  if (file.length < end) throw new Error(`it is cut off at ${file.length} of ${end} bytes`)
}

function open(path: string): Binding<unknown> {
  try {
    if (process.platform === 'linux') checkComplete(path)
    const binding: Binding<unknown> =
      typeof __webpack_require__ === 'function' ? __non_webpack_require__(path) : require(path)
    if (binding.VERSION === PACKAGE_VERSION) return binding
    throw new Error(`it is version ${binding.VERSION}, and ${PACKAGE_VERSION} is needed`)
  } catch (cause) {
    const { code, name, message } = cause as NodeJS.ErrnoException
    const cure = CURES[code ?? name] ?? `Reinstall ${NAME}.`
    throw new Error(`${path} is unusable: ${message.replace(/\.$/, '')}. ${cure}`, { cause })
  }
}

/** The binary's exports, or `undefined` for the TypeScript backend. */
export function loadBinding(): Binding<unknown> | undefined {
  const choice = process.env[SETTING]
  if (choice === 'typescript') return undefined
  if (choice && choice !== 'native') {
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
