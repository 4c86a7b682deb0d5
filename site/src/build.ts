import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../../scripts/generated-files.ts'
import { buildPlayground } from '../playground/build.ts'
import { layout } from './layout.ts'

/** Replaces the folder `outDir` with the whole site. */
export async function buildSite(outDir: string): Promise<void> {
  rmSync(outDir, { recursive: true, force: true })
  mkdirSync(join(outDir, 'assets'), { recursive: true })
  cpSync(join(ROOT, 'site/client/site.css'), join(outDir, 'assets/site.css'))
  writeFileSync(join(outDir, 'index.html'), layout(await buildPlayground(outDir)))
}
