import { randomUUID } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { BaseSequencer, type TestSpecification } from 'vitest/node'

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url))
const paths: Record<string, [string]> = JSON.parse(readFileSync(here('tsconfig.json'), 'utf8')).compilerOptions.paths

/** These take longest. A run that started them last would end with one core idle. */
const STARTED_FIRST = ['test/packaging.test.ts', 'test/releases/programs.test.ts']

class LongFilesFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isLong = ({ moduleId }: TestSpecification): boolean => STARTED_FIRST.some((path) => moduleId.endsWith(path))
    const sorted = await super.sort(files)
    return [...sorted.filter(isLong), ...sorted.filter((file) => !isLong(file))]
  }
}

export default defineConfig({
  resolve: {
    // Tests lie outside tsconfig's `include`, so its `paths` are restated for them as aliases.
    alias: Object.entries(paths).map(([name, [target]]) => ({
      find: new RegExp(`^${name.replace('*', '([^/]+)')}$`),
      replacement: here(target).replace('*', '$1'),
    })),
  },
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts', 'site/test/**/*.test.ts'],
    // By this the test files of one run share their builds of the package and the site.
    env: { TEST_RUN: randomUUID() },
    // Runs with --typecheck, which `npm test` passes.
    typecheck: {
      // Three versions of TypeScript are installed, and `tsc` on the PATH may be any of them.
      checker: here('node_modules/typescript/bin/tsc'),
      include: ['packages/*/test/**/*.test-d.ts', 'test/**/*.test-d.ts'],
      tsconfig: 'tsconfig.type-tests.json',
    },
    // Live tests mostly wait, so two cores can carry three files. JACK has room for only eight servers.
    maxWorkers: 3,
    sequence: { sequencer: LongFilesFirst },
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
})
