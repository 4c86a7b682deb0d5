// A call of every UGen at every rate, with a signal of each rate at each input, and what the compiler makes of it.
import * as core from 'typecollider'
import * as plugins from 'typecollider/plugins'

const METHODS = { scalar: 'ir', control: 'kr', audio: 'ar', demand: 'dr' }
const SIGNALS = {
  control: () => core.Impulse.kr(1),
  audio: () => core.Impulse.ar(1),
  demand: () => core.Dseq([1]),
}
const NO_SIGNAL = ['int', 'string', 'env', 'ienv']

/** The source text and the value of an argument that is not the one under test. */
function filler({ type, size, tuple }) {
  if (type === 'string') return ["'a'", () => 'a']
  if (type === 'env' || type === 'ienv') return ['env', () => core.Env.perc()]
  if (type === 'fft') return ['control', () => core.FFT(core.LocalBuf(512), core.Saw.ar())]
  if (type === 'done-flag') return ['control', () => core.Line.kr()]
  return ['1', () => (size || tuple ? Array(size ?? tuple).fill(1) : 1)]
}

/** Whether the compiler refuses the rate of `arg`. It is undefined if the call fails for another reason. */
function isRefused(call, arg) {
  const made = new Error('The call was made, and the rest of the def is of no interest.')
  let refused = false
  try {
    core.synthDef('probe', () => {
      call()
      throw made
    })
  } catch (error) {
    if (error !== made)
      refused = (error.code === 'rate-mismatch' && error.message.includes(` ${arg.name} `)) || undefined
  }
  return refused
}

export const CATALOGUE_HEAD = `import * as core from 'typecollider'; import * as plugins from 'typecollider/plugins'; \
declare const control: core.GE<'control'>, audio: core.GE<'audio'>, demand: core.GE<'demand'>, env: core.Env`

export function* catalogueCalls(specs) {
  for (const spec of Object.values(specs).filter(({ internal }) => !internal)) {
    const module = spec.name in core ? 'core' : 'plugins'
    const bindings = { core, plugins }[module]
    const args = spec.args.filter(({ derived }) => !derived)
    const required = args.filter((arg) => arg.default === undefined).map((arg) => [arg.name, filler(arg)])
    for (const rate of spec.rates) {
      const name = spec.plainCall ? spec.name : `${spec.name}.${METHODS[rate]}`
      const make = spec.plainCall ? bindings[spec.name] : bindings[spec.name][METHODS[rate]]
      for (const arg of args.filter(({ type }) => !NO_SIGNAL.includes(type))) {
        for (const [signalRate, signal] of Object.entries(SIGNALS)) {
          const many = arg.size ?? arg.tuple
          const value = () => (many ? Array(many).fill(signal()) : signal())
          const given = [...new Map([...required, [arg.name, [signalRate, value]]])]
          const call = () => make(Object.fromEntries(given.map(([key, [, get]]) => [key, get()])))
          const code = `${module}.${name}({ ${given.map(([key, [text]]) => `${key}: ${text}`).join(', ')} })`
          yield { code, refused: isRefused(call, arg) }
        }
      }
    }
  }
}
