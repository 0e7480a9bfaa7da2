/**
 * This machine's part of a binary's name. The build also gives the source of this function to the
 * loader, so it may use nothing from around it.
 */
export function platformName(fs) {
  function usesMusl() {
    // Deno is built for glibc, and either way of asking would need a further permission.
    if ('Deno' in globalThis) return false
    try {
      return !/\/libc(\.so\.6|-2\.\d+\.so)/.test(fs.readFileSync('/proc/self/maps', 'latin1'))
    } catch {
      return !process.report.getReport().header.glibcVersionRuntime
    }
  }
  const name = `${process.platform}-${process.arch}`
  if (process.platform === 'win32') return `${name}-msvc`
  if (process.platform !== 'linux') return name
  return `${name}-${usesMusl() ? 'musl' : 'gnu'}${process.arch === 'arm' ? 'eabihf' : ''}`
}
