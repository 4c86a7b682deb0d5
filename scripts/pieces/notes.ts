import { Score } from '@typecollider/engines'
import type { ScoreLog } from '@typecollider/host'
import { playScd } from '@typecollider/sclang'

/** A synth as a piece starts it. `release` is when its gate is closed. */
export interface Note {
  readonly time: number
  readonly def: string
  readonly controls: Record<string, unknown>
  release?: number
}

export interface Played {
  readonly notes: Note[]
  /** The defaults of each def's controls, by name. */
  readonly defaults: Map<string, Record<string, number>>
  readonly warnings: string[]
}

/** The notes that sclang source starts in its first seconds. Their releases are followed until `horizon`. */
export async function played(source: string, seconds: number, horizon = seconds): Promise<Played> {
  const score = new Score()
  const names = new Map<number, { def: string; controls: string[] }>()
  const defaults: Played['defaults'] = new Map()
  const start = score.synth.bind(score)
  score.synth = (def, ...rest) => {
    const synth = start(def, ...rest)
    const inOrder = def.controls.toSorted((a, b) => a.index - b.index)
    const controls = inOrder.flatMap(({ name, defaults }) => defaults.map((_, i) => (i ? `${name}[${i}]` : name)))
    const values = inOrder.flatMap((control) => control.defaults)
    names.set(synth.id, { def: def.name, controls })
    defaults.set(def.name, Object.fromEntries(controls.map((name, i) => [name, values[i]])))
    return synth
  }
  await playScd(score, source)
  await score.job({ duration: horizon, warn: false })
  const notes = new Map<unknown, Note>()
  for (const { time, messages } of (score.issuer.backend as ScoreLog).content(48000, horizon).events) {
    for (const { address, args } of messages) {
      const id = args[address === '/s_new' ? 1 : 0]
      const { def = '', controls = [] } = names.get(id as number) ?? {}
      const pairs = (from: number): Note['controls'] =>
        Object.fromEntries(
          args.flatMap((key, i) =>
            i >= from && (i - from) % 2 === 0 ? [[controls[key as number] ?? key, args[i + 1]]] : [],
          ),
        )
      if (address === '/s_new' && time < seconds - 1e-3) notes.set(id, { time, def, controls: pairs(4) })
      const note = notes.get(id)
      if (address === '/n_set' && note && (pairs(1).gate as number) <= 0) note.release ??= time
    }
  }
  return { notes: [...notes.values()], defaults, warnings: score.warnings.map(({ message }) => message) }
}

/** A host holds a gate open for at least one block, so that the synth sees it. */
const SHORTEST_NOTE = 0.002

const near = (a: unknown, b: unknown): boolean =>
  typeof a === 'number' && typeof b === 'number' && Math.abs(a - b) <= 1e-5 * Math.max(1, Math.abs(a))

/** The first way in which our notes differ from sclang's, if any. Notes that start together may come in any order. */
export function differenceOf(
  { notes, defaults }: Played,
  theirs: readonly Note[],
  horizon: number,
): string | undefined {
  const releaseOf = ({ time, release = Infinity }: Note): number =>
    release < time + SHORTEST_NOTE ? time : Math.min(release, horizon - 1)
  const isSame = (ours: Note, their: Note): boolean =>
    near(ours.time, their.time) &&
    ours.def === their.def &&
    near(releaseOf(ours), releaseOf(their)) &&
    Object.entries(defaults.get(ours.def) ?? {}).every(([name, usual]) => {
      // A server takes no notice of a symbol.
      const [a, b] = [ours, their].map(({ controls }) => (typeof controls[name] === 'number' ? controls[name] : usual))
      return near(a, b)
    })
  const left = [...notes]
  for (const their of theirs) {
    const at = left.findIndex((ours) => isSame(ours, their))
    if (at < 0) return `sclang plays ${JSON.stringify(their)}, and our next note is ${JSON.stringify(left[0])}`
    left.splice(at, 1)
  }
  return left.length > 0 ? `sclang does not play ${JSON.stringify(left[0])}` : undefined
}
