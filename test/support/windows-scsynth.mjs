// Stands in for an offline run of scsynth 3.13 on Windows. It opens only paths in ASCII, and crashes as it exits.
// Its sound is one second at a level of 0.25. It copies a file that is read into buffer 0 to those that are written.
import { readFileSync, writeFileSync } from 'node:fs'

const args = process.argv.slice(2)
const [score, , sound, sampleRate] = args.slice(args.indexOf('-N') + 1)

function plain(path) {
  if (/^[ -~]*$/.test(path)) return path
  console.log(`File '${path}' could not be opened: System error.`)
  process.exit(1)
}

let buffer = ''
const text = readFileSync(plain(score), 'latin1')
for (const [, command, path] of text.matchAll(/\/b_(allocRead|write)\0+,is[is]*\0+([^\0]+)/g)) {
  if (command === 'write') writeFileSync(plain(path), buffer)
  else buffer = readFileSync(plain(path))
}
writeFileSync(plain(sound), new Float32Array(sampleRate * args[args.indexOf('-o') + 1]).fill(0.25))
// Windows shows this as 3221226505. Other systems keep only the last byte.
process.exit(0xc0000409 | 0)
