// Building the crate for any target.

import { copyFileSync, existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { capture, root, run } from './project.mjs'
import { needDebian, pipTools } from './tools.mjs'

/** Node 20's own floor. Linking with Zig lets a newer system build for it. */
export const GLIBC = '2.28'

/** Runs cargo for a target: with rustup's standard library for it, or else Debian's, from source. */
export function cargo(subcommand, triple, args, env = {}) {
  const prebuilt = existsSync(
    capture('rustc', ['--print', 'target-libdir', '--target', triple.split('.')[0]]),
  )
  const folder = ['--target-dir', join(root, 'target', 'cross')]
  const all = [subcommand, '--locked', '--target', triple, ...folder]
  if (prebuilt) return run('cargo', [...all, ...args], { env: { ...process.env, ...env } })
  needDebian('rustc-web', 'cargo-web', 'rust-web-src')
  const debian = { RUSTC: '/usr/bin/rustc', RUSTC_BOOTSTRAP: '1' }
  run('/usr/bin/cargo', [...all, '-Zbuild-std', ...args], {
    env: { ...process.env, ...debian, ...env },
  })
}

function zig() {
  const folder = pipTools(['ziglang==0.17.1', 'cargo-zigbuild==0.24.1'])
  return { PYTHONPATH: folder, PATH: `${join(folder, 'bin')}${delimiter}${process.env.PATH}` }
}

export function builtLibrary(triple) {
  const file = triple.includes('windows')
    ? 'native_arraylist.dll'
    : `libnative_arraylist.${triple.includes('apple') ? 'dylib' : 'so'}`
  return join(root, 'target', 'cross', triple, 'release', file)
}

/** Builds a target's binary into its package under npm/. */
export function buildTarget({ triple, platform, abi, path }) {
  // A musl library must share the host's C library; a Windows one must not need a redistributable.
  const RUSTFLAGS =
    { musl: '-Ctarget-feature=-crt-static', msvc: '-Ctarget-feature=+crt-static' }[abi] ?? ''
  if (platform === process.platform && platform !== 'linux')
    cargo('build', triple, ['--release'], { RUSTFLAGS })
  else
    cargo('zigbuild', abi === 'gnu' ? `${triple}.${GLIBC}` : triple, ['--release'], {
      RUSTFLAGS,
      ...zig(),
    })
  copyFileSync(builtLibrary(triple), path)
}
