// `npm run site`. Plain Node, because on a fresh clone nothing is installed yet.
import { installNodePackages, installSitePackages } from './setup/node-packages.mjs'
import { runTool } from './setup/run.mjs'

installNodePackages()
installSitePackages()
if (!runTool('tsx', 'tsx', ['site/src/main.ts', ...process.argv.slice(2)])) process.exitCode = 1
