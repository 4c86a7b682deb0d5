import { join } from 'node:path'
import { Command, InvalidArgumentError } from 'commander'
import { ROOT } from '../../scripts/generated-files.ts'
import { buildSite } from './build.ts'
import { serve } from './serve.ts'

function portOf(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('A port is from 0 to 65535.')
  return Number(text)
}

const command = new Command('npm run site --')
  .description('Builds the site into site/dist, and serves it on loopback.')
  .option('--port <number>', 'the port to serve on, or 0 for any free one', portOf, 8173)
  .option('--no-serve', 'only build')
const options = command.parse().opts<{ port: number; serve: boolean }>()

const outDir = join(ROOT, 'site/dist')
console.log('Building the site...')
await buildSite(outDir)
console.log(`Wrote ${outDir}`)
if (options.serve) {
  const { url } = await serve(outDir, { port: options.port }).catch((error: Error) =>
    command.error(`Could not serve it: ${error.message}. Choose another port, as in: npm run site -- --port 0`),
  )
  console.log(`Serving it at ${url} until Ctrl-C.`)
}
