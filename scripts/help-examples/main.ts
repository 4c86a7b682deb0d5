// Compiles the examples of SuperCollider's installed help here and in sclang, and compares controls, size and sound.
// Usage: npm run compare-help -- [FOLDER...]   Any folder of .schelp or .scd files will do; sclang runs their defs.
import { runSclang } from '../run-sclang.ts'
import { compareWithSclang } from './compare.ts'
import { examplesIn } from './extract.ts'

const folders = process.argv.length > 2 ? process.argv.slice(2) : [runSclang('SCDoc.helpSourceDir.post')]
process.exitCode = (await compareWithSclang(folders.flatMap(examplesIn))) ? 0 : 1
