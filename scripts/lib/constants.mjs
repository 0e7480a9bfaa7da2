// What the build fills in for the constants that the loader in src/backend declares.

import { basename } from 'node:path'
import { platformName } from './platform.mjs'
import { manifest } from './project.mjs'
import { targets } from './targets.mjs'

const quote = JSON.stringify

/**
 * The source of a function that gives the path of a platform package's binary, if it is installed.
 * File tracers follow only literal names, and keep the manifest only if it is required. Bundlers
 * accept a missing package only inside `try`, and fail on a binary that is required or resolved by
 * name, so it is reached through the manifest. webpack warns even there, unless it can rule the
 * branch out.
 */
function finder({ packageName, path }) {
  const description = quote(`${packageName}/package.json`)
  const folder = `require('node:path').dirname(require.resolve(${description}))`
  return `() => {
    if (typeof __webpack_require__ !== 'function') try {
      require(${description})
      return require('node:path').join(${folder}, ${quote(basename(path))})
    } catch {}
  }`
}

const entry = (target) =>
  `${quote(target.name)}: { name: ${quote(target.packageName)}, find: ${finder(target)} }`

/** Each value is source text. */
export const constants = {
  PACKAGE_VERSION: quote(manifest.version),
  PLATFORM_NAME: `(${platformName})`,
  PLATFORM_PACKAGES: `({ ${targets.map(entry).join(', ')} })`,
}
