import { all } from './catalogue.ts'

const rows = (flat, size) => Array.from({ length: size }, (_, row) => `[${flat.filter((_, i) => i % size === row)}]`)
const tag = (s, v) =>
  `${s.bufsize ?? s.bufnum}, ${s.v}, ${s.axiom}, [[${v.rules[0]}], [${v.rules[1]}]], ${s.recycle}, ${s.mode}`

/**
 * The arguments in sclang, where its method does more than pass them on. `s` has the source of each of our arguments
 * and `v` its value.
 */
export const CUSTOM_CALLS = {
  BeatTrack: (s) => `FFT(${s.chain}), ${s.lock}`,
  DbufTag: tag,
  Dfsm: (s, v) => `[${v.rules[2]}, ${v.rules[1]}, ${v.rules[3]}, ${v.rules[0]}], ${s.n}, ${s.rgen}`,
  Dtag: tag,
  InRect: (s) => `${s.x}, ${s.y}, Rect.newSides(${s.left}, ${s.top}, ${s.right}, ${s.bottom})`,
  Klang: (s, v) => `Ref([${rows(v.specs, 3)}]), ${s.freqScale}, ${s.freqOffset}`,
  Klank: (s, v) => `Ref([${rows(v.specs, 3)}]), ${s.in}, ${s.freqScale}, ${s.freqOffset}, ${s.decayScale}`,
  LADSPA: (s, v) => `${s.nChans}, ${s.id}, ${v.args}`,
  LocalIn: (s) => `2, ${s.init}`,
  MatchingPResynth: (s) => `${s.dict}, ${s.method}, ${s.trigger}, ${s.residual}, *${s.activs}`,
  VarLag: (s) => `${s.in}, ${s.time}, 0, 'lin', ${s.start}`,
}

/** Values in place of markers that sclang would change. */
export const CUSTOM_VALUES = {
  // sclang always sends 0.5.
  DecodeB2: { orient: 0.5 },
  LPCSynth: { pointer: 0.25 },
  LPCVals: { pointer: 0.25 },
}

/** What sclang cannot build, or builds otherwise, with the reason. */
export const NOT_COMPARED = {
  ...all(
    'BufRd.ir BufWr.ir CheckBadValues.ir DetectIndex.ir FoldIndex.ir In.ir InRect.ir Index.ir IndexInBetween.ir ' +
      'IndexL.ir LinExp.ir Select.ir WrapIndex.ir Compander.kr Limiter.kr Normalizer.kr',
    'sclang has no method for this rate',
  ),
  ...all('ScopeOut.ar ScopeOut.kr ScopeOut2.ar ScopeOut2.kr', 'sclang declares an output that nothing can read'),
  ...all('Delay1.ar Delay1.kr Delay2.ar Delay2.kr', 'sclang 3.13 leaves out the inputs that 3.14 reads'),
  'Dstutter.dr': 'sclang builds Ddup in its place',
  'StkBowed.kr': 'sclang leaves out the last two inputs, which the server reads',
}
