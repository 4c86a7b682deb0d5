// Probes are put together as records, since they must hold the unconverted inputs that the compiler never writes.
import { buildHere, CASES, markersOf, needsAudio, positionOf, RATES } from './catalogue.ts'
import { BUFFER_FRAMES, PRISTINE } from './engine.ts'
import { INPUTS, NOT_RUN } from './inputs.ts'
import { AUDIO, CONTROL, DEMAND, newDef, SCALAR } from './raw-def.ts'

const [ADD, SUBTRACT, ABSOLUTE_DIFFERENCE] = [0, 1, 38]

export const RUN = CASES.filter(({ name, id }) => !(name in NOT_RUN || id in NOT_RUN))

const isBuffer = (arg) => arg.type === 'buf'
const isSound = (arg) => /^(in|inp|input|sig|signal|source)(\d|[AB]|Array)?$/.test(arg.name)

/** The arguments that take a signal whose rate the compiler leaves as it is. */
export const freeArguments = ({ facts, rate }) =>
  facts.args.filter(
    (arg) => !needsAudio(arg, rate) && !arg.derived && !/^(int|string|mul|i?env|fft|done-flag)$/.test(arg.type),
  )

function steadyValue({ name, rate }, arg, position) {
  if (INPUTS[name]?.[arg.name] !== undefined) return INPUTS[name][arg.name]
  const value = arg.at?.[rate]?.default ?? arg.default
  if (isBuffer(arg)) return arg.default < 0 ? arg.default : position % 8
  if (arg.type === 'bus') return 16
  if (arg.type === 'trig') return 1
  if (/^(max)?del(ay)?(time)?\d?$/i.test(arg.name) && !isBuffer(arg)) return /^max/.test(arg.name) ? 0.02 : 0.01
  if ((isSound(arg) || needsAudio(arg, rate)) && !value) return 0.5
  return typeof value === 'number' ? value : /freq/i.test(arg.name) ? 440 : arg.type === 'ge-int' ? 1 : 0.5
}

/**
 * A def that drives one UGen and writes the channels that the engine reads. Free arguments are at control rate, save
 * those named in `audio`, and behind each lie 8 wires that hold the probe's `stray` value: a UGen that reads a whole
 * block from the argument reads those. Sounds and triggers move, and the rest is steady. `signals` may
 * hold, by an argument's name, a function that makes another signal for it from the def and the steady value.
 */
export function probeDef(each, audio = [], signals = {}) {
  const { facts, rate } = each
  const { def, many, one, operator } = newDef('probe')
  one('RandSeed', SCALAR, 1, one('Control', SCALAR))
  const sound = (at, position) => one('LFSaw', at, (at === AUDIO ? 441 : 37) + 13 * position, 0.3)
  const buffers = []
  let chains = 0
  const drive = (arg, position) => {
    if (arg.type === 'fft') return one('FFT', CONTROL, 8 + (chains++ % 2), sound(AUDIO, position), 0.5, 0, 1, 0)
    if (arg.type === 'done-flag') return one('Line', CONTROL, 0, 1, 0.05, 0)
    const value = steadyValue(each, arg, position)
    if (isBuffer(arg) && value >= 0) buffers.push(value)
    if (rate === 'scalar' || rate === 'demand') return arg.variadic ? value + def.constants.length / 64 : value
    if (Object.hasOwn(signals, arg.name)) return signals[arg.name]({ one, operator }, value)
    const shared = (arg.rate === 'shared' && audio.length > 0) || audio.includes(arg.audioWith)
    const at = needsAudio(arg, rate) || shared || audio.includes(arg.name) ? AUDIO : CONTROL
    const moves = INPUTS[each.name]?.[arg.name] === undefined
    // Audio-rate triggers fall inside blocks, where a value that is read at a trigger may come from stray memory.
    const signal =
      moves && arg.type === 'trig' && arg.name !== 'reset'
        ? one('Impulse', at, at === AUDIO ? 67 : 64, 0)
        : moves && isSound(arg)
          ? sound(at, position)
          : one('DC', at, value)
    if (at === CONTROL) many('Control', CONTROL, [], 8, 1)
    return signal
  }
  const markers = markersOf(each, /^(PanAz|PanX|DecodeB2)$/.test(each.name) ? 2 : 1)
  // The buffers are mono.
  if (facts.args.some(isBuffer) && Array.isArray(markers.in)) markers.in.length = 1
  const built = buildHere(each, markers)
  const inputs = built.inputs.map((input) => {
    const position = positionOf(input)
    return position in facts.args ? drive(facts.args[position], position) : input
  })
  const code = RATES.indexOf(rate)
  const outputs = many(facts.name, code, inputs, built.outputs)
  // As the compiler does, this keeps the UGen from erasing its own inputs.
  if (facts.clearsOutputs) for (const input of inputs) one('A2K', CONTROL, input)
  const heard = outputs.slice(0, 16).map((output) => {
    if (facts.fftOutput) return one('IFFT', AUDIO, output, 0, 0)
    if (code === DEMAND) return one('Demand', AUDIO, one('Impulse', AUDIO, 512, 0), 0, output)
    return code === AUDIO ? output : one('K2A', AUDIO, output)
  })
  const silence = one('DC', AUDIO, 0)
  const phase = one('Phasor', AUDIO, 0, 1, 0, BUFFER_FRAMES, 0)
  const read = (buf) => one('BufRd', AUDIO, buf, phase, 1, 1)
  const changes = buffers.map((buf) => operator(ABSOLUTE_DIFFERENCE, read(buf), read(PRISTINE)))
  const channels = [
    // Alternating signs keep the outputs of a panner from adding up to its input.
    heard.reduceRight((sum, output) => operator(SUBTRACT, output, operator(ADD, sum, sum)), silence),
    one('WhiteNoise', AUDIO),
    changes.reduce((sum, change) => operator(ADD, sum, change), silence),
    outputs.length > 0 ? one('K2A', AUDIO, one('Done', CONTROL, outputs[0])) : silence,
  ]
  many('Out', AUDIO, [0, ...channels], 0)
  return def
}
