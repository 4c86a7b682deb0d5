// Generated from XML. Do not edit: change the XML and generate again.

import { readSpec } from '../spec/known.ts'
import type { UGenSpec } from '../spec/types.ts'

export type UGenName =
  | 'CuspL'
  | 'CuspN'
  | 'FBSineC'
  | 'FBSineL'
  | 'FBSineN'
  | 'GbmanL'
  | 'GbmanN'
  | 'HenonC'
  | 'HenonL'
  | 'HenonN'
  | 'LatoocarfianC'
  | 'LatoocarfianL'
  | 'LatoocarfianN'
  | 'LinCongC'
  | 'LinCongL'
  | 'LinCongN'
  | 'LorenzL'
  | 'QuadC'
  | 'QuadL'
  | 'QuadN'
  | 'StandardL'
  | 'StandardN'
  | 'AllpassC'
  | 'AllpassL'
  | 'AllpassN'
  | 'BlockSize'
  | 'BufAllpassC'
  | 'BufAllpassL'
  | 'BufAllpassN'
  | 'BufChannels'
  | 'BufCombC'
  | 'BufCombL'
  | 'BufCombN'
  | 'BufDelayC'
  | 'BufDelayL'
  | 'BufDelayN'
  | 'BufDur'
  | 'BufFrames'
  | 'BufRateScale'
  | 'BufRd'
  | 'BufSampleRate'
  | 'BufSamples'
  | 'BufWr'
  | 'ClearBuf'
  | 'CombC'
  | 'CombL'
  | 'CombN'
  | 'ControlDur'
  | 'ControlRate'
  | 'DelTapRd'
  | 'DelTapWr'
  | 'DelayC'
  | 'DelayL'
  | 'DelayN'
  | 'LocalBuf'
  | 'NodeID'
  | 'NumAudioBuses'
  | 'NumBuffers'
  | 'NumControlBuses'
  | 'NumInputBuses'
  | 'NumOutputBuses'
  | 'NumRunningSynths'
  | 'Pitch'
  | 'PitchShift'
  | 'PlayBuf'
  | 'Pluck'
  | 'RadiansPerSample'
  | 'RecordBuf'
  | 'SampleDur'
  | 'SampleRate'
  | 'ScopeOut'
  | 'ScopeOut2'
  | 'SetBuf'
  | 'SubsampleOffset'
  | 'TGrains'
  | 'Dbrown'
  | 'Dbufrd'
  | 'Dbufwr'
  | 'Dconst'
  | 'Ddup'
  | 'Demand'
  | 'DemandEnvGen'
  | 'Dgeom'
  | 'Dibrown'
  | 'Diwhite'
  | 'Dpoll'
  | 'Drand'
  | 'Dreset'
  | 'Dseq'
  | 'Dser'
  | 'Dseries'
  | 'Dshuf'
  | 'Dstutter'
  | 'Dswitch'
  | 'Dswitch1'
  | 'Duty'
  | 'Dwhite'
  | 'Dwrand'
  | 'Dxrand'
  | 'TDuty'
  | 'DiskIn'
  | 'DiskOut'
  | 'VDiskIn'
  | 'LFDClipNoise'
  | 'LFDNoise0'
  | 'LFDNoise1'
  | 'LFDNoise3'
  | 'FFT'
  | 'FFTTrigger'
  | 'IFFT'
  | 'PV_Add'
  | 'PV_BinScramble'
  | 'PV_BinShift'
  | 'PV_BinWipe'
  | 'PV_BrickWall'
  | 'PV_Conj'
  | 'PV_Copy'
  | 'PV_CopyPhase'
  | 'PV_Diffuser'
  | 'PV_Div'
  | 'PV_LocalMax'
  | 'PV_MagAbove'
  | 'PV_MagBelow'
  | 'PV_MagClip'
  | 'PV_MagDiv'
  | 'PV_MagFreeze'
  | 'PV_MagMul'
  | 'PV_MagNoise'
  | 'PV_MagShift'
  | 'PV_MagSmear'
  | 'PV_MagSquared'
  | 'PV_Max'
  | 'PV_Min'
  | 'PV_Mul'
  | 'PV_PhaseShift'
  | 'PV_PhaseShift270'
  | 'PV_PhaseShift90'
  | 'PV_RandComb'
  | 'PV_RandWipe'
  | 'PV_RectComb'
  | 'PV_RectComb2'
  | 'PartConv'
  | 'APF'
  | 'Amplitude'
  | 'BAllPass'
  | 'BBandPass'
  | 'BBandStop'
  | 'BHiPass'
  | 'BHiShelf'
  | 'BLowPass'
  | 'BLowShelf'
  | 'BPF'
  | 'BPZ2'
  | 'BPeakEQ'
  | 'BRF'
  | 'BRZ2'
  | 'Compander'
  | 'Decay'
  | 'Decay2'
  | 'Delay1'
  | 'Delay2'
  | 'DetectSilence'
  | 'FOS'
  | 'Formlet'
  | 'FreqShift'
  | 'HPF'
  | 'HPZ1'
  | 'HPZ2'
  | 'Hilbert'
  | 'Integrator'
  | 'LPF'
  | 'LPZ1'
  | 'LPZ2'
  | 'Lag'
  | 'Lag2'
  | 'Lag2UD'
  | 'Lag3'
  | 'Lag3UD'
  | 'LagUD'
  | 'LeakDC'
  | 'Limiter'
  | 'Median'
  | 'MidEQ'
  | 'MoogFF'
  | 'Normalizer'
  | 'OnePole'
  | 'OneZero'
  | 'RHPF'
  | 'RLPF'
  | 'Ramp'
  | 'Resonz'
  | 'Ringz'
  | 'SOS'
  | 'Slew'
  | 'Slope'
  | 'TwoPole'
  | 'TwoZero'
  | 'VarLag'
  | 'Gendy1'
  | 'Gendy2'
  | 'Gendy3'
  | 'GrainBuf'
  | 'GrainFM'
  | 'GrainIn'
  | 'GrainSin'
  | 'Warp1'
  | 'In'
  | 'InFeedback'
  | 'InTrig'
  | 'LagIn'
  | 'LocalIn'
  | 'LocalOut'
  | 'OffsetOut'
  | 'Out'
  | 'ReplaceOut'
  | 'SharedIn'
  | 'SharedOut'
  | 'XOut'
  | 'A2K'
  | 'AmpComp'
  | 'AmpCompA'
  | 'Clip'
  | 'DC'
  | 'EnvGen'
  | 'Fold'
  | 'IEnvGen'
  | 'Impulse'
  | 'InRange'
  | 'InRect'
  | 'K2A'
  | 'LFCub'
  | 'LFGauss'
  | 'LFPar'
  | 'LFPulse'
  | 'LFSaw'
  | 'LFTri'
  | 'LinExp'
  | 'Line'
  | 'Linen'
  | 'ModDif'
  | 'SyncSaw'
  | 'T2A'
  | 'T2K'
  | 'VarSaw'
  | 'Vibrato'
  | 'Wrap'
  | 'XLine'
  | 'BeatTrack'
  | 'BeatTrack2'
  | 'KeyTrack'
  | 'Loudness'
  | 'MFCC'
  | 'Onsets'
  | 'SpecCentroid'
  | 'SpecFlatness'
  | 'SpecPcile'
  | 'BrownNoise'
  | 'ClipNoise'
  | 'CoinGate'
  | 'Crackle'
  | 'Dust'
  | 'Dust2'
  | 'ExpRand'
  | 'GrayNoise'
  | 'Hasher'
  | 'IRand'
  | 'LFClipNoise'
  | 'LFNoise0'
  | 'LFNoise1'
  | 'LFNoise2'
  | 'LinRand'
  | 'Logistic'
  | 'MantissaMask'
  | 'NRand'
  | 'PinkNoise'
  | 'Rand'
  | 'RandID'
  | 'RandSeed'
  | 'TExpRand'
  | 'TIRand'
  | 'TRand'
  | 'WhiteNoise'
  | 'Blip'
  | 'COsc'
  | 'DegreeToKey'
  | 'DetectIndex'
  | 'FSinOsc'
  | 'FoldIndex'
  | 'Formant'
  | 'Index'
  | 'IndexInBetween'
  | 'IndexL'
  | 'Klang'
  | 'Klank'
  | 'Osc'
  | 'OscN'
  | 'PSinGrain'
  | 'Pulse'
  | 'Saw'
  | 'Select'
  | 'Shaper'
  | 'SinOsc'
  | 'SinOscFB'
  | 'TWindex'
  | 'VOsc'
  | 'VOsc3'
  | 'WrapIndex'
  | 'Convolution'
  | 'Convolution2'
  | 'Convolution2L'
  | 'Convolution3'
  | 'PV_ConformalMap'
  | 'PV_HainsworthFoote'
  | 'PV_JensenAndersen'
  | 'RunningSum'
  | 'StereoConvolution2L'
  | 'Balance2'
  | 'BiPanB2'
  | 'DecodeB2'
  | 'LinPan2'
  | 'LinXFade2'
  | 'Pan2'
  | 'Pan4'
  | 'PanAz'
  | 'PanB'
  | 'PanB2'
  | 'Rotate2'
  | 'XFade2'
  | 'Ball'
  | 'Spring'
  | 'TBall'
  | 'FreeVerb'
  | 'FreeVerb2'
  | 'GVerb'
  | 'CheckBadValues'
  | 'Sanitize'
  | 'Done'
  | 'Free'
  | 'FreeSelf'
  | 'FreeSelfWhenDone'
  | 'Gate'
  | 'LastValue'
  | 'Latch'
  | 'LeastChange'
  | 'MostChange'
  | 'Pause'
  | 'PauseSelf'
  | 'PauseSelfWhenDone'
  | 'Peak'
  | 'PeakFollower'
  | 'Phasor'
  | 'Poll'
  | 'PulseCount'
  | 'PulseDivider'
  | 'RunningMax'
  | 'RunningMin'
  | 'Schmidt'
  | 'SendPeakRMS'
  | 'SendReply'
  | 'SendTrig'
  | 'SetResetFF'
  | 'Stepper'
  | 'Sweep'
  | 'TDelay'
  | 'Timer'
  | 'ToggleFF'
  | 'Trig'
  | 'Trig1'
  | 'ZeroCrossing'
  | 'KeyState'
  | 'MouseButton'
  | 'MouseX'
  | 'MouseY'
  | 'PackFFT'
  | 'Unpack1FFT'
  | 'AY'
  | 'BlitB3'
  | 'BlitB3Saw'
  | 'BlitB3Square'
  | 'BlitB3Tri'
  | 'DPW3Tri'
  | 'DPW4Saw'
  | 'AttackSlope'
  | 'Gammatone'
  | 'HairCell'
  | 'Meddis'
  | 'AnalyseEvents2'
  | 'FrameCompare'
  | 'Coyote'
  | 'MarkovSynth'
  | 'NeedleRect'
  | 'SkipNeedle'
  | 'TrigAvg'
  | 'WAmp'
  | 'BeatStatistics'
  | 'BLBufRd'
  | 'Clipper4'
  | 'Clipper8'
  | 'DriveNoise'
  | 'LPF1'
  | 'LPF18'
  | 'LPFVS6'
  | 'OSFold4'
  | 'OSFold8'
  | 'OSTrunc4'
  | 'OSTrunc8'
  | 'OSWrap4'
  | 'OSWrap8'
  | 'PeakEQ2'
  | 'PeakEQ4'
  | 'SoftClipAmp4'
  | 'SoftClipAmp8'
  | 'SoftClipper4'
  | 'SoftClipper8'
  | 'BBlockerBuf'
  | 'DetaBlockerBuf'
  | 'Fhn2DC'
  | 'Fhn2DL'
  | 'Fhn2DN'
  | 'FhnTrig'
  | 'Gbman2DC'
  | 'Gbman2DL'
  | 'Gbman2DN'
  | 'GbmanTrig'
  | 'Henon2DC'
  | 'Henon2DL'
  | 'Henon2DN'
  | 'HenonTrig'
  | 'Latoocarfian2DC'
  | 'Latoocarfian2DL'
  | 'Latoocarfian2DN'
  | 'LatoocarfianTrig'
  | 'Lorenz2DC'
  | 'Lorenz2DL'
  | 'Lorenz2DN'
  | 'LorenzTrig'
  | 'Standard2DC'
  | 'Standard2DL'
  | 'Standard2DN'
  | 'StandardTrig'
  | 'PV_CommonMag'
  | 'PV_CommonMul'
  | 'PV_Compander'
  | 'PV_Cutoff'
  | 'PV_MagGate'
  | 'PV_MagMinus'
  | 'PV_MagScale'
  | 'PV_Morph'
  | 'PV_SoftWipe'
  | 'PV_XFade'
  | 'DoubleNestedAllpassC'
  | 'DoubleNestedAllpassL'
  | 'DoubleNestedAllpassN'
  | 'MoogLadder'
  | 'NLFiltC'
  | 'NLFiltL'
  | 'NLFiltN'
  | 'NestedAllpassC'
  | 'NestedAllpassL'
  | 'NestedAllpassN'
  | 'RLPFD'
  | 'Streson'
  | 'TGrains2'
  | 'TGrains3'
  | 'Dbrown2'
  | 'Dgauss'
  | 'GaussTrig'
  | 'Gendy4'
  | 'Gendy5'
  | 'LFBrownNoise0'
  | 'LFBrownNoise1'
  | 'LFBrownNoise2'
  | 'TBetaRand'
  | 'TBrownRand'
  | 'TGaussRand'
  | 'AmplitudeMod'
  | 'BMoog'
  | 'IIRFilter'
  | 'SVF'
  | 'Chromagram'
  | 'Concat'
  | 'Concat2'
  | 'DWGBowed'
  | 'DWGBowedSimple'
  | 'DWGBowedTor'
  | 'DWGSoundBoard'
  | 'DWGPlucked'
  | 'DWGPlucked2'
  | 'DWGPluckedStiff'
  | 'DiodeRingMod'
  | 'CrossoverDistortion'
  | 'Decimator'
  | 'Disintegrator'
  | 'SineShaper'
  | 'SmoothDecimator'
  | 'DrumTrack'
  | 'FM7'
  | 'FeatureSave'
  | 'GlitchBPF'
  | 'GlitchBRF'
  | 'GlitchHPF'
  | 'GlitchRHPF'
  | 'GreyholeRaw'
  | 'JPverbRaw'
  | 'A2B'
  | 'B2A'
  | 'B2Ster'
  | 'B2UHJ'
  | 'BFDecode1'
  | 'BFEncode1'
  | 'BFEncode2'
  | 'BFEncodeSter'
  | 'BFManipulate'
  | 'FMHDecode1'
  | 'FMHEncode0'
  | 'FMHEncode1'
  | 'FMHEncode2'
  | 'UHJ2B'
  | 'BufGrain'
  | 'BufGrainB'
  | 'BufGrainBBF'
  | 'BufGrainBF'
  | 'BufGrainI'
  | 'BufGrainIBF'
  | 'FMGrain'
  | 'FMGrainB'
  | 'FMGrainBBF'
  | 'FMGrainBF'
  | 'FMGrainI'
  | 'FMGrainIBF'
  | 'GrainBufJ'
  | 'GrainFMJ'
  | 'GrainInJ'
  | 'GrainSinJ'
  | 'InGrain'
  | 'InGrainB'
  | 'InGrainBBF'
  | 'InGrainBF'
  | 'InGrainI'
  | 'InGrainIBF'
  | 'MonoGrain'
  | 'MonoGrainBF'
  | 'SinGrain'
  | 'SinGrainB'
  | 'SinGrainBBF'
  | 'SinGrainBF'
  | 'SinGrainI'
  | 'SinGrainIBF'
  | 'BinData'
  | 'PV_BinBufRd'
  | 'PV_BinDelay'
  | 'PV_BinFilter'
  | 'PV_BinPlayBuf'
  | 'PV_BufRd'
  | 'PV_EvenBin'
  | 'PV_Freeze'
  | 'PV_FreqBuffer'
  | 'PV_Invert'
  | 'PV_MagBuffer'
  | 'PV_MagMap'
  | 'PV_MaxMagN'
  | 'PV_MinMagN'
  | 'PV_NoiseSynthF'
  | 'PV_NoiseSynthP'
  | 'PV_OddBin'
  | 'PV_PartialSynthF'
  | 'PV_PartialSynthP'
  | 'PV_PitchShift'
  | 'PV_PlayBuf'
  | 'PV_RecordBuf'
  | 'PV_SpectralEnhance'
  | 'PV_SpectralMap'
  | 'AtsAmp'
  | 'AtsBand'
  | 'AtsFreq'
  | 'AtsNoiSynth'
  | 'AtsNoise'
  | 'AtsParInfo'
  | 'AtsPartial'
  | 'AtsSynth'
  | 'AudioMSG'
  | 'Balance'
  | 'CombLP'
  | 'LPCSynth'
  | 'LPCVals'
  | 'Maxamp'
  | 'Metro'
  | 'MoogVCF'
  | 'PVInfo'
  | 'PVSynth'
  | 'PanX'
  | 'PosRatio'
  | 'SinTone'
  | 'TTendency'
  | 'WarpZ'
  | 'KeyClarity'
  | 'KeyMode'
  | 'LADSPA'
  | 'LoopBuf'
  | 'ArrayMax'
  | 'ArrayMin'
  | 'BufMax'
  | 'BufMin'
  | 'GaussClass'
  | 'ListTrig'
  | 'ListTrig2'
  | 'Logger'
  | 'Cepstrum'
  | 'ICepstrum'
  | 'FincoSprottL'
  | 'FincoSprottM'
  | 'FincoSprottS'
  | 'Perlin3'
  | 'RosslerL'
  | 'InsideOut'
  | 'Squiz'
  | 'WaveLoss'
  | 'FFTComplexDev'
  | 'FFTCrest'
  | 'FFTDiffMags'
  | 'FFTFlux'
  | 'FFTFluxPos'
  | 'FFTMKL'
  | 'FFTPeak'
  | 'FFTPhaseDev'
  | 'FFTPower'
  | 'FFTSlope'
  | 'FFTSpread'
  | 'FFTSubbandFlatness'
  | 'FFTSubbandPower'
  | 'PV_ExtractRepeat'
  | 'PV_MagExp'
  | 'PV_MagLog'
  | 'PV_MagMulAdd'
  | 'PV_MagSmooth'
  | 'PV_MagSubtract'
  | 'PV_Whiten'
  | 'Crest'
  | 'Friction'
  | 'Goertzel'
  | 'Clockmus'
  | 'Getenv'
  | 'SawDPW'
  | 'TextVU'
  | 'KMeansRT'
  | 'SOMAreaWr'
  | 'SOMRd'
  | 'SOMTrain'
  | 'MatchingP'
  | 'MatchingPResynth'
  | 'NearestN'
  | 'PlaneTree'
  | 'MeanTriggered'
  | 'MedianTriggered'
  | 'MdaPiano'
  | 'MembraneCircle'
  | 'MembraneHexagon'
  | 'LPCAnalyzer'
  | 'MedianSeparation'
  | 'SMS'
  | 'TPV'
  | 'WalshHadamard'
  | 'WaveletDaub'
  | 'Dneuromodule'
  | 'DNoiseRing'
  | 'OnsetStatistics'
  | 'OteyPiano'
  | 'OteyPianoStrings'
  | 'OteySoundBoard'
  | 'PermMod'
  | 'PermModArray'
  | 'PermModT'
  | 'Qitch'
  | 'Tartini'
  | 'ArneodoCoulletTresser'
  | 'LotkaVolterra'
  | 'AverageOutput'
  | 'SwitchDelay'
  | 'Allpass1'
  | 'Allpass2'
  | 'RMEQ'
  | 'RMShelf'
  | 'RMShelf2'
  | 'Spreader'
  | 'RMS'
  | 'Breakcore'
  | 'Brusselator'
  | 'DoubleWell'
  | 'DoubleWell2'
  | 'DoubleWell3'
  | 'EnvDetect'
  | 'EnvFollow'
  | 'FitzHughNagumo'
  | 'GravityGrid'
  | 'GravityGrid2'
  | 'Instruction'
  | 'KmeansToBPSet1'
  | 'LPCError'
  | 'LTI'
  | 'Max'
  | 'NL'
  | 'NL2'
  | 'NTube'
  | 'Oregonator'
  | 'PrintVal'
  | 'SLOnset'
  | 'Sieve1'
  | 'SortBuf'
  | 'SpruceBudworm'
  | 'TermanWang'
  | 'TwoTube'
  | 'VMScan2D'
  | 'WaveTerrain'
  | 'WeaklyNonlinear'
  | 'WeaklyNonlinear2'
  | 'SensoryDissonance'
  | 'SpectralEntropy'
  | 'StkGlobals'
  | 'StkInst'
  | 'StkBandedWG'
  | 'StkBeeThree'
  | 'StkBlowHole'
  | 'StkBowed'
  | 'StkClarinet'
  | 'StkFlute'
  | 'StkMandolin'
  | 'StkModalBar'
  | 'StkMoog'
  | 'StkPluck'
  | 'StkSaxofony'
  | 'StkShakers'
  | 'StkVoicForm'
  | 'Summer'
  | 'WrapSummer'
  | 'DFM1'
  | 'DbufTag'
  | 'Dfsm'
  | 'Dtag'
  | 'CircleRamp'
  | 'VBAP'
  | 'VOSIM'
  | 'ComplexRes'

export const CuspL_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"CuspL","plugin":"ChaosUGens","rates":["audio"],"args":[{"name":"freq","default":"nyquist"},{"name":"a","default":1},{"name":"b","default":1.9},{"name":"xi","default":0}],"outputs":1}`)
export const CuspN_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"CuspN","plugin":"ChaosUGens","rates":["audio"],"args":[{"name":"freq","default":"nyquist"},{"name":"a","default":1},{"name":"b","default":1.9},{"name":"xi","default":0}],"outputs":1}`)
export const FBSineC_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FBSineC","plugin":"ChaosUGens","rates":["audio"],"args":[{"name":"freq","default":"nyquist"},{"name":"im","default":1},{"name":"fb","default":0.1},{"name":"a","default":1.1},{"name":"c","default":0.5},{"name":"xi","default":0.1},{"name":"yi","default":0.1}],"outputs":1}`)
export const FBSineL_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FBSineL","plugin":"ChaosUGens","rates":["audio"],"args":[{"name":"freq","default":"nyquist"},{"name":"im","default":1},{"name":"fb","default":0.1},{"name":"a","default":1.1},{"name":"c","default":0.5},{"name":"xi","default":0.1},{"name":"yi","default":0.1}],"outputs":1}`)
export const FBSineN_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FBSineN","plugin":"ChaosUGens","rates":["audio"],"args":[{"name":"freq","default":"nyquist"},{"name":"im","default":1},{"name":"fb","default":0.1},{"name":"a","default":1.1},{"name":"c","default":0.5},{"name":"xi","default":0.1},{"name":"yi","default":0.1}],"outputs":1}`)
export const GbmanL_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"GbmanL","plugin":"ChaosUGens","rates":["audio"],"args":[{"name":"freq","default":"nyquist"},{"name":"xi","default":1.2,"init":true},{"name":"yi","default":2.1,"init":true}],"outputs":1}`)
export const GbmanN_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"GbmanN","plugin":"ChaosUGens","rates":["audio"],"args":[{"name":"freq","default":"nyquist"},{"name":"xi","default":1.2,"init":true},{"name":"yi","default":2.1,"init":true}],"outputs":1}`)
export const HenonC_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"HenonC","plugin":"ChaosUGens","rates":["audio"],"args":[{"name":"freq","default":"nyquist"},{"name":"a","default":1.4},{"name":"b","default":0.3},{"name":"x0","default":0},{"name":"x1","default":0}],"outputs":1}`)
export const HenonL_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"HenonL","plugin":"ChaosUGens","rates":["audio"],"args":[{"name":"freq","default":"nyquist"},{"name":"a","default":1.4},{"name":"b","default":0.3},{"name":"x0","default":0},{"name":"x1","default":0}],"outputs":1}`)
export const HenonN_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"HenonN","plugin":"ChaosUGens","rates":["audio"],"args":[{"name":"freq","default":"nyquist"},{"name":"a","default":1.4},{"name":"b","default":0.3},{"name":"x0","default":0},{"name":"x1","default":0}],"outputs":1}`)
export const LatoocarfianC_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LatoocarfianC","plugin":"ChaosUGens","rates":["audio"],"args":[{"name":"freq","default":"nyquist"},{"name":"a","default":1},{"name":"b","default":3},{"name":"c","default":0.5},{"name":"d","default":0.5},{"name":"xi","default":0.5},{"name":"yi","default":0.5}],"outputs":1}`)
export const LatoocarfianL_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LatoocarfianL","plugin":"ChaosUGens","rates":["audio"],"args":[{"name":"freq","default":"nyquist"},{"name":"a","default":1},{"name":"b","default":3},{"name":"c","default":0.5},{"name":"d","default":0.5},{"name":"xi","default":0.5},{"name":"yi","default":0.5}],"outputs":1}`)
export const LatoocarfianN_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LatoocarfianN","plugin":"ChaosUGens","rates":["audio"],"args":[{"name":"freq","default":"nyquist"},{"name":"a","default":1},{"name":"b","default":3},{"name":"c","default":0.5},{"name":"d","default":0.5},{"name":"xi","default":0.5},{"name":"yi","default":0.5}],"outputs":1}`)
export const LinCongC_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LinCongC","plugin":"ChaosUGens","rates":["audio"],"args":[{"name":"freq","default":"nyquist"},{"name":"a","default":1.1},{"name":"c","default":0.13},{"name":"m","default":1},{"name":"xi","default":0,"init":true}],"outputs":1}`)
export const LinCongL_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LinCongL","plugin":"ChaosUGens","rates":["audio"],"args":[{"name":"freq","default":"nyquist"},{"name":"a","default":1.1},{"name":"c","default":0.13},{"name":"m","default":1},{"name":"xi","default":0,"init":true}],"outputs":1}`)
export const LinCongN_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LinCongN","plugin":"ChaosUGens","rates":["audio"],"args":[{"name":"freq","default":"nyquist"},{"name":"a","default":1.1},{"name":"c","default":0.13},{"name":"m","default":1},{"name":"xi","default":0,"init":true}],"outputs":1}`)
export const LorenzL_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LorenzL","plugin":"ChaosUGens","rates":["audio"],"args":[{"name":"freq","default":"nyquist"},{"name":"s","default":10},{"name":"r","default":28},{"name":"b","default":2.667},{"name":"h","default":0.05},{"name":"xi","default":0.1},{"name":"yi","default":0},{"name":"zi","default":0}],"outputs":1}`)
export const QuadC_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"QuadC","plugin":"ChaosUGens","rates":["audio"],"args":[{"name":"freq","default":"nyquist"},{"name":"a","default":1},{"name":"b","default":-1},{"name":"c","default":-0.75},{"name":"xi","default":0}],"outputs":1}`)
export const QuadL_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"QuadL","plugin":"ChaosUGens","rates":["audio"],"args":[{"name":"freq","default":"nyquist"},{"name":"a","default":1},{"name":"b","default":-1},{"name":"c","default":-0.75},{"name":"xi","default":0}],"outputs":1}`)
export const QuadN_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"QuadN","plugin":"ChaosUGens","rates":["audio"],"args":[{"name":"freq","default":"nyquist"},{"name":"a","default":1},{"name":"b","default":-1},{"name":"c","default":-0.75},{"name":"xi","default":0}],"outputs":1}`)
export const StandardL_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"StandardL","plugin":"ChaosUGens","rates":["audio"],"args":[{"name":"freq","default":"nyquist"},{"name":"k","default":1},{"name":"xi","default":0.5},{"name":"yi","default":0}],"outputs":1}`)
export const StandardN_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"StandardN","plugin":"ChaosUGens","rates":["audio"],"args":[{"name":"freq","default":"nyquist"},{"name":"k","default":1},{"name":"xi","default":0.5},{"name":"yi","default":0}],"outputs":1}`)
export const AllpassC_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"AllpassC","plugin":"DelayUGens","rates":["audio","control"],"args":[{"name":"in","at":{"audio":{"rate":"ugen"}}},{"name":"maxDelayTime","default":0.2,"init":true,"rules":[{"max":100000,"rates":["control"],"otherwise":"may-crash","so":"the embedded engine can crash"}]},{"name":"delayTime","default":0.2,"rules":[{"max":{"terms":[{"arg":"maxDelayTime"}]},"grows":true,"otherwise":"wrong-sound","so":"the delay may be cut short","remedy":"Raise maxDelayTime."}]},{"name":"decayTime","default":1}],"outputs":1}`)
export const AllpassL_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"AllpassL","plugin":"DelayUGens","rates":["audio","control"],"args":[{"name":"in","at":{"audio":{"rate":"ugen"}}},{"name":"maxDelayTime","default":0.2,"init":true,"rules":[{"max":100000,"rates":["control"],"otherwise":"may-crash","so":"the embedded engine can crash"}]},{"name":"delayTime","default":0.2,"rules":[{"max":{"terms":[{"arg":"maxDelayTime"}]},"grows":true,"otherwise":"wrong-sound","so":"the delay may be cut short","remedy":"Raise maxDelayTime."}]},{"name":"decayTime","default":1}],"outputs":1}`)
export const AllpassN_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"AllpassN","plugin":"DelayUGens","rates":["audio","control"],"args":[{"name":"in","at":{"audio":{"rate":"ugen"}}},{"name":"maxDelayTime","default":0.2,"init":true,"rules":[{"max":100000,"rates":["control"],"otherwise":"may-crash","so":"the embedded engine can crash"}]},{"name":"delayTime","default":0.2,"rules":[{"max":{"terms":[{"arg":"maxDelayTime"}]},"grows":true,"otherwise":"wrong-sound","so":"the delay may be cut short","remedy":"Raise maxDelayTime."}]},{"name":"decayTime","default":1}],"outputs":1}`)
export const BlockSize_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BlockSize","plugin":"DelayUGens","rates":["scalar"],"args":[],"outputs":1}`)
export const BufAllpassC_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BufAllpassC","plugin":"DelayUGens","rates":["audio"],"args":[{"name":"buf","type":"buf"},{"name":"in","rate":"ugen"},{"name":"delayTime","default":0.2},{"name":"decayTime","default":1}],"outputs":1,"effects":["reads-buf","writes-buf"]}`)
export const BufAllpassL_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BufAllpassL","plugin":"DelayUGens","rates":["audio"],"args":[{"name":"buf","type":"buf"},{"name":"in","rate":"ugen"},{"name":"delayTime","default":0.2},{"name":"decayTime","default":1}],"outputs":1,"effects":["reads-buf","writes-buf"]}`)
export const BufAllpassN_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BufAllpassN","plugin":"DelayUGens","rates":["audio"],"args":[{"name":"buf","type":"buf"},{"name":"in","rate":"ugen"},{"name":"delayTime","default":0.2},{"name":"decayTime","default":1}],"outputs":1,"effects":["reads-buf","writes-buf"]}`)
export const BufChannels_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BufChannels","plugin":"DelayUGens","rates":["control","scalar"],"args":[{"name":"buf","type":"buf"}],"outputs":1,"effects":["reads-buf"]}`)
export const BufCombC_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BufCombC","plugin":"DelayUGens","rates":["audio"],"args":[{"name":"buf","type":"buf"},{"name":"in","rate":"ugen"},{"name":"delayTime","default":0.2},{"name":"decayTime","default":1}],"outputs":1,"effects":["reads-buf","writes-buf"]}`)
export const BufCombL_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BufCombL","plugin":"DelayUGens","rates":["audio"],"args":[{"name":"buf","type":"buf"},{"name":"in","rate":"ugen"},{"name":"delayTime","default":0.2},{"name":"decayTime","default":1}],"outputs":1,"effects":["reads-buf","writes-buf"]}`)
export const BufCombN_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BufCombN","plugin":"DelayUGens","rates":["audio"],"args":[{"name":"buf","type":"buf"},{"name":"in","rate":"ugen"},{"name":"delayTime","default":0.2},{"name":"decayTime","default":1}],"outputs":1,"effects":["reads-buf","writes-buf"]}`)
export const BufDelayC_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BufDelayC","plugin":"DelayUGens","rates":["audio","control"],"args":[{"name":"buf","type":"buf"},{"name":"in","at":{"audio":{"rate":"ugen"}}},{"name":"delayTime","default":0.2}],"outputs":1,"effects":["reads-buf","writes-buf"]}`)
export const BufDelayL_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BufDelayL","plugin":"DelayUGens","rates":["audio","control"],"args":[{"name":"buf","type":"buf"},{"name":"in","at":{"audio":{"rate":"ugen"}}},{"name":"delayTime","default":0.2}],"outputs":1,"effects":["reads-buf","writes-buf"]}`)
export const BufDelayN_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BufDelayN","plugin":"DelayUGens","rates":["audio","control"],"args":[{"name":"buf","type":"buf"},{"name":"in","at":{"audio":{"rate":"ugen"}}},{"name":"delayTime","default":0.2}],"outputs":1,"effects":["reads-buf","writes-buf"]}`)
export const BufDur_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BufDur","plugin":"DelayUGens","rates":["control","scalar"],"args":[{"name":"buf","type":"buf"}],"outputs":1,"effects":["reads-buf"]}`)
export const BufFrames_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BufFrames","plugin":"DelayUGens","rates":["control","scalar"],"args":[{"name":"buf","type":"buf"}],"outputs":1,"effects":["reads-buf"]}`)
export const BufRateScale_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BufRateScale","plugin":"DelayUGens","rates":["control","scalar"],"args":[{"name":"buf","type":"buf"}],"outputs":1,"effects":["reads-buf"]}`)
export const BufRd_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BufRd","plugin":"DelayUGens","rates":["audio","control","scalar"],"args":[{"name":"numChannels","type":"int"},{"name":"buf","type":"buf","channels":{"from":"numChannels"}},{"name":"index","default":0,"at":{"audio":{"rate":"ugen"}}},{"name":"loop","type":"switch","default":1},{"name":"interp","type":"ge-int","default":2,"init":true}],"outputs":{"from":"numChannels"},"effects":["reads-buf"],"doneFlag":true}`)
export const BufSampleRate_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BufSampleRate","plugin":"DelayUGens","rates":["control","scalar"],"args":[{"name":"buf","type":"buf"}],"outputs":1,"effects":["reads-buf"]}`)
export const BufSamples_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BufSamples","plugin":"DelayUGens","rates":["control","scalar"],"args":[{"name":"buf","type":"buf"}],"outputs":1,"effects":["reads-buf"]}`)
export const BufWr_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BufWr","plugin":"DelayUGens","rates":["audio","control","scalar"],"args":[{"name":"in","variadic":true,"at":{"audio":{"rate":"ugen"}}},{"name":"buf","type":"buf","channels":{"from":"in"}},{"name":"index","default":0,"at":{"audio":{"rate":"ugen"}}},{"name":"loop","type":"switch","default":1}],"inputs":["buf","index","loop","in"],"outputs":1,"effects":["writes-buf"],"doneFlag":true,"overwrites":true}`)
export const ClearBuf_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"ClearBuf","plugin":"DelayUGens","rates":["scalar"],"plainCall":true,"args":[{"name":"buf","type":"buf"}],"outputs":1,"effects":["writes-buf"]}`)
export const CombC_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"CombC","plugin":"DelayUGens","rates":["audio","control"],"args":[{"name":"in","at":{"audio":{"rate":"ugen"}}},{"name":"maxDelayTime","default":0.2,"init":true,"rules":[{"max":100000,"rates":["control"],"otherwise":"may-crash","so":"the embedded engine can crash"}]},{"name":"delayTime","default":0.2,"rules":[{"max":{"terms":[{"arg":"maxDelayTime"}]},"grows":true,"otherwise":"wrong-sound","so":"the delay may be cut short","remedy":"Raise maxDelayTime."}]},{"name":"decayTime","default":1}],"outputs":1}`)
export const CombL_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"CombL","plugin":"DelayUGens","rates":["audio","control"],"args":[{"name":"in","at":{"audio":{"rate":"ugen"}}},{"name":"maxDelayTime","default":0.2,"init":true,"rules":[{"max":100000,"rates":["control"],"otherwise":"may-crash","so":"the embedded engine can crash"}]},{"name":"delayTime","default":0.2,"rules":[{"max":{"terms":[{"arg":"maxDelayTime"}]},"grows":true,"otherwise":"wrong-sound","so":"the delay may be cut short","remedy":"Raise maxDelayTime."}]},{"name":"decayTime","default":1}],"outputs":1}`)
export const CombN_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"CombN","plugin":"DelayUGens","rates":["audio","control"],"args":[{"name":"in","at":{"audio":{"rate":"ugen"}}},{"name":"maxDelayTime","default":0.2,"init":true,"rules":[{"max":100000,"rates":["control"],"otherwise":"may-crash","so":"the embedded engine can crash"}]},{"name":"delayTime","default":0.2,"rules":[{"max":{"terms":[{"arg":"maxDelayTime"}]},"grows":true,"otherwise":"wrong-sound","so":"the delay may be cut short","remedy":"Raise maxDelayTime."}]},{"name":"decayTime","default":1}],"outputs":1}`)
export const ControlDur_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"ControlDur","plugin":"DelayUGens","rates":["scalar"],"args":[],"outputs":1}`)
export const ControlRate_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"ControlRate","plugin":"DelayUGens","rates":["scalar"],"args":[],"outputs":1}`)
export const DelTapRd_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DelTapRd","plugin":"DelayUGens","rates":["audio","control"],"args":[{"name":"buf","type":"buf","channels":1},{"name":"phase","rules":[{"equals":0,"otherwise":"crash","remedy":"Pass the output of DelTapWr."}]},{"name":"delayTime"},{"name":"interp","type":"ge-int","default":1,"init":true}],"outputs":1,"effects":["reads-buf"]}`)
export const DelTapWr_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DelTapWr","plugin":"DelayUGens","rates":["audio","control"],"args":[{"name":"buf","type":"buf","channels":1,"rules":[{"of":"samples","min":64,"otherwise":"may-crash","so":"the server can crash unless its blocks are as short"}]},{"name":"in","at":{"audio":{"rate":"ugen"}}}],"outputs":1,"effects":["writes-buf"]}`)
export const DelayC_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DelayC","plugin":"DelayUGens","rates":["audio","control"],"args":[{"name":"in","at":{"audio":{"rate":"ugen"}}},{"name":"maxDelayTime","default":0.2,"init":true,"rules":[{"max":100000,"rates":["control"],"otherwise":"may-crash","so":"the embedded engine can crash"}]},{"name":"delayTime","default":0.2,"rules":[{"max":{"terms":[{"arg":"maxDelayTime"}]},"grows":true,"otherwise":"wrong-sound","so":"the delay may be cut short","remedy":"Raise maxDelayTime."}]}],"outputs":1}`)
export const DelayL_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DelayL","plugin":"DelayUGens","rates":["audio","control"],"args":[{"name":"in","at":{"audio":{"rate":"ugen"}}},{"name":"maxDelayTime","default":0.2,"init":true,"rules":[{"max":100000,"rates":["control"],"otherwise":"may-crash","so":"the embedded engine can crash"}]},{"name":"delayTime","default":0.2,"rules":[{"max":{"terms":[{"arg":"maxDelayTime"}]},"grows":true,"otherwise":"wrong-sound","so":"the delay may be cut short","remedy":"Raise maxDelayTime."}]}],"outputs":1}`)
export const DelayN_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DelayN","plugin":"DelayUGens","rates":["audio","control"],"args":[{"name":"in","at":{"audio":{"rate":"ugen"}}},{"name":"maxDelayTime","default":0.2,"init":true,"rules":[{"max":100000,"rates":["control"],"otherwise":"may-crash","so":"the embedded engine can crash"}]},{"name":"delayTime","default":0.2,"rules":[{"max":{"terms":[{"arg":"maxDelayTime"}]},"grows":true,"otherwise":"wrong-sound","so":"the delay may be cut short","remedy":"Raise maxDelayTime."}]}],"outputs":1}`)
export const LocalBuf_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LocalBuf","plugin":"DelayUGens","rates":["scalar"],"plainCall":true,"args":[{"name":"numFrames","type":"ge-int","default":1,"init":true,"rules":[{"min":1,"otherwise":"refused","says":"needs at least one frame and one channel, but got {value}."},{"below":2147483648,"otherwise":"refused","remedy":"The server counts in 32 bits."},{"max":540000000,"otherwise":"crash"},{"max":34000000,"otherwise":"needs-memory"}]},{"name":"numChannels","type":"ge-int","default":1,"init":true,"rules":[{"min":1,"otherwise":"refused","says":"needs at least one frame and one channel, but got {value}."},{"below":2147483648,"otherwise":"refused","remedy":"The server counts in 32 bits."},{"max":540000000,"otherwise":"crash"},{"max":34000000,"otherwise":"needs-memory"}]}],"inputs":["numChannels","numFrames"],"outputs":1,"effects":["indiv"],"role":"local-buffer"}`)
export const NodeID_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"NodeID","plugin":"DelayUGens","rates":["scalar"],"args":[],"outputs":1}`)
export const NumAudioBuses_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"NumAudioBuses","plugin":"DelayUGens","rates":["scalar"],"args":[],"outputs":1}`)
export const NumBuffers_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"NumBuffers","plugin":"DelayUGens","rates":["scalar"],"args":[],"outputs":1}`)
export const NumControlBuses_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"NumControlBuses","plugin":"DelayUGens","rates":["scalar"],"args":[],"outputs":1}`)
export const NumInputBuses_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"NumInputBuses","plugin":"DelayUGens","rates":["scalar"],"args":[],"outputs":1}`)
export const NumOutputBuses_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"NumOutputBuses","plugin":"DelayUGens","rates":["scalar"],"args":[],"outputs":1}`)
export const NumRunningSynths_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"NumRunningSynths","plugin":"DelayUGens","rates":["control","scalar"],"args":[],"outputs":1}`)
export const Pitch_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Pitch","plugin":"DelayUGens","rates":["control"],"args":[{"name":"in"},{"name":"initFreq","default":440,"init":true},{"name":"minFreq","default":60,"init":true,"rules":[{"max":{"terms":[{"arg":"maxFreq"}]},"otherwise":"wrong-sound","so":"no pitch can be found","remedy":"Raise maxFreq."}]},{"name":"maxFreq","default":4000,"init":true},{"name":"execFreq","default":100,"init":true},{"name":"binsPerOct","type":"ge-int","default":16,"init":true},{"name":"median","type":"ge-int","default":1,"init":true},{"name":"ampThresh","default":0.01,"init":true},{"name":"peakThresh","default":0.5,"init":true},{"name":"downSample","type":"ge-int","default":1,"init":true},{"name":"clarity","type":"switch","default":0,"init":true}],"outputs":2}`)
export const PitchShift_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PitchShift","plugin":"DelayUGens","rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"winSize","default":0.2,"init":true,"rules":[{"max":8200,"otherwise":"crash"},{"max":240,"otherwise":"needs-memory"}]},{"name":"pitchRatio","default":1},{"name":"pitchDispersion","default":0},{"name":"timeDispersion","default":0,"rules":[{"max":{"terms":[{"arg":"winSize"}]},"otherwise":"wrong-sound","so":"the dispersion is cut short","remedy":"Raise winSize."}]}],"outputs":1,"effects":["random"]}`)
export const PlayBuf_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PlayBuf","plugin":"DelayUGens","rates":["audio","control"],"args":[{"name":"numChannels","type":"int"},{"name":"buf","type":"buf","channels":{"from":"numChannels"}},{"name":"speed","default":1},{"name":"trig","type":"trig","default":1},{"name":"offset","default":0},{"name":"loop","type":"switch","default":1,"rules":[{"equals":0,"when":"doneAction","otherwise":"wrong-sound","so":"it loops for ever and the done action never comes","remedy":"Pass loop: 0."}]},{"name":"doneAction","type":"action","default":0}],"outputs":{"from":"numChannels"},"effects":["reads-buf"],"ownWires":true,"doneFlag":true,"starts":"late"}`)
export const Pluck_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Pluck","plugin":"DelayUGens","rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"trig","type":"trig","default":1},{"name":"maxDelayTime","default":0.2,"init":true},{"name":"delayTime","default":0.2,"rules":[{"max":{"terms":[{"arg":"maxDelayTime"}]},"grows":true,"otherwise":"wrong-sound","so":"the delay may be cut short","remedy":"Raise maxDelayTime."}]},{"name":"decayTime","default":1},{"name":"coeff","default":0.5}],"outputs":1}`)
export const RadiansPerSample_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"RadiansPerSample","plugin":"DelayUGens","rates":["scalar"],"args":[],"outputs":1}`)
export const RecordBuf_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"RecordBuf","plugin":"DelayUGens","rates":["audio","control"],"args":[{"name":"in","variadic":true,"at":{"audio":{"rate":"ugen"}}},{"name":"buf","type":"buf","channels":{"from":"in"}},{"name":"offset","default":0,"perBlock":true},{"name":"recLevel","default":1},{"name":"preLevel","default":0},{"name":"run","type":"gate","default":1,"perBlock":true},{"name":"loop","type":"switch","default":1,"rules":[{"equals":0,"when":"doneAction","otherwise":"wrong-sound","so":"it loops for ever and the done action never comes","remedy":"Pass loop: 0."}]},{"name":"trig","type":"trig","default":1,"perBlock":true},{"name":"doneAction","type":"action","default":0}],"inputs":["buf","offset","recLevel","preLevel","run","loop","trig","doneAction","in"],"outputs":1,"effects":["reads-buf","writes-buf"],"doneFlag":true,"overwrites":true}`)
export const SampleDur_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SampleDur","plugin":"DelayUGens","rates":["scalar"],"args":[],"outputs":1}`)
export const SampleRate_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SampleRate","plugin":"DelayUGens","rates":["scalar"],"args":[],"outputs":1}`)
export const ScopeOut_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"ScopeOut","plugin":"DelayUGens","rates":["audio","control"],"args":[{"name":"buf","type":"buf"},{"name":"in","variadic":true,"at":{"audio":{"rate":"ugen"}}}],"outputs":0,"effects":["writes-buf"],"overwrites":true,"sclangOrder":["in","buf"]}`)
export const ScopeOut2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"ScopeOut2","plugin":"DelayUGens","rates":["audio","control"],"args":[{"name":"buf","type":"ge-int","init":true},{"name":"in","variadic":true,"at":{"audio":{"rate":"ugen"}}},{"name":"maxFrames","type":"ge-int","default":4096,"init":true},{"name":"frames","type":"ge-int","rules":[{"max":{"terms":[{"arg":"maxFrames"}]},"grows":true,"otherwise":"wrong-sound","so":"fewer frames are shown","remedy":"Raise maxFrames."}]}],"inputs":["buf","maxFrames","frames","in"],"outputs":0,"effects":["side-effect"],"overwrites":true,"liveOnly":true,"sclangOrder":["in","buf","maxFrames","frames"]}`)
export const SetBuf_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SetBuf","plugin":"DelayUGens","rates":["scalar"],"plainCall":true,"args":[{"name":"buf","type":"buf"},{"name":"values","variadic":true,"prependSize":true},{"name":"offset","type":"ge-int","default":0,"rules":[{"max":{"terms":[{"arg":"buf","of":"samples"},{"arg":"values","of":"count","times":-1}]},"otherwise":"refused","says":"got {count(values) value} from offset {offset}, but the LocalBuf holds {samples(buf)}. Make it larger."},{"min":0,"otherwise":"stray-memory"}]}],"inputs":["buf","offset","values"],"outputs":1,"effects":["writes-buf"]}`)
export const SubsampleOffset_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SubsampleOffset","plugin":"DelayUGens","rates":["scalar"],"args":[],"outputs":1,"range":"unipolar"}`)
export const TGrains_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"TGrains","plugin":"DelayUGens","rates":["audio"],"args":[{"name":"numChannels","type":"int","rules":[{"max":16,"otherwise":"stray-memory"}]},{"name":"trig","type":"trig"},{"name":"buf","type":"buf","rate":"any","demand":true,"channels":1},{"name":"speed","default":1,"demand":true},{"name":"centerPos","default":0,"demand":true},{"name":"dur","default":0.1,"demand":true},{"name":"pan","default":0,"demand":true},{"name":"amp","default":0.1,"demand":true},{"name":"interp","type":"ge-int","default":4,"demand":true}],"outputs":{"from":"numChannels"},"effects":["reads-buf"],"ownWires":true}`)
export const Dbrown_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Dbrown","plugin":"DemandUGens","rates":["demand"],"plainCall":true,"args":[{"name":"lo","default":0},{"name":"hi","default":1},{"name":"step","default":0.01},{"name":"length","type":"ge-int","default":1e999}],"inputs":["length","lo","hi","step"],"outputs":1,"effects":["random","indiv"]}`)
export const Dbufrd_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Dbufrd","plugin":"DemandUGens","rates":["demand"],"plainCall":true,"args":[{"name":"buf","type":"buf"},{"name":"index","default":0},{"name":"loop","type":"switch","default":1}],"outputs":1,"effects":["reads-buf","indiv"],"doneFlag":true}`)
export const Dbufwr_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Dbufwr","plugin":"DemandUGens","rates":["demand"],"plainCall":true,"args":[{"name":"in"},{"name":"buf","type":"buf"},{"name":"index","default":0},{"name":"loop","type":"switch","default":1}],"inputs":["buf","index","in","loop"],"outputs":1,"effects":["writes-buf","indiv"],"doneFlag":true}`)
export const Dconst_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Dconst","plugin":"DemandUGens","rates":["demand"],"plainCall":true,"args":[{"name":"sum"},{"name":"in"},{"name":"tolerance","default":0.001}],"outputs":1,"effects":["indiv"]}`)
export const Ddup_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Ddup","plugin":"DemandUGens","rates":["demand"],"plainCall":true,"args":[{"name":"n","type":"ge-int"},{"name":"in"}],"outputs":1,"effects":["indiv"]}`)
export const Demand_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Demand","plugin":"DemandUGens","rates":["audio","control"],"args":[{"name":"trig","type":"trig","rate":"ugen","setup":"trigger"},{"name":"in","variadic":true,"demand":true},{"name":"reset","type":"trig","default":0}],"inputs":["trig","reset","in"],"outputs":{"from":"in"},"ownWires":true,"doneFlag":true,"immediate":true,"starts":"late","sclangOrder":["trig","reset","in"]}`)
export const DemandEnvGen_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DemandEnvGen","plugin":"DemandUGens","rates":["audio","control"],"args":[{"name":"levels","demand":true},{"name":"durs","demand":true},{"name":"shapes","default":1,"demand":true,"shapes":true},{"name":"curvatures","default":0,"demand":true},{"name":"gate","type":"gate","default":1,"rate":"shared"},{"name":"reset","type":"trig","default":1,"rate":"shared"},{"name":"levelScale","default":1},{"name":"levelBias","default":0},{"name":"timeScale","default":1},{"name":"doneAction","type":"action","default":0}],"outputs":1,"ownWires":true}`)
export const Dgeom_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Dgeom","plugin":"DemandUGens","rates":["demand"],"plainCall":true,"args":[{"name":"start","default":1,"setup":"first-value"},{"name":"grow","default":2},{"name":"length","type":"ge-int","default":1e999}],"inputs":["length","start","grow"],"outputs":1,"effects":["indiv"]}`)
export const Dibrown_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Dibrown","plugin":"DemandUGens","rates":["demand"],"plainCall":true,"args":[{"name":"lo","default":0},{"name":"hi","default":1},{"name":"step","default":1},{"name":"length","type":"ge-int","default":1e999}],"inputs":["length","lo","hi","step"],"outputs":1,"effects":["random","indiv"]}`)
export const Diwhite_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Diwhite","plugin":"DemandUGens","rates":["demand"],"plainCall":true,"args":[{"name":"lo","default":0},{"name":"hi","default":1},{"name":"length","type":"ge-int","default":1e999}],"inputs":["length","lo","hi"],"outputs":1,"effects":["random","indiv"]}`)
export const Dpoll_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Dpoll","plugin":"DemandUGens","rates":["demand"],"plainCall":true,"args":[{"name":"in"},{"name":"label","type":"string","default":"poll","init":true},{"name":"run","type":"gate","default":1},{"name":"trigId","type":"ge-int","default":-1}],"inputs":["in","trigId","run","label"],"outputs":1,"effects":["indiv","side-effect"]}`)
export const Drand_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Drand","plugin":"DemandUGens","rates":["demand"],"plainCall":true,"args":[{"name":"seq","variadic":true},{"name":"length","type":"ge-int","default":1}],"inputs":["length","seq"],"outputs":1,"effects":["random","indiv"]}`)
export const Dreset_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Dreset","plugin":"DemandUGens","rates":["demand"],"plainCall":true,"args":[{"name":"in"},{"name":"reset","type":"trig"}],"outputs":1,"effects":["indiv"]}`)
export const Dseq_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Dseq","plugin":"DemandUGens","rates":["demand"],"plainCall":true,"args":[{"name":"seq","variadic":true,"setup":"first-value"},{"name":"repeats","default":1}],"inputs":["repeats","seq"],"outputs":1,"effects":["indiv"]}`)
export const Dser_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Dser","plugin":"DemandUGens","rates":["demand"],"plainCall":true,"args":[{"name":"seq","variadic":true,"setup":"first-value"},{"name":"length","type":"ge-int","default":1}],"inputs":["length","seq"],"outputs":1,"effects":["indiv"]}`)
export const Dseries_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Dseries","plugin":"DemandUGens","rates":["demand"],"plainCall":true,"args":[{"name":"start","default":0,"setup":"first-value"},{"name":"step","default":1},{"name":"length","type":"ge-int","default":1e999}],"inputs":["length","start","step"],"outputs":1,"effects":["indiv"]}`)
export const Dshuf_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Dshuf","plugin":"DemandUGens","rates":["demand"],"plainCall":true,"args":[{"name":"seq","variadic":true},{"name":"repeats","type":"ge-int","default":1}],"inputs":["repeats","seq"],"outputs":1,"effects":["random","indiv"]}`)
export const Dstutter_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Dstutter","plugin":"DemandUGens","rates":["demand"],"plainCall":true,"args":[{"name":"n","type":"ge-int"},{"name":"in"}],"outputs":1,"effects":["indiv"]}`)
export const Dswitch_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Dswitch","plugin":"DemandUGens","rates":["demand"],"plainCall":true,"args":[{"name":"seq","variadic":true},{"name":"index"}],"inputs":["index","seq"],"outputs":1,"effects":["indiv"]}`)
export const Dswitch1_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Dswitch1","plugin":"DemandUGens","rates":["demand"],"plainCall":true,"args":[{"name":"seq","variadic":true},{"name":"index"}],"inputs":["index","seq"],"outputs":1,"effects":["indiv"]}`)
export const Duty_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Duty","plugin":"DemandUGens","rates":["audio","control"],"args":[{"name":"dur","default":1,"demand":true},{"name":"level","demand":true},{"name":"reset","type":"trig","default":0,"demand":true},{"name":"doneAction","type":"action","default":0}],"inputs":["dur","reset","doneAction","level"],"outputs":1,"ownWires":true,"sclangOrder":["dur","reset","level","doneAction"]}`)
export const Dwhite_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Dwhite","plugin":"DemandUGens","rates":["demand"],"plainCall":true,"args":[{"name":"lo","default":0},{"name":"hi","default":1},{"name":"length","type":"ge-int","default":1e999}],"inputs":["length","lo","hi"],"outputs":1,"effects":["random","indiv"]}`)
export const Dwrand_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Dwrand","plugin":"DemandUGens","rates":["demand"],"plainCall":true,"args":[{"name":"list","variadic":true},{"name":"weights","variadic":true,"rules":[{"of":"count","equals":{"terms":[{"arg":"list","of":"count"}]},"otherwise":"refused","says":"got {count(list) item} but {value weight}. Give one for each."},{"of":"total","min":0.989,"max":1.011,"otherwise":"refused","says":"weights must add up to 1, but add up to {value}. Divide each by that."}],"prependSize":true},{"name":"repeats","type":"ge-int","default":1}],"inputs":["repeats","weights","list"],"outputs":1,"effects":["random","indiv"]}`)
export const Dxrand_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Dxrand","plugin":"DemandUGens","rates":["demand"],"plainCall":true,"args":[{"name":"seq","variadic":true},{"name":"length","type":"ge-int","default":1}],"inputs":["length","seq"],"outputs":1,"effects":["random","indiv"]}`)
export const TDuty_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"TDuty","plugin":"DemandUGens","rates":["audio","control"],"args":[{"name":"dur","default":1,"demand":true},{"name":"level","default":1,"demand":true},{"name":"reset","type":"trig","default":0,"demand":true},{"name":"doneAction","type":"action","default":0},{"name":"gapFirst","type":"switch","default":0,"init":true,"setup":"delay"}],"inputs":["dur","reset","doneAction","level","gapFirst"],"outputs":1,"ownWires":true,"pulses":true,"starts":"late","gives":"triggers","sclangOrder":["dur","reset","level","doneAction","gapFirst"]}`)
export const DiskIn_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DiskIn","plugin":"DiskIO_UGens","rates":["audio"],"args":[{"name":"numChannels","type":"int"},{"name":"buf","type":"buf","channels":{"from":"numChannels"}},{"name":"loop","type":"switch","default":0}],"outputs":{"from":"numChannels"},"effects":["reads-buf","writes-buf","side-effect"],"doneFlag":true}`)
export const DiskOut_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DiskOut","plugin":"DiskIO_UGens","rates":["audio"],"args":[{"name":"buf","type":"buf","channels":{"from":"in"}},{"name":"in","variadic":true,"rate":"ugen"}],"outputs":1,"effects":["reads-buf","writes-buf","side-effect"],"overwrites":true}`)
export const VDiskIn_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"VDiskIn","plugin":"DiskIO_UGens","rates":["audio"],"args":[{"name":"numChannels","type":"int"},{"name":"buf","type":"buf","channels":{"from":"numChannels"}},{"name":"speed","default":1},{"name":"loop","type":"switch","default":0},{"name":"sendId","type":"ge-int","default":0}],"outputs":{"from":"numChannels"},"effects":["reads-buf","writes-buf","side-effect"],"doneFlag":true}`)
export const LFDClipNoise_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LFDClipNoise","plugin":"DynNoiseUGens","rates":["audio","control"],"args":[{"name":"freq","default":500}],"outputs":1,"effects":["random"]}`)
export const LFDNoise0_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LFDNoise0","plugin":"DynNoiseUGens","rates":["audio","control"],"args":[{"name":"freq","default":500}],"outputs":1,"effects":["random"]}`)
export const LFDNoise1_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LFDNoise1","plugin":"DynNoiseUGens","rates":["audio","control"],"args":[{"name":"freq","default":500}],"outputs":1,"effects":["random"]}`)
export const LFDNoise3_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LFDNoise3","plugin":"DynNoiseUGens","rates":["audio","control"],"args":[{"name":"freq","default":500}],"outputs":1,"effects":["random"]}`)
export const FFT_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FFT","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"buf","type":"buf","init":true,"unshared":true,"rules":[{"of":"samples","powerOfTwo":true,"otherwise":"refused","says":"buf must hold a power of two of samples, such as 1024, but holds {value}."}]},{"name":"in"},{"name":"hop","default":0.5,"init":true},{"name":"winType","type":"ge-int","default":0,"init":true},{"name":"active","type":"switch","default":1},{"name":"winSize","type":"ge-int","default":0,"init":true}],"outputs":1,"fftOutput":true,"effects":["writes-buf","writes-fft"]}`)
export const FFTTrigger_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FFTTrigger","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"buf","type":"buf","init":true},{"name":"hop","default":0.5,"init":true},{"name":"polar","type":"switch","default":0,"init":true}],"outputs":1,"fftOutput":true,"effects":["writes-buf","writes-fft"]}`)
export const IFFT_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"IFFT","plugin":"FFT_UGens","rates":["audio","control"],"args":[{"name":"chain","type":"fft"},{"name":"winType","type":"ge-int","default":0,"init":true},{"name":"winSize","type":"ge-int","default":0,"init":true}],"outputs":1,"effects":["reads-fft","writes-fft"]}`)
export const PV_Add_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_Add","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chainA","type":"fft"},{"name":"chainB","type":"fft"}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_BinScramble_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_BinScramble","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chain","type":"fft"},{"name":"wipe","default":0.5},{"name":"width","default":0.2},{"name":"trig","type":"trig","default":1}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft","random"]}`)
export const PV_BinShift_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_BinShift","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chain","type":"fft"},{"name":"stretch","default":1},{"name":"shift","default":0},{"name":"interp","type":"switch","default":0}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_BinWipe_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_BinWipe","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chainA","type":"fft"},{"name":"chainB","type":"fft"},{"name":"wipe"}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_BrickWall_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_BrickWall","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chain","type":"fft"},{"name":"wipe"}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_Conj_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_Conj","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chain","type":"fft"}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_Copy_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_Copy","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chainA","type":"fft"},{"name":"chainB","type":"fft"}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"],"role":"copies-chain"}`)
export const PV_CopyPhase_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_CopyPhase","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chainA","type":"fft"},{"name":"chainB","type":"fft"}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_Diffuser_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_Diffuser","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chain","type":"fft"},{"name":"trig","type":"trig","default":1}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft","random"]}`)
export const PV_Div_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_Div","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chainA","type":"fft"},{"name":"chainB","type":"fft"}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_LocalMax_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_LocalMax","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chain","type":"fft"},{"name":"thresh","default":0}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_MagAbove_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_MagAbove","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chain","type":"fft"},{"name":"thresh","default":0}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_MagBelow_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_MagBelow","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chain","type":"fft"},{"name":"thresh","default":0}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_MagClip_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_MagClip","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chain","type":"fft"},{"name":"thresh","default":0}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_MagDiv_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_MagDiv","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chainA","type":"fft"},{"name":"chainB","type":"fft"},{"name":"zeroes","default":0.0001}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_MagFreeze_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_MagFreeze","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chain","type":"fft"},{"name":"freeze","type":"gate","default":1}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_MagMul_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_MagMul","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chainA","type":"fft"},{"name":"chainB","type":"fft"}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_MagNoise_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_MagNoise","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chain","type":"fft"}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft","random"]}`)
export const PV_MagShift_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_MagShift","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chain","type":"fft"},{"name":"stretch","default":1},{"name":"shift","default":0}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_MagSmear_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_MagSmear","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chain","type":"fft"},{"name":"bins","type":"ge-int","default":1}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_MagSquared_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_MagSquared","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chain","type":"fft"}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_Max_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_Max","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chainA","type":"fft"},{"name":"chainB","type":"fft"}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_Min_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_Min","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chainA","type":"fft"},{"name":"chainB","type":"fft"}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_Mul_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_Mul","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chainA","type":"fft"},{"name":"chainB","type":"fft"}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_PhaseShift_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_PhaseShift","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chain","type":"fft"},{"name":"shift"},{"name":"integrate","type":"switch","default":0}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_PhaseShift270_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_PhaseShift270","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chain","type":"fft"}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_PhaseShift90_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_PhaseShift90","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chain","type":"fft"}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_RandComb_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_RandComb","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chain","type":"fft"},{"name":"wipe","default":0.5},{"name":"trig","type":"trig","default":1}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft","random"]}`)
export const PV_RandWipe_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_RandWipe","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chainA","type":"fft"},{"name":"chainB","type":"fft"},{"name":"wipe"},{"name":"trig","type":"trig"}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft","random"]}`)
export const PV_RectComb_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_RectComb","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chain","type":"fft"},{"name":"numTeeth","default":1},{"name":"phase","default":0},{"name":"width","default":0.5}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_RectComb2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_RectComb2","plugin":"FFT_UGens","rates":["control"],"plainCall":true,"args":[{"name":"chainA","type":"fft"},{"name":"chainB","type":"fft"},{"name":"numTeeth","default":1},{"name":"phase","default":0},{"name":"width","default":0.5}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PartConv_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PartConv","plugin":"FFT_UGens","rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"fftSize","type":"ge-int","init":true,"rules":[{"max":32768,"powerOfTwo":true,"otherwise":"may-crash","so":"the embedded engine can hang"},{"max":262144,"otherwise":"crash"},{"powerOfTwo":true,"otherwise":"silence"}]},{"name":"buf","type":"buf","init":true,"rules":[{"notLocal":true,"otherwise":"stray-memory"}]}],"outputs":1,"effects":["reads-buf"],"ownWires":true}`)
export const APF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"APF","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":440},{"name":"radius","default":0.8}],"outputs":1}`)
export const Amplitude_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Amplitude","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","at":{"audio":{"rate":"ugen"}}},{"name":"attack","default":0.01},{"name":"release","default":0.01}],"outputs":1,"range":"unipolar"}`)
export const BAllPass_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BAllPass","plugin":"FilterUGens","rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":500},{"name":"rq","default":1}],"outputs":1}`)
export const BBandPass_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BBandPass","plugin":"FilterUGens","rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":500},{"name":"bw","default":1}],"outputs":1}`)
export const BBandStop_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BBandStop","plugin":"FilterUGens","rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":500},{"name":"bw","default":1}],"outputs":1}`)
export const BHiPass_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BHiPass","plugin":"FilterUGens","rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":500},{"name":"rq","default":1}],"outputs":1}`)
export const BHiShelf_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BHiShelf","plugin":"FilterUGens","rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":500},{"name":"rs","default":1},{"name":"gain","default":0}],"outputs":1}`)
export const BLowPass_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BLowPass","plugin":"FilterUGens","rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":500},{"name":"rq","default":1}],"outputs":1}`)
export const BLowShelf_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BLowShelf","plugin":"FilterUGens","rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":500},{"name":"rs","default":1},{"name":"gain","default":0}],"outputs":1}`)
export const BPF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BPF","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":440},{"name":"rq","default":1}],"outputs":1}`)
export const BPZ2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BPZ2","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"}],"outputs":1}`)
export const BPeakEQ_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BPeakEQ","plugin":"FilterUGens","rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":500},{"name":"rq","default":1},{"name":"gain","default":0}],"outputs":1}`)
export const BRF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BRF","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":440},{"name":"rq","default":1}],"outputs":1}`)
export const BRZ2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BRZ2","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"}],"outputs":1}`)
export const Compander_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Compander","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"ctrl","rate":"ugen"},{"name":"thresh","default":0.5},{"name":"ratioBelow","default":1},{"name":"ratioAbove","default":1},{"name":"attack","default":0.01},{"name":"release","default":0.1}],"outputs":1}`)
export const Decay_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Decay","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"time","default":1}],"outputs":1}`)
export const Decay2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Decay2","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"attack","default":0.01},{"name":"release","default":1}],"outputs":1}`)
export const Delay1_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Delay1","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"x1","default":0,"at":{"control":{"defaultFrom":"in"}},"since":"3.14"}],"outputs":1}`)
export const Delay2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Delay2","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"x1","default":0,"at":{"control":{"defaultFrom":"in"}},"since":"3.14"},{"name":"x2","default":0,"at":{"control":{"defaultFrom":"in"}},"since":"3.14"}],"outputs":1}`)
export const DetectSilence_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DetectSilence","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"amp","default":0.0001},{"name":"dur","default":0.1},{"name":"doneAction","type":"action","default":0}],"outputs":1,"range":"unipolar"}`)
export const FOS_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FOS","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"a0","default":0},{"name":"a1","default":0},{"name":"b1","default":0}],"outputs":1}`)
export const Formlet_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Formlet","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":440},{"name":"attack","default":1},{"name":"decay","default":1}],"outputs":1}`)
export const FreqShift_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FreqShift","plugin":"FilterUGens","rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":0},{"name":"phase","default":0}],"outputs":1}`)
export const HPF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"HPF","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":440}],"outputs":1}`)
export const HPZ1_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"HPZ1","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"}],"outputs":1}`)
export const HPZ2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"HPZ2","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"}],"outputs":1}`)
export const Hilbert_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Hilbert","plugin":"FilterUGens","rates":["audio"],"args":[{"name":"in","rate":"ugen"}],"outputs":2}`)
export const Integrator_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Integrator","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"coeff","default":1}],"outputs":1}`)
export const LPF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LPF","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":440}],"outputs":1}`)
export const LPZ1_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LPZ1","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"}],"outputs":1}`)
export const LPZ2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LPZ2","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"}],"outputs":1}`)
export const Lag_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Lag","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen","setup":"origin"},{"name":"time","default":0.1}],"outputs":1}`)
export const Lag2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Lag2","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen","setup":"origin"},{"name":"time","default":0.1}],"outputs":1}`)
export const Lag2UD_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Lag2UD","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen","setup":"origin"},{"name":"timeUp","default":0.1},{"name":"timeDown","default":0.1}],"outputs":1}`)
export const Lag3_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Lag3","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen","setup":"origin"},{"name":"time","default":0.1}],"outputs":1}`)
export const Lag3UD_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Lag3UD","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen","setup":"origin"},{"name":"timeUp","default":0.1},{"name":"timeDown","default":0.1}],"outputs":1}`)
export const LagUD_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LagUD","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen","setup":"origin"},{"name":"timeUp","default":0.1},{"name":"timeDown","default":0.1}],"outputs":1}`)
export const LeakDC_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LeakDC","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"coeff","at":{"audio":{"default":0.995},"control":{"default":0.9}}}],"outputs":1}`)
export const Limiter_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Limiter","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"level","default":1},{"name":"dur","default":0.01,"init":true,"rules":[{"above":0,"otherwise":"hang"},{"max":8200,"rates":["audio"],"otherwise":"crash"},{"max":240,"rates":["audio"],"otherwise":"needs-memory"},{"max":520000,"rates":["control"],"otherwise":"crash"},{"max":15000,"rates":["control"],"otherwise":"needs-memory"}]}],"outputs":1}`)
export const Median_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Median","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"length","type":"ge-int","default":3,"init":true,"rules":[{"min":1,"otherwise":"crash"},{"max":32,"otherwise":"wrong-sound","so":"only 32 values are used"}]}],"inputs":["length","in"],"outputs":1,"sclangOrder":["length","in","mul","add"]}`)
export const MidEQ_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"MidEQ","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":440},{"name":"rq","default":1},{"name":"gain","default":0}],"outputs":1}`)
export const MoogFF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"MoogFF","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":200},{"name":"gain","default":2},{"name":"reset","type":"gate","default":0,"perBlock":true}],"outputs":1}`)
export const Normalizer_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Normalizer","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"level","default":1},{"name":"dur","default":0.01,"init":true,"rules":[{"above":0,"otherwise":"hang"},{"max":8200,"rates":["audio"],"otherwise":"crash"},{"max":240,"rates":["audio"],"otherwise":"needs-memory"},{"max":520000,"rates":["control"],"otherwise":"crash"},{"max":15000,"rates":["control"],"otherwise":"needs-memory"}]}],"outputs":1}`)
export const OnePole_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"OnePole","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"coeff","default":0.5}],"outputs":1}`)
export const OneZero_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"OneZero","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"coeff","default":0.5}],"outputs":1}`)
export const RHPF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"RHPF","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":440},{"name":"rq","default":1}],"outputs":1}`)
export const RLPF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"RLPF","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":440},{"name":"rq","default":1}],"outputs":1}`)
export const Ramp_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Ramp","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen","setup":"origin"},{"name":"dur","default":0.1}],"outputs":1}`)
export const Resonz_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Resonz","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":440},{"name":"rq","default":1}],"outputs":1}`)
export const Ringz_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Ringz","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":440},{"name":"decay","default":1}],"outputs":1}`)
export const SOS_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SOS","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"a0","default":0},{"name":"a1","default":0},{"name":"a2","default":0},{"name":"b1","default":0},{"name":"b2","default":0}],"outputs":1}`)
export const Slew_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Slew","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen","setup":"origin"},{"name":"up","default":1},{"name":"down","default":1}],"outputs":1}`)
export const Slope_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Slope","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"}],"outputs":1}`)
export const TwoPole_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"TwoPole","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":440},{"name":"radius","default":0.8}],"outputs":1}`)
export const TwoZero_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"TwoZero","plugin":"FilterUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":440},{"name":"radius","default":0.8}],"outputs":1}`)
export const VarLag_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"VarLag","plugin":"FilterUGens","rates":["audio","control"],"internal":true,"args":[{"name":"in","at":{"control":{"rate":"ugen"}}},{"name":"time","default":0.1},{"name":"start","init":true}],"outputs":1,"sclangOrder":["in","time","curvature","warp","start","mul","add"]}`)
export const Gendy1_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Gendy1","plugin":"GendynUGens","rates":["audio","control"],"args":[{"name":"ampDist","type":"ge-int","default":1},{"name":"durDist","type":"ge-int","default":1},{"name":"adParam","default":1},{"name":"ddParam","default":1},{"name":"minFreq","default":440},{"name":"maxFreq","default":660},{"name":"ampScale","default":0.5},{"name":"durScale","default":0.5},{"name":"initCPs","type":"ge-int","default":12,"init":true,"rules":[{"max":270000000,"otherwise":"crash"},{"max":17000000,"otherwise":"needs-memory"}]},{"name":"kNum","type":"ge-int","default":12,"rules":[{"max":{"terms":[{"arg":"initCPs"}]},"sparesDefault":true,"grows":true,"otherwise":"wrong-sound","so":"fewer points are used","remedy":"Raise initCPs."}]}],"outputs":1,"effects":["random"]}`)
export const Gendy2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Gendy2","plugin":"GendynUGens","rates":["audio","control"],"args":[{"name":"ampDist","type":"ge-int","default":1},{"name":"durDist","type":"ge-int","default":1},{"name":"adParam","default":1},{"name":"ddParam","default":1},{"name":"minFreq","default":440},{"name":"maxFreq","default":660},{"name":"ampScale","default":0.5},{"name":"durScale","default":0.5},{"name":"initCPs","type":"ge-int","default":12,"init":true,"rules":[{"max":140000000,"otherwise":"crash"},{"max":8400000,"otherwise":"needs-memory"}]},{"name":"kNum","type":"ge-int","default":12,"rules":[{"max":{"terms":[{"arg":"initCPs"}]},"sparesDefault":true,"grows":true,"otherwise":"wrong-sound","so":"fewer points are used","remedy":"Raise initCPs."}]},{"name":"a","default":1.17},{"name":"c","default":0.31}],"outputs":1,"effects":["random"]}`)
export const Gendy3_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Gendy3","plugin":"GendynUGens","rates":["audio","control"],"args":[{"name":"ampDist","type":"ge-int","default":1},{"name":"durDist","type":"ge-int","default":1},{"name":"adParam","default":1},{"name":"ddParam","default":1},{"name":"freq","default":440},{"name":"ampScale","default":0.5},{"name":"durScale","default":0.5},{"name":"initCPs","type":"ge-int","default":12,"init":true,"rules":[{"max":140000000,"otherwise":"crash"},{"max":8400000,"otherwise":"needs-memory"}]},{"name":"kNum","type":"ge-int","default":12,"rules":[{"max":{"terms":[{"arg":"initCPs"}]},"sparesDefault":true,"grows":true,"otherwise":"wrong-sound","so":"fewer points are used","remedy":"Raise initCPs."}]}],"outputs":1,"effects":["random"]}`)
export const GrainBuf_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"GrainBuf","plugin":"GrainUGens","rates":["audio"],"args":[{"name":"numChannels","type":"int","default":1},{"name":"trig","type":"trig"},{"name":"dur","default":1,"demand":true},{"name":"buf","type":"buf","rate":"any","demand":true,"channels":1},{"name":"speed","default":1,"demand":true},{"name":"pos","default":0,"demand":true},{"name":"interp","type":"ge-int","default":2,"demand":true},{"name":"pan","default":0,"demand":true},{"name":"envBuf","type":"buf","default":-1,"rate":"any","demand":true,"channels":1},{"name":"maxGrains","type":"ge-int","default":512,"init":true,"rules":[{"min":0,"otherwise":"crash"},{"min":2,"otherwise":"silence"},{"max":33554432,"otherwise":"crash"},{"max":1000000,"otherwise":"needs-memory"}]}],"outputs":{"from":"numChannels"},"effects":["reads-buf"],"ownWires":true}`)
export const GrainFM_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"GrainFM","plugin":"GrainUGens","rates":["audio"],"args":[{"name":"numChannels","type":"int","default":1},{"name":"trig","type":"trig"},{"name":"dur","default":1,"demand":true},{"name":"carFreq","default":440,"demand":true},{"name":"modFreq","default":200,"demand":true},{"name":"index","default":1,"demand":true},{"name":"pan","default":0,"demand":true},{"name":"envBuf","type":"buf","default":-1,"rate":"any","demand":true,"channels":1},{"name":"maxGrains","type":"ge-int","default":512,"init":true,"rules":[{"min":0,"otherwise":"crash"},{"min":2,"otherwise":"silence"},{"max":33554432,"otherwise":"crash"},{"max":1000000,"otherwise":"needs-memory"}]}],"outputs":{"from":"numChannels"},"effects":["reads-buf"],"ownWires":true}`)
export const GrainIn_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"GrainIn","plugin":"GrainUGens","rates":["audio"],"args":[{"name":"numChannels","type":"int","default":1},{"name":"trig","type":"trig"},{"name":"dur","default":1,"demand":true},{"name":"in","rate":"ugen"},{"name":"pan","default":0,"demand":true},{"name":"envBuf","type":"buf","default":-1,"rate":"any","demand":true,"channels":1},{"name":"maxGrains","type":"ge-int","default":512,"init":true,"rules":[{"min":0,"otherwise":"crash"},{"min":2,"otherwise":"silence"},{"max":33554432,"otherwise":"crash"},{"max":1000000,"otherwise":"needs-memory"}]}],"outputs":{"from":"numChannels"},"effects":["reads-buf"],"ownWires":true}`)
export const GrainSin_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"GrainSin","plugin":"GrainUGens","rates":["audio"],"args":[{"name":"numChannels","type":"int","default":1},{"name":"trig","type":"trig"},{"name":"dur","default":1,"demand":true},{"name":"freq","default":440,"demand":true},{"name":"pan","default":0,"demand":true},{"name":"envBuf","type":"buf","default":-1,"rate":"any","demand":true,"channels":1},{"name":"maxGrains","type":"ge-int","default":512,"init":true,"rules":[{"min":0,"otherwise":"crash"},{"min":2,"otherwise":"silence"},{"max":33554432,"otherwise":"crash"},{"max":1000000,"otherwise":"needs-memory"}]}],"outputs":{"from":"numChannels"},"effects":["reads-buf"],"ownWires":true}`)
export const Warp1_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Warp1","plugin":"GrainUGens","rates":["audio"],"args":[{"name":"numChannels","type":"int","rules":[{"max":16,"otherwise":"stray-memory"}]},{"name":"buf","type":"buf","channels":{"from":"numChannels"},"monoWithout":"interp"},{"name":"pos","default":0,"demand":true},{"name":"speed","default":1,"demand":true},{"name":"winSize","default":0.2,"demand":true},{"name":"envBuf","type":"buf","default":-1,"rate":"any","channels":1,"rules":[{"notLocal":true,"otherwise":"may-crash","so":"supernova can crash"}]},{"name":"overlaps","default":8,"demand":true},{"name":"winRand","default":0},{"name":"interp","type":"ge-int","default":1}],"outputs":{"from":"numChannels"},"effects":["reads-buf","random"],"ownWires":true}`)
export const In_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"In","plugin":"IOUGens","rates":["audio","control","scalar"],"args":[{"name":"bus","type":"bus"},{"name":"numChannels","type":"int","default":1}],"outputs":{"from":"numChannels"},"effects":["reads-bus"]}`)
export const InFeedback_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"InFeedback","plugin":"IOUGens","rates":["audio"],"args":[{"name":"bus","type":"bus"},{"name":"numChannels","type":"int","default":1}],"outputs":{"from":"numChannels"},"effects":["reads-bus"]}`)
export const InTrig_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"InTrig","plugin":"IOUGens","rates":["control"],"args":[{"name":"bus","type":"bus"},{"name":"numChannels","type":"int","default":1}],"outputs":{"from":"numChannels"},"effects":["reads-bus"]}`)
export const LagIn_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LagIn","plugin":"IOUGens","rates":["control"],"args":[{"name":"bus","type":"bus"},{"name":"numChannels","type":"int","default":1,"rules":[{"max":3,"otherwise":"may-crash","so":"supernova can crash"}]},{"name":"time","default":0.1,"init":true}],"outputs":{"from":"numChannels"},"effects":["reads-bus"]}`)
export const LocalIn_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LocalIn","plugin":"IOUGens","rates":["audio","control"],"args":[{"name":"init","default":0,"variadic":true}],"outputs":{"from":"init"},"effects":["reads-bus"],"role":"feedback-in","sclangOrder":["numChannels","init"]}`)
export const LocalOut_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LocalOut","plugin":"IOUGens","rates":["audio","control"],"args":[{"name":"in","variadic":true,"rate":"ugen"}],"outputs":0,"effects":["writes-bus"],"role":"feedback-out"}`)
export const OffsetOut_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"OffsetOut","plugin":"IOUGens","rates":["audio"],"args":[{"name":"bus","type":"bus"},{"name":"in","variadic":true,"rate":"ugen"}],"outputs":0,"effects":["writes-bus"]}`)
export const Out_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Out","plugin":"IOUGens","rates":["audio","control"],"args":[{"name":"bus","type":"bus"},{"name":"in","variadic":true,"rate":"ugen"}],"outputs":0,"effects":["writes-bus"]}`)
export const ReplaceOut_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"ReplaceOut","plugin":"IOUGens","rates":["audio","control"],"args":[{"name":"bus","type":"bus"},{"name":"in","variadic":true,"rate":"ugen"}],"outputs":0,"effects":["writes-bus"],"overwrites":true}`)
export const SharedIn_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SharedIn","plugin":"IOUGens","rates":["control"],"args":[{"name":"bus","default":0},{"name":"numChannels","type":"int","default":1}],"inputs":["numChannels","bus"],"outputs":{"from":"numChannels"},"effects":["reads-bus"]}`)
export const SharedOut_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SharedOut","plugin":"IOUGens","rates":["control"],"args":[{"name":"bus"},{"name":"channelsArray","variadic":true}],"outputs":0,"effects":["writes-bus"]}`)
export const XOut_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"XOut","plugin":"IOUGens","rates":["audio","control"],"args":[{"name":"bus","type":"bus"},{"name":"in","variadic":true,"rate":"ugen"},{"name":"xfade"}],"inputs":["bus","xfade","in"],"outputs":0,"effects":["reads-bus","writes-bus"],"overwrites":true,"sclangOrder":["bus","xfade","in"]}`)
export const A2K_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"A2K","plugin":"LFUGens","rates":["control"],"args":[{"name":"in"}],"outputs":1,"starts":"as-input"}`)
export const AmpComp_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"AmpComp","plugin":"LFUGens","rates":["audio","control","scalar"],"args":[{"name":"freq","default":261.626,"rate":"ugen"},{"name":"root","default":261.626},{"name":"expon","default":0.3333}],"outputs":1,"starts":"from-inputs"}`)
export const AmpCompA_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"AmpCompA","plugin":"LFUGens","rates":["audio","control","scalar"],"args":[{"name":"freq","default":1000,"rate":"ugen"},{"name":"root","default":0,"init":true},{"name":"minAmp","default":0.32,"init":true},{"name":"rootAmp","default":1,"init":true}],"outputs":1,"starts":"from-inputs"}`)
export const Clip_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Clip","plugin":"LFUGens","rates":["audio","control","scalar"],"args":[{"name":"in","at":{"audio":{"rate":"ugen"}}},{"name":"lo","default":0},{"name":"hi","default":1}],"outputs":1,"immediate":true,"starts":"from-inputs"}`)
export const DC_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DC","plugin":"LFUGens","rates":["audio","control"],"args":[{"name":"in","init":true}],"outputs":1,"starts":"as-input"}`)
export const EnvGen_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"EnvGen","plugin":"LFUGens","rates":["audio","control"],"args":[{"name":"envelope","type":"env","setup":"event","perBlock":true},{"name":"gate","type":"gate","default":1},{"name":"levelScale","default":1,"setup":"event","perBlock":true},{"name":"levelBias","default":0,"setup":"event","perBlock":true},{"name":"timeScale","default":1,"setup":"event","perBlock":true},{"name":"doneAction","type":"action","default":0,"setup":"ends"}],"inputs":["gate","levelScale","levelBias","timeScale","doneAction","envelope"],"outputs":1,"doneFlag":true,"gives":"motion"}`)
export const Fold_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Fold","plugin":"LFUGens","rates":["audio","control","scalar"],"args":[{"name":"in","at":{"audio":{"rate":"ugen"}}},{"name":"lo","default":0},{"name":"hi","default":1}],"outputs":1,"immediate":true,"starts":"from-inputs"}`)
export const IEnvGen_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"IEnvGen","plugin":"LFUGens","rates":["audio","control"],"args":[{"name":"envelope","type":"ienv"},{"name":"index"}],"inputs":["index","envelope"],"outputs":1}`)
export const Impulse_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Impulse","plugin":"LFUGens","rates":["audio","control"],"args":[{"name":"freq","default":440},{"name":"phase","default":0,"setup":"delay"}],"outputs":1,"pulses":true,"starts":"high","range":"unipolar","gives":"triggers"}`)
export const InRange_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"InRange","plugin":"LFUGens","rates":["audio","control","scalar"],"args":[{"name":"in","rate":"ugen"},{"name":"lo","default":0},{"name":"hi","default":1}],"outputs":1,"range":"unipolar"}`)
export const InRect_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"InRect","plugin":"LFUGens","rates":["audio","control","scalar"],"args":[{"name":"x","rate":"ugen"},{"name":"y","rate":"ugen"},{"name":"left","default":0},{"name":"top","default":0},{"name":"right","default":1},{"name":"bottom","default":1}],"outputs":1,"range":"unipolar"}`)
export const K2A_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"K2A","plugin":"LFUGens","rates":["audio"],"args":[{"name":"in"}],"outputs":1,"starts":"as-input"}`)
export const LFCub_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LFCub","plugin":"LFUGens","rates":["audio","control"],"args":[{"name":"freq","default":440},{"name":"iphase","default":0,"init":true}],"outputs":1,"gives":"motion"}`)
export const LFGauss_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LFGauss","plugin":"LFUGens","rates":["audio","control"],"args":[{"name":"dur","default":1},{"name":"width","default":0.1},{"name":"phase","default":0},{"name":"loop","type":"switch","default":1,"rules":[{"equals":0,"when":"doneAction","otherwise":"wrong-sound","so":"it loops for ever and the done action never comes","remedy":"Pass loop: 0."}]},{"name":"doneAction","type":"action","default":0}],"outputs":1,"range":"unipolar"}`)
export const LFPar_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LFPar","plugin":"LFUGens","rates":["audio","control"],"args":[{"name":"freq","default":440},{"name":"iphase","default":0,"init":true}],"outputs":1,"gives":"motion"}`)
export const LFPulse_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LFPulse","plugin":"LFUGens","rates":["audio","control"],"args":[{"name":"freq","default":440},{"name":"iphase","default":0,"init":true,"setup":"delay"},{"name":"width","default":0.5}],"outputs":1,"starts":"high","range":"unipolar","gives":"motion"}`)
export const LFSaw_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LFSaw","plugin":"LFUGens","rates":["audio","control"],"args":[{"name":"freq","default":440},{"name":"iphase","default":0,"init":true}],"outputs":1,"gives":"motion"}`)
export const LFTri_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LFTri","plugin":"LFUGens","rates":["audio","control"],"args":[{"name":"freq","default":440},{"name":"iphase","default":0,"init":true}],"outputs":1,"gives":"motion"}`)
export const LinExp_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LinExp","plugin":"LFUGens","rates":["audio","control","scalar"],"args":[{"name":"in","rate":"ugen"},{"name":"srcLo","default":0,"audioWith":"srcHi"},{"name":"srcHi","default":1,"audioWith":"srcLo","rules":[{"otherThan":{"terms":[{"arg":"srcLo"}]},"otherwise":"wrong-sound","so":"the input range is empty","remedy":"Widen it."}]},{"name":"dstLo","default":1,"audioWith":"dstHi","rules":[{"notZero":true,"sameSignAs":"dstHi","otherwise":"nan","remedy":"An exponential curve cannot touch or cross zero: use a small value such as 0.001."}]},{"name":"dstHi","default":2,"audioWith":"dstLo","rules":[{"notZero":true,"otherwise":"wrong-sound","so":"the output falls to 0 at once","remedy":"An exponential curve cannot touch or cross zero: use a small value such as 0.001."}]}],"outputs":1,"immediate":true,"starts":"from-inputs"}`)
export const Line_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Line","plugin":"LFUGens","rates":["audio","control"],"args":[{"name":"start","default":0,"init":true},{"name":"end","default":1,"init":true},{"name":"dur","default":1,"init":true},{"name":"doneAction","type":"action","default":0}],"outputs":1,"doneFlag":true,"gives":"motion","sclangOrder":["start","end","dur","mul","add","doneAction"]}`)
export const Linen_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Linen","plugin":"LFUGens","rates":["control"],"args":[{"name":"gate","type":"gate","default":1},{"name":"attack","default":0.01,"setup":"event","perBlock":true},{"name":"sustain","default":1,"setup":"event","perBlock":true},{"name":"release","default":1},{"name":"doneAction","type":"action","default":0}],"outputs":1,"doneFlag":true,"range":"unipolar","gives":"motion"}`)
export const ModDif_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"ModDif","plugin":"LFUGens","rates":["audio","control","scalar"],"args":[{"name":"x","default":0,"at":{"audio":{"rate":"ugen"}}},{"name":"y","default":0},{"name":"mod","default":1}],"outputs":1,"starts":"from-inputs"}`)
export const SyncSaw_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SyncSaw","plugin":"LFUGens","rates":["audio","control"],"args":[{"name":"syncFreq","default":440},{"name":"sawFreq","default":440}],"outputs":1}`)
export const T2A_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"T2A","plugin":"LFUGens","rates":["audio"],"args":[{"name":"in","type":"trig","rate":"control"},{"name":"offset","type":"ge-int","default":0,"rules":[{"max":65536,"above":-1,"otherwise":"stray-memory"},{"below":64,"otherwise":"may-crash","so":"the server can crash unless its blocks are longer than that"}]}],"outputs":1,"pulses":true,"starts":"as-input","range":"unipolar","gives":"triggers"}`)
export const T2K_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"T2K","plugin":"LFUGens","rates":["control"],"args":[{"name":"in","type":"trig","rate":"audio"}],"outputs":1,"immediate":true,"starts":"as-input","range":"unipolar","gives":"triggers"}`)
export const VarSaw_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"VarSaw","plugin":"LFUGens","rates":["audio","control"],"args":[{"name":"freq","default":440},{"name":"iphase","default":0,"init":true},{"name":"width","default":0.5}],"outputs":1,"gives":"motion"}`)
export const Vibrato_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Vibrato","plugin":"LFUGens","rates":["audio","control"],"args":[{"name":"freq","default":440,"at":{"audio":{"rate":"ugen"}}},{"name":"beat","default":6,"perBlock":true},{"name":"depth","default":0.02,"perBlock":true},{"name":"delay","default":0,"perBlock":true},{"name":"onset","default":0,"perBlock":true},{"name":"beatVar","default":0.04},{"name":"depthVar","default":0.1},{"name":"iphase","default":0,"perBlock":true},{"name":"trig","type":"trig","default":0,"perBlock":true}],"outputs":1,"effects":["random"]}`)
export const Wrap_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Wrap","plugin":"LFUGens","rates":["audio","control","scalar"],"args":[{"name":"in","at":{"audio":{"rate":"ugen"}}},{"name":"lo","default":0},{"name":"hi","default":1}],"outputs":1,"immediate":true,"starts":"from-inputs"}`)
export const XLine_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"XLine","plugin":"LFUGens","rates":["audio","control"],"args":[{"name":"start","default":1,"init":true,"rules":[{"notZero":true,"sameSignAs":"end","unlessZero":"dur","otherwise":"nan","remedy":"An exponential curve cannot touch or cross zero: use a small value such as 0.001."}]},{"name":"end","default":2,"init":true,"rules":[{"notZero":true,"unlessZero":"dur","otherwise":"wrong-sound","so":"the output falls to 0 at once","remedy":"An exponential curve cannot touch or cross zero: use a small value such as 0.001."}]},{"name":"dur","default":1,"init":true,"rules":[{"min":0,"rates":["audio"],"otherwise":"may-crash","so":"supernova can crash"},{"min":0,"rates":["control"],"otherwise":"crash"}]},{"name":"doneAction","type":"action","default":0}],"outputs":1,"doneFlag":true,"gives":"motion","sclangOrder":["start","end","dur","mul","add","doneAction"]}`)
export const BeatTrack_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BeatTrack","plugin":"ML_UGens","rates":["control"],"args":[{"name":"chain","type":"fft","rules":[{"of":"samples","min":1024,"otherwise":"wrong-sound","so":"it reads past the end of the spectrum"}]},{"name":"lock","default":0}],"outputs":4,"effects":["reads-fft"]}`)
export const BeatTrack2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BeatTrack2","plugin":"ML_UGens","rates":["control"],"args":[{"name":"bus","type":"bus"},{"name":"numChannels","type":"ge-int","init":true,"rules":[{"max":530000,"otherwise":"crash"},{"max":33000,"otherwise":"needs-memory"}]},{"name":"winSize","default":2,"init":true,"rules":[{"max":1600000,"otherwise":"crash"},{"max":45000,"otherwise":"needs-memory"}]},{"name":"phaseSpacing","default":0.02,"init":true},{"name":"lock","type":"switch","default":0},{"name":"weighting","default":-2.1,"init":true}],"outputs":6,"effects":["reads-bus","reads-buf"]}`)
export const KeyTrack_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"KeyTrack","plugin":"ML_UGens","rates":["control"],"args":[{"name":"chain","type":"fft","rules":[{"of":"samples","min":4096,"otherwise":"wrong-sound","so":"it reads past the end of the spectrum"}]},{"name":"keyDecay","default":2},{"name":"chromaLeak","default":0.5}],"outputs":1,"effects":["reads-fft"]}`)
export const Loudness_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Loudness","plugin":"ML_UGens","rates":["control"],"args":[{"name":"chain","type":"fft","rules":[{"of":"samples","min":1024,"otherwise":"wrong-sound","so":"it reads past the end of the spectrum"}]},{"name":"smask","default":0.25},{"name":"tmask","default":1}],"outputs":1,"effects":["reads-fft"]}`)
export const MFCC_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"MFCC","plugin":"ML_UGens","rates":["control"],"args":[{"name":"chain","type":"fft","rules":[{"of":"samples","min":1024,"otherwise":"wrong-sound","so":"it reads past the end of the spectrum"}]},{"name":"numCoeffs","type":"int","default":13,"rules":[{"max":42,"otherwise":"wrong-sound","so":"the further outputs are never written"}],"ugenIn":true}],"outputs":{"from":"numCoeffs"},"effects":["reads-fft"]}`)
export const Onsets_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Onsets","plugin":"ML_UGens","rates":["control"],"args":[{"name":"chain","type":"fft"},{"name":"thresh","default":0.5},{"name":"fun","type":"ge-int","default":3,"init":true,"rules":[{"above":-1,"below":7,"otherwise":"crash"}]},{"name":"decay","default":1,"init":true},{"name":"noiseFloor","default":0.1},{"name":"minGap","type":"ge-int","default":10},{"name":"medianSpan","type":"ge-int","default":11,"init":true,"rules":[{"min":1,"otherwise":"crash"},{"max":1000000,"otherwise":"hang"},{"max":4096,"otherwise":"may-crash","so":"the server can stall"}]},{"name":"whType","type":"ge-int","default":1},{"name":"raw","type":"switch","default":0,"init":true}],"outputs":1,"effects":["reads-fft"],"range":"unipolar","gives":"triggers"}`)
export const SpecCentroid_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SpecCentroid","plugin":"ML_UGens","rates":["control"],"args":[{"name":"chain","type":"fft"}],"outputs":1,"effects":["reads-fft"]}`)
export const SpecFlatness_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SpecFlatness","plugin":"ML_UGens","rates":["control"],"args":[{"name":"chain","type":"fft"}],"outputs":1,"effects":["reads-fft"],"range":"unipolar"}`)
export const SpecPcile_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SpecPcile","plugin":"ML_UGens","rates":["control"],"args":[{"name":"chain","type":"fft"},{"name":"percent","default":0.5},{"name":"interp","type":"switch","default":0,"init":true},{"name":"binout","type":"switch","default":0,"init":true}],"outputs":1,"effects":["reads-fft"]}`)
export const BrownNoise_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BrownNoise","plugin":"NoiseUGens","rates":["audio","control"],"args":[{"name":"mul","type":"mul","default":1}],"outputs":1,"effects":["random"]}`)
export const ClipNoise_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"ClipNoise","plugin":"NoiseUGens","rates":["audio","control"],"args":[{"name":"mul","type":"mul","default":1}],"outputs":1,"effects":["random"]}`)
export const CoinGate_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"CoinGate","plugin":"NoiseUGens","rates":["audio","control"],"args":[{"name":"in","type":"trig","rate":"ugen"},{"name":"prob","default":0.5,"perBlock":true}],"inputs":["prob","in"],"outputs":1,"effects":["random"],"pulses":true,"immediate":true,"range":"unipolar","gives":"triggers","sclangOrder":["prob","in"]}`)
export const Crackle_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Crackle","plugin":"NoiseUGens","rates":["audio","control"],"args":[{"name":"chaos","default":1.5}],"outputs":1,"effects":["random"]}`)
export const Dust_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Dust","plugin":"NoiseUGens","rates":["audio","control"],"args":[{"name":"density","default":1}],"outputs":1,"effects":["random"],"pulses":true,"starts":"low","range":"unipolar","gives":"triggers"}`)
export const Dust2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Dust2","plugin":"NoiseUGens","rates":["audio","control"],"args":[{"name":"density","default":1}],"outputs":1,"effects":["random"],"pulses":true,"starts":"low","gives":"triggers"}`)
export const ExpRand_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"ExpRand","plugin":"NoiseUGens","rates":["scalar"],"plainCall":true,"args":[{"name":"lo","default":0.01,"init":true,"rules":[{"notZero":true,"sameSignAs":"hi","otherwise":"nan","remedy":"An exponential curve cannot touch or cross zero: use a small value such as 0.001."}]},{"name":"hi","default":1,"init":true,"rules":[{"notZero":true,"otherwise":"wrong-sound","so":"the output falls to 0 at once","remedy":"An exponential curve cannot touch or cross zero: use a small value such as 0.001."}]}],"outputs":1,"effects":["random"]}`)
export const GrayNoise_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"GrayNoise","plugin":"NoiseUGens","rates":["audio","control"],"args":[{"name":"mul","type":"mul","default":1}],"outputs":1,"effects":["random"]}`)
export const Hasher_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Hasher","plugin":"NoiseUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"}],"outputs":1,"immediate":true}`)
export const IRand_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"IRand","plugin":"NoiseUGens","rates":["scalar"],"plainCall":true,"args":[{"name":"lo","type":"ge-int","default":0,"init":true},{"name":"hi","type":"ge-int","default":127,"init":true}],"outputs":1,"effects":["random"]}`)
export const LFClipNoise_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LFClipNoise","plugin":"NoiseUGens","rates":["audio","control"],"args":[{"name":"freq","default":500}],"outputs":1,"effects":["random"]}`)
export const LFNoise0_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LFNoise0","plugin":"NoiseUGens","rates":["audio","control"],"args":[{"name":"freq","default":500}],"outputs":1,"effects":["random"]}`)
export const LFNoise1_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LFNoise1","plugin":"NoiseUGens","rates":["audio","control"],"args":[{"name":"freq","default":500}],"outputs":1,"effects":["random"]}`)
export const LFNoise2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LFNoise2","plugin":"NoiseUGens","rates":["audio","control"],"args":[{"name":"freq","default":500}],"outputs":1,"effects":["random"]}`)
export const LinRand_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LinRand","plugin":"NoiseUGens","rates":["scalar"],"plainCall":true,"args":[{"name":"lo","default":0,"init":true},{"name":"hi","default":1,"init":true},{"name":"minMax","type":"ge-int","default":0,"init":true}],"outputs":1,"effects":["random"]}`)
export const Logistic_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Logistic","plugin":"NoiseUGens","rates":["audio","control"],"args":[{"name":"chaos","default":3},{"name":"freq","default":1000},{"name":"init","default":0.5,"init":true}],"outputs":1,"range":"unipolar"}`)
export const MantissaMask_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"MantissaMask","plugin":"NoiseUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"bits","type":"ge-int","default":3}],"outputs":1}`)
export const NRand_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"NRand","plugin":"NoiseUGens","rates":["scalar"],"plainCall":true,"args":[{"name":"lo","default":0,"init":true},{"name":"hi","default":1,"init":true},{"name":"n","type":"ge-int","default":2,"init":true,"rules":[{"max":10000000,"otherwise":"may-crash","so":"the server can stall"}]}],"outputs":1,"effects":["random"]}`)
export const PinkNoise_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PinkNoise","plugin":"NoiseUGens","rates":["audio","control"],"args":[{"name":"mul","type":"mul","default":1}],"outputs":1,"effects":["random"]}`)
export const Rand_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Rand","plugin":"NoiseUGens","rates":["scalar"],"plainCall":true,"args":[{"name":"lo","default":0},{"name":"hi","default":1}],"outputs":1,"effects":["random"]}`)
export const RandID_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"RandID","plugin":"NoiseUGens","rates":["control","scalar"],"args":[{"name":"id","type":"ge-int","default":0}],"outputs":1,"effects":["side-effect"],"role":"seeds"}`)
export const RandSeed_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"RandSeed","plugin":"NoiseUGens","rates":["audio","control","scalar"],"args":[{"name":"trig","type":"trig","default":1},{"name":"seed","type":"ge-int","default":56789}],"outputs":1,"effects":["side-effect"],"role":"seeds"}`)
export const TExpRand_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"TExpRand","plugin":"NoiseUGens","rates":["audio","control"],"args":[{"name":"lo","default":0.01,"at":{"audio":{"rate":"control"}},"setup":"event","rules":[{"notZero":true,"sameSignAs":"hi","otherwise":"nan","remedy":"An exponential curve cannot touch or cross zero: use a small value such as 0.001."}]},{"name":"hi","default":1,"at":{"audio":{"rate":"control"}},"audioWith":"lo","setup":"event","perBlock":true,"rules":[{"notZero":true,"otherwise":"wrong-sound","so":"the output falls to 0 at once","remedy":"An exponential curve cannot touch or cross zero: use a small value such as 0.001."}]},{"name":"trig","type":"trig","rate":"ugen"}],"outputs":1,"effects":["random"],"immediate":true}`)
export const TIRand_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"TIRand","plugin":"NoiseUGens","rates":["audio","control"],"args":[{"name":"lo","type":"ge-int","default":0,"at":{"audio":{"rate":"control"}},"setup":"event"},{"name":"hi","type":"ge-int","default":127,"at":{"audio":{"rate":"control"}},"audioWith":"lo","setup":"event","perBlock":true},{"name":"trig","type":"trig","rate":"ugen"}],"outputs":1,"effects":["random"],"immediate":true}`)
export const TRand_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"TRand","plugin":"NoiseUGens","rates":["audio","control"],"args":[{"name":"lo","default":0,"at":{"audio":{"rate":"control"}},"setup":"event"},{"name":"hi","default":1,"at":{"audio":{"rate":"control"}},"audioWith":"lo","setup":"event","perBlock":true},{"name":"trig","type":"trig","rate":"ugen"}],"outputs":1,"effects":["random"],"immediate":true}`)
export const WhiteNoise_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"WhiteNoise","plugin":"NoiseUGens","rates":["audio","control"],"args":[{"name":"mul","type":"mul","default":1}],"outputs":1,"effects":["random"]}`)
export const Blip_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Blip","plugin":"OscUGens","rates":["audio","control"],"args":[{"name":"freq","default":440},{"name":"numHarm","type":"ge-int","default":200}],"outputs":1,"gives":"motion"}`)
export const COsc_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"COsc","plugin":"OscUGens","rates":["audio","control"],"args":[{"name":"buf","type":"buf","channels":1,"rules":[{"of":"samples","max":131072,"powerOfTwo":true,"otherwise":"silence","remedy":"Use a table of a size such as 2048."}]},{"name":"freq","default":440},{"name":"beats","default":0.5}],"outputs":1,"effects":["reads-buf"]}`)
export const DegreeToKey_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DegreeToKey","plugin":"OscUGens","rates":["audio","control"],"args":[{"name":"buf","type":"buf"},{"name":"in","type":"ge-int"},{"name":"octave","default":12,"init":true}],"outputs":1,"effects":["reads-buf"],"immediate":true,"starts":"from-inputs"}`)
export const DetectIndex_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DetectIndex","plugin":"OscUGens","rates":["audio","control","scalar"],"args":[{"name":"buf","type":"buf"},{"name":"in"}],"outputs":1,"effects":["reads-buf"]}`)
export const FSinOsc_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FSinOsc","plugin":"OscUGens","rates":["audio","control"],"args":[{"name":"freq","default":440},{"name":"iphase","default":0,"init":true}],"outputs":1,"gives":"motion"}`)
export const FoldIndex_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FoldIndex","plugin":"OscUGens","rates":["audio","control","scalar"],"args":[{"name":"buf","type":"buf"},{"name":"in","default":0}],"outputs":1,"effects":["reads-buf"],"immediate":true,"starts":"from-inputs"}`)
export const Formant_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Formant","plugin":"OscUGens","rates":["audio"],"args":[{"name":"fundFreq","default":440},{"name":"formFreq","default":1760},{"name":"bw","default":880}],"outputs":1}`)
export const Index_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Index","plugin":"OscUGens","rates":["audio","control","scalar"],"args":[{"name":"buf","type":"buf"},{"name":"in","default":0}],"outputs":1,"effects":["reads-buf"],"immediate":true,"starts":"from-inputs"}`)
export const IndexInBetween_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"IndexInBetween","plugin":"OscUGens","rates":["audio","control","scalar"],"args":[{"name":"buf","type":"buf"},{"name":"in"}],"outputs":1,"effects":["reads-buf"]}`)
export const IndexL_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"IndexL","plugin":"OscUGens","rates":["audio","control","scalar"],"args":[{"name":"buf","type":"buf"},{"name":"in","default":0}],"outputs":1,"effects":["reads-buf"],"immediate":true,"starts":"from-inputs"}`)
export const Klang_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Klang","plugin":"OscUGens","rates":["audio"],"args":[{"name":"specs","variadic":true,"init":true,"tuple":3},{"name":"freqScale","default":1,"init":true},{"name":"freqOffset","default":0,"init":true}],"inputs":["freqScale","freqOffset","specs"],"outputs":1}`)
export const Klank_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Klank","plugin":"OscUGens","rates":["audio"],"args":[{"name":"specs","variadic":true,"init":true,"tuple":3},{"name":"in","rate":"ugen"},{"name":"freqScale","default":1,"init":true},{"name":"freqOffset","default":0,"init":true},{"name":"decayScale","default":1,"init":true}],"inputs":["in","freqScale","freqOffset","decayScale","specs"],"outputs":1}`)
export const Osc_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Osc","plugin":"OscUGens","rates":["audio","control"],"args":[{"name":"buf","type":"buf","channels":1,"rules":[{"of":"samples","max":131072,"powerOfTwo":true,"otherwise":"silence","remedy":"Use a table of a size such as 2048."}]},{"name":"freq","default":440},{"name":"phase","default":0}],"outputs":1,"effects":["reads-buf"]}`)
export const OscN_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"OscN","plugin":"OscUGens","rates":["audio","control"],"args":[{"name":"buf","type":"buf","channels":1,"rules":[{"of":"samples","max":131072,"powerOfTwo":true,"otherwise":"silence","remedy":"Use a table of a size such as 2048."}]},{"name":"freq","default":440},{"name":"phase","default":0}],"outputs":1,"effects":["reads-buf"]}`)
export const PSinGrain_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PSinGrain","plugin":"OscUGens","rates":["audio"],"args":[{"name":"freq","default":440,"init":true},{"name":"dur","default":0.2,"init":true},{"name":"amp","default":0.1,"init":true}],"outputs":1,"effects":["side-effect"]}`)
export const Pulse_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Pulse","plugin":"OscUGens","rates":["audio","control"],"args":[{"name":"freq","default":440},{"name":"width","default":0.5}],"outputs":1,"gives":"motion"}`)
export const Saw_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Saw","plugin":"OscUGens","rates":["audio","control"],"args":[{"name":"freq","default":440}],"outputs":1,"gives":"motion"}`)
export const Select_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Select","plugin":"OscUGens","rates":["audio","control","scalar"],"args":[{"name":"index","type":"ge-int"},{"name":"in","variadic":true,"at":{"audio":{"rate":"ugen"}}}],"outputs":1,"immediate":true,"starts":"from-inputs"}`)
export const Shaper_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Shaper","plugin":"OscUGens","rates":["audio","control"],"args":[{"name":"buf","type":"buf","channels":1},{"name":"in"}],"outputs":1,"effects":["reads-buf"]}`)
export const SinOsc_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SinOsc","plugin":"OscUGens","rates":["audio","control"],"args":[{"name":"freq","default":440},{"name":"phase","default":0}],"outputs":1,"gives":"motion"}`)
export const SinOscFB_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SinOscFB","plugin":"OscUGens","rates":["audio","control"],"args":[{"name":"freq","default":440},{"name":"feedback","default":0}],"outputs":1,"gives":"motion"}`)
export const TWindex_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"TWindex","plugin":"OscUGens","rates":["audio","control"],"args":[{"name":"trig","type":"trig"},{"name":"prob","variadic":true,"perBlock":true},{"name":"normalize","type":"switch","default":0}],"inputs":["trig","normalize","prob"],"outputs":1,"effects":["random"],"immediate":true}`)
export const VOsc_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"VOsc","plugin":"OscUGens","rates":["audio","control"],"args":[{"name":"bufPos","channels":1,"rules":[{"of":"samples","max":131072,"powerOfTwo":true,"otherwise":"silence","remedy":"Use a table of a size such as 2048."}]},{"name":"freq","default":440},{"name":"phase","default":0}],"outputs":1,"effects":["reads-buf"]}`)
export const VOsc3_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"VOsc3","plugin":"OscUGens","rates":["audio","control"],"args":[{"name":"bufPos","channels":1,"rules":[{"of":"samples","max":131072,"powerOfTwo":true,"otherwise":"silence","remedy":"Use a table of a size such as 2048."}]},{"name":"freq1","default":110},{"name":"freq2","default":220},{"name":"freq3","default":440}],"outputs":1,"effects":["reads-buf"]}`)
export const WrapIndex_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"WrapIndex","plugin":"OscUGens","rates":["audio","control","scalar"],"args":[{"name":"buf","type":"buf"},{"name":"in","default":0}],"outputs":1,"effects":["reads-buf"],"immediate":true,"starts":"from-inputs"}`)
export const Convolution_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Convolution","plugin":"PV_ThirdParty","rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"kernel","rate":"ugen"},{"name":"frameSize","type":"ge-int","init":true,"rules":[{"max":131072,"powerOfTwo":true,"when":"frameSize","otherwise":"crash"},{"notZero":true,"otherwise":"silence"},{"min":64,"ifPositive":true,"otherwise":"may-crash","so":"the server can crash unless its blocks are as short"}]}],"outputs":1}`)
export const Convolution2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Convolution2","plugin":"PV_ThirdParty","rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"kernel","type":"buf"},{"name":"trig","type":"trig","default":1,"perBlock":true},{"name":"frameSize","type":"ge-int","init":true,"rules":[{"max":131072,"powerOfTwo":true,"ifPositive":true,"otherwise":"crash"}]}],"outputs":1,"effects":["reads-buf"]}`)
export const Convolution2L_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Convolution2L","plugin":"PV_ThirdParty","rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"kernel","type":"buf"},{"name":"trig","type":"trig","default":1,"perBlock":true},{"name":"frameSize","type":"ge-int","init":true,"rules":[{"max":131072,"powerOfTwo":true,"when":"frameSize","otherwise":"crash"},{"notZero":true,"otherwise":"silence"},{"min":64,"ifPositive":true,"otherwise":"may-crash","so":"the server can crash unless its blocks are as short"},{"max":{"terms":[{"arg":"kernel","of":"samples"}]},"otherwise":"stray-memory"}]},{"name":"fadePeriods","type":"ge-int","default":1,"init":true}],"outputs":1,"effects":["reads-buf"]}`)
export const Convolution3_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Convolution3","plugin":"PV_ThirdParty","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"kernel","type":"buf"},{"name":"trig","type":"trig","default":1,"perBlock":true},{"name":"frameSize","type":"ge-int","init":true,"rules":[{"max":{"terms":[{"arg":"kernel","of":"samples"}]},"otherwise":"stray-memory"},{"max":16777216,"otherwise":"hang"},{"max":16384,"otherwise":"may-crash","so":"the server can stall"},{"min":64,"ifPositive":true,"rates":["audio"],"otherwise":"may-crash","so":"the server can crash unless its blocks are as short"}]}],"outputs":1,"effects":["reads-buf"]}`)
export const PV_ConformalMap_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_ConformalMap","plugin":"PV_ThirdParty","rates":["control"],"plainCall":true,"args":[{"name":"chain","type":"fft"},{"name":"real","default":0},{"name":"imag","default":0}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_HainsworthFoote_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_HainsworthFoote","plugin":"PV_ThirdParty","rates":["audio"],"args":[{"name":"chain","type":"fft"},{"name":"hainsworth","default":0},{"name":"foote","default":0},{"name":"thresh","default":1},{"name":"waitTime","default":0.04}],"outputs":1,"effects":["reads-fft"],"range":"unipolar"}`)
export const PV_JensenAndersen_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_JensenAndersen","plugin":"PV_ThirdParty","rates":["audio"],"args":[{"name":"chain","type":"fft"},{"name":"centroid","default":0.25},{"name":"hfe","default":0.25},{"name":"hfc","default":0.25},{"name":"flux","default":0.25},{"name":"thresh","default":1},{"name":"waitTime","default":0.04}],"outputs":1,"effects":["reads-fft"],"range":"unipolar"}`)
export const RunningSum_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"RunningSum","plugin":"PV_ThirdParty","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"length","type":"ge-int","default":440,"init":true,"rules":[{"min":1,"otherwise":"hang"},{"max":540000000,"otherwise":"crash"},{"max":34000000,"otherwise":"needs-memory"}]}],"outputs":1}`)
export const StereoConvolution2L_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"StereoConvolution2L","plugin":"PV_ThirdParty","rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"kernelL","type":"buf"},{"name":"kernelR","type":"buf"},{"name":"trig","type":"trig","default":1,"perBlock":true},{"name":"frameSize","type":"ge-int","init":true,"rules":[{"max":131072,"powerOfTwo":true,"when":"frameSize","otherwise":"crash"},{"notZero":true,"otherwise":"silence"},{"min":64,"ifPositive":true,"otherwise":"may-crash","so":"the server can crash unless its blocks are as short"},{"max":{"terms":[{"arg":"kernelL","of":"samples"}]},"otherwise":"stray-memory"},{"max":{"terms":[{"arg":"kernelR","of":"samples"}]},"otherwise":"stray-memory"}]},{"name":"fadePeriods","type":"ge-int","default":1,"init":true}],"outputs":2,"effects":["reads-buf"]}`)
export const Balance2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Balance2","plugin":"PanUGens","rates":["audio","control"],"args":[{"name":"inL","rate":"ugen"},{"name":"inR","rate":"ugen"},{"name":"pos","default":0},{"name":"level","default":1}],"outputs":2,"ownWires":true}`)
export const BiPanB2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BiPanB2","plugin":"PanUGens","rates":["audio","control"],"args":[{"name":"inA","rate":"ugen"},{"name":"inB","rate":"ugen"},{"name":"azimuth","default":0},{"name":"level","default":1}],"outputs":3}`)
export const DecodeB2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DecodeB2","plugin":"PanUGens","rates":["audio","control"],"args":[{"name":"numChannels","type":"int"},{"name":"w","rate":"ugen"},{"name":"x","rate":"ugen"},{"name":"y","rate":"ugen"},{"name":"orient","default":0.5,"init":true}],"outputs":{"from":"numChannels"},"ownWires":true}`)
export const LinPan2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LinPan2","plugin":"PanUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"pos","default":0},{"name":"level","default":1}],"outputs":2}`)
export const LinXFade2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LinXFade2","plugin":"PanUGens","rates":["audio","control"],"args":[{"name":"inA","rate":"ugen"},{"name":"inB","default":0,"rate":"ugen"},{"name":"pan","default":0},{"name":"level","type":"mul","default":1}],"outputs":1}`)
export const Pan2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Pan2","plugin":"PanUGens","rates":["audio","control"],"args":[{"name":"in","at":{"audio":{"rate":"ugen"}}},{"name":"pos","default":0},{"name":"level","default":1}],"outputs":2}`)
export const Pan4_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Pan4","plugin":"PanUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"xpos","default":0},{"name":"ypos","default":0},{"name":"level","default":1}],"outputs":4}`)
export const PanAz_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PanAz","plugin":"PanUGens","rates":["audio","control"],"args":[{"name":"numChannels","type":"int"},{"name":"in","at":{"audio":{"rate":"ugen"}}},{"name":"pos","default":0},{"name":"level","default":1},{"name":"width","default":2},{"name":"orient","default":0}],"outputs":{"from":"numChannels"},"ownWires":true}`)
export const PanB_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PanB","plugin":"PanUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"azimuth","default":0},{"name":"elevation","default":0},{"name":"level","default":1}],"outputs":4}`)
export const PanB2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PanB2","plugin":"PanUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"azimuth","default":0},{"name":"level","default":1}],"outputs":3,"ownWires":true}`)
export const Rotate2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Rotate2","plugin":"PanUGens","rates":["audio","control"],"args":[{"name":"x","rate":"ugen"},{"name":"y","rate":"ugen"},{"name":"pos","default":0}],"outputs":2}`)
export const XFade2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"XFade2","plugin":"PanUGens","rates":["audio","control"],"args":[{"name":"inA","rate":"ugen"},{"name":"inB","default":0,"rate":"ugen"},{"name":"pan","default":0},{"name":"level","default":1}],"outputs":1}`)
export const Ball_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Ball","plugin":"PhysicalModelingUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"g","default":1},{"name":"damp","default":0},{"name":"friction","default":0.01}],"outputs":1,"effects":["random"]}`)
export const Spring_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Spring","plugin":"PhysicalModelingUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"spring","default":1},{"name":"damp","default":0}],"outputs":1}`)
export const TBall_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"TBall","plugin":"PhysicalModelingUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"g","default":10},{"name":"damp","default":0},{"name":"friction","default":0.01}],"outputs":1,"effects":["random"]}`)
export const FreeVerb_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FreeVerb","plugin":"ReverbUGens","rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"mix","default":0.33},{"name":"room","default":0.5},{"name":"damp","default":0.5}],"outputs":1}`)
export const FreeVerb2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FreeVerb2","plugin":"ReverbUGens","rates":["audio"],"args":[{"name":"inL","rate":"ugen"},{"name":"inR","rate":"ugen"},{"name":"mix","default":0.33},{"name":"room","default":0.5},{"name":"damp","default":0.5}],"outputs":2}`)
export const GVerb_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"GVerb","plugin":"ReverbUGens","rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"roomSize","default":10,"rules":[{"max":{"terms":[{"arg":"maxRoomSize"}]},"grows":true,"otherwise":"wrong-sound","so":"the room does not fit its delay lines","remedy":"Raise maxRoomSize."},{"above":0,"otherwise":"crash"},{"max":{"terms":[{"arg":"maxRoomSize"}],"plus":8},"otherwise":"stray-memory","remedy":"Raise maxRoomSize."}]},{"name":"revTime","default":3},{"name":"damping","default":0.5},{"name":"inputBW","default":0.5},{"name":"spread","default":15,"init":true,"rules":[{"min":-230,"max":160,"otherwise":"crash"}]},{"name":"dryLevel","default":1},{"name":"earlyRefLevel","default":0.7},{"name":"tailLevel","default":0.5},{"name":"maxRoomSize","default":300,"init":true,"rules":[{"max":2100000,"otherwise":"crash"},{"max":60000,"otherwise":"needs-memory"}]}],"outputs":2}`)
export const CheckBadValues_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"CheckBadValues","plugin":"TestUGens","rates":["audio","control","scalar"],"args":[{"name":"in","rate":"ugen"},{"name":"id","type":"ge-int","default":0},{"name":"post","type":"ge-int","default":2}],"outputs":1,"effects":["side-effect"]}`)
export const Sanitize_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Sanitize","plugin":"TestUGens","rates":["audio","control"],"args":[{"name":"in","default":0,"rate":"ugen"},{"name":"replace","default":0}],"outputs":1}`)
export const Done_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Done","plugin":"TriggerUGens","rates":["control"],"args":[{"name":"src","type":"done-flag"}],"outputs":1,"effects":["side-effect"],"range":"unipolar","gives":"triggers"}`)
export const Free_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Free","plugin":"TriggerUGens","rates":["control"],"args":[{"name":"trig","type":"trig"},{"name":"node","type":"ge-int"}],"outputs":1,"effects":["side-effect"]}`)
export const FreeSelf_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FreeSelf","plugin":"TriggerUGens","rates":["control"],"args":[{"name":"trig","type":"trig"}],"outputs":1,"effects":["side-effect"]}`)
export const FreeSelfWhenDone_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FreeSelfWhenDone","plugin":"TriggerUGens","rates":["control"],"args":[{"name":"src","type":"done-flag"}],"outputs":1,"effects":["side-effect"]}`)
export const Gate_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Gate","plugin":"TriggerUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"gate","type":"gate"}],"outputs":1,"starts":"from-inputs"}`)
export const LastValue_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LastValue","plugin":"TriggerUGens","rates":["audio","control"],"args":[{"name":"in"},{"name":"thresh","default":0.01}],"outputs":1}`)
export const Latch_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Latch","plugin":"TriggerUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen","audioWith":"trig"},{"name":"trig","type":"trig","default":1}],"outputs":1,"immediate":true,"starts":"from-inputs"}`)
export const LeastChange_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LeastChange","plugin":"TriggerUGens","rates":["audio","control"],"args":[{"name":"a","rate":"ugen"},{"name":"b"}],"outputs":1}`)
export const MostChange_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"MostChange","plugin":"TriggerUGens","rates":["audio","control"],"args":[{"name":"a","rate":"ugen"},{"name":"b"}],"outputs":1}`)
export const Pause_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Pause","plugin":"TriggerUGens","rates":["control"],"args":[{"name":"gate","type":"gate"},{"name":"node","type":"ge-int"}],"outputs":1,"effects":["side-effect"]}`)
export const PauseSelf_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PauseSelf","plugin":"TriggerUGens","rates":["control"],"args":[{"name":"trig","type":"trig"}],"outputs":1,"effects":["side-effect"]}`)
export const PauseSelfWhenDone_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PauseSelfWhenDone","plugin":"TriggerUGens","rates":["control"],"args":[{"name":"src","type":"done-flag"}],"outputs":1,"effects":["side-effect"]}`)
export const Peak_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Peak","plugin":"TriggerUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"trig","type":"trig"}],"outputs":1,"range":"unipolar"}`)
export const PeakFollower_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PeakFollower","plugin":"TriggerUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"decay","default":0.999}],"outputs":1,"range":"unipolar"}`)
export const Phasor_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Phasor","plugin":"TriggerUGens","rates":["audio","control"],"args":[{"name":"trig","type":"trig","default":0},{"name":"speed","default":1},{"name":"lo","default":0},{"name":"hi","default":1},{"name":"resetVal","default":0,"perBlock":true}],"outputs":1,"gives":"motion"}`)
export const Poll_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Poll","plugin":"TriggerUGens","rates":["audio","control"],"args":[{"name":"trig","type":"trig","rate":"ugen"},{"name":"in"},{"name":"label","type":"string","default":"poll"},{"name":"trigId","type":"ge-int","default":-1,"perBlock":true}],"inputs":["trig","in","trigId","label"],"outputs":1,"effects":["side-effect"]}`)
export const PulseCount_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PulseCount","plugin":"TriggerUGens","rates":["audio","control"],"args":[{"name":"trig","type":"trig","rate":"ugen"},{"name":"reset","type":"trig","default":0}],"outputs":1,"immediate":true}`)
export const PulseDivider_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PulseDivider","plugin":"TriggerUGens","rates":["audio","control"],"args":[{"name":"trig","type":"trig","rate":"ugen"},{"name":"div","type":"ge-int","default":2,"perBlock":true},{"name":"start","type":"ge-int","default":0,"init":true}],"outputs":1,"pulses":true,"immediate":true,"range":"unipolar","gives":"triggers"}`)
export const RunningMax_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"RunningMax","plugin":"TriggerUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"trig","type":"trig"}],"outputs":1}`)
export const RunningMin_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"RunningMin","plugin":"TriggerUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"trig","type":"trig"}],"outputs":1}`)
export const Schmidt_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Schmidt","plugin":"TriggerUGens","rates":["audio","control","scalar"],"args":[{"name":"in","rate":"ugen"},{"name":"lo","default":0},{"name":"hi","default":1}],"outputs":1,"range":"unipolar"}`)
export const SendPeakRMS_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SendPeakRMS","plugin":"TriggerUGens","rates":["audio","control"],"args":[{"name":"sig","variadic":true,"prependSize":true},{"name":"replyRate","default":20,"init":true,"rules":[{"max":384000,"above":0,"rates":["audio"],"otherwise":"crash"},{"max":48000,"rates":["audio"],"otherwise":"may-crash","so":"the server crashes unless its sample rate is as high"}]},{"name":"peakLag","default":3,"init":true},{"name":"cmdName","type":"string","default":"/reply"},{"name":"replyID","type":"ge-int","default":-1,"init":true}],"inputs":["replyRate","peakLag","replyID","sig","cmdName"],"outputs":0,"effects":["side-effect"]}`)
export const SendReply_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SendReply","plugin":"TriggerUGens","rates":["audio","control"],"args":[{"name":"trig","type":"trig","rate":"ugen"},{"name":"values","variadic":true},{"name":"msgName","type":"string","default":"/reply"},{"name":"id","type":"ge-int","default":0,"perBlock":true}],"inputs":["trig","id","msgName","values"],"outputs":0,"effects":["side-effect"],"sclangOrder":["trig","msgName","values","id"]}`)
export const SendTrig_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SendTrig","plugin":"TriggerUGens","rates":["audio","control"],"args":[{"name":"trig","type":"trig","rate":"ugen"},{"name":"value","default":0},{"name":"id","type":"ge-int","default":0,"perBlock":true}],"inputs":["trig","id","value"],"outputs":0,"effects":["side-effect"],"sclangOrder":["trig","id","value"]}`)
export const SetResetFF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SetResetFF","plugin":"TriggerUGens","rates":["audio","control"],"args":[{"name":"trig","type":"trig","rate":"ugen"},{"name":"reset","type":"trig"}],"outputs":1,"immediate":true,"range":"unipolar"}`)
export const Stepper_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Stepper","plugin":"TriggerUGens","rates":["audio","control"],"args":[{"name":"trig","type":"trig","rate":"ugen"},{"name":"reset","type":"trig","default":0},{"name":"lo","type":"ge-int","default":0,"perBlock":true},{"name":"hi","type":"ge-int","default":2147483583,"perBlock":true},{"name":"step","type":"ge-int","default":1,"perBlock":true},{"name":"resetVal","type":"ge-int","default":0,"perBlock":true}],"outputs":1,"immediate":true}`)
export const Sweep_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Sweep","plugin":"TriggerUGens","rates":["audio","control"],"args":[{"name":"trig","type":"trig"},{"name":"speed"}],"outputs":1,"gives":"motion"}`)
export const TDelay_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"TDelay","plugin":"TriggerUGens","rates":["audio","control"],"args":[{"name":"trig","type":"trig","rate":"ugen"},{"name":"dur","default":0.1,"perBlock":true}],"outputs":1,"pulses":true,"starts":"low","range":"unipolar","gives":"triggers"}`)
export const Timer_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Timer","plugin":"TriggerUGens","rates":["audio","control"],"args":[{"name":"trig","type":"trig","rate":"ugen"}],"outputs":1,"immediate":true}`)
export const ToggleFF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"ToggleFF","plugin":"TriggerUGens","rates":["audio","control"],"args":[{"name":"trig","type":"trig","rate":"ugen"}],"outputs":1,"immediate":true,"range":"unipolar"}`)
export const Trig_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Trig","plugin":"TriggerUGens","rates":["audio","control"],"args":[{"name":"in","type":"trig"},{"name":"dur","default":0.1,"perBlock":true}],"outputs":1,"immediate":true,"starts":"as-input","range":"unipolar","gives":"triggers"}`)
export const Trig1_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Trig1","plugin":"TriggerUGens","rates":["audio","control"],"args":[{"name":"in","type":"trig"},{"name":"dur","default":0.1,"perBlock":true}],"outputs":1,"immediate":true,"starts":"as-input","range":"unipolar","gives":"triggers"}`)
export const ZeroCrossing_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"ZeroCrossing","plugin":"TriggerUGens","rates":["audio","control"],"args":[{"name":"in","rate":"ugen"}],"outputs":1}`)
export const KeyState_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"KeyState","plugin":"UIUGens","rates":["control"],"args":[{"name":"keyCode","type":"ge-int"},{"name":"lo","default":0},{"name":"hi","default":1},{"name":"lag","default":0.2}],"outputs":1,"range":"unipolar","gives":"triggers"}`)
export const MouseButton_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"MouseButton","plugin":"UIUGens","rates":["control"],"args":[{"name":"lo","default":0},{"name":"hi","default":1},{"name":"lag","default":0.2}],"outputs":1,"range":"unipolar","gives":"triggers"}`)
export const MouseX_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"MouseX","plugin":"UIUGens","rates":["control"],"args":[{"name":"lo","default":0,"rules":[{"notZero":true,"sameSignAs":"hi","when":"warp","otherwise":"nan","remedy":"An exponential curve cannot touch or cross zero: use a small value such as 0.001."}]},{"name":"hi","default":1,"rules":[{"notZero":true,"when":"warp","otherwise":"wrong-sound","so":"the output falls to 0 at once","remedy":"An exponential curve cannot touch or cross zero: use a small value such as 0.001."}]},{"name":"warp","default":0},{"name":"lag","default":0.2}],"outputs":1,"range":"unipolar"}`)
export const MouseY_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"MouseY","plugin":"UIUGens","rates":["control"],"args":[{"name":"lo","default":0,"rules":[{"notZero":true,"sameSignAs":"hi","when":"warp","otherwise":"nan","remedy":"An exponential curve cannot touch or cross zero: use a small value such as 0.001."}]},{"name":"hi","default":1,"rules":[{"notZero":true,"when":"warp","otherwise":"wrong-sound","so":"the output falls to 0 at once","remedy":"An exponential curve cannot touch or cross zero: use a small value such as 0.001."}]},{"name":"warp","default":0},{"name":"lag","default":0.2}],"outputs":1,"range":"unipolar"}`)
export const PackFFT_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PackFFT","plugin":"UnpackFFTUGens","rates":["control"],"plainCall":true,"args":[{"name":"chain","type":"fft"},{"name":"fftSize","type":"ge-int","init":true},{"name":"values","variadic":true,"demand":true,"rules":[{"of":"count","equals":{"terms":[{"arg":"to","times":2},{"arg":"from","times":-2}],"plus":2},"otherwise":"refused","says":"needs a magnitude and a phase for each bin from {from} to {to}, which makes {limit} values, but got {value}."}],"prependSize":true},{"name":"from","type":"ge-int","default":0,"init":true},{"name":"to","type":"ge-int","init":true},{"name":"clear","type":"switch","default":0,"init":true}],"inputs":["chain","fftSize","from","to","clear","values"],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const Unpack1FFT_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Unpack1FFT","plugin":"UnpackFFTUGens","rates":["demand"],"plainCall":true,"args":[{"name":"chain","type":"fft"},{"name":"fftSize","type":"ge-int","init":true},{"name":"bin","type":"ge-int","init":true,"rules":[{"min":0,"max":{"terms":[{"arg":"chain","of":"samples","times":0.5}]},"otherwise":"stray-memory"},{"max":131072,"otherwise":"crash"}]},{"name":"which","type":"ge-int","default":0,"init":true}],"outputs":1,"effects":["reads-fft","indiv"]}`)
export const AY_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"AY","plugin":"AY_UGen","thirdParty":true,"rates":["audio"],"args":[{"name":"tonea","type":"ge-int","default":1777},{"name":"toneb","type":"ge-int","default":1666},{"name":"tonec","type":"ge-int","default":1555},{"name":"noise","type":"ge-int","default":1},{"name":"control","type":"ge-int","default":7},{"name":"vola","type":"ge-int","default":15},{"name":"volb","type":"ge-int","default":15},{"name":"volc","type":"ge-int","default":15},{"name":"envfreq","type":"ge-int","default":4},{"name":"envstyle","type":"ge-int","default":1},{"name":"chiptype","type":"ge-int","default":0,"init":true}],"outputs":1}`)
export const BlitB3_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BlitB3","plugin":"AntiAliasingOscillators","thirdParty":true,"rates":["audio"],"args":[{"name":"freq","default":440}],"outputs":1}`)
export const BlitB3Saw_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BlitB3Saw","plugin":"AntiAliasingOscillators","thirdParty":true,"rates":["audio"],"args":[{"name":"freq","default":440},{"name":"leak","default":0.99}],"outputs":1}`)
export const BlitB3Square_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BlitB3Square","plugin":"AntiAliasingOscillators","thirdParty":true,"rates":["audio"],"args":[{"name":"freq","default":440},{"name":"leak","default":0.99}],"outputs":1}`)
export const BlitB3Tri_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BlitB3Tri","plugin":"AntiAliasingOscillators","thirdParty":true,"rates":["audio"],"args":[{"name":"freq","default":440},{"name":"leak","default":0.99},{"name":"leak2","default":0.99}],"outputs":1}`)
export const DPW3Tri_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DPW3Tri","plugin":"AntiAliasingOscillators","thirdParty":true,"rates":["audio"],"args":[{"name":"freq","default":440}],"outputs":1}`)
export const DPW4Saw_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DPW4Saw","plugin":"AntiAliasingOscillators","thirdParty":true,"rates":["audio"],"args":[{"name":"freq","default":440}],"outputs":1}`)
export const AttackSlope_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"AttackSlope","plugin":"AttackSlope","thirdParty":true,"rates":["audio"],"args":[{"name":"input","rate":"audio"},{"name":"windowsize","default":1024,"rules":[{"notZero":true,"otherwise":"crash"},{"max":270000000,"otherwise":"crash"},{"max":17000000,"otherwise":"needs-memory"}]},{"name":"peakpicksize","default":20,"rules":[{"min":1,"otherwise":"stray-memory"},{"max":540000000,"otherwise":"crash"},{"max":34000000,"otherwise":"needs-memory"}]},{"name":"leak","default":0.999},{"name":"energythreshold","default":0.01},{"name":"sumthreshold","default":20},{"name":"mingap","default":30},{"name":"numslopesaveraged","default":10,"rules":[{"min":1,"otherwise":"stray-memory"},{"max":540000000,"otherwise":"crash"},{"max":34000000,"otherwise":"needs-memory"}]}],"outputs":6,"ownWires":true}`)
export const Gammatone_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Gammatone","plugin":"AuditoryModeling","thirdParty":true,"rates":["audio"],"args":[{"name":"input","rate":"ugen"},{"name":"centrefrequency","default":440,"init":true},{"name":"bandwidth","default":200,"init":true}],"outputs":1}`)
export const HairCell_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"HairCell","plugin":"AuditoryModeling","thirdParty":true,"rates":["audio","control"],"args":[{"name":"input","rate":"ugen"},{"name":"spontaneousrate","default":0},{"name":"boostrate","default":200},{"name":"restorerate","default":1000},{"name":"loss","default":0.99}],"outputs":1,"ownWires":true}`)
export const Meddis_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Meddis","plugin":"AuditoryModeling","thirdParty":true,"rates":["audio","control"],"args":[{"name":"input","rate":"ugen"}],"outputs":1,"ownWires":true}`)
export const AnalyseEvents2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"AnalyseEvents2","plugin":"BBCut2UGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"audio"},{"name":"bufnum","type":"buf","default":0,"rules":[{"notLocal":true,"otherwise":"may-crash","so":"the UGen uses buffer 0 in its place"}]},{"name":"threshold","default":0.34},{"name":"triggerid","type":"ge-int","default":101},{"name":"circular","type":"switch","default":0},{"name":"pitch","default":0}],"outputs":1,"effects":["reads-buf","writes-buf","side-effect"]}`)
export const FrameCompare_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FrameCompare","plugin":"BatPVUgens","thirdParty":true,"rates":["control"],"args":[{"name":"buffer1","type":"fft"},{"name":"buffer2","type":"fft"},{"name":"wAmount","default":0.5}],"outputs":1,"effects":["reads-fft"]}`)
export const Coyote_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Coyote","plugin":"BatUGens","thirdParty":true,"rates":["control"],"args":[{"name":"in","default":0,"rate":"audio"},{"name":"trackFall","default":0.2},{"name":"slowLag","default":0.2},{"name":"fastLag","default":0.01},{"name":"fastMul","default":0.5},{"name":"thresh","default":0.05},{"name":"minDur","default":0.1}],"outputs":1,"range":"unipolar"}`)
export const MarkovSynth_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"MarkovSynth","plugin":"BatUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","default":0,"rate":"ugen"},{"name":"isRecording","type":"switch","default":1},{"name":"waitTime","default":2,"init":true},{"name":"tableSize","default":10,"init":true,"rules":[{"max":8200,"otherwise":"crash"},{"max":520,"otherwise":"needs-memory"}]}],"outputs":1,"effects":["random"]}`)
export const NeedleRect_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"NeedleRect","plugin":"BatUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"rate","default":1},{"name":"imgWidth","default":100,"init":true},{"name":"imgHeight","default":100,"init":true},{"name":"rectX","default":0},{"name":"rectY","default":0},{"name":"rectW","default":100},{"name":"rectH","default":100}],"outputs":1}`)
export const SkipNeedle_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SkipNeedle","plugin":"BatUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"range","default":44100},{"name":"rate","default":10},{"name":"offset","default":0}],"outputs":1,"effects":["random"]}`)
export const TrigAvg_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"TrigAvg","plugin":"BatUGens","thirdParty":true,"rates":["control"],"args":[{"name":"in","default":0},{"name":"trig","type":"trig","default":0}],"outputs":1}`)
export const WAmp_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"WAmp","plugin":"BatUGens","thirdParty":true,"rates":["control"],"args":[{"name":"in","default":0},{"name":"winSize","default":0.1,"init":true,"rules":[{"above":0,"otherwise":"crash"},{"max":25000,"otherwise":"crash"},{"max":700,"otherwise":"needs-memory"}]}],"outputs":1,"range":"unipolar"}`)
export const BeatStatistics_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BeatStatistics","plugin":"BeatStatistics","thirdParty":true,"rates":["control"],"args":[{"name":"fft","type":"fft"},{"name":"leak","default":0.995},{"name":"numpreviousbeats","default":4}],"outputs":4,"effects":["reads-fft"]}`)
export const BLBufRd_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BLBufRd","plugin":"BerlachUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"bufnum","type":"buf","default":0,"channels":1},{"name":"phase","default":0,"rate":"ugen"},{"name":"ratio","default":1}],"outputs":1,"effects":["reads-buf"]}`)
export const Clipper4_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Clipper4","plugin":"BerlachUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"lo","default":-0.8},{"name":"hi","default":0.8}],"outputs":1}`)
export const Clipper8_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Clipper8","plugin":"BerlachUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"lo","default":-0.8},{"name":"hi","default":0.8}],"outputs":1}`)
export const DriveNoise_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DriveNoise","plugin":"BerlachUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"amount","default":1},{"name":"multi","type":"ge-int","default":5,"rules":[{"max":100000000,"otherwise":"hang"},{"max":10000,"otherwise":"may-crash","so":"the server can stall"}]}],"outputs":1,"effects":["random"]}`)
export const LPF1_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LPF1","plugin":"BerlachUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":1000}],"outputs":1}`)
export const LPF18_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LPF18","plugin":"BerlachUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":100},{"name":"res","default":1},{"name":"dist","default":0.4}],"outputs":1}`)
export const LPFVS6_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LPFVS6","plugin":"BerlachUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":1000},{"name":"slope","default":0.5}],"outputs":1}`)
export const OSFold4_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"OSFold4","plugin":"BerlachUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"lo"},{"name":"hi"}],"outputs":1}`)
export const OSFold8_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"OSFold8","plugin":"BerlachUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"lo"},{"name":"hi"}],"outputs":1}`)
export const OSTrunc4_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"OSTrunc4","plugin":"BerlachUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"quant","default":0.5}],"outputs":1}`)
export const OSTrunc8_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"OSTrunc8","plugin":"BerlachUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"quant","default":0.5}],"outputs":1}`)
export const OSWrap4_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"OSWrap4","plugin":"BerlachUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"lo"},{"name":"hi"}],"outputs":1}`)
export const OSWrap8_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"OSWrap8","plugin":"BerlachUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"lo"},{"name":"hi"}],"outputs":1}`)
export const PeakEQ2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PeakEQ2","plugin":"BerlachUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":1200},{"name":"rs","default":1},{"name":"db","default":0}],"outputs":1}`)
export const PeakEQ4_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PeakEQ4","plugin":"BerlachUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":1200},{"name":"rs","default":1},{"name":"db","default":0}],"outputs":1}`)
export const SoftClipAmp4_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SoftClipAmp4","plugin":"BerlachUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"pregain","default":1}],"outputs":1}`)
export const SoftClipAmp8_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SoftClipAmp8","plugin":"BerlachUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"pregain","default":1}],"outputs":1}`)
export const SoftClipper4_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SoftClipper4","plugin":"BerlachUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"}],"outputs":1}`)
export const SoftClipper8_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SoftClipper8","plugin":"BerlachUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"}],"outputs":1}`)
export const BBlockerBuf_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BBlockerBuf","plugin":"BetablockerUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"freq"},{"name":"bufnum","type":"buf","default":0,"rules":[{"of":"samples","min":256,"otherwise":"stray-memory"}]},{"name":"startpoint","default":0}],"inputs":["bufnum","freq","startpoint"],"outputs":9,"effects":["reads-buf","writes-buf","random","indiv"]}`)
export const DetaBlockerBuf_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DetaBlockerBuf","plugin":"BetablockerUGens","thirdParty":true,"rates":["demand"],"plainCall":true,"args":[{"name":"bufnum","type":"buf","default":0,"rules":[{"of":"samples","min":256,"otherwise":"stray-memory"}]},{"name":"startpoint","default":0}],"outputs":1,"effects":["reads-buf","writes-buf","random","indiv"],"mayCrash":"Debian's build of it crashes with any arguments. Try it in a render before you play it live."}`)
export const Fhn2DC_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Fhn2DC","plugin":"BhobChaos","thirdParty":true,"rates":["audio","control"],"args":[{"name":"minfreq","default":11025},{"name":"maxfreq","default":22050},{"name":"urate","default":0.1},{"name":"wrate","default":0.1},{"name":"b0","default":0.6},{"name":"b1","default":0.8},{"name":"i","default":0},{"name":"u0","default":0},{"name":"w0","default":0}],"outputs":1}`)
export const Fhn2DL_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Fhn2DL","plugin":"BhobChaos","thirdParty":true,"rates":["audio","control"],"args":[{"name":"minfreq","default":11025},{"name":"maxfreq","default":22050},{"name":"urate","default":0.1},{"name":"wrate","default":0.1},{"name":"b0","default":0.6},{"name":"b1","default":0.8},{"name":"i","default":0},{"name":"u0","default":0},{"name":"w0","default":0}],"outputs":1}`)
export const Fhn2DN_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Fhn2DN","plugin":"BhobChaos","thirdParty":true,"rates":["audio","control"],"args":[{"name":"minfreq","default":11025},{"name":"maxfreq","default":22050},{"name":"urate","default":0.1},{"name":"wrate","default":0.1},{"name":"b0","default":0.6},{"name":"b1","default":0.8},{"name":"i","default":0},{"name":"u0","default":0},{"name":"w0","default":0}],"outputs":1}`)
export const FhnTrig_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FhnTrig","plugin":"BhobChaos","thirdParty":true,"rates":["audio","control"],"args":[{"name":"minfreq","default":4},{"name":"maxfreq","default":10},{"name":"urate","default":0.1},{"name":"wrate","default":0.1},{"name":"b0","default":0.6},{"name":"b1","default":0.8},{"name":"i","default":0},{"name":"u0","default":0},{"name":"w0","default":0}],"outputs":1,"pulses":true}`)
export const Gbman2DC_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Gbman2DC","plugin":"BhobChaos","thirdParty":true,"rates":["audio","control"],"args":[{"name":"minfreq","default":11025},{"name":"maxfreq","default":22050},{"name":"x0","default":1.2},{"name":"y0","default":2.1}],"outputs":1}`)
export const Gbman2DL_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Gbman2DL","plugin":"BhobChaos","thirdParty":true,"rates":["audio","control"],"args":[{"name":"minfreq","default":11025},{"name":"maxfreq","default":22050},{"name":"x0","default":1.2},{"name":"y0","default":2.1}],"outputs":1}`)
export const Gbman2DN_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Gbman2DN","plugin":"BhobChaos","thirdParty":true,"rates":["audio","control"],"args":[{"name":"minfreq","default":11025},{"name":"maxfreq","default":22050},{"name":"x0","default":1.2},{"name":"y0","default":2.1}],"outputs":1}`)
export const GbmanTrig_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"GbmanTrig","plugin":"BhobChaos","thirdParty":true,"rates":["audio","control"],"args":[{"name":"minfreq","default":5},{"name":"maxfreq","default":10},{"name":"x0","default":1.2},{"name":"y0","default":2.1}],"outputs":1,"pulses":true}`)
export const Henon2DC_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Henon2DC","plugin":"BhobChaos","thirdParty":true,"rates":["audio","control"],"args":[{"name":"minfreq","default":11025},{"name":"maxfreq","default":22050},{"name":"a","default":1.4},{"name":"b","default":0.3},{"name":"x0","default":0.305019930624},{"name":"y0","default":0.209388654319}],"outputs":1}`)
export const Henon2DL_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Henon2DL","plugin":"BhobChaos","thirdParty":true,"rates":["audio","control"],"args":[{"name":"minfreq","default":11025},{"name":"maxfreq","default":22050},{"name":"a","default":1.4},{"name":"b","default":0.3},{"name":"x0","default":0.305019930624},{"name":"y0","default":0.209388654319}],"outputs":1}`)
export const Henon2DN_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Henon2DN","plugin":"BhobChaos","thirdParty":true,"rates":["audio","control"],"args":[{"name":"minfreq","default":11025},{"name":"maxfreq","default":22050},{"name":"a","default":1.4},{"name":"b","default":0.3},{"name":"x0","default":0.305019930624},{"name":"y0","default":0.209388654319}],"outputs":1}`)
export const HenonTrig_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"HenonTrig","plugin":"BhobChaos","thirdParty":true,"rates":["audio","control"],"args":[{"name":"minfreq","default":5},{"name":"maxfreq","default":10},{"name":"a","default":1.4},{"name":"b","default":0.3},{"name":"x0","default":0.305019930624},{"name":"y0","default":0.209388654319}],"outputs":1,"pulses":true}`)
export const Latoocarfian2DC_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Latoocarfian2DC","plugin":"BhobChaos","thirdParty":true,"rates":["audio","control"],"args":[{"name":"minfreq","default":11025},{"name":"maxfreq","default":22050},{"name":"a","default":1},{"name":"b","default":3},{"name":"c","default":0.5},{"name":"d","default":0.5},{"name":"x0","default":0.34082301375},{"name":"y0","default":-0.382700869713}],"outputs":1}`)
export const Latoocarfian2DL_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Latoocarfian2DL","plugin":"BhobChaos","thirdParty":true,"rates":["audio","control"],"args":[{"name":"minfreq","default":11025},{"name":"maxfreq","default":22050},{"name":"a","default":1},{"name":"b","default":3},{"name":"c","default":0.5},{"name":"d","default":0.5},{"name":"x0","default":0.34082301375},{"name":"y0","default":-0.382700869713}],"outputs":1}`)
export const Latoocarfian2DN_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Latoocarfian2DN","plugin":"BhobChaos","thirdParty":true,"rates":["audio","control"],"args":[{"name":"minfreq","default":11025},{"name":"maxfreq","default":22050},{"name":"a","default":1},{"name":"b","default":3},{"name":"c","default":0.5},{"name":"d","default":0.5},{"name":"x0","default":0.34082301375},{"name":"y0","default":-0.382700869713}],"outputs":1}`)
export const LatoocarfianTrig_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LatoocarfianTrig","plugin":"BhobChaos","thirdParty":true,"rates":["audio","control"],"args":[{"name":"minfreq","default":5},{"name":"maxfreq","default":10},{"name":"a","default":1},{"name":"b","default":3},{"name":"c","default":0.5},{"name":"d","default":0.5},{"name":"x0","default":0.34082301375},{"name":"y0","default":-0.382700869713}],"outputs":1,"pulses":true}`)
export const Lorenz2DC_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Lorenz2DC","plugin":"BhobChaos","thirdParty":true,"rates":["audio","control"],"args":[{"name":"minfreq","default":11025},{"name":"maxfreq","default":22050},{"name":"s","default":10},{"name":"r","default":28},{"name":"b","default":2.6666667},{"name":"h","default":0.02},{"name":"x0","default":0.0908791824172},{"name":"y0","default":2.97077458055},{"name":"z0","default":24.2820410544}],"outputs":1}`)
export const Lorenz2DL_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Lorenz2DL","plugin":"BhobChaos","thirdParty":true,"rates":["audio","control"],"args":[{"name":"minfreq","default":11025},{"name":"maxfreq","default":22050},{"name":"s","default":10},{"name":"r","default":28},{"name":"b","default":2.6666667},{"name":"h","default":0.02},{"name":"x0","default":0.0908791824172},{"name":"y0","default":2.97077458055},{"name":"z0","default":24.2820410544}],"outputs":1}`)
export const Lorenz2DN_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Lorenz2DN","plugin":"BhobChaos","thirdParty":true,"rates":["audio","control"],"args":[{"name":"minfreq","default":11025},{"name":"maxfreq","default":22050},{"name":"s","default":10},{"name":"r","default":28},{"name":"b","default":2.6666667},{"name":"h","default":0.02},{"name":"x0","default":0.0908791824172},{"name":"y0","default":2.97077458055},{"name":"z0","default":24.2820410544}],"outputs":1}`)
export const LorenzTrig_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LorenzTrig","plugin":"BhobChaos","thirdParty":true,"rates":["audio","control"],"args":[{"name":"minfreq","default":11025},{"name":"maxfreq","default":22050},{"name":"s","default":10},{"name":"r","default":28},{"name":"b","default":2.6666667},{"name":"h","default":0.02},{"name":"x0","default":0.0908791824172},{"name":"y0","default":2.97077458055},{"name":"z0","default":24.2820410544}],"outputs":1,"pulses":true}`)
export const Standard2DC_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Standard2DC","plugin":"BhobChaos","thirdParty":true,"rates":["audio","control"],"args":[{"name":"minfreq","default":11025},{"name":"maxfreq","default":22050},{"name":"k","default":1.4},{"name":"x0","default":4.97897998125},{"name":"y0","default":5.74734161564}],"outputs":1}`)
export const Standard2DL_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Standard2DL","plugin":"BhobChaos","thirdParty":true,"rates":["audio","control"],"args":[{"name":"minfreq","default":11025},{"name":"maxfreq","default":22050},{"name":"k","default":1.4},{"name":"x0","default":4.97897998125},{"name":"y0","default":5.74734161564}],"outputs":1}`)
export const Standard2DN_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Standard2DN","plugin":"BhobChaos","thirdParty":true,"rates":["audio","control"],"args":[{"name":"minfreq","default":11025},{"name":"maxfreq","default":22050},{"name":"k","default":1.4},{"name":"x0","default":4.97897998125},{"name":"y0","default":5.74734161564}],"outputs":1}`)
export const StandardTrig_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"StandardTrig","plugin":"BhobChaos","thirdParty":true,"rates":["audio","control"],"args":[{"name":"minfreq","default":5},{"name":"maxfreq","default":10},{"name":"k","default":1.4},{"name":"x0","default":4.97897998125},{"name":"y0","default":5.74734161564}],"outputs":1,"pulses":true}`)
export const PV_CommonMag_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_CommonMag","plugin":"BhobFFT","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"bufferA","type":"fft"},{"name":"bufferB","type":"fft"},{"name":"tolerance","default":0},{"name":"remove","default":0}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_CommonMul_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_CommonMul","plugin":"BhobFFT","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"bufferA","type":"fft"},{"name":"bufferB","type":"fft"},{"name":"tolerance","default":0},{"name":"remove","default":0}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_Compander_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_Compander","plugin":"BhobFFT","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"buffer","type":"fft"},{"name":"thresh","default":50},{"name":"slopeBelow","default":1},{"name":"slopeAbove","default":1}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_Cutoff_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_Cutoff","plugin":"BhobFFT","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"bufferA","type":"fft"},{"name":"bufferB"},{"name":"wipe","default":0}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_MagGate_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_MagGate","plugin":"BhobFFT","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"buffer","type":"fft"},{"name":"thresh","default":1},{"name":"remove","default":0}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_MagMinus_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_MagMinus","plugin":"BhobFFT","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"bufferA","type":"fft"},{"name":"bufferB","type":"fft"},{"name":"remove","default":1}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_MagScale_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_MagScale","plugin":"BhobFFT","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"bufferA","type":"fft"},{"name":"bufferB","type":"buf"}],"outputs":1,"fftOutput":true,"effects":["reads-buf","reads-fft","writes-fft"]}`)
export const PV_Morph_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_Morph","plugin":"BhobFFT","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"bufferA","type":"fft"},{"name":"bufferB","type":"fft"},{"name":"morph","default":0}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_SoftWipe_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_SoftWipe","plugin":"BhobFFT","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"bufferA","type":"fft"},{"name":"bufferB","type":"fft"},{"name":"wipe","default":0}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_XFade_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_XFade","plugin":"BhobFFT","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"bufferA","type":"fft"},{"name":"bufferB","type":"fft"},{"name":"fade","default":0}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const DoubleNestedAllpassC_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DoubleNestedAllpassC","plugin":"BhobFilt","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"maxdelay1","default":0.0047,"init":true,"rules":[{"max":25000,"otherwise":"crash"},{"max":350,"otherwise":"needs-memory"}]},{"name":"delay1","default":0.0047,"rules":[{"max":{"terms":[{"arg":"maxdelay1"}]},"grows":true,"otherwise":"wrong-sound","so":"the delay may be cut short","remedy":"Raise maxdelay1."}]},{"name":"gain1","default":0.15},{"name":"maxdelay2","default":0.022,"init":true,"rules":[{"max":25000,"otherwise":"crash"},{"max":350,"otherwise":"needs-memory"}]},{"name":"delay2","default":0.022,"rules":[{"max":{"terms":[{"arg":"maxdelay2"}]},"grows":true,"otherwise":"wrong-sound","so":"the delay may be cut short","remedy":"Raise maxdelay2."}]},{"name":"gain2","default":0.25},{"name":"maxdelay3","default":0.0083,"init":true,"rules":[{"max":25000,"otherwise":"crash"},{"max":350,"otherwise":"needs-memory"}]},{"name":"delay3","default":0.0083,"rules":[{"max":{"terms":[{"arg":"maxdelay3"}]},"grows":true,"otherwise":"wrong-sound","so":"the delay may be cut short","remedy":"Raise maxdelay3."}]},{"name":"gain3","default":0.3}],"outputs":1}`)
export const DoubleNestedAllpassL_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DoubleNestedAllpassL","plugin":"BhobFilt","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"maxdelay1","default":0.0047,"init":true,"rules":[{"max":25000,"otherwise":"crash"},{"max":350,"otherwise":"needs-memory"}]},{"name":"delay1","default":0.0047,"rules":[{"max":{"terms":[{"arg":"maxdelay1"}]},"grows":true,"otherwise":"wrong-sound","so":"the delay may be cut short","remedy":"Raise maxdelay1."}]},{"name":"gain1","default":0.15},{"name":"maxdelay2","default":0.022,"init":true,"rules":[{"max":25000,"otherwise":"crash"},{"max":350,"otherwise":"needs-memory"}]},{"name":"delay2","default":0.022,"rules":[{"max":{"terms":[{"arg":"maxdelay2"}]},"grows":true,"otherwise":"wrong-sound","so":"the delay may be cut short","remedy":"Raise maxdelay2."}]},{"name":"gain2","default":0.25},{"name":"maxdelay3","default":0.0083,"init":true,"rules":[{"max":25000,"otherwise":"crash"},{"max":350,"otherwise":"needs-memory"}]},{"name":"delay3","default":0.0083,"rules":[{"max":{"terms":[{"arg":"maxdelay3"}]},"grows":true,"otherwise":"wrong-sound","so":"the delay may be cut short","remedy":"Raise maxdelay3."}]},{"name":"gain3","default":0.3}],"outputs":1}`)
export const DoubleNestedAllpassN_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DoubleNestedAllpassN","plugin":"BhobFilt","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"maxdelay1","default":0.0047,"init":true,"rules":[{"max":25000,"otherwise":"crash"},{"max":350,"otherwise":"needs-memory"}]},{"name":"delay1","default":0.0047,"rules":[{"max":{"terms":[{"arg":"maxdelay1"}]},"grows":true,"otherwise":"wrong-sound","so":"the delay may be cut short","remedy":"Raise maxdelay1."}]},{"name":"gain1","default":0.15},{"name":"maxdelay2","default":0.022,"init":true,"rules":[{"max":25000,"otherwise":"crash"},{"max":350,"otherwise":"needs-memory"}]},{"name":"delay2","default":0.022,"rules":[{"max":{"terms":[{"arg":"maxdelay2"}]},"grows":true,"otherwise":"wrong-sound","so":"the delay may be cut short","remedy":"Raise maxdelay2."}]},{"name":"gain2","default":0.25},{"name":"maxdelay3","default":0.0083,"init":true,"rules":[{"max":25000,"otherwise":"crash"},{"max":350,"otherwise":"needs-memory"}]},{"name":"delay3","default":0.0083,"rules":[{"max":{"terms":[{"arg":"maxdelay3"}]},"grows":true,"otherwise":"wrong-sound","so":"the delay may be cut short","remedy":"Raise maxdelay3."}]},{"name":"gain3","default":0.3}],"outputs":1}`)
export const MoogLadder_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"MoogLadder","plugin":"BhobFilt","thirdParty":true,"rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"ffreq","default":440},{"name":"res","default":0}],"outputs":1}`)
export const NLFiltC_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"NLFiltC","plugin":"BhobFilt","thirdParty":true,"rates":["audio","control"],"args":[{"name":"input","rate":"ugen"},{"name":"a"},{"name":"b"},{"name":"d"},{"name":"c"},{"name":"l"}],"outputs":1}`)
export const NLFiltL_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"NLFiltL","plugin":"BhobFilt","thirdParty":true,"rates":["audio","control"],"args":[{"name":"input","rate":"ugen"},{"name":"a"},{"name":"b"},{"name":"d"},{"name":"c"},{"name":"l"}],"outputs":1}`)
export const NLFiltN_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"NLFiltN","plugin":"BhobFilt","thirdParty":true,"rates":["audio","control"],"args":[{"name":"input","rate":"ugen"},{"name":"a"},{"name":"b"},{"name":"d"},{"name":"c"},{"name":"l"}],"outputs":1}`)
export const NestedAllpassC_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"NestedAllpassC","plugin":"BhobFilt","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"maxdelay1","default":0.036,"init":true,"rules":[{"max":25000,"otherwise":"crash"},{"max":350,"otherwise":"needs-memory"}]},{"name":"delay1","default":0.036,"rules":[{"max":{"terms":[{"arg":"maxdelay1"}]},"grows":true,"otherwise":"wrong-sound","so":"the delay may be cut short","remedy":"Raise maxdelay1."}]},{"name":"gain1","default":0.08},{"name":"maxdelay2","default":0.03,"init":true,"rules":[{"max":25000,"otherwise":"crash"},{"max":350,"otherwise":"needs-memory"}]},{"name":"delay2","default":0.03,"rules":[{"max":{"terms":[{"arg":"maxdelay2"}]},"grows":true,"otherwise":"wrong-sound","so":"the delay may be cut short","remedy":"Raise maxdelay2."}]},{"name":"gain2","default":0.3}],"outputs":1}`)
export const NestedAllpassL_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"NestedAllpassL","plugin":"BhobFilt","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"maxdelay1","default":0.036,"init":true,"rules":[{"max":25000,"otherwise":"crash"},{"max":350,"otherwise":"needs-memory"}]},{"name":"delay1","default":0.036,"rules":[{"max":{"terms":[{"arg":"maxdelay1"}]},"grows":true,"otherwise":"wrong-sound","so":"the delay may be cut short","remedy":"Raise maxdelay1."}]},{"name":"gain1","default":0.08},{"name":"maxdelay2","default":0.03,"init":true,"rules":[{"max":25000,"otherwise":"crash"},{"max":350,"otherwise":"needs-memory"}]},{"name":"delay2","default":0.03,"rules":[{"max":{"terms":[{"arg":"maxdelay2"}]},"grows":true,"otherwise":"wrong-sound","so":"the delay may be cut short","remedy":"Raise maxdelay2."}]},{"name":"gain2","default":0.3}],"outputs":1}`)
export const NestedAllpassN_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"NestedAllpassN","plugin":"BhobFilt","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"maxdelay1","default":0.036,"init":true,"rules":[{"max":25000,"otherwise":"crash"},{"max":350,"otherwise":"needs-memory"}]},{"name":"delay1","default":0.036,"rules":[{"max":{"terms":[{"arg":"maxdelay1"}]},"grows":true,"otherwise":"wrong-sound","so":"the delay may be cut short","remedy":"Raise maxdelay1."}]},{"name":"gain1","default":0.08},{"name":"maxdelay2","default":0.03,"init":true,"rules":[{"max":25000,"otherwise":"crash"},{"max":350,"otherwise":"needs-memory"}]},{"name":"delay2","default":0.03,"rules":[{"max":{"terms":[{"arg":"maxdelay2"}]},"grows":true,"otherwise":"wrong-sound","so":"the delay may be cut short","remedy":"Raise maxdelay2."}]},{"name":"gain2","default":0.3}],"outputs":1}`)
export const RLPFD_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"RLPFD","plugin":"BhobFilt","thirdParty":true,"rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"ffreq","default":440},{"name":"res","default":0},{"name":"dist","default":0}],"outputs":1}`)
export const Streson_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Streson","plugin":"BhobFilt","thirdParty":true,"rates":["audio","control"],"args":[{"name":"input","rate":"ugen"},{"name":"delayTime","default":0.003},{"name":"res","default":0.9}],"outputs":1}`)
export const TGrains2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"TGrains2","plugin":"BhobGrain","thirdParty":true,"rates":["audio"],"args":[{"name":"numChannels","type":"int","rules":[{"max":16,"otherwise":"stray-memory"}]},{"name":"trigger","type":"trig","default":0},{"name":"bufnum","type":"buf","default":0,"rate":"any","channels":1},{"name":"rate","default":1},{"name":"centerPos","default":0},{"name":"dur","default":0.1},{"name":"pan","default":0},{"name":"amp","default":0.1},{"name":"att","default":0.5},{"name":"dec","default":0.5},{"name":"interp","type":"ge-int","default":4}],"outputs":{"from":"numChannels"},"effects":["reads-buf"],"clearsOutputs":true}`)
export const TGrains3_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"TGrains3","plugin":"BhobGrain","thirdParty":true,"rates":["audio"],"args":[{"name":"numChannels","type":"int","rules":[{"max":16,"otherwise":"stray-memory"}]},{"name":"trigger","type":"trig","default":0},{"name":"bufnum","type":"buf","default":0,"rate":"any","channels":1},{"name":"rate","default":1},{"name":"centerPos","default":0},{"name":"dur","default":0.1},{"name":"pan","default":0},{"name":"amp","default":0.1},{"name":"att","default":0.5},{"name":"dec","default":0.5},{"name":"window","type":"buf","default":1,"rate":"any","rules":[{"notLocal":true,"otherwise":"stray-memory"}]},{"name":"interp","type":"ge-int","default":4}],"outputs":{"from":"numChannels"},"effects":["reads-buf"],"clearsOutputs":true}`)
export const Dbrown2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Dbrown2","plugin":"BhobNoise","thirdParty":true,"rates":["demand"],"plainCall":true,"args":[{"name":"lo"},{"name":"hi"},{"name":"step"},{"name":"dist","type":"ge-int"},{"name":"length","type":"ge-int","default":1e999}],"inputs":["length","lo","hi","step","dist"],"outputs":1,"effects":["random","indiv"]}`)
export const Dgauss_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Dgauss","plugin":"BhobNoise","thirdParty":true,"rates":["demand"],"plainCall":true,"args":[{"name":"lo"},{"name":"hi"},{"name":"length","type":"ge-int","default":1e999}],"inputs":["length","lo","hi"],"outputs":1,"effects":["random","indiv"]}`)
export const GaussTrig_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"GaussTrig","plugin":"BhobNoise","thirdParty":true,"rates":["audio","control"],"args":[{"name":"freq","default":440},{"name":"dev","default":0.3}],"outputs":1,"effects":["random"],"pulses":true,"range":"unipolar","gives":"triggers"}`)
export const Gendy4_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Gendy4","plugin":"BhobNoise","thirdParty":true,"rates":["audio","control"],"args":[{"name":"ampdist","type":"ge-int","default":1},{"name":"durdist","type":"ge-int","default":1},{"name":"adparam","default":1},{"name":"ddparam","default":1},{"name":"minfreq","default":440},{"name":"maxfreq","default":660},{"name":"ampscale","default":0.5},{"name":"durscale","default":0.5},{"name":"initCPs","type":"ge-int","default":12,"init":true,"rules":[{"max":270000000,"otherwise":"crash"},{"max":17000000,"otherwise":"needs-memory"}]},{"name":"knum","type":"ge-int","default":12,"rules":[{"max":{"terms":[{"arg":"initCPs"}]},"sparesDefault":true,"grows":true,"otherwise":"wrong-sound","so":"fewer points are used","remedy":"Raise initCPs."}]}],"outputs":1,"effects":["random"]}`)
export const Gendy5_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Gendy5","plugin":"BhobNoise","thirdParty":true,"rates":["audio","control"],"args":[{"name":"ampdist","type":"ge-int","default":1},{"name":"durdist","type":"ge-int","default":1},{"name":"adparam","default":1},{"name":"ddparam","default":1},{"name":"minfreq","default":440},{"name":"maxfreq","default":660},{"name":"ampscale","default":0.5},{"name":"durscale","default":0.5},{"name":"initCPs","type":"ge-int","default":12,"init":true,"rules":[{"max":270000000,"otherwise":"crash"},{"max":17000000,"otherwise":"needs-memory"}]},{"name":"knum","type":"ge-int","default":12,"rules":[{"max":{"terms":[{"arg":"initCPs"}]},"sparesDefault":true,"grows":true,"otherwise":"wrong-sound","so":"fewer points are used","remedy":"Raise initCPs."}]}],"outputs":1,"effects":["random"]}`)
export const LFBrownNoise0_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LFBrownNoise0","plugin":"BhobNoise","thirdParty":true,"rates":["audio","control"],"args":[{"name":"freq","default":20},{"name":"dev","default":1},{"name":"dist","type":"ge-int","default":0}],"outputs":1,"effects":["random"]}`)
export const LFBrownNoise1_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LFBrownNoise1","plugin":"BhobNoise","thirdParty":true,"rates":["audio","control"],"args":[{"name":"freq","default":20},{"name":"dev","default":1},{"name":"dist","type":"ge-int","default":0}],"outputs":1,"effects":["random"]}`)
export const LFBrownNoise2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LFBrownNoise2","plugin":"BhobNoise","thirdParty":true,"rates":["audio","control"],"args":[{"name":"freq","default":20},{"name":"dev","default":1},{"name":"dist","type":"ge-int","default":0}],"outputs":1,"effects":["random"]}`)
export const TBetaRand_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"TBetaRand","plugin":"BhobNoise","thirdParty":true,"rates":["audio","control"],"args":[{"name":"lo","default":0,"perBlock":true},{"name":"hi","default":1,"perBlock":true},{"name":"prob1","at":{"audio":{"rate":"ugen"}}},{"name":"prob2","at":{"audio":{"rate":"ugen"}}},{"name":"trig","type":"trig","default":0,"rate":"ugen"}],"outputs":1,"effects":["random"],"immediate":true}`)
export const TBrownRand_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"TBrownRand","plugin":"BhobNoise","thirdParty":true,"rates":["audio","control"],"args":[{"name":"lo","default":0},{"name":"hi","default":1},{"name":"dev","default":1,"perBlock":true},{"name":"dist","type":"ge-int","default":0,"perBlock":true},{"name":"trig","type":"trig","default":0,"rate":"ugen"}],"outputs":1,"effects":["random"],"immediate":true}`)
export const TGaussRand_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"TGaussRand","plugin":"BhobNoise","thirdParty":true,"rates":["audio","control"],"args":[{"name":"lo","default":0},{"name":"hi","default":1},{"name":"trig","type":"trig","default":0,"rate":"ugen"}],"outputs":1,"effects":["random"],"immediate":true}`)
export const AmplitudeMod_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"AmplitudeMod","plugin":"BlackrainUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"in","default":0,"rate":"ugen"},{"name":"attackTime","default":0.01},{"name":"releaseTime","default":0.01}],"outputs":1,"range":"unipolar"}`)
export const BMoog_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BMoog","plugin":"BlackrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":440},{"name":"q","default":0.2},{"name":"mode","default":0}],"outputs":1}`)
export const IIRFilter_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"IIRFilter","plugin":"BlackrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":440},{"name":"rq","default":1}],"outputs":1}`)
export const SVF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SVF","plugin":"BlackrainUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"signal","rate":"ugen"},{"name":"cutoff","default":2200},{"name":"res","default":0.1},{"name":"lowpass","default":1},{"name":"bandpass","default":0},{"name":"highpass","default":0},{"name":"notch","default":0},{"name":"peak","default":0}],"outputs":1}`)
export const Chromagram_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Chromagram","plugin":"Chromagram","thirdParty":true,"rates":["control"],"args":[{"name":"fft","type":"fft"},{"name":"fftsize","type":"ge-int","default":2048,"init":true,"rules":[{"max":262144,"otherwise":"crash"},{"max":{"terms":[{"arg":"fft","of":"samples"}]},"otherwise":"may-crash","so":"it reads past the end of the spectrum"}]},{"name":"n","type":"int","default":12,"ugenIn":true},{"name":"tuningbase","default":32.7031956626,"init":true},{"name":"octaves","type":"ge-int","default":8,"init":true},{"name":"integrationflag","type":"switch","default":0},{"name":"coeff","default":0.9},{"name":"octaveratio","default":2,"init":true,"rules":[{"max":700,"otherwise":"may-crash"}]},{"name":"perframenormalize","type":"switch","default":0}],"outputs":{"from":"n"},"effects":["reads-fft"]}`)
export const Concat_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Concat","plugin":"Concat","thirdParty":true,"rates":["audio"],"args":[{"name":"control","rate":"audio"},{"name":"source","rate":"audio"},{"name":"storesize","default":1,"init":true,"rules":[{"above":0,"otherwise":"crash"},{"max":25000,"otherwise":"crash"},{"max":700,"otherwise":"needs-memory"}]},{"name":"seektime","default":1},{"name":"seekdur","default":1},{"name":"matchlength","default":0.05},{"name":"freezestore","type":"switch","default":0},{"name":"zcr","default":1},{"name":"lms","default":1},{"name":"sc","default":1},{"name":"st","default":0},{"name":"randscore","default":0}],"outputs":1,"effects":["random"]}`)
export const Concat2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Concat2","plugin":"Concat","thirdParty":true,"rates":["audio"],"args":[{"name":"control","rate":"audio"},{"name":"source","rate":"audio"},{"name":"storesize","default":1,"init":true,"rules":[{"above":0,"otherwise":"crash"},{"max":25000,"otherwise":"crash"},{"max":700,"otherwise":"needs-memory"}]},{"name":"seektime","default":1},{"name":"seekdur","default":1},{"name":"matchlength","default":0.05},{"name":"freezestore","type":"switch","default":0},{"name":"zcr","default":1},{"name":"lms","default":1},{"name":"sc","default":1},{"name":"st","default":0},{"name":"randscore","default":0},{"name":"threshold","default":0.01}],"outputs":1,"effects":["random"]}`)
export const DWGBowed_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DWGBowed","plugin":"DWGBowed","thirdParty":true,"rates":["audio"],"args":[{"name":"freq","default":440},{"name":"velb","default":0.5},{"name":"force","default":1},{"name":"gate","type":"gate","default":1,"perBlock":true},{"name":"pos","default":0.14},{"name":"release","default":0.1,"init":true},{"name":"c1","default":1},{"name":"c3","default":3},{"name":"impZ","default":0.55},{"name":"fB","default":2}],"outputs":1,"effects":["side-effect"]}`)
export const DWGBowedSimple_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DWGBowedSimple","plugin":"DWGBowed","thirdParty":true,"rates":["audio"],"args":[{"name":"freq","default":440},{"name":"velb","default":0.5},{"name":"force","default":1},{"name":"gate","type":"gate","default":1,"perBlock":true},{"name":"pos","default":0.14},{"name":"release","default":0.1,"init":true},{"name":"c1","default":1},{"name":"c3","default":30}],"outputs":1,"effects":["side-effect"]}`)
export const DWGBowedTor_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DWGBowedTor","plugin":"DWGBowed","thirdParty":true,"rates":["audio"],"args":[{"name":"freq","default":440},{"name":"velb","default":0.5},{"name":"force","default":1},{"name":"gate","type":"gate","default":1,"perBlock":true},{"name":"pos","default":0.14},{"name":"release","default":0.1,"init":true},{"name":"c1","default":1},{"name":"c3","default":3},{"name":"impZ","default":0.55},{"name":"fB","default":2},{"name":"mistune","default":5.2},{"name":"c1tor","default":1},{"name":"c3tor","default":3000},{"name":"iZtor","default":1.8}],"outputs":1,"effects":["side-effect"]}`)
export const DWGSoundBoard_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DWGSoundBoard","plugin":"DWGBowed","thirdParty":true,"rates":["audio"],"args":[{"name":"inp","default":0,"rate":"ugen"},{"name":"c1","default":20},{"name":"c3","default":20},{"name":"mix","default":0.8},{"name":"d1","default":199},{"name":"d2","default":211},{"name":"d3","default":223},{"name":"d4","default":227},{"name":"d5","default":229},{"name":"d6","default":233},{"name":"d7","default":239},{"name":"d8","default":241}],"outputs":1}`)
export const DWGPlucked_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DWGPlucked","plugin":"DWGPlucked","thirdParty":true,"rates":["audio"],"args":[{"name":"freq","default":440},{"name":"amp","default":0.5},{"name":"gate","type":"gate","default":1,"perBlock":true},{"name":"pos","default":0.14},{"name":"c1","default":1},{"name":"c3","default":30},{"name":"inp","default":0,"rate":"ugen"},{"name":"release","default":0.1,"init":true}],"outputs":1,"effects":["side-effect"]}`)
export const DWGPlucked2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DWGPlucked2","plugin":"DWGPlucked","thirdParty":true,"rates":["audio"],"args":[{"name":"freq","default":440},{"name":"amp","default":0.5},{"name":"gate","type":"gate","default":1,"perBlock":true},{"name":"pos","default":0.14},{"name":"c1","default":1},{"name":"c3","default":30},{"name":"inp","default":0,"rate":"ugen"},{"name":"release","default":0.1,"init":true},{"name":"mistune","default":1.008},{"name":"mp","default":0.55},{"name":"gc","default":0.01}],"outputs":1,"effects":["side-effect"]}`)
export const DWGPluckedStiff_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DWGPluckedStiff","plugin":"DWGPlucked","thirdParty":true,"rates":["audio"],"args":[{"name":"freq","default":440},{"name":"amp","default":0.5},{"name":"gate","type":"gate","default":1,"perBlock":true},{"name":"pos","default":0.14},{"name":"c1","default":1},{"name":"c3","default":30},{"name":"inp","default":0,"rate":"ugen"},{"name":"release","default":0.1,"init":true},{"name":"fB","default":2}],"outputs":1,"effects":["side-effect"]}`)
export const DiodeRingMod_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DiodeRingMod","plugin":"DiodeRingMod","thirdParty":true,"rates":["audio"],"args":[{"name":"car","default":0,"rate":"ugen"},{"name":"mod","default":0,"rate":"ugen"}],"outputs":1}`)
export const CrossoverDistortion_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"CrossoverDistortion","plugin":"DistortionUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"amp","default":0.5},{"name":"smooth","default":0.5}],"outputs":1}`)
export const Decimator_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Decimator","plugin":"DistortionUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"rate","default":44100},{"name":"bits","default":24}],"outputs":1}`)
export const Disintegrator_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Disintegrator","plugin":"DistortionUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"probability","default":0.5},{"name":"multiplier","default":0}],"outputs":1,"effects":["random"]}`)
export const SineShaper_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SineShaper","plugin":"DistortionUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"limit","default":1}],"outputs":1}`)
export const SmoothDecimator_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SmoothDecimator","plugin":"DistortionUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"rate","default":44100},{"name":"smoothing","default":0.5}],"outputs":1}`)
export const DrumTrack_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DrumTrack","plugin":"DrumTrack","thirdParty":true,"rates":["control"],"args":[{"name":"in","rate":"audio"},{"name":"lock","default":0},{"name":"dynleak","default":0},{"name":"tempowt","default":0},{"name":"phasewt","default":0},{"name":"basswt","default":0},{"name":"patternwt","default":1},{"name":"prior","type":"buf","default":-10},{"name":"kicksensitivity","default":1},{"name":"snaresensitivity","default":1},{"name":"debugmode","type":"ge-int","default":0}],"outputs":4,"effects":["reads-buf","side-effect"]}`)
export const FM7_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FM7","plugin":"FM7","thirdParty":true,"rates":["audio"],"args":[{"name":"ctlMatrix","variadic":true,"tuple":3,"size":18},{"name":"modMatrix","variadic":true,"tuple":6,"size":36}],"outputs":6}`)
export const FeatureSave_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FeatureSave","plugin":"FeatureSave","thirdParty":true,"rates":["control"],"args":[{"name":"features","variadic":true},{"name":"trig"},{"name":"numFeatures","type":"int","ugenIn":true,"derived":{"from":"features"}}],"inputs":["numFeatures","trig","features"],"outputs":1,"effects":["indiv","side-effect"]}`)
export const GlitchBPF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"GlitchBPF","plugin":"GlitchUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"in","default":0,"rate":"ugen"},{"name":"freq","default":440},{"name":"rq","default":1}],"outputs":1}`)
export const GlitchBRF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"GlitchBRF","plugin":"GlitchUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"in","default":0,"rate":"ugen"},{"name":"freq","default":440},{"name":"rq","default":1}],"outputs":1}`)
export const GlitchHPF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"GlitchHPF","plugin":"GlitchUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"in","default":0,"rate":"ugen"},{"name":"freq","default":440}],"outputs":1}`)
export const GlitchRHPF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"GlitchRHPF","plugin":"GlitchUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"in","default":0,"rate":"ugen"},{"name":"freq","default":440},{"name":"rq","default":1}],"outputs":1}`)
export const GreyholeRaw_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"GreyholeRaw","plugin":"Greyhole","thirdParty":true,"rates":["audio"],"args":[{"name":"in1","rate":"ugen"},{"name":"in2","rate":"ugen"},{"name":"damping","default":0},{"name":"delaytime","default":2},{"name":"diffusion","default":0.5},{"name":"feedback","default":0.9},{"name":"moddepth","default":0.1},{"name":"modfreq","default":2},{"name":"size","default":1}],"outputs":2,"ownWires":true}`)
export const JPverbRaw_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"JPverbRaw","plugin":"JPverb","thirdParty":true,"rates":["audio"],"args":[{"name":"in1","rate":"ugen"},{"name":"in2","rate":"ugen"},{"name":"damp","default":0},{"name":"earlydiff","default":0.707},{"name":"highband","default":2000},{"name":"highx","default":1},{"name":"lowband","default":500},{"name":"lowx","default":1},{"name":"mdepth","default":0.1},{"name":"mfreq","default":2},{"name":"midx","default":1},{"name":"size","default":1},{"name":"t60","default":1}],"outputs":2,"ownWires":true}`)
export const A2B_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"A2B","plugin":"JoshAmbiUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"a","rate":"ugen"},{"name":"b","rate":"ugen"},{"name":"c","rate":"ugen"},{"name":"d","rate":"ugen"}],"outputs":4}`)
export const B2A_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"B2A","plugin":"JoshAmbiUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"w","rate":"ugen"},{"name":"x","rate":"ugen"},{"name":"y","rate":"ugen"},{"name":"z","rate":"ugen"}],"outputs":4}`)
export const B2Ster_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"B2Ster","plugin":"JoshAmbiUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"w","rate":"ugen"},{"name":"x","rate":"ugen"},{"name":"y","rate":"ugen"}],"outputs":2,"ownWires":true}`)
export const B2UHJ_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"B2UHJ","plugin":"JoshAmbiUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"w","rate":"ugen"},{"name":"x","rate":"ugen"},{"name":"y","rate":"ugen"}],"outputs":2,"ownWires":true}`)
export const BFDecode1_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BFDecode1","plugin":"JoshAmbiUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"w","rate":"ugen"},{"name":"x","rate":"ugen"},{"name":"y","rate":"ugen"},{"name":"z","rate":"ugen"},{"name":"azimuth","default":0},{"name":"elevation","default":0},{"name":"wComp","default":0}],"outputs":1,"ownWires":true}`)
export const BFEncode1_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BFEncode1","plugin":"JoshAmbiUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"azimuth","default":0},{"name":"elevation","default":0},{"name":"rho","default":1},{"name":"gain","default":1},{"name":"wComp","default":0}],"outputs":4,"ownWires":true}`)
export const BFEncode2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BFEncode2","plugin":"JoshAmbiUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"point_x","default":1},{"name":"point_y","default":1},{"name":"elevation","default":0},{"name":"gain","default":1},{"name":"wComp","default":0}],"outputs":4,"ownWires":true}`)
export const BFEncodeSter_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BFEncodeSter","plugin":"JoshAmbiUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"l","rate":"ugen"},{"name":"r","rate":"ugen"},{"name":"azimuth","default":0},{"name":"width","default":1.57079632679},{"name":"elevation","default":0},{"name":"rho","default":1},{"name":"gain","default":1},{"name":"wComp","default":0}],"outputs":4,"ownWires":true}`)
export const BFManipulate_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BFManipulate","plugin":"JoshAmbiUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"w","rate":"ugen"},{"name":"x","rate":"ugen"},{"name":"y","rate":"ugen"},{"name":"z","rate":"ugen"},{"name":"rotate","default":0},{"name":"tilt","default":0},{"name":"tumble","default":0}],"outputs":4}`)
export const FMHDecode1_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FMHDecode1","plugin":"JoshAmbiUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"w","rate":"ugen"},{"name":"x","rate":"ugen"},{"name":"y","rate":"ugen"},{"name":"z","rate":"ugen"},{"name":"r","rate":"ugen"},{"name":"s","rate":"ugen"},{"name":"t","rate":"ugen"},{"name":"u","rate":"ugen"},{"name":"v","rate":"ugen"},{"name":"azimuth","default":0},{"name":"elevation","default":0}],"outputs":1,"ownWires":true}`)
export const FMHEncode0_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FMHEncode0","plugin":"JoshAmbiUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"azimuth","default":0},{"name":"elevation","default":0},{"name":"gain","default":1}],"outputs":9,"ownWires":true}`)
export const FMHEncode1_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FMHEncode1","plugin":"JoshAmbiUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"azimuth","default":0},{"name":"elevation","default":0},{"name":"rho","default":1},{"name":"gain","default":1},{"name":"wComp","default":0}],"outputs":9,"ownWires":true}`)
export const FMHEncode2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FMHEncode2","plugin":"JoshAmbiUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"point_x","default":0},{"name":"point_y","default":0},{"name":"elevation","default":0},{"name":"gain","default":1},{"name":"wComp","default":0}],"outputs":9,"ownWires":true}`)
export const UHJ2B_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"UHJ2B","plugin":"JoshAmbiUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"ls","rate":"ugen"},{"name":"rs","rate":"ugen"}],"outputs":3,"ownWires":true}`)
export const BufGrain_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BufGrain","plugin":"JoshGrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"trigger","type":"trig","default":0},{"name":"dur","default":1},{"name":"sndbuf","type":"buf","rate":"any","channels":1},{"name":"rate","default":1},{"name":"pos","default":0},{"name":"interp","type":"ge-int","default":2}],"outputs":1,"effects":["reads-buf"],"ownWires":true}`)
export const BufGrainB_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BufGrainB","plugin":"JoshGrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"trigger","type":"trig","default":0},{"name":"dur","default":1},{"name":"sndbuf","type":"buf","rate":"any","channels":1},{"name":"rate","default":1},{"name":"pos","default":0},{"name":"envbuf","type":"buf","rate":"any","rules":[{"notLocal":true,"otherwise":"stray-memory"}]},{"name":"interp","type":"ge-int","default":2}],"inputs":["trigger","dur","sndbuf","rate","pos","interp","envbuf"],"outputs":1,"effects":["reads-buf"],"ownWires":true}`)
export const BufGrainBBF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BufGrainBBF","plugin":"JoshGrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"trigger","type":"trig","default":0},{"name":"dur","default":1},{"name":"sndbuf","type":"buf","rate":"any","channels":1},{"name":"rate","default":1},{"name":"pos","default":0},{"name":"envbuf","type":"buf","rate":"any","rules":[{"notLocal":true,"otherwise":"stray-memory"}]},{"name":"azimuth","default":0},{"name":"elevation","default":0},{"name":"rho","default":1},{"name":"interp","type":"ge-int","default":2},{"name":"wComp","default":0}],"inputs":["trigger","dur","sndbuf","rate","pos","interp","envbuf","azimuth","elevation","rho","wComp"],"outputs":4,"effects":["reads-buf"],"ownWires":true}`)
export const BufGrainBF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BufGrainBF","plugin":"JoshGrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"trigger","type":"trig","default":0},{"name":"dur","default":1},{"name":"sndbuf","type":"buf","rate":"any","channels":1},{"name":"rate","default":1},{"name":"pos","default":0},{"name":"azimuth","default":0},{"name":"elevation","default":0},{"name":"rho","default":1},{"name":"interp","type":"ge-int","default":2},{"name":"wComp","default":0}],"inputs":["trigger","dur","sndbuf","rate","pos","interp","azimuth","elevation","rho","wComp"],"outputs":4,"effects":["reads-buf"],"ownWires":true}`)
export const BufGrainI_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BufGrainI","plugin":"JoshGrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"trigger","type":"trig","default":0},{"name":"dur","default":1},{"name":"sndbuf","type":"buf","rate":"any","channels":1},{"name":"rate","default":1},{"name":"pos","default":0},{"name":"envbuf1","type":"buf","rate":"any","rules":[{"notLocal":true,"otherwise":"stray-memory"}]},{"name":"envbuf2","type":"buf","rate":"any","rules":[{"notLocal":true,"otherwise":"stray-memory"}]},{"name":"ifac","default":0.5},{"name":"interp","type":"ge-int","default":2}],"inputs":["trigger","dur","sndbuf","rate","pos","interp","envbuf1","envbuf2","ifac"],"outputs":1,"effects":["reads-buf"],"ownWires":true}`)
export const BufGrainIBF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BufGrainIBF","plugin":"JoshGrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"trigger","type":"trig","default":0},{"name":"dur","default":1},{"name":"sndbuf","type":"buf","rate":"any","channels":1},{"name":"rate","default":1},{"name":"pos","default":0},{"name":"envbuf1","type":"buf","rate":"any","rules":[{"notLocal":true,"otherwise":"stray-memory"}]},{"name":"envbuf2","type":"buf","rate":"any","rules":[{"notLocal":true,"otherwise":"stray-memory"}]},{"name":"ifac","default":0.5},{"name":"azimuth","default":0},{"name":"elevation","default":0},{"name":"rho","default":1},{"name":"interp","type":"ge-int","default":2},{"name":"wComp","default":0}],"inputs":["trigger","dur","sndbuf","rate","pos","interp","envbuf1","envbuf2","ifac","azimuth","elevation","rho","wComp"],"outputs":4,"effects":["reads-buf"],"ownWires":true}`)
export const FMGrain_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FMGrain","plugin":"JoshGrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"trigger","type":"trig","default":0},{"name":"dur","default":1},{"name":"carfreq","default":440},{"name":"modfreq","default":200},{"name":"index","default":1}],"outputs":1,"ownWires":true}`)
export const FMGrainB_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FMGrainB","plugin":"JoshGrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"trigger","type":"trig","default":0},{"name":"dur","default":1},{"name":"carfreq","default":440},{"name":"modfreq","default":200},{"name":"index","default":1},{"name":"envbuf","type":"buf","rate":"any","rules":[{"notLocal":true,"otherwise":"stray-memory"}]}],"outputs":1,"effects":["reads-buf"],"ownWires":true}`)
export const FMGrainBBF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FMGrainBBF","plugin":"JoshGrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"trigger","type":"trig","default":0},{"name":"dur","default":1},{"name":"carfreq","default":440},{"name":"modfreq","default":200},{"name":"index","default":1},{"name":"envbuf","type":"buf","rate":"any","rules":[{"notLocal":true,"otherwise":"stray-memory"}]},{"name":"azimuth","default":0},{"name":"elevation","default":0},{"name":"rho","default":1},{"name":"wComp","default":0}],"outputs":4,"effects":["reads-buf"],"ownWires":true}`)
export const FMGrainBF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FMGrainBF","plugin":"JoshGrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"trigger","type":"trig","default":0},{"name":"dur","default":1},{"name":"carfreq","default":440},{"name":"modfreq","default":200},{"name":"index","default":1},{"name":"azimuth","default":0},{"name":"elevation","default":0},{"name":"rho","default":1},{"name":"wComp","default":0}],"outputs":4,"ownWires":true}`)
export const FMGrainI_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FMGrainI","plugin":"JoshGrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"trigger","type":"trig","default":0},{"name":"dur","default":1},{"name":"carfreq","default":440},{"name":"modfreq","default":200},{"name":"index","default":1},{"name":"envbuf1","type":"buf","rate":"any","rules":[{"notLocal":true,"otherwise":"stray-memory"}]},{"name":"envbuf2","type":"buf","rate":"any","rules":[{"notLocal":true,"otherwise":"stray-memory"}]},{"name":"ifac","default":0.5}],"outputs":1,"effects":["reads-buf"],"ownWires":true}`)
export const FMGrainIBF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FMGrainIBF","plugin":"JoshGrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"trigger","type":"trig","default":0},{"name":"dur","default":1},{"name":"carfreq","default":440},{"name":"modfreq","default":200},{"name":"index","default":1},{"name":"envbuf1","type":"buf","rate":"any","rules":[{"notLocal":true,"otherwise":"stray-memory"}]},{"name":"envbuf2","type":"buf","rate":"any","rules":[{"notLocal":true,"otherwise":"stray-memory"}]},{"name":"ifac","default":0.5},{"name":"azimuth","default":0},{"name":"elevation","default":0},{"name":"rho","default":1},{"name":"wComp","default":0}],"outputs":4,"effects":["reads-buf"],"ownWires":true}`)
export const GrainBufJ_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"GrainBufJ","plugin":"JoshGrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"numChannels","type":"int","default":1},{"name":"trigger","type":"trig","default":0},{"name":"dur","default":1},{"name":"sndbuf","type":"buf","rate":"any","channels":1},{"name":"rate","default":1},{"name":"pos","default":0},{"name":"loop","type":"switch","default":0},{"name":"interp","type":"ge-int","default":2},{"name":"grainAmp","default":1},{"name":"pan","default":0},{"name":"envbufnum","type":"buf","default":-1,"rate":"any"},{"name":"maxGrains","type":"ge-int","default":512,"init":true,"rules":[{"min":0,"otherwise":"crash"},{"min":2,"otherwise":"silence"},{"max":33554432,"otherwise":"crash"},{"max":1000000,"otherwise":"needs-memory"}]}],"inputs":["numChannels","trigger","dur","sndbuf","rate","pos","interp","pan","envbufnum","maxGrains","grainAmp","loop"],"outputs":{"from":"numChannels"},"effects":["reads-buf"],"ownWires":true}`)
export const GrainFMJ_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"GrainFMJ","plugin":"JoshGrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"numChannels","type":"int","default":1},{"name":"trigger","type":"trig","default":0},{"name":"dur","default":1},{"name":"carfreq","default":440},{"name":"modfreq","default":200},{"name":"index","default":1},{"name":"grainAmp","default":1},{"name":"pan","default":0},{"name":"envbufnum","type":"buf","default":-1,"rate":"any"},{"name":"maxGrains","type":"ge-int","default":512,"init":true,"rules":[{"min":0,"otherwise":"crash"},{"min":2,"otherwise":"silence"},{"max":33554432,"otherwise":"crash"},{"max":1000000,"otherwise":"needs-memory"}]}],"inputs":["numChannels","trigger","dur","carfreq","modfreq","index","pan","envbufnum","maxGrains","grainAmp"],"outputs":{"from":"numChannels"},"effects":["reads-buf"],"ownWires":true}`)
export const GrainInJ_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"GrainInJ","plugin":"JoshGrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"numChannels","type":"int","default":1},{"name":"trigger","type":"trig","default":0},{"name":"dur","default":1},{"name":"in","rate":"ugen"},{"name":"grainAmp","default":1},{"name":"pan","default":0},{"name":"envbufnum","type":"buf","default":-1,"rate":"any"},{"name":"maxGrains","type":"ge-int","default":512,"init":true,"rules":[{"min":0,"otherwise":"crash"},{"min":2,"otherwise":"silence"},{"max":33554432,"otherwise":"crash"},{"max":1000000,"otherwise":"needs-memory"}]}],"inputs":["numChannels","trigger","dur","in","pan","envbufnum","maxGrains","grainAmp"],"outputs":{"from":"numChannels"},"effects":["reads-buf"],"ownWires":true}`)
export const GrainSinJ_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"GrainSinJ","plugin":"JoshGrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"numChannels","type":"int","default":1},{"name":"trigger","type":"trig","default":0},{"name":"dur","default":1},{"name":"freq","default":440},{"name":"grainAmp","default":1},{"name":"pan","default":0},{"name":"envbufnum","type":"buf","default":-1,"rate":"any"},{"name":"maxGrains","type":"ge-int","default":512,"init":true,"rules":[{"min":0,"otherwise":"crash"},{"min":2,"otherwise":"silence"},{"max":33554432,"otherwise":"crash"},{"max":1000000,"otherwise":"needs-memory"}]}],"inputs":["numChannels","trigger","dur","freq","pan","envbufnum","maxGrains","grainAmp"],"outputs":{"from":"numChannels"},"effects":["reads-buf"],"ownWires":true}`)
export const InGrain_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"InGrain","plugin":"JoshGrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"trigger","type":"trig","default":0},{"name":"dur","default":1},{"name":"in","rate":"ugen"}],"outputs":1,"ownWires":true}`)
export const InGrainB_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"InGrainB","plugin":"JoshGrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"trigger","type":"trig","default":0},{"name":"dur","default":1},{"name":"in","rate":"ugen"},{"name":"envbuf","type":"buf","rate":"any","rules":[{"notLocal":true,"otherwise":"stray-memory"}]}],"outputs":1,"effects":["reads-buf"],"ownWires":true}`)
export const InGrainBBF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"InGrainBBF","plugin":"JoshGrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"trigger","type":"trig","default":0},{"name":"dur","default":1},{"name":"in","rate":"ugen"},{"name":"envbuf","type":"buf","rate":"any","rules":[{"notLocal":true,"otherwise":"stray-memory"}]},{"name":"azimuth","default":0},{"name":"elevation","default":0},{"name":"rho","default":1},{"name":"wComp","default":0}],"outputs":4,"effects":["reads-buf"],"ownWires":true}`)
export const InGrainBF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"InGrainBF","plugin":"JoshGrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"trigger","type":"trig","default":0},{"name":"dur","default":1},{"name":"in","rate":"ugen"},{"name":"azimuth","default":0},{"name":"elevation","default":0},{"name":"rho","default":1},{"name":"wComp","default":0}],"outputs":4,"ownWires":true}`)
export const InGrainI_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"InGrainI","plugin":"JoshGrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"trigger","type":"trig","default":0},{"name":"dur","default":1},{"name":"in","rate":"ugen"},{"name":"envbuf1","type":"buf","rate":"any","rules":[{"notLocal":true,"otherwise":"stray-memory"}]},{"name":"envbuf2","type":"buf","rate":"any","rules":[{"notLocal":true,"otherwise":"stray-memory"}]},{"name":"ifac","default":0.5}],"outputs":1,"effects":["reads-buf"],"ownWires":true}`)
export const InGrainIBF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"InGrainIBF","plugin":"JoshGrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"trigger","type":"trig","default":0},{"name":"dur","default":1},{"name":"in","rate":"ugen"},{"name":"envbuf1","type":"buf","rate":"any","rules":[{"notLocal":true,"otherwise":"stray-memory"}]},{"name":"envbuf2","type":"buf","rate":"any","rules":[{"notLocal":true,"otherwise":"stray-memory"}]},{"name":"ifac","default":0.5},{"name":"azimuth","default":0},{"name":"elevation","default":0},{"name":"rho","default":1},{"name":"wComp","default":0}],"outputs":4,"effects":["reads-buf"],"ownWires":true}`)
export const MonoGrain_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"MonoGrain","plugin":"JoshGrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"winsize","default":0.1},{"name":"grainrate","default":10},{"name":"winrandpct","default":0}],"outputs":1,"effects":["random"],"ownWires":true}`)
export const MonoGrainBF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"MonoGrainBF","plugin":"JoshGrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"winsize","default":0.1},{"name":"grainrate","default":10},{"name":"winrandpct","default":0},{"name":"azimuth","default":0},{"name":"azrand","default":0},{"name":"elevation","default":0},{"name":"elrand","default":0},{"name":"rho","default":1}],"outputs":4,"effects":["random"],"ownWires":true}`)
export const SinGrain_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SinGrain","plugin":"JoshGrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"trigger","type":"trig","default":0},{"name":"dur","default":1},{"name":"freq","default":440}],"outputs":1,"ownWires":true}`)
export const SinGrainB_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SinGrainB","plugin":"JoshGrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"trigger","type":"trig","default":0},{"name":"dur","default":1},{"name":"freq","default":440},{"name":"envbuf","type":"buf","rate":"any","rules":[{"notLocal":true,"otherwise":"stray-memory"}]}],"outputs":1,"effects":["reads-buf"],"ownWires":true}`)
export const SinGrainBBF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SinGrainBBF","plugin":"JoshGrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"trigger","type":"trig","default":0},{"name":"dur","default":1},{"name":"freq","default":440},{"name":"envbuf","type":"buf","rate":"any","rules":[{"notLocal":true,"otherwise":"stray-memory"}]},{"name":"azimuth","default":0},{"name":"elevation","default":0},{"name":"rho","default":1},{"name":"wComp","default":0}],"outputs":4,"effects":["reads-buf"],"ownWires":true}`)
export const SinGrainBF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SinGrainBF","plugin":"JoshGrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"trigger","type":"trig","default":0},{"name":"dur","default":1},{"name":"freq","default":440},{"name":"azimuth","default":0},{"name":"elevation","default":0},{"name":"rho","default":1},{"name":"wComp","default":0}],"outputs":4,"ownWires":true}`)
export const SinGrainI_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SinGrainI","plugin":"JoshGrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"trigger","type":"trig","default":0},{"name":"dur","default":1},{"name":"freq","default":440},{"name":"envbuf1","type":"buf","rate":"any","rules":[{"notLocal":true,"otherwise":"stray-memory"}]},{"name":"envbuf2","type":"buf","rate":"any","rules":[{"notLocal":true,"otherwise":"stray-memory"}]},{"name":"ifac","default":0.5}],"outputs":1,"effects":["reads-buf"],"ownWires":true}`)
export const SinGrainIBF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SinGrainIBF","plugin":"JoshGrainUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"trigger","type":"trig","default":0},{"name":"dur","default":1},{"name":"freq","default":440},{"name":"envbuf1","type":"buf","rate":"any","rules":[{"notLocal":true,"otherwise":"stray-memory"}]},{"name":"envbuf2","type":"buf","rate":"any","rules":[{"notLocal":true,"otherwise":"stray-memory"}]},{"name":"ifac","default":0.5},{"name":"azimuth","default":0},{"name":"elevation","default":0},{"name":"rho","default":1},{"name":"wComp","default":0}],"outputs":4,"effects":["reads-buf"],"ownWires":true}`)
export const BinData_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BinData","plugin":"JoshPVUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"buffer","type":"fft","rules":[{"notLocal":true,"otherwise":"may-crash","so":"the UGen uses buffer 0 in its place"}]},{"name":"bin","type":"ge-int","init":true,"rules":[{"max":131072,"above":-1,"otherwise":"stray-memory"},{"max":16384,"otherwise":"may-crash","so":"the server can crash unless the buffer holds as many"}]},{"name":"overlaps","default":0.5,"init":true}],"outputs":2,"effects":["reads-fft"],"ownWires":true}`)
export const PV_BinBufRd_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_BinBufRd","plugin":"JoshPVUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"buffer","type":"fft"},{"name":"playbuf","type":"buf","rules":[{"notLocal":true,"otherwise":"may-crash","so":"the UGen uses buffer 0 in its place"}]},{"name":"point","default":1},{"name":"binStart","type":"ge-int","default":0,"rules":[{"max":{"terms":[{"arg":"buffer","of":"samples","times":0.5}]},"otherwise":"stray-memory"},{"max":131072,"otherwise":"crash"}]},{"name":"binSkip","type":"ge-int","default":1},{"name":"numBins","type":"ge-int","default":1},{"name":"clear","type":"switch","default":0}],"outputs":1,"fftOutput":true,"effects":["reads-buf","reads-fft","writes-fft"]}`)
export const PV_BinDelay_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_BinDelay","plugin":"JoshPVUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"buffer","type":"fft"},{"name":"maxdelay","init":true,"rules":[{"min":0,"otherwise":"crash"},{"max":{"terms":[{"arg":"buffer","of":"samples","times":0.0116}]},"otherwise":"crash","so":"it overruns its 512 frames and crashes the server"},{"max":3100,"otherwise":"crash"},{"max":{"terms":[{"arg":"buffer","of":"samples","times":0.0054}]},"otherwise":"may-crash","so":"the server can crash unless hop is above 0.5"}]},{"name":"delaybuf","type":"buf","rules":[{"notLocal":true,"otherwise":"may-crash","so":"the UGen uses buffer 0 in its place"},{"of":"samples","min":{"terms":[{"arg":"buffer","of":"samples","times":0.5}],"plus":-1},"otherwise":"stray-memory"}]},{"name":"fbbuf","type":"buf","rules":[{"notLocal":true,"otherwise":"may-crash","so":"the UGen uses buffer 0 in its place"},{"of":"samples","min":{"terms":[{"arg":"buffer","of":"samples","times":0.5}],"plus":-1},"otherwise":"stray-memory"}]},{"name":"hop","default":0.5,"init":true,"rules":[{"above":0,"otherwise":"crash"}]}],"outputs":1,"fftOutput":true,"effects":["reads-buf","reads-fft","writes-fft"]}`)
export const PV_BinFilter_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_BinFilter","plugin":"JoshPVUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"buffer","type":"fft"},{"name":"start","type":"ge-int","default":0},{"name":"end","type":"ge-int","default":0}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_BinPlayBuf_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_BinPlayBuf","plugin":"JoshPVUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"buffer","type":"fft"},{"name":"playbuf","type":"buf","rules":[{"notLocal":true,"otherwise":"may-crash","so":"the UGen uses buffer 0 in its place"}]},{"name":"rate","default":1},{"name":"offset","default":0,"init":true},{"name":"binStart","type":"ge-int","default":0,"rules":[{"max":{"terms":[{"arg":"buffer","of":"samples","times":0.5}]},"otherwise":"stray-memory"},{"max":131072,"otherwise":"crash"}]},{"name":"binSkip","type":"ge-int","default":1},{"name":"numBins","type":"ge-int","default":1},{"name":"loop","type":"switch","default":0},{"name":"clear","type":"switch","default":0}],"inputs":["buffer","playbuf","rate","offset","loop","binStart","binSkip","numBins","clear"],"outputs":1,"fftOutput":true,"effects":["reads-buf","reads-fft","writes-fft"]}`)
export const PV_BufRd_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_BufRd","plugin":"JoshPVUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"buffer","type":"fft"},{"name":"playbuf","type":"buf","rules":[{"notLocal":true,"otherwise":"may-crash","so":"the UGen uses buffer 0 in its place"}]},{"name":"point","default":1}],"outputs":1,"fftOutput":true,"effects":["reads-buf","reads-fft","writes-fft"]}`)
export const PV_EvenBin_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_EvenBin","plugin":"JoshPVUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"buffer","type":"fft"}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_Freeze_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_Freeze","plugin":"JoshPVUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"buffer","type":"fft"},{"name":"freeze","type":"switch","default":0}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_FreqBuffer_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_FreqBuffer","plugin":"JoshPVUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"buffer","type":"fft"},{"name":"databuffer","type":"buf","rules":[{"notLocal":true,"otherwise":"may-crash","so":"the UGen uses buffer 0 in its place"}]}],"outputs":1,"fftOutput":true,"effects":["writes-buf","reads-fft","writes-fft"]}`)
export const PV_Invert_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_Invert","plugin":"JoshPVUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"buffer","type":"fft"}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft","random"]}`)
export const PV_MagBuffer_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_MagBuffer","plugin":"JoshPVUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"buffer","type":"fft"},{"name":"databuffer","type":"buf","rules":[{"notLocal":true,"otherwise":"may-crash","so":"the UGen uses buffer 0 in its place"}]}],"outputs":1,"fftOutput":true,"effects":["writes-buf","reads-fft","writes-fft"]}`)
export const PV_MagMap_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_MagMap","plugin":"JoshPVUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"buffer","type":"fft"},{"name":"mapbuf","type":"buf"}],"outputs":1,"fftOutput":true,"effects":["reads-buf","reads-fft","writes-fft"]}`)
export const PV_MaxMagN_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_MaxMagN","plugin":"JoshPVUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"buffer","type":"fft"},{"name":"numbins","type":"ge-int","rules":[{"max":{"terms":[{"arg":"buffer","of":"samples","times":0.5}]},"otherwise":"stray-memory"},{"max":131072,"otherwise":"crash"}]}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_MinMagN_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_MinMagN","plugin":"JoshPVUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"buffer","type":"fft"},{"name":"numbins","type":"ge-int","rules":[{"max":{"terms":[{"arg":"buffer","of":"samples","times":0.5}]},"otherwise":"stray-memory"},{"max":131072,"otherwise":"crash"}]}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_NoiseSynthF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_NoiseSynthF","plugin":"JoshPVUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"buffer","type":"fft"},{"name":"threshold","default":0.1},{"name":"numFrames","type":"ge-int","default":2,"init":true,"rules":[{"min":1,"otherwise":"crash"},{"max":16777216,"otherwise":"crash"},{"max":66000,"otherwise":"needs-memory"}]},{"name":"initflag","type":"switch","default":0}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_NoiseSynthP_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_NoiseSynthP","plugin":"JoshPVUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"buffer","type":"fft"},{"name":"threshold","default":0.1},{"name":"numFrames","type":"ge-int","default":2,"init":true,"rules":[{"min":1,"otherwise":"crash"},{"max":16777216,"otherwise":"crash"},{"max":66000,"otherwise":"needs-memory"}]},{"name":"initflag","type":"switch","default":0}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_OddBin_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_OddBin","plugin":"JoshPVUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"buffer","type":"fft"}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_PartialSynthF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_PartialSynthF","plugin":"JoshPVUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"buffer","type":"fft"},{"name":"threshold","default":0.1},{"name":"numFrames","type":"ge-int","default":2,"init":true,"rules":[{"min":1,"otherwise":"crash"},{"max":16777216,"otherwise":"crash"},{"max":66000,"otherwise":"needs-memory"}]},{"name":"initflag","type":"switch","default":0}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_PartialSynthP_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_PartialSynthP","plugin":"JoshPVUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"buffer","type":"fft"},{"name":"threshold","default":0.1},{"name":"numFrames","type":"ge-int","default":2,"init":true,"rules":[{"min":1,"otherwise":"crash"},{"max":16777216,"otherwise":"crash"},{"max":66000,"otherwise":"needs-memory"}]},{"name":"initflag","type":"switch","default":0}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_PitchShift_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_PitchShift","plugin":"JoshPVUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"buffer","type":"fft"},{"name":"ratio"}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_PlayBuf_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_PlayBuf","plugin":"JoshPVUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"buffer","type":"fft"},{"name":"playbuf","type":"buf","rules":[{"notLocal":true,"otherwise":"may-crash","so":"the UGen uses buffer 0 in its place"}]},{"name":"rate","default":1},{"name":"offset","default":0,"init":true},{"name":"loop","type":"switch","default":0}],"outputs":1,"fftOutput":true,"effects":["reads-buf","reads-fft","writes-fft"],"mayCrash":"It trusts playbuf to hold frames as PV_RecordBuf writes them, so give it no other buffer."}`)
export const PV_RecordBuf_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_RecordBuf","plugin":"JoshPVUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"buffer","type":"fft"},{"name":"recbuf","type":"buf","rules":[{"notLocal":true,"otherwise":"may-crash","so":"the UGen uses buffer 0 in its place"}]},{"name":"offset","default":0,"init":true},{"name":"run","type":"switch","default":0},{"name":"loop","type":"switch","default":0},{"name":"hop","default":0.5,"init":true},{"name":"wintype","default":0,"init":true}],"outputs":1,"fftOutput":true,"effects":["writes-buf","reads-fft","writes-fft"]}`)
export const PV_SpectralEnhance_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_SpectralEnhance","plugin":"JoshPVUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"buffer","type":"fft"},{"name":"numPartials","type":"ge-int","default":8},{"name":"ratio","default":2},{"name":"strength","default":0.1}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_SpectralMap_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_SpectralMap","plugin":"JoshPVUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"buffer","type":"fft"},{"name":"specBuffer","type":"fft"},{"name":"floor","default":0},{"name":"freeze","type":"switch","default":0},{"name":"mode","default":0},{"name":"norm","default":0},{"name":"window","default":0}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const AtsAmp_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"AtsAmp","plugin":"JoshUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"atsbuffer","type":"buf"},{"name":"partialNum","type":"ge-int","default":0,"rules":[{"max":131072,"above":-1,"otherwise":"stray-memory"},{"max":16384,"otherwise":"may-crash","so":"the server can crash unless the buffer holds as many"}]},{"name":"filePointer","default":0}],"outputs":1,"effects":["reads-buf"]}`)
export const AtsBand_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"AtsBand","plugin":"JoshUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"atsbuffer","type":"buf"},{"name":"band","type":"ge-int","rules":[{"above":-1,"below":25,"otherwise":"stray-memory"}]},{"name":"filePointer","default":0}],"outputs":1,"effects":["reads-buf","random"]}`)
export const AtsFreq_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"AtsFreq","plugin":"JoshUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"atsbuffer","type":"buf"},{"name":"partialNum","type":"ge-int","default":0,"rules":[{"max":131072,"above":-1,"otherwise":"stray-memory"},{"max":16384,"otherwise":"may-crash","so":"the server can crash unless the buffer holds as many"}]},{"name":"filePointer","default":0}],"outputs":1,"effects":["reads-buf"]}`)
export const AtsNoiSynth_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"AtsNoiSynth","plugin":"JoshUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"atsbuffer","type":"buf"},{"name":"numPartials","type":"ge-int","default":0},{"name":"partialStart","type":"ge-int","default":0},{"name":"partialSkip","type":"ge-int","default":1},{"name":"filePointer","default":0},{"name":"sinePct","default":1},{"name":"noisePct","default":1},{"name":"freqMul","default":1},{"name":"freqAdd","default":0},{"name":"numBands","type":"ge-int","default":25},{"name":"bandStart","type":"ge-int","default":0},{"name":"bandSkip","type":"ge-int","default":1,"rules":[{"max":24,"otherwise":"may-crash"}]}],"outputs":1,"effects":["reads-buf","random"]}`)
export const AtsNoise_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"AtsNoise","plugin":"JoshUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"atsbuffer","type":"buf"},{"name":"bandNum","type":"ge-int","default":0,"rules":[{"above":-1,"below":25,"otherwise":"stray-memory"}]},{"name":"filePointer","default":0}],"outputs":1,"effects":["reads-buf"]}`)
export const AtsParInfo_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"AtsParInfo","plugin":"JoshUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"atsbuffer","type":"buf"},{"name":"partialNum","type":"ge-int","default":0,"rules":[{"max":131072,"above":-1,"otherwise":"stray-memory"},{"max":16384,"otherwise":"may-crash","so":"the server can crash unless the buffer holds as many"}]},{"name":"filePointer","default":0}],"outputs":2,"effects":["reads-buf"],"ownWires":true}`)
export const AtsPartial_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"AtsPartial","plugin":"JoshUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"atsbuffer","type":"buf"},{"name":"partial","type":"ge-int","rules":[{"max":131072,"above":-1,"otherwise":"stray-memory"},{"max":16384,"otherwise":"may-crash","so":"the server can crash unless the buffer holds as many"}]},{"name":"filePointer","default":0},{"name":"freqMul","default":1},{"name":"freqAdd","default":0}],"outputs":1,"effects":["reads-buf"]}`)
export const AtsSynth_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"AtsSynth","plugin":"JoshUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"atsbuffer","type":"buf"},{"name":"numPartials","type":"ge-int","default":0},{"name":"partialStart","type":"ge-int","default":0},{"name":"partialSkip","type":"ge-int","default":1},{"name":"filePointer","default":0},{"name":"freqMul","default":1},{"name":"freqAdd","default":0}],"outputs":1,"effects":["reads-buf"]}`)
export const AudioMSG_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"AudioMSG","plugin":"JoshUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"index","default":0}],"outputs":1}`)
export const Balance_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Balance","plugin":"JoshUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"test"},{"name":"hp","default":10},{"name":"stor","default":0}],"outputs":1,"ownWires":true}`)
export const CombLP_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"CombLP","plugin":"JoshUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","default":0,"rate":"ugen"},{"name":"gate","default":1},{"name":"maxdelaytime","default":0.2,"init":true},{"name":"delaytime","default":0.2,"rules":[{"max":{"terms":[{"arg":"maxdelaytime"}]},"grows":true,"otherwise":"wrong-sound","so":"the delay may be cut short","remedy":"Raise maxdelaytime."}]},{"name":"decaytime","default":1},{"name":"coef","default":0.5}],"outputs":1}`)
export const LPCSynth_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LPCSynth","plugin":"JoshUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"buffer","type":"buf","rules":[{"notLocal":true,"otherwise":"may-crash","so":"the UGen uses buffer 0 in its place"}]},{"name":"signal","rate":"ugen"},{"name":"pointer"}],"outputs":1,"effects":["reads-buf"],"mayCrash":"It trusts its buffer to hold a linear-prediction analysis, so give it no other."}`)
export const LPCVals_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LPCVals","plugin":"JoshUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"buffer","type":"buf","rules":[{"notLocal":true,"otherwise":"may-crash","so":"the UGen uses buffer 0 in its place"}]},{"name":"pointer"}],"outputs":3,"effects":["reads-buf"]}`)
export const Maxamp_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Maxamp","plugin":"JoshUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"numSamps","default":1000}],"outputs":1,"effects":["side-effect"],"ownWires":true}`)
export const Metro_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Metro","plugin":"JoshUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"bpm"},{"name":"numBeats"}],"outputs":1,"range":"unipolar"}`)
export const MoogVCF_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"MoogVCF","plugin":"JoshUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"fco"},{"name":"res"}],"outputs":1}`)
export const PVInfo_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PVInfo","plugin":"JoshUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"pvbuffer","type":"buf"},{"name":"binNum","type":"ge-int","default":0,"rules":[{"max":131072,"above":-1,"otherwise":"stray-memory"},{"max":16384,"otherwise":"may-crash","so":"the server can crash unless the buffer holds as many"}]},{"name":"filePointer","default":0}],"outputs":2,"effects":["reads-buf"]}`)
export const PVSynth_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PVSynth","plugin":"JoshUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"pvbuffer","type":"buf"},{"name":"numBins","type":"ge-int","default":0},{"name":"binStart","type":"ge-int","default":0},{"name":"binSkip","type":"ge-int","default":1},{"name":"filePointer","default":0},{"name":"freqMul","default":1},{"name":"freqAdd","default":0}],"outputs":1,"effects":["reads-buf"],"ownWires":true}`)
export const PanX_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PanX","plugin":"JoshUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"numChans","type":"int","rules":[{"max":16,"otherwise":"stray-memory"}]},{"name":"in","rate":"ugen"},{"name":"pos","default":0},{"name":"level","default":1},{"name":"width","default":2}],"outputs":{"from":"numChans"},"ownWires":true}`)
export const PosRatio_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PosRatio","plugin":"JoshUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"period","default":100},{"name":"thresh","default":0.1}],"outputs":1,"range":"unipolar"}`)
export const SinTone_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SinTone","plugin":"JoshUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"freq","default":440},{"name":"phase","default":0,"init":true}],"outputs":1}`)
export const TTendency_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"TTendency","plugin":"JoshUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"trigger","type":"trig"},{"name":"dist","type":"ge-int","default":0},{"name":"parX","default":0},{"name":"parY","default":1},{"name":"parA","default":0},{"name":"parB","default":0}],"outputs":1,"effects":["random"],"ownWires":true,"immediate":true}`)
export const WarpZ_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"WarpZ","plugin":"JoshUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"numChannels","type":"int","default":1,"rules":[{"max":16,"otherwise":"stray-memory"}]},{"name":"bufnum","type":"buf","default":0,"channels":{"from":"numChannels"},"monoWithout":"interp"},{"name":"pointer","default":0},{"name":"freqScale","default":1},{"name":"windowSize","default":0.2},{"name":"envbufnum","type":"buf","default":-1},{"name":"overlaps","default":8},{"name":"windowRandRatio","default":0},{"name":"interp","type":"ge-int","default":1},{"name":"zeroSearch","default":0},{"name":"zeroStart","default":0}],"outputs":{"from":"numChannels"},"effects":["reads-buf","random"],"ownWires":true}`)
export const KeyClarity_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"KeyClarity","plugin":"KeyClarity","thirdParty":true,"rates":["control"],"args":[{"name":"chain","type":"fft"},{"name":"keydecay","default":2},{"name":"chromaleak","default":0.5}],"outputs":1,"effects":["reads-fft"]}`)
export const KeyMode_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"KeyMode","plugin":"KeyMode","thirdParty":true,"rates":["control"],"args":[{"name":"chain","type":"fft"},{"name":"keydecay","default":2},{"name":"chromaleak","default":0.5}],"outputs":1,"effects":["reads-fft"]}`)
export const LADSPA_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LADSPA","plugin":"LadspaUGen","thirdParty":true,"rates":["audio"],"args":[{"name":"nChans","type":"int","ugenIn":true},{"name":"id","type":"ge-int","init":true},{"name":"args","variadic":true}],"outputs":{"from":"nChans"},"effects":["indiv"],"ownWires":true}`)
export const LoopBuf_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LoopBuf","plugin":"LoopBuf","thirdParty":true,"rates":["audio"],"args":[{"name":"numChannels","type":"int","rules":[{"max":16,"otherwise":"stray-memory"}]},{"name":"bufnum","type":"buf","default":0,"channels":{"from":"numChannels"}},{"name":"rate","default":1},{"name":"gate","type":"gate","default":1,"perBlock":true},{"name":"startPos","default":0,"perBlock":true},{"name":"startLoop"},{"name":"endLoop"},{"name":"interpolation","type":"ge-int","default":2,"init":true}],"outputs":{"from":"numChannels"},"effects":["reads-buf"],"doneFlag":true}`)
export const ArrayMax_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"ArrayMax","plugin":"MCLDBufferUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"array","variadic":true,"rate":"ugen"}],"outputs":2}`)
export const ArrayMin_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"ArrayMin","plugin":"MCLDBufferUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"array","variadic":true,"rate":"ugen"}],"outputs":2}`)
export const BufMax_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BufMax","plugin":"MCLDBufferUGens","thirdParty":true,"rates":["control"],"args":[{"name":"bufnum","type":"buf","default":0},{"name":"gate","type":"gate","default":1}],"outputs":2,"effects":["reads-buf"]}`)
export const BufMin_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"BufMin","plugin":"MCLDBufferUGens","thirdParty":true,"rates":["control"],"args":[{"name":"bufnum","type":"buf","default":0},{"name":"gate","type":"gate","default":1}],"outputs":2,"effects":["reads-buf"]}`)
export const GaussClass_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"GaussClass","plugin":"MCLDBufferUGens","thirdParty":true,"rates":["control"],"args":[{"name":"in","variadic":true},{"name":"bufnum","type":"buf","default":0},{"name":"gate","type":"gate","default":0}],"inputs":["bufnum","gate","in"],"outputs":1,"effects":["reads-buf"]}`)
export const ListTrig_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"ListTrig","plugin":"MCLDBufferUGens","thirdParty":true,"rates":["control"],"args":[{"name":"bufnum","type":"buf","default":0},{"name":"reset","type":"trig","default":0},{"name":"offset","default":0},{"name":"numframes"}],"outputs":1,"effects":["reads-buf"],"range":"unipolar"}`)
export const ListTrig2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"ListTrig2","plugin":"MCLDBufferUGens","thirdParty":true,"rates":["control"],"args":[{"name":"bufnum","type":"buf","default":0},{"name":"reset","type":"trig","default":0},{"name":"numframes"}],"outputs":1,"effects":["reads-buf"],"range":"unipolar"}`)
export const Logger_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Logger","plugin":"MCLDBufferUGens","thirdParty":true,"rates":["control"],"args":[{"name":"inputArray","variadic":true},{"name":"trig","type":"trig","default":0},{"name":"bufnum","type":"buf","default":0,"channels":{"from":"inputArray"}},{"name":"reset","type":"trig","default":0}],"inputs":["bufnum","trig","reset","inputArray"],"outputs":1,"effects":["writes-buf"],"doneFlag":true,"range":"unipolar"}`)
export const Cepstrum_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Cepstrum","plugin":"MCLDCepstrumUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"cepbuf","type":"buf"},{"name":"fftchain","type":"fft"}],"outputs":1,"fftOutput":true,"effects":["writes-buf","reads-fft","writes-fft"]}`)
export const ICepstrum_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"ICepstrum","plugin":"MCLDCepstrumUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"cepchain","type":"fft"},{"name":"fftbuf","type":"buf"}],"outputs":1,"fftOutput":true,"effects":["reads-buf","writes-buf","reads-fft","writes-fft"]}`)
export const FincoSprottL_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FincoSprottL","plugin":"MCLDChaosUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"freq","default":22050},{"name":"a","default":2.45},{"name":"h","default":0.05},{"name":"xi","default":0},{"name":"yi","default":0},{"name":"zi","default":0}],"outputs":3}`)
export const FincoSprottM_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FincoSprottM","plugin":"MCLDChaosUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"freq","default":22050},{"name":"a","default":-7},{"name":"b","default":4},{"name":"h","default":0.05},{"name":"xi","default":0},{"name":"yi","default":0},{"name":"zi","default":0}],"outputs":3}`)
export const FincoSprottS_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FincoSprottS","plugin":"MCLDChaosUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"freq","default":22050},{"name":"a","default":8},{"name":"b","default":2},{"name":"h","default":0.05},{"name":"xi","default":0},{"name":"yi","default":0},{"name":"zi","default":0}],"outputs":3}`)
export const Perlin3_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Perlin3","plugin":"MCLDChaosUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"x","default":0,"rate":"ugen"},{"name":"y","default":0,"rate":"ugen"},{"name":"z","default":0,"rate":"ugen"}],"outputs":1}`)
export const RosslerL_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"RosslerL","plugin":"MCLDChaosUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"freq","default":22050},{"name":"a","default":0.2},{"name":"b","default":0.2},{"name":"c","default":5.7},{"name":"h","default":0.05},{"name":"xi","default":0.1},{"name":"yi","default":0},{"name":"zi","default":0}],"outputs":3}`)
export const InsideOut_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"InsideOut","plugin":"MCLDDistortionUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"in","default":0,"rate":"ugen"}],"outputs":1}`)
export const Squiz_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Squiz","plugin":"MCLDDistortionUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"pitchratio","default":2},{"name":"zcperchunk","type":"ge-int","default":1},{"name":"memlen","default":0.1,"init":true,"rules":[{"above":0,"otherwise":"stray-memory"},{"max":25000,"rates":["audio"],"otherwise":"crash"},{"max":700,"rates":["audio"],"otherwise":"needs-memory"},{"max":1600000,"rates":["control"],"otherwise":"crash"},{"max":45000,"rates":["control"],"otherwise":"needs-memory"}]}],"outputs":1}`)
export const WaveLoss_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"WaveLoss","plugin":"MCLDDistortionUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"in","default":0,"rate":"ugen"},{"name":"drop","default":20},{"name":"outof","default":40},{"name":"mode","type":"ge-int","default":1}],"outputs":1,"effects":["random"]}`)
export const FFTComplexDev_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FFTComplexDev","plugin":"MCLDFFTUGens","thirdParty":true,"rates":["control"],"args":[{"name":"buffer","type":"fft"},{"name":"rectify","type":"switch","default":0,"init":true},{"name":"powthresh","default":0.1}],"outputs":1,"effects":["reads-fft"]}`)
export const FFTCrest_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FFTCrest","plugin":"MCLDFFTUGens","thirdParty":true,"rates":["control"],"args":[{"name":"buffer","type":"fft"},{"name":"freqlo","default":0},{"name":"freqhi","default":50000}],"outputs":1,"effects":["reads-fft"]}`)
export const FFTDiffMags_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FFTDiffMags","plugin":"MCLDFFTUGens","thirdParty":true,"rates":["control"],"args":[{"name":"bufferA","type":"fft"},{"name":"bufferB","type":"fft"}],"outputs":1,"effects":["reads-fft"]}`)
export const FFTFlux_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FFTFlux","plugin":"MCLDFFTUGens","thirdParty":true,"rates":["control"],"args":[{"name":"buffer","type":"fft"},{"name":"normalise","type":"switch","default":1}],"outputs":1,"effects":["reads-fft"]}`)
export const FFTFluxPos_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FFTFluxPos","plugin":"MCLDFFTUGens","thirdParty":true,"rates":["control"],"args":[{"name":"buffer","type":"fft"},{"name":"normalise","type":"switch","default":1}],"outputs":1,"effects":["reads-fft"]}`)
export const FFTMKL_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FFTMKL","plugin":"MCLDFFTUGens","thirdParty":true,"rates":["control"],"args":[{"name":"buffer","type":"fft"},{"name":"epsilon","default":0.000001}],"outputs":1,"effects":["reads-fft"]}`)
export const FFTPeak_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FFTPeak","plugin":"MCLDFFTUGens","thirdParty":true,"rates":["control"],"args":[{"name":"buffer","type":"fft"},{"name":"freqlo","default":0},{"name":"freqhi","default":50000}],"outputs":2,"effects":["reads-fft"]}`)
export const FFTPhaseDev_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FFTPhaseDev","plugin":"MCLDFFTUGens","thirdParty":true,"rates":["control"],"args":[{"name":"buffer","type":"fft"},{"name":"weight","type":"switch","default":0,"init":true},{"name":"powthresh","default":0.1}],"outputs":1,"effects":["reads-fft"]}`)
export const FFTPower_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FFTPower","plugin":"MCLDFFTUGens","thirdParty":true,"rates":["control"],"args":[{"name":"buffer","type":"fft"},{"name":"square","type":"switch","default":1,"init":true}],"outputs":1,"effects":["reads-fft"]}`)
export const FFTSlope_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FFTSlope","plugin":"MCLDFFTUGens","thirdParty":true,"rates":["control"],"args":[{"name":"buffer","type":"fft"}],"outputs":1,"effects":["reads-fft"]}`)
export const FFTSpread_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FFTSpread","plugin":"MCLDFFTUGens","thirdParty":true,"rates":["control"],"args":[{"name":"buffer","type":"fft"},{"name":"centroid"}],"outputs":1,"effects":["reads-fft"]}`)
export const FFTSubbandFlatness_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FFTSubbandFlatness","plugin":"MCLDFFTUGens","thirdParty":true,"rates":["control"],"args":[{"name":"chain","type":"fft"},{"name":"cutfreqs","variadic":true,"init":true,"prependSize":true},{"name":"numBands","type":"int","derived":{"from":"cutfreqs","plus":1}}],"outputs":{"from":"numBands"},"effects":["reads-fft"],"range":"unipolar"}`)
export const FFTSubbandPower_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FFTSubbandPower","plugin":"MCLDFFTUGens","thirdParty":true,"rates":["control"],"args":[{"name":"chain","type":"fft"},{"name":"cutfreqs","variadic":true,"init":true},{"name":"square","type":"switch","default":1,"init":true},{"name":"scalemode","type":"ge-int","default":1,"init":true},{"name":"numCutfreqs","type":"int","ugenIn":true,"derived":{"from":"cutfreqs"}},{"name":"numBands","type":"int","derived":{"from":"cutfreqs","plus":1}}],"inputs":["chain","numCutfreqs","square","scalemode","cutfreqs","numBands"],"outputs":{"from":"numBands"},"effects":["reads-fft"]}`)
export const PV_ExtractRepeat_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_ExtractRepeat","plugin":"MCLDFFTUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"buffer","type":"fft"},{"name":"loopbuf","type":"buf"},{"name":"loopdur"},{"name":"memorytime","default":30},{"name":"which","default":0},{"name":"ffthop","default":0.5},{"name":"thresh","default":1}],"outputs":1,"fftOutput":true,"effects":["reads-buf","writes-buf","reads-fft","writes-fft"]}`)
export const PV_MagExp_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_MagExp","plugin":"MCLDFFTUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"buffer","type":"fft"}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_MagLog_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_MagLog","plugin":"MCLDFFTUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"buffer","type":"fft"}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_MagMulAdd_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_MagMulAdd","plugin":"MCLDFFTUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"buffer","type":"fft"},{"name":"mul","default":1},{"name":"add","default":0}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_MagSmooth_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_MagSmooth","plugin":"MCLDFFTUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"buffer","type":"fft"},{"name":"factor","default":0.1}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_MagSubtract_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_MagSubtract","plugin":"MCLDFFTUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"bufferA","type":"fft"},{"name":"bufferB","type":"fft"},{"name":"zerolimit","type":"switch","default":0}],"outputs":1,"fftOutput":true,"effects":["reads-fft","writes-fft"]}`)
export const PV_Whiten_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PV_Whiten","plugin":"MCLDFFTUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"chain","type":"fft"},{"name":"trackbufnum","type":"buf","rules":[{"of":"samples","min":{"terms":[{"arg":"chain","of":"samples","times":0.5}],"plus":1},"otherwise":"stray-memory"}]},{"name":"relaxtime","default":2},{"name":"floor","default":0.1},{"name":"smear","default":0},{"name":"bindownsample","default":0}],"outputs":1,"fftOutput":true,"effects":["reads-buf","writes-buf","reads-fft","writes-fft"]}`)
export const Crest_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Crest","plugin":"MCLDFilterUGens","thirdParty":true,"rates":["control"],"args":[{"name":"in"},{"name":"numsamps","type":"ge-int","default":400,"init":true,"rules":[{"min":0,"otherwise":"crash"},{"max":540000000,"otherwise":"crash"},{"max":34000000,"otherwise":"needs-memory"}]},{"name":"gate","type":"gate","default":1}],"outputs":1}`)
export const Friction_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Friction","plugin":"MCLDFilterUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"friction","default":0.5},{"name":"spring","default":0.414},{"name":"damp","default":0.313},{"name":"mass","default":0.1},{"name":"beltmass","default":1}],"outputs":1}`)
export const Goertzel_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Goertzel","plugin":"MCLDFilterUGens","thirdParty":true,"rates":["control"],"args":[{"name":"in","default":0},{"name":"bufsize","type":"ge-int","default":1024,"init":true,"rules":[{"min":1,"otherwise":"crash"}]},{"name":"freq","init":true},{"name":"hop","default":1,"init":true,"rules":[{"max":1,"above":0,"otherwise":"stray-memory"}]}],"outputs":2}`)
export const Clockmus_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Clockmus","plugin":"MCLDGetenvUGen","thirdParty":true,"rates":["control"],"args":[],"outputs":1,"effects":["indiv","side-effect"]}`)
export const Getenv_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Getenv","plugin":"MCLDGetenvUGen","thirdParty":true,"rates":["scalar"],"plainCall":true,"args":[{"name":"key","type":"string","bare":true},{"name":"defaultval","default":0,"init":true},{"name":"keySize","type":"int","ugenIn":true,"derived":{"from":"key"}}],"inputs":["keySize","defaultval","key"],"outputs":1}`)
export const SawDPW_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SawDPW","plugin":"MCLDOscUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"freq","default":440},{"name":"iphase","default":0,"init":true}],"outputs":1}`)
export const TextVU_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"TextVU","plugin":"MCLDPollUGens","thirdParty":true,"rates":["control"],"args":[{"name":"trig","type":"trig"},{"name":"in"},{"name":"label","type":"string","default":"level"},{"name":"width","type":"ge-int","default":21,"init":true,"rules":[{"max":430000000,"otherwise":"crash"},{"max":27000000,"otherwise":"needs-memory"}]},{"name":"reset","default":0}],"inputs":["trig","in","width","reset","label"],"outputs":1,"effects":["side-effect"]}`)
export const KMeansRT_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"KMeansRT","plugin":"MCLDSOMUGens","thirdParty":true,"rates":["control"],"args":[{"name":"bufnum","type":"buf"},{"name":"inputdata","variadic":true},{"name":"k","type":"ge-int","default":5},{"name":"gate","type":"gate","default":1},{"name":"reset","default":0},{"name":"learn","type":"switch","default":1}],"inputs":["bufnum","k","gate","reset","learn","inputdata"],"outputs":1,"effects":["reads-buf","writes-buf"]}`)
export const SOMAreaWr_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SOMAreaWr","plugin":"MCLDSOMUGens","thirdParty":true,"rates":["control"],"args":[{"name":"bufnum","type":"buf","channels":{"from":"inputdata"}},{"name":"inputdata","variadic":true},{"name":"coords","variadic":true},{"name":"netsize","type":"ge-int","default":10,"init":true},{"name":"numdims","type":"ge-int","default":2,"init":true,"rules":[{"max":540000000,"otherwise":"crash"},{"max":34000000,"otherwise":"needs-memory"}]},{"name":"nhood","default":0.5},{"name":"gate","type":"gate","default":1}],"inputs":["bufnum","netsize","numdims","nhood","gate","inputdata","coords"],"outputs":1,"effects":["reads-buf","writes-buf"]}`)
export const SOMRd_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SOMRd","plugin":"MCLDSOMUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"bufnum","type":"buf","channels":{"from":"inputdata"}},{"name":"inputdata","variadic":true,"rate":"ugen"},{"name":"netsize","type":"ge-int","default":10,"init":true},{"name":"numdims","type":"int","default":2,"ugenIn":true},{"name":"gate","type":"gate","default":1}],"inputs":["bufnum","netsize","numdims","gate","inputdata"],"outputs":{"from":"numdims"},"effects":["reads-buf"]}`)
export const SOMTrain_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SOMTrain","plugin":"MCLDSOMUGens","thirdParty":true,"rates":["control"],"args":[{"name":"bufnum","type":"buf","channels":{"from":"inputdata"}},{"name":"inputdata","variadic":true},{"name":"netsize","type":"ge-int","default":10,"init":true},{"name":"numdims","type":"ge-int","default":2,"init":true,"rules":[{"max":540000000,"otherwise":"crash"},{"max":34000000,"otherwise":"needs-memory"}]},{"name":"traindur","default":5000,"init":true},{"name":"nhood","default":0.5,"init":true},{"name":"gate","type":"gate","default":1},{"name":"initweight","default":1,"init":true}],"inputs":["bufnum","netsize","numdims","traindur","nhood","gate","initweight","inputdata"],"outputs":3,"effects":["reads-buf","writes-buf"],"doneFlag":true}`)
export const MatchingP_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"MatchingP","plugin":"MCLDSparseUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"dict","type":"buf","default":0,"rules":[{"of":"channels","equals":{"terms":[{"arg":"dictsize"}]},"otherwise":"crash","remedy":"Set dictsize to the number of channels."}]},{"name":"in","default":0,"rate":"ugen"},{"name":"dictsize","type":"ge-int","default":1,"init":true,"rules":[{"min":1,"otherwise":"crash"}]},{"name":"ntofind","type":"int","default":1,"ugenIn":true},{"name":"hop","default":1,"init":true,"rules":[{"above":0,"otherwise":"crash"}]},{"name":"method","default":0},{"name":"numOutputs","type":"int","derived":{"from":"ntofind","times":2,"plus":2}}],"outputs":{"from":"numOutputs"},"effects":["reads-buf"],"ownWires":true}`)
export const MatchingPResynth_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"MatchingPResynth","plugin":"MCLDSparseUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"dict","type":"buf"},{"name":"method","default":0},{"name":"trigger","type":"trig","rate":"ugen"},{"name":"residual","default":0,"rate":"ugen"},{"name":"activs","variadic":true,"rate":"ugen","tuple":2},{"name":"numActivs","type":"int","ugenIn":true,"derived":{"from":"activs"}}],"inputs":["dict","method","numActivs","trigger","residual","activs"],"outputs":1,"effects":["reads-buf"],"ownWires":true}`)
export const NearestN_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"NearestN","plugin":"MCLDTreeUGens","thirdParty":true,"rates":["control"],"args":[{"name":"treebuf","type":"buf"},{"name":"in","variadic":true},{"name":"gate","type":"gate","default":1},{"name":"num","type":"int","default":1,"ugenIn":true},{"name":"numOutputs","type":"int","derived":{"from":"num","times":3}}],"inputs":["treebuf","gate","num","in","numOutputs"],"outputs":{"from":"numOutputs"},"effects":["reads-buf"]}`)
export const PlaneTree_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PlaneTree","plugin":"MCLDTreeUGens","thirdParty":true,"rates":["control"],"args":[{"name":"treebuf","type":"buf"},{"name":"in","variadic":true},{"name":"gate","type":"gate","default":1}],"inputs":["treebuf","gate","in"],"outputs":1,"effects":["reads-buf"]}`)
export const MeanTriggered_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"MeanTriggered","plugin":"MCLDTriggeredStatsUgens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"in","default":0,"rate":"ugen"},{"name":"trig","type":"gate","default":0,"at":{"control":{"rate":"ugen"}}},{"name":"length","type":"ge-int","default":10,"init":true,"rules":[{"min":1,"otherwise":"stray-memory"},{"max":540000000,"otherwise":"crash"},{"max":34000000,"otherwise":"needs-memory"}]}],"outputs":1}`)
export const MedianTriggered_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"MedianTriggered","plugin":"MCLDTriggeredStatsUgens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"in","default":0,"rate":"ugen"},{"name":"trig","type":"gate","default":0,"at":{"control":{"rate":"ugen"}}},{"name":"length","type":"ge-int","default":10,"init":true,"rules":[{"min":1,"otherwise":"stray-memory"},{"max":270000000,"otherwise":"crash"},{"max":17000000,"otherwise":"needs-memory"}]}],"outputs":1}`)
export const MdaPiano_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"MdaPiano","plugin":"MdaUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"freq","default":440,"perBlock":true},{"name":"gate","type":"gate","default":1,"perBlock":true},{"name":"velocity","default":100,"perBlock":true},{"name":"decay","default":0.8},{"name":"release","default":0.8},{"name":"hardness","default":0.8},{"name":"velHard","default":0.8},{"name":"muffle","default":0.8},{"name":"velMuff","default":0.8},{"name":"velCurve","default":0.8},{"name":"stereo","default":0.2},{"name":"tune","default":0.5},{"name":"random","default":0.1},{"name":"stretch","default":0.1},{"name":"sustain","type":"switch","default":0}],"outputs":2}`)
export const MembraneCircle_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"MembraneCircle","plugin":"MembraneUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"excitation","rate":"ugen"},{"name":"tension","default":0.05},{"name":"loss","default":0.99999}],"outputs":1}`)
export const MembraneHexagon_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"MembraneHexagon","plugin":"MembraneUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"excitation","rate":"ugen"},{"name":"tension","default":0.05},{"name":"loss","default":0.99999}],"outputs":1}`)
export const LPCAnalyzer_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LPCAnalyzer","plugin":"NCAnalysisUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"input","default":0,"rate":"ugen"},{"name":"source","default":0.01,"rate":"ugen"},{"name":"n","default":256,"init":true},{"name":"p","default":10},{"name":"testE","type":"switch","default":0},{"name":"delta","default":0.999},{"name":"windowtype","default":0,"init":true}],"outputs":1,"ownWires":true}`)
export const MedianSeparation_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"MedianSeparation","plugin":"NCAnalysisUGens","thirdParty":true,"rates":["control"],"plainCall":true,"args":[{"name":"fft","type":"fft"},{"name":"fftharmonic","type":"fft"},{"name":"fftpercussive","type":"fft"},{"name":"fftsize","default":1024,"init":true,"rules":[{"max":262144,"otherwise":"crash"},{"max":{"terms":[{"arg":"fft","of":"samples"}]},"otherwise":"may-crash","so":"it reads past the end of the spectrum"}]},{"name":"mediansize","default":17,"init":true,"rules":[{"max":700000,"otherwise":"crash"},{"max":44000,"otherwise":"needs-memory"}]},{"name":"hardorsoft","default":0},{"name":"p","default":2},{"name":"medianormax","default":0}],"outputs":2,"fftOutput":true,"effects":["reads-buf","writes-buf","reads-fft","writes-fft"]}`)
export const SMS_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SMS","plugin":"NCAnalysisUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"input","rate":"ugen"},{"name":"maxpeaks","default":80,"init":true,"rules":[{"min":0,"otherwise":"stray-memory"},{"max":22000000,"otherwise":"crash"},{"max":1400000,"otherwise":"needs-memory"}]},{"name":"currentpeaks","default":80,"rules":[{"max":{"terms":[{"arg":"maxpeaks"}]},"sparesDefault":true,"grows":true,"otherwise":"wrong-sound","so":"fewer peaks are used","remedy":"Raise maxpeaks."}]},{"name":"tolerance","default":4},{"name":"noisefloor","default":0.2},{"name":"freqmult","default":1},{"name":"freqadd","default":0},{"name":"formantpreserve","type":"switch","default":0},{"name":"useifft","type":"switch","default":0},{"name":"ampmult","default":1},{"name":"graphicsbufnum","type":"buf","default":-1,"rules":[{"notLocal":true,"otherwise":"stray-memory"}]}],"outputs":2,"effects":["writes-buf","random"],"ownWires":true,"mayCrash":"It reads memory that it has not cleared, so it is safe only where no earlier synth has used that memory."}`)
export const TPV_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"TPV","plugin":"NCAnalysisUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"chain","type":"fft"},{"name":"windowsize","default":1024,"init":true,"rules":[{"max":262144,"otherwise":"crash"},{"max":{"terms":[{"arg":"chain","of":"samples"}]},"otherwise":"may-crash","so":"it reads past the end of the spectrum"}]},{"name":"hopsize","default":512,"init":true,"rules":[{"max":180000000,"otherwise":"crash"},{"max":12000000,"otherwise":"needs-memory"}]},{"name":"maxpeaks","default":80,"init":true,"rules":[{"min":0,"otherwise":"stray-memory"},{"max":22000000,"otherwise":"crash"},{"max":1400000,"otherwise":"needs-memory"}]},{"name":"currentpeaks","rules":[{"max":{"terms":[{"arg":"maxpeaks"}]},"sparesDefault":true,"grows":true,"otherwise":"wrong-sound","so":"fewer peaks are used","remedy":"Raise maxpeaks."}]},{"name":"freqmult","default":1},{"name":"tolerance","default":4},{"name":"noisefloor","default":0.2}],"outputs":1,"effects":["reads-fft"],"ownWires":true}`)
export const WalshHadamard_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"WalshHadamard","plugin":"NCAnalysisUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"input","rate":"ugen"},{"name":"which","default":0}],"outputs":1,"ownWires":true}`)
export const WaveletDaub_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"WaveletDaub","plugin":"NCAnalysisUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"input","rate":"ugen"},{"name":"n","default":64,"init":true,"rules":[{"notZero":true,"otherwise":"crash"},{"max":270000000,"otherwise":"crash"},{"max":17000000,"otherwise":"needs-memory"}]},{"name":"which","default":0}],"outputs":1,"ownWires":true}`)
export const Dneuromodule_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Dneuromodule","plugin":"Neuromodules","thirdParty":true,"rates":["demand"],"plainCall":true,"args":[{"name":"numChannels","type":"int","ugenIn":true},{"name":"theta","variadic":true,"rules":[{"of":"count","min":{"terms":[{"arg":"numChannels"}]},"otherwise":"stray-memory","remedy":"Give theta and x a value for each channel, and weights one for each pair of channels."}]},{"name":"x","variadic":true,"rules":[{"of":"count","min":{"terms":[{"arg":"numChannels"}]},"otherwise":"stray-memory","remedy":"Give theta and x a value for each channel, and weights one for each pair of channels."}]},{"name":"weights","variadic":true,"rules":[{"of":"count","min":{"terms":[{"arg":"numChannels"}]},"otherwise":"stray-memory","remedy":"Give theta and x a value for each channel, and weights one for each pair of channels."}]}],"outputs":{"from":"numChannels"},"effects":["indiv"],"sclangOrder":["dt","numChannels","theta","x","weights"]}`)
export const DNoiseRing_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DNoiseRing","plugin":"NoiseRing","thirdParty":true,"rates":["demand"],"plainCall":true,"args":[{"name":"change","default":0.5},{"name":"chance","default":0.5},{"name":"shift","default":1},{"name":"numBits","default":8},{"name":"resetval","default":0}],"outputs":1,"effects":["random","indiv"]}`)
export const OnsetStatistics_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"OnsetStatistics","plugin":"OnsetStatistics","thirdParty":true,"rates":["control"],"args":[{"name":"input","type":"trig"},{"name":"windowsize","default":1},{"name":"hopsize","default":0.1}],"outputs":3}`)
export const OteyPiano_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"OteyPiano","plugin":"OteyPianoUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"freq","default":440,"perBlock":true},{"name":"vel","default":1,"perBlock":true},{"name":"t_gate","type":"trig","default":0,"perBlock":true},{"name":"rmin","default":0.35},{"name":"rmax","default":2},{"name":"rampl","default":4},{"name":"rampr","default":8},{"name":"rcore","default":1},{"name":"lmin","default":0.07},{"name":"lmax","default":1.4},{"name":"lampl","default":-4},{"name":"lampr","default":4},{"name":"rho","default":1},{"name":"e","default":1},{"name":"zb","default":1},{"name":"zh","default":0},{"name":"mh","default":1},{"name":"k","default":0.2},{"name":"alpha","default":1},{"name":"p","default":1},{"name":"hpos","default":0.142},{"name":"loss","default":1},{"name":"detune","default":0.0003},{"name":"hammer_type","default":1}],"outputs":1}`)
export const OteyPianoStrings_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"OteyPianoStrings","plugin":"OteyPianoUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"freq","default":440,"perBlock":true},{"name":"vel","default":1,"perBlock":true},{"name":"t_gate","type":"trig","default":0,"perBlock":true},{"name":"rmin","default":0.35},{"name":"rmax","default":2},{"name":"rampl","default":4},{"name":"rampr","default":8},{"name":"rcore","default":1},{"name":"lmin","default":0.07},{"name":"lmax","default":1.4},{"name":"lampl","default":-4},{"name":"lampr","default":4},{"name":"rho","default":1},{"name":"e","default":1},{"name":"zb","default":1},{"name":"zh","default":0},{"name":"mh","default":1},{"name":"k","default":0.2},{"name":"alpha","default":1},{"name":"p","default":1},{"name":"hpos","default":0.142},{"name":"loss","default":1},{"name":"detune","default":0.0003},{"name":"hammer_type","default":1}],"outputs":1}`)
export const OteySoundBoard_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"OteySoundBoard","plugin":"OteyPianoUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"inp","default":0,"rate":"ugen"},{"name":"c1","default":20},{"name":"c3","default":20},{"name":"mix","default":0.8}],"outputs":1}`)
export const PermMod_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PermMod","plugin":"PermUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":100}],"outputs":1}`)
export const PermModArray_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PermModArray","plugin":"PermUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":50},{"name":"pattern","variadic":true}],"outputs":1}`)
export const PermModT_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PermModT","plugin":"PermUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"outfreq","default":440},{"name":"infreq","default":5000}],"outputs":1}`)
export const Qitch_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Qitch","plugin":"PitchDetection","thirdParty":true,"rates":["control"],"args":[{"name":"in","default":0,"rate":"audio"},{"name":"databufnum","type":"buf","init":true,"rules":[{"notLocal":true,"otherwise":"may-crash","so":"the UGen uses buffer 0 in its place"}]},{"name":"ampThreshold","default":0.01},{"name":"algoflag","default":1},{"name":"ampbufnum","type":"buf","default":-1,"init":true},{"name":"minfreq","default":0},{"name":"maxfreq","default":2500}],"outputs":2,"effects":["reads-buf"],"mayCrash":"It trusts databufnum to hold one of the kernel files that are made for it, so give it no other buffer."}`)
export const Tartini_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Tartini","plugin":"PitchDetection","thirdParty":true,"rates":["control"],"args":[{"name":"in","default":0,"rate":"audio"},{"name":"threshold","default":0.93},{"name":"n","default":2048,"init":true,"rules":[{"max":98000000,"otherwise":"crash"},{"max":6200000,"otherwise":"needs-memory"}]},{"name":"k","default":0,"init":true},{"name":"overlap","default":1024,"init":true},{"name":"smallCutoff","default":0.5}],"outputs":2}`)
export const ArneodoCoulletTresser_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"ArneodoCoulletTresser","plugin":"PredPrey","thirdParty":true,"rates":["audio"],"args":[{"name":"freq","default":22050},{"name":"alpha","default":1.5},{"name":"h","default":0.05},{"name":"xi","default":0.5},{"name":"yi","default":0.5},{"name":"zi","default":0.5}],"outputs":3}`)
export const LotkaVolterra_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LotkaVolterra","plugin":"PredPrey","thirdParty":true,"rates":["audio"],"args":[{"name":"freq","default":22050},{"name":"a","default":1.5},{"name":"b","default":1.5},{"name":"c","default":0.5},{"name":"d","default":1.5},{"name":"h","default":0.05},{"name":"xi","default":1},{"name":"yi","default":0.2}],"outputs":2}`)
export const AverageOutput_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"AverageOutput","plugin":"RFWUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"trig","type":"trig","default":0,"perBlock":true}],"outputs":1}`)
export const SwitchDelay_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SwitchDelay","plugin":"RFWUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"drylevel","default":1},{"name":"wetlevel","default":1},{"name":"delaytime","default":1,"rules":[{"max":{"terms":[{"arg":"maxdelaytime"}]},"grows":true,"otherwise":"wrong-sound","so":"the delay may be cut short","remedy":"Raise maxdelaytime."}]},{"name":"delayfactor","default":0.7},{"name":"maxdelaytime","default":20,"init":true,"rules":[{"above":0,"otherwise":"crash"},{"max":25000,"otherwise":"crash"},{"max":700,"otherwise":"needs-memory"}]}],"outputs":1}`)
export const Allpass1_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Allpass1","plugin":"RMEQSuite","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":1200}],"outputs":1}`)
export const Allpass2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Allpass2","plugin":"RMEQSuite","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":1200},{"name":"rq","default":1}],"outputs":1}`)
export const RMEQ_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"RMEQ","plugin":"RMEQSuite","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":440},{"name":"rq","default":0.1},{"name":"k","default":0}],"outputs":1}`)
export const RMShelf_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"RMShelf","plugin":"RMEQSuite","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":440},{"name":"k","default":0}],"outputs":1}`)
export const RMShelf2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"RMShelf2","plugin":"RMEQSuite","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":440},{"name":"k","default":0,"rate":"ugen","audioWith":"freq"}],"outputs":1}`)
export const Spreader_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Spreader","plugin":"RMEQSuite","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"theta","default":1.57079632679},{"name":"filtsPerOctave","default":8,"init":true,"rules":[{"min":0,"otherwise":"crash"},{"max":10000000,"otherwise":"hang"},{"max":1000,"otherwise":"may-crash","so":"the server can stall"}]}],"outputs":2,"ownWires":true}`)
export const RMS_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"RMS","plugin":"RMS","thirdParty":true,"rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"lpFreq","default":10}],"outputs":1,"range":"unipolar"}`)
export const Breakcore_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Breakcore","plugin":"SLUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"bufnum","type":"buf","default":0,"init":true,"rules":[{"notLocal":true,"otherwise":"may-crash","so":"the UGen uses buffer 0 in its place"}]},{"name":"capturein","rate":"ugen"},{"name":"capturetrigger","type":"trig","perBlock":true},{"name":"duration","default":0.1,"rules":[{"min":1,"otherwise":"crash","remedy":"Give the duration in samples, such as 4410."},{"max":{"terms":[{"arg":"bufnum","of":"samples"}]},"otherwise":"stray-memory"}]},{"name":"ampdropout"}],"outputs":1,"effects":["reads-buf","writes-buf"],"ownWires":true}`)
export const Brusselator_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Brusselator","plugin":"SLUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"reset","type":"trig","default":0,"perBlock":true},{"name":"rate","default":0.01},{"name":"mu","default":1},{"name":"gamma","default":1},{"name":"initx","default":0.5},{"name":"inity","default":0.5}],"outputs":2}`)
export const DoubleWell_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DoubleWell","plugin":"SLUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"reset","type":"trig","default":0,"perBlock":true},{"name":"ratex","default":0.01},{"name":"ratey","default":0.01},{"name":"f","default":1},{"name":"w","default":0.001},{"name":"delta","default":1},{"name":"initx","default":0},{"name":"inity","default":0}],"outputs":1}`)
export const DoubleWell2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DoubleWell2","plugin":"SLUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"reset","type":"trig","default":0,"perBlock":true},{"name":"ratex","default":0.01},{"name":"ratey","default":0.01},{"name":"f","default":1},{"name":"w","default":0.001},{"name":"delta","default":1},{"name":"initx","default":0},{"name":"inity","default":0}],"outputs":1}`)
export const DoubleWell3_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DoubleWell3","plugin":"SLUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"reset","type":"trig","default":0,"perBlock":true},{"name":"rate","default":0.01},{"name":"f","default":0,"rate":"ugen"},{"name":"delta","default":0.25},{"name":"initx","default":0},{"name":"inity","default":0}],"outputs":1}`)
export const EnvDetect_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"EnvDetect","plugin":"SLUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"attack","default":100},{"name":"release","default":0}],"outputs":1,"range":"unipolar"}`)
export const EnvFollow_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"EnvFollow","plugin":"SLUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"input","rate":"ugen"},{"name":"decaycoeff","default":0.99}],"outputs":1,"range":"unipolar"}`)
export const FitzHughNagumo_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"FitzHughNagumo","plugin":"SLUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"reset","type":"trig","default":0,"perBlock":true},{"name":"rateu","default":0.01},{"name":"ratew","default":0.01},{"name":"b0","default":1},{"name":"b1","default":1},{"name":"initu","default":0},{"name":"initw","default":0}],"outputs":1}`)
export const GravityGrid_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"GravityGrid","plugin":"SLUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"reset","type":"trig","default":0,"perBlock":true},{"name":"rate","default":0.1},{"name":"newx","default":0},{"name":"newy","default":0},{"name":"bufnum","type":"buf","default":-1,"init":true}],"outputs":1,"effects":["reads-buf"]}`)
export const GravityGrid2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"GravityGrid2","plugin":"SLUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"reset","type":"trig","default":0,"perBlock":true},{"name":"rate","default":0.1},{"name":"newx","default":0},{"name":"newy","default":0},{"name":"bufnum","type":"buf","init":true}],"outputs":1,"effects":["reads-buf"]}`)
export const Instruction_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Instruction","plugin":"SLUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"bufnum","type":"buf","default":0,"init":true}],"outputs":1,"effects":["reads-buf","random"]}`)
export const KmeansToBPSet1_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"KmeansToBPSet1","plugin":"SLUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"freq","default":440},{"name":"numdatapoints","default":20,"init":true,"rules":[{"max":270000000,"otherwise":"crash"},{"max":17000000,"otherwise":"needs-memory"}]},{"name":"maxnummeans","default":4,"init":true,"rules":[{"max":77000000,"otherwise":"crash"},{"max":4800000,"otherwise":"needs-memory"}]},{"name":"nummeans","default":4,"rules":[{"max":{"terms":[{"arg":"maxnummeans"}]},"sparesDefault":true,"grows":true,"otherwise":"wrong-sound","so":"fewer means are used","remedy":"Raise maxnummeans."},{"max":1024,"otherwise":"may-crash","so":"the server can stall"}]},{"name":"tnewdata","type":"trig","default":1,"perBlock":true},{"name":"tnewmeans","type":"trig","default":1,"perBlock":true},{"name":"soft","default":1},{"name":"bufnum","type":"buf","default":-1,"init":true}],"outputs":1,"effects":["reads-buf","random"]}`)
export const LPCError_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LPCError","plugin":"SLUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"input","rate":"ugen"},{"name":"p","default":10}],"outputs":1,"effects":["random"],"ownWires":true}`)
export const LTI_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"LTI","plugin":"SLUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"input","rate":"ugen"},{"name":"bufnuma","type":"buf","default":0,"init":true},{"name":"bufnumb","type":"buf","default":1,"init":true}],"outputs":1,"effects":["reads-buf"]}`)
export const Max_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Max","plugin":"SLUGens","thirdParty":true,"rates":["control"],"args":[{"name":"in","rate":"audio"},{"name":"numsamp","default":64,"init":true}],"outputs":1}`)
export const NL_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"NL","plugin":"SLUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"input","rate":"ugen"},{"name":"bufnuma","type":"buf","default":0,"init":true},{"name":"bufnumb","type":"buf","default":1,"init":true},{"name":"guard1","default":1000},{"name":"guard2","default":100}],"outputs":1,"effects":["reads-buf"]}`)
export const NL2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"NL2","plugin":"SLUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"input","rate":"ugen"},{"name":"bufnum","type":"buf","default":0,"init":true},{"name":"maxsizea","default":10,"init":true,"rules":[{"min":1,"otherwise":"crash"},{"max":540000000,"otherwise":"crash"},{"max":34000000,"otherwise":"needs-memory"}]},{"name":"maxsizeb","default":10,"init":true,"rules":[{"min":1,"otherwise":"crash"},{"max":540000000,"otherwise":"crash"},{"max":34000000,"otherwise":"needs-memory"}]},{"name":"guard1","default":1000},{"name":"guard2","default":100}],"outputs":1,"effects":["reads-buf"]}`)
export const NTube_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"NTube","plugin":"SLUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"input","default":0,"rate":"ugen"},{"name":"lossarray","variadic":true,"rules":[{"of":"count","min":{"terms":[{"arg":"karray","of":"count","times":-1},{"arg":"delaylengtharray","of":"count","times":-1}],"plus":6},"otherwise":"refused","says":"needs N + 1 losses, N - 1 coefficients and N delays, for N from 2 up."},{"of":"count","equals":{"terms":[{"arg":"karray","of":"count","times":-1},{"arg":"delaylengtharray","of":"count","times":-1}],"plus":6},"modulo":3,"otherwise":"refused","says":"needs N + 1 losses, N - 1 coefficients and N delays, for N from 2 up."},{"of":"count","equals":{"terms":[{"arg":"delaylengtharray","of":"count"}],"plus":1},"otherwise":"wrong-sound","says":"needs N + 1 losses, N - 1 coefficients and N delays, for N from 2 up."}]},{"name":"karray","variadic":true},{"name":"delaylengtharray","variadic":true}],"outputs":1,"ownWires":true}`)
export const Oregonator_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Oregonator","plugin":"SLUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"reset","type":"trig","default":0,"perBlock":true},{"name":"rate","default":0.01},{"name":"epsilon","default":1},{"name":"mu","default":1},{"name":"q","default":1},{"name":"initx","default":0.5},{"name":"inity","default":0.5},{"name":"initz","default":0.5}],"outputs":3}`)
export const PrintVal_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"PrintVal","plugin":"SLUGens","thirdParty":true,"rates":["control"],"args":[{"name":"in"},{"name":"numblocks","default":100,"rules":[{"notZero":true,"otherwise":"crash"}]},{"name":"id","default":0}],"outputs":1,"effects":["side-effect"]}`)
export const SLOnset_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SLOnset","plugin":"SLUGens","thirdParty":true,"rates":["control"],"args":[{"name":"input"},{"name":"memorysize1","default":20,"init":true,"rules":[{"min":1,"otherwise":"crash"},{"max":540000000,"otherwise":"crash"},{"max":34000000,"otherwise":"needs-memory"}]},{"name":"before","default":5,"init":true,"rules":[{"max":540000000,"otherwise":"crash"},{"max":34000000,"otherwise":"needs-memory"}]},{"name":"after","default":5,"init":true,"rules":[{"max":540000000,"otherwise":"crash"},{"max":34000000,"otherwise":"needs-memory"}]},{"name":"threshold","default":10},{"name":"hysteresis","default":10}],"outputs":1,"range":"unipolar"}`)
export const Sieve1_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Sieve1","plugin":"SLUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"bufnum","type":"buf","init":true,"rules":[{"of":"samples","min":2,"otherwise":"crash"}]},{"name":"gap","default":2},{"name":"alternate","type":"switch","default":1,"init":true}],"outputs":1,"effects":["reads-buf","random"]}`)
export const SortBuf_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SortBuf","plugin":"SLUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"bufnum","type":"buf","default":0,"init":true},{"name":"sortrate","default":10},{"name":"reset","type":"trig","default":0,"perBlock":true}],"outputs":1,"effects":["reads-buf","writes-buf"]}`)
export const SpruceBudworm_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SpruceBudworm","plugin":"SLUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"reset","type":"trig","default":0,"perBlock":true},{"name":"rate","default":0.1},{"name":"k1","default":27.9},{"name":"k2","default":1.5},{"name":"alpha","default":0.1},{"name":"beta","default":10.1},{"name":"mu","default":0.3},{"name":"rho","default":10.1},{"name":"initx","default":0.9},{"name":"inity","default":0.1}],"outputs":2}`)
export const TermanWang_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"TermanWang","plugin":"SLUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"input","default":0,"rate":"ugen"},{"name":"reset","type":"trig","default":0,"perBlock":true},{"name":"ratex","default":0.01},{"name":"ratey","default":0.01},{"name":"alpha","default":1},{"name":"beta","default":1},{"name":"eta","default":1},{"name":"initx","default":0},{"name":"inity","default":0}],"outputs":1}`)
export const TwoTube_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"TwoTube","plugin":"SLUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"input","default":0,"rate":"ugen"},{"name":"k","default":0.01},{"name":"loss","default":1,"init":true},{"name":"d1length","default":100,"init":true,"rules":[{"min":1,"otherwise":"stray-memory"},{"max":270000000,"otherwise":"crash"},{"max":17000000,"otherwise":"needs-memory"}]},{"name":"d2length","default":100,"init":true,"rules":[{"min":1,"otherwise":"stray-memory"},{"max":270000000,"otherwise":"crash"},{"max":17000000,"otherwise":"needs-memory"}]}],"outputs":1,"ownWires":true}`)
export const VMScan2D_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"VMScan2D","plugin":"SLUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"bufnum","type":"buf","default":0,"init":true}],"outputs":2,"effects":["reads-buf","random"]}`)
export const WaveTerrain_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"WaveTerrain","plugin":"SLUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"bufnum","type":"buf","default":0},{"name":"x","rate":"ugen"},{"name":"y","rate":"ugen"},{"name":"xsize","default":100,"rules":[{"min":1,"otherwise":"crash"}]},{"name":"ysize","default":100,"rules":[{"min":1,"otherwise":"crash"}]}],"outputs":1,"effects":["reads-buf"]}`)
export const WeaklyNonlinear_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"WeaklyNonlinear","plugin":"SLUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"input","rate":"ugen"},{"name":"reset","type":"trig","default":0,"perBlock":true},{"name":"ratex","default":1},{"name":"ratey","default":1},{"name":"freq","default":440},{"name":"initx","default":0},{"name":"inity","default":0},{"name":"alpha","default":0},{"name":"xexponent","default":0},{"name":"beta","default":0},{"name":"yexponent","default":0}],"outputs":1,"ownWires":true}`)
export const WeaklyNonlinear2_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"WeaklyNonlinear2","plugin":"SLUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"input","rate":"ugen"},{"name":"reset","type":"trig","default":0,"perBlock":true},{"name":"ratex","default":1},{"name":"ratey","default":1},{"name":"freq","default":440},{"name":"initx","default":0},{"name":"inity","default":0},{"name":"alpha","default":0},{"name":"xexponent","default":0},{"name":"beta","default":0},{"name":"yexponent","default":0}],"outputs":1,"ownWires":true}`)
export const SensoryDissonance_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SensoryDissonance","plugin":"SensoryDissonance","thirdParty":true,"rates":["control"],"args":[{"name":"fft","type":"fft"},{"name":"maxpeaks","default":100,"init":true,"rules":[{"min":1,"otherwise":"crash"},{"max":270000000,"otherwise":"crash"},{"max":17000000,"otherwise":"needs-memory"}]},{"name":"peakthreshold","default":0.1},{"name":"norm","default":0.0001},{"name":"clamp","default":1}],"outputs":1,"effects":["reads-fft"]}`)
export const SpectralEntropy_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"SpectralEntropy","plugin":"SensoryDissonance","thirdParty":true,"rates":["control"],"args":[{"name":"fft","type":"fft"},{"name":"fftsize","default":2048,"init":true,"rules":[{"max":262144,"otherwise":"crash"},{"max":{"terms":[{"arg":"fft","of":"samples"}]},"otherwise":"may-crash","so":"it reads past the end of the spectrum"}]},{"name":"numbands","type":"int","default":1,"ugenIn":true}],"outputs":{"from":"numbands"},"effects":["reads-fft"]}`)
export const StkGlobals_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"StkGlobals","plugin":"StkInst","thirdParty":true,"rates":["audio"],"args":[{"name":"showWarnings","type":"switch","init":true},{"name":"printErrors","type":"switch","init":true},{"name":"rawfilepath","type":"string","bare":true}],"outputs":1,"effects":["side-effect"]}`)
export const StkInst_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"StkInst","plugin":"StkInst","thirdParty":true,"rates":["audio"],"args":[{"name":"instNumber","default":6,"init":true},{"name":"freq","default":220,"perBlock":true},{"name":"gate","type":"gate","default":1,"perBlock":true},{"name":"onamp","default":1,"perBlock":true},{"name":"offamp","default":0.5},{"name":"args","variadic":true,"tuple":2}],"inputs":["freq","gate","onamp","offamp","instNumber","args"],"outputs":1,"effects":["random","indiv"]}`)
export const StkBandedWG_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"StkBandedWG","plugin":"StkUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"freq","default":440},{"name":"instr","default":0},{"name":"bowpressure","default":0},{"name":"bowmotion","default":0},{"name":"integration","default":0},{"name":"modalresonance","default":64},{"name":"bowvelocity","default":0},{"name":"setstriking","default":0},{"name":"trig","type":"trig","default":1,"perBlock":true}],"outputs":1}`)
export const StkBeeThree_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"StkBeeThree","plugin":"StkUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"freq","default":440},{"name":"op4gain","default":10},{"name":"op3gain","default":20},{"name":"lfospeed","default":64},{"name":"lfodepth","default":0},{"name":"adsrtarget","default":64},{"name":"trig","type":"trig","default":1,"perBlock":true}],"outputs":1,"effects":["side-effect"],"mayCrash":"It ends the server unless it finds the sound files of STK. Call StkGlobals.ar before it, with the path of their folder, rawwaves.","safeAfter":"StkGlobals"}`)
export const StkBlowHole_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"StkBlowHole","plugin":"StkUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"freq","default":440},{"name":"reedstiffness","default":64},{"name":"noisegain","default":20},{"name":"tonehole","default":64},{"name":"register","default":11},{"name":"breathpressure","default":64}],"outputs":1,"effects":["random","indiv"]}`)
export const StkBowed_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"StkBowed","plugin":"StkUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"freq","default":220},{"name":"bowpressure","default":64},{"name":"bowposition","default":64},{"name":"vibfreq","default":64},{"name":"vibgain","default":64},{"name":"loudness","default":64},{"name":"gate","type":"gate","default":1,"perBlock":true},{"name":"attackrate","default":1},{"name":"decayrate","default":1}],"outputs":1}`)
export const StkClarinet_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"StkClarinet","plugin":"StkUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"freq","default":440},{"name":"reedstiffness","default":64},{"name":"noisegain","default":4},{"name":"vibfreq","default":64},{"name":"vibgain","default":11},{"name":"breathpressure","default":64},{"name":"trig","type":"trig","default":1,"perBlock":true}],"outputs":1,"effects":["random","indiv"]}`)
export const StkFlute_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"StkFlute","plugin":"StkUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"freq","default":440},{"name":"jetDelay","default":49},{"name":"noisegain","default":0.15},{"name":"jetRatio","default":0.32}],"outputs":1,"effects":["random","indiv"]}`)
export const StkMandolin_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"StkMandolin","plugin":"StkUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"freq","default":520},{"name":"bodysize","default":64},{"name":"pickposition","default":64},{"name":"stringdamping","default":69},{"name":"stringdetune","default":10},{"name":"aftertouch","default":64},{"name":"trig","type":"trig","default":1,"perBlock":true}],"outputs":1,"effects":["side-effect"],"mayCrash":"It ends the server unless it finds the sound files of STK. Call StkGlobals.ar before it, with the path of their folder, rawwaves.","safeAfter":"StkGlobals"}`)
export const StkModalBar_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"StkModalBar","plugin":"StkUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"freq","default":440},{"name":"instrument","default":0},{"name":"stickhardness","default":64},{"name":"stickposition","default":64},{"name":"vibratogain","default":20},{"name":"vibratofreq","default":20},{"name":"directstickmix","default":64},{"name":"volume","default":64},{"name":"trig","type":"trig","default":1,"perBlock":true}],"outputs":1,"effects":["side-effect"],"mayCrash":"It ends the server unless it finds the sound files of STK. Call StkGlobals.ar before it, with the path of their folder, rawwaves.","safeAfter":"StkGlobals"}`)
export const StkMoog_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"StkMoog","plugin":"StkUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"freq","default":440},{"name":"filterQ","default":10},{"name":"sweeprate","default":20},{"name":"vibfreq","default":64},{"name":"vibgain","default":0},{"name":"gain","default":64},{"name":"trig","type":"trig","default":1,"perBlock":true}],"outputs":1,"effects":["side-effect"],"mayCrash":"It ends the server unless it finds the sound files of STK. Call StkGlobals.ar before it, with the path of their folder, rawwaves.","safeAfter":"StkGlobals"}`)
export const StkPluck_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"StkPluck","plugin":"StkUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"freq","default":440},{"name":"decay","default":0.99}],"outputs":1,"effects":["random","indiv"]}`)
export const StkSaxofony_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"StkSaxofony","plugin":"StkUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"freq","default":220},{"name":"reedstiffness","default":64},{"name":"reedaperture","default":64},{"name":"noisegain","default":20},{"name":"blowposition","default":26},{"name":"vibratofrequency","default":20},{"name":"vibratogain","default":20},{"name":"breathpressure","default":128},{"name":"trig","type":"trig","default":1,"perBlock":true}],"outputs":1,"effects":["random","indiv"]}`)
export const StkShakers_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"StkShakers","plugin":"StkUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"instr","default":0},{"name":"energy","default":64},{"name":"decay","default":64},{"name":"objects","default":64},{"name":"resfreq","default":64}],"outputs":1,"effects":["random","indiv"]}`)
export const StkVoicForm_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"StkVoicForm","plugin":"StkUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"freq","default":440},{"name":"vuvmix","default":64},{"name":"vowelphon","default":64},{"name":"vibfreq","default":64},{"name":"vibgain","default":20},{"name":"loudness","default":64},{"name":"trig","type":"trig","default":1,"perBlock":true}],"outputs":1,"effects":["random","indiv","side-effect"],"mayCrash":"It ends the server unless it finds the sound files of STK. Call StkGlobals.ar before it, with the path of their folder, rawwaves.","safeAfter":"StkGlobals"}`)
export const Summer_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Summer","plugin":"SummerUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"trig","type":"trig","default":0,"rate":"ugen"},{"name":"step","default":1},{"name":"reset","type":"trig","default":0},{"name":"resetval","default":0,"perBlock":true}],"outputs":1,"immediate":true}`)
export const WrapSummer_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"WrapSummer","plugin":"SummerUGens","thirdParty":true,"rates":["audio","control"],"args":[{"name":"trig","type":"trig","default":0,"rate":"ugen"},{"name":"step","default":1},{"name":"min","default":0,"perBlock":true},{"name":"max","default":1,"perBlock":true},{"name":"reset","type":"trig","default":0},{"name":"resetval","default":0,"perBlock":true}],"outputs":1,"immediate":true}`)
export const DFM1_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DFM1","plugin":"TJUGens","thirdParty":true,"rates":["audio"],"args":[{"name":"in","rate":"ugen"},{"name":"freq","default":440},{"name":"res","default":0.1},{"name":"gain","default":1},{"name":"mode","default":0},{"name":"noise","default":0.0003}],"outputs":1,"effects":["random"]}`)
export const DbufTag_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"DbufTag","plugin":"TagSystemUgens","thirdParty":true,"rates":["demand"],"plainCall":true,"args":[{"name":"bufnum","type":"buf"},{"name":"v"},{"name":"axiom","variadic":true},{"name":"rules","variadic":true},{"name":"recycle","default":0},{"name":"mode","default":0},{"name":"axiomSize","type":"int","ugenIn":true,"derived":{"from":"axiom"}},{"name":"numRules","type":"int","ugenIn":true,"derived":{"from":"rules"}},{"name":"ruleSizes","variadic":true,"derived":{"from":"rules","sizes":true}}],"inputs":["bufnum","v","recycle","mode","axiomSize","numRules","axiom","ruleSizes","rules"],"outputs":1,"effects":["reads-buf","writes-buf","indiv"]}`)
export const Dfsm_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Dfsm","plugin":"TagSystemUgens","thirdParty":true,"rates":["demand"],"plainCall":true,"args":[{"name":"rules","variadic":true,"rules":[{"of":"count","equals":{"terms":[{"arg":"sizes","of":"count"},{"arg":"sizes","of":"total"}]},"otherwise":"refused","says":"sizes must be numbers, and these ask for {limit} rules, not {value}."}]},{"name":"n","default":1},{"name":"rgen"},{"name":"sizes","variadic":true,"rules":[{"constant":true,"otherwise":"refused","says":"sizes must be numbers."}],"prependSize":true}],"inputs":["n","rgen","sizes","rules"],"outputs":1,"effects":["indiv"]}`)
export const Dtag_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"Dtag","plugin":"TagSystemUgens","thirdParty":true,"rates":["demand"],"plainCall":true,"args":[{"name":"bufsize","init":true,"rules":[{"above":{"terms":[{"arg":"axiom","of":"count"}]},"otherwise":"crash"},{"max":540000000,"otherwise":"crash"},{"max":34000000,"otherwise":"needs-memory"}]},{"name":"v"},{"name":"axiom","variadic":true},{"name":"rules","variadic":true},{"name":"recycle","default":0},{"name":"mode","default":0},{"name":"axiomSize","type":"int","ugenIn":true,"derived":{"from":"axiom"}},{"name":"numRules","type":"int","ugenIn":true,"derived":{"from":"rules"}},{"name":"ruleSizes","variadic":true,"derived":{"from":"rules","sizes":true}}],"inputs":["bufsize","v","recycle","mode","axiomSize","numRules","axiom","ruleSizes","rules"],"outputs":1,"effects":["indiv"]}`)
export const CircleRamp_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"CircleRamp","plugin":"VBAP","thirdParty":true,"rates":["audio","control"],"args":[{"name":"in","rate":"ugen"},{"name":"dur","default":0.1},{"name":"lo","default":-180},{"name":"hi","default":180}],"outputs":1}`)
export const VBAP_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"VBAP","plugin":"VBAP","thirdParty":true,"rates":["audio","control"],"args":[{"name":"numChannels","type":"int"},{"name":"in","rate":"ugen"},{"name":"buf","type":"buf","speakers":"numChannels"},{"name":"azimuth","default":0},{"name":"elevation","default":1},{"name":"spread","default":0}],"outputs":{"from":"numChannels"},"effects":["reads-buf"],"ownWires":true}`)
export const VOSIM_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"VOSIM","plugin":"VOSIM","thirdParty":true,"rates":["audio"],"args":[{"name":"trig","type":"trig","default":0.1,"rate":"ugen"},{"name":"freq","default":400},{"name":"nCycles","default":1},{"name":"decay","default":0.9}],"outputs":1}`)
export const ComplexRes_SPEC: UGenSpec = /* @__PURE__ */ readSpec(`{"name":"ComplexRes","plugin":"complexRes","thirdParty":true,"rates":["audio"],"args":[{"name":"in","default":0,"rate":"ugen"},{"name":"freq","default":100},{"name":"decay","default":0.2}],"outputs":1}`)

export const UGEN_SPECS: Record<UGenName, UGenSpec> = {
  CuspL: CuspL_SPEC,
  CuspN: CuspN_SPEC,
  FBSineC: FBSineC_SPEC,
  FBSineL: FBSineL_SPEC,
  FBSineN: FBSineN_SPEC,
  GbmanL: GbmanL_SPEC,
  GbmanN: GbmanN_SPEC,
  HenonC: HenonC_SPEC,
  HenonL: HenonL_SPEC,
  HenonN: HenonN_SPEC,
  LatoocarfianC: LatoocarfianC_SPEC,
  LatoocarfianL: LatoocarfianL_SPEC,
  LatoocarfianN: LatoocarfianN_SPEC,
  LinCongC: LinCongC_SPEC,
  LinCongL: LinCongL_SPEC,
  LinCongN: LinCongN_SPEC,
  LorenzL: LorenzL_SPEC,
  QuadC: QuadC_SPEC,
  QuadL: QuadL_SPEC,
  QuadN: QuadN_SPEC,
  StandardL: StandardL_SPEC,
  StandardN: StandardN_SPEC,
  AllpassC: AllpassC_SPEC,
  AllpassL: AllpassL_SPEC,
  AllpassN: AllpassN_SPEC,
  BlockSize: BlockSize_SPEC,
  BufAllpassC: BufAllpassC_SPEC,
  BufAllpassL: BufAllpassL_SPEC,
  BufAllpassN: BufAllpassN_SPEC,
  BufChannels: BufChannels_SPEC,
  BufCombC: BufCombC_SPEC,
  BufCombL: BufCombL_SPEC,
  BufCombN: BufCombN_SPEC,
  BufDelayC: BufDelayC_SPEC,
  BufDelayL: BufDelayL_SPEC,
  BufDelayN: BufDelayN_SPEC,
  BufDur: BufDur_SPEC,
  BufFrames: BufFrames_SPEC,
  BufRateScale: BufRateScale_SPEC,
  BufRd: BufRd_SPEC,
  BufSampleRate: BufSampleRate_SPEC,
  BufSamples: BufSamples_SPEC,
  BufWr: BufWr_SPEC,
  ClearBuf: ClearBuf_SPEC,
  CombC: CombC_SPEC,
  CombL: CombL_SPEC,
  CombN: CombN_SPEC,
  ControlDur: ControlDur_SPEC,
  ControlRate: ControlRate_SPEC,
  DelTapRd: DelTapRd_SPEC,
  DelTapWr: DelTapWr_SPEC,
  DelayC: DelayC_SPEC,
  DelayL: DelayL_SPEC,
  DelayN: DelayN_SPEC,
  LocalBuf: LocalBuf_SPEC,
  NodeID: NodeID_SPEC,
  NumAudioBuses: NumAudioBuses_SPEC,
  NumBuffers: NumBuffers_SPEC,
  NumControlBuses: NumControlBuses_SPEC,
  NumInputBuses: NumInputBuses_SPEC,
  NumOutputBuses: NumOutputBuses_SPEC,
  NumRunningSynths: NumRunningSynths_SPEC,
  Pitch: Pitch_SPEC,
  PitchShift: PitchShift_SPEC,
  PlayBuf: PlayBuf_SPEC,
  Pluck: Pluck_SPEC,
  RadiansPerSample: RadiansPerSample_SPEC,
  RecordBuf: RecordBuf_SPEC,
  SampleDur: SampleDur_SPEC,
  SampleRate: SampleRate_SPEC,
  ScopeOut: ScopeOut_SPEC,
  ScopeOut2: ScopeOut2_SPEC,
  SetBuf: SetBuf_SPEC,
  SubsampleOffset: SubsampleOffset_SPEC,
  TGrains: TGrains_SPEC,
  Dbrown: Dbrown_SPEC,
  Dbufrd: Dbufrd_SPEC,
  Dbufwr: Dbufwr_SPEC,
  Dconst: Dconst_SPEC,
  Ddup: Ddup_SPEC,
  Demand: Demand_SPEC,
  DemandEnvGen: DemandEnvGen_SPEC,
  Dgeom: Dgeom_SPEC,
  Dibrown: Dibrown_SPEC,
  Diwhite: Diwhite_SPEC,
  Dpoll: Dpoll_SPEC,
  Drand: Drand_SPEC,
  Dreset: Dreset_SPEC,
  Dseq: Dseq_SPEC,
  Dser: Dser_SPEC,
  Dseries: Dseries_SPEC,
  Dshuf: Dshuf_SPEC,
  Dstutter: Dstutter_SPEC,
  Dswitch: Dswitch_SPEC,
  Dswitch1: Dswitch1_SPEC,
  Duty: Duty_SPEC,
  Dwhite: Dwhite_SPEC,
  Dwrand: Dwrand_SPEC,
  Dxrand: Dxrand_SPEC,
  TDuty: TDuty_SPEC,
  DiskIn: DiskIn_SPEC,
  DiskOut: DiskOut_SPEC,
  VDiskIn: VDiskIn_SPEC,
  LFDClipNoise: LFDClipNoise_SPEC,
  LFDNoise0: LFDNoise0_SPEC,
  LFDNoise1: LFDNoise1_SPEC,
  LFDNoise3: LFDNoise3_SPEC,
  FFT: FFT_SPEC,
  FFTTrigger: FFTTrigger_SPEC,
  IFFT: IFFT_SPEC,
  PV_Add: PV_Add_SPEC,
  PV_BinScramble: PV_BinScramble_SPEC,
  PV_BinShift: PV_BinShift_SPEC,
  PV_BinWipe: PV_BinWipe_SPEC,
  PV_BrickWall: PV_BrickWall_SPEC,
  PV_Conj: PV_Conj_SPEC,
  PV_Copy: PV_Copy_SPEC,
  PV_CopyPhase: PV_CopyPhase_SPEC,
  PV_Diffuser: PV_Diffuser_SPEC,
  PV_Div: PV_Div_SPEC,
  PV_LocalMax: PV_LocalMax_SPEC,
  PV_MagAbove: PV_MagAbove_SPEC,
  PV_MagBelow: PV_MagBelow_SPEC,
  PV_MagClip: PV_MagClip_SPEC,
  PV_MagDiv: PV_MagDiv_SPEC,
  PV_MagFreeze: PV_MagFreeze_SPEC,
  PV_MagMul: PV_MagMul_SPEC,
  PV_MagNoise: PV_MagNoise_SPEC,
  PV_MagShift: PV_MagShift_SPEC,
  PV_MagSmear: PV_MagSmear_SPEC,
  PV_MagSquared: PV_MagSquared_SPEC,
  PV_Max: PV_Max_SPEC,
  PV_Min: PV_Min_SPEC,
  PV_Mul: PV_Mul_SPEC,
  PV_PhaseShift: PV_PhaseShift_SPEC,
  PV_PhaseShift270: PV_PhaseShift270_SPEC,
  PV_PhaseShift90: PV_PhaseShift90_SPEC,
  PV_RandComb: PV_RandComb_SPEC,
  PV_RandWipe: PV_RandWipe_SPEC,
  PV_RectComb: PV_RectComb_SPEC,
  PV_RectComb2: PV_RectComb2_SPEC,
  PartConv: PartConv_SPEC,
  APF: APF_SPEC,
  Amplitude: Amplitude_SPEC,
  BAllPass: BAllPass_SPEC,
  BBandPass: BBandPass_SPEC,
  BBandStop: BBandStop_SPEC,
  BHiPass: BHiPass_SPEC,
  BHiShelf: BHiShelf_SPEC,
  BLowPass: BLowPass_SPEC,
  BLowShelf: BLowShelf_SPEC,
  BPF: BPF_SPEC,
  BPZ2: BPZ2_SPEC,
  BPeakEQ: BPeakEQ_SPEC,
  BRF: BRF_SPEC,
  BRZ2: BRZ2_SPEC,
  Compander: Compander_SPEC,
  Decay: Decay_SPEC,
  Decay2: Decay2_SPEC,
  Delay1: Delay1_SPEC,
  Delay2: Delay2_SPEC,
  DetectSilence: DetectSilence_SPEC,
  FOS: FOS_SPEC,
  Formlet: Formlet_SPEC,
  FreqShift: FreqShift_SPEC,
  HPF: HPF_SPEC,
  HPZ1: HPZ1_SPEC,
  HPZ2: HPZ2_SPEC,
  Hilbert: Hilbert_SPEC,
  Integrator: Integrator_SPEC,
  LPF: LPF_SPEC,
  LPZ1: LPZ1_SPEC,
  LPZ2: LPZ2_SPEC,
  Lag: Lag_SPEC,
  Lag2: Lag2_SPEC,
  Lag2UD: Lag2UD_SPEC,
  Lag3: Lag3_SPEC,
  Lag3UD: Lag3UD_SPEC,
  LagUD: LagUD_SPEC,
  LeakDC: LeakDC_SPEC,
  Limiter: Limiter_SPEC,
  Median: Median_SPEC,
  MidEQ: MidEQ_SPEC,
  MoogFF: MoogFF_SPEC,
  Normalizer: Normalizer_SPEC,
  OnePole: OnePole_SPEC,
  OneZero: OneZero_SPEC,
  RHPF: RHPF_SPEC,
  RLPF: RLPF_SPEC,
  Ramp: Ramp_SPEC,
  Resonz: Resonz_SPEC,
  Ringz: Ringz_SPEC,
  SOS: SOS_SPEC,
  Slew: Slew_SPEC,
  Slope: Slope_SPEC,
  TwoPole: TwoPole_SPEC,
  TwoZero: TwoZero_SPEC,
  VarLag: VarLag_SPEC,
  Gendy1: Gendy1_SPEC,
  Gendy2: Gendy2_SPEC,
  Gendy3: Gendy3_SPEC,
  GrainBuf: GrainBuf_SPEC,
  GrainFM: GrainFM_SPEC,
  GrainIn: GrainIn_SPEC,
  GrainSin: GrainSin_SPEC,
  Warp1: Warp1_SPEC,
  In: In_SPEC,
  InFeedback: InFeedback_SPEC,
  InTrig: InTrig_SPEC,
  LagIn: LagIn_SPEC,
  LocalIn: LocalIn_SPEC,
  LocalOut: LocalOut_SPEC,
  OffsetOut: OffsetOut_SPEC,
  Out: Out_SPEC,
  ReplaceOut: ReplaceOut_SPEC,
  SharedIn: SharedIn_SPEC,
  SharedOut: SharedOut_SPEC,
  XOut: XOut_SPEC,
  A2K: A2K_SPEC,
  AmpComp: AmpComp_SPEC,
  AmpCompA: AmpCompA_SPEC,
  Clip: Clip_SPEC,
  DC: DC_SPEC,
  EnvGen: EnvGen_SPEC,
  Fold: Fold_SPEC,
  IEnvGen: IEnvGen_SPEC,
  Impulse: Impulse_SPEC,
  InRange: InRange_SPEC,
  InRect: InRect_SPEC,
  K2A: K2A_SPEC,
  LFCub: LFCub_SPEC,
  LFGauss: LFGauss_SPEC,
  LFPar: LFPar_SPEC,
  LFPulse: LFPulse_SPEC,
  LFSaw: LFSaw_SPEC,
  LFTri: LFTri_SPEC,
  LinExp: LinExp_SPEC,
  Line: Line_SPEC,
  Linen: Linen_SPEC,
  ModDif: ModDif_SPEC,
  SyncSaw: SyncSaw_SPEC,
  T2A: T2A_SPEC,
  T2K: T2K_SPEC,
  VarSaw: VarSaw_SPEC,
  Vibrato: Vibrato_SPEC,
  Wrap: Wrap_SPEC,
  XLine: XLine_SPEC,
  BeatTrack: BeatTrack_SPEC,
  BeatTrack2: BeatTrack2_SPEC,
  KeyTrack: KeyTrack_SPEC,
  Loudness: Loudness_SPEC,
  MFCC: MFCC_SPEC,
  Onsets: Onsets_SPEC,
  SpecCentroid: SpecCentroid_SPEC,
  SpecFlatness: SpecFlatness_SPEC,
  SpecPcile: SpecPcile_SPEC,
  BrownNoise: BrownNoise_SPEC,
  ClipNoise: ClipNoise_SPEC,
  CoinGate: CoinGate_SPEC,
  Crackle: Crackle_SPEC,
  Dust: Dust_SPEC,
  Dust2: Dust2_SPEC,
  ExpRand: ExpRand_SPEC,
  GrayNoise: GrayNoise_SPEC,
  Hasher: Hasher_SPEC,
  IRand: IRand_SPEC,
  LFClipNoise: LFClipNoise_SPEC,
  LFNoise0: LFNoise0_SPEC,
  LFNoise1: LFNoise1_SPEC,
  LFNoise2: LFNoise2_SPEC,
  LinRand: LinRand_SPEC,
  Logistic: Logistic_SPEC,
  MantissaMask: MantissaMask_SPEC,
  NRand: NRand_SPEC,
  PinkNoise: PinkNoise_SPEC,
  Rand: Rand_SPEC,
  RandID: RandID_SPEC,
  RandSeed: RandSeed_SPEC,
  TExpRand: TExpRand_SPEC,
  TIRand: TIRand_SPEC,
  TRand: TRand_SPEC,
  WhiteNoise: WhiteNoise_SPEC,
  Blip: Blip_SPEC,
  COsc: COsc_SPEC,
  DegreeToKey: DegreeToKey_SPEC,
  DetectIndex: DetectIndex_SPEC,
  FSinOsc: FSinOsc_SPEC,
  FoldIndex: FoldIndex_SPEC,
  Formant: Formant_SPEC,
  Index: Index_SPEC,
  IndexInBetween: IndexInBetween_SPEC,
  IndexL: IndexL_SPEC,
  Klang: Klang_SPEC,
  Klank: Klank_SPEC,
  Osc: Osc_SPEC,
  OscN: OscN_SPEC,
  PSinGrain: PSinGrain_SPEC,
  Pulse: Pulse_SPEC,
  Saw: Saw_SPEC,
  Select: Select_SPEC,
  Shaper: Shaper_SPEC,
  SinOsc: SinOsc_SPEC,
  SinOscFB: SinOscFB_SPEC,
  TWindex: TWindex_SPEC,
  VOsc: VOsc_SPEC,
  VOsc3: VOsc3_SPEC,
  WrapIndex: WrapIndex_SPEC,
  Convolution: Convolution_SPEC,
  Convolution2: Convolution2_SPEC,
  Convolution2L: Convolution2L_SPEC,
  Convolution3: Convolution3_SPEC,
  PV_ConformalMap: PV_ConformalMap_SPEC,
  PV_HainsworthFoote: PV_HainsworthFoote_SPEC,
  PV_JensenAndersen: PV_JensenAndersen_SPEC,
  RunningSum: RunningSum_SPEC,
  StereoConvolution2L: StereoConvolution2L_SPEC,
  Balance2: Balance2_SPEC,
  BiPanB2: BiPanB2_SPEC,
  DecodeB2: DecodeB2_SPEC,
  LinPan2: LinPan2_SPEC,
  LinXFade2: LinXFade2_SPEC,
  Pan2: Pan2_SPEC,
  Pan4: Pan4_SPEC,
  PanAz: PanAz_SPEC,
  PanB: PanB_SPEC,
  PanB2: PanB2_SPEC,
  Rotate2: Rotate2_SPEC,
  XFade2: XFade2_SPEC,
  Ball: Ball_SPEC,
  Spring: Spring_SPEC,
  TBall: TBall_SPEC,
  FreeVerb: FreeVerb_SPEC,
  FreeVerb2: FreeVerb2_SPEC,
  GVerb: GVerb_SPEC,
  CheckBadValues: CheckBadValues_SPEC,
  Sanitize: Sanitize_SPEC,
  Done: Done_SPEC,
  Free: Free_SPEC,
  FreeSelf: FreeSelf_SPEC,
  FreeSelfWhenDone: FreeSelfWhenDone_SPEC,
  Gate: Gate_SPEC,
  LastValue: LastValue_SPEC,
  Latch: Latch_SPEC,
  LeastChange: LeastChange_SPEC,
  MostChange: MostChange_SPEC,
  Pause: Pause_SPEC,
  PauseSelf: PauseSelf_SPEC,
  PauseSelfWhenDone: PauseSelfWhenDone_SPEC,
  Peak: Peak_SPEC,
  PeakFollower: PeakFollower_SPEC,
  Phasor: Phasor_SPEC,
  Poll: Poll_SPEC,
  PulseCount: PulseCount_SPEC,
  PulseDivider: PulseDivider_SPEC,
  RunningMax: RunningMax_SPEC,
  RunningMin: RunningMin_SPEC,
  Schmidt: Schmidt_SPEC,
  SendPeakRMS: SendPeakRMS_SPEC,
  SendReply: SendReply_SPEC,
  SendTrig: SendTrig_SPEC,
  SetResetFF: SetResetFF_SPEC,
  Stepper: Stepper_SPEC,
  Sweep: Sweep_SPEC,
  TDelay: TDelay_SPEC,
  Timer: Timer_SPEC,
  ToggleFF: ToggleFF_SPEC,
  Trig: Trig_SPEC,
  Trig1: Trig1_SPEC,
  ZeroCrossing: ZeroCrossing_SPEC,
  KeyState: KeyState_SPEC,
  MouseButton: MouseButton_SPEC,
  MouseX: MouseX_SPEC,
  MouseY: MouseY_SPEC,
  PackFFT: PackFFT_SPEC,
  Unpack1FFT: Unpack1FFT_SPEC,
  AY: AY_SPEC,
  BlitB3: BlitB3_SPEC,
  BlitB3Saw: BlitB3Saw_SPEC,
  BlitB3Square: BlitB3Square_SPEC,
  BlitB3Tri: BlitB3Tri_SPEC,
  DPW3Tri: DPW3Tri_SPEC,
  DPW4Saw: DPW4Saw_SPEC,
  AttackSlope: AttackSlope_SPEC,
  Gammatone: Gammatone_SPEC,
  HairCell: HairCell_SPEC,
  Meddis: Meddis_SPEC,
  AnalyseEvents2: AnalyseEvents2_SPEC,
  FrameCompare: FrameCompare_SPEC,
  Coyote: Coyote_SPEC,
  MarkovSynth: MarkovSynth_SPEC,
  NeedleRect: NeedleRect_SPEC,
  SkipNeedle: SkipNeedle_SPEC,
  TrigAvg: TrigAvg_SPEC,
  WAmp: WAmp_SPEC,
  BeatStatistics: BeatStatistics_SPEC,
  BLBufRd: BLBufRd_SPEC,
  Clipper4: Clipper4_SPEC,
  Clipper8: Clipper8_SPEC,
  DriveNoise: DriveNoise_SPEC,
  LPF1: LPF1_SPEC,
  LPF18: LPF18_SPEC,
  LPFVS6: LPFVS6_SPEC,
  OSFold4: OSFold4_SPEC,
  OSFold8: OSFold8_SPEC,
  OSTrunc4: OSTrunc4_SPEC,
  OSTrunc8: OSTrunc8_SPEC,
  OSWrap4: OSWrap4_SPEC,
  OSWrap8: OSWrap8_SPEC,
  PeakEQ2: PeakEQ2_SPEC,
  PeakEQ4: PeakEQ4_SPEC,
  SoftClipAmp4: SoftClipAmp4_SPEC,
  SoftClipAmp8: SoftClipAmp8_SPEC,
  SoftClipper4: SoftClipper4_SPEC,
  SoftClipper8: SoftClipper8_SPEC,
  BBlockerBuf: BBlockerBuf_SPEC,
  DetaBlockerBuf: DetaBlockerBuf_SPEC,
  Fhn2DC: Fhn2DC_SPEC,
  Fhn2DL: Fhn2DL_SPEC,
  Fhn2DN: Fhn2DN_SPEC,
  FhnTrig: FhnTrig_SPEC,
  Gbman2DC: Gbman2DC_SPEC,
  Gbman2DL: Gbman2DL_SPEC,
  Gbman2DN: Gbman2DN_SPEC,
  GbmanTrig: GbmanTrig_SPEC,
  Henon2DC: Henon2DC_SPEC,
  Henon2DL: Henon2DL_SPEC,
  Henon2DN: Henon2DN_SPEC,
  HenonTrig: HenonTrig_SPEC,
  Latoocarfian2DC: Latoocarfian2DC_SPEC,
  Latoocarfian2DL: Latoocarfian2DL_SPEC,
  Latoocarfian2DN: Latoocarfian2DN_SPEC,
  LatoocarfianTrig: LatoocarfianTrig_SPEC,
  Lorenz2DC: Lorenz2DC_SPEC,
  Lorenz2DL: Lorenz2DL_SPEC,
  Lorenz2DN: Lorenz2DN_SPEC,
  LorenzTrig: LorenzTrig_SPEC,
  Standard2DC: Standard2DC_SPEC,
  Standard2DL: Standard2DL_SPEC,
  Standard2DN: Standard2DN_SPEC,
  StandardTrig: StandardTrig_SPEC,
  PV_CommonMag: PV_CommonMag_SPEC,
  PV_CommonMul: PV_CommonMul_SPEC,
  PV_Compander: PV_Compander_SPEC,
  PV_Cutoff: PV_Cutoff_SPEC,
  PV_MagGate: PV_MagGate_SPEC,
  PV_MagMinus: PV_MagMinus_SPEC,
  PV_MagScale: PV_MagScale_SPEC,
  PV_Morph: PV_Morph_SPEC,
  PV_SoftWipe: PV_SoftWipe_SPEC,
  PV_XFade: PV_XFade_SPEC,
  DoubleNestedAllpassC: DoubleNestedAllpassC_SPEC,
  DoubleNestedAllpassL: DoubleNestedAllpassL_SPEC,
  DoubleNestedAllpassN: DoubleNestedAllpassN_SPEC,
  MoogLadder: MoogLadder_SPEC,
  NLFiltC: NLFiltC_SPEC,
  NLFiltL: NLFiltL_SPEC,
  NLFiltN: NLFiltN_SPEC,
  NestedAllpassC: NestedAllpassC_SPEC,
  NestedAllpassL: NestedAllpassL_SPEC,
  NestedAllpassN: NestedAllpassN_SPEC,
  RLPFD: RLPFD_SPEC,
  Streson: Streson_SPEC,
  TGrains2: TGrains2_SPEC,
  TGrains3: TGrains3_SPEC,
  Dbrown2: Dbrown2_SPEC,
  Dgauss: Dgauss_SPEC,
  GaussTrig: GaussTrig_SPEC,
  Gendy4: Gendy4_SPEC,
  Gendy5: Gendy5_SPEC,
  LFBrownNoise0: LFBrownNoise0_SPEC,
  LFBrownNoise1: LFBrownNoise1_SPEC,
  LFBrownNoise2: LFBrownNoise2_SPEC,
  TBetaRand: TBetaRand_SPEC,
  TBrownRand: TBrownRand_SPEC,
  TGaussRand: TGaussRand_SPEC,
  AmplitudeMod: AmplitudeMod_SPEC,
  BMoog: BMoog_SPEC,
  IIRFilter: IIRFilter_SPEC,
  SVF: SVF_SPEC,
  Chromagram: Chromagram_SPEC,
  Concat: Concat_SPEC,
  Concat2: Concat2_SPEC,
  DWGBowed: DWGBowed_SPEC,
  DWGBowedSimple: DWGBowedSimple_SPEC,
  DWGBowedTor: DWGBowedTor_SPEC,
  DWGSoundBoard: DWGSoundBoard_SPEC,
  DWGPlucked: DWGPlucked_SPEC,
  DWGPlucked2: DWGPlucked2_SPEC,
  DWGPluckedStiff: DWGPluckedStiff_SPEC,
  DiodeRingMod: DiodeRingMod_SPEC,
  CrossoverDistortion: CrossoverDistortion_SPEC,
  Decimator: Decimator_SPEC,
  Disintegrator: Disintegrator_SPEC,
  SineShaper: SineShaper_SPEC,
  SmoothDecimator: SmoothDecimator_SPEC,
  DrumTrack: DrumTrack_SPEC,
  FM7: FM7_SPEC,
  FeatureSave: FeatureSave_SPEC,
  GlitchBPF: GlitchBPF_SPEC,
  GlitchBRF: GlitchBRF_SPEC,
  GlitchHPF: GlitchHPF_SPEC,
  GlitchRHPF: GlitchRHPF_SPEC,
  GreyholeRaw: GreyholeRaw_SPEC,
  JPverbRaw: JPverbRaw_SPEC,
  A2B: A2B_SPEC,
  B2A: B2A_SPEC,
  B2Ster: B2Ster_SPEC,
  B2UHJ: B2UHJ_SPEC,
  BFDecode1: BFDecode1_SPEC,
  BFEncode1: BFEncode1_SPEC,
  BFEncode2: BFEncode2_SPEC,
  BFEncodeSter: BFEncodeSter_SPEC,
  BFManipulate: BFManipulate_SPEC,
  FMHDecode1: FMHDecode1_SPEC,
  FMHEncode0: FMHEncode0_SPEC,
  FMHEncode1: FMHEncode1_SPEC,
  FMHEncode2: FMHEncode2_SPEC,
  UHJ2B: UHJ2B_SPEC,
  BufGrain: BufGrain_SPEC,
  BufGrainB: BufGrainB_SPEC,
  BufGrainBBF: BufGrainBBF_SPEC,
  BufGrainBF: BufGrainBF_SPEC,
  BufGrainI: BufGrainI_SPEC,
  BufGrainIBF: BufGrainIBF_SPEC,
  FMGrain: FMGrain_SPEC,
  FMGrainB: FMGrainB_SPEC,
  FMGrainBBF: FMGrainBBF_SPEC,
  FMGrainBF: FMGrainBF_SPEC,
  FMGrainI: FMGrainI_SPEC,
  FMGrainIBF: FMGrainIBF_SPEC,
  GrainBufJ: GrainBufJ_SPEC,
  GrainFMJ: GrainFMJ_SPEC,
  GrainInJ: GrainInJ_SPEC,
  GrainSinJ: GrainSinJ_SPEC,
  InGrain: InGrain_SPEC,
  InGrainB: InGrainB_SPEC,
  InGrainBBF: InGrainBBF_SPEC,
  InGrainBF: InGrainBF_SPEC,
  InGrainI: InGrainI_SPEC,
  InGrainIBF: InGrainIBF_SPEC,
  MonoGrain: MonoGrain_SPEC,
  MonoGrainBF: MonoGrainBF_SPEC,
  SinGrain: SinGrain_SPEC,
  SinGrainB: SinGrainB_SPEC,
  SinGrainBBF: SinGrainBBF_SPEC,
  SinGrainBF: SinGrainBF_SPEC,
  SinGrainI: SinGrainI_SPEC,
  SinGrainIBF: SinGrainIBF_SPEC,
  BinData: BinData_SPEC,
  PV_BinBufRd: PV_BinBufRd_SPEC,
  PV_BinDelay: PV_BinDelay_SPEC,
  PV_BinFilter: PV_BinFilter_SPEC,
  PV_BinPlayBuf: PV_BinPlayBuf_SPEC,
  PV_BufRd: PV_BufRd_SPEC,
  PV_EvenBin: PV_EvenBin_SPEC,
  PV_Freeze: PV_Freeze_SPEC,
  PV_FreqBuffer: PV_FreqBuffer_SPEC,
  PV_Invert: PV_Invert_SPEC,
  PV_MagBuffer: PV_MagBuffer_SPEC,
  PV_MagMap: PV_MagMap_SPEC,
  PV_MaxMagN: PV_MaxMagN_SPEC,
  PV_MinMagN: PV_MinMagN_SPEC,
  PV_NoiseSynthF: PV_NoiseSynthF_SPEC,
  PV_NoiseSynthP: PV_NoiseSynthP_SPEC,
  PV_OddBin: PV_OddBin_SPEC,
  PV_PartialSynthF: PV_PartialSynthF_SPEC,
  PV_PartialSynthP: PV_PartialSynthP_SPEC,
  PV_PitchShift: PV_PitchShift_SPEC,
  PV_PlayBuf: PV_PlayBuf_SPEC,
  PV_RecordBuf: PV_RecordBuf_SPEC,
  PV_SpectralEnhance: PV_SpectralEnhance_SPEC,
  PV_SpectralMap: PV_SpectralMap_SPEC,
  AtsAmp: AtsAmp_SPEC,
  AtsBand: AtsBand_SPEC,
  AtsFreq: AtsFreq_SPEC,
  AtsNoiSynth: AtsNoiSynth_SPEC,
  AtsNoise: AtsNoise_SPEC,
  AtsParInfo: AtsParInfo_SPEC,
  AtsPartial: AtsPartial_SPEC,
  AtsSynth: AtsSynth_SPEC,
  AudioMSG: AudioMSG_SPEC,
  Balance: Balance_SPEC,
  CombLP: CombLP_SPEC,
  LPCSynth: LPCSynth_SPEC,
  LPCVals: LPCVals_SPEC,
  Maxamp: Maxamp_SPEC,
  Metro: Metro_SPEC,
  MoogVCF: MoogVCF_SPEC,
  PVInfo: PVInfo_SPEC,
  PVSynth: PVSynth_SPEC,
  PanX: PanX_SPEC,
  PosRatio: PosRatio_SPEC,
  SinTone: SinTone_SPEC,
  TTendency: TTendency_SPEC,
  WarpZ: WarpZ_SPEC,
  KeyClarity: KeyClarity_SPEC,
  KeyMode: KeyMode_SPEC,
  LADSPA: LADSPA_SPEC,
  LoopBuf: LoopBuf_SPEC,
  ArrayMax: ArrayMax_SPEC,
  ArrayMin: ArrayMin_SPEC,
  BufMax: BufMax_SPEC,
  BufMin: BufMin_SPEC,
  GaussClass: GaussClass_SPEC,
  ListTrig: ListTrig_SPEC,
  ListTrig2: ListTrig2_SPEC,
  Logger: Logger_SPEC,
  Cepstrum: Cepstrum_SPEC,
  ICepstrum: ICepstrum_SPEC,
  FincoSprottL: FincoSprottL_SPEC,
  FincoSprottM: FincoSprottM_SPEC,
  FincoSprottS: FincoSprottS_SPEC,
  Perlin3: Perlin3_SPEC,
  RosslerL: RosslerL_SPEC,
  InsideOut: InsideOut_SPEC,
  Squiz: Squiz_SPEC,
  WaveLoss: WaveLoss_SPEC,
  FFTComplexDev: FFTComplexDev_SPEC,
  FFTCrest: FFTCrest_SPEC,
  FFTDiffMags: FFTDiffMags_SPEC,
  FFTFlux: FFTFlux_SPEC,
  FFTFluxPos: FFTFluxPos_SPEC,
  FFTMKL: FFTMKL_SPEC,
  FFTPeak: FFTPeak_SPEC,
  FFTPhaseDev: FFTPhaseDev_SPEC,
  FFTPower: FFTPower_SPEC,
  FFTSlope: FFTSlope_SPEC,
  FFTSpread: FFTSpread_SPEC,
  FFTSubbandFlatness: FFTSubbandFlatness_SPEC,
  FFTSubbandPower: FFTSubbandPower_SPEC,
  PV_ExtractRepeat: PV_ExtractRepeat_SPEC,
  PV_MagExp: PV_MagExp_SPEC,
  PV_MagLog: PV_MagLog_SPEC,
  PV_MagMulAdd: PV_MagMulAdd_SPEC,
  PV_MagSmooth: PV_MagSmooth_SPEC,
  PV_MagSubtract: PV_MagSubtract_SPEC,
  PV_Whiten: PV_Whiten_SPEC,
  Crest: Crest_SPEC,
  Friction: Friction_SPEC,
  Goertzel: Goertzel_SPEC,
  Clockmus: Clockmus_SPEC,
  Getenv: Getenv_SPEC,
  SawDPW: SawDPW_SPEC,
  TextVU: TextVU_SPEC,
  KMeansRT: KMeansRT_SPEC,
  SOMAreaWr: SOMAreaWr_SPEC,
  SOMRd: SOMRd_SPEC,
  SOMTrain: SOMTrain_SPEC,
  MatchingP: MatchingP_SPEC,
  MatchingPResynth: MatchingPResynth_SPEC,
  NearestN: NearestN_SPEC,
  PlaneTree: PlaneTree_SPEC,
  MeanTriggered: MeanTriggered_SPEC,
  MedianTriggered: MedianTriggered_SPEC,
  MdaPiano: MdaPiano_SPEC,
  MembraneCircle: MembraneCircle_SPEC,
  MembraneHexagon: MembraneHexagon_SPEC,
  LPCAnalyzer: LPCAnalyzer_SPEC,
  MedianSeparation: MedianSeparation_SPEC,
  SMS: SMS_SPEC,
  TPV: TPV_SPEC,
  WalshHadamard: WalshHadamard_SPEC,
  WaveletDaub: WaveletDaub_SPEC,
  Dneuromodule: Dneuromodule_SPEC,
  DNoiseRing: DNoiseRing_SPEC,
  OnsetStatistics: OnsetStatistics_SPEC,
  OteyPiano: OteyPiano_SPEC,
  OteyPianoStrings: OteyPianoStrings_SPEC,
  OteySoundBoard: OteySoundBoard_SPEC,
  PermMod: PermMod_SPEC,
  PermModArray: PermModArray_SPEC,
  PermModT: PermModT_SPEC,
  Qitch: Qitch_SPEC,
  Tartini: Tartini_SPEC,
  ArneodoCoulletTresser: ArneodoCoulletTresser_SPEC,
  LotkaVolterra: LotkaVolterra_SPEC,
  AverageOutput: AverageOutput_SPEC,
  SwitchDelay: SwitchDelay_SPEC,
  Allpass1: Allpass1_SPEC,
  Allpass2: Allpass2_SPEC,
  RMEQ: RMEQ_SPEC,
  RMShelf: RMShelf_SPEC,
  RMShelf2: RMShelf2_SPEC,
  Spreader: Spreader_SPEC,
  RMS: RMS_SPEC,
  Breakcore: Breakcore_SPEC,
  Brusselator: Brusselator_SPEC,
  DoubleWell: DoubleWell_SPEC,
  DoubleWell2: DoubleWell2_SPEC,
  DoubleWell3: DoubleWell3_SPEC,
  EnvDetect: EnvDetect_SPEC,
  EnvFollow: EnvFollow_SPEC,
  FitzHughNagumo: FitzHughNagumo_SPEC,
  GravityGrid: GravityGrid_SPEC,
  GravityGrid2: GravityGrid2_SPEC,
  Instruction: Instruction_SPEC,
  KmeansToBPSet1: KmeansToBPSet1_SPEC,
  LPCError: LPCError_SPEC,
  LTI: LTI_SPEC,
  Max: Max_SPEC,
  NL: NL_SPEC,
  NL2: NL2_SPEC,
  NTube: NTube_SPEC,
  Oregonator: Oregonator_SPEC,
  PrintVal: PrintVal_SPEC,
  SLOnset: SLOnset_SPEC,
  Sieve1: Sieve1_SPEC,
  SortBuf: SortBuf_SPEC,
  SpruceBudworm: SpruceBudworm_SPEC,
  TermanWang: TermanWang_SPEC,
  TwoTube: TwoTube_SPEC,
  VMScan2D: VMScan2D_SPEC,
  WaveTerrain: WaveTerrain_SPEC,
  WeaklyNonlinear: WeaklyNonlinear_SPEC,
  WeaklyNonlinear2: WeaklyNonlinear2_SPEC,
  SensoryDissonance: SensoryDissonance_SPEC,
  SpectralEntropy: SpectralEntropy_SPEC,
  StkGlobals: StkGlobals_SPEC,
  StkInst: StkInst_SPEC,
  StkBandedWG: StkBandedWG_SPEC,
  StkBeeThree: StkBeeThree_SPEC,
  StkBlowHole: StkBlowHole_SPEC,
  StkBowed: StkBowed_SPEC,
  StkClarinet: StkClarinet_SPEC,
  StkFlute: StkFlute_SPEC,
  StkMandolin: StkMandolin_SPEC,
  StkModalBar: StkModalBar_SPEC,
  StkMoog: StkMoog_SPEC,
  StkPluck: StkPluck_SPEC,
  StkSaxofony: StkSaxofony_SPEC,
  StkShakers: StkShakers_SPEC,
  StkVoicForm: StkVoicForm_SPEC,
  Summer: Summer_SPEC,
  WrapSummer: WrapSummer_SPEC,
  DFM1: DFM1_SPEC,
  DbufTag: DbufTag_SPEC,
  Dfsm: Dfsm_SPEC,
  Dtag: Dtag_SPEC,
  CircleRamp: CircleRamp_SPEC,
  VBAP: VBAP_SPEC,
  VOSIM: VOSIM_SPEC,
  ComplexRes: ComplexRes_SPEC,
}
