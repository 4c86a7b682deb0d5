// Runs one of the long checks of the whole catalogue on real engines.
// Usage: npm run sweep -- NAME
import { readdirSync } from 'node:fs'

const names = readdirSync(new URL('.', import.meta.url))
  .filter((file) => file.endsWith('.ts') && file !== 'main.ts')
  .map((file) => file.slice(0, -3))
const [name] = process.argv.splice(2, 1)
if (names.includes(name)) await import(`./${name}.ts`)
else {
  console.error(`Usage: npm run sweep -- NAME, where NAME is one of ${names.join(', ')}.`)
  process.exitCode = 1
}
