import { Random } from '@typecollider/patterns'

/** `@` stands for an earlier signal, and `#` for a number that no other UGen of the graph has. */
const SIGNALS =
  `WhiteNoise.ar | LFNoise0.ar(#) | LFNoise1.kr(#) | SinOsc.ar(#) | Saw.ar(#) | Rand(0, #) | a | i_b | \\c#.kr(1)
  @ + @ | @ + @ | @ + @ + @ | @ - @ | @ * @ | @ * @ + @ | @ * 0.5 + @ | @.neg | @ + @.neg | @ - @.neg | @.abs | @.madd(@, 0.5)
  Mix([@, @, @]) | Mix([@, @, @, @, @, @]) | [@, @, @].sum | SinOsc.ar(#, @) | LFNoise0.ar(#, @, @) | Pan2.ar(Saw.ar(#), @)[1]
  In.ar(#) | In.kr(@, 2)[1] | BufRd.kr(1, #, @) | Demand.kr(Impulse.kr(#), @, stream)`.split(/\n\s*| \| /)

const STATEMENTS = ['Out.kr(#, @)', 'ReplaceOut.kr(#, @)', 'BufWr.kr(@, #, @)', 'Out.ar(#, SinOsc.ar(@))']
const WIDTH_FIRST = ['LocalBuf(#).clear', 'LocalBuf(#, 1).set([1])', 'RandSeed.kr(@, #)', 'IFFT(FFT(#, Saw.ar(@)))']

/** The source of a graph function with sums, products, unread UGens, controls and effects in a random tangle. */
export function randomGraph(seed: number): string {
  const random = new Random(seed)
  const names = ['x0']
  const lines = ['var stream = Dseries(0, 1), x0 = Saw.ar(1);']
  let unique = 10
  const filled = (form: string): string =>
    form.replace(/[@#]/g, (mark) =>
      mark === '#' ? String(unique++) : names[names.length - 1 - random.linrandInt(names.length)],
    )
  for (let left = random.rrandInt(4, 24); left > 0; left--) {
    const forms = random.wchoose([SIGNALS, STATEMENTS, WIDTH_FIRST], [0.72, 0.24, 0.04])
    const name = `x${lines.length}`
    lines.push(`var ${name} = ${filled(random.choose(forms))};`)
    if (forms === SIGNALS) names.push(name)
  }
  return `{ |a = 1, i_b = 2| ${lines.join(' ')} ${filled('Out.kr(#, @ + @)')} }`
}
