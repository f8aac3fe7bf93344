import { defineConfig } from 'vitest/config'

const COMMAND_TESTS = ['test/cli/**/*.test.ts']
const SERVER_TESTS = ['test/lsp/**/*.test.ts']
const BROWSER_TESTS = ['test/preview/browser/**/*.test.ts']
const RELEASE_TESTS = ['test/release/**/*.test.ts']
const EDITOR_TESTS = ['test/editor/**/*.test.ts']

// A project's set-up runs only when one of its tests does, so unit tests never wait for dist/.
export default defineConfig({
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: [
            ...COMMAND_TESTS,
            ...SERVER_TESTS,
            ...BROWSER_TESTS,
            ...RELEASE_TESTS,
            ...EDITOR_TESTS,
            'test/fixtures/**',
          ],
        },
      },
      {
        extends: true,
        test: {
          name: 'bundled',
          include: [...COMMAND_TESTS, ...SERVER_TESTS],
          globalSetup: 'scripts/build-for-tests.mjs',
          expect: { poll: { timeout: 30_000 } },
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: BROWSER_TESTS,
          globalSetup: ['scripts/build-for-tests.mjs', 'test/editor/harness/browser.ts'],
          expect: { poll: { timeout: 30_000 } },
        },
      },
      {
        test: {
          name: 'release',
          include: RELEASE_TESTS,
          globalSetup: 'scripts/build-for-tests.mjs',
          sequence: { groupOrder: 1 },
          testTimeout: 600_000,
        },
      },
      {
        test: {
          name: 'editor',
          include: EDITOR_TESTS,
          globalSetup: ['scripts/build-for-tests.mjs', 'test/editor/harness/install-extension.ts'],
          // VS Code gets the machine to itself.
          sequence: { groupOrder: 2 },
          fileParallelism: false,
          // The files share one window.
          isolate: false,
          testTimeout: 300_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 60_000, interval: 50 } },
        },
      },
    ],
  },
})
