// The files that a manual's programs and commands read. They are found by their names in the text.
import { execFileSync } from 'node:child_process'
import { copyFileSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, extname, join } from 'node:path'
import { Out, SinOsc, synthDef } from 'typecollider'
import { encodeMidi, Pbind, Pseq } from 'typecollider/patterns'
import { writeSoundFile } from 'typecollider/server'
import { Mixer } from 'typecollider/studio'
import { root } from './releases.ts'

const tone = (frames) => Float32Array.from({ length: frames }, (_, i) => 0.2 * Math.sin(i / 20))
const writeTone = (path) => writeSoundFile(path, { channels: [tone(12_000)], sampleRate: 48000 })
const def = synthDef('old', { freq: 440 }, ({ freq }) => Out.ar(0, SinOsc.ar(freq).mul(0.2)))

const SCD = String.raw`SynthDef(\old, { |freq = 440| Out.ar(0, SinOsc.ar(freq) * Line.kr(0.2, 0, 0.1, doneAction: 2)) }).add;
Pbind(\instrument, \old, \degree, Prand([0, 2, 4], 2), \dur, 0.1).play;`
const CLASS = String.raw`Engine_Old { alloc { SynthDef(\engine, { Out.ar(0, SinOsc.ar) }).add } }`

/** What makes a file, by its ending. */
const MAKERS = {
  '.wav': writeTone,
  '.aiff': writeTone,
  '.flac': writeTone,
  '.mp3': async (path) => {
    await writeSoundFile(`${path}.wav`, { channels: [tone(96_000), tone(96_000)], sampleRate: 48000 })
    execFileSync('lame', ['--quiet', `${path}.wav`, path])
    rmSync(`${path}.wav`)
  },
  '.mid': async (path) => writeFileSync(path, await encodeMidi(Pbind(def, { degree: Pseq([0, 2, 4]) }))),
  '.scsyndef': (path) => writeFileSync(path, def.toBytes()),
  '.scd': (path) => writeFileSync(path, SCD),
  '.sc': (path) => writeFileSync(path, CLASS),
  '.xml': (path) => copyFileSync(join(root, 'packages/ugens-gen/test/mine.xml'), path),
}

const isFileName = (text) => /^\w[\w/-]*\.\w+$/.test(text)
const pageOf = ({ name }) => name.replace(/-\d+$/, '')

/** The file names in a program's quotes, but for those that it gives as somewhere to write. */
export function filesOfProgram(code) {
  const quoted = [...code.matchAll(/(path: |\b(?:record|write\w*|openBuffer)\()?'([^'\s]+)'/g)]
  const outputs = quoted.filter(([, writes]) => writes).map(([, , text]) => text)
  return quoted.map(([, , text]) => text).filter((text) => isFileName(text) && !outputs.includes(text))
}

const OUTPUT_FLAGS = ['-o', '--output', '--record', '--plot', '--svg', '--manifest']

/** The files that a command reads. A folder of classes is given one. */
export const filesOfCommand = (args) =>
  args
    .map((arg, i) => (args[i - 1] === '--classes' && !isFileName(arg) ? `${arg}/Old.sc` : arg))
    .filter((arg, i) => isFileName(arg) && !OUTPUT_FLAGS.includes(args[i - 1]))

/** Gives `mix --settings` the settings of a mixer of its tracks, unless the manual has given it some. */
export async function provideSettings(folder, args) {
  if (args[0] !== 'mix' || !args.includes('--settings')) return
  const tracks = filesOfCommand(args).filter((file) => extname(file) !== '.json')
  const mixer = new Mixer(tracks.map((file) => join(folder, file)))
  await provide(folder, args[args.indexOf('--settings') + 1], JSON.stringify(mixer))
}

/**
 * The text that the manual gives for a file that `block` names: the nearest block of that name, on its own page if that
 * has one. A module that has no such block is the last program above.
 */
export function sourceOf(file, block, blocks) {
  const page = blocks.filter((each) => pageOf(each) === pageOf(block))
  const above = page.slice(0, page.indexOf(block)).reverse()
  const named = [...above, ...page, ...blocks].find((each) => each.file === file && each !== block)
  const isCommandsModule = block.language === 'sh' && file.endsWith('.ts')
  return (named ?? (isCommandsModule ? above.find(({ language }) => language === 'ts') : undefined))?.code
}

/** Puts a file into `folder`, unless it is there or is of no kind that we can make. */
export async function provide(folder, file, source) {
  const path = join(folder, file)
  const make = source === undefined ? MAKERS[extname(file)] : () => writeFileSync(path, source)
  if (!make || existsSync(path)) return
  mkdirSync(dirname(path), { recursive: true })
  await make(path)
}
