import { parseTriple } from '@napi-rs/cli'
import { manifest } from './project.mjs'

/** The platforms that get a prebuilt binary, from `napi.targets` in package.json. */
export const targets = manifest.napi.targets.map((triple) => {
  const { platform, arch, abi, platformArchABI: name } = parseTriple(triple)
  return { triple, platform, arch, abi, name, binary: `${manifest.napi.binaryName}.${name}.node` }
})
