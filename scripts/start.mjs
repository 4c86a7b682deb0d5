// `npm start`. Plain Node, because on a fresh clone nothing is installed yet.
import { installNodePackages } from './setup/node-packages.mjs'
import { runTool, stop } from './setup/run.mjs'

installNodePackages()
// Run as a program, the piece renders itself to out/first-piece.wav and says so.
if (!runTool('tsx', 'tsx', ['examples/first-piece.ts'])) {
  stop('Could not render the piece. `npm run typecollider doctor` says which engines are here.')
}
