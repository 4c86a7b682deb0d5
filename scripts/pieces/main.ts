// Plays each NAME.scd of some folders, and compares its notes with those in NAME.json: a list of what sclang starts in
// the first six seconds, as { time, def, controls, release }. A piece that has no such file only has to start a note.
//
// usage: npm run compare-pieces -- FOLDER...
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { differenceOf, played } from './notes.ts'

const SECONDS = 6
const HORIZON = 36

type Outcome = 'same notes' | 'plays' | 'silent' | 'error' | 'other notes, with a warning' | 'OTHER NOTES'

async function outcomeOf(path: string): Promise<[Outcome, string?]> {
  const listed = path.replace(/\.scd$/, '.json')
  try {
    const ours = await played(readFileSync(path, 'utf8'), SECONDS, existsSync(listed) ? HORIZON : SECONDS)
    if (!existsSync(listed)) return ours.notes.length > 0 ? ['plays'] : ['silent', ours.warnings[0] ?? '']
    const difference = differenceOf(ours, JSON.parse(readFileSync(listed, 'utf8')), HORIZON)
    if (difference === undefined) return ['same notes']
    return [ours.warnings.length > 0 ? 'other notes, with a warning' : 'OTHER NOTES', difference]
  } catch (error) {
    return ['error', (error as Error).message.split('\n')[0]]
  }
}

const folders = process.argv.slice(2)
if (folders.length === 0) throw new Error('usage: npm run compare-pieces -- FOLDER...')
for (const folder of folders) {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.scd'))
  const counts = new Map<Outcome, number>()
  for (const file of files.sort()) {
    const [outcome, detail] = await outcomeOf(join(folder, file))
    counts.set(outcome, (counts.get(outcome) ?? 0) + 1)
    if (detail !== undefined) console.log(`${file}: ${outcome}: ${detail}`)
  }
  console.log(
    `${folder}: ${files.length} pieces; ${[...counts].map(([outcome, count]) => `${outcome} ${count}`).join('; ')}`,
  )
  if (counts.has('OTHER NOTES')) process.exitCode = 1
}
