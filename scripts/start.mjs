// `npm start`. Plain Node, because on a fresh clone nothing is installed yet.
import { join } from 'node:path'
import { installNodePackages } from './setup/node-packages.mjs'
import { root, runTool, stop } from './setup/run.mjs'

const PIECE = 'examples/first-piece.ts'
const OUTPUT = 'out/first-piece.wav'

installNodePackages()
console.log(`Rendering ${PIECE}...`)
if (!runTool('tsx', 'tsx', ['packages/cli/src/bin.ts', 'render', PIECE, '-o', OUTPUT, '--duration', '20'])) {
  stop('Could not render the piece. `npm run typecollider doctor` says which engines are here.')
}
console.log(`\nOpen this in any audio player: ${join(root, OUTPUT)}`)
