import { execFileSync } from 'node:child_process'
import { Out, SinOsc, synthDef } from 'typecollider'
import { Controller, KeyResponder } from 'typecollider/controllers'
import { Server } from 'typecollider/server'

const server = await Server.boot({ device: 'none', engine: 'scsynth' })
const synth = server.synth(synthDef('tone', { freq: 100 }, ({ freq }) => Out.ar(0, SinOsc.ar(freq))))
const keys = await Controller.open({ name: 'keys', protocol: 'keys', elements: { freq: { key: ['down', 'up'] } } })
keys.element('freq').bind(synth, 'freq', { range: [100, 300] })

const commands = new KeyResponder()
const stop = commands.listen()
commands.on('ctrl+p', async () => console.log(`freq ${Math.round(await synth.get('freq'))}`))
commands.on('x', () =>
  setImmediate(() => {
    throw new Error('uncaught')
  }),
)
commands.on('q', async () => {
  stop()
  await keys.close()
  // Node restores the terminal as it exits, so it is shown before that too.
  execFileSync('stty', ['-g'], { stdio: 'inherit' })
  await server.quit()
})
console.log(`ready ${process.pid}`)
