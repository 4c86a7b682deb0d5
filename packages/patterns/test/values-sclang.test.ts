import { beforeAll, describe, expect, test } from 'vitest'
import { runSclang } from '../../../scripts/run-sclang.ts'
import { installed } from '../../../test/support/installed.ts'
import { Rest, RestValue } from '../src/events/rest.ts'
import { Random } from '../src/random.ts'
import * as values from '../src/values/index.ts'

const SEEDS = [1, 77, -123456, 2147483647]
const LENGTH = 24
/** The beats between two values, for the patterns that depend on time. */
const PACE = 0.375

/** Each line is an expression in both languages, or the TypeScript and the sclang with `<>` between them. */
const lines = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.split(' <> '))
    .map(([ours, theirs = ours]) => [ours, theirs])

const PATTERNS = lines(`
Pseq([1, 2, 3])
Pseq([1, [2, 3], Pseq([4, 5], 2)], 2, 1)
Pseq([1, 2, 3], inf, -4)
Pseq([1, 2], 0)
Pseq([1, 2], 2.5)
Pseq([1, 2], 2.7)
Pseq([1, 2, 3], (e) => e.n, () => 2) <> Pseq([1, 2, 3], { |e| e.n }, { 2 })
Pseq([Pwhite(0, 9, 2), Prand([20, 30], 3)], inf)
Pser([1, 2, 3])
Pser([1, Pseq([2, 3]), 4], 7, 2)
Pser([1, 2, 3], 4.7, -1)
Pn(1)
Pn([1, 2], 2.7)
Pn(Pshuf([1, 2, 3, 4]), 3)
Prand([1, 2, 3])
Prand([1, [2, 3], Pseq([4, 5]), Pseq([6], 0)], inf)
Pxrand([1, 2, 3, Pwhite(10, 20, 2)], inf)
Pn(Pxrand([1, 2]))
Pseq([Pxrand([1], 3), Pwhite(0, 99)])
Pwrand([1, 2, Pseq([3, 4])], [0.2, 0.5, 0.3], inf)
Pwrand([1, 2, 3], [0.1, 0.1, 0.1], 9)
Pwrand([1, 2], Pseq([[1, 0], [0, 1], [0.5, 0.5]], 3), inf)
Pshuf([1, 2, 3, Pwhite(10, 20, 2), 5], 3)
Place([1, [2, 3], [4, Pseq([5, 6]), [7, 8]]], 4)
Place([1, [2, 3], [4, 5, 6]], inf, 1)
Ppatlace([Pseq([1, 2]), Pseq([3, 4, 5])], inf, 1)
Ppatlace([Pseries(), 9, [7, 8], Pwhite(0, 9, 2)], 4)
Ppatlace([Pseries(), 9], 2.2)
Ppatlace([Pseq([1]), Pseq([2, 3, 4])])
Pslide([1, 2, 3, 4, 5])
Pslide([1, 2, Pseq([3, 3]), 4, 5], inf, 3, -2, 1)
Pslide([1, 2, 3, 4, 5], inf, Pwhite(0, 3), Pwhite(-2, 2))
Pslide([1, 2, 3, 4, 5], inf, Pseq([2, 3, 1]), Pseq([1, 2]))
Pslide([1, 2, 3, 4, 5], 9, 3, 2, 0, false)
Pslide([1, 2, 3, 4, 5], 9, 3, -1, 1, false)
Pslide([1, 2, 3, 4, 5], 6, 2, 0.5)
Pseq([Pslide([1, 2, 3], 2, 2, Pwhite(1, 2)), Pwhite(0, 99)])
Pwalk([1, 2, 3, 4, 5])
Pwalk([1, 2, 3, 4, 5], 2, Pseq([1, -1], inf))
Pwalk([1, 2, Pwhite(10, 20, 2), 4, 5], Pwhite(-3, 3, 15), Prand([1, -1], 3), 2)
Pseries()
Pseries(1, 0.25, 5.2)
Pseries(5, Pwhite(-2, 2, 7))
Pseries([0, 10], [1, 2, 3], 4)
Pseries((e) => e.n, 2, 3) <> Pseries({ |e| e.n }, 2, 3)
Pgeom()
Pgeom(1, Pseq([2, 0.25], 3))
Pgeom([1, 3], 1.5, 4.2)
Pwhite()
Pwhite(0, 7)
Pwhite(7, -7, 5.2)
Pwhite(0.5, 7, 5.7)
Pwhite(-1, 1) <> Pwhite(-1.0, 1.0)
Pwhite.int(-1, 1) <> Pwhite(-1, 1)
Pwhite.float(0, 7) <> Pwhite(0.0, 7.0)
Pwhite(Pwhite(0, 5), Pwhite(10, 50, 9))
Pwhite([0, 10], [5, 20, 30.5])
Pexprand()
Pexprand(200, 20, 5)
Pexprand(Pwhite(1, 5), Pwhite(10, 50, 9))
Pexprand([1, 10], 100)
Pgauss()
Pgauss(Pwhite(0, 50), Pwhite(1, 5), 9)
Pgauss([0, 100], 3)
Pbrown()
Pbrown(0, 7, 3)
Pbrown(-5, 5, 30, 9)
Pbrown(0, 10, 0.5)
Pbrown(0.5, 10, 2) <> Pbrown(0.5, 10, 2.0)
Pbrown.float(0, 10, 2) <> Pbrown(0.0, 10.0, 2.0)
Pbrown.int(0, 1) <> Pbrown(0, 1, 1)
Pbrown(Pwhite(0, 5), Pwhite(10, 20), Pwhite(1, 4, 9))
Pbrown([0, 20], [10, 30], 3)
Pdup(2, Pseq([1, [2, 3]]))
Pdup(Pwhite(0, 3), Pwhite(0, 99))
Pdup(Pseq([2, 0, -2, 1.5, 1.7]), Pseries())
Pstutter(3, 5)
Pclump(2, Pseries(0, 1, 5))
Pclump(2, Pseries(0, 1, 4))
Pclump(Pwhite(0, 3, 9), Pwhite(0, 99))
Ptuple([Pseq([1, 2]), Pseries(), 5, [6, 7]], 2)
Ptuple([Pwhite(0, 99, 2), Pwhite(0, 99)], inf)
Pswitch([1, Pseq([2, 3]), [4, 5]], Pseq([0, 1, 2, -1, 1.7, 4]))
Pswitch([1, Pwhite(2, 9, 2)], Pwhite(0, 1))
Pswitch([Pseq([1, 2]), 3])
Pswitch1([Pseries(), Pseq([10, 20, 30]), 5], Pwhite(0, 4))
Pif(Pwhite(0, 9).gt(4), Pseries(), Pwhite(50, 99)) <> Pif(Pwhite(0, 9) > 4, Pseries(), Pwhite(50, 99))
Pif(Pseq([true, false], 3), Pseq([1]), 2)
Pif(Pseq([true, false], 3), Pseq([1]), 2, 9)
Pkey('n')
Pkey('n', 2)
Pfunc((e) => e.n * 2) <> Pfunc { |e| e.n * 2 }
Pseq([1, Pfunc(() => undefined), 2]) <> Pseq([1, Pfunc { nil }, 2])
Pn(Plazy((e) => Pwhite(0, 9, e.n)), 2) <> Pn(Plazy { |e| Pwhite(0, 9, e.n) }, 2)
Pfin(3, 7)
Pn(Pfin(2.7, Pwhite(0, 99)), 3)
Pfin(9, Pseq([1, 2]))
Pconst(5, Pseq([1, 2]))
Pconst(3, Pseq([1, 1.9995, 3]))
Pconst(3, Pseq([1, 1.9985, 3]))
Pconst(3, Pseq([1, 1.8, 3]), 0.5)
Pn(Pconst(2, Pwhite(0.1, 0.9)))
Pconst(2, Pseq([0.5, Rest(0.75)], inf))
Pseg([0, 1, 0.5], 2)
Pseg([0, 1, 0.5, 4], [1, 2])
Pseg([1, 4, 2, 8, 1, 3, 5, 2, 6], 1, Pseq(['exp', 'sin', 'wel', 'sqr', 'cub', -3, 'step', 'hold']))
Pseg([0, 1, 0.5, 4], 1, ['sin', 2], 2) <> Pseg([0, 1, 0.5, 4], 1, Pseq(['sin', 2], inf), 2)
Pseg(Pwhite(0, 9), Pwhite(0.25, 1.5), Pwhite(-4, 4))
Pn(Pseg([0, 1], 1))
Pseg([[0, 4], [1, 2]], 2)
Pstep([1, 2, 3])
Pstep([1, [3, 4]], 0.5, 2)
Pstep(5, 1, 2)
Pstep([1, 2, [3, 4]], [0.5, 0.125], inf)
Pstep(Pwhite(0, 99), Pwhite(0.25, 1.5, 4))
Pstep([1, Pseq([2, 3])], Pseq([1, 2, 1]), 2)
Pseq([Pstep([1, 2], 0.5), Pseg([5, 6], 1)], inf)
Pseq([7, 7, Ptime(3), Ptime()])
Pwhite(0, 9).mul(Pwhite(0, 99, 5)).add([0, 1]) <> Pwhite(0, 9) * Pwhite(0, 99, 5) + [0, 1]
Pseq([60, [62, 64], Rest(69)]).midiCps() <> Pseq([60, [62, 64], Rest(69)]).midicps
Pseq([1, Rest(2), [1, 2, 3]]).mul(Pseq([Rest(3), 2, [1, 10]])) <> Pseq([1, Rest(2), [1, 2, 3]]) * Pseq([Rest(3), 2, [1, 10]])
Pwhite().linExp(0, 1, Pwhite(100, 200), 2000) <> Pwhite().linexp(0, 1, Pwhite(100, 200), 2000)
Pseries().clip(2, Pwhite(5, 9))
Pwhite(0, 9).filter((x) => x > 4).map((x) => x * 2).drop(2).take(5) <> Pwhite(0, 9).select(_ > 4).collect(_ * 2).drop(2).keep(5)
`)

const DRAWS = lines(`
rand(3) <> 3.0.rand
randInt(1000) <> 1000.rand
randInt(-9) <> -9.rand
rand2(3) <> 3.0.rand2
rand2Int(9) <> 9.rand2
rand2Int(-9) <> -9.rand2
xrand2Int(2) <> 2.xrand2
rrand(5, -2) <> rrand(5, -2.0)
rrandInt(5, -2) <> rrand(5, -2)
rrandInt(0, 2000000000) <> rrand(0, 2000000000)
exprand(20, 20000) <> exprand(20, 20000)
coin(0.3) <> 0.3.coin
choose([1, 2, 3]) <> [1, 2, 3].choose
wchoose([1, 2, 3], [0.5, 0.2, 0.3]) <> [1, 2, 3].wchoose([0.5, 0.2, 0.3])
scramble([1, 2, 3, 4, 5]) <> [1, 2, 3, 4, 5].scramble
gauss(3, 2) <> 3.gauss(2)
linrand(3) <> 3.0.linrand
linrandInt(-30) <> -30.linrand
bilinrand(3) <> 3.0.bilinrand
bilinrandInt(30) <> 30.bilinrand
sum3rand(3) <> 3.sum3rand
`)

const scope = { ...values, Rest, inf: Infinity }
const evaluate = (source) => new Function(...Object.keys(scope), `return ${source}`)(...Object.values(scope))

function ourValues(source, seed) {
  const context = { event: { n: 3 }, random: new Random(seed), beats: 0 }
  const found = []
  for (const value of evaluate(source).embed(context)) {
    if (found.push(value) === LENGTH) break
    context.beats += PACE
  }
  return found
}

function askSclang() {
  const job = (source) => `#[${SEEDS}].do { |seed| report.(seed, ${JSON.stringify(source)}) };`
  const output = runSclang(`
    var json = { |x|
      case { x.isKindOf(Rest) } { "{\\"rest\\":" ++ json.(x.value) ++ "}" }
        { x.isArray } { "[" ++ x.collect(json).join(",") ++ "]" }
        { x.isFloat } { x.asStringPrec(17) }
        { x.asString }
    };
    var report = { |seed, source|
      var stream, found = [];
      var reader = Routine {
        var value, beats = 0;
        thisThread.randSeed = seed;
        stream = source.interpret.asStream;
        while { thisThread.beats = beats; found.size < ${LENGTH} and: { (value = stream.next((n: 3))).notNil } } {
          found = found.add(value);
          beats = beats + ${PACE};
        };
      };
      try { reader.next };
      ("\\nVALUES " ++ json.(found)).postln;
    };
    ${PATTERNS.map(([, theirs]) => job(theirs)).join('\n')}
    ${DRAWS.map(([, theirs]) => job(`Pfunc { ${theirs} }`)).join('\n')}`)
  return [...output.matchAll(/^VALUES (.*)$/gm)].map(([, text]) => JSON.parse(text))
}

/** Our values as a matcher for sclang's, which holds the levels of an envelope in single precision. */
function near(value, digits) {
  if (value instanceof RestValue) return { rest: near(value.value, digits) }
  if (Array.isArray(value)) return value.map((item) => near(item, digits))
  return typeof value === 'number' ? expect.closeTo(value, digits) : value
}

describe.skipIf(!installed('sclang'))('the same values as sclang', () => {
  let answers
  beforeAll(() => {
    answers = askSclang()
    expect(answers).toHaveLength((PATTERNS.length + DRAWS.length) * SEEDS.length)
  })
  const answersTo = (index) => answers.slice(index * SEEDS.length, (index + 1) * SEEDS.length)

  test.for(PATTERNS.map(([ours], index) => [ours, index]))('%s', ([source, index]) => {
    const ours = SEEDS.map((seed) => ourValues(source, seed))
    expect(answersTo(index)).toEqual(near(ours, source.includes('Pseg') ? 5 : 9))
  })

  test.for(DRAWS.map(([ours], index) => [ours, index]))('Random.%s', ([source, index]) => {
    const draw = new Function('random', `return random.${source}`)
    const ours = SEEDS.map((seed) => new Random(seed)).map((random) =>
      Array.from({ length: LENGTH }, () => draw(random)),
    )
    expect(answersTo(PATTERNS.length + index)).toEqual(near(ours, 9))
  })
})
