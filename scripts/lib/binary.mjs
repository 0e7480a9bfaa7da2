// Building the binary for this machine.

import { copyFileSync, readdirSync, rmSync } from 'node:fs'
import { basename, join } from 'node:path'
import { attempt, binOf, fail, hostBinaryPath, root, run } from './project.mjs'

export function requireCargo() {
  if (attempt('cargo', ['--version']).status === 0) return
  fail(
    'Building native-arraylist needs Rust 1.89 or later, and `cargo` was not found.\n' +
      'Install it from https://rustup.rs, open a new terminal, and run this command again.',
  )
}

/**
 * napi names a binary after Rust's target, which says more than Node knows about itself, and in
 * other words: `linux-thumbv7neon-gnueabihf`, `win32-x64-gnu`, `illumos-x64`. So whatever this Node
 * can load takes the name that the loader looks for.
 */
export function placeBinary(built) {
  const trial = attempt(process.execPath, ['-e', 'require(process.argv[1])', built])
  const path = trial.status === 0 ? hostBinaryPath() : join(root, basename(built))
  // A running program may have the old file mapped.
  rmSync(path, { force: true })
  copyFileSync(built, path)
  if (trial.status === 0) return
  console.error(
    `Rust built ${basename(built)}, which this Node (${process.platform}, ${process.arch}) cannot ` +
      `load. To use it here, set CARGO_BUILD_TARGET to Node's target and build again.\n${trial.stderr}`,
  )
}

export function buildBinary() {
  requireCargo()
  // The typings that napi generates stay there too: the package exports none of the binding.
  const folder = join(root, 'node_modules', '.cache', 'napi')
  rmSync(folder, { recursive: true, force: true })
  const napi = ['build', '--release', '--platform', '--no-js', '--output-dir', folder]
  const crate = ['--manifest-path', 'crate/Cargo.toml', '--', '--locked']
  run(process.execPath, [binOf('@napi-rs/cli', 'napi'), ...napi, ...crate])
  const built = readdirSync(folder).find((name) => name.endsWith('.node'))
  placeBinary(join(folder, built))
}
