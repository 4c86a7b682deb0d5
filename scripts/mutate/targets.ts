/** A part of the source whose tests must notice a wrong line. Paths start at the root of the repository. */
export interface Target {
  /** Globs of the files to put faults in. */
  readonly source: readonly string[]
  /**
   * Globs of the tests that must notice them. These are loaded again for every fault, so they start no program, and
   * import the modules that they test and not a package's index.
   */
  readonly tests: readonly string[]
}

export const TARGETS: Readonly<Record<string, Target>> = {
  passes: {
    source: ['packages/ge-core/src/passes/*.ts'],
    tests: ['packages/ge-core/test/passes/*.test.ts'],
  },
  host: {
    source: [
      'packages/host/src/osc/*.ts',
      'packages/host/src/live/allocator.ts',
      'packages/host/src/live/scheduler.ts',
    ],
    tests: ['packages/host/test/osc/{decode,encode}.test.ts', 'packages/host/test/live/{allocator,scheduler}.test.ts'],
  },
  graph: {
    source: ['packages/ge-core/src/graph/*.ts'],
    tests: ['packages/ge-core/test/graph/*.test.ts'],
  },
}
