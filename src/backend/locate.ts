// Finds the binary of an installed package, of a bundle or of a single executable.

import { nodeFs, nodePath, nodeUrl } from './builtins'

/** The build fills these in, from `scripts/lib/constants.mjs`. */
declare const PLATFORM_NAME: (fs: typeof import('node:fs')) => string
declare const PLATFORM_PACKAGES: Record<string, PlatformPackage | undefined>
declare const Bun: { main: string } | undefined

interface PlatformPackage {
  name: string
  /** The path of its binary, if the package is installed. */
  find(): string | undefined
}

export interface Binary {
  path: string
  /** What to do if the file turns out to be unusable. */
  cure: string
}

export const NAME = 'native-arraylist'
const SETTING = 'NATIVE_ARRAYLIST_BINARY'

export const PERMIT =
  "Under Node's --permission, pass --allow-addons, and --allow-fs-read for node_modules."

/** An ES module bundle has no `__filename`, and Bun's bundler fixes it at that of the source. */
const ownFile = typeof __filename === 'string' ? __filename : undefined
const mainOfBun = typeof Bun === 'object' ? Bun.main : undefined

/** A bundler's stand-in for `module` has no `paths`. */
export const isBundled = (): boolean => !module.paths

/** Bun keeps the program of an executable on a file system of its own, which goes by these names. */
const inExecutable = (): boolean =>
  ownFile === process.execPath || /^(\/\$bunfs|B:.~BUN)\b/.test(mainOfBun ?? '')

/**
 * Code that is evaluated or piped in gets a relative or made-up file name. To take that for a file
 * would lead into the working directory, where anyone may have put a library.
 */
function isOnDisk(path: string | undefined): path is string {
  try {
    return path !== undefined && nodePath().isAbsolute(path) && nodeFs().existsSync(path)
  } catch {
    // The runtime does not permit reading there.
    return false
  }
}

function namedPath(): string | undefined {
  try {
    return process.env[SETTING]
  } catch {
    // Deno may be permitted to read only the other setting.
    return undefined
  }
}

function sourceBuildPath(platform: string): string | undefined {
  try {
    // File tracers keep what matches this pattern, provided that its fixed parts are spelled out.
    const path: typeof import('node:path') = require('node:path')
    return path.join(__dirname, '..', `native-arraylist.${platform}.node`)
  } catch {
    // An ES module bundle has neither `require` nor `__dirname`.
    return undefined
  }
}

/** A binary built from source, else the platform package's. */
function findInstalled(platform: string): Binary | undefined {
  // Asked for a package, Node's executables print a warning, and Bun's search the working directory.
  if (inExecutable()) return undefined
  const cure = `Reinstall ${NAME}.`
  const local = sourceBuildPath(platform)
  if (isOnDisk(local) && isOnDisk(ownFile)) return { path: local, cure }
  const prebuilt = PLATFORM_PACKAGES[platform]?.find()
  return isOnDisk(prebuilt) ? { path: prebuilt, cure } : undefined
}

/** The file that the engine read this code from. CommonJS source cannot name `import.meta`. */
function fileInStackTrace(): string {
  const { prepareStackTrace, stackTraceLimit } = Error
  // These fail quietly if the program has frozen `Error`, and the name is then that of no file.
  Reflect.set(Error, 'stackTraceLimit', 1)
  Reflect.set(Error, 'prepareStackTrace', (_: Error, [top]: NodeJS.CallSite[]) =>
    top?.getFileName(),
  )
  const name = String(new Error().stack)
  Reflect.set(Error, 'prepareStackTrace', prepareStackTrace)
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit)
  return name.startsWith('file:') ? nodeUrl().fileURLToPath(name) : name
}

/** A bundle's entry may be in another folder than the chunk that holds this code. */
function mainScript(): string | undefined {
  // After code to evaluate, the first argument is no script.
  const evaluates = process.execArgv.some((flag) => /^(-e|-p|--eval|--print)/.test(flag))
  const path = process.argv[1]
  // `node .` gives a folder, and the one above that is none of the program's.
  return !evaluates && isOnDisk(path) && nodeFs().statSync(path).isFile() ? path : undefined
}

/** The folders of the bundle and of the executable that this code may be a part of. */
function deployedFolders(): string[] {
  const bundles = inExecutable() ? [] : [ownFile, fileInStackTrace(), mainScript()]
  // Not every kind of executable can be told from a plain runtime.
  const files = [...bundles, process.execPath].filter(isOnDisk)
  return [...new Set(files.map((file) => nodePath().dirname(nodeFs().realpathSync(file))))]
}

function findCopy(file: string): Binary | undefined {
  const paths = deployedFolders().map((folder) => nodePath().join(folder, file))
  const path = paths.find(isOnDisk)
  return path ? { path, cure: `Copy it again from the ${NAME} that was bundled.` } : undefined
}

function whyNotInstalled(platform: string): string {
  const prebuilt = PLATFORM_PACKAGES[platform]
  if (prebuilt === undefined) {
    return (
      `none is prebuilt for ${platform}. Install from the git repository to build one; ` +
      'npm 12 needs --allow-git=root for that.'
    )
  }
  return 'permission' in process && process.permission
    ? `the package ${prebuilt.name} is missing, or may not be read. ${PERMIT}`
    : `the package ${prebuilt.name} is missing. ` +
        `Reinstall ${NAME} on this platform with its optional dependencies.`
}

/** The file that the setting names, else an installed one, else a copy beside the program. */
export function locate(): Binary {
  const named = namedPath()
  if (named) return { path: nodePath().resolve(named), cure: `Correct or unset ${SETTING}.` }

  const platform = PLATFORM_NAME(nodeFs())
  const file = `${NAME}.${platform}.node`
  // Bun downloads the latest version of a package that a bundle asks for and that is not installed.
  const copyFirst = mainOfBun !== undefined && isBundled()
  const binary = copyFirst
    ? (findCopy(file) ?? findInstalled(platform))
    : (findInstalled(platform) ?? findCopy(file))
  if (binary) return binary
  const folders = deployedFolders().join(' and ')
  throw new Error(
    `${whyNotInstalled(platform)}\nIf ${NAME} is bundled, copy ${file} beside the bundle or ` +
      `executable, or set ${SETTING} to its path. It was looked for in ${folders}.`,
  )
}
