// A polyphonic synth on the computer's keyboard. Give a sound device as the argument, or `none` for a silent run.
import { setTimeout as sleep } from 'node:timers/promises'
import { Env, Mix, Out, Pan2, RLPF, Saw, synthDef } from 'typecollider'
import { Controller, KeyResponder } from 'typecollider/controllers'
import { Server } from 'typecollider/server'

/** As on a piano, from middle C: the home row has the white keys, and the row above it the black ones. */
const ROW = [...'awsedftgyhujkol']

const voice = synthDef('voice', { freq: 440, amp: 0.08, cutoff: 1200, gate: 1 }, ({ freq, amp, cutoff, gate }) => {
  const saws = Mix(Saw.ar(freq.mul([0.997, 1.003])))
  const envelope = Env.adsr(0.005, 0.3, 0.5, 0.4).kr({ gate, doneAction: 2 })
  Out.ar(0, Pan2.ar(RLPF.ar(saws, cutoff.lag(0.1), 0.4).mul(envelope).mul(amp), 0))
})

const server = await Server.boot({ device: process.argv[2] })
const keys = await Controller.open(
  {
    name: 'keyboard',
    protocol: 'keys',
    elements: {
      // A terminal reports no key-up, so a note ends half a second after its key was last heard.
      notes: { type: 'button', hold: 0.5, elements: ROW.map((key, i) => ({ key, plays: 60 + i })) },
      pedal: { key: 'space', buttonMode: 'toggle', plays: 'sustain' },
      filter: { key: ['down', 'up'] },
    },
  },
  { virtual: !process.stdin.isTTY },
)
const poly = keys.bindNotes(server, voice, { voices: 8 })
keys.element('filter').bind(poly, 'cutoff', { range: [200, 8000], curve: 'exp' })
keys.element('filter').on(() => console.log(`cutoff ${poly.values.cutoff.toFixed(0)} Hz`))

if (keys.virtual) {
  console.log('The input is no terminal, so a phrase is played by code.')
  for (const step of [0, 4, 7, 12]) {
    keys.element(`notes/${step}`).drive(1)
    keys.element('filter').drive(0.1)
    await sleep(200)
  }
} else {
  console.log(`${ROW.join(' ')}: notes, space: pedal, up and down: filter, q: quit`)
  const commands = new KeyResponder()
  const stop = commands.listen()
  await new Promise((quit) => commands.on('q', quit))
  stop()
}

await keys.close()
await sleep(500)
await server.quit()
