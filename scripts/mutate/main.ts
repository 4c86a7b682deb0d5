// Puts small faults ("mutants") in the source, one at a time, and lists those that no test notices.
import { basename, dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Stryker } from '@stryker-mutator/core'
import { Argument, program } from 'commander'
import { TARGETS } from './targets.ts'

/** The percentage of a target's mutants that its tests must notice. */
const LEAST_SCORE = 90

/** The globs of the target's source, narrowed to the files of these names if any are given. */
function sourceOf(name: string, files: readonly string[]): string[] {
  const { source } = TARGETS[name]
  if (files.length === 0) return [...source]
  return source.flatMap((glob) =>
    files
      .map((file) => `${basename(file, '.ts')}.ts`)
      .filter((file) => basename(glob) === '*.ts' || basename(glob) === file)
      .map((file) => `${dirname(glob)}/${file}`),
  )
}

/** Stryker prints the survivors and the score, and sets the exit code if the score is too low. */
async function mutate(name: string, files: readonly string[], force: boolean): Promise<void> {
  const folder = `.cache/mutate/${name}`
  process.env.MUTATE_TARGET = name
  const mutants = await new Stryker({
    mutate: sourceOf(name, files),
    testRunner: 'vitest',
    plugins: [import.meta.resolve('@stryker-mutator/vitest-runner')],
    vitest: { configFile: 'scripts/mutate/vitest.config.ts', related: false },
    coverageAnalysis: 'perTest',
    concurrency: 1,
    // Stryker ends most endless loops by counting their rounds. This is for the rest, and allows for a busy machine.
    timeoutMS: 15_000,
    incremental: true,
    force,
    incrementalFile: `${folder}/incremental.json`,
    tempDirName: `${folder}/sandbox`,
    cleanTempDir: 'always',
    ignorePatterns: ['/.cache', '/dist', '/out', '/docs', '/api'],
    disableTypeChecks: false,
    reporters: ['clear-text', 'progress', 'html', 'json'],
    clearTextReporter: { reportTests: false, logTests: false },
    htmlReporter: { fileName: `${folder}/report.html` },
    jsonReporter: { fileName: `${folder}/report.json` },
    thresholds: { high: 95, low: LEAST_SCORE, break: LEAST_SCORE },
  }).runMutationTest()
  if (mutants.length === 0) program.error(`The target ${name} has no code in ${files.join(', ') || 'its files'}.`)
}

process.chdir(fileURLToPath(new URL('../..', import.meta.url)))
await program
  .name('npm run mutate --')
  .description(`Fails if the tests notice less than ${LEAST_SCORE}% of the mutants. Reports go to .cache/mutate.`)
  .addArgument(new Argument('[target]', 'all of them, unless one is given').choices(Object.keys(TARGETS)))
  .argument('[files...]', 'only these files of the target, such as fold.ts')
  .option('--force', 'try every mutant again, even if its code and its tests have not changed', false)
  .action(async (target: string | undefined, files: string[], { force }: { force: boolean }) => {
    for (const name of target === undefined ? Object.keys(TARGETS) : [target]) await mutate(name, files, force)
  })
  .parseAsync()
