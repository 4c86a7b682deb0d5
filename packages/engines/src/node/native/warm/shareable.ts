// The UGens that may run on a scsynth which runs other jobs too. `npm run sweep -- warm` checks these lists.
import { specNamed } from '@typecollider/ge-core'

const words = (text: string): readonly string[] => text.trim().split(/\s+/)

/** The plugins that load in next to no time. Every warm engine has them. */
export const LIGHT_PLUGINS: readonly string[] = words(`
  BinaryOpUGens ChaosUGens DelayUGens DemandUGens DynNoiseUGens FilterUGens GendynUGens GrainUGens IOUGens LFUGens
  MulAddUGens NoiseUGens OscUGens PanUGens PhysicalModelingUGens ReverbUGens TestUGens TriggerUGens UnaryOpUGens`)

/**
 * The plugins whose UGens keep all their state in real-time memory. The others have variables that outlive a synth,
 * draw from the C library's rand, take memory from the system, or reach files and devices.
 */
const PLUGINS: ReadonlySet<string> = new Set([
  ...LIGHT_PLUGINS,
  ...words('FFT_UGens ML_UGens PV_ThirdParty UnpackFFTUGens'),
  ...words(`
    AntiAliasingOscillators AttackSlope AuditoryModeling BatPVUgens BatUGens BerlachUGens BhobChaos BhobFFT BhobFilt
    BhobGrain BhobNoise Chromagram Concat DWGBowed DWGPlucked DiodeRingMod FM7 GlitchUGens Greyhole JPverb
    JoshAmbiUGens JoshGrainUGens JoshPVUGens JoshUGens LoopBuf MCLDBufferUGens MCLDCepstrumUGens
    MCLDDistortionUGens MCLDFFTUGens MCLDFilterUGens MCLDOscUGens MCLDSOMUGens MCLDSparseUGens MCLDTreeUGens
    MCLDTriggeredStatsUgens Neuromodules NoiseRing PermUGens PredPrey RFWUGens RMEQSuite RMS SensoryDissonance
    SummerUGens VBAP VOSIM complexRes`),
])

/** The compiler makes these, and they have no spec. */
const BUILT_IN: ReadonlySet<string> = new Set(
  words('Control AudioControl TrigControl LagControl UnaryOpUGen BinaryOpUGen MulAdd Sum3 Sum4 MaxLocalBufs'),
)

/** UGens of those plugins that can tell a warm engine from a new one, and how. */
const TELLTALES: Readonly<Record<string, string>> = {
  KeyTrack: 'like KeyClarity and KeyMode, it reads past an FFT buffer that is too short',
  NodeID: 'the ids that the engine gives count down from job to job',
  SubsampleOffset: "a job's time zero lies one tick of OSC's clock into a block",
}

export function isShareable(name: string): boolean {
  if (BUILT_IN.has(name)) return true
  const spec = specNamed(name)
  // One that can crash the engine can also spoil its memory without a crash.
  if (spec?.plugin === undefined || spec.mayCrash !== undefined || Object.hasOwn(TELLTALES, name)) return false
  return PLUGINS.has(spec.plugin)
}
