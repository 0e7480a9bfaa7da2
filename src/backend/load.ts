// Loads the binary. napi-rs's generated loader is not used: it hides the real load error, skips the
// version check, and lets a cut-off file crash the process.

import type { Binding } from './binding'
import { nodeFs } from './builtins'
import { type Binary, isBundled, locate, NAME, PERMIT } from './locate'

/** The build fills this in, from `scripts/lib/constants.mjs`. */
declare const PACKAGE_VERSION: string
/** webpack fills this in. It skips a branch that this rules out, and so does not warn of it. */
declare const __webpack_require__: unknown

const SETTING = 'NATIVE_ARRAYLIST_BACKEND'

/** For a runtime's refusals, by the error's code or name. */
const CURES: Record<string, string | undefined> = {
  ERR_ACCESS_DENIED: PERMIT,
  ERR_DLOPEN_DISABLED: `${PERMIT} Leave out --no-addons.`,
  NotCapable: 'Give Deno --allow-read and --allow-ffi.',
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
  const file = nodeFs().readFileSync(path)
  const end = elfLength(file) ?? 0
  if (file.length < end) throw new Error(`it is cut off at ${file.length} of ${end} bytes`)
}

function exportsOf(path: string): Binding<unknown> {
  // `require` keeps one instance for each thread. But that of a bundle may be unable to read a file,
  // and any would take a file of another name for JavaScript.
  if (typeof __webpack_require__ !== 'function' && !isBundled() && path.endsWith('.node'))
    return require(path)
  const library = { exports: {} as Binding<unknown> }
  process.dlopen(library, path)
  return library.exports
}

function open({ path, cure }: Binary): Binding<unknown> {
  try {
    if (process.platform === 'linux') checkComplete(path)
    const binding = exportsOf(path)
    if (binding.VERSION === PACKAGE_VERSION) return binding
    throw new Error(`it is version ${binding.VERSION}, and ${PACKAGE_VERSION} is needed`)
  } catch (cause) {
    const { code, name, message } = cause as NodeJS.ErrnoException
    const advice = CURES[code ?? name] ?? cure
    throw new Error(`${path} is unusable: ${message.replace(/\.$/, '')}. ${advice}`, { cause })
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
