const lines = (text: string): string[] => text.trim().split('\n')

/** Signals made of `x` and `y` at audio rate, `k` at control rate from -1 to 1, and `t`, a trigger. */
const SIGNALS = lines(String.raw`
[Mix([x, y, x * y, k, 0.1]), Mix.ar([k, k]), Mix.fill(3, { |i| x * i }), K2A.ar(Mix.krFill(2, k))]
Splay.ar([x, y, x * y], k, 0.5, 0.1) ++ K2A.ar(Splay.kr([k, k * k])) ++ Splay.arFill(3, { |i| x + i })
SplayAz.ar(4, [x, y, x * y], 0.7, 0.5, center: k) ++ SplayAz.arFill(3, 1, { x })
[SelectX.ar(k + 1, [x, y, x * y]), LinSelectX.ar(k + 1, [x, y, x * y]), SelectXFocus.ar(k + 1, [x, y, x], 0.7, true)]
[0.2.moddif(x, 0.5), AudioIn.ar(1) + x, SoundIn.ar(0) + y]
TChoose.ar(t, [x, y]) + RandID.ir(0)
TWChoose.ar(t, [x, y], [0.3, 0.7])
[LinLin.ar(x, -1, 1, 2, 5), MulAdd(x, k, y), Sum3(x, y, k), Sum4(x, y, k, 1)] ++ Silent.ar(2)
SoundIn.ar([0, 2], 2, x) ++ [AudioIn.ar(2, 1, y), Changed.ar(x, 0.001), PMOsc.ar(300, 200, k, 0.3, 0.5, 0.1)]
[DynKlang.ar(Ref([[200, 300 + k], nil, [1, 2]]), 2, 10), DynKlank.ar(Ref([[200, 300], [k, 1], nil]), t, 2, 10, 0.5)]
DynKlank.ar(Ref([[[200, 250], [300, 410]], nil, nil]), t)
Klank.ar(Ref([[[800, 600], 1071, [1153, 900]], nil, [1, 0.5, 1]]), t) ++ Klang.ar(Ref([[[200, 300], 500], nil, nil]))
[BLowPass4.ar(x, 500 + k, 0.5, 2, 0.1), BHiPass4.ar(x, 900), CompanderD.ar(x, 0.2, 1, 0.3), RunningSum.rms(x, 30)]
[Tap.ar(0, 1, 0.01), MultiTap.ar(Ref([0.01, 0.02]), Ref([0.5]), x, 2, 0.1, 1)]
PingPong.ar(LocalBuf(4800, 2).clear, [x, y], 0.01, 0.5)
HilbertFIR.ar(x, LocalBuf(512))
[SOS.ar(x, *BLowPass.sc(nil, 500 + k, 0.4)), SOS.ar(x, *BHiPass.sc(nil, 900)), x.round(0.5).eq(0), y.round(0.5).ne(0)]
(Point(x, y).rotate(k) * 2).asArray ++ UGen.replaceZeroesWithSilence([0, Lag.perform(x.methodSelectorForRate, x)])
x * [Env.pairs([[0, 0], [k + 1.2, 1], [0.1, 0.5]], -3).kr, Env.xyc([[0.2, 0, 1], [0.1, 1, 2], [k + 2, 0.5, 0]]).kr]
{ |z| [z.real, z.imag, z.magnitude, z.asPolar.rotate(k).asComplex.real] }.(Complex(x, y) * Complex(k, 2) + 1)
[Osc.ar(LocalBuf.newFrom((Signal.hanningWindow(32) - 0.2).normalize.asWavetable), 300), 0.5.asAudioRateInput * x]
x * EnvGate(0, fadeTime: 0.1) * EnvGate.new
NumChannels.ar([x, y, x * y, y, x], 2) ++ NumChannels.ar(x, 2) ++ NumChannels.ar([x, y, y], 2, false)
[XIn.ar(100.3, 1), XInFeedback.ar(100.5 + (k * 0.3), 1)]
var d = Dunique(Dseries(0, 0.01)); [Demand.ar(t, 0, d), Demand.ar(Impulse.ar(70), 0, d)]
var d = Dunique(Dseries(0, 0.01), 64, false); [Demand.ar(t, 0, d), Demand.ar(Impulse.ar(70), 0, d)]
[BinaryOpUGen('==', x.round(0.5), y.round(0.5)), UnaryOpUGen('abs', x), (x @ y).rho, (x @ y).theta]
[x.snap(0.5, 0.1), x.softRound(0.5, 0.1, 0.5), (x > 0).if(y, k), x.blend(y, 0.3), LFGauss.ar(0.01, 0.4).range(1, 3)]
InRect.ar(x, y, Rect(0, -0.5, 0.5, 1))
Shaper.ar(Signal.chebyFill(129, [1, 0.4, 0.3]).asWavetableNoWrap.as(LocalBuf), x)
Shaper.ar(LocalBuf.newFrom(Wavetable.chebyFill(65, [0.3, 0.2, 0, 0.1], normalize: false, zeroOffset: true)), x)
DelayN.ar(x, 0.1, ([90, 200].nextPrime ++ [90].prevPrime ++ [30].nthPrime ++ [5].factorial) / 48000)
Osc.ar(LocalBuf.newFrom(Wavetable.sineFill(256, [1, 0.5], [0, 1])), 200)
PlayBuf.ar(2, LocalBuf.newFrom([[1, 2, 3], [4, 5, 6]]), loop: 1) ++ PlayBuf.ar(1, Signal.sineFill(64, [1, 1]).as(LocalBuf), loop: 1)
[Scale.dorian, Scale.rast, Scale.major(\just), Scale.minor(Tuning.pythagorean)].collect { |s| K2A.ar((k * 9).degreeToKey(s.as(LocalBuf), s.stepsPerOctave)) }
x * [Scale.minor.degreeToFreq(9, 2, -1), 9.degreeToKey(Scale.lydian), Scale([0, 3, 18]).ratios.sum, Tuning.et(5).cents[1] / 100]
var c = PV_MagAbove(FFT(LocalBuf(256), x), 1); IFFT(c) * c.fftSize / 256
IFFT(FFT(LocalBuf(64), x).pvcollect(64, { |mag, phase, bin| mag * bin }, 1, 10, 1))
IFFT(FFT(LocalBuf(64), x).pvcalc(64, { |mags, phases| [mags.reverse, phases] }, 0, 10))
IFFT(FFT(LocalBuf(64), x).pvcalc2(FFT(LocalBuf(64), y), 64, { |a, p, b, q| [a + b, q] }, 0, 10))
[Lag.ar(x, 0), LagUD.ar(x, 0, 0.01), Slew.ar(x, 50, 90), VarLag.ar(x, 0.01, warp: \lin), K2A.ar(k.round(0.5).varlag(0.05, 3))]
[Gendy1.ar(initCPs: 5), Stepper.ar(t, 0, 2, 9), K2A.ar(MouseX.kr(1, 9, \exponential))]
DecodeB2.ar(4, x, y, x * y, 0)
var back = LocalIn.ar(3, [0.1, 0.2]); LocalOut.ar(back * 0.5 + x); back
Demand.ar(t, 0, Dwrand([1, 2, 3], [0.5, 0.5], inf))
SendReply.ar(t, '/a', [[x, y], [k]]); SendReply.ar(t, '/b'); SendPeakRMS.ar(x); FreeSelf.kr(k - 2) + x.poll(0)
DemandEnvGen.ar(Dseq([0, 1], inf), 0.01) + DemandEnvGen.ar(Dseq([0, 1, 3], inf), 0.001, reset: t)
[Env.perc(0.01, 0.1), Env.linen(0.01, 0.02, 0.03), Env.sine(0.1), Env.triangle(0.1), Env.adsr(0.01, 0.02, bias: 1), Env.dadsr(0.01), Env.asr, Env.cutoff(0.05, 1, \exp)].collect(_.ar(0, k))
[Env.step([1, 2], [0.02, 0.03]), Env.pairs([[0, 1], [0.1, 2]], \sin), Env.xyc([[0.1, 1, 2], [0, 2, -3]]), Env.circle([0, 1, 3], 0.02), Env.asr(0.01).circle(0.01)].collect(_.ar)
[Env.perc.blend(Env.triangle(0.1).curves_(2), 0.7), Env.perc.delay(0.02).range(1, 2), Env.sine.exprange(1, 2).duration_(0.1)].collect(_.ar)
IEnvGen.ar(Env([0, 1, 0.5], [0.5, 0.5], [2, \sin]), x.abs) * Env.adsr.releaseTime * Env.perc.discretize[300]
`)

const PLUGIN_SIGNALS = lines(`
JPverb.ar([x, y], 2, 0.1, 0.6, 0.5, 0.2, 3, 0.9, 0.8, 0.7, 400, 3000)
Greyhole.ar(x, 0.1, 0.2, 0.6, 0.5, 0.8, 0.3, 3)
(0..31).collect { |i| Mix(FM7.arAlgo(i, { |j| [100 * (j + 1), 0, 0.5] } ! 6, 0.3)) }.clump(4).collect(_.sum)
FM7.ar(FM7.controlMatrix([0, 300, 0, 1], [1, 200, 0, 1]), FM7.modMatrix([0, 1, k])).slice([0, 1])
PanX2D.ar(2, 3, x, 0.3, 0.6).flat
[PulseDPW.ar(200, 0.3, 2, 0.1), SoftClipAmp.ar(x, 4), Vocoder.ar(x, y, 4), x.circleRamp(0.01, -1, 1)]
Rotate.ar(x, y, x * y, x, k) + Tilt.ar(x, y, x * y, x, 1) + Tumble.ar(x, y, x * y, x, 2)
[LowShelf.ar(x, 900, 0.8, 6), HighShelf.ar(x, 900, 0.8, -4, 2), Notch.ar(x, 900, 0.5)]
K2A.ar(Gate.kr([SensoryDissonance.kr(FFT(LocalBuf(2048), x + y)), FFTSpread.kr(FFT(LocalBuf(512), x)) / 1e6], Line.kr(-1, 1, 0.2)))
K2A.ar(FFTSubbandPower.kr(FFT(LocalBuf(512), x), [900, 300]) ++ SpectralEntropy.kr(FFT(LocalBuf(512), x), 512, 2))
Dneuromodule.ar(0.001, 2, [-2, 3], [0.1, 0.2], [-20, 6, -6, 0])
K2A.ar(Gate.kr(Goertzel.kr(k, 20, 37.5) ++ Goertzel.kr(x, 256, 220), Line.kr(-1, 1, 0.2)))
[NTube.ar(x, 0.9, [0.5], [0.001, 0.002]), NTube.ar(x, Ref([0.9, 1, 0.8]), Ref([k]), Ref([0.001, 0.002])), Gendy4.ar(initCPs: 5), WrapSummer.ar(t, 1, 2, 9)]
`)

const defOf = (signal: string): string =>
  String.raw`SynthDef(\a, { var x = Saw.ar(220), y = SinOsc.ar(331), k = SinOsc.kr(9), t = Impulse.ar(100); Out.ar(0, { ${signal} }.value) })`

const CONTROLS = lines(String.raw`
SynthDef(\a, { |a = 1, t_b = 2, i_c = 3, a_d = 4, e = #[5, 6], f = #[7], g = (-8), h (#[1, 2])| Out.ar(0, Saw.ar * ([a, t_b, i_c, a_d, f[0], g] ++ e ++ h)) })
SynthDef(\a, { |a = 1, b = 2, a_c = 3, d = 4, e = #[5, 6]| Out.ar(0, Saw.ar * ([a, b, a_c, d] ++ e)) }, [\ir, \ar, \tr, 0.1, [0.1, 0.2]])
SynthDef(\a, { |freq, cutoff, other| Out.ar(0, LPF.ar(Saw.ar(freq), cutoff) + other) }, metadata: (specs: (cutoff: [1, 900, \exp, 0, 700])))
SynthDef(\a, { Out.ar(0, Saw.ar * [\a.kr(1, 0.1), \a.kr, \b.ar(2, 0.1), \c.ir(3), \d.tr(4), \e.kr(spec: \amp), \f.kr(1, \b.ar)]) })
SynthDef(\a, { Out.ar(0, Saw.ar * [\t_a.kr(1), \i_b.kr(2), \a_c.kr(3), \x_d.kr(4, 0.1), \e.kr(5), \e.kr(5, 0.1), \f.kr([[1, 2], [3, 4]])[1][0]]) })
SynthDef(\a, { Out.ar(0, Saw.ar * [NamedControl(\a, 1, \scalar), NamedControl.kr(\b, [1, 2], [0.1, 0.2]).sum, Control.names(\c).ir([1, 2]).sum, TrigControl.names(\d).kr(1), AudioControl.names(\e).ar(2)]) })
SynthDef(\a, { Out.ar(0, SynthDef.wrap({ |in, amp = 0.3| amp.spec = \amp; in * amp }, [\ir], [Saw.ar])) })
SynthDef(\a, { Out.ar(0, Saw.ar * EnvGen.kr(\env.kr(Env.newClear(2).asArray)) + Saw.ar) })
{ |freq = 300| Saw.ar([freq, 200]) }.asSynthDef(fadeTime: 0.1, name: \a)
{ |gate = 1| Saw.ar * Env.asr.kr(2, gate) }.asSynthDef(fadeTime: 0.1, name: \a)
`)

export const CORE_EXAMPLES = [...SIGNALS.map(defOf), ...CONTROLS]
export const PLUGIN_EXAMPLES = PLUGIN_SIGNALS.map(defOf)
