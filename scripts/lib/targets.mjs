import { join } from 'node:path'
import { parseTriple } from '@napi-rs/cli'
import { manifest, root } from './project.mjs'

/** `napi.packageName` in package.json gives the platform packages a scope: `@scope/<name>`. */
const prefix = manifest.napi.packageName ?? manifest.name

/** The platforms that get a prebuilt binary, from `napi.targets` in package.json. */
export const targets = manifest.napi.targets.map((triple) => {
  const { platform, arch, abi, platformArchABI: name } = parseTriple(triple)
  const folder = join(root, 'npm', name)
  const path = join(folder, `${manifest.napi.binaryName}.${name}.node`)
  return {
    triple,
    platform,
    arch,
    abi,
    name,
    folder,
    path,
    packageName: `${prefix}-${name}`,
  }
})

export function targetNamed(name) {
  const target = targets.find((each) => each.name === name)
  if (target) return target
  throw new Error(`Expected one of ${targets.map((each) => each.name).join(', ')}, not ${name}`)
}
