/** The keys that lead to `note`, to `midinote` and to `freq`. A later stage that is given takes the place of the earlier. */
export const DEGREE_KEYS = ['degree', 'mtranspose']
export const NOTE_KEYS = [
  ...DEGREE_KEYS,
  ...['note', 'scale', 'tuning', 'root', 'octave', 'gtranspose', 'stepsPerOctave', 'octaveRatio'],
]
const MIDINOTE_KEYS = [...NOTE_KEYS, 'midinote', 'ctranspose', 'harmonic']
export const PITCH_KEYS = [...MIDINOTE_KEYS, 'freq', 'detune']
export const LEVEL_KEYS = ['amp', 'db']
export const SUSTAIN_KEYS = ['sustain', 'legato', 'dur', 'stretch']

/** The keys that mean something in every event, whatever its def. */
export const EVENT_KEYS: readonly string[] = [
  ...PITCH_KEYS,
  ...LEVEL_KEYS,
  ...SUSTAIN_KEYS,
  ...['delta', 'lag', 'timingOffset', 'strum', 'strumEndsTogether', 'tempo'],
  ...['instrument', 'out', 'group', 'addAction', 'sendGate', 'midiChannel'],
]

/** A key of the user's own, which only other keys read. */
export const isHelperKey = (key: string): boolean => key.startsWith('_')

/** What sclang's default event gives to a control of the same name. */
export const SCLANG_DEFAULTS: Readonly<Record<string, number>> = {
  ...{ degree: 0, mtranspose: 0, gtranspose: 0, ctranspose: 0, root: 0, octave: 5, stepsPerOctave: 12 },
  ...{ octaveRatio: 2, harmonic: 1, detune: 0, db: -20, velocity: 64, pan: 0, trig: 0.5, out: 0 },
  ...{ dur: 1, stretch: 1, legato: 0.8, lag: 0, strum: 0, timingOffset: 0 },
}

/** Each of these keys, where it is given, takes the place of the keys beside it. */
const OVERRIDES: readonly (readonly [string, readonly string[]])[] = [
  ['freq', MIDINOTE_KEYS],
  ['midinote', NOTE_KEYS],
  ['note', DEGREE_KEYS],
  ['amp', ['db']],
  ['sustain', ['legato']],
]

/** The one among `keys` that takes the place of `key`. */
export const overriderOf = (key: string, keys: readonly string[]): string | undefined =>
  OVERRIDES.find(([above, below]) => keys.includes(above) && below.includes(key))?.[0]

/** What to do about a key that is neither a control nor a key of events. `hint` names what may have been meant. */
export const remedyForKey = (key: string, hint: string): string =>
  key === 'swing' || key === 'shuffle'
    ? ' For swing, put off every second note, as with timingOffset: Pseq([0, 0.08], Infinity).'
    : `${hint} Name a key of your own "_${key}".`
