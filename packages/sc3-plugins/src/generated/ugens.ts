// Generated from XML. Do not edit: change the XML and generate again.

import type { GE, GEIn, Rate, WithNamed } from '@typecollider/ge-core'
import { bindUGen } from '@typecollider/ge-core'
import * as specs from '@typecollider/ge-core'

interface AYArgs {
  /** The period of voice A, 0 to 4095; a larger value sounds lower. Default: 1777. */
  readonly tonea?: GEIn
  /** The period of voice B, 0 to 4095; a larger value sounds lower. Default: 1666. */
  readonly toneb?: GEIn
  /** The period of voice C, 0 to 4095; a larger value sounds lower. Default: 1555. */
  readonly tonec?: GEIn
  /** The period of the noise source, 0 to 31. Default: 1. */
  readonly noise?: GEIn
  /** A bit mask that turns on tone and noise for each voice; 0 is silent. Default: 7. */
  readonly control?: GEIn
  /** The level of voice A, 0 to 15 (to 31 on the YM chip). Default: 15. */
  readonly vola?: GEIn
  /** The level of voice B, 0 to 15 (to 31 on the YM chip). Default: 15. */
  readonly volb?: GEIn
  /** The level of voice C, 0 to 15 (to 31 on the YM chip). Default: 15. */
  readonly volc?: GEIn
  /** The chip's setting for the speed of the envelope, 0 to 4095. Default: 4. */
  readonly envfreq?: GEIn
  /** The shape of the envelope, 0 to 15. Default: 1. */
  readonly envstyle?: GEIn
  /** 0 for the AY chip, 1 for the YM. Read once, when the synth starts. Default: 0. */
  readonly chiptype?: GEIn
}
interface AYCall<R extends Rate> {
  /**
   * Emulates the three-voice AY-3-8910 or YM2149 sound chip. Its inputs are taken as whole numbers.
   *
   * The server needs the AY_UGen plugin.
   *
   * @param tonea The period of voice A, 0 to 4095; a larger value sounds lower. Default: 1777.
   * @param toneb The period of voice B, 0 to 4095; a larger value sounds lower. Default: 1666.
   * @param tonec The period of voice C, 0 to 4095; a larger value sounds lower. Default: 1555.
   * @param noise The period of the noise source, 0 to 31. Default: 1.
   * @param control A bit mask that turns on tone and noise for each voice; 0 is silent. Default: 7.
   * @param vola The level of voice A, 0 to 15 (to 31 on the YM chip). Default: 15.
   * @param volb The level of voice B, 0 to 15 (to 31 on the YM chip). Default: 15.
   * @param volc The level of voice C, 0 to 15 (to 31 on the YM chip). Default: 15.
   * @param envfreq The chip's setting for the speed of the envelope, 0 to 4095. Default: 4.
   * @param envstyle The shape of the envelope, 0 to 15. Default: 1.
   * @param chiptype 0 for the AY chip, 1 for the YM. Read once, when the synth starts. Default: 0.
   */
  (tonea?: GEIn, toneb?: GEIn, tonec?: GEIn, noise?: GEIn, control?: GEIn, vola?: GEIn, volb?: GEIn, volc?: GEIn, envfreq?: GEIn, envstyle?: GEIn, chiptype?: GEIn): GE<R>
  /**
   * Emulates the three-voice AY-3-8910 or YM2149 sound chip. Its inputs are taken as whole numbers.
   *
   * The server needs the AY_UGen plugin.
   */
  (...args: WithNamed<[tonea: GEIn | undefined, toneb: GEIn | undefined, tonec: GEIn | undefined, noise: GEIn | undefined, control: GEIn | undefined, vola: GEIn | undefined, volb: GEIn | undefined, volc: GEIn | undefined, envfreq: GEIn | undefined, envstyle: GEIn | undefined, chiptype: GEIn | undefined], AYArgs>): GE<R>
}
/**
 * Emulates the three-voice AY-3-8910 or YM2149 sound chip. Its inputs are taken as whole numbers.
 *
 * The server needs the AY_UGen plugin.
 */
export const AY: { readonly ar: AYCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.AY_SPEC)

interface BlitB3Args {
  /** The frequency in Hz. Default: 440. */
  readonly freq?: GEIn
}
interface BlitB3Call<R extends Rate> {
  /**
   * An impulse train with little aliasing, made from third-order B-splines.
   *
   * The server needs the AntiAliasingOscillators plugin.
   *
   * @param freq The frequency in Hz. Default: 440.
   */
  (freq?: GEIn): GE<R>
  /**
   * An impulse train with little aliasing, made from third-order B-splines.
   *
   * The server needs the AntiAliasingOscillators plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined], BlitB3Args>): GE<R>
}
/**
 * An impulse train with little aliasing, made from third-order B-splines.
 *
 * The server needs the AntiAliasingOscillators plugin.
 */
export const BlitB3: { readonly ar: BlitB3Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.BlitB3_SPEC)

interface BlitB3SawArgs {
  /** The frequency in Hz, at most a quarter of the sample rate. Default: 440. */
  readonly freq?: GEIn
  /** The integrator's feedback: 0 leaves bare impulses, just under 1 gives the full waveform. Default: 0.99. */
  readonly leak?: GEIn
}
interface BlitB3SawCall<R extends Rate> {
  /**
   * A sawtooth with little aliasing, made by integrating a B-spline impulse train.
   *
   * The server needs the AntiAliasingOscillators plugin.
   *
   * @param freq The frequency in Hz, at most a quarter of the sample rate. Default: 440.
   * @param leak The integrator's feedback: 0 leaves bare impulses, just under 1 gives the full waveform. Default:
   * 0.99.
   */
  (freq?: GEIn, leak?: GEIn): GE<R>
  /**
   * A sawtooth with little aliasing, made by integrating a B-spline impulse train.
   *
   * The server needs the AntiAliasingOscillators plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, leak: GEIn | undefined], BlitB3SawArgs>): GE<R>
}
/**
 * A sawtooth with little aliasing, made by integrating a B-spline impulse train.
 *
 * The server needs the AntiAliasingOscillators plugin.
 */
export const BlitB3Saw: { readonly ar: BlitB3SawCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BlitB3Saw_SPEC)

interface BlitB3SquareArgs {
  /** The frequency in Hz; aliasing becomes audible above about 4000. Default: 440. */
  readonly freq?: GEIn
  /** The integrator's feedback: 0 leaves bare impulses, just under 1 gives the full waveform. Default: 0.99. */
  readonly leak?: GEIn
}
interface BlitB3SquareCall<R extends Rate> {
  /**
   * A square wave with little aliasing, made by integrating B-spline impulses of alternating sign.
   *
   * The server needs the AntiAliasingOscillators plugin.
   *
   * @param freq The frequency in Hz; aliasing becomes audible above about 4000. Default: 440.
   * @param leak The integrator's feedback: 0 leaves bare impulses, just under 1 gives the full waveform. Default:
   * 0.99.
   */
  (freq?: GEIn, leak?: GEIn): GE<R>
  /**
   * A square wave with little aliasing, made by integrating B-spline impulses of alternating sign.
   *
   * The server needs the AntiAliasingOscillators plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, leak: GEIn | undefined], BlitB3SquareArgs>): GE<R>
}
/**
 * A square wave with little aliasing, made by integrating B-spline impulses of alternating sign.
 *
 * The server needs the AntiAliasingOscillators plugin.
 */
export const BlitB3Square: { readonly ar: BlitB3SquareCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BlitB3Square_SPEC)

interface BlitB3TriArgs {
  /** The frequency in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The feedback of the first integrator, just under 1. Default: 0.99. */
  readonly leak?: GEIn
  /** The feedback of the second integrator, just under 1. Default: 0.99. */
  readonly leak2?: GEIn
}
interface BlitB3TriCall<R extends Rate> {
  /**
   * A triangle wave with little aliasing, made by integrating B-spline impulses of alternating sign twice.
   *
   * The server needs the AntiAliasingOscillators plugin.
   *
   * @param freq The frequency in Hz. Default: 440.
   * @param leak The feedback of the first integrator, just under 1. Default: 0.99.
   * @param leak2 The feedback of the second integrator, just under 1. Default: 0.99.
   */
  (freq?: GEIn, leak?: GEIn, leak2?: GEIn): GE<R>
  /**
   * A triangle wave with little aliasing, made by integrating B-spline impulses of alternating sign twice.
   *
   * The server needs the AntiAliasingOscillators plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, leak: GEIn | undefined, leak2: GEIn | undefined], BlitB3TriArgs>): GE<R>
}
/**
 * A triangle wave with little aliasing, made by integrating B-spline impulses of alternating sign twice.
 *
 * The server needs the AntiAliasingOscillators plugin.
 */
export const BlitB3Tri: { readonly ar: BlitB3TriCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BlitB3Tri_SPEC)

interface DPW3TriArgs {
  /** The frequency in Hz; modulating it below about 200 distorts the wave. Default: 440. */
  readonly freq?: GEIn
}
interface DPW3TriCall<R extends Rate> {
  /**
   * A triangle wave with little aliasing, made by differentiating a third-order polynomial.
   *
   * The server needs the AntiAliasingOscillators plugin.
   *
   * @param freq The frequency in Hz; modulating it below about 200 distorts the wave. Default: 440.
   */
  (freq?: GEIn): GE<R>
  /**
   * A triangle wave with little aliasing, made by differentiating a third-order polynomial.
   *
   * The server needs the AntiAliasingOscillators plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined], DPW3TriArgs>): GE<R>
}
/**
 * A triangle wave with little aliasing, made by differentiating a third-order polynomial.
 *
 * The server needs the AntiAliasingOscillators plugin.
 */
export const DPW3Tri: { readonly ar: DPW3TriCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.DPW3Tri_SPEC)

interface DPW4SawArgs {
  /** The frequency in Hz. Default: 440. */
  readonly freq?: GEIn
}
interface DPW4SawCall<R extends Rate> {
  /**
   * A sawtooth with little aliasing, made by differentiating a fourth-order polynomial.
   *
   * The server needs the AntiAliasingOscillators plugin.
   *
   * @param freq The frequency in Hz. Default: 440.
   */
  (freq?: GEIn): GE<R>
  /**
   * A sawtooth with little aliasing, made by differentiating a fourth-order polynomial.
   *
   * The server needs the AntiAliasingOscillators plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined], DPW4SawArgs>): GE<R>
}
/**
 * A sawtooth with little aliasing, made by differentiating a fourth-order polynomial.
 *
 * The server needs the AntiAliasingOscillators plugin.
 */
export const DPW4Saw: { readonly ar: DPW4SawCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.DPW4Saw_SPEC)

interface AttackSlopeArgs {
  /** The signal to analyse. */
  readonly input?: GEIn
  /**
   * The length of the analysis window in samples. It must be other than 0. It must be at most 270000000. It must be
   * at most 17000000 with the default memory. Default: 1024.
   */
  readonly windowsize?: GEIn
  /**
   * The size of the window in which peaks are picked. It must be at least 1. It must be at most 540000000. It must
   * be at most 34000000 with the default memory. Default: 20.
   */
  readonly peakpicksize?: GEIn
  /** The leak coefficient of the onset detector, just under 1. Default: 0.999. */
  readonly leak?: GEIn
  /** The onset detector's threshold for energy. Default: 0.01. */
  readonly energythreshold?: GEIn
  /** The onset detector's threshold for its peak-picking sum. Default: 20. */
  readonly sumthreshold?: GEIn
  /** The shortest time between onsets, in control blocks. Default: 30. */
  readonly mingap?: GEIn
  /**
   * How many recent slopes go into the mean. It must be at least 1. It must be at most 540000000. It must be at most
   * 34000000 with the default memory. Default: 10.
   */
  readonly numslopesaveraged?: GEIn
}
interface AttackSlopeCall<R extends Rate> {
  /**
   * Finds onsets from a signal's energy and measures how steeply each one rises.
   *
   * Outputs: trig, onsetTime, slope, meanSlope, detection, peakPick. The server needs the AttackSlope plugin.
   *
   * @param input The signal to analyse.
   * @param windowsize The length of the analysis window in samples. It must be other than 0. It must be at most
   * 270000000. It must be at most 17000000 with the default memory. Default: 1024.
   * @param peakpicksize The size of the window in which peaks are picked. It must be at least 1. It must be at most
   * 540000000. It must be at most 34000000 with the default memory. Default: 20.
   * @param leak The leak coefficient of the onset detector, just under 1. Default: 0.999.
   * @param energythreshold The onset detector's threshold for energy. Default: 0.01.
   * @param sumthreshold The onset detector's threshold for its peak-picking sum. Default: 20.
   * @param mingap The shortest time between onsets, in control blocks. Default: 30.
   * @param numslopesaveraged How many recent slopes go into the mean. It must be at least 1. It must be at most
   * 540000000. It must be at most 34000000 with the default memory. Default: 10.
   */
  (input: GEIn, windowsize?: GEIn, peakpicksize?: GEIn, leak?: GEIn, energythreshold?: GEIn, sumthreshold?: GEIn, mingap?: GEIn, numslopesaveraged?: GEIn): GE<R>
  /**
   * Finds onsets from a signal's energy and measures how steeply each one rises.
   *
   * Outputs: trig, onsetTime, slope, meanSlope, detection, peakPick. The server needs the AttackSlope plugin.
   */
  (...args: WithNamed<[input: GEIn, windowsize: GEIn | undefined, peakpicksize: GEIn | undefined, leak: GEIn | undefined, energythreshold: GEIn | undefined, sumthreshold: GEIn | undefined, mingap: GEIn | undefined, numslopesaveraged: GEIn | undefined], AttackSlopeArgs>): GE<R>
}
/**
 * Finds onsets from a signal's energy and measures how steeply each one rises.
 *
 * Outputs: trig, onsetTime, slope, meanSlope, detection, peakPick. The server needs the AttackSlope plugin.
 */
export const AttackSlope: { readonly ar: AttackSlopeCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.AttackSlope_SPEC)

interface GammatoneArgs {
  /** The signal to filter. */
  readonly input?: GEIn
  /** The centre of the band in Hz. Read once, when the synth starts. Default: 440. */
  readonly centrefrequency?: GEIn
  /** The width of the band in Hz. Read once, when the synth starts. Default: 200. */
  readonly bandwidth?: GEIn
}
interface GammatoneCall<R extends Rate> {
  /**
   * A gammatone band-pass filter, which models the response of one place in the cochlea.
   *
   * The server needs the AuditoryModeling plugin.
   *
   * @param input The signal to filter.
   * @param centrefrequency The centre of the band in Hz. Read once, when the synth starts. Default: 440.
   * @param bandwidth The width of the band in Hz. Read once, when the synth starts. Default: 200.
   */
  (input: GEIn, centrefrequency?: GEIn, bandwidth?: GEIn): GE<R>
  /**
   * A gammatone band-pass filter, which models the response of one place in the cochlea.
   *
   * The server needs the AuditoryModeling plugin.
   */
  (...args: WithNamed<[input: GEIn, centrefrequency: GEIn | undefined, bandwidth: GEIn | undefined], GammatoneArgs>): GE<R>
}
/**
 * A gammatone band-pass filter, which models the response of one place in the cochlea.
 *
 * The server needs the AuditoryModeling plugin.
 */
export const Gammatone: { readonly ar: GammatoneCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.Gammatone_SPEC)

interface HairCellArgs {
  /** The signal that excites the cell. */
  readonly input?: GEIn
  /** Firings per second without any input. Default: 0. */
  readonly spontaneousrate?: GEIn
  /** How much the input adds to the firing rate. Default: 200. */
  readonly boostrate?: GEIn
  /** How fast the store that firing uses up is refilled. Default: 1000. */
  readonly restorerate?: GEIn
  /** The factor by which a pulse shrinks each sample, 0 to 1. Default: 0.99. */
  readonly loss?: GEIn
}
interface HairCellCall<R extends Rate> {
  /**
   * A simple model of an inner hair cell: positive input charges it until it fires a decaying pulse.
   *
   * The server needs the AuditoryModeling plugin.
   *
   * @param input The signal that excites the cell.
   * @param spontaneousrate Firings per second without any input. Default: 0.
   * @param boostrate How much the input adds to the firing rate. Default: 200.
   * @param restorerate How fast the store that firing uses up is refilled. Default: 1000.
   * @param loss The factor by which a pulse shrinks each sample, 0 to 1. Default: 0.99.
   */
  (input: GEIn, spontaneousrate?: GEIn, boostrate?: GEIn, restorerate?: GEIn, loss?: GEIn): GE<R>
  /**
   * A simple model of an inner hair cell: positive input charges it until it fires a decaying pulse.
   *
   * The server needs the AuditoryModeling plugin.
   */
  (...args: WithNamed<[input: GEIn, spontaneousrate: GEIn | undefined, boostrate: GEIn | undefined, restorerate: GEIn | undefined, loss: GEIn | undefined], HairCellArgs>): GE<R>
}
/**
 * A simple model of an inner hair cell: positive input charges it until it fires a decaying pulse.
 *
 * The server needs the AuditoryModeling plugin.
 */
export const HairCell: { readonly ar: HairCellCall<'audio'>; readonly kr: HairCellCall<'control'> } = /* @__PURE__ */ bindUGen(specs.HairCell_SPEC)

interface MeddisArgs {
  /** The signal that excites the cell. */
  readonly input?: GEIn
}
interface MeddisCall<R extends Rate> {
  /**
   * Meddis's model of an inner hair cell and its synapse with the auditory nerve.
   *
   * The server needs the AuditoryModeling plugin.
   *
   * @param input The signal that excites the cell.
   */
  (input: GEIn): GE<R>
  /**
   * Meddis's model of an inner hair cell and its synapse with the auditory nerve.
   *
   * The server needs the AuditoryModeling plugin.
   */
  (...args: WithNamed<[input: GEIn], MeddisArgs>): GE<R>
}
/**
 * Meddis's model of an inner hair cell and its synapse with the auditory nerve.
 *
 * The server needs the AuditoryModeling plugin.
 */
export const Meddis: { readonly ar: MeddisCall<'audio'>; readonly kr: MeddisCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Meddis_SPEC)

interface AnalyseEvents2Args {
  /** The signal to analyse, ideally percussive. */
  readonly in?: GEIn
  /** The buffer that receives the results. It must be other than a LocalBuf. Default: 0. */
  readonly bufnum?: GEIn
  /** The threshold for detecting an onset. Default: 0.34. */
  readonly threshold?: GEIn
  /** The ID of the trigger message that announces each event in circular mode. Default: 101. */
  readonly triggerid?: GEIn
  /** Whether to analyse continuously, using the buffer as a ring. Default: 0. */
  readonly circular?: GEIn
  /** A pitch tracker's output, whose median is recorded for each event. Default: 0. */
  readonly pitch?: GEIn
}
interface AnalyseEvents2Call<R extends Rate> {
  /**
   * Cuts a signal into events at its onsets and records data about each in a buffer, for the BBCut library.
   *
   * The server needs the BBCut2UGens plugin.
   *
   * @param input The signal to analyse, ideally percussive.
   * @param bufnum The buffer that receives the results. It must be other than a LocalBuf. Default: 0.
   * @param threshold The threshold for detecting an onset. Default: 0.34.
   * @param triggerid The ID of the trigger message that announces each event in circular mode. Default: 101.
   * @param circular Whether to analyse continuously, using the buffer as a ring. Default: 0.
   * @param pitch A pitch tracker's output, whose median is recorded for each event. Default: 0.
   */
  (input: GEIn, bufnum?: GEIn, threshold?: GEIn, triggerid?: GEIn, circular?: GEIn, pitch?: GEIn): GE<R>
  /**
   * Cuts a signal into events at its onsets and records data about each in a buffer, for the BBCut library.
   *
   * The server needs the BBCut2UGens plugin.
   */
  (...args: WithNamed<[input: GEIn, bufnum: GEIn | undefined, threshold: GEIn | undefined, triggerid: GEIn | undefined, circular: GEIn | undefined, pitch: GEIn | undefined], AnalyseEvents2Args>): GE<R>
}
/**
 * Cuts a signal into events at its onsets and records data about each in a buffer, for the BBCut library.
 *
 * The server needs the BBCut2UGens plugin.
 */
export const AnalyseEvents2: { readonly ar: AnalyseEvents2Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.AnalyseEvents2_SPEC)

interface FrameCompareArgs {
  /** The first chain, made with a Hann window. */
  readonly buffer1?: GEIn
  /** The second chain, of the same size and window. */
  readonly buffer2?: GEIn
  /** How strongly the differences are weighted by the energy of their region, 0 to 1. Default: 0.5. */
  readonly wAmount?: GEIn
}
interface FrameCompareCall<R extends Rate> {
  /**
   * The mean squared difference between the magnitudes of two FFT chains; similar spectra give small values.
   *
   * The server needs the BatPVUgens plugin.
   *
   * @param buffer1 The first chain, made with a Hann window.
   * @param buffer2 The second chain, of the same size and window.
   * @param wAmount How strongly the differences are weighted by the energy of their region, 0 to 1. Default: 0.5.
   */
  (buffer1: GEIn, buffer2: GEIn, wAmount?: GEIn): GE<R>
  /**
   * The mean squared difference between the magnitudes of two FFT chains; similar spectra give small values.
   *
   * The server needs the BatPVUgens plugin.
   */
  (...args: WithNamed<[buffer1: GEIn, buffer2: GEIn, wAmount: GEIn | undefined], FrameCompareArgs>): GE<R>
}
/**
 * The mean squared difference between the magnitudes of two FFT chains; similar spectra give small values.
 *
 * The server needs the BatPVUgens plugin.
 */
export const FrameCompare: { readonly kr: FrameCompareCall<'control'> } = /* @__PURE__ */ bindUGen(specs.FrameCompare_SPEC)

interface CoyoteArgs {
  /** The signal to analyse. Default: 0. */
  readonly in?: GEIn
  /** The release time of the amplitude tracker in seconds. Default: 0.2. */
  readonly trackFall?: GEIn
  /** The lag of the slow follower in seconds. Default: 0.2. */
  readonly slowLag?: GEIn
  /** The lag of the fast follower in seconds. Default: 0.01. */
  readonly fastLag?: GEIn
  /** Scales the fast follower before the comparison; larger values find more onsets. Default: 0.5. */
  readonly fastMul?: GEIn
  /** The amplitude below which no onset is reported. Default: 0.05. */
  readonly thresh?: GEIn
  /** The shortest time between onsets in seconds. Default: 0.1. */
  readonly minDur?: GEIn
}
interface CoyoteCall<R extends Rate> {
  /**
   * Gives a trigger at each onset, found by comparing a fast and a slow amplitude follower.
   *
   * sclang's `range` takes it to be bipolar. The server needs the BatUGens plugin.
   *
   * @param input The signal to analyse. Default: 0.
   * @param trackFall The release time of the amplitude tracker in seconds. Default: 0.2.
   * @param slowLag The lag of the slow follower in seconds. Default: 0.2.
   * @param fastLag The lag of the fast follower in seconds. Default: 0.01.
   * @param fastMul Scales the fast follower before the comparison; larger values find more onsets. Default: 0.5.
   * @param thresh The amplitude below which no onset is reported. Default: 0.05.
   * @param minDur The shortest time between onsets in seconds. Default: 0.1.
   */
  (input?: GEIn, trackFall?: GEIn, slowLag?: GEIn, fastLag?: GEIn, fastMul?: GEIn, thresh?: GEIn, minDur?: GEIn): GE<R>
  /**
   * Gives a trigger at each onset, found by comparing a fast and a slow amplitude follower.
   *
   * sclang's `range` takes it to be bipolar. The server needs the BatUGens plugin.
   */
  (...args: WithNamed<[input: GEIn | undefined, trackFall: GEIn | undefined, slowLag: GEIn | undefined, fastLag: GEIn | undefined, fastMul: GEIn | undefined, thresh: GEIn | undefined, minDur: GEIn | undefined], CoyoteArgs>): GE<R>
}
/**
 * Gives a trigger at each onset, found by comparing a fast and a slow amplitude follower.
 *
 * sclang's `range` takes it to be bipolar. The server needs the BatUGens plugin.
 */
export const Coyote: { readonly kr: CoyoteCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Coyote_SPEC)

interface MarkovSynthArgs {
  /** The signal to learn from, clipped to -1 to 1. Default: 0. */
  readonly in?: GEIn
  /** Whether it goes on learning. Default: 1. */
  readonly isRecording?: GEIn
  /** Seconds of silence, spent learning, before it begins to play. Read once, when the synth starts. Default: 2. */
  readonly waitTime?: GEIn
  /**
   * How many successors are kept for each value. Each costs 256 KB of real-time memory. It must be at most 8200. It
   * must be at most 520 with the default memory. Read once, when the synth starts. Default: 10.
   */
  readonly tableSize?: GEIn
}
interface MarkovSynthCall<R extends Rate> {
  /**
   * Learns which 16-bit sample values follow which in a signal, and plays a random walk through those transitions.
   *
   * The server needs the BatUGens plugin.
   *
   * @param input The signal to learn from, clipped to -1 to 1. Default: 0.
   * @param isRecording Whether it goes on learning. Default: 1.
   * @param waitTime Seconds of silence, spent learning, before it begins to play. Read once, when the synth starts.
   * Default: 2.
   * @param tableSize How many successors are kept for each value. Each costs 256 KB of real-time memory. It must be
   * at most 8200. It must be at most 520 with the default memory. Read once, when the synth starts. Default: 10.
   */
  (input?: GEIn, isRecording?: GEIn, waitTime?: GEIn, tableSize?: GEIn): GE<R>
  /**
   * Learns which 16-bit sample values follow which in a signal, and plays a random walk through those transitions.
   *
   * The server needs the BatUGens plugin.
   */
  (...args: WithNamed<[input: GEIn | undefined, isRecording: GEIn | undefined, waitTime: GEIn | undefined, tableSize: GEIn | undefined], MarkovSynthArgs>): GE<R>
}
/**
 * Learns which 16-bit sample values follow which in a signal, and plays a random walk through those transitions.
 *
 * The server needs the BatUGens plugin.
 */
export const MarkovSynth: { readonly ar: MarkovSynthCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.MarkovSynth_SPEC)

interface NeedleRectArgs {
  /** The speed in pixels per second. Default: 1. */
  readonly rate?: GEIn
  /** The width of the image in pixels. Read once, when the synth starts. Default: 100. */
  readonly imgWidth?: GEIn
  /**
   * The height of the image in pixels, which does not affect the output. Read once, when the synth starts. Default:
   * 100.
   */
  readonly imgHeight?: GEIn
  /** The rectangle's first column. Default: 0. */
  readonly rectX?: GEIn
  /** The rectangle's first row. Default: 0. */
  readonly rectY?: GEIn
  /** The rectangle's width in pixels. Default: 100. */
  readonly rectW?: GEIn
  /** The rectangle's height in pixels. Default: 100. */
  readonly rectH?: GEIn
}
interface NeedleRectCall<R extends Rate> {
  /**
   * Scans a rectangle of an image row by row, giving the index of the pixel, as for reading a buffer.
   *
   * The server needs the BatUGens plugin.
   *
   * @param rate The speed in pixels per second. Default: 1.
   * @param imgWidth The width of the image in pixels. Read once, when the synth starts. Default: 100.
   * @param imgHeight The height of the image in pixels, which does not affect the output. Read once, when the synth
   * starts. Default: 100.
   * @param rectX The rectangle's first column. Default: 0.
   * @param rectY The rectangle's first row. Default: 0.
   * @param rectW The rectangle's width in pixels. Default: 100.
   * @param rectH The rectangle's height in pixels. Default: 100.
   */
  (rate?: GEIn, imgWidth?: GEIn, imgHeight?: GEIn, rectX?: GEIn, rectY?: GEIn, rectW?: GEIn, rectH?: GEIn): GE<R>
  /**
   * Scans a rectangle of an image row by row, giving the index of the pixel, as for reading a buffer.
   *
   * The server needs the BatUGens plugin.
   */
  (...args: WithNamed<[rate: GEIn | undefined, imgWidth: GEIn | undefined, imgHeight: GEIn | undefined, rectX: GEIn | undefined, rectY: GEIn | undefined, rectW: GEIn | undefined, rectH: GEIn | undefined], NeedleRectArgs>): GE<R>
}
/**
 * Scans a rectangle of an image row by row, giving the index of the pixel, as for reading a buffer.
 *
 * The server needs the BatUGens plugin.
 */
export const NeedleRect: { readonly ar: NeedleRectCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.NeedleRect_SPEC)

interface SkipNeedleArgs {
  /** The output lies between 0 and this. Default: 44100. */
  readonly range?: GEIn
  /** The speed in units per second. Default: 10. */
  readonly rate?: GEIn
  /** Added to the position, wrapping at the range. It is read at each jump. Default: 0. */
  readonly offset?: GEIn
}
interface SkipNeedleCall<R extends Rate> {
  /**
   * A read position that rises from one random point to another, then jumps to a new random stretch.
   *
   * The server needs the BatUGens plugin.
   *
   * @param range The output lies between 0 and this. Default: 44100.
   * @param rate The speed in units per second. Default: 10.
   * @param offset Added to the position, wrapping at the range. It is read at each jump. Default: 0.
   */
  (range?: GEIn, rate?: GEIn, offset?: GEIn): GE<R>
  /**
   * A read position that rises from one random point to another, then jumps to a new random stretch.
   *
   * The server needs the BatUGens plugin.
   */
  (...args: WithNamed<[range: GEIn | undefined, rate: GEIn | undefined, offset: GEIn | undefined], SkipNeedleArgs>): GE<R>
}
/**
 * A read position that rises from one random point to another, then jumps to a new random stretch.
 *
 * The server needs the BatUGens plugin.
 */
export const SkipNeedle: { readonly ar: SkipNeedleCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.SkipNeedle_SPEC)

interface TrigAvgArgs {
  /** The signal to measure. Default: 0. */
  readonly in?: GEIn
  /** Starts a new mean. Default: 0. */
  readonly trig?: GEIn
}
interface TrigAvgCall<R extends Rate> {
  /**
   * The mean absolute value of a signal since the last trigger.
   *
   * The server needs the BatUGens plugin.
   *
   * @param input The signal to measure. Default: 0.
   * @param trig Starts a new mean. Default: 0.
   */
  (input?: GEIn, trig?: GEIn): GE<R>
  /**
   * The mean absolute value of a signal since the last trigger.
   *
   * The server needs the BatUGens plugin.
   */
  (...args: WithNamed<[input: GEIn | undefined, trig: GEIn | undefined], TrigAvgArgs>): GE<R>
}
/**
 * The mean absolute value of a signal since the last trigger.
 *
 * The server needs the BatUGens plugin.
 */
export const TrigAvg: { readonly kr: TrigAvgCall<'control'> } = /* @__PURE__ */ bindUGen(specs.TrigAvg_SPEC)

interface WAmpArgs {
  /** The signal to measure. Default: 0. */
  readonly in?: GEIn
  /**
   * The length of the window in seconds. It must be above 0. It must be at most 25000. It must be at most 700 with
   * the default memory. Read once, when the synth starts. Default: 0.1.
   */
  readonly winSize?: GEIn
}
interface WAmpCall<R extends Rate> {
  /**
   * The mean absolute value of a signal over a sliding window.
   *
   * sclang's `range` takes it to be bipolar. The server needs the BatUGens plugin.
   *
   * @param input The signal to measure. Default: 0.
   * @param winSize The length of the window in seconds. It must be above 0. It must be at most 25000. It must be at
   * most 700 with the default memory. Read once, when the synth starts. Default: 0.1.
   */
  (input?: GEIn, winSize?: GEIn): GE<R>
  /**
   * The mean absolute value of a signal over a sliding window.
   *
   * sclang's `range` takes it to be bipolar. The server needs the BatUGens plugin.
   */
  (...args: WithNamed<[input: GEIn | undefined, winSize: GEIn | undefined], WAmpArgs>): GE<R>
}
/**
 * The mean absolute value of a signal over a sliding window.
 *
 * sclang's `range` takes it to be bipolar. The server needs the BatUGens plugin.
 */
export const WAmp: { readonly kr: WAmpCall<'control'> } = /* @__PURE__ */ bindUGen(specs.WAmp_SPEC)

interface BeatStatisticsArgs {
  /** The chain to analyse. */
  readonly fft?: GEIn
  /** How much of the histogram is kept at each update, just under 1. Default: 0.995. */
  readonly leak?: GEIn
  /** How many past beats are taken into account. Default: 4. */
  readonly numpreviousbeats?: GEIn
}
interface BeatStatisticsCall<R extends Rate> {
  /**
   * Describes how clear the beat of a signal is, with four statistics of a histogram of its periodicities.
   *
   * Outputs: entropy, peakRatio, diversity, metricity. The server needs the BeatStatistics plugin.
   *
   * @param fft The chain to analyse.
   * @param leak How much of the histogram is kept at each update, just under 1. Default: 0.995.
   * @param numpreviousbeats How many past beats are taken into account. Default: 4.
   */
  (fft: GEIn, leak?: GEIn, numpreviousbeats?: GEIn): GE<R>
  /**
   * Describes how clear the beat of a signal is, with four statistics of a histogram of its periodicities.
   *
   * Outputs: entropy, peakRatio, diversity, metricity. The server needs the BeatStatistics plugin.
   */
  (...args: WithNamed<[fft: GEIn, leak: GEIn | undefined, numpreviousbeats: GEIn | undefined], BeatStatisticsArgs>): GE<R>
}
/**
 * Describes how clear the beat of a signal is, with four statistics of a histogram of its periodicities.
 *
 * Outputs: entropy, peakRatio, diversity, metricity. The server needs the BeatStatistics plugin.
 */
export const BeatStatistics: { readonly kr: BeatStatisticsCall<'control'> } = /* @__PURE__ */ bindUGen(specs.BeatStatistics_SPEC)

interface BLBufRdArgs {
  /** A mono buffer, which cannot be a LocalBuf. The buffer must have one channel. Default: 0. */
  readonly bufnum?: GEIn
  /** The position in frames. Default: 0. */
  readonly phase?: GEIn
  /** The playback speed that the filter is set for, 1 or more. Default: 1. */
  readonly ratio?: GEIn
}
interface BLBufRdCall<R extends Rate> {
  /**
   * Reads a buffer with sinc interpolation, which limits aliasing when it is played faster.
   *
   * The server needs the BerlachUGens plugin.
   *
   * @param bufnum A mono buffer, which cannot be a LocalBuf. The buffer must have one channel. Default: 0.
   * @param phase The position in frames. Default: 0.
   * @param ratio The playback speed that the filter is set for, 1 or more. Default: 1.
   */
  (bufnum?: GEIn, phase?: GEIn, ratio?: GEIn): GE<R>
  /**
   * Reads a buffer with sinc interpolation, which limits aliasing when it is played faster.
   *
   * The server needs the BerlachUGens plugin.
   */
  (...args: WithNamed<[bufnum: GEIn | undefined, phase: GEIn | undefined, ratio: GEIn | undefined], BLBufRdArgs>): GE<R>
}
/**
 * Reads a buffer with sinc interpolation, which limits aliasing when it is played faster.
 *
 * The server needs the BerlachUGens plugin.
 */
export const BLBufRd: { readonly ar: BLBufRdCall<'audio'>; readonly kr: BLBufRdCall<'control'> } = /* @__PURE__ */ bindUGen(specs.BLBufRd_SPEC)

interface Clipper4Args {
  /** The signal to distort. */
  readonly in?: GEIn
  /** The lower bound. Default: -0.8. */
  readonly lo?: GEIn
  /** The upper bound. Default: 0.8. */
  readonly hi?: GEIn
}
interface Clipper4Call<R extends Rate> {
  /**
   * Clips a signal to a range, oversampled 4 times to reduce aliasing.
   *
   * The server needs the BerlachUGens plugin.
   *
   * @param input The signal to distort.
   * @param lo The lower bound. Default: -0.8.
   * @param hi The upper bound. Default: 0.8.
   */
  (input: GEIn, lo?: GEIn, hi?: GEIn): GE<R>
  /**
   * Clips a signal to a range, oversampled 4 times to reduce aliasing.
   *
   * The server needs the BerlachUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, lo: GEIn | undefined, hi: GEIn | undefined], Clipper4Args>): GE<R>
}
/**
 * Clips a signal to a range, oversampled 4 times to reduce aliasing.
 *
 * The server needs the BerlachUGens plugin.
 */
export const Clipper4: { readonly ar: Clipper4Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.Clipper4_SPEC)

interface Clipper8Args {
  /** The signal to distort. */
  readonly in?: GEIn
  /** The lower bound. Default: -0.8. */
  readonly lo?: GEIn
  /** The upper bound. Default: 0.8. */
  readonly hi?: GEIn
}
interface Clipper8Call<R extends Rate> {
  /**
   * Clips a signal to a range, oversampled 8 times to reduce aliasing.
   *
   * The server needs the BerlachUGens plugin.
   *
   * @param input The signal to distort.
   * @param lo The lower bound. Default: -0.8.
   * @param hi The upper bound. Default: 0.8.
   */
  (input: GEIn, lo?: GEIn, hi?: GEIn): GE<R>
  /**
   * Clips a signal to a range, oversampled 8 times to reduce aliasing.
   *
   * The server needs the BerlachUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, lo: GEIn | undefined, hi: GEIn | undefined], Clipper8Args>): GE<R>
}
/**
 * Clips a signal to a range, oversampled 8 times to reduce aliasing.
 *
 * The server needs the BerlachUGens plugin.
 */
export const Clipper8: { readonly ar: Clipper8Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.Clipper8_SPEC)

interface DriveNoiseArgs {
  /** The signal to roughen. */
  readonly in?: GEIn
  /** The level of the noise. Default: 1. */
  readonly amount?: GEIn
  /**
   * How often the input is squared to scale the noise; larger values confine it to the peaks. It must be at most
   * 100000000. It must be at most 10000. Default: 5.
   */
  readonly multi?: GEIn
}
interface DriveNoiseCall<R extends Rate> {
  /**
   * Adds white noise that grows with the magnitude of the signal.
   *
   * The server needs the BerlachUGens plugin.
   *
   * @param input The signal to roughen.
   * @param amount The level of the noise. Default: 1.
   * @param multi How often the input is squared to scale the noise; larger values confine it to the peaks. It must
   * be at most 100000000. It must be at most 10000. Default: 5.
   */
  (input: GEIn, amount?: GEIn, multi?: GEIn): GE<R>
  /**
   * Adds white noise that grows with the magnitude of the signal.
   *
   * The server needs the BerlachUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, amount: GEIn | undefined, multi: GEIn | undefined], DriveNoiseArgs>): GE<R>
}
/**
 * Adds white noise that grows with the magnitude of the signal.
 *
 * The server needs the BerlachUGens plugin.
 */
export const DriveNoise: { readonly ar: DriveNoiseCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.DriveNoise_SPEC)

interface LPF1Args {
  /** The signal to filter. */
  readonly in?: GEIn
  /** Sets the cutoff, which lies near a third of this value in Hz. Default: 1000. */
  readonly freq?: GEIn
}
interface LPF1Call<R extends Rate> {
  /**
   * A one-pole low-pass filter.
   *
   * The server needs the BerlachUGens plugin.
   *
   * @param input The signal to filter.
   * @param freq Sets the cutoff, which lies near a third of this value in Hz. Default: 1000.
   */
  (input: GEIn, freq?: GEIn): GE<R>
  /**
   * A one-pole low-pass filter.
   *
   * The server needs the BerlachUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined], LPF1Args>): GE<R>
}
/**
 * A one-pole low-pass filter.
 *
 * The server needs the BerlachUGens plugin.
 */
export const LPF1: { readonly ar: LPF1Call<'audio'>; readonly kr: LPF1Call<'control'> } = /* @__PURE__ */ bindUGen(specs.LPF1_SPEC)

interface LPF18Args {
  /** The signal to filter. */
  readonly in?: GEIn
  /** The cutoff in Hz. Default: 100. */
  readonly freq?: GEIn
  /** The resonance, from 0 to about 1. Default: 1. */
  readonly res?: GEIn
  /** The amount of distortion, from 0 up. Default: 0.4. */
  readonly dist?: GEIn
}
interface LPF18Call<R extends Rate> {
  /**
   * A resonant three-pole low-pass filter with tanh distortion.
   *
   * The server needs the BerlachUGens plugin.
   *
   * @param input The signal to filter.
   * @param freq The cutoff in Hz. Default: 100.
   * @param res The resonance, from 0 to about 1. Default: 1.
   * @param dist The amount of distortion, from 0 up. Default: 0.4.
   */
  (input: GEIn, freq?: GEIn, res?: GEIn, dist?: GEIn): GE<R>
  /**
   * A resonant three-pole low-pass filter with tanh distortion.
   *
   * The server needs the BerlachUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, res: GEIn | undefined, dist: GEIn | undefined], LPF18Args>): GE<R>
}
/**
 * A resonant three-pole low-pass filter with tanh distortion.
 *
 * The server needs the BerlachUGens plugin.
 */
export const LPF18: { readonly ar: LPF18Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.LPF18_SPEC)

interface LPFVS6Args {
  /** The signal to filter. */
  readonly in?: GEIn
  /** Sets the cutoff, which lies near half of this value in Hz. Default: 1000. */
  readonly freq?: GEIn
  /** The steepness, from 0 (flat) to 1. Default: 0.5. */
  readonly slope?: GEIn
}
interface LPFVS6Call<R extends Rate> {
  /**
   * A low-pass filter whose slope can be varied up to 6 dB per octave.
   *
   * The server needs the BerlachUGens plugin.
   *
   * @param input The signal to filter.
   * @param freq Sets the cutoff, which lies near half of this value in Hz. Default: 1000.
   * @param slope The steepness, from 0 (flat) to 1. Default: 0.5.
   */
  (input: GEIn, freq?: GEIn, slope?: GEIn): GE<R>
  /**
   * A low-pass filter whose slope can be varied up to 6 dB per octave.
   *
   * The server needs the BerlachUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, slope: GEIn | undefined], LPFVS6Args>): GE<R>
}
/**
 * A low-pass filter whose slope can be varied up to 6 dB per octave.
 *
 * The server needs the BerlachUGens plugin.
 */
export const LPFVS6: { readonly ar: LPFVS6Call<'audio'>; readonly kr: LPFVS6Call<'control'> } = /* @__PURE__ */ bindUGen(specs.LPFVS6_SPEC)

interface OSFold4Args {
  /** The signal to distort. */
  readonly in?: GEIn
  /** The lower bound. */
  readonly lo?: GEIn
  /** The upper bound. */
  readonly hi?: GEIn
}
interface OSFold4Call<R extends Rate> {
  /**
   * Folds a signal into a range, oversampled 4 times to reduce aliasing.
   *
   * The server needs the BerlachUGens plugin.
   *
   * @param input The signal to distort.
   * @param lo The lower bound.
   * @param hi The upper bound.
   */
  (input: GEIn, lo: GEIn, hi: GEIn): GE<R>
  /**
   * Folds a signal into a range, oversampled 4 times to reduce aliasing.
   *
   * The server needs the BerlachUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, lo: GEIn, hi: GEIn], OSFold4Args>): GE<R>
}
/**
 * Folds a signal into a range, oversampled 4 times to reduce aliasing.
 *
 * The server needs the BerlachUGens plugin.
 */
export const OSFold4: { readonly ar: OSFold4Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.OSFold4_SPEC)

interface OSFold8Args {
  /** The signal to distort. */
  readonly in?: GEIn
  /** The lower bound. */
  readonly lo?: GEIn
  /** The upper bound. */
  readonly hi?: GEIn
}
interface OSFold8Call<R extends Rate> {
  /**
   * Folds a signal into a range, oversampled 8 times to reduce aliasing.
   *
   * The server needs the BerlachUGens plugin.
   *
   * @param input The signal to distort.
   * @param lo The lower bound.
   * @param hi The upper bound.
   */
  (input: GEIn, lo: GEIn, hi: GEIn): GE<R>
  /**
   * Folds a signal into a range, oversampled 8 times to reduce aliasing.
   *
   * The server needs the BerlachUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, lo: GEIn, hi: GEIn], OSFold8Args>): GE<R>
}
/**
 * Folds a signal into a range, oversampled 8 times to reduce aliasing.
 *
 * The server needs the BerlachUGens plugin.
 */
export const OSFold8: { readonly ar: OSFold8Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.OSFold8_SPEC)

interface OSTrunc4Args {
  /** The signal to distort. */
  readonly in?: GEIn
  /** The size of the step. Default: 0.5. */
  readonly quant?: GEIn
}
interface OSTrunc4Call<R extends Rate> {
  /**
   * Rounds a signal down to multiples of a step, oversampled 4 times to reduce aliasing.
   *
   * The server needs the BerlachUGens plugin.
   *
   * @param input The signal to distort.
   * @param quant The size of the step. Default: 0.5.
   */
  (input: GEIn, quant?: GEIn): GE<R>
  /**
   * Rounds a signal down to multiples of a step, oversampled 4 times to reduce aliasing.
   *
   * The server needs the BerlachUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, quant: GEIn | undefined], OSTrunc4Args>): GE<R>
}
/**
 * Rounds a signal down to multiples of a step, oversampled 4 times to reduce aliasing.
 *
 * The server needs the BerlachUGens plugin.
 */
export const OSTrunc4: { readonly ar: OSTrunc4Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.OSTrunc4_SPEC)

interface OSTrunc8Args {
  /** The signal to distort. */
  readonly in?: GEIn
  /** The size of the step. Default: 0.5. */
  readonly quant?: GEIn
}
interface OSTrunc8Call<R extends Rate> {
  /**
   * Rounds a signal down to multiples of a step, oversampled 8 times to reduce aliasing.
   *
   * The server needs the BerlachUGens plugin.
   *
   * @param input The signal to distort.
   * @param quant The size of the step. Default: 0.5.
   */
  (input: GEIn, quant?: GEIn): GE<R>
  /**
   * Rounds a signal down to multiples of a step, oversampled 8 times to reduce aliasing.
   *
   * The server needs the BerlachUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, quant: GEIn | undefined], OSTrunc8Args>): GE<R>
}
/**
 * Rounds a signal down to multiples of a step, oversampled 8 times to reduce aliasing.
 *
 * The server needs the BerlachUGens plugin.
 */
export const OSTrunc8: { readonly ar: OSTrunc8Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.OSTrunc8_SPEC)

interface OSWrap4Args {
  /** The signal to distort. */
  readonly in?: GEIn
  /** The lower bound. */
  readonly lo?: GEIn
  /** The upper bound. */
  readonly hi?: GEIn
}
interface OSWrap4Call<R extends Rate> {
  /**
   * Wraps a signal into a range, oversampled 4 times to reduce aliasing.
   *
   * The server needs the BerlachUGens plugin.
   *
   * @param input The signal to distort.
   * @param lo The lower bound.
   * @param hi The upper bound.
   */
  (input: GEIn, lo: GEIn, hi: GEIn): GE<R>
  /**
   * Wraps a signal into a range, oversampled 4 times to reduce aliasing.
   *
   * The server needs the BerlachUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, lo: GEIn, hi: GEIn], OSWrap4Args>): GE<R>
}
/**
 * Wraps a signal into a range, oversampled 4 times to reduce aliasing.
 *
 * The server needs the BerlachUGens plugin.
 */
export const OSWrap4: { readonly ar: OSWrap4Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.OSWrap4_SPEC)

interface OSWrap8Args {
  /** The signal to distort. */
  readonly in?: GEIn
  /** The lower bound. */
  readonly lo?: GEIn
  /** The upper bound. */
  readonly hi?: GEIn
}
interface OSWrap8Call<R extends Rate> {
  /**
   * Wraps a signal into a range, oversampled 8 times to reduce aliasing.
   *
   * The server needs the BerlachUGens plugin.
   *
   * @param input The signal to distort.
   * @param lo The lower bound.
   * @param hi The upper bound.
   */
  (input: GEIn, lo: GEIn, hi: GEIn): GE<R>
  /**
   * Wraps a signal into a range, oversampled 8 times to reduce aliasing.
   *
   * The server needs the BerlachUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, lo: GEIn, hi: GEIn], OSWrap8Args>): GE<R>
}
/**
 * Wraps a signal into a range, oversampled 8 times to reduce aliasing.
 *
 * The server needs the BerlachUGens plugin.
 */
export const OSWrap8: { readonly ar: OSWrap8Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.OSWrap8_SPEC)

interface PeakEQ2Args {
  /** The signal to filter. */
  readonly in?: GEIn
  /** The centre of the band in Hz. Default: 1200. */
  readonly freq?: GEIn
  /** The relative width of the band; larger is wider. Default: 1. */
  readonly rs?: GEIn
  /** The boost or cut in decibels. Default: 0. */
  readonly db?: GEIn
}
interface PeakEQ2Call<R extends Rate> {
  /**
   * A second-order parametric equaliser band.
   *
   * The server needs the BerlachUGens plugin.
   *
   * @param input The signal to filter.
   * @param freq The centre of the band in Hz. Default: 1200.
   * @param rs The relative width of the band; larger is wider. Default: 1.
   * @param db The boost or cut in decibels. Default: 0.
   */
  (input: GEIn, freq?: GEIn, rs?: GEIn, db?: GEIn): GE<R>
  /**
   * A second-order parametric equaliser band.
   *
   * The server needs the BerlachUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, rs: GEIn | undefined, db: GEIn | undefined], PeakEQ2Args>): GE<R>
}
/**
 * A second-order parametric equaliser band.
 *
 * The server needs the BerlachUGens plugin.
 */
export const PeakEQ2: { readonly ar: PeakEQ2Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.PeakEQ2_SPEC)

interface PeakEQ4Args {
  /** The signal to filter. */
  readonly in?: GEIn
  /** The centre of the band in Hz. Default: 1200. */
  readonly freq?: GEIn
  /** The relative width of the band; larger is wider. Default: 1. */
  readonly rs?: GEIn
  /** The boost or cut in decibels. Default: 0. */
  readonly db?: GEIn
}
interface PeakEQ4Call<R extends Rate> {
  /**
   * A fourth-order parametric equaliser band.
   *
   * The server needs the BerlachUGens plugin.
   *
   * @param input The signal to filter.
   * @param freq The centre of the band in Hz. Default: 1200.
   * @param rs The relative width of the band; larger is wider. Default: 1.
   * @param db The boost or cut in decibels. Default: 0.
   */
  (input: GEIn, freq?: GEIn, rs?: GEIn, db?: GEIn): GE<R>
  /**
   * A fourth-order parametric equaliser band.
   *
   * The server needs the BerlachUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, rs: GEIn | undefined, db: GEIn | undefined], PeakEQ4Args>): GE<R>
}
/**
 * A fourth-order parametric equaliser band.
 *
 * The server needs the BerlachUGens plugin.
 */
export const PeakEQ4: { readonly ar: PeakEQ4Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.PeakEQ4_SPEC)

interface SoftClipAmp4Args {
  /** The signal to distort. */
  readonly in?: GEIn
  /** The gain before clipping. Default: 1. */
  readonly pregain?: GEIn
}
interface SoftClipAmp4Call<R extends Rate> {
  /**
   * Amplifies a signal and clips it softly, oversampled 4 times to reduce aliasing.
   *
   * The server needs the BerlachUGens plugin.
   *
   * @param input The signal to distort.
   * @param pregain The gain before clipping. Default: 1.
   */
  (input: GEIn, pregain?: GEIn): GE<R>
  /**
   * Amplifies a signal and clips it softly, oversampled 4 times to reduce aliasing.
   *
   * The server needs the BerlachUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, pregain: GEIn | undefined], SoftClipAmp4Args>): GE<R>
}
/**
 * Amplifies a signal and clips it softly, oversampled 4 times to reduce aliasing.
 *
 * The server needs the BerlachUGens plugin.
 */
export const SoftClipAmp4: { readonly ar: SoftClipAmp4Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.SoftClipAmp4_SPEC)

interface SoftClipAmp8Args {
  /** The signal to distort. */
  readonly in?: GEIn
  /** The gain before clipping. Default: 1. */
  readonly pregain?: GEIn
}
interface SoftClipAmp8Call<R extends Rate> {
  /**
   * Amplifies a signal and clips it softly, oversampled 8 times to reduce aliasing.
   *
   * The server needs the BerlachUGens plugin.
   *
   * @param input The signal to distort.
   * @param pregain The gain before clipping. Default: 1.
   */
  (input: GEIn, pregain?: GEIn): GE<R>
  /**
   * Amplifies a signal and clips it softly, oversampled 8 times to reduce aliasing.
   *
   * The server needs the BerlachUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, pregain: GEIn | undefined], SoftClipAmp8Args>): GE<R>
}
/**
 * Amplifies a signal and clips it softly, oversampled 8 times to reduce aliasing.
 *
 * The server needs the BerlachUGens plugin.
 */
export const SoftClipAmp8: { readonly ar: SoftClipAmp8Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.SoftClipAmp8_SPEC)

interface SoftClipper4Args {
  /** The signal to distort. */
  readonly in?: GEIn
}
interface SoftClipper4Call<R extends Rate> {
  /**
   * Clips a signal softly, oversampled 4 times to reduce aliasing.
   *
   * The server needs the BerlachUGens plugin.
   *
   * @param input The signal to distort.
   */
  (input: GEIn): GE<R>
  /**
   * Clips a signal softly, oversampled 4 times to reduce aliasing.
   *
   * The server needs the BerlachUGens plugin.
   */
  (...args: WithNamed<[input: GEIn], SoftClipper4Args>): GE<R>
}
/**
 * Clips a signal softly, oversampled 4 times to reduce aliasing.
 *
 * The server needs the BerlachUGens plugin.
 */
export const SoftClipper4: { readonly ar: SoftClipper4Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.SoftClipper4_SPEC)

interface SoftClipper8Args {
  /** The signal to distort. */
  readonly in?: GEIn
}
interface SoftClipper8Call<R extends Rate> {
  /**
   * Clips a signal softly, oversampled 8 times to reduce aliasing.
   *
   * The server needs the BerlachUGens plugin.
   *
   * @param input The signal to distort.
   */
  (input: GEIn): GE<R>
  /**
   * Clips a signal softly, oversampled 8 times to reduce aliasing.
   *
   * The server needs the BerlachUGens plugin.
   */
  (...args: WithNamed<[input: GEIn], SoftClipper8Args>): GE<R>
}
/**
 * Clips a signal softly, oversampled 8 times to reduce aliasing.
 *
 * The server needs the BerlachUGens plugin.
 */
export const SoftClipper8: { readonly ar: SoftClipper8Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.SoftClipper8_SPEC)

interface BBlockerBufArgs {
  /** Instructions per second. */
  readonly freq?: GEIn
  /**
   * The buffer that holds the program and its memory, which the program may change. Its number of samples must be at
   * least 256. Default: 0.
   */
  readonly bufnum?: GEIn
  /** The address at which the program starts. Default: 0. */
  readonly startpoint?: GEIn
}
interface BBlockerBufCall<R extends Rate> {
  /**
   * Runs a BetaBlocker virtual machine, giving its program counter and then its eight stack values, scaled to -1 to
   * 1.
   *
   * Outputs: counter, stack0, stack1, stack2, stack3, stack4, stack5, stack6, stack7. The server needs the
   * BetablockerUGens plugin.
   *
   * @param freq Instructions per second.
   * @param bufnum The buffer that holds the program and its memory, which the program may change. Its number of
   * samples must be at least 256. Default: 0.
   * @param startpoint The address at which the program starts. Default: 0.
   */
  (freq: GEIn, bufnum?: GEIn, startpoint?: GEIn): GE<R>
  /**
   * Runs a BetaBlocker virtual machine, giving its program counter and then its eight stack values, scaled to -1 to
   * 1.
   *
   * Outputs: counter, stack0, stack1, stack2, stack3, stack4, stack5, stack6, stack7. The server needs the
   * BetablockerUGens plugin.
   */
  (...args: WithNamed<[freq: GEIn, bufnum: GEIn | undefined, startpoint: GEIn | undefined], BBlockerBufArgs>): GE<R>
}
/**
 * Runs a BetaBlocker virtual machine, giving its program counter and then its eight stack values, scaled to -1 to
 * 1.
 *
 * Outputs: counter, stack0, stack1, stack2, stack3, stack4, stack5, stack6, stack7. The server needs the
 * BetablockerUGens plugin.
 */
export const BBlockerBuf: { readonly ar: BBlockerBufCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BBlockerBuf_SPEC)

interface DetaBlockerBufArgs {
  /**
   * The buffer that holds the program and its memory, which the program may change. Its number of samples must be at
   * least 256. Default: 0.
   */
  readonly bufnum?: GEIn
  /** The address at which the program starts. Default: 0. */
  readonly startpoint?: GEIn
}
interface DetaBlockerBufCall<R extends Rate> {
  /**
   * A stream that runs one instruction of a BetaBlocker virtual machine for each value, and gives the top of its
   * stack.
   *
   * The server needs the BetablockerUGens plugin.
   *
   * @param bufnum The buffer that holds the program and its memory, which the program may change. Its number of
   * samples must be at least 256. Default: 0.
   * @param startpoint The address at which the program starts. Default: 0.
   */
  (bufnum?: GEIn, startpoint?: GEIn): GE<R>
  /**
   * A stream that runs one instruction of a BetaBlocker virtual machine for each value, and gives the top of its
   * stack.
   *
   * The server needs the BetablockerUGens plugin.
   */
  (...args: WithNamed<[bufnum: GEIn | undefined, startpoint: GEIn | undefined], DetaBlockerBufArgs>): GE<R>
}
/**
 * A stream that runs one instruction of a BetaBlocker virtual machine for each value, and gives the top of its
 * stack.
 *
 * The server needs the BetablockerUGens plugin.
 */
export const DetaBlockerBuf: DetaBlockerBufCall<'demand'> = /* @__PURE__ */ bindUGen(specs.DetaBlockerBuf_SPEC)

interface Fhn2DCArgs {
  /** The fewest iterations per second. Default: 11025. In sclang the default is 40. */
  readonly minfreq?: GEIn
  /** The most iterations per second. Default: 22050. In sclang the default is 100. */
  readonly maxfreq?: GEIn
  /** The size of the time step for u, the membrane potential. Default: 0.1. */
  readonly urate?: GEIn
  /** The size of the time step for w, the recovery variable. Default: 0.1. */
  readonly wrate?: GEIn
  /** The constant term in the equation for w. Default: 0.6. */
  readonly b0?: GEIn
  /** The factor of u in the equation for w. Default: 0.8. */
  readonly b1?: GEIn
  /** An outside stimulus to the neuron. Default: 0. */
  readonly i?: GEIn
  /** The starting value of u. Default: 0. */
  readonly u0?: GEIn
  /** The starting value of w. Default: 0. */
  readonly w0?: GEIn
}
interface Fhn2DCCall<R extends Rate> {
  /**
   * An oscillator in which the FitzHugh-Nagumo model of a neuron sets both the level and the length of each step,
   * with cubic interpolation.
   *
   * The server needs the BhobChaos plugin.
   *
   * @param minfreq The fewest iterations per second. Default: 11025. In sclang the default is 40.
   * @param maxfreq The most iterations per second. Default: 22050. In sclang the default is 100.
   * @param urate The size of the time step for u, the membrane potential. Default: 0.1.
   * @param wrate The size of the time step for w, the recovery variable. Default: 0.1.
   * @param b0 The constant term in the equation for w. Default: 0.6.
   * @param b1 The factor of u in the equation for w. Default: 0.8.
   * @param i An outside stimulus to the neuron. Default: 0.
   * @param u0 The starting value of u. Default: 0.
   * @param w0 The starting value of w. Default: 0.
   */
  (minfreq?: GEIn, maxfreq?: GEIn, urate?: GEIn, wrate?: GEIn, b0?: GEIn, b1?: GEIn, i?: GEIn, u0?: GEIn, w0?: GEIn): GE<R>
  /**
   * An oscillator in which the FitzHugh-Nagumo model of a neuron sets both the level and the length of each step,
   * with cubic interpolation.
   *
   * The server needs the BhobChaos plugin.
   */
  (...args: WithNamed<[minfreq: GEIn | undefined, maxfreq: GEIn | undefined, urate: GEIn | undefined, wrate: GEIn | undefined, b0: GEIn | undefined, b1: GEIn | undefined, i: GEIn | undefined, u0: GEIn | undefined, w0: GEIn | undefined], Fhn2DCArgs>): GE<R>
}
/**
 * An oscillator in which the FitzHugh-Nagumo model of a neuron sets both the level and the length of each step,
 * with cubic interpolation.
 *
 * The server needs the BhobChaos plugin.
 */
export const Fhn2DC: { readonly ar: Fhn2DCCall<'audio'>; readonly kr: Fhn2DCCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Fhn2DC_SPEC)

interface Fhn2DLArgs {
  /** The fewest iterations per second. Default: 11025. In sclang the default is 40. */
  readonly minfreq?: GEIn
  /** The most iterations per second. Default: 22050. In sclang the default is 100. */
  readonly maxfreq?: GEIn
  /** The size of the time step for u, the membrane potential. Default: 0.1. */
  readonly urate?: GEIn
  /** The size of the time step for w, the recovery variable. Default: 0.1. */
  readonly wrate?: GEIn
  /** The constant term in the equation for w. Default: 0.6. */
  readonly b0?: GEIn
  /** The factor of u in the equation for w. Default: 0.8. */
  readonly b1?: GEIn
  /** An outside stimulus to the neuron. Default: 0. */
  readonly i?: GEIn
  /** The starting value of u. Default: 0. */
  readonly u0?: GEIn
  /** The starting value of w. Default: 0. */
  readonly w0?: GEIn
}
interface Fhn2DLCall<R extends Rate> {
  /**
   * An oscillator in which the FitzHugh-Nagumo model of a neuron sets both the level and the length of each step,
   * with linear interpolation.
   *
   * The server needs the BhobChaos plugin.
   *
   * @param minfreq The fewest iterations per second. Default: 11025. In sclang the default is 40.
   * @param maxfreq The most iterations per second. Default: 22050. In sclang the default is 100.
   * @param urate The size of the time step for u, the membrane potential. Default: 0.1.
   * @param wrate The size of the time step for w, the recovery variable. Default: 0.1.
   * @param b0 The constant term in the equation for w. Default: 0.6.
   * @param b1 The factor of u in the equation for w. Default: 0.8.
   * @param i An outside stimulus to the neuron. Default: 0.
   * @param u0 The starting value of u. Default: 0.
   * @param w0 The starting value of w. Default: 0.
   */
  (minfreq?: GEIn, maxfreq?: GEIn, urate?: GEIn, wrate?: GEIn, b0?: GEIn, b1?: GEIn, i?: GEIn, u0?: GEIn, w0?: GEIn): GE<R>
  /**
   * An oscillator in which the FitzHugh-Nagumo model of a neuron sets both the level and the length of each step,
   * with linear interpolation.
   *
   * The server needs the BhobChaos plugin.
   */
  (...args: WithNamed<[minfreq: GEIn | undefined, maxfreq: GEIn | undefined, urate: GEIn | undefined, wrate: GEIn | undefined, b0: GEIn | undefined, b1: GEIn | undefined, i: GEIn | undefined, u0: GEIn | undefined, w0: GEIn | undefined], Fhn2DLArgs>): GE<R>
}
/**
 * An oscillator in which the FitzHugh-Nagumo model of a neuron sets both the level and the length of each step,
 * with linear interpolation.
 *
 * The server needs the BhobChaos plugin.
 */
export const Fhn2DL: { readonly ar: Fhn2DLCall<'audio'>; readonly kr: Fhn2DLCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Fhn2DL_SPEC)

interface Fhn2DNArgs {
  /** The fewest iterations per second. Default: 11025. In sclang the default is 40. */
  readonly minfreq?: GEIn
  /** The most iterations per second. Default: 22050. In sclang the default is 100. */
  readonly maxfreq?: GEIn
  /** The size of the time step for u, the membrane potential. Default: 0.1. */
  readonly urate?: GEIn
  /** The size of the time step for w, the recovery variable. Default: 0.1. */
  readonly wrate?: GEIn
  /** The constant term in the equation for w. Default: 0.6. */
  readonly b0?: GEIn
  /** The factor of u in the equation for w. Default: 0.8. */
  readonly b1?: GEIn
  /** An outside stimulus to the neuron. Default: 0. */
  readonly i?: GEIn
  /** The starting value of u. Default: 0. */
  readonly u0?: GEIn
  /** The starting value of w. Default: 0. */
  readonly w0?: GEIn
}
interface Fhn2DNCall<R extends Rate> {
  /**
   * An oscillator in which the FitzHugh-Nagumo model of a neuron sets both the level and the length of each step,
   * without interpolation.
   *
   * The server needs the BhobChaos plugin.
   *
   * @param minfreq The fewest iterations per second. Default: 11025. In sclang the default is 40.
   * @param maxfreq The most iterations per second. Default: 22050. In sclang the default is 100.
   * @param urate The size of the time step for u, the membrane potential. Default: 0.1.
   * @param wrate The size of the time step for w, the recovery variable. Default: 0.1.
   * @param b0 The constant term in the equation for w. Default: 0.6.
   * @param b1 The factor of u in the equation for w. Default: 0.8.
   * @param i An outside stimulus to the neuron. Default: 0.
   * @param u0 The starting value of u. Default: 0.
   * @param w0 The starting value of w. Default: 0.
   */
  (minfreq?: GEIn, maxfreq?: GEIn, urate?: GEIn, wrate?: GEIn, b0?: GEIn, b1?: GEIn, i?: GEIn, u0?: GEIn, w0?: GEIn): GE<R>
  /**
   * An oscillator in which the FitzHugh-Nagumo model of a neuron sets both the level and the length of each step,
   * without interpolation.
   *
   * The server needs the BhobChaos plugin.
   */
  (...args: WithNamed<[minfreq: GEIn | undefined, maxfreq: GEIn | undefined, urate: GEIn | undefined, wrate: GEIn | undefined, b0: GEIn | undefined, b1: GEIn | undefined, i: GEIn | undefined, u0: GEIn | undefined, w0: GEIn | undefined], Fhn2DNArgs>): GE<R>
}
/**
 * An oscillator in which the FitzHugh-Nagumo model of a neuron sets both the level and the length of each step,
 * without interpolation.
 *
 * The server needs the BhobChaos plugin.
 */
export const Fhn2DN: { readonly ar: Fhn2DNCall<'audio'>; readonly kr: Fhn2DNCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Fhn2DN_SPEC)

interface FhnTrigArgs {
  /** The fewest iterations per second. Default: 4. */
  readonly minfreq?: GEIn
  /** The most iterations per second. Default: 10. */
  readonly maxfreq?: GEIn
  /** The size of the time step for u, the membrane potential. Default: 0.1. */
  readonly urate?: GEIn
  /** The size of the time step for w, the recovery variable. Default: 0.1. */
  readonly wrate?: GEIn
  /** The constant term in the equation for w. Default: 0.6. */
  readonly b0?: GEIn
  /** The factor of u in the equation for w. Default: 0.8. */
  readonly b1?: GEIn
  /** An outside stimulus to the neuron. Default: 0. */
  readonly i?: GEIn
  /** The starting value of u. Default: 0. */
  readonly u0?: GEIn
  /** The starting value of w. Default: 0. */
  readonly w0?: GEIn
}
interface FhnTrigCall<R extends Rate> {
  /**
   * Triggers whose spacing follows the FitzHugh-Nagumo model of a neuron.
   *
   * The server needs the BhobChaos plugin.
   *
   * @param minfreq The fewest iterations per second. Default: 4.
   * @param maxfreq The most iterations per second. Default: 10.
   * @param urate The size of the time step for u, the membrane potential. Default: 0.1.
   * @param wrate The size of the time step for w, the recovery variable. Default: 0.1.
   * @param b0 The constant term in the equation for w. Default: 0.6.
   * @param b1 The factor of u in the equation for w. Default: 0.8.
   * @param i An outside stimulus to the neuron. Default: 0.
   * @param u0 The starting value of u. Default: 0.
   * @param w0 The starting value of w. Default: 0.
   */
  (minfreq?: GEIn, maxfreq?: GEIn, urate?: GEIn, wrate?: GEIn, b0?: GEIn, b1?: GEIn, i?: GEIn, u0?: GEIn, w0?: GEIn): GE<R>
  /**
   * Triggers whose spacing follows the FitzHugh-Nagumo model of a neuron.
   *
   * The server needs the BhobChaos plugin.
   */
  (...args: WithNamed<[minfreq: GEIn | undefined, maxfreq: GEIn | undefined, urate: GEIn | undefined, wrate: GEIn | undefined, b0: GEIn | undefined, b1: GEIn | undefined, i: GEIn | undefined, u0: GEIn | undefined, w0: GEIn | undefined], FhnTrigArgs>): GE<R>
}
/**
 * Triggers whose spacing follows the FitzHugh-Nagumo model of a neuron.
 *
 * The server needs the BhobChaos plugin.
 */
export const FhnTrig: { readonly ar: FhnTrigCall<'audio'>; readonly kr: FhnTrigCall<'control'> } = /* @__PURE__ */ bindUGen(specs.FhnTrig_SPEC)

interface Gbman2DCArgs {
  /** The fewest iterations per second. Default: 11025. In sclang the default is 40. */
  readonly minfreq?: GEIn
  /** The most iterations per second. Default: 22050. In sclang the default is 100. */
  readonly maxfreq?: GEIn
  /** The starting value of x. Default: 1.2. */
  readonly x0?: GEIn
  /** The starting value of y. Default: 2.1. */
  readonly y0?: GEIn
}
interface Gbman2DCCall<R extends Rate> {
  /**
   * An oscillator in which the gingerbread man map sets both the level and the length of each step, with cubic
   * interpolation.
   *
   * The server needs the BhobChaos plugin.
   *
   * @param minfreq The fewest iterations per second. Default: 11025. In sclang the default is 40.
   * @param maxfreq The most iterations per second. Default: 22050. In sclang the default is 100.
   * @param x0 The starting value of x. Default: 1.2.
   * @param y0 The starting value of y. Default: 2.1.
   */
  (minfreq?: GEIn, maxfreq?: GEIn, x0?: GEIn, y0?: GEIn): GE<R>
  /**
   * An oscillator in which the gingerbread man map sets both the level and the length of each step, with cubic
   * interpolation.
   *
   * The server needs the BhobChaos plugin.
   */
  (...args: WithNamed<[minfreq: GEIn | undefined, maxfreq: GEIn | undefined, x0: GEIn | undefined, y0: GEIn | undefined], Gbman2DCArgs>): GE<R>
}
/**
 * An oscillator in which the gingerbread man map sets both the level and the length of each step, with cubic
 * interpolation.
 *
 * The server needs the BhobChaos plugin.
 */
export const Gbman2DC: { readonly ar: Gbman2DCCall<'audio'>; readonly kr: Gbman2DCCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Gbman2DC_SPEC)

interface Gbman2DLArgs {
  /** The fewest iterations per second. Default: 11025. In sclang the default is 40. */
  readonly minfreq?: GEIn
  /** The most iterations per second. Default: 22050. In sclang the default is 100. */
  readonly maxfreq?: GEIn
  /** The starting value of x. Default: 1.2. */
  readonly x0?: GEIn
  /** The starting value of y. Default: 2.1. */
  readonly y0?: GEIn
}
interface Gbman2DLCall<R extends Rate> {
  /**
   * An oscillator in which the gingerbread man map sets both the level and the length of each step, with linear
   * interpolation.
   *
   * The server needs the BhobChaos plugin.
   *
   * @param minfreq The fewest iterations per second. Default: 11025. In sclang the default is 40.
   * @param maxfreq The most iterations per second. Default: 22050. In sclang the default is 100.
   * @param x0 The starting value of x. Default: 1.2.
   * @param y0 The starting value of y. Default: 2.1.
   */
  (minfreq?: GEIn, maxfreq?: GEIn, x0?: GEIn, y0?: GEIn): GE<R>
  /**
   * An oscillator in which the gingerbread man map sets both the level and the length of each step, with linear
   * interpolation.
   *
   * The server needs the BhobChaos plugin.
   */
  (...args: WithNamed<[minfreq: GEIn | undefined, maxfreq: GEIn | undefined, x0: GEIn | undefined, y0: GEIn | undefined], Gbman2DLArgs>): GE<R>
}
/**
 * An oscillator in which the gingerbread man map sets both the level and the length of each step, with linear
 * interpolation.
 *
 * The server needs the BhobChaos plugin.
 */
export const Gbman2DL: { readonly ar: Gbman2DLCall<'audio'>; readonly kr: Gbman2DLCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Gbman2DL_SPEC)

interface Gbman2DNArgs {
  /** The fewest iterations per second. Default: 11025. In sclang the default is 40. */
  readonly minfreq?: GEIn
  /** The most iterations per second. Default: 22050. In sclang the default is 100. */
  readonly maxfreq?: GEIn
  /** The starting value of x. Default: 1.2. */
  readonly x0?: GEIn
  /** The starting value of y. Default: 2.1. */
  readonly y0?: GEIn
}
interface Gbman2DNCall<R extends Rate> {
  /**
   * An oscillator in which the gingerbread man map sets both the level and the length of each step, without
   * interpolation.
   *
   * The server needs the BhobChaos plugin.
   *
   * @param minfreq The fewest iterations per second. Default: 11025. In sclang the default is 40.
   * @param maxfreq The most iterations per second. Default: 22050. In sclang the default is 100.
   * @param x0 The starting value of x. Default: 1.2.
   * @param y0 The starting value of y. Default: 2.1.
   */
  (minfreq?: GEIn, maxfreq?: GEIn, x0?: GEIn, y0?: GEIn): GE<R>
  /**
   * An oscillator in which the gingerbread man map sets both the level and the length of each step, without
   * interpolation.
   *
   * The server needs the BhobChaos plugin.
   */
  (...args: WithNamed<[minfreq: GEIn | undefined, maxfreq: GEIn | undefined, x0: GEIn | undefined, y0: GEIn | undefined], Gbman2DNArgs>): GE<R>
}
/**
 * An oscillator in which the gingerbread man map sets both the level and the length of each step, without
 * interpolation.
 *
 * The server needs the BhobChaos plugin.
 */
export const Gbman2DN: { readonly ar: Gbman2DNCall<'audio'>; readonly kr: Gbman2DNCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Gbman2DN_SPEC)

interface GbmanTrigArgs {
  /** The fewest iterations per second. Default: 5. */
  readonly minfreq?: GEIn
  /** The most iterations per second. Default: 10. */
  readonly maxfreq?: GEIn
  /** The starting value of x. Default: 1.2. */
  readonly x0?: GEIn
  /** The starting value of y. Default: 2.1. */
  readonly y0?: GEIn
}
interface GbmanTrigCall<R extends Rate> {
  /**
   * Triggers whose spacing follows the gingerbread man map.
   *
   * The server needs the BhobChaos plugin.
   *
   * @param minfreq The fewest iterations per second. Default: 5.
   * @param maxfreq The most iterations per second. Default: 10.
   * @param x0 The starting value of x. Default: 1.2.
   * @param y0 The starting value of y. Default: 2.1.
   */
  (minfreq?: GEIn, maxfreq?: GEIn, x0?: GEIn, y0?: GEIn): GE<R>
  /**
   * Triggers whose spacing follows the gingerbread man map.
   *
   * The server needs the BhobChaos plugin.
   */
  (...args: WithNamed<[minfreq: GEIn | undefined, maxfreq: GEIn | undefined, x0: GEIn | undefined, y0: GEIn | undefined], GbmanTrigArgs>): GE<R>
}
/**
 * Triggers whose spacing follows the gingerbread man map.
 *
 * The server needs the BhobChaos plugin.
 */
export const GbmanTrig: { readonly ar: GbmanTrigCall<'audio'>; readonly kr: GbmanTrigCall<'control'> } = /* @__PURE__ */ bindUGen(specs.GbmanTrig_SPEC)

interface Henon2DCArgs {
  /** The fewest iterations per second. Default: 11025. In sclang the default is 40. */
  readonly minfreq?: GEIn
  /** The most iterations per second. Default: 22050. In sclang the default is 100. */
  readonly maxfreq?: GEIn
  /** The factor of the squared term. Default: 1.4. */
  readonly a?: GEIn
  /** The factor of the linear term. Default: 0.3. */
  readonly b?: GEIn
  /** The starting value of x. Default: 0.305019930624. */
  readonly x0?: GEIn
  /** The starting value of y. Default: 0.209388654319. */
  readonly y0?: GEIn
}
interface Henon2DCCall<R extends Rate> {
  /**
   * An oscillator in which the Hénon map sets both the level and the length of each step, with cubic interpolation.
   *
   * The server needs the BhobChaos plugin.
   *
   * @param minfreq The fewest iterations per second. Default: 11025. In sclang the default is 40.
   * @param maxfreq The most iterations per second. Default: 22050. In sclang the default is 100.
   * @param a The factor of the squared term. Default: 1.4.
   * @param b The factor of the linear term. Default: 0.3.
   * @param x0 The starting value of x. Default: 0.305019930624.
   * @param y0 The starting value of y. Default: 0.209388654319.
   */
  (minfreq?: GEIn, maxfreq?: GEIn, a?: GEIn, b?: GEIn, x0?: GEIn, y0?: GEIn): GE<R>
  /**
   * An oscillator in which the Hénon map sets both the level and the length of each step, with cubic interpolation.
   *
   * The server needs the BhobChaos plugin.
   */
  (...args: WithNamed<[minfreq: GEIn | undefined, maxfreq: GEIn | undefined, a: GEIn | undefined, b: GEIn | undefined, x0: GEIn | undefined, y0: GEIn | undefined], Henon2DCArgs>): GE<R>
}
/**
 * An oscillator in which the Hénon map sets both the level and the length of each step, with cubic interpolation.
 *
 * The server needs the BhobChaos plugin.
 */
export const Henon2DC: { readonly ar: Henon2DCCall<'audio'>; readonly kr: Henon2DCCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Henon2DC_SPEC)

interface Henon2DLArgs {
  /** The fewest iterations per second. Default: 11025. In sclang the default is 40. */
  readonly minfreq?: GEIn
  /** The most iterations per second. Default: 22050. In sclang the default is 100. */
  readonly maxfreq?: GEIn
  /** The factor of the squared term. Default: 1.4. */
  readonly a?: GEIn
  /** The factor of the linear term. Default: 0.3. */
  readonly b?: GEIn
  /** The starting value of x. Default: 0.305019930624. */
  readonly x0?: GEIn
  /** The starting value of y. Default: 0.209388654319. */
  readonly y0?: GEIn
}
interface Henon2DLCall<R extends Rate> {
  /**
   * An oscillator in which the Hénon map sets both the level and the length of each step, with linear interpolation.
   *
   * The server needs the BhobChaos plugin.
   *
   * @param minfreq The fewest iterations per second. Default: 11025. In sclang the default is 40.
   * @param maxfreq The most iterations per second. Default: 22050. In sclang the default is 100.
   * @param a The factor of the squared term. Default: 1.4.
   * @param b The factor of the linear term. Default: 0.3.
   * @param x0 The starting value of x. Default: 0.305019930624.
   * @param y0 The starting value of y. Default: 0.209388654319.
   */
  (minfreq?: GEIn, maxfreq?: GEIn, a?: GEIn, b?: GEIn, x0?: GEIn, y0?: GEIn): GE<R>
  /**
   * An oscillator in which the Hénon map sets both the level and the length of each step, with linear interpolation.
   *
   * The server needs the BhobChaos plugin.
   */
  (...args: WithNamed<[minfreq: GEIn | undefined, maxfreq: GEIn | undefined, a: GEIn | undefined, b: GEIn | undefined, x0: GEIn | undefined, y0: GEIn | undefined], Henon2DLArgs>): GE<R>
}
/**
 * An oscillator in which the Hénon map sets both the level and the length of each step, with linear interpolation.
 *
 * The server needs the BhobChaos plugin.
 */
export const Henon2DL: { readonly ar: Henon2DLCall<'audio'>; readonly kr: Henon2DLCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Henon2DL_SPEC)

interface Henon2DNArgs {
  /** The fewest iterations per second. Default: 11025. In sclang the default is 40. */
  readonly minfreq?: GEIn
  /** The most iterations per second. Default: 22050. In sclang the default is 100. */
  readonly maxfreq?: GEIn
  /** The factor of the squared term. Default: 1.4. */
  readonly a?: GEIn
  /** The factor of the linear term. Default: 0.3. */
  readonly b?: GEIn
  /** The starting value of x. Default: 0.305019930624. */
  readonly x0?: GEIn
  /** The starting value of y. Default: 0.209388654319. */
  readonly y0?: GEIn
}
interface Henon2DNCall<R extends Rate> {
  /**
   * An oscillator in which the Hénon map sets both the level and the length of each step, without interpolation.
   *
   * The server needs the BhobChaos plugin.
   *
   * @param minfreq The fewest iterations per second. Default: 11025. In sclang the default is 40.
   * @param maxfreq The most iterations per second. Default: 22050. In sclang the default is 100.
   * @param a The factor of the squared term. Default: 1.4.
   * @param b The factor of the linear term. Default: 0.3.
   * @param x0 The starting value of x. Default: 0.305019930624.
   * @param y0 The starting value of y. Default: 0.209388654319.
   */
  (minfreq?: GEIn, maxfreq?: GEIn, a?: GEIn, b?: GEIn, x0?: GEIn, y0?: GEIn): GE<R>
  /**
   * An oscillator in which the Hénon map sets both the level and the length of each step, without interpolation.
   *
   * The server needs the BhobChaos plugin.
   */
  (...args: WithNamed<[minfreq: GEIn | undefined, maxfreq: GEIn | undefined, a: GEIn | undefined, b: GEIn | undefined, x0: GEIn | undefined, y0: GEIn | undefined], Henon2DNArgs>): GE<R>
}
/**
 * An oscillator in which the Hénon map sets both the level and the length of each step, without interpolation.
 *
 * The server needs the BhobChaos plugin.
 */
export const Henon2DN: { readonly ar: Henon2DNCall<'audio'>; readonly kr: Henon2DNCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Henon2DN_SPEC)

interface HenonTrigArgs {
  /** The fewest iterations per second. Default: 5. */
  readonly minfreq?: GEIn
  /** The most iterations per second. Default: 10. */
  readonly maxfreq?: GEIn
  /** The factor of the squared term. Default: 1.4. */
  readonly a?: GEIn
  /** The factor of the linear term. Default: 0.3. */
  readonly b?: GEIn
  /** The starting value of x. Default: 0.305019930624. */
  readonly x0?: GEIn
  /** The starting value of y. Default: 0.209388654319. */
  readonly y0?: GEIn
}
interface HenonTrigCall<R extends Rate> {
  /**
   * Triggers whose spacing follows the Hénon map.
   *
   * The server needs the BhobChaos plugin.
   *
   * @param minfreq The fewest iterations per second. Default: 5.
   * @param maxfreq The most iterations per second. Default: 10.
   * @param a The factor of the squared term. Default: 1.4.
   * @param b The factor of the linear term. Default: 0.3.
   * @param x0 The starting value of x. Default: 0.305019930624.
   * @param y0 The starting value of y. Default: 0.209388654319.
   */
  (minfreq?: GEIn, maxfreq?: GEIn, a?: GEIn, b?: GEIn, x0?: GEIn, y0?: GEIn): GE<R>
  /**
   * Triggers whose spacing follows the Hénon map.
   *
   * The server needs the BhobChaos plugin.
   */
  (...args: WithNamed<[minfreq: GEIn | undefined, maxfreq: GEIn | undefined, a: GEIn | undefined, b: GEIn | undefined, x0: GEIn | undefined, y0: GEIn | undefined], HenonTrigArgs>): GE<R>
}
/**
 * Triggers whose spacing follows the Hénon map.
 *
 * The server needs the BhobChaos plugin.
 */
export const HenonTrig: { readonly ar: HenonTrigCall<'audio'>; readonly kr: HenonTrigCall<'control'> } = /* @__PURE__ */ bindUGen(specs.HenonTrig_SPEC)

interface Latoocarfian2DCArgs {
  /** The fewest iterations per second. Default: 11025. In sclang the default is 40. */
  readonly minfreq?: GEIn
  /** The most iterations per second. Default: 22050. In sclang the default is 100. */
  readonly maxfreq?: GEIn
  /** A factor inside the sines of the map, usefully -3 to 3. Default: 1. */
  readonly a?: GEIn
  /** A factor inside the sines of the map, usefully -3 to 3. Default: 3. */
  readonly b?: GEIn
  /** The weight of one of the sines of the map, usefully 0.5 to 1.5. Default: 0.5. */
  readonly c?: GEIn
  /** The weight of one of the sines of the map, usefully 0.5 to 1.5. Default: 0.5. */
  readonly d?: GEIn
  /** The starting value of x. Default: 0.34082301375. */
  readonly x0?: GEIn
  /** The starting value of y. Default: -0.382700869713. */
  readonly y0?: GEIn
}
interface Latoocarfian2DCCall<R extends Rate> {
  /**
   * An oscillator in which the Latoocarfian map sets both the level and the length of each step, with cubic
   * interpolation.
   *
   * The server needs the BhobChaos plugin.
   *
   * @param minfreq The fewest iterations per second. Default: 11025. In sclang the default is 40.
   * @param maxfreq The most iterations per second. Default: 22050. In sclang the default is 100.
   * @param a A factor inside the sines of the map, usefully -3 to 3. Default: 1.
   * @param b A factor inside the sines of the map, usefully -3 to 3. Default: 3.
   * @param c The weight of one of the sines of the map, usefully 0.5 to 1.5. Default: 0.5.
   * @param d The weight of one of the sines of the map, usefully 0.5 to 1.5. Default: 0.5.
   * @param x0 The starting value of x. Default: 0.34082301375.
   * @param y0 The starting value of y. Default: -0.382700869713.
   */
  (minfreq?: GEIn, maxfreq?: GEIn, a?: GEIn, b?: GEIn, c?: GEIn, d?: GEIn, x0?: GEIn, y0?: GEIn): GE<R>
  /**
   * An oscillator in which the Latoocarfian map sets both the level and the length of each step, with cubic
   * interpolation.
   *
   * The server needs the BhobChaos plugin.
   */
  (...args: WithNamed<[minfreq: GEIn | undefined, maxfreq: GEIn | undefined, a: GEIn | undefined, b: GEIn | undefined, c: GEIn | undefined, d: GEIn | undefined, x0: GEIn | undefined, y0: GEIn | undefined], Latoocarfian2DCArgs>): GE<R>
}
/**
 * An oscillator in which the Latoocarfian map sets both the level and the length of each step, with cubic
 * interpolation.
 *
 * The server needs the BhobChaos plugin.
 */
export const Latoocarfian2DC: { readonly ar: Latoocarfian2DCCall<'audio'>; readonly kr: Latoocarfian2DCCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Latoocarfian2DC_SPEC)

interface Latoocarfian2DLArgs {
  /** The fewest iterations per second. Default: 11025. In sclang the default is 40. */
  readonly minfreq?: GEIn
  /** The most iterations per second. Default: 22050. In sclang the default is 100. */
  readonly maxfreq?: GEIn
  /** A factor inside the sines of the map, usefully -3 to 3. Default: 1. */
  readonly a?: GEIn
  /** A factor inside the sines of the map, usefully -3 to 3. Default: 3. */
  readonly b?: GEIn
  /** The weight of one of the sines of the map, usefully 0.5 to 1.5. Default: 0.5. */
  readonly c?: GEIn
  /** The weight of one of the sines of the map, usefully 0.5 to 1.5. Default: 0.5. */
  readonly d?: GEIn
  /** The starting value of x. Default: 0.34082301375. */
  readonly x0?: GEIn
  /** The starting value of y. Default: -0.382700869713. */
  readonly y0?: GEIn
}
interface Latoocarfian2DLCall<R extends Rate> {
  /**
   * An oscillator in which the Latoocarfian map sets both the level and the length of each step, with linear
   * interpolation.
   *
   * The server needs the BhobChaos plugin.
   *
   * @param minfreq The fewest iterations per second. Default: 11025. In sclang the default is 40.
   * @param maxfreq The most iterations per second. Default: 22050. In sclang the default is 100.
   * @param a A factor inside the sines of the map, usefully -3 to 3. Default: 1.
   * @param b A factor inside the sines of the map, usefully -3 to 3. Default: 3.
   * @param c The weight of one of the sines of the map, usefully 0.5 to 1.5. Default: 0.5.
   * @param d The weight of one of the sines of the map, usefully 0.5 to 1.5. Default: 0.5.
   * @param x0 The starting value of x. Default: 0.34082301375.
   * @param y0 The starting value of y. Default: -0.382700869713.
   */
  (minfreq?: GEIn, maxfreq?: GEIn, a?: GEIn, b?: GEIn, c?: GEIn, d?: GEIn, x0?: GEIn, y0?: GEIn): GE<R>
  /**
   * An oscillator in which the Latoocarfian map sets both the level and the length of each step, with linear
   * interpolation.
   *
   * The server needs the BhobChaos plugin.
   */
  (...args: WithNamed<[minfreq: GEIn | undefined, maxfreq: GEIn | undefined, a: GEIn | undefined, b: GEIn | undefined, c: GEIn | undefined, d: GEIn | undefined, x0: GEIn | undefined, y0: GEIn | undefined], Latoocarfian2DLArgs>): GE<R>
}
/**
 * An oscillator in which the Latoocarfian map sets both the level and the length of each step, with linear
 * interpolation.
 *
 * The server needs the BhobChaos plugin.
 */
export const Latoocarfian2DL: { readonly ar: Latoocarfian2DLCall<'audio'>; readonly kr: Latoocarfian2DLCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Latoocarfian2DL_SPEC)

interface Latoocarfian2DNArgs {
  /** The fewest iterations per second. Default: 11025. In sclang the default is 40. */
  readonly minfreq?: GEIn
  /** The most iterations per second. Default: 22050. In sclang the default is 100. */
  readonly maxfreq?: GEIn
  /** A factor inside the sines of the map, usefully -3 to 3. Default: 1. */
  readonly a?: GEIn
  /** A factor inside the sines of the map, usefully -3 to 3. Default: 3. */
  readonly b?: GEIn
  /** The weight of one of the sines of the map, usefully 0.5 to 1.5. Default: 0.5. */
  readonly c?: GEIn
  /** The weight of one of the sines of the map, usefully 0.5 to 1.5. Default: 0.5. */
  readonly d?: GEIn
  /** The starting value of x. Default: 0.34082301375. */
  readonly x0?: GEIn
  /** The starting value of y. Default: -0.382700869713. */
  readonly y0?: GEIn
}
interface Latoocarfian2DNCall<R extends Rate> {
  /**
   * An oscillator in which the Latoocarfian map sets both the level and the length of each step, without
   * interpolation.
   *
   * The server needs the BhobChaos plugin.
   *
   * @param minfreq The fewest iterations per second. Default: 11025. In sclang the default is 40.
   * @param maxfreq The most iterations per second. Default: 22050. In sclang the default is 100.
   * @param a A factor inside the sines of the map, usefully -3 to 3. Default: 1.
   * @param b A factor inside the sines of the map, usefully -3 to 3. Default: 3.
   * @param c The weight of one of the sines of the map, usefully 0.5 to 1.5. Default: 0.5.
   * @param d The weight of one of the sines of the map, usefully 0.5 to 1.5. Default: 0.5.
   * @param x0 The starting value of x. Default: 0.34082301375.
   * @param y0 The starting value of y. Default: -0.382700869713.
   */
  (minfreq?: GEIn, maxfreq?: GEIn, a?: GEIn, b?: GEIn, c?: GEIn, d?: GEIn, x0?: GEIn, y0?: GEIn): GE<R>
  /**
   * An oscillator in which the Latoocarfian map sets both the level and the length of each step, without
   * interpolation.
   *
   * The server needs the BhobChaos plugin.
   */
  (...args: WithNamed<[minfreq: GEIn | undefined, maxfreq: GEIn | undefined, a: GEIn | undefined, b: GEIn | undefined, c: GEIn | undefined, d: GEIn | undefined, x0: GEIn | undefined, y0: GEIn | undefined], Latoocarfian2DNArgs>): GE<R>
}
/**
 * An oscillator in which the Latoocarfian map sets both the level and the length of each step, without
 * interpolation.
 *
 * The server needs the BhobChaos plugin.
 */
export const Latoocarfian2DN: { readonly ar: Latoocarfian2DNCall<'audio'>; readonly kr: Latoocarfian2DNCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Latoocarfian2DN_SPEC)

interface LatoocarfianTrigArgs {
  /** The fewest iterations per second. Default: 5. */
  readonly minfreq?: GEIn
  /** The most iterations per second. Default: 10. */
  readonly maxfreq?: GEIn
  /** A factor inside the sines of the map, usefully -3 to 3. Default: 1. */
  readonly a?: GEIn
  /** A factor inside the sines of the map, usefully -3 to 3. Default: 3. */
  readonly b?: GEIn
  /** The weight of one of the sines of the map, usefully 0.5 to 1.5. Default: 0.5. */
  readonly c?: GEIn
  /** The weight of one of the sines of the map, usefully 0.5 to 1.5. Default: 0.5. */
  readonly d?: GEIn
  /** The starting value of x. Default: 0.34082301375. */
  readonly x0?: GEIn
  /** The starting value of y. Default: -0.382700869713. */
  readonly y0?: GEIn
}
interface LatoocarfianTrigCall<R extends Rate> {
  /**
   * Triggers whose spacing follows the Latoocarfian map.
   *
   * The server needs the BhobChaos plugin.
   *
   * @param minfreq The fewest iterations per second. Default: 5.
   * @param maxfreq The most iterations per second. Default: 10.
   * @param a A factor inside the sines of the map, usefully -3 to 3. Default: 1.
   * @param b A factor inside the sines of the map, usefully -3 to 3. Default: 3.
   * @param c The weight of one of the sines of the map, usefully 0.5 to 1.5. Default: 0.5.
   * @param d The weight of one of the sines of the map, usefully 0.5 to 1.5. Default: 0.5.
   * @param x0 The starting value of x. Default: 0.34082301375.
   * @param y0 The starting value of y. Default: -0.382700869713.
   */
  (minfreq?: GEIn, maxfreq?: GEIn, a?: GEIn, b?: GEIn, c?: GEIn, d?: GEIn, x0?: GEIn, y0?: GEIn): GE<R>
  /**
   * Triggers whose spacing follows the Latoocarfian map.
   *
   * The server needs the BhobChaos plugin.
   */
  (...args: WithNamed<[minfreq: GEIn | undefined, maxfreq: GEIn | undefined, a: GEIn | undefined, b: GEIn | undefined, c: GEIn | undefined, d: GEIn | undefined, x0: GEIn | undefined, y0: GEIn | undefined], LatoocarfianTrigArgs>): GE<R>
}
/**
 * Triggers whose spacing follows the Latoocarfian map.
 *
 * The server needs the BhobChaos plugin.
 */
export const LatoocarfianTrig: { readonly ar: LatoocarfianTrigCall<'audio'>; readonly kr: LatoocarfianTrigCall<'control'> } = /* @__PURE__ */ bindUGen(specs.LatoocarfianTrig_SPEC)

interface Lorenz2DCArgs {
  /** The fewest iterations per second. Default: 11025. In sclang the default is 40. */
  readonly minfreq?: GEIn
  /** The most iterations per second. Default: 22050. In sclang the default is 100. */
  readonly maxfreq?: GEIn
  /** The parameter sigma of the system. Default: 10. */
  readonly s?: GEIn
  /** The parameter rho of the system. Default: 28. */
  readonly r?: GEIn
  /** The parameter beta of the system. Default: 2.6666667. */
  readonly b?: GEIn
  /** The time step; larger is faster and less stable. Default: 0.02. */
  readonly h?: GEIn
  /** The starting value of x. Default: 0.0908791824172. */
  readonly x0?: GEIn
  /** The starting value of y. Default: 2.97077458055. */
  readonly y0?: GEIn
  /** The starting value of z. Default: 24.2820410544. */
  readonly z0?: GEIn
}
interface Lorenz2DCCall<R extends Rate> {
  /**
   * An oscillator in which the Lorenz system sets both the level and the length of each step, with cubic
   * interpolation.
   *
   * The server needs the BhobChaos plugin.
   *
   * @param minfreq The fewest iterations per second. Default: 11025. In sclang the default is 40.
   * @param maxfreq The most iterations per second. Default: 22050. In sclang the default is 100.
   * @param s The parameter sigma of the system. Default: 10.
   * @param r The parameter rho of the system. Default: 28.
   * @param b The parameter beta of the system. Default: 2.6666667.
   * @param h The time step; larger is faster and less stable. Default: 0.02.
   * @param x0 The starting value of x. Default: 0.0908791824172.
   * @param y0 The starting value of y. Default: 2.97077458055.
   * @param z0 The starting value of z. Default: 24.2820410544.
   */
  (minfreq?: GEIn, maxfreq?: GEIn, s?: GEIn, r?: GEIn, b?: GEIn, h?: GEIn, x0?: GEIn, y0?: GEIn, z0?: GEIn): GE<R>
  /**
   * An oscillator in which the Lorenz system sets both the level and the length of each step, with cubic
   * interpolation.
   *
   * The server needs the BhobChaos plugin.
   */
  (...args: WithNamed<[minfreq: GEIn | undefined, maxfreq: GEIn | undefined, s: GEIn | undefined, r: GEIn | undefined, b: GEIn | undefined, h: GEIn | undefined, x0: GEIn | undefined, y0: GEIn | undefined, z0: GEIn | undefined], Lorenz2DCArgs>): GE<R>
}
/**
 * An oscillator in which the Lorenz system sets both the level and the length of each step, with cubic
 * interpolation.
 *
 * The server needs the BhobChaos plugin.
 */
export const Lorenz2DC: { readonly ar: Lorenz2DCCall<'audio'>; readonly kr: Lorenz2DCCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Lorenz2DC_SPEC)

interface Lorenz2DLArgs {
  /** The fewest iterations per second. Default: 11025. In sclang the default is 40. */
  readonly minfreq?: GEIn
  /** The most iterations per second. Default: 22050. In sclang the default is 100. */
  readonly maxfreq?: GEIn
  /** The parameter sigma of the system. Default: 10. */
  readonly s?: GEIn
  /** The parameter rho of the system. Default: 28. */
  readonly r?: GEIn
  /** The parameter beta of the system. Default: 2.6666667. */
  readonly b?: GEIn
  /** The time step; larger is faster and less stable. Default: 0.02. */
  readonly h?: GEIn
  /** The starting value of x. Default: 0.0908791824172. */
  readonly x0?: GEIn
  /** The starting value of y. Default: 2.97077458055. */
  readonly y0?: GEIn
  /** The starting value of z. Default: 24.2820410544. */
  readonly z0?: GEIn
}
interface Lorenz2DLCall<R extends Rate> {
  /**
   * An oscillator in which the Lorenz system sets both the level and the length of each step, with linear
   * interpolation.
   *
   * The server needs the BhobChaos plugin.
   *
   * @param minfreq The fewest iterations per second. Default: 11025. In sclang the default is 40.
   * @param maxfreq The most iterations per second. Default: 22050. In sclang the default is 100.
   * @param s The parameter sigma of the system. Default: 10.
   * @param r The parameter rho of the system. Default: 28.
   * @param b The parameter beta of the system. Default: 2.6666667.
   * @param h The time step; larger is faster and less stable. Default: 0.02.
   * @param x0 The starting value of x. Default: 0.0908791824172.
   * @param y0 The starting value of y. Default: 2.97077458055.
   * @param z0 The starting value of z. Default: 24.2820410544.
   */
  (minfreq?: GEIn, maxfreq?: GEIn, s?: GEIn, r?: GEIn, b?: GEIn, h?: GEIn, x0?: GEIn, y0?: GEIn, z0?: GEIn): GE<R>
  /**
   * An oscillator in which the Lorenz system sets both the level and the length of each step, with linear
   * interpolation.
   *
   * The server needs the BhobChaos plugin.
   */
  (...args: WithNamed<[minfreq: GEIn | undefined, maxfreq: GEIn | undefined, s: GEIn | undefined, r: GEIn | undefined, b: GEIn | undefined, h: GEIn | undefined, x0: GEIn | undefined, y0: GEIn | undefined, z0: GEIn | undefined], Lorenz2DLArgs>): GE<R>
}
/**
 * An oscillator in which the Lorenz system sets both the level and the length of each step, with linear
 * interpolation.
 *
 * The server needs the BhobChaos plugin.
 */
export const Lorenz2DL: { readonly ar: Lorenz2DLCall<'audio'>; readonly kr: Lorenz2DLCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Lorenz2DL_SPEC)

interface Lorenz2DNArgs {
  /** The fewest iterations per second. Default: 11025. In sclang the default is 40. */
  readonly minfreq?: GEIn
  /** The most iterations per second. Default: 22050. In sclang the default is 100. */
  readonly maxfreq?: GEIn
  /** The parameter sigma of the system. Default: 10. */
  readonly s?: GEIn
  /** The parameter rho of the system. Default: 28. */
  readonly r?: GEIn
  /** The parameter beta of the system. Default: 2.6666667. */
  readonly b?: GEIn
  /** The time step; larger is faster and less stable. Default: 0.02. */
  readonly h?: GEIn
  /** The starting value of x. Default: 0.0908791824172. */
  readonly x0?: GEIn
  /** The starting value of y. Default: 2.97077458055. */
  readonly y0?: GEIn
  /** The starting value of z. Default: 24.2820410544. */
  readonly z0?: GEIn
}
interface Lorenz2DNCall<R extends Rate> {
  /**
   * An oscillator in which the Lorenz system sets both the level and the length of each step, without interpolation.
   *
   * The server needs the BhobChaos plugin.
   *
   * @param minfreq The fewest iterations per second. Default: 11025. In sclang the default is 40.
   * @param maxfreq The most iterations per second. Default: 22050. In sclang the default is 100.
   * @param s The parameter sigma of the system. Default: 10.
   * @param r The parameter rho of the system. Default: 28.
   * @param b The parameter beta of the system. Default: 2.6666667.
   * @param h The time step; larger is faster and less stable. Default: 0.02.
   * @param x0 The starting value of x. Default: 0.0908791824172.
   * @param y0 The starting value of y. Default: 2.97077458055.
   * @param z0 The starting value of z. Default: 24.2820410544.
   */
  (minfreq?: GEIn, maxfreq?: GEIn, s?: GEIn, r?: GEIn, b?: GEIn, h?: GEIn, x0?: GEIn, y0?: GEIn, z0?: GEIn): GE<R>
  /**
   * An oscillator in which the Lorenz system sets both the level and the length of each step, without interpolation.
   *
   * The server needs the BhobChaos plugin.
   */
  (...args: WithNamed<[minfreq: GEIn | undefined, maxfreq: GEIn | undefined, s: GEIn | undefined, r: GEIn | undefined, b: GEIn | undefined, h: GEIn | undefined, x0: GEIn | undefined, y0: GEIn | undefined, z0: GEIn | undefined], Lorenz2DNArgs>): GE<R>
}
/**
 * An oscillator in which the Lorenz system sets both the level and the length of each step, without interpolation.
 *
 * The server needs the BhobChaos plugin.
 */
export const Lorenz2DN: { readonly ar: Lorenz2DNCall<'audio'>; readonly kr: Lorenz2DNCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Lorenz2DN_SPEC)

interface LorenzTrigArgs {
  /** The fewest iterations per second. Default: 11025. In sclang the default is 40. */
  readonly minfreq?: GEIn
  /** The most iterations per second. Default: 22050. In sclang the default is 100. */
  readonly maxfreq?: GEIn
  /** The parameter sigma of the system. Default: 10. */
  readonly s?: GEIn
  /** The parameter rho of the system. Default: 28. */
  readonly r?: GEIn
  /** The parameter beta of the system. Default: 2.6666667. */
  readonly b?: GEIn
  /** The time step; larger is faster and less stable. Default: 0.02. */
  readonly h?: GEIn
  /** The starting value of x. Default: 0.0908791824172. */
  readonly x0?: GEIn
  /** The starting value of y. Default: 2.97077458055. */
  readonly y0?: GEIn
  /** The starting value of z. Default: 24.2820410544. */
  readonly z0?: GEIn
}
interface LorenzTrigCall<R extends Rate> {
  /**
   * Triggers whose spacing follows the Lorenz system.
   *
   * The server needs the BhobChaos plugin.
   *
   * @param minfreq The fewest iterations per second. Default: 11025. In sclang the default is 40.
   * @param maxfreq The most iterations per second. Default: 22050. In sclang the default is 100.
   * @param s The parameter sigma of the system. Default: 10.
   * @param r The parameter rho of the system. Default: 28.
   * @param b The parameter beta of the system. Default: 2.6666667.
   * @param h The time step; larger is faster and less stable. Default: 0.02.
   * @param x0 The starting value of x. Default: 0.0908791824172.
   * @param y0 The starting value of y. Default: 2.97077458055.
   * @param z0 The starting value of z. Default: 24.2820410544.
   */
  (minfreq?: GEIn, maxfreq?: GEIn, s?: GEIn, r?: GEIn, b?: GEIn, h?: GEIn, x0?: GEIn, y0?: GEIn, z0?: GEIn): GE<R>
  /**
   * Triggers whose spacing follows the Lorenz system.
   *
   * The server needs the BhobChaos plugin.
   */
  (...args: WithNamed<[minfreq: GEIn | undefined, maxfreq: GEIn | undefined, s: GEIn | undefined, r: GEIn | undefined, b: GEIn | undefined, h: GEIn | undefined, x0: GEIn | undefined, y0: GEIn | undefined, z0: GEIn | undefined], LorenzTrigArgs>): GE<R>
}
/**
 * Triggers whose spacing follows the Lorenz system.
 *
 * The server needs the BhobChaos plugin.
 */
export const LorenzTrig: { readonly ar: LorenzTrigCall<'audio'>; readonly kr: LorenzTrigCall<'control'> } = /* @__PURE__ */ bindUGen(specs.LorenzTrig_SPEC)

interface Standard2DCArgs {
  /** The fewest iterations per second. Default: 11025. In sclang the default is 40. */
  readonly minfreq?: GEIn
  /** The most iterations per second. Default: 22050. In sclang the default is 100. */
  readonly maxfreq?: GEIn
  /** The strength of the kick; more is more chaotic. Default: 1.4. */
  readonly k?: GEIn
  /** The starting value of x. Default: 4.97897998125. */
  readonly x0?: GEIn
  /** The starting value of y. Default: 5.74734161564. */
  readonly y0?: GEIn
}
interface Standard2DCCall<R extends Rate> {
  /**
   * An oscillator in which the standard map sets both the level and the length of each step, with cubic
   * interpolation.
   *
   * The server needs the BhobChaos plugin.
   *
   * @param minfreq The fewest iterations per second. Default: 11025. In sclang the default is 40.
   * @param maxfreq The most iterations per second. Default: 22050. In sclang the default is 100.
   * @param k The strength of the kick; more is more chaotic. Default: 1.4.
   * @param x0 The starting value of x. Default: 4.97897998125.
   * @param y0 The starting value of y. Default: 5.74734161564.
   */
  (minfreq?: GEIn, maxfreq?: GEIn, k?: GEIn, x0?: GEIn, y0?: GEIn): GE<R>
  /**
   * An oscillator in which the standard map sets both the level and the length of each step, with cubic
   * interpolation.
   *
   * The server needs the BhobChaos plugin.
   */
  (...args: WithNamed<[minfreq: GEIn | undefined, maxfreq: GEIn | undefined, k: GEIn | undefined, x0: GEIn | undefined, y0: GEIn | undefined], Standard2DCArgs>): GE<R>
}
/**
 * An oscillator in which the standard map sets both the level and the length of each step, with cubic
 * interpolation.
 *
 * The server needs the BhobChaos plugin.
 */
export const Standard2DC: { readonly ar: Standard2DCCall<'audio'>; readonly kr: Standard2DCCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Standard2DC_SPEC)

interface Standard2DLArgs {
  /** The fewest iterations per second. Default: 11025. In sclang the default is 40. */
  readonly minfreq?: GEIn
  /** The most iterations per second. Default: 22050. In sclang the default is 100. */
  readonly maxfreq?: GEIn
  /** The strength of the kick; more is more chaotic. Default: 1.4. */
  readonly k?: GEIn
  /** The starting value of x. Default: 4.97897998125. */
  readonly x0?: GEIn
  /** The starting value of y. Default: 5.74734161564. */
  readonly y0?: GEIn
}
interface Standard2DLCall<R extends Rate> {
  /**
   * An oscillator in which the standard map sets both the level and the length of each step, with linear
   * interpolation.
   *
   * The server needs the BhobChaos plugin.
   *
   * @param minfreq The fewest iterations per second. Default: 11025. In sclang the default is 40.
   * @param maxfreq The most iterations per second. Default: 22050. In sclang the default is 100.
   * @param k The strength of the kick; more is more chaotic. Default: 1.4.
   * @param x0 The starting value of x. Default: 4.97897998125.
   * @param y0 The starting value of y. Default: 5.74734161564.
   */
  (minfreq?: GEIn, maxfreq?: GEIn, k?: GEIn, x0?: GEIn, y0?: GEIn): GE<R>
  /**
   * An oscillator in which the standard map sets both the level and the length of each step, with linear
   * interpolation.
   *
   * The server needs the BhobChaos plugin.
   */
  (...args: WithNamed<[minfreq: GEIn | undefined, maxfreq: GEIn | undefined, k: GEIn | undefined, x0: GEIn | undefined, y0: GEIn | undefined], Standard2DLArgs>): GE<R>
}
/**
 * An oscillator in which the standard map sets both the level and the length of each step, with linear
 * interpolation.
 *
 * The server needs the BhobChaos plugin.
 */
export const Standard2DL: { readonly ar: Standard2DLCall<'audio'>; readonly kr: Standard2DLCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Standard2DL_SPEC)

interface Standard2DNArgs {
  /** The fewest iterations per second. Default: 11025. In sclang the default is 40. */
  readonly minfreq?: GEIn
  /** The most iterations per second. Default: 22050. In sclang the default is 100. */
  readonly maxfreq?: GEIn
  /** The strength of the kick; more is more chaotic. Default: 1.4. */
  readonly k?: GEIn
  /** The starting value of x. Default: 4.97897998125. */
  readonly x0?: GEIn
  /** The starting value of y. Default: 5.74734161564. */
  readonly y0?: GEIn
}
interface Standard2DNCall<R extends Rate> {
  /**
   * An oscillator in which the standard map sets both the level and the length of each step, without interpolation.
   *
   * The server needs the BhobChaos plugin.
   *
   * @param minfreq The fewest iterations per second. Default: 11025. In sclang the default is 40.
   * @param maxfreq The most iterations per second. Default: 22050. In sclang the default is 100.
   * @param k The strength of the kick; more is more chaotic. Default: 1.4.
   * @param x0 The starting value of x. Default: 4.97897998125.
   * @param y0 The starting value of y. Default: 5.74734161564.
   */
  (minfreq?: GEIn, maxfreq?: GEIn, k?: GEIn, x0?: GEIn, y0?: GEIn): GE<R>
  /**
   * An oscillator in which the standard map sets both the level and the length of each step, without interpolation.
   *
   * The server needs the BhobChaos plugin.
   */
  (...args: WithNamed<[minfreq: GEIn | undefined, maxfreq: GEIn | undefined, k: GEIn | undefined, x0: GEIn | undefined, y0: GEIn | undefined], Standard2DNArgs>): GE<R>
}
/**
 * An oscillator in which the standard map sets both the level and the length of each step, without interpolation.
 *
 * The server needs the BhobChaos plugin.
 */
export const Standard2DN: { readonly ar: Standard2DNCall<'audio'>; readonly kr: Standard2DNCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Standard2DN_SPEC)

interface StandardTrigArgs {
  /** The fewest iterations per second. Default: 5. */
  readonly minfreq?: GEIn
  /** The most iterations per second. Default: 10. */
  readonly maxfreq?: GEIn
  /** The strength of the kick; more is more chaotic. Default: 1.4. */
  readonly k?: GEIn
  /** The starting value of x. Default: 4.97897998125. */
  readonly x0?: GEIn
  /** The starting value of y. Default: 5.74734161564. */
  readonly y0?: GEIn
}
interface StandardTrigCall<R extends Rate> {
  /**
   * Triggers whose spacing follows the standard map.
   *
   * The server needs the BhobChaos plugin.
   *
   * @param minfreq The fewest iterations per second. Default: 5.
   * @param maxfreq The most iterations per second. Default: 10.
   * @param k The strength of the kick; more is more chaotic. Default: 1.4.
   * @param x0 The starting value of x. Default: 4.97897998125.
   * @param y0 The starting value of y. Default: 5.74734161564.
   */
  (minfreq?: GEIn, maxfreq?: GEIn, k?: GEIn, x0?: GEIn, y0?: GEIn): GE<R>
  /**
   * Triggers whose spacing follows the standard map.
   *
   * The server needs the BhobChaos plugin.
   */
  (...args: WithNamed<[minfreq: GEIn | undefined, maxfreq: GEIn | undefined, k: GEIn | undefined, x0: GEIn | undefined, y0: GEIn | undefined], StandardTrigArgs>): GE<R>
}
/**
 * Triggers whose spacing follows the standard map.
 *
 * The server needs the BhobChaos plugin.
 */
export const StandardTrig: { readonly ar: StandardTrigCall<'audio'>; readonly kr: StandardTrigCall<'control'> } = /* @__PURE__ */ bindUGen(specs.StandardTrig_SPEC)

interface PV_CommonMagArgs {
  /** The first chain, which receives the result. */
  readonly bufferA?: GEIn
  /** The second chain, of the same size. */
  readonly bufferB?: GEIn
  /** Magnitudes that differ by less than this count as equal; at 0 none do. Default: 0. */
  readonly tolerance?: GEIn
  /** The gain of the bins that differ. Default: 0. */
  readonly remove?: GEIn
}
interface PV_CommonMagCall<R extends Rate> {
  /**
   * Keeps the bins whose magnitudes are nearly equal in two chains, and scales the rest.
   *
   * The server needs the BhobFFT plugin.
   *
   * @param bufferA The first chain, which receives the result.
   * @param bufferB The second chain, of the same size.
   * @param tolerance Magnitudes that differ by less than this count as equal; at 0 none do. Default: 0.
   * @param remove The gain of the bins that differ. Default: 0.
   */
  (bufferA: GEIn, bufferB: GEIn, tolerance?: GEIn, remove?: GEIn): GE<R>
  /**
   * Keeps the bins whose magnitudes are nearly equal in two chains, and scales the rest.
   *
   * The server needs the BhobFFT plugin.
   */
  (...args: WithNamed<[bufferA: GEIn, bufferB: GEIn, tolerance: GEIn | undefined, remove: GEIn | undefined], PV_CommonMagArgs>): GE<R>
}
/**
 * Keeps the bins whose magnitudes are nearly equal in two chains, and scales the rest.
 *
 * The server needs the BhobFFT plugin.
 */
export const PV_CommonMag: PV_CommonMagCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_CommonMag_SPEC)

interface PV_CommonMulArgs {
  /** The first chain, which receives the result. */
  readonly bufferA?: GEIn
  /** The second chain, of the same size. */
  readonly bufferB?: GEIn
  /** Magnitudes that differ by less than this count as equal; at 0 none do. Default: 0. */
  readonly tolerance?: GEIn
  /** The gain of the bins that differ. Default: 0. */
  readonly remove?: GEIn
}
interface PV_CommonMulCall<R extends Rate> {
  /**
   * Multiplies the magnitudes that are nearly equal in two chains, and scales the rest.
   *
   * The server needs the BhobFFT plugin.
   *
   * @param bufferA The first chain, which receives the result.
   * @param bufferB The second chain, of the same size.
   * @param tolerance Magnitudes that differ by less than this count as equal; at 0 none do. Default: 0.
   * @param remove The gain of the bins that differ. Default: 0.
   */
  (bufferA: GEIn, bufferB: GEIn, tolerance?: GEIn, remove?: GEIn): GE<R>
  /**
   * Multiplies the magnitudes that are nearly equal in two chains, and scales the rest.
   *
   * The server needs the BhobFFT plugin.
   */
  (...args: WithNamed<[bufferA: GEIn, bufferB: GEIn, tolerance: GEIn | undefined, remove: GEIn | undefined], PV_CommonMulArgs>): GE<R>
}
/**
 * Multiplies the magnitudes that are nearly equal in two chains, and scales the rest.
 *
 * The server needs the BhobFFT plugin.
 */
export const PV_CommonMul: PV_CommonMulCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_CommonMul_SPEC)

interface PV_CompanderArgs {
  /** The chain to change. */
  readonly buffer?: GEIn
  /** The magnitude at which the two slopes meet. Default: 50. */
  readonly thresh?: GEIn
  /** The slope under the threshold; more than 1 makes quiet bins quieter. Default: 1. */
  readonly slopeBelow?: GEIn
  /** The slope over the threshold; less than 1 compresses. Default: 1. */
  readonly slopeAbove?: GEIn
}
interface PV_CompanderCall<R extends Rate> {
  /**
   * Compresses or expands the magnitude of each bin.
   *
   * The server needs the BhobFFT plugin.
   *
   * @param buffer The chain to change.
   * @param thresh The magnitude at which the two slopes meet. Default: 50.
   * @param slopeBelow The slope under the threshold; more than 1 makes quiet bins quieter. Default: 1.
   * @param slopeAbove The slope over the threshold; less than 1 compresses. Default: 1.
   */
  (buffer: GEIn, thresh?: GEIn, slopeBelow?: GEIn, slopeAbove?: GEIn): GE<R>
  /**
   * Compresses or expands the magnitude of each bin.
   *
   * The server needs the BhobFFT plugin.
   */
  (...args: WithNamed<[buffer: GEIn, thresh: GEIn | undefined, slopeBelow: GEIn | undefined, slopeAbove: GEIn | undefined], PV_CompanderArgs>): GE<R>
}
/**
 * Compresses or expands the magnitude of each bin.
 *
 * The server needs the BhobFFT plugin.
 */
export const PV_Compander: PV_CompanderCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_Compander_SPEC)

interface PV_CutoffArgs {
  /** The chain to change. */
  readonly bufferA?: GEIn
  /** The cutoff, not a chain: 0 to 1 clears that share of the bins from the bottom, 0 to -1 from the top. */
  readonly bufferB?: GEIn
  /** Ignored by the server; give the cutoff as `bufferB`. Default: 0. */
  readonly wipe?: GEIn
}
interface PV_CutoffCall<R extends Rate> {
  /**
   * Clears the bins below or above a cutoff, fading the bin at the edge. The server takes the cutoff from the second
   * argument.
   *
   * The server needs the BhobFFT plugin.
   *
   * @param bufferA The chain to change.
   * @param bufferB The cutoff, not a chain: 0 to 1 clears that share of the bins from the bottom, 0 to -1 from the
   * top.
   * @param wipe Ignored by the server; give the cutoff as `bufferB`. Default: 0.
   */
  (bufferA: GEIn, bufferB: GEIn, wipe?: GEIn): GE<R>
  /**
   * Clears the bins below or above a cutoff, fading the bin at the edge. The server takes the cutoff from the second
   * argument.
   *
   * The server needs the BhobFFT plugin.
   */
  (...args: WithNamed<[bufferA: GEIn, bufferB: GEIn, wipe: GEIn | undefined], PV_CutoffArgs>): GE<R>
}
/**
 * Clears the bins below or above a cutoff, fading the bin at the edge. The server takes the cutoff from the second
 * argument.
 *
 * The server needs the BhobFFT plugin.
 */
export const PV_Cutoff: PV_CutoffCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_Cutoff_SPEC)

interface PV_MagGateArgs {
  /** The chain to change. */
  readonly buffer?: GEIn
  /** A positive magnitude selects the bins below it, a negative one those above its absolute value. Default: 1. */
  readonly thresh?: GEIn
  /** The gain of the selected bins. Default: 0. */
  readonly remove?: GEIn
}
interface PV_MagGateCall<R extends Rate> {
  /**
   * Scales the bins that are weaker, or stronger, than a threshold.
   *
   * The server needs the BhobFFT plugin.
   *
   * @param buffer The chain to change.
   * @param thresh A positive magnitude selects the bins below it, a negative one those above its absolute value.
   * Default: 1.
   * @param remove The gain of the selected bins. Default: 0.
   */
  (buffer: GEIn, thresh?: GEIn, remove?: GEIn): GE<R>
  /**
   * Scales the bins that are weaker, or stronger, than a threshold.
   *
   * The server needs the BhobFFT plugin.
   */
  (...args: WithNamed<[buffer: GEIn, thresh: GEIn | undefined, remove: GEIn | undefined], PV_MagGateArgs>): GE<R>
}
/**
 * Scales the bins that are weaker, or stronger, than a threshold.
 *
 * The server needs the BhobFFT plugin.
 */
export const PV_MagGate: PV_MagGateCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MagGate_SPEC)

interface PV_MagMinusArgs {
  /** The first chain, which receives the result. */
  readonly bufferA?: GEIn
  /** The second chain, of the same size. */
  readonly bufferB?: GEIn
  /** Scales what is subtracted. Default: 1. */
  readonly remove?: GEIn
}
interface PV_MagMinusCall<R extends Rate> {
  /**
   * Subtracts the magnitudes of the second chain from those of the first, stopping at 0.
   *
   * The server needs the BhobFFT plugin.
   *
   * @param bufferA The first chain, which receives the result.
   * @param bufferB The second chain, of the same size.
   * @param remove Scales what is subtracted. Default: 1.
   */
  (bufferA: GEIn, bufferB: GEIn, remove?: GEIn): GE<R>
  /**
   * Subtracts the magnitudes of the second chain from those of the first, stopping at 0.
   *
   * The server needs the BhobFFT plugin.
   */
  (...args: WithNamed<[bufferA: GEIn, bufferB: GEIn, remove: GEIn | undefined], PV_MagMinusArgs>): GE<R>
}
/**
 * Subtracts the magnitudes of the second chain from those of the first, stopping at 0.
 *
 * The server needs the BhobFFT plugin.
 */
export const PV_MagMinus: PV_MagMinusCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MagMinus_SPEC)

interface PV_MagScaleArgs {
  /** The chain to change. */
  readonly bufferA?: GEIn
  /** A buffer, not a chain or LocalBuf, with a gain for each bin. A fractional number blends it with the next buffer. */
  readonly bufferB?: GEIn
}
interface PV_MagScaleCall<R extends Rate> {
  /**
   * Multiplies the magnitude of each bin by a value from a buffer.
   *
   * The server needs the BhobFFT plugin.
   *
   * @param bufferA The chain to change.
   * @param bufferB A buffer, not a chain or LocalBuf, with a gain for each bin. A fractional number blends it with
   * the next buffer.
   */
  (bufferA: GEIn, bufferB: GEIn): GE<R>
  /**
   * Multiplies the magnitude of each bin by a value from a buffer.
   *
   * The server needs the BhobFFT plugin.
   */
  (...args: WithNamed<[bufferA: GEIn, bufferB: GEIn], PV_MagScaleArgs>): GE<R>
}
/**
 * Multiplies the magnitude of each bin by a value from a buffer.
 *
 * The server needs the BhobFFT plugin.
 */
export const PV_MagScale: PV_MagScaleCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MagScale_SPEC)

interface PV_MorphArgs {
  /** The first chain, which receives the result. */
  readonly bufferA?: GEIn
  /** The second chain, of the same size. */
  readonly bufferB?: GEIn
  /** From 0 (the first chain) to 1 (the second). Default: 0. */
  readonly morph?: GEIn
}
interface PV_MorphCall<R extends Rate> {
  /**
   * Blends two chains by interpolating magnitudes and phases.
   *
   * The server needs the BhobFFT plugin.
   *
   * @param bufferA The first chain, which receives the result.
   * @param bufferB The second chain, of the same size.
   * @param morph From 0 (the first chain) to 1 (the second). Default: 0.
   */
  (bufferA: GEIn, bufferB: GEIn, morph?: GEIn): GE<R>
  /**
   * Blends two chains by interpolating magnitudes and phases.
   *
   * The server needs the BhobFFT plugin.
   */
  (...args: WithNamed<[bufferA: GEIn, bufferB: GEIn, morph: GEIn | undefined], PV_MorphArgs>): GE<R>
}
/**
 * Blends two chains by interpolating magnitudes and phases.
 *
 * The server needs the BhobFFT plugin.
 */
export const PV_Morph: PV_MorphCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_Morph_SPEC)

interface PV_SoftWipeArgs {
  /** The first chain, which receives the result. */
  readonly bufferA?: GEIn
  /** The second chain, of the same size. */
  readonly bufferB?: GEIn
  /** The share of bins replaced: 0 to 1 from the bottom, 0 to -1 from the top. Default: 0. */
  readonly wipe?: GEIn
}
interface PV_SoftWipeCall<R extends Rate> {
  /**
   * Replaces the low or high bins of one chain with those of another, blending the bin at the edge.
   *
   * The server needs the BhobFFT plugin.
   *
   * @param bufferA The first chain, which receives the result.
   * @param bufferB The second chain, of the same size.
   * @param wipe The share of bins replaced: 0 to 1 from the bottom, 0 to -1 from the top. Default: 0.
   */
  (bufferA: GEIn, bufferB: GEIn, wipe?: GEIn): GE<R>
  /**
   * Replaces the low or high bins of one chain with those of another, blending the bin at the edge.
   *
   * The server needs the BhobFFT plugin.
   */
  (...args: WithNamed<[bufferA: GEIn, bufferB: GEIn, wipe: GEIn | undefined], PV_SoftWipeArgs>): GE<R>
}
/**
 * Replaces the low or high bins of one chain with those of another, blending the bin at the edge.
 *
 * The server needs the BhobFFT plugin.
 */
export const PV_SoftWipe: PV_SoftWipeCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_SoftWipe_SPEC)

interface PV_XFadeArgs {
  /** The first chain, which receives the result. */
  readonly bufferA?: GEIn
  /** The second chain, of the same size. */
  readonly bufferB?: GEIn
  /** From 0 (the first chain) to 1 (the second). Default: 0. */
  readonly fade?: GEIn
}
interface PV_XFadeCall<R extends Rate> {
  /**
   * Crossfades two chains by interpolating their complex bins.
   *
   * The server needs the BhobFFT plugin.
   *
   * @param bufferA The first chain, which receives the result.
   * @param bufferB The second chain, of the same size.
   * @param fade From 0 (the first chain) to 1 (the second). Default: 0.
   */
  (bufferA: GEIn, bufferB: GEIn, fade?: GEIn): GE<R>
  /**
   * Crossfades two chains by interpolating their complex bins.
   *
   * The server needs the BhobFFT plugin.
   */
  (...args: WithNamed<[bufferA: GEIn, bufferB: GEIn, fade: GEIn | undefined], PV_XFadeArgs>): GE<R>
}
/**
 * Crossfades two chains by interpolating their complex bins.
 *
 * The server needs the BhobFFT plugin.
 */
export const PV_XFade: PV_XFadeCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_XFade_SPEC)

interface DoubleNestedAllpassCArgs {
  /** The signal to filter. */
  readonly in?: GEIn
  /**
   * The longest delay of the outer filter, in seconds. It must be at most 25000. It must be at most 350 with the
   * default memory. Read once, when the synth starts. Default: 0.0047.
   */
  readonly maxdelay1?: GEIn
  /**
   * The delay of the outer filter, in seconds. It must be at most `maxdelay1`, which grows to fit a constant if it
   * is left out. Default: 0.0047.
   */
  readonly delay1?: GEIn
  /** The feedback of the outer filter, between -1 and 1. Default: 0.15. */
  readonly gain1?: GEIn
  /**
   * The longest delay of the first inner filter, in seconds. It must be at most 25000. It must be at most 350 with
   * the default memory. Read once, when the synth starts. Default: 0.022.
   */
  readonly maxdelay2?: GEIn
  /**
   * The delay of the first inner filter, in seconds. It must be at most `maxdelay2`, which grows to fit a constant
   * if it is left out. Default: 0.022.
   */
  readonly delay2?: GEIn
  /** The feedback of the first inner filter, between -1 and 1. Default: 0.25. */
  readonly gain2?: GEIn
  /**
   * The longest delay of the second inner filter, in seconds. It must be at most 25000. It must be at most 350 with
   * the default memory. Read once, when the synth starts. Default: 0.0083.
   */
  readonly maxdelay3?: GEIn
  /**
   * The delay of the second inner filter, in seconds. It must be at most `maxdelay3`, which grows to fit a constant
   * if it is left out. Default: 0.0083.
   */
  readonly delay3?: GEIn
  /** The feedback of the second inner filter, between -1 and 1. Default: 0.3. */
  readonly gain3?: GEIn
}
interface DoubleNestedAllpassCCall<R extends Rate> {
  /**
   * An all-pass filter with two others inside its delay line, for building reverbs, with cubic interpolation.
   *
   * The server needs the BhobFilt plugin.
   *
   * @param input The signal to filter.
   * @param maxdelay1 The longest delay of the outer filter, in seconds. It must be at most 25000. It must be at most
   * 350 with the default memory. Read once, when the synth starts. Default: 0.0047.
   * @param delay1 The delay of the outer filter, in seconds. It must be at most `maxdelay1`, which grows to fit a
   * constant if it is left out. Default: 0.0047.
   * @param gain1 The feedback of the outer filter, between -1 and 1. Default: 0.15.
   * @param maxdelay2 The longest delay of the first inner filter, in seconds. It must be at most 25000. It must be
   * at most 350 with the default memory. Read once, when the synth starts. Default: 0.022.
   * @param delay2 The delay of the first inner filter, in seconds. It must be at most `maxdelay2`, which grows to
   * fit a constant if it is left out. Default: 0.022.
   * @param gain2 The feedback of the first inner filter, between -1 and 1. Default: 0.25.
   * @param maxdelay3 The longest delay of the second inner filter, in seconds. It must be at most 25000. It must be
   * at most 350 with the default memory. Read once, when the synth starts. Default: 0.0083.
   * @param delay3 The delay of the second inner filter, in seconds. It must be at most `maxdelay3`, which grows to
   * fit a constant if it is left out. Default: 0.0083.
   * @param gain3 The feedback of the second inner filter, between -1 and 1. Default: 0.3.
   */
  (input: GEIn, maxdelay1?: GEIn, delay1?: GEIn, gain1?: GEIn, maxdelay2?: GEIn, delay2?: GEIn, gain2?: GEIn, maxdelay3?: GEIn, delay3?: GEIn, gain3?: GEIn): GE<R>
  /**
   * An all-pass filter with two others inside its delay line, for building reverbs, with cubic interpolation.
   *
   * The server needs the BhobFilt plugin.
   */
  (...args: WithNamed<[input: GEIn, maxdelay1: GEIn | undefined, delay1: GEIn | undefined, gain1: GEIn | undefined, maxdelay2: GEIn | undefined, delay2: GEIn | undefined, gain2: GEIn | undefined, maxdelay3: GEIn | undefined, delay3: GEIn | undefined, gain3: GEIn | undefined], DoubleNestedAllpassCArgs>): GE<R>
}
/**
 * An all-pass filter with two others inside its delay line, for building reverbs, with cubic interpolation.
 *
 * The server needs the BhobFilt plugin.
 */
export const DoubleNestedAllpassC: { readonly ar: DoubleNestedAllpassCCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.DoubleNestedAllpassC_SPEC)

interface DoubleNestedAllpassLArgs {
  /** The signal to filter. */
  readonly in?: GEIn
  /**
   * The longest delay of the outer filter, in seconds. It must be at most 25000. It must be at most 350 with the
   * default memory. Read once, when the synth starts. Default: 0.0047.
   */
  readonly maxdelay1?: GEIn
  /**
   * The delay of the outer filter, in seconds. It must be at most `maxdelay1`, which grows to fit a constant if it
   * is left out. Default: 0.0047.
   */
  readonly delay1?: GEIn
  /** The feedback of the outer filter, between -1 and 1. Default: 0.15. */
  readonly gain1?: GEIn
  /**
   * The longest delay of the first inner filter, in seconds. It must be at most 25000. It must be at most 350 with
   * the default memory. Read once, when the synth starts. Default: 0.022.
   */
  readonly maxdelay2?: GEIn
  /**
   * The delay of the first inner filter, in seconds. It must be at most `maxdelay2`, which grows to fit a constant
   * if it is left out. Default: 0.022.
   */
  readonly delay2?: GEIn
  /** The feedback of the first inner filter, between -1 and 1. Default: 0.25. */
  readonly gain2?: GEIn
  /**
   * The longest delay of the second inner filter, in seconds. It must be at most 25000. It must be at most 350 with
   * the default memory. Read once, when the synth starts. Default: 0.0083.
   */
  readonly maxdelay3?: GEIn
  /**
   * The delay of the second inner filter, in seconds. It must be at most `maxdelay3`, which grows to fit a constant
   * if it is left out. Default: 0.0083.
   */
  readonly delay3?: GEIn
  /** The feedback of the second inner filter, between -1 and 1. Default: 0.3. */
  readonly gain3?: GEIn
}
interface DoubleNestedAllpassLCall<R extends Rate> {
  /**
   * An all-pass filter with two others inside its delay line, for building reverbs, with linear interpolation.
   *
   * The server needs the BhobFilt plugin.
   *
   * @param input The signal to filter.
   * @param maxdelay1 The longest delay of the outer filter, in seconds. It must be at most 25000. It must be at most
   * 350 with the default memory. Read once, when the synth starts. Default: 0.0047.
   * @param delay1 The delay of the outer filter, in seconds. It must be at most `maxdelay1`, which grows to fit a
   * constant if it is left out. Default: 0.0047.
   * @param gain1 The feedback of the outer filter, between -1 and 1. Default: 0.15.
   * @param maxdelay2 The longest delay of the first inner filter, in seconds. It must be at most 25000. It must be
   * at most 350 with the default memory. Read once, when the synth starts. Default: 0.022.
   * @param delay2 The delay of the first inner filter, in seconds. It must be at most `maxdelay2`, which grows to
   * fit a constant if it is left out. Default: 0.022.
   * @param gain2 The feedback of the first inner filter, between -1 and 1. Default: 0.25.
   * @param maxdelay3 The longest delay of the second inner filter, in seconds. It must be at most 25000. It must be
   * at most 350 with the default memory. Read once, when the synth starts. Default: 0.0083.
   * @param delay3 The delay of the second inner filter, in seconds. It must be at most `maxdelay3`, which grows to
   * fit a constant if it is left out. Default: 0.0083.
   * @param gain3 The feedback of the second inner filter, between -1 and 1. Default: 0.3.
   */
  (input: GEIn, maxdelay1?: GEIn, delay1?: GEIn, gain1?: GEIn, maxdelay2?: GEIn, delay2?: GEIn, gain2?: GEIn, maxdelay3?: GEIn, delay3?: GEIn, gain3?: GEIn): GE<R>
  /**
   * An all-pass filter with two others inside its delay line, for building reverbs, with linear interpolation.
   *
   * The server needs the BhobFilt plugin.
   */
  (...args: WithNamed<[input: GEIn, maxdelay1: GEIn | undefined, delay1: GEIn | undefined, gain1: GEIn | undefined, maxdelay2: GEIn | undefined, delay2: GEIn | undefined, gain2: GEIn | undefined, maxdelay3: GEIn | undefined, delay3: GEIn | undefined, gain3: GEIn | undefined], DoubleNestedAllpassLArgs>): GE<R>
}
/**
 * An all-pass filter with two others inside its delay line, for building reverbs, with linear interpolation.
 *
 * The server needs the BhobFilt plugin.
 */
export const DoubleNestedAllpassL: { readonly ar: DoubleNestedAllpassLCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.DoubleNestedAllpassL_SPEC)

interface DoubleNestedAllpassNArgs {
  /** The signal to filter. */
  readonly in?: GEIn
  /**
   * The longest delay of the outer filter, in seconds. It must be at most 25000. It must be at most 350 with the
   * default memory. Read once, when the synth starts. Default: 0.0047.
   */
  readonly maxdelay1?: GEIn
  /**
   * The delay of the outer filter, in seconds. It must be at most `maxdelay1`, which grows to fit a constant if it
   * is left out. Default: 0.0047.
   */
  readonly delay1?: GEIn
  /** The feedback of the outer filter, between -1 and 1. Default: 0.15. */
  readonly gain1?: GEIn
  /**
   * The longest delay of the first inner filter, in seconds. It must be at most 25000. It must be at most 350 with
   * the default memory. Read once, when the synth starts. Default: 0.022.
   */
  readonly maxdelay2?: GEIn
  /**
   * The delay of the first inner filter, in seconds. It must be at most `maxdelay2`, which grows to fit a constant
   * if it is left out. Default: 0.022.
   */
  readonly delay2?: GEIn
  /** The feedback of the first inner filter, between -1 and 1. Default: 0.25. */
  readonly gain2?: GEIn
  /**
   * The longest delay of the second inner filter, in seconds. It must be at most 25000. It must be at most 350 with
   * the default memory. Read once, when the synth starts. Default: 0.0083.
   */
  readonly maxdelay3?: GEIn
  /**
   * The delay of the second inner filter, in seconds. It must be at most `maxdelay3`, which grows to fit a constant
   * if it is left out. Default: 0.0083.
   */
  readonly delay3?: GEIn
  /** The feedback of the second inner filter, between -1 and 1. Default: 0.3. */
  readonly gain3?: GEIn
}
interface DoubleNestedAllpassNCall<R extends Rate> {
  /**
   * An all-pass filter with two others inside its delay line, for building reverbs, without interpolation.
   *
   * The server needs the BhobFilt plugin.
   *
   * @param input The signal to filter.
   * @param maxdelay1 The longest delay of the outer filter, in seconds. It must be at most 25000. It must be at most
   * 350 with the default memory. Read once, when the synth starts. Default: 0.0047.
   * @param delay1 The delay of the outer filter, in seconds. It must be at most `maxdelay1`, which grows to fit a
   * constant if it is left out. Default: 0.0047.
   * @param gain1 The feedback of the outer filter, between -1 and 1. Default: 0.15.
   * @param maxdelay2 The longest delay of the first inner filter, in seconds. It must be at most 25000. It must be
   * at most 350 with the default memory. Read once, when the synth starts. Default: 0.022.
   * @param delay2 The delay of the first inner filter, in seconds. It must be at most `maxdelay2`, which grows to
   * fit a constant if it is left out. Default: 0.022.
   * @param gain2 The feedback of the first inner filter, between -1 and 1. Default: 0.25.
   * @param maxdelay3 The longest delay of the second inner filter, in seconds. It must be at most 25000. It must be
   * at most 350 with the default memory. Read once, when the synth starts. Default: 0.0083.
   * @param delay3 The delay of the second inner filter, in seconds. It must be at most `maxdelay3`, which grows to
   * fit a constant if it is left out. Default: 0.0083.
   * @param gain3 The feedback of the second inner filter, between -1 and 1. Default: 0.3.
   */
  (input: GEIn, maxdelay1?: GEIn, delay1?: GEIn, gain1?: GEIn, maxdelay2?: GEIn, delay2?: GEIn, gain2?: GEIn, maxdelay3?: GEIn, delay3?: GEIn, gain3?: GEIn): GE<R>
  /**
   * An all-pass filter with two others inside its delay line, for building reverbs, without interpolation.
   *
   * The server needs the BhobFilt plugin.
   */
  (...args: WithNamed<[input: GEIn, maxdelay1: GEIn | undefined, delay1: GEIn | undefined, gain1: GEIn | undefined, maxdelay2: GEIn | undefined, delay2: GEIn | undefined, gain2: GEIn | undefined, maxdelay3: GEIn | undefined, delay3: GEIn | undefined, gain3: GEIn | undefined], DoubleNestedAllpassNArgs>): GE<R>
}
/**
 * An all-pass filter with two others inside its delay line, for building reverbs, without interpolation.
 *
 * The server needs the BhobFilt plugin.
 */
export const DoubleNestedAllpassN: { readonly ar: DoubleNestedAllpassNCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.DoubleNestedAllpassN_SPEC)

interface MoogLadderArgs {
  /** The signal to filter. */
  readonly in?: GEIn
  /** The cutoff in Hz. Default: 440. */
  readonly ffreq?: GEIn
  /** The resonance, 0 to 1. Default: 0. */
  readonly res?: GEIn
}
interface MoogLadderCall<R extends Rate> {
  /**
   * A resonant low-pass filter modelled on the Moog ladder.
   *
   * The server needs the BhobFilt plugin.
   *
   * @param input The signal to filter.
   * @param ffreq The cutoff in Hz. Default: 440.
   * @param res The resonance, 0 to 1. Default: 0.
   */
  (input: GEIn, ffreq?: GEIn, res?: GEIn): GE<R>
  /**
   * A resonant low-pass filter modelled on the Moog ladder.
   *
   * The server needs the BhobFilt plugin.
   */
  (...args: WithNamed<[input: GEIn, ffreq: GEIn | undefined, res: GEIn | undefined], MoogLadderArgs>): GE<R>
}
/**
 * A resonant low-pass filter modelled on the Moog ladder.
 *
 * The server needs the BhobFilt plugin.
 */
export const MoogLadder: { readonly ar: MoogLadderCall<'audio'>; readonly kr: MoogLadderCall<'control'> } = /* @__PURE__ */ bindUGen(specs.MoogLadder_SPEC)

interface NLFiltCArgs {
  /** The signal to filter. */
  readonly input?: GEIn
  /** The factor of the last output. */
  readonly a?: GEIn
  /** The factor of the output before that. */
  readonly b?: GEIn
  /** The factor of the squared, delayed output. */
  readonly d?: GEIn
  /** The constant that is subtracted. */
  readonly c?: GEIn
  /** The delay of the squared term, in samples. */
  readonly l?: GEIn
}
interface NLFiltCCall<R extends Rate> {
  /**
   * A non-linear filter that easily turns unstable, with cubic interpolation. Before clipping, y[n] = x[n] + a
   * y[n-1] + b y[n-2] + d y[n-l]^2 - c.
   *
   * The server needs the BhobFilt plugin.
   *
   * @param input The signal to filter.
   * @param a The factor of the last output.
   * @param b The factor of the output before that.
   * @param d The factor of the squared, delayed output.
   * @param c The constant that is subtracted.
   * @param l The delay of the squared term, in samples.
   */
  (input: GEIn, a: GEIn, b: GEIn, d: GEIn, c: GEIn, l: GEIn): GE<R>
  /**
   * A non-linear filter that easily turns unstable, with cubic interpolation. Before clipping, y[n] = x[n] + a
   * y[n-1] + b y[n-2] + d y[n-l]^2 - c.
   *
   * The server needs the BhobFilt plugin.
   */
  (...args: WithNamed<[input: GEIn, a: GEIn, b: GEIn, d: GEIn, c: GEIn, l: GEIn], NLFiltCArgs>): GE<R>
}
/**
 * A non-linear filter that easily turns unstable, with cubic interpolation. Before clipping, y[n] = x[n] + a
 * y[n-1] + b y[n-2] + d y[n-l]^2 - c.
 *
 * The server needs the BhobFilt plugin.
 */
export const NLFiltC: { readonly ar: NLFiltCCall<'audio'>; readonly kr: NLFiltCCall<'control'> } = /* @__PURE__ */ bindUGen(specs.NLFiltC_SPEC)

interface NLFiltLArgs {
  /** The signal to filter. */
  readonly input?: GEIn
  /** The factor of the last output. */
  readonly a?: GEIn
  /** The factor of the output before that. */
  readonly b?: GEIn
  /** The factor of the squared, delayed output. */
  readonly d?: GEIn
  /** The constant that is subtracted. */
  readonly c?: GEIn
  /** The delay of the squared term, in samples. */
  readonly l?: GEIn
}
interface NLFiltLCall<R extends Rate> {
  /**
   * A non-linear filter that easily turns unstable, with linear interpolation. Before clipping, y[n] = x[n] + a
   * y[n-1] + b y[n-2] + d y[n-l]^2 - c.
   *
   * The server needs the BhobFilt plugin.
   *
   * @param input The signal to filter.
   * @param a The factor of the last output.
   * @param b The factor of the output before that.
   * @param d The factor of the squared, delayed output.
   * @param c The constant that is subtracted.
   * @param l The delay of the squared term, in samples.
   */
  (input: GEIn, a: GEIn, b: GEIn, d: GEIn, c: GEIn, l: GEIn): GE<R>
  /**
   * A non-linear filter that easily turns unstable, with linear interpolation. Before clipping, y[n] = x[n] + a
   * y[n-1] + b y[n-2] + d y[n-l]^2 - c.
   *
   * The server needs the BhobFilt plugin.
   */
  (...args: WithNamed<[input: GEIn, a: GEIn, b: GEIn, d: GEIn, c: GEIn, l: GEIn], NLFiltLArgs>): GE<R>
}
/**
 * A non-linear filter that easily turns unstable, with linear interpolation. Before clipping, y[n] = x[n] + a
 * y[n-1] + b y[n-2] + d y[n-l]^2 - c.
 *
 * The server needs the BhobFilt plugin.
 */
export const NLFiltL: { readonly ar: NLFiltLCall<'audio'>; readonly kr: NLFiltLCall<'control'> } = /* @__PURE__ */ bindUGen(specs.NLFiltL_SPEC)

interface NLFiltNArgs {
  /** The signal to filter. */
  readonly input?: GEIn
  /** The factor of the last output. */
  readonly a?: GEIn
  /** The factor of the output before that. */
  readonly b?: GEIn
  /** The factor of the squared, delayed output. */
  readonly d?: GEIn
  /** The constant that is subtracted. */
  readonly c?: GEIn
  /** The delay of the squared term, in samples. */
  readonly l?: GEIn
}
interface NLFiltNCall<R extends Rate> {
  /**
   * A non-linear filter that easily turns unstable, without interpolation. Before clipping, y[n] = x[n] + a y[n-1] +
   * b y[n-2] + d y[n-l]^2 - c.
   *
   * The server needs the BhobFilt plugin.
   *
   * @param input The signal to filter.
   * @param a The factor of the last output.
   * @param b The factor of the output before that.
   * @param d The factor of the squared, delayed output.
   * @param c The constant that is subtracted.
   * @param l The delay of the squared term, in samples.
   */
  (input: GEIn, a: GEIn, b: GEIn, d: GEIn, c: GEIn, l: GEIn): GE<R>
  /**
   * A non-linear filter that easily turns unstable, without interpolation. Before clipping, y[n] = x[n] + a y[n-1] +
   * b y[n-2] + d y[n-l]^2 - c.
   *
   * The server needs the BhobFilt plugin.
   */
  (...args: WithNamed<[input: GEIn, a: GEIn, b: GEIn, d: GEIn, c: GEIn, l: GEIn], NLFiltNArgs>): GE<R>
}
/**
 * A non-linear filter that easily turns unstable, without interpolation. Before clipping, y[n] = x[n] + a y[n-1] +
 * b y[n-2] + d y[n-l]^2 - c.
 *
 * The server needs the BhobFilt plugin.
 */
export const NLFiltN: { readonly ar: NLFiltNCall<'audio'>; readonly kr: NLFiltNCall<'control'> } = /* @__PURE__ */ bindUGen(specs.NLFiltN_SPEC)

interface NestedAllpassCArgs {
  /** The signal to filter. */
  readonly in?: GEIn
  /**
   * The longest delay of the outer filter, in seconds. It must be at most 25000. It must be at most 350 with the
   * default memory. Read once, when the synth starts. Default: 0.036.
   */
  readonly maxdelay1?: GEIn
  /**
   * The delay of the outer filter, in seconds. It must be at most `maxdelay1`, which grows to fit a constant if it
   * is left out. Default: 0.036.
   */
  readonly delay1?: GEIn
  /** The feedback of the outer filter, between -1 and 1. Default: 0.08. */
  readonly gain1?: GEIn
  /**
   * The longest delay of the inner filter, in seconds. It must be at most 25000. It must be at most 350 with the
   * default memory. Read once, when the synth starts. Default: 0.03.
   */
  readonly maxdelay2?: GEIn
  /**
   * The delay of the inner filter, in seconds. It must be at most `maxdelay2`, which grows to fit a constant if it
   * is left out. Default: 0.03.
   */
  readonly delay2?: GEIn
  /** The feedback of the inner filter, between -1 and 1. Default: 0.3. */
  readonly gain2?: GEIn
}
interface NestedAllpassCCall<R extends Rate> {
  /**
   * An all-pass filter with another inside its delay line, for building reverbs, with cubic interpolation.
   *
   * The server needs the BhobFilt plugin.
   *
   * @param input The signal to filter.
   * @param maxdelay1 The longest delay of the outer filter, in seconds. It must be at most 25000. It must be at most
   * 350 with the default memory. Read once, when the synth starts. Default: 0.036.
   * @param delay1 The delay of the outer filter, in seconds. It must be at most `maxdelay1`, which grows to fit a
   * constant if it is left out. Default: 0.036.
   * @param gain1 The feedback of the outer filter, between -1 and 1. Default: 0.08.
   * @param maxdelay2 The longest delay of the inner filter, in seconds. It must be at most 25000. It must be at most
   * 350 with the default memory. Read once, when the synth starts. Default: 0.03.
   * @param delay2 The delay of the inner filter, in seconds. It must be at most `maxdelay2`, which grows to fit a
   * constant if it is left out. Default: 0.03.
   * @param gain2 The feedback of the inner filter, between -1 and 1. Default: 0.3.
   */
  (input: GEIn, maxdelay1?: GEIn, delay1?: GEIn, gain1?: GEIn, maxdelay2?: GEIn, delay2?: GEIn, gain2?: GEIn): GE<R>
  /**
   * An all-pass filter with another inside its delay line, for building reverbs, with cubic interpolation.
   *
   * The server needs the BhobFilt plugin.
   */
  (...args: WithNamed<[input: GEIn, maxdelay1: GEIn | undefined, delay1: GEIn | undefined, gain1: GEIn | undefined, maxdelay2: GEIn | undefined, delay2: GEIn | undefined, gain2: GEIn | undefined], NestedAllpassCArgs>): GE<R>
}
/**
 * An all-pass filter with another inside its delay line, for building reverbs, with cubic interpolation.
 *
 * The server needs the BhobFilt plugin.
 */
export const NestedAllpassC: { readonly ar: NestedAllpassCCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.NestedAllpassC_SPEC)

interface NestedAllpassLArgs {
  /** The signal to filter. */
  readonly in?: GEIn
  /**
   * The longest delay of the outer filter, in seconds. It must be at most 25000. It must be at most 350 with the
   * default memory. Read once, when the synth starts. Default: 0.036.
   */
  readonly maxdelay1?: GEIn
  /**
   * The delay of the outer filter, in seconds. It must be at most `maxdelay1`, which grows to fit a constant if it
   * is left out. Default: 0.036.
   */
  readonly delay1?: GEIn
  /** The feedback of the outer filter, between -1 and 1. Default: 0.08. */
  readonly gain1?: GEIn
  /**
   * The longest delay of the inner filter, in seconds. It must be at most 25000. It must be at most 350 with the
   * default memory. Read once, when the synth starts. Default: 0.03.
   */
  readonly maxdelay2?: GEIn
  /**
   * The delay of the inner filter, in seconds. It must be at most `maxdelay2`, which grows to fit a constant if it
   * is left out. Default: 0.03.
   */
  readonly delay2?: GEIn
  /** The feedback of the inner filter, between -1 and 1. Default: 0.3. */
  readonly gain2?: GEIn
}
interface NestedAllpassLCall<R extends Rate> {
  /**
   * An all-pass filter with another inside its delay line, for building reverbs, with linear interpolation.
   *
   * The server needs the BhobFilt plugin.
   *
   * @param input The signal to filter.
   * @param maxdelay1 The longest delay of the outer filter, in seconds. It must be at most 25000. It must be at most
   * 350 with the default memory. Read once, when the synth starts. Default: 0.036.
   * @param delay1 The delay of the outer filter, in seconds. It must be at most `maxdelay1`, which grows to fit a
   * constant if it is left out. Default: 0.036.
   * @param gain1 The feedback of the outer filter, between -1 and 1. Default: 0.08.
   * @param maxdelay2 The longest delay of the inner filter, in seconds. It must be at most 25000. It must be at most
   * 350 with the default memory. Read once, when the synth starts. Default: 0.03.
   * @param delay2 The delay of the inner filter, in seconds. It must be at most `maxdelay2`, which grows to fit a
   * constant if it is left out. Default: 0.03.
   * @param gain2 The feedback of the inner filter, between -1 and 1. Default: 0.3.
   */
  (input: GEIn, maxdelay1?: GEIn, delay1?: GEIn, gain1?: GEIn, maxdelay2?: GEIn, delay2?: GEIn, gain2?: GEIn): GE<R>
  /**
   * An all-pass filter with another inside its delay line, for building reverbs, with linear interpolation.
   *
   * The server needs the BhobFilt plugin.
   */
  (...args: WithNamed<[input: GEIn, maxdelay1: GEIn | undefined, delay1: GEIn | undefined, gain1: GEIn | undefined, maxdelay2: GEIn | undefined, delay2: GEIn | undefined, gain2: GEIn | undefined], NestedAllpassLArgs>): GE<R>
}
/**
 * An all-pass filter with another inside its delay line, for building reverbs, with linear interpolation.
 *
 * The server needs the BhobFilt plugin.
 */
export const NestedAllpassL: { readonly ar: NestedAllpassLCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.NestedAllpassL_SPEC)

interface NestedAllpassNArgs {
  /** The signal to filter. */
  readonly in?: GEIn
  /**
   * The longest delay of the outer filter, in seconds. It must be at most 25000. It must be at most 350 with the
   * default memory. Read once, when the synth starts. Default: 0.036.
   */
  readonly maxdelay1?: GEIn
  /**
   * The delay of the outer filter, in seconds. It must be at most `maxdelay1`, which grows to fit a constant if it
   * is left out. Default: 0.036.
   */
  readonly delay1?: GEIn
  /** The feedback of the outer filter, between -1 and 1. Default: 0.08. */
  readonly gain1?: GEIn
  /**
   * The longest delay of the inner filter, in seconds. It must be at most 25000. It must be at most 350 with the
   * default memory. Read once, when the synth starts. Default: 0.03.
   */
  readonly maxdelay2?: GEIn
  /**
   * The delay of the inner filter, in seconds. It must be at most `maxdelay2`, which grows to fit a constant if it
   * is left out. Default: 0.03.
   */
  readonly delay2?: GEIn
  /** The feedback of the inner filter, between -1 and 1. Default: 0.3. */
  readonly gain2?: GEIn
}
interface NestedAllpassNCall<R extends Rate> {
  /**
   * An all-pass filter with another inside its delay line, for building reverbs, without interpolation.
   *
   * The server needs the BhobFilt plugin.
   *
   * @param input The signal to filter.
   * @param maxdelay1 The longest delay of the outer filter, in seconds. It must be at most 25000. It must be at most
   * 350 with the default memory. Read once, when the synth starts. Default: 0.036.
   * @param delay1 The delay of the outer filter, in seconds. It must be at most `maxdelay1`, which grows to fit a
   * constant if it is left out. Default: 0.036.
   * @param gain1 The feedback of the outer filter, between -1 and 1. Default: 0.08.
   * @param maxdelay2 The longest delay of the inner filter, in seconds. It must be at most 25000. It must be at most
   * 350 with the default memory. Read once, when the synth starts. Default: 0.03.
   * @param delay2 The delay of the inner filter, in seconds. It must be at most `maxdelay2`, which grows to fit a
   * constant if it is left out. Default: 0.03.
   * @param gain2 The feedback of the inner filter, between -1 and 1. Default: 0.3.
   */
  (input: GEIn, maxdelay1?: GEIn, delay1?: GEIn, gain1?: GEIn, maxdelay2?: GEIn, delay2?: GEIn, gain2?: GEIn): GE<R>
  /**
   * An all-pass filter with another inside its delay line, for building reverbs, without interpolation.
   *
   * The server needs the BhobFilt plugin.
   */
  (...args: WithNamed<[input: GEIn, maxdelay1: GEIn | undefined, delay1: GEIn | undefined, gain1: GEIn | undefined, maxdelay2: GEIn | undefined, delay2: GEIn | undefined, gain2: GEIn | undefined], NestedAllpassNArgs>): GE<R>
}
/**
 * An all-pass filter with another inside its delay line, for building reverbs, without interpolation.
 *
 * The server needs the BhobFilt plugin.
 */
export const NestedAllpassN: { readonly ar: NestedAllpassNCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.NestedAllpassN_SPEC)

interface RLPFDArgs {
  /** The signal to filter. */
  readonly in?: GEIn
  /** The cutoff in Hz. Default: 440. */
  readonly ffreq?: GEIn
  /** The resonance, 0 to 1. Default: 0. */
  readonly res?: GEIn
  /** The distortion, 0 to 1. With a high cutoff and resonance, much of it makes the filter howl. Default: 0. */
  readonly dist?: GEIn
}
interface RLPFDCall<R extends Rate> {
  /**
   * A resonant low-pass filter with distortion, in the manner of the TB-303.
   *
   * The server needs the BhobFilt plugin.
   *
   * @param input The signal to filter.
   * @param ffreq The cutoff in Hz. Default: 440.
   * @param res The resonance, 0 to 1. Default: 0.
   * @param dist The distortion, 0 to 1. With a high cutoff and resonance, much of it makes the filter howl. Default:
   * 0.
   */
  (input: GEIn, ffreq?: GEIn, res?: GEIn, dist?: GEIn): GE<R>
  /**
   * A resonant low-pass filter with distortion, in the manner of the TB-303.
   *
   * The server needs the BhobFilt plugin.
   */
  (...args: WithNamed<[input: GEIn, ffreq: GEIn | undefined, res: GEIn | undefined, dist: GEIn | undefined], RLPFDArgs>): GE<R>
}
/**
 * A resonant low-pass filter with distortion, in the manner of the TB-303.
 *
 * The server needs the BhobFilt plugin.
 */
export const RLPFD: { readonly ar: RLPFDCall<'audio'>; readonly kr: RLPFDCall<'control'> } = /* @__PURE__ */ bindUGen(specs.RLPFD_SPEC)

interface StresonArgs {
  /** The signal that excites it. */
  readonly input?: GEIn
  /** The period in seconds, which is 1 divided by the pitch in Hz. Default: 0.003. */
  readonly delayTime?: GEIn
  /** The feedback, 0 to 1; more rings longer. Default: 0.9. */
  readonly res?: GEIn
}
interface StresonCall<R extends Rate> {
  /**
   * A resonator that rings like a string.
   *
   * The server needs the BhobFilt plugin.
   *
   * @param input The signal that excites it.
   * @param delayTime The period in seconds, which is 1 divided by the pitch in Hz. Default: 0.003.
   * @param res The feedback, 0 to 1; more rings longer. Default: 0.9.
   */
  (input: GEIn, delayTime?: GEIn, res?: GEIn): GE<R>
  /**
   * A resonator that rings like a string.
   *
   * The server needs the BhobFilt plugin.
   */
  (...args: WithNamed<[input: GEIn, delayTime: GEIn | undefined, res: GEIn | undefined], StresonArgs>): GE<R>
}
/**
 * A resonator that rings like a string.
 *
 * The server needs the BhobFilt plugin.
 */
export const Streson: { readonly ar: StresonCall<'audio'>; readonly kr: StresonCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Streson_SPEC)

interface TGrains2Args {
  /** The number of output channels. It must be at most 16. */
  readonly numChannels?: number
  /** Starts a grain. Default: 0. */
  readonly trigger?: GEIn
  /** A mono buffer. The buffer must have one channel. Default: 0. */
  readonly bufnum?: GEIn
  /** The playback speed: 2 is an octave up, and negative plays backwards. Default: 1. */
  readonly rate?: GEIn
  /** Where the middle of the grain lies in the buffer, in seconds. Default: 0. */
  readonly centerPos?: GEIn
  /** The length of the grain in seconds. Default: 0.1. */
  readonly dur?: GEIn
  /** The position: as for Pan2 with two channels, as for PanAz with more. Default: 0. */
  readonly pan?: GEIn
  /** The gain of the grain. Default: 0.1. */
  readonly amp?: GEIn
  /** The attack in seconds. Default: 0.5. */
  readonly att?: GEIn
  /** The decay in seconds. Default: 0.5. */
  readonly dec?: GEIn
  /** The interpolation: 1 is none, 2 linear and 4 cubic. Default: 4. */
  readonly interp?: GEIn
}
interface TGrains2Call<R extends Rate> {
  /**
   * Plays a grain from a buffer at each trigger, with a linear attack and decay. A grain keeps the settings it began
   * with.
   *
   * The server needs the BhobGrain plugin.
   *
   * @param numChannels The number of output channels. It must be at most 16.
   * @param trigger Starts a grain. Default: 0.
   * @param bufnum A mono buffer. The buffer must have one channel. Default: 0.
   * @param rate The playback speed: 2 is an octave up, and negative plays backwards. Default: 1.
   * @param centerPos Where the middle of the grain lies in the buffer, in seconds. Default: 0.
   * @param dur The length of the grain in seconds. Default: 0.1.
   * @param pan The position: as for Pan2 with two channels, as for PanAz with more. Default: 0.
   * @param amp The gain of the grain. Default: 0.1.
   * @param att The attack in seconds. Default: 0.5.
   * @param dec The decay in seconds. Default: 0.5.
   * @param interp The interpolation: 1 is none, 2 linear and 4 cubic. Default: 4.
   */
  (numChannels: number, trigger?: GEIn, bufnum?: GEIn, rate?: GEIn, centerPos?: GEIn, dur?: GEIn, pan?: GEIn, amp?: GEIn, att?: GEIn, dec?: GEIn, interp?: GEIn): GE<R>
  /**
   * Plays a grain from a buffer at each trigger, with a linear attack and decay. A grain keeps the settings it began
   * with.
   *
   * The server needs the BhobGrain plugin.
   */
  (...args: WithNamed<[numChannels: number, trigger: GEIn | undefined, bufnum: GEIn | undefined, rate: GEIn | undefined, centerPos: GEIn | undefined, dur: GEIn | undefined, pan: GEIn | undefined, amp: GEIn | undefined, att: GEIn | undefined, dec: GEIn | undefined, interp: GEIn | undefined], TGrains2Args>): GE<R>
}
/**
 * Plays a grain from a buffer at each trigger, with a linear attack and decay. A grain keeps the settings it began
 * with.
 *
 * The server needs the BhobGrain plugin.
 */
export const TGrains2: { readonly ar: TGrains2Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.TGrains2_SPEC)

interface TGrains3Args {
  /** The number of output channels. It must be at most 16. */
  readonly numChannels?: number
  /** Starts a grain. Default: 0. */
  readonly trigger?: GEIn
  /** A mono buffer. The buffer must have one channel. Default: 0. */
  readonly bufnum?: GEIn
  /** The playback speed: 2 is an octave up, and negative plays backwards. Default: 1. */
  readonly rate?: GEIn
  /** Where the middle of the grain lies in the buffer, in seconds. Default: 0. */
  readonly centerPos?: GEIn
  /** The length of the grain in seconds. Default: 0.1. */
  readonly dur?: GEIn
  /** The position: as for Pan2 with two channels, as for PanAz with more. Default: 0. */
  readonly pan?: GEIn
  /** The gain of the grain. Default: 0.1. */
  readonly amp?: GEIn
  /** The attack in seconds. Default: 0.5. */
  readonly att?: GEIn
  /** The decay in seconds. Default: 0.5. */
  readonly dec?: GEIn
  /** The buffer that holds the curve of the attack and decay. It must be other than a LocalBuf. Default: 1. */
  readonly window?: GEIn
  /** The interpolation: 1 is none, 2 linear and 4 cubic. Default: 4. */
  readonly interp?: GEIn
}
interface TGrains3Call<R extends Rate> {
  /**
   * Plays a grain from a buffer at each trigger, with an attack and decay shaped by a second buffer.
   *
   * The server needs the BhobGrain plugin.
   *
   * @param numChannels The number of output channels. It must be at most 16.
   * @param trigger Starts a grain. Default: 0.
   * @param bufnum A mono buffer. The buffer must have one channel. Default: 0.
   * @param rate The playback speed: 2 is an octave up, and negative plays backwards. Default: 1.
   * @param centerPos Where the middle of the grain lies in the buffer, in seconds. Default: 0.
   * @param dur The length of the grain in seconds. Default: 0.1.
   * @param pan The position: as for Pan2 with two channels, as for PanAz with more. Default: 0.
   * @param amp The gain of the grain. Default: 0.1.
   * @param att The attack in seconds. Default: 0.5.
   * @param dec The decay in seconds. Default: 0.5.
   * @param window The buffer that holds the curve of the attack and decay. It must be other than a LocalBuf.
   * Default: 1.
   * @param interp The interpolation: 1 is none, 2 linear and 4 cubic. Default: 4.
   */
  (numChannels: number, trigger?: GEIn, bufnum?: GEIn, rate?: GEIn, centerPos?: GEIn, dur?: GEIn, pan?: GEIn, amp?: GEIn, att?: GEIn, dec?: GEIn, window?: GEIn, interp?: GEIn): GE<R>
  /**
   * Plays a grain from a buffer at each trigger, with an attack and decay shaped by a second buffer.
   *
   * The server needs the BhobGrain plugin.
   */
  (...args: WithNamed<[numChannels: number, trigger: GEIn | undefined, bufnum: GEIn | undefined, rate: GEIn | undefined, centerPos: GEIn | undefined, dur: GEIn | undefined, pan: GEIn | undefined, amp: GEIn | undefined, att: GEIn | undefined, dec: GEIn | undefined, window: GEIn | undefined, interp: GEIn | undefined], TGrains3Args>): GE<R>
}
/**
 * Plays a grain from a buffer at each trigger, with an attack and decay shaped by a second buffer.
 *
 * The server needs the BhobGrain plugin.
 */
export const TGrains3: { readonly ar: TGrains3Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.TGrains3_SPEC)

interface Dbrown2Args {
  /** The lowest value. */
  readonly lo?: GEIn
  /** The highest value. */
  readonly hi?: GEIn
  /** The largest step. */
  readonly step?: GEIn
  /** The distribution of the steps, 0 to 5, numbered as for Gendy1. */
  readonly dist?: GEIn
  /** How many values it gives. Default: Infinity. */
  readonly length?: GEIn
}
interface Dbrown2Call<R extends Rate> {
  /**
   * A stream that takes a random walk, with a choice of distribution for its steps.
   *
   * The server needs the BhobNoise plugin.
   *
   * @param lo The lowest value.
   * @param hi The highest value.
   * @param step The largest step.
   * @param dist The distribution of the steps, 0 to 5, numbered as for Gendy1.
   * @param length How many values it gives. Default: Infinity.
   */
  (lo: GEIn, hi: GEIn, step: GEIn, dist: GEIn, length?: GEIn): GE<R>
  /**
   * A stream that takes a random walk, with a choice of distribution for its steps.
   *
   * The server needs the BhobNoise plugin.
   */
  (...args: WithNamed<[lo: GEIn, hi: GEIn, step: GEIn, dist: GEIn, length: GEIn | undefined], Dbrown2Args>): GE<R>
}
/**
 * A stream that takes a random walk, with a choice of distribution for its steps.
 *
 * The server needs the BhobNoise plugin.
 */
export const Dbrown2: Dbrown2Call<'demand'> = /* @__PURE__ */ bindUGen(specs.Dbrown2_SPEC)

interface DgaussArgs {
  /** The lowest value. */
  readonly lo?: GEIn
  /** The highest value. */
  readonly hi?: GEIn
  /** How many values it gives. Default: Infinity. */
  readonly length?: GEIn
}
interface DgaussCall<R extends Rate> {
  /**
   * A stream of random values that cluster around the middle of a range, in a Gaussian distribution.
   *
   * The server needs the BhobNoise plugin.
   *
   * @param lo The lowest value.
   * @param hi The highest value.
   * @param length How many values it gives. Default: Infinity.
   */
  (lo: GEIn, hi: GEIn, length?: GEIn): GE<R>
  /**
   * A stream of random values that cluster around the middle of a range, in a Gaussian distribution.
   *
   * The server needs the BhobNoise plugin.
   */
  (...args: WithNamed<[lo: GEIn, hi: GEIn, length: GEIn | undefined], DgaussArgs>): GE<R>
}
/**
 * A stream of random values that cluster around the middle of a range, in a Gaussian distribution.
 *
 * The server needs the BhobNoise plugin.
 */
export const Dgauss: DgaussCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dgauss_SPEC)

interface GaussTrigArgs {
  /** The mean rate in Hz. Default: 440. */
  readonly freq?: GEIn
  /** How far the spacing strays, from 0 to just under 1. Default: 0.3. */
  readonly dev?: GEIn
}
interface GaussTrigCall<R extends Rate> {
  /**
   * Impulses whose spacing varies at random around a mean.
   *
   * The server needs the BhobNoise plugin.
   *
   * @param freq The mean rate in Hz. Default: 440.
   * @param dev How far the spacing strays, from 0 to just under 1. Default: 0.3.
   */
  (freq?: GEIn, dev?: GEIn): GE<R>
  /**
   * Impulses whose spacing varies at random around a mean.
   *
   * The server needs the BhobNoise plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, dev: GEIn | undefined], GaussTrigArgs>): GE<R>
}
/**
 * Impulses whose spacing varies at random around a mean.
 *
 * The server needs the BhobNoise plugin.
 */
export const GaussTrig: { readonly ar: GaussTrigCall<'audio'>; readonly kr: GaussTrigCall<'control'> } = /* @__PURE__ */ bindUGen(specs.GaussTrig_SPEC)

interface Gendy4Args {
  /** The distribution of the steps in amplitude, numbered as for Gendy1. Default: 1. */
  readonly ampdist?: GEIn
  /** The distribution of the steps in duration, numbered as for Gendy1. Default: 1. */
  readonly durdist?: GEIn
  /** The shape of the amplitude distribution, 0.0001 to 1. Default: 1. */
  readonly adparam?: GEIn
  /** The shape of the duration distribution, 0.0001 to 1. Default: 1. */
  readonly ddparam?: GEIn
  /** The lowest frequency in Hz. Default: 440. In sclang the default is 20. */
  readonly minfreq?: GEIn
  /** The highest frequency in Hz. Default: 660. In sclang the default is 1000. */
  readonly maxfreq?: GEIn
  /** Scales the steps in amplitude, 0 to 1. Default: 0.5. */
  readonly ampscale?: GEIn
  /** Scales the steps in duration, 0 to 1. Default: 0.5. */
  readonly durscale?: GEIn
  /**
   * How many points are allocated. It must be at most 270000000. It must be at most 17000000 with the default
   * memory. Read once, when the synth starts. Default: 12.
   */
  readonly initCPs?: GEIn
  /**
   * How many points are in use, at most `initCPs`. It must be at most `initCPs`, which grows to fit a constant if it
   * is left out. Default: 12.
   */
  readonly knum?: GEIn
}
interface Gendy4Call<R extends Rate> {
  /**
   * Dynamic stochastic synthesis after Xenakis: the points of a waveform take random walks, and are joined by cubic
   * curves.
   *
   * The server needs the BhobNoise plugin.
   *
   * @param ampdist The distribution of the steps in amplitude, numbered as for Gendy1. Default: 1.
   * @param durdist The distribution of the steps in duration, numbered as for Gendy1. Default: 1.
   * @param adparam The shape of the amplitude distribution, 0.0001 to 1. Default: 1.
   * @param ddparam The shape of the duration distribution, 0.0001 to 1. Default: 1.
   * @param minfreq The lowest frequency in Hz. Default: 440. In sclang the default is 20.
   * @param maxfreq The highest frequency in Hz. Default: 660. In sclang the default is 1000.
   * @param ampscale Scales the steps in amplitude, 0 to 1. Default: 0.5.
   * @param durscale Scales the steps in duration, 0 to 1. Default: 0.5.
   * @param initCPs How many points are allocated. It must be at most 270000000. It must be at most 17000000 with the
   * default memory. Read once, when the synth starts. Default: 12.
   * @param knum How many points are in use, at most `initCPs`. It must be at most `initCPs`, which grows to fit a
   * constant if it is left out. Default: 12.
   */
  (ampdist?: GEIn, durdist?: GEIn, adparam?: GEIn, ddparam?: GEIn, minfreq?: GEIn, maxfreq?: GEIn, ampscale?: GEIn, durscale?: GEIn, initCPs?: GEIn, knum?: GEIn): GE<R>
  /**
   * Dynamic stochastic synthesis after Xenakis: the points of a waveform take random walks, and are joined by cubic
   * curves.
   *
   * The server needs the BhobNoise plugin.
   */
  (...args: WithNamed<[ampdist: GEIn | undefined, durdist: GEIn | undefined, adparam: GEIn | undefined, ddparam: GEIn | undefined, minfreq: GEIn | undefined, maxfreq: GEIn | undefined, ampscale: GEIn | undefined, durscale: GEIn | undefined, initCPs: GEIn | undefined, knum: GEIn | undefined], Gendy4Args>): GE<R>
}
/**
 * Dynamic stochastic synthesis after Xenakis: the points of a waveform take random walks, and are joined by cubic
 * curves.
 *
 * The server needs the BhobNoise plugin.
 */
export const Gendy4: { readonly ar: Gendy4Call<'audio'>; readonly kr: Gendy4Call<'control'> } = /* @__PURE__ */ bindUGen(specs.Gendy4_SPEC)

interface Gendy5Args {
  /** The distribution of the steps in amplitude, numbered as for Gendy1. Default: 1. */
  readonly ampdist?: GEIn
  /** The distribution of the steps in duration, numbered as for Gendy1. Default: 1. */
  readonly durdist?: GEIn
  /** The shape of the amplitude distribution, 0.0001 to 1. Default: 1. */
  readonly adparam?: GEIn
  /** The shape of the duration distribution, 0.0001 to 1. Default: 1. */
  readonly ddparam?: GEIn
  /** The lowest frequency in Hz. Default: 440. In sclang the default is 20. */
  readonly minfreq?: GEIn
  /** The highest frequency in Hz. Default: 660. In sclang the default is 1000. */
  readonly maxfreq?: GEIn
  /** Scales the steps in amplitude, 0 to 1. Default: 0.5. */
  readonly ampscale?: GEIn
  /** Scales the steps in duration, 0 to 1. Default: 0.5. */
  readonly durscale?: GEIn
  /**
   * How many points are allocated. It must be at most 270000000. It must be at most 17000000 with the default
   * memory. Read once, when the synth starts. Default: 12.
   */
  readonly initCPs?: GEIn
  /**
   * How many points are in use, at most `initCPs`. It must be at most `initCPs`, which grows to fit a constant if it
   * is left out. Default: 12.
   */
  readonly knum?: GEIn
}
interface Gendy5Call<R extends Rate> {
  /**
   * Dynamic stochastic synthesis after Xenakis: the points of a waveform take random walks, and each is held until
   * the next.
   *
   * The server needs the BhobNoise plugin.
   *
   * @param ampdist The distribution of the steps in amplitude, numbered as for Gendy1. Default: 1.
   * @param durdist The distribution of the steps in duration, numbered as for Gendy1. Default: 1.
   * @param adparam The shape of the amplitude distribution, 0.0001 to 1. Default: 1.
   * @param ddparam The shape of the duration distribution, 0.0001 to 1. Default: 1.
   * @param minfreq The lowest frequency in Hz. Default: 440. In sclang the default is 20.
   * @param maxfreq The highest frequency in Hz. Default: 660. In sclang the default is 1000.
   * @param ampscale Scales the steps in amplitude, 0 to 1. Default: 0.5.
   * @param durscale Scales the steps in duration, 0 to 1. Default: 0.5.
   * @param initCPs How many points are allocated. It must be at most 270000000. It must be at most 17000000 with the
   * default memory. Read once, when the synth starts. Default: 12.
   * @param knum How many points are in use, at most `initCPs`. It must be at most `initCPs`, which grows to fit a
   * constant if it is left out. Default: 12.
   */
  (ampdist?: GEIn, durdist?: GEIn, adparam?: GEIn, ddparam?: GEIn, minfreq?: GEIn, maxfreq?: GEIn, ampscale?: GEIn, durscale?: GEIn, initCPs?: GEIn, knum?: GEIn): GE<R>
  /**
   * Dynamic stochastic synthesis after Xenakis: the points of a waveform take random walks, and each is held until
   * the next.
   *
   * The server needs the BhobNoise plugin.
   */
  (...args: WithNamed<[ampdist: GEIn | undefined, durdist: GEIn | undefined, adparam: GEIn | undefined, ddparam: GEIn | undefined, minfreq: GEIn | undefined, maxfreq: GEIn | undefined, ampscale: GEIn | undefined, durscale: GEIn | undefined, initCPs: GEIn | undefined, knum: GEIn | undefined], Gendy5Args>): GE<R>
}
/**
 * Dynamic stochastic synthesis after Xenakis: the points of a waveform take random walks, and each is held until
 * the next.
 *
 * The server needs the BhobNoise plugin.
 */
export const Gendy5: { readonly ar: Gendy5Call<'audio'>; readonly kr: Gendy5Call<'control'> } = /* @__PURE__ */ bindUGen(specs.Gendy5_SPEC)

interface LFBrownNoise0Args {
  /** Steps per second, roughly. Default: 20. */
  readonly freq?: GEIn
  /** Scales the largest step, 0 to 1. Default: 1. */
  readonly dev?: GEIn
  /** The distribution of the steps, 0 to 5, numbered as for Gendy1. Default: 0. */
  readonly dist?: GEIn
}
interface LFBrownNoise0Call<R extends Rate> {
  /**
   * A random walk that holds each value until the next.
   *
   * The server needs the BhobNoise plugin.
   *
   * @param freq Steps per second, roughly. Default: 20.
   * @param dev Scales the largest step, 0 to 1. Default: 1.
   * @param dist The distribution of the steps, 0 to 5, numbered as for Gendy1. Default: 0.
   */
  (freq?: GEIn, dev?: GEIn, dist?: GEIn): GE<R>
  /**
   * A random walk that holds each value until the next.
   *
   * The server needs the BhobNoise plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, dev: GEIn | undefined, dist: GEIn | undefined], LFBrownNoise0Args>): GE<R>
}
/**
 * A random walk that holds each value until the next.
 *
 * The server needs the BhobNoise plugin.
 */
export const LFBrownNoise0: { readonly ar: LFBrownNoise0Call<'audio'>; readonly kr: LFBrownNoise0Call<'control'> } = /* @__PURE__ */ bindUGen(specs.LFBrownNoise0_SPEC)

interface LFBrownNoise1Args {
  /** Steps per second, roughly. Default: 20. */
  readonly freq?: GEIn
  /** Scales the largest step, 0 to 1. Default: 1. */
  readonly dev?: GEIn
  /** The distribution of the steps, 0 to 5, numbered as for Gendy1. Default: 0. */
  readonly dist?: GEIn
}
interface LFBrownNoise1Call<R extends Rate> {
  /**
   * A random walk whose values are joined by straight lines.
   *
   * The server needs the BhobNoise plugin.
   *
   * @param freq Steps per second, roughly. Default: 20.
   * @param dev Scales the largest step, 0 to 1. Default: 1.
   * @param dist The distribution of the steps, 0 to 5, numbered as for Gendy1. Default: 0.
   */
  (freq?: GEIn, dev?: GEIn, dist?: GEIn): GE<R>
  /**
   * A random walk whose values are joined by straight lines.
   *
   * The server needs the BhobNoise plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, dev: GEIn | undefined, dist: GEIn | undefined], LFBrownNoise1Args>): GE<R>
}
/**
 * A random walk whose values are joined by straight lines.
 *
 * The server needs the BhobNoise plugin.
 */
export const LFBrownNoise1: { readonly ar: LFBrownNoise1Call<'audio'>; readonly kr: LFBrownNoise1Call<'control'> } = /* @__PURE__ */ bindUGen(specs.LFBrownNoise1_SPEC)

interface LFBrownNoise2Args {
  /** Steps per second, roughly. Default: 20. */
  readonly freq?: GEIn
  /** Scales the largest step, 0 to 1. Default: 1. */
  readonly dev?: GEIn
  /** The distribution of the steps, 0 to 5, numbered as for Gendy1. Default: 0. */
  readonly dist?: GEIn
}
interface LFBrownNoise2Call<R extends Rate> {
  /**
   * A random walk whose values are joined by smooth curves.
   *
   * The server needs the BhobNoise plugin.
   *
   * @param freq Steps per second, roughly. Default: 20.
   * @param dev Scales the largest step, 0 to 1. Default: 1.
   * @param dist The distribution of the steps, 0 to 5, numbered as for Gendy1. Default: 0.
   */
  (freq?: GEIn, dev?: GEIn, dist?: GEIn): GE<R>
  /**
   * A random walk whose values are joined by smooth curves.
   *
   * The server needs the BhobNoise plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, dev: GEIn | undefined, dist: GEIn | undefined], LFBrownNoise2Args>): GE<R>
}
/**
 * A random walk whose values are joined by smooth curves.
 *
 * The server needs the BhobNoise plugin.
 */
export const LFBrownNoise2: { readonly ar: LFBrownNoise2Call<'audio'>; readonly kr: LFBrownNoise2Call<'control'> } = /* @__PURE__ */ bindUGen(specs.LFBrownNoise2_SPEC)

interface TBetaRandArgs {
  /** The bottom of the range. Read once a block, even at audio rate. Default: 0. */
  readonly lo?: GEIn
  /** The top of the range. Read once a block, even at audio rate. Default: 1. */
  readonly hi?: GEIn
  /** The shape at the low end: under 1 favours values near `lo`. With both at 1 the distribution is uniform. */
  readonly prob1?: GEIn
  /** The shape at the high end: under 1 favours values near `hi`. */
  readonly prob2?: GEIn
  /** Draws a new value. Default: 0. */
  readonly trig?: GEIn
}
interface TBetaRandCall<R extends Rate> {
  /**
   * Draws a value from a beta distribution at each trigger.
   *
   * The server needs the BhobNoise plugin.
   *
   * @param lo The bottom of the range. Read once a block, even at audio rate. Default: 0.
   * @param hi The top of the range. Read once a block, even at audio rate. Default: 1.
   * @param prob1 The shape at the low end: under 1 favours values near `lo`. With both at 1 the distribution is
   * uniform.
   * @param prob2 The shape at the high end: under 1 favours values near `hi`.
   * @param trig Draws a new value. Default: 0.
   */
  (lo: GEIn | undefined, hi: GEIn | undefined, prob1: GEIn, prob2: GEIn, trig?: GEIn): GE<R>
  /**
   * Draws a value from a beta distribution at each trigger.
   *
   * The server needs the BhobNoise plugin.
   */
  (...args: WithNamed<[lo: GEIn | undefined, hi: GEIn | undefined, prob1: GEIn, prob2: GEIn, trig: GEIn | undefined], TBetaRandArgs>): GE<R>
}
/**
 * Draws a value from a beta distribution at each trigger.
 *
 * The server needs the BhobNoise plugin.
 */
export const TBetaRand: { readonly ar: TBetaRandCall<'audio'>; readonly kr: TBetaRandCall<'control'> } = /* @__PURE__ */ bindUGen(specs.TBetaRand_SPEC)

interface TBrownRandArgs {
  /** The bottom of the range. Default: 0. */
  readonly lo?: GEIn
  /** The top of the range. Default: 1. */
  readonly hi?: GEIn
  /** Scales the largest step, 0 to 1. Read once a block, even at audio rate. Default: 1. */
  readonly dev?: GEIn
  /**
   * The distribution of the steps, 0 to 5, numbered as for Gendy1. Read once a block, even at audio rate. Default:
   * 0.
   */
  readonly dist?: GEIn
  /** Takes a step. Default: 0. */
  readonly trig?: GEIn
}
interface TBrownRandCall<R extends Rate> {
  /**
   * Takes one step of a random walk at each trigger.
   *
   * The server needs the BhobNoise plugin.
   *
   * @param lo The bottom of the range. Default: 0.
   * @param hi The top of the range. Default: 1.
   * @param dev Scales the largest step, 0 to 1. Read once a block, even at audio rate. Default: 1.
   * @param dist The distribution of the steps, 0 to 5, numbered as for Gendy1. Read once a block, even at audio
   * rate. Default: 0.
   * @param trig Takes a step. Default: 0.
   */
  (lo?: GEIn, hi?: GEIn, dev?: GEIn, dist?: GEIn, trig?: GEIn): GE<R>
  /**
   * Takes one step of a random walk at each trigger.
   *
   * The server needs the BhobNoise plugin.
   */
  (...args: WithNamed<[lo: GEIn | undefined, hi: GEIn | undefined, dev: GEIn | undefined, dist: GEIn | undefined, trig: GEIn | undefined], TBrownRandArgs>): GE<R>
}
/**
 * Takes one step of a random walk at each trigger.
 *
 * The server needs the BhobNoise plugin.
 */
export const TBrownRand: { readonly ar: TBrownRandCall<'audio'>; readonly kr: TBrownRandCall<'control'> } = /* @__PURE__ */ bindUGen(specs.TBrownRand_SPEC)

interface TGaussRandArgs {
  /** The bottom of the range. Default: 0. */
  readonly lo?: GEIn
  /** The top of the range. Default: 1. */
  readonly hi?: GEIn
  /** Draws a new value. Default: 0. */
  readonly trig?: GEIn
}
interface TGaussRandCall<R extends Rate> {
  /**
   * Draws a value from a Gaussian distribution at each trigger.
   *
   * The server needs the BhobNoise plugin.
   *
   * @param lo The bottom of the range. Default: 0.
   * @param hi The top of the range. Default: 1.
   * @param trig Draws a new value. Default: 0.
   */
  (lo?: GEIn, hi?: GEIn, trig?: GEIn): GE<R>
  /**
   * Draws a value from a Gaussian distribution at each trigger.
   *
   * The server needs the BhobNoise plugin.
   */
  (...args: WithNamed<[lo: GEIn | undefined, hi: GEIn | undefined, trig: GEIn | undefined], TGaussRandArgs>): GE<R>
}
/**
 * Draws a value from a Gaussian distribution at each trigger.
 *
 * The server needs the BhobNoise plugin.
 */
export const TGaussRand: { readonly ar: TGaussRandCall<'audio'>; readonly kr: TGaussRandCall<'control'> } = /* @__PURE__ */ bindUGen(specs.TGaussRand_SPEC)

interface AmplitudeModArgs {
  /** The signal to follow. Default: 0. */
  readonly in?: GEIn
  /** How slowly it follows a rise, in seconds. Default: 0.01. */
  readonly attackTime?: GEIn
  /** How slowly it follows a fall, in seconds. Default: 0.01. */
  readonly releaseTime?: GEIn
}
interface AmplitudeModCall<R extends Rate> {
  /**
   * An amplitude follower whose times can be modulated. Amplitude does the same without a plugin.
   *
   * sclang's `range` takes it to be bipolar. The server needs the BlackrainUGens plugin.
   *
   * @param input The signal to follow. Default: 0.
   * @param attackTime How slowly it follows a rise, in seconds. Default: 0.01.
   * @param releaseTime How slowly it follows a fall, in seconds. Default: 0.01.
   */
  (input?: GEIn, attackTime?: GEIn, releaseTime?: GEIn): GE<R>
  /**
   * An amplitude follower whose times can be modulated. Amplitude does the same without a plugin.
   *
   * sclang's `range` takes it to be bipolar. The server needs the BlackrainUGens plugin.
   */
  (...args: WithNamed<[input: GEIn | undefined, attackTime: GEIn | undefined, releaseTime: GEIn | undefined], AmplitudeModArgs>): GE<R>
}
/**
 * An amplitude follower whose times can be modulated. Amplitude does the same without a plugin.
 *
 * sclang's `range` takes it to be bipolar. The server needs the BlackrainUGens plugin.
 */
export const AmplitudeMod: { readonly ar: AmplitudeModCall<'audio'>; readonly kr: AmplitudeModCall<'control'> } = /* @__PURE__ */ bindUGen(specs.AmplitudeMod_SPEC)

interface BMoogArgs {
  /** The signal to filter. */
  readonly in?: GEIn
  /** The cutoff in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The resonance, 0 to 1. Default: 0.2. */
  readonly q?: GEIn
  /** 0 for low-pass, 1 for high-pass, 2 for band-pass. Default: 0. */
  readonly mode?: GEIn
}
interface BMoogCall<R extends Rate> {
  /**
   * A resonant fourth-order filter in the Moog style: low-pass, high-pass or band-pass.
   *
   * The server needs the BlackrainUGens plugin.
   *
   * @param input The signal to filter.
   * @param freq The cutoff in Hz. Default: 440.
   * @param q The resonance, 0 to 1. Default: 0.2.
   * @param mode 0 for low-pass, 1 for high-pass, 2 for band-pass. Default: 0.
   */
  (input: GEIn, freq?: GEIn, q?: GEIn, mode?: GEIn): GE<R>
  /**
   * A resonant fourth-order filter in the Moog style: low-pass, high-pass or band-pass.
   *
   * The server needs the BlackrainUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, q: GEIn | undefined, mode: GEIn | undefined], BMoogArgs>): GE<R>
}
/**
 * A resonant fourth-order filter in the Moog style: low-pass, high-pass or band-pass.
 *
 * The server needs the BlackrainUGens plugin.
 */
export const BMoog: { readonly ar: BMoogCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BMoog_SPEC)

interface IIRFilterArgs {
  /** The signal to filter. */
  readonly in?: GEIn
  /** The cutoff in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The bandwidth divided by the cutoff; smaller is more resonant. Default: 1. */
  readonly rq?: GEIn
}
interface IIRFilterCall<R extends Rate> {
  /**
   * A resonant low-pass filter of 24 dB per octave.
   *
   * The server needs the BlackrainUGens plugin.
   *
   * @param input The signal to filter.
   * @param freq The cutoff in Hz. Default: 440.
   * @param rq The bandwidth divided by the cutoff; smaller is more resonant. Default: 1.
   */
  (input: GEIn, freq?: GEIn, rq?: GEIn): GE<R>
  /**
   * A resonant low-pass filter of 24 dB per octave.
   *
   * The server needs the BlackrainUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, rq: GEIn | undefined], IIRFilterArgs>): GE<R>
}
/**
 * A resonant low-pass filter of 24 dB per octave.
 *
 * The server needs the BlackrainUGens plugin.
 */
export const IIRFilter: { readonly ar: IIRFilterCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.IIRFilter_SPEC)

interface SVFArgs {
  /** The signal to filter. */
  readonly signal?: GEIn
  /** The cutoff in Hz. Default: 2200. */
  readonly cutoff?: GEIn
  /** The resonance, 0 to 1. Default: 0.1. */
  readonly res?: GEIn
  /** The gain of the low-pass response, 0 to 1. Default: 1. */
  readonly lowpass?: GEIn
  /** The gain of the band-pass response, 0 to 1. Default: 0. */
  readonly bandpass?: GEIn
  /** The gain of the high-pass response, 0 to 1. Default: 0. */
  readonly highpass?: GEIn
  /** The gain of the notch response, 0 to 1. Default: 0. */
  readonly notch?: GEIn
  /** The gain of the peak response, 0 to 1. Default: 0. */
  readonly peak?: GEIn
}
interface SVFCall<R extends Rate> {
  /**
   * A state-variable filter of 12 dB per octave, which gives a mix of its five responses.
   *
   * The server needs the BlackrainUGens plugin.
   *
   * @param signal The signal to filter.
   * @param cutoff The cutoff in Hz. Default: 2200.
   * @param res The resonance, 0 to 1. Default: 0.1.
   * @param lowpass The gain of the low-pass response, 0 to 1. Default: 1.
   * @param bandpass The gain of the band-pass response, 0 to 1. Default: 0.
   * @param highpass The gain of the high-pass response, 0 to 1. Default: 0.
   * @param notch The gain of the notch response, 0 to 1. Default: 0.
   * @param peak The gain of the peak response, 0 to 1. Default: 0.
   */
  (signal: GEIn, cutoff?: GEIn, res?: GEIn, lowpass?: GEIn, bandpass?: GEIn, highpass?: GEIn, notch?: GEIn, peak?: GEIn): GE<R>
  /**
   * A state-variable filter of 12 dB per octave, which gives a mix of its five responses.
   *
   * The server needs the BlackrainUGens plugin.
   */
  (...args: WithNamed<[signal: GEIn, cutoff: GEIn | undefined, res: GEIn | undefined, lowpass: GEIn | undefined, bandpass: GEIn | undefined, highpass: GEIn | undefined, notch: GEIn | undefined, peak: GEIn | undefined], SVFArgs>): GE<R>
}
/**
 * A state-variable filter of 12 dB per octave, which gives a mix of its five responses.
 *
 * The server needs the BlackrainUGens plugin.
 */
export const SVF: { readonly ar: SVFCall<'audio'>; readonly kr: SVFCall<'control'> } = /* @__PURE__ */ bindUGen(specs.SVF_SPEC)

interface ChromagramArgs {
  /** The chain to analyse. */
  readonly fft?: GEIn
  /**
   * The size of the chain's FFT. It must be at most 262144. It must be at most `samples(fft)`. Read once, when the
   * synth starts. Default: 2048.
   */
  readonly fftsize?: GEIn
  /** The number of steps in an octave, and so of channels. Default: 12. */
  readonly n?: number
  /**
   * The frequency of the first pitch class in its lowest octave, in Hz. Read once, when the synth starts. Default:
   * 32.7031956626.
   */
  readonly tuningbase?: GEIn
  /** How many octaves are summed. Read once, when the synth starts. Default: 8. */
  readonly octaves?: GEIn
  /** Whether each frame is added to what remains of the earlier ones. Default: 0. */
  readonly integrationflag?: GEIn
  /** How much of the earlier frames remains, 0 to 1. Default: 0.9. */
  readonly coeff?: GEIn
  /**
   * The frequency ratio that counts as an octave. It must be at most 700. Read once, when the synth starts. Default:
   * 2.
   */
  readonly octaveratio?: GEIn
  /** Whether each frame is normalised on its own. Default: 0. */
  readonly perframenormalize?: GEIn
}
interface ChromagramCall<R extends Rate> {
  /**
   * The energy in each pitch class of an equal temperament, one channel for each.
   *
   * The server needs the Chromagram plugin.
   *
   * @param fft The chain to analyse.
   * @param fftsize The size of the chain's FFT. It must be at most 262144. It must be at most `samples(fft)`. Read
   * once, when the synth starts. Default: 2048.
   * @param n The number of steps in an octave, and so of channels. Default: 12.
   * @param tuningbase The frequency of the first pitch class in its lowest octave, in Hz. Read once, when the synth
   * starts. Default: 32.7031956626.
   * @param octaves How many octaves are summed. Read once, when the synth starts. Default: 8.
   * @param integrationflag Whether each frame is added to what remains of the earlier ones. Default: 0.
   * @param coeff How much of the earlier frames remains, 0 to 1. Default: 0.9.
   * @param octaveratio The frequency ratio that counts as an octave. It must be at most 700. Read once, when the
   * synth starts. Default: 2.
   * @param perframenormalize Whether each frame is normalised on its own. Default: 0.
   */
  (fft: GEIn, fftsize?: GEIn, n?: number, tuningbase?: GEIn, octaves?: GEIn, integrationflag?: GEIn, coeff?: GEIn, octaveratio?: GEIn, perframenormalize?: GEIn): GE<R>
  /**
   * The energy in each pitch class of an equal temperament, one channel for each.
   *
   * The server needs the Chromagram plugin.
   */
  (...args: WithNamed<[fft: GEIn, fftsize: GEIn | undefined, n: number | undefined, tuningbase: GEIn | undefined, octaves: GEIn | undefined, integrationflag: GEIn | undefined, coeff: GEIn | undefined, octaveratio: GEIn | undefined, perframenormalize: GEIn | undefined], ChromagramArgs>): GE<R>
}
/**
 * The energy in each pitch class of an equal temperament, one channel for each.
 *
 * The server needs the Chromagram plugin.
 */
export const Chromagram: { readonly kr: ChromagramCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Chromagram_SPEC)

interface ConcatArgs {
  /** The signal to imitate. */
  readonly control?: GEIn
  /** The signal from which the pieces are recorded. */
  readonly source?: GEIn
  /**
   * How many seconds of the source are kept. It must be above 0. It must be at most 25000. It must be at most 700
   * with the default memory. Read once, when the synth starts. Default: 1.
   */
  readonly storesize?: GEIn
  /** How far back the search begins, in seconds. Default: 1. */
  readonly seektime?: GEIn
  /** How many seconds are searched from there. Default: 1. */
  readonly seekdur?: GEIn
  /** The length of a piece in seconds, in whole analysis frames. Default: 0.05. */
  readonly matchlength?: GEIn
  /** Whether to stop recording the source. Default: 0. */
  readonly freezestore?: GEIn
  /** How much the zero-crossing rate counts in the comparison. Default: 1. */
  readonly zcr?: GEIn
  /** How much the log of the mean square amplitude counts. Default: 1. */
  readonly lms?: GEIn
  /** How much the spectral centroid counts. Default: 1. */
  readonly sc?: GEIn
  /** How much the spectral tilt counts. Default: 0. */
  readonly st?: GEIn
  /** How much chance enters the choice of a piece. Default: 0. */
  readonly randscore?: GEIn
}
interface ConcatCall<R extends Rate> {
  /**
   * Imitates one signal with short pieces of another, chosen by comparing four features.
   *
   * The server needs the Concat plugin.
   *
   * @param control The signal to imitate.
   * @param source The signal from which the pieces are recorded.
   * @param storesize How many seconds of the source are kept. It must be above 0. It must be at most 25000. It must
   * be at most 700 with the default memory. Read once, when the synth starts. Default: 1.
   * @param seektime How far back the search begins, in seconds. Default: 1.
   * @param seekdur How many seconds are searched from there. Default: 1.
   * @param matchlength The length of a piece in seconds, in whole analysis frames. Default: 0.05.
   * @param freezestore Whether to stop recording the source. Default: 0.
   * @param zcr How much the zero-crossing rate counts in the comparison. Default: 1.
   * @param lms How much the log of the mean square amplitude counts. Default: 1.
   * @param sc How much the spectral centroid counts. Default: 1.
   * @param st How much the spectral tilt counts. Default: 0.
   * @param randscore How much chance enters the choice of a piece. Default: 0.
   */
  (control: GEIn, source: GEIn, storesize?: GEIn, seektime?: GEIn, seekdur?: GEIn, matchlength?: GEIn, freezestore?: GEIn, zcr?: GEIn, lms?: GEIn, sc?: GEIn, st?: GEIn, randscore?: GEIn): GE<R>
  /**
   * Imitates one signal with short pieces of another, chosen by comparing four features.
   *
   * The server needs the Concat plugin.
   */
  (...args: WithNamed<[control: GEIn, source: GEIn, storesize: GEIn | undefined, seektime: GEIn | undefined, seekdur: GEIn | undefined, matchlength: GEIn | undefined, freezestore: GEIn | undefined, zcr: GEIn | undefined, lms: GEIn | undefined, sc: GEIn | undefined, st: GEIn | undefined, randscore: GEIn | undefined], ConcatArgs>): GE<R>
}
/**
 * Imitates one signal with short pieces of another, chosen by comparing four features.
 *
 * The server needs the Concat plugin.
 */
export const Concat: { readonly ar: ConcatCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.Concat_SPEC)

interface Concat2Args {
  /** The signal to imitate. */
  readonly control?: GEIn
  /** The signal from which the pieces are recorded. */
  readonly source?: GEIn
  /**
   * How many seconds of the source are kept. It must be above 0. It must be at most 25000. It must be at most 700
   * with the default memory. Read once, when the synth starts. Default: 1.
   */
  readonly storesize?: GEIn
  /** How far back the search begins, in seconds. Default: 1. */
  readonly seektime?: GEIn
  /** How many seconds are searched from there. Default: 1. */
  readonly seekdur?: GEIn
  /** The length of a piece in seconds, in whole analysis frames. Default: 0.05. */
  readonly matchlength?: GEIn
  /** Whether to stop recording the source. Default: 0. */
  readonly freezestore?: GEIn
  /** How much the zero-crossing rate counts in the comparison. Default: 1. */
  readonly zcr?: GEIn
  /** How much the log of the mean square amplitude counts. Default: 1. */
  readonly lms?: GEIn
  /** How much the spectral centroid counts. Default: 1. */
  readonly sc?: GEIn
  /** How much the spectral tilt counts. Default: 0. */
  readonly st?: GEIn
  /** How much chance enters the choice of a piece. Default: 0. */
  readonly randscore?: GEIn
  /** The level below which the source counts as too quiet to use. Default: 0.01. */
  readonly threshold?: GEIn
}
interface Concat2Call<R extends Rate> {
  /**
   * A revision of Concat, which imitates one signal with short pieces of another.
   *
   * The server needs the Concat plugin.
   *
   * @param control The signal to imitate.
   * @param source The signal from which the pieces are recorded.
   * @param storesize How many seconds of the source are kept. It must be above 0. It must be at most 25000. It must
   * be at most 700 with the default memory. Read once, when the synth starts. Default: 1.
   * @param seektime How far back the search begins, in seconds. Default: 1.
   * @param seekdur How many seconds are searched from there. Default: 1.
   * @param matchlength The length of a piece in seconds, in whole analysis frames. Default: 0.05.
   * @param freezestore Whether to stop recording the source. Default: 0.
   * @param zcr How much the zero-crossing rate counts in the comparison. Default: 1.
   * @param lms How much the log of the mean square amplitude counts. Default: 1.
   * @param sc How much the spectral centroid counts. Default: 1.
   * @param st How much the spectral tilt counts. Default: 0.
   * @param randscore How much chance enters the choice of a piece. Default: 0.
   * @param threshold The level below which the source counts as too quiet to use. Default: 0.01.
   */
  (control: GEIn, source: GEIn, storesize?: GEIn, seektime?: GEIn, seekdur?: GEIn, matchlength?: GEIn, freezestore?: GEIn, zcr?: GEIn, lms?: GEIn, sc?: GEIn, st?: GEIn, randscore?: GEIn, threshold?: GEIn): GE<R>
  /**
   * A revision of Concat, which imitates one signal with short pieces of another.
   *
   * The server needs the Concat plugin.
   */
  (...args: WithNamed<[control: GEIn, source: GEIn, storesize: GEIn | undefined, seektime: GEIn | undefined, seekdur: GEIn | undefined, matchlength: GEIn | undefined, freezestore: GEIn | undefined, zcr: GEIn | undefined, lms: GEIn | undefined, sc: GEIn | undefined, st: GEIn | undefined, randscore: GEIn | undefined, threshold: GEIn | undefined], Concat2Args>): GE<R>
}
/**
 * A revision of Concat, which imitates one signal with short pieces of another.
 *
 * The server needs the Concat plugin.
 */
export const Concat2: { readonly ar: Concat2Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.Concat2_SPEC)

interface DWGBowedArgs {
  /** The pitch in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The speed of the bow. Default: 0.5. */
  readonly velb?: GEIn
  /** The pressure of the bow. Default: 1. */
  readonly force?: GEIn
  /** Closing it fades the sound out and then frees the synth. Read once a block, even at audio rate. Default: 1. */
  readonly gate?: GEIn
  /** Where the string is bowed, 0 to 1. Default: 0.14. */
  readonly pos?: GEIn
  /** The length of the fade in seconds. Read once, when the synth starts. Default: 0.1. */
  readonly release?: GEIn
  /** The overall damping: 1 divided by the decay time at the lowest frequencies. Default: 1. */
  readonly c1?: GEIn
  /** The damping of high frequencies. Default: 3. */
  readonly c3?: GEIn
  /** The impedance of the string. Default: 0.55. */
  readonly impZ?: GEIn
  /** The stiffness, which makes the partials inharmonic. Default: 2. */
  readonly fB?: GEIn
}
interface DWGBowedCall<R extends Rate> {
  /**
   * A waveguide model of a stiff bowed string. It frees the synth after its release.
   *
   * The server needs the DWGBowed plugin.
   *
   * @param freq The pitch in Hz. Default: 440.
   * @param velb The speed of the bow. Default: 0.5.
   * @param force The pressure of the bow. Default: 1.
   * @param gate Closing it fades the sound out and then frees the synth. Read once a block, even at audio rate.
   * Default: 1.
   * @param pos Where the string is bowed, 0 to 1. Default: 0.14.
   * @param release The length of the fade in seconds. Read once, when the synth starts. Default: 0.1.
   * @param c1 The overall damping: 1 divided by the decay time at the lowest frequencies. Default: 1.
   * @param c3 The damping of high frequencies. Default: 3.
   * @param impZ The impedance of the string. Default: 0.55.
   * @param fB The stiffness, which makes the partials inharmonic. Default: 2.
   */
  (freq?: GEIn, velb?: GEIn, force?: GEIn, gate?: GEIn, pos?: GEIn, release?: GEIn, c1?: GEIn, c3?: GEIn, impZ?: GEIn, fB?: GEIn): GE<R>
  /**
   * A waveguide model of a stiff bowed string. It frees the synth after its release.
   *
   * The server needs the DWGBowed plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, velb: GEIn | undefined, force: GEIn | undefined, gate: GEIn | undefined, pos: GEIn | undefined, release: GEIn | undefined, c1: GEIn | undefined, c3: GEIn | undefined, impZ: GEIn | undefined, fB: GEIn | undefined], DWGBowedArgs>): GE<R>
}
/**
 * A waveguide model of a stiff bowed string. It frees the synth after its release.
 *
 * The server needs the DWGBowed plugin.
 */
export const DWGBowed: { readonly ar: DWGBowedCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.DWGBowed_SPEC)

interface DWGBowedSimpleArgs {
  /** The pitch in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The speed of the bow. Default: 0.5. */
  readonly velb?: GEIn
  /** The pressure of the bow. Default: 1. */
  readonly force?: GEIn
  /** Closing it fades the sound out and then frees the synth. Read once a block, even at audio rate. Default: 1. */
  readonly gate?: GEIn
  /** Where the string is bowed, 0 to 1. Default: 0.14. */
  readonly pos?: GEIn
  /** The length of the fade in seconds. Read once, when the synth starts. Default: 0.1. */
  readonly release?: GEIn
  /** The overall damping: 1 divided by the decay time at the lowest frequencies. Default: 1. */
  readonly c1?: GEIn
  /** The damping of high frequencies. Default: 30. */
  readonly c3?: GEIn
}
interface DWGBowedSimpleCall<R extends Rate> {
  /**
   * A simple waveguide model of a bowed string. It frees the synth after its release.
   *
   * The server needs the DWGBowed plugin.
   *
   * @param freq The pitch in Hz. Default: 440.
   * @param velb The speed of the bow. Default: 0.5.
   * @param force The pressure of the bow. Default: 1.
   * @param gate Closing it fades the sound out and then frees the synth. Read once a block, even at audio rate.
   * Default: 1.
   * @param pos Where the string is bowed, 0 to 1. Default: 0.14.
   * @param release The length of the fade in seconds. Read once, when the synth starts. Default: 0.1.
   * @param c1 The overall damping: 1 divided by the decay time at the lowest frequencies. Default: 1.
   * @param c3 The damping of high frequencies. Default: 30.
   */
  (freq?: GEIn, velb?: GEIn, force?: GEIn, gate?: GEIn, pos?: GEIn, release?: GEIn, c1?: GEIn, c3?: GEIn): GE<R>
  /**
   * A simple waveguide model of a bowed string. It frees the synth after its release.
   *
   * The server needs the DWGBowed plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, velb: GEIn | undefined, force: GEIn | undefined, gate: GEIn | undefined, pos: GEIn | undefined, release: GEIn | undefined, c1: GEIn | undefined, c3: GEIn | undefined], DWGBowedSimpleArgs>): GE<R>
}
/**
 * A simple waveguide model of a bowed string. It frees the synth after its release.
 *
 * The server needs the DWGBowed plugin.
 */
export const DWGBowedSimple: { readonly ar: DWGBowedSimpleCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.DWGBowedSimple_SPEC)

interface DWGBowedTorArgs {
  /** The pitch in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The speed of the bow. Default: 0.5. */
  readonly velb?: GEIn
  /** The pressure of the bow. Default: 1. */
  readonly force?: GEIn
  /** Closing it fades the sound out and then frees the synth. Read once a block, even at audio rate. Default: 1. */
  readonly gate?: GEIn
  /** Where the string is bowed, 0 to 1. Default: 0.14. */
  readonly pos?: GEIn
  /** The length of the fade in seconds. Read once, when the synth starts. Default: 0.1. */
  readonly release?: GEIn
  /** The overall damping: 1 divided by the decay time at the lowest frequencies. Default: 1. */
  readonly c1?: GEIn
  /** The damping of high frequencies. Default: 3. */
  readonly c3?: GEIn
  /** The impedance of the string. Default: 0.55. */
  readonly impZ?: GEIn
  /** The stiffness, which makes the partials inharmonic. Default: 2. */
  readonly fB?: GEIn
  /** The frequency of the torsional waves, as a multiple of the pitch. Default: 5.2. */
  readonly mistune?: GEIn
  /** The overall damping of the torsional waves. Default: 1. */
  readonly c1tor?: GEIn
  /** The high-frequency damping of the torsional waves. Default: 3000. */
  readonly c3tor?: GEIn
  /** The impedance of the string for torsional waves. Default: 1.8. */
  readonly iZtor?: GEIn
}
interface DWGBowedTorCall<R extends Rate> {
  /**
   * A waveguide model of a stiff bowed string that also twists. It frees the synth after its release.
   *
   * The server needs the DWGBowed plugin.
   *
   * @param freq The pitch in Hz. Default: 440.
   * @param velb The speed of the bow. Default: 0.5.
   * @param force The pressure of the bow. Default: 1.
   * @param gate Closing it fades the sound out and then frees the synth. Read once a block, even at audio rate.
   * Default: 1.
   * @param pos Where the string is bowed, 0 to 1. Default: 0.14.
   * @param release The length of the fade in seconds. Read once, when the synth starts. Default: 0.1.
   * @param c1 The overall damping: 1 divided by the decay time at the lowest frequencies. Default: 1.
   * @param c3 The damping of high frequencies. Default: 3.
   * @param impZ The impedance of the string. Default: 0.55.
   * @param fB The stiffness, which makes the partials inharmonic. Default: 2.
   * @param mistune The frequency of the torsional waves, as a multiple of the pitch. Default: 5.2.
   * @param c1tor The overall damping of the torsional waves. Default: 1.
   * @param c3tor The high-frequency damping of the torsional waves. Default: 3000.
   * @param iZtor The impedance of the string for torsional waves. Default: 1.8.
   */
  (freq?: GEIn, velb?: GEIn, force?: GEIn, gate?: GEIn, pos?: GEIn, release?: GEIn, c1?: GEIn, c3?: GEIn, impZ?: GEIn, fB?: GEIn, mistune?: GEIn, c1tor?: GEIn, c3tor?: GEIn, iZtor?: GEIn): GE<R>
  /**
   * A waveguide model of a stiff bowed string that also twists. It frees the synth after its release.
   *
   * The server needs the DWGBowed plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, velb: GEIn | undefined, force: GEIn | undefined, gate: GEIn | undefined, pos: GEIn | undefined, release: GEIn | undefined, c1: GEIn | undefined, c3: GEIn | undefined, impZ: GEIn | undefined, fB: GEIn | undefined, mistune: GEIn | undefined, c1tor: GEIn | undefined, c3tor: GEIn | undefined, iZtor: GEIn | undefined], DWGBowedTorArgs>): GE<R>
}
/**
 * A waveguide model of a stiff bowed string that also twists. It frees the synth after its release.
 *
 * The server needs the DWGBowed plugin.
 */
export const DWGBowedTor: { readonly ar: DWGBowedTorCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.DWGBowedTor_SPEC)

interface DWGSoundBoardArgs {
  /** The sound of the string. Default: 0. */
  readonly inp?: GEIn
  /** The overall damping. Default: 20. */
  readonly c1?: GEIn
  /** The damping of high frequencies. Default: 20. */
  readonly c3?: GEIn
  /** The share of resonance in the output, 0 to 1. Default: 0.8. */
  readonly mix?: GEIn
  /** The length of one of the delays, in samples. Default: 199. */
  readonly d1?: GEIn
  /** The length of one of the delays, in samples. Default: 211. */
  readonly d2?: GEIn
  /** The length of one of the delays, in samples. Default: 223. */
  readonly d3?: GEIn
  /** The length of one of the delays, in samples. Default: 227. */
  readonly d4?: GEIn
  /** The length of one of the delays, in samples. Default: 229. */
  readonly d5?: GEIn
  /** The length of one of the delays, in samples. Default: 233. */
  readonly d6?: GEIn
  /** The length of one of the delays, in samples. Default: 239. */
  readonly d7?: GEIn
  /** The length of one of the delays, in samples. Default: 241. */
  readonly d8?: GEIn
}
interface DWGSoundBoardCall<R extends Rate> {
  /**
   * Adds the resonance of an instrument's body, with a network of eight short delays.
   *
   * The server needs the DWGBowed plugin.
   *
   * @param inp The sound of the string. Default: 0.
   * @param c1 The overall damping. Default: 20.
   * @param c3 The damping of high frequencies. Default: 20.
   * @param mix The share of resonance in the output, 0 to 1. Default: 0.8.
   * @param d1 The length of one of the delays, in samples. Default: 199.
   * @param d2 The length of one of the delays, in samples. Default: 211.
   * @param d3 The length of one of the delays, in samples. Default: 223.
   * @param d4 The length of one of the delays, in samples. Default: 227.
   * @param d5 The length of one of the delays, in samples. Default: 229.
   * @param d6 The length of one of the delays, in samples. Default: 233.
   * @param d7 The length of one of the delays, in samples. Default: 239.
   * @param d8 The length of one of the delays, in samples. Default: 241.
   */
  (inp?: GEIn, c1?: GEIn, c3?: GEIn, mix?: GEIn, d1?: GEIn, d2?: GEIn, d3?: GEIn, d4?: GEIn, d5?: GEIn, d6?: GEIn, d7?: GEIn, d8?: GEIn): GE<R>
  /**
   * Adds the resonance of an instrument's body, with a network of eight short delays.
   *
   * The server needs the DWGBowed plugin.
   */
  (...args: WithNamed<[inp: GEIn | undefined, c1: GEIn | undefined, c3: GEIn | undefined, mix: GEIn | undefined, d1: GEIn | undefined, d2: GEIn | undefined, d3: GEIn | undefined, d4: GEIn | undefined, d5: GEIn | undefined, d6: GEIn | undefined, d7: GEIn | undefined, d8: GEIn | undefined], DWGSoundBoardArgs>): GE<R>
}
/**
 * Adds the resonance of an instrument's body, with a network of eight short delays.
 *
 * The server needs the DWGBowed plugin.
 */
export const DWGSoundBoard: { readonly ar: DWGSoundBoardCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.DWGSoundBoard_SPEC)

interface DWGPluckedArgs {
  /** The pitch in Hz. Default: 440. */
  readonly freq?: GEIn
  /** Nominally the strength of the pluck; scale `inp` to set the level. Default: 0.5. */
  readonly amp?: GEIn
  /** Closing it fades the sound out and then frees the synth. Read once a block, even at audio rate. Default: 1. */
  readonly gate?: GEIn
  /** Where the string is plucked, 0 to 1. Default: 0.14. */
  readonly pos?: GEIn
  /** The overall damping: 1 divided by the decay time at the lowest frequencies. Default: 1. */
  readonly c1?: GEIn
  /** The damping of high frequencies. Default: 30. */
  readonly c3?: GEIn
  /** The excitation, such as a short burst of noise. Default: 0. */
  readonly inp?: GEIn
  /** The length of the fade in seconds. Read once, when the synth starts. Default: 0.1. */
  readonly release?: GEIn
}
interface DWGPluckedCall<R extends Rate> {
  /**
   * A waveguide model of a plucked string, silent until `inp` excites it. It frees the synth after its release.
   *
   * The server needs the DWGPlucked plugin.
   *
   * @param freq The pitch in Hz. Default: 440.
   * @param amp Nominally the strength of the pluck; scale `inp` to set the level. Default: 0.5.
   * @param gate Closing it fades the sound out and then frees the synth. Read once a block, even at audio rate.
   * Default: 1.
   * @param pos Where the string is plucked, 0 to 1. Default: 0.14.
   * @param c1 The overall damping: 1 divided by the decay time at the lowest frequencies. Default: 1.
   * @param c3 The damping of high frequencies. Default: 30.
   * @param inp The excitation, such as a short burst of noise. Default: 0.
   * @param release The length of the fade in seconds. Read once, when the synth starts. Default: 0.1.
   */
  (freq?: GEIn, amp?: GEIn, gate?: GEIn, pos?: GEIn, c1?: GEIn, c3?: GEIn, inp?: GEIn, release?: GEIn): GE<R>
  /**
   * A waveguide model of a plucked string, silent until `inp` excites it. It frees the synth after its release.
   *
   * The server needs the DWGPlucked plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, amp: GEIn | undefined, gate: GEIn | undefined, pos: GEIn | undefined, c1: GEIn | undefined, c3: GEIn | undefined, inp: GEIn | undefined, release: GEIn | undefined], DWGPluckedArgs>): GE<R>
}
/**
 * A waveguide model of a plucked string, silent until `inp` excites it. It frees the synth after its release.
 *
 * The server needs the DWGPlucked plugin.
 */
export const DWGPlucked: { readonly ar: DWGPluckedCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.DWGPlucked_SPEC)

interface DWGPlucked2Args {
  /** The pitch in Hz. Default: 440. */
  readonly freq?: GEIn
  /** Nominally the strength of the pluck; scale `inp` to set the level. Default: 0.5. */
  readonly amp?: GEIn
  /** Closing it fades the sound out and then frees the synth. Read once a block, even at audio rate. Default: 1. */
  readonly gate?: GEIn
  /** Where the string is plucked, 0 to 1. Default: 0.14. */
  readonly pos?: GEIn
  /** The overall damping: 1 divided by the decay time at the lowest frequencies. Default: 1. */
  readonly c1?: GEIn
  /** The damping of high frequencies. Default: 30. */
  readonly c3?: GEIn
  /** The excitation, such as a short burst of noise. Default: 0. */
  readonly inp?: GEIn
  /** The length of the fade in seconds. Read once, when the synth starts. Default: 0.1. */
  readonly release?: GEIn
  /** The pitch of the second string, as a multiple of the first's. Default: 1.008. */
  readonly mistune?: GEIn
  /** The share of the excitation that goes to the first string, 0 to 1. Default: 0.55. */
  readonly mp?: GEIn
  /** How strongly the strings are coupled. Default: 0.01. */
  readonly gc?: GEIn
}
interface DWGPlucked2Call<R extends Rate> {
  /**
   * A waveguide model of two coupled plucked strings, silent until `inp` excites them. It frees the synth after its
   * release.
   *
   * The server needs the DWGPlucked plugin.
   *
   * @param freq The pitch in Hz. Default: 440.
   * @param amp Nominally the strength of the pluck; scale `inp` to set the level. Default: 0.5.
   * @param gate Closing it fades the sound out and then frees the synth. Read once a block, even at audio rate.
   * Default: 1.
   * @param pos Where the string is plucked, 0 to 1. Default: 0.14.
   * @param c1 The overall damping: 1 divided by the decay time at the lowest frequencies. Default: 1.
   * @param c3 The damping of high frequencies. Default: 30.
   * @param inp The excitation, such as a short burst of noise. Default: 0.
   * @param release The length of the fade in seconds. Read once, when the synth starts. Default: 0.1.
   * @param mistune The pitch of the second string, as a multiple of the first's. Default: 1.008.
   * @param mp The share of the excitation that goes to the first string, 0 to 1. Default: 0.55.
   * @param gc How strongly the strings are coupled. Default: 0.01.
   */
  (freq?: GEIn, amp?: GEIn, gate?: GEIn, pos?: GEIn, c1?: GEIn, c3?: GEIn, inp?: GEIn, release?: GEIn, mistune?: GEIn, mp?: GEIn, gc?: GEIn): GE<R>
  /**
   * A waveguide model of two coupled plucked strings, silent until `inp` excites them. It frees the synth after its
   * release.
   *
   * The server needs the DWGPlucked plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, amp: GEIn | undefined, gate: GEIn | undefined, pos: GEIn | undefined, c1: GEIn | undefined, c3: GEIn | undefined, inp: GEIn | undefined, release: GEIn | undefined, mistune: GEIn | undefined, mp: GEIn | undefined, gc: GEIn | undefined], DWGPlucked2Args>): GE<R>
}
/**
 * A waveguide model of two coupled plucked strings, silent until `inp` excites them. It frees the synth after its
 * release.
 *
 * The server needs the DWGPlucked plugin.
 */
export const DWGPlucked2: { readonly ar: DWGPlucked2Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.DWGPlucked2_SPEC)

interface DWGPluckedStiffArgs {
  /** The pitch in Hz. Default: 440. */
  readonly freq?: GEIn
  /** Nominally the strength of the pluck; scale `inp` to set the level. Default: 0.5. */
  readonly amp?: GEIn
  /** Closing it fades the sound out and then frees the synth. Read once a block, even at audio rate. Default: 1. */
  readonly gate?: GEIn
  /** Where the string is plucked, 0 to 1. Default: 0.14. */
  readonly pos?: GEIn
  /** The overall damping: 1 divided by the decay time at the lowest frequencies. Default: 1. */
  readonly c1?: GEIn
  /** The damping of high frequencies. Default: 30. */
  readonly c3?: GEIn
  /** The excitation, such as a short burst of noise. Default: 0. */
  readonly inp?: GEIn
  /** The length of the fade in seconds. Read once, when the synth starts. Default: 0.1. */
  readonly release?: GEIn
  /** The stiffness, which makes the partials inharmonic. Default: 2. */
  readonly fB?: GEIn
}
interface DWGPluckedStiffCall<R extends Rate> {
  /**
   * A waveguide model of a stiff plucked string, silent until `inp` excites it. It frees the synth after its
   * release.
   *
   * The server needs the DWGPlucked plugin.
   *
   * @param freq The pitch in Hz. Default: 440.
   * @param amp Nominally the strength of the pluck; scale `inp` to set the level. Default: 0.5.
   * @param gate Closing it fades the sound out and then frees the synth. Read once a block, even at audio rate.
   * Default: 1.
   * @param pos Where the string is plucked, 0 to 1. Default: 0.14.
   * @param c1 The overall damping: 1 divided by the decay time at the lowest frequencies. Default: 1.
   * @param c3 The damping of high frequencies. Default: 30.
   * @param inp The excitation, such as a short burst of noise. Default: 0.
   * @param release The length of the fade in seconds. Read once, when the synth starts. Default: 0.1.
   * @param fB The stiffness, which makes the partials inharmonic. Default: 2.
   */
  (freq?: GEIn, amp?: GEIn, gate?: GEIn, pos?: GEIn, c1?: GEIn, c3?: GEIn, inp?: GEIn, release?: GEIn, fB?: GEIn): GE<R>
  /**
   * A waveguide model of a stiff plucked string, silent until `inp` excites it. It frees the synth after its
   * release.
   *
   * The server needs the DWGPlucked plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, amp: GEIn | undefined, gate: GEIn | undefined, pos: GEIn | undefined, c1: GEIn | undefined, c3: GEIn | undefined, inp: GEIn | undefined, release: GEIn | undefined, fB: GEIn | undefined], DWGPluckedStiffArgs>): GE<R>
}
/**
 * A waveguide model of a stiff plucked string, silent until `inp` excites it. It frees the synth after its
 * release.
 *
 * The server needs the DWGPlucked plugin.
 */
export const DWGPluckedStiff: { readonly ar: DWGPluckedStiffCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.DWGPluckedStiff_SPEC)

interface DiodeRingModArgs {
  /** The carrier signal. Default: 0. */
  readonly car?: GEIn
  /** The modulating signal. Default: 0. */
  readonly mod?: GEIn
}
interface DiodeRingModCall<R extends Rate> {
  /**
   * A ring modulator with the distortion of a diode circuit.
   *
   * The server needs the DiodeRingMod plugin.
   *
   * @param car The carrier signal. Default: 0.
   * @param mod The modulating signal. Default: 0.
   */
  (car?: GEIn, mod?: GEIn): GE<R>
  /**
   * A ring modulator with the distortion of a diode circuit.
   *
   * The server needs the DiodeRingMod plugin.
   */
  (...args: WithNamed<[car: GEIn | undefined, mod: GEIn | undefined], DiodeRingModArgs>): GE<R>
}
/**
 * A ring modulator with the distortion of a diode circuit.
 *
 * The server needs the DiodeRingMod plugin.
 */
export const DiodeRingMod: { readonly ar: DiodeRingModCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.DiodeRingMod_SPEC)

interface CrossoverDistortionArgs {
  /** The signal to distort. */
  readonly in?: GEIn
  /** The level above which the response is linear. Default: 0.5. */
  readonly amp?: GEIn
  /** How rounded the kink is: about 0.3 for class B, near 1 for class AB. Default: 0.5. */
  readonly smooth?: GEIn
}
interface CrossoverDistortionCall<R extends Rate> {
  /**
   * Distorts a signal around its zero crossings, as a class B or AB amplifier does.
   *
   * The server needs the DistortionUGens plugin.
   *
   * @param input The signal to distort.
   * @param amp The level above which the response is linear. Default: 0.5.
   * @param smooth How rounded the kink is: about 0.3 for class B, near 1 for class AB. Default: 0.5.
   */
  (input: GEIn, amp?: GEIn, smooth?: GEIn): GE<R>
  /**
   * Distorts a signal around its zero crossings, as a class B or AB amplifier does.
   *
   * The server needs the DistortionUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, amp: GEIn | undefined, smooth: GEIn | undefined], CrossoverDistortionArgs>): GE<R>
}
/**
 * Distorts a signal around its zero crossings, as a class B or AB amplifier does.
 *
 * The server needs the DistortionUGens plugin.
 */
export const CrossoverDistortion: { readonly ar: CrossoverDistortionCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.CrossoverDistortion_SPEC)

interface DecimatorArgs {
  /** The signal to distort. */
  readonly in?: GEIn
  /** The new sample rate in Hz. Default: 44100. */
  readonly rate?: GEIn
  /** The new bit depth, which may be fractional. Default: 24. */
  readonly bits?: GEIn
}
interface DecimatorCall<R extends Rate> {
  /**
   * Lowers the sample rate and bit depth of a signal.
   *
   * The server needs the DistortionUGens plugin.
   *
   * @param input The signal to distort.
   * @param rate The new sample rate in Hz. Default: 44100.
   * @param bits The new bit depth, which may be fractional. Default: 24.
   */
  (input: GEIn, rate?: GEIn, bits?: GEIn): GE<R>
  /**
   * Lowers the sample rate and bit depth of a signal.
   *
   * The server needs the DistortionUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, rate: GEIn | undefined, bits: GEIn | undefined], DecimatorArgs>): GE<R>
}
/**
 * Lowers the sample rate and bit depth of a signal.
 *
 * The server needs the DistortionUGens plugin.
 */
export const Decimator: { readonly ar: DecimatorCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.Decimator_SPEC)

interface DisintegratorArgs {
  /** The signal to distort. */
  readonly in?: GEIn
  /** The chance that a half-cycle is chosen, 0 to 1. Default: 0.5. */
  readonly probability?: GEIn
  /** The gain of the chosen ones: 0 silences them and -1 inverts them. Default: 0. */
  readonly multiplier?: GEIn
}
interface DisintegratorCall<R extends Rate> {
  /**
   * Scales randomly chosen half-cycles of a signal.
   *
   * The server needs the DistortionUGens plugin.
   *
   * @param input The signal to distort.
   * @param probability The chance that a half-cycle is chosen, 0 to 1. Default: 0.5.
   * @param multiplier The gain of the chosen ones: 0 silences them and -1 inverts them. Default: 0.
   */
  (input: GEIn, probability?: GEIn, multiplier?: GEIn): GE<R>
  /**
   * Scales randomly chosen half-cycles of a signal.
   *
   * The server needs the DistortionUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, probability: GEIn | undefined, multiplier: GEIn | undefined], DisintegratorArgs>): GE<R>
}
/**
 * Scales randomly chosen half-cycles of a signal.
 *
 * The server needs the DistortionUGens plugin.
 */
export const Disintegrator: { readonly ar: DisintegratorCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.Disintegrator_SPEC)

interface SineShaperArgs {
  /** The signal to distort. */
  readonly in?: GEIn
  /** The peak level of the output. Default: 1. */
  readonly limit?: GEIn
}
interface SineShaperCall<R extends Rate> {
  /**
   * Distorts a signal by passing it through a sine curve.
   *
   * The server needs the DistortionUGens plugin.
   *
   * @param input The signal to distort.
   * @param limit The peak level of the output. Default: 1.
   */
  (input: GEIn, limit?: GEIn): GE<R>
  /**
   * Distorts a signal by passing it through a sine curve.
   *
   * The server needs the DistortionUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, limit: GEIn | undefined], SineShaperArgs>): GE<R>
}
/**
 * Distorts a signal by passing it through a sine curve.
 *
 * The server needs the DistortionUGens plugin.
 */
export const SineShaper: { readonly ar: SineShaperCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.SineShaper_SPEC)

interface SmoothDecimatorArgs {
  /** The signal to distort. */
  readonly in?: GEIn
  /** The new sample rate in Hz. Default: 44100. */
  readonly rate?: GEIn
  /** How much the steps are smoothed, 0 to 1. Default: 0.5. */
  readonly smoothing?: GEIn
}
interface SmoothDecimatorCall<R extends Rate> {
  /**
   * Lowers the sample rate of a signal and smooths the steps.
   *
   * The server needs the DistortionUGens plugin.
   *
   * @param input The signal to distort.
   * @param rate The new sample rate in Hz. Default: 44100.
   * @param smoothing How much the steps are smoothed, 0 to 1. Default: 0.5.
   */
  (input: GEIn, rate?: GEIn, smoothing?: GEIn): GE<R>
  /**
   * Lowers the sample rate of a signal and smooths the steps.
   *
   * The server needs the DistortionUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, rate: GEIn | undefined, smoothing: GEIn | undefined], SmoothDecimatorArgs>): GE<R>
}
/**
 * Lowers the sample rate of a signal and smooths the steps.
 *
 * The server needs the DistortionUGens plugin.
 */
export const SmoothDecimator: { readonly ar: SmoothDecimatorCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.SmoothDecimator_SPEC)

interface DrumTrackArgs {
  /** The signal to track. */
  readonly in?: GEIn
  /** Above 0.5, the outputs keep their present tempo and phase. Default: 0. */
  readonly lock?: GEIn
  /** How much earlier scores carry over into the choice of tempo and phase. Default: 0. */
  readonly dynleak?: GEIn
  /** How much a change of tempo is penalised. Default: 0. */
  readonly tempowt?: GEIn
  /** How much a change of phase is penalised. Default: 0. */
  readonly phasewt?: GEIn
  /** How much the low frequencies count. Default: 0. */
  readonly basswt?: GEIn
  /** How much a match with a known drum pattern counts. Default: 1. */
  readonly patternwt?: GEIn
  /** A buffer of 100 weights, one for each tempo from 90 to 189 bpm, or a negative number for none. Default: -10. */
  readonly prior?: GEIn
  /** Scales the threshold for kick drums, so larger values find fewer. Default: 1. */
  readonly kicksensitivity?: GEIn
  /** Scales the threshold for snare drums, so larger values find fewer. Default: 1. */
  readonly snaresensitivity?: GEIn
  /** What the server prints: 0 nothing, 1 its decisions, 2 each kick and snare. Default: 0. */
  readonly debugmode?: GEIn
}
interface DrumTrackCall<R extends Rate> {
  /**
   * Tracks the beat of drums between 90 and 190 bpm, giving triggers at three note values and the tempo.
   *
   * Outputs: quarter, eighth, sixteenth, tempo. The server needs the DrumTrack plugin.
   *
   * @param input The signal to track.
   * @param lock Above 0.5, the outputs keep their present tempo and phase. Default: 0.
   * @param dynleak How much earlier scores carry over into the choice of tempo and phase. Default: 0.
   * @param tempowt How much a change of tempo is penalised. Default: 0.
   * @param phasewt How much a change of phase is penalised. Default: 0.
   * @param basswt How much the low frequencies count. Default: 0.
   * @param patternwt How much a match with a known drum pattern counts. Default: 1.
   * @param prior A buffer of 100 weights, one for each tempo from 90 to 189 bpm, or a negative number for none.
   * Default: -10.
   * @param kicksensitivity Scales the threshold for kick drums, so larger values find fewer. Default: 1.
   * @param snaresensitivity Scales the threshold for snare drums, so larger values find fewer. Default: 1.
   * @param debugmode What the server prints: 0 nothing, 1 its decisions, 2 each kick and snare. Default: 0.
   */
  (input: GEIn, lock?: GEIn, dynleak?: GEIn, tempowt?: GEIn, phasewt?: GEIn, basswt?: GEIn, patternwt?: GEIn, prior?: GEIn, kicksensitivity?: GEIn, snaresensitivity?: GEIn, debugmode?: GEIn): GE<R>
  /**
   * Tracks the beat of drums between 90 and 190 bpm, giving triggers at three note values and the tempo.
   *
   * Outputs: quarter, eighth, sixteenth, tempo. The server needs the DrumTrack plugin.
   */
  (...args: WithNamed<[input: GEIn, lock: GEIn | undefined, dynleak: GEIn | undefined, tempowt: GEIn | undefined, phasewt: GEIn | undefined, basswt: GEIn | undefined, patternwt: GEIn | undefined, prior: GEIn | undefined, kicksensitivity: GEIn | undefined, snaresensitivity: GEIn | undefined, debugmode: GEIn | undefined], DrumTrackArgs>): GE<R>
}
/**
 * Tracks the beat of drums between 90 and 190 bpm, giving triggers at three note values and the tempo.
 *
 * Outputs: quarter, eighth, sixteenth, tempo. The server needs the DrumTrack plugin.
 */
export const DrumTrack: { readonly kr: DrumTrackCall<'control'> } = /* @__PURE__ */ bindUGen(specs.DrumTrack_SPEC)

interface FM7Args {
  /** Six rows, one for each oscillator: frequency in Hz, starting phase in radians, and amplitude. */
  readonly ctlMatrix?: GEIn
  /** Six rows of six depths in radians. Row i, column j is how much oscillator j modulates oscillator i. */
  readonly modMatrix?: GEIn
}
interface FM7Call<R extends Rate> {
  /**
   * Six sine oscillators that can all modulate each other's phase, each with its own output.
   *
   * Outputs: op1, op2, op3, op4, op5, op6. The server needs the FM7 plugin.
   *
   * @param ctlMatrix Six rows, one for each oscillator: frequency in Hz, starting phase in radians, and amplitude.
   * @param modMatrix Six rows of six depths in radians. Row i, column j is how much oscillator j modulates
   * oscillator i.
   */
  (ctlMatrix: GEIn, modMatrix: GEIn): GE<R>
  /**
   * Six sine oscillators that can all modulate each other's phase, each with its own output.
   *
   * Outputs: op1, op2, op3, op4, op5, op6. The server needs the FM7 plugin.
   */
  (...args: WithNamed<[ctlMatrix: GEIn, modMatrix: GEIn], FM7Args>): GE<R>
}
/**
 * Six sine oscillators that can all modulate each other's phase, each with its own output.
 *
 * Outputs: op1, op2, op3, op4, op5, op6. The server needs the FM7 plugin.
 */
export const FM7: { readonly ar: FM7Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.FM7_SPEC)

interface FeatureSaveArgs {
  /** The values to write. */
  readonly features?: GEIn
  /**
   * Values are written whenever this is at least -0.01, so an FFT chain can drive it. An ordinary trigger must be
   * shifted to rest below that.
   */
  readonly trig?: GEIn
}
interface FeatureSaveCall<R extends Rate> {
  /**
   * Writes a set of values to a file at each trigger, for non-real-time analysis. The unit commands `createfile` and
   * `closefile` open and close the file.
   *
   * The server needs the FeatureSave plugin.
   *
   * @param features The values to write.
   * @param trig Values are written whenever this is at least -0.01, so an FFT chain can drive it. An ordinary
   * trigger must be shifted to rest below that.
   */
  (features: GEIn, trig: GEIn): GE<R>
  /**
   * Writes a set of values to a file at each trigger, for non-real-time analysis. The unit commands `createfile` and
   * `closefile` open and close the file.
   *
   * The server needs the FeatureSave plugin.
   */
  (...args: WithNamed<[features: GEIn, trig: GEIn], FeatureSaveArgs>): GE<R>
}
/**
 * Writes a set of values to a file at each trigger, for non-real-time analysis. The unit commands `createfile` and
 * `closefile` open and close the file.
 *
 * The server needs the FeatureSave plugin.
 */
export const FeatureSave: { readonly kr: FeatureSaveCall<'control'> } = /* @__PURE__ */ bindUGen(specs.FeatureSave_SPEC)

interface GlitchBPFArgs {
  /** The signal to filter. Default: 0. */
  readonly in?: GEIn
  /** The centre of the band in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The bandwidth divided by the frequency. Default: 1. */
  readonly rq?: GEIn
}
interface GlitchBPFCall<R extends Rate> {
  /**
   * An older, single-precision BPF, whose rounding errors make it glitch at extreme settings.
   *
   * The server needs the GlitchUGens plugin.
   *
   * @param input The signal to filter. Default: 0.
   * @param freq The centre of the band in Hz. Default: 440.
   * @param rq The bandwidth divided by the frequency. Default: 1.
   */
  (input?: GEIn, freq?: GEIn, rq?: GEIn): GE<R>
  /**
   * An older, single-precision BPF, whose rounding errors make it glitch at extreme settings.
   *
   * The server needs the GlitchUGens plugin.
   */
  (...args: WithNamed<[input: GEIn | undefined, freq: GEIn | undefined, rq: GEIn | undefined], GlitchBPFArgs>): GE<R>
}
/**
 * An older, single-precision BPF, whose rounding errors make it glitch at extreme settings.
 *
 * The server needs the GlitchUGens plugin.
 */
export const GlitchBPF: { readonly ar: GlitchBPFCall<'audio'>; readonly kr: GlitchBPFCall<'control'> } = /* @__PURE__ */ bindUGen(specs.GlitchBPF_SPEC)

interface GlitchBRFArgs {
  /** The signal to filter. Default: 0. */
  readonly in?: GEIn
  /** The centre of the band in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The bandwidth divided by the frequency. Default: 1. */
  readonly rq?: GEIn
}
interface GlitchBRFCall<R extends Rate> {
  /**
   * An older, single-precision BRF, whose rounding errors make it glitch at extreme settings.
   *
   * The server needs the GlitchUGens plugin.
   *
   * @param input The signal to filter. Default: 0.
   * @param freq The centre of the band in Hz. Default: 440.
   * @param rq The bandwidth divided by the frequency. Default: 1.
   */
  (input?: GEIn, freq?: GEIn, rq?: GEIn): GE<R>
  /**
   * An older, single-precision BRF, whose rounding errors make it glitch at extreme settings.
   *
   * The server needs the GlitchUGens plugin.
   */
  (...args: WithNamed<[input: GEIn | undefined, freq: GEIn | undefined, rq: GEIn | undefined], GlitchBRFArgs>): GE<R>
}
/**
 * An older, single-precision BRF, whose rounding errors make it glitch at extreme settings.
 *
 * The server needs the GlitchUGens plugin.
 */
export const GlitchBRF: { readonly ar: GlitchBRFCall<'audio'>; readonly kr: GlitchBRFCall<'control'> } = /* @__PURE__ */ bindUGen(specs.GlitchBRF_SPEC)

interface GlitchHPFArgs {
  /** The signal to filter. Default: 0. */
  readonly in?: GEIn
  /** The cutoff in Hz. Default: 440. */
  readonly freq?: GEIn
}
interface GlitchHPFCall<R extends Rate> {
  /**
   * An older, single-precision HPF, whose rounding errors make it glitch at extreme settings.
   *
   * The server needs the GlitchUGens plugin.
   *
   * @param input The signal to filter. Default: 0.
   * @param freq The cutoff in Hz. Default: 440.
   */
  (input?: GEIn, freq?: GEIn): GE<R>
  /**
   * An older, single-precision HPF, whose rounding errors make it glitch at extreme settings.
   *
   * The server needs the GlitchUGens plugin.
   */
  (...args: WithNamed<[input: GEIn | undefined, freq: GEIn | undefined], GlitchHPFArgs>): GE<R>
}
/**
 * An older, single-precision HPF, whose rounding errors make it glitch at extreme settings.
 *
 * The server needs the GlitchUGens plugin.
 */
export const GlitchHPF: { readonly ar: GlitchHPFCall<'audio'>; readonly kr: GlitchHPFCall<'control'> } = /* @__PURE__ */ bindUGen(specs.GlitchHPF_SPEC)

interface GlitchRHPFArgs {
  /** The signal to filter. Default: 0. */
  readonly in?: GEIn
  /** The cutoff in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The bandwidth divided by the frequency. Default: 1. */
  readonly rq?: GEIn
}
interface GlitchRHPFCall<R extends Rate> {
  /**
   * An older, single-precision RHPF, whose rounding errors make it glitch at extreme settings.
   *
   * The server needs the GlitchUGens plugin.
   *
   * @param input The signal to filter. Default: 0.
   * @param freq The cutoff in Hz. Default: 440.
   * @param rq The bandwidth divided by the frequency. Default: 1.
   */
  (input?: GEIn, freq?: GEIn, rq?: GEIn): GE<R>
  /**
   * An older, single-precision RHPF, whose rounding errors make it glitch at extreme settings.
   *
   * The server needs the GlitchUGens plugin.
   */
  (...args: WithNamed<[input: GEIn | undefined, freq: GEIn | undefined, rq: GEIn | undefined], GlitchRHPFArgs>): GE<R>
}
/**
 * An older, single-precision RHPF, whose rounding errors make it glitch at extreme settings.
 *
 * The server needs the GlitchUGens plugin.
 */
export const GlitchRHPF: { readonly ar: GlitchRHPFCall<'audio'>; readonly kr: GlitchRHPFCall<'control'> } = /* @__PURE__ */ bindUGen(specs.GlitchRHPF_SPEC)

interface GreyholeRawArgs {
  /** The left input. */
  readonly in1?: GEIn
  /** The right input. */
  readonly in2?: GEIn
  /** How much the repeats lose their highs, 0 to 1. Default: 0. */
  readonly damping?: GEIn
  /** The rough time between repeats, 0.1 to 60 seconds. Default: 2. */
  readonly delaytime?: GEIn
  /** How much the repeats are smeared, 0 to 1. Default: 0.5. */
  readonly diffusion?: GEIn
  /** How much is fed back, 0 to 1. Default: 0.9. */
  readonly feedback?: GEIn
  /** How far the delays are modulated, 0 to 50. Default: 0.1. */
  readonly moddepth?: GEIn
  /** How fast the delays are modulated, 0 to 10 Hz. Default: 2. */
  readonly modfreq?: GEIn
  /** Scales the diffuser's delays, and so the apparent space, 0.5 to 5. Default: 1. */
  readonly size?: GEIn
}
interface GreyholeRawCall<R extends Rate> {
  /**
   * A stereo echo whose repeats are smeared by a modulated diffuser.
   *
   * Outputs: left, right. The server needs the Greyhole plugin.
   *
   * @param in1 The left input.
   * @param in2 The right input.
   * @param damping How much the repeats lose their highs, 0 to 1. Default: 0.
   * @param delaytime The rough time between repeats, 0.1 to 60 seconds. Default: 2.
   * @param diffusion How much the repeats are smeared, 0 to 1. Default: 0.5.
   * @param feedback How much is fed back, 0 to 1. Default: 0.9.
   * @param moddepth How far the delays are modulated, 0 to 50. Default: 0.1.
   * @param modfreq How fast the delays are modulated, 0 to 10 Hz. Default: 2.
   * @param size Scales the diffuser's delays, and so the apparent space, 0.5 to 5. Default: 1.
   */
  (in1: GEIn, in2: GEIn, damping?: GEIn, delaytime?: GEIn, diffusion?: GEIn, feedback?: GEIn, moddepth?: GEIn, modfreq?: GEIn, size?: GEIn): GE<R>
  /**
   * A stereo echo whose repeats are smeared by a modulated diffuser.
   *
   * Outputs: left, right. The server needs the Greyhole plugin.
   */
  (...args: WithNamed<[in1: GEIn, in2: GEIn, damping: GEIn | undefined, delaytime: GEIn | undefined, diffusion: GEIn | undefined, feedback: GEIn | undefined, moddepth: GEIn | undefined, modfreq: GEIn | undefined, size: GEIn | undefined], GreyholeRawArgs>): GE<R>
}
/**
 * A stereo echo whose repeats are smeared by a modulated diffuser.
 *
 * Outputs: left, right. The server needs the Greyhole plugin.
 */
export const GreyholeRaw: { readonly ar: GreyholeRawCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.GreyholeRaw_SPEC)

interface JPverbRawArgs {
  /** The left input. */
  readonly in1?: GEIn
  /** The right input. */
  readonly in2?: GEIn
  /** How fast high frequencies die away, from 0 to 1. Default: 0. */
  readonly damp?: GEIn
  /** The diffusion of the early reflections, from 0 to 1; low values make echoes build up slowly. Default: 0.707. */
  readonly earlydiff?: GEIn
  /** The crossover between the middle and high bands, from 1000 to 10000 Hz. Default: 2000. */
  readonly highband?: GEIn
  /** A factor for the decay time of the high band, from 0 to 1. Default: 1. */
  readonly highx?: GEIn
  /** The crossover between the low and middle bands, from 100 to 6000 Hz. Default: 500. */
  readonly lowband?: GEIn
  /** A factor for the decay time of the low band, from 0 to 1. Default: 1. */
  readonly lowx?: GEIn
  /** The depth of the chorus in the tail. Default: 0.1. */
  readonly mdepth?: GEIn
  /** The speed of the chorus, from 0 to 10 Hz. Default: 2. */
  readonly mfreq?: GEIn
  /** A factor for the decay time of the middle band, from 0 to 1. Default: 1. */
  readonly midx?: GEIn
  /** A factor for the delay lengths, and so the apparent size of the room. Default: 1. */
  readonly size?: GEIn
  /** Roughly the time in seconds for the tail to fall by 60 dB. Default: 1. */
  readonly t60?: GEIn
}
interface JPverbRawCall<R extends Rate> {
  /**
   * A stereo reverb with long, chorused tails and a decay time for each of three bands.
   *
   * Outputs: left, right. The server needs the JPverb plugin.
   *
   * @param in1 The left input.
   * @param in2 The right input.
   * @param damp How fast high frequencies die away, from 0 to 1. Default: 0.
   * @param earlydiff The diffusion of the early reflections, from 0 to 1; low values make echoes build up slowly.
   * Default: 0.707.
   * @param highband The crossover between the middle and high bands, from 1000 to 10000 Hz. Default: 2000.
   * @param highx A factor for the decay time of the high band, from 0 to 1. Default: 1.
   * @param lowband The crossover between the low and middle bands, from 100 to 6000 Hz. Default: 500.
   * @param lowx A factor for the decay time of the low band, from 0 to 1. Default: 1.
   * @param mdepth The depth of the chorus in the tail. Default: 0.1.
   * @param mfreq The speed of the chorus, from 0 to 10 Hz. Default: 2.
   * @param midx A factor for the decay time of the middle band, from 0 to 1. Default: 1.
   * @param size A factor for the delay lengths, and so the apparent size of the room. Default: 1.
   * @param t60 Roughly the time in seconds for the tail to fall by 60 dB. Default: 1.
   */
  (in1: GEIn, in2: GEIn, damp?: GEIn, earlydiff?: GEIn, highband?: GEIn, highx?: GEIn, lowband?: GEIn, lowx?: GEIn, mdepth?: GEIn, mfreq?: GEIn, midx?: GEIn, size?: GEIn, t60?: GEIn): GE<R>
  /**
   * A stereo reverb with long, chorused tails and a decay time for each of three bands.
   *
   * Outputs: left, right. The server needs the JPverb plugin.
   */
  (...args: WithNamed<[in1: GEIn, in2: GEIn, damp: GEIn | undefined, earlydiff: GEIn | undefined, highband: GEIn | undefined, highx: GEIn | undefined, lowband: GEIn | undefined, lowx: GEIn | undefined, mdepth: GEIn | undefined, mfreq: GEIn | undefined, midx: GEIn | undefined, size: GEIn | undefined, t60: GEIn | undefined], JPverbRawArgs>): GE<R>
}
/**
 * A stereo reverb with long, chorused tails and a decay time for each of three bands.
 *
 * Outputs: left, right. The server needs the JPverb plugin.
 */
export const JPverbRaw: { readonly ar: JPverbRawCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.JPverbRaw_SPEC)

interface A2BArgs {
  /** The first A-format channel. */
  readonly a?: GEIn
  /** The second A-format channel. */
  readonly b?: GEIn
  /** The third A-format channel. */
  readonly c?: GEIn
  /** The fourth A-format channel. */
  readonly d?: GEIn
}
interface A2BCall<R extends Rate> {
  /**
   * Converts four tetrahedral A-format channels to first-order B-format.
   *
   * Outputs: w, x, y, z. The server needs the JoshAmbiUGens plugin.
   *
   * @param a The first A-format channel.
   * @param b The second A-format channel.
   * @param c The third A-format channel.
   * @param d The fourth A-format channel.
   */
  (a: GEIn, b: GEIn, c: GEIn, d: GEIn): GE<R>
  /**
   * Converts four tetrahedral A-format channels to first-order B-format.
   *
   * Outputs: w, x, y, z. The server needs the JoshAmbiUGens plugin.
   */
  (...args: WithNamed<[a: GEIn, b: GEIn, c: GEIn, d: GEIn], A2BArgs>): GE<R>
}
/**
 * Converts four tetrahedral A-format channels to first-order B-format.
 *
 * Outputs: w, x, y, z. The server needs the JoshAmbiUGens plugin.
 */
export const A2B: { readonly ar: A2BCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.A2B_SPEC)

interface B2AArgs {
  /** The W channel of the sound field. */
  readonly w?: GEIn
  /** The X channel of the sound field. */
  readonly x?: GEIn
  /** The Y channel of the sound field. */
  readonly y?: GEIn
  /** The Z channel of the sound field. */
  readonly z?: GEIn
}
interface B2ACall<R extends Rate> {
  /**
   * Converts first-order B-format to four tetrahedral A-format channels.
   *
   * Outputs: a, b, c, d. The server needs the JoshAmbiUGens plugin.
   *
   * @param w The W channel of the sound field.
   * @param x The X channel of the sound field.
   * @param y The Y channel of the sound field.
   * @param z The Z channel of the sound field.
   */
  (w: GEIn, x: GEIn, y: GEIn, z: GEIn): GE<R>
  /**
   * Converts first-order B-format to four tetrahedral A-format channels.
   *
   * Outputs: a, b, c, d. The server needs the JoshAmbiUGens plugin.
   */
  (...args: WithNamed<[w: GEIn, x: GEIn, y: GEIn, z: GEIn], B2AArgs>): GE<R>
}
/**
 * Converts first-order B-format to four tetrahedral A-format channels.
 *
 * Outputs: a, b, c, d. The server needs the JoshAmbiUGens plugin.
 */
export const B2A: { readonly ar: B2ACall<'audio'> } = /* @__PURE__ */ bindUGen(specs.B2A_SPEC)

interface B2SterArgs {
  /** The W channel of the sound field. */
  readonly w?: GEIn
  /** The X channel of the sound field. */
  readonly x?: GEIn
  /** The Y channel of the sound field. */
  readonly y?: GEIn
}
interface B2SterCall<R extends Rate> {
  /**
   * Decodes horizontal B-format to stereo.
   *
   * Outputs: left, right. The server needs the JoshAmbiUGens plugin.
   *
   * @param w The W channel of the sound field.
   * @param x The X channel of the sound field.
   * @param y The Y channel of the sound field.
   */
  (w: GEIn, x: GEIn, y: GEIn): GE<R>
  /**
   * Decodes horizontal B-format to stereo.
   *
   * Outputs: left, right. The server needs the JoshAmbiUGens plugin.
   */
  (...args: WithNamed<[w: GEIn, x: GEIn, y: GEIn], B2SterArgs>): GE<R>
}
/**
 * Decodes horizontal B-format to stereo.
 *
 * Outputs: left, right. The server needs the JoshAmbiUGens plugin.
 */
export const B2Ster: { readonly ar: B2SterCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.B2Ster_SPEC)

interface B2UHJArgs {
  /** The W channel of the sound field. */
  readonly w?: GEIn
  /** The X channel of the sound field. */
  readonly x?: GEIn
  /** The Y channel of the sound field. */
  readonly y?: GEIn
}
interface B2UHJCall<R extends Rate> {
  /**
   * Encodes horizontal B-format as two-channel UHJ.
   *
   * Outputs: left, right. The server needs the JoshAmbiUGens plugin.
   *
   * @param w The W channel of the sound field.
   * @param x The X channel of the sound field.
   * @param y The Y channel of the sound field.
   */
  (w: GEIn, x: GEIn, y: GEIn): GE<R>
  /**
   * Encodes horizontal B-format as two-channel UHJ.
   *
   * Outputs: left, right. The server needs the JoshAmbiUGens plugin.
   */
  (...args: WithNamed<[w: GEIn, x: GEIn, y: GEIn], B2UHJArgs>): GE<R>
}
/**
 * Encodes horizontal B-format as two-channel UHJ.
 *
 * Outputs: left, right. The server needs the JoshAmbiUGens plugin.
 */
export const B2UHJ: { readonly ar: B2UHJCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.B2UHJ_SPEC)

interface BFDecode1Args {
  /** The W channel of the sound field. */
  readonly w?: GEIn
  /** The X channel of the sound field. */
  readonly x?: GEIn
  /** The Y channel of the sound field. */
  readonly y?: GEIn
  /** The Z channel of the sound field. */
  readonly z?: GEIn
  /** The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0. */
  readonly azimuth?: GEIn
  /** The vertical angle in radians, from -pi/2 to pi/2. Default: 0. */
  readonly elevation?: GEIn
  /** 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0. */
  readonly wComp?: GEIn
}
interface BFDecode1Call<R extends Rate> {
  /**
   * Decodes first-order B-format for one speaker in a given direction.
   *
   * The server needs the JoshAmbiUGens plugin.
   *
   * @param w The W channel of the sound field.
   * @param x The X channel of the sound field.
   * @param y The Y channel of the sound field.
   * @param z The Z channel of the sound field.
   * @param azimuth The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0.
   * @param elevation The vertical angle in radians, from -pi/2 to pi/2. Default: 0.
   * @param wComp 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0.
   */
  (w: GEIn, x: GEIn, y: GEIn, z: GEIn, azimuth?: GEIn, elevation?: GEIn, wComp?: GEIn): GE<R>
  /**
   * Decodes first-order B-format for one speaker in a given direction.
   *
   * The server needs the JoshAmbiUGens plugin.
   */
  (...args: WithNamed<[w: GEIn, x: GEIn, y: GEIn, z: GEIn, azimuth: GEIn | undefined, elevation: GEIn | undefined, wComp: GEIn | undefined], BFDecode1Args>): GE<R>
}
/**
 * Decodes first-order B-format for one speaker in a given direction.
 *
 * The server needs the JoshAmbiUGens plugin.
 */
export const BFDecode1: { readonly ar: BFDecode1Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.BFDecode1_SPEC)

interface BFEncode1Args {
  /** The signal to place. */
  readonly in?: GEIn
  /** The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0. */
  readonly azimuth?: GEIn
  /** The vertical angle in radians, from -pi/2 to pi/2. Default: 0. */
  readonly elevation?: GEIn
  /** The distance from the centre, where 1 is the radius of the speakers. Default: 1. */
  readonly rho?: GEIn
  /** A factor for the level. Default: 1. */
  readonly gain?: GEIn
  /** 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0. */
  readonly wComp?: GEIn
}
interface BFEncode1Call<R extends Rate> {
  /**
   * Places a mono signal in first-order B-format, by direction and distance.
   *
   * Outputs: w, x, y, z. The server needs the JoshAmbiUGens plugin.
   *
   * @param input The signal to place.
   * @param azimuth The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0.
   * @param elevation The vertical angle in radians, from -pi/2 to pi/2. Default: 0.
   * @param rho The distance from the centre, where 1 is the radius of the speakers. Default: 1.
   * @param gain A factor for the level. Default: 1.
   * @param wComp 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0.
   */
  (input: GEIn, azimuth?: GEIn, elevation?: GEIn, rho?: GEIn, gain?: GEIn, wComp?: GEIn): GE<R>
  /**
   * Places a mono signal in first-order B-format, by direction and distance.
   *
   * Outputs: w, x, y, z. The server needs the JoshAmbiUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, azimuth: GEIn | undefined, elevation: GEIn | undefined, rho: GEIn | undefined, gain: GEIn | undefined, wComp: GEIn | undefined], BFEncode1Args>): GE<R>
}
/**
 * Places a mono signal in first-order B-format, by direction and distance.
 *
 * Outputs: w, x, y, z. The server needs the JoshAmbiUGens plugin.
 */
export const BFEncode1: { readonly ar: BFEncode1Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.BFEncode1_SPEC)

interface BFEncode2Args {
  /** The signal to place. */
  readonly in?: GEIn
  /** The position from side to side: -1 is right and 1 is left. Default: 1. */
  readonly point_x?: GEIn
  /** The position from back (-1) to front (1). Default: 1. */
  readonly point_y?: GEIn
  /** The vertical angle in radians, from -pi/2 to pi/2. Default: 0. */
  readonly elevation?: GEIn
  /** A factor for the level. Default: 1. */
  readonly gain?: GEIn
  /** 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0. */
  readonly wComp?: GEIn
}
interface BFEncode2Call<R extends Rate> {
  /**
   * Places a mono signal in first-order B-format, by x and y coordinates.
   *
   * Outputs: w, x, y, z. The server needs the JoshAmbiUGens plugin.
   *
   * @param input The signal to place.
   * @param point_x The position from side to side: -1 is right and 1 is left. Default: 1.
   * @param point_y The position from back (-1) to front (1). Default: 1.
   * @param elevation The vertical angle in radians, from -pi/2 to pi/2. Default: 0.
   * @param gain A factor for the level. Default: 1.
   * @param wComp 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0.
   */
  (input: GEIn, point_x?: GEIn, point_y?: GEIn, elevation?: GEIn, gain?: GEIn, wComp?: GEIn): GE<R>
  /**
   * Places a mono signal in first-order B-format, by x and y coordinates.
   *
   * Outputs: w, x, y, z. The server needs the JoshAmbiUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, point_x: GEIn | undefined, point_y: GEIn | undefined, elevation: GEIn | undefined, gain: GEIn | undefined, wComp: GEIn | undefined], BFEncode2Args>): GE<R>
}
/**
 * Places a mono signal in first-order B-format, by x and y coordinates.
 *
 * Outputs: w, x, y, z. The server needs the JoshAmbiUGens plugin.
 */
export const BFEncode2: { readonly ar: BFEncode2Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.BFEncode2_SPEC)

interface BFEncodeSterArgs {
  /** The left signal. */
  readonly l?: GEIn
  /** The right signal. */
  readonly r?: GEIn
  /** The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0. */
  readonly azimuth?: GEIn
  /** The angle between the two channels, in radians. Default: 1.57079632679. */
  readonly width?: GEIn
  /** The vertical angle in radians, from -pi/2 to pi/2. Default: 0. */
  readonly elevation?: GEIn
  /** The distance from the centre, where 1 is the radius of the speakers. Default: 1. */
  readonly rho?: GEIn
  /** A factor for the level. Default: 1. */
  readonly gain?: GEIn
  /** 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0. */
  readonly wComp?: GEIn
}
interface BFEncodeSterCall<R extends Rate> {
  /**
   * Places a stereo pair in first-order B-format.
   *
   * Outputs: w, x, y, z. The server needs the JoshAmbiUGens plugin.
   *
   * @param l The left signal.
   * @param r The right signal.
   * @param azimuth The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0.
   * @param width The angle between the two channels, in radians. Default: 1.57079632679.
   * @param elevation The vertical angle in radians, from -pi/2 to pi/2. Default: 0.
   * @param rho The distance from the centre, where 1 is the radius of the speakers. Default: 1.
   * @param gain A factor for the level. Default: 1.
   * @param wComp 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0.
   */
  (l: GEIn, r: GEIn, azimuth?: GEIn, width?: GEIn, elevation?: GEIn, rho?: GEIn, gain?: GEIn, wComp?: GEIn): GE<R>
  /**
   * Places a stereo pair in first-order B-format.
   *
   * Outputs: w, x, y, z. The server needs the JoshAmbiUGens plugin.
   */
  (...args: WithNamed<[l: GEIn, r: GEIn, azimuth: GEIn | undefined, width: GEIn | undefined, elevation: GEIn | undefined, rho: GEIn | undefined, gain: GEIn | undefined, wComp: GEIn | undefined], BFEncodeSterArgs>): GE<R>
}
/**
 * Places a stereo pair in first-order B-format.
 *
 * Outputs: w, x, y, z. The server needs the JoshAmbiUGens plugin.
 */
export const BFEncodeSter: { readonly ar: BFEncodeSterCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BFEncodeSter_SPEC)

interface BFManipulateArgs {
  /** The W channel of the sound field. */
  readonly w?: GEIn
  /** The X channel of the sound field. */
  readonly x?: GEIn
  /** The Y channel of the sound field. */
  readonly y?: GEIn
  /** The Z channel of the sound field. */
  readonly z?: GEIn
  /** The turn about the vertical axis, in radians. Default: 0. */
  readonly rotate?: GEIn
  /** The turn about the front-to-back axis, in radians. Default: 0. */
  readonly tilt?: GEIn
  /** The turn about the left-to-right axis, in radians. Default: 0. */
  readonly tumble?: GEIn
}
interface BFManipulateCall<R extends Rate> {
  /**
   * Turns a first-order B-format sound field about its three axes.
   *
   * Outputs: w, x, y, z. The server needs the JoshAmbiUGens plugin.
   *
   * @param w The W channel of the sound field.
   * @param x The X channel of the sound field.
   * @param y The Y channel of the sound field.
   * @param z The Z channel of the sound field.
   * @param rotate The turn about the vertical axis, in radians. Default: 0.
   * @param tilt The turn about the front-to-back axis, in radians. Default: 0.
   * @param tumble The turn about the left-to-right axis, in radians. Default: 0.
   */
  (w: GEIn, x: GEIn, y: GEIn, z: GEIn, rotate?: GEIn, tilt?: GEIn, tumble?: GEIn): GE<R>
  /**
   * Turns a first-order B-format sound field about its three axes.
   *
   * Outputs: w, x, y, z. The server needs the JoshAmbiUGens plugin.
   */
  (...args: WithNamed<[w: GEIn, x: GEIn, y: GEIn, z: GEIn, rotate: GEIn | undefined, tilt: GEIn | undefined, tumble: GEIn | undefined], BFManipulateArgs>): GE<R>
}
/**
 * Turns a first-order B-format sound field about its three axes.
 *
 * Outputs: w, x, y, z. The server needs the JoshAmbiUGens plugin.
 */
export const BFManipulate: { readonly ar: BFManipulateCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BFManipulate_SPEC)

interface FMHDecode1Args {
  /** The W channel of the sound field. */
  readonly w?: GEIn
  /** The X channel of the sound field. */
  readonly x?: GEIn
  /** The Y channel of the sound field. */
  readonly y?: GEIn
  /** The Z channel of the sound field. */
  readonly z?: GEIn
  /** The R channel of the sound field. */
  readonly r?: GEIn
  /** The S channel of the sound field. */
  readonly s?: GEIn
  /** The T channel of the sound field. */
  readonly t?: GEIn
  /** The U channel of the sound field. */
  readonly u?: GEIn
  /** The V channel of the sound field. */
  readonly v?: GEIn
  /** The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0. */
  readonly azimuth?: GEIn
  /** The vertical angle in radians, from -pi/2 to pi/2. Default: 0. */
  readonly elevation?: GEIn
}
interface FMHDecode1Call<R extends Rate> {
  /**
   * Decodes second-order (Furse-Malham) ambisonics for one speaker in a given direction.
   *
   * The server needs the JoshAmbiUGens plugin.
   *
   * @param w The W channel of the sound field.
   * @param x The X channel of the sound field.
   * @param y The Y channel of the sound field.
   * @param z The Z channel of the sound field.
   * @param r The R channel of the sound field.
   * @param s The S channel of the sound field.
   * @param t The T channel of the sound field.
   * @param u The U channel of the sound field.
   * @param v The V channel of the sound field.
   * @param azimuth The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0.
   * @param elevation The vertical angle in radians, from -pi/2 to pi/2. Default: 0.
   */
  (w: GEIn, x: GEIn, y: GEIn, z: GEIn, r: GEIn, s: GEIn, t: GEIn, u: GEIn, v: GEIn, azimuth?: GEIn, elevation?: GEIn): GE<R>
  /**
   * Decodes second-order (Furse-Malham) ambisonics for one speaker in a given direction.
   *
   * The server needs the JoshAmbiUGens plugin.
   */
  (...args: WithNamed<[w: GEIn, x: GEIn, y: GEIn, z: GEIn, r: GEIn, s: GEIn, t: GEIn, u: GEIn, v: GEIn, azimuth: GEIn | undefined, elevation: GEIn | undefined], FMHDecode1Args>): GE<R>
}
/**
 * Decodes second-order (Furse-Malham) ambisonics for one speaker in a given direction.
 *
 * The server needs the JoshAmbiUGens plugin.
 */
export const FMHDecode1: { readonly ar: FMHDecode1Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.FMHDecode1_SPEC)

interface FMHEncode0Args {
  /** The signal to place. */
  readonly in?: GEIn
  /** The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0. */
  readonly azimuth?: GEIn
  /** The vertical angle in radians, from -pi/2 to pi/2. Default: 0. */
  readonly elevation?: GEIn
  /** A factor for the level. Default: 1. */
  readonly gain?: GEIn
}
interface FMHEncode0Call<R extends Rate> {
  /**
   * Places a mono signal in second-order (Furse-Malham) ambisonics, by direction.
   *
   * Outputs: w, x, y, z, r, s, t, u, v. The server needs the JoshAmbiUGens plugin.
   *
   * @param input The signal to place.
   * @param azimuth The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0.
   * @param elevation The vertical angle in radians, from -pi/2 to pi/2. Default: 0.
   * @param gain A factor for the level. Default: 1.
   */
  (input: GEIn, azimuth?: GEIn, elevation?: GEIn, gain?: GEIn): GE<R>
  /**
   * Places a mono signal in second-order (Furse-Malham) ambisonics, by direction.
   *
   * Outputs: w, x, y, z, r, s, t, u, v. The server needs the JoshAmbiUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, azimuth: GEIn | undefined, elevation: GEIn | undefined, gain: GEIn | undefined], FMHEncode0Args>): GE<R>
}
/**
 * Places a mono signal in second-order (Furse-Malham) ambisonics, by direction.
 *
 * Outputs: w, x, y, z, r, s, t, u, v. The server needs the JoshAmbiUGens plugin.
 */
export const FMHEncode0: { readonly ar: FMHEncode0Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.FMHEncode0_SPEC)

interface FMHEncode1Args {
  /** The signal to place. */
  readonly in?: GEIn
  /** The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0. */
  readonly azimuth?: GEIn
  /** The vertical angle in radians, from -pi/2 to pi/2. Default: 0. */
  readonly elevation?: GEIn
  /** The distance from the centre, where 1 is the radius of the speakers. Default: 1. */
  readonly rho?: GEIn
  /** A factor for the level. Default: 1. */
  readonly gain?: GEIn
  /** 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0. */
  readonly wComp?: GEIn
}
interface FMHEncode1Call<R extends Rate> {
  /**
   * Places a mono signal in second-order (Furse-Malham) ambisonics, by direction and distance.
   *
   * Outputs: w, x, y, z, r, s, t, u, v. The server needs the JoshAmbiUGens plugin.
   *
   * @param input The signal to place.
   * @param azimuth The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0.
   * @param elevation The vertical angle in radians, from -pi/2 to pi/2. Default: 0.
   * @param rho The distance from the centre, where 1 is the radius of the speakers. Default: 1.
   * @param gain A factor for the level. Default: 1.
   * @param wComp 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0.
   */
  (input: GEIn, azimuth?: GEIn, elevation?: GEIn, rho?: GEIn, gain?: GEIn, wComp?: GEIn): GE<R>
  /**
   * Places a mono signal in second-order (Furse-Malham) ambisonics, by direction and distance.
   *
   * Outputs: w, x, y, z, r, s, t, u, v. The server needs the JoshAmbiUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, azimuth: GEIn | undefined, elevation: GEIn | undefined, rho: GEIn | undefined, gain: GEIn | undefined, wComp: GEIn | undefined], FMHEncode1Args>): GE<R>
}
/**
 * Places a mono signal in second-order (Furse-Malham) ambisonics, by direction and distance.
 *
 * Outputs: w, x, y, z, r, s, t, u, v. The server needs the JoshAmbiUGens plugin.
 */
export const FMHEncode1: { readonly ar: FMHEncode1Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.FMHEncode1_SPEC)

interface FMHEncode2Args {
  /** The signal to place. */
  readonly in?: GEIn
  /** The position on the x axis. Default: 0. */
  readonly point_x?: GEIn
  /** The position on the y axis. Default: 0. */
  readonly point_y?: GEIn
  /** The vertical angle in radians, from -pi/2 to pi/2. Default: 0. */
  readonly elevation?: GEIn
  /** A factor for the level. Default: 1. */
  readonly gain?: GEIn
  /** 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0. */
  readonly wComp?: GEIn
}
interface FMHEncode2Call<R extends Rate> {
  /**
   * Places a mono signal in second-order (Furse-Malham) ambisonics, by x and y coordinates.
   *
   * Outputs: w, x, y, z, r, s, t, u, v. The server needs the JoshAmbiUGens plugin.
   *
   * @param input The signal to place.
   * @param point_x The position on the x axis. Default: 0.
   * @param point_y The position on the y axis. Default: 0.
   * @param elevation The vertical angle in radians, from -pi/2 to pi/2. Default: 0.
   * @param gain A factor for the level. Default: 1.
   * @param wComp 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0.
   */
  (input: GEIn, point_x?: GEIn, point_y?: GEIn, elevation?: GEIn, gain?: GEIn, wComp?: GEIn): GE<R>
  /**
   * Places a mono signal in second-order (Furse-Malham) ambisonics, by x and y coordinates.
   *
   * Outputs: w, x, y, z, r, s, t, u, v. The server needs the JoshAmbiUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, point_x: GEIn | undefined, point_y: GEIn | undefined, elevation: GEIn | undefined, gain: GEIn | undefined, wComp: GEIn | undefined], FMHEncode2Args>): GE<R>
}
/**
 * Places a mono signal in second-order (Furse-Malham) ambisonics, by x and y coordinates.
 *
 * Outputs: w, x, y, z, r, s, t, u, v. The server needs the JoshAmbiUGens plugin.
 */
export const FMHEncode2: { readonly ar: FMHEncode2Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.FMHEncode2_SPEC)

interface UHJ2BArgs {
  /** The left UHJ channel. */
  readonly ls?: GEIn
  /** The right UHJ channel. */
  readonly rs?: GEIn
}
interface UHJ2BCall<R extends Rate> {
  /**
   * Recovers horizontal B-format from two-channel UHJ.
   *
   * Outputs: w, x, y. The server needs the JoshAmbiUGens plugin.
   *
   * @param ls The left UHJ channel.
   * @param rs The right UHJ channel.
   */
  (ls: GEIn, rs: GEIn): GE<R>
  /**
   * Recovers horizontal B-format from two-channel UHJ.
   *
   * Outputs: w, x, y. The server needs the JoshAmbiUGens plugin.
   */
  (...args: WithNamed<[ls: GEIn, rs: GEIn], UHJ2BArgs>): GE<R>
}
/**
 * Recovers horizontal B-format from two-channel UHJ.
 *
 * Outputs: w, x, y. The server needs the JoshAmbiUGens plugin.
 */
export const UHJ2B: { readonly ar: UHJ2BCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.UHJ2B_SPEC)

interface BufGrainArgs {
  /** Starts a grain each time it rises above 0. Default: 0. */
  readonly trigger?: GEIn
  /** The length of each new grain, in seconds. Default: 1. */
  readonly dur?: GEIn
  /** A mono buffer with the sound. The buffer must have one channel. */
  readonly sndbuf?: GEIn
  /** The playback speed of each new grain; 1 is the original. Default: 1. */
  readonly rate?: GEIn
  /** Where in the buffer each new grain starts, from 0 to 1. Default: 0. */
  readonly pos?: GEIn
  /** The interpolation: 1 for none, 2 for linear, 4 for cubic. Default: 2. */
  readonly interp?: GEIn
}
interface BufGrainCall<R extends Rate> {
  /**
   * Plays grains of the sound in a buffer.
   *
   * The server needs the JoshGrainUGens plugin.
   *
   * @param trigger Starts a grain each time it rises above 0. Default: 0.
   * @param dur The length of each new grain, in seconds. Default: 1.
   * @param sndbuf A mono buffer with the sound. The buffer must have one channel.
   * @param rate The playback speed of each new grain; 1 is the original. Default: 1.
   * @param pos Where in the buffer each new grain starts, from 0 to 1. Default: 0.
   * @param interp The interpolation: 1 for none, 2 for linear, 4 for cubic. Default: 2.
   */
  (trigger: GEIn | undefined, dur: GEIn | undefined, sndbuf: GEIn, rate?: GEIn, pos?: GEIn, interp?: GEIn): GE<R>
  /**
   * Plays grains of the sound in a buffer.
   *
   * The server needs the JoshGrainUGens plugin.
   */
  (...args: WithNamed<[trigger: GEIn | undefined, dur: GEIn | undefined, sndbuf: GEIn, rate: GEIn | undefined, pos: GEIn | undefined, interp: GEIn | undefined], BufGrainArgs>): GE<R>
}
/**
 * Plays grains of the sound in a buffer.
 *
 * The server needs the JoshGrainUGens plugin.
 */
export const BufGrain: { readonly ar: BufGrainCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BufGrain_SPEC)

interface BufGrainBArgs {
  /** Starts a grain each time it rises above 0. Default: 0. */
  readonly trigger?: GEIn
  /** The length of each new grain, in seconds. Default: 1. */
  readonly dur?: GEIn
  /** A mono buffer with the sound. The buffer must have one channel. */
  readonly sndbuf?: GEIn
  /** The playback speed of each new grain; 1 is the original. Default: 1. */
  readonly rate?: GEIn
  /** Where in the buffer each new grain starts, from 0 to 1. Default: 0. */
  readonly pos?: GEIn
  /** A buffer with the shape of the grain envelope. It must be other than a LocalBuf. */
  readonly envbuf?: GEIn
  /** The interpolation: 1 for none, 2 for linear, 4 for cubic. Default: 2. */
  readonly interp?: GEIn
}
interface BufGrainBCall<R extends Rate> {
  /**
   * Plays grains of the sound in a buffer, with an envelope from a buffer.
   *
   * The server needs the JoshGrainUGens plugin.
   *
   * @param trigger Starts a grain each time it rises above 0. Default: 0.
   * @param dur The length of each new grain, in seconds. Default: 1.
   * @param sndbuf A mono buffer with the sound. The buffer must have one channel.
   * @param rate The playback speed of each new grain; 1 is the original. Default: 1.
   * @param pos Where in the buffer each new grain starts, from 0 to 1. Default: 0.
   * @param envbuf A buffer with the shape of the grain envelope. It must be other than a LocalBuf.
   * @param interp The interpolation: 1 for none, 2 for linear, 4 for cubic. Default: 2.
   */
  (trigger: GEIn | undefined, dur: GEIn | undefined, sndbuf: GEIn, rate: GEIn | undefined, pos: GEIn | undefined, envbuf: GEIn, interp?: GEIn): GE<R>
  /**
   * Plays grains of the sound in a buffer, with an envelope from a buffer.
   *
   * The server needs the JoshGrainUGens plugin.
   */
  (...args: WithNamed<[trigger: GEIn | undefined, dur: GEIn | undefined, sndbuf: GEIn, rate: GEIn | undefined, pos: GEIn | undefined, envbuf: GEIn, interp: GEIn | undefined], BufGrainBArgs>): GE<R>
}
/**
 * Plays grains of the sound in a buffer, with an envelope from a buffer.
 *
 * The server needs the JoshGrainUGens plugin.
 */
export const BufGrainB: { readonly ar: BufGrainBCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BufGrainB_SPEC)

interface BufGrainBBFArgs {
  /** Starts a grain each time it rises above 0. Default: 0. */
  readonly trigger?: GEIn
  /** The length of each new grain, in seconds. Default: 1. */
  readonly dur?: GEIn
  /** A mono buffer with the sound. The buffer must have one channel. */
  readonly sndbuf?: GEIn
  /** The playback speed of each new grain; 1 is the original. Default: 1. */
  readonly rate?: GEIn
  /** Where in the buffer each new grain starts, from 0 to 1. Default: 0. */
  readonly pos?: GEIn
  /** A buffer with the shape of the grain envelope. It must be other than a LocalBuf. */
  readonly envbuf?: GEIn
  /** The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0. */
  readonly azimuth?: GEIn
  /** The vertical angle in radians, from -pi/2 to pi/2. Default: 0. */
  readonly elevation?: GEIn
  /** The distance from the centre, where 1 is the radius of the speakers. Default: 1. */
  readonly rho?: GEIn
  /** The interpolation: 1 for none, 2 for linear, 4 for cubic. Default: 2. */
  readonly interp?: GEIn
  /** 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0. */
  readonly wComp?: GEIn
}
interface BufGrainBBFCall<R extends Rate> {
  /**
   * Plays grains of the sound in a buffer, with an envelope from a buffer, and places each in first-order B-format.
   *
   * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
   *
   * @param trigger Starts a grain each time it rises above 0. Default: 0.
   * @param dur The length of each new grain, in seconds. Default: 1.
   * @param sndbuf A mono buffer with the sound. The buffer must have one channel.
   * @param rate The playback speed of each new grain; 1 is the original. Default: 1.
   * @param pos Where in the buffer each new grain starts, from 0 to 1. Default: 0.
   * @param envbuf A buffer with the shape of the grain envelope. It must be other than a LocalBuf.
   * @param azimuth The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0.
   * @param elevation The vertical angle in radians, from -pi/2 to pi/2. Default: 0.
   * @param rho The distance from the centre, where 1 is the radius of the speakers. Default: 1.
   * @param interp The interpolation: 1 for none, 2 for linear, 4 for cubic. Default: 2.
   * @param wComp 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0.
   */
  (trigger: GEIn | undefined, dur: GEIn | undefined, sndbuf: GEIn, rate: GEIn | undefined, pos: GEIn | undefined, envbuf: GEIn, azimuth?: GEIn, elevation?: GEIn, rho?: GEIn, interp?: GEIn, wComp?: GEIn): GE<R>
  /**
   * Plays grains of the sound in a buffer, with an envelope from a buffer, and places each in first-order B-format.
   *
   * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
   */
  (...args: WithNamed<[trigger: GEIn | undefined, dur: GEIn | undefined, sndbuf: GEIn, rate: GEIn | undefined, pos: GEIn | undefined, envbuf: GEIn, azimuth: GEIn | undefined, elevation: GEIn | undefined, rho: GEIn | undefined, interp: GEIn | undefined, wComp: GEIn | undefined], BufGrainBBFArgs>): GE<R>
}
/**
 * Plays grains of the sound in a buffer, with an envelope from a buffer, and places each in first-order B-format.
 *
 * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
 */
export const BufGrainBBF: { readonly ar: BufGrainBBFCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BufGrainBBF_SPEC)

interface BufGrainBFArgs {
  /** Starts a grain each time it rises above 0. Default: 0. */
  readonly trigger?: GEIn
  /** The length of each new grain, in seconds. Default: 1. */
  readonly dur?: GEIn
  /** A mono buffer with the sound. The buffer must have one channel. */
  readonly sndbuf?: GEIn
  /** The playback speed of each new grain; 1 is the original. Default: 1. */
  readonly rate?: GEIn
  /** Where in the buffer each new grain starts, from 0 to 1. Default: 0. */
  readonly pos?: GEIn
  /** The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0. */
  readonly azimuth?: GEIn
  /** The vertical angle in radians, from -pi/2 to pi/2. Default: 0. */
  readonly elevation?: GEIn
  /** The distance from the centre, where 1 is the radius of the speakers. Default: 1. */
  readonly rho?: GEIn
  /** The interpolation: 1 for none, 2 for linear, 4 for cubic. Default: 2. */
  readonly interp?: GEIn
  /** 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0. */
  readonly wComp?: GEIn
}
interface BufGrainBFCall<R extends Rate> {
  /**
   * Plays grains of the sound in a buffer, and places each in first-order B-format.
   *
   * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
   *
   * @param trigger Starts a grain each time it rises above 0. Default: 0.
   * @param dur The length of each new grain, in seconds. Default: 1.
   * @param sndbuf A mono buffer with the sound. The buffer must have one channel.
   * @param rate The playback speed of each new grain; 1 is the original. Default: 1.
   * @param pos Where in the buffer each new grain starts, from 0 to 1. Default: 0.
   * @param azimuth The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0.
   * @param elevation The vertical angle in radians, from -pi/2 to pi/2. Default: 0.
   * @param rho The distance from the centre, where 1 is the radius of the speakers. Default: 1.
   * @param interp The interpolation: 1 for none, 2 for linear, 4 for cubic. Default: 2.
   * @param wComp 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0.
   */
  (trigger: GEIn | undefined, dur: GEIn | undefined, sndbuf: GEIn, rate?: GEIn, pos?: GEIn, azimuth?: GEIn, elevation?: GEIn, rho?: GEIn, interp?: GEIn, wComp?: GEIn): GE<R>
  /**
   * Plays grains of the sound in a buffer, and places each in first-order B-format.
   *
   * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
   */
  (...args: WithNamed<[trigger: GEIn | undefined, dur: GEIn | undefined, sndbuf: GEIn, rate: GEIn | undefined, pos: GEIn | undefined, azimuth: GEIn | undefined, elevation: GEIn | undefined, rho: GEIn | undefined, interp: GEIn | undefined, wComp: GEIn | undefined], BufGrainBFArgs>): GE<R>
}
/**
 * Plays grains of the sound in a buffer, and places each in first-order B-format.
 *
 * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
 */
export const BufGrainBF: { readonly ar: BufGrainBFCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BufGrainBF_SPEC)

interface BufGrainIArgs {
  /** Starts a grain each time it rises above 0. Default: 0. */
  readonly trigger?: GEIn
  /** The length of each new grain, in seconds. Default: 1. */
  readonly dur?: GEIn
  /** A mono buffer with the sound. The buffer must have one channel. */
  readonly sndbuf?: GEIn
  /** The playback speed of each new grain; 1 is the original. Default: 1. */
  readonly rate?: GEIn
  /** Where in the buffer each new grain starts, from 0 to 1. Default: 0. */
  readonly pos?: GEIn
  /** A buffer with the first grain envelope. It must be other than a LocalBuf. */
  readonly envbuf1?: GEIn
  /** A buffer with the second grain envelope. It must be other than a LocalBuf. */
  readonly envbuf2?: GEIn
  /** The blend of the envelopes, from 0 (the first) to 1 (the second). Default: 0.5. */
  readonly ifac?: GEIn
  /** The interpolation: 1 for none, 2 for linear, 4 for cubic. Default: 2. */
  readonly interp?: GEIn
}
interface BufGrainICall<R extends Rate> {
  /**
   * Plays grains of the sound in a buffer, with a blend of two envelopes from buffers.
   *
   * The server needs the JoshGrainUGens plugin.
   *
   * @param trigger Starts a grain each time it rises above 0. Default: 0.
   * @param dur The length of each new grain, in seconds. Default: 1.
   * @param sndbuf A mono buffer with the sound. The buffer must have one channel.
   * @param rate The playback speed of each new grain; 1 is the original. Default: 1.
   * @param pos Where in the buffer each new grain starts, from 0 to 1. Default: 0.
   * @param envbuf1 A buffer with the first grain envelope. It must be other than a LocalBuf.
   * @param envbuf2 A buffer with the second grain envelope. It must be other than a LocalBuf.
   * @param ifac The blend of the envelopes, from 0 (the first) to 1 (the second). Default: 0.5.
   * @param interp The interpolation: 1 for none, 2 for linear, 4 for cubic. Default: 2.
   */
  (trigger: GEIn | undefined, dur: GEIn | undefined, sndbuf: GEIn, rate: GEIn | undefined, pos: GEIn | undefined, envbuf1: GEIn, envbuf2: GEIn, ifac?: GEIn, interp?: GEIn): GE<R>
  /**
   * Plays grains of the sound in a buffer, with a blend of two envelopes from buffers.
   *
   * The server needs the JoshGrainUGens plugin.
   */
  (...args: WithNamed<[trigger: GEIn | undefined, dur: GEIn | undefined, sndbuf: GEIn, rate: GEIn | undefined, pos: GEIn | undefined, envbuf1: GEIn, envbuf2: GEIn, ifac: GEIn | undefined, interp: GEIn | undefined], BufGrainIArgs>): GE<R>
}
/**
 * Plays grains of the sound in a buffer, with a blend of two envelopes from buffers.
 *
 * The server needs the JoshGrainUGens plugin.
 */
export const BufGrainI: { readonly ar: BufGrainICall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BufGrainI_SPEC)

interface BufGrainIBFArgs {
  /** Starts a grain each time it rises above 0. Default: 0. */
  readonly trigger?: GEIn
  /** The length of each new grain, in seconds. Default: 1. */
  readonly dur?: GEIn
  /** A mono buffer with the sound. The buffer must have one channel. */
  readonly sndbuf?: GEIn
  /** The playback speed of each new grain; 1 is the original. Default: 1. */
  readonly rate?: GEIn
  /** Where in the buffer each new grain starts, from 0 to 1. Default: 0. */
  readonly pos?: GEIn
  /** A buffer with the first grain envelope. It must be other than a LocalBuf. */
  readonly envbuf1?: GEIn
  /** A buffer with the second grain envelope. It must be other than a LocalBuf. */
  readonly envbuf2?: GEIn
  /** The blend of the envelopes, from 0 (the first) to 1 (the second). Default: 0.5. */
  readonly ifac?: GEIn
  /** The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0. */
  readonly azimuth?: GEIn
  /** The vertical angle in radians, from -pi/2 to pi/2. Default: 0. */
  readonly elevation?: GEIn
  /** The distance from the centre, where 1 is the radius of the speakers. Default: 1. */
  readonly rho?: GEIn
  /** The interpolation: 1 for none, 2 for linear, 4 for cubic. Default: 2. */
  readonly interp?: GEIn
  /** 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0. */
  readonly wComp?: GEIn
}
interface BufGrainIBFCall<R extends Rate> {
  /**
   * Plays grains of the sound in a buffer, with a blend of two envelopes from buffers, and places each in
   * first-order B-format.
   *
   * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
   *
   * @param trigger Starts a grain each time it rises above 0. Default: 0.
   * @param dur The length of each new grain, in seconds. Default: 1.
   * @param sndbuf A mono buffer with the sound. The buffer must have one channel.
   * @param rate The playback speed of each new grain; 1 is the original. Default: 1.
   * @param pos Where in the buffer each new grain starts, from 0 to 1. Default: 0.
   * @param envbuf1 A buffer with the first grain envelope. It must be other than a LocalBuf.
   * @param envbuf2 A buffer with the second grain envelope. It must be other than a LocalBuf.
   * @param ifac The blend of the envelopes, from 0 (the first) to 1 (the second). Default: 0.5.
   * @param azimuth The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0.
   * @param elevation The vertical angle in radians, from -pi/2 to pi/2. Default: 0.
   * @param rho The distance from the centre, where 1 is the radius of the speakers. Default: 1.
   * @param interp The interpolation: 1 for none, 2 for linear, 4 for cubic. Default: 2.
   * @param wComp 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0.
   */
  (trigger: GEIn | undefined, dur: GEIn | undefined, sndbuf: GEIn, rate: GEIn | undefined, pos: GEIn | undefined, envbuf1: GEIn, envbuf2: GEIn, ifac?: GEIn, azimuth?: GEIn, elevation?: GEIn, rho?: GEIn, interp?: GEIn, wComp?: GEIn): GE<R>
  /**
   * Plays grains of the sound in a buffer, with a blend of two envelopes from buffers, and places each in
   * first-order B-format.
   *
   * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
   */
  (...args: WithNamed<[trigger: GEIn | undefined, dur: GEIn | undefined, sndbuf: GEIn, rate: GEIn | undefined, pos: GEIn | undefined, envbuf1: GEIn, envbuf2: GEIn, ifac: GEIn | undefined, azimuth: GEIn | undefined, elevation: GEIn | undefined, rho: GEIn | undefined, interp: GEIn | undefined, wComp: GEIn | undefined], BufGrainIBFArgs>): GE<R>
}
/**
 * Plays grains of the sound in a buffer, with a blend of two envelopes from buffers, and places each in
 * first-order B-format.
 *
 * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
 */
export const BufGrainIBF: { readonly ar: BufGrainIBFCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.BufGrainIBF_SPEC)

interface FMGrainArgs {
  /** Starts a grain each time it rises above 0. Default: 0. */
  readonly trigger?: GEIn
  /** The length of each new grain, in seconds. Default: 1. */
  readonly dur?: GEIn
  /** The carrier frequency of each new grain, in Hz. Default: 440. */
  readonly carfreq?: GEIn
  /** The modulator frequency of each new grain, in Hz. Default: 200. */
  readonly modfreq?: GEIn
  /** The modulation index of each new grain. Default: 1. */
  readonly index?: GEIn
}
interface FMGrainCall<R extends Rate> {
  /**
   * Plays frequency-modulated sine grains.
   *
   * The server needs the JoshGrainUGens plugin.
   *
   * @param trigger Starts a grain each time it rises above 0. Default: 0.
   * @param dur The length of each new grain, in seconds. Default: 1.
   * @param carfreq The carrier frequency of each new grain, in Hz. Default: 440.
   * @param modfreq The modulator frequency of each new grain, in Hz. Default: 200.
   * @param index The modulation index of each new grain. Default: 1.
   */
  (trigger?: GEIn, dur?: GEIn, carfreq?: GEIn, modfreq?: GEIn, index?: GEIn): GE<R>
  /**
   * Plays frequency-modulated sine grains.
   *
   * The server needs the JoshGrainUGens plugin.
   */
  (...args: WithNamed<[trigger: GEIn | undefined, dur: GEIn | undefined, carfreq: GEIn | undefined, modfreq: GEIn | undefined, index: GEIn | undefined], FMGrainArgs>): GE<R>
}
/**
 * Plays frequency-modulated sine grains.
 *
 * The server needs the JoshGrainUGens plugin.
 */
export const FMGrain: { readonly ar: FMGrainCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.FMGrain_SPEC)

interface FMGrainBArgs {
  /** Starts a grain each time it rises above 0. Default: 0. */
  readonly trigger?: GEIn
  /** The length of each new grain, in seconds. Default: 1. */
  readonly dur?: GEIn
  /** The carrier frequency of each new grain, in Hz. Default: 440. */
  readonly carfreq?: GEIn
  /** The modulator frequency of each new grain, in Hz. Default: 200. */
  readonly modfreq?: GEIn
  /** The modulation index of each new grain. Default: 1. */
  readonly index?: GEIn
  /** A buffer with the shape of the grain envelope. It must be other than a LocalBuf. */
  readonly envbuf?: GEIn
}
interface FMGrainBCall<R extends Rate> {
  /**
   * Plays frequency-modulated sine grains, with an envelope from a buffer.
   *
   * The server needs the JoshGrainUGens plugin.
   *
   * @param trigger Starts a grain each time it rises above 0. Default: 0.
   * @param dur The length of each new grain, in seconds. Default: 1.
   * @param carfreq The carrier frequency of each new grain, in Hz. Default: 440.
   * @param modfreq The modulator frequency of each new grain, in Hz. Default: 200.
   * @param index The modulation index of each new grain. Default: 1.
   * @param envbuf A buffer with the shape of the grain envelope. It must be other than a LocalBuf.
   */
  (trigger: GEIn | undefined, dur: GEIn | undefined, carfreq: GEIn | undefined, modfreq: GEIn | undefined, index: GEIn | undefined, envbuf: GEIn): GE<R>
  /**
   * Plays frequency-modulated sine grains, with an envelope from a buffer.
   *
   * The server needs the JoshGrainUGens plugin.
   */
  (...args: WithNamed<[trigger: GEIn | undefined, dur: GEIn | undefined, carfreq: GEIn | undefined, modfreq: GEIn | undefined, index: GEIn | undefined, envbuf: GEIn], FMGrainBArgs>): GE<R>
}
/**
 * Plays frequency-modulated sine grains, with an envelope from a buffer.
 *
 * The server needs the JoshGrainUGens plugin.
 */
export const FMGrainB: { readonly ar: FMGrainBCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.FMGrainB_SPEC)

interface FMGrainBBFArgs {
  /** Starts a grain each time it rises above 0. Default: 0. */
  readonly trigger?: GEIn
  /** The length of each new grain, in seconds. Default: 1. */
  readonly dur?: GEIn
  /** The carrier frequency of each new grain, in Hz. Default: 440. */
  readonly carfreq?: GEIn
  /** The modulator frequency of each new grain, in Hz. Default: 200. */
  readonly modfreq?: GEIn
  /** The modulation index of each new grain. Default: 1. */
  readonly index?: GEIn
  /** A buffer with the shape of the grain envelope. It must be other than a LocalBuf. */
  readonly envbuf?: GEIn
  /** The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0. */
  readonly azimuth?: GEIn
  /** The vertical angle in radians, from -pi/2 to pi/2. Default: 0. */
  readonly elevation?: GEIn
  /** The distance from the centre, where 1 is the radius of the speakers. Default: 1. */
  readonly rho?: GEIn
  /** 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0. */
  readonly wComp?: GEIn
}
interface FMGrainBBFCall<R extends Rate> {
  /**
   * Plays frequency-modulated sine grains, with an envelope from a buffer, and places each in first-order B-format.
   *
   * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
   *
   * @param trigger Starts a grain each time it rises above 0. Default: 0.
   * @param dur The length of each new grain, in seconds. Default: 1.
   * @param carfreq The carrier frequency of each new grain, in Hz. Default: 440.
   * @param modfreq The modulator frequency of each new grain, in Hz. Default: 200.
   * @param index The modulation index of each new grain. Default: 1.
   * @param envbuf A buffer with the shape of the grain envelope. It must be other than a LocalBuf.
   * @param azimuth The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0.
   * @param elevation The vertical angle in radians, from -pi/2 to pi/2. Default: 0.
   * @param rho The distance from the centre, where 1 is the radius of the speakers. Default: 1.
   * @param wComp 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0.
   */
  (trigger: GEIn | undefined, dur: GEIn | undefined, carfreq: GEIn | undefined, modfreq: GEIn | undefined, index: GEIn | undefined, envbuf: GEIn, azimuth?: GEIn, elevation?: GEIn, rho?: GEIn, wComp?: GEIn): GE<R>
  /**
   * Plays frequency-modulated sine grains, with an envelope from a buffer, and places each in first-order B-format.
   *
   * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
   */
  (...args: WithNamed<[trigger: GEIn | undefined, dur: GEIn | undefined, carfreq: GEIn | undefined, modfreq: GEIn | undefined, index: GEIn | undefined, envbuf: GEIn, azimuth: GEIn | undefined, elevation: GEIn | undefined, rho: GEIn | undefined, wComp: GEIn | undefined], FMGrainBBFArgs>): GE<R>
}
/**
 * Plays frequency-modulated sine grains, with an envelope from a buffer, and places each in first-order B-format.
 *
 * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
 */
export const FMGrainBBF: { readonly ar: FMGrainBBFCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.FMGrainBBF_SPEC)

interface FMGrainBFArgs {
  /** Starts a grain each time it rises above 0. Default: 0. */
  readonly trigger?: GEIn
  /** The length of each new grain, in seconds. Default: 1. */
  readonly dur?: GEIn
  /** The carrier frequency of each new grain, in Hz. Default: 440. */
  readonly carfreq?: GEIn
  /** The modulator frequency of each new grain, in Hz. Default: 200. */
  readonly modfreq?: GEIn
  /** The modulation index of each new grain. Default: 1. */
  readonly index?: GEIn
  /** The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0. */
  readonly azimuth?: GEIn
  /** The vertical angle in radians, from -pi/2 to pi/2. Default: 0. */
  readonly elevation?: GEIn
  /** The distance from the centre, where 1 is the radius of the speakers. Default: 1. */
  readonly rho?: GEIn
  /** 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0. */
  readonly wComp?: GEIn
}
interface FMGrainBFCall<R extends Rate> {
  /**
   * Plays frequency-modulated sine grains, and places each in first-order B-format.
   *
   * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
   *
   * @param trigger Starts a grain each time it rises above 0. Default: 0.
   * @param dur The length of each new grain, in seconds. Default: 1.
   * @param carfreq The carrier frequency of each new grain, in Hz. Default: 440.
   * @param modfreq The modulator frequency of each new grain, in Hz. Default: 200.
   * @param index The modulation index of each new grain. Default: 1.
   * @param azimuth The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0.
   * @param elevation The vertical angle in radians, from -pi/2 to pi/2. Default: 0.
   * @param rho The distance from the centre, where 1 is the radius of the speakers. Default: 1.
   * @param wComp 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0.
   */
  (trigger?: GEIn, dur?: GEIn, carfreq?: GEIn, modfreq?: GEIn, index?: GEIn, azimuth?: GEIn, elevation?: GEIn, rho?: GEIn, wComp?: GEIn): GE<R>
  /**
   * Plays frequency-modulated sine grains, and places each in first-order B-format.
   *
   * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
   */
  (...args: WithNamed<[trigger: GEIn | undefined, dur: GEIn | undefined, carfreq: GEIn | undefined, modfreq: GEIn | undefined, index: GEIn | undefined, azimuth: GEIn | undefined, elevation: GEIn | undefined, rho: GEIn | undefined, wComp: GEIn | undefined], FMGrainBFArgs>): GE<R>
}
/**
 * Plays frequency-modulated sine grains, and places each in first-order B-format.
 *
 * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
 */
export const FMGrainBF: { readonly ar: FMGrainBFCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.FMGrainBF_SPEC)

interface FMGrainIArgs {
  /** Starts a grain each time it rises above 0. Default: 0. */
  readonly trigger?: GEIn
  /** The length of each new grain, in seconds. Default: 1. */
  readonly dur?: GEIn
  /** The carrier frequency of each new grain, in Hz. Default: 440. */
  readonly carfreq?: GEIn
  /** The modulator frequency of each new grain, in Hz. Default: 200. */
  readonly modfreq?: GEIn
  /** The modulation index of each new grain. Default: 1. */
  readonly index?: GEIn
  /** A buffer with the first grain envelope. It must be other than a LocalBuf. */
  readonly envbuf1?: GEIn
  /** A buffer with the second grain envelope. It must be other than a LocalBuf. */
  readonly envbuf2?: GEIn
  /** The blend of the envelopes, from 0 (the first) to 1 (the second). Default: 0.5. */
  readonly ifac?: GEIn
}
interface FMGrainICall<R extends Rate> {
  /**
   * Plays frequency-modulated sine grains, with a blend of two envelopes from buffers.
   *
   * The server needs the JoshGrainUGens plugin.
   *
   * @param trigger Starts a grain each time it rises above 0. Default: 0.
   * @param dur The length of each new grain, in seconds. Default: 1.
   * @param carfreq The carrier frequency of each new grain, in Hz. Default: 440.
   * @param modfreq The modulator frequency of each new grain, in Hz. Default: 200.
   * @param index The modulation index of each new grain. Default: 1.
   * @param envbuf1 A buffer with the first grain envelope. It must be other than a LocalBuf.
   * @param envbuf2 A buffer with the second grain envelope. It must be other than a LocalBuf.
   * @param ifac The blend of the envelopes, from 0 (the first) to 1 (the second). Default: 0.5.
   */
  (trigger: GEIn | undefined, dur: GEIn | undefined, carfreq: GEIn | undefined, modfreq: GEIn | undefined, index: GEIn | undefined, envbuf1: GEIn, envbuf2: GEIn, ifac?: GEIn): GE<R>
  /**
   * Plays frequency-modulated sine grains, with a blend of two envelopes from buffers.
   *
   * The server needs the JoshGrainUGens plugin.
   */
  (...args: WithNamed<[trigger: GEIn | undefined, dur: GEIn | undefined, carfreq: GEIn | undefined, modfreq: GEIn | undefined, index: GEIn | undefined, envbuf1: GEIn, envbuf2: GEIn, ifac: GEIn | undefined], FMGrainIArgs>): GE<R>
}
/**
 * Plays frequency-modulated sine grains, with a blend of two envelopes from buffers.
 *
 * The server needs the JoshGrainUGens plugin.
 */
export const FMGrainI: { readonly ar: FMGrainICall<'audio'> } = /* @__PURE__ */ bindUGen(specs.FMGrainI_SPEC)

interface FMGrainIBFArgs {
  /** Starts a grain each time it rises above 0. Default: 0. */
  readonly trigger?: GEIn
  /** The length of each new grain, in seconds. Default: 1. */
  readonly dur?: GEIn
  /** The carrier frequency of each new grain, in Hz. Default: 440. */
  readonly carfreq?: GEIn
  /** The modulator frequency of each new grain, in Hz. Default: 200. */
  readonly modfreq?: GEIn
  /** The modulation index of each new grain. Default: 1. */
  readonly index?: GEIn
  /** A buffer with the first grain envelope. It must be other than a LocalBuf. */
  readonly envbuf1?: GEIn
  /** A buffer with the second grain envelope. It must be other than a LocalBuf. */
  readonly envbuf2?: GEIn
  /** The blend of the envelopes, from 0 (the first) to 1 (the second). Default: 0.5. */
  readonly ifac?: GEIn
  /** The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0. */
  readonly azimuth?: GEIn
  /** The vertical angle in radians, from -pi/2 to pi/2. Default: 0. */
  readonly elevation?: GEIn
  /** The distance from the centre, where 1 is the radius of the speakers. Default: 1. */
  readonly rho?: GEIn
  /** 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0. */
  readonly wComp?: GEIn
}
interface FMGrainIBFCall<R extends Rate> {
  /**
   * Plays frequency-modulated sine grains, with a blend of two envelopes from buffers, and places each in
   * first-order B-format.
   *
   * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
   *
   * @param trigger Starts a grain each time it rises above 0. Default: 0.
   * @param dur The length of each new grain, in seconds. Default: 1.
   * @param carfreq The carrier frequency of each new grain, in Hz. Default: 440.
   * @param modfreq The modulator frequency of each new grain, in Hz. Default: 200.
   * @param index The modulation index of each new grain. Default: 1.
   * @param envbuf1 A buffer with the first grain envelope. It must be other than a LocalBuf.
   * @param envbuf2 A buffer with the second grain envelope. It must be other than a LocalBuf.
   * @param ifac The blend of the envelopes, from 0 (the first) to 1 (the second). Default: 0.5.
   * @param azimuth The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0.
   * @param elevation The vertical angle in radians, from -pi/2 to pi/2. Default: 0.
   * @param rho The distance from the centre, where 1 is the radius of the speakers. Default: 1.
   * @param wComp 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0.
   */
  (trigger: GEIn | undefined, dur: GEIn | undefined, carfreq: GEIn | undefined, modfreq: GEIn | undefined, index: GEIn | undefined, envbuf1: GEIn, envbuf2: GEIn, ifac?: GEIn, azimuth?: GEIn, elevation?: GEIn, rho?: GEIn, wComp?: GEIn): GE<R>
  /**
   * Plays frequency-modulated sine grains, with a blend of two envelopes from buffers, and places each in
   * first-order B-format.
   *
   * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
   */
  (...args: WithNamed<[trigger: GEIn | undefined, dur: GEIn | undefined, carfreq: GEIn | undefined, modfreq: GEIn | undefined, index: GEIn | undefined, envbuf1: GEIn, envbuf2: GEIn, ifac: GEIn | undefined, azimuth: GEIn | undefined, elevation: GEIn | undefined, rho: GEIn | undefined, wComp: GEIn | undefined], FMGrainIBFArgs>): GE<R>
}
/**
 * Plays frequency-modulated sine grains, with a blend of two envelopes from buffers, and places each in
 * first-order B-format.
 *
 * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
 */
export const FMGrainIBF: { readonly ar: FMGrainIBFCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.FMGrainIBF_SPEC)

interface GrainBufJArgs {
  /** The number of output channels. Default: 1. */
  readonly numChannels?: number
  /** Starts a grain each time it rises above 0. Default: 0. */
  readonly trigger?: GEIn
  /** The length of each new grain, in seconds. Default: 1. */
  readonly dur?: GEIn
  /** A mono buffer with the sound. The buffer must have one channel. */
  readonly sndbuf?: GEIn
  /** The playback speed of each new grain; 1 is the original. Default: 1. */
  readonly rate?: GEIn
  /** Where in the buffer each new grain starts, from 0 to 1. Default: 0. */
  readonly pos?: GEIn
  /** Whether a grain wraps round at the end of the buffer. Default: 0. */
  readonly loop?: GEIn
  /** The interpolation: 1 for none, 2 for linear, 4 for cubic. Default: 2. */
  readonly interp?: GEIn
  /** The amplitude of each new grain. Default: 1. */
  readonly grainAmp?: GEIn
  /** The position of each new grain among the outputs; with two, -1 is left and 1 is right. Default: 0. */
  readonly pan?: GEIn
  /** A buffer with the grain envelope, or -1 for a Hann window. Default: -1. */
  readonly envbufnum?: GEIn
  /**
   * The most grains that can sound at once. It must be at least 0. It must be at least 2. It must be at most
   * 33554432. It must be at most 1000000 with the default memory. Read once, when the synth starts. Default: 512.
   */
  readonly maxGrains?: GEIn
}
interface GrainBufJCall<R extends Rate> {
  /**
   * Plays grains of the sound in a buffer, each with its own amplitude and pan position.
   *
   * The server needs the JoshGrainUGens plugin.
   *
   * @param numChannels The number of output channels. Default: 1.
   * @param trigger Starts a grain each time it rises above 0. Default: 0.
   * @param dur The length of each new grain, in seconds. Default: 1.
   * @param sndbuf A mono buffer with the sound. The buffer must have one channel.
   * @param rate The playback speed of each new grain; 1 is the original. Default: 1.
   * @param pos Where in the buffer each new grain starts, from 0 to 1. Default: 0.
   * @param loop Whether a grain wraps round at the end of the buffer. Default: 0.
   * @param interp The interpolation: 1 for none, 2 for linear, 4 for cubic. Default: 2.
   * @param grainAmp The amplitude of each new grain. Default: 1.
   * @param pan The position of each new grain among the outputs; with two, -1 is left and 1 is right. Default: 0.
   * @param envbufnum A buffer with the grain envelope, or -1 for a Hann window. Default: -1.
   * @param maxGrains The most grains that can sound at once. It must be at least 0. It must be at least 2. It must
   * be at most 33554432. It must be at most 1000000 with the default memory. Read once, when the synth starts.
   * Default: 512.
   */
  (numChannels: number | undefined, trigger: GEIn | undefined, dur: GEIn | undefined, sndbuf: GEIn, rate?: GEIn, pos?: GEIn, loop?: GEIn, interp?: GEIn, grainAmp?: GEIn, pan?: GEIn, envbufnum?: GEIn, maxGrains?: GEIn): GE<R>
  /**
   * Plays grains of the sound in a buffer, each with its own amplitude and pan position.
   *
   * The server needs the JoshGrainUGens plugin.
   */
  (...args: WithNamed<[numChannels: number | undefined, trigger: GEIn | undefined, dur: GEIn | undefined, sndbuf: GEIn, rate: GEIn | undefined, pos: GEIn | undefined, loop: GEIn | undefined, interp: GEIn | undefined, grainAmp: GEIn | undefined, pan: GEIn | undefined, envbufnum: GEIn | undefined, maxGrains: GEIn | undefined], GrainBufJArgs>): GE<R>
}
/**
 * Plays grains of the sound in a buffer, each with its own amplitude and pan position.
 *
 * The server needs the JoshGrainUGens plugin.
 */
export const GrainBufJ: { readonly ar: GrainBufJCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.GrainBufJ_SPEC)

interface GrainFMJArgs {
  /** The number of output channels. Default: 1. */
  readonly numChannels?: number
  /** Starts a grain each time it rises above 0. Default: 0. */
  readonly trigger?: GEIn
  /** The length of each new grain, in seconds. Default: 1. */
  readonly dur?: GEIn
  /** The carrier frequency of each new grain, in Hz. Default: 440. */
  readonly carfreq?: GEIn
  /** The modulator frequency of each new grain, in Hz. Default: 200. */
  readonly modfreq?: GEIn
  /** The modulation index of each new grain. Default: 1. */
  readonly index?: GEIn
  /** The amplitude of each new grain. Default: 1. */
  readonly grainAmp?: GEIn
  /** The position of each new grain among the outputs; with two, -1 is left and 1 is right. Default: 0. */
  readonly pan?: GEIn
  /** A buffer with the grain envelope, or -1 for a Hann window. Default: -1. */
  readonly envbufnum?: GEIn
  /**
   * The most grains that can sound at once. It must be at least 0. It must be at least 2. It must be at most
   * 33554432. It must be at most 1000000 with the default memory. Read once, when the synth starts. Default: 512.
   */
  readonly maxGrains?: GEIn
}
interface GrainFMJCall<R extends Rate> {
  /**
   * Plays frequency-modulated sine grains, each with its own amplitude and pan position.
   *
   * The server needs the JoshGrainUGens plugin.
   *
   * @param numChannels The number of output channels. Default: 1.
   * @param trigger Starts a grain each time it rises above 0. Default: 0.
   * @param dur The length of each new grain, in seconds. Default: 1.
   * @param carfreq The carrier frequency of each new grain, in Hz. Default: 440.
   * @param modfreq The modulator frequency of each new grain, in Hz. Default: 200.
   * @param index The modulation index of each new grain. Default: 1.
   * @param grainAmp The amplitude of each new grain. Default: 1.
   * @param pan The position of each new grain among the outputs; with two, -1 is left and 1 is right. Default: 0.
   * @param envbufnum A buffer with the grain envelope, or -1 for a Hann window. Default: -1.
   * @param maxGrains The most grains that can sound at once. It must be at least 0. It must be at least 2. It must
   * be at most 33554432. It must be at most 1000000 with the default memory. Read once, when the synth starts.
   * Default: 512.
   */
  (numChannels?: number, trigger?: GEIn, dur?: GEIn, carfreq?: GEIn, modfreq?: GEIn, index?: GEIn, grainAmp?: GEIn, pan?: GEIn, envbufnum?: GEIn, maxGrains?: GEIn): GE<R>
  /**
   * Plays frequency-modulated sine grains, each with its own amplitude and pan position.
   *
   * The server needs the JoshGrainUGens plugin.
   */
  (...args: WithNamed<[numChannels: number | undefined, trigger: GEIn | undefined, dur: GEIn | undefined, carfreq: GEIn | undefined, modfreq: GEIn | undefined, index: GEIn | undefined, grainAmp: GEIn | undefined, pan: GEIn | undefined, envbufnum: GEIn | undefined, maxGrains: GEIn | undefined], GrainFMJArgs>): GE<R>
}
/**
 * Plays frequency-modulated sine grains, each with its own amplitude and pan position.
 *
 * The server needs the JoshGrainUGens plugin.
 */
export const GrainFMJ: { readonly ar: GrainFMJCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.GrainFMJ_SPEC)

interface GrainInJArgs {
  /** The number of output channels. Default: 1. */
  readonly numChannels?: number
  /** Starts a grain each time it rises above 0. Default: 0. */
  readonly trigger?: GEIn
  /** The length of each new grain, in seconds. Default: 1. */
  readonly dur?: GEIn
  /** The signal to cut into grains. */
  readonly in?: GEIn
  /** The amplitude of each new grain. Default: 1. */
  readonly grainAmp?: GEIn
  /** The position of each new grain among the outputs; with two, -1 is left and 1 is right. Default: 0. */
  readonly pan?: GEIn
  /** A buffer with the grain envelope, or -1 for a Hann window. Default: -1. */
  readonly envbufnum?: GEIn
  /**
   * The most grains that can sound at once. It must be at least 0. It must be at least 2. It must be at most
   * 33554432. It must be at most 1000000 with the default memory. Read once, when the synth starts. Default: 512.
   */
  readonly maxGrains?: GEIn
}
interface GrainInJCall<R extends Rate> {
  /**
   * Plays grains of a live signal, each with its own amplitude and pan position.
   *
   * The server needs the JoshGrainUGens plugin.
   *
   * @param numChannels The number of output channels. Default: 1.
   * @param trigger Starts a grain each time it rises above 0. Default: 0.
   * @param dur The length of each new grain, in seconds. Default: 1.
   * @param input The signal to cut into grains.
   * @param grainAmp The amplitude of each new grain. Default: 1.
   * @param pan The position of each new grain among the outputs; with two, -1 is left and 1 is right. Default: 0.
   * @param envbufnum A buffer with the grain envelope, or -1 for a Hann window. Default: -1.
   * @param maxGrains The most grains that can sound at once. It must be at least 0. It must be at least 2. It must
   * be at most 33554432. It must be at most 1000000 with the default memory. Read once, when the synth starts.
   * Default: 512.
   */
  (numChannels: number | undefined, trigger: GEIn | undefined, dur: GEIn | undefined, input: GEIn, grainAmp?: GEIn, pan?: GEIn, envbufnum?: GEIn, maxGrains?: GEIn): GE<R>
  /**
   * Plays grains of a live signal, each with its own amplitude and pan position.
   *
   * The server needs the JoshGrainUGens plugin.
   */
  (...args: WithNamed<[numChannels: number | undefined, trigger: GEIn | undefined, dur: GEIn | undefined, input: GEIn, grainAmp: GEIn | undefined, pan: GEIn | undefined, envbufnum: GEIn | undefined, maxGrains: GEIn | undefined], GrainInJArgs>): GE<R>
}
/**
 * Plays grains of a live signal, each with its own amplitude and pan position.
 *
 * The server needs the JoshGrainUGens plugin.
 */
export const GrainInJ: { readonly ar: GrainInJCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.GrainInJ_SPEC)

interface GrainSinJArgs {
  /** The number of output channels. Default: 1. */
  readonly numChannels?: number
  /** Starts a grain each time it rises above 0. Default: 0. */
  readonly trigger?: GEIn
  /** The length of each new grain, in seconds. Default: 1. */
  readonly dur?: GEIn
  /** The frequency of each new grain, in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The amplitude of each new grain. Default: 1. */
  readonly grainAmp?: GEIn
  /** The position of each new grain among the outputs; with two, -1 is left and 1 is right. Default: 0. */
  readonly pan?: GEIn
  /** A buffer with the grain envelope, or -1 for a Hann window. Default: -1. */
  readonly envbufnum?: GEIn
  /**
   * The most grains that can sound at once. It must be at least 0. It must be at least 2. It must be at most
   * 33554432. It must be at most 1000000 with the default memory. Read once, when the synth starts. Default: 512.
   */
  readonly maxGrains?: GEIn
}
interface GrainSinJCall<R extends Rate> {
  /**
   * Plays sine grains, each with its own amplitude and pan position.
   *
   * The server needs the JoshGrainUGens plugin.
   *
   * @param numChannels The number of output channels. Default: 1.
   * @param trigger Starts a grain each time it rises above 0. Default: 0.
   * @param dur The length of each new grain, in seconds. Default: 1.
   * @param freq The frequency of each new grain, in Hz. Default: 440.
   * @param grainAmp The amplitude of each new grain. Default: 1.
   * @param pan The position of each new grain among the outputs; with two, -1 is left and 1 is right. Default: 0.
   * @param envbufnum A buffer with the grain envelope, or -1 for a Hann window. Default: -1.
   * @param maxGrains The most grains that can sound at once. It must be at least 0. It must be at least 2. It must
   * be at most 33554432. It must be at most 1000000 with the default memory. Read once, when the synth starts.
   * Default: 512.
   */
  (numChannels?: number, trigger?: GEIn, dur?: GEIn, freq?: GEIn, grainAmp?: GEIn, pan?: GEIn, envbufnum?: GEIn, maxGrains?: GEIn): GE<R>
  /**
   * Plays sine grains, each with its own amplitude and pan position.
   *
   * The server needs the JoshGrainUGens plugin.
   */
  (...args: WithNamed<[numChannels: number | undefined, trigger: GEIn | undefined, dur: GEIn | undefined, freq: GEIn | undefined, grainAmp: GEIn | undefined, pan: GEIn | undefined, envbufnum: GEIn | undefined, maxGrains: GEIn | undefined], GrainSinJArgs>): GE<R>
}
/**
 * Plays sine grains, each with its own amplitude and pan position.
 *
 * The server needs the JoshGrainUGens plugin.
 */
export const GrainSinJ: { readonly ar: GrainSinJCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.GrainSinJ_SPEC)

interface InGrainArgs {
  /** Starts a grain each time it rises above 0. Default: 0. */
  readonly trigger?: GEIn
  /** The length of each new grain, in seconds. Default: 1. */
  readonly dur?: GEIn
  /** The signal to cut into grains. */
  readonly in?: GEIn
}
interface InGrainCall<R extends Rate> {
  /**
   * Plays grains of a live signal.
   *
   * The server needs the JoshGrainUGens plugin.
   *
   * @param trigger Starts a grain each time it rises above 0. Default: 0.
   * @param dur The length of each new grain, in seconds. Default: 1.
   * @param input The signal to cut into grains.
   */
  (trigger: GEIn | undefined, dur: GEIn | undefined, input: GEIn): GE<R>
  /**
   * Plays grains of a live signal.
   *
   * The server needs the JoshGrainUGens plugin.
   */
  (...args: WithNamed<[trigger: GEIn | undefined, dur: GEIn | undefined, input: GEIn], InGrainArgs>): GE<R>
}
/**
 * Plays grains of a live signal.
 *
 * The server needs the JoshGrainUGens plugin.
 */
export const InGrain: { readonly ar: InGrainCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.InGrain_SPEC)

interface InGrainBArgs {
  /** Starts a grain each time it rises above 0. Default: 0. */
  readonly trigger?: GEIn
  /** The length of each new grain, in seconds. Default: 1. */
  readonly dur?: GEIn
  /** The signal to cut into grains. */
  readonly in?: GEIn
  /** A buffer with the shape of the grain envelope. It must be other than a LocalBuf. */
  readonly envbuf?: GEIn
}
interface InGrainBCall<R extends Rate> {
  /**
   * Plays grains of a live signal, with an envelope from a buffer.
   *
   * The server needs the JoshGrainUGens plugin.
   *
   * @param trigger Starts a grain each time it rises above 0. Default: 0.
   * @param dur The length of each new grain, in seconds. Default: 1.
   * @param input The signal to cut into grains.
   * @param envbuf A buffer with the shape of the grain envelope. It must be other than a LocalBuf.
   */
  (trigger: GEIn | undefined, dur: GEIn | undefined, input: GEIn, envbuf: GEIn): GE<R>
  /**
   * Plays grains of a live signal, with an envelope from a buffer.
   *
   * The server needs the JoshGrainUGens plugin.
   */
  (...args: WithNamed<[trigger: GEIn | undefined, dur: GEIn | undefined, input: GEIn, envbuf: GEIn], InGrainBArgs>): GE<R>
}
/**
 * Plays grains of a live signal, with an envelope from a buffer.
 *
 * The server needs the JoshGrainUGens plugin.
 */
export const InGrainB: { readonly ar: InGrainBCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.InGrainB_SPEC)

interface InGrainBBFArgs {
  /** Starts a grain each time it rises above 0. Default: 0. */
  readonly trigger?: GEIn
  /** The length of each new grain, in seconds. Default: 1. */
  readonly dur?: GEIn
  /** The signal to cut into grains. */
  readonly in?: GEIn
  /** A buffer with the shape of the grain envelope. It must be other than a LocalBuf. */
  readonly envbuf?: GEIn
  /** The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0. */
  readonly azimuth?: GEIn
  /** The vertical angle in radians, from -pi/2 to pi/2. Default: 0. */
  readonly elevation?: GEIn
  /** The distance from the centre, where 1 is the radius of the speakers. Default: 1. */
  readonly rho?: GEIn
  /** 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0. */
  readonly wComp?: GEIn
}
interface InGrainBBFCall<R extends Rate> {
  /**
   * Plays grains of a live signal, with an envelope from a buffer, and places each in first-order B-format.
   *
   * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
   *
   * @param trigger Starts a grain each time it rises above 0. Default: 0.
   * @param dur The length of each new grain, in seconds. Default: 1.
   * @param input The signal to cut into grains.
   * @param envbuf A buffer with the shape of the grain envelope. It must be other than a LocalBuf.
   * @param azimuth The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0.
   * @param elevation The vertical angle in radians, from -pi/2 to pi/2. Default: 0.
   * @param rho The distance from the centre, where 1 is the radius of the speakers. Default: 1.
   * @param wComp 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0.
   */
  (trigger: GEIn | undefined, dur: GEIn | undefined, input: GEIn, envbuf: GEIn, azimuth?: GEIn, elevation?: GEIn, rho?: GEIn, wComp?: GEIn): GE<R>
  /**
   * Plays grains of a live signal, with an envelope from a buffer, and places each in first-order B-format.
   *
   * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
   */
  (...args: WithNamed<[trigger: GEIn | undefined, dur: GEIn | undefined, input: GEIn, envbuf: GEIn, azimuth: GEIn | undefined, elevation: GEIn | undefined, rho: GEIn | undefined, wComp: GEIn | undefined], InGrainBBFArgs>): GE<R>
}
/**
 * Plays grains of a live signal, with an envelope from a buffer, and places each in first-order B-format.
 *
 * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
 */
export const InGrainBBF: { readonly ar: InGrainBBFCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.InGrainBBF_SPEC)

interface InGrainBFArgs {
  /** Starts a grain each time it rises above 0. Default: 0. */
  readonly trigger?: GEIn
  /** The length of each new grain, in seconds. Default: 1. */
  readonly dur?: GEIn
  /** The signal to cut into grains. */
  readonly in?: GEIn
  /** The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0. */
  readonly azimuth?: GEIn
  /** The vertical angle in radians, from -pi/2 to pi/2. Default: 0. */
  readonly elevation?: GEIn
  /** The distance from the centre, where 1 is the radius of the speakers. Default: 1. */
  readonly rho?: GEIn
  /** 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0. */
  readonly wComp?: GEIn
}
interface InGrainBFCall<R extends Rate> {
  /**
   * Plays grains of a live signal, and places each in first-order B-format.
   *
   * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
   *
   * @param trigger Starts a grain each time it rises above 0. Default: 0.
   * @param dur The length of each new grain, in seconds. Default: 1.
   * @param input The signal to cut into grains.
   * @param azimuth The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0.
   * @param elevation The vertical angle in radians, from -pi/2 to pi/2. Default: 0.
   * @param rho The distance from the centre, where 1 is the radius of the speakers. Default: 1.
   * @param wComp 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0.
   */
  (trigger: GEIn | undefined, dur: GEIn | undefined, input: GEIn, azimuth?: GEIn, elevation?: GEIn, rho?: GEIn, wComp?: GEIn): GE<R>
  /**
   * Plays grains of a live signal, and places each in first-order B-format.
   *
   * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
   */
  (...args: WithNamed<[trigger: GEIn | undefined, dur: GEIn | undefined, input: GEIn, azimuth: GEIn | undefined, elevation: GEIn | undefined, rho: GEIn | undefined, wComp: GEIn | undefined], InGrainBFArgs>): GE<R>
}
/**
 * Plays grains of a live signal, and places each in first-order B-format.
 *
 * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
 */
export const InGrainBF: { readonly ar: InGrainBFCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.InGrainBF_SPEC)

interface InGrainIArgs {
  /** Starts a grain each time it rises above 0. Default: 0. */
  readonly trigger?: GEIn
  /** The length of each new grain, in seconds. Default: 1. */
  readonly dur?: GEIn
  /** The signal to cut into grains. */
  readonly in?: GEIn
  /** A buffer with the first grain envelope. It must be other than a LocalBuf. */
  readonly envbuf1?: GEIn
  /** A buffer with the second grain envelope. It must be other than a LocalBuf. */
  readonly envbuf2?: GEIn
  /** The blend of the envelopes, from 0 (the first) to 1 (the second). Default: 0.5. */
  readonly ifac?: GEIn
}
interface InGrainICall<R extends Rate> {
  /**
   * Plays grains of a live signal, with a blend of two envelopes from buffers.
   *
   * The server needs the JoshGrainUGens plugin.
   *
   * @param trigger Starts a grain each time it rises above 0. Default: 0.
   * @param dur The length of each new grain, in seconds. Default: 1.
   * @param input The signal to cut into grains.
   * @param envbuf1 A buffer with the first grain envelope. It must be other than a LocalBuf.
   * @param envbuf2 A buffer with the second grain envelope. It must be other than a LocalBuf.
   * @param ifac The blend of the envelopes, from 0 (the first) to 1 (the second). Default: 0.5.
   */
  (trigger: GEIn | undefined, dur: GEIn | undefined, input: GEIn, envbuf1: GEIn, envbuf2: GEIn, ifac?: GEIn): GE<R>
  /**
   * Plays grains of a live signal, with a blend of two envelopes from buffers.
   *
   * The server needs the JoshGrainUGens plugin.
   */
  (...args: WithNamed<[trigger: GEIn | undefined, dur: GEIn | undefined, input: GEIn, envbuf1: GEIn, envbuf2: GEIn, ifac: GEIn | undefined], InGrainIArgs>): GE<R>
}
/**
 * Plays grains of a live signal, with a blend of two envelopes from buffers.
 *
 * The server needs the JoshGrainUGens plugin.
 */
export const InGrainI: { readonly ar: InGrainICall<'audio'> } = /* @__PURE__ */ bindUGen(specs.InGrainI_SPEC)

interface InGrainIBFArgs {
  /** Starts a grain each time it rises above 0. Default: 0. */
  readonly trigger?: GEIn
  /** The length of each new grain, in seconds. Default: 1. */
  readonly dur?: GEIn
  /** The signal to cut into grains. */
  readonly in?: GEIn
  /** A buffer with the first grain envelope. It must be other than a LocalBuf. */
  readonly envbuf1?: GEIn
  /** A buffer with the second grain envelope. It must be other than a LocalBuf. */
  readonly envbuf2?: GEIn
  /** The blend of the envelopes, from 0 (the first) to 1 (the second). Default: 0.5. */
  readonly ifac?: GEIn
  /** The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0. */
  readonly azimuth?: GEIn
  /** The vertical angle in radians, from -pi/2 to pi/2. Default: 0. */
  readonly elevation?: GEIn
  /** The distance from the centre, where 1 is the radius of the speakers. Default: 1. */
  readonly rho?: GEIn
  /** 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0. */
  readonly wComp?: GEIn
}
interface InGrainIBFCall<R extends Rate> {
  /**
   * Plays grains of a live signal, with a blend of two envelopes from buffers, and places each in first-order
   * B-format.
   *
   * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
   *
   * @param trigger Starts a grain each time it rises above 0. Default: 0.
   * @param dur The length of each new grain, in seconds. Default: 1.
   * @param input The signal to cut into grains.
   * @param envbuf1 A buffer with the first grain envelope. It must be other than a LocalBuf.
   * @param envbuf2 A buffer with the second grain envelope. It must be other than a LocalBuf.
   * @param ifac The blend of the envelopes, from 0 (the first) to 1 (the second). Default: 0.5.
   * @param azimuth The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0.
   * @param elevation The vertical angle in radians, from -pi/2 to pi/2. Default: 0.
   * @param rho The distance from the centre, where 1 is the radius of the speakers. Default: 1.
   * @param wComp 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0.
   */
  (trigger: GEIn | undefined, dur: GEIn | undefined, input: GEIn, envbuf1: GEIn, envbuf2: GEIn, ifac?: GEIn, azimuth?: GEIn, elevation?: GEIn, rho?: GEIn, wComp?: GEIn): GE<R>
  /**
   * Plays grains of a live signal, with a blend of two envelopes from buffers, and places each in first-order
   * B-format.
   *
   * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
   */
  (...args: WithNamed<[trigger: GEIn | undefined, dur: GEIn | undefined, input: GEIn, envbuf1: GEIn, envbuf2: GEIn, ifac: GEIn | undefined, azimuth: GEIn | undefined, elevation: GEIn | undefined, rho: GEIn | undefined, wComp: GEIn | undefined], InGrainIBFArgs>): GE<R>
}
/**
 * Plays grains of a live signal, with a blend of two envelopes from buffers, and places each in first-order
 * B-format.
 *
 * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
 */
export const InGrainIBF: { readonly ar: InGrainIBFCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.InGrainIBF_SPEC)

interface MonoGrainArgs {
  /** The signal to cut into grains. */
  readonly in?: GEIn
  /** The length of a grain, in seconds. Default: 0.1. */
  readonly winsize?: GEIn
  /** The number of grains per second. Default: 10. */
  readonly grainrate?: GEIn
  /** How much the length of grains varies at random, relative to `winsize`. Default: 0. */
  readonly winrandpct?: GEIn
}
interface MonoGrainCall<R extends Rate> {
  /**
   * Cuts a live signal into grains at a steady rate.
   *
   * The server needs the JoshGrainUGens plugin.
   *
   * @param input The signal to cut into grains.
   * @param winsize The length of a grain, in seconds. Default: 0.1.
   * @param grainrate The number of grains per second. Default: 10.
   * @param winrandpct How much the length of grains varies at random, relative to `winsize`. Default: 0.
   */
  (input: GEIn, winsize?: GEIn, grainrate?: GEIn, winrandpct?: GEIn): GE<R>
  /**
   * Cuts a live signal into grains at a steady rate.
   *
   * The server needs the JoshGrainUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, winsize: GEIn | undefined, grainrate: GEIn | undefined, winrandpct: GEIn | undefined], MonoGrainArgs>): GE<R>
}
/**
 * Cuts a live signal into grains at a steady rate.
 *
 * The server needs the JoshGrainUGens plugin.
 */
export const MonoGrain: { readonly ar: MonoGrainCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.MonoGrain_SPEC)

interface MonoGrainBFArgs {
  /** The signal to cut into grains. */
  readonly in?: GEIn
  /** The length of a grain, in seconds. Default: 0.1. */
  readonly winsize?: GEIn
  /** The number of grains per second. Default: 10. */
  readonly grainrate?: GEIn
  /** How much the length of grains varies at random, relative to `winsize`. Default: 0. */
  readonly winrandpct?: GEIn
  /** The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0. */
  readonly azimuth?: GEIn
  /** How much the azimuth of grains varies at random. Default: 0. */
  readonly azrand?: GEIn
  /** The vertical angle in radians, from -pi/2 to pi/2. Default: 0. */
  readonly elevation?: GEIn
  /** How much the elevation of grains varies at random. Default: 0. */
  readonly elrand?: GEIn
  /** The distance from the centre, where 1 is the radius of the speakers. Default: 1. */
  readonly rho?: GEIn
}
interface MonoGrainBFCall<R extends Rate> {
  /**
   * Cuts a live signal into grains at a steady rate, and places each in first-order B-format.
   *
   * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
   *
   * @param input The signal to cut into grains.
   * @param winsize The length of a grain, in seconds. Default: 0.1.
   * @param grainrate The number of grains per second. Default: 10.
   * @param winrandpct How much the length of grains varies at random, relative to `winsize`. Default: 0.
   * @param azimuth The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0.
   * @param azrand How much the azimuth of grains varies at random. Default: 0.
   * @param elevation The vertical angle in radians, from -pi/2 to pi/2. Default: 0.
   * @param elrand How much the elevation of grains varies at random. Default: 0.
   * @param rho The distance from the centre, where 1 is the radius of the speakers. Default: 1.
   */
  (input: GEIn, winsize?: GEIn, grainrate?: GEIn, winrandpct?: GEIn, azimuth?: GEIn, azrand?: GEIn, elevation?: GEIn, elrand?: GEIn, rho?: GEIn): GE<R>
  /**
   * Cuts a live signal into grains at a steady rate, and places each in first-order B-format.
   *
   * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, winsize: GEIn | undefined, grainrate: GEIn | undefined, winrandpct: GEIn | undefined, azimuth: GEIn | undefined, azrand: GEIn | undefined, elevation: GEIn | undefined, elrand: GEIn | undefined, rho: GEIn | undefined], MonoGrainBFArgs>): GE<R>
}
/**
 * Cuts a live signal into grains at a steady rate, and places each in first-order B-format.
 *
 * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
 */
export const MonoGrainBF: { readonly ar: MonoGrainBFCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.MonoGrainBF_SPEC)

interface SinGrainArgs {
  /** Starts a grain each time it rises above 0. Default: 0. */
  readonly trigger?: GEIn
  /** The length of each new grain, in seconds. Default: 1. */
  readonly dur?: GEIn
  /** The frequency of each new grain, in Hz. Default: 440. */
  readonly freq?: GEIn
}
interface SinGrainCall<R extends Rate> {
  /**
   * Plays sine grains.
   *
   * The server needs the JoshGrainUGens plugin.
   *
   * @param trigger Starts a grain each time it rises above 0. Default: 0.
   * @param dur The length of each new grain, in seconds. Default: 1.
   * @param freq The frequency of each new grain, in Hz. Default: 440.
   */
  (trigger?: GEIn, dur?: GEIn, freq?: GEIn): GE<R>
  /**
   * Plays sine grains.
   *
   * The server needs the JoshGrainUGens plugin.
   */
  (...args: WithNamed<[trigger: GEIn | undefined, dur: GEIn | undefined, freq: GEIn | undefined], SinGrainArgs>): GE<R>
}
/**
 * Plays sine grains.
 *
 * The server needs the JoshGrainUGens plugin.
 */
export const SinGrain: { readonly ar: SinGrainCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.SinGrain_SPEC)

interface SinGrainBArgs {
  /** Starts a grain each time it rises above 0. Default: 0. */
  readonly trigger?: GEIn
  /** The length of each new grain, in seconds. Default: 1. */
  readonly dur?: GEIn
  /** The frequency of each new grain, in Hz. Default: 440. */
  readonly freq?: GEIn
  /** A buffer with the shape of the grain envelope. It must be other than a LocalBuf. */
  readonly envbuf?: GEIn
}
interface SinGrainBCall<R extends Rate> {
  /**
   * Plays sine grains, with an envelope from a buffer.
   *
   * The server needs the JoshGrainUGens plugin.
   *
   * @param trigger Starts a grain each time it rises above 0. Default: 0.
   * @param dur The length of each new grain, in seconds. Default: 1.
   * @param freq The frequency of each new grain, in Hz. Default: 440.
   * @param envbuf A buffer with the shape of the grain envelope. It must be other than a LocalBuf.
   */
  (trigger: GEIn | undefined, dur: GEIn | undefined, freq: GEIn | undefined, envbuf: GEIn): GE<R>
  /**
   * Plays sine grains, with an envelope from a buffer.
   *
   * The server needs the JoshGrainUGens plugin.
   */
  (...args: WithNamed<[trigger: GEIn | undefined, dur: GEIn | undefined, freq: GEIn | undefined, envbuf: GEIn], SinGrainBArgs>): GE<R>
}
/**
 * Plays sine grains, with an envelope from a buffer.
 *
 * The server needs the JoshGrainUGens plugin.
 */
export const SinGrainB: { readonly ar: SinGrainBCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.SinGrainB_SPEC)

interface SinGrainBBFArgs {
  /** Starts a grain each time it rises above 0. Default: 0. */
  readonly trigger?: GEIn
  /** The length of each new grain, in seconds. Default: 1. */
  readonly dur?: GEIn
  /** The frequency of each new grain, in Hz. Default: 440. */
  readonly freq?: GEIn
  /** A buffer with the shape of the grain envelope. It must be other than a LocalBuf. */
  readonly envbuf?: GEIn
  /** The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0. */
  readonly azimuth?: GEIn
  /** The vertical angle in radians, from -pi/2 to pi/2. Default: 0. */
  readonly elevation?: GEIn
  /** The distance from the centre, where 1 is the radius of the speakers. Default: 1. */
  readonly rho?: GEIn
  /** 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0. */
  readonly wComp?: GEIn
}
interface SinGrainBBFCall<R extends Rate> {
  /**
   * Plays sine grains, with an envelope from a buffer, and places each in first-order B-format.
   *
   * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
   *
   * @param trigger Starts a grain each time it rises above 0. Default: 0.
   * @param dur The length of each new grain, in seconds. Default: 1.
   * @param freq The frequency of each new grain, in Hz. Default: 440.
   * @param envbuf A buffer with the shape of the grain envelope. It must be other than a LocalBuf.
   * @param azimuth The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0.
   * @param elevation The vertical angle in radians, from -pi/2 to pi/2. Default: 0.
   * @param rho The distance from the centre, where 1 is the radius of the speakers. Default: 1.
   * @param wComp 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0.
   */
  (trigger: GEIn | undefined, dur: GEIn | undefined, freq: GEIn | undefined, envbuf: GEIn, azimuth?: GEIn, elevation?: GEIn, rho?: GEIn, wComp?: GEIn): GE<R>
  /**
   * Plays sine grains, with an envelope from a buffer, and places each in first-order B-format.
   *
   * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
   */
  (...args: WithNamed<[trigger: GEIn | undefined, dur: GEIn | undefined, freq: GEIn | undefined, envbuf: GEIn, azimuth: GEIn | undefined, elevation: GEIn | undefined, rho: GEIn | undefined, wComp: GEIn | undefined], SinGrainBBFArgs>): GE<R>
}
/**
 * Plays sine grains, with an envelope from a buffer, and places each in first-order B-format.
 *
 * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
 */
export const SinGrainBBF: { readonly ar: SinGrainBBFCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.SinGrainBBF_SPEC)

interface SinGrainBFArgs {
  /** Starts a grain each time it rises above 0. Default: 0. */
  readonly trigger?: GEIn
  /** The length of each new grain, in seconds. Default: 1. */
  readonly dur?: GEIn
  /** The frequency of each new grain, in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0. */
  readonly azimuth?: GEIn
  /** The vertical angle in radians, from -pi/2 to pi/2. Default: 0. */
  readonly elevation?: GEIn
  /** The distance from the centre, where 1 is the radius of the speakers. Default: 1. */
  readonly rho?: GEIn
  /** 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0. */
  readonly wComp?: GEIn
}
interface SinGrainBFCall<R extends Rate> {
  /**
   * Plays sine grains, and places each in first-order B-format.
   *
   * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
   *
   * @param trigger Starts a grain each time it rises above 0. Default: 0.
   * @param dur The length of each new grain, in seconds. Default: 1.
   * @param freq The frequency of each new grain, in Hz. Default: 440.
   * @param azimuth The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0.
   * @param elevation The vertical angle in radians, from -pi/2 to pi/2. Default: 0.
   * @param rho The distance from the centre, where 1 is the radius of the speakers. Default: 1.
   * @param wComp 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0.
   */
  (trigger?: GEIn, dur?: GEIn, freq?: GEIn, azimuth?: GEIn, elevation?: GEIn, rho?: GEIn, wComp?: GEIn): GE<R>
  /**
   * Plays sine grains, and places each in first-order B-format.
   *
   * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
   */
  (...args: WithNamed<[trigger: GEIn | undefined, dur: GEIn | undefined, freq: GEIn | undefined, azimuth: GEIn | undefined, elevation: GEIn | undefined, rho: GEIn | undefined, wComp: GEIn | undefined], SinGrainBFArgs>): GE<R>
}
/**
 * Plays sine grains, and places each in first-order B-format.
 *
 * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
 */
export const SinGrainBF: { readonly ar: SinGrainBFCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.SinGrainBF_SPEC)

interface SinGrainIArgs {
  /** Starts a grain each time it rises above 0. Default: 0. */
  readonly trigger?: GEIn
  /** The length of each new grain, in seconds. Default: 1. */
  readonly dur?: GEIn
  /** The frequency of each new grain, in Hz. Default: 440. */
  readonly freq?: GEIn
  /** A buffer with the first grain envelope. It must be other than a LocalBuf. */
  readonly envbuf1?: GEIn
  /** A buffer with the second grain envelope. It must be other than a LocalBuf. */
  readonly envbuf2?: GEIn
  /** The blend of the envelopes, from 0 (the first) to 1 (the second). Default: 0.5. */
  readonly ifac?: GEIn
}
interface SinGrainICall<R extends Rate> {
  /**
   * Plays sine grains, with a blend of two envelopes from buffers.
   *
   * The server needs the JoshGrainUGens plugin.
   *
   * @param trigger Starts a grain each time it rises above 0. Default: 0.
   * @param dur The length of each new grain, in seconds. Default: 1.
   * @param freq The frequency of each new grain, in Hz. Default: 440.
   * @param envbuf1 A buffer with the first grain envelope. It must be other than a LocalBuf.
   * @param envbuf2 A buffer with the second grain envelope. It must be other than a LocalBuf.
   * @param ifac The blend of the envelopes, from 0 (the first) to 1 (the second). Default: 0.5.
   */
  (trigger: GEIn | undefined, dur: GEIn | undefined, freq: GEIn | undefined, envbuf1: GEIn, envbuf2: GEIn, ifac?: GEIn): GE<R>
  /**
   * Plays sine grains, with a blend of two envelopes from buffers.
   *
   * The server needs the JoshGrainUGens plugin.
   */
  (...args: WithNamed<[trigger: GEIn | undefined, dur: GEIn | undefined, freq: GEIn | undefined, envbuf1: GEIn, envbuf2: GEIn, ifac: GEIn | undefined], SinGrainIArgs>): GE<R>
}
/**
 * Plays sine grains, with a blend of two envelopes from buffers.
 *
 * The server needs the JoshGrainUGens plugin.
 */
export const SinGrainI: { readonly ar: SinGrainICall<'audio'> } = /* @__PURE__ */ bindUGen(specs.SinGrainI_SPEC)

interface SinGrainIBFArgs {
  /** Starts a grain each time it rises above 0. Default: 0. */
  readonly trigger?: GEIn
  /** The length of each new grain, in seconds. Default: 1. */
  readonly dur?: GEIn
  /** The frequency of each new grain, in Hz. Default: 440. */
  readonly freq?: GEIn
  /** A buffer with the first grain envelope. It must be other than a LocalBuf. */
  readonly envbuf1?: GEIn
  /** A buffer with the second grain envelope. It must be other than a LocalBuf. */
  readonly envbuf2?: GEIn
  /** The blend of the envelopes, from 0 (the first) to 1 (the second). Default: 0.5. */
  readonly ifac?: GEIn
  /** The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0. */
  readonly azimuth?: GEIn
  /** The vertical angle in radians, from -pi/2 to pi/2. Default: 0. */
  readonly elevation?: GEIn
  /** The distance from the centre, where 1 is the radius of the speakers. Default: 1. */
  readonly rho?: GEIn
  /** 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0. */
  readonly wComp?: GEIn
}
interface SinGrainIBFCall<R extends Rate> {
  /**
   * Plays sine grains, with a blend of two envelopes from buffers, and places each in first-order B-format.
   *
   * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
   *
   * @param trigger Starts a grain each time it rises above 0. Default: 0.
   * @param dur The length of each new grain, in seconds. Default: 1.
   * @param freq The frequency of each new grain, in Hz. Default: 440.
   * @param envbuf1 A buffer with the first grain envelope. It must be other than a LocalBuf.
   * @param envbuf2 A buffer with the second grain envelope. It must be other than a LocalBuf.
   * @param ifac The blend of the envelopes, from 0 (the first) to 1 (the second). Default: 0.5.
   * @param azimuth The horizontal angle in radians, from -pi to pi; 0 is the front. Default: 0.
   * @param elevation The vertical angle in radians, from -pi/2 to pi/2. Default: 0.
   * @param rho The distance from the centre, where 1 is the radius of the speakers. Default: 1.
   * @param wComp 0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels. Default: 0.
   */
  (trigger: GEIn | undefined, dur: GEIn | undefined, freq: GEIn | undefined, envbuf1: GEIn, envbuf2: GEIn, ifac?: GEIn, azimuth?: GEIn, elevation?: GEIn, rho?: GEIn, wComp?: GEIn): GE<R>
  /**
   * Plays sine grains, with a blend of two envelopes from buffers, and places each in first-order B-format.
   *
   * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
   */
  (...args: WithNamed<[trigger: GEIn | undefined, dur: GEIn | undefined, freq: GEIn | undefined, envbuf1: GEIn, envbuf2: GEIn, ifac: GEIn | undefined, azimuth: GEIn | undefined, elevation: GEIn | undefined, rho: GEIn | undefined, wComp: GEIn | undefined], SinGrainIBFArgs>): GE<R>
}
/**
 * Plays sine grains, with a blend of two envelopes from buffers, and places each in first-order B-format.
 *
 * Outputs: w, x, y, z. The server needs the JoshGrainUGens plugin.
 */
export const SinGrainIBF: { readonly ar: SinGrainIBFCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.SinGrainIBF_SPEC)

interface BinDataArgs {
  /** The FFT chain. It must be other than a LocalBuf. */
  readonly buffer?: GEIn
  /**
   * The index of the bin. It must be above -1 and at most 131072. It must be at most 16384. Read once, when the
   * synth starts.
   */
  readonly bin?: GEIn
  /** The hop of the FFT, as a fraction of its size. Read once, when the synth starts. Default: 0.5. */
  readonly overlaps?: GEIn
}
interface BinDataCall<R extends Rate> {
  /**
   * Follows the frequency and magnitude of one FFT bin, gliding from frame to frame.
   *
   * Outputs: freq, mag. The server needs the JoshPVUGens plugin.
   *
   * @param buffer The FFT chain. It must be other than a LocalBuf.
   * @param bin The index of the bin. It must be above -1 and at most 131072. It must be at most 16384. Read once,
   * when the synth starts.
   * @param overlaps The hop of the FFT, as a fraction of its size. Read once, when the synth starts. Default: 0.5.
   */
  (buffer: GEIn, bin: GEIn, overlaps?: GEIn): GE<R>
  /**
   * Follows the frequency and magnitude of one FFT bin, gliding from frame to frame.
   *
   * Outputs: freq, mag. The server needs the JoshPVUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, bin: GEIn, overlaps: GEIn | undefined], BinDataArgs>): GE<R>
}
/**
 * Follows the frequency and magnitude of one FFT bin, gliding from frame to frame.
 *
 * Outputs: freq, mag. The server needs the JoshPVUGens plugin.
 */
export const BinData: { readonly ar: BinDataCall<'audio'>; readonly kr: BinDataCall<'control'> } = /* @__PURE__ */ bindUGen(specs.BinData_SPEC)

interface PV_BinBufRdArgs {
  /** The FFT chain to fill. */
  readonly buffer?: GEIn
  /** The buffer with the recorded frames. It must be other than a LocalBuf. */
  readonly playbuf?: GEIn
  /** The position in the recording, from 0 to 1. Default: 1. */
  readonly point?: GEIn
  /** The first bin to play. It must be at most `0.5 * samples(buffer)`. It must be at most 131072. Default: 0. */
  readonly binStart?: GEIn
  /** The step from one played bin to the next. Default: 1. */
  readonly binSkip?: GEIn
  /** The number of bins to play. Default: 1. */
  readonly numBins?: GEIn
  /** Whether to silence the other bins of the chain. Default: 0. */
  readonly clear?: GEIn
}
interface PV_BinBufRdCall<R extends Rate> {
  /**
   * Reads evenly spaced bins at a given position of a recording made by PV_RecordBuf.
   *
   * The server needs the JoshPVUGens plugin.
   *
   * @param buffer The FFT chain to fill.
   * @param playbuf The buffer with the recorded frames. It must be other than a LocalBuf.
   * @param point The position in the recording, from 0 to 1. Default: 1.
   * @param binStart The first bin to play. It must be at most `0.5 * samples(buffer)`. It must be at most 131072.
   * Default: 0.
   * @param binSkip The step from one played bin to the next. Default: 1.
   * @param numBins The number of bins to play. Default: 1.
   * @param clear Whether to silence the other bins of the chain. Default: 0.
   */
  (buffer: GEIn, playbuf: GEIn, point?: GEIn, binStart?: GEIn, binSkip?: GEIn, numBins?: GEIn, clear?: GEIn): GE<R>
  /**
   * Reads evenly spaced bins at a given position of a recording made by PV_RecordBuf.
   *
   * The server needs the JoshPVUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, playbuf: GEIn, point: GEIn | undefined, binStart: GEIn | undefined, binSkip: GEIn | undefined, numBins: GEIn | undefined, clear: GEIn | undefined], PV_BinBufRdArgs>): GE<R>
}
/**
 * Reads evenly spaced bins at a given position of a recording made by PV_RecordBuf.
 *
 * The server needs the JoshPVUGens plugin.
 */
export const PV_BinBufRd: PV_BinBufRdCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_BinBufRd_SPEC)

interface PV_BinDelayArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
  /**
   * The longest delay, in seconds. It must be at least 0. It must be at most `0.0116 * samples(buffer)`. It must be
   * at most 3100. It must be at most `0.0054 * samples(buffer)`. Read once, when the synth starts.
   */
  readonly maxdelay?: GEIn
  /**
   * A buffer of half the FFT size, with each bin's delay in seconds. It must be other than a LocalBuf. Its number of
   * samples must be at least `0.5 * samples(buffer) - 1`.
   */
  readonly delaybuf?: GEIn
  /**
   * A buffer of half the FFT size, with each bin's feedback factor. It must be other than a LocalBuf. Its number of
   * samples must be at least `0.5 * samples(buffer) - 1`.
   */
  readonly fbbuf?: GEIn
  /**
   * The hop of the FFT, as a fraction of its size. It must be above 0. Read once, when the synth starts. Default:
   * 0.5.
   */
  readonly hop?: GEIn
}
interface PV_BinDelayCall<R extends Rate> {
  /**
   * Gives each bin its own delay and feedback.
   *
   * The server needs the JoshPVUGens plugin.
   *
   * @param buffer The FFT chain.
   * @param maxdelay The longest delay, in seconds. It must be at least 0. It must be at most `0.0116 *
   * samples(buffer)`. It must be at most 3100. It must be at most `0.0054 * samples(buffer)`. Read once, when the
   * synth starts.
   * @param delaybuf A buffer of half the FFT size, with each bin's delay in seconds. It must be other than a
   * LocalBuf. Its number of samples must be at least `0.5 * samples(buffer) - 1`.
   * @param fbbuf A buffer of half the FFT size, with each bin's feedback factor. It must be other than a LocalBuf.
   * Its number of samples must be at least `0.5 * samples(buffer) - 1`.
   * @param hop The hop of the FFT, as a fraction of its size. It must be above 0. Read once, when the synth starts.
   * Default: 0.5.
   */
  (buffer: GEIn, maxdelay: GEIn, delaybuf: GEIn, fbbuf: GEIn, hop?: GEIn): GE<R>
  /**
   * Gives each bin its own delay and feedback.
   *
   * The server needs the JoshPVUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, maxdelay: GEIn, delaybuf: GEIn, fbbuf: GEIn, hop: GEIn | undefined], PV_BinDelayArgs>): GE<R>
}
/**
 * Gives each bin its own delay and feedback.
 *
 * The server needs the JoshPVUGens plugin.
 */
export const PV_BinDelay: PV_BinDelayCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_BinDelay_SPEC)

interface PV_BinFilterArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
  /** The lowest bin to keep. Default: 0. */
  readonly start?: GEIn
  /** The highest bin to keep. Default: 0. */
  readonly end?: GEIn
}
interface PV_BinFilterCall<R extends Rate> {
  /**
   * Keeps a range of bins and silences the others.
   *
   * The server needs the JoshPVUGens plugin.
   *
   * @param buffer The FFT chain.
   * @param start The lowest bin to keep. Default: 0.
   * @param end The highest bin to keep. Default: 0.
   */
  (buffer: GEIn, start?: GEIn, end?: GEIn): GE<R>
  /**
   * Keeps a range of bins and silences the others.
   *
   * The server needs the JoshPVUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, start: GEIn | undefined, end: GEIn | undefined], PV_BinFilterArgs>): GE<R>
}
/**
 * Keeps a range of bins and silences the others.
 *
 * The server needs the JoshPVUGens plugin.
 */
export const PV_BinFilter: PV_BinFilterCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_BinFilter_SPEC)

interface PV_BinPlayBufArgs {
  /** The FFT chain to fill. */
  readonly buffer?: GEIn
  /** The buffer with the recorded frames. It must be other than a LocalBuf. */
  readonly playbuf?: GEIn
  /** The playback speed; 1 is the original, and a negative one plays backwards. Default: 1. */
  readonly rate?: GEIn
  /** The spectral frame to start at. Read once, when the synth starts. Default: 0. */
  readonly offset?: GEIn
  /** The first bin to play. It must be at most `0.5 * samples(buffer)`. It must be at most 131072. Default: 0. */
  readonly binStart?: GEIn
  /** The step from one played bin to the next. Default: 1. */
  readonly binSkip?: GEIn
  /** The number of bins to play. Default: 1. */
  readonly numBins?: GEIn
  /** Whether to start again at the end. Default: 0. */
  readonly loop?: GEIn
  /** Whether to silence the other bins of the chain. Default: 0. */
  readonly clear?: GEIn
}
interface PV_BinPlayBufCall<R extends Rate> {
  /**
   * Plays evenly spaced bins of the frames that PV_RecordBuf has stored.
   *
   * The server needs the JoshPVUGens plugin.
   *
   * @param buffer The FFT chain to fill.
   * @param playbuf The buffer with the recorded frames. It must be other than a LocalBuf.
   * @param rate The playback speed; 1 is the original, and a negative one plays backwards. Default: 1.
   * @param offset The spectral frame to start at. Read once, when the synth starts. Default: 0.
   * @param binStart The first bin to play. It must be at most `0.5 * samples(buffer)`. It must be at most 131072.
   * Default: 0.
   * @param binSkip The step from one played bin to the next. Default: 1.
   * @param numBins The number of bins to play. Default: 1.
   * @param loop Whether to start again at the end. Default: 0.
   * @param clear Whether to silence the other bins of the chain. Default: 0.
   */
  (buffer: GEIn, playbuf: GEIn, rate?: GEIn, offset?: GEIn, binStart?: GEIn, binSkip?: GEIn, numBins?: GEIn, loop?: GEIn, clear?: GEIn): GE<R>
  /**
   * Plays evenly spaced bins of the frames that PV_RecordBuf has stored.
   *
   * The server needs the JoshPVUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, playbuf: GEIn, rate: GEIn | undefined, offset: GEIn | undefined, binStart: GEIn | undefined, binSkip: GEIn | undefined, numBins: GEIn | undefined, loop: GEIn | undefined, clear: GEIn | undefined], PV_BinPlayBufArgs>): GE<R>
}
/**
 * Plays evenly spaced bins of the frames that PV_RecordBuf has stored.
 *
 * The server needs the JoshPVUGens plugin.
 */
export const PV_BinPlayBuf: PV_BinPlayBufCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_BinPlayBuf_SPEC)

interface PV_BufRdArgs {
  /** The FFT chain to fill. */
  readonly buffer?: GEIn
  /** The buffer with the recorded frames. It must be other than a LocalBuf. */
  readonly playbuf?: GEIn
  /** The position in the recording, from 0 to 1. Default: 1. */
  readonly point?: GEIn
}
interface PV_BufRdCall<R extends Rate> {
  /**
   * Reads the spectrum at a given position of a recording made by PV_RecordBuf.
   *
   * The server needs the JoshPVUGens plugin.
   *
   * @param buffer The FFT chain to fill.
   * @param playbuf The buffer with the recorded frames. It must be other than a LocalBuf.
   * @param point The position in the recording, from 0 to 1. Default: 1.
   */
  (buffer: GEIn, playbuf: GEIn, point?: GEIn): GE<R>
  /**
   * Reads the spectrum at a given position of a recording made by PV_RecordBuf.
   *
   * The server needs the JoshPVUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, playbuf: GEIn, point: GEIn | undefined], PV_BufRdArgs>): GE<R>
}
/**
 * Reads the spectrum at a given position of a recording made by PV_RecordBuf.
 *
 * The server needs the JoshPVUGens plugin.
 */
export const PV_BufRd: PV_BufRdCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_BufRd_SPEC)

interface PV_EvenBinArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
}
interface PV_EvenBinCall<R extends Rate> {
  /**
   * Keeps the even-numbered bins and silences the others.
   *
   * The server needs the JoshPVUGens plugin.
   *
   * @param buffer The FFT chain.
   */
  (buffer: GEIn): GE<R>
  /**
   * Keeps the even-numbered bins and silences the others.
   *
   * The server needs the JoshPVUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn], PV_EvenBinArgs>): GE<R>
}
/**
 * Keeps the even-numbered bins and silences the others.
 *
 * The server needs the JoshPVUGens plugin.
 */
export const PV_EvenBin: PV_EvenBinCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_EvenBin_SPEC)

interface PV_FreezeArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
  /** Holds the spectrum while above 0. Default: 0. */
  readonly freeze?: GEIn
}
interface PV_FreezeCall<R extends Rate> {
  /**
   * Holds a spectrum, with each bin's phase moving on at its last speed.
   *
   * The server needs the JoshPVUGens plugin.
   *
   * @param buffer The FFT chain.
   * @param freeze Holds the spectrum while above 0. Default: 0.
   */
  (buffer: GEIn, freeze?: GEIn): GE<R>
  /**
   * Holds a spectrum, with each bin's phase moving on at its last speed.
   *
   * The server needs the JoshPVUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, freeze: GEIn | undefined], PV_FreezeArgs>): GE<R>
}
/**
 * Holds a spectrum, with each bin's phase moving on at its last speed.
 *
 * The server needs the JoshPVUGens plugin.
 */
export const PV_Freeze: PV_FreezeCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_Freeze_SPEC)

interface PV_FreqBufferArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
  /** The buffer to write to, of half the FFT size. It must be other than a LocalBuf. */
  readonly databuffer?: GEIn
}
interface PV_FreqBufferCall<R extends Rate> {
  /**
   * Writes an estimate of each bin's frequency, in Hz, to a buffer.
   *
   * The server needs the JoshPVUGens plugin.
   *
   * @param buffer The FFT chain.
   * @param databuffer The buffer to write to, of half the FFT size. It must be other than a LocalBuf.
   */
  (buffer: GEIn, databuffer: GEIn): GE<R>
  /**
   * Writes an estimate of each bin's frequency, in Hz, to a buffer.
   *
   * The server needs the JoshPVUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, databuffer: GEIn], PV_FreqBufferArgs>): GE<R>
}
/**
 * Writes an estimate of each bin's frequency, in Hz, to a buffer.
 *
 * The server needs the JoshPVUGens plugin.
 */
export const PV_FreqBuffer: PV_FreqBufferCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_FreqBuffer_SPEC)

interface PV_InvertArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
}
interface PV_InvertCall<R extends Rate> {
  /**
   * Replaces each magnitude by its negated logarithm, so that faint bins become loud.
   *
   * The server needs the JoshPVUGens plugin.
   *
   * @param buffer The FFT chain.
   */
  (buffer: GEIn): GE<R>
  /**
   * Replaces each magnitude by its negated logarithm, so that faint bins become loud.
   *
   * The server needs the JoshPVUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn], PV_InvertArgs>): GE<R>
}
/**
 * Replaces each magnitude by its negated logarithm, so that faint bins become loud.
 *
 * The server needs the JoshPVUGens plugin.
 */
export const PV_Invert: PV_InvertCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_Invert_SPEC)

interface PV_MagBufferArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
  /** The buffer to write to, of half the FFT size. It must be other than a LocalBuf. */
  readonly databuffer?: GEIn
}
interface PV_MagBufferCall<R extends Rate> {
  /**
   * Writes each bin's magnitude to a buffer.
   *
   * The server needs the JoshPVUGens plugin.
   *
   * @param buffer The FFT chain.
   * @param databuffer The buffer to write to, of half the FFT size. It must be other than a LocalBuf.
   */
  (buffer: GEIn, databuffer: GEIn): GE<R>
  /**
   * Writes each bin's magnitude to a buffer.
   *
   * The server needs the JoshPVUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, databuffer: GEIn], PV_MagBufferArgs>): GE<R>
}
/**
 * Writes each bin's magnitude to a buffer.
 *
 * The server needs the JoshPVUGens plugin.
 */
export const PV_MagBuffer: PV_MagBufferCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MagBuffer_SPEC)

interface PV_MagMapArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
  /**
   * A buffer with the curve, which spans silence to the strongest bin of the frame; a line from 0 to 1 changes
   * nothing.
   */
  readonly mapbuf?: GEIn
}
interface PV_MagMapCall<R extends Rate> {
  /**
   * Reshapes magnitudes through a transfer curve.
   *
   * The server needs the JoshPVUGens plugin.
   *
   * @param buffer The FFT chain.
   * @param mapbuf A buffer with the curve, which spans silence to the strongest bin of the frame; a line from 0 to 1
   * changes nothing.
   */
  (buffer: GEIn, mapbuf: GEIn): GE<R>
  /**
   * Reshapes magnitudes through a transfer curve.
   *
   * The server needs the JoshPVUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, mapbuf: GEIn], PV_MagMapArgs>): GE<R>
}
/**
 * Reshapes magnitudes through a transfer curve.
 *
 * The server needs the JoshPVUGens plugin.
 */
export const PV_MagMap: PV_MagMapCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MagMap_SPEC)

interface PV_MaxMagNArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
  /**
   * How many bins to keep; it must be less than the number there are. It must be at most `0.5 * samples(buffer)`. It
   * must be at most 131072.
   */
  readonly numbins?: GEIn
}
interface PV_MaxMagNCall<R extends Rate> {
  /**
   * Keeps the strongest bins and silences the others.
   *
   * The server needs the JoshPVUGens plugin.
   *
   * @param buffer The FFT chain.
   * @param numbins How many bins to keep; it must be less than the number there are. It must be at most `0.5 *
   * samples(buffer)`. It must be at most 131072.
   */
  (buffer: GEIn, numbins: GEIn): GE<R>
  /**
   * Keeps the strongest bins and silences the others.
   *
   * The server needs the JoshPVUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, numbins: GEIn], PV_MaxMagNArgs>): GE<R>
}
/**
 * Keeps the strongest bins and silences the others.
 *
 * The server needs the JoshPVUGens plugin.
 */
export const PV_MaxMagN: PV_MaxMagNCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MaxMagN_SPEC)

interface PV_MinMagNArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
  /**
   * How many bins to keep; it must be less than the number there are. It must be at most `0.5 * samples(buffer)`. It
   * must be at most 131072.
   */
  readonly numbins?: GEIn
}
interface PV_MinMagNCall<R extends Rate> {
  /**
   * Keeps the weakest bins and silences the others.
   *
   * The server needs the JoshPVUGens plugin.
   *
   * @param buffer The FFT chain.
   * @param numbins How many bins to keep; it must be less than the number there are. It must be at most `0.5 *
   * samples(buffer)`. It must be at most 131072.
   */
  (buffer: GEIn, numbins: GEIn): GE<R>
  /**
   * Keeps the weakest bins and silences the others.
   *
   * The server needs the JoshPVUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, numbins: GEIn], PV_MinMagNArgs>): GE<R>
}
/**
 * Keeps the weakest bins and silences the others.
 *
 * The server needs the JoshPVUGens plugin.
 */
export const PV_MinMagN: PV_MinMagNCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MinMagN_SPEC)

interface PV_NoiseSynthFArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
  /** The deviation that divides steady bins from unsteady ones. Default: 0.1. */
  readonly threshold?: GEIn
  /**
   * The number of frames to average over. It must be at least 1. It must be at most 16777216. It must be at most
   * 66000 with the default memory. Read once, when the synth starts. Default: 2.
   */
  readonly numFrames?: GEIn
  /** Whether sound passes until that many frames have arrived. Default: 0. */
  readonly initflag?: GEIn
}
interface PV_NoiseSynthFCall<R extends Rate> {
  /**
   * Keeps the bins whose frequency wavers, which are the noisy part of a sound.
   *
   * The server needs the JoshPVUGens plugin.
   *
   * @param buffer The FFT chain.
   * @param threshold The deviation that divides steady bins from unsteady ones. Default: 0.1.
   * @param numFrames The number of frames to average over. It must be at least 1. It must be at most 16777216. It
   * must be at most 66000 with the default memory. Read once, when the synth starts. Default: 2.
   * @param initflag Whether sound passes until that many frames have arrived. Default: 0.
   */
  (buffer: GEIn, threshold?: GEIn, numFrames?: GEIn, initflag?: GEIn): GE<R>
  /**
   * Keeps the bins whose frequency wavers, which are the noisy part of a sound.
   *
   * The server needs the JoshPVUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, threshold: GEIn | undefined, numFrames: GEIn | undefined, initflag: GEIn | undefined], PV_NoiseSynthFArgs>): GE<R>
}
/**
 * Keeps the bins whose frequency wavers, which are the noisy part of a sound.
 *
 * The server needs the JoshPVUGens plugin.
 */
export const PV_NoiseSynthF: PV_NoiseSynthFCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_NoiseSynthF_SPEC)

interface PV_NoiseSynthPArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
  /** The deviation in radians that divides steady bins from unsteady ones. Default: 0.1. */
  readonly threshold?: GEIn
  /**
   * The number of frames to average over. It must be at least 1. It must be at most 16777216. It must be at most
   * 66000 with the default memory. Read once, when the synth starts. Default: 2.
   */
  readonly numFrames?: GEIn
  /** Whether sound passes until that many frames have arrived. Default: 0. */
  readonly initflag?: GEIn
}
interface PV_NoiseSynthPCall<R extends Rate> {
  /**
   * Keeps the bins whose phase advances unevenly, which are the noisy part of a sound.
   *
   * The server needs the JoshPVUGens plugin.
   *
   * @param buffer The FFT chain.
   * @param threshold The deviation in radians that divides steady bins from unsteady ones. Default: 0.1.
   * @param numFrames The number of frames to average over. It must be at least 1. It must be at most 16777216. It
   * must be at most 66000 with the default memory. Read once, when the synth starts. Default: 2.
   * @param initflag Whether sound passes until that many frames have arrived. Default: 0.
   */
  (buffer: GEIn, threshold?: GEIn, numFrames?: GEIn, initflag?: GEIn): GE<R>
  /**
   * Keeps the bins whose phase advances unevenly, which are the noisy part of a sound.
   *
   * The server needs the JoshPVUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, threshold: GEIn | undefined, numFrames: GEIn | undefined, initflag: GEIn | undefined], PV_NoiseSynthPArgs>): GE<R>
}
/**
 * Keeps the bins whose phase advances unevenly, which are the noisy part of a sound.
 *
 * The server needs the JoshPVUGens plugin.
 */
export const PV_NoiseSynthP: PV_NoiseSynthPCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_NoiseSynthP_SPEC)

interface PV_OddBinArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
}
interface PV_OddBinCall<R extends Rate> {
  /**
   * Keeps the odd-numbered bins and silences the others.
   *
   * The server needs the JoshPVUGens plugin.
   *
   * @param buffer The FFT chain.
   */
  (buffer: GEIn): GE<R>
  /**
   * Keeps the odd-numbered bins and silences the others.
   *
   * The server needs the JoshPVUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn], PV_OddBinArgs>): GE<R>
}
/**
 * Keeps the odd-numbered bins and silences the others.
 *
 * The server needs the JoshPVUGens plugin.
 */
export const PV_OddBin: PV_OddBinCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_OddBin_SPEC)

interface PV_PartialSynthFArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
  /** The deviation that divides steady bins from unsteady ones. Default: 0.1. */
  readonly threshold?: GEIn
  /**
   * The number of frames to average over. It must be at least 1. It must be at most 16777216. It must be at most
   * 66000 with the default memory. Read once, when the synth starts. Default: 2.
   */
  readonly numFrames?: GEIn
  /** Whether sound passes until that many frames have arrived. Default: 0. */
  readonly initflag?: GEIn
}
interface PV_PartialSynthFCall<R extends Rate> {
  /**
   * Keeps the bins whose frequency is steady, which are the tonal part of a sound.
   *
   * The server needs the JoshPVUGens plugin.
   *
   * @param buffer The FFT chain.
   * @param threshold The deviation that divides steady bins from unsteady ones. Default: 0.1.
   * @param numFrames The number of frames to average over. It must be at least 1. It must be at most 16777216. It
   * must be at most 66000 with the default memory. Read once, when the synth starts. Default: 2.
   * @param initflag Whether sound passes until that many frames have arrived. Default: 0.
   */
  (buffer: GEIn, threshold?: GEIn, numFrames?: GEIn, initflag?: GEIn): GE<R>
  /**
   * Keeps the bins whose frequency is steady, which are the tonal part of a sound.
   *
   * The server needs the JoshPVUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, threshold: GEIn | undefined, numFrames: GEIn | undefined, initflag: GEIn | undefined], PV_PartialSynthFArgs>): GE<R>
}
/**
 * Keeps the bins whose frequency is steady, which are the tonal part of a sound.
 *
 * The server needs the JoshPVUGens plugin.
 */
export const PV_PartialSynthF: PV_PartialSynthFCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_PartialSynthF_SPEC)

interface PV_PartialSynthPArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
  /** The deviation in radians that divides steady bins from unsteady ones. Default: 0.1. */
  readonly threshold?: GEIn
  /**
   * The number of frames to average over. It must be at least 1. It must be at most 16777216. It must be at most
   * 66000 with the default memory. Read once, when the synth starts. Default: 2.
   */
  readonly numFrames?: GEIn
  /** Whether sound passes until that many frames have arrived. Default: 0. */
  readonly initflag?: GEIn
}
interface PV_PartialSynthPCall<R extends Rate> {
  /**
   * Keeps the bins whose phase advances evenly, which are the tonal part of a sound.
   *
   * The server needs the JoshPVUGens plugin.
   *
   * @param buffer The FFT chain.
   * @param threshold The deviation in radians that divides steady bins from unsteady ones. Default: 0.1.
   * @param numFrames The number of frames to average over. It must be at least 1. It must be at most 16777216. It
   * must be at most 66000 with the default memory. Read once, when the synth starts. Default: 2.
   * @param initflag Whether sound passes until that many frames have arrived. Default: 0.
   */
  (buffer: GEIn, threshold?: GEIn, numFrames?: GEIn, initflag?: GEIn): GE<R>
  /**
   * Keeps the bins whose phase advances evenly, which are the tonal part of a sound.
   *
   * The server needs the JoshPVUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, threshold: GEIn | undefined, numFrames: GEIn | undefined, initflag: GEIn | undefined], PV_PartialSynthPArgs>): GE<R>
}
/**
 * Keeps the bins whose phase advances evenly, which are the tonal part of a sound.
 *
 * The server needs the JoshPVUGens plugin.
 */
export const PV_PartialSynthP: PV_PartialSynthPCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_PartialSynthP_SPEC)

interface PV_PitchShiftArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
  /** The factor for frequencies; 2 is an octave up. */
  readonly ratio?: GEIn
}
interface PV_PitchShiftCall<R extends Rate> {
  /**
   * Transposes a spectrum.
   *
   * The server needs the JoshPVUGens plugin.
   *
   * @param buffer The FFT chain.
   * @param ratio The factor for frequencies; 2 is an octave up.
   */
  (buffer: GEIn, ratio: GEIn): GE<R>
  /**
   * Transposes a spectrum.
   *
   * The server needs the JoshPVUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, ratio: GEIn], PV_PitchShiftArgs>): GE<R>
}
/**
 * Transposes a spectrum.
 *
 * The server needs the JoshPVUGens plugin.
 */
export const PV_PitchShift: PV_PitchShiftCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_PitchShift_SPEC)

interface PV_PlayBufArgs {
  /** The FFT chain to fill. */
  readonly buffer?: GEIn
  /** The buffer with the recorded frames. It must be other than a LocalBuf. */
  readonly playbuf?: GEIn
  /** The playback speed; 1 is the original, and a negative one plays backwards. Default: 1. */
  readonly rate?: GEIn
  /** The spectral frame to start at. Read once, when the synth starts. Default: 0. */
  readonly offset?: GEIn
  /** Whether to start again at the end. Default: 0. */
  readonly loop?: GEIn
}
interface PV_PlayBufCall<R extends Rate> {
  /**
   * Plays spectral frames that PV_RecordBuf has stored.
   *
   * The server needs the JoshPVUGens plugin.
   *
   * @param buffer The FFT chain to fill.
   * @param playbuf The buffer with the recorded frames. It must be other than a LocalBuf.
   * @param rate The playback speed; 1 is the original, and a negative one plays backwards. Default: 1.
   * @param offset The spectral frame to start at. Read once, when the synth starts. Default: 0.
   * @param loop Whether to start again at the end. Default: 0.
   */
  (buffer: GEIn, playbuf: GEIn, rate?: GEIn, offset?: GEIn, loop?: GEIn): GE<R>
  /**
   * Plays spectral frames that PV_RecordBuf has stored.
   *
   * The server needs the JoshPVUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, playbuf: GEIn, rate: GEIn | undefined, offset: GEIn | undefined, loop: GEIn | undefined], PV_PlayBufArgs>): GE<R>
}
/**
 * Plays spectral frames that PV_RecordBuf has stored.
 *
 * The server needs the JoshPVUGens plugin.
 */
export const PV_PlayBuf: PV_PlayBufCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_PlayBuf_SPEC)

interface PV_RecordBufArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
  /**
   * The buffer to record into: 3 samples of header, then one FFT size for each frame. It must be other than a
   * LocalBuf.
   */
  readonly recbuf?: GEIn
  /** The spectral frame at which to start writing. Read once, when the synth starts. Default: 0. */
  readonly offset?: GEIn
  /** Records while above 0. Default: 0. */
  readonly run?: GEIn
  /** Whether to go back to the start when the buffer is full. Default: 0. */
  readonly loop?: GEIn
  /** The hop of the FFT, which is noted in the header. Read once, when the synth starts. Default: 0.5. */
  readonly hop?: GEIn
  /** The window type of the FFT, which is noted in the header. Read once, when the synth starts. Default: 0. */
  readonly wintype?: GEIn
}
interface PV_RecordBufCall<R extends Rate> {
  /**
   * Stores spectral frames in a buffer, for PV_PlayBuf and PV_BufRd.
   *
   * The server needs the JoshPVUGens plugin.
   *
   * @param buffer The FFT chain.
   * @param recbuf The buffer to record into: 3 samples of header, then one FFT size for each frame. It must be other
   * than a LocalBuf.
   * @param offset The spectral frame at which to start writing. Read once, when the synth starts. Default: 0.
   * @param run Records while above 0. Default: 0.
   * @param loop Whether to go back to the start when the buffer is full. Default: 0.
   * @param hop The hop of the FFT, which is noted in the header. Read once, when the synth starts. Default: 0.5.
   * @param wintype The window type of the FFT, which is noted in the header. Read once, when the synth starts.
   * Default: 0.
   */
  (buffer: GEIn, recbuf: GEIn, offset?: GEIn, run?: GEIn, loop?: GEIn, hop?: GEIn, wintype?: GEIn): GE<R>
  /**
   * Stores spectral frames in a buffer, for PV_PlayBuf and PV_BufRd.
   *
   * The server needs the JoshPVUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, recbuf: GEIn, offset: GEIn | undefined, run: GEIn | undefined, loop: GEIn | undefined, hop: GEIn | undefined, wintype: GEIn | undefined], PV_RecordBufArgs>): GE<R>
}
/**
 * Stores spectral frames in a buffer, for PV_PlayBuf and PV_BufRd.
 *
 * The server needs the JoshPVUGens plugin.
 */
export const PV_RecordBuf: PV_RecordBufCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_RecordBuf_SPEC)

interface PV_SpectralEnhanceArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
  /** The number of overtones for each bin. Default: 8. */
  readonly numPartials?: GEIn
  /** Sets their spacing; 2 gives a harmonic series. Default: 2. */
  readonly ratio?: GEIn
  /** The level of the first overtone relative to its source; later ones are weaker. Default: 0.1. */
  readonly strength?: GEIn
}
interface PV_SpectralEnhanceCall<R extends Rate> {
  /**
   * Adds overtones, by giving some of each bin's magnitude to bins above it.
   *
   * The server needs the JoshPVUGens plugin.
   *
   * @param buffer The FFT chain.
   * @param numPartials The number of overtones for each bin. Default: 8.
   * @param ratio Sets their spacing; 2 gives a harmonic series. Default: 2.
   * @param strength The level of the first overtone relative to its source; later ones are weaker. Default: 0.1.
   */
  (buffer: GEIn, numPartials?: GEIn, ratio?: GEIn, strength?: GEIn): GE<R>
  /**
   * Adds overtones, by giving some of each bin's magnitude to bins above it.
   *
   * The server needs the JoshPVUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, numPartials: GEIn | undefined, ratio: GEIn | undefined, strength: GEIn | undefined], PV_SpectralEnhanceArgs>): GE<R>
}
/**
 * Adds overtones, by giving some of each bin's magnitude to bins above it.
 *
 * The server needs the JoshPVUGens plugin.
 */
export const PV_SpectralEnhance: PV_SpectralEnhanceCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_SpectralEnhance_SPEC)

interface PV_SpectralMapArgs {
  /** The FFT chain to filter. */
  readonly buffer?: GEIn
  /** The FFT chain that gives the shape. */
  readonly specBuffer?: GEIn
  /** A threshold for the normalised magnitudes of the shape, from 0 to 1. Default: 0. */
  readonly floor?: GEIn
  /** Holds the shape while above 0. Default: 0. */
  readonly freeze?: GEIn
  /** Above 0 passes the shape, below 0 rejects it, and 0 leaves the sound alone. Default: 0. */
  readonly mode?: GEIn
  /** At 0 or below each frame of the shape is normalised by itself; above 0 the scale is fixed. Default: 0. */
  readonly norm?: GEIn
  /** The window type of the FFT, which matters when `norm` is above 0. Default: 0. */
  readonly window?: GEIn
}
interface PV_SpectralMapCall<R extends Rate> {
  /**
   * Filters one spectrum by the shape of another.
   *
   * The server needs the JoshPVUGens plugin.
   *
   * @param buffer The FFT chain to filter.
   * @param specBuffer The FFT chain that gives the shape.
   * @param floor A threshold for the normalised magnitudes of the shape, from 0 to 1. Default: 0.
   * @param freeze Holds the shape while above 0. Default: 0.
   * @param mode Above 0 passes the shape, below 0 rejects it, and 0 leaves the sound alone. Default: 0.
   * @param norm At 0 or below each frame of the shape is normalised by itself; above 0 the scale is fixed. Default:
   * 0.
   * @param window The window type of the FFT, which matters when `norm` is above 0. Default: 0.
   */
  (buffer: GEIn, specBuffer: GEIn, floor?: GEIn, freeze?: GEIn, mode?: GEIn, norm?: GEIn, window?: GEIn): GE<R>
  /**
   * Filters one spectrum by the shape of another.
   *
   * The server needs the JoshPVUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, specBuffer: GEIn, floor: GEIn | undefined, freeze: GEIn | undefined, mode: GEIn | undefined, norm: GEIn | undefined, window: GEIn | undefined], PV_SpectralMapArgs>): GE<R>
}
/**
 * Filters one spectrum by the shape of another.
 *
 * The server needs the JoshPVUGens plugin.
 */
export const PV_SpectralMap: PV_SpectralMapCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_SpectralMap_SPEC)

interface AtsAmpArgs {
  /** The buffer with the ATS data. */
  readonly atsbuffer?: GEIn
  /** The index of the partial, from 0. It must be above -1 and at most 131072. It must be at most 16384. Default: 0. */
  readonly partialNum?: GEIn
  /** The position in the analysis, from 0 to 1. Default: 0. */
  readonly filePointer?: GEIn
}
interface AtsAmpCall<R extends Rate> {
  /**
   * Reads the amplitude of one partial of an ATS analysis.
   *
   * The server needs the JoshUGens plugin.
   *
   * @param atsbuffer The buffer with the ATS data.
   * @param partialNum The index of the partial, from 0. It must be above -1 and at most 131072. It must be at most
   * 16384. Default: 0.
   * @param filePointer The position in the analysis, from 0 to 1. Default: 0.
   */
  (atsbuffer: GEIn, partialNum?: GEIn, filePointer?: GEIn): GE<R>
  /**
   * Reads the amplitude of one partial of an ATS analysis.
   *
   * The server needs the JoshUGens plugin.
   */
  (...args: WithNamed<[atsbuffer: GEIn, partialNum: GEIn | undefined, filePointer: GEIn | undefined], AtsAmpArgs>): GE<R>
}
/**
 * Reads the amplitude of one partial of an ATS analysis.
 *
 * The server needs the JoshUGens plugin.
 */
export const AtsAmp: { readonly ar: AtsAmpCall<'audio'>; readonly kr: AtsAmpCall<'control'> } = /* @__PURE__ */ bindUGen(specs.AtsAmp_SPEC)

interface AtsBandArgs {
  /** The buffer with the ATS data. */
  readonly atsbuffer?: GEIn
  /** The index of the band, from 0 to 24. It must be above -1 and below 25. */
  readonly band?: GEIn
  /** The position in the analysis, from 0 to 1. Default: 0. */
  readonly filePointer?: GEIn
}
interface AtsBandCall<R extends Rate> {
  /**
   * Resynthesises one noise band of an ATS analysis.
   *
   * The server needs the JoshUGens plugin.
   *
   * @param atsbuffer The buffer with the ATS data.
   * @param band The index of the band, from 0 to 24. It must be above -1 and below 25.
   * @param filePointer The position in the analysis, from 0 to 1. Default: 0.
   */
  (atsbuffer: GEIn, band: GEIn, filePointer?: GEIn): GE<R>
  /**
   * Resynthesises one noise band of an ATS analysis.
   *
   * The server needs the JoshUGens plugin.
   */
  (...args: WithNamed<[atsbuffer: GEIn, band: GEIn, filePointer: GEIn | undefined], AtsBandArgs>): GE<R>
}
/**
 * Resynthesises one noise band of an ATS analysis.
 *
 * The server needs the JoshUGens plugin.
 */
export const AtsBand: { readonly ar: AtsBandCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.AtsBand_SPEC)

interface AtsFreqArgs {
  /** The buffer with the ATS data. */
  readonly atsbuffer?: GEIn
  /** The index of the partial, from 0. It must be above -1 and at most 131072. It must be at most 16384. Default: 0. */
  readonly partialNum?: GEIn
  /** The position in the analysis, from 0 to 1. Default: 0. */
  readonly filePointer?: GEIn
}
interface AtsFreqCall<R extends Rate> {
  /**
   * Reads the frequency of one partial of an ATS analysis, in Hz.
   *
   * The server needs the JoshUGens plugin.
   *
   * @param atsbuffer The buffer with the ATS data.
   * @param partialNum The index of the partial, from 0. It must be above -1 and at most 131072. It must be at most
   * 16384. Default: 0.
   * @param filePointer The position in the analysis, from 0 to 1. Default: 0.
   */
  (atsbuffer: GEIn, partialNum?: GEIn, filePointer?: GEIn): GE<R>
  /**
   * Reads the frequency of one partial of an ATS analysis, in Hz.
   *
   * The server needs the JoshUGens plugin.
   */
  (...args: WithNamed<[atsbuffer: GEIn, partialNum: GEIn | undefined, filePointer: GEIn | undefined], AtsFreqArgs>): GE<R>
}
/**
 * Reads the frequency of one partial of an ATS analysis, in Hz.
 *
 * The server needs the JoshUGens plugin.
 */
export const AtsFreq: { readonly ar: AtsFreqCall<'audio'>; readonly kr: AtsFreqCall<'control'> } = /* @__PURE__ */ bindUGen(specs.AtsFreq_SPEC)

interface AtsNoiSynthArgs {
  /** The buffer with the ATS data. */
  readonly atsbuffer?: GEIn
  /** The number of partials to play. Default: 0. */
  readonly numPartials?: GEIn
  /** The first partial to play, from 0. Default: 0. */
  readonly partialStart?: GEIn
  /** The step from one played partial to the next. Default: 1. */
  readonly partialSkip?: GEIn
  /** The position in the analysis, from 0 to 1. Default: 0. */
  readonly filePointer?: GEIn
  /** A factor for the level of the partials. Default: 1. */
  readonly sinePct?: GEIn
  /** A factor for the level of the noise. Default: 1. */
  readonly noisePct?: GEIn
  /** A factor for every frequency. Default: 1. */
  readonly freqMul?: GEIn
  /** An offset for every frequency, in Hz. Default: 0. */
  readonly freqAdd?: GEIn
  /** The number of noise bands to play, up to 25. Default: 25. */
  readonly numBands?: GEIn
  /** The first band to play, from 0. Default: 0. */
  readonly bandStart?: GEIn
  /** The step from one played band to the next. It must be at most 24. Default: 1. */
  readonly bandSkip?: GEIn
}
interface AtsNoiSynthCall<R extends Rate> {
  /**
   * Resynthesises both the partials and the noise of an ATS analysis.
   *
   * The server needs the JoshUGens plugin.
   *
   * @param atsbuffer The buffer with the ATS data.
   * @param numPartials The number of partials to play. Default: 0.
   * @param partialStart The first partial to play, from 0. Default: 0.
   * @param partialSkip The step from one played partial to the next. Default: 1.
   * @param filePointer The position in the analysis, from 0 to 1. Default: 0.
   * @param sinePct A factor for the level of the partials. Default: 1.
   * @param noisePct A factor for the level of the noise. Default: 1.
   * @param freqMul A factor for every frequency. Default: 1.
   * @param freqAdd An offset for every frequency, in Hz. Default: 0.
   * @param numBands The number of noise bands to play, up to 25. Default: 25.
   * @param bandStart The first band to play, from 0. Default: 0.
   * @param bandSkip The step from one played band to the next. It must be at most 24. Default: 1.
   */
  (atsbuffer: GEIn, numPartials?: GEIn, partialStart?: GEIn, partialSkip?: GEIn, filePointer?: GEIn, sinePct?: GEIn, noisePct?: GEIn, freqMul?: GEIn, freqAdd?: GEIn, numBands?: GEIn, bandStart?: GEIn, bandSkip?: GEIn): GE<R>
  /**
   * Resynthesises both the partials and the noise of an ATS analysis.
   *
   * The server needs the JoshUGens plugin.
   */
  (...args: WithNamed<[atsbuffer: GEIn, numPartials: GEIn | undefined, partialStart: GEIn | undefined, partialSkip: GEIn | undefined, filePointer: GEIn | undefined, sinePct: GEIn | undefined, noisePct: GEIn | undefined, freqMul: GEIn | undefined, freqAdd: GEIn | undefined, numBands: GEIn | undefined, bandStart: GEIn | undefined, bandSkip: GEIn | undefined], AtsNoiSynthArgs>): GE<R>
}
/**
 * Resynthesises both the partials and the noise of an ATS analysis.
 *
 * The server needs the JoshUGens plugin.
 */
export const AtsNoiSynth: { readonly ar: AtsNoiSynthCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.AtsNoiSynth_SPEC)

interface AtsNoiseArgs {
  /** The buffer with the ATS data. */
  readonly atsbuffer?: GEIn
  /** The index of the band, from 0 to 24. It must be above -1 and below 25. Default: 0. */
  readonly bandNum?: GEIn
  /** The position in the analysis, from 0 to 1. Default: 0. */
  readonly filePointer?: GEIn
}
interface AtsNoiseCall<R extends Rate> {
  /**
   * Reads the level of one noise band of an ATS analysis.
   *
   * The server needs the JoshUGens plugin.
   *
   * @param atsbuffer The buffer with the ATS data.
   * @param bandNum The index of the band, from 0 to 24. It must be above -1 and below 25. Default: 0.
   * @param filePointer The position in the analysis, from 0 to 1. Default: 0.
   */
  (atsbuffer: GEIn, bandNum?: GEIn, filePointer?: GEIn): GE<R>
  /**
   * Reads the level of one noise band of an ATS analysis.
   *
   * The server needs the JoshUGens plugin.
   */
  (...args: WithNamed<[atsbuffer: GEIn, bandNum: GEIn | undefined, filePointer: GEIn | undefined], AtsNoiseArgs>): GE<R>
}
/**
 * Reads the level of one noise band of an ATS analysis.
 *
 * The server needs the JoshUGens plugin.
 */
export const AtsNoise: { readonly ar: AtsNoiseCall<'audio'>; readonly kr: AtsNoiseCall<'control'> } = /* @__PURE__ */ bindUGen(specs.AtsNoise_SPEC)

interface AtsParInfoArgs {
  /** The buffer with the ATS data. */
  readonly atsbuffer?: GEIn
  /** The index of the partial, from 0. It must be above -1 and at most 131072. It must be at most 16384. Default: 0. */
  readonly partialNum?: GEIn
  /** The position in the analysis, from 0 to 1. Default: 0. */
  readonly filePointer?: GEIn
}
interface AtsParInfoCall<R extends Rate> {
  /**
   * Reads the amplitude and frequency of one partial of an ATS analysis.
   *
   * Outputs: amp, freq. The server needs the JoshUGens plugin.
   *
   * @param atsbuffer The buffer with the ATS data.
   * @param partialNum The index of the partial, from 0. It must be above -1 and at most 131072. It must be at most
   * 16384. Default: 0.
   * @param filePointer The position in the analysis, from 0 to 1. Default: 0.
   */
  (atsbuffer: GEIn, partialNum?: GEIn, filePointer?: GEIn): GE<R>
  /**
   * Reads the amplitude and frequency of one partial of an ATS analysis.
   *
   * Outputs: amp, freq. The server needs the JoshUGens plugin.
   */
  (...args: WithNamed<[atsbuffer: GEIn, partialNum: GEIn | undefined, filePointer: GEIn | undefined], AtsParInfoArgs>): GE<R>
}
/**
 * Reads the amplitude and frequency of one partial of an ATS analysis.
 *
 * Outputs: amp, freq. The server needs the JoshUGens plugin.
 */
export const AtsParInfo: { readonly ar: AtsParInfoCall<'audio'>; readonly kr: AtsParInfoCall<'control'> } = /* @__PURE__ */ bindUGen(specs.AtsParInfo_SPEC)

interface AtsPartialArgs {
  /** The buffer with the ATS data. */
  readonly atsbuffer?: GEIn
  /** The index of the partial, from 0. It must be above -1 and at most 131072. It must be at most 16384. */
  readonly partial?: GEIn
  /** The position in the analysis, from 0 to 1. Default: 0. */
  readonly filePointer?: GEIn
  /** A factor for every frequency. Default: 1. */
  readonly freqMul?: GEIn
  /** An offset for every frequency, in Hz. Default: 0. */
  readonly freqAdd?: GEIn
}
interface AtsPartialCall<R extends Rate> {
  /**
   * Resynthesises one partial of an ATS analysis.
   *
   * The server needs the JoshUGens plugin.
   *
   * @param atsbuffer The buffer with the ATS data.
   * @param partial The index of the partial, from 0. It must be above -1 and at most 131072. It must be at most
   * 16384.
   * @param filePointer The position in the analysis, from 0 to 1. Default: 0.
   * @param freqMul A factor for every frequency. Default: 1.
   * @param freqAdd An offset for every frequency, in Hz. Default: 0.
   */
  (atsbuffer: GEIn, partial: GEIn, filePointer?: GEIn, freqMul?: GEIn, freqAdd?: GEIn): GE<R>
  /**
   * Resynthesises one partial of an ATS analysis.
   *
   * The server needs the JoshUGens plugin.
   */
  (...args: WithNamed<[atsbuffer: GEIn, partial: GEIn, filePointer: GEIn | undefined, freqMul: GEIn | undefined, freqAdd: GEIn | undefined], AtsPartialArgs>): GE<R>
}
/**
 * Resynthesises one partial of an ATS analysis.
 *
 * The server needs the JoshUGens plugin.
 */
export const AtsPartial: { readonly ar: AtsPartialCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.AtsPartial_SPEC)

interface AtsSynthArgs {
  /** The buffer with the ATS data. */
  readonly atsbuffer?: GEIn
  /** The number of partials to play. Default: 0. */
  readonly numPartials?: GEIn
  /** The first partial to play, from 0. Default: 0. */
  readonly partialStart?: GEIn
  /** The step from one played partial to the next. Default: 1. */
  readonly partialSkip?: GEIn
  /** The position in the analysis, from 0 to 1. Default: 0. */
  readonly filePointer?: GEIn
  /** A factor for every frequency. Default: 1. */
  readonly freqMul?: GEIn
  /** An offset for every frequency, in Hz. Default: 0. */
  readonly freqAdd?: GEIn
}
interface AtsSynthCall<R extends Rate> {
  /**
   * Resynthesises the partials of an ATS analysis with sine waves.
   *
   * The server needs the JoshUGens plugin.
   *
   * @param atsbuffer The buffer with the ATS data.
   * @param numPartials The number of partials to play. Default: 0.
   * @param partialStart The first partial to play, from 0. Default: 0.
   * @param partialSkip The step from one played partial to the next. Default: 1.
   * @param filePointer The position in the analysis, from 0 to 1. Default: 0.
   * @param freqMul A factor for every frequency. Default: 1.
   * @param freqAdd An offset for every frequency, in Hz. Default: 0.
   */
  (atsbuffer: GEIn, numPartials?: GEIn, partialStart?: GEIn, partialSkip?: GEIn, filePointer?: GEIn, freqMul?: GEIn, freqAdd?: GEIn): GE<R>
  /**
   * Resynthesises the partials of an ATS analysis with sine waves.
   *
   * The server needs the JoshUGens plugin.
   */
  (...args: WithNamed<[atsbuffer: GEIn, numPartials: GEIn | undefined, partialStart: GEIn | undefined, partialSkip: GEIn | undefined, filePointer: GEIn | undefined, freqMul: GEIn | undefined, freqAdd: GEIn | undefined], AtsSynthArgs>): GE<R>
}
/**
 * Resynthesises the partials of an ATS analysis with sine waves.
 *
 * The server needs the JoshUGens plugin.
 */
export const AtsSynth: { readonly ar: AtsSynthCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.AtsSynth_SPEC)

interface AudioMSGArgs {
  /** The signal to shape. */
  readonly in?: GEIn
  /** The amount of shaping in radians, usually from 0 to 2 pi. Default: 0. */
  readonly index?: GEIn
}
interface AudioMSGCall<R extends Rate> {
  /**
   * A waveshaper built from sine functions, which adds harmonics.
   *
   * The server needs the JoshUGens plugin.
   *
   * @param input The signal to shape.
   * @param index The amount of shaping in radians, usually from 0 to 2 pi. Default: 0.
   */
  (input: GEIn, index?: GEIn): GE<R>
  /**
   * A waveshaper built from sine functions, which adds harmonics.
   *
   * The server needs the JoshUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, index: GEIn | undefined], AudioMSGArgs>): GE<R>
}
/**
 * A waveshaper built from sine functions, which adds harmonics.
 *
 * The server needs the JoshUGens plugin.
 */
export const AudioMSG: { readonly ar: AudioMSGCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.AudioMSG_SPEC)

interface BalanceArgs {
  /** The signal to scale. */
  readonly in?: GEIn
  /** The signal whose level to match; at control rate, the RMS level itself. */
  readonly test?: GEIn
  /** The cutoff of the smoothing of the levels, in Hz. Default: 10. */
  readonly hp?: GEIn
  /** Corresponds to the last argument of Csound's `balance`; leave it at 0. Default: 0. */
  readonly stor?: GEIn
}
interface BalanceCall<R extends Rate> {
  /**
   * Scales a signal so that its RMS level follows that of another.
   *
   * The server needs the JoshUGens plugin.
   *
   * @param input The signal to scale.
   * @param test The signal whose level to match; at control rate, the RMS level itself.
   * @param hp The cutoff of the smoothing of the levels, in Hz. Default: 10.
   * @param stor Corresponds to the last argument of Csound's `balance`; leave it at 0. Default: 0.
   */
  (input: GEIn, test: GEIn, hp?: GEIn, stor?: GEIn): GE<R>
  /**
   * Scales a signal so that its RMS level follows that of another.
   *
   * The server needs the JoshUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, test: GEIn, hp: GEIn | undefined, stor: GEIn | undefined], BalanceArgs>): GE<R>
}
/**
 * Scales a signal so that its RMS level follows that of another.
 *
 * The server needs the JoshUGens plugin.
 */
export const Balance: { readonly ar: BalanceCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.Balance_SPEC)

interface CombLPArgs {
  /** The signal to delay. Default: 0. */
  readonly in?: GEIn
  /** A factor for the input; at 0 only the echoes go on. Default: 1. */
  readonly gate?: GEIn
  /** The longest delay, in seconds. Read once, when the synth starts. Default: 0.2. */
  readonly maxdelaytime?: GEIn
  /**
   * The delay in seconds. It must be at most `maxdelaytime`, which grows to fit a constant if it is left out.
   * Default: 0.2.
   */
  readonly delaytime?: GEIn
  /** The time in seconds for echoes to fall by 60 dB; a negative one inverts the feedback. Default: 1. */
  readonly decaytime?: GEIn
  /** The coefficient of the filter, between -1 and 1; positive values dull the echoes. Default: 0.5. */
  readonly coef?: GEIn
}
interface CombLPCall<R extends Rate> {
  /**
   * A comb filter with a gated input and a one-pole filter in its feedback loop.
   *
   * The server needs the JoshUGens plugin.
   *
   * @param input The signal to delay. Default: 0.
   * @param gate A factor for the input; at 0 only the echoes go on. Default: 1.
   * @param maxdelaytime The longest delay, in seconds. Read once, when the synth starts. Default: 0.2.
   * @param delaytime The delay in seconds. It must be at most `maxdelaytime`, which grows to fit a constant if it is
   * left out. Default: 0.2.
   * @param decaytime The time in seconds for echoes to fall by 60 dB; a negative one inverts the feedback. Default:
   * 1.
   * @param coef The coefficient of the filter, between -1 and 1; positive values dull the echoes. Default: 0.5.
   */
  (input?: GEIn, gate?: GEIn, maxdelaytime?: GEIn, delaytime?: GEIn, decaytime?: GEIn, coef?: GEIn): GE<R>
  /**
   * A comb filter with a gated input and a one-pole filter in its feedback loop.
   *
   * The server needs the JoshUGens plugin.
   */
  (...args: WithNamed<[input: GEIn | undefined, gate: GEIn | undefined, maxdelaytime: GEIn | undefined, delaytime: GEIn | undefined, decaytime: GEIn | undefined, coef: GEIn | undefined], CombLPArgs>): GE<R>
}
/**
 * A comb filter with a gated input and a one-pole filter in its feedback loop.
 *
 * The server needs the JoshUGens plugin.
 */
export const CombLP: { readonly ar: CombLPCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.CombLP_SPEC)

interface LPCSynthArgs {
  /** The buffer with the LPC data. It must be other than a LocalBuf. */
  readonly buffer?: GEIn
  /** The signal to filter. */
  readonly signal?: GEIn
  /** The position in the analysis. Keep it from 0 to 1. */
  readonly pointer?: GEIn
}
interface LPCSynthCall<R extends Rate> {
  /**
   * Filters a signal by the coefficients of a linear-prediction analysis.
   *
   * Unlike sclang: sclang clips `pointer` to the range 0 to 1; here it is sent as it is.
   *
   * The server needs the JoshUGens plugin.
   *
   * @param buffer The buffer with the LPC data. It must be other than a LocalBuf.
   * @param signal The signal to filter.
   * @param pointer The position in the analysis. Keep it from 0 to 1.
   */
  (buffer: GEIn, signal: GEIn, pointer: GEIn): GE<R>
  /**
   * Filters a signal by the coefficients of a linear-prediction analysis.
   *
   * Unlike sclang: sclang clips `pointer` to the range 0 to 1; here it is sent as it is.
   *
   * The server needs the JoshUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, signal: GEIn, pointer: GEIn], LPCSynthArgs>): GE<R>
}
/**
 * Filters a signal by the coefficients of a linear-prediction analysis.
 *
 * Unlike sclang: sclang clips `pointer` to the range 0 to 1; here it is sent as it is.
 *
 * The server needs the JoshUGens plugin.
 */
export const LPCSynth: { readonly ar: LPCSynthCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.LPCSynth_SPEC)

interface LPCValsArgs {
  /** The buffer with the LPC data. It must be other than a LocalBuf. */
  readonly buffer?: GEIn
  /** The position in the analysis. Keep it from 0 to 1. */
  readonly pointer?: GEIn
}
interface LPCValsCall<R extends Rate> {
  /**
   * Reads the pitch, level and prediction error of a linear-prediction analysis.
   *
   * Unlike sclang: sclang clips `pointer` to the range 0 to 1; here it is sent as it is.
   *
   * Outputs: freq, rms, error. The server needs the JoshUGens plugin.
   *
   * @param buffer The buffer with the LPC data. It must be other than a LocalBuf.
   * @param pointer The position in the analysis. Keep it from 0 to 1.
   */
  (buffer: GEIn, pointer: GEIn): GE<R>
  /**
   * Reads the pitch, level and prediction error of a linear-prediction analysis.
   *
   * Unlike sclang: sclang clips `pointer` to the range 0 to 1; here it is sent as it is.
   *
   * Outputs: freq, rms, error. The server needs the JoshUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, pointer: GEIn], LPCValsArgs>): GE<R>
}
/**
 * Reads the pitch, level and prediction error of a linear-prediction analysis.
 *
 * Unlike sclang: sclang clips `pointer` to the range 0 to 1; here it is sent as it is.
 *
 * Outputs: freq, rms, error. The server needs the JoshUGens plugin.
 */
export const LPCVals: { readonly ar: LPCValsCall<'audio'>; readonly kr: LPCValsCall<'control'> } = /* @__PURE__ */ bindUGen(specs.LPCVals_SPEC)

interface MaxampArgs {
  /** The signal to watch. */
  readonly in?: GEIn
  /** The interval, in samples. Default: 1000. */
  readonly numSamps?: GEIn
}
interface MaxampCall<R extends Rate> {
  /**
   * Prints the peak amplitude of a signal at regular intervals.
   *
   * The server needs the JoshUGens plugin.
   *
   * @param input The signal to watch.
   * @param numSamps The interval, in samples. Default: 1000.
   */
  (input: GEIn, numSamps?: GEIn): GE<R>
  /**
   * Prints the peak amplitude of a signal at regular intervals.
   *
   * The server needs the JoshUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, numSamps: GEIn | undefined], MaxampArgs>): GE<R>
}
/**
 * Prints the peak amplitude of a signal at regular intervals.
 *
 * The server needs the JoshUGens plugin.
 */
export const Maxamp: { readonly ar: MaxampCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.Maxamp_SPEC)

interface MetroArgs {
  /** The tempo, in beats per minute. */
  readonly bpm?: GEIn
  /** The number of beats from one impulse to the next. */
  readonly numBeats?: GEIn
}
interface MetroCall<R extends Rate> {
  /**
   * Gives single-sample impulses at a tempo.
   *
   * sclang's `range` takes it to be bipolar. The server needs the JoshUGens plugin.
   *
   * @param bpm The tempo, in beats per minute.
   * @param numBeats The number of beats from one impulse to the next.
   */
  (bpm: GEIn, numBeats: GEIn): GE<R>
  /**
   * Gives single-sample impulses at a tempo.
   *
   * sclang's `range` takes it to be bipolar. The server needs the JoshUGens plugin.
   */
  (...args: WithNamed<[bpm: GEIn, numBeats: GEIn], MetroArgs>): GE<R>
}
/**
 * Gives single-sample impulses at a tempo.
 *
 * sclang's `range` takes it to be bipolar. The server needs the JoshUGens plugin.
 */
export const Metro: { readonly ar: MetroCall<'audio'>; readonly kr: MetroCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Metro_SPEC)

interface MoogVCFArgs {
  /** The signal to filter. */
  readonly in?: GEIn
  /** The cutoff frequency, in Hz. */
  readonly fco?: GEIn
  /** The resonance, from 0 to 1. */
  readonly res?: GEIn
}
interface MoogVCFCall<R extends Rate> {
  /**
   * A resonant four-pole low-pass filter modelled on the Moog ladder.
   *
   * The server needs the JoshUGens plugin.
   *
   * @param input The signal to filter.
   * @param fco The cutoff frequency, in Hz.
   * @param res The resonance, from 0 to 1.
   */
  (input: GEIn, fco: GEIn, res: GEIn): GE<R>
  /**
   * A resonant four-pole low-pass filter modelled on the Moog ladder.
   *
   * The server needs the JoshUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, fco: GEIn, res: GEIn], MoogVCFArgs>): GE<R>
}
/**
 * A resonant four-pole low-pass filter modelled on the Moog ladder.
 *
 * The server needs the JoshUGens plugin.
 */
export const MoogVCF: { readonly ar: MoogVCFCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.MoogVCF_SPEC)

interface PVInfoArgs {
  /** The buffer with the analysis. */
  readonly pvbuffer?: GEIn
  /** The index of the bin. It must be above -1 and at most 131072. It must be at most 16384. Default: 0. */
  readonly binNum?: GEIn
  /** The position in the analysis, from 0 to 1. Default: 0. */
  readonly filePointer?: GEIn
}
interface PVInfoCall<R extends Rate> {
  /**
   * Reads the magnitude and frequency of one bin of a Csound phase-vocoder analysis.
   *
   * Outputs: mag, freq. The server needs the JoshUGens plugin.
   *
   * @param pvbuffer The buffer with the analysis.
   * @param binNum The index of the bin. It must be above -1 and at most 131072. It must be at most 16384. Default:
   * 0.
   * @param filePointer The position in the analysis, from 0 to 1. Default: 0.
   */
  (pvbuffer: GEIn, binNum?: GEIn, filePointer?: GEIn): GE<R>
  /**
   * Reads the magnitude and frequency of one bin of a Csound phase-vocoder analysis.
   *
   * Outputs: mag, freq. The server needs the JoshUGens plugin.
   */
  (...args: WithNamed<[pvbuffer: GEIn, binNum: GEIn | undefined, filePointer: GEIn | undefined], PVInfoArgs>): GE<R>
}
/**
 * Reads the magnitude and frequency of one bin of a Csound phase-vocoder analysis.
 *
 * Outputs: mag, freq. The server needs the JoshUGens plugin.
 */
export const PVInfo: { readonly ar: PVInfoCall<'audio'>; readonly kr: PVInfoCall<'control'> } = /* @__PURE__ */ bindUGen(specs.PVInfo_SPEC)

interface PVSynthArgs {
  /** The buffer with the analysis. */
  readonly pvbuffer?: GEIn
  /** The number of bins to play. Default: 0. */
  readonly numBins?: GEIn
  /** The first bin to play. Default: 0. */
  readonly binStart?: GEIn
  /** The step from one played bin to the next. Default: 1. */
  readonly binSkip?: GEIn
  /** The position in the analysis, from 0 to 1. Default: 0. */
  readonly filePointer?: GEIn
  /** A factor for every frequency. Default: 1. */
  readonly freqMul?: GEIn
  /** An offset for every frequency, in Hz. Default: 0. */
  readonly freqAdd?: GEIn
}
interface PVSynthCall<R extends Rate> {
  /**
   * Resynthesises a Csound phase-vocoder analysis with sine waves.
   *
   * The server needs the JoshUGens plugin.
   *
   * @param pvbuffer The buffer with the analysis.
   * @param numBins The number of bins to play. Default: 0.
   * @param binStart The first bin to play. Default: 0.
   * @param binSkip The step from one played bin to the next. Default: 1.
   * @param filePointer The position in the analysis, from 0 to 1. Default: 0.
   * @param freqMul A factor for every frequency. Default: 1.
   * @param freqAdd An offset for every frequency, in Hz. Default: 0.
   */
  (pvbuffer: GEIn, numBins?: GEIn, binStart?: GEIn, binSkip?: GEIn, filePointer?: GEIn, freqMul?: GEIn, freqAdd?: GEIn): GE<R>
  /**
   * Resynthesises a Csound phase-vocoder analysis with sine waves.
   *
   * The server needs the JoshUGens plugin.
   */
  (...args: WithNamed<[pvbuffer: GEIn, numBins: GEIn | undefined, binStart: GEIn | undefined, binSkip: GEIn | undefined, filePointer: GEIn | undefined, freqMul: GEIn | undefined, freqAdd: GEIn | undefined], PVSynthArgs>): GE<R>
}
/**
 * Resynthesises a Csound phase-vocoder analysis with sine waves.
 *
 * The server needs the JoshUGens plugin.
 */
export const PVSynth: { readonly ar: PVSynthCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.PVSynth_SPEC)

interface PanXArgs {
  /** The number of speakers. It must be at most 16. */
  readonly numChans?: number
  /** The signal to pan. */
  readonly in?: GEIn
  /** The position, from 0 (the first speaker) to 1 (the last); beyond them the sound fades out. Default: 0. */
  readonly pos?: GEIn
  /** A factor for the level. Default: 1. */
  readonly level?: GEIn
  /** How many speakers the sound spreads over. Default: 2. */
  readonly width?: GEIn
}
interface PanXCall<R extends Rate> {
  /**
   * Pans a signal with equal power along a row of speakers.
   *
   * The server needs the JoshUGens plugin.
   *
   * @param numChans The number of speakers. It must be at most 16.
   * @param input The signal to pan.
   * @param pos The position, from 0 (the first speaker) to 1 (the last); beyond them the sound fades out. Default:
   * 0.
   * @param level A factor for the level. Default: 1.
   * @param width How many speakers the sound spreads over. Default: 2.
   */
  (numChans: number, input: GEIn, pos?: GEIn, level?: GEIn, width?: GEIn): GE<R>
  /**
   * Pans a signal with equal power along a row of speakers.
   *
   * The server needs the JoshUGens plugin.
   */
  (...args: WithNamed<[numChans: number, input: GEIn, pos: GEIn | undefined, level: GEIn | undefined, width: GEIn | undefined], PanXArgs>): GE<R>
}
/**
 * Pans a signal with equal power along a row of speakers.
 *
 * The server needs the JoshUGens plugin.
 */
export const PanX: { readonly ar: PanXCall<'audio'>; readonly kr: PanXCall<'control'> } = /* @__PURE__ */ bindUGen(specs.PanX_SPEC)

interface PosRatioArgs {
  /** The signal to measure. */
  readonly in?: GEIn
  /** The least number of measurements per second, for when the signal does not cross 0. Default: 100. */
  readonly period?: GEIn
  /** The relative tolerance in comparing a cycle with the longer-term value. Default: 0.1. */
  readonly thresh?: GEIn
}
interface PosRatioCall<R extends Rate> {
  /**
   * Measures the fraction of each cycle that a signal spends above 0.
   *
   * sclang's `range` takes it to be bipolar. The server needs the JoshUGens plugin.
   *
   * @param input The signal to measure.
   * @param period The least number of measurements per second, for when the signal does not cross 0. Default: 100.
   * @param thresh The relative tolerance in comparing a cycle with the longer-term value. Default: 0.1.
   */
  (input: GEIn, period?: GEIn, thresh?: GEIn): GE<R>
  /**
   * Measures the fraction of each cycle that a signal spends above 0.
   *
   * sclang's `range` takes it to be bipolar. The server needs the JoshUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, period: GEIn | undefined, thresh: GEIn | undefined], PosRatioArgs>): GE<R>
}
/**
 * Measures the fraction of each cycle that a signal spends above 0.
 *
 * sclang's `range` takes it to be bipolar. The server needs the JoshUGens plugin.
 */
export const PosRatio: { readonly ar: PosRatioCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.PosRatio_SPEC)

interface SinToneArgs {
  /** The frequency, in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The starting phase, in radians. Read once, when the synth starts. Default: 0. */
  readonly phase?: GEIn
}
interface SinToneCall<R extends Rate> {
  /**
   * A simple sine oscillator.
   *
   * The server needs the JoshUGens plugin.
   *
   * @param freq The frequency, in Hz. Default: 440.
   * @param phase The starting phase, in radians. Read once, when the synth starts. Default: 0.
   */
  (freq?: GEIn, phase?: GEIn): GE<R>
  /**
   * A simple sine oscillator.
   *
   * The server needs the JoshUGens plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, phase: GEIn | undefined], SinToneArgs>): GE<R>
}
/**
 * A simple sine oscillator.
 *
 * The server needs the JoshUGens plugin.
 */
export const SinTone: { readonly ar: SinToneCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.SinTone_SPEC)

interface TTendencyArgs {
  /** Draws a value each time it rises above 0. */
  readonly trigger?: GEIn
  /** The number of the distribution; 0 is uniform, 1 favours low values, 2 high ones and 3 the middle. Default: 0. */
  readonly dist?: GEIn
  /** The first parameter of the distribution; for the uniform one, the lower bound. Default: 0. */
  readonly parX?: GEIn
  /** The second parameter of the distribution; for the uniform one, the upper bound. Default: 1. */
  readonly parY?: GEIn
  /** A further parameter, for distributions that need it. Default: 0. */
  readonly parA?: GEIn
  /** A further parameter, for distributions that need it. Default: 0. */
  readonly parB?: GEIn
}
interface TTendencyCall<R extends Rate> {
  /**
   * Draws a random value from a choice of distributions at each trigger.
   *
   * The server needs the JoshUGens plugin.
   *
   * @param trigger Draws a value each time it rises above 0.
   * @param dist The number of the distribution; 0 is uniform, 1 favours low values, 2 high ones and 3 the middle.
   * Default: 0.
   * @param parX The first parameter of the distribution; for the uniform one, the lower bound. Default: 0.
   * @param parY The second parameter of the distribution; for the uniform one, the upper bound. Default: 1.
   * @param parA A further parameter, for distributions that need it. Default: 0.
   * @param parB A further parameter, for distributions that need it. Default: 0.
   */
  (trigger: GEIn, dist?: GEIn, parX?: GEIn, parY?: GEIn, parA?: GEIn, parB?: GEIn): GE<R>
  /**
   * Draws a random value from a choice of distributions at each trigger.
   *
   * The server needs the JoshUGens plugin.
   */
  (...args: WithNamed<[trigger: GEIn, dist: GEIn | undefined, parX: GEIn | undefined, parY: GEIn | undefined, parA: GEIn | undefined, parB: GEIn | undefined], TTendencyArgs>): GE<R>
}
/**
 * Draws a random value from a choice of distributions at each trigger.
 *
 * The server needs the JoshUGens plugin.
 */
export const TTendency: { readonly ar: TTendencyCall<'audio'>; readonly kr: TTendencyCall<'control'> } = /* @__PURE__ */ bindUGen(specs.TTendency_SPEC)

interface WarpZArgs {
  /** The number of channels of the buffer. It must be at most 16. Default: 1. */
  readonly numChannels?: number
  /** The buffer with the sound. The buffer's channel count must match `numChannels`. Default: 0. */
  readonly bufnum?: GEIn
  /** The position in the buffer, from 0 to 1. Default: 0. */
  readonly pointer?: GEIn
  /** The playback speed within grains; 2 is an octave up. Default: 1. */
  readonly freqScale?: GEIn
  /** The length of a grain, in seconds. Default: 0.2. */
  readonly windowSize?: GEIn
  /** A buffer with the grain envelope, or -1 for a Hann window. Default: -1. */
  readonly envbufnum?: GEIn
  /** The number of grains that sound at once. Default: 8. */
  readonly overlaps?: GEIn
  /** How much the grain length varies at random, from 0 to 1. Default: 0. */
  readonly windowRandRatio?: GEIn
  /** The interpolation: 1 for none, 2 for linear, 4 for cubic. Default: 1. */
  readonly interp?: GEIn
  /** If above 0, grains start at a zero crossing after `pointer`. Default: 0. */
  readonly zeroSearch?: GEIn
  /** How far a grain may move to meet a zero crossing of the one before, as a fraction of its length. Default: 0. */
  readonly zeroStart?: GEIn
}
interface WarpZCall<R extends Rate> {
  /**
   * Stretches and transposes a buffer with overlapping grains, which can start at zero crossings.
   *
   * The server needs the JoshUGens plugin.
   *
   * @param numChannels The number of channels of the buffer. It must be at most 16. Default: 1.
   * @param bufnum The buffer with the sound. The buffer's channel count must match `numChannels`. Default: 0.
   * @param pointer The position in the buffer, from 0 to 1. Default: 0.
   * @param freqScale The playback speed within grains; 2 is an octave up. Default: 1.
   * @param windowSize The length of a grain, in seconds. Default: 0.2.
   * @param envbufnum A buffer with the grain envelope, or -1 for a Hann window. Default: -1.
   * @param overlaps The number of grains that sound at once. Default: 8.
   * @param windowRandRatio How much the grain length varies at random, from 0 to 1. Default: 0.
   * @param interp The interpolation: 1 for none, 2 for linear, 4 for cubic. Default: 1.
   * @param zeroSearch If above 0, grains start at a zero crossing after `pointer`. Default: 0.
   * @param zeroStart How far a grain may move to meet a zero crossing of the one before, as a fraction of its
   * length. Default: 0.
   */
  (numChannels?: number, bufnum?: GEIn, pointer?: GEIn, freqScale?: GEIn, windowSize?: GEIn, envbufnum?: GEIn, overlaps?: GEIn, windowRandRatio?: GEIn, interp?: GEIn, zeroSearch?: GEIn, zeroStart?: GEIn): GE<R>
  /**
   * Stretches and transposes a buffer with overlapping grains, which can start at zero crossings.
   *
   * The server needs the JoshUGens plugin.
   */
  (...args: WithNamed<[numChannels: number | undefined, bufnum: GEIn | undefined, pointer: GEIn | undefined, freqScale: GEIn | undefined, windowSize: GEIn | undefined, envbufnum: GEIn | undefined, overlaps: GEIn | undefined, windowRandRatio: GEIn | undefined, interp: GEIn | undefined, zeroSearch: GEIn | undefined, zeroStart: GEIn | undefined], WarpZArgs>): GE<R>
}
/**
 * Stretches and transposes a buffer with overlapping grains, which can start at zero crossings.
 *
 * The server needs the JoshUGens plugin.
 */
export const WarpZ: { readonly ar: WarpZCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.WarpZ_SPEC)

interface KeyClarityArgs {
  /** An FFT chain of size 4096, at a sample rate of 44.1 or 48 kHz. */
  readonly chain?: GEIn
  /** The time in seconds for a frame's influence to fall by 40 dB. Default: 2. */
  readonly keydecay?: GEIn
  /** The share of the pitch-class profile that carries over to the next frame, from 0 to 1. Default: 0.5. */
  readonly chromaleak?: GEIn
}
interface KeyClarityCall<R extends Rate> {
  /**
   * Measures how well the music fits its most likely major or minor key.
   *
   * The server needs the KeyClarity plugin.
   *
   * @param chain An FFT chain of size 4096, at a sample rate of 44.1 or 48 kHz.
   * @param keydecay The time in seconds for a frame's influence to fall by 40 dB. Default: 2.
   * @param chromaleak The share of the pitch-class profile that carries over to the next frame, from 0 to 1.
   * Default: 0.5.
   */
  (chain: GEIn, keydecay?: GEIn, chromaleak?: GEIn): GE<R>
  /**
   * Measures how well the music fits its most likely major or minor key.
   *
   * The server needs the KeyClarity plugin.
   */
  (...args: WithNamed<[chain: GEIn, keydecay: GEIn | undefined, chromaleak: GEIn | undefined], KeyClarityArgs>): GE<R>
}
/**
 * Measures how well the music fits its most likely major or minor key.
 *
 * The server needs the KeyClarity plugin.
 */
export const KeyClarity: { readonly kr: KeyClarityCall<'control'> } = /* @__PURE__ */ bindUGen(specs.KeyClarity_SPEC)

interface KeyModeArgs {
  /** An FFT chain of size 4096, at a sample rate of 44.1 or 48 kHz. */
  readonly chain?: GEIn
  /** The time in seconds for a frame's influence to fall by 40 dB. Default: 2. */
  readonly keydecay?: GEIn
  /** The share of the pitch-class profile that carries over to the next frame, from 0 to 1. Default: 0.5. */
  readonly chromaleak?: GEIn
}
interface KeyModeCall<R extends Rate> {
  /**
   * Tells whether the music is major (0), minor (1) or a chromatic cluster (2).
   *
   * The server needs the KeyMode plugin.
   *
   * @param chain An FFT chain of size 4096, at a sample rate of 44.1 or 48 kHz.
   * @param keydecay The time in seconds for a frame's influence to fall by 40 dB. Default: 2.
   * @param chromaleak The share of the pitch-class profile that carries over to the next frame, from 0 to 1.
   * Default: 0.5.
   */
  (chain: GEIn, keydecay?: GEIn, chromaleak?: GEIn): GE<R>
  /**
   * Tells whether the music is major (0), minor (1) or a chromatic cluster (2).
   *
   * The server needs the KeyMode plugin.
   */
  (...args: WithNamed<[chain: GEIn, keydecay: GEIn | undefined, chromaleak: GEIn | undefined], KeyModeArgs>): GE<R>
}
/**
 * Tells whether the music is major (0), minor (1) or a chromatic cluster (2).
 *
 * The server needs the KeyMode plugin.
 */
export const KeyMode: { readonly kr: KeyModeCall<'control'> } = /* @__PURE__ */ bindUGen(specs.KeyMode_SPEC)

interface LADSPAArgs {
  /** The number of output channels. */
  readonly nChans?: number
  /** The plugin's unique id. Read once, when the synth starts. */
  readonly id?: GEIn
  /** A value for each input port of the plugin, in order. Audio ports need audio-rate signals. */
  readonly args?: GEIn
}
interface LADSPACall<R extends Rate> {
  /**
   * Runs a LADSPA plugin, which the server looks for in `LADSPA_PATH`.
   *
   * Unlike sclang: sclang takes `args` as the remaining arguments.
   *
   * The server needs the LadspaUGen plugin.
   *
   * @param nChans The number of output channels.
   * @param id The plugin's unique id. Read once, when the synth starts.
   * @param args A value for each input port of the plugin, in order. Audio ports need audio-rate signals.
   */
  (nChans: number, id: GEIn, args: GEIn): GE<R>
  /**
   * Runs a LADSPA plugin, which the server looks for in `LADSPA_PATH`.
   *
   * Unlike sclang: sclang takes `args` as the remaining arguments.
   *
   * The server needs the LadspaUGen plugin.
   */
  (...args: WithNamed<[nChans: number, id: GEIn, args: GEIn], LADSPAArgs>): GE<R>
}
/**
 * Runs a LADSPA plugin, which the server looks for in `LADSPA_PATH`.
 *
 * Unlike sclang: sclang takes `args` as the remaining arguments.
 *
 * The server needs the LadspaUGen plugin.
 */
export const LADSPA: { readonly ar: LADSPACall<'audio'> } = /* @__PURE__ */ bindUGen(specs.LADSPA_SPEC)

interface LoopBufArgs {
  /** The number of channels of the buffer. It must be at most 16. */
  readonly numChannels?: number
  /** The buffer with the sound. The buffer's channel count must match `numChannels`. Default: 0. */
  readonly bufnum?: GEIn
  /** Frames per output sample; a negative value plays backwards. Default: 1. */
  readonly rate?: GEIn
  /**
   * Opening it starts playback at `startPos`; closing it leaves the loop and plays the rest. Read once a block, even
   * at audio rate. Default: 1.
   */
  readonly gate?: GEIn
  /** The frame to start at. Read once a block, even at audio rate. Default: 0. */
  readonly startPos?: GEIn
  /** The frame at which the loop starts. */
  readonly startLoop?: GEIn
  /** The frame at which the loop ends. */
  readonly endLoop?: GEIn
  /** 1 for none, 2 for linear, 4 for cubic. Read once, when the synth starts. Default: 2. */
  readonly interpolation?: GEIn
}
interface LoopBufCall<R extends Rate> {
  /**
   * Plays a buffer, looping a part of it while a gate is open.
   *
   * The server needs the LoopBuf plugin.
   *
   * @param numChannels The number of channels of the buffer. It must be at most 16.
   * @param bufnum The buffer with the sound. The buffer's channel count must match `numChannels`. Default: 0.
   * @param rate Frames per output sample; a negative value plays backwards. Default: 1.
   * @param gate Opening it starts playback at `startPos`; closing it leaves the loop and plays the rest. Read once a
   * block, even at audio rate. Default: 1.
   * @param startPos The frame to start at. Read once a block, even at audio rate. Default: 0.
   * @param startLoop The frame at which the loop starts.
   * @param endLoop The frame at which the loop ends.
   * @param interpolation 1 for none, 2 for linear, 4 for cubic. Read once, when the synth starts. Default: 2.
   */
  (numChannels: number, bufnum: GEIn | undefined, rate: GEIn | undefined, gate: GEIn | undefined, startPos: GEIn | undefined, startLoop: GEIn, endLoop: GEIn, interpolation?: GEIn): GE<R>
  /**
   * Plays a buffer, looping a part of it while a gate is open.
   *
   * The server needs the LoopBuf plugin.
   */
  (...args: WithNamed<[numChannels: number, bufnum: GEIn | undefined, rate: GEIn | undefined, gate: GEIn | undefined, startPos: GEIn | undefined, startLoop: GEIn, endLoop: GEIn, interpolation: GEIn | undefined], LoopBufArgs>): GE<R>
}
/**
 * Plays a buffer, looping a part of it while a gate is open.
 *
 * The server needs the LoopBuf plugin.
 */
export const LoopBuf: { readonly ar: LoopBufCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.LoopBuf_SPEC)

interface ArrayMaxArgs {
  /** The signals to compare. */
  readonly array?: GEIn
}
interface ArrayMaxCall<R extends Rate> {
  /**
   * Gives the largest of several signals, and its index.
   *
   * Outputs: value, index. The server needs the MCLDBufferUGens plugin.
   *
   * @param array The signals to compare.
   */
  (array: GEIn): GE<R>
  /**
   * Gives the largest of several signals, and its index.
   *
   * Outputs: value, index. The server needs the MCLDBufferUGens plugin.
   */
  (...args: WithNamed<[array: GEIn], ArrayMaxArgs>): GE<R>
}
/**
 * Gives the largest of several signals, and its index.
 *
 * Outputs: value, index. The server needs the MCLDBufferUGens plugin.
 */
export const ArrayMax: { readonly ar: ArrayMaxCall<'audio'>; readonly kr: ArrayMaxCall<'control'> } = /* @__PURE__ */ bindUGen(specs.ArrayMax_SPEC)

interface ArrayMinArgs {
  /** The signals to compare. */
  readonly array?: GEIn
}
interface ArrayMinCall<R extends Rate> {
  /**
   * Gives the smallest of several signals, and its index.
   *
   * Outputs: value, index. The server needs the MCLDBufferUGens plugin.
   *
   * @param array The signals to compare.
   */
  (array: GEIn): GE<R>
  /**
   * Gives the smallest of several signals, and its index.
   *
   * Outputs: value, index. The server needs the MCLDBufferUGens plugin.
   */
  (...args: WithNamed<[array: GEIn], ArrayMinArgs>): GE<R>
}
/**
 * Gives the smallest of several signals, and its index.
 *
 * Outputs: value, index. The server needs the MCLDBufferUGens plugin.
 */
export const ArrayMin: { readonly ar: ArrayMinCall<'audio'>; readonly kr: ArrayMinCall<'control'> } = /* @__PURE__ */ bindUGen(specs.ArrayMin_SPEC)

interface BufMaxArgs {
  /** The buffer, which is searched as if it were mono. Default: 0. */
  readonly bufnum?: GEIn
  /** Searches while above 0. Default: 1. */
  readonly gate?: GEIn
}
interface BufMaxCall<R extends Rate> {
  /**
   * Gives the largest sample in a buffer, and its index.
   *
   * Outputs: value, index. The server needs the MCLDBufferUGens plugin.
   *
   * @param bufnum The buffer, which is searched as if it were mono. Default: 0.
   * @param gate Searches while above 0. Default: 1.
   */
  (bufnum?: GEIn, gate?: GEIn): GE<R>
  /**
   * Gives the largest sample in a buffer, and its index.
   *
   * Outputs: value, index. The server needs the MCLDBufferUGens plugin.
   */
  (...args: WithNamed<[bufnum: GEIn | undefined, gate: GEIn | undefined], BufMaxArgs>): GE<R>
}
/**
 * Gives the largest sample in a buffer, and its index.
 *
 * Outputs: value, index. The server needs the MCLDBufferUGens plugin.
 */
export const BufMax: { readonly kr: BufMaxCall<'control'> } = /* @__PURE__ */ bindUGen(specs.BufMax_SPEC)

interface BufMinArgs {
  /** The buffer, which is searched as if it were mono. Default: 0. */
  readonly bufnum?: GEIn
  /** Searches while above 0. Default: 1. */
  readonly gate?: GEIn
}
interface BufMinCall<R extends Rate> {
  /**
   * Gives the smallest sample in a buffer, and its index.
   *
   * Outputs: value, index. The server needs the MCLDBufferUGens plugin.
   *
   * @param bufnum The buffer, which is searched as if it were mono. Default: 0.
   * @param gate Searches while above 0. Default: 1.
   */
  (bufnum?: GEIn, gate?: GEIn): GE<R>
  /**
   * Gives the smallest sample in a buffer, and its index.
   *
   * Outputs: value, index. The server needs the MCLDBufferUGens plugin.
   */
  (...args: WithNamed<[bufnum: GEIn | undefined, gate: GEIn | undefined], BufMinArgs>): GE<R>
}
/**
 * Gives the smallest sample in a buffer, and its index.
 *
 * Outputs: value, index. The server needs the MCLDBufferUGens plugin.
 */
export const BufMin: { readonly kr: BufMinCall<'control'> } = /* @__PURE__ */ bindUGen(specs.BufMin_SPEC)

interface GaussClassArgs {
  /** The coordinates of the point. */
  readonly in?: GEIn
  /**
   * A mono buffer that holds, for each class, its mean, its inverse covariance matrix, and its weight divided by the
   * root of the covariance's determinant. Default: 0.
   */
  readonly bufnum?: GEIn
  /** Classifies while above 0, and otherwise holds the output. It is closed by default. Default: 0. */
  readonly gate?: GEIn
}
interface GaussClassCall<R extends Rate> {
  /**
   * Gives the index of the Gaussian class that best explains a point.
   *
   * The server needs the MCLDBufferUGens plugin.
   *
   * @param input The coordinates of the point.
   * @param bufnum A mono buffer that holds, for each class, its mean, its inverse covariance matrix, and its weight
   * divided by the root of the covariance's determinant. Default: 0.
   * @param gate Classifies while above 0, and otherwise holds the output. It is closed by default. Default: 0.
   */
  (input: GEIn, bufnum?: GEIn, gate?: GEIn): GE<R>
  /**
   * Gives the index of the Gaussian class that best explains a point.
   *
   * The server needs the MCLDBufferUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, bufnum: GEIn | undefined, gate: GEIn | undefined], GaussClassArgs>): GE<R>
}
/**
 * Gives the index of the Gaussian class that best explains a point.
 *
 * The server needs the MCLDBufferUGens plugin.
 */
export const GaussClass: { readonly kr: GaussClassCall<'control'> } = /* @__PURE__ */ bindUGen(specs.GaussClass_SPEC)

interface ListTrigArgs {
  /** A mono buffer of ascending times, in seconds. Default: 0. */
  readonly bufnum?: GEIn
  /** Starts the list again when it rises above 0. Default: 0. */
  readonly reset?: GEIn
  /** A shift of the starting time, in seconds. Default: 0. */
  readonly offset?: GEIn
  /** How many entries to use; `BufFrames.kr` gives them all. */
  readonly numframes?: GEIn
}
interface ListTrigCall<R extends Rate> {
  /**
   * Gives triggers at the times listed in a buffer.
   *
   * Unlike sclang: In sclang `numframes` may be left out, which adds a BufFrames.
   *
   * sclang's `range` takes it to be bipolar. The server needs the MCLDBufferUGens plugin.
   *
   * @param bufnum A mono buffer of ascending times, in seconds. Default: 0.
   * @param reset Starts the list again when it rises above 0. Default: 0.
   * @param offset A shift of the starting time, in seconds. Default: 0.
   * @param numframes How many entries to use; `BufFrames.kr` gives them all.
   */
  (bufnum: GEIn | undefined, reset: GEIn | undefined, offset: GEIn | undefined, numframes: GEIn): GE<R>
  /**
   * Gives triggers at the times listed in a buffer.
   *
   * Unlike sclang: In sclang `numframes` may be left out, which adds a BufFrames.
   *
   * sclang's `range` takes it to be bipolar. The server needs the MCLDBufferUGens plugin.
   */
  (...args: WithNamed<[bufnum: GEIn | undefined, reset: GEIn | undefined, offset: GEIn | undefined, numframes: GEIn], ListTrigArgs>): GE<R>
}
/**
 * Gives triggers at the times listed in a buffer.
 *
 * Unlike sclang: In sclang `numframes` may be left out, which adds a BufFrames.
 *
 * sclang's `range` takes it to be bipolar. The server needs the MCLDBufferUGens plugin.
 */
export const ListTrig: { readonly kr: ListTrigCall<'control'> } = /* @__PURE__ */ bindUGen(specs.ListTrig_SPEC)

interface ListTrig2Args {
  /** A mono buffer of intervals, in seconds. Default: 0. */
  readonly bufnum?: GEIn
  /** Starts the list again when it rises above 0. Default: 0. */
  readonly reset?: GEIn
  /** How many entries to use; `BufFrames.kr` gives them all. */
  readonly numframes?: GEIn
}
interface ListTrig2Call<R extends Rate> {
  /**
   * Gives triggers at the intervals listed in a buffer.
   *
   * Unlike sclang: In sclang `numframes` may be left out, which adds a BufFrames.
   *
   * sclang's `range` takes it to be bipolar. The server needs the MCLDBufferUGens plugin.
   *
   * @param bufnum A mono buffer of intervals, in seconds. Default: 0.
   * @param reset Starts the list again when it rises above 0. Default: 0.
   * @param numframes How many entries to use; `BufFrames.kr` gives them all.
   */
  (bufnum: GEIn | undefined, reset: GEIn | undefined, numframes: GEIn): GE<R>
  /**
   * Gives triggers at the intervals listed in a buffer.
   *
   * Unlike sclang: In sclang `numframes` may be left out, which adds a BufFrames.
   *
   * sclang's `range` takes it to be bipolar. The server needs the MCLDBufferUGens plugin.
   */
  (...args: WithNamed<[bufnum: GEIn | undefined, reset: GEIn | undefined, numframes: GEIn], ListTrig2Args>): GE<R>
}
/**
 * Gives triggers at the intervals listed in a buffer.
 *
 * Unlike sclang: In sclang `numframes` may be left out, which adds a BufFrames.
 *
 * sclang's `range` takes it to be bipolar. The server needs the MCLDBufferUGens plugin.
 */
export const ListTrig2: { readonly kr: ListTrig2Call<'control'> } = /* @__PURE__ */ bindUGen(specs.ListTrig2_SPEC)

interface LoggerArgs {
  /** The values to store, one for each channel of the buffer. */
  readonly inputArray?: GEIn
  /** Stores a frame each time it rises above 0. Default: 0. */
  readonly trig?: GEIn
  /** The buffer to write to. The buffer's channel count must match `inputArray`. Default: 0. */
  readonly bufnum?: GEIn
  /** Clears the buffer and goes back to its start. Default: 0. */
  readonly reset?: GEIn
}
interface LoggerCall<R extends Rate> {
  /**
   * Clears a buffer, then appends a frame at each trigger. The output is 1 until there is no more room, then 0.
   *
   * sclang's `range` takes it to be bipolar. The server needs the MCLDBufferUGens plugin.
   *
   * @param inputArray The values to store, one for each channel of the buffer.
   * @param trig Stores a frame each time it rises above 0. Default: 0.
   * @param bufnum The buffer to write to. The buffer's channel count must match `inputArray`. Default: 0.
   * @param reset Clears the buffer and goes back to its start. Default: 0.
   */
  (inputArray: GEIn, trig?: GEIn, bufnum?: GEIn, reset?: GEIn): GE<R>
  /**
   * Clears a buffer, then appends a frame at each trigger. The output is 1 until there is no more room, then 0.
   *
   * sclang's `range` takes it to be bipolar. The server needs the MCLDBufferUGens plugin.
   */
  (...args: WithNamed<[inputArray: GEIn, trig: GEIn | undefined, bufnum: GEIn | undefined, reset: GEIn | undefined], LoggerArgs>): GE<R>
}
/**
 * Clears a buffer, then appends a frame at each trigger. The output is 1 until there is no more room, then 0.
 *
 * sclang's `range` takes it to be bipolar. The server needs the MCLDBufferUGens plugin.
 */
export const Logger: { readonly kr: LoggerCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Logger_SPEC)

interface CepstrumArgs {
  /** A buffer of half the FFT size, for the cepstrum. */
  readonly cepbuf?: GEIn
  /** The FFT chain. */
  readonly fftchain?: GEIn
}
interface CepstrumCall<R extends Rate> {
  /**
   * Turns a spectrum into a cepstrum, as a chain that PV units can work on.
   *
   * The server needs the MCLDCepstrumUGens plugin.
   *
   * @param cepbuf A buffer of half the FFT size, for the cepstrum.
   * @param fftchain The FFT chain.
   */
  (cepbuf: GEIn, fftchain: GEIn): GE<R>
  /**
   * Turns a spectrum into a cepstrum, as a chain that PV units can work on.
   *
   * The server needs the MCLDCepstrumUGens plugin.
   */
  (...args: WithNamed<[cepbuf: GEIn, fftchain: GEIn], CepstrumArgs>): GE<R>
}
/**
 * Turns a spectrum into a cepstrum, as a chain that PV units can work on.
 *
 * The server needs the MCLDCepstrumUGens plugin.
 */
export const Cepstrum: CepstrumCall<'control'> = /* @__PURE__ */ bindUGen(specs.Cepstrum_SPEC)

interface ICepstrumArgs {
  /** The chain from Cepstrum. */
  readonly cepchain?: GEIn
  /** The FFT buffer to write to, usually the one that the cepstrum came from. */
  readonly fftbuf?: GEIn
}
interface ICepstrumCall<R extends Rate> {
  /**
   * Turns a cepstrum back into the magnitudes of a spectrum.
   *
   * The server needs the MCLDCepstrumUGens plugin.
   *
   * @param cepchain The chain from Cepstrum.
   * @param fftbuf The FFT buffer to write to, usually the one that the cepstrum came from.
   */
  (cepchain: GEIn, fftbuf: GEIn): GE<R>
  /**
   * Turns a cepstrum back into the magnitudes of a spectrum.
   *
   * The server needs the MCLDCepstrumUGens plugin.
   */
  (...args: WithNamed<[cepchain: GEIn, fftbuf: GEIn], ICepstrumArgs>): GE<R>
}
/**
 * Turns a cepstrum back into the magnitudes of a spectrum.
 *
 * The server needs the MCLDCepstrumUGens plugin.
 */
export const ICepstrum: ICepstrumCall<'control'> = /* @__PURE__ */ bindUGen(specs.ICepstrum_SPEC)

interface FincoSprottLArgs {
  /** The number of steps per second. Default: 22050. */
  readonly freq?: GEIn
  /** A coefficient of the equations. Default: 2.45. */
  readonly a?: GEIn
  /** The size of an integration step. Default: 0.05. */
  readonly h?: GEIn
  /** The starting value of x. Default: 0. */
  readonly xi?: GEIn
  /** The starting value of y. Default: 0. */
  readonly yi?: GEIn
  /** The starting value of z. Default: 0. */
  readonly zi?: GEIn
}
interface FincoSprottLCall<R extends Rate> {
  /**
   * Finco and Sprott's chaotic system L.
   *
   * Outputs: x, y, z. The server needs the MCLDChaosUGens plugin.
   *
   * @param freq The number of steps per second. Default: 22050.
   * @param a A coefficient of the equations. Default: 2.45.
   * @param h The size of an integration step. Default: 0.05.
   * @param xi The starting value of x. Default: 0.
   * @param yi The starting value of y. Default: 0.
   * @param zi The starting value of z. Default: 0.
   */
  (freq?: GEIn, a?: GEIn, h?: GEIn, xi?: GEIn, yi?: GEIn, zi?: GEIn): GE<R>
  /**
   * Finco and Sprott's chaotic system L.
   *
   * Outputs: x, y, z. The server needs the MCLDChaosUGens plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, a: GEIn | undefined, h: GEIn | undefined, xi: GEIn | undefined, yi: GEIn | undefined, zi: GEIn | undefined], FincoSprottLArgs>): GE<R>
}
/**
 * Finco and Sprott's chaotic system L.
 *
 * Outputs: x, y, z. The server needs the MCLDChaosUGens plugin.
 */
export const FincoSprottL: { readonly ar: FincoSprottLCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.FincoSprottL_SPEC)

interface FincoSprottMArgs {
  /** The number of steps per second. Default: 22050. */
  readonly freq?: GEIn
  /** A coefficient of the equations. Default: -7. */
  readonly a?: GEIn
  /** A coefficient of the equations. Default: 4. */
  readonly b?: GEIn
  /** The size of an integration step. Default: 0.05. */
  readonly h?: GEIn
  /** The starting value of x. Default: 0. */
  readonly xi?: GEIn
  /** The starting value of y. Default: 0. */
  readonly yi?: GEIn
  /** The starting value of z. Default: 0. */
  readonly zi?: GEIn
}
interface FincoSprottMCall<R extends Rate> {
  /**
   * Finco and Sprott's chaotic system M.
   *
   * Outputs: x, y, z. The server needs the MCLDChaosUGens plugin.
   *
   * @param freq The number of steps per second. Default: 22050.
   * @param a A coefficient of the equations. Default: -7.
   * @param b A coefficient of the equations. Default: 4.
   * @param h The size of an integration step. Default: 0.05.
   * @param xi The starting value of x. Default: 0.
   * @param yi The starting value of y. Default: 0.
   * @param zi The starting value of z. Default: 0.
   */
  (freq?: GEIn, a?: GEIn, b?: GEIn, h?: GEIn, xi?: GEIn, yi?: GEIn, zi?: GEIn): GE<R>
  /**
   * Finco and Sprott's chaotic system M.
   *
   * Outputs: x, y, z. The server needs the MCLDChaosUGens plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, a: GEIn | undefined, b: GEIn | undefined, h: GEIn | undefined, xi: GEIn | undefined, yi: GEIn | undefined, zi: GEIn | undefined], FincoSprottMArgs>): GE<R>
}
/**
 * Finco and Sprott's chaotic system M.
 *
 * Outputs: x, y, z. The server needs the MCLDChaosUGens plugin.
 */
export const FincoSprottM: { readonly ar: FincoSprottMCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.FincoSprottM_SPEC)

interface FincoSprottSArgs {
  /** The number of steps per second. Default: 22050. */
  readonly freq?: GEIn
  /** A coefficient of the equations. Default: 8. */
  readonly a?: GEIn
  /** A coefficient of the equations. Default: 2. */
  readonly b?: GEIn
  /** The size of an integration step. Default: 0.05. */
  readonly h?: GEIn
  /** The starting value of x. Default: 0. */
  readonly xi?: GEIn
  /** The starting value of y. Default: 0. */
  readonly yi?: GEIn
  /** The starting value of z. Default: 0. */
  readonly zi?: GEIn
}
interface FincoSprottSCall<R extends Rate> {
  /**
   * Finco and Sprott's chaotic system S.
   *
   * Outputs: x, y, z. The server needs the MCLDChaosUGens plugin.
   *
   * @param freq The number of steps per second. Default: 22050.
   * @param a A coefficient of the equations. Default: 8.
   * @param b A coefficient of the equations. Default: 2.
   * @param h The size of an integration step. Default: 0.05.
   * @param xi The starting value of x. Default: 0.
   * @param yi The starting value of y. Default: 0.
   * @param zi The starting value of z. Default: 0.
   */
  (freq?: GEIn, a?: GEIn, b?: GEIn, h?: GEIn, xi?: GEIn, yi?: GEIn, zi?: GEIn): GE<R>
  /**
   * Finco and Sprott's chaotic system S.
   *
   * Outputs: x, y, z. The server needs the MCLDChaosUGens plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, a: GEIn | undefined, b: GEIn | undefined, h: GEIn | undefined, xi: GEIn | undefined, yi: GEIn | undefined, zi: GEIn | undefined], FincoSprottSArgs>): GE<R>
}
/**
 * Finco and Sprott's chaotic system S.
 *
 * Outputs: x, y, z. The server needs the MCLDChaosUGens plugin.
 */
export const FincoSprottS: { readonly ar: FincoSprottSCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.FincoSprottS_SPEC)

interface Perlin3Args {
  /** A coordinate of the point. Default: 0. */
  readonly x?: GEIn
  /** A coordinate of the point. Default: 0. */
  readonly y?: GEIn
  /** A coordinate of the point. Default: 0. */
  readonly z?: GEIn
}
interface Perlin3Call<R extends Rate> {
  /**
   * Perlin noise in three dimensions: a smooth function that always gives the same value for the same point.
   *
   * The server needs the MCLDChaosUGens plugin.
   *
   * @param x A coordinate of the point. Default: 0.
   * @param y A coordinate of the point. Default: 0.
   * @param z A coordinate of the point. Default: 0.
   */
  (x?: GEIn, y?: GEIn, z?: GEIn): GE<R>
  /**
   * Perlin noise in three dimensions: a smooth function that always gives the same value for the same point.
   *
   * The server needs the MCLDChaosUGens plugin.
   */
  (...args: WithNamed<[x: GEIn | undefined, y: GEIn | undefined, z: GEIn | undefined], Perlin3Args>): GE<R>
}
/**
 * Perlin noise in three dimensions: a smooth function that always gives the same value for the same point.
 *
 * The server needs the MCLDChaosUGens plugin.
 */
export const Perlin3: { readonly ar: Perlin3Call<'audio'>; readonly kr: Perlin3Call<'control'> } = /* @__PURE__ */ bindUGen(specs.Perlin3_SPEC)

interface RosslerLArgs {
  /** The number of steps per second. Default: 22050. */
  readonly freq?: GEIn
  /** A coefficient of the equations. Default: 0.2. */
  readonly a?: GEIn
  /** A coefficient of the equations. Default: 0.2. */
  readonly b?: GEIn
  /** A coefficient of the equations. Default: 5.7. */
  readonly c?: GEIn
  /** The size of an integration step. Default: 0.05. */
  readonly h?: GEIn
  /** The starting value of x. Default: 0.1. */
  readonly xi?: GEIn
  /** The starting value of y. Default: 0. */
  readonly yi?: GEIn
  /** The starting value of z. Default: 0. */
  readonly zi?: GEIn
}
interface RosslerLCall<R extends Rate> {
  /**
   * The Rössler attractor, with linear interpolation.
   *
   * Outputs: x, y, z. The server needs the MCLDChaosUGens plugin.
   *
   * @param freq The number of steps per second. Default: 22050.
   * @param a A coefficient of the equations. Default: 0.2.
   * @param b A coefficient of the equations. Default: 0.2.
   * @param c A coefficient of the equations. Default: 5.7.
   * @param h The size of an integration step. Default: 0.05.
   * @param xi The starting value of x. Default: 0.1.
   * @param yi The starting value of y. Default: 0.
   * @param zi The starting value of z. Default: 0.
   */
  (freq?: GEIn, a?: GEIn, b?: GEIn, c?: GEIn, h?: GEIn, xi?: GEIn, yi?: GEIn, zi?: GEIn): GE<R>
  /**
   * The Rössler attractor, with linear interpolation.
   *
   * Outputs: x, y, z. The server needs the MCLDChaosUGens plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, a: GEIn | undefined, b: GEIn | undefined, c: GEIn | undefined, h: GEIn | undefined, xi: GEIn | undefined, yi: GEIn | undefined, zi: GEIn | undefined], RosslerLArgs>): GE<R>
}
/**
 * The Rössler attractor, with linear interpolation.
 *
 * Outputs: x, y, z. The server needs the MCLDChaosUGens plugin.
 */
export const RosslerL: { readonly ar: RosslerLCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.RosslerL_SPEC)

interface InsideOutArgs {
  /** The signal to distort. Default: 0. */
  readonly in?: GEIn
}
interface InsideOutCall<R extends Rate> {
  /**
   * Subtracts positive samples from 1 and negative ones from -1. Quiet input comes out very loud.
   *
   * The server needs the MCLDDistortionUGens plugin.
   *
   * @param input The signal to distort. Default: 0.
   */
  (input?: GEIn): GE<R>
  /**
   * Subtracts positive samples from 1 and negative ones from -1. Quiet input comes out very loud.
   *
   * The server needs the MCLDDistortionUGens plugin.
   */
  (...args: WithNamed<[input: GEIn | undefined], InsideOutArgs>): GE<R>
}
/**
 * Subtracts positive samples from 1 and negative ones from -1. Quiet input comes out very loud.
 *
 * The server needs the MCLDDistortionUGens plugin.
 */
export const InsideOut: { readonly ar: InsideOutCall<'audio'>; readonly kr: InsideOutCall<'control'> } = /* @__PURE__ */ bindUGen(specs.InsideOut_SPEC)

interface SquizArgs {
  /** The signal to squeeze. */
  readonly in?: GEIn
  /** The factor for the pitch, 1 or more. Default: 2. */
  readonly pitchratio?: GEIn
  /** The number of upward zero crossings in a piece. Default: 1. */
  readonly zcperchunk?: GEIn
  /**
   * The longest piece, in seconds. It must be above 0. It must be at most 25000 at audio rate. It must be at most
   * 700 with the default memory at audio rate. It must be at most 1600000 at control rate. It must be at most 45000
   * with the default memory at control rate. Read once, when the synth starts. Default: 0.1.
   */
  readonly memlen?: GEIn
}
interface SquizCall<R extends Rate> {
  /**
   * Raises pitch roughly, by playing the pieces between zero crossings faster and leaving gaps.
   *
   * The server needs the MCLDDistortionUGens plugin.
   *
   * @param input The signal to squeeze.
   * @param pitchratio The factor for the pitch, 1 or more. Default: 2.
   * @param zcperchunk The number of upward zero crossings in a piece. Default: 1.
   * @param memlen The longest piece, in seconds. It must be above 0. It must be at most 25000 at audio rate. It must
   * be at most 700 with the default memory at audio rate. It must be at most 1600000 at control rate. It must be at
   * most 45000 with the default memory at control rate. Read once, when the synth starts. Default: 0.1.
   */
  (input: GEIn, pitchratio?: GEIn, zcperchunk?: GEIn, memlen?: GEIn): GE<R>
  /**
   * Raises pitch roughly, by playing the pieces between zero crossings faster and leaving gaps.
   *
   * The server needs the MCLDDistortionUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, pitchratio: GEIn | undefined, zcperchunk: GEIn | undefined, memlen: GEIn | undefined], SquizArgs>): GE<R>
}
/**
 * Raises pitch roughly, by playing the pieces between zero crossings faster and leaving gaps.
 *
 * The server needs the MCLDDistortionUGens plugin.
 */
export const Squiz: { readonly ar: SquizCall<'audio'>; readonly kr: SquizCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Squiz_SPEC)

interface WaveLossArgs {
  /** The signal to thin out. Default: 0. */
  readonly in?: GEIn
  /** How many pieces of each group to silence. Default: 20. */
  readonly drop?: GEIn
  /** The number of pieces in a group. Default: 40. */
  readonly outof?: GEIn
  /** 1 silences the first pieces of each group; 2 chooses them at random. Default: 1. */
  readonly mode?: GEIn
}
interface WaveLossCall<R extends Rate> {
  /**
   * Silences some of the pieces between a signal's zero crossings.
   *
   * The server needs the MCLDDistortionUGens plugin.
   *
   * @param input The signal to thin out. Default: 0.
   * @param drop How many pieces of each group to silence. Default: 20.
   * @param outof The number of pieces in a group. Default: 40.
   * @param mode 1 silences the first pieces of each group; 2 chooses them at random. Default: 1.
   */
  (input?: GEIn, drop?: GEIn, outof?: GEIn, mode?: GEIn): GE<R>
  /**
   * Silences some of the pieces between a signal's zero crossings.
   *
   * The server needs the MCLDDistortionUGens plugin.
   */
  (...args: WithNamed<[input: GEIn | undefined, drop: GEIn | undefined, outof: GEIn | undefined, mode: GEIn | undefined], WaveLossArgs>): GE<R>
}
/**
 * Silences some of the pieces between a signal's zero crossings.
 *
 * The server needs the MCLDDistortionUGens plugin.
 */
export const WaveLoss: { readonly ar: WaveLossCall<'audio'>; readonly kr: WaveLossCall<'control'> } = /* @__PURE__ */ bindUGen(specs.WaveLoss_SPEC)

interface FFTComplexDevArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
  /** Whether to ignore bins that are getting weaker. Read once, when the synth starts. Default: 0. */
  readonly rectify?: GEIn
  /** Bins with less power than this are ignored. Default: 0.1. */
  readonly powthresh?: GEIn
}
interface FFTComplexDevCall<R extends Rate> {
  /**
   * Measures how far each frame departs from steady magnitudes and frequencies, which marks onsets.
   *
   * The server needs the MCLDFFTUGens plugin.
   *
   * @param buffer The FFT chain.
   * @param rectify Whether to ignore bins that are getting weaker. Read once, when the synth starts. Default: 0.
   * @param powthresh Bins with less power than this are ignored. Default: 0.1.
   */
  (buffer: GEIn, rectify?: GEIn, powthresh?: GEIn): GE<R>
  /**
   * Measures how far each frame departs from steady magnitudes and frequencies, which marks onsets.
   *
   * The server needs the MCLDFFTUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, rectify: GEIn | undefined, powthresh: GEIn | undefined], FFTComplexDevArgs>): GE<R>
}
/**
 * Measures how far each frame departs from steady magnitudes and frequencies, which marks onsets.
 *
 * The server needs the MCLDFFTUGens plugin.
 */
export const FFTComplexDev: { readonly kr: FFTComplexDevCall<'control'> } = /* @__PURE__ */ bindUGen(specs.FFTComplexDev_SPEC)

interface FFTCrestArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
  /** The lowest frequency to consider, in Hz. Default: 0. */
  readonly freqlo?: GEIn
  /** The highest frequency to consider, in Hz. Default: 50000. */
  readonly freqhi?: GEIn
}
interface FFTCrestCall<R extends Rate> {
  /**
   * Measures how peaked a spectrum is, as the ratio of its peak to its mean.
   *
   * The server needs the MCLDFFTUGens plugin.
   *
   * @param buffer The FFT chain.
   * @param freqlo The lowest frequency to consider, in Hz. Default: 0.
   * @param freqhi The highest frequency to consider, in Hz. Default: 50000.
   */
  (buffer: GEIn, freqlo?: GEIn, freqhi?: GEIn): GE<R>
  /**
   * Measures how peaked a spectrum is, as the ratio of its peak to its mean.
   *
   * The server needs the MCLDFFTUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, freqlo: GEIn | undefined, freqhi: GEIn | undefined], FFTCrestArgs>): GE<R>
}
/**
 * Measures how peaked a spectrum is, as the ratio of its peak to its mean.
 *
 * The server needs the MCLDFFTUGens plugin.
 */
export const FFTCrest: { readonly kr: FFTCrestCall<'control'> } = /* @__PURE__ */ bindUGen(specs.FFTCrest_SPEC)

interface FFTDiffMagsArgs {
  /** The first FFT chain. */
  readonly bufferA?: GEIn
  /** The second FFT chain, of the same size. */
  readonly bufferB?: GEIn
}
interface FFTDiffMagsCall<R extends Rate> {
  /**
   * Measures the mean difference between the magnitudes of two spectra.
   *
   * The server needs the MCLDFFTUGens plugin.
   *
   * @param bufferA The first FFT chain.
   * @param bufferB The second FFT chain, of the same size.
   */
  (bufferA: GEIn, bufferB: GEIn): GE<R>
  /**
   * Measures the mean difference between the magnitudes of two spectra.
   *
   * The server needs the MCLDFFTUGens plugin.
   */
  (...args: WithNamed<[bufferA: GEIn, bufferB: GEIn], FFTDiffMagsArgs>): GE<R>
}
/**
 * Measures the mean difference between the magnitudes of two spectra.
 *
 * The server needs the MCLDFFTUGens plugin.
 */
export const FFTDiffMags: { readonly kr: FFTDiffMagsCall<'control'> } = /* @__PURE__ */ bindUGen(specs.FFTDiffMags_SPEC)

interface FFTFluxArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
  /** Whether frames are scaled to equal power first. Default: 1. */
  readonly normalise?: GEIn
}
interface FFTFluxCall<R extends Rate> {
  /**
   * Measures how much the magnitudes change from one frame to the next.
   *
   * The server needs the MCLDFFTUGens plugin.
   *
   * @param buffer The FFT chain.
   * @param normalise Whether frames are scaled to equal power first. Default: 1.
   */
  (buffer: GEIn, normalise?: GEIn): GE<R>
  /**
   * Measures how much the magnitudes change from one frame to the next.
   *
   * The server needs the MCLDFFTUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, normalise: GEIn | undefined], FFTFluxArgs>): GE<R>
}
/**
 * Measures how much the magnitudes change from one frame to the next.
 *
 * The server needs the MCLDFFTUGens plugin.
 */
export const FFTFlux: { readonly kr: FFTFluxCall<'control'> } = /* @__PURE__ */ bindUGen(specs.FFTFlux_SPEC)

interface FFTFluxPosArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
  /** Whether frames are scaled to equal power first. Default: 1. */
  readonly normalise?: GEIn
}
interface FFTFluxPosCall<R extends Rate> {
  /**
   * Measures how much the magnitudes grow from one frame to the next, ignoring falls.
   *
   * The server needs the MCLDFFTUGens plugin.
   *
   * @param buffer The FFT chain.
   * @param normalise Whether frames are scaled to equal power first. Default: 1.
   */
  (buffer: GEIn, normalise?: GEIn): GE<R>
  /**
   * Measures how much the magnitudes grow from one frame to the next, ignoring falls.
   *
   * The server needs the MCLDFFTUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, normalise: GEIn | undefined], FFTFluxPosArgs>): GE<R>
}
/**
 * Measures how much the magnitudes grow from one frame to the next, ignoring falls.
 *
 * The server needs the MCLDFFTUGens plugin.
 */
export const FFTFluxPos: { readonly kr: FFTFluxPosCall<'control'> } = /* @__PURE__ */ bindUGen(specs.FFTFluxPos_SPEC)

interface FFTMKLArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
  /** A small number added to the earlier magnitudes, so that near silence gives no huge values. Default: 0.000001. */
  readonly epsilon?: GEIn
}
interface FFTMKLCall<R extends Rate> {
  /**
   * Measures the modified Kullback-Leibler distance between successive frames, which marks onsets.
   *
   * The server needs the MCLDFFTUGens plugin.
   *
   * @param buffer The FFT chain.
   * @param epsilon A small number added to the earlier magnitudes, so that near silence gives no huge values.
   * Default: 0.000001.
   */
  (buffer: GEIn, epsilon?: GEIn): GE<R>
  /**
   * Measures the modified Kullback-Leibler distance between successive frames, which marks onsets.
   *
   * The server needs the MCLDFFTUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, epsilon: GEIn | undefined], FFTMKLArgs>): GE<R>
}
/**
 * Measures the modified Kullback-Leibler distance between successive frames, which marks onsets.
 *
 * The server needs the MCLDFFTUGens plugin.
 */
export const FFTMKL: { readonly kr: FFTMKLCall<'control'> } = /* @__PURE__ */ bindUGen(specs.FFTMKL_SPEC)

interface FFTPeakArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
  /** The lowest frequency to consider, in Hz. Default: 0. */
  readonly freqlo?: GEIn
  /** The highest frequency to consider, in Hz. Default: 50000. */
  readonly freqhi?: GEIn
}
interface FFTPeakCall<R extends Rate> {
  /**
   * Gives the frequency and magnitude of the strongest bin.
   *
   * Outputs: freq, mag. The server needs the MCLDFFTUGens plugin.
   *
   * @param buffer The FFT chain.
   * @param freqlo The lowest frequency to consider, in Hz. Default: 0.
   * @param freqhi The highest frequency to consider, in Hz. Default: 50000.
   */
  (buffer: GEIn, freqlo?: GEIn, freqhi?: GEIn): GE<R>
  /**
   * Gives the frequency and magnitude of the strongest bin.
   *
   * Outputs: freq, mag. The server needs the MCLDFFTUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, freqlo: GEIn | undefined, freqhi: GEIn | undefined], FFTPeakArgs>): GE<R>
}
/**
 * Gives the frequency and magnitude of the strongest bin.
 *
 * Outputs: freq, mag. The server needs the MCLDFFTUGens plugin.
 */
export const FFTPeak: { readonly kr: FFTPeakCall<'control'> } = /* @__PURE__ */ bindUGen(specs.FFTPeak_SPEC)

interface FFTPhaseDevArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
  /** Whether strong bins count for more. Read once, when the synth starts. Default: 0. */
  readonly weight?: GEIn
  /** Bins with less power than this are ignored. Default: 0.1. */
  readonly powthresh?: GEIn
}
interface FFTPhaseDevCall<R extends Rate> {
  /**
   * Measures how far the phases of each frame depart from those of a steady sound.
   *
   * The server needs the MCLDFFTUGens plugin.
   *
   * @param buffer The FFT chain.
   * @param weight Whether strong bins count for more. Read once, when the synth starts. Default: 0.
   * @param powthresh Bins with less power than this are ignored. Default: 0.1.
   */
  (buffer: GEIn, weight?: GEIn, powthresh?: GEIn): GE<R>
  /**
   * Measures how far the phases of each frame depart from those of a steady sound.
   *
   * The server needs the MCLDFFTUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, weight: GEIn | undefined, powthresh: GEIn | undefined], FFTPhaseDevArgs>): GE<R>
}
/**
 * Measures how far the phases of each frame depart from those of a steady sound.
 *
 * The server needs the MCLDFFTUGens plugin.
 */
export const FFTPhaseDev: { readonly kr: FFTPhaseDevCall<'control'> } = /* @__PURE__ */ bindUGen(specs.FFTPhaseDev_SPEC)

interface FFTPowerArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
  /** Whether magnitudes are squared before they are added up. Read once, when the synth starts. Default: 1. */
  readonly square?: GEIn
}
interface FFTPowerCall<R extends Rate> {
  /**
   * Measures the power of each frame.
   *
   * The server needs the MCLDFFTUGens plugin.
   *
   * @param buffer The FFT chain.
   * @param square Whether magnitudes are squared before they are added up. Read once, when the synth starts.
   * Default: 1.
   */
  (buffer: GEIn, square?: GEIn): GE<R>
  /**
   * Measures the power of each frame.
   *
   * The server needs the MCLDFFTUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, square: GEIn | undefined], FFTPowerArgs>): GE<R>
}
/**
 * Measures the power of each frame.
 *
 * The server needs the MCLDFFTUGens plugin.
 */
export const FFTPower: { readonly kr: FFTPowerCall<'control'> } = /* @__PURE__ */ bindUGen(specs.FFTPower_SPEC)

interface FFTSlopeArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
}
interface FFTSlopeCall<R extends Rate> {
  /**
   * Measures the slope of a straight line fitted to the magnitudes of a spectrum.
   *
   * The server needs the MCLDFFTUGens plugin.
   *
   * @param buffer The FFT chain.
   */
  (buffer: GEIn): GE<R>
  /**
   * Measures the slope of a straight line fitted to the magnitudes of a spectrum.
   *
   * The server needs the MCLDFFTUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn], FFTSlopeArgs>): GE<R>
}
/**
 * Measures the slope of a straight line fitted to the magnitudes of a spectrum.
 *
 * The server needs the MCLDFFTUGens plugin.
 */
export const FFTSlope: { readonly kr: FFTSlopeCall<'control'> } = /* @__PURE__ */ bindUGen(specs.FFTSlope_SPEC)

interface FFTSpreadArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
  /** The centroid in Hz, as SpecCentroid gives it for the same chain. */
  readonly centroid?: GEIn
}
interface FFTSpreadCall<R extends Rate> {
  /**
   * Measures the variance of a spectrum about its centroid.
   *
   * Unlike sclang: In sclang `centroid` may be left out, which adds a SpecCentroid.
   *
   * The server needs the MCLDFFTUGens plugin.
   *
   * @param buffer The FFT chain.
   * @param centroid The centroid in Hz, as SpecCentroid gives it for the same chain.
   */
  (buffer: GEIn, centroid: GEIn): GE<R>
  /**
   * Measures the variance of a spectrum about its centroid.
   *
   * Unlike sclang: In sclang `centroid` may be left out, which adds a SpecCentroid.
   *
   * The server needs the MCLDFFTUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, centroid: GEIn], FFTSpreadArgs>): GE<R>
}
/**
 * Measures the variance of a spectrum about its centroid.
 *
 * Unlike sclang: In sclang `centroid` may be left out, which adds a SpecCentroid.
 *
 * The server needs the MCLDFFTUGens plugin.
 */
export const FFTSpread: { readonly kr: FFTSpreadCall<'control'> } = /* @__PURE__ */ bindUGen(specs.FFTSpread_SPEC)

interface FFTSubbandFlatnessArgs {
  /** The FFT chain. */
  readonly chain?: GEIn
  /** The boundaries between the bands in Hz, in ascending order. Read once, when the synth starts. */
  readonly cutfreqs?: GEIn
}
interface FFTSubbandFlatnessCall<R extends Rate> {
  /**
   * Measures the spectral flatness of each of several adjacent bands.
   *
   * Unlike sclang: sclang sorts `cutfreqs`.
   *
   * sclang's `range` takes it to be bipolar. The server needs the MCLDFFTUGens plugin.
   *
   * @param chain The FFT chain.
   * @param cutfreqs The boundaries between the bands in Hz, in ascending order. Read once, when the synth starts.
   */
  (chain: GEIn, cutfreqs: GEIn): GE<R>
  /**
   * Measures the spectral flatness of each of several adjacent bands.
   *
   * Unlike sclang: sclang sorts `cutfreqs`.
   *
   * sclang's `range` takes it to be bipolar. The server needs the MCLDFFTUGens plugin.
   */
  (...args: WithNamed<[chain: GEIn, cutfreqs: GEIn], FFTSubbandFlatnessArgs>): GE<R>
}
/**
 * Measures the spectral flatness of each of several adjacent bands.
 *
 * Unlike sclang: sclang sorts `cutfreqs`.
 *
 * sclang's `range` takes it to be bipolar. The server needs the MCLDFFTUGens plugin.
 */
export const FFTSubbandFlatness: { readonly kr: FFTSubbandFlatnessCall<'control'> } = /* @__PURE__ */ bindUGen(specs.FFTSubbandFlatness_SPEC)

interface FFTSubbandPowerArgs {
  /** The FFT chain. */
  readonly chain?: GEIn
  /** The boundaries between the bands in Hz, in ascending order. Read once, when the synth starts. */
  readonly cutfreqs?: GEIn
  /** Whether magnitudes are squared before they are added up. Read once, when the synth starts. Default: 1. */
  readonly square?: GEIn
  /**
   * 1 divides by the number of bins in the spectrum; 2 by the number in the band. Read once, when the synth starts.
   * Default: 1.
   */
  readonly scalemode?: GEIn
}
interface FFTSubbandPowerCall<R extends Rate> {
  /**
   * Measures the power in each of several adjacent bands.
   *
   * Unlike sclang: sclang sorts `cutfreqs`.
   *
   * The server needs the MCLDFFTUGens plugin.
   *
   * @param chain The FFT chain.
   * @param cutfreqs The boundaries between the bands in Hz, in ascending order. Read once, when the synth starts.
   * @param square Whether magnitudes are squared before they are added up. Read once, when the synth starts.
   * Default: 1.
   * @param scalemode 1 divides by the number of bins in the spectrum; 2 by the number in the band. Read once, when
   * the synth starts. Default: 1.
   */
  (chain: GEIn, cutfreqs: GEIn, square?: GEIn, scalemode?: GEIn): GE<R>
  /**
   * Measures the power in each of several adjacent bands.
   *
   * Unlike sclang: sclang sorts `cutfreqs`.
   *
   * The server needs the MCLDFFTUGens plugin.
   */
  (...args: WithNamed<[chain: GEIn, cutfreqs: GEIn, square: GEIn | undefined, scalemode: GEIn | undefined], FFTSubbandPowerArgs>): GE<R>
}
/**
 * Measures the power in each of several adjacent bands.
 *
 * Unlike sclang: sclang sorts `cutfreqs`.
 *
 * The server needs the MCLDFFTUGens plugin.
 */
export const FFTSubbandPower: { readonly kr: FFTSubbandPowerCall<'control'> } = /* @__PURE__ */ bindUGen(specs.FFTSubbandPower_SPEC)

interface PV_ExtractRepeatArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
  /** A work buffer with a frame for each FFT frame of the loop, and half the FFT size plus one channels. */
  readonly loopbuf?: GEIn
  /** The length of the loop, in seconds. */
  readonly loopdur?: GEIn
  /** The time in seconds over which the loop is learnt. Default: 30. */
  readonly memorytime?: GEIn
  /** 0 keeps the loop; 1 keeps the rest. Default: 0. */
  readonly which?: GEIn
  /** The hop of the FFT, as a fraction of its size. Default: 0.5. */
  readonly ffthop?: GEIn
  /** Higher values count more bins as part of the loop. Default: 1. */
  readonly thresh?: GEIn
}
interface PV_ExtractRepeatCall<R extends Rate> {
  /**
   * Separates a loop of known length from the sound that varies over it.
   *
   * The server needs the MCLDFFTUGens plugin.
   *
   * @param buffer The FFT chain.
   * @param loopbuf A work buffer with a frame for each FFT frame of the loop, and half the FFT size plus one
   * channels.
   * @param loopdur The length of the loop, in seconds.
   * @param memorytime The time in seconds over which the loop is learnt. Default: 30.
   * @param which 0 keeps the loop; 1 keeps the rest. Default: 0.
   * @param ffthop The hop of the FFT, as a fraction of its size. Default: 0.5.
   * @param thresh Higher values count more bins as part of the loop. Default: 1.
   */
  (buffer: GEIn, loopbuf: GEIn, loopdur: GEIn, memorytime?: GEIn, which?: GEIn, ffthop?: GEIn, thresh?: GEIn): GE<R>
  /**
   * Separates a loop of known length from the sound that varies over it.
   *
   * The server needs the MCLDFFTUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, loopbuf: GEIn, loopdur: GEIn, memorytime: GEIn | undefined, which: GEIn | undefined, ffthop: GEIn | undefined, thresh: GEIn | undefined], PV_ExtractRepeatArgs>): GE<R>
}
/**
 * Separates a loop of known length from the sound that varies over it.
 *
 * The server needs the MCLDFFTUGens plugin.
 */
export const PV_ExtractRepeat: PV_ExtractRepeatCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_ExtractRepeat_SPEC)

interface PV_MagExpArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
}
interface PV_MagExpCall<R extends Rate> {
  /**
   * Replaces each magnitude by its exponential.
   *
   * The server needs the MCLDFFTUGens plugin.
   *
   * @param buffer The FFT chain.
   */
  (buffer: GEIn): GE<R>
  /**
   * Replaces each magnitude by its exponential.
   *
   * The server needs the MCLDFFTUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn], PV_MagExpArgs>): GE<R>
}
/**
 * Replaces each magnitude by its exponential.
 *
 * The server needs the MCLDFFTUGens plugin.
 */
export const PV_MagExp: PV_MagExpCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MagExp_SPEC)

interface PV_MagLogArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
}
interface PV_MagLogCall<R extends Rate> {
  /**
   * Replaces each magnitude by its natural logarithm.
   *
   * The server needs the MCLDFFTUGens plugin.
   *
   * @param buffer The FFT chain.
   */
  (buffer: GEIn): GE<R>
  /**
   * Replaces each magnitude by its natural logarithm.
   *
   * The server needs the MCLDFFTUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn], PV_MagLogArgs>): GE<R>
}
/**
 * Replaces each magnitude by its natural logarithm.
 *
 * The server needs the MCLDFFTUGens plugin.
 */
export const PV_MagLog: PV_MagLogCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MagLog_SPEC)

interface PV_MagMulAddArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
  /** The factor for each magnitude. Default: 1. */
  readonly mul?: GEIn
  /** What is then added to it. Default: 0. */
  readonly add?: GEIn
}
interface PV_MagMulAddCall<R extends Rate> {
  /**
   * Scales and offsets every magnitude.
   *
   * The server needs the MCLDFFTUGens plugin.
   *
   * @param buffer The FFT chain.
   * @param mul The factor for each magnitude. Default: 1.
   * @param add What is then added to it. Default: 0.
   */
  (buffer: GEIn, mul?: GEIn, add?: GEIn): GE<R>
  /**
   * Scales and offsets every magnitude.
   *
   * The server needs the MCLDFFTUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, mul: GEIn | undefined, add: GEIn | undefined], PV_MagMulAddArgs>): GE<R>
}
/**
 * Scales and offsets every magnitude.
 *
 * The server needs the MCLDFFTUGens plugin.
 */
export const PV_MagMulAdd: PV_MagMulAddCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MagMulAdd_SPEC)

interface PV_MagSmoothArgs {
  /** The FFT chain. */
  readonly buffer?: GEIn
  /** The share of the previous magnitude that is kept, from 0 to 1. Default: 0.1. */
  readonly factor?: GEIn
}
interface PV_MagSmoothCall<R extends Rate> {
  /**
   * Smooths each bin's magnitude over time.
   *
   * The server needs the MCLDFFTUGens plugin.
   *
   * @param buffer The FFT chain.
   * @param factor The share of the previous magnitude that is kept, from 0 to 1. Default: 0.1.
   */
  (buffer: GEIn, factor?: GEIn): GE<R>
  /**
   * Smooths each bin's magnitude over time.
   *
   * The server needs the MCLDFFTUGens plugin.
   */
  (...args: WithNamed<[buffer: GEIn, factor: GEIn | undefined], PV_MagSmoothArgs>): GE<R>
}
/**
 * Smooths each bin's magnitude over time.
 *
 * The server needs the MCLDFFTUGens plugin.
 */
export const PV_MagSmooth: PV_MagSmoothCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MagSmooth_SPEC)

interface PV_MagSubtractArgs {
  /** The FFT chain to subtract from, which keeps its phases and takes the result. */
  readonly bufferA?: GEIn
  /** The FFT chain to subtract. */
  readonly bufferB?: GEIn
  /** Whether negative results become 0. Default: 0. */
  readonly zerolimit?: GEIn
}
interface PV_MagSubtractCall<R extends Rate> {
  /**
   * Subtracts the magnitudes of one spectrum from those of another.
   *
   * The server needs the MCLDFFTUGens plugin.
   *
   * @param bufferA The FFT chain to subtract from, which keeps its phases and takes the result.
   * @param bufferB The FFT chain to subtract.
   * @param zerolimit Whether negative results become 0. Default: 0.
   */
  (bufferA: GEIn, bufferB: GEIn, zerolimit?: GEIn): GE<R>
  /**
   * Subtracts the magnitudes of one spectrum from those of another.
   *
   * The server needs the MCLDFFTUGens plugin.
   */
  (...args: WithNamed<[bufferA: GEIn, bufferB: GEIn, zerolimit: GEIn | undefined], PV_MagSubtractArgs>): GE<R>
}
/**
 * Subtracts the magnitudes of one spectrum from those of another.
 *
 * The server needs the MCLDFFTUGens plugin.
 */
export const PV_MagSubtract: PV_MagSubtractCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_MagSubtract_SPEC)

interface PV_WhitenArgs {
  /** The FFT chain. */
  readonly chain?: GEIn
  /**
   * A work buffer for the peaks; the size of the FFT is enough. Its number of samples must be at least `0.5 *
   * samples(chain) + 1`.
   */
  readonly trackbufnum?: GEIn
  /** How long peaks are remembered; the time in seconds also depends on the FFT's hop. Default: 2. */
  readonly relaxtime?: GEIn
  /** The least value of a remembered peak. Keep it above 0. Default: 0.1. */
  readonly floor?: GEIn
  /** How much a peak carries over to neighbouring bins, from 0 to 1. Default: 0. */
  readonly smear?: GEIn
  /** Lowers the frequency resolution of the tracking; 0 tracks every bin. Default: 0. */
  readonly bindownsample?: GEIn
}
interface PV_WhitenCall<R extends Rate> {
  /**
   * Evens out a spectrum by dividing each bin by its recent peak.
   *
   * The server needs the MCLDFFTUGens plugin.
   *
   * @param chain The FFT chain.
   * @param trackbufnum A work buffer for the peaks; the size of the FFT is enough. Its number of samples must be at
   * least `0.5 * samples(chain) + 1`.
   * @param relaxtime How long peaks are remembered; the time in seconds also depends on the FFT's hop. Default: 2.
   * @param floor The least value of a remembered peak. Keep it above 0. Default: 0.1.
   * @param smear How much a peak carries over to neighbouring bins, from 0 to 1. Default: 0.
   * @param bindownsample Lowers the frequency resolution of the tracking; 0 tracks every bin. Default: 0.
   */
  (chain: GEIn, trackbufnum: GEIn, relaxtime?: GEIn, floor?: GEIn, smear?: GEIn, bindownsample?: GEIn): GE<R>
  /**
   * Evens out a spectrum by dividing each bin by its recent peak.
   *
   * The server needs the MCLDFFTUGens plugin.
   */
  (...args: WithNamed<[chain: GEIn, trackbufnum: GEIn, relaxtime: GEIn | undefined, floor: GEIn | undefined, smear: GEIn | undefined, bindownsample: GEIn | undefined], PV_WhitenArgs>): GE<R>
}
/**
 * Evens out a spectrum by dividing each bin by its recent peak.
 *
 * The server needs the MCLDFFTUGens plugin.
 */
export const PV_Whiten: PV_WhitenCall<'control'> = /* @__PURE__ */ bindUGen(specs.PV_Whiten_SPEC)

interface CrestArgs {
  /** The signal to measure, at audio or control rate. */
  readonly in?: GEIn
  /**
   * The number of recent samples to measure over. It must be at least 0. It must be at most 540000000. It must be at
   * most 34000000 with the default memory. Read once, when the synth starts. Default: 400.
   */
  readonly numsamps?: GEIn
  /** Updates the output while above 0. Default: 1. */
  readonly gate?: GEIn
}
interface CrestCall<R extends Rate> {
  /**
   * Measures the ratio of a signal's peak to its mean absolute value.
   *
   * The server needs the MCLDFilterUGens plugin.
   *
   * @param input The signal to measure, at audio or control rate.
   * @param numsamps The number of recent samples to measure over. It must be at least 0. It must be at most
   * 540000000. It must be at most 34000000 with the default memory. Read once, when the synth starts. Default: 400.
   * @param gate Updates the output while above 0. Default: 1.
   */
  (input: GEIn, numsamps?: GEIn, gate?: GEIn): GE<R>
  /**
   * Measures the ratio of a signal's peak to its mean absolute value.
   *
   * The server needs the MCLDFilterUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, numsamps: GEIn | undefined, gate: GEIn | undefined], CrestArgs>): GE<R>
}
/**
 * Measures the ratio of a signal's peak to its mean absolute value.
 *
 * The server needs the MCLDFilterUGens plugin.
 */
export const Crest: { readonly kr: CrestCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Crest_SPEC)

interface FrictionArgs {
  /** The position of the belt. */
  readonly in?: GEIn
  /** The friction between the mass and the belt. Default: 0.5. */
  readonly friction?: GEIn
  /** The stiffness of the spring. Default: 0.414. */
  readonly spring?: GEIn
  /** The damping of the mass. Default: 0.313. */
  readonly damp?: GEIn
  /** The size of the mass. Default: 0.1. */
  readonly mass?: GEIn
  /** The mass of the belt. Default: 1. */
  readonly beltmass?: GEIn
}
interface FrictionCall<R extends Rate> {
  /**
   * A chaotic filter that models a sprung mass sticking and slipping on a moving belt.
   *
   * The server needs the MCLDFilterUGens plugin.
   *
   * @param input The position of the belt.
   * @param friction The friction between the mass and the belt. Default: 0.5.
   * @param spring The stiffness of the spring. Default: 0.414.
   * @param damp The damping of the mass. Default: 0.313.
   * @param mass The size of the mass. Default: 0.1.
   * @param beltmass The mass of the belt. Default: 1.
   */
  (input: GEIn, friction?: GEIn, spring?: GEIn, damp?: GEIn, mass?: GEIn, beltmass?: GEIn): GE<R>
  /**
   * A chaotic filter that models a sprung mass sticking and slipping on a moving belt.
   *
   * The server needs the MCLDFilterUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, friction: GEIn | undefined, spring: GEIn | undefined, damp: GEIn | undefined, mass: GEIn | undefined, beltmass: GEIn | undefined], FrictionArgs>): GE<R>
}
/**
 * A chaotic filter that models a sprung mass sticking and slipping on a moving belt.
 *
 * The server needs the MCLDFilterUGens plugin.
 */
export const Friction: { readonly ar: FrictionCall<'audio'>; readonly kr: FrictionCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Friction_SPEC)

interface GoertzelArgs {
  /** The signal to analyse. Default: 0. */
  readonly in?: GEIn
  /**
   * The length of an analysis frame, in samples. It must be at least 1. Read once, when the synth starts. Default:
   * 1024.
   */
  readonly bufsize?: GEIn
  /** The frequency to measure, in Hz. Read once, when the synth starts. */
  readonly freq?: GEIn
  /**
   * The step between frames as a fraction of their length, up to 1. It must be above 0 and at most 1. Read once,
   * when the synth starts. Default: 1.
   */
  readonly hop?: GEIn
}
interface GoertzelCall<R extends Rate> {
  /**
   * Measures one frequency of a signal, as the real and imaginary parts of a DFT bin.
   *
   * Outputs: real, imag. The server needs the MCLDFilterUGens plugin.
   *
   * @param input The signal to analyse. Default: 0.
   * @param bufsize The length of an analysis frame, in samples. It must be at least 1. Read once, when the synth
   * starts. Default: 1024.
   * @param freq The frequency to measure, in Hz. Read once, when the synth starts.
   * @param hop The step between frames as a fraction of their length, up to 1. It must be above 0 and at most 1.
   * Read once, when the synth starts. Default: 1.
   */
  (input: GEIn | undefined, bufsize: GEIn | undefined, freq: GEIn, hop?: GEIn): GE<R>
  /**
   * Measures one frequency of a signal, as the real and imaginary parts of a DFT bin.
   *
   * Outputs: real, imag. The server needs the MCLDFilterUGens plugin.
   */
  (...args: WithNamed<[input: GEIn | undefined, bufsize: GEIn | undefined, freq: GEIn, hop: GEIn | undefined], GoertzelArgs>): GE<R>
}
/**
 * Measures one frequency of a signal, as the real and imaginary parts of a DFT bin.
 *
 * Outputs: real, imag. The server needs the MCLDFilterUGens plugin.
 */
export const Goertzel: { readonly kr: GoertzelCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Goertzel_SPEC)

interface ClockmusCall<R extends Rate> {
  /**
   * Reads the computer's clock in microseconds, for timing parts of a graph.
   *
   * The server needs the MCLDGetenvUGen plugin.
   */
  (): GE<R>
}
/**
 * Reads the computer's clock in microseconds, for timing parts of a graph.
 *
 * The server needs the MCLDGetenvUGen plugin.
 */
export const Clockmus: { readonly kr: ClockmusCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Clockmus_SPEC)

interface GetenvArgs {
  /** The name of the variable. */
  readonly key?: string | readonly string[]
  /** The value to give if the variable is not set. Read once, when the synth starts. Default: 0. */
  readonly defaultval?: GEIn
}
interface GetenvCall<R extends Rate> {
  /**
   * Reads a number from one of the server's environment variables.
   *
   * The server needs the MCLDGetenvUGen plugin.
   *
   * @param key The name of the variable.
   * @param defaultval The value to give if the variable is not set. Read once, when the synth starts. Default: 0.
   */
  (key: string | readonly string[], defaultval?: GEIn): GE<R>
  /**
   * Reads a number from one of the server's environment variables.
   *
   * The server needs the MCLDGetenvUGen plugin.
   */
  (...args: WithNamed<[key: string | readonly string[], defaultval: GEIn | undefined], GetenvArgs>): GE<R>
}
/**
 * Reads a number from one of the server's environment variables.
 *
 * The server needs the MCLDGetenvUGen plugin.
 */
export const Getenv: GetenvCall<'scalar'> = /* @__PURE__ */ bindUGen(specs.Getenv_SPEC)

interface SawDPWArgs {
  /** The frequency, in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The starting phase, from -1 to 1. Read once, when the synth starts. Default: 0. */
  readonly iphase?: GEIn
}
interface SawDPWCall<R extends Rate> {
  /**
   * A cheap sawtooth oscillator with little aliasing, made by differentiating a parabolic wave.
   *
   * The server needs the MCLDOscUGens plugin.
   *
   * @param freq The frequency, in Hz. Default: 440.
   * @param iphase The starting phase, from -1 to 1. Read once, when the synth starts. Default: 0.
   */
  (freq?: GEIn, iphase?: GEIn): GE<R>
  /**
   * A cheap sawtooth oscillator with little aliasing, made by differentiating a parabolic wave.
   *
   * The server needs the MCLDOscUGens plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, iphase: GEIn | undefined], SawDPWArgs>): GE<R>
}
/**
 * A cheap sawtooth oscillator with little aliasing, made by differentiating a parabolic wave.
 *
 * The server needs the MCLDOscUGens plugin.
 */
export const SawDPW: { readonly ar: SawDPWCall<'audio'>; readonly kr: SawDPWCall<'control'> } = /* @__PURE__ */ bindUGen(specs.SawDPW_SPEC)

interface TextVUArgs {
  /** Prints each time it rises above 0. In sclang the default is 2. */
  readonly trig?: GEIn
  /** The amplitude to show, such as the output of Amplitude. */
  readonly in?: GEIn
  /** The text before the meter. Default: 'level'. */
  readonly label?: string | readonly string[]
  /**
   * The length of the meter, in characters. It must be at most 430000000. It must be at most 27000000 with the
   * default memory. Read once, when the synth starts. Default: 21.
   */
  readonly width?: GEIn
  /** Forgets the highest level so far when above 0. Default: 0. */
  readonly reset?: GEIn
}
interface TextVUCall<R extends Rate> {
  /**
   * Prints a level as a meter of characters, from -60 to 0 dB, in the server's output.
   *
   * Unlike sclang: sclang measures the amplitude of `in` for you, takes a number as `trig` to be a frequency, and
   * returns `in`.
   *
   * The server needs the MCLDPollUGens plugin.
   *
   * @param trig Prints each time it rises above 0. In sclang the default is 2.
   * @param input The amplitude to show, such as the output of Amplitude.
   * @param label The text before the meter. Default: 'level'.
   * @param width The length of the meter, in characters. It must be at most 430000000. It must be at most 27000000
   * with the default memory. Read once, when the synth starts. Default: 21.
   * @param reset Forgets the highest level so far when above 0. Default: 0.
   */
  (trig: GEIn, input: GEIn, label?: string | readonly string[], width?: GEIn, reset?: GEIn): GE<R>
  /**
   * Prints a level as a meter of characters, from -60 to 0 dB, in the server's output.
   *
   * Unlike sclang: sclang measures the amplitude of `in` for you, takes a number as `trig` to be a frequency, and
   * returns `in`.
   *
   * The server needs the MCLDPollUGens plugin.
   */
  (...args: WithNamed<[trig: GEIn, input: GEIn, label: string | readonly string[] | undefined, width: GEIn | undefined, reset: GEIn | undefined], TextVUArgs>): GE<R>
}
/**
 * Prints a level as a meter of characters, from -60 to 0 dB, in the server's output.
 *
 * Unlike sclang: sclang measures the amplitude of `in` for you, takes a number as `trig` to be a frequency, and
 * returns `in`.
 *
 * The server needs the MCLDPollUGens plugin.
 */
export const TextVU: { readonly kr: TextVUCall<'control'> } = /* @__PURE__ */ bindUGen(specs.TextVU_SPEC)

interface KMeansRTArgs {
  /** A buffer for the centroids, with `k` frames and one channel more than a point has. */
  readonly bufnum?: GEIn
  /** The coordinates of the point. */
  readonly inputdata?: GEIn
  /** The number of clusters. Default: 5. */
  readonly k?: GEIn
  /** Works while above 0, and otherwise holds the output. Default: 1. */
  readonly gate?: GEIn
  /** When above 0, lets the centroids move as freely as at the start. Default: 0. */
  readonly reset?: GEIn
  /** Whether points move the centroids. Default: 1. */
  readonly learn?: GEIn
}
interface KMeansRTCall<R extends Rate> {
  /**
   * Clusters points as they arrive, and gives the index of each one's cluster.
   *
   * The server needs the MCLDSOMUGens plugin.
   *
   * @param bufnum A buffer for the centroids, with `k` frames and one channel more than a point has.
   * @param inputdata The coordinates of the point.
   * @param k The number of clusters. Default: 5.
   * @param gate Works while above 0, and otherwise holds the output. Default: 1.
   * @param reset When above 0, lets the centroids move as freely as at the start. Default: 0.
   * @param learn Whether points move the centroids. Default: 1.
   */
  (bufnum: GEIn, inputdata: GEIn, k?: GEIn, gate?: GEIn, reset?: GEIn, learn?: GEIn): GE<R>
  /**
   * Clusters points as they arrive, and gives the index of each one's cluster.
   *
   * The server needs the MCLDSOMUGens plugin.
   */
  (...args: WithNamed<[bufnum: GEIn, inputdata: GEIn, k: GEIn | undefined, gate: GEIn | undefined, reset: GEIn | undefined, learn: GEIn | undefined], KMeansRTArgs>): GE<R>
}
/**
 * Clusters points as they arrive, and gives the index of each one's cluster.
 *
 * The server needs the MCLDSOMUGens plugin.
 */
export const KMeansRT: { readonly kr: KMeansRTCall<'control'> } = /* @__PURE__ */ bindUGen(specs.KMeansRT_SPEC)

interface SOMAreaWrArgs {
  /**
   * The buffer to write to, with `netsize ** numdims` frames and a channel for each value. The buffer's channel
   * count must match `inputdata`.
   */
  readonly bufnum?: GEIn
  /** The values to write. */
  readonly inputdata?: GEIn
  /** The centre of the neighbourhood, with one coordinate for each dimension. */
  readonly coords?: GEIn
  /** The number of nodes along each side of the map. Read once, when the synth starts. Default: 10. */
  readonly netsize?: GEIn
  /**
   * The number of dimensions of the map, from 1 to 4. It must be at most 540000000. It must be at most 34000000 with
   * the default memory. Read once, when the synth starts. Default: 2.
   */
  readonly numdims?: GEIn
  /** The size of the neighbourhood, from 0 (one node) to 1 (all). Default: 0.5. */
  readonly nhood?: GEIn
  /** Writes while above 0. Default: 1. */
  readonly gate?: GEIn
}
interface SOMAreaWrCall<R extends Rate> {
  /**
   * Writes values to a neighbourhood of nodes, in a buffer laid out like a self-organising map.
   *
   * The server needs the MCLDSOMUGens plugin.
   *
   * @param bufnum The buffer to write to, with `netsize ** numdims` frames and a channel for each value. The
   * buffer's channel count must match `inputdata`.
   * @param inputdata The values to write.
   * @param coords The centre of the neighbourhood, with one coordinate for each dimension.
   * @param netsize The number of nodes along each side of the map. Read once, when the synth starts. Default: 10.
   * @param numdims The number of dimensions of the map, from 1 to 4. It must be at most 540000000. It must be at
   * most 34000000 with the default memory. Read once, when the synth starts. Default: 2.
   * @param nhood The size of the neighbourhood, from 0 (one node) to 1 (all). Default: 0.5.
   * @param gate Writes while above 0. Default: 1.
   */
  (bufnum: GEIn, inputdata: GEIn, coords: GEIn, netsize?: GEIn, numdims?: GEIn, nhood?: GEIn, gate?: GEIn): GE<R>
  /**
   * Writes values to a neighbourhood of nodes, in a buffer laid out like a self-organising map.
   *
   * The server needs the MCLDSOMUGens plugin.
   */
  (...args: WithNamed<[bufnum: GEIn, inputdata: GEIn, coords: GEIn, netsize: GEIn | undefined, numdims: GEIn | undefined, nhood: GEIn | undefined, gate: GEIn | undefined], SOMAreaWrArgs>): GE<R>
}
/**
 * Writes values to a neighbourhood of nodes, in a buffer laid out like a self-organising map.
 *
 * The server needs the MCLDSOMUGens plugin.
 */
export const SOMAreaWr: { readonly kr: SOMAreaWrCall<'control'> } = /* @__PURE__ */ bindUGen(specs.SOMAreaWr_SPEC)

interface SOMRdArgs {
  /**
   * The map, with `netsize ** numdims` frames and a channel for each coordinate of a point. The buffer's channel
   * count must match `inputdata`.
   */
  readonly bufnum?: GEIn
  /** The coordinates of the point. */
  readonly inputdata?: GEIn
  /** The number of nodes along each side of the map. Read once, when the synth starts. Default: 10. */
  readonly netsize?: GEIn
  /** The number of dimensions of the map, from 1 to 4, and so of outputs. Default: 2. */
  readonly numdims?: number
  /** Takes in points while above 0. Default: 1. */
  readonly gate?: GEIn
}
interface SOMRdCall<R extends Rate> {
  /**
   * Gives the coordinates of the node of a self-organising map that is nearest to a point.
   *
   * The server needs the MCLDSOMUGens plugin.
   *
   * @param bufnum The map, with `netsize ** numdims` frames and a channel for each coordinate of a point. The
   * buffer's channel count must match `inputdata`.
   * @param inputdata The coordinates of the point.
   * @param netsize The number of nodes along each side of the map. Read once, when the synth starts. Default: 10.
   * @param numdims The number of dimensions of the map, from 1 to 4, and so of outputs. Default: 2.
   * @param gate Takes in points while above 0. Default: 1.
   */
  (bufnum: GEIn, inputdata: GEIn, netsize?: GEIn, numdims?: number, gate?: GEIn): GE<R>
  /**
   * Gives the coordinates of the node of a self-organising map that is nearest to a point.
   *
   * The server needs the MCLDSOMUGens plugin.
   */
  (...args: WithNamed<[bufnum: GEIn, inputdata: GEIn, netsize: GEIn | undefined, numdims: number | undefined, gate: GEIn | undefined], SOMRdArgs>): GE<R>
}
/**
 * Gives the coordinates of the node of a self-organising map that is nearest to a point.
 *
 * The server needs the MCLDSOMUGens plugin.
 */
export const SOMRd: { readonly ar: SOMRdCall<'audio'>; readonly kr: SOMRdCall<'control'> } = /* @__PURE__ */ bindUGen(specs.SOMRd_SPEC)

interface SOMTrainArgs {
  /**
   * The map, with `netsize ** numdims` frames and a channel for each coordinate of a point. The buffer's channel
   * count must match `inputdata`.
   */
  readonly bufnum?: GEIn
  /** The coordinates of the point. */
  readonly inputdata?: GEIn
  /** The number of nodes along each side of the map. Read once, when the synth starts. Default: 10. */
  readonly netsize?: GEIn
  /**
   * The number of dimensions of the map, from 1 to 4. It must be at most 540000000. It must be at most 34000000 with
   * the default memory. Read once, when the synth starts. Default: 2.
   */
  readonly numdims?: GEIn
  /** The number of points to learn from. Read once, when the synth starts. Default: 5000. */
  readonly traindur?: GEIn
  /**
   * The starting size of the neighbourhood that a point moves, as a fraction of the map. Read once, when the synth
   * starts. Default: 0.5.
   */
  readonly nhood?: GEIn
  /** Takes in points while above 0. Default: 1. */
  readonly gate?: GEIn
  /** How strongly the first points move the nodes. Read once, when the synth starts. Default: 1. */
  readonly initweight?: GEIn
}
interface SOMTrainCall<R extends Rate> {
  /**
   * Trains a self-organising map, and gives the steps left, the squared error and the frame of the nearest node.
   *
   * Outputs: remaining, error, index. The server needs the MCLDSOMUGens plugin.
   *
   * @param bufnum The map, with `netsize ** numdims` frames and a channel for each coordinate of a point. The
   * buffer's channel count must match `inputdata`.
   * @param inputdata The coordinates of the point.
   * @param netsize The number of nodes along each side of the map. Read once, when the synth starts. Default: 10.
   * @param numdims The number of dimensions of the map, from 1 to 4. It must be at most 540000000. It must be at
   * most 34000000 with the default memory. Read once, when the synth starts. Default: 2.
   * @param traindur The number of points to learn from. Read once, when the synth starts. Default: 5000.
   * @param nhood The starting size of the neighbourhood that a point moves, as a fraction of the map. Read once,
   * when the synth starts. Default: 0.5.
   * @param gate Takes in points while above 0. Default: 1.
   * @param initweight How strongly the first points move the nodes. Read once, when the synth starts. Default: 1.
   */
  (bufnum: GEIn, inputdata: GEIn, netsize?: GEIn, numdims?: GEIn, traindur?: GEIn, nhood?: GEIn, gate?: GEIn, initweight?: GEIn): GE<R>
  /**
   * Trains a self-organising map, and gives the steps left, the squared error and the frame of the nearest node.
   *
   * Outputs: remaining, error, index. The server needs the MCLDSOMUGens plugin.
   */
  (...args: WithNamed<[bufnum: GEIn, inputdata: GEIn, netsize: GEIn | undefined, numdims: GEIn | undefined, traindur: GEIn | undefined, nhood: GEIn | undefined, gate: GEIn | undefined, initweight: GEIn | undefined], SOMTrainArgs>): GE<R>
}
/**
 * Trains a self-organising map, and gives the steps left, the squared error and the frame of the nearest node.
 *
 * Outputs: remaining, error, index. The server needs the MCLDSOMUGens plugin.
 */
export const SOMTrain: { readonly kr: SOMTrainCall<'control'> } = /* @__PURE__ */ bindUGen(specs.SOMTrain_SPEC)

interface MatchingPArgs {
  /** The dictionary, with one atom in each channel. Its number of channels must be `dictsize`. Default: 0. */
  readonly dict?: GEIn
  /** The signal to analyse. Default: 0. */
  readonly in?: GEIn
  /** The number of atoms in the dictionary. It must be at least 1. Read once, when the synth starts. Default: 1. */
  readonly dictsize?: GEIn
  /** The number of atoms to find in each frame. Default: 1. */
  readonly ntofind?: number
  /**
   * The step between frames as a fraction of the atoms' length, up to 1. It must be above 0. Read once, when the
   * synth starts. Default: 1.
   */
  readonly hop?: GEIn
  /** Has no effect. Default: 0. */
  readonly method?: GEIn
}
interface MatchingPCall<R extends Rate> {
  /**
   * Describes each frame of a signal by a few atoms of a dictionary (matching pursuit). The outputs are a trigger,
   * the residual, and an index and a weight for each atom found.
   *
   * The server needs the MCLDSparseUGens plugin.
   *
   * @param dict The dictionary, with one atom in each channel. Its number of channels must be `dictsize`. Default:
   * 0.
   * @param input The signal to analyse. Default: 0.
   * @param dictsize The number of atoms in the dictionary. It must be at least 1. Read once, when the synth starts.
   * Default: 1.
   * @param ntofind The number of atoms to find in each frame. Default: 1.
   * @param hop The step between frames as a fraction of the atoms' length, up to 1. It must be above 0. Read once,
   * when the synth starts. Default: 1.
   * @param method Has no effect. Default: 0.
   */
  (dict?: GEIn, input?: GEIn, dictsize?: GEIn, ntofind?: number, hop?: GEIn, method?: GEIn): GE<R>
  /**
   * Describes each frame of a signal by a few atoms of a dictionary (matching pursuit). The outputs are a trigger,
   * the residual, and an index and a weight for each atom found.
   *
   * The server needs the MCLDSparseUGens plugin.
   */
  (...args: WithNamed<[dict: GEIn | undefined, input: GEIn | undefined, dictsize: GEIn | undefined, ntofind: number | undefined, hop: GEIn | undefined, method: GEIn | undefined], MatchingPArgs>): GE<R>
}
/**
 * Describes each frame of a signal by a few atoms of a dictionary (matching pursuit). The outputs are a trigger,
 * the residual, and an index and a weight for each atom found.
 *
 * The server needs the MCLDSparseUGens plugin.
 */
export const MatchingP: { readonly ar: MatchingPCall<'audio'>; readonly kr: MatchingPCall<'control'> } = /* @__PURE__ */ bindUGen(specs.MatchingP_SPEC)

interface MatchingPResynthArgs {
  /** The dictionary, with one atom in each channel. */
  readonly dict?: GEIn
  /** Reserved; leave it at 0. Default: 0. */
  readonly method?: GEIn
  /** The trigger from MatchingP, which marks a new frame. */
  readonly trigger?: GEIn
  /** The residual, which is added to the result. Default: 0. */
  readonly residual?: GEIn
  /** An index and a weight for each atom, in turn. */
  readonly activs?: GEIn
}
interface MatchingPResynthCall<R extends Rate> {
  /**
   * Rebuilds a signal from the outputs of MatchingP.
   *
   * Unlike sclang: sclang takes `activs` as the remaining arguments.
   *
   * The server needs the MCLDSparseUGens plugin.
   *
   * @param dict The dictionary, with one atom in each channel.
   * @param method Reserved; leave it at 0. Default: 0.
   * @param trigger The trigger from MatchingP, which marks a new frame.
   * @param residual The residual, which is added to the result. Default: 0.
   * @param activs An index and a weight for each atom, in turn.
   */
  (dict: GEIn, method: GEIn | undefined, trigger: GEIn, residual: GEIn | undefined, activs: GEIn): GE<R>
  /**
   * Rebuilds a signal from the outputs of MatchingP.
   *
   * Unlike sclang: sclang takes `activs` as the remaining arguments.
   *
   * The server needs the MCLDSparseUGens plugin.
   */
  (...args: WithNamed<[dict: GEIn, method: GEIn | undefined, trigger: GEIn, residual: GEIn | undefined, activs: GEIn], MatchingPResynthArgs>): GE<R>
}
/**
 * Rebuilds a signal from the outputs of MatchingP.
 *
 * Unlike sclang: sclang takes `activs` as the remaining arguments.
 *
 * The server needs the MCLDSparseUGens plugin.
 */
export const MatchingPResynth: { readonly ar: MatchingPResynthCall<'audio'>; readonly kr: MatchingPResynthCall<'control'> } = /* @__PURE__ */ bindUGen(specs.MatchingPResynth_SPEC)

interface NearestNArgs {
  /** The tree, with a frame for each node: two flags for missing children, the coordinates and a label. */
  readonly treebuf?: GEIn
  /** The coordinates of the point. */
  readonly in?: GEIn
  /** Searches while above 0, and otherwise holds the outputs. Default: 1. */
  readonly gate?: GEIn
  /** The number of points to find. Default: 1. */
  readonly num?: number
}
interface NearestNCall<R extends Rate> {
  /**
   * Finds the points of a k-d tree that are nearest to a point. Each gives three outputs: its index, squared
   * distance and label.
   *
   * The server needs the MCLDTreeUGens plugin.
   *
   * @param treebuf The tree, with a frame for each node: two flags for missing children, the coordinates and a
   * label.
   * @param input The coordinates of the point.
   * @param gate Searches while above 0, and otherwise holds the outputs. Default: 1.
   * @param num The number of points to find. Default: 1.
   */
  (treebuf: GEIn, input: GEIn, gate?: GEIn, num?: number): GE<R>
  /**
   * Finds the points of a k-d tree that are nearest to a point. Each gives three outputs: its index, squared
   * distance and label.
   *
   * The server needs the MCLDTreeUGens plugin.
   */
  (...args: WithNamed<[treebuf: GEIn, input: GEIn, gate: GEIn | undefined, num: number | undefined], NearestNArgs>): GE<R>
}
/**
 * Finds the points of a k-d tree that are nearest to a point. Each gives three outputs: its index, squared
 * distance and label.
 *
 * The server needs the MCLDTreeUGens plugin.
 */
export const NearestN: { readonly kr: NearestNCall<'control'> } = /* @__PURE__ */ bindUGen(specs.NearestN_SPEC)

interface PlaneTreeArgs {
  /** The tree, with a frame for each node: a point on the plane, its normal, and two flags for leaves. */
  readonly treebuf?: GEIn
  /** The coordinates of the point. */
  readonly in?: GEIn
  /** Classifies while above 0, and otherwise holds the output. Default: 1. */
  readonly gate?: GEIn
}
interface PlaneTreeCall<R extends Rate> {
  /**
   * Classifies a point with a binary tree of hyperplanes, and gives its path as a number.
   *
   * The server needs the MCLDTreeUGens plugin.
   *
   * @param treebuf The tree, with a frame for each node: a point on the plane, its normal, and two flags for leaves.
   * @param input The coordinates of the point.
   * @param gate Classifies while above 0, and otherwise holds the output. Default: 1.
   */
  (treebuf: GEIn, input: GEIn, gate?: GEIn): GE<R>
  /**
   * Classifies a point with a binary tree of hyperplanes, and gives its path as a number.
   *
   * The server needs the MCLDTreeUGens plugin.
   */
  (...args: WithNamed<[treebuf: GEIn, input: GEIn, gate: GEIn | undefined], PlaneTreeArgs>): GE<R>
}
/**
 * Classifies a point with a binary tree of hyperplanes, and gives its path as a number.
 *
 * The server needs the MCLDTreeUGens plugin.
 */
export const PlaneTree: { readonly kr: PlaneTreeCall<'control'> } = /* @__PURE__ */ bindUGen(specs.PlaneTree_SPEC)

interface MeanTriggeredArgs {
  /** The signal to sample. Default: 0. */
  readonly in?: GEIn
  /** Takes in values while above 0. Default: 0. */
  readonly trig?: GEIn
  /**
   * The number of values to keep. It must be at least 1. It must be at most 540000000. It must be at most 34000000
   * with the default memory. Read once, when the synth starts. Default: 10.
   */
  readonly length?: GEIn
}
interface MeanTriggeredCall<R extends Rate> {
  /**
   * Gives the mean of the latest values that arrived while a trigger was high.
   *
   * The server needs the MCLDTriggeredStatsUgens plugin.
   *
   * @param input The signal to sample. Default: 0.
   * @param trig Takes in values while above 0. Default: 0.
   * @param length The number of values to keep. It must be at least 1. It must be at most 540000000. It must be at
   * most 34000000 with the default memory. Read once, when the synth starts. Default: 10.
   */
  (input?: GEIn, trig?: GEIn, length?: GEIn): GE<R>
  /**
   * Gives the mean of the latest values that arrived while a trigger was high.
   *
   * The server needs the MCLDTriggeredStatsUgens plugin.
   */
  (...args: WithNamed<[input: GEIn | undefined, trig: GEIn | undefined, length: GEIn | undefined], MeanTriggeredArgs>): GE<R>
}
/**
 * Gives the mean of the latest values that arrived while a trigger was high.
 *
 * The server needs the MCLDTriggeredStatsUgens plugin.
 */
export const MeanTriggered: { readonly ar: MeanTriggeredCall<'audio'>; readonly kr: MeanTriggeredCall<'control'> } = /* @__PURE__ */ bindUGen(specs.MeanTriggered_SPEC)

interface MedianTriggeredArgs {
  /** The signal to sample. Default: 0. */
  readonly in?: GEIn
  /** Takes in values while above 0. Default: 0. */
  readonly trig?: GEIn
  /**
   * The number of values to keep. It must be at least 1. It must be at most 270000000. It must be at most 17000000
   * with the default memory. Read once, when the synth starts. Default: 10.
   */
  readonly length?: GEIn
}
interface MedianTriggeredCall<R extends Rate> {
  /**
   * Gives the median of the latest values that arrived while a trigger was high.
   *
   * The server needs the MCLDTriggeredStatsUgens plugin.
   *
   * @param input The signal to sample. Default: 0.
   * @param trig Takes in values while above 0. Default: 0.
   * @param length The number of values to keep. It must be at least 1. It must be at most 270000000. It must be at
   * most 17000000 with the default memory. Read once, when the synth starts. Default: 10.
   */
  (input?: GEIn, trig?: GEIn, length?: GEIn): GE<R>
  /**
   * Gives the median of the latest values that arrived while a trigger was high.
   *
   * The server needs the MCLDTriggeredStatsUgens plugin.
   */
  (...args: WithNamed<[input: GEIn | undefined, trig: GEIn | undefined, length: GEIn | undefined], MedianTriggeredArgs>): GE<R>
}
/**
 * Gives the median of the latest values that arrived while a trigger was high.
 *
 * The server needs the MCLDTriggeredStatsUgens plugin.
 */
export const MedianTriggered: { readonly ar: MedianTriggeredCall<'audio'>; readonly kr: MedianTriggeredCall<'control'> } = /* @__PURE__ */ bindUGen(specs.MedianTriggered_SPEC)

interface MdaPianoArgs {
  /** The pitch in Hz. Read once a block, even at audio rate. Default: 440. */
  readonly freq?: GEIn
  /**
   * Strikes the note when it rises above 0, and releases it when it falls back. Read once a block, even at audio
   * rate. Default: 1.
   */
  readonly gate?: GEIn
  /**
   * How hard the key is struck, from 0 to 127. Read once a block, even at audio rate. Default: 100. sclang calls it
   * `vel`.
   */
  readonly velocity?: GEIn
  /** How long a held note rings, from 0 to 1. Default: 0.8. */
  readonly decay?: GEIn
  /** How long a released note rings, from 0 to 1. Default: 0.8. */
  readonly release?: GEIn
  /** The hardness of the hammer, from 0 to 1. Default: 0.8. sclang calls it `hard`. */
  readonly hardness?: GEIn
  /** How much velocity changes the hardness, from 0 to 1. Default: 0.8. sclang calls it `velhard`. */
  readonly velHard?: GEIn
  /** The setting of the muffling low-pass filter, from 0 to 1. Default: 0.8. */
  readonly muffle?: GEIn
  /** How much velocity changes the muffling, from 0 to 1. Default: 0.8. sclang calls it `velmuff`. */
  readonly velMuff?: GEIn
  /** How much velocity changes the loudness, from 0 to 1. Default: 0.8. sclang calls it `velcurve`. */
  readonly velCurve?: GEIn
  /** How far pitch pans the note, from 0 to 1. Default: 0.2. */
  readonly stereo?: GEIn
  /** Fine tuning, from 0 to 1; 0.5 is in tune. Default: 0.5. */
  readonly tune?: GEIn
  /** How unevenly the keys are tuned, from 0 to 1. Default: 0.1. */
  readonly random?: GEIn
  /** How much high notes are sharpened, from 0 to 1. Default: 0.1. */
  readonly stretch?: GEIn
  /** Above 0, the sustain pedal is down. Default: 0. */
  readonly sustain?: GEIn
}
interface MdaPianoCall<R extends Rate> {
  /**
   * A sampled stereo piano that plays one note at a time.
   *
   * Outputs: left, right. The server needs the MdaUGens plugin.
   *
   * @param freq The pitch in Hz. Read once a block, even at audio rate. Default: 440.
   * @param gate Strikes the note when it rises above 0, and releases it when it falls back. Read once a block, even
   * at audio rate. Default: 1.
   * @param velocity How hard the key is struck, from 0 to 127. Read once a block, even at audio rate. Default: 100.
   * sclang calls it `vel`.
   * @param decay How long a held note rings, from 0 to 1. Default: 0.8.
   * @param release How long a released note rings, from 0 to 1. Default: 0.8.
   * @param hardness The hardness of the hammer, from 0 to 1. Default: 0.8. sclang calls it `hard`.
   * @param velHard How much velocity changes the hardness, from 0 to 1. Default: 0.8. sclang calls it `velhard`.
   * @param muffle The setting of the muffling low-pass filter, from 0 to 1. Default: 0.8.
   * @param velMuff How much velocity changes the muffling, from 0 to 1. Default: 0.8. sclang calls it `velmuff`.
   * @param velCurve How much velocity changes the loudness, from 0 to 1. Default: 0.8. sclang calls it `velcurve`.
   * @param stereo How far pitch pans the note, from 0 to 1. Default: 0.2.
   * @param tune Fine tuning, from 0 to 1; 0.5 is in tune. Default: 0.5.
   * @param random How unevenly the keys are tuned, from 0 to 1. Default: 0.1.
   * @param stretch How much high notes are sharpened, from 0 to 1. Default: 0.1.
   * @param sustain Above 0, the sustain pedal is down. Default: 0.
   */
  (freq?: GEIn, gate?: GEIn, velocity?: GEIn, decay?: GEIn, release?: GEIn, hardness?: GEIn, velHard?: GEIn, muffle?: GEIn, velMuff?: GEIn, velCurve?: GEIn, stereo?: GEIn, tune?: GEIn, random?: GEIn, stretch?: GEIn, sustain?: GEIn): GE<R>
  /**
   * A sampled stereo piano that plays one note at a time.
   *
   * Outputs: left, right. The server needs the MdaUGens plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, gate: GEIn | undefined, velocity: GEIn | undefined, decay: GEIn | undefined, release: GEIn | undefined, hardness: GEIn | undefined, velHard: GEIn | undefined, muffle: GEIn | undefined, velMuff: GEIn | undefined, velCurve: GEIn | undefined, stereo: GEIn | undefined, tune: GEIn | undefined, random: GEIn | undefined, stretch: GEIn | undefined, sustain: GEIn | undefined], MdaPianoArgs>): GE<R>
}
/**
 * A sampled stereo piano that plays one note at a time.
 *
 * Outputs: left, right. The server needs the MdaUGens plugin.
 */
export const MdaPiano: { readonly ar: MdaPianoCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.MdaPiano_SPEC)

interface MembraneCircleArgs {
  /** The signal that strikes the skin, such as a burst of noise. */
  readonly excitation?: GEIn
  /** How taut the skin is; higher values raise the pitch. Default: 0.05. */
  readonly tension?: GEIn
  /** The share of the wave that survives each step; just below 1 rings longest. Default: 0.99999. */
  readonly loss?: GEIn
}
interface MembraneCircleCall<R extends Rate> {
  /**
   * A round drum skin, modelled as a waveguide mesh.
   *
   * The server needs the MembraneUGens plugin.
   *
   * @param excitation The signal that strikes the skin, such as a burst of noise.
   * @param tension How taut the skin is; higher values raise the pitch. Default: 0.05.
   * @param loss The share of the wave that survives each step; just below 1 rings longest. Default: 0.99999.
   */
  (excitation: GEIn, tension?: GEIn, loss?: GEIn): GE<R>
  /**
   * A round drum skin, modelled as a waveguide mesh.
   *
   * The server needs the MembraneUGens plugin.
   */
  (...args: WithNamed<[excitation: GEIn, tension: GEIn | undefined, loss: GEIn | undefined], MembraneCircleArgs>): GE<R>
}
/**
 * A round drum skin, modelled as a waveguide mesh.
 *
 * The server needs the MembraneUGens plugin.
 */
export const MembraneCircle: { readonly ar: MembraneCircleCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.MembraneCircle_SPEC)

interface MembraneHexagonArgs {
  /** The signal that strikes the skin, such as a burst of noise. */
  readonly excitation?: GEIn
  /** How taut the skin is; higher values raise the pitch. Default: 0.05. */
  readonly tension?: GEIn
  /** The share of the wave that survives each step; just below 1 rings longest. Default: 0.99999. */
  readonly loss?: GEIn
}
interface MembraneHexagonCall<R extends Rate> {
  /**
   * A six-sided drum skin, modelled as a waveguide mesh.
   *
   * The server needs the MembraneUGens plugin.
   *
   * @param excitation The signal that strikes the skin, such as a burst of noise.
   * @param tension How taut the skin is; higher values raise the pitch. Default: 0.05.
   * @param loss The share of the wave that survives each step; just below 1 rings longest. Default: 0.99999.
   */
  (excitation: GEIn, tension?: GEIn, loss?: GEIn): GE<R>
  /**
   * A six-sided drum skin, modelled as a waveguide mesh.
   *
   * The server needs the MembraneUGens plugin.
   */
  (...args: WithNamed<[excitation: GEIn, tension: GEIn | undefined, loss: GEIn | undefined], MembraneHexagonArgs>): GE<R>
}
/**
 * A six-sided drum skin, modelled as a waveguide mesh.
 *
 * The server needs the MembraneUGens plugin.
 */
export const MembraneHexagon: { readonly ar: MembraneHexagonCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.MembraneHexagon_SPEC)

interface LPCAnalyzerArgs {
  /** The signal whose envelope is measured. Default: 0. */
  readonly input?: GEIn
  /** The signal to filter, best one with a flat spectrum such as noise or impulses. Default: 0.01. */
  readonly source?: GEIn
  /** The analysis window in samples, from 1 to 1024. Read once, when the synth starts. Default: 256. */
  readonly n?: GEIn
  /** The number of filter poles. Default: 10. */
  readonly p?: GEIn
  /** Whether to use fewer poles once more no longer reduce the error. Default: 0. */
  readonly testE?: GEIn
  /** The error ratio for `testE`, a little below 1. Default: 0.999. */
  readonly delta?: GEIn
  /**
   * 0 switches filters abruptly after each window, and 1 crossfades between them. Read once, when the synth starts.
   * Default: 0.
   */
  readonly windowtype?: GEIn
}
interface LPCAnalyzerCall<R extends Rate> {
  /**
   * Gives one signal the spectral envelope of another, by linear prediction.
   *
   * The server needs the NCAnalysisUGens plugin.
   *
   * @param input The signal whose envelope is measured. Default: 0.
   * @param source The signal to filter, best one with a flat spectrum such as noise or impulses. Default: 0.01.
   * @param n The analysis window in samples, from 1 to 1024. Read once, when the synth starts. Default: 256.
   * @param p The number of filter poles. Default: 10.
   * @param testE Whether to use fewer poles once more no longer reduce the error. Default: 0.
   * @param delta The error ratio for `testE`, a little below 1. Default: 0.999.
   * @param windowtype 0 switches filters abruptly after each window, and 1 crossfades between them. Read once, when
   * the synth starts. Default: 0.
   */
  (input?: GEIn, source?: GEIn, n?: GEIn, p?: GEIn, testE?: GEIn, delta?: GEIn, windowtype?: GEIn): GE<R>
  /**
   * Gives one signal the spectral envelope of another, by linear prediction.
   *
   * The server needs the NCAnalysisUGens plugin.
   */
  (...args: WithNamed<[input: GEIn | undefined, source: GEIn | undefined, n: GEIn | undefined, p: GEIn | undefined, testE: GEIn | undefined, delta: GEIn | undefined, windowtype: GEIn | undefined], LPCAnalyzerArgs>): GE<R>
}
/**
 * Gives one signal the spectral envelope of another, by linear prediction.
 *
 * The server needs the NCAnalysisUGens plugin.
 */
export const LPCAnalyzer: { readonly ar: LPCAnalyzerCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.LPCAnalyzer_SPEC)

interface MedianSeparationArgs {
  /** The chain to split. */
  readonly fft?: GEIn
  /** An FFT buffer of the same size that receives the harmonic part. */
  readonly fftharmonic?: GEIn
  /** An FFT buffer of the same size that receives the percussive part. */
  readonly fftpercussive?: GEIn
  /**
   * The size of all three buffers, in frames. It must be at most 262144. It must be at most `samples(fft)`. Read
   * once, when the synth starts. Default: 1024.
   */
  readonly fftsize?: GEIn
  /**
   * The length of the median, in frames over time and in bins over frequency. It must be at most 700000. It must be
   * at most 44000 with the default memory. Read once, when the synth starts. Default: 17.
   */
  readonly mediansize?: GEIn
  /** 0 gives each bin wholly to one part, and 1 shares it between both. Default: 0. */
  readonly hardorsoft?: GEIn
  /** The exponent of the sharing; 1 shares in proportion, and higher values separate more sharply. Default: 2. */
  readonly p?: GEIn
  /** 0 takes the median, and 1 the mean, which costs less. Default: 0. */
  readonly medianormax?: GEIn
}
interface MedianSeparationCall<R extends Rate> {
  /**
   * Splits an FFT chain into a harmonic and a percussive chain by median filtering.
   *
   * Outputs: harmonic, percussive. The server needs the NCAnalysisUGens plugin.
   *
   * @param fft The chain to split.
   * @param fftharmonic An FFT buffer of the same size that receives the harmonic part.
   * @param fftpercussive An FFT buffer of the same size that receives the percussive part.
   * @param fftsize The size of all three buffers, in frames. It must be at most 262144. It must be at most
   * `samples(fft)`. Read once, when the synth starts. Default: 1024.
   * @param mediansize The length of the median, in frames over time and in bins over frequency. It must be at most
   * 700000. It must be at most 44000 with the default memory. Read once, when the synth starts. Default: 17.
   * @param hardorsoft 0 gives each bin wholly to one part, and 1 shares it between both. Default: 0.
   * @param p The exponent of the sharing; 1 shares in proportion, and higher values separate more sharply. Default:
   * 2.
   * @param medianormax 0 takes the median, and 1 the mean, which costs less. Default: 0.
   */
  (fft: GEIn, fftharmonic: GEIn, fftpercussive: GEIn, fftsize?: GEIn, mediansize?: GEIn, hardorsoft?: GEIn, p?: GEIn, medianormax?: GEIn): GE<R>
  /**
   * Splits an FFT chain into a harmonic and a percussive chain by median filtering.
   *
   * Outputs: harmonic, percussive. The server needs the NCAnalysisUGens plugin.
   */
  (...args: WithNamed<[fft: GEIn, fftharmonic: GEIn, fftpercussive: GEIn, fftsize: GEIn | undefined, mediansize: GEIn | undefined, hardorsoft: GEIn | undefined, p: GEIn | undefined, medianormax: GEIn | undefined], MedianSeparationArgs>): GE<R>
}
/**
 * Splits an FFT chain into a harmonic and a percussive chain by median filtering.
 *
 * Outputs: harmonic, percussive. The server needs the NCAnalysisUGens plugin.
 */
export const MedianSeparation: MedianSeparationCall<'control'> = /* @__PURE__ */ bindUGen(specs.MedianSeparation_SPEC)

interface SMSArgs {
  /** The signal to analyse. */
  readonly input?: GEIn
  /**
   * The most partials that can ever be tracked. It must be at least 0. It must be at most 22000000. It must be at
   * most 1400000 with the default memory. Read once, when the synth starts. Default: 80.
   */
  readonly maxpeaks?: GEIn
  /**
   * How many partials to track now, up to `maxpeaks`. It must be at most `maxpeaks`, which grows to fit a constant
   * if it is left out. Default: 80.
   */
  readonly currentpeaks?: GEIn
  /** How many bins a partial may move from one frame to the next. Default: 4. */
  readonly tolerance?: GEIn
  /** The magnitude below which peaks are ignored. Default: 0.2. */
  readonly noisefloor?: GEIn
  /** A factor on the frequency of every partial. Default: 1. */
  readonly freqmult?: GEIn
  /** A shift of every partial, in Hz. Default: 0. */
  readonly freqadd?: GEIn
  /** Whether moved partials keep to the original spectral envelope. Default: 0. */
  readonly formantpreserve?: GEIn
  /** Whether to make the partials by inverse FFT, which is cheaper and rougher. Default: 0. */
  readonly useifft?: GEIn
  /** A gain that makes up for losses in the analysis window. Default: 1. */
  readonly ampmult?: GEIn
  /**
   * A buffer of 514 + 5 * `maxpeaks` frames that receives the analysis, or -1 for none. It must be other than a
   * LocalBuf. Default: -1.
   */
  readonly graphicsbufnum?: GEIn
}
interface SMSCall<R extends Rate> {
  /**
   * Resynthesises a signal as sine partials and a noise residue. It needs a block size of 64.
   *
   * Outputs: sines, noise. The server needs the NCAnalysisUGens plugin.
   *
   * @param input The signal to analyse.
   * @param maxpeaks The most partials that can ever be tracked. It must be at least 0. It must be at most 22000000.
   * It must be at most 1400000 with the default memory. Read once, when the synth starts. Default: 80.
   * @param currentpeaks How many partials to track now, up to `maxpeaks`. It must be at most `maxpeaks`, which grows
   * to fit a constant if it is left out. Default: 80.
   * @param tolerance How many bins a partial may move from one frame to the next. Default: 4.
   * @param noisefloor The magnitude below which peaks are ignored. Default: 0.2.
   * @param freqmult A factor on the frequency of every partial. Default: 1.
   * @param freqadd A shift of every partial, in Hz. Default: 0.
   * @param formantpreserve Whether moved partials keep to the original spectral envelope. Default: 0.
   * @param useifft Whether to make the partials by inverse FFT, which is cheaper and rougher. Default: 0.
   * @param ampmult A gain that makes up for losses in the analysis window. Default: 1.
   * @param graphicsbufnum A buffer of 514 + 5 * `maxpeaks` frames that receives the analysis, or -1 for none. It
   * must be other than a LocalBuf. Default: -1.
   */
  (input: GEIn, maxpeaks?: GEIn, currentpeaks?: GEIn, tolerance?: GEIn, noisefloor?: GEIn, freqmult?: GEIn, freqadd?: GEIn, formantpreserve?: GEIn, useifft?: GEIn, ampmult?: GEIn, graphicsbufnum?: GEIn): GE<R>
  /**
   * Resynthesises a signal as sine partials and a noise residue. It needs a block size of 64.
   *
   * Outputs: sines, noise. The server needs the NCAnalysisUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, maxpeaks: GEIn | undefined, currentpeaks: GEIn | undefined, tolerance: GEIn | undefined, noisefloor: GEIn | undefined, freqmult: GEIn | undefined, freqadd: GEIn | undefined, formantpreserve: GEIn | undefined, useifft: GEIn | undefined, ampmult: GEIn | undefined, graphicsbufnum: GEIn | undefined], SMSArgs>): GE<R>
}
/**
 * Resynthesises a signal as sine partials and a noise residue. It needs a block size of 64.
 *
 * Outputs: sines, noise. The server needs the NCAnalysisUGens plugin.
 */
export const SMS: { readonly ar: SMSCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.SMS_SPEC)

interface TPVArgs {
  /** The chain to analyse. */
  readonly chain?: GEIn
  /**
   * The size of the FFT, in samples. It must be at most 262144. It must be at most `samples(chain)`. Read once, when
   * the synth starts. Default: 1024.
   */
  readonly windowsize?: GEIn
  /**
   * The hop of the FFT, in samples. It must be at most 180000000. It must be at most 12000000 with the default
   * memory. Read once, when the synth starts. Default: 512.
   */
  readonly hopsize?: GEIn
  /**
   * The most partials that can ever be tracked. It must be at least 0. It must be at most 22000000. It must be at
   * most 1400000 with the default memory. Read once, when the synth starts. Default: 80.
   */
  readonly maxpeaks?: GEIn
  /**
   * How many partials to track now, up to `maxpeaks`. It must be at most `maxpeaks`, which grows to fit a constant
   * if it is left out.
   */
  readonly currentpeaks?: GEIn
  /** A factor on the frequency of every partial. Default: 1. */
  readonly freqmult?: GEIn
  /** How many bins a partial may move from one frame to the next. Default: 4. */
  readonly tolerance?: GEIn
  /** The magnitude below which peaks are ignored. Default: 0.2. */
  readonly noisefloor?: GEIn
}
interface TPVCall<R extends Rate> {
  /**
   * Tracks the peaks of an FFT chain and plays them as sine waves.
   *
   * The server needs the NCAnalysisUGens plugin.
   *
   * @param chain The chain to analyse.
   * @param windowsize The size of the FFT, in samples. It must be at most 262144. It must be at most
   * `samples(chain)`. Read once, when the synth starts. Default: 1024.
   * @param hopsize The hop of the FFT, in samples. It must be at most 180000000. It must be at most 12000000 with
   * the default memory. Read once, when the synth starts. Default: 512.
   * @param maxpeaks The most partials that can ever be tracked. It must be at least 0. It must be at most 22000000.
   * It must be at most 1400000 with the default memory. Read once, when the synth starts. Default: 80.
   * @param currentpeaks How many partials to track now, up to `maxpeaks`. It must be at most `maxpeaks`, which grows
   * to fit a constant if it is left out.
   * @param freqmult A factor on the frequency of every partial. Default: 1.
   * @param tolerance How many bins a partial may move from one frame to the next. Default: 4.
   * @param noisefloor The magnitude below which peaks are ignored. Default: 0.2.
   */
  (chain: GEIn, windowsize: GEIn | undefined, hopsize: GEIn | undefined, maxpeaks: GEIn | undefined, currentpeaks: GEIn, freqmult?: GEIn, tolerance?: GEIn, noisefloor?: GEIn): GE<R>
  /**
   * Tracks the peaks of an FFT chain and plays them as sine waves.
   *
   * The server needs the NCAnalysisUGens plugin.
   */
  (...args: WithNamed<[chain: GEIn, windowsize: GEIn | undefined, hopsize: GEIn | undefined, maxpeaks: GEIn | undefined, currentpeaks: GEIn, freqmult: GEIn | undefined, tolerance: GEIn | undefined, noisefloor: GEIn | undefined], TPVArgs>): GE<R>
}
/**
 * Tracks the peaks of an FFT chain and plays them as sine waves.
 *
 * The server needs the NCAnalysisUGens plugin.
 */
export const TPV: { readonly ar: TPVCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.TPV_SPEC)

interface WalshHadamardArgs {
  /** The signal to filter. */
  readonly input?: GEIn
  /** How many of the first components to drop; 0 keeps all. Default: 0. */
  readonly which?: GEIn
}
interface WalshHadamardCall<R extends Rate> {
  /**
   * Filters a signal by dropping components of its Walsh-Hadamard transform.
   *
   * The server needs the NCAnalysisUGens plugin.
   *
   * @param input The signal to filter.
   * @param which How many of the first components to drop; 0 keeps all. Default: 0.
   */
  (input: GEIn, which?: GEIn): GE<R>
  /**
   * Filters a signal by dropping components of its Walsh-Hadamard transform.
   *
   * The server needs the NCAnalysisUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, which: GEIn | undefined], WalshHadamardArgs>): GE<R>
}
/**
 * Filters a signal by dropping components of its Walsh-Hadamard transform.
 *
 * The server needs the NCAnalysisUGens plugin.
 */
export const WalshHadamard: { readonly ar: WalshHadamardCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.WalshHadamard_SPEC)

interface WaveletDaubArgs {
  /** The signal to filter. */
  readonly input?: GEIn
  /**
   * The size of the transform in samples, a power of two from 64 up. It must be other than 0. It must be at most
   * 270000000. It must be at most 17000000 with the default memory. Read once, when the synth starts. Default: 64.
   */
  readonly n?: GEIn
  /** How many of the first components to drop; 0 keeps all. Default: 0. */
  readonly which?: GEIn
}
interface WaveletDaubCall<R extends Rate> {
  /**
   * Filters a signal by dropping components of its Daubechies-4 wavelet transform.
   *
   * The server needs the NCAnalysisUGens plugin.
   *
   * @param input The signal to filter.
   * @param n The size of the transform in samples, a power of two from 64 up. It must be other than 0. It must be at
   * most 270000000. It must be at most 17000000 with the default memory. Read once, when the synth starts. Default:
   * 64.
   * @param which How many of the first components to drop; 0 keeps all. Default: 0.
   */
  (input: GEIn, n?: GEIn, which?: GEIn): GE<R>
  /**
   * Filters a signal by dropping components of its Daubechies-4 wavelet transform.
   *
   * The server needs the NCAnalysisUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, n: GEIn | undefined, which: GEIn | undefined], WaveletDaubArgs>): GE<R>
}
/**
 * Filters a signal by dropping components of its Daubechies-4 wavelet transform.
 *
 * The server needs the NCAnalysisUGens plugin.
 */
export const WaveletDaub: { readonly ar: WaveletDaubCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.WaveletDaub_SPEC)

interface DneuromoduleArgs {
  /** The number of neurons. */
  readonly numChannels?: number
  /** The bias of each neuron: `numChannels` numbers or streams. Its number of values must be at least `numChannels`. */
  readonly theta?: GEIn
  /** The starting state of each neuron: `numChannels` numbers. Its number of values must be at least `numChannels`. */
  readonly x?: GEIn
  /**
   * The connection matrix as a flat list of `numChannels` squared numbers or streams. Its number of values must be
   * at least `numChannels`.
   */
  readonly weights?: GEIn
}
interface DneuromoduleCall<R extends Rate> {
  /**
   * Streams of the states of a small recurrent neural network, one channel a neuron.
   *
   * In sclang the order of the arguments is `dt, numChannels, theta, x, weights`. The server needs the Neuromodules
   * plugin.
   *
   * @param numChannels The number of neurons.
   * @param theta The bias of each neuron: `numChannels` numbers or streams. Its number of values must be at least
   * `numChannels`.
   * @param x The starting state of each neuron: `numChannels` numbers. Its number of values must be at least
   * `numChannels`.
   * @param weights The connection matrix as a flat list of `numChannels` squared numbers or streams. Its number of
   * values must be at least `numChannels`.
   */
  (numChannels: number, theta: GEIn, x: GEIn, weights: GEIn): GE<R>
  /**
   * Streams of the states of a small recurrent neural network, one channel a neuron.
   *
   * In sclang the order of the arguments is `dt, numChannels, theta, x, weights`. The server needs the Neuromodules
   * plugin.
   */
  (...args: WithNamed<[numChannels: number, theta: GEIn, x: GEIn, weights: GEIn], DneuromoduleArgs>): GE<R>
}
/**
 * Streams of the states of a small recurrent neural network, one channel a neuron.
 *
 * In sclang the order of the arguments is `dt, numChannels, theta, x, weights`. The server needs the Neuromodules
 * plugin.
 */
export const Dneuromodule: DneuromoduleCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dneuromodule_SPEC)

interface DNoiseRingArgs {
  /** The probability that a step replaces a bit, from 0 to 1. Default: 0.5. */
  readonly change?: GEIn
  /** The probability that a new bit is 1, from 0 to 1. Default: 0.5. */
  readonly chance?: GEIn
  /** The bits to rotate by at each step; the plugin may ignore it. Default: 1. */
  readonly shift?: GEIn
  /** The length of the register in bits; the plugin may ignore it. Default: 8. */
  readonly numBits?: GEIn
  /** The starting contents of the register. Default: 0. */
  readonly resetval?: GEIn
}
interface DNoiseRingCall<R extends Rate> {
  /**
   * A stream of whole numbers from a rotating shift register whose bits change at random.
   *
   * The server needs the NoiseRing plugin.
   *
   * @param change The probability that a step replaces a bit, from 0 to 1. Default: 0.5.
   * @param chance The probability that a new bit is 1, from 0 to 1. Default: 0.5.
   * @param shift The bits to rotate by at each step; the plugin may ignore it. Default: 1.
   * @param numBits The length of the register in bits; the plugin may ignore it. Default: 8.
   * @param resetval The starting contents of the register. Default: 0.
   */
  (change?: GEIn, chance?: GEIn, shift?: GEIn, numBits?: GEIn, resetval?: GEIn): GE<R>
  /**
   * A stream of whole numbers from a rotating shift register whose bits change at random.
   *
   * The server needs the NoiseRing plugin.
   */
  (...args: WithNamed<[change: GEIn | undefined, chance: GEIn | undefined, shift: GEIn | undefined, numBits: GEIn | undefined, resetval: GEIn | undefined], DNoiseRingArgs>): GE<R>
}
/**
 * A stream of whole numbers from a rotating shift register whose bits change at random.
 *
 * The server needs the NoiseRing plugin.
 */
export const DNoiseRing: DNoiseRingCall<'demand'> = /* @__PURE__ */ bindUGen(specs.DNoiseRing_SPEC)

interface OnsetStatisticsArgs {
  /** The triggers, as from `Onsets`. */
  readonly input?: GEIn
  /** How far back to look, in seconds. Default: 1. */
  readonly windowsize?: GEIn
  /** Has no effect. Default: 0.1. */
  readonly hopsize?: GEIn
}
interface OnsetStatisticsCall<R extends Rate> {
  /**
   * Counts recent triggers, and gives the mean and standard deviation of the seconds between them.
   *
   * Outputs: count, mean, deviation. The server needs the OnsetStatistics plugin.
   *
   * @param input The triggers, as from `Onsets`.
   * @param windowsize How far back to look, in seconds. Default: 1.
   * @param hopsize Has no effect. Default: 0.1.
   */
  (input: GEIn, windowsize?: GEIn, hopsize?: GEIn): GE<R>
  /**
   * Counts recent triggers, and gives the mean and standard deviation of the seconds between them.
   *
   * Outputs: count, mean, deviation. The server needs the OnsetStatistics plugin.
   */
  (...args: WithNamed<[input: GEIn, windowsize: GEIn | undefined, hopsize: GEIn | undefined], OnsetStatisticsArgs>): GE<R>
}
/**
 * Counts recent triggers, and gives the mean and standard deviation of the seconds between them.
 *
 * Outputs: count, mean, deviation. The server needs the OnsetStatistics plugin.
 */
export const OnsetStatistics: { readonly kr: OnsetStatisticsCall<'control'> } = /* @__PURE__ */ bindUGen(specs.OnsetStatistics_SPEC)

interface OteyPianoArgs {
  /** The pitch in Hz. Read once a block, even at audio rate. Default: 440. */
  readonly freq?: GEIn
  /** How hard the key is struck, from 0 to 1. Read once a block, even at audio rate. Default: 1. */
  readonly vel?: GEIn
  /**
   * Strikes the note again; use a short trigger, not a held value. Read once a block, even at audio rate. Default:
   * 0.
   */
  readonly t_gate?: GEIn
  /** The radius of the thinnest string. Default: 0.35. */
  readonly rmin?: GEIn
  /** The radius of the thickest string. Default: 2. */
  readonly rmax?: GEIn
  /** Shapes the left end of the curve of string radius over the keyboard. Default: 4. */
  readonly rampl?: GEIn
  /** Shapes the right end of the curve of string radius over the keyboard. Default: 8. */
  readonly rampr?: GEIn
  /** The radius of the core of a string. Default: 1. */
  readonly rcore?: GEIn
  /** The length of the shortest string. Default: 0.07. */
  readonly lmin?: GEIn
  /** The length of the longest string. Default: 1.4. */
  readonly lmax?: GEIn
  /** Shapes the left end of the curve of string length over the keyboard. Default: -4. */
  readonly lampl?: GEIn
  /** Shapes the right end of the curve of string length over the keyboard. Default: 4. */
  readonly lampr?: GEIn
  /** A factor on the density of the string. Default: 1. */
  readonly rho?: GEIn
  /** A factor on the stiffness (Young's modulus) of the string. Default: 1. */
  readonly e?: GEIn
  /** A factor on the impedance of the bridge. Default: 1. */
  readonly zb?: GEIn
  /** A factor on the impedance of the hammer. Default: 0. */
  readonly zh?: GEIn
  /** A factor on the mass of the hammer. Default: 1. */
  readonly mh?: GEIn
  /** A factor on the force of the hammer. Default: 0.2. */
  readonly k?: GEIn
  /** A factor on the hysteresis of the hammer's felt. Default: 1. */
  readonly alpha?: GEIn
  /** A factor on the stiffness exponent of the hammer's felt. Default: 1. */
  readonly p?: GEIn
  /** Where along the string the hammer lands, from 0 to 1. Default: 0.142. */
  readonly hpos?: GEIn
  /** A factor on the damping of the string. Default: 1. */
  readonly loss?: GEIn
  /** How far apart the three strings of the note are tuned. Default: 0.0003. */
  readonly detune?: GEIn
  /** The hammer model: 1 for Stulov's, 2 for Bank's. Default: 1. */
  readonly hammer_type?: GEIn
}
interface OteyPianoCall<R extends Rate> {
  /**
   * A waveguide model of a piano note, with its own soundboard. For many notes, `OteyPianoStrings` into one
   * `OteySoundBoard` costs less.
   *
   * The server needs the OteyPianoUGens plugin.
   *
   * @param freq The pitch in Hz. Read once a block, even at audio rate. Default: 440.
   * @param vel How hard the key is struck, from 0 to 1. Read once a block, even at audio rate. Default: 1.
   * @param t_gate Strikes the note again; use a short trigger, not a held value. Read once a block, even at audio
   * rate. Default: 0.
   * @param rmin The radius of the thinnest string. Default: 0.35.
   * @param rmax The radius of the thickest string. Default: 2.
   * @param rampl Shapes the left end of the curve of string radius over the keyboard. Default: 4.
   * @param rampr Shapes the right end of the curve of string radius over the keyboard. Default: 8.
   * @param rcore The radius of the core of a string. Default: 1.
   * @param lmin The length of the shortest string. Default: 0.07.
   * @param lmax The length of the longest string. Default: 1.4.
   * @param lampl Shapes the left end of the curve of string length over the keyboard. Default: -4.
   * @param lampr Shapes the right end of the curve of string length over the keyboard. Default: 4.
   * @param rho A factor on the density of the string. Default: 1.
   * @param e A factor on the stiffness (Young's modulus) of the string. Default: 1.
   * @param zb A factor on the impedance of the bridge. Default: 1.
   * @param zh A factor on the impedance of the hammer. Default: 0.
   * @param mh A factor on the mass of the hammer. Default: 1.
   * @param k A factor on the force of the hammer. Default: 0.2.
   * @param alpha A factor on the hysteresis of the hammer's felt. Default: 1.
   * @param p A factor on the stiffness exponent of the hammer's felt. Default: 1.
   * @param hpos Where along the string the hammer lands, from 0 to 1. Default: 0.142.
   * @param loss A factor on the damping of the string. Default: 1.
   * @param detune How far apart the three strings of the note are tuned. Default: 0.0003.
   * @param hammer_type The hammer model: 1 for Stulov's, 2 for Bank's. Default: 1.
   */
  (freq?: GEIn, vel?: GEIn, t_gate?: GEIn, rmin?: GEIn, rmax?: GEIn, rampl?: GEIn, rampr?: GEIn, rcore?: GEIn, lmin?: GEIn, lmax?: GEIn, lampl?: GEIn, lampr?: GEIn, rho?: GEIn, e?: GEIn, zb?: GEIn, zh?: GEIn, mh?: GEIn, k?: GEIn, alpha?: GEIn, p?: GEIn, hpos?: GEIn, loss?: GEIn, detune?: GEIn, hammer_type?: GEIn): GE<R>
  /**
   * A waveguide model of a piano note, with its own soundboard. For many notes, `OteyPianoStrings` into one
   * `OteySoundBoard` costs less.
   *
   * The server needs the OteyPianoUGens plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, vel: GEIn | undefined, t_gate: GEIn | undefined, rmin: GEIn | undefined, rmax: GEIn | undefined, rampl: GEIn | undefined, rampr: GEIn | undefined, rcore: GEIn | undefined, lmin: GEIn | undefined, lmax: GEIn | undefined, lampl: GEIn | undefined, lampr: GEIn | undefined, rho: GEIn | undefined, e: GEIn | undefined, zb: GEIn | undefined, zh: GEIn | undefined, mh: GEIn | undefined, k: GEIn | undefined, alpha: GEIn | undefined, p: GEIn | undefined, hpos: GEIn | undefined, loss: GEIn | undefined, detune: GEIn | undefined, hammer_type: GEIn | undefined], OteyPianoArgs>): GE<R>
}
/**
 * A waveguide model of a piano note, with its own soundboard. For many notes, `OteyPianoStrings` into one
 * `OteySoundBoard` costs less.
 *
 * The server needs the OteyPianoUGens plugin.
 */
export const OteyPiano: { readonly ar: OteyPianoCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.OteyPiano_SPEC)

interface OteyPianoStringsArgs {
  /** The pitch in Hz. Read once a block, even at audio rate. Default: 440. */
  readonly freq?: GEIn
  /** How hard the key is struck, from 0 to 1. Read once a block, even at audio rate. Default: 1. */
  readonly vel?: GEIn
  /**
   * Strikes the note again; use a short trigger, not a held value. Read once a block, even at audio rate. Default:
   * 0.
   */
  readonly t_gate?: GEIn
  /** The radius of the thinnest string. Default: 0.35. */
  readonly rmin?: GEIn
  /** The radius of the thickest string. Default: 2. */
  readonly rmax?: GEIn
  /** Shapes the left end of the curve of string radius over the keyboard. Default: 4. */
  readonly rampl?: GEIn
  /** Shapes the right end of the curve of string radius over the keyboard. Default: 8. */
  readonly rampr?: GEIn
  /** The radius of the core of a string. Default: 1. */
  readonly rcore?: GEIn
  /** The length of the shortest string. Default: 0.07. */
  readonly lmin?: GEIn
  /** The length of the longest string. Default: 1.4. */
  readonly lmax?: GEIn
  /** Shapes the left end of the curve of string length over the keyboard. Default: -4. */
  readonly lampl?: GEIn
  /** Shapes the right end of the curve of string length over the keyboard. Default: 4. */
  readonly lampr?: GEIn
  /** A factor on the density of the string. Default: 1. */
  readonly rho?: GEIn
  /** A factor on the stiffness (Young's modulus) of the string. Default: 1. */
  readonly e?: GEIn
  /** A factor on the impedance of the bridge. Default: 1. */
  readonly zb?: GEIn
  /** A factor on the impedance of the hammer. Default: 0. */
  readonly zh?: GEIn
  /** A factor on the mass of the hammer. Default: 1. */
  readonly mh?: GEIn
  /** A factor on the force of the hammer. Default: 0.2. */
  readonly k?: GEIn
  /** A factor on the hysteresis of the hammer's felt. Default: 1. */
  readonly alpha?: GEIn
  /** A factor on the stiffness exponent of the hammer's felt. Default: 1. */
  readonly p?: GEIn
  /** Where along the string the hammer lands, from 0 to 1. Default: 0.142. */
  readonly hpos?: GEIn
  /** A factor on the damping of the string. Default: 1. */
  readonly loss?: GEIn
  /** How far apart the three strings of the note are tuned. Default: 0.0003. */
  readonly detune?: GEIn
  /** The hammer model: 1 for Stulov's, 2 for Bank's. Default: 1. */
  readonly hammer_type?: GEIn
}
interface OteyPianoStringsCall<R extends Rate> {
  /**
   * The strings and hammer of `OteyPiano`, to be fed into an `OteySoundBoard`.
   *
   * The server needs the OteyPianoUGens plugin.
   *
   * @param freq The pitch in Hz. Read once a block, even at audio rate. Default: 440.
   * @param vel How hard the key is struck, from 0 to 1. Read once a block, even at audio rate. Default: 1.
   * @param t_gate Strikes the note again; use a short trigger, not a held value. Read once a block, even at audio
   * rate. Default: 0.
   * @param rmin The radius of the thinnest string. Default: 0.35.
   * @param rmax The radius of the thickest string. Default: 2.
   * @param rampl Shapes the left end of the curve of string radius over the keyboard. Default: 4.
   * @param rampr Shapes the right end of the curve of string radius over the keyboard. Default: 8.
   * @param rcore The radius of the core of a string. Default: 1.
   * @param lmin The length of the shortest string. Default: 0.07.
   * @param lmax The length of the longest string. Default: 1.4.
   * @param lampl Shapes the left end of the curve of string length over the keyboard. Default: -4.
   * @param lampr Shapes the right end of the curve of string length over the keyboard. Default: 4.
   * @param rho A factor on the density of the string. Default: 1.
   * @param e A factor on the stiffness (Young's modulus) of the string. Default: 1.
   * @param zb A factor on the impedance of the bridge. Default: 1.
   * @param zh A factor on the impedance of the hammer. Default: 0.
   * @param mh A factor on the mass of the hammer. Default: 1.
   * @param k A factor on the force of the hammer. Default: 0.2.
   * @param alpha A factor on the hysteresis of the hammer's felt. Default: 1.
   * @param p A factor on the stiffness exponent of the hammer's felt. Default: 1.
   * @param hpos Where along the string the hammer lands, from 0 to 1. Default: 0.142.
   * @param loss A factor on the damping of the string. Default: 1.
   * @param detune How far apart the three strings of the note are tuned. Default: 0.0003.
   * @param hammer_type The hammer model: 1 for Stulov's, 2 for Bank's. Default: 1.
   */
  (freq?: GEIn, vel?: GEIn, t_gate?: GEIn, rmin?: GEIn, rmax?: GEIn, rampl?: GEIn, rampr?: GEIn, rcore?: GEIn, lmin?: GEIn, lmax?: GEIn, lampl?: GEIn, lampr?: GEIn, rho?: GEIn, e?: GEIn, zb?: GEIn, zh?: GEIn, mh?: GEIn, k?: GEIn, alpha?: GEIn, p?: GEIn, hpos?: GEIn, loss?: GEIn, detune?: GEIn, hammer_type?: GEIn): GE<R>
  /**
   * The strings and hammer of `OteyPiano`, to be fed into an `OteySoundBoard`.
   *
   * The server needs the OteyPianoUGens plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, vel: GEIn | undefined, t_gate: GEIn | undefined, rmin: GEIn | undefined, rmax: GEIn | undefined, rampl: GEIn | undefined, rampr: GEIn | undefined, rcore: GEIn | undefined, lmin: GEIn | undefined, lmax: GEIn | undefined, lampl: GEIn | undefined, lampr: GEIn | undefined, rho: GEIn | undefined, e: GEIn | undefined, zb: GEIn | undefined, zh: GEIn | undefined, mh: GEIn | undefined, k: GEIn | undefined, alpha: GEIn | undefined, p: GEIn | undefined, hpos: GEIn | undefined, loss: GEIn | undefined, detune: GEIn | undefined, hammer_type: GEIn | undefined], OteyPianoStringsArgs>): GE<R>
}
/**
 * The strings and hammer of `OteyPiano`, to be fed into an `OteySoundBoard`.
 *
 * The server needs the OteyPianoUGens plugin.
 */
export const OteyPianoStrings: { readonly ar: OteyPianoStringsCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.OteyPianoStrings_SPEC)

interface OteySoundBoardArgs {
  /** The summed signal of the strings. Default: 0. */
  readonly inp?: GEIn
  /** A damping coefficient of the board. Default: 20. */
  readonly c1?: GEIn
  /** A damping coefficient of the board. Default: 20. */
  readonly c3?: GEIn
  /** The balance between the board's resonance and the direct signal, from 0 to 1. Default: 0.8. */
  readonly mix?: GEIn
}
interface OteySoundBoardCall<R extends Rate> {
  /**
   * The soundboard of `OteyPiano`, which many strings can share.
   *
   * The server needs the OteyPianoUGens plugin.
   *
   * @param inp The summed signal of the strings. Default: 0.
   * @param c1 A damping coefficient of the board. Default: 20.
   * @param c3 A damping coefficient of the board. Default: 20.
   * @param mix The balance between the board's resonance and the direct signal, from 0 to 1. Default: 0.8.
   */
  (inp?: GEIn, c1?: GEIn, c3?: GEIn, mix?: GEIn): GE<R>
  /**
   * The soundboard of `OteyPiano`, which many strings can share.
   *
   * The server needs the OteyPianoUGens plugin.
   */
  (...args: WithNamed<[inp: GEIn | undefined, c1: GEIn | undefined, c3: GEIn | undefined, mix: GEIn | undefined], OteySoundBoardArgs>): GE<R>
}
/**
 * The soundboard of `OteyPiano`, which many strings can share.
 *
 * The server needs the OteyPianoUGens plugin.
 */
export const OteySoundBoard: { readonly ar: OteySoundBoardCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.OteySoundBoard_SPEC)

interface PermModArgs {
  /** The signal to cut. */
  readonly in?: GEIn
  /** The rate of the permutation in Hz, above 0; higher rates make shorter chunks. Default: 100. */
  readonly freq?: GEIn
}
interface PermModCall<R extends Rate> {
  /**
   * Cuts a signal into chunks and swaps each pair of them.
   *
   * The server needs the PermUGens plugin.
   *
   * @param input The signal to cut.
   * @param freq The rate of the permutation in Hz, above 0; higher rates make shorter chunks. Default: 100.
   */
  (input: GEIn, freq?: GEIn): GE<R>
  /**
   * Cuts a signal into chunks and swaps each pair of them.
   *
   * The server needs the PermUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined], PermModArgs>): GE<R>
}
/**
 * Cuts a signal into chunks and swaps each pair of them.
 *
 * The server needs the PermUGens plugin.
 */
export const PermMod: { readonly ar: PermModCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.PermMod_SPEC)

interface PermModArrayArgs {
  /** The signal to cut. */
  readonly in?: GEIn
  /** The rate of the permutation in Hz, above 0; higher rates make shorter chunks. Default: 50. */
  readonly freq?: GEIn
  /** The order of the chunks, as indices from 0; `[1, 0]` swaps pairs. */
  readonly pattern?: GEIn
}
interface PermModArrayCall<R extends Rate> {
  /**
   * Cuts a signal into chunks and plays them in a given order.
   *
   * The server needs the PermUGens plugin.
   *
   * @param input The signal to cut.
   * @param freq The rate of the permutation in Hz, above 0; higher rates make shorter chunks. Default: 50.
   * @param pattern The order of the chunks, as indices from 0; `[1, 0]` swaps pairs.
   */
  (input: GEIn, freq: GEIn | undefined, pattern: GEIn): GE<R>
  /**
   * Cuts a signal into chunks and plays them in a given order.
   *
   * The server needs the PermUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, pattern: GEIn], PermModArrayArgs>): GE<R>
}
/**
 * Cuts a signal into chunks and plays them in a given order.
 *
 * The server needs the PermUGens plugin.
 */
export const PermModArray: { readonly ar: PermModArrayCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.PermModArray_SPEC)

interface PermModTArgs {
  /** The signal to cut. */
  readonly in?: GEIn
  /** Windows per second, above 0. Default: 440. */
  readonly outfreq?: GEIn
  /** The rate of swapping within a window in Hz, above 0. Default: 5000. */
  readonly infreq?: GEIn
}
interface PermModTCall<R extends Rate> {
  /**
   * Swaps pairs of chunks within a repeating window, whose remainder forms a tail.
   *
   * The server needs the PermUGens plugin.
   *
   * @param input The signal to cut.
   * @param outfreq Windows per second, above 0. Default: 440.
   * @param infreq The rate of swapping within a window in Hz, above 0. Default: 5000.
   */
  (input: GEIn, outfreq?: GEIn, infreq?: GEIn): GE<R>
  /**
   * Swaps pairs of chunks within a repeating window, whose remainder forms a tail.
   *
   * The server needs the PermUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, outfreq: GEIn | undefined, infreq: GEIn | undefined], PermModTArgs>): GE<R>
}
/**
 * Swaps pairs of chunks within a repeating window, whose remainder forms a tail.
 *
 * The server needs the PermUGens plugin.
 */
export const PermModT: { readonly ar: PermModTCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.PermModT_SPEC)

interface QitchArgs {
  /** The signal to follow. Default: 0. */
  readonly in?: GEIn
  /**
   * A buffer with the plugin's `Qspeckern` kernel file for the server's sample rate. It must be other than a
   * LocalBuf. Read once, when the synth starts.
   */
  readonly databufnum?: GEIn
  /** The amplitude below which `hasFreq` is 0. Default: 0.01. */
  readonly ampThreshold?: GEIn
  /** 1 refines the estimate from the phase, and 0 leaves it on a grid of quarter tones. Default: 1. */
  readonly algoflag?: GEIn
  /**
   * A buffer with the 11 amplitudes of the template, or -1 for the built-in ones. Read once, when the synth starts.
   * Default: -1.
   */
  readonly ampbufnum?: GEIn
  /** The lowest pitch to report, in Hz. Default: 0. */
  readonly minfreq?: GEIn
  /** The highest pitch to report, in Hz. Default: 2500. */
  readonly maxfreq?: GEIn
}
interface QitchCall<R extends Rate> {
  /**
   * Follows pitch by matching a harmonic template to a constant-Q spectrum.
   *
   * Outputs: freq, hasFreq. The server needs the PitchDetection plugin.
   *
   * @param input The signal to follow. Default: 0.
   * @param databufnum A buffer with the plugin's `Qspeckern` kernel file for the server's sample rate. It must be
   * other than a LocalBuf. Read once, when the synth starts.
   * @param ampThreshold The amplitude below which `hasFreq` is 0. Default: 0.01.
   * @param algoflag 1 refines the estimate from the phase, and 0 leaves it on a grid of quarter tones. Default: 1.
   * @param ampbufnum A buffer with the 11 amplitudes of the template, or -1 for the built-in ones. Read once, when
   * the synth starts. Default: -1.
   * @param minfreq The lowest pitch to report, in Hz. Default: 0.
   * @param maxfreq The highest pitch to report, in Hz. Default: 2500.
   */
  (input: GEIn | undefined, databufnum: GEIn, ampThreshold?: GEIn, algoflag?: GEIn, ampbufnum?: GEIn, minfreq?: GEIn, maxfreq?: GEIn): GE<R>
  /**
   * Follows pitch by matching a harmonic template to a constant-Q spectrum.
   *
   * Outputs: freq, hasFreq. The server needs the PitchDetection plugin.
   */
  (...args: WithNamed<[input: GEIn | undefined, databufnum: GEIn, ampThreshold: GEIn | undefined, algoflag: GEIn | undefined, ampbufnum: GEIn | undefined, minfreq: GEIn | undefined, maxfreq: GEIn | undefined], QitchArgs>): GE<R>
}
/**
 * Follows pitch by matching a harmonic template to a constant-Q spectrum.
 *
 * Outputs: freq, hasFreq. The server needs the PitchDetection plugin.
 */
export const Qitch: { readonly kr: QitchCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Qitch_SPEC)

interface TartiniArgs {
  /** The signal to follow. Default: 0. */
  readonly in?: GEIn
  /** The first peak that reaches this share of the highest gives the pitch, from 0 to 1. Default: 0.93. */
  readonly threshold?: GEIn
  /**
   * The analysis window in samples: 512, 1024 or 2048. It must be at most 98000000. It must be at most 6200000 with
   * the default memory. Read once, when the synth starts. Default: 2048.
   */
  readonly n?: GEIn
  /** The number of lags to test; 0 chooses half the window. Read once, when the synth starts. Default: 0. */
  readonly k?: GEIn
  /** The samples that one window shares with the next. Read once, when the synth starts. Default: 1024. */
  readonly overlap?: GEIn
  /** The height below which peaks of the autocorrelation are ignored. Default: 0.5. */
  readonly smallCutoff?: GEIn
}
interface TartiniCall<R extends Rate> {
  /**
   * Follows pitch by normalised autocorrelation.
   *
   * Outputs: freq, hasFreq. The server needs the PitchDetection plugin.
   *
   * @param input The signal to follow. Default: 0.
   * @param threshold The first peak that reaches this share of the highest gives the pitch, from 0 to 1. Default:
   * 0.93.
   * @param n The analysis window in samples: 512, 1024 or 2048. It must be at most 98000000. It must be at most
   * 6200000 with the default memory. Read once, when the synth starts. Default: 2048.
   * @param k The number of lags to test; 0 chooses half the window. Read once, when the synth starts. Default: 0.
   * @param overlap The samples that one window shares with the next. Read once, when the synth starts. Default:
   * 1024.
   * @param smallCutoff The height below which peaks of the autocorrelation are ignored. Default: 0.5.
   */
  (input?: GEIn, threshold?: GEIn, n?: GEIn, k?: GEIn, overlap?: GEIn, smallCutoff?: GEIn): GE<R>
  /**
   * Follows pitch by normalised autocorrelation.
   *
   * Outputs: freq, hasFreq. The server needs the PitchDetection plugin.
   */
  (...args: WithNamed<[input: GEIn | undefined, threshold: GEIn | undefined, n: GEIn | undefined, k: GEIn | undefined, overlap: GEIn | undefined, smallCutoff: GEIn | undefined], TartiniArgs>): GE<R>
}
/**
 * Follows pitch by normalised autocorrelation.
 *
 * Outputs: freq, hasFreq. The server needs the PitchDetection plugin.
 */
export const Tartini: { readonly kr: TartiniCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Tartini_SPEC)

interface ArneodoCoulletTresserArgs {
  /** Steps per second. Default: 22050. */
  readonly freq?: GEIn
  /** The parameter that leads from cycles to chaos, from 0 to 2. Default: 1.5. */
  readonly alpha?: GEIn
  /** The size of a step, which sets the pitch. Default: 0.05. */
  readonly h?: GEIn
  /** The starting x; changing it restarts the model. Default: 0.5. */
  readonly xi?: GEIn
  /** The starting y; changing it restarts the model. Default: 0.5. */
  readonly yi?: GEIn
  /** The starting z; changing it restarts the model. Default: 0.5. */
  readonly zi?: GEIn
}
interface ArneodoCoulletTresserCall<R extends Rate> {
  /**
   * A chaotic model of three competing populations.
   *
   * Outputs: x, y, z. The server needs the PredPrey plugin.
   *
   * @param freq Steps per second. Default: 22050.
   * @param alpha The parameter that leads from cycles to chaos, from 0 to 2. Default: 1.5.
   * @param h The size of a step, which sets the pitch. Default: 0.05.
   * @param xi The starting x; changing it restarts the model. Default: 0.5.
   * @param yi The starting y; changing it restarts the model. Default: 0.5.
   * @param zi The starting z; changing it restarts the model. Default: 0.5.
   */
  (freq?: GEIn, alpha?: GEIn, h?: GEIn, xi?: GEIn, yi?: GEIn, zi?: GEIn): GE<R>
  /**
   * A chaotic model of three competing populations.
   *
   * Outputs: x, y, z. The server needs the PredPrey plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, alpha: GEIn | undefined, h: GEIn | undefined, xi: GEIn | undefined, yi: GEIn | undefined, zi: GEIn | undefined], ArneodoCoulletTresserArgs>): GE<R>
}
/**
 * A chaotic model of three competing populations.
 *
 * Outputs: x, y, z. The server needs the PredPrey plugin.
 */
export const ArneodoCoulletTresser: { readonly ar: ArneodoCoulletTresserCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.ArneodoCoulletTresser_SPEC)

interface LotkaVolterraArgs {
  /** Steps per second. Default: 22050. */
  readonly freq?: GEIn
  /** The birth rate of the prey, from 0 to about 5. Default: 1.5. */
  readonly a?: GEIn
  /** How fast predators reduce the prey, from 0 to about 5. Default: 1.5. */
  readonly b?: GEIn
  /** How fast prey increases the predators, from 0 to about 5. Default: 0.5. */
  readonly c?: GEIn
  /** The death rate of the predators, from 0 to about 5. Default: 1.5. */
  readonly d?: GEIn
  /** The size of a step, which sets the pitch. Default: 0.05. */
  readonly h?: GEIn
  /** The starting x; changing it restarts the model. Default: 1. */
  readonly xi?: GEIn
  /** The starting y; changing it restarts the model. Default: 0.2. */
  readonly yi?: GEIn
}
interface LotkaVolterraCall<R extends Rate> {
  /**
   * The populations of prey and predators, by `x' = x * (a - b * y)` and `y' = y * (c * x - d)`.
   *
   * Outputs: x, y. The server needs the PredPrey plugin.
   *
   * @param freq Steps per second. Default: 22050.
   * @param a The birth rate of the prey, from 0 to about 5. Default: 1.5.
   * @param b How fast predators reduce the prey, from 0 to about 5. Default: 1.5.
   * @param c How fast prey increases the predators, from 0 to about 5. Default: 0.5.
   * @param d The death rate of the predators, from 0 to about 5. Default: 1.5.
   * @param h The size of a step, which sets the pitch. Default: 0.05.
   * @param xi The starting x; changing it restarts the model. Default: 1.
   * @param yi The starting y; changing it restarts the model. Default: 0.2.
   */
  (freq?: GEIn, a?: GEIn, b?: GEIn, c?: GEIn, d?: GEIn, h?: GEIn, xi?: GEIn, yi?: GEIn): GE<R>
  /**
   * The populations of prey and predators, by `x' = x * (a - b * y)` and `y' = y * (c * x - d)`.
   *
   * Outputs: x, y. The server needs the PredPrey plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, a: GEIn | undefined, b: GEIn | undefined, c: GEIn | undefined, d: GEIn | undefined, h: GEIn | undefined, xi: GEIn | undefined, yi: GEIn | undefined], LotkaVolterraArgs>): GE<R>
}
/**
 * The populations of prey and predators, by `x' = x * (a - b * y)` and `y' = y * (c * x - d)`.
 *
 * Outputs: x, y. The server needs the PredPrey plugin.
 */
export const LotkaVolterra: { readonly ar: LotkaVolterraCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.LotkaVolterra_SPEC)

interface AverageOutputArgs {
  /** The signal to average. */
  readonly in?: GEIn
  /** Starts the mean afresh. Read once a block, even at audio rate. Default: 0. */
  readonly trig?: GEIn
}
interface AverageOutputCall<R extends Rate> {
  /**
   * The mean of a signal since the last trigger.
   *
   * The server needs the RFWUGens plugin.
   *
   * @param input The signal to average.
   * @param trig Starts the mean afresh. Read once a block, even at audio rate. Default: 0.
   */
  (input: GEIn, trig?: GEIn): GE<R>
  /**
   * The mean of a signal since the last trigger.
   *
   * The server needs the RFWUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, trig: GEIn | undefined], AverageOutputArgs>): GE<R>
}
/**
 * The mean of a signal since the last trigger.
 *
 * The server needs the RFWUGens plugin.
 */
export const AverageOutput: { readonly ar: AverageOutputCall<'audio'>; readonly kr: AverageOutputCall<'control'> } = /* @__PURE__ */ bindUGen(specs.AverageOutput_SPEC)

interface SwitchDelayArgs {
  /** The signal to delay. */
  readonly in?: GEIn
  /** The gain of the direct signal. Default: 1. */
  readonly drylevel?: GEIn
  /** The gain of the delayed signal. Default: 1. */
  readonly wetlevel?: GEIn
  /**
   * The delay in seconds, up to `maxdelaytime`. It must be at most `maxdelaytime`, which grows to fit a constant if
   * it is left out. Default: 1.
   */
  readonly delaytime?: GEIn
  /** The feedback gain, which is kept below 1. Default: 0.7. */
  readonly delayfactor?: GEIn
  /**
   * The longest delay, in seconds. It must be above 0. It must be at most 25000. It must be at most 700 with the
   * default memory. Read once, when the synth starts. Default: 20.
   */
  readonly maxdelaytime?: GEIn
}
interface SwitchDelayCall<R extends Rate> {
  /**
   * A feedback delay whose time can jump without a click or a glide in pitch.
   *
   * The server needs the RFWUGens plugin.
   *
   * @param input The signal to delay.
   * @param drylevel The gain of the direct signal. Default: 1.
   * @param wetlevel The gain of the delayed signal. Default: 1.
   * @param delaytime The delay in seconds, up to `maxdelaytime`. It must be at most `maxdelaytime`, which grows to
   * fit a constant if it is left out. Default: 1.
   * @param delayfactor The feedback gain, which is kept below 1. Default: 0.7.
   * @param maxdelaytime The longest delay, in seconds. It must be above 0. It must be at most 25000. It must be at
   * most 700 with the default memory. Read once, when the synth starts. Default: 20.
   */
  (input: GEIn, drylevel?: GEIn, wetlevel?: GEIn, delaytime?: GEIn, delayfactor?: GEIn, maxdelaytime?: GEIn): GE<R>
  /**
   * A feedback delay whose time can jump without a click or a glide in pitch.
   *
   * The server needs the RFWUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, drylevel: GEIn | undefined, wetlevel: GEIn | undefined, delaytime: GEIn | undefined, delayfactor: GEIn | undefined, maxdelaytime: GEIn | undefined], SwitchDelayArgs>): GE<R>
}
/**
 * A feedback delay whose time can jump without a click or a glide in pitch.
 *
 * The server needs the RFWUGens plugin.
 */
export const SwitchDelay: { readonly ar: SwitchDelayCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.SwitchDelay_SPEC)

interface Allpass1Args {
  /** The signal to filter. */
  readonly in?: GEIn
  /** Where the phase has turned by about 90 degrees, in Hz. Default: 1200. */
  readonly freq?: GEIn
}
interface Allpass1Call<R extends Rate> {
  /**
   * A first-order allpass filter.
   *
   * The server needs the RMEQSuite plugin.
   *
   * @param input The signal to filter.
   * @param freq Where the phase has turned by about 90 degrees, in Hz. Default: 1200.
   */
  (input: GEIn, freq?: GEIn): GE<R>
  /**
   * A first-order allpass filter.
   *
   * The server needs the RMEQSuite plugin.
   */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined], Allpass1Args>): GE<R>
}
/**
 * A first-order allpass filter.
 *
 * The server needs the RMEQSuite plugin.
 */
export const Allpass1: { readonly ar: Allpass1Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.Allpass1_SPEC)

interface Allpass2Args {
  /** The signal to filter. */
  readonly in?: GEIn
  /** Where the phase has turned by 180 degrees, in Hz. Default: 1200. */
  readonly freq?: GEIn
  /** The width of the turn, divided by `freq`. Default: 1. */
  readonly rq?: GEIn
}
interface Allpass2Call<R extends Rate> {
  /**
   * A second-order allpass filter.
   *
   * The server needs the RMEQSuite plugin.
   *
   * @param input The signal to filter.
   * @param freq Where the phase has turned by 180 degrees, in Hz. Default: 1200.
   * @param rq The width of the turn, divided by `freq`. Default: 1.
   */
  (input: GEIn, freq?: GEIn, rq?: GEIn): GE<R>
  /**
   * A second-order allpass filter.
   *
   * The server needs the RMEQSuite plugin.
   */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, rq: GEIn | undefined], Allpass2Args>): GE<R>
}
/**
 * A second-order allpass filter.
 *
 * The server needs the RMEQSuite plugin.
 */
export const Allpass2: { readonly ar: Allpass2Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.Allpass2_SPEC)

interface RMEQArgs {
  /** The signal to filter. */
  readonly in?: GEIn
  /** The centre of the band, in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The bandwidth, divided by `freq`. Default: 0.1. */
  readonly rq?: GEIn
  /**
   * The linear gain of the band: 0 is a notch and 1 is flat. Below 0, its size is the gain outside the band.
   * Default: 0.
   */
  readonly k?: GEIn
}
interface RMEQCall<R extends Rate> {
  /**
   * A Regalia-Mitra equaliser for one band.
   *
   * The server needs the RMEQSuite plugin.
   *
   * @param input The signal to filter.
   * @param freq The centre of the band, in Hz. Default: 440.
   * @param rq The bandwidth, divided by `freq`. Default: 0.1.
   * @param k The linear gain of the band: 0 is a notch and 1 is flat. Below 0, its size is the gain outside the
   * band. Default: 0.
   */
  (input: GEIn, freq?: GEIn, rq?: GEIn, k?: GEIn): GE<R>
  /**
   * A Regalia-Mitra equaliser for one band.
   *
   * The server needs the RMEQSuite plugin.
   */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, rq: GEIn | undefined, k: GEIn | undefined], RMEQArgs>): GE<R>
}
/**
 * A Regalia-Mitra equaliser for one band.
 *
 * The server needs the RMEQSuite plugin.
 */
export const RMEQ: { readonly ar: RMEQCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.RMEQ_SPEC)

interface RMShelfArgs {
  /** The signal to filter. */
  readonly in?: GEIn
  /** The corner of the shelf, in Hz. Default: 440. */
  readonly freq?: GEIn
  /** Its size is the linear gain of the shelf, and its sign chooses the side of `freq`; 1 is flat. Default: 0. */
  readonly k?: GEIn
}
interface RMShelfCall<R extends Rate> {
  /**
   * A first-order Regalia-Mitra shelving filter.
   *
   * The server needs the RMEQSuite plugin.
   *
   * @param input The signal to filter.
   * @param freq The corner of the shelf, in Hz. Default: 440.
   * @param k Its size is the linear gain of the shelf, and its sign chooses the side of `freq`; 1 is flat. Default:
   * 0.
   */
  (input: GEIn, freq?: GEIn, k?: GEIn): GE<R>
  /**
   * A first-order Regalia-Mitra shelving filter.
   *
   * The server needs the RMEQSuite plugin.
   */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, k: GEIn | undefined], RMShelfArgs>): GE<R>
}
/**
 * A first-order Regalia-Mitra shelving filter.
 *
 * The server needs the RMEQSuite plugin.
 */
export const RMShelf: { readonly ar: RMShelfCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.RMShelf_SPEC)

interface RMShelf2Args {
  /** The signal to filter. */
  readonly in?: GEIn
  /** The corner of the shelf, in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The gain of the shelf; its sign chooses the side of `freq`. Default: 0. */
  readonly k?: GEIn
}
interface RMShelf2Call<R extends Rate> {
  /**
   * A second-order Regalia-Mitra shelving filter.
   *
   * The server needs the RMEQSuite plugin.
   *
   * @param input The signal to filter.
   * @param freq The corner of the shelf, in Hz. Default: 440.
   * @param k The gain of the shelf; its sign chooses the side of `freq`. Default: 0.
   */
  (input: GEIn, freq?: GEIn, k?: GEIn): GE<R>
  /**
   * A second-order Regalia-Mitra shelving filter.
   *
   * The server needs the RMEQSuite plugin.
   */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, k: GEIn | undefined], RMShelf2Args>): GE<R>
}
/**
 * A second-order Regalia-Mitra shelving filter.
 *
 * The server needs the RMEQSuite plugin.
 */
export const RMShelf2: { readonly ar: RMShelf2Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.RMShelf2_SPEC)

interface SpreaderArgs {
  /** The signal to widen. */
  readonly in?: GEIn
  /**
   * The width in radians: 0 is mono, pi / 2 the widest, and pi puts the sides in opposite phase. Default:
   * 1.57079632679.
   */
  readonly theta?: GEIn
  /**
   * The allpass filters in each of ten octaves. It must be at least 0. It must be at most 10000000. It must be at
   * most 1000. Read once, when the synth starts. Default: 8.
   */
  readonly filtsPerOctave?: GEIn
}
interface SpreaderCall<R extends Rate> {
  /**
   * Widens a mono signal by sending alternate bands of its spectrum left and right.
   *
   * Outputs: left, right. The server needs the RMEQSuite plugin.
   *
   * @param input The signal to widen.
   * @param theta The width in radians: 0 is mono, pi / 2 the widest, and pi puts the sides in opposite phase.
   * Default: 1.57079632679.
   * @param filtsPerOctave The allpass filters in each of ten octaves. It must be at least 0. It must be at most
   * 10000000. It must be at most 1000. Read once, when the synth starts. Default: 8.
   */
  (input: GEIn, theta?: GEIn, filtsPerOctave?: GEIn): GE<R>
  /**
   * Widens a mono signal by sending alternate bands of its spectrum left and right.
   *
   * Outputs: left, right. The server needs the RMEQSuite plugin.
   */
  (...args: WithNamed<[input: GEIn, theta: GEIn | undefined, filtsPerOctave: GEIn | undefined], SpreaderArgs>): GE<R>
}
/**
 * Widens a mono signal by sending alternate bands of its spectrum left and right.
 *
 * Outputs: left, right. The server needs the RMEQSuite plugin.
 */
export const Spreader: { readonly ar: SpreaderCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.Spreader_SPEC)

interface RMSArgs {
  /** The signal to measure. */
  readonly in?: GEIn
  /** The cutoff of the smoothing in Hz; lower is steadier and slower. Default: 10. */
  readonly lpFreq?: GEIn
}
interface RMSCall<R extends Rate> {
  /**
   * The running root mean square of a signal.
   *
   * sclang's `range` takes it to be bipolar. The server needs the RMS plugin.
   *
   * @param input The signal to measure.
   * @param lpFreq The cutoff of the smoothing in Hz; lower is steadier and slower. Default: 10.
   */
  (input: GEIn, lpFreq?: GEIn): GE<R>
  /**
   * The running root mean square of a signal.
   *
   * sclang's `range` takes it to be bipolar. The server needs the RMS plugin.
   */
  (...args: WithNamed<[input: GEIn, lpFreq: GEIn | undefined], RMSArgs>): GE<R>
}
/**
 * The running root mean square of a signal.
 *
 * sclang's `range` takes it to be bipolar. The server needs the RMS plugin.
 */
export const RMS: { readonly ar: RMSCall<'audio'>; readonly kr: RMSCall<'control'> } = /* @__PURE__ */ bindUGen(specs.RMS_SPEC)

interface BreakcoreArgs {
  /**
   * A mono buffer for the slice. A `LocalBuf` does not work. It must be other than a LocalBuf. Read once, when the
   * synth starts. Default: 0.
   */
  readonly bufnum?: GEIn
  /** The signal to capture. */
  readonly capturein?: GEIn
  /** Captures a new slice. Read once a block, even at audio rate. */
  readonly capturetrigger?: GEIn
  /**
   * The slice in samples, from 1 to the length of the buffer. Always set it: a value below 1 can crash the server.
   * It must be at least 1. It must be at most `samples(bufnum)`. Default: 0.1.
   */
  readonly duration?: GEIn
  /** Has no effect. */
  readonly ampdropout?: GEIn
}
interface BreakcoreCall<R extends Rate> {
  /**
   * Captures a slice of a signal at each trigger, and loops it.
   *
   * The server needs the SLUGens plugin.
   *
   * @param bufnum A mono buffer for the slice. A `LocalBuf` does not work. It must be other than a LocalBuf. Read
   * once, when the synth starts. Default: 0.
   * @param capturein The signal to capture.
   * @param capturetrigger Captures a new slice. Read once a block, even at audio rate.
   * @param duration The slice in samples, from 1 to the length of the buffer. Always set it: a value below 1 can
   * crash the server. It must be at least 1. It must be at most `samples(bufnum)`. Default: 0.1.
   * @param ampdropout Has no effect.
   */
  (bufnum: GEIn | undefined, capturein: GEIn, capturetrigger: GEIn, duration: GEIn | undefined, ampdropout: GEIn): GE<R>
  /**
   * Captures a slice of a signal at each trigger, and loops it.
   *
   * The server needs the SLUGens plugin.
   */
  (...args: WithNamed<[bufnum: GEIn | undefined, capturein: GEIn, capturetrigger: GEIn, duration: GEIn | undefined, ampdropout: GEIn], BreakcoreArgs>): GE<R>
}
/**
 * Captures a slice of a signal at each trigger, and loops it.
 *
 * The server needs the SLUGens plugin.
 */
export const Breakcore: { readonly ar: BreakcoreCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.Breakcore_SPEC)

interface BrusselatorArgs {
  /**
   * Puts the model into its reset state, in every block in which it is high. Read once a block, even at audio rate.
   * Default: 0.
   */
  readonly reset?: GEIn
  /** The time step for each sample, which sets the pitch. Default: 0.01. */
  readonly rate?: GEIn
  /** The model oscillates when this exceeds `gamma^2 + 1`. Default: 1. */
  readonly mu?: GEIn
  /** The constant supply of x. Default: 1. */
  readonly gamma?: GEIn
  /** The value of x after a reset. Default: 0.5. */
  readonly initx?: GEIn
  /** The value of y after a reset. Default: 0.5. */
  readonly inity?: GEIn
}
interface BrusselatorCall<R extends Rate> {
  /**
   * An oscillating chemical reaction: `x' = x^2 * y - (mu + 1) * x + gamma` and `y' = mu * x - x^2 * y`. It can blow
   * up.
   *
   * Outputs: x, y. The server needs the SLUGens plugin.
   *
   * @param reset Puts the model into its reset state, in every block in which it is high. Read once a block, even at
   * audio rate. Default: 0.
   * @param rate The time step for each sample, which sets the pitch. Default: 0.01.
   * @param mu The model oscillates when this exceeds `gamma^2 + 1`. Default: 1.
   * @param gamma The constant supply of x. Default: 1.
   * @param initx The value of x after a reset. Default: 0.5.
   * @param inity The value of y after a reset. Default: 0.5.
   */
  (reset?: GEIn, rate?: GEIn, mu?: GEIn, gamma?: GEIn, initx?: GEIn, inity?: GEIn): GE<R>
  /**
   * An oscillating chemical reaction: `x' = x^2 * y - (mu + 1) * x + gamma` and `y' = mu * x - x^2 * y`. It can blow
   * up.
   *
   * Outputs: x, y. The server needs the SLUGens plugin.
   */
  (...args: WithNamed<[reset: GEIn | undefined, rate: GEIn | undefined, mu: GEIn | undefined, gamma: GEIn | undefined, initx: GEIn | undefined, inity: GEIn | undefined], BrusselatorArgs>): GE<R>
}
/**
 * An oscillating chemical reaction: `x' = x^2 * y - (mu + 1) * x + gamma` and `y' = mu * x - x^2 * y`. It can blow
 * up.
 *
 * Outputs: x, y. The server needs the SLUGens plugin.
 */
export const Brusselator: { readonly ar: BrusselatorCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.Brusselator_SPEC)

interface DoubleWellArgs {
  /**
   * Puts the model into its reset state, in every block in which it is high. Read once a block, even at audio rate.
   * Default: 0.
   */
  readonly reset?: GEIn
  /** The time step of the position x. Default: 0.01. */
  readonly ratex?: GEIn
  /** The time step of the velocity y. Default: 0.01. */
  readonly ratey?: GEIn
  /** The strength of the driving force. Default: 1. */
  readonly f?: GEIn
  /** The angular frequency of the driving force. Default: 0.001. */
  readonly w?: GEIn
  /** The damping. Default: 1. */
  readonly delta?: GEIn
  /** The value of x after a reset. Default: 0. */
  readonly initx?: GEIn
  /** The value of y after a reset. Default: 0. */
  readonly inity?: GEIn
}
interface DoubleWellCall<R extends Rate> {
  /**
   * A chaotic mass driven between two wells, `x'' + delta * x' - x + x^3 = f * cos(w * t)`, solved by Runge-Kutta
   * steps.
   *
   * The server needs the SLUGens plugin.
   *
   * @param reset Puts the model into its reset state, in every block in which it is high. Read once a block, even at
   * audio rate. Default: 0.
   * @param ratex The time step of the position x. Default: 0.01.
   * @param ratey The time step of the velocity y. Default: 0.01.
   * @param f The strength of the driving force. Default: 1.
   * @param w The angular frequency of the driving force. Default: 0.001.
   * @param delta The damping. Default: 1.
   * @param initx The value of x after a reset. Default: 0.
   * @param inity The value of y after a reset. Default: 0.
   */
  (reset?: GEIn, ratex?: GEIn, ratey?: GEIn, f?: GEIn, w?: GEIn, delta?: GEIn, initx?: GEIn, inity?: GEIn): GE<R>
  /**
   * A chaotic mass driven between two wells, `x'' + delta * x' - x + x^3 = f * cos(w * t)`, solved by Runge-Kutta
   * steps.
   *
   * The server needs the SLUGens plugin.
   */
  (...args: WithNamed<[reset: GEIn | undefined, ratex: GEIn | undefined, ratey: GEIn | undefined, f: GEIn | undefined, w: GEIn | undefined, delta: GEIn | undefined, initx: GEIn | undefined, inity: GEIn | undefined], DoubleWellArgs>): GE<R>
}
/**
 * A chaotic mass driven between two wells, `x'' + delta * x' - x + x^3 = f * cos(w * t)`, solved by Runge-Kutta
 * steps.
 *
 * The server needs the SLUGens plugin.
 */
export const DoubleWell: { readonly ar: DoubleWellCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.DoubleWell_SPEC)

interface DoubleWell2Args {
  /**
   * Puts the model into its reset state, in every block in which it is high. Read once a block, even at audio rate.
   * Default: 0.
   */
  readonly reset?: GEIn
  /** The time step of the position x. Default: 0.01. */
  readonly ratex?: GEIn
  /** The time step of the velocity y. Default: 0.01. */
  readonly ratey?: GEIn
  /** The strength of the driving force. Default: 1. */
  readonly f?: GEIn
  /** The angular frequency of the driving force. Default: 0.001. */
  readonly w?: GEIn
  /** The damping. Default: 1. */
  readonly delta?: GEIn
  /** The value of x after a reset. Default: 0. */
  readonly initx?: GEIn
  /** The value of y after a reset. Default: 0. */
  readonly inity?: GEIn
}
interface DoubleWell2Call<R extends Rate> {
  /**
   * The oscillator of `DoubleWell`, solved by improved Euler steps.
   *
   * The server needs the SLUGens plugin.
   *
   * @param reset Puts the model into its reset state, in every block in which it is high. Read once a block, even at
   * audio rate. Default: 0.
   * @param ratex The time step of the position x. Default: 0.01.
   * @param ratey The time step of the velocity y. Default: 0.01.
   * @param f The strength of the driving force. Default: 1.
   * @param w The angular frequency of the driving force. Default: 0.001.
   * @param delta The damping. Default: 1.
   * @param initx The value of x after a reset. Default: 0.
   * @param inity The value of y after a reset. Default: 0.
   */
  (reset?: GEIn, ratex?: GEIn, ratey?: GEIn, f?: GEIn, w?: GEIn, delta?: GEIn, initx?: GEIn, inity?: GEIn): GE<R>
  /**
   * The oscillator of `DoubleWell`, solved by improved Euler steps.
   *
   * The server needs the SLUGens plugin.
   */
  (...args: WithNamed<[reset: GEIn | undefined, ratex: GEIn | undefined, ratey: GEIn | undefined, f: GEIn | undefined, w: GEIn | undefined, delta: GEIn | undefined, initx: GEIn | undefined, inity: GEIn | undefined], DoubleWell2Args>): GE<R>
}
/**
 * The oscillator of `DoubleWell`, solved by improved Euler steps.
 *
 * The server needs the SLUGens plugin.
 */
export const DoubleWell2: { readonly ar: DoubleWell2Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.DoubleWell2_SPEC)

interface DoubleWell3Args {
  /**
   * Puts the model into its reset state, in every block in which it is high. Read once a block, even at audio rate.
   * Default: 0.
   */
  readonly reset?: GEIn
  /** The time step for each sample, which sets the pitch. Default: 0.01. */
  readonly rate?: GEIn
  /** The driving force. Default: 0. */
  readonly f?: GEIn
  /** The damping. Default: 0.25. */
  readonly delta?: GEIn
  /** The value of x after a reset. Default: 0. */
  readonly initx?: GEIn
  /** The value of y after a reset. Default: 0. */
  readonly inity?: GEIn
}
interface DoubleWell3Call<R extends Rate> {
  /**
   * The oscillator of `DoubleWell`, driven by any signal.
   *
   * The server needs the SLUGens plugin.
   *
   * @param reset Puts the model into its reset state, in every block in which it is high. Read once a block, even at
   * audio rate. Default: 0.
   * @param rate The time step for each sample, which sets the pitch. Default: 0.01.
   * @param f The driving force. Default: 0.
   * @param delta The damping. Default: 0.25.
   * @param initx The value of x after a reset. Default: 0.
   * @param inity The value of y after a reset. Default: 0.
   */
  (reset?: GEIn, rate?: GEIn, f?: GEIn, delta?: GEIn, initx?: GEIn, inity?: GEIn): GE<R>
  /**
   * The oscillator of `DoubleWell`, driven by any signal.
   *
   * The server needs the SLUGens plugin.
   */
  (...args: WithNamed<[reset: GEIn | undefined, rate: GEIn | undefined, f: GEIn | undefined, delta: GEIn | undefined, initx: GEIn | undefined, inity: GEIn | undefined], DoubleWell3Args>): GE<R>
}
/**
 * The oscillator of `DoubleWell`, driven by any signal.
 *
 * The server needs the SLUGens plugin.
 */
export const DoubleWell3: { readonly ar: DoubleWell3Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.DoubleWell3_SPEC)

interface EnvDetectArgs {
  /** The signal to follow. */
  readonly in?: GEIn
  /** The time to rise, in seconds. Default: 100. */
  readonly attack?: GEIn
  /** The time to fall, in seconds. Default: 0. */
  readonly release?: GEIn
}
interface EnvDetectCall<R extends Rate> {
  /**
   * Follows the amplitude of a signal, with separate times for rising and falling.
   *
   * sclang's `range` takes it to be bipolar. The server needs the SLUGens plugin.
   *
   * @param input The signal to follow.
   * @param attack The time to rise, in seconds. Default: 100.
   * @param release The time to fall, in seconds. Default: 0.
   */
  (input: GEIn, attack?: GEIn, release?: GEIn): GE<R>
  /**
   * Follows the amplitude of a signal, with separate times for rising and falling.
   *
   * sclang's `range` takes it to be bipolar. The server needs the SLUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, attack: GEIn | undefined, release: GEIn | undefined], EnvDetectArgs>): GE<R>
}
/**
 * Follows the amplitude of a signal, with separate times for rising and falling.
 *
 * sclang's `range` takes it to be bipolar. The server needs the SLUGens plugin.
 */
export const EnvDetect: { readonly ar: EnvDetectCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.EnvDetect_SPEC)

interface EnvFollowArgs {
  /** The signal to follow. */
  readonly input?: GEIn
  /** The share of the level kept at each sample, from 0 to 1. Default: 0.99. */
  readonly decaycoeff?: GEIn
}
interface EnvFollowCall<R extends Rate> {
  /**
   * Follows the amplitude of a signal, rising at once and falling exponentially.
   *
   * sclang's `range` takes it to be bipolar. The server needs the SLUGens plugin.
   *
   * @param input The signal to follow.
   * @param decaycoeff The share of the level kept at each sample, from 0 to 1. Default: 0.99.
   */
  (input: GEIn, decaycoeff?: GEIn): GE<R>
  /**
   * Follows the amplitude of a signal, rising at once and falling exponentially.
   *
   * sclang's `range` takes it to be bipolar. The server needs the SLUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, decaycoeff: GEIn | undefined], EnvFollowArgs>): GE<R>
}
/**
 * Follows the amplitude of a signal, rising at once and falling exponentially.
 *
 * sclang's `range` takes it to be bipolar. The server needs the SLUGens plugin.
 */
export const EnvFollow: { readonly ar: EnvFollowCall<'audio'>; readonly kr: EnvFollowCall<'control'> } = /* @__PURE__ */ bindUGen(specs.EnvFollow_SPEC)

interface FitzHughNagumoArgs {
  /**
   * Puts the model into its reset state, in every block in which it is high. Read once a block, even at audio rate.
   * Default: 0.
   */
  readonly reset?: GEIn
  /** The time step of the potential u. Default: 0.01. */
  readonly rateu?: GEIn
  /** The time step of the recovery w. Default: 0.01. */
  readonly ratew?: GEIn
  /** The constant drive of the recovery. Default: 1. */
  readonly b0?: GEIn
  /** How strongly the potential drives the recovery. Default: 1. */
  readonly b1?: GEIn
  /** The value of u after a reset. Default: 0. */
  readonly initu?: GEIn
  /** The value of w after a reset. Default: 0. */
  readonly initw?: GEIn
}
interface FitzHughNagumoCall<R extends Rate> {
  /**
   * A firing neuron: `u' = u - u^3 / 3 - w` and `w' = b0 + b1 * u - w`.
   *
   * The server needs the SLUGens plugin.
   *
   * @param reset Puts the model into its reset state, in every block in which it is high. Read once a block, even at
   * audio rate. Default: 0.
   * @param rateu The time step of the potential u. Default: 0.01.
   * @param ratew The time step of the recovery w. Default: 0.01.
   * @param b0 The constant drive of the recovery. Default: 1.
   * @param b1 How strongly the potential drives the recovery. Default: 1.
   * @param initu The value of u after a reset. Default: 0.
   * @param initw The value of w after a reset. Default: 0.
   */
  (reset?: GEIn, rateu?: GEIn, ratew?: GEIn, b0?: GEIn, b1?: GEIn, initu?: GEIn, initw?: GEIn): GE<R>
  /**
   * A firing neuron: `u' = u - u^3 / 3 - w` and `w' = b0 + b1 * u - w`.
   *
   * The server needs the SLUGens plugin.
   */
  (...args: WithNamed<[reset: GEIn | undefined, rateu: GEIn | undefined, ratew: GEIn | undefined, b0: GEIn | undefined, b1: GEIn | undefined, initu: GEIn | undefined, initw: GEIn | undefined], FitzHughNagumoArgs>): GE<R>
}
/**
 * A firing neuron: `u' = u - u^3 / 3 - w` and `w' = b0 + b1 * u - w`.
 *
 * The server needs the SLUGens plugin.
 */
export const FitzHughNagumo: { readonly ar: FitzHughNagumoCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.FitzHughNagumo_SPEC)

interface GravityGridArgs {
  /** At 1 or more, stops the mass and puts it at `newx`, `newy`. Read once a block, even at audio rate. Default: 0. */
  readonly reset?: GEIn
  /** The time step for each sample. Default: 0.1. */
  readonly rate?: GEIn
  /** The x position after a reset, from -1 to 1. Default: 0. */
  readonly newx?: GEIn
  /** The y position after a reset, from -1 to 1. Default: 0. */
  readonly newy?: GEIn
  /**
   * A buffer of nine weights for a 3 by 3 grid, whose middle one is unused, or -1 for equal weights. Read once, when
   * the synth starts. Default: -1.
   */
  readonly bufnum?: GEIn
}
interface GravityGridCall<R extends Rate> {
  /**
   * The path of a mass that moves in a square among eight fixed masses, heard as its distance from the centre.
   *
   * The server needs the SLUGens plugin.
   *
   * @param reset At 1 or more, stops the mass and puts it at `newx`, `newy`. Read once a block, even at audio rate.
   * Default: 0.
   * @param rate The time step for each sample. Default: 0.1.
   * @param newx The x position after a reset, from -1 to 1. Default: 0.
   * @param newy The y position after a reset, from -1 to 1. Default: 0.
   * @param bufnum A buffer of nine weights for a 3 by 3 grid, whose middle one is unused, or -1 for equal weights.
   * Read once, when the synth starts. Default: -1.
   */
  (reset?: GEIn, rate?: GEIn, newx?: GEIn, newy?: GEIn, bufnum?: GEIn): GE<R>
  /**
   * The path of a mass that moves in a square among eight fixed masses, heard as its distance from the centre.
   *
   * The server needs the SLUGens plugin.
   */
  (...args: WithNamed<[reset: GEIn | undefined, rate: GEIn | undefined, newx: GEIn | undefined, newy: GEIn | undefined, bufnum: GEIn | undefined], GravityGridArgs>): GE<R>
}
/**
 * The path of a mass that moves in a square among eight fixed masses, heard as its distance from the centre.
 *
 * The server needs the SLUGens plugin.
 */
export const GravityGrid: { readonly ar: GravityGridCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.GravityGrid_SPEC)

interface GravityGrid2Args {
  /** At 1 or more, stops the mass and puts it at `newx`, `newy`. Read once a block, even at audio rate. Default: 0. */
  readonly reset?: GEIn
  /** The time step for each sample. Default: 0.1. */
  readonly rate?: GEIn
  /** The x position after a reset, from -1 to 1. Default: 0. */
  readonly newx?: GEIn
  /** The y position after a reset, from -1 to 1. Default: 0. */
  readonly newy?: GEIn
  /** A buffer with the number of fixed masses, and then x, y and weight for each. Read once, when the synth starts. */
  readonly bufnum?: GEIn
}
interface GravityGrid2Call<R extends Rate> {
  /**
   * The path of a mass that moves in a square among masses you place, heard as its distance from the centre.
   *
   * The server needs the SLUGens plugin.
   *
   * @param reset At 1 or more, stops the mass and puts it at `newx`, `newy`. Read once a block, even at audio rate.
   * Default: 0.
   * @param rate The time step for each sample. Default: 0.1.
   * @param newx The x position after a reset, from -1 to 1. Default: 0.
   * @param newy The y position after a reset, from -1 to 1. Default: 0.
   * @param bufnum A buffer with the number of fixed masses, and then x, y and weight for each. Read once, when the
   * synth starts.
   */
  (reset: GEIn | undefined, rate: GEIn | undefined, newx: GEIn | undefined, newy: GEIn | undefined, bufnum: GEIn): GE<R>
  /**
   * The path of a mass that moves in a square among masses you place, heard as its distance from the centre.
   *
   * The server needs the SLUGens plugin.
   */
  (...args: WithNamed<[reset: GEIn | undefined, rate: GEIn | undefined, newx: GEIn | undefined, newy: GEIn | undefined, bufnum: GEIn], GravityGrid2Args>): GE<R>
}
/**
 * The path of a mass that moves in a square among masses you place, heard as its distance from the centre.
 *
 * The server needs the SLUGens plugin.
 */
export const GravityGrid2: { readonly ar: GravityGrid2Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.GravityGrid2_SPEC)

interface InstructionArgs {
  /** A buffer of pairs: a command number and its parameter. Read once, when the synth starts. Default: 0. */
  readonly bufnum?: GEIn
}
interface InstructionCall<R extends Rate> {
  /**
   * Draws a waveform of straight segments by running a program from a buffer.
   *
   * The server needs the SLUGens plugin.
   *
   * @param bufnum A buffer of pairs: a command number and its parameter. Read once, when the synth starts. Default:
   * 0.
   */
  (bufnum?: GEIn): GE<R>
  /**
   * Draws a waveform of straight segments by running a program from a buffer.
   *
   * The server needs the SLUGens plugin.
   */
  (...args: WithNamed<[bufnum: GEIn | undefined], InstructionArgs>): GE<R>
}
/**
 * Draws a waveform of straight segments by running a program from a buffer.
 *
 * The server needs the SLUGens plugin.
 */
export const Instruction: { readonly ar: InstructionCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.Instruction_SPEC)

interface KmeansToBPSet1Args {
  /** The frequency in Hz. Default: 440. */
  readonly freq?: GEIn
  /**
   * The number of points to cluster. It must be at most 270000000. It must be at most 17000000 with the default
   * memory. Read once, when the synth starts. Default: 20.
   */
  readonly numdatapoints?: GEIn
  /**
   * The limit of `nummeans`. It must be at most 77000000. It must be at most 4800000 with the default memory. Read
   * once, when the synth starts. Default: 4.
   */
  readonly maxnummeans?: GEIn
  /**
   * The number of means, and so of breakpoints. It must be at most `maxnummeans`, which grows to fit a constant if
   * it is left out. It must be at most 1024. Default: 4.
   */
  readonly nummeans?: GEIn
  /** At 1 or more, takes new points for the next cycle. Read once a block, even at audio rate. Default: 1. */
  readonly tnewdata?: GEIn
  /** At 1 or more, takes new means for the next cycle. Read once a block, even at audio rate. Default: 1. */
  readonly tnewmeans?: GEIn
  /** How far a mean moves towards its new place in a cycle, from 0 to 1. Default: 1. */
  readonly soft?: GEIn
  /**
   * A buffer of x, y pairs for the points and then `maxnummeans` means, or -1 for random ones. Read once, when the
   * synth starts. Default: -1.
   */
  readonly bufnum?: GEIn
}
interface KmeansToBPSet1Call<R extends Rate> {
  /**
   * An oscillator whose breakpoints are the means of a k-means clustering that advances once a cycle.
   *
   * The server needs the SLUGens plugin.
   *
   * @param freq The frequency in Hz. Default: 440.
   * @param numdatapoints The number of points to cluster. It must be at most 270000000. It must be at most 17000000
   * with the default memory. Read once, when the synth starts. Default: 20.
   * @param maxnummeans The limit of `nummeans`. It must be at most 77000000. It must be at most 4800000 with the
   * default memory. Read once, when the synth starts. Default: 4.
   * @param nummeans The number of means, and so of breakpoints. It must be at most `maxnummeans`, which grows to fit
   * a constant if it is left out. It must be at most 1024. Default: 4.
   * @param tnewdata At 1 or more, takes new points for the next cycle. Read once a block, even at audio rate.
   * Default: 1.
   * @param tnewmeans At 1 or more, takes new means for the next cycle. Read once a block, even at audio rate.
   * Default: 1.
   * @param soft How far a mean moves towards its new place in a cycle, from 0 to 1. Default: 1.
   * @param bufnum A buffer of x, y pairs for the points and then `maxnummeans` means, or -1 for random ones. Read
   * once, when the synth starts. Default: -1.
   */
  (freq?: GEIn, numdatapoints?: GEIn, maxnummeans?: GEIn, nummeans?: GEIn, tnewdata?: GEIn, tnewmeans?: GEIn, soft?: GEIn, bufnum?: GEIn): GE<R>
  /**
   * An oscillator whose breakpoints are the means of a k-means clustering that advances once a cycle.
   *
   * The server needs the SLUGens plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, numdatapoints: GEIn | undefined, maxnummeans: GEIn | undefined, nummeans: GEIn | undefined, tnewdata: GEIn | undefined, tnewmeans: GEIn | undefined, soft: GEIn | undefined, bufnum: GEIn | undefined], KmeansToBPSet1Args>): GE<R>
}
/**
 * An oscillator whose breakpoints are the means of a k-means clustering that advances once a cycle.
 *
 * The server needs the SLUGens plugin.
 */
export const KmeansToBPSet1: { readonly ar: KmeansToBPSet1Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.KmeansToBPSet1_SPEC)

interface LPCErrorArgs {
  /** The signal to resynthesise. */
  readonly input?: GEIn
  /** The number of filter coefficients, from 1 to 64. Default: 10. */
  readonly p?: GEIn
}
interface LPCErrorCall<R extends Rate> {
  /**
   * A rough resynthesis of a signal by linear prediction on blocks of 64 samples.
   *
   * The server needs the SLUGens plugin.
   *
   * @param input The signal to resynthesise.
   * @param p The number of filter coefficients, from 1 to 64. Default: 10.
   */
  (input: GEIn, p?: GEIn): GE<R>
  /**
   * A rough resynthesis of a signal by linear prediction on blocks of 64 samples.
   *
   * The server needs the SLUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, p: GEIn | undefined], LPCErrorArgs>): GE<R>
}
/**
 * A rough resynthesis of a signal by linear prediction on blocks of 64 samples.
 *
 * The server needs the SLUGens plugin.
 */
export const LPCError: { readonly ar: LPCErrorCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.LPCError_SPEC)

interface LTIArgs {
  /** The signal to filter. */
  readonly input?: GEIn
  /** A buffer of the coefficients of past outputs. Read once, when the synth starts. Default: 0. */
  readonly bufnuma?: GEIn
  /** A buffer of the coefficients of the present and past inputs. Read once, when the synth starts. Default: 1. */
  readonly bufnumb?: GEIn
}
interface LTICall<R extends Rate> {
  /**
   * A linear filter of any order, with its coefficients in buffers.
   *
   * The server needs the SLUGens plugin.
   *
   * @param input The signal to filter.
   * @param bufnuma A buffer of the coefficients of past outputs. Read once, when the synth starts. Default: 0.
   * @param bufnumb A buffer of the coefficients of the present and past inputs. Read once, when the synth starts.
   * Default: 1.
   */
  (input: GEIn, bufnuma?: GEIn, bufnumb?: GEIn): GE<R>
  /**
   * A linear filter of any order, with its coefficients in buffers.
   *
   * The server needs the SLUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, bufnuma: GEIn | undefined, bufnumb: GEIn | undefined], LTIArgs>): GE<R>
}
/**
 * A linear filter of any order, with its coefficients in buffers.
 *
 * The server needs the SLUGens plugin.
 */
export const LTI: { readonly ar: LTICall<'audio'> } = /* @__PURE__ */ bindUGen(specs.LTI_SPEC)

interface MaxArgs {
  /** The signal to measure. */
  readonly in?: GEIn
  /**
   * The window in samples, rounded down to whole blocks, and at least one. Read once, when the synth starts.
   * Default: 64.
   */
  readonly numsamp?: GEIn
}
interface MaxCall<R extends Rate> {
  /**
   * The largest absolute value of a signal in a sliding window.
   *
   * The server needs the SLUGens plugin.
   *
   * @param input The signal to measure.
   * @param numsamp The window in samples, rounded down to whole blocks, and at least one. Read once, when the synth
   * starts. Default: 64.
   */
  (input: GEIn, numsamp?: GEIn): GE<R>
  /**
   * The largest absolute value of a signal in a sliding window.
   *
   * The server needs the SLUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, numsamp: GEIn | undefined], MaxArgs>): GE<R>
}
/**
 * The largest absolute value of a signal in a sliding window.
 *
 * The server needs the SLUGens plugin.
 */
export const Max: { readonly kr: MaxCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Max_SPEC)

interface NLArgs {
  /** The signal to filter. */
  readonly input?: GEIn
  /**
   * A buffer of index, coefficient and exponent for each term of past output, by rising index. Read once, when the
   * synth starts. Default: 0.
   */
  readonly bufnuma?: GEIn
  /**
   * A buffer of index, coefficient and exponent for each term of input, by rising index. Read once, when the synth
   * starts. Default: 1.
   */
  readonly bufnumb?: GEIn
  /** The filter is cleared when its absolute output exceeds this. Default: 1000. */
  readonly guard1?: GEIn
  /** The filter is cleared when its output jumps by more than this. Default: 100. */
  readonly guard2?: GEIn
}
interface NLCall<R extends Rate> {
  /**
   * A nonlinear filter that sums powers of past inputs and outputs.
   *
   * The server needs the SLUGens plugin.
   *
   * @param input The signal to filter.
   * @param bufnuma A buffer of index, coefficient and exponent for each term of past output, by rising index. Read
   * once, when the synth starts. Default: 0.
   * @param bufnumb A buffer of index, coefficient and exponent for each term of input, by rising index. Read once,
   * when the synth starts. Default: 1.
   * @param guard1 The filter is cleared when its absolute output exceeds this. Default: 1000.
   * @param guard2 The filter is cleared when its output jumps by more than this. Default: 100.
   */
  (input: GEIn, bufnuma?: GEIn, bufnumb?: GEIn, guard1?: GEIn, guard2?: GEIn): GE<R>
  /**
   * A nonlinear filter that sums powers of past inputs and outputs.
   *
   * The server needs the SLUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, bufnuma: GEIn | undefined, bufnumb: GEIn | undefined, guard1: GEIn | undefined, guard2: GEIn | undefined], NLArgs>): GE<R>
}
/**
 * A nonlinear filter that sums powers of past inputs and outputs.
 *
 * The server needs the SLUGens plugin.
 */
export const NL: { readonly ar: NLCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.NL_SPEC)

interface NL2Args {
  /** The signal to filter. */
  readonly input?: GEIn
  /**
   * A buffer with the number of terms, and for each a constant, a counted list of index and exponent pairs for
   * inputs, and such a list for outputs. Read once, when the synth starts. Default: 0.
   */
  readonly bufnum?: GEIn
  /**
   * How many past outputs to keep. It must be at least 1. It must be at most 540000000. It must be at most 34000000
   * with the default memory. Read once, when the synth starts. Default: 10.
   */
  readonly maxsizea?: GEIn
  /**
   * How many past inputs to keep. It must be at least 1. It must be at most 540000000. It must be at most 34000000
   * with the default memory. Read once, when the synth starts. Default: 10.
   */
  readonly maxsizeb?: GEIn
  /** The filter is cleared when its absolute output exceeds this. Default: 1000. */
  readonly guard1?: GEIn
  /** The filter is cleared when its output jumps by more than this. Default: 100. */
  readonly guard2?: GEIn
}
interface NL2Call<R extends Rate> {
  /**
   * A nonlinear filter that sums products of powers of past inputs and outputs.
   *
   * The server needs the SLUGens plugin.
   *
   * @param input The signal to filter.
   * @param bufnum A buffer with the number of terms, and for each a constant, a counted list of index and exponent
   * pairs for inputs, and such a list for outputs. Read once, when the synth starts. Default: 0.
   * @param maxsizea How many past outputs to keep. It must be at least 1. It must be at most 540000000. It must be
   * at most 34000000 with the default memory. Read once, when the synth starts. Default: 10.
   * @param maxsizeb How many past inputs to keep. It must be at least 1. It must be at most 540000000. It must be at
   * most 34000000 with the default memory. Read once, when the synth starts. Default: 10.
   * @param guard1 The filter is cleared when its absolute output exceeds this. Default: 1000.
   * @param guard2 The filter is cleared when its output jumps by more than this. Default: 100.
   */
  (input: GEIn, bufnum?: GEIn, maxsizea?: GEIn, maxsizeb?: GEIn, guard1?: GEIn, guard2?: GEIn): GE<R>
  /**
   * A nonlinear filter that sums products of powers of past inputs and outputs.
   *
   * The server needs the SLUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, bufnum: GEIn | undefined, maxsizea: GEIn | undefined, maxsizeb: GEIn | undefined, guard1: GEIn | undefined, guard2: GEIn | undefined], NL2Args>): GE<R>
}
/**
 * A nonlinear filter that sums products of powers of past inputs and outputs.
 *
 * The server needs the SLUGens plugin.
 */
export const NL2: { readonly ar: NL2Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.NL2_SPEC)

interface NTubeArgs {
  /** The signal fed into the first tube. Default: 0. */
  readonly input?: GEIn
  /**
   * Exactly N + 1 gains, up to 1: for the near end, each junction and the far end. Its number of values must be at
   * least `-count(karray) - count(delaylengtharray) + 6`. Its number of values must be `-count(karray) -
   * count(delaylengtharray) + 6`, give or take a multiple of 3. Its number of values must be
   * `count(delaylengtharray) + 1`. In sclang the default is 1.
   */
  readonly lossarray?: GEIn
  /** Exactly N - 1 reflection coefficients for the junctions, from -1 to 1. */
  readonly karray?: GEIn
  /** The N delays of the tubes in seconds, each from 2 to 1023 samples long. */
  readonly delaylengtharray?: GEIn
}
interface NTubeCall<R extends Rate> {
  /**
   * A waveguide model of N joined tubes, where N is at least 2.
   *
   * The server needs the SLUGens plugin.
   *
   * @param input The signal fed into the first tube. Default: 0.
   * @param lossarray Exactly N + 1 gains, up to 1: for the near end, each junction and the far end. Its number of
   * values must be at least `-count(karray) - count(delaylengtharray) + 6`. Its number of values must be
   * `-count(karray) - count(delaylengtharray) + 6`, give or take a multiple of 3. Its number of values must be
   * `count(delaylengtharray) + 1`. In sclang the default is 1.
   * @param karray Exactly N - 1 reflection coefficients for the junctions, from -1 to 1.
   * @param delaylengtharray The N delays of the tubes in seconds, each from 2 to 1023 samples long.
   */
  (input: GEIn | undefined, lossarray: GEIn, karray: GEIn, delaylengtharray: GEIn): GE<R>
  /**
   * A waveguide model of N joined tubes, where N is at least 2.
   *
   * The server needs the SLUGens plugin.
   */
  (...args: WithNamed<[input: GEIn | undefined, lossarray: GEIn, karray: GEIn, delaylengtharray: GEIn], NTubeArgs>): GE<R>
}
/**
 * A waveguide model of N joined tubes, where N is at least 2.
 *
 * The server needs the SLUGens plugin.
 */
export const NTube: { readonly ar: NTubeCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.NTube_SPEC)

interface OregonatorArgs {
  /**
   * Puts the model into its reset state, in every block in which it is high. Read once a block, even at audio rate.
   * Default: 0.
   */
  readonly reset?: GEIn
  /** The time step for each sample, which sets the pitch. Default: 0.01. */
  readonly rate?: GEIn
  /** A factor on the speed of x. Default: 1. */
  readonly epsilon?: GEIn
  /** A factor on the speed of y. Default: 1. */
  readonly mu?: GEIn
  /** How fast y turns into x. Default: 1. */
  readonly q?: GEIn
  /** The value of x after a reset. Default: 0.5. */
  readonly initx?: GEIn
  /** The value of y after a reset. Default: 0.5. */
  readonly inity?: GEIn
  /** The value of z after a reset. Default: 0.5. */
  readonly initz?: GEIn
}
interface OregonatorCall<R extends Rate> {
  /**
   * A model of the oscillating Belousov-Zhabotinsky reaction. It can blow up.
   *
   * Outputs: x, y, z. The server needs the SLUGens plugin.
   *
   * @param reset Puts the model into its reset state, in every block in which it is high. Read once a block, even at
   * audio rate. Default: 0.
   * @param rate The time step for each sample, which sets the pitch. Default: 0.01.
   * @param epsilon A factor on the speed of x. Default: 1.
   * @param mu A factor on the speed of y. Default: 1.
   * @param q How fast y turns into x. Default: 1.
   * @param initx The value of x after a reset. Default: 0.5.
   * @param inity The value of y after a reset. Default: 0.5.
   * @param initz The value of z after a reset. Default: 0.5.
   */
  (reset?: GEIn, rate?: GEIn, epsilon?: GEIn, mu?: GEIn, q?: GEIn, initx?: GEIn, inity?: GEIn, initz?: GEIn): GE<R>
  /**
   * A model of the oscillating Belousov-Zhabotinsky reaction. It can blow up.
   *
   * Outputs: x, y, z. The server needs the SLUGens plugin.
   */
  (...args: WithNamed<[reset: GEIn | undefined, rate: GEIn | undefined, epsilon: GEIn | undefined, mu: GEIn | undefined, q: GEIn | undefined, initx: GEIn | undefined, inity: GEIn | undefined, initz: GEIn | undefined], OregonatorArgs>): GE<R>
}
/**
 * A model of the oscillating Belousov-Zhabotinsky reaction. It can blow up.
 *
 * Outputs: x, y, z. The server needs the SLUGens plugin.
 */
export const Oregonator: { readonly ar: OregonatorCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.Oregonator_SPEC)

interface PrintValArgs {
  /** The signal to print. */
  readonly in?: GEIn
  /** The control blocks between lines. It must be other than 0. Default: 100. */
  readonly numblocks?: GEIn
  /** A number that labels the lines. Default: 0. */
  readonly id?: GEIn
}
interface PrintValCall<R extends Rate> {
  /**
   * Prints a signal to the server's output at regular intervals.
   *
   * The server needs the SLUGens plugin.
   *
   * @param input The signal to print.
   * @param numblocks The control blocks between lines. It must be other than 0. Default: 100.
   * @param id A number that labels the lines. Default: 0.
   */
  (input: GEIn, numblocks?: GEIn, id?: GEIn): GE<R>
  /**
   * Prints a signal to the server's output at regular intervals.
   *
   * The server needs the SLUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, numblocks: GEIn | undefined, id: GEIn | undefined], PrintValArgs>): GE<R>
}
/**
 * Prints a signal to the server's output at regular intervals.
 *
 * The server needs the SLUGens plugin.
 */
export const PrintVal: { readonly kr: PrintValCall<'control'> } = /* @__PURE__ */ bindUGen(specs.PrintVal_SPEC)

interface SLOnsetArgs {
  /** The signal to watch. */
  readonly input?: GEIn
  /**
   * The number of past blocks that the level is compared with. It must be at least 1. It must be at most 540000000.
   * It must be at most 34000000 with the default memory. Read once, when the synth starts. Default: 20.
   */
  readonly memorysize1?: GEIn
  /**
   * The number of blocks before a candidate that it is compared with. It must be at most 540000000. It must be at
   * most 34000000 with the default memory. Read once, when the synth starts. Default: 5.
   */
  readonly before?: GEIn
  /**
   * The number of blocks after a candidate that it is compared with, which delays the trigger. It must be at most
   * 540000000. It must be at most 34000000 with the default memory. Read once, when the synth starts. Default: 5.
   */
  readonly after?: GEIn
  /** How far a candidate must stand out. Default: 10. */
  readonly threshold?: GEIn
  /** The blocks to wait after a trigger before the next. Default: 10. */
  readonly hysteresis?: GEIn
}
interface SLOnsetCall<R extends Rate> {
  /**
   * Triggers at sudden rises in amplitude; it suits loud signals.
   *
   * sclang's `range` takes it to be bipolar. The server needs the SLUGens plugin.
   *
   * @param input The signal to watch.
   * @param memorysize1 The number of past blocks that the level is compared with. It must be at least 1. It must be
   * at most 540000000. It must be at most 34000000 with the default memory. Read once, when the synth starts.
   * Default: 20.
   * @param before The number of blocks before a candidate that it is compared with. It must be at most 540000000. It
   * must be at most 34000000 with the default memory. Read once, when the synth starts. Default: 5.
   * @param after The number of blocks after a candidate that it is compared with, which delays the trigger. It must
   * be at most 540000000. It must be at most 34000000 with the default memory. Read once, when the synth starts.
   * Default: 5.
   * @param threshold How far a candidate must stand out. Default: 10.
   * @param hysteresis The blocks to wait after a trigger before the next. Default: 10.
   */
  (input: GEIn, memorysize1?: GEIn, before?: GEIn, after?: GEIn, threshold?: GEIn, hysteresis?: GEIn): GE<R>
  /**
   * Triggers at sudden rises in amplitude; it suits loud signals.
   *
   * sclang's `range` takes it to be bipolar. The server needs the SLUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, memorysize1: GEIn | undefined, before: GEIn | undefined, after: GEIn | undefined, threshold: GEIn | undefined, hysteresis: GEIn | undefined], SLOnsetArgs>): GE<R>
}
/**
 * Triggers at sudden rises in amplitude; it suits loud signals.
 *
 * sclang's `range` takes it to be bipolar. The server needs the SLUGens plugin.
 */
export const SLOnset: { readonly kr: SLOnsetCall<'control'> } = /* @__PURE__ */ bindUGen(specs.SLOnset_SPEC)

interface Sieve1Args {
  /**
   * A buffer with the length of the pattern, and then a probability for each step. Its number of samples must be at
   * least 2. Read once, when the synth starts.
   */
  readonly bufnum?: GEIn
  /** The samples between steps, at least 1. Default: 2. */
  readonly gap?: GEIn
  /** At 1, the sign flips with every step. Read once, when the synth starts. Default: 1. */
  readonly alternate?: GEIn
}
interface Sieve1Call<R extends Rate> {
  /**
   * Impulses on a grid, each sounding with a probability read from a buffer.
   *
   * The server needs the SLUGens plugin.
   *
   * @param bufnum A buffer with the length of the pattern, and then a probability for each step. Its number of
   * samples must be at least 2. Read once, when the synth starts.
   * @param gap The samples between steps, at least 1. Default: 2.
   * @param alternate At 1, the sign flips with every step. Read once, when the synth starts. Default: 1.
   */
  (bufnum: GEIn, gap?: GEIn, alternate?: GEIn): GE<R>
  /**
   * Impulses on a grid, each sounding with a probability read from a buffer.
   *
   * The server needs the SLUGens plugin.
   */
  (...args: WithNamed<[bufnum: GEIn, gap: GEIn | undefined, alternate: GEIn | undefined], Sieve1Args>): GE<R>
}
/**
 * Impulses on a grid, each sounding with a probability read from a buffer.
 *
 * The server needs the SLUGens plugin.
 */
export const Sieve1: { readonly ar: Sieve1Call<'audio'>; readonly kr: Sieve1Call<'control'> } = /* @__PURE__ */ bindUGen(specs.Sieve1_SPEC)

interface SortBufArgs {
  /** The buffer to play and sort. Read once, when the synth starts. Default: 0. */
  readonly bufnum?: GEIn
  /** The comparisons made on each pass through the buffer. Default: 10. */
  readonly sortrate?: GEIn
  /**
   * Above 0.5, starts the sort again; the samples are not restored. Read once a block, even at audio rate. Default:
   * 0.
   */
  readonly reset?: GEIn
}
interface SortBufCall<R extends Rate> {
  /**
   * Loops a buffer while gradually sorting its samples, which destroys its contents.
   *
   * The server needs the SLUGens plugin.
   *
   * @param bufnum The buffer to play and sort. Read once, when the synth starts. Default: 0.
   * @param sortrate The comparisons made on each pass through the buffer. Default: 10.
   * @param reset Above 0.5, starts the sort again; the samples are not restored. Read once a block, even at audio
   * rate. Default: 0.
   */
  (bufnum?: GEIn, sortrate?: GEIn, reset?: GEIn): GE<R>
  /**
   * Loops a buffer while gradually sorting its samples, which destroys its contents.
   *
   * The server needs the SLUGens plugin.
   */
  (...args: WithNamed<[bufnum: GEIn | undefined, sortrate: GEIn | undefined, reset: GEIn | undefined], SortBufArgs>): GE<R>
}
/**
 * Loops a buffer while gradually sorting its samples, which destroys its contents.
 *
 * The server needs the SLUGens plugin.
 */
export const SortBuf: { readonly ar: SortBufCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.SortBuf_SPEC)

interface SpruceBudwormArgs {
  /**
   * Puts the model into its reset state, in every block in which it is high. Read once a block, even at audio rate.
   * Default: 0.
   */
  readonly reset?: GEIn
  /** The time step for each sample, which sets the pitch. Default: 0.1. */
  readonly rate?: GEIn
  /** The growth rate of the foliage. Default: 27.9. */
  readonly k1?: GEIn
  /** The growth rate of the budworms. Default: 1.5. */
  readonly k2?: GEIn
  /** Scales how many budworms the foliage can support. Default: 0.1. */
  readonly alpha?: GEIn
  /** Scales the population at which predation levels off. Default: 10.1. */
  readonly beta?: GEIn
  /** How fast the budworms eat the foliage. Default: 0.3. */
  readonly mu?: GEIn
  /** The strength of predation on the budworms. Default: 10.1. */
  readonly rho?: GEIn
  /** The value of x after a reset. Default: 0.9. */
  readonly initx?: GEIn
  /** The value of y after a reset. Default: 0.1. */
  readonly inity?: GEIn
}
interface SpruceBudwormCall<R extends Rate> {
  /**
   * A model of foliage (x) and the budworms that eat it (y). It can blow up.
   *
   * Outputs: x, y. The server needs the SLUGens plugin.
   *
   * @param reset Puts the model into its reset state, in every block in which it is high. Read once a block, even at
   * audio rate. Default: 0.
   * @param rate The time step for each sample, which sets the pitch. Default: 0.1.
   * @param k1 The growth rate of the foliage. Default: 27.9.
   * @param k2 The growth rate of the budworms. Default: 1.5.
   * @param alpha Scales how many budworms the foliage can support. Default: 0.1.
   * @param beta Scales the population at which predation levels off. Default: 10.1.
   * @param mu How fast the budworms eat the foliage. Default: 0.3.
   * @param rho The strength of predation on the budworms. Default: 10.1.
   * @param initx The value of x after a reset. Default: 0.9.
   * @param inity The value of y after a reset. Default: 0.1.
   */
  (reset?: GEIn, rate?: GEIn, k1?: GEIn, k2?: GEIn, alpha?: GEIn, beta?: GEIn, mu?: GEIn, rho?: GEIn, initx?: GEIn, inity?: GEIn): GE<R>
  /**
   * A model of foliage (x) and the budworms that eat it (y). It can blow up.
   *
   * Outputs: x, y. The server needs the SLUGens plugin.
   */
  (...args: WithNamed<[reset: GEIn | undefined, rate: GEIn | undefined, k1: GEIn | undefined, k2: GEIn | undefined, alpha: GEIn | undefined, beta: GEIn | undefined, mu: GEIn | undefined, rho: GEIn | undefined, initx: GEIn | undefined, inity: GEIn | undefined], SpruceBudwormArgs>): GE<R>
}
/**
 * A model of foliage (x) and the budworms that eat it (y). It can blow up.
 *
 * Outputs: x, y. The server needs the SLUGens plugin.
 */
export const SpruceBudworm: { readonly ar: SpruceBudwormCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.SpruceBudworm_SPEC)

interface TermanWangArgs {
  /** The stimulus. Default: 0. */
  readonly input?: GEIn
  /**
   * Puts the model into its reset state, in every block in which it is high. Read once a block, even at audio rate.
   * Default: 0.
   */
  readonly reset?: GEIn
  /** The time step of x. Default: 0.01. */
  readonly ratex?: GEIn
  /** The time step of y. Default: 0.01. */
  readonly ratey?: GEIn
  /** The height of the sigmoid that drives y. Default: 1. */
  readonly alpha?: GEIn
  /** The width of that sigmoid; it must not be 0. Default: 1. */
  readonly beta?: GEIn
  /** A factor on the speed of y. Default: 1. */
  readonly eta?: GEIn
  /** The value of x after a reset. Default: 0. */
  readonly initx?: GEIn
  /** The value of y after a reset. Default: 0. */
  readonly inity?: GEIn
}
interface TermanWangCall<R extends Rate> {
  /**
   * A neural oscillator: `x' = 3 * x - x^3 - y + input` and `y' = eta * (alpha * (1 + tanh(x / beta)) - y)`.
   *
   * The server needs the SLUGens plugin.
   *
   * @param input The stimulus. Default: 0.
   * @param reset Puts the model into its reset state, in every block in which it is high. Read once a block, even at
   * audio rate. Default: 0.
   * @param ratex The time step of x. Default: 0.01.
   * @param ratey The time step of y. Default: 0.01.
   * @param alpha The height of the sigmoid that drives y. Default: 1.
   * @param beta The width of that sigmoid; it must not be 0. Default: 1.
   * @param eta A factor on the speed of y. Default: 1.
   * @param initx The value of x after a reset. Default: 0.
   * @param inity The value of y after a reset. Default: 0.
   */
  (input?: GEIn, reset?: GEIn, ratex?: GEIn, ratey?: GEIn, alpha?: GEIn, beta?: GEIn, eta?: GEIn, initx?: GEIn, inity?: GEIn): GE<R>
  /**
   * A neural oscillator: `x' = 3 * x - x^3 - y + input` and `y' = eta * (alpha * (1 + tanh(x / beta)) - y)`.
   *
   * The server needs the SLUGens plugin.
   */
  (...args: WithNamed<[input: GEIn | undefined, reset: GEIn | undefined, ratex: GEIn | undefined, ratey: GEIn | undefined, alpha: GEIn | undefined, beta: GEIn | undefined, eta: GEIn | undefined, initx: GEIn | undefined, inity: GEIn | undefined], TermanWangArgs>): GE<R>
}
/**
 * A neural oscillator: `x' = 3 * x - x^3 - y + input` and `y' = eta * (alpha * (1 + tanh(x / beta)) - y)`.
 *
 * The server needs the SLUGens plugin.
 */
export const TermanWang: { readonly ar: TermanWangCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.TermanWang_SPEC)

interface TwoTubeArgs {
  /** The signal fed into the first tube. Default: 0. */
  readonly input?: GEIn
  /** The reflection coefficient of the junction, from -1 to 1. Default: 0.01. */
  readonly k?: GEIn
  /** The gain of a reflection at either end, up to 1. Read once, when the synth starts. Default: 1. */
  readonly loss?: GEIn
  /**
   * The length of the first tube in whole samples, at least 1. It must be at least 1. It must be at most 270000000.
   * It must be at most 17000000 with the default memory. Read once, when the synth starts. Default: 100.
   */
  readonly d1length?: GEIn
  /**
   * The length of the second tube in whole samples, at least 1. It must be at least 1. It must be at most 270000000.
   * It must be at most 17000000 with the default memory. Read once, when the synth starts. Default: 100.
   */
  readonly d2length?: GEIn
}
interface TwoTubeCall<R extends Rate> {
  /**
   * A waveguide model of two joined tubes.
   *
   * The server needs the SLUGens plugin.
   *
   * @param input The signal fed into the first tube. Default: 0.
   * @param k The reflection coefficient of the junction, from -1 to 1. Default: 0.01.
   * @param loss The gain of a reflection at either end, up to 1. Read once, when the synth starts. Default: 1.
   * @param d1length The length of the first tube in whole samples, at least 1. It must be at least 1. It must be at
   * most 270000000. It must be at most 17000000 with the default memory. Read once, when the synth starts. Default:
   * 100.
   * @param d2length The length of the second tube in whole samples, at least 1. It must be at least 1. It must be at
   * most 270000000. It must be at most 17000000 with the default memory. Read once, when the synth starts. Default:
   * 100.
   */
  (input?: GEIn, k?: GEIn, loss?: GEIn, d1length?: GEIn, d2length?: GEIn): GE<R>
  /**
   * A waveguide model of two joined tubes.
   *
   * The server needs the SLUGens plugin.
   */
  (...args: WithNamed<[input: GEIn | undefined, k: GEIn | undefined, loss: GEIn | undefined, d1length: GEIn | undefined, d2length: GEIn | undefined], TwoTubeArgs>): GE<R>
}
/**
 * A waveguide model of two joined tubes.
 *
 * The server needs the SLUGens plugin.
 */
export const TwoTube: { readonly ar: TwoTubeCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.TwoTube_SPEC)

interface VMScan2DArgs {
  /** A buffer of pairs: a command number and its parameter. Read once, when the synth starts. Default: 0. */
  readonly bufnum?: GEIn
}
interface VMScan2DCall<R extends Rate> {
  /**
   * Draws a path in a plane by running a program from a buffer, as for scanning a `WaveTerrain`.
   *
   * Outputs: x, y. The server needs the SLUGens plugin.
   *
   * @param bufnum A buffer of pairs: a command number and its parameter. Read once, when the synth starts. Default:
   * 0.
   */
  (bufnum?: GEIn): GE<R>
  /**
   * Draws a path in a plane by running a program from a buffer, as for scanning a `WaveTerrain`.
   *
   * Outputs: x, y. The server needs the SLUGens plugin.
   */
  (...args: WithNamed<[bufnum: GEIn | undefined], VMScan2DArgs>): GE<R>
}
/**
 * Draws a path in a plane by running a program from a buffer, as for scanning a `WaveTerrain`.
 *
 * Outputs: x, y. The server needs the SLUGens plugin.
 */
export const VMScan2D: { readonly ar: VMScan2DCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.VMScan2D_SPEC)

interface WaveTerrainArgs {
  /**
   * A buffer with the surface, row after row. With fewer than `xsize * ysize` samples, the output is silent.
   * Default: 0.
   */
  readonly bufnum?: GEIn
  /** The position within a row, wrapped into 0 to 1. */
  readonly x?: GEIn
  /** The position across the rows, wrapped into 0 to 1. */
  readonly y?: GEIn
  /** The samples in a row. It must be at least 1. Default: 100. */
  readonly xsize?: GEIn
  /** The number of rows. It must be at least 1. Default: 100. */
  readonly ysize?: GEIn
}
interface WaveTerrainCall<R extends Rate> {
  /**
   * Reads the height of a surface along a path, with linear interpolation.
   *
   * The server needs the SLUGens plugin.
   *
   * @param bufnum A buffer with the surface, row after row. With fewer than `xsize * ysize` samples, the output is
   * silent. Default: 0.
   * @param x The position within a row, wrapped into 0 to 1.
   * @param y The position across the rows, wrapped into 0 to 1.
   * @param xsize The samples in a row. It must be at least 1. Default: 100.
   * @param ysize The number of rows. It must be at least 1. Default: 100.
   */
  (bufnum: GEIn | undefined, x: GEIn, y: GEIn, xsize?: GEIn, ysize?: GEIn): GE<R>
  /**
   * Reads the height of a surface along a path, with linear interpolation.
   *
   * The server needs the SLUGens plugin.
   */
  (...args: WithNamed<[bufnum: GEIn | undefined, x: GEIn, y: GEIn, xsize: GEIn | undefined, ysize: GEIn | undefined], WaveTerrainArgs>): GE<R>
}
/**
 * Reads the height of a surface along a path, with linear interpolation.
 *
 * The server needs the SLUGens plugin.
 */
export const WaveTerrain: { readonly ar: WaveTerrainCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.WaveTerrain_SPEC)

interface WeaklyNonlinearArgs {
  /** The driving force. */
  readonly input?: GEIn
  /**
   * Puts the model into its reset state, in every block in which it is high. Read once a block, even at audio rate.
   * Default: 0.
   */
  readonly reset?: GEIn
  /** The time step of the position x. Default: 1. */
  readonly ratex?: GEIn
  /** The time step of the velocity y. Default: 1. */
  readonly ratey?: GEIn
  /** The frequency without the nonlinear term, in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The value of x after a reset. Default: 0. */
  readonly initx?: GEIn
  /** The value of y after a reset. Default: 0. */
  readonly inity?: GEIn
  /** The strength of the nonlinear term; 0 turns it off. Default: 0. */
  readonly alpha?: GEIn
  /** The power of x in the nonlinear term. Default: 0. */
  readonly xexponent?: GEIn
  /** The constant added to that power of x. Default: 0. */
  readonly beta?: GEIn
  /** The power of y in the nonlinear term. Default: 0. */
  readonly yexponent?: GEIn
}
interface WeaklyNonlinearCall<R extends Rate> {
  /**
   * A rougher `WeaklyNonlinear2`, whose solver adds distortion.
   *
   * The server needs the SLUGens plugin.
   *
   * @param input The driving force.
   * @param reset Puts the model into its reset state, in every block in which it is high. Read once a block, even at
   * audio rate. Default: 0.
   * @param ratex The time step of the position x. Default: 1.
   * @param ratey The time step of the velocity y. Default: 1.
   * @param freq The frequency without the nonlinear term, in Hz. Default: 440.
   * @param initx The value of x after a reset. Default: 0.
   * @param inity The value of y after a reset. Default: 0.
   * @param alpha The strength of the nonlinear term; 0 turns it off. Default: 0.
   * @param xexponent The power of x in the nonlinear term. Default: 0.
   * @param beta The constant added to that power of x. Default: 0.
   * @param yexponent The power of y in the nonlinear term. Default: 0.
   */
  (input: GEIn, reset?: GEIn, ratex?: GEIn, ratey?: GEIn, freq?: GEIn, initx?: GEIn, inity?: GEIn, alpha?: GEIn, xexponent?: GEIn, beta?: GEIn, yexponent?: GEIn): GE<R>
  /**
   * A rougher `WeaklyNonlinear2`, whose solver adds distortion.
   *
   * The server needs the SLUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, reset: GEIn | undefined, ratex: GEIn | undefined, ratey: GEIn | undefined, freq: GEIn | undefined, initx: GEIn | undefined, inity: GEIn | undefined, alpha: GEIn | undefined, xexponent: GEIn | undefined, beta: GEIn | undefined, yexponent: GEIn | undefined], WeaklyNonlinearArgs>): GE<R>
}
/**
 * A rougher `WeaklyNonlinear2`, whose solver adds distortion.
 *
 * The server needs the SLUGens plugin.
 */
export const WeaklyNonlinear: { readonly ar: WeaklyNonlinearCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.WeaklyNonlinear_SPEC)

interface WeaklyNonlinear2Args {
  /** The driving force. */
  readonly input?: GEIn
  /**
   * Puts the model into its reset state, in every block in which it is high. Read once a block, even at audio rate.
   * Default: 0.
   */
  readonly reset?: GEIn
  /** The time step of the position x. Default: 1. */
  readonly ratex?: GEIn
  /** The time step of the velocity y. Default: 1. */
  readonly ratey?: GEIn
  /** The frequency without the nonlinear term, in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The value of x after a reset. Default: 0. */
  readonly initx?: GEIn
  /** The value of y after a reset. Default: 0. */
  readonly inity?: GEIn
  /** The strength of the nonlinear term; 0 turns it off. Default: 0. */
  readonly alpha?: GEIn
  /** The power of x in the nonlinear term. Default: 0. */
  readonly xexponent?: GEIn
  /** The constant added to that power of x. Default: 0. */
  readonly beta?: GEIn
  /** The power of y in the nonlinear term. Default: 0. */
  readonly yexponent?: GEIn
}
interface WeaklyNonlinear2Call<R extends Rate> {
  /**
   * A driven harmonic oscillator with the extra force `alpha * (x^xexponent + beta) * y^yexponent`.
   *
   * The server needs the SLUGens plugin.
   *
   * @param input The driving force.
   * @param reset Puts the model into its reset state, in every block in which it is high. Read once a block, even at
   * audio rate. Default: 0.
   * @param ratex The time step of the position x. Default: 1.
   * @param ratey The time step of the velocity y. Default: 1.
   * @param freq The frequency without the nonlinear term, in Hz. Default: 440.
   * @param initx The value of x after a reset. Default: 0.
   * @param inity The value of y after a reset. Default: 0.
   * @param alpha The strength of the nonlinear term; 0 turns it off. Default: 0.
   * @param xexponent The power of x in the nonlinear term. Default: 0.
   * @param beta The constant added to that power of x. Default: 0.
   * @param yexponent The power of y in the nonlinear term. Default: 0.
   */
  (input: GEIn, reset?: GEIn, ratex?: GEIn, ratey?: GEIn, freq?: GEIn, initx?: GEIn, inity?: GEIn, alpha?: GEIn, xexponent?: GEIn, beta?: GEIn, yexponent?: GEIn): GE<R>
  /**
   * A driven harmonic oscillator with the extra force `alpha * (x^xexponent + beta) * y^yexponent`.
   *
   * The server needs the SLUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, reset: GEIn | undefined, ratex: GEIn | undefined, ratey: GEIn | undefined, freq: GEIn | undefined, initx: GEIn | undefined, inity: GEIn | undefined, alpha: GEIn | undefined, xexponent: GEIn | undefined, beta: GEIn | undefined, yexponent: GEIn | undefined], WeaklyNonlinear2Args>): GE<R>
}
/**
 * A driven harmonic oscillator with the extra force `alpha * (x^xexponent + beta) * y^yexponent`.
 *
 * The server needs the SLUGens plugin.
 */
export const WeaklyNonlinear2: { readonly ar: WeaklyNonlinear2Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.WeaklyNonlinear2_SPEC)

interface SensoryDissonanceArgs {
  /** The chain to analyse. */
  readonly fft?: GEIn
  /**
   * The most peaks to compare. It must be at least 1. It must be at most 270000000. It must be at most 17000000 with
   * the default memory. Read once, when the synth starts. Default: 100.
   */
  readonly maxpeaks?: GEIn
  /** The power below which peaks are ignored. Default: 0.1. */
  readonly peakthreshold?: GEIn
  /** A factor on the result. Without one, sclang uses `0.01 / maxpeaks`. Default: 0.0001. */
  readonly norm?: GEIn
  /** The upper limit of the result. Default: 1. */
  readonly clamp?: GEIn
}
interface SensoryDissonanceCall<R extends Rate> {
  /**
   * The roughness of a sound, summed over pairs of spectral peaks by Sethares's model.
   *
   * The server needs the SensoryDissonance plugin.
   *
   * @param fft The chain to analyse.
   * @param maxpeaks The most peaks to compare. It must be at least 1. It must be at most 270000000. It must be at
   * most 17000000 with the default memory. Read once, when the synth starts. Default: 100.
   * @param peakthreshold The power below which peaks are ignored. Default: 0.1.
   * @param norm A factor on the result. Without one, sclang uses `0.01 / maxpeaks`. Default: 0.0001.
   * @param clamp The upper limit of the result. Default: 1.
   */
  (fft: GEIn, maxpeaks?: GEIn, peakthreshold?: GEIn, norm?: GEIn, clamp?: GEIn): GE<R>
  /**
   * The roughness of a sound, summed over pairs of spectral peaks by Sethares's model.
   *
   * The server needs the SensoryDissonance plugin.
   */
  (...args: WithNamed<[fft: GEIn, maxpeaks: GEIn | undefined, peakthreshold: GEIn | undefined, norm: GEIn | undefined, clamp: GEIn | undefined], SensoryDissonanceArgs>): GE<R>
}
/**
 * The roughness of a sound, summed over pairs of spectral peaks by Sethares's model.
 *
 * The server needs the SensoryDissonance plugin.
 */
export const SensoryDissonance: { readonly kr: SensoryDissonanceCall<'control'> } = /* @__PURE__ */ bindUGen(specs.SensoryDissonance_SPEC)

interface SpectralEntropyArgs {
  /** The chain to analyse. */
  readonly fft?: GEIn
  /**
   * The size of the FFT, in samples. It must be at most 262144. It must be at most `samples(fft)`. Read once, when
   * the synth starts. Default: 2048.
   */
  readonly fftsize?: GEIn
  /** The number of bands and of outputs, at most `fftsize`. Default: 1. */
  readonly numbands?: number
}
interface SpectralEntropyCall<R extends Rate> {
  /**
   * The entropy of a spectrum in each of several bands: low for peaks, high for noise.
   *
   * The server needs the SensoryDissonance plugin.
   *
   * @param fft The chain to analyse.
   * @param fftsize The size of the FFT, in samples. It must be at most 262144. It must be at most `samples(fft)`.
   * Read once, when the synth starts. Default: 2048.
   * @param numbands The number of bands and of outputs, at most `fftsize`. Default: 1.
   */
  (fft: GEIn, fftsize?: GEIn, numbands?: number): GE<R>
  /**
   * The entropy of a spectrum in each of several bands: low for peaks, high for noise.
   *
   * The server needs the SensoryDissonance plugin.
   */
  (...args: WithNamed<[fft: GEIn, fftsize: GEIn | undefined, numbands: number | undefined], SpectralEntropyArgs>): GE<R>
}
/**
 * The entropy of a spectrum in each of several bands: low for peaks, high for noise.
 *
 * The server needs the SensoryDissonance plugin.
 */
export const SpectralEntropy: { readonly kr: SpectralEntropyCall<'control'> } = /* @__PURE__ */ bindUGen(specs.SpectralEntropy_SPEC)

interface StkGlobalsArgs {
  /** Whether the toolkit prints warnings. Read once, when the synth starts. */
  readonly showWarnings?: GEIn
  /** Whether the toolkit prints errors. Read once, when the synth starts. */
  readonly printErrors?: GEIn
  /** The path of the toolkit's `rawwaves` folder. */
  readonly rawfilepath?: string | readonly string[]
}
interface StkGlobalsCall<R extends Rate> {
  /**
   * Configures the Synthesis ToolKit for the whole server, and then frees its own synth.
   *
   * The server needs the StkInst plugin.
   *
   * @param showWarnings Whether the toolkit prints warnings. Read once, when the synth starts.
   * @param printErrors Whether the toolkit prints errors. Read once, when the synth starts.
   * @param rawfilepath The path of the toolkit's `rawwaves` folder.
   */
  (showWarnings: GEIn, printErrors: GEIn, rawfilepath: string | readonly string[]): GE<R>
  /**
   * Configures the Synthesis ToolKit for the whole server, and then frees its own synth.
   *
   * The server needs the StkInst plugin.
   */
  (...args: WithNamed<[showWarnings: GEIn, printErrors: GEIn, rawfilepath: string | readonly string[]], StkGlobalsArgs>): GE<R>
}
/**
 * Configures the Synthesis ToolKit for the whole server, and then frees its own synth.
 *
 * The server needs the StkInst plugin.
 */
export const StkGlobals: { readonly ar: StkGlobalsCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.StkGlobals_SPEC)

interface StkInstArgs {
  /**
   * 0 Clarinet, 1 BlowHole, 2 Saxofony, 3 Flute, 4 Brass, 5 BlowBotl, 6 Bowed, 7 Plucked, 8 StifKarp, 9 Sitar, 10
   * Mandolin, 11 Rhodey, 12 Wurley, 13 TubeBell, 14 HevyMetl, 15 PercFlut, 16 BeeThree, 17 FMVoices, 18 VoicForm, 19
   * Moog, 20 Simple, 21 Drummer, 22 BandedWG, 23 Shakers, 24 ModalBar, 25 Mesh2D, 26 Resonate or 27 Whistle. Read
   * once, when the synth starts. Default: 6.
   */
  readonly instNumber?: GEIn
  /** The pitch in Hz. Read once a block, even at audio rate. Default: 220. */
  readonly freq?: GEIn
  /**
   * Starts a note when it rises above 0, and ends it when it falls back. Read once a block, even at audio rate.
   * Default: 1.
   */
  readonly gate?: GEIn
  /** The strength of the note's start, from 0 to 1. Read once a block, even at audio rate. Default: 1. */
  readonly onamp?: GEIn
  /** The strength of the note's end, from 0 to 1. Default: 0.5. */
  readonly offamp?: GEIn
  /** A flat list of pairs: a control number of the instrument and its value, mostly from 0 to 128. */
  readonly args?: GEIn
}
interface StkInstCall<R extends Rate> {
  /**
   * Plays any of 28 instruments of the Synthesis ToolKit. Those built on samples need `StkGlobals` first.
   *
   * The server needs the StkInst plugin.
   *
   * @param instNumber 0 Clarinet, 1 BlowHole, 2 Saxofony, 3 Flute, 4 Brass, 5 BlowBotl, 6 Bowed, 7 Plucked, 8
   * StifKarp, 9 Sitar, 10 Mandolin, 11 Rhodey, 12 Wurley, 13 TubeBell, 14 HevyMetl, 15 PercFlut, 16 BeeThree, 17
   * FMVoices, 18 VoicForm, 19 Moog, 20 Simple, 21 Drummer, 22 BandedWG, 23 Shakers, 24 ModalBar, 25 Mesh2D, 26
   * Resonate or 27 Whistle. Read once, when the synth starts. Default: 6.
   * @param freq The pitch in Hz. Read once a block, even at audio rate. Default: 220.
   * @param gate Starts a note when it rises above 0, and ends it when it falls back. Read once a block, even at
   * audio rate. Default: 1.
   * @param onamp The strength of the note's start, from 0 to 1. Read once a block, even at audio rate. Default: 1.
   * @param offamp The strength of the note's end, from 0 to 1. Default: 0.5.
   * @param args A flat list of pairs: a control number of the instrument and its value, mostly from 0 to 128.
   */
  (instNumber: GEIn | undefined, freq: GEIn | undefined, gate: GEIn | undefined, onamp: GEIn | undefined, offamp: GEIn | undefined, args: GEIn): GE<R>
  /**
   * Plays any of 28 instruments of the Synthesis ToolKit. Those built on samples need `StkGlobals` first.
   *
   * The server needs the StkInst plugin.
   */
  (...args: WithNamed<[instNumber: GEIn | undefined, freq: GEIn | undefined, gate: GEIn | undefined, onamp: GEIn | undefined, offamp: GEIn | undefined, args: GEIn], StkInstArgs>): GE<R>
}
/**
 * Plays any of 28 instruments of the Synthesis ToolKit. Those built on samples need `StkGlobals` first.
 *
 * The server needs the StkInst plugin.
 */
export const StkInst: { readonly ar: StkInstCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.StkInst_SPEC)

interface StkBandedWGArgs {
  /** The pitch in Hz. Default: 440. */
  readonly freq?: GEIn
  /** 0 is a uniform bar, 1 a tuned bar, 2 a glass harmonica and 3 a Tibetan bowl. Default: 0. */
  readonly instr?: GEIn
  /** The pressure of the bow, from 0 to 128. Default: 0. */
  readonly bowpressure?: GEIn
  /** The motion of the bow, from 0 to 128. Default: 0. */
  readonly bowmotion?: GEIn
  /** How much of its velocity the bow keeps, from 0 to 128. Default: 0. */
  readonly integration?: GEIn
  /** How long the modes ring, from 0 to 128. Default: 64. */
  readonly modalresonance?: GEIn
  /** The speed of the bow, from 0 to 128. Default: 0. */
  readonly bowvelocity?: GEIn
  /** Up to 64 strikes, and more bows. Default: 0. */
  readonly setstriking?: GEIn
  /**
   * Starts a new note on going from below 0 to above 0; rising from 0 does nothing. Read once a block, even at audio
   * rate. Default: 1.
   */
  readonly trig?: GEIn
}
interface StkBandedWGCall<R extends Rate> {
  /**
   * The Synthesis ToolKit's banded waveguide model of struck or bowed bars, glasses and bowls.
   *
   * The server needs the StkUGens plugin.
   *
   * @param freq The pitch in Hz. Default: 440.
   * @param instr 0 is a uniform bar, 1 a tuned bar, 2 a glass harmonica and 3 a Tibetan bowl. Default: 0.
   * @param bowpressure The pressure of the bow, from 0 to 128. Default: 0.
   * @param bowmotion The motion of the bow, from 0 to 128. Default: 0.
   * @param integration How much of its velocity the bow keeps, from 0 to 128. Default: 0.
   * @param modalresonance How long the modes ring, from 0 to 128. Default: 64.
   * @param bowvelocity The speed of the bow, from 0 to 128. Default: 0.
   * @param setstriking Up to 64 strikes, and more bows. Default: 0.
   * @param trig Starts a new note on going from below 0 to above 0; rising from 0 does nothing. Read once a block,
   * even at audio rate. Default: 1.
   */
  (freq?: GEIn, instr?: GEIn, bowpressure?: GEIn, bowmotion?: GEIn, integration?: GEIn, modalresonance?: GEIn, bowvelocity?: GEIn, setstriking?: GEIn, trig?: GEIn): GE<R>
  /**
   * The Synthesis ToolKit's banded waveguide model of struck or bowed bars, glasses and bowls.
   *
   * The server needs the StkUGens plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, instr: GEIn | undefined, bowpressure: GEIn | undefined, bowmotion: GEIn | undefined, integration: GEIn | undefined, modalresonance: GEIn | undefined, bowvelocity: GEIn | undefined, setstriking: GEIn | undefined, trig: GEIn | undefined], StkBandedWGArgs>): GE<R>
}
/**
 * The Synthesis ToolKit's banded waveguide model of struck or bowed bars, glasses and bowls.
 *
 * The server needs the StkUGens plugin.
 */
export const StkBandedWG: { readonly ar: StkBandedWGCall<'audio'>; readonly kr: StkBandedWGCall<'control'> } = /* @__PURE__ */ bindUGen(specs.StkBandedWG_SPEC)

interface StkBeeThreeArgs {
  /** The pitch in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The gain of the fourth operator, which feeds back, from 0 to 128. Default: 10. */
  readonly op4gain?: GEIn
  /** The gain of the third operator, from 0 to 128. Default: 20. */
  readonly op3gain?: GEIn
  /** The speed of the vibrato, from 0 to 128. Default: 64. */
  readonly lfospeed?: GEIn
  /** The depth of the vibrato, from 0 to 128. Default: 0. */
  readonly lfodepth?: GEIn
  /** The envelope level of the second and fourth operators, from 0 to 128. Default: 64. */
  readonly adsrtarget?: GEIn
  /** Meant to start a new note, but the plugin may ignore it. Read once a block, even at audio rate. Default: 1. */
  readonly trig?: GEIn
}
interface StkBeeThreeCall<R extends Rate> {
  /**
   * The Synthesis ToolKit's FM organ. It needs the toolkit's `rawwaves` files.
   *
   * The server needs the StkUGens plugin.
   *
   * @param freq The pitch in Hz. Default: 440.
   * @param op4gain The gain of the fourth operator, which feeds back, from 0 to 128. Default: 10.
   * @param op3gain The gain of the third operator, from 0 to 128. Default: 20.
   * @param lfospeed The speed of the vibrato, from 0 to 128. Default: 64.
   * @param lfodepth The depth of the vibrato, from 0 to 128. Default: 0.
   * @param adsrtarget The envelope level of the second and fourth operators, from 0 to 128. Default: 64.
   * @param trig Meant to start a new note, but the plugin may ignore it. Read once a block, even at audio rate.
   * Default: 1.
   */
  (freq?: GEIn, op4gain?: GEIn, op3gain?: GEIn, lfospeed?: GEIn, lfodepth?: GEIn, adsrtarget?: GEIn, trig?: GEIn): GE<R>
  /**
   * The Synthesis ToolKit's FM organ. It needs the toolkit's `rawwaves` files.
   *
   * The server needs the StkUGens plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, op4gain: GEIn | undefined, op3gain: GEIn | undefined, lfospeed: GEIn | undefined, lfodepth: GEIn | undefined, adsrtarget: GEIn | undefined, trig: GEIn | undefined], StkBeeThreeArgs>): GE<R>
}
/**
 * The Synthesis ToolKit's FM organ. It needs the toolkit's `rawwaves` files.
 *
 * The server needs the StkUGens plugin.
 */
export const StkBeeThree: { readonly ar: StkBeeThreeCall<'audio'>; readonly kr: StkBeeThreeCall<'control'> } = /* @__PURE__ */ bindUGen(specs.StkBeeThree_SPEC)

interface StkBlowHoleArgs {
  /** The pitch in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The stiffness of the reed, from 0 to 128. Default: 64. */
  readonly reedstiffness?: GEIn
  /** The level of breath noise, from 0 to 128. Default: 20. In sclang the default is 4. */
  readonly noisegain?: GEIn
  /** How open the tone hole is, from 0 to 128. Default: 64. */
  readonly tonehole?: GEIn
  /** How open the register vent is, from 0 to 128. Default: 11. */
  readonly register?: GEIn
  /** How hard it is blown, from 0 to 128. Default: 64. */
  readonly breathpressure?: GEIn
}
interface StkBlowHoleCall<R extends Rate> {
  /**
   * The Synthesis ToolKit's clarinet with a tone hole and a register vent.
   *
   * The server needs the StkUGens plugin.
   *
   * @param freq The pitch in Hz. Default: 440.
   * @param reedstiffness The stiffness of the reed, from 0 to 128. Default: 64.
   * @param noisegain The level of breath noise, from 0 to 128. Default: 20. In sclang the default is 4.
   * @param tonehole How open the tone hole is, from 0 to 128. Default: 64.
   * @param register How open the register vent is, from 0 to 128. Default: 11.
   * @param breathpressure How hard it is blown, from 0 to 128. Default: 64.
   */
  (freq?: GEIn, reedstiffness?: GEIn, noisegain?: GEIn, tonehole?: GEIn, register?: GEIn, breathpressure?: GEIn): GE<R>
  /**
   * The Synthesis ToolKit's clarinet with a tone hole and a register vent.
   *
   * The server needs the StkUGens plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, reedstiffness: GEIn | undefined, noisegain: GEIn | undefined, tonehole: GEIn | undefined, register: GEIn | undefined, breathpressure: GEIn | undefined], StkBlowHoleArgs>): GE<R>
}
/**
 * The Synthesis ToolKit's clarinet with a tone hole and a register vent.
 *
 * The server needs the StkUGens plugin.
 */
export const StkBlowHole: { readonly ar: StkBlowHoleCall<'audio'>; readonly kr: StkBlowHoleCall<'control'> } = /* @__PURE__ */ bindUGen(specs.StkBlowHole_SPEC)

interface StkBowedArgs {
  /** The pitch in Hz. Default: 220. */
  readonly freq?: GEIn
  /** The pressure of the bow, from 0 to 128. Default: 64. */
  readonly bowpressure?: GEIn
  /** The place of the bow along the string, from 0 to 128. Default: 64. */
  readonly bowposition?: GEIn
  /** The speed of the vibrato, from 0 to 128. Default: 64. */
  readonly vibfreq?: GEIn
  /** The depth of the vibrato, from 0 to 128. Default: 64. */
  readonly vibgain?: GEIn
  /** The volume, from 0 to 128. Default: 64. */
  readonly loudness?: GEIn
  /** Bows while it is above 0. Read once a block, even at audio rate. Default: 1. sclang calls it `trig`. */
  readonly gate?: GEIn
  /** Has no effect. Default: 1. */
  readonly attackrate?: GEIn
  /** Has no effect. Default: 1. */
  readonly decayrate?: GEIn
}
interface StkBowedCall<R extends Rate> {
  /**
   * The Synthesis ToolKit's bowed string.
   *
   * The server needs the StkUGens plugin.
   *
   * @param freq The pitch in Hz. Default: 220.
   * @param bowpressure The pressure of the bow, from 0 to 128. Default: 64.
   * @param bowposition The place of the bow along the string, from 0 to 128. Default: 64.
   * @param vibfreq The speed of the vibrato, from 0 to 128. Default: 64.
   * @param vibgain The depth of the vibrato, from 0 to 128. Default: 64.
   * @param loudness The volume, from 0 to 128. Default: 64.
   * @param gate Bows while it is above 0. Read once a block, even at audio rate. Default: 1. sclang calls it `trig`.
   * @param attackrate Has no effect. Default: 1.
   * @param decayrate Has no effect. Default: 1.
   */
  (freq?: GEIn, bowpressure?: GEIn, bowposition?: GEIn, vibfreq?: GEIn, vibgain?: GEIn, loudness?: GEIn, gate?: GEIn, attackrate?: GEIn, decayrate?: GEIn): GE<R>
  /**
   * The Synthesis ToolKit's bowed string.
   *
   * The server needs the StkUGens plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, bowpressure: GEIn | undefined, bowposition: GEIn | undefined, vibfreq: GEIn | undefined, vibgain: GEIn | undefined, loudness: GEIn | undefined, gate: GEIn | undefined, attackrate: GEIn | undefined, decayrate: GEIn | undefined], StkBowedArgs>): GE<R>
}
/**
 * The Synthesis ToolKit's bowed string.
 *
 * The server needs the StkUGens plugin.
 */
export const StkBowed: { readonly ar: StkBowedCall<'audio'>; readonly kr: StkBowedCall<'control'> } = /* @__PURE__ */ bindUGen(specs.StkBowed_SPEC)

interface StkClarinetArgs {
  /** The pitch in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The stiffness of the reed, from 0 to 128. Default: 64. */
  readonly reedstiffness?: GEIn
  /** The level of breath noise, from 0 to 128. Default: 4. */
  readonly noisegain?: GEIn
  /** The speed of the vibrato, from 0 to 128. Default: 64. */
  readonly vibfreq?: GEIn
  /** The depth of the vibrato, from 0 to 128. Default: 11. */
  readonly vibgain?: GEIn
  /** How hard it is blown, from 0 to 128. Default: 64. */
  readonly breathpressure?: GEIn
  /**
   * Starts a new note on going from below 0 to above 0; rising from 0 does nothing. Read once a block, even at audio
   * rate. Default: 1.
   */
  readonly trig?: GEIn
}
interface StkClarinetCall<R extends Rate> {
  /**
   * The Synthesis ToolKit's clarinet.
   *
   * The server needs the StkUGens plugin.
   *
   * @param freq The pitch in Hz. Default: 440.
   * @param reedstiffness The stiffness of the reed, from 0 to 128. Default: 64.
   * @param noisegain The level of breath noise, from 0 to 128. Default: 4.
   * @param vibfreq The speed of the vibrato, from 0 to 128. Default: 64.
   * @param vibgain The depth of the vibrato, from 0 to 128. Default: 11.
   * @param breathpressure How hard it is blown, from 0 to 128. Default: 64.
   * @param trig Starts a new note on going from below 0 to above 0; rising from 0 does nothing. Read once a block,
   * even at audio rate. Default: 1.
   */
  (freq?: GEIn, reedstiffness?: GEIn, noisegain?: GEIn, vibfreq?: GEIn, vibgain?: GEIn, breathpressure?: GEIn, trig?: GEIn): GE<R>
  /**
   * The Synthesis ToolKit's clarinet.
   *
   * The server needs the StkUGens plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, reedstiffness: GEIn | undefined, noisegain: GEIn | undefined, vibfreq: GEIn | undefined, vibgain: GEIn | undefined, breathpressure: GEIn | undefined, trig: GEIn | undefined], StkClarinetArgs>): GE<R>
}
/**
 * The Synthesis ToolKit's clarinet.
 *
 * The server needs the StkUGens plugin.
 */
export const StkClarinet: { readonly ar: StkClarinetCall<'audio'>; readonly kr: StkClarinetCall<'control'> } = /* @__PURE__ */ bindUGen(specs.StkClarinet_SPEC)

interface StkFluteArgs {
  /** The pitch in Hz. Default: 440. In sclang the default is 220. */
  readonly freq?: GEIn
  /** The delay of the air jet, from 0 to 128. Default: 49. */
  readonly jetDelay?: GEIn
  /** The level of breath noise, from 0 to 128. Default: 0.15. */
  readonly noisegain?: GEIn
  /** Despite its name, the speed of the vibrato, from 0 to 128. Default: 0.32. */
  readonly jetRatio?: GEIn
}
interface StkFluteCall<R extends Rate> {
  /**
   * The Synthesis ToolKit's flute.
   *
   * The server needs the StkUGens plugin.
   *
   * @param freq The pitch in Hz. Default: 440. In sclang the default is 220.
   * @param jetDelay The delay of the air jet, from 0 to 128. Default: 49.
   * @param noisegain The level of breath noise, from 0 to 128. Default: 0.15.
   * @param jetRatio Despite its name, the speed of the vibrato, from 0 to 128. Default: 0.32.
   */
  (freq?: GEIn, jetDelay?: GEIn, noisegain?: GEIn, jetRatio?: GEIn): GE<R>
  /**
   * The Synthesis ToolKit's flute.
   *
   * The server needs the StkUGens plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, jetDelay: GEIn | undefined, noisegain: GEIn | undefined, jetRatio: GEIn | undefined], StkFluteArgs>): GE<R>
}
/**
 * The Synthesis ToolKit's flute.
 *
 * The server needs the StkUGens plugin.
 */
export const StkFlute: { readonly ar: StkFluteCall<'audio'>; readonly kr: StkFluteCall<'control'> } = /* @__PURE__ */ bindUGen(specs.StkFlute_SPEC)

interface StkMandolinArgs {
  /** The pitch in Hz. Default: 520. In sclang the default is 220. */
  readonly freq?: GEIn
  /** The size of the body, from 0 to 128. Default: 64. */
  readonly bodysize?: GEIn
  /** Where the strings are plucked, from 0 to 128. Default: 64. */
  readonly pickposition?: GEIn
  /** The sustain of the strings, from 0 to 128. Default: 69. */
  readonly stringdamping?: GEIn
  /** How far apart the two strings are tuned, from 0 to 128. Default: 10. */
  readonly stringdetune?: GEIn
  /** The toolkit's aftertouch control, from 0 to 128. Default: 64. */
  readonly aftertouch?: GEIn
  /**
   * Starts a new note on going from below 0 to above 0; rising from 0 does nothing. Read once a block, even at audio
   * rate. Default: 1.
   */
  readonly trig?: GEIn
}
interface StkMandolinCall<R extends Rate> {
  /**
   * The Synthesis ToolKit's mandolin. It needs the toolkit's `rawwaves` files.
   *
   * The server needs the StkUGens plugin.
   *
   * @param freq The pitch in Hz. Default: 520. In sclang the default is 220.
   * @param bodysize The size of the body, from 0 to 128. Default: 64.
   * @param pickposition Where the strings are plucked, from 0 to 128. Default: 64.
   * @param stringdamping The sustain of the strings, from 0 to 128. Default: 69.
   * @param stringdetune How far apart the two strings are tuned, from 0 to 128. Default: 10.
   * @param aftertouch The toolkit's aftertouch control, from 0 to 128. Default: 64.
   * @param trig Starts a new note on going from below 0 to above 0; rising from 0 does nothing. Read once a block,
   * even at audio rate. Default: 1.
   */
  (freq?: GEIn, bodysize?: GEIn, pickposition?: GEIn, stringdamping?: GEIn, stringdetune?: GEIn, aftertouch?: GEIn, trig?: GEIn): GE<R>
  /**
   * The Synthesis ToolKit's mandolin. It needs the toolkit's `rawwaves` files.
   *
   * The server needs the StkUGens plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, bodysize: GEIn | undefined, pickposition: GEIn | undefined, stringdamping: GEIn | undefined, stringdetune: GEIn | undefined, aftertouch: GEIn | undefined, trig: GEIn | undefined], StkMandolinArgs>): GE<R>
}
/**
 * The Synthesis ToolKit's mandolin. It needs the toolkit's `rawwaves` files.
 *
 * The server needs the StkUGens plugin.
 */
export const StkMandolin: { readonly ar: StkMandolinCall<'audio'>; readonly kr: StkMandolinCall<'control'> } = /* @__PURE__ */ bindUGen(specs.StkMandolin_SPEC)

interface StkModalBarArgs {
  /** The pitch in Hz. Default: 440. */
  readonly freq?: GEIn
  /** 0 is marimba, 1 vibraphone, 2 agogo, 3 and 5 wood, 4 reso, 6 beats, 7 two fixed modes and 8 clump. Default: 0. */
  readonly instrument?: GEIn
  /** The hardness of the mallet, from 0 to 128. Default: 64. */
  readonly stickhardness?: GEIn
  /** Where the bar is struck, from 0 to 128. Default: 64. */
  readonly stickposition?: GEIn
  /** The depth of the vibrato, from 0 to 128. Default: 20. */
  readonly vibratogain?: GEIn
  /** The speed of the vibrato, from 0 to 128. Default: 20. */
  readonly vibratofreq?: GEIn
  /** How much of the mallet's own sound is heard, from 0 to 128. Default: 64. */
  readonly directstickmix?: GEIn
  /** The volume, from 0 to 128. Default: 64. */
  readonly volume?: GEIn
  /**
   * Starts a new note on going from below 0 to above 0; rising from 0 does nothing. Read once a block, even at audio
   * rate. Default: 1.
   */
  readonly trig?: GEIn
}
interface StkModalBarCall<R extends Rate> {
  /**
   * The Synthesis ToolKit's struck bars. It needs the toolkit's `rawwaves` files.
   *
   * The server needs the StkUGens plugin.
   *
   * @param freq The pitch in Hz. Default: 440.
   * @param instrument 0 is marimba, 1 vibraphone, 2 agogo, 3 and 5 wood, 4 reso, 6 beats, 7 two fixed modes and 8
   * clump. Default: 0.
   * @param stickhardness The hardness of the mallet, from 0 to 128. Default: 64.
   * @param stickposition Where the bar is struck, from 0 to 128. Default: 64.
   * @param vibratogain The depth of the vibrato, from 0 to 128. Default: 20.
   * @param vibratofreq The speed of the vibrato, from 0 to 128. Default: 20.
   * @param directstickmix How much of the mallet's own sound is heard, from 0 to 128. Default: 64.
   * @param volume The volume, from 0 to 128. Default: 64.
   * @param trig Starts a new note on going from below 0 to above 0; rising from 0 does nothing. Read once a block,
   * even at audio rate. Default: 1.
   */
  (freq?: GEIn, instrument?: GEIn, stickhardness?: GEIn, stickposition?: GEIn, vibratogain?: GEIn, vibratofreq?: GEIn, directstickmix?: GEIn, volume?: GEIn, trig?: GEIn): GE<R>
  /**
   * The Synthesis ToolKit's struck bars. It needs the toolkit's `rawwaves` files.
   *
   * The server needs the StkUGens plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, instrument: GEIn | undefined, stickhardness: GEIn | undefined, stickposition: GEIn | undefined, vibratogain: GEIn | undefined, vibratofreq: GEIn | undefined, directstickmix: GEIn | undefined, volume: GEIn | undefined, trig: GEIn | undefined], StkModalBarArgs>): GE<R>
}
/**
 * The Synthesis ToolKit's struck bars. It needs the toolkit's `rawwaves` files.
 *
 * The server needs the StkUGens plugin.
 */
export const StkModalBar: { readonly ar: StkModalBarCall<'audio'>; readonly kr: StkModalBarCall<'control'> } = /* @__PURE__ */ bindUGen(specs.StkModalBar_SPEC)

interface StkMoogArgs {
  /** The pitch in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The resonance of the filters, from 0 to 128. Default: 10. */
  readonly filterQ?: GEIn
  /** The speed of the sweep, from 0 to 128. Default: 20. */
  readonly sweeprate?: GEIn
  /** The speed of the vibrato, from 0 to 128. Default: 64. */
  readonly vibfreq?: GEIn
  /** The depth of the vibrato, from 0 to 128. Default: 0. */
  readonly vibgain?: GEIn
  /** The volume, from 0 to 128. Default: 64. */
  readonly gain?: GEIn
  /**
   * Starts a new note on going from below 0 to above 0; rising from 0 does nothing. Read once a block, even at audio
   * rate. Default: 1.
   */
  readonly trig?: GEIn
}
interface StkMoogCall<R extends Rate> {
  /**
   * The Synthesis ToolKit's synthesiser with swept filters. It needs the toolkit's `rawwaves` files.
   *
   * The server needs the StkUGens plugin.
   *
   * @param freq The pitch in Hz. Default: 440.
   * @param filterQ The resonance of the filters, from 0 to 128. Default: 10.
   * @param sweeprate The speed of the sweep, from 0 to 128. Default: 20.
   * @param vibfreq The speed of the vibrato, from 0 to 128. Default: 64.
   * @param vibgain The depth of the vibrato, from 0 to 128. Default: 0.
   * @param gain The volume, from 0 to 128. Default: 64.
   * @param trig Starts a new note on going from below 0 to above 0; rising from 0 does nothing. Read once a block,
   * even at audio rate. Default: 1.
   */
  (freq?: GEIn, filterQ?: GEIn, sweeprate?: GEIn, vibfreq?: GEIn, vibgain?: GEIn, gain?: GEIn, trig?: GEIn): GE<R>
  /**
   * The Synthesis ToolKit's synthesiser with swept filters. It needs the toolkit's `rawwaves` files.
   *
   * The server needs the StkUGens plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, filterQ: GEIn | undefined, sweeprate: GEIn | undefined, vibfreq: GEIn | undefined, vibgain: GEIn | undefined, gain: GEIn | undefined, trig: GEIn | undefined], StkMoogArgs>): GE<R>
}
/**
 * The Synthesis ToolKit's synthesiser with swept filters. It needs the toolkit's `rawwaves` files.
 *
 * The server needs the StkUGens plugin.
 */
export const StkMoog: { readonly ar: StkMoogCall<'audio'>; readonly kr: StkMoogCall<'control'> } = /* @__PURE__ */ bindUGen(specs.StkMoog_SPEC)

interface StkPluckArgs {
  /** The pitch in Hz. Default: 440. */
  readonly freq?: GEIn
  /** How long the string rings, from 0 to just below 1. Default: 0.99. */
  readonly decay?: GEIn
}
interface StkPluckCall<R extends Rate> {
  /**
   * A string that is plucked once, when the synth starts.
   *
   * The server needs the StkUGens plugin.
   *
   * @param freq The pitch in Hz. Default: 440.
   * @param decay How long the string rings, from 0 to just below 1. Default: 0.99.
   */
  (freq?: GEIn, decay?: GEIn): GE<R>
  /**
   * A string that is plucked once, when the synth starts.
   *
   * The server needs the StkUGens plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, decay: GEIn | undefined], StkPluckArgs>): GE<R>
}
/**
 * A string that is plucked once, when the synth starts.
 *
 * The server needs the StkUGens plugin.
 */
export const StkPluck: { readonly ar: StkPluckCall<'audio'>; readonly kr: StkPluckCall<'control'> } = /* @__PURE__ */ bindUGen(specs.StkPluck_SPEC)

interface StkSaxofonyArgs {
  /** The pitch in Hz. Default: 220. */
  readonly freq?: GEIn
  /** The stiffness of the reed, from 0 to 128. Default: 64. */
  readonly reedstiffness?: GEIn
  /** The opening of the reed, from 0 to 128. Default: 64. */
  readonly reedaperture?: GEIn
  /** The level of breath noise, from 0 to 128. Default: 20. */
  readonly noisegain?: GEIn
  /** Where along the bore it is blown, from 0 to 128. Default: 26. */
  readonly blowposition?: GEIn
  /** The speed of the vibrato, from 0 to 128. Default: 20. */
  readonly vibratofrequency?: GEIn
  /** The depth of the vibrato, from 0 to 128. Default: 20. */
  readonly vibratogain?: GEIn
  /** How hard it is blown, from 0 to 128. Default: 128. */
  readonly breathpressure?: GEIn
  /**
   * Starts a new note on going from below 0 to above 0; rising from 0 does nothing. Read once a block, even at audio
   * rate. Default: 1.
   */
  readonly trig?: GEIn
}
interface StkSaxofonyCall<R extends Rate> {
  /**
   * The Synthesis ToolKit's saxophone-like reed instrument.
   *
   * The server needs the StkUGens plugin.
   *
   * @param freq The pitch in Hz. Default: 220.
   * @param reedstiffness The stiffness of the reed, from 0 to 128. Default: 64.
   * @param reedaperture The opening of the reed, from 0 to 128. Default: 64.
   * @param noisegain The level of breath noise, from 0 to 128. Default: 20.
   * @param blowposition Where along the bore it is blown, from 0 to 128. Default: 26.
   * @param vibratofrequency The speed of the vibrato, from 0 to 128. Default: 20.
   * @param vibratogain The depth of the vibrato, from 0 to 128. Default: 20.
   * @param breathpressure How hard it is blown, from 0 to 128. Default: 128.
   * @param trig Starts a new note on going from below 0 to above 0; rising from 0 does nothing. Read once a block,
   * even at audio rate. Default: 1.
   */
  (freq?: GEIn, reedstiffness?: GEIn, reedaperture?: GEIn, noisegain?: GEIn, blowposition?: GEIn, vibratofrequency?: GEIn, vibratogain?: GEIn, breathpressure?: GEIn, trig?: GEIn): GE<R>
  /**
   * The Synthesis ToolKit's saxophone-like reed instrument.
   *
   * The server needs the StkUGens plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, reedstiffness: GEIn | undefined, reedaperture: GEIn | undefined, noisegain: GEIn | undefined, blowposition: GEIn | undefined, vibratofrequency: GEIn | undefined, vibratogain: GEIn | undefined, breathpressure: GEIn | undefined, trig: GEIn | undefined], StkSaxofonyArgs>): GE<R>
}
/**
 * The Synthesis ToolKit's saxophone-like reed instrument.
 *
 * The server needs the StkUGens plugin.
 */
export const StkSaxofony: { readonly ar: StkSaxofonyCall<'audio'>; readonly kr: StkSaxofonyCall<'control'> } = /* @__PURE__ */ bindUGen(specs.StkSaxofony_SPEC)

interface StkShakersArgs {
  /** The instrument, from 0 (maraca) to 22. Default: 0. */
  readonly instr?: GEIn
  /** How hard it is shaken, from 0 to 128. Default: 64. */
  readonly energy?: GEIn
  /** How long the shaking lasts, from 0 to 128. Default: 64. */
  readonly decay?: GEIn
  /** The number of colliding objects, from 0 to 128. Default: 64. */
  readonly objects?: GEIn
  /** The pitch of the resonance, from 0 to 128. Default: 64. */
  readonly resfreq?: GEIn
}
interface StkShakersCall<R extends Rate> {
  /**
   * The Synthesis ToolKit's shaken and scraped percussion, made of random collisions.
   *
   * The server needs the StkUGens plugin.
   *
   * @param instr The instrument, from 0 (maraca) to 22. Default: 0.
   * @param energy How hard it is shaken, from 0 to 128. Default: 64.
   * @param decay How long the shaking lasts, from 0 to 128. Default: 64.
   * @param objects The number of colliding objects, from 0 to 128. Default: 64.
   * @param resfreq The pitch of the resonance, from 0 to 128. Default: 64.
   */
  (instr?: GEIn, energy?: GEIn, decay?: GEIn, objects?: GEIn, resfreq?: GEIn): GE<R>
  /**
   * The Synthesis ToolKit's shaken and scraped percussion, made of random collisions.
   *
   * The server needs the StkUGens plugin.
   */
  (...args: WithNamed<[instr: GEIn | undefined, energy: GEIn | undefined, decay: GEIn | undefined, objects: GEIn | undefined, resfreq: GEIn | undefined], StkShakersArgs>): GE<R>
}
/**
 * The Synthesis ToolKit's shaken and scraped percussion, made of random collisions.
 *
 * The server needs the StkUGens plugin.
 */
export const StkShakers: { readonly ar: StkShakersCall<'audio'>; readonly kr: StkShakersCall<'control'> } = /* @__PURE__ */ bindUGen(specs.StkShakers_SPEC)

interface StkVoicFormArgs {
  /** The pitch in Hz. Default: 440. */
  readonly freq?: GEIn
  /** The balance of voiced and unvoiced sound, from 0 to 128. Default: 64. */
  readonly vuvmix?: GEIn
  /** Chooses the phoneme, from 0 to 128. Default: 64. */
  readonly vowelphon?: GEIn
  /** The speed of the vibrato, from 0 to 128. Default: 64. */
  readonly vibfreq?: GEIn
  /** The depth of the vibrato, from 0 to 128. Default: 20. */
  readonly vibgain?: GEIn
  /** The volume and brightness, from 0 to 128. Default: 64. */
  readonly loudness?: GEIn
  /**
   * Starts a new note on going from below 0 to above 0; rising from 0 does nothing. Read once a block, even at audio
   * rate. Default: 1.
   */
  readonly trig?: GEIn
}
interface StkVoicFormCall<R extends Rate> {
  /**
   * The Synthesis ToolKit's voice with four formants. It needs the toolkit's `rawwaves` files.
   *
   * The server needs the StkUGens plugin.
   *
   * @param freq The pitch in Hz. Default: 440.
   * @param vuvmix The balance of voiced and unvoiced sound, from 0 to 128. Default: 64.
   * @param vowelphon Chooses the phoneme, from 0 to 128. Default: 64.
   * @param vibfreq The speed of the vibrato, from 0 to 128. Default: 64.
   * @param vibgain The depth of the vibrato, from 0 to 128. Default: 20.
   * @param loudness The volume and brightness, from 0 to 128. Default: 64.
   * @param trig Starts a new note on going from below 0 to above 0; rising from 0 does nothing. Read once a block,
   * even at audio rate. Default: 1.
   */
  (freq?: GEIn, vuvmix?: GEIn, vowelphon?: GEIn, vibfreq?: GEIn, vibgain?: GEIn, loudness?: GEIn, trig?: GEIn): GE<R>
  /**
   * The Synthesis ToolKit's voice with four formants. It needs the toolkit's `rawwaves` files.
   *
   * The server needs the StkUGens plugin.
   */
  (...args: WithNamed<[freq: GEIn | undefined, vuvmix: GEIn | undefined, vowelphon: GEIn | undefined, vibfreq: GEIn | undefined, vibgain: GEIn | undefined, loudness: GEIn | undefined, trig: GEIn | undefined], StkVoicFormArgs>): GE<R>
}
/**
 * The Synthesis ToolKit's voice with four formants. It needs the toolkit's `rawwaves` files.
 *
 * The server needs the StkUGens plugin.
 */
export const StkVoicForm: { readonly ar: StkVoicFormCall<'audio'>; readonly kr: StkVoicFormCall<'control'> } = /* @__PURE__ */ bindUGen(specs.StkVoicForm_SPEC)

interface SummerArgs {
  /** Adds `step` to the sum. Default: 0. */
  readonly trig?: GEIn
  /** The amount to add. Default: 1. */
  readonly step?: GEIn
  /** Sets the sum to `resetval`. Default: 0. */
  readonly reset?: GEIn
  /** The sum after a reset. Read once a block, even at audio rate. Default: 0. */
  readonly resetval?: GEIn
}
interface SummerCall<R extends Rate> {
  /**
   * A running sum that grows by any step at each trigger.
   *
   * The server needs the SummerUGens plugin.
   *
   * @param trig Adds `step` to the sum. Default: 0.
   * @param step The amount to add. Default: 1.
   * @param reset Sets the sum to `resetval`. Default: 0.
   * @param resetval The sum after a reset. Read once a block, even at audio rate. Default: 0.
   */
  (trig?: GEIn, step?: GEIn, reset?: GEIn, resetval?: GEIn): GE<R>
  /**
   * A running sum that grows by any step at each trigger.
   *
   * The server needs the SummerUGens plugin.
   */
  (...args: WithNamed<[trig: GEIn | undefined, step: GEIn | undefined, reset: GEIn | undefined, resetval: GEIn | undefined], SummerArgs>): GE<R>
}
/**
 * A running sum that grows by any step at each trigger.
 *
 * The server needs the SummerUGens plugin.
 */
export const Summer: { readonly ar: SummerCall<'audio'>; readonly kr: SummerCall<'control'> } = /* @__PURE__ */ bindUGen(specs.Summer_SPEC)

interface WrapSummerArgs {
  /** Adds `step` to the sum. Default: 0. */
  readonly trig?: GEIn
  /** The amount to add. Default: 1. */
  readonly step?: GEIn
  /** The bottom of the range. Read once a block, even at audio rate. Default: 0. */
  readonly min?: GEIn
  /** The top of the range. Read once a block, even at audio rate. Default: 1. */
  readonly max?: GEIn
  /** Sets the sum to `resetval`. Default: 0. */
  readonly reset?: GEIn
  /** The sum after a reset. Without one, sclang uses `min`. Read once a block, even at audio rate. Default: 0. */
  readonly resetval?: GEIn
}
interface WrapSummerCall<R extends Rate> {
  /**
   * A running sum that grows by any step at each trigger, and wraps within a range.
   *
   * The server needs the SummerUGens plugin.
   *
   * @param trig Adds `step` to the sum. Default: 0.
   * @param step The amount to add. Default: 1.
   * @param min The bottom of the range. Read once a block, even at audio rate. Default: 0.
   * @param max The top of the range. Read once a block, even at audio rate. Default: 1.
   * @param reset Sets the sum to `resetval`. Default: 0.
   * @param resetval The sum after a reset. Without one, sclang uses `min`. Read once a block, even at audio rate.
   * Default: 0.
   */
  (trig?: GEIn, step?: GEIn, min?: GEIn, max?: GEIn, reset?: GEIn, resetval?: GEIn): GE<R>
  /**
   * A running sum that grows by any step at each trigger, and wraps within a range.
   *
   * The server needs the SummerUGens plugin.
   */
  (...args: WithNamed<[trig: GEIn | undefined, step: GEIn | undefined, min: GEIn | undefined, max: GEIn | undefined, reset: GEIn | undefined, resetval: GEIn | undefined], WrapSummerArgs>): GE<R>
}
/**
 * A running sum that grows by any step at each trigger, and wraps within a range.
 *
 * The server needs the SummerUGens plugin.
 */
export const WrapSummer: { readonly ar: WrapSummerCall<'audio'>; readonly kr: WrapSummerCall<'control'> } = /* @__PURE__ */ bindUGen(specs.WrapSummer_SPEC)

interface DFM1Args {
  /** The signal to filter. */
  readonly in?: GEIn
  /** The cutoff in Hz. Default: 440. In sclang the default is 1000. */
  readonly freq?: GEIn
  /** The resonance; from about 1 up, the filter oscillates by itself. Default: 0.1. */
  readonly res?: GEIn
  /** The gain before the filter; high values overdrive it. Default: 1. sclang calls it `inputgain`. */
  readonly gain?: GEIn
  /** 0 is low-pass and 1 is high-pass. Default: 0. sclang calls it `type`. */
  readonly mode?: GEIn
  /** The amplitude of the noise within the model. Default: 0.0003. sclang calls it `noiselevel`. */
  readonly noise?: GEIn
}
interface DFM1Call<R extends Rate> {
  /**
   * A model of an analogue low-pass or high-pass filter, which can distort and oscillate.
   *
   * The server needs the TJUGens plugin.
   *
   * @param input The signal to filter.
   * @param freq The cutoff in Hz. Default: 440. In sclang the default is 1000.
   * @param res The resonance; from about 1 up, the filter oscillates by itself. Default: 0.1.
   * @param gain The gain before the filter; high values overdrive it. Default: 1. sclang calls it `inputgain`.
   * @param mode 0 is low-pass and 1 is high-pass. Default: 0. sclang calls it `type`.
   * @param noise The amplitude of the noise within the model. Default: 0.0003. sclang calls it `noiselevel`.
   */
  (input: GEIn, freq?: GEIn, res?: GEIn, gain?: GEIn, mode?: GEIn, noise?: GEIn): GE<R>
  /**
   * A model of an analogue low-pass or high-pass filter, which can distort and oscillate.
   *
   * The server needs the TJUGens plugin.
   */
  (...args: WithNamed<[input: GEIn, freq: GEIn | undefined, res: GEIn | undefined, gain: GEIn | undefined, mode: GEIn | undefined, noise: GEIn | undefined], DFM1Args>): GE<R>
}
/**
 * A model of an analogue low-pass or high-pass filter, which can distort and oscillate.
 *
 * The server needs the TJUGens plugin.
 */
export const DFM1: { readonly ar: DFM1Call<'audio'> } = /* @__PURE__ */ bindUGen(specs.DFM1_SPEC)

interface DbufTagArgs {
  /** A mono buffer for the tape. */
  readonly bufnum?: GEIn
  /** How many symbols each step removes. */
  readonly v?: GEIn
  /** The symbols that the tape starts with; each is the index of a rule, from 0. */
  readonly axiom?: GEIn
  /** A list of symbols for each rule. */
  readonly rules?: GEIn
  /** Unless it is 0, the offset with which to go on when the tape is empty or full. Default: 0. */
  readonly recycle?: GEIn
  /**
   * When to recycle: 0 when full or empty, 1 when full, 2 when empty, 3 never. 4 and 5 never do, and print details.
   * Default: 0.
   */
  readonly mode?: GEIn
}
interface DbufTagCall<R extends Rate> {
  /**
   * A `Dtag` that keeps its tape in a buffer.
   *
   * The server needs the TagSystemUgens plugin.
   *
   * @param bufnum A mono buffer for the tape.
   * @param v How many symbols each step removes.
   * @param axiom The symbols that the tape starts with; each is the index of a rule, from 0.
   * @param rules A list of symbols for each rule.
   * @param recycle Unless it is 0, the offset with which to go on when the tape is empty or full. Default: 0.
   * @param mode When to recycle: 0 when full or empty, 1 when full, 2 when empty, 3 never. 4 and 5 never do, and
   * print details. Default: 0.
   */
  (bufnum: GEIn, v: GEIn, axiom: GEIn, rules: GEIn, recycle?: GEIn, mode?: GEIn): GE<R>
  /**
   * A `Dtag` that keeps its tape in a buffer.
   *
   * The server needs the TagSystemUgens plugin.
   */
  (...args: WithNamed<[bufnum: GEIn, v: GEIn, axiom: GEIn, rules: GEIn, recycle: GEIn | undefined, mode: GEIn | undefined], DbufTagArgs>): GE<R>
}
/**
 * A `Dtag` that keeps its tape in a buffer.
 *
 * The server needs the TagSystemUgens plugin.
 */
export const DbufTag: DbufTagCall<'demand'> = /* @__PURE__ */ bindUGen(specs.DbufTag_SPEC)

interface DfsmArgs {
  /**
   * One flat list: the final item, the item of each state, the entry states, and the successors of each state. Its
   * number of values must be `count(sizes) + total(sizes)`.
   */
  readonly rules?: GEIn
  /** How many values to take from the item of a state. Default: 1. */
  readonly n?: GEIn
  /** A stream of values from 0 to 1 that choose among successors, such as `Dwhite(0, 1)`. */
  readonly rgen?: GEIn
  /** The number of entry states, and then the number of successors of each state. It must be a constant. */
  readonly sizes?: GEIn
}
interface DfsmCall<R extends Rate> {
  /**
   * A stream from a state machine, in which each state plays an item and then chooses a successor.
   *
   * The server needs the TagSystemUgens plugin.
   *
   * @param rules One flat list: the final item, the item of each state, the entry states, and the successors of each
   * state. Its number of values must be `count(sizes) + total(sizes)`.
   * @param n How many values to take from the item of a state. Default: 1.
   * @param rgen A stream of values from 0 to 1 that choose among successors, such as `Dwhite(0, 1)`.
   * @param sizes The number of entry states, and then the number of successors of each state. It must be a constant.
   */
  (rules: GEIn, n: GEIn | undefined, rgen: GEIn, sizes: GEIn): GE<R>
  /**
   * A stream from a state machine, in which each state plays an item and then chooses a successor.
   *
   * The server needs the TagSystemUgens plugin.
   */
  (...args: WithNamed<[rules: GEIn, n: GEIn | undefined, rgen: GEIn, sizes: GEIn], DfsmArgs>): GE<R>
}
/**
 * A stream from a state machine, in which each state plays an item and then chooses a successor.
 *
 * The server needs the TagSystemUgens plugin.
 */
export const Dfsm: DfsmCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dfsm_SPEC)

interface DtagArgs {
  /**
   * The length of the tape, in symbols. It must be above `count(axiom)`. It must be at most 540000000. It must be at
   * most 34000000 with the default memory. Read once, when the synth starts.
   */
  readonly bufsize?: GEIn
  /** How many symbols each step removes. */
  readonly v?: GEIn
  /** The symbols that the tape starts with; each is the index of a rule, from 0. */
  readonly axiom?: GEIn
  /** A list of symbols for each rule. */
  readonly rules?: GEIn
  /** Unless it is 0, the offset with which to go on when the tape is empty or full. Default: 0. */
  readonly recycle?: GEIn
  /**
   * When to recycle: 0 when full or empty, 1 when full, 2 when empty, 3 never. 4 and 5 never do, and print details.
   * Default: 0.
   */
  readonly mode?: GEIn
}
interface DtagCall<R extends Rate> {
  /**
   * A stream of the symbols of a Post tag system: each symbol read from a tape appends its rule to the tape.
   *
   * The server needs the TagSystemUgens plugin.
   *
   * @param bufsize The length of the tape, in symbols. It must be above `count(axiom)`. It must be at most
   * 540000000. It must be at most 34000000 with the default memory. Read once, when the synth starts.
   * @param v How many symbols each step removes.
   * @param axiom The symbols that the tape starts with; each is the index of a rule, from 0.
   * @param rules A list of symbols for each rule.
   * @param recycle Unless it is 0, the offset with which to go on when the tape is empty or full. Default: 0.
   * @param mode When to recycle: 0 when full or empty, 1 when full, 2 when empty, 3 never. 4 and 5 never do, and
   * print details. Default: 0.
   */
  (bufsize: GEIn, v: GEIn, axiom: GEIn, rules: GEIn, recycle?: GEIn, mode?: GEIn): GE<R>
  /**
   * A stream of the symbols of a Post tag system: each symbol read from a tape appends its rule to the tape.
   *
   * The server needs the TagSystemUgens plugin.
   */
  (...args: WithNamed<[bufsize: GEIn, v: GEIn, axiom: GEIn, rules: GEIn, recycle: GEIn | undefined, mode: GEIn | undefined], DtagArgs>): GE<R>
}
/**
 * A stream of the symbols of a Post tag system: each symbol read from a tape appends its rule to the tape.
 *
 * The server needs the TagSystemUgens plugin.
 */
export const Dtag: DtagCall<'demand'> = /* @__PURE__ */ bindUGen(specs.Dtag_SPEC)

interface CircleRampArgs {
  /** The angle to smooth. In sclang the default is 0. */
  readonly in?: GEIn
  /** The time of a ramp, in seconds. Default: 0.1. sclang calls it `lagTime`. */
  readonly dur?: GEIn
  /** The bottom of the circle's range. Default: -180. sclang calls it `circmin`. */
  readonly lo?: GEIn
  /** The top of the circle's range, which is the same point as `lo`. Default: 180. sclang calls it `circmax`. */
  readonly hi?: GEIn
}
interface CircleRampCall<R extends Rate> {
  /**
   * Smooths an angle with straight ramps that take the shorter way round the circle.
   *
   * The server needs the VBAP plugin.
   *
   * @param input The angle to smooth. In sclang the default is 0.
   * @param dur The time of a ramp, in seconds. Default: 0.1. sclang calls it `lagTime`.
   * @param lo The bottom of the circle's range. Default: -180. sclang calls it `circmin`.
   * @param hi The top of the circle's range, which is the same point as `lo`. Default: 180. sclang calls it
   * `circmax`.
   */
  (input: GEIn, dur?: GEIn, lo?: GEIn, hi?: GEIn): GE<R>
  /**
   * Smooths an angle with straight ramps that take the shorter way round the circle.
   *
   * The server needs the VBAP plugin.
   */
  (...args: WithNamed<[input: GEIn, dur: GEIn | undefined, lo: GEIn | undefined, hi: GEIn | undefined], CircleRampArgs>): GE<R>
}
/**
 * Smooths an angle with straight ramps that take the shorter way round the circle.
 *
 * The server needs the VBAP plugin.
 */
export const CircleRamp: { readonly ar: CircleRampCall<'audio'>; readonly kr: CircleRampCall<'control'> } = /* @__PURE__ */ bindUGen(specs.CircleRamp_SPEC)

interface VBAPArgs {
  /** The number of speakers. sclang calls it `numChans`. */
  readonly numChannels?: number
  /** The signal to place. */
  readonly in?: GEIn
  /** A buffer that holds the description of the speaker layout. sclang calls it `bufnum`. */
  readonly buf?: GEIn
  /** Degrees from straight ahead, from -180 to 180. Default: 0. */
  readonly azimuth?: GEIn
  /** Degrees above the horizon, from -90 to 90. Default: 1. */
  readonly elevation?: GEIn
  /** How far the sound widens to further speakers, from 0 to 100. Default: 0. */
  readonly spread?: GEIn
}
interface VBAPCall<R extends Rate> {
  /**
   * Places one channel among the speakers of a ring or a dome by vector base amplitude panning.
   *
   * The server needs the VBAP plugin.
   *
   * @param numChannels The number of speakers. sclang calls it `numChans`.
   * @param input The signal to place.
   * @param buf A buffer that holds the description of the speaker layout. sclang calls it `bufnum`.
   * @param azimuth Degrees from straight ahead, from -180 to 180. Default: 0.
   * @param elevation Degrees above the horizon, from -90 to 90. Default: 1.
   * @param spread How far the sound widens to further speakers, from 0 to 100. Default: 0.
   */
  (numChannels: number, input: GEIn, buf: GEIn, azimuth?: GEIn, elevation?: GEIn, spread?: GEIn): GE<R>
  /**
   * Places one channel among the speakers of a ring or a dome by vector base amplitude panning.
   *
   * The server needs the VBAP plugin.
   */
  (...args: WithNamed<[numChannels: number, input: GEIn, buf: GEIn, azimuth: GEIn | undefined, elevation: GEIn | undefined, spread: GEIn | undefined], VBAPArgs>): GE<R>
}
/**
 * Places one channel among the speakers of a ring or a dome by vector base amplitude panning.
 *
 * The server needs the VBAP plugin.
 */
export const VBAP: { readonly ar: VBAPCall<'audio'>; readonly kr: VBAPCall<'control'> } = /* @__PURE__ */ bindUGen(specs.VBAP_SPEC)

interface VOSIMArgs {
  /** Starts a burst, unless one is still sounding. Default: 0.1. */
  readonly trig?: GEIn
  /** The frequency of the pulses in Hz, which sets the formant. Default: 400. */
  readonly freq?: GEIn
  /** The pulses in a burst, read at each trigger. Default: 1. */
  readonly nCycles?: GEIn
  /** The height of each pulse relative to the one before. Default: 0.9. */
  readonly decay?: GEIn
}
interface VOSIMCall<R extends Rate> {
  /**
   * A voice-like burst of squared sine pulses at each trigger.
   *
   * The server needs the VOSIM plugin.
   *
   * @param trig Starts a burst, unless one is still sounding. Default: 0.1.
   * @param freq The frequency of the pulses in Hz, which sets the formant. Default: 400.
   * @param nCycles The pulses in a burst, read at each trigger. Default: 1.
   * @param decay The height of each pulse relative to the one before. Default: 0.9.
   */
  (trig?: GEIn, freq?: GEIn, nCycles?: GEIn, decay?: GEIn): GE<R>
  /**
   * A voice-like burst of squared sine pulses at each trigger.
   *
   * The server needs the VOSIM plugin.
   */
  (...args: WithNamed<[trig: GEIn | undefined, freq: GEIn | undefined, nCycles: GEIn | undefined, decay: GEIn | undefined], VOSIMArgs>): GE<R>
}
/**
 * A voice-like burst of squared sine pulses at each trigger.
 *
 * The server needs the VOSIM plugin.
 */
export const VOSIM: { readonly ar: VOSIMCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.VOSIM_SPEC)

interface ComplexResArgs {
  /** The signal that excites it. Default: 0. */
  readonly in?: GEIn
  /** The resonant frequency in Hz. Default: 100. */
  readonly freq?: GEIn
  /** The decay time in seconds. Default: 0.2. */
  readonly decay?: GEIn
}
interface ComplexResCall<R extends Rate> {
  /**
   * A resonator that stays stable when its frequency is modulated at audio rate.
   *
   * The server needs the complexRes plugin.
   *
   * @param input The signal that excites it. Default: 0.
   * @param freq The resonant frequency in Hz. Default: 100.
   * @param decay The decay time in seconds. Default: 0.2.
   */
  (input?: GEIn, freq?: GEIn, decay?: GEIn): GE<R>
  /**
   * A resonator that stays stable when its frequency is modulated at audio rate.
   *
   * The server needs the complexRes plugin.
   */
  (...args: WithNamed<[input: GEIn | undefined, freq: GEIn | undefined, decay: GEIn | undefined], ComplexResArgs>): GE<R>
}
/**
 * A resonator that stays stable when its frequency is modulated at audio rate.
 *
 * The server needs the complexRes plugin.
 */
export const ComplexRes: { readonly ar: ComplexResCall<'audio'> } = /* @__PURE__ */ bindUGen(specs.ComplexRes_SPEC)

export {}
