import { defineConfig } from 'vitest/config'

// The tests import the built package, as users do. Forcing the native backend makes a binary that
// fails to load an error.
const project = (name, include, backend) => ({
  test: {
    name,
    include: [include],
    env: { NATIVE_ARRAYLIST_BACKEND: backend },
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 120_000,
  },
})

export default defineConfig({
  test: {
    projects: [
      project('native', '__test__/*.test.ts', 'native'),
      project('typescript', '__test__/*.test.ts', 'typescript'),
      project('host', '__test__/host/*.test.ts', 'native'),
    ],
  },
})
