// Runs the crate's tests on an emulated CPU with AVX-512, which qemu lacks. Bochs emulates a whole
// PC, so this boots a Linux whose only job is the test program.

import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { attempt, capture, root, run } from './project.mjs'
import { needDebian, unpackDebian } from './tools.mjs'

const TRIPLE = 'x86_64-unknown-linux-gnu'

const INIT = `#!/busybox sh
/tests --show-output
/busybox sleep 1
/busybox poweroff -f
`
// Bochs gives a wrong size for the compact register save format, and Linux then turns AVX off.
const ISOLINUX = `default linux
label linux
  kernel vmlinuz
  append initrd=initrd console=ttyS0 quiet mitigations=off clearcpuid=xsaves,xsavec
`
const BOCHSRC = `megs: 512
cpu: model=corei7_skylake_x, ips=200000000
display_library: term
ata0-master: type=cdrom, path=boot.iso, status=inserted
boot: cdrom
com1: enabled=1, mode=file, dev=serial.txt
speaker: enabled=0
sound: driver=dummy
log: bochs.log
`

function staticTests() {
  const args = [
    'test',
    '--locked',
    '--no-run',
    '--message-format=json',
    '--target',
    TRIPLE,
    '--target-dir',
    'target/static',
  ]
  // A flag for the target alone, since the macros that run on the host cannot be static.
  const messages = capture('cargo', args, {
    env: { ...process.env, RUSTFLAGS: '-Ctarget-feature=+crt-static' },
  })
  return messages
    .split('\n')
    .map((line) => JSON.parse(line).executable)
    .findLast(Boolean)
}

export function testUnderBochs() {
  needDebian(
    'bochs',
    'bochs-term',
    'bochsbios',
    'vgabios',
    'isolinux',
    'syslinux-common',
    'xorriso',
    'busybox-static',
    'cpio',
  )
  const image = capture('apt-cache', ['depends', 'linux-image-cloud-amd64']).match(
    /Depends: (\S+)/,
  )[1]
  const boot = join(unpackDebian(image, 'amd64'), 'boot')
  const cwd = join(root, 'target', 'bochs')
  rmSync(cwd, { recursive: true, force: true })
  mkdirSync(join(cwd, 'iso'), { recursive: true })
  const copies = {
    tests: staticTests(),
    busybox: '/bin/busybox',
    'iso/vmlinuz': join(
      boot,
      readdirSync(boot).find((name) => name.startsWith('vmlinuz')),
    ),
    'iso/isolinux.bin': '/usr/lib/ISOLINUX/isolinux.bin',
    'iso/ldlinux.c32': '/usr/lib/syslinux/modules/bios/ldlinux.c32',
  }
  for (const [to, from] of Object.entries(copies)) copyFileSync(from, join(cwd, to))
  const texts = {
    init: INIT,
    'iso/isolinux.cfg': ISOLINUX,
    bochsrc: BOCHSRC,
    commands: 'continue\nquit\n',
  }
  for (const [to, text] of Object.entries(texts))
    writeFileSync(join(cwd, to), text, { mode: 0o755 })
  capture('cpio', ['-o', '-H', 'newc', '-O', 'iso/initrd'], {
    cwd,
    input: 'init\ntests\nbusybox\n',
  })
  run(
    'xorrisofs',
    [
      '-quiet',
      '-o',
      'boot.iso',
      '-b',
      'isolinux.bin',
      '-no-emul-boot',
      '-boot-load-size',
      '4',
      '-boot-info-table',
      'iso',
    ],
    { cwd },
  )

  // Bochs exits with an error even when the guest powers off, so the serial output is the verdict.
  attempt('bochs', ['-q', '-f', 'bochsrc', '-rc', 'commands'], {
    cwd,
    timeout: 40 * 60_000,
    env: { ...process.env, TERM: 'vt100' },
  })
  const output = readFileSync(join(cwd, 'serial.txt'), 'utf8')
  const result = output.match(/test result: ok\. (.*?failed)/)
  if (!result || !output.includes('Avx512]'))
    throw new Error(`The tests did not pass with AVX-512:\n${output}`)
  return result[1]
}
