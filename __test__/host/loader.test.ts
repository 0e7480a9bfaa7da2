import assert from 'node:assert/strict'
import {
  cpSync,
  readdirSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterEach, beforeEach, test } from 'vitest'
import { attempt, hostBinary, manifest, root } from '../../scripts/lib/project.mjs'
import { targets } from '../../scripts/lib/targets.mjs'

const binary = readFileSync(hostBinary())
const file = basename(hostBinary())
let project, home

beforeEach(() => {
  project = mkdtempSync(join(tmpdir(), 'loader-'))
  home = join(project, 'node_modules', 'native-arraylist')
  for (const path of ['dist', 'package.json'])
    cpSync(join(root, path), join(home, path), { recursive: true })
})
afterEach(() => rmSync(project, { recursive: true }))

const BOTH_WAYS = `
  const required = require('native-arraylist')
  Promise.all([import('native-arraylist'), import('native-arraylist/java')]).then(([imported, java]) => {
    const list = java.readObject(require('native-arraylist/java').writeObject(imported.Int32ArrayList.of(1)))
    console.log(required.backend, list instanceof required.ArrayList && imported.ArrayList === required.ArrayList)
  })`

function load(setting, prelude = '', named = '') {
  const env = { ...process.env, NATIVE_ARRAYLIST_BACKEND: setting, NATIVE_ARRAYLIST_BINARY: named }
  return attempt(
    process.execPath,
    ['--disallow-code-generation-from-strings', '-e', prelude + BOTH_WAYS],
    {
      cwd: project,
      env,
    },
  )
}

function assertLoads(setting, backend) {
  const { stdout, stderr } = load(setting)
  assert.deepEqual([stdout.trim(), stderr], [`${backend} true`, ''])
}

function assertFallsBack(cause) {
  const [unset, forced] = [load(undefined), load('native')]
  assert.equal(unset.stdout.trim(), 'typescript true')
  assert.equal(unset.stderr.match(/Warning:/g).length, 1)
  assert.equal(forced.status, 1)
  for (const { stderr } of [unset, forced]) {
    assert.match(stderr, cause)
    assert.match(stderr, /Reinstall/)
  }
  assertLoads('typescript', 'typescript')
}

function expectVersion(version) {
  const bundle = join(home, 'dist', 'lists.js')
  writeFileSync(bundle, readFileSync(bundle, 'utf8').replaceAll(manifest.version, version))
}

test('finds the binary in the platform package', () => {
  const { packageName } = targets.find(({ path }) => basename(path) === file)
  const platformPackage = join(project, 'node_modules', packageName)
  mkdirSync(platformPackage, { recursive: true })
  writeFileSync(join(platformPackage, 'package.json'), JSON.stringify({ main: file }))
  assertFallsBack(/is missing/)
  writeFileSync(join(platformPackage, file), binary)
  assertLoads(undefined, 'native')
})

test('finds a binary built from source', () => {
  writeFileSync(join(home, file), binary)
  assertLoads(undefined, 'native')
  assertLoads('typescript', 'typescript')
})

test('loads the file that NATIVE_ARRAYLIST_BINARY names, whatever it is called', () => {
  writeFileSync(join(home, file), 'not a library')
  for (const name of ['lists.node', 'lists.so']) {
    writeFileSync(join(project, name), binary)
    for (const named of [name, join(project, name)]) {
      const { stdout, stderr } = load(undefined, '', named)
      assert.deepEqual([stdout.trim(), stderr], ['native true', ''])
    }
  }
  assert.equal(load('typescript', '', 'lists.node').stdout.trim(), 'typescript true')
})

test('tries nothing else if the named file is missing, damaged or of another version', () => {
  function assertRefuses(named, cause) {
    const [unset, forced] = [load(undefined, '', named), load('native', '', named)]
    assert.deepEqual([unset.stdout.trim(), forced.status], ['typescript true', 1])
    for (const { stderr } of [unset, forced]) {
      assert.match(stderr, cause)
      assert.match(stderr, /Correct or unset NATIVE_ARRAYLIST_BINARY/)
    }
  }
  writeFileSync(join(home, file), binary)
  writeFileSync(join(project, 'short.node'), binary.subarray(0, binary.length >> 1))
  assertRefuses('absent.node', /absent\.node is unusable/)
  assertRefuses('short.node', /short\.node is unusable/)
  assertRefuses('node_modules', /node_modules is unusable/)
  expectVersion('99.0.0')
  assertRefuses(join(home, file), /99\.0\.0 is needed/)
})

test('never looks in the working directory', () => {
  writeFileSync(join(project, file), binary)
  assertFallsBack(/is missing/)
})

/** Hands a file to the build's last step, in a Node that ran `prelude` first. */
function place(name, bytes, prelude = '') {
  cpSync(join(root, 'scripts'), join(home, 'scripts'), { recursive: true })
  writeFileSync(join(project, name), bytes)
  const script = JSON.stringify(pathToFileURL(join(home, 'scripts', 'lib', 'binary.mjs')))
  const code = `import(${script}).then(({ placeBinary }) => { ${prelude} placeBinary(process.argv[1]) })`
  const { status, stderr } = attempt(process.execPath, ['-e', code, join(project, name)])
  assert.equal(status, 0, stderr)
  return { stderr, placed: readdirSync(home).filter((each) => each.endsWith('.node')) }
}

test.runIf(file.includes('linux-x64-gnu')).each([
  ['linux', 'arm', 'linux-arm-gnueabihf', 'linux-arm-gnueabihf'],
  ['linux', 'arm', 'linux-thumbv7neon-gnueabihf', 'linux-arm-gnueabihf'],
  ['linux', 'ia32', 'linux-i586-gnu', 'linux-ia32-gnu'],
  ['android', 'arm', 'android-arm-eabi', 'android-arm'],
  ['sunos', 'x64', 'illumos-x64', 'sunos-x64'],
  ['win32', 'x64', 'win32-x64-gnu', 'win32-x64-msvc'],
])('on %s %s, finds a source build that napi names %s', (platform, arch, built, expected) => {
  const pretend = `Object.defineProperties(process, ${JSON.stringify({ platform: { value: platform }, arch: { value: arch } })});`
  const { placed } = place(`native-arraylist.${built}.node`, binary, pretend)
  assert.deepEqual(placed, [`native-arraylist.${expected}.node`])
  assert.equal(load('native', pretend).stdout.trim(), 'native true')
})

test("a build for another machine keeps napi's name, and says so", () => {
  const name = 'native-arraylist.linux-s390x-gnu.node'
  const { placed, stderr } = place(name, 'not for this machine')
  assert.deepEqual(placed, [name])
  assert.match(stderr, /cannot load.*CARGO_BUILD_TARGET/)
})

test('falls back when the binary is missing', () => {
  assertFallsBack(/is missing/)
})

test('falls back when the binary is damaged', () => {
  for (const damaged of [
    '',
    'not a library'.repeat(99),
    binary.subarray(0, 5000),
    binary.subarray(0, binary.length >> 1),
  ]) {
    writeFileSync(join(home, file), damaged)
    assertFallsBack(/is unusable/)
  }
})

test.runIf(process.platform === 'linux')('sees that a 32-bit library is cut off', () => {
  const header = Buffer.alloc(100)
  header.write('\x7fELF\x01\x01', 'latin1')
  header.writeUInt32LE(5000, 0x20)
  header.writeUInt16LE(40, 0x2e)
  header.writeUInt16LE(3, 0x30)
  writeFileSync(join(home, file), header)
  assertFallsBack(/cut off at 100 of 5120 bytes/)
})

test('falls back when the binary is of another version', () => {
  expectVersion('99.0.0')
  writeFileSync(join(home, file), binary)
  assertFallsBack(/99\.0\.0 is needed/)
})

test('names the flag that Node needs, and advises no reinstall', () => {
  const platformPackage = join(
    project,
    'node_modules',
    targets.find(({ path }) => basename(path) === file).packageName,
  )
  mkdirSync(platformPackage, { recursive: true })
  writeFileSync(join(platformPackage, 'package.json'), '{}')
  writeFileSync(join(platformPackage, file), binary)
  const known = process.allowedNodeEnvironmentFlags
  const permission = known.has('--permission') ? '--permission' : '--experimental-permission'
  const env = { ...process.env, NATIVE_ARRAYLIST_BACKEND: '' }
  const real = realpathSync(home)
  const start = (...flags) =>
    attempt(process.execPath, [...flags, '-p', `require(${JSON.stringify(real)}).backend`], { env })
  for (const [flags, cure] of [
    [[permission, '--allow-fs-read=*'], /pass --allow-addons/],
    [[permission, `--allow-fs-read=${real}${sep}`, '--allow-addons'], /--allow-fs-read/],
    [['--no-addons'], /--no-addons/],
  ]) {
    const { stdout, stderr } = start(...flags)
    assert.equal(stdout.trim(), 'typescript', stderr)
    assert.match(stderr, cure)
    assert.doesNotMatch(stderr, /Reinstall/)
  }
  assert.equal(start(permission, '--allow-fs-read=*', '--allow-addons').stdout.trim(), 'native')
})

test("the browser's CommonJS entries hand over to Node's under Jest alone", () => {
  writeFileSync(join(home, file), binary)
  const backendWith = (prelude) => {
    const code = `${prelude}; require('native-arraylist').backend`
    return attempt(process.execPath, ['--conditions=browser', '-p', code], { cwd: project }).stdout
  }
  const from = JSON.stringify(join(home, 'dist', 'browser', 'index.js'))
  const jest = `globalThis.jest = { requireActual: require('node:module').createRequire(${from}) }`
  assert.deepEqual([backendWith(''), backendWith(jest)], ['typescript\n', 'native\n'])
})

test('the linker drops the symbols, since what Rust strips may not load on macOS', () => {
  const settings = readFileSync(join(root, 'Cargo.toml'), 'utf8').match(/^strip = .*/gm)
  assert.deepEqual(settings, ['strip = "none"', 'strip = "none"'])
  assert.ok(!binary.includes('.symtab'))
})

test('takes an empty setting as unset', () => {
  const { stdout, stderr } = load('')
  assert.equal(stdout.trim(), 'typescript true')
  assert.match(stderr, /NATIVE_ARRAYLIST_FALLBACK/)
  writeFileSync(join(home, file), binary)
  assertLoads('', 'native')
})

test('refuses any other setting', () => {
  const { status, stderr } = load('rust')
  assert.equal(status, 1)
  assert.match(stderr, /NATIVE_ARRAYLIST_BACKEND must be/)
})
