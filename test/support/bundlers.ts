// Bundles a program for a browser as its author would, and runs the result without anything of Node.
import { createContext, runInContext } from 'node:vm'
import { gzipSync } from 'node:zlib'
import * as esbuild from 'esbuild'
import * as vite from 'vite'

/** Each takes the path of a program, and gives it as one minified script. */
export const BUNDLERS = {
  async esbuild(entry) {
    const options = { bundle: true, minify: true, platform: 'browser', format: 'iife', write: false } as const
    const { outputFiles, warnings } = await esbuild.build({ entryPoints: [entry], logLevel: 'silent', ...options })
    if (warnings.length > 0) throw new Error(warnings[0].text)
    return outputFiles[0].text
  },
  async vite(entry) {
    const [{ output }] = (await vite.build({
      configFile: false,
      logLevel: 'silent',
      build: { write: false, lib: { entry, name: 'program', formats: ['iife'] } },
    })) as vite.Rolldown.RolldownOutput[]
    // Where esbuild fails on a module of Node, Vite puts an empty one in its place.
    const stub = output[0].moduleIds.find((id) => id.includes('vite-browser-external'))
    if (stub !== undefined) throw new Error(`The bundle imports a module of Node: ${stub}`)
    return output[0].code
  },
}

export const gzippedSize = (script: string): number => gzipSync(script, { level: 9 }).length

/** The first line that a script logs, where it has only globals that browsers have. */
export function firstLineOf(script: string): Promise<string> {
  return new Promise((log) => {
    const console = { log, warn() {}, error() {} }
    const globals = { console, TextEncoder, TextDecoder, URL, structuredClone, performance, setTimeout, clearTimeout }
    runInContext(script, createContext(globals))
  })
}
