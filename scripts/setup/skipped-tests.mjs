import { relative } from 'node:path'
import { root } from './run.mjs'

/** The file and name of each test in vitest's JSON report that did not run. */
export const skippedTests = (report) =>
  report.testResults.flatMap((file) =>
    file.assertionResults
      .filter(({ status }) => status !== 'passed' && status !== 'failed')
      .map(({ fullName }) => `${relative(root, file.name)}: ${fullName}`),
  )
