// Generated from XML. Do not edit: change the XML and generate again.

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

export const UGEN_SPECS: Record<UGenName, UGenSpec> = {
  CuspL: { name: 'CuspL', plugin: 'ChaosUGens', rates: ['audio'], args: [{ name: 'freq', default: 'nyquist' }, { name: 'a', default: 1 }, { name: 'b', default: 1.9 }, { name: 'xi', default: 0 }], outputs: 1 },
  CuspN: { name: 'CuspN', plugin: 'ChaosUGens', rates: ['audio'], args: [{ name: 'freq', default: 'nyquist' }, { name: 'a', default: 1 }, { name: 'b', default: 1.9 }, { name: 'xi', default: 0 }], outputs: 1 },
  FBSineC: { name: 'FBSineC', plugin: 'ChaosUGens', rates: ['audio'], args: [{ name: 'freq', default: 'nyquist' }, { name: 'im', default: 1 }, { name: 'fb', default: 0.1 }, { name: 'a', default: 1.1 }, { name: 'c', default: 0.5 }, { name: 'xi', default: 0.1 }, { name: 'yi', default: 0.1 }], outputs: 1 },
  FBSineL: { name: 'FBSineL', plugin: 'ChaosUGens', rates: ['audio'], args: [{ name: 'freq', default: 'nyquist' }, { name: 'im', default: 1 }, { name: 'fb', default: 0.1 }, { name: 'a', default: 1.1 }, { name: 'c', default: 0.5 }, { name: 'xi', default: 0.1 }, { name: 'yi', default: 0.1 }], outputs: 1 },
  FBSineN: { name: 'FBSineN', plugin: 'ChaosUGens', rates: ['audio'], args: [{ name: 'freq', default: 'nyquist' }, { name: 'im', default: 1 }, { name: 'fb', default: 0.1 }, { name: 'a', default: 1.1 }, { name: 'c', default: 0.5 }, { name: 'xi', default: 0.1 }, { name: 'yi', default: 0.1 }], outputs: 1 },
  GbmanL: { name: 'GbmanL', plugin: 'ChaosUGens', rates: ['audio'], args: [{ name: 'freq', default: 'nyquist' }, { name: 'xi', default: 1.2, init: true }, { name: 'yi', default: 2.1, init: true }], outputs: 1 },
  GbmanN: { name: 'GbmanN', plugin: 'ChaosUGens', rates: ['audio'], args: [{ name: 'freq', default: 'nyquist' }, { name: 'xi', default: 1.2, init: true }, { name: 'yi', default: 2.1, init: true }], outputs: 1 },
  HenonC: { name: 'HenonC', plugin: 'ChaosUGens', rates: ['audio'], args: [{ name: 'freq', default: 'nyquist' }, { name: 'a', default: 1.4 }, { name: 'b', default: 0.3 }, { name: 'x0', default: 0 }, { name: 'x1', default: 0 }], outputs: 1 },
  HenonL: { name: 'HenonL', plugin: 'ChaosUGens', rates: ['audio'], args: [{ name: 'freq', default: 'nyquist' }, { name: 'a', default: 1.4 }, { name: 'b', default: 0.3 }, { name: 'x0', default: 0 }, { name: 'x1', default: 0 }], outputs: 1 },
  HenonN: { name: 'HenonN', plugin: 'ChaosUGens', rates: ['audio'], args: [{ name: 'freq', default: 'nyquist' }, { name: 'a', default: 1.4 }, { name: 'b', default: 0.3 }, { name: 'x0', default: 0 }, { name: 'x1', default: 0 }], outputs: 1 },
  LatoocarfianC: { name: 'LatoocarfianC', plugin: 'ChaosUGens', rates: ['audio'], args: [{ name: 'freq', default: 'nyquist' }, { name: 'a', default: 1 }, { name: 'b', default: 3 }, { name: 'c', default: 0.5 }, { name: 'd', default: 0.5 }, { name: 'xi', default: 0.5 }, { name: 'yi', default: 0.5 }], outputs: 1 },
  LatoocarfianL: { name: 'LatoocarfianL', plugin: 'ChaosUGens', rates: ['audio'], args: [{ name: 'freq', default: 'nyquist' }, { name: 'a', default: 1 }, { name: 'b', default: 3 }, { name: 'c', default: 0.5 }, { name: 'd', default: 0.5 }, { name: 'xi', default: 0.5 }, { name: 'yi', default: 0.5 }], outputs: 1 },
  LatoocarfianN: { name: 'LatoocarfianN', plugin: 'ChaosUGens', rates: ['audio'], args: [{ name: 'freq', default: 'nyquist' }, { name: 'a', default: 1 }, { name: 'b', default: 3 }, { name: 'c', default: 0.5 }, { name: 'd', default: 0.5 }, { name: 'xi', default: 0.5 }, { name: 'yi', default: 0.5 }], outputs: 1 },
  LinCongC: { name: 'LinCongC', plugin: 'ChaosUGens', rates: ['audio'], args: [{ name: 'freq', default: 'nyquist' }, { name: 'a', default: 1.1 }, { name: 'c', default: 0.13 }, { name: 'm', default: 1 }, { name: 'xi', default: 0, init: true }], outputs: 1 },
  LinCongL: { name: 'LinCongL', plugin: 'ChaosUGens', rates: ['audio'], args: [{ name: 'freq', default: 'nyquist' }, { name: 'a', default: 1.1 }, { name: 'c', default: 0.13 }, { name: 'm', default: 1 }, { name: 'xi', default: 0, init: true }], outputs: 1 },
  LinCongN: { name: 'LinCongN', plugin: 'ChaosUGens', rates: ['audio'], args: [{ name: 'freq', default: 'nyquist' }, { name: 'a', default: 1.1 }, { name: 'c', default: 0.13 }, { name: 'm', default: 1 }, { name: 'xi', default: 0, init: true }], outputs: 1 },
  LorenzL: { name: 'LorenzL', plugin: 'ChaosUGens', rates: ['audio'], args: [{ name: 'freq', default: 'nyquist' }, { name: 's', default: 10 }, { name: 'r', default: 28 }, { name: 'b', default: 2.667 }, { name: 'h', default: 0.05 }, { name: 'xi', default: 0.1 }, { name: 'yi', default: 0 }, { name: 'zi', default: 0 }], outputs: 1 },
  QuadC: { name: 'QuadC', plugin: 'ChaosUGens', rates: ['audio'], args: [{ name: 'freq', default: 'nyquist' }, { name: 'a', default: 1 }, { name: 'b', default: -1 }, { name: 'c', default: -0.75 }, { name: 'xi', default: 0 }], outputs: 1 },
  QuadL: { name: 'QuadL', plugin: 'ChaosUGens', rates: ['audio'], args: [{ name: 'freq', default: 'nyquist' }, { name: 'a', default: 1 }, { name: 'b', default: -1 }, { name: 'c', default: -0.75 }, { name: 'xi', default: 0 }], outputs: 1 },
  QuadN: { name: 'QuadN', plugin: 'ChaosUGens', rates: ['audio'], args: [{ name: 'freq', default: 'nyquist' }, { name: 'a', default: 1 }, { name: 'b', default: -1 }, { name: 'c', default: -0.75 }, { name: 'xi', default: 0 }], outputs: 1 },
  StandardL: { name: 'StandardL', plugin: 'ChaosUGens', rates: ['audio'], args: [{ name: 'freq', default: 'nyquist' }, { name: 'k', default: 1 }, { name: 'xi', default: 0.5 }, { name: 'yi', default: 0 }], outputs: 1 },
  StandardN: { name: 'StandardN', plugin: 'ChaosUGens', rates: ['audio'], args: [{ name: 'freq', default: 'nyquist' }, { name: 'k', default: 1 }, { name: 'xi', default: 0.5 }, { name: 'yi', default: 0 }], outputs: 1 },
  AllpassC: { name: 'AllpassC', plugin: 'DelayUGens', rates: ['audio', 'control'], args: [{ name: 'in', at: { audio: { rate: 'ugen' } } }, { name: 'maxDelayTime', default: 0.2, init: true }, { name: 'delayTime', default: 0.2 }, { name: 'decayTime', default: 1 }], outputs: 1 },
  AllpassL: { name: 'AllpassL', plugin: 'DelayUGens', rates: ['audio', 'control'], args: [{ name: 'in', at: { audio: { rate: 'ugen' } } }, { name: 'maxDelayTime', default: 0.2, init: true }, { name: 'delayTime', default: 0.2 }, { name: 'decayTime', default: 1 }], outputs: 1 },
  AllpassN: { name: 'AllpassN', plugin: 'DelayUGens', rates: ['audio', 'control'], args: [{ name: 'in', at: { audio: { rate: 'ugen' } } }, { name: 'maxDelayTime', default: 0.2, init: true }, { name: 'delayTime', default: 0.2 }, { name: 'decayTime', default: 1 }], outputs: 1 },
  BlockSize: { name: 'BlockSize', plugin: 'DelayUGens', rates: ['scalar'], args: [], outputs: 1 },
  BufAllpassC: { name: 'BufAllpassC', plugin: 'DelayUGens', rates: ['audio'], args: [{ name: 'buf', type: 'buf' }, { name: 'in', rate: 'ugen' }, { name: 'delayTime', default: 0.2 }, { name: 'decayTime', default: 1 }], outputs: 1, effects: ['reads-buf', 'writes-buf'] },
  BufAllpassL: { name: 'BufAllpassL', plugin: 'DelayUGens', rates: ['audio'], args: [{ name: 'buf', type: 'buf' }, { name: 'in', rate: 'ugen' }, { name: 'delayTime', default: 0.2 }, { name: 'decayTime', default: 1 }], outputs: 1, effects: ['reads-buf', 'writes-buf'] },
  BufAllpassN: { name: 'BufAllpassN', plugin: 'DelayUGens', rates: ['audio'], args: [{ name: 'buf', type: 'buf' }, { name: 'in', rate: 'ugen' }, { name: 'delayTime', default: 0.2 }, { name: 'decayTime', default: 1 }], outputs: 1, effects: ['reads-buf', 'writes-buf'] },
  BufChannels: { name: 'BufChannels', plugin: 'DelayUGens', rates: ['control', 'scalar'], args: [{ name: 'buf', type: 'buf' }], outputs: 1, effects: ['reads-buf'] },
  BufCombC: { name: 'BufCombC', plugin: 'DelayUGens', rates: ['audio'], args: [{ name: 'buf', type: 'buf' }, { name: 'in', rate: 'ugen' }, { name: 'delayTime', default: 0.2 }, { name: 'decayTime', default: 1 }], outputs: 1, effects: ['reads-buf', 'writes-buf'] },
  BufCombL: { name: 'BufCombL', plugin: 'DelayUGens', rates: ['audio'], args: [{ name: 'buf', type: 'buf' }, { name: 'in', rate: 'ugen' }, { name: 'delayTime', default: 0.2 }, { name: 'decayTime', default: 1 }], outputs: 1, effects: ['reads-buf', 'writes-buf'] },
  BufCombN: { name: 'BufCombN', plugin: 'DelayUGens', rates: ['audio'], args: [{ name: 'buf', type: 'buf' }, { name: 'in', rate: 'ugen' }, { name: 'delayTime', default: 0.2 }, { name: 'decayTime', default: 1 }], outputs: 1, effects: ['reads-buf', 'writes-buf'] },
  BufDelayC: { name: 'BufDelayC', plugin: 'DelayUGens', rates: ['audio', 'control'], args: [{ name: 'buf', type: 'buf' }, { name: 'in', at: { audio: { rate: 'ugen' } } }, { name: 'delayTime', default: 0.2 }], outputs: 1, effects: ['reads-buf', 'writes-buf'] },
  BufDelayL: { name: 'BufDelayL', plugin: 'DelayUGens', rates: ['audio', 'control'], args: [{ name: 'buf', type: 'buf' }, { name: 'in', at: { audio: { rate: 'ugen' } } }, { name: 'delayTime', default: 0.2 }], outputs: 1, effects: ['reads-buf', 'writes-buf'] },
  BufDelayN: { name: 'BufDelayN', plugin: 'DelayUGens', rates: ['audio', 'control'], args: [{ name: 'buf', type: 'buf' }, { name: 'in', at: { audio: { rate: 'ugen' } } }, { name: 'delayTime', default: 0.2 }], outputs: 1, effects: ['reads-buf', 'writes-buf'] },
  BufDur: { name: 'BufDur', plugin: 'DelayUGens', rates: ['control', 'scalar'], args: [{ name: 'buf', type: 'buf' }], outputs: 1, effects: ['reads-buf'] },
  BufFrames: { name: 'BufFrames', plugin: 'DelayUGens', rates: ['control', 'scalar'], args: [{ name: 'buf', type: 'buf' }], outputs: 1, effects: ['reads-buf'] },
  BufRateScale: { name: 'BufRateScale', plugin: 'DelayUGens', rates: ['control', 'scalar'], args: [{ name: 'buf', type: 'buf' }], outputs: 1, effects: ['reads-buf'] },
  BufRd: { name: 'BufRd', plugin: 'DelayUGens', rates: ['audio', 'control', 'scalar'], args: [{ name: 'numChannels', type: 'int' }, { name: 'buf', type: 'buf' }, { name: 'index', default: 0, at: { audio: { rate: 'ugen' } } }, { name: 'loop', type: 'switch', default: 1 }, { name: 'interp', type: 'ge-int', default: 2, init: true }], outputs: { from: 'numChannels' }, effects: ['reads-buf'], doneFlag: true },
  BufSampleRate: { name: 'BufSampleRate', plugin: 'DelayUGens', rates: ['control', 'scalar'], args: [{ name: 'buf', type: 'buf' }], outputs: 1, effects: ['reads-buf'] },
  BufSamples: { name: 'BufSamples', plugin: 'DelayUGens', rates: ['control', 'scalar'], args: [{ name: 'buf', type: 'buf' }], outputs: 1, effects: ['reads-buf'] },
  BufWr: { name: 'BufWr', plugin: 'DelayUGens', rates: ['audio', 'control', 'scalar'], args: [{ name: 'in', variadic: true, at: { audio: { rate: 'ugen' } } }, { name: 'buf', type: 'buf' }, { name: 'index', default: 0, at: { audio: { rate: 'ugen' } } }, { name: 'loop', type: 'switch', default: 1 }], inputs: ['buf', 'index', 'loop', 'in'], outputs: 1, effects: ['writes-buf'], doneFlag: true },
  ClearBuf: { name: 'ClearBuf', plugin: 'DelayUGens', rates: ['scalar'], plainCall: true, args: [{ name: 'buf', type: 'buf' }], outputs: 1, effects: ['writes-buf'] },
  CombC: { name: 'CombC', plugin: 'DelayUGens', rates: ['audio', 'control'], args: [{ name: 'in', at: { audio: { rate: 'ugen' } } }, { name: 'maxDelayTime', default: 0.2, init: true }, { name: 'delayTime', default: 0.2 }, { name: 'decayTime', default: 1 }], outputs: 1 },
  CombL: { name: 'CombL', plugin: 'DelayUGens', rates: ['audio', 'control'], args: [{ name: 'in', at: { audio: { rate: 'ugen' } } }, { name: 'maxDelayTime', default: 0.2, init: true }, { name: 'delayTime', default: 0.2 }, { name: 'decayTime', default: 1 }], outputs: 1 },
  CombN: { name: 'CombN', plugin: 'DelayUGens', rates: ['audio', 'control'], args: [{ name: 'in', at: { audio: { rate: 'ugen' } } }, { name: 'maxDelayTime', default: 0.2, init: true }, { name: 'delayTime', default: 0.2 }, { name: 'decayTime', default: 1 }], outputs: 1 },
  ControlDur: { name: 'ControlDur', plugin: 'DelayUGens', rates: ['scalar'], args: [], outputs: 1 },
  ControlRate: { name: 'ControlRate', plugin: 'DelayUGens', rates: ['scalar'], args: [], outputs: 1 },
  DelTapRd: { name: 'DelTapRd', plugin: 'DelayUGens', rates: ['audio', 'control'], args: [{ name: 'buf', type: 'buf' }, { name: 'phase' }, { name: 'delayTime' }, { name: 'interp', type: 'ge-int', default: 1, init: true }], outputs: 1, effects: ['reads-buf'] },
  DelTapWr: { name: 'DelTapWr', plugin: 'DelayUGens', rates: ['audio', 'control'], args: [{ name: 'buf', type: 'buf' }, { name: 'in', at: { audio: { rate: 'ugen' } } }], outputs: 1, effects: ['writes-buf'] },
  DelayC: { name: 'DelayC', plugin: 'DelayUGens', rates: ['audio', 'control'], args: [{ name: 'in', at: { audio: { rate: 'ugen' } } }, { name: 'maxDelayTime', default: 0.2, init: true }, { name: 'delayTime', default: 0.2 }], outputs: 1 },
  DelayL: { name: 'DelayL', plugin: 'DelayUGens', rates: ['audio', 'control'], args: [{ name: 'in', at: { audio: { rate: 'ugen' } } }, { name: 'maxDelayTime', default: 0.2, init: true }, { name: 'delayTime', default: 0.2 }], outputs: 1 },
  DelayN: { name: 'DelayN', plugin: 'DelayUGens', rates: ['audio', 'control'], args: [{ name: 'in', at: { audio: { rate: 'ugen' } } }, { name: 'maxDelayTime', default: 0.2, init: true }, { name: 'delayTime', default: 0.2 }], outputs: 1 },
  LocalBuf: { name: 'LocalBuf', plugin: 'DelayUGens', rates: ['scalar'], plainCall: true, args: [{ name: 'numFrames', type: 'ge-int', default: 1, init: true }, { name: 'numChannels', type: 'ge-int', default: 1, init: true }], inputs: ['numChannels', 'numFrames'], outputs: 1, effects: ['indiv'] },
  NodeID: { name: 'NodeID', plugin: 'DelayUGens', rates: ['scalar'], args: [], outputs: 1 },
  NumAudioBuses: { name: 'NumAudioBuses', plugin: 'DelayUGens', rates: ['scalar'], args: [], outputs: 1 },
  NumBuffers: { name: 'NumBuffers', plugin: 'DelayUGens', rates: ['scalar'], args: [], outputs: 1 },
  NumControlBuses: { name: 'NumControlBuses', plugin: 'DelayUGens', rates: ['scalar'], args: [], outputs: 1 },
  NumInputBuses: { name: 'NumInputBuses', plugin: 'DelayUGens', rates: ['scalar'], args: [], outputs: 1 },
  NumOutputBuses: { name: 'NumOutputBuses', plugin: 'DelayUGens', rates: ['scalar'], args: [], outputs: 1 },
  NumRunningSynths: { name: 'NumRunningSynths', plugin: 'DelayUGens', rates: ['control', 'scalar'], args: [], outputs: 1 },
  Pitch: { name: 'Pitch', plugin: 'DelayUGens', rates: ['control'], args: [{ name: 'in' }, { name: 'initFreq', default: 440, init: true }, { name: 'minFreq', default: 60, init: true }, { name: 'maxFreq', default: 4000, init: true }, { name: 'execFreq', default: 100, init: true }, { name: 'binsPerOct', type: 'ge-int', default: 16, init: true }, { name: 'median', type: 'ge-int', default: 1, init: true }, { name: 'ampThresh', default: 0.01, init: true }, { name: 'peakThresh', default: 0.5, init: true }, { name: 'downSample', type: 'ge-int', default: 1, init: true }, { name: 'clarity', type: 'switch', default: 0, init: true }], outputs: 2 },
  PitchShift: { name: 'PitchShift', plugin: 'DelayUGens', rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'winSize', default: 0.2, init: true }, { name: 'pitchRatio', default: 1 }, { name: 'pitchDispersion', default: 0 }, { name: 'timeDispersion', default: 0 }], outputs: 1, effects: ['random'] },
  PlayBuf: { name: 'PlayBuf', plugin: 'DelayUGens', rates: ['audio', 'control'], args: [{ name: 'numChannels', type: 'int' }, { name: 'buf', type: 'buf' }, { name: 'speed', default: 1 }, { name: 'trig', type: 'trig', default: 1 }, { name: 'offset', default: 0 }, { name: 'loop', type: 'switch', default: 1 }, { name: 'doneAction', type: 'action', default: 0 }], outputs: { from: 'numChannels' }, effects: ['reads-buf'], ownWires: true, doneFlag: true },
  Pluck: { name: 'Pluck', plugin: 'DelayUGens', rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'trig', type: 'trig', default: 1 }, { name: 'maxDelayTime', default: 0.2, init: true }, { name: 'delayTime', default: 0.2 }, { name: 'decayTime', default: 1 }, { name: 'coeff', default: 0.5 }], outputs: 1 },
  RadiansPerSample: { name: 'RadiansPerSample', plugin: 'DelayUGens', rates: ['scalar'], args: [], outputs: 1 },
  RecordBuf: { name: 'RecordBuf', plugin: 'DelayUGens', rates: ['audio', 'control'], args: [{ name: 'in', variadic: true, at: { audio: { rate: 'ugen' } } }, { name: 'buf', type: 'buf' }, { name: 'offset', default: 0 }, { name: 'recLevel', default: 1 }, { name: 'preLevel', default: 0 }, { name: 'run', type: 'gate', default: 1 }, { name: 'loop', type: 'switch', default: 1 }, { name: 'trig', type: 'trig', default: 1 }, { name: 'doneAction', type: 'action', default: 0 }], inputs: ['buf', 'offset', 'recLevel', 'preLevel', 'run', 'loop', 'trig', 'doneAction', 'in'], outputs: 1, effects: ['reads-buf', 'writes-buf'], doneFlag: true },
  SampleDur: { name: 'SampleDur', plugin: 'DelayUGens', rates: ['scalar'], args: [], outputs: 1 },
  SampleRate: { name: 'SampleRate', plugin: 'DelayUGens', rates: ['scalar'], args: [], outputs: 1 },
  ScopeOut: { name: 'ScopeOut', plugin: 'DelayUGens', rates: ['audio', 'control'], args: [{ name: 'buf', type: 'buf' }, { name: 'in', variadic: true, at: { audio: { rate: 'ugen' } } }], outputs: 0, effects: ['writes-buf'] },
  ScopeOut2: { name: 'ScopeOut2', plugin: 'DelayUGens', rates: ['audio', 'control'], args: [{ name: 'buf', type: 'ge-int', init: true }, { name: 'in', variadic: true, at: { audio: { rate: 'ugen' } } }, { name: 'maxFrames', type: 'ge-int', default: 4096, init: true }, { name: 'frames', type: 'ge-int' }], inputs: ['buf', 'maxFrames', 'frames', 'in'], outputs: 0, effects: ['side-effect'] },
  SetBuf: { name: 'SetBuf', plugin: 'DelayUGens', rates: ['scalar'], plainCall: true, args: [{ name: 'buf', type: 'buf' }, { name: 'values', variadic: true, prependSize: true }, { name: 'offset', type: 'ge-int', default: 0 }], inputs: ['buf', 'offset', 'values'], outputs: 1, effects: ['writes-buf'] },
  SubsampleOffset: { name: 'SubsampleOffset', plugin: 'DelayUGens', rates: ['scalar'], args: [], outputs: 1 },
  TGrains: { name: 'TGrains', plugin: 'DelayUGens', rates: ['audio'], args: [{ name: 'numChannels', type: 'int' }, { name: 'trig', type: 'trig' }, { name: 'buf', type: 'buf', demand: true }, { name: 'speed', default: 1, demand: true }, { name: 'centerPos', default: 0, demand: true }, { name: 'dur', default: 0.1, demand: true }, { name: 'pan', default: 0, demand: true }, { name: 'amp', default: 0.1, demand: true }, { name: 'interp', type: 'ge-int', default: 4, demand: true }], outputs: { from: 'numChannels' }, effects: ['reads-buf'], ownWires: true },
  Dbrown: { name: 'Dbrown', plugin: 'DemandUGens', rates: ['demand'], plainCall: true, args: [{ name: 'lo', default: 0 }, { name: 'hi', default: 1 }, { name: 'step', default: 0.01 }, { name: 'length', type: 'ge-int', default: Infinity }], inputs: ['length', 'lo', 'hi', 'step'], outputs: 1, effects: ['random', 'indiv'] },
  Dbufrd: { name: 'Dbufrd', plugin: 'DemandUGens', rates: ['demand'], plainCall: true, args: [{ name: 'buf', type: 'buf' }, { name: 'index', default: 0 }, { name: 'loop', type: 'switch', default: 1 }], outputs: 1, effects: ['reads-buf', 'indiv'], doneFlag: true },
  Dbufwr: { name: 'Dbufwr', plugin: 'DemandUGens', rates: ['demand'], plainCall: true, args: [{ name: 'in' }, { name: 'buf', type: 'buf' }, { name: 'index', default: 0 }, { name: 'loop', type: 'switch', default: 1 }], inputs: ['buf', 'index', 'in', 'loop'], outputs: 1, effects: ['writes-buf', 'indiv'], doneFlag: true },
  Dconst: { name: 'Dconst', plugin: 'DemandUGens', rates: ['demand'], plainCall: true, args: [{ name: 'sum' }, { name: 'in' }, { name: 'tolerance', default: 0.001 }], outputs: 1, effects: ['indiv'] },
  Ddup: { name: 'Ddup', plugin: 'DemandUGens', rates: ['demand'], plainCall: true, args: [{ name: 'n', type: 'ge-int' }, { name: 'in' }], outputs: 1, effects: ['indiv'] },
  Demand: { name: 'Demand', plugin: 'DemandUGens', rates: ['audio', 'control'], args: [{ name: 'trig', type: 'trig', rate: 'ugen' }, { name: 'in', variadic: true, demand: true }, { name: 'reset', type: 'trig', default: 0 }], inputs: ['trig', 'reset', 'in'], outputs: { from: 'in' }, ownWires: true, doneFlag: true },
  DemandEnvGen: { name: 'DemandEnvGen', plugin: 'DemandUGens', rates: ['audio', 'control'], args: [{ name: 'levels', demand: true }, { name: 'durs', demand: true }, { name: 'shapes', default: 1, demand: true }, { name: 'curvatures', default: 0, demand: true }, { name: 'gate', type: 'gate', default: 1, rate: 'shared' }, { name: 'reset', type: 'trig', default: 1, rate: 'shared' }, { name: 'levelScale', default: 1 }, { name: 'levelBias', default: 0 }, { name: 'timeScale', default: 1 }, { name: 'doneAction', type: 'action', default: 0 }], outputs: 1, ownWires: true },
  Dgeom: { name: 'Dgeom', plugin: 'DemandUGens', rates: ['demand'], plainCall: true, args: [{ name: 'start', default: 1 }, { name: 'grow', default: 2 }, { name: 'length', type: 'ge-int', default: Infinity }], inputs: ['length', 'start', 'grow'], outputs: 1, effects: ['indiv'] },
  Dibrown: { name: 'Dibrown', plugin: 'DemandUGens', rates: ['demand'], plainCall: true, args: [{ name: 'lo', default: 0 }, { name: 'hi', default: 1 }, { name: 'step', default: 1 }, { name: 'length', type: 'ge-int', default: Infinity }], inputs: ['length', 'lo', 'hi', 'step'], outputs: 1, effects: ['random', 'indiv'] },
  Diwhite: { name: 'Diwhite', plugin: 'DemandUGens', rates: ['demand'], plainCall: true, args: [{ name: 'lo', default: 0 }, { name: 'hi', default: 1 }, { name: 'length', type: 'ge-int', default: Infinity }], inputs: ['length', 'lo', 'hi'], outputs: 1, effects: ['random', 'indiv'] },
  Dpoll: { name: 'Dpoll', plugin: 'DemandUGens', rates: ['demand'], plainCall: true, args: [{ name: 'in' }, { name: 'label', type: 'string', default: 'poll', init: true }, { name: 'run', type: 'gate', default: 1 }, { name: 'trigId', type: 'ge-int', default: -1 }], inputs: ['in', 'trigId', 'run', 'label'], outputs: 1, effects: ['indiv', 'side-effect'] },
  Drand: { name: 'Drand', plugin: 'DemandUGens', rates: ['demand'], plainCall: true, args: [{ name: 'seq', variadic: true }, { name: 'length', type: 'ge-int', default: 1 }], inputs: ['length', 'seq'], outputs: 1, effects: ['random', 'indiv'] },
  Dreset: { name: 'Dreset', plugin: 'DemandUGens', rates: ['demand'], plainCall: true, args: [{ name: 'in' }, { name: 'reset', type: 'trig' }], outputs: 1, effects: ['indiv'] },
  Dseq: { name: 'Dseq', plugin: 'DemandUGens', rates: ['demand'], plainCall: true, args: [{ name: 'seq', variadic: true }, { name: 'repeats', default: 1 }], inputs: ['repeats', 'seq'], outputs: 1, effects: ['indiv'] },
  Dser: { name: 'Dser', plugin: 'DemandUGens', rates: ['demand'], plainCall: true, args: [{ name: 'seq', variadic: true }, { name: 'length', type: 'ge-int', default: 1 }], inputs: ['length', 'seq'], outputs: 1, effects: ['indiv'] },
  Dseries: { name: 'Dseries', plugin: 'DemandUGens', rates: ['demand'], plainCall: true, args: [{ name: 'start', default: 0 }, { name: 'step', default: 1 }, { name: 'length', type: 'ge-int', default: Infinity }], inputs: ['length', 'start', 'step'], outputs: 1, effects: ['indiv'] },
  Dshuf: { name: 'Dshuf', plugin: 'DemandUGens', rates: ['demand'], plainCall: true, args: [{ name: 'seq', variadic: true }, { name: 'repeats', type: 'ge-int', default: 1 }], inputs: ['repeats', 'seq'], outputs: 1, effects: ['random', 'indiv'] },
  Dstutter: { name: 'Dstutter', plugin: 'DemandUGens', rates: ['demand'], plainCall: true, args: [{ name: 'n', type: 'ge-int' }, { name: 'in' }], outputs: 1, effects: ['indiv'] },
  Dswitch: { name: 'Dswitch', plugin: 'DemandUGens', rates: ['demand'], plainCall: true, args: [{ name: 'seq', variadic: true }, { name: 'index' }], inputs: ['index', 'seq'], outputs: 1, effects: ['indiv'] },
  Dswitch1: { name: 'Dswitch1', plugin: 'DemandUGens', rates: ['demand'], plainCall: true, args: [{ name: 'seq', variadic: true }, { name: 'index' }], inputs: ['index', 'seq'], outputs: 1, effects: ['indiv'] },
  Duty: { name: 'Duty', plugin: 'DemandUGens', rates: ['audio', 'control'], args: [{ name: 'dur', default: 1, demand: true }, { name: 'level', demand: true }, { name: 'reset', type: 'trig', default: 0, demand: true }, { name: 'doneAction', type: 'action', default: 0 }], inputs: ['dur', 'reset', 'doneAction', 'level'], outputs: 1, ownWires: true },
  Dwhite: { name: 'Dwhite', plugin: 'DemandUGens', rates: ['demand'], plainCall: true, args: [{ name: 'lo', default: 0 }, { name: 'hi', default: 1 }, { name: 'length', type: 'ge-int', default: Infinity }], inputs: ['length', 'lo', 'hi'], outputs: 1, effects: ['random', 'indiv'] },
  Dwrand: { name: 'Dwrand', plugin: 'DemandUGens', rates: ['demand'], plainCall: true, args: [{ name: 'list', variadic: true }, { name: 'weights', variadic: true, prependSize: true }, { name: 'repeats', type: 'ge-int', default: 1 }], inputs: ['repeats', 'weights', 'list'], outputs: 1, effects: ['random', 'indiv'] },
  Dxrand: { name: 'Dxrand', plugin: 'DemandUGens', rates: ['demand'], plainCall: true, args: [{ name: 'seq', variadic: true }, { name: 'length', type: 'ge-int', default: 1 }], inputs: ['length', 'seq'], outputs: 1, effects: ['random', 'indiv'] },
  TDuty: { name: 'TDuty', plugin: 'DemandUGens', rates: ['audio', 'control'], args: [{ name: 'dur', default: 1, demand: true }, { name: 'level', default: 1, demand: true }, { name: 'reset', type: 'trig', default: 0, demand: true }, { name: 'doneAction', type: 'action', default: 0 }, { name: 'gapFirst', type: 'switch', default: 0, init: true }], inputs: ['dur', 'reset', 'doneAction', 'level', 'gapFirst'], outputs: 1, ownWires: true },
  DiskIn: { name: 'DiskIn', plugin: 'DiskIO_UGens', rates: ['audio'], args: [{ name: 'numChannels', type: 'int' }, { name: 'buf', type: 'buf' }, { name: 'loop', type: 'switch', default: 0 }], outputs: { from: 'numChannels' }, effects: ['reads-buf', 'writes-buf', 'side-effect'], doneFlag: true },
  DiskOut: { name: 'DiskOut', plugin: 'DiskIO_UGens', rates: ['audio'], args: [{ name: 'buf', type: 'buf' }, { name: 'in', variadic: true, rate: 'ugen' }], outputs: 1, effects: ['reads-buf', 'writes-buf', 'side-effect'] },
  VDiskIn: { name: 'VDiskIn', plugin: 'DiskIO_UGens', rates: ['audio'], args: [{ name: 'numChannels', type: 'int' }, { name: 'buf', type: 'buf' }, { name: 'speed', default: 1 }, { name: 'loop', type: 'switch', default: 0 }, { name: 'sendId', type: 'ge-int', default: 0 }], outputs: { from: 'numChannels' }, effects: ['reads-buf', 'writes-buf', 'side-effect'], doneFlag: true },
  LFDClipNoise: { name: 'LFDClipNoise', plugin: 'DynNoiseUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 500 }], outputs: 1, effects: ['random'] },
  LFDNoise0: { name: 'LFDNoise0', plugin: 'DynNoiseUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 500 }], outputs: 1, effects: ['random'] },
  LFDNoise1: { name: 'LFDNoise1', plugin: 'DynNoiseUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 500 }], outputs: 1, effects: ['random'] },
  LFDNoise3: { name: 'LFDNoise3', plugin: 'DynNoiseUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 500 }], outputs: 1, effects: ['random'] },
  FFT: { name: 'FFT', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'buf', type: 'buf', init: true }, { name: 'in' }, { name: 'hop', default: 0.5, init: true }, { name: 'winType', type: 'ge-int', default: 0, init: true }, { name: 'active', type: 'switch', default: 1 }, { name: 'winSize', type: 'ge-int', default: 0, init: true }], outputs: 1, fftOutput: true, effects: ['writes-buf', 'writes-fft'] },
  FFTTrigger: { name: 'FFTTrigger', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'buf', type: 'buf', init: true }, { name: 'hop', default: 0.5, init: true }, { name: 'polar', type: 'switch', default: 0, init: true }], outputs: 1, fftOutput: true, effects: ['writes-buf', 'writes-fft'] },
  IFFT: { name: 'IFFT', plugin: 'FFT_UGens', rates: ['audio', 'control'], args: [{ name: 'chain', type: 'fft' }, { name: 'winType', type: 'ge-int', default: 0, init: true }, { name: 'winSize', type: 'ge-int', default: 0, init: true }], outputs: 1, effects: ['reads-fft', 'writes-fft'] },
  PV_Add: { name: 'PV_Add', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chainA', type: 'fft' }, { name: 'chainB', type: 'fft' }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_BinScramble: { name: 'PV_BinScramble', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chain', type: 'fft' }, { name: 'wipe', default: 0.5 }, { name: 'width', default: 0.2 }, { name: 'trig', type: 'trig', default: 1 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft', 'random'] },
  PV_BinShift: { name: 'PV_BinShift', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chain', type: 'fft' }, { name: 'stretch', default: 1 }, { name: 'shift', default: 0 }, { name: 'interp', type: 'switch', default: 0 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_BinWipe: { name: 'PV_BinWipe', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chainA', type: 'fft' }, { name: 'chainB', type: 'fft' }, { name: 'wipe' }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_BrickWall: { name: 'PV_BrickWall', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chain', type: 'fft' }, { name: 'wipe' }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_Conj: { name: 'PV_Conj', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chain', type: 'fft' }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_Copy: { name: 'PV_Copy', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chainA', type: 'fft' }, { name: 'chainB', type: 'fft' }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_CopyPhase: { name: 'PV_CopyPhase', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chainA', type: 'fft' }, { name: 'chainB', type: 'fft' }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_Diffuser: { name: 'PV_Diffuser', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chain', type: 'fft' }, { name: 'trig', type: 'trig', default: 1 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft', 'random'] },
  PV_Div: { name: 'PV_Div', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chainA', type: 'fft' }, { name: 'chainB', type: 'fft' }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_LocalMax: { name: 'PV_LocalMax', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chain', type: 'fft' }, { name: 'thresh', default: 0 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_MagAbove: { name: 'PV_MagAbove', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chain', type: 'fft' }, { name: 'thresh', default: 0 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_MagBelow: { name: 'PV_MagBelow', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chain', type: 'fft' }, { name: 'thresh', default: 0 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_MagClip: { name: 'PV_MagClip', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chain', type: 'fft' }, { name: 'thresh', default: 0 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_MagDiv: { name: 'PV_MagDiv', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chainA', type: 'fft' }, { name: 'chainB', type: 'fft' }, { name: 'zeroes', default: 0.0001 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_MagFreeze: { name: 'PV_MagFreeze', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chain', type: 'fft' }, { name: 'freeze', type: 'gate', default: 1 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_MagMul: { name: 'PV_MagMul', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chainA', type: 'fft' }, { name: 'chainB', type: 'fft' }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_MagNoise: { name: 'PV_MagNoise', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chain', type: 'fft' }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft', 'random'] },
  PV_MagShift: { name: 'PV_MagShift', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chain', type: 'fft' }, { name: 'stretch', default: 1 }, { name: 'shift', default: 0 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_MagSmear: { name: 'PV_MagSmear', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chain', type: 'fft' }, { name: 'bins', type: 'ge-int', default: 1 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_MagSquared: { name: 'PV_MagSquared', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chain', type: 'fft' }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_Max: { name: 'PV_Max', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chainA', type: 'fft' }, { name: 'chainB', type: 'fft' }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_Min: { name: 'PV_Min', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chainA', type: 'fft' }, { name: 'chainB', type: 'fft' }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_Mul: { name: 'PV_Mul', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chainA', type: 'fft' }, { name: 'chainB', type: 'fft' }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_PhaseShift: { name: 'PV_PhaseShift', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chain', type: 'fft' }, { name: 'shift' }, { name: 'integrate', type: 'switch', default: 0 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_PhaseShift270: { name: 'PV_PhaseShift270', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chain', type: 'fft' }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_PhaseShift90: { name: 'PV_PhaseShift90', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chain', type: 'fft' }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_RandComb: { name: 'PV_RandComb', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chain', type: 'fft' }, { name: 'wipe', default: 0.5 }, { name: 'trig', type: 'trig', default: 1 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft', 'random'] },
  PV_RandWipe: { name: 'PV_RandWipe', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chainA', type: 'fft' }, { name: 'chainB', type: 'fft' }, { name: 'wipe' }, { name: 'trig', type: 'trig' }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft', 'random'] },
  PV_RectComb: { name: 'PV_RectComb', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chain', type: 'fft' }, { name: 'numTeeth', default: 1 }, { name: 'phase', default: 0 }, { name: 'width', default: 0.5 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_RectComb2: { name: 'PV_RectComb2', plugin: 'FFT_UGens', rates: ['control'], plainCall: true, args: [{ name: 'chainA', type: 'fft' }, { name: 'chainB', type: 'fft' }, { name: 'numTeeth', default: 1 }, { name: 'phase', default: 0 }, { name: 'width', default: 0.5 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PartConv: { name: 'PartConv', plugin: 'FFT_UGens', rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'fftSize', type: 'ge-int', init: true }, { name: 'buf', type: 'buf', init: true }], outputs: 1, effects: ['reads-buf'], ownWires: true },
  APF: { name: 'APF', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 440 }, { name: 'radius', default: 0.8 }], outputs: 1 },
  Amplitude: { name: 'Amplitude', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', at: { audio: { rate: 'ugen' } } }, { name: 'attack', default: 0.01 }, { name: 'release', default: 0.01 }], outputs: 1 },
  BAllPass: { name: 'BAllPass', plugin: 'FilterUGens', rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 500 }, { name: 'rq', default: 1 }], outputs: 1 },
  BBandPass: { name: 'BBandPass', plugin: 'FilterUGens', rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 500 }, { name: 'bw', default: 1 }], outputs: 1 },
  BBandStop: { name: 'BBandStop', plugin: 'FilterUGens', rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 500 }, { name: 'bw', default: 1 }], outputs: 1 },
  BHiPass: { name: 'BHiPass', plugin: 'FilterUGens', rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 500 }, { name: 'rq', default: 1 }], outputs: 1 },
  BHiShelf: { name: 'BHiShelf', plugin: 'FilterUGens', rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 500 }, { name: 'rs', default: 1 }, { name: 'gain', default: 0 }], outputs: 1 },
  BLowPass: { name: 'BLowPass', plugin: 'FilterUGens', rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 500 }, { name: 'rq', default: 1 }], outputs: 1 },
  BLowShelf: { name: 'BLowShelf', plugin: 'FilterUGens', rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 500 }, { name: 'rs', default: 1 }, { name: 'gain', default: 0 }], outputs: 1 },
  BPF: { name: 'BPF', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 440 }, { name: 'rq', default: 1 }], outputs: 1 },
  BPZ2: { name: 'BPZ2', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }], outputs: 1 },
  BPeakEQ: { name: 'BPeakEQ', plugin: 'FilterUGens', rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 500 }, { name: 'rq', default: 1 }, { name: 'gain', default: 0 }], outputs: 1 },
  BRF: { name: 'BRF', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 440 }, { name: 'rq', default: 1 }], outputs: 1 },
  BRZ2: { name: 'BRZ2', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }], outputs: 1 },
  Compander: { name: 'Compander', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'ctrl', rate: 'ugen' }, { name: 'thresh', default: 0.5 }, { name: 'ratioBelow', default: 1 }, { name: 'ratioAbove', default: 1 }, { name: 'attack', default: 0.01 }, { name: 'release', default: 0.1 }], outputs: 1 },
  Decay: { name: 'Decay', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'time', default: 1 }], outputs: 1 },
  Decay2: { name: 'Decay2', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'attack', default: 0.01 }, { name: 'release', default: 1 }], outputs: 1 },
  Delay1: { name: 'Delay1', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }], outputs: 1 },
  Delay2: { name: 'Delay2', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }], outputs: 1 },
  DetectSilence: { name: 'DetectSilence', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'amp', default: 0.0001 }, { name: 'dur', default: 0.1 }, { name: 'doneAction', type: 'action', default: 0 }], outputs: 1 },
  FOS: { name: 'FOS', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'a0', default: 0 }, { name: 'a1', default: 0 }, { name: 'b1', default: 0 }], outputs: 1 },
  Formlet: { name: 'Formlet', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 440 }, { name: 'attack', default: 1 }, { name: 'decay', default: 1 }], outputs: 1 },
  FreqShift: { name: 'FreqShift', plugin: 'FilterUGens', rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 0 }, { name: 'phase', default: 0 }], outputs: 1 },
  HPF: { name: 'HPF', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 440 }], outputs: 1 },
  HPZ1: { name: 'HPZ1', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }], outputs: 1 },
  HPZ2: { name: 'HPZ2', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }], outputs: 1 },
  Hilbert: { name: 'Hilbert', plugin: 'FilterUGens', rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }], outputs: 2 },
  Integrator: { name: 'Integrator', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'coeff', default: 1 }], outputs: 1 },
  LPF: { name: 'LPF', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 440 }], outputs: 1 },
  LPZ1: { name: 'LPZ1', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }], outputs: 1 },
  LPZ2: { name: 'LPZ2', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }], outputs: 1 },
  Lag: { name: 'Lag', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'time', default: 0.1 }], outputs: 1 },
  Lag2: { name: 'Lag2', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'time', default: 0.1 }], outputs: 1 },
  Lag2UD: { name: 'Lag2UD', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'timeUp', default: 0.1 }, { name: 'timeDown', default: 0.1 }], outputs: 1 },
  Lag3: { name: 'Lag3', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'time', default: 0.1 }], outputs: 1 },
  Lag3UD: { name: 'Lag3UD', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'timeUp', default: 0.1 }, { name: 'timeDown', default: 0.1 }], outputs: 1 },
  LagUD: { name: 'LagUD', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'timeUp', default: 0.1 }, { name: 'timeDown', default: 0.1 }], outputs: 1 },
  LeakDC: { name: 'LeakDC', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'coeff', at: { audio: { default: 0.995 }, control: { default: 0.9 } } }], outputs: 1 },
  Limiter: { name: 'Limiter', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'level', default: 1 }, { name: 'dur', default: 0.01, init: true }], outputs: 1 },
  Median: { name: 'Median', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'length', type: 'ge-int', default: 3, init: true }], inputs: ['length', 'in'], outputs: 1 },
  MidEQ: { name: 'MidEQ', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 440 }, { name: 'rq', default: 1 }, { name: 'gain', default: 0 }], outputs: 1 },
  MoogFF: { name: 'MoogFF', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 200 }, { name: 'gain', default: 2 }, { name: 'reset', type: 'gate', default: 0 }], outputs: 1 },
  Normalizer: { name: 'Normalizer', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'level', default: 1 }, { name: 'dur', default: 0.01, init: true }], outputs: 1 },
  OnePole: { name: 'OnePole', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'coeff', default: 0.5 }], outputs: 1 },
  OneZero: { name: 'OneZero', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'coeff', default: 0.5 }], outputs: 1 },
  RHPF: { name: 'RHPF', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 440 }, { name: 'rq', default: 1 }], outputs: 1 },
  RLPF: { name: 'RLPF', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 440 }, { name: 'rq', default: 1 }], outputs: 1 },
  Ramp: { name: 'Ramp', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'dur', default: 0.1 }], outputs: 1 },
  Resonz: { name: 'Resonz', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 440 }, { name: 'rq', default: 1 }], outputs: 1 },
  Ringz: { name: 'Ringz', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 440 }, { name: 'decay', default: 1 }], outputs: 1 },
  SOS: { name: 'SOS', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'a0', default: 0 }, { name: 'a1', default: 0 }, { name: 'a2', default: 0 }, { name: 'b1', default: 0 }, { name: 'b2', default: 0 }], outputs: 1 },
  Slew: { name: 'Slew', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'up', default: 1 }, { name: 'down', default: 1 }], outputs: 1 },
  Slope: { name: 'Slope', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }], outputs: 1 },
  TwoPole: { name: 'TwoPole', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 440 }, { name: 'radius', default: 0.8 }], outputs: 1 },
  TwoZero: { name: 'TwoZero', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 440 }, { name: 'radius', default: 0.8 }], outputs: 1 },
  VarLag: { name: 'VarLag', plugin: 'FilterUGens', rates: ['audio', 'control'], internal: true, args: [{ name: 'in', rate: 'ugen' }, { name: 'time', default: 0.1 }, { name: 'start', init: true }], outputs: 1 },
  Gendy1: { name: 'Gendy1', plugin: 'GendynUGens', rates: ['audio', 'control'], args: [{ name: 'ampDist', type: 'ge-int', default: 1 }, { name: 'durDist', type: 'ge-int', default: 1 }, { name: 'adParam', default: 1 }, { name: 'ddParam', default: 1 }, { name: 'minFreq', default: 440 }, { name: 'maxFreq', default: 660 }, { name: 'ampScale', default: 0.5 }, { name: 'durScale', default: 0.5 }, { name: 'initCPs', type: 'ge-int', default: 12, init: true }, { name: 'kNum', type: 'ge-int', default: 12 }], outputs: 1, effects: ['random'] },
  Gendy2: { name: 'Gendy2', plugin: 'GendynUGens', rates: ['audio', 'control'], args: [{ name: 'ampDist', type: 'ge-int', default: 1 }, { name: 'durDist', type: 'ge-int', default: 1 }, { name: 'adParam', default: 1 }, { name: 'ddParam', default: 1 }, { name: 'minFreq', default: 440 }, { name: 'maxFreq', default: 660 }, { name: 'ampScale', default: 0.5 }, { name: 'durScale', default: 0.5 }, { name: 'initCPs', type: 'ge-int', default: 12, init: true }, { name: 'kNum', type: 'ge-int', default: 12 }, { name: 'a', default: 1.17 }, { name: 'c', default: 0.31 }], outputs: 1, effects: ['random'] },
  Gendy3: { name: 'Gendy3', plugin: 'GendynUGens', rates: ['audio', 'control'], args: [{ name: 'ampDist', type: 'ge-int', default: 1 }, { name: 'durDist', type: 'ge-int', default: 1 }, { name: 'adParam', default: 1 }, { name: 'ddParam', default: 1 }, { name: 'freq', default: 440 }, { name: 'ampScale', default: 0.5 }, { name: 'durScale', default: 0.5 }, { name: 'initCPs', type: 'ge-int', default: 12, init: true }, { name: 'kNum', type: 'ge-int', default: 12 }], outputs: 1, effects: ['random'] },
  GrainBuf: { name: 'GrainBuf', plugin: 'GrainUGens', rates: ['audio'], args: [{ name: 'numChannels', type: 'int', default: 1 }, { name: 'trig', type: 'trig' }, { name: 'dur', default: 1, demand: true }, { name: 'buf', type: 'buf', demand: true }, { name: 'speed', default: 1, demand: true }, { name: 'pos', default: 0, demand: true }, { name: 'interp', type: 'ge-int', default: 2, demand: true }, { name: 'pan', default: 0, demand: true }, { name: 'envBuf', type: 'buf', default: -1, demand: true }, { name: 'maxGrains', type: 'ge-int', default: 512, init: true }], outputs: { from: 'numChannels' }, effects: ['reads-buf'], ownWires: true },
  GrainFM: { name: 'GrainFM', plugin: 'GrainUGens', rates: ['audio'], args: [{ name: 'numChannels', type: 'int', default: 1 }, { name: 'trig', type: 'trig' }, { name: 'dur', default: 1, demand: true }, { name: 'carFreq', default: 440, demand: true }, { name: 'modFreq', default: 200, demand: true }, { name: 'index', default: 1, demand: true }, { name: 'pan', default: 0, demand: true }, { name: 'envBuf', type: 'buf', default: -1, demand: true }, { name: 'maxGrains', type: 'ge-int', default: 512, init: true }], outputs: { from: 'numChannels' }, effects: ['reads-buf'], ownWires: true },
  GrainIn: { name: 'GrainIn', plugin: 'GrainUGens', rates: ['audio'], args: [{ name: 'numChannels', type: 'int', default: 1 }, { name: 'trig', type: 'trig' }, { name: 'dur', default: 1, demand: true }, { name: 'in', rate: 'ugen' }, { name: 'pan', default: 0, demand: true }, { name: 'envBuf', type: 'buf', default: -1, demand: true }, { name: 'maxGrains', type: 'ge-int', default: 512, init: true }], outputs: { from: 'numChannels' }, effects: ['reads-buf'], ownWires: true },
  GrainSin: { name: 'GrainSin', plugin: 'GrainUGens', rates: ['audio'], args: [{ name: 'numChannels', type: 'int', default: 1 }, { name: 'trig', type: 'trig' }, { name: 'dur', default: 1, demand: true }, { name: 'freq', default: 440, demand: true }, { name: 'pan', default: 0, demand: true }, { name: 'envBuf', type: 'buf', default: -1, demand: true }, { name: 'maxGrains', type: 'ge-int', default: 512, init: true }], outputs: { from: 'numChannels' }, effects: ['reads-buf'], ownWires: true },
  Warp1: { name: 'Warp1', plugin: 'GrainUGens', rates: ['audio'], args: [{ name: 'numChannels', type: 'int' }, { name: 'buf', type: 'buf' }, { name: 'pos', default: 0, demand: true }, { name: 'speed', default: 1, demand: true }, { name: 'winSize', default: 0.2, demand: true }, { name: 'envBuf', type: 'buf', default: -1 }, { name: 'overlaps', default: 8, demand: true }, { name: 'winRand', default: 0 }, { name: 'interp', type: 'ge-int', default: 1 }], outputs: { from: 'numChannels' }, effects: ['reads-buf', 'random'], ownWires: true },
  In: { name: 'In', plugin: 'IOUGens', rates: ['audio', 'control', 'scalar'], args: [{ name: 'bus', type: 'bus' }, { name: 'numChannels', type: 'int', default: 1 }], outputs: { from: 'numChannels' }, effects: ['reads-bus'] },
  InFeedback: { name: 'InFeedback', plugin: 'IOUGens', rates: ['audio'], args: [{ name: 'bus', type: 'bus' }, { name: 'numChannels', type: 'int', default: 1 }], outputs: { from: 'numChannels' }, effects: ['reads-bus'] },
  InTrig: { name: 'InTrig', plugin: 'IOUGens', rates: ['control'], args: [{ name: 'bus', type: 'bus' }, { name: 'numChannels', type: 'int', default: 1 }], outputs: { from: 'numChannels' }, effects: ['reads-bus'] },
  LagIn: { name: 'LagIn', plugin: 'IOUGens', rates: ['control'], args: [{ name: 'bus', type: 'bus' }, { name: 'numChannels', type: 'int', default: 1 }, { name: 'time', default: 0.1 }], outputs: { from: 'numChannels' }, effects: ['reads-bus'] },
  LocalIn: { name: 'LocalIn', plugin: 'IOUGens', rates: ['audio', 'control'], args: [{ name: 'init', default: 0, variadic: true }], outputs: { from: 'init' }, effects: ['reads-bus'] },
  LocalOut: { name: 'LocalOut', plugin: 'IOUGens', rates: ['audio', 'control'], args: [{ name: 'in', variadic: true, rate: 'ugen' }], outputs: 0, effects: ['writes-bus'] },
  OffsetOut: { name: 'OffsetOut', plugin: 'IOUGens', rates: ['audio'], args: [{ name: 'bus', type: 'bus' }, { name: 'in', variadic: true, rate: 'ugen' }], outputs: 0, effects: ['writes-bus'] },
  Out: { name: 'Out', plugin: 'IOUGens', rates: ['audio', 'control'], args: [{ name: 'bus', type: 'bus' }, { name: 'in', variadic: true, rate: 'ugen' }], outputs: 0, effects: ['writes-bus'] },
  ReplaceOut: { name: 'ReplaceOut', plugin: 'IOUGens', rates: ['audio', 'control'], args: [{ name: 'bus', type: 'bus' }, { name: 'in', variadic: true, rate: 'ugen' }], outputs: 0, effects: ['writes-bus'] },
  SharedIn: { name: 'SharedIn', plugin: 'IOUGens', rates: ['control'], args: [{ name: 'bus', default: 0 }, { name: 'numChannels', type: 'int', default: 1 }], inputs: ['numChannels', 'bus'], outputs: { from: 'numChannels' }, effects: ['reads-bus'] },
  SharedOut: { name: 'SharedOut', plugin: 'IOUGens', rates: ['control'], args: [{ name: 'bus' }, { name: 'channelsArray', variadic: true }], outputs: 0, effects: ['writes-bus'] },
  XOut: { name: 'XOut', plugin: 'IOUGens', rates: ['audio', 'control'], args: [{ name: 'bus', type: 'bus' }, { name: 'in', variadic: true, rate: 'ugen' }, { name: 'xfade' }], inputs: ['bus', 'xfade', 'in'], outputs: 0, effects: ['reads-bus', 'writes-bus'] },
  A2K: { name: 'A2K', plugin: 'LFUGens', rates: ['control'], args: [{ name: 'in' }], outputs: 1 },
  AmpComp: { name: 'AmpComp', plugin: 'LFUGens', rates: ['audio', 'control', 'scalar'], args: [{ name: 'freq', default: 261.626, rate: 'ugen' }, { name: 'root', default: 261.626 }, { name: 'expon', default: 0.3333 }], outputs: 1 },
  AmpCompA: { name: 'AmpCompA', plugin: 'LFUGens', rates: ['audio', 'control', 'scalar'], args: [{ name: 'freq', default: 1000, rate: 'ugen' }, { name: 'root', default: 0, init: true }, { name: 'minAmp', default: 0.32, init: true }, { name: 'rootAmp', default: 1, init: true }], outputs: 1 },
  Clip: { name: 'Clip', plugin: 'LFUGens', rates: ['audio', 'control', 'scalar'], args: [{ name: 'in', at: { audio: { rate: 'ugen' } } }, { name: 'lo', default: 0 }, { name: 'hi', default: 1 }], outputs: 1 },
  DC: { name: 'DC', plugin: 'LFUGens', rates: ['audio', 'control'], args: [{ name: 'in', init: true }], outputs: 1 },
  EnvGen: { name: 'EnvGen', plugin: 'LFUGens', rates: ['audio', 'control'], args: [{ name: 'envelope', type: 'env' }, { name: 'gate', type: 'gate', default: 1 }, { name: 'levelScale', default: 1 }, { name: 'levelBias', default: 0 }, { name: 'timeScale', default: 1 }, { name: 'doneAction', type: 'action', default: 0 }], inputs: ['gate', 'levelScale', 'levelBias', 'timeScale', 'doneAction', 'envelope'], outputs: 1, doneFlag: true },
  Fold: { name: 'Fold', plugin: 'LFUGens', rates: ['audio', 'control', 'scalar'], args: [{ name: 'in', at: { audio: { rate: 'ugen' } } }, { name: 'lo', default: 0 }, { name: 'hi', default: 1 }], outputs: 1 },
  IEnvGen: { name: 'IEnvGen', plugin: 'LFUGens', rates: ['audio', 'control'], args: [{ name: 'envelope', type: 'ienv' }, { name: 'index' }], inputs: ['index', 'envelope'], outputs: 1 },
  Impulse: { name: 'Impulse', plugin: 'LFUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }, { name: 'phase', default: 0 }], outputs: 1, range: 'unipolar' },
  InRange: { name: 'InRange', plugin: 'LFUGens', rates: ['audio', 'control', 'scalar'], args: [{ name: 'in', rate: 'ugen' }, { name: 'lo', default: 0 }, { name: 'hi', default: 1 }], outputs: 1, range: 'unipolar' },
  InRect: { name: 'InRect', plugin: 'LFUGens', rates: ['audio', 'control', 'scalar'], args: [{ name: 'x', rate: 'ugen' }, { name: 'y', rate: 'ugen' }, { name: 'left', default: 0 }, { name: 'top', default: 0 }, { name: 'right', default: 1 }, { name: 'bottom', default: 1 }], outputs: 1, range: 'unipolar' },
  K2A: { name: 'K2A', plugin: 'LFUGens', rates: ['audio'], args: [{ name: 'in' }], outputs: 1 },
  LFCub: { name: 'LFCub', plugin: 'LFUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }, { name: 'iphase', default: 0, init: true }], outputs: 1 },
  LFGauss: { name: 'LFGauss', plugin: 'LFUGens', rates: ['audio', 'control'], args: [{ name: 'dur', default: 1 }, { name: 'width', default: 0.1 }, { name: 'phase', default: 0 }, { name: 'loop', type: 'switch', default: 1 }, { name: 'doneAction', type: 'action', default: 0 }], outputs: 1, range: 'unipolar' },
  LFPar: { name: 'LFPar', plugin: 'LFUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }, { name: 'iphase', default: 0, init: true }], outputs: 1 },
  LFPulse: { name: 'LFPulse', plugin: 'LFUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }, { name: 'iphase', default: 0, init: true }, { name: 'width', default: 0.5 }], outputs: 1, range: 'unipolar' },
  LFSaw: { name: 'LFSaw', plugin: 'LFUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }, { name: 'iphase', default: 0, init: true }], outputs: 1 },
  LFTri: { name: 'LFTri', plugin: 'LFUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }, { name: 'iphase', default: 0, init: true }], outputs: 1 },
  LinExp: { name: 'LinExp', plugin: 'LFUGens', rates: ['audio', 'control', 'scalar'], args: [{ name: 'in', rate: 'ugen' }, { name: 'srcLo', default: 0, rate: 'shared' }, { name: 'srcHi', default: 1, rate: 'shared' }, { name: 'dstLo', default: 1, rate: 'shared' }, { name: 'dstHi', default: 2, rate: 'shared' }], outputs: 1 },
  Line: { name: 'Line', plugin: 'LFUGens', rates: ['audio', 'control'], args: [{ name: 'start', default: 0, init: true }, { name: 'end', default: 1, init: true }, { name: 'dur', default: 1, init: true }, { name: 'doneAction', type: 'action', default: 0 }], outputs: 1, doneFlag: true },
  Linen: { name: 'Linen', plugin: 'LFUGens', rates: ['control'], args: [{ name: 'gate', type: 'gate', default: 1 }, { name: 'attack', default: 0.01 }, { name: 'sustain', default: 1 }, { name: 'release', default: 1 }, { name: 'doneAction', type: 'action', default: 0 }], outputs: 1, doneFlag: true },
  ModDif: { name: 'ModDif', plugin: 'LFUGens', rates: ['audio', 'control', 'scalar'], args: [{ name: 'x', default: 0, at: { audio: { rate: 'ugen' } } }, { name: 'y', default: 0 }, { name: 'mod', default: 1 }], outputs: 1 },
  SyncSaw: { name: 'SyncSaw', plugin: 'LFUGens', rates: ['audio', 'control'], args: [{ name: 'syncFreq', default: 440 }, { name: 'sawFreq', default: 440 }], outputs: 1 },
  T2A: { name: 'T2A', plugin: 'LFUGens', rates: ['audio'], args: [{ name: 'in', type: 'trig', rate: 'control' }, { name: 'offset', type: 'ge-int', default: 0 }], outputs: 1 },
  T2K: { name: 'T2K', plugin: 'LFUGens', rates: ['control'], args: [{ name: 'in', type: 'trig', rate: 'audio' }], outputs: 1 },
  VarSaw: { name: 'VarSaw', plugin: 'LFUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }, { name: 'iphase', default: 0, init: true }, { name: 'width', default: 0.5 }], outputs: 1 },
  Vibrato: { name: 'Vibrato', plugin: 'LFUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 440, at: { audio: { rate: 'ugen' } } }, { name: 'beat', default: 6 }, { name: 'depth', default: 0.02 }, { name: 'delay', default: 0 }, { name: 'onset', default: 0 }, { name: 'beatVar', default: 0.04 }, { name: 'depthVar', default: 0.1 }, { name: 'iphase', default: 0 }, { name: 'trig', type: 'trig', default: 0 }], outputs: 1, effects: ['random'] },
  Wrap: { name: 'Wrap', plugin: 'LFUGens', rates: ['audio', 'control', 'scalar'], args: [{ name: 'in', at: { audio: { rate: 'ugen' } } }, { name: 'lo', default: 0 }, { name: 'hi', default: 1 }], outputs: 1 },
  XLine: { name: 'XLine', plugin: 'LFUGens', rates: ['audio', 'control'], args: [{ name: 'start', default: 1, init: true }, { name: 'end', default: 2, init: true }, { name: 'dur', default: 1, init: true }, { name: 'doneAction', type: 'action', default: 0 }], outputs: 1, doneFlag: true },
  BeatTrack: { name: 'BeatTrack', plugin: 'ML_UGens', rates: ['control'], args: [{ name: 'chain', type: 'fft' }, { name: 'lock', default: 0 }], outputs: 4, effects: ['reads-fft'] },
  BeatTrack2: { name: 'BeatTrack2', plugin: 'ML_UGens', rates: ['control'], args: [{ name: 'bus', type: 'bus' }, { name: 'numChannels', type: 'ge-int', init: true }, { name: 'winSize', default: 2, init: true }, { name: 'phaseSpacing', default: 0.02, init: true }, { name: 'lock', type: 'switch', default: 0 }, { name: 'weighting', default: -2.1, init: true }], outputs: 6, effects: ['reads-bus', 'reads-buf'] },
  KeyTrack: { name: 'KeyTrack', plugin: 'ML_UGens', rates: ['control'], args: [{ name: 'chain', type: 'fft' }, { name: 'keyDecay', default: 2 }, { name: 'chromaLeak', default: 0.5 }], outputs: 1, effects: ['reads-fft'] },
  Loudness: { name: 'Loudness', plugin: 'ML_UGens', rates: ['control'], args: [{ name: 'chain', type: 'fft' }, { name: 'smask', default: 0.25 }, { name: 'tmask', default: 1 }], outputs: 1, effects: ['reads-fft'] },
  MFCC: { name: 'MFCC', plugin: 'ML_UGens', rates: ['control'], args: [{ name: 'chain', type: 'fft' }, { name: 'numCoeffs', type: 'int', default: 13, ugenIn: true }], outputs: { from: 'numCoeffs' }, effects: ['reads-fft'] },
  Onsets: { name: 'Onsets', plugin: 'ML_UGens', rates: ['control'], args: [{ name: 'chain', type: 'fft' }, { name: 'thresh', default: 0.5 }, { name: 'fun', type: 'ge-int', default: 3, init: true }, { name: 'decay', default: 1, init: true }, { name: 'noiseFloor', default: 0.1 }, { name: 'minGap', type: 'ge-int', default: 10 }, { name: 'medianSpan', type: 'ge-int', default: 11, init: true }, { name: 'whType', type: 'ge-int', default: 1 }, { name: 'raw', type: 'switch', default: 0, init: true }], outputs: 1, effects: ['reads-fft'], range: 'unipolar' },
  SpecCentroid: { name: 'SpecCentroid', plugin: 'ML_UGens', rates: ['control'], args: [{ name: 'chain', type: 'fft' }], outputs: 1, effects: ['reads-fft'] },
  SpecFlatness: { name: 'SpecFlatness', plugin: 'ML_UGens', rates: ['control'], args: [{ name: 'chain', type: 'fft' }], outputs: 1, effects: ['reads-fft'], range: 'unipolar' },
  SpecPcile: { name: 'SpecPcile', plugin: 'ML_UGens', rates: ['control'], args: [{ name: 'chain', type: 'fft' }, { name: 'percent', default: 0.5 }, { name: 'interp', type: 'switch', default: 0, init: true }, { name: 'binout', type: 'switch', default: 0, init: true }], outputs: 1, effects: ['reads-fft'] },
  BrownNoise: { name: 'BrownNoise', plugin: 'NoiseUGens', rates: ['audio', 'control'], args: [{ name: 'mul', type: 'mul', default: 1 }], outputs: 1, effects: ['random'] },
  ClipNoise: { name: 'ClipNoise', plugin: 'NoiseUGens', rates: ['audio', 'control'], args: [{ name: 'mul', type: 'mul', default: 1 }], outputs: 1, effects: ['random'] },
  CoinGate: { name: 'CoinGate', plugin: 'NoiseUGens', rates: ['audio', 'control'], args: [{ name: 'in', type: 'trig', rate: 'ugen' }, { name: 'prob', default: 0.5 }], inputs: ['prob', 'in'], outputs: 1, effects: ['random'] },
  Crackle: { name: 'Crackle', plugin: 'NoiseUGens', rates: ['audio', 'control'], args: [{ name: 'chaos', default: 1.5 }], outputs: 1, effects: ['random'] },
  Dust: { name: 'Dust', plugin: 'NoiseUGens', rates: ['audio', 'control'], args: [{ name: 'density', default: 1 }], outputs: 1, effects: ['random'], range: 'unipolar' },
  Dust2: { name: 'Dust2', plugin: 'NoiseUGens', rates: ['audio', 'control'], args: [{ name: 'density', default: 1 }], outputs: 1, effects: ['random'] },
  ExpRand: { name: 'ExpRand', plugin: 'NoiseUGens', rates: ['scalar'], plainCall: true, args: [{ name: 'lo', default: 0.01, init: true }, { name: 'hi', default: 1, init: true }], outputs: 1, effects: ['random'] },
  GrayNoise: { name: 'GrayNoise', plugin: 'NoiseUGens', rates: ['audio', 'control'], args: [{ name: 'mul', type: 'mul', default: 1 }], outputs: 1, effects: ['random'] },
  Hasher: { name: 'Hasher', plugin: 'NoiseUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }], outputs: 1 },
  IRand: { name: 'IRand', plugin: 'NoiseUGens', rates: ['scalar'], plainCall: true, args: [{ name: 'lo', type: 'ge-int', default: 0, init: true }, { name: 'hi', type: 'ge-int', default: 127, init: true }], outputs: 1, effects: ['random'] },
  LFClipNoise: { name: 'LFClipNoise', plugin: 'NoiseUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 500 }], outputs: 1, effects: ['random'] },
  LFNoise0: { name: 'LFNoise0', plugin: 'NoiseUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 500 }], outputs: 1, effects: ['random'] },
  LFNoise1: { name: 'LFNoise1', plugin: 'NoiseUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 500 }], outputs: 1, effects: ['random'] },
  LFNoise2: { name: 'LFNoise2', plugin: 'NoiseUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 500 }], outputs: 1, effects: ['random'] },
  LinRand: { name: 'LinRand', plugin: 'NoiseUGens', rates: ['scalar'], plainCall: true, args: [{ name: 'lo', default: 0, init: true }, { name: 'hi', default: 1, init: true }, { name: 'minMax', type: 'ge-int', default: 0, init: true }], outputs: 1, effects: ['random'] },
  Logistic: { name: 'Logistic', plugin: 'NoiseUGens', rates: ['audio', 'control'], args: [{ name: 'chaos', default: 3 }, { name: 'freq', default: 1000 }, { name: 'init', default: 0.5, init: true }], outputs: 1, range: 'unipolar' },
  MantissaMask: { name: 'MantissaMask', plugin: 'NoiseUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'bits', type: 'ge-int', default: 3 }], outputs: 1 },
  NRand: { name: 'NRand', plugin: 'NoiseUGens', rates: ['scalar'], plainCall: true, args: [{ name: 'lo', default: 0, init: true }, { name: 'hi', default: 1, init: true }, { name: 'n', type: 'ge-int', default: 2, init: true }], outputs: 1, effects: ['random'] },
  PinkNoise: { name: 'PinkNoise', plugin: 'NoiseUGens', rates: ['audio', 'control'], args: [{ name: 'mul', type: 'mul', default: 1 }], outputs: 1, effects: ['random'] },
  Rand: { name: 'Rand', plugin: 'NoiseUGens', rates: ['scalar'], plainCall: true, args: [{ name: 'lo', default: 0 }, { name: 'hi', default: 1 }], outputs: 1, effects: ['random'] },
  RandID: { name: 'RandID', plugin: 'NoiseUGens', rates: ['control', 'scalar'], args: [{ name: 'id', type: 'ge-int', default: 0 }], outputs: 1, effects: ['side-effect'] },
  RandSeed: { name: 'RandSeed', plugin: 'NoiseUGens', rates: ['audio', 'control', 'scalar'], args: [{ name: 'trig', type: 'trig', default: 1 }, { name: 'seed', type: 'ge-int', default: 56789 }], outputs: 1, effects: ['side-effect'] },
  TExpRand: { name: 'TExpRand', plugin: 'NoiseUGens', rates: ['audio', 'control'], args: [{ name: 'lo', default: 0.01, at: { audio: { rate: 'control' } } }, { name: 'hi', default: 1, at: { audio: { rate: 'control' } } }, { name: 'trig', type: 'trig', rate: 'ugen' }], outputs: 1, effects: ['random'] },
  TIRand: { name: 'TIRand', plugin: 'NoiseUGens', rates: ['audio', 'control'], args: [{ name: 'lo', type: 'ge-int', default: 0, at: { audio: { rate: 'control' } } }, { name: 'hi', type: 'ge-int', default: 127, at: { audio: { rate: 'control' } } }, { name: 'trig', type: 'trig', rate: 'ugen' }], outputs: 1, effects: ['random'] },
  TRand: { name: 'TRand', plugin: 'NoiseUGens', rates: ['audio', 'control'], args: [{ name: 'lo', default: 0, at: { audio: { rate: 'control' } } }, { name: 'hi', default: 1, at: { audio: { rate: 'control' } } }, { name: 'trig', type: 'trig', rate: 'ugen' }], outputs: 1, effects: ['random'] },
  WhiteNoise: { name: 'WhiteNoise', plugin: 'NoiseUGens', rates: ['audio', 'control'], args: [{ name: 'mul', type: 'mul', default: 1 }], outputs: 1, effects: ['random'] },
  Blip: { name: 'Blip', plugin: 'OscUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }, { name: 'numHarm', type: 'ge-int', default: 200 }], outputs: 1 },
  COsc: { name: 'COsc', plugin: 'OscUGens', rates: ['audio', 'control'], args: [{ name: 'buf', type: 'buf' }, { name: 'freq', default: 440 }, { name: 'beats', default: 0.5 }], outputs: 1, effects: ['reads-buf'] },
  DegreeToKey: { name: 'DegreeToKey', plugin: 'OscUGens', rates: ['audio', 'control'], args: [{ name: 'buf', type: 'buf' }, { name: 'in', type: 'ge-int' }, { name: 'octave', default: 12, init: true }], outputs: 1, effects: ['reads-buf'] },
  DetectIndex: { name: 'DetectIndex', plugin: 'OscUGens', rates: ['audio', 'control', 'scalar'], args: [{ name: 'buf', type: 'buf' }, { name: 'in' }], outputs: 1, effects: ['reads-buf'] },
  FSinOsc: { name: 'FSinOsc', plugin: 'OscUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }, { name: 'iphase', default: 0, init: true }], outputs: 1 },
  FoldIndex: { name: 'FoldIndex', plugin: 'OscUGens', rates: ['audio', 'control', 'scalar'], args: [{ name: 'buf', type: 'buf' }, { name: 'in', default: 0 }], outputs: 1, effects: ['reads-buf'] },
  Formant: { name: 'Formant', plugin: 'OscUGens', rates: ['audio'], args: [{ name: 'fundFreq', default: 440 }, { name: 'formFreq', default: 1760 }, { name: 'bw', default: 880 }], outputs: 1 },
  Index: { name: 'Index', plugin: 'OscUGens', rates: ['audio', 'control', 'scalar'], args: [{ name: 'buf', type: 'buf' }, { name: 'in', default: 0 }], outputs: 1, effects: ['reads-buf'] },
  IndexInBetween: { name: 'IndexInBetween', plugin: 'OscUGens', rates: ['audio', 'control', 'scalar'], args: [{ name: 'buf', type: 'buf' }, { name: 'in' }], outputs: 1, effects: ['reads-buf'] },
  IndexL: { name: 'IndexL', plugin: 'OscUGens', rates: ['audio', 'control', 'scalar'], args: [{ name: 'buf', type: 'buf' }, { name: 'in', default: 0 }], outputs: 1, effects: ['reads-buf'] },
  Klang: { name: 'Klang', plugin: 'OscUGens', rates: ['audio'], args: [{ name: 'specs', variadic: true, init: true, tuple: 3 }, { name: 'freqScale', default: 1, init: true }, { name: 'freqOffset', default: 0, init: true }], inputs: ['freqScale', 'freqOffset', 'specs'], outputs: 1 },
  Klank: { name: 'Klank', plugin: 'OscUGens', rates: ['audio'], args: [{ name: 'specs', variadic: true, init: true, tuple: 3 }, { name: 'in', rate: 'ugen' }, { name: 'freqScale', default: 1, init: true }, { name: 'freqOffset', default: 0, init: true }, { name: 'decayScale', default: 1, init: true }], inputs: ['in', 'freqScale', 'freqOffset', 'decayScale', 'specs'], outputs: 1 },
  Osc: { name: 'Osc', plugin: 'OscUGens', rates: ['audio', 'control'], args: [{ name: 'buf', type: 'buf' }, { name: 'freq', default: 440 }, { name: 'phase', default: 0 }], outputs: 1, effects: ['reads-buf'] },
  OscN: { name: 'OscN', plugin: 'OscUGens', rates: ['audio', 'control'], args: [{ name: 'buf', type: 'buf' }, { name: 'freq', default: 440 }, { name: 'phase', default: 0 }], outputs: 1, effects: ['reads-buf'] },
  PSinGrain: { name: 'PSinGrain', plugin: 'OscUGens', rates: ['audio'], args: [{ name: 'freq', default: 440, init: true }, { name: 'dur', default: 0.2, init: true }, { name: 'amp', default: 0.1, init: true }], outputs: 1, effects: ['side-effect'] },
  Pulse: { name: 'Pulse', plugin: 'OscUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }, { name: 'width', default: 0.5 }], outputs: 1 },
  Saw: { name: 'Saw', plugin: 'OscUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }], outputs: 1 },
  Select: { name: 'Select', plugin: 'OscUGens', rates: ['audio', 'control', 'scalar'], args: [{ name: 'index', type: 'ge-int' }, { name: 'in', variadic: true, at: { audio: { rate: 'ugen' } } }], outputs: 1 },
  Shaper: { name: 'Shaper', plugin: 'OscUGens', rates: ['audio', 'control'], args: [{ name: 'buf', type: 'buf' }, { name: 'in' }], outputs: 1, effects: ['reads-buf'] },
  SinOsc: { name: 'SinOsc', plugin: 'OscUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }, { name: 'phase', default: 0 }], outputs: 1 },
  SinOscFB: { name: 'SinOscFB', plugin: 'OscUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }, { name: 'feedback', default: 0 }], outputs: 1 },
  TWindex: { name: 'TWindex', plugin: 'OscUGens', rates: ['audio', 'control'], args: [{ name: 'trig', type: 'trig' }, { name: 'prob', variadic: true }, { name: 'normalize', type: 'switch', default: 0 }], inputs: ['trig', 'normalize', 'prob'], outputs: 1, effects: ['random'] },
  VOsc: { name: 'VOsc', plugin: 'OscUGens', rates: ['audio', 'control'], args: [{ name: 'bufPos' }, { name: 'freq', default: 440 }, { name: 'phase', default: 0 }], outputs: 1, effects: ['reads-buf'] },
  VOsc3: { name: 'VOsc3', plugin: 'OscUGens', rates: ['audio', 'control'], args: [{ name: 'bufPos' }, { name: 'freq1', default: 110 }, { name: 'freq2', default: 220 }, { name: 'freq3', default: 440 }], outputs: 1, effects: ['reads-buf'] },
  WrapIndex: { name: 'WrapIndex', plugin: 'OscUGens', rates: ['audio', 'control', 'scalar'], args: [{ name: 'buf', type: 'buf' }, { name: 'in', default: 0 }], outputs: 1, effects: ['reads-buf'] },
  Convolution: { name: 'Convolution', plugin: 'PV_ThirdParty', rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'kernel', rate: 'ugen' }, { name: 'frameSize', type: 'ge-int', init: true }], outputs: 1 },
  Convolution2: { name: 'Convolution2', plugin: 'PV_ThirdParty', rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'kernel', type: 'buf' }, { name: 'trig', type: 'trig', default: 1 }, { name: 'frameSize', type: 'ge-int', init: true }], outputs: 1, effects: ['reads-buf'] },
  Convolution2L: { name: 'Convolution2L', plugin: 'PV_ThirdParty', rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'kernel', type: 'buf' }, { name: 'trig', type: 'trig', default: 1 }, { name: 'frameSize', type: 'ge-int', init: true }, { name: 'fadePeriods', type: 'ge-int', default: 1, init: true }], outputs: 1, effects: ['reads-buf'] },
  Convolution3: { name: 'Convolution3', plugin: 'PV_ThirdParty', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'kernel', type: 'buf' }, { name: 'trig', type: 'trig', default: 1 }, { name: 'frameSize', type: 'ge-int', init: true }], outputs: 1, effects: ['reads-buf'] },
  PV_ConformalMap: { name: 'PV_ConformalMap', plugin: 'PV_ThirdParty', rates: ['control'], plainCall: true, args: [{ name: 'chain', type: 'fft' }, { name: 'real', default: 0 }, { name: 'imag', default: 0 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_HainsworthFoote: { name: 'PV_HainsworthFoote', plugin: 'PV_ThirdParty', rates: ['audio'], args: [{ name: 'chain', type: 'fft' }, { name: 'hainsworth', default: 0 }, { name: 'foote', default: 0 }, { name: 'thresh', default: 1 }, { name: 'waitTime', default: 0.04 }], outputs: 1, effects: ['reads-fft'], range: 'unipolar' },
  PV_JensenAndersen: { name: 'PV_JensenAndersen', plugin: 'PV_ThirdParty', rates: ['audio'], args: [{ name: 'chain', type: 'fft' }, { name: 'centroid', default: 0.25 }, { name: 'hfe', default: 0.25 }, { name: 'hfc', default: 0.25 }, { name: 'flux', default: 0.25 }, { name: 'thresh', default: 1 }, { name: 'waitTime', default: 0.04 }], outputs: 1, effects: ['reads-fft'], range: 'unipolar' },
  RunningSum: { name: 'RunningSum', plugin: 'PV_ThirdParty', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'length', type: 'ge-int', default: 440, init: true }], outputs: 1 },
  StereoConvolution2L: { name: 'StereoConvolution2L', plugin: 'PV_ThirdParty', rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'kernelL', type: 'buf' }, { name: 'kernelR', type: 'buf' }, { name: 'trig', type: 'trig', default: 1 }, { name: 'frameSize', type: 'ge-int', init: true }, { name: 'fadePeriods', type: 'ge-int', default: 1, init: true }], outputs: 2, effects: ['reads-buf'] },
  Balance2: { name: 'Balance2', plugin: 'PanUGens', rates: ['audio', 'control'], args: [{ name: 'inL', rate: 'ugen' }, { name: 'inR', rate: 'ugen' }, { name: 'pos', default: 0 }, { name: 'level', default: 1 }], outputs: 2, ownWires: true },
  BiPanB2: { name: 'BiPanB2', plugin: 'PanUGens', rates: ['audio', 'control'], args: [{ name: 'inA', rate: 'ugen' }, { name: 'inB', rate: 'ugen' }, { name: 'azimuth', default: 0 }, { name: 'level', default: 1 }], outputs: 3 },
  DecodeB2: { name: 'DecodeB2', plugin: 'PanUGens', rates: ['audio', 'control'], args: [{ name: 'numChannels', type: 'int' }, { name: 'w', rate: 'ugen' }, { name: 'x', rate: 'ugen' }, { name: 'y', rate: 'ugen' }, { name: 'orient', default: 0.5, init: true }], outputs: { from: 'numChannels' }, ownWires: true },
  LinPan2: { name: 'LinPan2', plugin: 'PanUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'pos', default: 0 }, { name: 'level', default: 1 }], outputs: 2 },
  LinXFade2: { name: 'LinXFade2', plugin: 'PanUGens', rates: ['audio', 'control'], args: [{ name: 'inA', rate: 'ugen' }, { name: 'inB', default: 0, rate: 'ugen' }, { name: 'pan', default: 0 }, { name: 'level', type: 'mul', default: 1 }], outputs: 1 },
  Pan2: { name: 'Pan2', plugin: 'PanUGens', rates: ['audio', 'control'], args: [{ name: 'in', at: { audio: { rate: 'ugen' } } }, { name: 'pos', default: 0 }, { name: 'level', default: 1 }], outputs: 2 },
  Pan4: { name: 'Pan4', plugin: 'PanUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'xpos', default: 0 }, { name: 'ypos', default: 0 }, { name: 'level', default: 1 }], outputs: 4 },
  PanAz: { name: 'PanAz', plugin: 'PanUGens', rates: ['audio', 'control'], args: [{ name: 'numChannels', type: 'int' }, { name: 'in', at: { audio: { rate: 'ugen' } } }, { name: 'pos', default: 0 }, { name: 'level', default: 1 }, { name: 'width', default: 2 }, { name: 'orient', default: 0 }], outputs: { from: 'numChannels' }, ownWires: true },
  PanB: { name: 'PanB', plugin: 'PanUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'azimuth', default: 0 }, { name: 'elevation', default: 0 }, { name: 'level', default: 1 }], outputs: 4 },
  PanB2: { name: 'PanB2', plugin: 'PanUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'azimuth', default: 0 }, { name: 'level', default: 1 }], outputs: 3, ownWires: true },
  Rotate2: { name: 'Rotate2', plugin: 'PanUGens', rates: ['audio', 'control'], args: [{ name: 'x', rate: 'ugen' }, { name: 'y', rate: 'ugen' }, { name: 'pos', default: 0 }], outputs: 2 },
  XFade2: { name: 'XFade2', plugin: 'PanUGens', rates: ['audio', 'control'], args: [{ name: 'inA', rate: 'ugen' }, { name: 'inB', default: 0, rate: 'ugen' }, { name: 'pan', default: 0 }, { name: 'level', default: 1 }], outputs: 1 },
  Ball: { name: 'Ball', plugin: 'PhysicalModelingUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'g', default: 1 }, { name: 'damp', default: 0 }, { name: 'friction', default: 0.01 }], outputs: 1, effects: ['random'] },
  Spring: { name: 'Spring', plugin: 'PhysicalModelingUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'spring', default: 1 }, { name: 'damp', default: 0 }], outputs: 1 },
  TBall: { name: 'TBall', plugin: 'PhysicalModelingUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'g', default: 10 }, { name: 'damp', default: 0 }, { name: 'friction', default: 0.01 }], outputs: 1, effects: ['random'] },
  FreeVerb: { name: 'FreeVerb', plugin: 'ReverbUGens', rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'mix', default: 0.33 }, { name: 'room', default: 0.5 }, { name: 'damp', default: 0.5 }], outputs: 1 },
  FreeVerb2: { name: 'FreeVerb2', plugin: 'ReverbUGens', rates: ['audio'], args: [{ name: 'inL', rate: 'ugen' }, { name: 'inR', rate: 'ugen' }, { name: 'mix', default: 0.33 }, { name: 'room', default: 0.5 }, { name: 'damp', default: 0.5 }], outputs: 2 },
  GVerb: { name: 'GVerb', plugin: 'ReverbUGens', rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'roomSize', default: 10 }, { name: 'revTime', default: 3 }, { name: 'damping', default: 0.5 }, { name: 'inputBW', default: 0.5 }, { name: 'spread', default: 15, init: true }, { name: 'dryLevel', default: 1 }, { name: 'earlyRefLevel', default: 0.7 }, { name: 'tailLevel', default: 0.5 }, { name: 'maxRoomSize', default: 300, init: true }], outputs: 2 },
  CheckBadValues: { name: 'CheckBadValues', plugin: 'TestUGens', rates: ['audio', 'control', 'scalar'], args: [{ name: 'in', rate: 'ugen' }, { name: 'id', type: 'ge-int', default: 0 }, { name: 'post', type: 'ge-int', default: 2 }], outputs: 1, effects: ['side-effect'] },
  Sanitize: { name: 'Sanitize', plugin: 'TestUGens', rates: ['audio', 'control'], args: [{ name: 'in', default: 0, rate: 'ugen' }, { name: 'replace', default: 0 }], outputs: 1 },
  Done: { name: 'Done', plugin: 'TriggerUGens', rates: ['control'], args: [{ name: 'src', type: 'done-flag' }], outputs: 1, effects: ['side-effect'], range: 'unipolar' },
  Free: { name: 'Free', plugin: 'TriggerUGens', rates: ['control'], args: [{ name: 'trig', type: 'trig' }, { name: 'node', type: 'ge-int' }], outputs: 1, effects: ['side-effect'] },
  FreeSelf: { name: 'FreeSelf', plugin: 'TriggerUGens', rates: ['control'], args: [{ name: 'trig', type: 'trig' }], outputs: 1, effects: ['side-effect'] },
  FreeSelfWhenDone: { name: 'FreeSelfWhenDone', plugin: 'TriggerUGens', rates: ['control'], args: [{ name: 'src', type: 'done-flag' }], outputs: 1, effects: ['side-effect'] },
  Gate: { name: 'Gate', plugin: 'TriggerUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'gate', type: 'gate' }], outputs: 1 },
  LastValue: { name: 'LastValue', plugin: 'TriggerUGens', rates: ['audio', 'control'], args: [{ name: 'in' }, { name: 'thresh', default: 0.01 }], outputs: 1 },
  Latch: { name: 'Latch', plugin: 'TriggerUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'trig', type: 'trig', default: 1 }], outputs: 1 },
  LeastChange: { name: 'LeastChange', plugin: 'TriggerUGens', rates: ['audio', 'control'], args: [{ name: 'a', rate: 'ugen' }, { name: 'b' }], outputs: 1 },
  MostChange: { name: 'MostChange', plugin: 'TriggerUGens', rates: ['audio', 'control'], args: [{ name: 'a', rate: 'ugen' }, { name: 'b' }], outputs: 1 },
  Pause: { name: 'Pause', plugin: 'TriggerUGens', rates: ['control'], args: [{ name: 'gate', type: 'gate' }, { name: 'node', type: 'ge-int' }], outputs: 1, effects: ['side-effect'] },
  PauseSelf: { name: 'PauseSelf', plugin: 'TriggerUGens', rates: ['control'], args: [{ name: 'trig', type: 'trig' }], outputs: 1, effects: ['side-effect'] },
  PauseSelfWhenDone: { name: 'PauseSelfWhenDone', plugin: 'TriggerUGens', rates: ['control'], args: [{ name: 'src', type: 'done-flag' }], outputs: 1, effects: ['side-effect'] },
  Peak: { name: 'Peak', plugin: 'TriggerUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'trig', type: 'trig' }], outputs: 1 },
  PeakFollower: { name: 'PeakFollower', plugin: 'TriggerUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'decay', default: 0.999 }], outputs: 1 },
  Phasor: { name: 'Phasor', plugin: 'TriggerUGens', rates: ['audio', 'control'], args: [{ name: 'trig', type: 'trig', default: 0 }, { name: 'speed', default: 1 }, { name: 'lo', default: 0 }, { name: 'hi', default: 1 }, { name: 'resetVal', default: 0 }], outputs: 1 },
  Poll: { name: 'Poll', plugin: 'TriggerUGens', rates: ['audio', 'control'], args: [{ name: 'trig', type: 'trig', rate: 'ugen' }, { name: 'in' }, { name: 'label', type: 'string', default: 'poll' }, { name: 'trigId', type: 'ge-int', default: -1 }], inputs: ['trig', 'in', 'trigId', 'label'], outputs: 1, effects: ['side-effect'] },
  PulseCount: { name: 'PulseCount', plugin: 'TriggerUGens', rates: ['audio', 'control'], args: [{ name: 'trig', type: 'trig', rate: 'ugen' }, { name: 'reset', type: 'trig', default: 0 }], outputs: 1 },
  PulseDivider: { name: 'PulseDivider', plugin: 'TriggerUGens', rates: ['audio', 'control'], args: [{ name: 'trig', type: 'trig', rate: 'ugen' }, { name: 'div', type: 'ge-int', default: 2 }, { name: 'start', type: 'ge-int', default: 0, init: true }], outputs: 1, range: 'unipolar' },
  RunningMax: { name: 'RunningMax', plugin: 'TriggerUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'trig', type: 'trig' }], outputs: 1 },
  RunningMin: { name: 'RunningMin', plugin: 'TriggerUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'trig', type: 'trig' }], outputs: 1 },
  Schmidt: { name: 'Schmidt', plugin: 'TriggerUGens', rates: ['audio', 'control', 'scalar'], args: [{ name: 'in', rate: 'ugen' }, { name: 'lo', default: 0 }, { name: 'hi', default: 1 }], outputs: 1, range: 'unipolar' },
  SendPeakRMS: { name: 'SendPeakRMS', plugin: 'TriggerUGens', rates: ['audio', 'control'], args: [{ name: 'sig', variadic: true, prependSize: true }, { name: 'replyRate', default: 20, init: true }, { name: 'peakLag', default: 3, init: true }, { name: 'cmdName', type: 'string', default: '/reply' }, { name: 'replyID', type: 'ge-int', default: -1, init: true }], inputs: ['replyRate', 'peakLag', 'replyID', 'sig', 'cmdName'], outputs: 0, effects: ['side-effect'] },
  SendReply: { name: 'SendReply', plugin: 'TriggerUGens', rates: ['audio', 'control'], args: [{ name: 'trig', type: 'trig', rate: 'ugen' }, { name: 'values', variadic: true }, { name: 'msgName', type: 'string', default: '/reply' }, { name: 'id', type: 'ge-int', default: 0 }], inputs: ['trig', 'id', 'msgName', 'values'], outputs: 0, effects: ['side-effect'] },
  SendTrig: { name: 'SendTrig', plugin: 'TriggerUGens', rates: ['audio', 'control'], args: [{ name: 'trig', type: 'trig', rate: 'ugen' }, { name: 'value', default: 0 }, { name: 'id', type: 'ge-int', default: 0 }], inputs: ['trig', 'id', 'value'], outputs: 0, effects: ['side-effect'] },
  SetResetFF: { name: 'SetResetFF', plugin: 'TriggerUGens', rates: ['audio', 'control'], args: [{ name: 'trig', type: 'trig', rate: 'ugen' }, { name: 'reset', type: 'trig' }], outputs: 1, range: 'unipolar' },
  Stepper: { name: 'Stepper', plugin: 'TriggerUGens', rates: ['audio', 'control'], args: [{ name: 'trig', type: 'trig', rate: 'ugen' }, { name: 'reset', type: 'trig', default: 0 }, { name: 'lo', type: 'ge-int', default: 0 }, { name: 'hi', type: 'ge-int', default: 2147483583 }, { name: 'step', type: 'ge-int', default: 1 }, { name: 'resetVal', type: 'ge-int', default: 0 }], outputs: 1 },
  Sweep: { name: 'Sweep', plugin: 'TriggerUGens', rates: ['audio', 'control'], args: [{ name: 'trig', type: 'trig' }, { name: 'speed' }], outputs: 1 },
  TDelay: { name: 'TDelay', plugin: 'TriggerUGens', rates: ['audio', 'control'], args: [{ name: 'trig', type: 'trig', rate: 'ugen' }, { name: 'dur', default: 0.1 }], outputs: 1, range: 'unipolar' },
  Timer: { name: 'Timer', plugin: 'TriggerUGens', rates: ['audio', 'control'], args: [{ name: 'trig', type: 'trig', rate: 'ugen' }], outputs: 1 },
  ToggleFF: { name: 'ToggleFF', plugin: 'TriggerUGens', rates: ['audio', 'control'], args: [{ name: 'trig', type: 'trig', rate: 'ugen' }], outputs: 1, range: 'unipolar' },
  Trig: { name: 'Trig', plugin: 'TriggerUGens', rates: ['audio', 'control'], args: [{ name: 'in', type: 'trig' }, { name: 'dur', default: 0.1 }], outputs: 1, range: 'unipolar' },
  Trig1: { name: 'Trig1', plugin: 'TriggerUGens', rates: ['audio', 'control'], args: [{ name: 'in', type: 'trig' }, { name: 'dur', default: 0.1 }], outputs: 1, range: 'unipolar' },
  ZeroCrossing: { name: 'ZeroCrossing', plugin: 'TriggerUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }], outputs: 1 },
  KeyState: { name: 'KeyState', plugin: 'UIUGens', rates: ['control'], args: [{ name: 'keyCode', type: 'ge-int' }, { name: 'lo', default: 0 }, { name: 'hi', default: 1 }, { name: 'lag', default: 0.2 }], outputs: 1, range: 'unipolar' },
  MouseButton: { name: 'MouseButton', plugin: 'UIUGens', rates: ['control'], args: [{ name: 'lo', default: 0 }, { name: 'hi', default: 1 }, { name: 'lag', default: 0.2 }], outputs: 1, range: 'unipolar' },
  MouseX: { name: 'MouseX', plugin: 'UIUGens', rates: ['control'], args: [{ name: 'lo', default: 0 }, { name: 'hi', default: 1 }, { name: 'warp', default: 0 }, { name: 'lag', default: 0.2 }], outputs: 1, range: 'unipolar' },
  MouseY: { name: 'MouseY', plugin: 'UIUGens', rates: ['control'], args: [{ name: 'lo', default: 0 }, { name: 'hi', default: 1 }, { name: 'warp', default: 0 }, { name: 'lag', default: 0.2 }], outputs: 1, range: 'unipolar' },
  PackFFT: { name: 'PackFFT', plugin: 'UnpackFFTUGens', rates: ['control'], plainCall: true, args: [{ name: 'chain', type: 'fft' }, { name: 'fftSize', type: 'ge-int', init: true }, { name: 'values', variadic: true, demand: true, prependSize: true }, { name: 'from', type: 'ge-int', default: 0, init: true }, { name: 'to', type: 'ge-int', init: true }, { name: 'clear', type: 'switch', default: 0, init: true }], inputs: ['chain', 'fftSize', 'from', 'to', 'clear', 'values'], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  Unpack1FFT: { name: 'Unpack1FFT', plugin: 'UnpackFFTUGens', rates: ['demand'], plainCall: true, args: [{ name: 'chain', type: 'fft' }, { name: 'fftSize', type: 'ge-int', init: true }, { name: 'bin', type: 'ge-int', init: true }, { name: 'which', type: 'ge-int', default: 0, init: true }], outputs: 1, effects: ['reads-fft', 'indiv'] },
  AY: { name: 'AY', plugin: 'AY_UGen', thirdParty: true, rates: ['audio'], args: [{ name: 'tonea', type: 'ge-int', default: 1777 }, { name: 'toneb', type: 'ge-int', default: 1666 }, { name: 'tonec', type: 'ge-int', default: 1555 }, { name: 'noise', type: 'ge-int', default: 1 }, { name: 'control', type: 'ge-int', default: 7 }, { name: 'vola', type: 'ge-int', default: 15 }, { name: 'volb', type: 'ge-int', default: 15 }, { name: 'volc', type: 'ge-int', default: 15 }, { name: 'envfreq', type: 'ge-int', default: 4 }, { name: 'envstyle', type: 'ge-int', default: 1 }, { name: 'chiptype', type: 'ge-int', default: 0, init: true }], outputs: 1 },
  BlitB3: { name: 'BlitB3', plugin: 'AntiAliasingOscillators', thirdParty: true, rates: ['audio'], args: [{ name: 'freq', default: 440 }], outputs: 1 },
  BlitB3Saw: { name: 'BlitB3Saw', plugin: 'AntiAliasingOscillators', thirdParty: true, rates: ['audio'], args: [{ name: 'freq', default: 440 }, { name: 'leak', default: 0.99 }], outputs: 1 },
  BlitB3Square: { name: 'BlitB3Square', plugin: 'AntiAliasingOscillators', thirdParty: true, rates: ['audio'], args: [{ name: 'freq', default: 440 }, { name: 'leak', default: 0.99 }], outputs: 1 },
  BlitB3Tri: { name: 'BlitB3Tri', plugin: 'AntiAliasingOscillators', thirdParty: true, rates: ['audio'], args: [{ name: 'freq', default: 440 }, { name: 'leak', default: 0.99 }, { name: 'leak2', default: 0.99 }], outputs: 1 },
  DPW3Tri: { name: 'DPW3Tri', plugin: 'AntiAliasingOscillators', thirdParty: true, rates: ['audio'], args: [{ name: 'freq', default: 440 }], outputs: 1 },
  DPW4Saw: { name: 'DPW4Saw', plugin: 'AntiAliasingOscillators', thirdParty: true, rates: ['audio'], args: [{ name: 'freq', default: 440 }], outputs: 1 },
  AttackSlope: { name: 'AttackSlope', plugin: 'AttackSlope', thirdParty: true, rates: ['audio'], args: [{ name: 'input', rate: 'audio' }, { name: 'windowsize', default: 1024 }, { name: 'peakpicksize', default: 20 }, { name: 'leak', default: 0.999 }, { name: 'energythreshold', default: 0.01 }, { name: 'sumthreshold', default: 20 }, { name: 'mingap', default: 30 }, { name: 'numslopesaveraged', default: 10 }], outputs: 6, ownWires: true },
  Gammatone: { name: 'Gammatone', plugin: 'AuditoryModeling', thirdParty: true, rates: ['audio'], args: [{ name: 'input', rate: 'ugen' }, { name: 'centrefrequency', default: 440, init: true }, { name: 'bandwidth', default: 200, init: true }], outputs: 1 },
  HairCell: { name: 'HairCell', plugin: 'AuditoryModeling', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'input', rate: 'ugen' }, { name: 'spontaneousrate', default: 0 }, { name: 'boostrate', default: 200 }, { name: 'restorerate', default: 1000 }, { name: 'loss', default: 0.99 }], outputs: 1, ownWires: true },
  Meddis: { name: 'Meddis', plugin: 'AuditoryModeling', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'input', rate: 'ugen' }], outputs: 1, ownWires: true },
  AnalyseEvents2: { name: 'AnalyseEvents2', plugin: 'BBCut2UGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'audio' }, { name: 'bufnum', type: 'buf', default: 0 }, { name: 'threshold', default: 0.34 }, { name: 'triggerid', type: 'ge-int', default: 101 }, { name: 'circular', type: 'switch', default: 0 }, { name: 'pitch', default: 0 }], outputs: 1, effects: ['reads-buf', 'writes-buf', 'side-effect'] },
  FrameCompare: { name: 'FrameCompare', plugin: 'BatPVUgens', thirdParty: true, rates: ['control'], args: [{ name: 'buffer1', type: 'fft' }, { name: 'buffer2', type: 'fft' }, { name: 'wAmount', default: 0.5 }], outputs: 1, effects: ['reads-fft'] },
  Coyote: { name: 'Coyote', plugin: 'BatUGens', thirdParty: true, rates: ['control'], args: [{ name: 'in', default: 0, rate: 'audio' }, { name: 'trackFall', default: 0.2 }, { name: 'slowLag', default: 0.2 }, { name: 'fastLag', default: 0.01 }, { name: 'fastMul', default: 0.5 }, { name: 'thresh', default: 0.05 }, { name: 'minDur', default: 0.1 }], outputs: 1, range: 'unipolar' },
  MarkovSynth: { name: 'MarkovSynth', plugin: 'BatUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', default: 0, rate: 'ugen' }, { name: 'isRecording', type: 'switch', default: 1 }, { name: 'waitTime', default: 2, init: true }, { name: 'tableSize', default: 10, init: true }], outputs: 1, effects: ['random'] },
  NeedleRect: { name: 'NeedleRect', plugin: 'BatUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'rate', default: 1 }, { name: 'imgWidth', default: 100, init: true }, { name: 'imgHeight', default: 100, init: true }, { name: 'rectX', default: 0 }, { name: 'rectY', default: 0 }, { name: 'rectW', default: 100 }, { name: 'rectH', default: 100 }], outputs: 1 },
  SkipNeedle: { name: 'SkipNeedle', plugin: 'BatUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'range', default: 44100 }, { name: 'rate', default: 10 }, { name: 'offset', default: 0 }], outputs: 1, effects: ['random'] },
  TrigAvg: { name: 'TrigAvg', plugin: 'BatUGens', thirdParty: true, rates: ['control'], args: [{ name: 'in', default: 0 }, { name: 'trig', type: 'trig', default: 0 }], outputs: 1 },
  WAmp: { name: 'WAmp', plugin: 'BatUGens', thirdParty: true, rates: ['control'], args: [{ name: 'in', default: 0 }, { name: 'winSize', default: 0.1, init: true }], outputs: 1 },
  BeatStatistics: { name: 'BeatStatistics', plugin: 'BeatStatistics', thirdParty: true, rates: ['control'], args: [{ name: 'fft', type: 'fft' }, { name: 'leak', default: 0.995 }, { name: 'numpreviousbeats', default: 4 }], outputs: 4, effects: ['reads-fft'] },
  BLBufRd: { name: 'BLBufRd', plugin: 'BerlachUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'bufnum', type: 'buf', default: 0 }, { name: 'phase', default: 0, rate: 'ugen' }, { name: 'ratio', default: 1 }], outputs: 1, effects: ['reads-buf'] },
  Clipper4: { name: 'Clipper4', plugin: 'BerlachUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'lo', default: -0.8 }, { name: 'hi', default: 0.8 }], outputs: 1 },
  Clipper8: { name: 'Clipper8', plugin: 'BerlachUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'lo', default: -0.8 }, { name: 'hi', default: 0.8 }], outputs: 1 },
  DriveNoise: { name: 'DriveNoise', plugin: 'BerlachUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'amount', default: 1 }, { name: 'multi', type: 'ge-int', default: 5 }], outputs: 1, effects: ['random'] },
  LPF1: { name: 'LPF1', plugin: 'BerlachUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 1000 }], outputs: 1 },
  LPF18: { name: 'LPF18', plugin: 'BerlachUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 100 }, { name: 'res', default: 1 }, { name: 'dist', default: 0.4 }], outputs: 1 },
  LPFVS6: { name: 'LPFVS6', plugin: 'BerlachUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 1000 }, { name: 'slope', default: 0.5 }], outputs: 1 },
  OSFold4: { name: 'OSFold4', plugin: 'BerlachUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'lo' }, { name: 'hi' }], outputs: 1 },
  OSFold8: { name: 'OSFold8', plugin: 'BerlachUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'lo' }, { name: 'hi' }], outputs: 1 },
  OSTrunc4: { name: 'OSTrunc4', plugin: 'BerlachUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'quant', default: 0.5 }], outputs: 1 },
  OSTrunc8: { name: 'OSTrunc8', plugin: 'BerlachUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'quant', default: 0.5 }], outputs: 1 },
  OSWrap4: { name: 'OSWrap4', plugin: 'BerlachUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'lo' }, { name: 'hi' }], outputs: 1 },
  OSWrap8: { name: 'OSWrap8', plugin: 'BerlachUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'lo' }, { name: 'hi' }], outputs: 1 },
  PeakEQ2: { name: 'PeakEQ2', plugin: 'BerlachUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 1200 }, { name: 'rs', default: 1 }, { name: 'db', default: 0 }], outputs: 1 },
  PeakEQ4: { name: 'PeakEQ4', plugin: 'BerlachUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 1200 }, { name: 'rs', default: 1 }, { name: 'db', default: 0 }], outputs: 1 },
  SoftClipAmp4: { name: 'SoftClipAmp4', plugin: 'BerlachUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'pregain', default: 1 }], outputs: 1 },
  SoftClipAmp8: { name: 'SoftClipAmp8', plugin: 'BerlachUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'pregain', default: 1 }], outputs: 1 },
  SoftClipper4: { name: 'SoftClipper4', plugin: 'BerlachUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }], outputs: 1 },
  SoftClipper8: { name: 'SoftClipper8', plugin: 'BerlachUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }], outputs: 1 },
  BBlockerBuf: { name: 'BBlockerBuf', plugin: 'BetablockerUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'freq' }, { name: 'bufnum', type: 'buf', default: 0 }, { name: 'startpoint', default: 0 }], inputs: ['bufnum', 'freq', 'startpoint'], outputs: 9, effects: ['reads-buf', 'writes-buf', 'random', 'indiv'] },
  DetaBlockerBuf: { name: 'DetaBlockerBuf', plugin: 'BetablockerUGens', thirdParty: true, rates: ['demand'], plainCall: true, args: [{ name: 'bufnum', type: 'buf', default: 0 }, { name: 'startpoint', default: 0 }], outputs: 1, effects: ['reads-buf', 'writes-buf', 'random', 'indiv'] },
  Fhn2DC: { name: 'Fhn2DC', plugin: 'BhobChaos', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'minfreq', default: 11025 }, { name: 'maxfreq', default: 22050 }, { name: 'urate', default: 0.1 }, { name: 'wrate', default: 0.1 }, { name: 'b0', default: 0.6 }, { name: 'b1', default: 0.8 }, { name: 'i', default: 0 }, { name: 'u0', default: 0 }, { name: 'w0', default: 0 }], outputs: 1 },
  Fhn2DL: { name: 'Fhn2DL', plugin: 'BhobChaos', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'minfreq', default: 11025 }, { name: 'maxfreq', default: 22050 }, { name: 'urate', default: 0.1 }, { name: 'wrate', default: 0.1 }, { name: 'b0', default: 0.6 }, { name: 'b1', default: 0.8 }, { name: 'i', default: 0 }, { name: 'u0', default: 0 }, { name: 'w0', default: 0 }], outputs: 1 },
  Fhn2DN: { name: 'Fhn2DN', plugin: 'BhobChaos', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'minfreq', default: 11025 }, { name: 'maxfreq', default: 22050 }, { name: 'urate', default: 0.1 }, { name: 'wrate', default: 0.1 }, { name: 'b0', default: 0.6 }, { name: 'b1', default: 0.8 }, { name: 'i', default: 0 }, { name: 'u0', default: 0 }, { name: 'w0', default: 0 }], outputs: 1 },
  FhnTrig: { name: 'FhnTrig', plugin: 'BhobChaos', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'minfreq', default: 4 }, { name: 'maxfreq', default: 10 }, { name: 'urate', default: 0.1 }, { name: 'wrate', default: 0.1 }, { name: 'b0', default: 0.6 }, { name: 'b1', default: 0.8 }, { name: 'i', default: 0 }, { name: 'u0', default: 0 }, { name: 'w0', default: 0 }], outputs: 1 },
  Gbman2DC: { name: 'Gbman2DC', plugin: 'BhobChaos', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'minfreq', default: 11025 }, { name: 'maxfreq', default: 22050 }, { name: 'x0', default: 1.2 }, { name: 'y0', default: 2.1 }], outputs: 1 },
  Gbman2DL: { name: 'Gbman2DL', plugin: 'BhobChaos', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'minfreq', default: 11025 }, { name: 'maxfreq', default: 22050 }, { name: 'x0', default: 1.2 }, { name: 'y0', default: 2.1 }], outputs: 1 },
  Gbman2DN: { name: 'Gbman2DN', plugin: 'BhobChaos', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'minfreq', default: 11025 }, { name: 'maxfreq', default: 22050 }, { name: 'x0', default: 1.2 }, { name: 'y0', default: 2.1 }], outputs: 1 },
  GbmanTrig: { name: 'GbmanTrig', plugin: 'BhobChaos', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'minfreq', default: 5 }, { name: 'maxfreq', default: 10 }, { name: 'x0', default: 1.2 }, { name: 'y0', default: 2.1 }], outputs: 1 },
  Henon2DC: { name: 'Henon2DC', plugin: 'BhobChaos', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'minfreq', default: 11025 }, { name: 'maxfreq', default: 22050 }, { name: 'a', default: 1.4 }, { name: 'b', default: 0.3 }, { name: 'x0', default: 0.305019930624 }, { name: 'y0', default: 0.209388654319 }], outputs: 1 },
  Henon2DL: { name: 'Henon2DL', plugin: 'BhobChaos', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'minfreq', default: 11025 }, { name: 'maxfreq', default: 22050 }, { name: 'a', default: 1.4 }, { name: 'b', default: 0.3 }, { name: 'x0', default: 0.305019930624 }, { name: 'y0', default: 0.209388654319 }], outputs: 1 },
  Henon2DN: { name: 'Henon2DN', plugin: 'BhobChaos', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'minfreq', default: 11025 }, { name: 'maxfreq', default: 22050 }, { name: 'a', default: 1.4 }, { name: 'b', default: 0.3 }, { name: 'x0', default: 0.305019930624 }, { name: 'y0', default: 0.209388654319 }], outputs: 1 },
  HenonTrig: { name: 'HenonTrig', plugin: 'BhobChaos', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'minfreq', default: 5 }, { name: 'maxfreq', default: 10 }, { name: 'a', default: 1.4 }, { name: 'b', default: 0.3 }, { name: 'x0', default: 0.305019930624 }, { name: 'y0', default: 0.209388654319 }], outputs: 1 },
  Latoocarfian2DC: { name: 'Latoocarfian2DC', plugin: 'BhobChaos', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'minfreq', default: 11025 }, { name: 'maxfreq', default: 22050 }, { name: 'a', default: 1 }, { name: 'b', default: 3 }, { name: 'c', default: 0.5 }, { name: 'd', default: 0.5 }, { name: 'x0', default: 0.34082301375 }, { name: 'y0', default: -0.382700869713 }], outputs: 1 },
  Latoocarfian2DL: { name: 'Latoocarfian2DL', plugin: 'BhobChaos', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'minfreq', default: 11025 }, { name: 'maxfreq', default: 22050 }, { name: 'a', default: 1 }, { name: 'b', default: 3 }, { name: 'c', default: 0.5 }, { name: 'd', default: 0.5 }, { name: 'x0', default: 0.34082301375 }, { name: 'y0', default: -0.382700869713 }], outputs: 1 },
  Latoocarfian2DN: { name: 'Latoocarfian2DN', plugin: 'BhobChaos', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'minfreq', default: 11025 }, { name: 'maxfreq', default: 22050 }, { name: 'a', default: 1 }, { name: 'b', default: 3 }, { name: 'c', default: 0.5 }, { name: 'd', default: 0.5 }, { name: 'x0', default: 0.34082301375 }, { name: 'y0', default: -0.382700869713 }], outputs: 1 },
  LatoocarfianTrig: { name: 'LatoocarfianTrig', plugin: 'BhobChaos', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'minfreq', default: 5 }, { name: 'maxfreq', default: 10 }, { name: 'a', default: 1 }, { name: 'b', default: 3 }, { name: 'c', default: 0.5 }, { name: 'd', default: 0.5 }, { name: 'x0', default: 0.34082301375 }, { name: 'y0', default: -0.382700869713 }], outputs: 1 },
  Lorenz2DC: { name: 'Lorenz2DC', plugin: 'BhobChaos', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'minfreq', default: 11025 }, { name: 'maxfreq', default: 22050 }, { name: 's', default: 10 }, { name: 'r', default: 28 }, { name: 'b', default: 2.6666667 }, { name: 'h', default: 0.02 }, { name: 'x0', default: 0.0908791824172 }, { name: 'y0', default: 2.97077458055 }, { name: 'z0', default: 24.2820410544 }], outputs: 1 },
  Lorenz2DL: { name: 'Lorenz2DL', plugin: 'BhobChaos', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'minfreq', default: 11025 }, { name: 'maxfreq', default: 22050 }, { name: 's', default: 10 }, { name: 'r', default: 28 }, { name: 'b', default: 2.6666667 }, { name: 'h', default: 0.02 }, { name: 'x0', default: 0.0908791824172 }, { name: 'y0', default: 2.97077458055 }, { name: 'z0', default: 24.2820410544 }], outputs: 1 },
  Lorenz2DN: { name: 'Lorenz2DN', plugin: 'BhobChaos', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'minfreq', default: 11025 }, { name: 'maxfreq', default: 22050 }, { name: 's', default: 10 }, { name: 'r', default: 28 }, { name: 'b', default: 2.6666667 }, { name: 'h', default: 0.02 }, { name: 'x0', default: 0.0908791824172 }, { name: 'y0', default: 2.97077458055 }, { name: 'z0', default: 24.2820410544 }], outputs: 1 },
  LorenzTrig: { name: 'LorenzTrig', plugin: 'BhobChaos', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'minfreq', default: 11025 }, { name: 'maxfreq', default: 22050 }, { name: 's', default: 10 }, { name: 'r', default: 28 }, { name: 'b', default: 2.6666667 }, { name: 'h', default: 0.02 }, { name: 'x0', default: 0.0908791824172 }, { name: 'y0', default: 2.97077458055 }, { name: 'z0', default: 24.2820410544 }], outputs: 1 },
  Standard2DC: { name: 'Standard2DC', plugin: 'BhobChaos', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'minfreq', default: 11025 }, { name: 'maxfreq', default: 22050 }, { name: 'k', default: 1.4 }, { name: 'x0', default: 4.97897998125 }, { name: 'y0', default: 5.74734161564 }], outputs: 1 },
  Standard2DL: { name: 'Standard2DL', plugin: 'BhobChaos', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'minfreq', default: 11025 }, { name: 'maxfreq', default: 22050 }, { name: 'k', default: 1.4 }, { name: 'x0', default: 4.97897998125 }, { name: 'y0', default: 5.74734161564 }], outputs: 1 },
  Standard2DN: { name: 'Standard2DN', plugin: 'BhobChaos', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'minfreq', default: 11025 }, { name: 'maxfreq', default: 22050 }, { name: 'k', default: 1.4 }, { name: 'x0', default: 4.97897998125 }, { name: 'y0', default: 5.74734161564 }], outputs: 1 },
  StandardTrig: { name: 'StandardTrig', plugin: 'BhobChaos', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'minfreq', default: 5 }, { name: 'maxfreq', default: 10 }, { name: 'k', default: 1.4 }, { name: 'x0', default: 4.97897998125 }, { name: 'y0', default: 5.74734161564 }], outputs: 1 },
  PV_CommonMag: { name: 'PV_CommonMag', plugin: 'BhobFFT', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'bufferA', type: 'fft' }, { name: 'bufferB', type: 'fft' }, { name: 'tolerance', default: 0 }, { name: 'remove', default: 0 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_CommonMul: { name: 'PV_CommonMul', plugin: 'BhobFFT', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'bufferA', type: 'fft' }, { name: 'bufferB', type: 'fft' }, { name: 'tolerance', default: 0 }, { name: 'remove', default: 0 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_Compander: { name: 'PV_Compander', plugin: 'BhobFFT', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'buffer', type: 'fft' }, { name: 'thresh', default: 50 }, { name: 'slopeBelow', default: 1 }, { name: 'slopeAbove', default: 1 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_Cutoff: { name: 'PV_Cutoff', plugin: 'BhobFFT', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'bufferA', type: 'fft' }, { name: 'bufferB' }, { name: 'wipe', default: 0 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_MagGate: { name: 'PV_MagGate', plugin: 'BhobFFT', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'buffer', type: 'fft' }, { name: 'thresh', default: 1 }, { name: 'remove', default: 0 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_MagMinus: { name: 'PV_MagMinus', plugin: 'BhobFFT', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'bufferA', type: 'fft' }, { name: 'bufferB', type: 'fft' }, { name: 'remove', default: 1 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_MagScale: { name: 'PV_MagScale', plugin: 'BhobFFT', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'bufferA', type: 'fft' }, { name: 'bufferB', type: 'buf' }], outputs: 1, fftOutput: true, effects: ['reads-buf', 'reads-fft', 'writes-fft'] },
  PV_Morph: { name: 'PV_Morph', plugin: 'BhobFFT', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'bufferA', type: 'fft' }, { name: 'bufferB', type: 'fft' }, { name: 'morph', default: 0 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_SoftWipe: { name: 'PV_SoftWipe', plugin: 'BhobFFT', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'bufferA', type: 'fft' }, { name: 'bufferB', type: 'fft' }, { name: 'wipe', default: 0 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_XFade: { name: 'PV_XFade', plugin: 'BhobFFT', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'bufferA', type: 'fft' }, { name: 'bufferB', type: 'fft' }, { name: 'fade', default: 0 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  DoubleNestedAllpassC: { name: 'DoubleNestedAllpassC', plugin: 'BhobFilt', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'maxdelay1', default: 0.0047, init: true }, { name: 'delay1', default: 0.0047 }, { name: 'gain1', default: 0.15 }, { name: 'maxdelay2', default: 0.022, init: true }, { name: 'delay2', default: 0.022 }, { name: 'gain2', default: 0.25 }, { name: 'maxdelay3', default: 0.0083, init: true }, { name: 'delay3', default: 0.0083 }, { name: 'gain3', default: 0.3 }], outputs: 1 },
  DoubleNestedAllpassL: { name: 'DoubleNestedAllpassL', plugin: 'BhobFilt', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'maxdelay1', default: 0.0047, init: true }, { name: 'delay1', default: 0.0047 }, { name: 'gain1', default: 0.15 }, { name: 'maxdelay2', default: 0.022, init: true }, { name: 'delay2', default: 0.022 }, { name: 'gain2', default: 0.25 }, { name: 'maxdelay3', default: 0.0083, init: true }, { name: 'delay3', default: 0.0083 }, { name: 'gain3', default: 0.3 }], outputs: 1 },
  DoubleNestedAllpassN: { name: 'DoubleNestedAllpassN', plugin: 'BhobFilt', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'maxdelay1', default: 0.0047, init: true }, { name: 'delay1', default: 0.0047 }, { name: 'gain1', default: 0.15 }, { name: 'maxdelay2', default: 0.022, init: true }, { name: 'delay2', default: 0.022 }, { name: 'gain2', default: 0.25 }, { name: 'maxdelay3', default: 0.0083, init: true }, { name: 'delay3', default: 0.0083 }, { name: 'gain3', default: 0.3 }], outputs: 1 },
  MoogLadder: { name: 'MoogLadder', plugin: 'BhobFilt', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'ffreq', default: 440 }, { name: 'res', default: 0 }], outputs: 1 },
  NLFiltC: { name: 'NLFiltC', plugin: 'BhobFilt', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'input', rate: 'ugen' }, { name: 'a' }, { name: 'b' }, { name: 'd' }, { name: 'c' }, { name: 'l' }], outputs: 1 },
  NLFiltL: { name: 'NLFiltL', plugin: 'BhobFilt', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'input', rate: 'ugen' }, { name: 'a' }, { name: 'b' }, { name: 'd' }, { name: 'c' }, { name: 'l' }], outputs: 1 },
  NLFiltN: { name: 'NLFiltN', plugin: 'BhobFilt', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'input', rate: 'ugen' }, { name: 'a' }, { name: 'b' }, { name: 'd' }, { name: 'c' }, { name: 'l' }], outputs: 1 },
  NestedAllpassC: { name: 'NestedAllpassC', plugin: 'BhobFilt', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'maxdelay1', default: 0.036, init: true }, { name: 'delay1', default: 0.036 }, { name: 'gain1', default: 0.08 }, { name: 'maxdelay2', default: 0.03, init: true }, { name: 'delay2', default: 0.03 }, { name: 'gain2', default: 0.3 }], outputs: 1 },
  NestedAllpassL: { name: 'NestedAllpassL', plugin: 'BhobFilt', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'maxdelay1', default: 0.036, init: true }, { name: 'delay1', default: 0.036 }, { name: 'gain1', default: 0.08 }, { name: 'maxdelay2', default: 0.03, init: true }, { name: 'delay2', default: 0.03 }, { name: 'gain2', default: 0.3 }], outputs: 1 },
  NestedAllpassN: { name: 'NestedAllpassN', plugin: 'BhobFilt', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'maxdelay1', default: 0.036, init: true }, { name: 'delay1', default: 0.036 }, { name: 'gain1', default: 0.08 }, { name: 'maxdelay2', default: 0.03, init: true }, { name: 'delay2', default: 0.03 }, { name: 'gain2', default: 0.3 }], outputs: 1 },
  RLPFD: { name: 'RLPFD', plugin: 'BhobFilt', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'ffreq', default: 440 }, { name: 'res', default: 0 }, { name: 'dist', default: 0 }], outputs: 1 },
  Streson: { name: 'Streson', plugin: 'BhobFilt', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'input', rate: 'ugen' }, { name: 'delayTime', default: 0.003 }, { name: 'res', default: 0.9 }], outputs: 1 },
  TGrains2: { name: 'TGrains2', plugin: 'BhobGrain', thirdParty: true, rates: ['audio'], args: [{ name: 'numChannels', type: 'int' }, { name: 'trigger', type: 'trig', default: 0 }, { name: 'bufnum', type: 'buf', default: 0 }, { name: 'rate', default: 1 }, { name: 'centerPos', default: 0 }, { name: 'dur', default: 0.1 }, { name: 'pan', default: 0 }, { name: 'amp', default: 0.1 }, { name: 'att', default: 0.5 }, { name: 'dec', default: 0.5 }, { name: 'interp', type: 'ge-int', default: 4 }], outputs: { from: 'numChannels' }, effects: ['reads-buf'] },
  TGrains3: { name: 'TGrains3', plugin: 'BhobGrain', thirdParty: true, rates: ['audio'], args: [{ name: 'numChannels', type: 'int' }, { name: 'trigger', type: 'trig', default: 0 }, { name: 'bufnum', type: 'buf', default: 0 }, { name: 'rate', default: 1 }, { name: 'centerPos', default: 0 }, { name: 'dur', default: 0.1 }, { name: 'pan', default: 0 }, { name: 'amp', default: 0.1 }, { name: 'att', default: 0.5 }, { name: 'dec', default: 0.5 }, { name: 'window', type: 'buf', default: 1 }, { name: 'interp', type: 'ge-int', default: 4 }], outputs: { from: 'numChannels' }, effects: ['reads-buf'] },
  Dbrown2: { name: 'Dbrown2', plugin: 'BhobNoise', thirdParty: true, rates: ['demand'], plainCall: true, args: [{ name: 'lo' }, { name: 'hi' }, { name: 'step' }, { name: 'dist', type: 'ge-int' }, { name: 'length', type: 'ge-int', default: Infinity }], inputs: ['length', 'lo', 'hi', 'step', 'dist'], outputs: 1, effects: ['random', 'indiv'] },
  Dgauss: { name: 'Dgauss', plugin: 'BhobNoise', thirdParty: true, rates: ['demand'], plainCall: true, args: [{ name: 'lo' }, { name: 'hi' }, { name: 'length', type: 'ge-int', default: Infinity }], inputs: ['length', 'lo', 'hi'], outputs: 1, effects: ['random', 'indiv'] },
  GaussTrig: { name: 'GaussTrig', plugin: 'BhobNoise', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }, { name: 'dev', default: 0.3 }], outputs: 1, effects: ['random'], range: 'unipolar' },
  Gendy4: { name: 'Gendy4', plugin: 'BhobNoise', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'ampdist', type: 'ge-int', default: 1 }, { name: 'durdist', type: 'ge-int', default: 1 }, { name: 'adparam', default: 1 }, { name: 'ddparam', default: 1 }, { name: 'minfreq', default: 440 }, { name: 'maxfreq', default: 660 }, { name: 'ampscale', default: 0.5 }, { name: 'durscale', default: 0.5 }, { name: 'initCPs', type: 'ge-int', default: 12, init: true }, { name: 'knum', type: 'ge-int', default: 12 }], outputs: 1, effects: ['random'] },
  Gendy5: { name: 'Gendy5', plugin: 'BhobNoise', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'ampdist', type: 'ge-int', default: 1 }, { name: 'durdist', type: 'ge-int', default: 1 }, { name: 'adparam', default: 1 }, { name: 'ddparam', default: 1 }, { name: 'minfreq', default: 440 }, { name: 'maxfreq', default: 660 }, { name: 'ampscale', default: 0.5 }, { name: 'durscale', default: 0.5 }, { name: 'initCPs', type: 'ge-int', default: 12, init: true }, { name: 'knum', type: 'ge-int', default: 12 }], outputs: 1, effects: ['random'] },
  LFBrownNoise0: { name: 'LFBrownNoise0', plugin: 'BhobNoise', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'freq', default: 20 }, { name: 'dev', default: 1 }, { name: 'dist', type: 'ge-int', default: 0 }], outputs: 1, effects: ['random'] },
  LFBrownNoise1: { name: 'LFBrownNoise1', plugin: 'BhobNoise', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'freq', default: 20 }, { name: 'dev', default: 1 }, { name: 'dist', type: 'ge-int', default: 0 }], outputs: 1, effects: ['random'] },
  LFBrownNoise2: { name: 'LFBrownNoise2', plugin: 'BhobNoise', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'freq', default: 20 }, { name: 'dev', default: 1 }, { name: 'dist', type: 'ge-int', default: 0 }], outputs: 1, effects: ['random'] },
  TBetaRand: { name: 'TBetaRand', plugin: 'BhobNoise', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'lo', default: 0 }, { name: 'hi', default: 1 }, { name: 'prob1' }, { name: 'prob2' }, { name: 'trig', type: 'trig', default: 0, rate: 'ugen' }], outputs: 1, effects: ['random'] },
  TBrownRand: { name: 'TBrownRand', plugin: 'BhobNoise', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'lo', default: 0 }, { name: 'hi', default: 1 }, { name: 'dev', default: 1 }, { name: 'dist', type: 'ge-int', default: 0 }, { name: 'trig', type: 'trig', default: 0, rate: 'ugen' }], outputs: 1, effects: ['random'] },
  TGaussRand: { name: 'TGaussRand', plugin: 'BhobNoise', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'lo', default: 0 }, { name: 'hi', default: 1 }, { name: 'trig', type: 'trig', default: 0, rate: 'ugen' }], outputs: 1, effects: ['random'] },
  AmplitudeMod: { name: 'AmplitudeMod', plugin: 'BlackrainUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'in', default: 0, rate: 'ugen' }, { name: 'attackTime', default: 0.01 }, { name: 'releaseTime', default: 0.01 }], outputs: 1 },
  BMoog: { name: 'BMoog', plugin: 'BlackrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 440 }, { name: 'q', default: 0.2 }, { name: 'mode', default: 0 }], outputs: 1 },
  IIRFilter: { name: 'IIRFilter', plugin: 'BlackrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 440 }, { name: 'rq', default: 1 }], outputs: 1 },
  SVF: { name: 'SVF', plugin: 'BlackrainUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'signal', rate: 'ugen' }, { name: 'cutoff', default: 2200 }, { name: 'res', default: 0.1 }, { name: 'lowpass', default: 1 }, { name: 'bandpass', default: 0 }, { name: 'highpass', default: 0 }, { name: 'notch', default: 0 }, { name: 'peak', default: 0 }], outputs: 1 },
  Chromagram: { name: 'Chromagram', plugin: 'Chromagram', thirdParty: true, rates: ['control'], args: [{ name: 'fft', type: 'fft' }, { name: 'fftsize', type: 'ge-int', default: 2048, init: true }, { name: 'n', type: 'int', default: 12, ugenIn: true }, { name: 'tuningbase', default: 32.7031956626, init: true }, { name: 'octaves', type: 'ge-int', default: 8, init: true }, { name: 'integrationflag', type: 'switch', default: 0 }, { name: 'coeff', default: 0.9 }, { name: 'octaveratio', default: 2, init: true }, { name: 'perframenormalize', type: 'switch', default: 0 }], outputs: { from: 'n' }, effects: ['reads-fft'] },
  Concat: { name: 'Concat', plugin: 'Concat', thirdParty: true, rates: ['audio'], args: [{ name: 'control', rate: 'audio' }, { name: 'source', rate: 'audio' }, { name: 'storesize', default: 1, init: true }, { name: 'seektime', default: 1 }, { name: 'seekdur', default: 1 }, { name: 'matchlength', default: 0.05 }, { name: 'freezestore', type: 'switch', default: 0 }, { name: 'zcr', default: 1 }, { name: 'lms', default: 1 }, { name: 'sc', default: 1 }, { name: 'st', default: 0 }, { name: 'randscore', default: 0 }], outputs: 1, effects: ['random'] },
  Concat2: { name: 'Concat2', plugin: 'Concat', thirdParty: true, rates: ['audio'], args: [{ name: 'control', rate: 'audio' }, { name: 'source', rate: 'audio' }, { name: 'storesize', default: 1, init: true }, { name: 'seektime', default: 1 }, { name: 'seekdur', default: 1 }, { name: 'matchlength', default: 0.05 }, { name: 'freezestore', type: 'switch', default: 0 }, { name: 'zcr', default: 1 }, { name: 'lms', default: 1 }, { name: 'sc', default: 1 }, { name: 'st', default: 0 }, { name: 'randscore', default: 0 }, { name: 'threshold', default: 0.01 }], outputs: 1, effects: ['random'] },
  DWGBowed: { name: 'DWGBowed', plugin: 'DWGBowed', thirdParty: true, rates: ['audio'], args: [{ name: 'freq', default: 440 }, { name: 'velb', default: 0.5 }, { name: 'force', default: 1 }, { name: 'gate', type: 'gate', default: 1 }, { name: 'pos', default: 0.14 }, { name: 'release', default: 0.1, init: true }, { name: 'c1', default: 1 }, { name: 'c3', default: 3 }, { name: 'impZ', default: 0.55 }, { name: 'fB', default: 2 }], outputs: 1, effects: ['side-effect'] },
  DWGBowedSimple: { name: 'DWGBowedSimple', plugin: 'DWGBowed', thirdParty: true, rates: ['audio'], args: [{ name: 'freq', default: 440 }, { name: 'velb', default: 0.5 }, { name: 'force', default: 1 }, { name: 'gate', type: 'gate', default: 1 }, { name: 'pos', default: 0.14 }, { name: 'release', default: 0.1, init: true }, { name: 'c1', default: 1 }, { name: 'c3', default: 30 }], outputs: 1, effects: ['side-effect'] },
  DWGBowedTor: { name: 'DWGBowedTor', plugin: 'DWGBowed', thirdParty: true, rates: ['audio'], args: [{ name: 'freq', default: 440 }, { name: 'velb', default: 0.5 }, { name: 'force', default: 1 }, { name: 'gate', type: 'gate', default: 1 }, { name: 'pos', default: 0.14 }, { name: 'release', default: 0.1, init: true }, { name: 'c1', default: 1 }, { name: 'c3', default: 3 }, { name: 'impZ', default: 0.55 }, { name: 'fB', default: 2 }, { name: 'mistune', default: 5.2 }, { name: 'c1tor', default: 1 }, { name: 'c3tor', default: 3000 }, { name: 'iZtor', default: 1.8 }], outputs: 1, effects: ['side-effect'] },
  DWGSoundBoard: { name: 'DWGSoundBoard', plugin: 'DWGBowed', thirdParty: true, rates: ['audio'], args: [{ name: 'inp', default: 0, rate: 'ugen' }, { name: 'c1', default: 20 }, { name: 'c3', default: 20 }, { name: 'mix', default: 0.8 }, { name: 'd1', default: 199 }, { name: 'd2', default: 211 }, { name: 'd3', default: 223 }, { name: 'd4', default: 227 }, { name: 'd5', default: 229 }, { name: 'd6', default: 233 }, { name: 'd7', default: 239 }, { name: 'd8', default: 241 }], outputs: 1 },
  DWGPlucked: { name: 'DWGPlucked', plugin: 'DWGPlucked', thirdParty: true, rates: ['audio'], args: [{ name: 'freq', default: 440 }, { name: 'amp', default: 0.5 }, { name: 'gate', type: 'gate', default: 1 }, { name: 'pos', default: 0.14 }, { name: 'c1', default: 1 }, { name: 'c3', default: 30 }, { name: 'inp', default: 0, rate: 'ugen' }, { name: 'release', default: 0.1, init: true }], outputs: 1, effects: ['side-effect'] },
  DWGPlucked2: { name: 'DWGPlucked2', plugin: 'DWGPlucked', thirdParty: true, rates: ['audio'], args: [{ name: 'freq', default: 440 }, { name: 'amp', default: 0.5 }, { name: 'gate', type: 'gate', default: 1 }, { name: 'pos', default: 0.14 }, { name: 'c1', default: 1 }, { name: 'c3', default: 30 }, { name: 'inp', default: 0, rate: 'ugen' }, { name: 'release', default: 0.1, init: true }, { name: 'mistune', default: 1.008 }, { name: 'mp', default: 0.55 }, { name: 'gc', default: 0.01 }], outputs: 1, effects: ['side-effect'] },
  DWGPluckedStiff: { name: 'DWGPluckedStiff', plugin: 'DWGPlucked', thirdParty: true, rates: ['audio'], args: [{ name: 'freq', default: 440 }, { name: 'amp', default: 0.5 }, { name: 'gate', type: 'gate', default: 1 }, { name: 'pos', default: 0.14 }, { name: 'c1', default: 1 }, { name: 'c3', default: 30 }, { name: 'inp', default: 0, rate: 'ugen' }, { name: 'release', default: 0.1, init: true }, { name: 'fB', default: 2 }], outputs: 1, effects: ['side-effect'] },
  DiodeRingMod: { name: 'DiodeRingMod', plugin: 'DiodeRingMod', thirdParty: true, rates: ['audio'], args: [{ name: 'car', default: 0, rate: 'ugen' }, { name: 'mod', default: 0, rate: 'ugen' }], outputs: 1 },
  CrossoverDistortion: { name: 'CrossoverDistortion', plugin: 'DistortionUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'amp', default: 0.5 }, { name: 'smooth', default: 0.5 }], outputs: 1 },
  Decimator: { name: 'Decimator', plugin: 'DistortionUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'rate', default: 44100 }, { name: 'bits', default: 24 }], outputs: 1 },
  Disintegrator: { name: 'Disintegrator', plugin: 'DistortionUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'probability', default: 0.5 }, { name: 'multiplier', default: 0 }], outputs: 1, effects: ['random'] },
  SineShaper: { name: 'SineShaper', plugin: 'DistortionUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'limit', default: 1 }], outputs: 1 },
  SmoothDecimator: { name: 'SmoothDecimator', plugin: 'DistortionUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'rate', default: 44100 }, { name: 'smoothing', default: 0.5 }], outputs: 1 },
  DrumTrack: { name: 'DrumTrack', plugin: 'DrumTrack', thirdParty: true, rates: ['control'], args: [{ name: 'in', rate: 'audio' }, { name: 'lock', default: 0 }, { name: 'dynleak', default: 0 }, { name: 'tempowt', default: 0 }, { name: 'phasewt', default: 0 }, { name: 'basswt', default: 0 }, { name: 'patternwt', default: 1 }, { name: 'prior', type: 'buf', default: -10 }, { name: 'kicksensitivity', default: 1 }, { name: 'snaresensitivity', default: 1 }, { name: 'debugmode', type: 'ge-int', default: 0 }], outputs: 4, effects: ['reads-buf', 'side-effect'] },
  FM7: { name: 'FM7', plugin: 'FM7', thirdParty: true, rates: ['audio'], args: [{ name: 'ctlMatrix', variadic: true, tuple: 3, size: 18 }, { name: 'modMatrix', variadic: true, tuple: 6, size: 36 }], outputs: 6 },
  FeatureSave: { name: 'FeatureSave', plugin: 'FeatureSave', thirdParty: true, rates: ['control'], args: [{ name: 'features', variadic: true }, { name: 'trig' }, { name: 'numFeatures', type: 'int', ugenIn: true, derived: { from: 'features' } }], inputs: ['numFeatures', 'trig', 'features'], outputs: 1, effects: ['indiv', 'side-effect'] },
  GlitchBPF: { name: 'GlitchBPF', plugin: 'GlitchUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'in', default: 0, rate: 'ugen' }, { name: 'freq', default: 440 }, { name: 'rq', default: 1 }], outputs: 1 },
  GlitchBRF: { name: 'GlitchBRF', plugin: 'GlitchUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'in', default: 0, rate: 'ugen' }, { name: 'freq', default: 440 }, { name: 'rq', default: 1 }], outputs: 1 },
  GlitchHPF: { name: 'GlitchHPF', plugin: 'GlitchUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'in', default: 0, rate: 'ugen' }, { name: 'freq', default: 440 }], outputs: 1 },
  GlitchRHPF: { name: 'GlitchRHPF', plugin: 'GlitchUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'in', default: 0, rate: 'ugen' }, { name: 'freq', default: 440 }, { name: 'rq', default: 1 }], outputs: 1 },
  GreyholeRaw: { name: 'GreyholeRaw', plugin: 'Greyhole', thirdParty: true, rates: ['audio'], args: [{ name: 'in1', rate: 'ugen' }, { name: 'in2', rate: 'ugen' }, { name: 'damping', default: 0 }, { name: 'delaytime', default: 2 }, { name: 'diffusion', default: 0.5 }, { name: 'feedback', default: 0.9 }, { name: 'moddepth', default: 0.1 }, { name: 'modfreq', default: 2 }, { name: 'size', default: 1 }], outputs: 2, ownWires: true },
  JPverbRaw: { name: 'JPverbRaw', plugin: 'JPverb', thirdParty: true, rates: ['audio'], args: [{ name: 'in1', rate: 'ugen' }, { name: 'in2', rate: 'ugen' }, { name: 'damp', default: 0 }, { name: 'earlydiff', default: 0.707 }, { name: 'highband', default: 2000 }, { name: 'highx', default: 1 }, { name: 'lowband', default: 500 }, { name: 'lowx', default: 1 }, { name: 'mdepth', default: 0.1 }, { name: 'mfreq', default: 2 }, { name: 'midx', default: 1 }, { name: 'size', default: 1 }, { name: 't60', default: 1 }], outputs: 2, ownWires: true },
  A2B: { name: 'A2B', plugin: 'JoshAmbiUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'a', rate: 'ugen' }, { name: 'b', rate: 'ugen' }, { name: 'c', rate: 'ugen' }, { name: 'd', rate: 'ugen' }], outputs: 4 },
  B2A: { name: 'B2A', plugin: 'JoshAmbiUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'w', rate: 'ugen' }, { name: 'x', rate: 'ugen' }, { name: 'y', rate: 'ugen' }, { name: 'z', rate: 'ugen' }], outputs: 4 },
  B2Ster: { name: 'B2Ster', plugin: 'JoshAmbiUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'w', rate: 'ugen' }, { name: 'x', rate: 'ugen' }, { name: 'y', rate: 'ugen' }], outputs: 2, ownWires: true },
  B2UHJ: { name: 'B2UHJ', plugin: 'JoshAmbiUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'w', rate: 'ugen' }, { name: 'x', rate: 'ugen' }, { name: 'y', rate: 'ugen' }], outputs: 2, ownWires: true },
  BFDecode1: { name: 'BFDecode1', plugin: 'JoshAmbiUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'w', rate: 'ugen' }, { name: 'x', rate: 'ugen' }, { name: 'y', rate: 'ugen' }, { name: 'z', rate: 'ugen' }, { name: 'azimuth', default: 0 }, { name: 'elevation', default: 0 }, { name: 'wComp', default: 0 }], outputs: 1, ownWires: true },
  BFEncode1: { name: 'BFEncode1', plugin: 'JoshAmbiUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'azimuth', default: 0 }, { name: 'elevation', default: 0 }, { name: 'rho', default: 1 }, { name: 'gain', default: 1 }, { name: 'wComp', default: 0 }], outputs: 4, ownWires: true },
  BFEncode2: { name: 'BFEncode2', plugin: 'JoshAmbiUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'point_x', default: 1 }, { name: 'point_y', default: 1 }, { name: 'elevation', default: 0 }, { name: 'gain', default: 1 }, { name: 'wComp', default: 0 }], outputs: 4, ownWires: true },
  BFEncodeSter: { name: 'BFEncodeSter', plugin: 'JoshAmbiUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'l', rate: 'ugen' }, { name: 'r', rate: 'ugen' }, { name: 'azimuth', default: 0 }, { name: 'width', default: 1.57079632679 }, { name: 'elevation', default: 0 }, { name: 'rho', default: 1 }, { name: 'gain', default: 1 }, { name: 'wComp', default: 0 }], outputs: 4, ownWires: true },
  BFManipulate: { name: 'BFManipulate', plugin: 'JoshAmbiUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'w', rate: 'ugen' }, { name: 'x', rate: 'ugen' }, { name: 'y', rate: 'ugen' }, { name: 'z', rate: 'ugen' }, { name: 'rotate', default: 0 }, { name: 'tilt', default: 0 }, { name: 'tumble', default: 0 }], outputs: 4 },
  FMHDecode1: { name: 'FMHDecode1', plugin: 'JoshAmbiUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'w', rate: 'ugen' }, { name: 'x', rate: 'ugen' }, { name: 'y', rate: 'ugen' }, { name: 'z', rate: 'ugen' }, { name: 'r', rate: 'ugen' }, { name: 's', rate: 'ugen' }, { name: 't', rate: 'ugen' }, { name: 'u', rate: 'ugen' }, { name: 'v', rate: 'ugen' }, { name: 'azimuth', default: 0 }, { name: 'elevation', default: 0 }], outputs: 1, ownWires: true },
  FMHEncode0: { name: 'FMHEncode0', plugin: 'JoshAmbiUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'azimuth', default: 0 }, { name: 'elevation', default: 0 }, { name: 'gain', default: 1 }], outputs: 9, ownWires: true },
  FMHEncode1: { name: 'FMHEncode1', plugin: 'JoshAmbiUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'azimuth', default: 0 }, { name: 'elevation', default: 0 }, { name: 'rho', default: 1 }, { name: 'gain', default: 1 }, { name: 'wComp', default: 0 }], outputs: 9, ownWires: true },
  FMHEncode2: { name: 'FMHEncode2', plugin: 'JoshAmbiUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'point_x', default: 0 }, { name: 'point_y', default: 0 }, { name: 'elevation', default: 0 }, { name: 'gain', default: 1 }, { name: 'wComp', default: 0 }], outputs: 9, ownWires: true },
  UHJ2B: { name: 'UHJ2B', plugin: 'JoshAmbiUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'ls', rate: 'ugen' }, { name: 'rs', rate: 'ugen' }], outputs: 3, ownWires: true },
  BufGrain: { name: 'BufGrain', plugin: 'JoshGrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'trigger', type: 'trig', default: 0 }, { name: 'dur', default: 1 }, { name: 'sndbuf', type: 'buf' }, { name: 'rate', default: 1 }, { name: 'pos', default: 0 }, { name: 'interp', type: 'ge-int', default: 2 }], outputs: 1, effects: ['reads-buf'], ownWires: true },
  BufGrainB: { name: 'BufGrainB', plugin: 'JoshGrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'trigger', type: 'trig', default: 0 }, { name: 'dur', default: 1 }, { name: 'sndbuf', type: 'buf' }, { name: 'rate', default: 1 }, { name: 'pos', default: 0 }, { name: 'envbuf', type: 'buf' }, { name: 'interp', type: 'ge-int', default: 2 }], inputs: ['trigger', 'dur', 'sndbuf', 'rate', 'pos', 'interp', 'envbuf'], outputs: 1, effects: ['reads-buf'], ownWires: true },
  BufGrainBBF: { name: 'BufGrainBBF', plugin: 'JoshGrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'trigger', type: 'trig', default: 0 }, { name: 'dur', default: 1 }, { name: 'sndbuf', type: 'buf' }, { name: 'rate', default: 1 }, { name: 'pos', default: 0 }, { name: 'envbuf', type: 'buf' }, { name: 'azimuth', default: 0 }, { name: 'elevation', default: 0 }, { name: 'rho', default: 1 }, { name: 'interp', type: 'ge-int', default: 2 }, { name: 'wComp', default: 0 }], inputs: ['trigger', 'dur', 'sndbuf', 'rate', 'pos', 'interp', 'envbuf', 'azimuth', 'elevation', 'rho', 'wComp'], outputs: 4, effects: ['reads-buf'], ownWires: true },
  BufGrainBF: { name: 'BufGrainBF', plugin: 'JoshGrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'trigger', type: 'trig', default: 0 }, { name: 'dur', default: 1 }, { name: 'sndbuf', type: 'buf' }, { name: 'rate', default: 1 }, { name: 'pos', default: 0 }, { name: 'azimuth', default: 0 }, { name: 'elevation', default: 0 }, { name: 'rho', default: 1 }, { name: 'interp', type: 'ge-int', default: 2 }, { name: 'wComp', default: 0 }], inputs: ['trigger', 'dur', 'sndbuf', 'rate', 'pos', 'interp', 'azimuth', 'elevation', 'rho', 'wComp'], outputs: 4, effects: ['reads-buf'], ownWires: true },
  BufGrainI: { name: 'BufGrainI', plugin: 'JoshGrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'trigger', type: 'trig', default: 0 }, { name: 'dur', default: 1 }, { name: 'sndbuf', type: 'buf' }, { name: 'rate', default: 1 }, { name: 'pos', default: 0 }, { name: 'envbuf1', type: 'buf' }, { name: 'envbuf2', type: 'buf' }, { name: 'ifac', default: 0.5 }, { name: 'interp', type: 'ge-int', default: 2 }], inputs: ['trigger', 'dur', 'sndbuf', 'rate', 'pos', 'interp', 'envbuf1', 'envbuf2', 'ifac'], outputs: 1, effects: ['reads-buf'], ownWires: true },
  BufGrainIBF: { name: 'BufGrainIBF', plugin: 'JoshGrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'trigger', type: 'trig', default: 0 }, { name: 'dur', default: 1 }, { name: 'sndbuf', type: 'buf' }, { name: 'rate', default: 1 }, { name: 'pos', default: 0 }, { name: 'envbuf1', type: 'buf' }, { name: 'envbuf2', type: 'buf' }, { name: 'ifac', default: 0.5 }, { name: 'azimuth', default: 0 }, { name: 'elevation', default: 0 }, { name: 'rho', default: 1 }, { name: 'interp', type: 'ge-int', default: 2 }, { name: 'wComp', default: 0 }], inputs: ['trigger', 'dur', 'sndbuf', 'rate', 'pos', 'interp', 'envbuf1', 'envbuf2', 'ifac', 'azimuth', 'elevation', 'rho', 'wComp'], outputs: 4, effects: ['reads-buf'], ownWires: true },
  FMGrain: { name: 'FMGrain', plugin: 'JoshGrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'trigger', type: 'trig', default: 0 }, { name: 'dur', default: 1 }, { name: 'carfreq', default: 440 }, { name: 'modfreq', default: 200 }, { name: 'index', default: 1 }], outputs: 1, ownWires: true },
  FMGrainB: { name: 'FMGrainB', plugin: 'JoshGrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'trigger', type: 'trig', default: 0 }, { name: 'dur', default: 1 }, { name: 'carfreq', default: 440 }, { name: 'modfreq', default: 200 }, { name: 'index', default: 1 }, { name: 'envbuf', type: 'buf' }], outputs: 1, effects: ['reads-buf'], ownWires: true },
  FMGrainBBF: { name: 'FMGrainBBF', plugin: 'JoshGrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'trigger', type: 'trig', default: 0 }, { name: 'dur', default: 1 }, { name: 'carfreq', default: 440 }, { name: 'modfreq', default: 200 }, { name: 'index', default: 1 }, { name: 'envbuf', type: 'buf' }, { name: 'azimuth', default: 0 }, { name: 'elevation', default: 0 }, { name: 'rho', default: 1 }, { name: 'wComp', default: 0 }], outputs: 4, effects: ['reads-buf'], ownWires: true },
  FMGrainBF: { name: 'FMGrainBF', plugin: 'JoshGrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'trigger', type: 'trig', default: 0 }, { name: 'dur', default: 1 }, { name: 'carfreq', default: 440 }, { name: 'modfreq', default: 200 }, { name: 'index', default: 1 }, { name: 'azimuth', default: 0 }, { name: 'elevation', default: 0 }, { name: 'rho', default: 1 }, { name: 'wComp', default: 0 }], outputs: 4, ownWires: true },
  FMGrainI: { name: 'FMGrainI', plugin: 'JoshGrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'trigger', type: 'trig', default: 0 }, { name: 'dur', default: 1 }, { name: 'carfreq', default: 440 }, { name: 'modfreq', default: 200 }, { name: 'index', default: 1 }, { name: 'envbuf1', type: 'buf' }, { name: 'envbuf2', type: 'buf' }, { name: 'ifac', default: 0.5 }], outputs: 1, effects: ['reads-buf'], ownWires: true },
  FMGrainIBF: { name: 'FMGrainIBF', plugin: 'JoshGrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'trigger', type: 'trig', default: 0 }, { name: 'dur', default: 1 }, { name: 'carfreq', default: 440 }, { name: 'modfreq', default: 200 }, { name: 'index', default: 1 }, { name: 'envbuf1', type: 'buf' }, { name: 'envbuf2', type: 'buf' }, { name: 'ifac', default: 0.5 }, { name: 'azimuth', default: 0 }, { name: 'elevation', default: 0 }, { name: 'rho', default: 1 }, { name: 'wComp', default: 0 }], outputs: 4, effects: ['reads-buf'], ownWires: true },
  GrainBufJ: { name: 'GrainBufJ', plugin: 'JoshGrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'numChannels', type: 'int', default: 1 }, { name: 'trigger', type: 'trig', default: 0 }, { name: 'dur', default: 1 }, { name: 'sndbuf', type: 'buf' }, { name: 'rate', default: 1 }, { name: 'pos', default: 0 }, { name: 'loop', type: 'switch', default: 0 }, { name: 'interp', type: 'ge-int', default: 2 }, { name: 'grainAmp', default: 1 }, { name: 'pan', default: 0 }, { name: 'envbufnum', type: 'buf', default: -1 }, { name: 'maxGrains', type: 'ge-int', default: 512, init: true }], inputs: ['numChannels', 'trigger', 'dur', 'sndbuf', 'rate', 'pos', 'interp', 'pan', 'envbufnum', 'maxGrains', 'grainAmp', 'loop'], outputs: { from: 'numChannels' }, effects: ['reads-buf'], ownWires: true },
  GrainFMJ: { name: 'GrainFMJ', plugin: 'JoshGrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'numChannels', type: 'int', default: 1 }, { name: 'trigger', type: 'trig', default: 0 }, { name: 'dur', default: 1 }, { name: 'carfreq', default: 440 }, { name: 'modfreq', default: 200 }, { name: 'index', default: 1 }, { name: 'grainAmp', default: 1 }, { name: 'pan', default: 0 }, { name: 'envbufnum', type: 'buf', default: -1 }, { name: 'maxGrains', type: 'ge-int', default: 512, init: true }], inputs: ['numChannels', 'trigger', 'dur', 'carfreq', 'modfreq', 'index', 'pan', 'envbufnum', 'maxGrains', 'grainAmp'], outputs: { from: 'numChannels' }, effects: ['reads-buf'], ownWires: true },
  GrainInJ: { name: 'GrainInJ', plugin: 'JoshGrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'numChannels', type: 'int', default: 1 }, { name: 'trigger', type: 'trig', default: 0 }, { name: 'dur', default: 1 }, { name: 'in', rate: 'ugen' }, { name: 'grainAmp', default: 1 }, { name: 'pan', default: 0 }, { name: 'envbufnum', type: 'buf', default: -1 }, { name: 'maxGrains', type: 'ge-int', default: 512, init: true }], inputs: ['numChannels', 'trigger', 'dur', 'in', 'pan', 'envbufnum', 'maxGrains', 'grainAmp'], outputs: { from: 'numChannels' }, effects: ['reads-buf'], ownWires: true },
  GrainSinJ: { name: 'GrainSinJ', plugin: 'JoshGrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'numChannels', type: 'int', default: 1 }, { name: 'trigger', type: 'trig', default: 0 }, { name: 'dur', default: 1 }, { name: 'freq', default: 440 }, { name: 'grainAmp', default: 1 }, { name: 'pan', default: 0 }, { name: 'envbufnum', type: 'buf', default: -1 }, { name: 'maxGrains', type: 'ge-int', default: 512, init: true }], inputs: ['numChannels', 'trigger', 'dur', 'freq', 'pan', 'envbufnum', 'maxGrains', 'grainAmp'], outputs: { from: 'numChannels' }, effects: ['reads-buf'], ownWires: true },
  InGrain: { name: 'InGrain', plugin: 'JoshGrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'trigger', type: 'trig', default: 0 }, { name: 'dur', default: 1 }, { name: 'in', rate: 'ugen' }], outputs: 1, ownWires: true },
  InGrainB: { name: 'InGrainB', plugin: 'JoshGrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'trigger', type: 'trig', default: 0 }, { name: 'dur', default: 1 }, { name: 'in', rate: 'ugen' }, { name: 'envbuf', type: 'buf' }], outputs: 1, effects: ['reads-buf'], ownWires: true },
  InGrainBBF: { name: 'InGrainBBF', plugin: 'JoshGrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'trigger', type: 'trig', default: 0 }, { name: 'dur', default: 1 }, { name: 'in', rate: 'ugen' }, { name: 'envbuf', type: 'buf' }, { name: 'azimuth', default: 0 }, { name: 'elevation', default: 0 }, { name: 'rho', default: 1 }, { name: 'wComp', default: 0 }], outputs: 4, effects: ['reads-buf'], ownWires: true },
  InGrainBF: { name: 'InGrainBF', plugin: 'JoshGrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'trigger', type: 'trig', default: 0 }, { name: 'dur', default: 1 }, { name: 'in', rate: 'ugen' }, { name: 'azimuth', default: 0 }, { name: 'elevation', default: 0 }, { name: 'rho', default: 1 }, { name: 'wComp', default: 0 }], outputs: 4, ownWires: true },
  InGrainI: { name: 'InGrainI', plugin: 'JoshGrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'trigger', type: 'trig', default: 0 }, { name: 'dur', default: 1 }, { name: 'in', rate: 'ugen' }, { name: 'envbuf1', type: 'buf' }, { name: 'envbuf2', type: 'buf' }, { name: 'ifac', default: 0.5 }], outputs: 1, effects: ['reads-buf'], ownWires: true },
  InGrainIBF: { name: 'InGrainIBF', plugin: 'JoshGrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'trigger', type: 'trig', default: 0 }, { name: 'dur', default: 1 }, { name: 'in', rate: 'ugen' }, { name: 'envbuf1', type: 'buf' }, { name: 'envbuf2', type: 'buf' }, { name: 'ifac', default: 0.5 }, { name: 'azimuth', default: 0 }, { name: 'elevation', default: 0 }, { name: 'rho', default: 1 }, { name: 'wComp', default: 0 }], outputs: 4, effects: ['reads-buf'], ownWires: true },
  MonoGrain: { name: 'MonoGrain', plugin: 'JoshGrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'winsize', default: 0.1 }, { name: 'grainrate', default: 10 }, { name: 'winrandpct', default: 0 }], outputs: 1, effects: ['random'], ownWires: true },
  MonoGrainBF: { name: 'MonoGrainBF', plugin: 'JoshGrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'winsize', default: 0.1 }, { name: 'grainrate', default: 10 }, { name: 'winrandpct', default: 0 }, { name: 'azimuth', default: 0 }, { name: 'azrand', default: 0 }, { name: 'elevation', default: 0 }, { name: 'elrand', default: 0 }, { name: 'rho', default: 1 }], outputs: 4, effects: ['random'], ownWires: true },
  SinGrain: { name: 'SinGrain', plugin: 'JoshGrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'trigger', type: 'trig', default: 0 }, { name: 'dur', default: 1 }, { name: 'freq', default: 440 }], outputs: 1, ownWires: true },
  SinGrainB: { name: 'SinGrainB', plugin: 'JoshGrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'trigger', type: 'trig', default: 0 }, { name: 'dur', default: 1 }, { name: 'freq', default: 440 }, { name: 'envbuf', type: 'buf' }], outputs: 1, effects: ['reads-buf'], ownWires: true },
  SinGrainBBF: { name: 'SinGrainBBF', plugin: 'JoshGrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'trigger', type: 'trig', default: 0 }, { name: 'dur', default: 1 }, { name: 'freq', default: 440 }, { name: 'envbuf', type: 'buf' }, { name: 'azimuth', default: 0 }, { name: 'elevation', default: 0 }, { name: 'rho', default: 1 }, { name: 'wComp', default: 0 }], outputs: 4, effects: ['reads-buf'], ownWires: true },
  SinGrainBF: { name: 'SinGrainBF', plugin: 'JoshGrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'trigger', type: 'trig', default: 0 }, { name: 'dur', default: 1 }, { name: 'freq', default: 440 }, { name: 'azimuth', default: 0 }, { name: 'elevation', default: 0 }, { name: 'rho', default: 1 }, { name: 'wComp', default: 0 }], outputs: 4, ownWires: true },
  SinGrainI: { name: 'SinGrainI', plugin: 'JoshGrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'trigger', type: 'trig', default: 0 }, { name: 'dur', default: 1 }, { name: 'freq', default: 440 }, { name: 'envbuf1', type: 'buf' }, { name: 'envbuf2', type: 'buf' }, { name: 'ifac', default: 0.5 }], outputs: 1, effects: ['reads-buf'], ownWires: true },
  SinGrainIBF: { name: 'SinGrainIBF', plugin: 'JoshGrainUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'trigger', type: 'trig', default: 0 }, { name: 'dur', default: 1 }, { name: 'freq', default: 440 }, { name: 'envbuf1', type: 'buf' }, { name: 'envbuf2', type: 'buf' }, { name: 'ifac', default: 0.5 }, { name: 'azimuth', default: 0 }, { name: 'elevation', default: 0 }, { name: 'rho', default: 1 }, { name: 'wComp', default: 0 }], outputs: 4, effects: ['reads-buf'], ownWires: true },
  BinData: { name: 'BinData', plugin: 'JoshPVUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'buffer', type: 'fft' }, { name: 'bin', type: 'ge-int', init: true }, { name: 'overlaps', default: 0.5, init: true }], outputs: 2, effects: ['reads-fft'], ownWires: true },
  PV_BinBufRd: { name: 'PV_BinBufRd', plugin: 'JoshPVUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'buffer', type: 'fft' }, { name: 'playbuf', type: 'buf' }, { name: 'point', default: 1 }, { name: 'binStart', type: 'ge-int', default: 0 }, { name: 'binSkip', type: 'ge-int', default: 1 }, { name: 'numBins', type: 'ge-int', default: 1 }, { name: 'clear', type: 'switch', default: 0 }], outputs: 1, fftOutput: true, effects: ['reads-buf', 'reads-fft', 'writes-fft'] },
  PV_BinDelay: { name: 'PV_BinDelay', plugin: 'JoshPVUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'buffer', type: 'fft' }, { name: 'maxdelay', init: true }, { name: 'delaybuf', type: 'buf' }, { name: 'fbbuf', type: 'buf' }, { name: 'hop', default: 0.5, init: true }], outputs: 1, fftOutput: true, effects: ['reads-buf', 'reads-fft', 'writes-fft'] },
  PV_BinFilter: { name: 'PV_BinFilter', plugin: 'JoshPVUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'buffer', type: 'fft' }, { name: 'start', type: 'ge-int', default: 0 }, { name: 'end', type: 'ge-int', default: 0 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_BinPlayBuf: { name: 'PV_BinPlayBuf', plugin: 'JoshPVUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'buffer', type: 'fft' }, { name: 'playbuf', type: 'buf' }, { name: 'rate', default: 1 }, { name: 'offset', default: 0, init: true }, { name: 'binStart', type: 'ge-int', default: 0 }, { name: 'binSkip', type: 'ge-int', default: 1 }, { name: 'numBins', type: 'ge-int', default: 1 }, { name: 'loop', type: 'switch', default: 0 }, { name: 'clear', type: 'switch', default: 0 }], inputs: ['buffer', 'playbuf', 'rate', 'offset', 'loop', 'binStart', 'binSkip', 'numBins', 'clear'], outputs: 1, fftOutput: true, effects: ['reads-buf', 'reads-fft', 'writes-fft'] },
  PV_BufRd: { name: 'PV_BufRd', plugin: 'JoshPVUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'buffer', type: 'fft' }, { name: 'playbuf', type: 'buf' }, { name: 'point', default: 1 }], outputs: 1, fftOutput: true, effects: ['reads-buf', 'reads-fft', 'writes-fft'] },
  PV_EvenBin: { name: 'PV_EvenBin', plugin: 'JoshPVUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'buffer', type: 'fft' }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_Freeze: { name: 'PV_Freeze', plugin: 'JoshPVUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'buffer', type: 'fft' }, { name: 'freeze', type: 'switch', default: 0 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_FreqBuffer: { name: 'PV_FreqBuffer', plugin: 'JoshPVUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'buffer', type: 'fft' }, { name: 'databuffer', type: 'buf' }], outputs: 1, fftOutput: true, effects: ['writes-buf', 'reads-fft', 'writes-fft'] },
  PV_Invert: { name: 'PV_Invert', plugin: 'JoshPVUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'buffer', type: 'fft' }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft', 'random'] },
  PV_MagBuffer: { name: 'PV_MagBuffer', plugin: 'JoshPVUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'buffer', type: 'fft' }, { name: 'databuffer', type: 'buf' }], outputs: 1, fftOutput: true, effects: ['writes-buf', 'reads-fft', 'writes-fft'] },
  PV_MagMap: { name: 'PV_MagMap', plugin: 'JoshPVUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'buffer', type: 'fft' }, { name: 'mapbuf', type: 'buf' }], outputs: 1, fftOutput: true, effects: ['reads-buf', 'reads-fft', 'writes-fft'] },
  PV_MaxMagN: { name: 'PV_MaxMagN', plugin: 'JoshPVUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'buffer', type: 'fft' }, { name: 'numbins', type: 'ge-int' }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_MinMagN: { name: 'PV_MinMagN', plugin: 'JoshPVUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'buffer', type: 'fft' }, { name: 'numbins', type: 'ge-int' }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_NoiseSynthF: { name: 'PV_NoiseSynthF', plugin: 'JoshPVUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'buffer', type: 'fft' }, { name: 'threshold', default: 0.1 }, { name: 'numFrames', type: 'ge-int', default: 2, init: true }, { name: 'initflag', type: 'switch', default: 0 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_NoiseSynthP: { name: 'PV_NoiseSynthP', plugin: 'JoshPVUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'buffer', type: 'fft' }, { name: 'threshold', default: 0.1 }, { name: 'numFrames', type: 'ge-int', default: 2, init: true }, { name: 'initflag', type: 'switch', default: 0 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_OddBin: { name: 'PV_OddBin', plugin: 'JoshPVUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'buffer', type: 'fft' }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_PartialSynthF: { name: 'PV_PartialSynthF', plugin: 'JoshPVUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'buffer', type: 'fft' }, { name: 'threshold', default: 0.1 }, { name: 'numFrames', type: 'ge-int', default: 2, init: true }, { name: 'initflag', type: 'switch', default: 0 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_PartialSynthP: { name: 'PV_PartialSynthP', plugin: 'JoshPVUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'buffer', type: 'fft' }, { name: 'threshold', default: 0.1 }, { name: 'numFrames', type: 'ge-int', default: 2, init: true }, { name: 'initflag', type: 'switch', default: 0 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_PitchShift: { name: 'PV_PitchShift', plugin: 'JoshPVUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'buffer', type: 'fft' }, { name: 'ratio' }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_PlayBuf: { name: 'PV_PlayBuf', plugin: 'JoshPVUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'buffer', type: 'fft' }, { name: 'playbuf', type: 'buf' }, { name: 'rate', default: 1 }, { name: 'offset', default: 0, init: true }, { name: 'loop', type: 'switch', default: 0 }], outputs: 1, fftOutput: true, effects: ['reads-buf', 'reads-fft', 'writes-fft'] },
  PV_RecordBuf: { name: 'PV_RecordBuf', plugin: 'JoshPVUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'buffer', type: 'fft' }, { name: 'recbuf', type: 'buf' }, { name: 'offset', default: 0, init: true }, { name: 'run', type: 'switch', default: 0 }, { name: 'loop', type: 'switch', default: 0 }, { name: 'hop', default: 0.5, init: true }, { name: 'wintype', default: 0, init: true }], outputs: 1, fftOutput: true, effects: ['writes-buf', 'reads-fft', 'writes-fft'] },
  PV_SpectralEnhance: { name: 'PV_SpectralEnhance', plugin: 'JoshPVUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'buffer', type: 'fft' }, { name: 'numPartials', type: 'ge-int', default: 8 }, { name: 'ratio', default: 2 }, { name: 'strength', default: 0.1 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_SpectralMap: { name: 'PV_SpectralMap', plugin: 'JoshPVUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'buffer', type: 'fft' }, { name: 'specBuffer', type: 'fft' }, { name: 'floor', default: 0 }, { name: 'freeze', type: 'switch', default: 0 }, { name: 'mode', default: 0 }, { name: 'norm', default: 0 }, { name: 'window', default: 0 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  AtsAmp: { name: 'AtsAmp', plugin: 'JoshUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'atsbuffer', type: 'buf' }, { name: 'partialNum', type: 'ge-int', default: 0 }, { name: 'filePointer', default: 0 }], outputs: 1, effects: ['reads-buf'] },
  AtsBand: { name: 'AtsBand', plugin: 'JoshUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'atsbuffer', type: 'buf' }, { name: 'band', type: 'ge-int' }, { name: 'filePointer', default: 0 }], outputs: 1, effects: ['reads-buf', 'random'] },
  AtsFreq: { name: 'AtsFreq', plugin: 'JoshUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'atsbuffer', type: 'buf' }, { name: 'partialNum', type: 'ge-int', default: 0 }, { name: 'filePointer', default: 0 }], outputs: 1, effects: ['reads-buf'] },
  AtsNoiSynth: { name: 'AtsNoiSynth', plugin: 'JoshUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'atsbuffer', type: 'buf' }, { name: 'numPartials', type: 'ge-int', default: 0 }, { name: 'partialStart', type: 'ge-int', default: 0 }, { name: 'partialSkip', type: 'ge-int', default: 1 }, { name: 'filePointer', default: 0 }, { name: 'sinePct', default: 1 }, { name: 'noisePct', default: 1 }, { name: 'freqMul', default: 1 }, { name: 'freqAdd', default: 0 }, { name: 'numBands', type: 'ge-int', default: 25 }, { name: 'bandStart', type: 'ge-int', default: 0 }, { name: 'bandSkip', type: 'ge-int', default: 1 }], outputs: 1, effects: ['reads-buf', 'random'] },
  AtsNoise: { name: 'AtsNoise', plugin: 'JoshUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'atsbuffer', type: 'buf' }, { name: 'bandNum', type: 'ge-int', default: 0 }, { name: 'filePointer', default: 0 }], outputs: 1, effects: ['reads-buf'] },
  AtsParInfo: { name: 'AtsParInfo', plugin: 'JoshUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'atsbuffer', type: 'buf' }, { name: 'partialNum', type: 'ge-int', default: 0 }, { name: 'filePointer', default: 0 }], outputs: 2, effects: ['reads-buf'], ownWires: true },
  AtsPartial: { name: 'AtsPartial', plugin: 'JoshUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'atsbuffer', type: 'buf' }, { name: 'partial', type: 'ge-int' }, { name: 'filePointer', default: 0 }, { name: 'freqMul', default: 1 }, { name: 'freqAdd', default: 0 }], outputs: 1, effects: ['reads-buf'] },
  AtsSynth: { name: 'AtsSynth', plugin: 'JoshUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'atsbuffer', type: 'buf' }, { name: 'numPartials', type: 'ge-int', default: 0 }, { name: 'partialStart', type: 'ge-int', default: 0 }, { name: 'partialSkip', type: 'ge-int', default: 1 }, { name: 'filePointer', default: 0 }, { name: 'freqMul', default: 1 }, { name: 'freqAdd', default: 0 }], outputs: 1, effects: ['reads-buf'] },
  AudioMSG: { name: 'AudioMSG', plugin: 'JoshUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'index', default: 0 }], outputs: 1 },
  Balance: { name: 'Balance', plugin: 'JoshUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'test' }, { name: 'hp', default: 10 }, { name: 'stor', default: 0 }], outputs: 1, ownWires: true },
  CombLP: { name: 'CombLP', plugin: 'JoshUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', default: 0, rate: 'ugen' }, { name: 'gate', default: 1 }, { name: 'maxdelaytime', default: 0.2, init: true }, { name: 'delaytime', default: 0.2 }, { name: 'decaytime', default: 1 }, { name: 'coef', default: 0.5 }], outputs: 1 },
  LPCSynth: { name: 'LPCSynth', plugin: 'JoshUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'buffer', type: 'buf' }, { name: 'signal', rate: 'ugen' }, { name: 'pointer' }], outputs: 1, effects: ['reads-buf'] },
  LPCVals: { name: 'LPCVals', plugin: 'JoshUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'buffer', type: 'buf' }, { name: 'pointer' }], outputs: 3, effects: ['reads-buf'] },
  Maxamp: { name: 'Maxamp', plugin: 'JoshUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'numSamps', default: 1000 }], outputs: 1, effects: ['side-effect'], ownWires: true },
  Metro: { name: 'Metro', plugin: 'JoshUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'bpm' }, { name: 'numBeats' }], outputs: 1, range: 'unipolar' },
  MoogVCF: { name: 'MoogVCF', plugin: 'JoshUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'fco' }, { name: 'res' }], outputs: 1 },
  PVInfo: { name: 'PVInfo', plugin: 'JoshUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'pvbuffer', type: 'buf' }, { name: 'binNum', type: 'ge-int', default: 0 }, { name: 'filePointer', default: 0 }], outputs: 2, effects: ['reads-buf'] },
  PVSynth: { name: 'PVSynth', plugin: 'JoshUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'pvbuffer', type: 'buf' }, { name: 'numBins', type: 'ge-int', default: 0 }, { name: 'binStart', type: 'ge-int', default: 0 }, { name: 'binSkip', type: 'ge-int', default: 1 }, { name: 'filePointer', default: 0 }, { name: 'freqMul', default: 1 }, { name: 'freqAdd', default: 0 }], outputs: 1, effects: ['reads-buf'], ownWires: true },
  PanX: { name: 'PanX', plugin: 'JoshUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'numChans', type: 'int' }, { name: 'in', rate: 'ugen' }, { name: 'pos', default: 0 }, { name: 'level', default: 1 }, { name: 'width', default: 2 }], outputs: { from: 'numChans' }, ownWires: true },
  PosRatio: { name: 'PosRatio', plugin: 'JoshUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'period', default: 100 }, { name: 'thresh', default: 0.1 }], outputs: 1, range: 'unipolar' },
  SinTone: { name: 'SinTone', plugin: 'JoshUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'freq', default: 440 }, { name: 'phase', default: 0, init: true }], outputs: 1 },
  TTendency: { name: 'TTendency', plugin: 'JoshUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'trigger', type: 'trig' }, { name: 'dist', type: 'ge-int', default: 0 }, { name: 'parX', default: 0 }, { name: 'parY', default: 1 }, { name: 'parA', default: 0 }, { name: 'parB', default: 0 }], outputs: 1, effects: ['random'], ownWires: true },
  WarpZ: { name: 'WarpZ', plugin: 'JoshUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'numChannels', type: 'int', default: 1 }, { name: 'bufnum', type: 'buf', default: 0 }, { name: 'pointer', default: 0 }, { name: 'freqScale', default: 1 }, { name: 'windowSize', default: 0.2 }, { name: 'envbufnum', type: 'buf', default: -1 }, { name: 'overlaps', default: 8 }, { name: 'windowRandRatio', default: 0 }, { name: 'interp', type: 'ge-int', default: 1 }, { name: 'zeroSearch', default: 0 }, { name: 'zeroStart', default: 0 }], outputs: { from: 'numChannels' }, effects: ['reads-buf', 'random'], ownWires: true },
  KeyClarity: { name: 'KeyClarity', plugin: 'KeyClarity', thirdParty: true, rates: ['control'], args: [{ name: 'chain', type: 'fft' }, { name: 'keydecay', default: 2 }, { name: 'chromaleak', default: 0.5 }], outputs: 1, effects: ['reads-fft'] },
  KeyMode: { name: 'KeyMode', plugin: 'KeyMode', thirdParty: true, rates: ['control'], args: [{ name: 'chain', type: 'fft' }, { name: 'keydecay', default: 2 }, { name: 'chromaleak', default: 0.5 }], outputs: 1, effects: ['reads-fft'] },
  LADSPA: { name: 'LADSPA', plugin: 'LadspaUGen', thirdParty: true, rates: ['audio'], args: [{ name: 'nChans', type: 'int', ugenIn: true }, { name: 'id', type: 'ge-int', init: true }, { name: 'args', variadic: true }], outputs: { from: 'nChans' }, effects: ['indiv'], ownWires: true },
  LoopBuf: { name: 'LoopBuf', plugin: 'LoopBuf', thirdParty: true, rates: ['audio'], args: [{ name: 'numChannels', type: 'int' }, { name: 'bufnum', type: 'buf', default: 0 }, { name: 'rate', default: 1 }, { name: 'gate', type: 'gate', default: 1 }, { name: 'startPos', default: 0 }, { name: 'startLoop' }, { name: 'endLoop' }, { name: 'interpolation', type: 'ge-int', default: 2, init: true }], outputs: { from: 'numChannels' }, effects: ['reads-buf'], doneFlag: true },
  ArrayMax: { name: 'ArrayMax', plugin: 'MCLDBufferUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'array', variadic: true, rate: 'ugen' }], outputs: 2 },
  ArrayMin: { name: 'ArrayMin', plugin: 'MCLDBufferUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'array', variadic: true, rate: 'ugen' }], outputs: 2 },
  BufMax: { name: 'BufMax', plugin: 'MCLDBufferUGens', thirdParty: true, rates: ['control'], args: [{ name: 'bufnum', type: 'buf', default: 0 }, { name: 'gate', type: 'gate', default: 1 }], outputs: 2, effects: ['reads-buf'] },
  BufMin: { name: 'BufMin', plugin: 'MCLDBufferUGens', thirdParty: true, rates: ['control'], args: [{ name: 'bufnum', type: 'buf', default: 0 }, { name: 'gate', type: 'gate', default: 1 }], outputs: 2, effects: ['reads-buf'] },
  GaussClass: { name: 'GaussClass', plugin: 'MCLDBufferUGens', thirdParty: true, rates: ['control'], args: [{ name: 'in', variadic: true }, { name: 'bufnum', type: 'buf', default: 0 }, { name: 'gate', type: 'gate', default: 0 }], inputs: ['bufnum', 'gate', 'in'], outputs: 1, effects: ['reads-buf'] },
  ListTrig: { name: 'ListTrig', plugin: 'MCLDBufferUGens', thirdParty: true, rates: ['control'], args: [{ name: 'bufnum', type: 'buf', default: 0 }, { name: 'reset', type: 'trig', default: 0 }, { name: 'offset', default: 0 }, { name: 'numframes' }], outputs: 1, effects: ['reads-buf'], range: 'unipolar' },
  ListTrig2: { name: 'ListTrig2', plugin: 'MCLDBufferUGens', thirdParty: true, rates: ['control'], args: [{ name: 'bufnum', type: 'buf', default: 0 }, { name: 'reset', type: 'trig', default: 0 }, { name: 'numframes' }], outputs: 1, effects: ['reads-buf'], range: 'unipolar' },
  Logger: { name: 'Logger', plugin: 'MCLDBufferUGens', thirdParty: true, rates: ['control'], args: [{ name: 'inputArray', variadic: true }, { name: 'trig', type: 'trig', default: 0 }, { name: 'bufnum', type: 'buf', default: 0 }, { name: 'reset', type: 'trig', default: 0 }], inputs: ['bufnum', 'trig', 'reset', 'inputArray'], outputs: 1, effects: ['writes-buf'], doneFlag: true, range: 'unipolar' },
  Cepstrum: { name: 'Cepstrum', plugin: 'MCLDCepstrumUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'cepbuf', type: 'buf' }, { name: 'fftchain', type: 'fft' }], outputs: 1, fftOutput: true, effects: ['writes-buf', 'reads-fft', 'writes-fft'] },
  ICepstrum: { name: 'ICepstrum', plugin: 'MCLDCepstrumUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'cepchain', type: 'fft' }, { name: 'fftbuf', type: 'buf' }], outputs: 1, fftOutput: true, effects: ['reads-buf', 'writes-buf', 'reads-fft', 'writes-fft'] },
  FincoSprottL: { name: 'FincoSprottL', plugin: 'MCLDChaosUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'freq', default: 22050 }, { name: 'a', default: 2.45 }, { name: 'h', default: 0.05 }, { name: 'xi', default: 0 }, { name: 'yi', default: 0 }, { name: 'zi', default: 0 }], outputs: 3 },
  FincoSprottM: { name: 'FincoSprottM', plugin: 'MCLDChaosUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'freq', default: 22050 }, { name: 'a', default: -7 }, { name: 'b', default: 4 }, { name: 'h', default: 0.05 }, { name: 'xi', default: 0 }, { name: 'yi', default: 0 }, { name: 'zi', default: 0 }], outputs: 3 },
  FincoSprottS: { name: 'FincoSprottS', plugin: 'MCLDChaosUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'freq', default: 22050 }, { name: 'a', default: 8 }, { name: 'b', default: 2 }, { name: 'h', default: 0.05 }, { name: 'xi', default: 0 }, { name: 'yi', default: 0 }, { name: 'zi', default: 0 }], outputs: 3 },
  Perlin3: { name: 'Perlin3', plugin: 'MCLDChaosUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'x', default: 0, rate: 'ugen' }, { name: 'y', default: 0, rate: 'ugen' }, { name: 'z', default: 0, rate: 'ugen' }], outputs: 1 },
  RosslerL: { name: 'RosslerL', plugin: 'MCLDChaosUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'freq', default: 22050 }, { name: 'a', default: 0.2 }, { name: 'b', default: 0.2 }, { name: 'c', default: 5.7 }, { name: 'h', default: 0.05 }, { name: 'xi', default: 0.1 }, { name: 'yi', default: 0 }, { name: 'zi', default: 0 }], outputs: 3 },
  InsideOut: { name: 'InsideOut', plugin: 'MCLDDistortionUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'in', default: 0, rate: 'ugen' }], outputs: 1 },
  Squiz: { name: 'Squiz', plugin: 'MCLDDistortionUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'pitchratio', default: 2 }, { name: 'zcperchunk', type: 'ge-int', default: 1 }, { name: 'memlen', default: 0.1, init: true }], outputs: 1 },
  WaveLoss: { name: 'WaveLoss', plugin: 'MCLDDistortionUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'in', default: 0, rate: 'ugen' }, { name: 'drop', default: 20 }, { name: 'outof', default: 40 }, { name: 'mode', type: 'ge-int', default: 1 }], outputs: 1, effects: ['random'] },
  FFTComplexDev: { name: 'FFTComplexDev', plugin: 'MCLDFFTUGens', thirdParty: true, rates: ['control'], args: [{ name: 'buffer', type: 'fft' }, { name: 'rectify', type: 'switch', default: 0, init: true }, { name: 'powthresh', default: 0.1 }], outputs: 1, effects: ['reads-fft'] },
  FFTCrest: { name: 'FFTCrest', plugin: 'MCLDFFTUGens', thirdParty: true, rates: ['control'], args: [{ name: 'buffer', type: 'fft' }, { name: 'freqlo', default: 0 }, { name: 'freqhi', default: 50000 }], outputs: 1, effects: ['reads-fft'] },
  FFTDiffMags: { name: 'FFTDiffMags', plugin: 'MCLDFFTUGens', thirdParty: true, rates: ['control'], args: [{ name: 'bufferA', type: 'fft' }, { name: 'bufferB', type: 'fft' }], outputs: 1, effects: ['reads-fft'] },
  FFTFlux: { name: 'FFTFlux', plugin: 'MCLDFFTUGens', thirdParty: true, rates: ['control'], args: [{ name: 'buffer', type: 'fft' }, { name: 'normalise', type: 'switch', default: 1 }], outputs: 1, effects: ['reads-fft'] },
  FFTFluxPos: { name: 'FFTFluxPos', plugin: 'MCLDFFTUGens', thirdParty: true, rates: ['control'], args: [{ name: 'buffer', type: 'fft' }, { name: 'normalise', type: 'switch', default: 1 }], outputs: 1, effects: ['reads-fft'] },
  FFTMKL: { name: 'FFTMKL', plugin: 'MCLDFFTUGens', thirdParty: true, rates: ['control'], args: [{ name: 'buffer', type: 'fft' }, { name: 'epsilon', default: 0.000001 }], outputs: 1, effects: ['reads-fft'] },
  FFTPeak: { name: 'FFTPeak', plugin: 'MCLDFFTUGens', thirdParty: true, rates: ['control'], args: [{ name: 'buffer', type: 'fft' }, { name: 'freqlo', default: 0 }, { name: 'freqhi', default: 50000 }], outputs: 2, effects: ['reads-fft'] },
  FFTPhaseDev: { name: 'FFTPhaseDev', plugin: 'MCLDFFTUGens', thirdParty: true, rates: ['control'], args: [{ name: 'buffer', type: 'fft' }, { name: 'weight', type: 'switch', default: 0, init: true }, { name: 'powthresh', default: 0.1 }], outputs: 1, effects: ['reads-fft'] },
  FFTPower: { name: 'FFTPower', plugin: 'MCLDFFTUGens', thirdParty: true, rates: ['control'], args: [{ name: 'buffer', type: 'fft' }, { name: 'square', type: 'switch', default: 1, init: true }], outputs: 1, effects: ['reads-fft'] },
  FFTSlope: { name: 'FFTSlope', plugin: 'MCLDFFTUGens', thirdParty: true, rates: ['control'], args: [{ name: 'buffer', type: 'fft' }], outputs: 1, effects: ['reads-fft'] },
  FFTSpread: { name: 'FFTSpread', plugin: 'MCLDFFTUGens', thirdParty: true, rates: ['control'], args: [{ name: 'buffer', type: 'fft' }, { name: 'centroid' }], outputs: 1, effects: ['reads-fft'] },
  FFTSubbandFlatness: { name: 'FFTSubbandFlatness', plugin: 'MCLDFFTUGens', thirdParty: true, rates: ['control'], args: [{ name: 'chain', type: 'fft' }, { name: 'cutfreqs', variadic: true, init: true, prependSize: true }, { name: 'numBands', type: 'int', derived: { from: 'cutfreqs', plus: 1 } }], outputs: { from: 'numBands' }, effects: ['reads-fft'] },
  FFTSubbandPower: { name: 'FFTSubbandPower', plugin: 'MCLDFFTUGens', thirdParty: true, rates: ['control'], args: [{ name: 'chain', type: 'fft' }, { name: 'cutfreqs', variadic: true, init: true }, { name: 'square', type: 'switch', default: 1, init: true }, { name: 'scalemode', type: 'ge-int', default: 1, init: true }, { name: 'numCutfreqs', type: 'int', ugenIn: true, derived: { from: 'cutfreqs' } }, { name: 'numBands', type: 'int', derived: { from: 'cutfreqs', plus: 1 } }], inputs: ['chain', 'numCutfreqs', 'square', 'scalemode', 'cutfreqs', 'numBands'], outputs: { from: 'numBands' }, effects: ['reads-fft'] },
  PV_ExtractRepeat: { name: 'PV_ExtractRepeat', plugin: 'MCLDFFTUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'buffer', type: 'fft' }, { name: 'loopbuf', type: 'buf' }, { name: 'loopdur' }, { name: 'memorytime', default: 30 }, { name: 'which', default: 0 }, { name: 'ffthop', default: 0.5 }, { name: 'thresh', default: 1 }], outputs: 1, fftOutput: true, effects: ['reads-buf', 'writes-buf', 'reads-fft', 'writes-fft'] },
  PV_MagExp: { name: 'PV_MagExp', plugin: 'MCLDFFTUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'buffer', type: 'fft' }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_MagLog: { name: 'PV_MagLog', plugin: 'MCLDFFTUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'buffer', type: 'fft' }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_MagMulAdd: { name: 'PV_MagMulAdd', plugin: 'MCLDFFTUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'buffer', type: 'fft' }, { name: 'mul', default: 1 }, { name: 'add', default: 0 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_MagSmooth: { name: 'PV_MagSmooth', plugin: 'MCLDFFTUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'buffer', type: 'fft' }, { name: 'factor', default: 0.1 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_MagSubtract: { name: 'PV_MagSubtract', plugin: 'MCLDFFTUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'bufferA', type: 'fft' }, { name: 'bufferB', type: 'fft' }, { name: 'zerolimit', type: 'switch', default: 0 }], outputs: 1, fftOutput: true, effects: ['reads-fft', 'writes-fft'] },
  PV_Whiten: { name: 'PV_Whiten', plugin: 'MCLDFFTUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'chain', type: 'fft' }, { name: 'trackbufnum', type: 'buf' }, { name: 'relaxtime', default: 2 }, { name: 'floor', default: 0.1 }, { name: 'smear', default: 0 }, { name: 'bindownsample', default: 0 }], outputs: 1, fftOutput: true, effects: ['reads-buf', 'writes-buf', 'reads-fft', 'writes-fft'] },
  Crest: { name: 'Crest', plugin: 'MCLDFilterUGens', thirdParty: true, rates: ['control'], args: [{ name: 'in' }, { name: 'numsamps', type: 'ge-int', default: 400, init: true }, { name: 'gate', type: 'gate', default: 1 }], outputs: 1 },
  Friction: { name: 'Friction', plugin: 'MCLDFilterUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'friction', default: 0.5 }, { name: 'spring', default: 0.414 }, { name: 'damp', default: 0.313 }, { name: 'mass', default: 0.1 }, { name: 'beltmass', default: 1 }], outputs: 1 },
  Goertzel: { name: 'Goertzel', plugin: 'MCLDFilterUGens', thirdParty: true, rates: ['control'], args: [{ name: 'in', default: 0 }, { name: 'bufsize', type: 'ge-int', default: 1024, init: true }, { name: 'freq', init: true }, { name: 'hop', default: 1, init: true }], outputs: 2 },
  Clockmus: { name: 'Clockmus', plugin: 'MCLDGetenvUGen', thirdParty: true, rates: ['control'], args: [], outputs: 1, effects: ['indiv', 'side-effect'] },
  Getenv: { name: 'Getenv', plugin: 'MCLDGetenvUGen', thirdParty: true, rates: ['scalar'], plainCall: true, args: [{ name: 'key', type: 'string', bare: true }, { name: 'defaultval', default: 0, init: true }, { name: 'keySize', type: 'int', ugenIn: true, derived: { from: 'key' } }], inputs: ['keySize', 'defaultval', 'key'], outputs: 1 },
  SawDPW: { name: 'SawDPW', plugin: 'MCLDOscUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }, { name: 'iphase', default: 0, init: true }], outputs: 1 },
  TextVU: { name: 'TextVU', plugin: 'MCLDPollUGens', thirdParty: true, rates: ['control'], args: [{ name: 'trig', type: 'trig' }, { name: 'in' }, { name: 'label', type: 'string', default: 'level' }, { name: 'width', type: 'ge-int', default: 21, init: true }, { name: 'reset', default: 0 }], inputs: ['trig', 'in', 'width', 'reset', 'label'], outputs: 1, effects: ['side-effect'] },
  KMeansRT: { name: 'KMeansRT', plugin: 'MCLDSOMUGens', thirdParty: true, rates: ['control'], args: [{ name: 'bufnum', type: 'buf' }, { name: 'inputdata', variadic: true }, { name: 'k', type: 'ge-int', default: 5 }, { name: 'gate', type: 'gate', default: 1 }, { name: 'reset', default: 0 }, { name: 'learn', type: 'switch', default: 1 }], inputs: ['bufnum', 'k', 'gate', 'reset', 'learn', 'inputdata'], outputs: 1, effects: ['reads-buf', 'writes-buf'] },
  SOMAreaWr: { name: 'SOMAreaWr', plugin: 'MCLDSOMUGens', thirdParty: true, rates: ['control'], args: [{ name: 'bufnum', type: 'buf' }, { name: 'inputdata', variadic: true }, { name: 'coords', variadic: true }, { name: 'netsize', type: 'ge-int', default: 10, init: true }, { name: 'numdims', type: 'ge-int', default: 2, init: true }, { name: 'nhood', default: 0.5 }, { name: 'gate', type: 'gate', default: 1 }], inputs: ['bufnum', 'netsize', 'numdims', 'nhood', 'gate', 'inputdata', 'coords'], outputs: 1, effects: ['reads-buf', 'writes-buf'] },
  SOMRd: { name: 'SOMRd', plugin: 'MCLDSOMUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'bufnum', type: 'buf' }, { name: 'inputdata', variadic: true, rate: 'ugen' }, { name: 'netsize', type: 'ge-int', default: 10, init: true }, { name: 'numdims', type: 'int', default: 2, ugenIn: true }, { name: 'gate', type: 'gate', default: 1 }], inputs: ['bufnum', 'netsize', 'numdims', 'gate', 'inputdata'], outputs: { from: 'numdims' }, effects: ['reads-buf'] },
  SOMTrain: { name: 'SOMTrain', plugin: 'MCLDSOMUGens', thirdParty: true, rates: ['control'], args: [{ name: 'bufnum', type: 'buf' }, { name: 'inputdata', variadic: true }, { name: 'netsize', type: 'ge-int', default: 10, init: true }, { name: 'numdims', type: 'ge-int', default: 2, init: true }, { name: 'traindur', default: 5000, init: true }, { name: 'nhood', default: 0.5, init: true }, { name: 'gate', type: 'gate', default: 1 }, { name: 'initweight', default: 1, init: true }], inputs: ['bufnum', 'netsize', 'numdims', 'traindur', 'nhood', 'gate', 'initweight', 'inputdata'], outputs: 3, effects: ['reads-buf', 'writes-buf'], doneFlag: true },
  MatchingP: { name: 'MatchingP', plugin: 'MCLDSparseUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'dict', type: 'buf', default: 0 }, { name: 'in', default: 0, rate: 'ugen' }, { name: 'dictsize', type: 'ge-int', default: 1, init: true }, { name: 'ntofind', type: 'int', default: 1, ugenIn: true }, { name: 'hop', default: 1, init: true }, { name: 'method', default: 0 }, { name: 'numOutputs', type: 'int', derived: { from: 'ntofind', times: 2, plus: 2 } }], outputs: { from: 'numOutputs' }, effects: ['reads-buf'], ownWires: true },
  MatchingPResynth: { name: 'MatchingPResynth', plugin: 'MCLDSparseUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'dict', type: 'buf' }, { name: 'method', default: 0 }, { name: 'trigger', type: 'trig', rate: 'ugen' }, { name: 'residual', default: 0, rate: 'ugen' }, { name: 'activs', variadic: true, rate: 'ugen', tuple: 2 }, { name: 'numActivs', type: 'int', ugenIn: true, derived: { from: 'activs' } }], inputs: ['dict', 'method', 'numActivs', 'trigger', 'residual', 'activs'], outputs: 1, effects: ['reads-buf'], ownWires: true },
  NearestN: { name: 'NearestN', plugin: 'MCLDTreeUGens', thirdParty: true, rates: ['control'], args: [{ name: 'treebuf', type: 'buf' }, { name: 'in', variadic: true }, { name: 'gate', type: 'gate', default: 1 }, { name: 'num', type: 'int', default: 1, ugenIn: true }, { name: 'numOutputs', type: 'int', derived: { from: 'num', times: 3 } }], inputs: ['treebuf', 'gate', 'num', 'in', 'numOutputs'], outputs: { from: 'numOutputs' }, effects: ['reads-buf'] },
  PlaneTree: { name: 'PlaneTree', plugin: 'MCLDTreeUGens', thirdParty: true, rates: ['control'], args: [{ name: 'treebuf', type: 'buf' }, { name: 'in', variadic: true }, { name: 'gate', type: 'gate', default: 1 }], inputs: ['treebuf', 'gate', 'in'], outputs: 1, effects: ['reads-buf'] },
  MeanTriggered: { name: 'MeanTriggered', plugin: 'MCLDTriggeredStatsUgens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'in', default: 0, rate: 'ugen' }, { name: 'trig', type: 'gate', default: 0, rate: 'ugen' }, { name: 'length', type: 'ge-int', default: 10, init: true }], outputs: 1 },
  MedianTriggered: { name: 'MedianTriggered', plugin: 'MCLDTriggeredStatsUgens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'in', default: 0, rate: 'ugen' }, { name: 'trig', type: 'gate', default: 0, rate: 'ugen' }, { name: 'length', type: 'ge-int', default: 10, init: true }], outputs: 1 },
  MdaPiano: { name: 'MdaPiano', plugin: 'MdaUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'freq', default: 440 }, { name: 'gate', type: 'gate', default: 1 }, { name: 'velocity', default: 100 }, { name: 'decay', default: 0.8 }, { name: 'release', default: 0.8 }, { name: 'hardness', default: 0.8 }, { name: 'velHard', default: 0.8 }, { name: 'muffle', default: 0.8 }, { name: 'velMuff', default: 0.8 }, { name: 'velCurve', default: 0.8 }, { name: 'stereo', default: 0.2 }, { name: 'tune', default: 0.5 }, { name: 'random', default: 0.1 }, { name: 'stretch', default: 0.1 }, { name: 'sustain', type: 'switch', default: 0 }], outputs: 2 },
  MembraneCircle: { name: 'MembraneCircle', plugin: 'MembraneUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'excitation', rate: 'ugen' }, { name: 'tension', default: 0.05 }, { name: 'loss', default: 0.99999 }], outputs: 1 },
  MembraneHexagon: { name: 'MembraneHexagon', plugin: 'MembraneUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'excitation', rate: 'ugen' }, { name: 'tension', default: 0.05 }, { name: 'loss', default: 0.99999 }], outputs: 1 },
  LPCAnalyzer: { name: 'LPCAnalyzer', plugin: 'NCAnalysisUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'input', default: 0, rate: 'ugen' }, { name: 'source', default: 0.01, rate: 'ugen' }, { name: 'n', default: 256, init: true }, { name: 'p', default: 10 }, { name: 'testE', type: 'switch', default: 0 }, { name: 'delta', default: 0.999 }, { name: 'windowtype', default: 0, init: true }], outputs: 1, ownWires: true },
  MedianSeparation: { name: 'MedianSeparation', plugin: 'NCAnalysisUGens', thirdParty: true, rates: ['control'], plainCall: true, args: [{ name: 'fft', type: 'fft' }, { name: 'fftharmonic', type: 'fft' }, { name: 'fftpercussive', type: 'fft' }, { name: 'fftsize', default: 1024, init: true }, { name: 'mediansize', default: 17, init: true }, { name: 'hardorsoft', default: 0 }, { name: 'p', default: 2 }, { name: 'medianormax', default: 0 }], outputs: 2, fftOutput: true, effects: ['reads-buf', 'writes-buf', 'reads-fft', 'writes-fft'] },
  SMS: { name: 'SMS', plugin: 'NCAnalysisUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'input', rate: 'ugen' }, { name: 'maxpeaks', default: 80, init: true }, { name: 'currentpeaks', default: 80 }, { name: 'tolerance', default: 4 }, { name: 'noisefloor', default: 0.2 }, { name: 'freqmult', default: 1 }, { name: 'freqadd', default: 0 }, { name: 'formantpreserve', type: 'switch', default: 0 }, { name: 'useifft', type: 'switch', default: 0 }, { name: 'ampmult', default: 1 }, { name: 'graphicsbufnum', type: 'buf', default: -1 }], outputs: 2, effects: ['writes-buf', 'random'], ownWires: true },
  TPV: { name: 'TPV', plugin: 'NCAnalysisUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'chain', type: 'fft' }, { name: 'windowsize', default: 1024, init: true }, { name: 'hopsize', default: 512, init: true }, { name: 'maxpeaks', default: 80, init: true }, { name: 'currentpeaks' }, { name: 'freqmult', default: 1 }, { name: 'tolerance', default: 4 }, { name: 'noisefloor', default: 0.2 }], outputs: 1, effects: ['reads-fft'], ownWires: true },
  WalshHadamard: { name: 'WalshHadamard', plugin: 'NCAnalysisUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'input', rate: 'ugen' }, { name: 'which', default: 0 }], outputs: 1, ownWires: true },
  WaveletDaub: { name: 'WaveletDaub', plugin: 'NCAnalysisUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'input', rate: 'ugen' }, { name: 'n', default: 64, init: true }, { name: 'which', default: 0 }], outputs: 1, ownWires: true },
  Dneuromodule: { name: 'Dneuromodule', plugin: 'Neuromodules', thirdParty: true, rates: ['demand'], plainCall: true, args: [{ name: 'numChannels', type: 'int', ugenIn: true }, { name: 'theta', variadic: true }, { name: 'x', variadic: true }, { name: 'weights', variadic: true }], outputs: { from: 'numChannels' }, effects: ['indiv'] },
  DNoiseRing: { name: 'DNoiseRing', plugin: 'NoiseRing', thirdParty: true, rates: ['demand'], plainCall: true, args: [{ name: 'change', default: 0.5 }, { name: 'chance', default: 0.5 }, { name: 'shift', default: 1 }, { name: 'numBits', default: 8 }, { name: 'resetval', default: 0 }], outputs: 1, effects: ['random', 'indiv'] },
  OnsetStatistics: { name: 'OnsetStatistics', plugin: 'OnsetStatistics', thirdParty: true, rates: ['control'], args: [{ name: 'input', type: 'trig' }, { name: 'windowsize', default: 1 }, { name: 'hopsize', default: 0.1 }], outputs: 3 },
  OteyPiano: { name: 'OteyPiano', plugin: 'OteyPianoUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'freq', default: 440 }, { name: 'vel', default: 1 }, { name: 't_gate', type: 'trig', default: 0 }, { name: 'rmin', default: 0.35 }, { name: 'rmax', default: 2 }, { name: 'rampl', default: 4 }, { name: 'rampr', default: 8 }, { name: 'rcore', default: 1 }, { name: 'lmin', default: 0.07 }, { name: 'lmax', default: 1.4 }, { name: 'lampl', default: -4 }, { name: 'lampr', default: 4 }, { name: 'rho', default: 1 }, { name: 'e', default: 1 }, { name: 'zb', default: 1 }, { name: 'zh', default: 0 }, { name: 'mh', default: 1 }, { name: 'k', default: 0.2 }, { name: 'alpha', default: 1 }, { name: 'p', default: 1 }, { name: 'hpos', default: 0.142 }, { name: 'loss', default: 1 }, { name: 'detune', default: 0.0003 }, { name: 'hammer_type', default: 1 }], outputs: 1 },
  OteyPianoStrings: { name: 'OteyPianoStrings', plugin: 'OteyPianoUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'freq', default: 440 }, { name: 'vel', default: 1 }, { name: 't_gate', type: 'trig', default: 0 }, { name: 'rmin', default: 0.35 }, { name: 'rmax', default: 2 }, { name: 'rampl', default: 4 }, { name: 'rampr', default: 8 }, { name: 'rcore', default: 1 }, { name: 'lmin', default: 0.07 }, { name: 'lmax', default: 1.4 }, { name: 'lampl', default: -4 }, { name: 'lampr', default: 4 }, { name: 'rho', default: 1 }, { name: 'e', default: 1 }, { name: 'zb', default: 1 }, { name: 'zh', default: 0 }, { name: 'mh', default: 1 }, { name: 'k', default: 0.2 }, { name: 'alpha', default: 1 }, { name: 'p', default: 1 }, { name: 'hpos', default: 0.142 }, { name: 'loss', default: 1 }, { name: 'detune', default: 0.0003 }, { name: 'hammer_type', default: 1 }], outputs: 1 },
  OteySoundBoard: { name: 'OteySoundBoard', plugin: 'OteyPianoUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'inp', default: 0, rate: 'ugen' }, { name: 'c1', default: 20 }, { name: 'c3', default: 20 }, { name: 'mix', default: 0.8 }], outputs: 1 },
  PermMod: { name: 'PermMod', plugin: 'PermUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 100 }], outputs: 1 },
  PermModArray: { name: 'PermModArray', plugin: 'PermUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 50 }, { name: 'pattern', variadic: true }], outputs: 1 },
  PermModT: { name: 'PermModT', plugin: 'PermUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'outfreq', default: 440 }, { name: 'infreq', default: 5000 }], outputs: 1 },
  Qitch: { name: 'Qitch', plugin: 'PitchDetection', thirdParty: true, rates: ['control'], args: [{ name: 'in', default: 0, rate: 'audio' }, { name: 'databufnum', type: 'buf', init: true }, { name: 'ampThreshold', default: 0.01 }, { name: 'algoflag', default: 1 }, { name: 'ampbufnum', type: 'buf', default: -1, init: true }, { name: 'minfreq', default: 0 }, { name: 'maxfreq', default: 2500 }], outputs: 2, effects: ['reads-buf'] },
  Tartini: { name: 'Tartini', plugin: 'PitchDetection', thirdParty: true, rates: ['control'], args: [{ name: 'in', default: 0, rate: 'audio' }, { name: 'threshold', default: 0.93 }, { name: 'n', default: 2048, init: true }, { name: 'k', default: 0, init: true }, { name: 'overlap', default: 1024, init: true }, { name: 'smallCutoff', default: 0.5 }], outputs: 2 },
  ArneodoCoulletTresser: { name: 'ArneodoCoulletTresser', plugin: 'PredPrey', thirdParty: true, rates: ['audio'], args: [{ name: 'freq', default: 22050 }, { name: 'alpha', default: 1.5 }, { name: 'h', default: 0.05 }, { name: 'xi', default: 0.5 }, { name: 'yi', default: 0.5 }, { name: 'zi', default: 0.5 }], outputs: 3 },
  LotkaVolterra: { name: 'LotkaVolterra', plugin: 'PredPrey', thirdParty: true, rates: ['audio'], args: [{ name: 'freq', default: 22050 }, { name: 'a', default: 1.5 }, { name: 'b', default: 1.5 }, { name: 'c', default: 0.5 }, { name: 'd', default: 1.5 }, { name: 'h', default: 0.05 }, { name: 'xi', default: 1 }, { name: 'yi', default: 0.2 }], outputs: 2 },
  AverageOutput: { name: 'AverageOutput', plugin: 'RFWUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'trig', type: 'trig', default: 0 }], outputs: 1 },
  SwitchDelay: { name: 'SwitchDelay', plugin: 'RFWUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'drylevel', default: 1 }, { name: 'wetlevel', default: 1 }, { name: 'delaytime', default: 1 }, { name: 'delayfactor', default: 0.7 }, { name: 'maxdelaytime', default: 20, init: true }], outputs: 1 },
  Allpass1: { name: 'Allpass1', plugin: 'RMEQSuite', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 1200 }], outputs: 1 },
  Allpass2: { name: 'Allpass2', plugin: 'RMEQSuite', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 1200 }, { name: 'rq', default: 1 }], outputs: 1 },
  RMEQ: { name: 'RMEQ', plugin: 'RMEQSuite', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 440 }, { name: 'rq', default: 0.1 }, { name: 'k', default: 0 }], outputs: 1 },
  RMShelf: { name: 'RMShelf', plugin: 'RMEQSuite', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 440 }, { name: 'k', default: 0 }], outputs: 1 },
  RMShelf2: { name: 'RMShelf2', plugin: 'RMEQSuite', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 440 }, { name: 'k', default: 0, rate: 'ugen' }], outputs: 1 },
  Spreader: { name: 'Spreader', plugin: 'RMEQSuite', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'theta', default: 1.57079632679 }, { name: 'filtsPerOctave', default: 8, init: true }], outputs: 2, ownWires: true },
  RMS: { name: 'RMS', plugin: 'RMS', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'lpFreq', default: 10 }], outputs: 1 },
  Breakcore: { name: 'Breakcore', plugin: 'SLUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'bufnum', type: 'buf', default: 0, init: true }, { name: 'capturein', rate: 'ugen' }, { name: 'capturetrigger', type: 'trig' }, { name: 'duration', default: 0.1 }, { name: 'ampdropout' }], outputs: 1, effects: ['reads-buf', 'writes-buf'], ownWires: true },
  Brusselator: { name: 'Brusselator', plugin: 'SLUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'reset', type: 'trig', default: 0 }, { name: 'rate', default: 0.01 }, { name: 'mu', default: 1 }, { name: 'gamma', default: 1 }, { name: 'initx', default: 0.5 }, { name: 'inity', default: 0.5 }], outputs: 2 },
  DoubleWell: { name: 'DoubleWell', plugin: 'SLUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'reset', type: 'trig', default: 0 }, { name: 'ratex', default: 0.01 }, { name: 'ratey', default: 0.01 }, { name: 'f', default: 1 }, { name: 'w', default: 0.001 }, { name: 'delta', default: 1 }, { name: 'initx', default: 0 }, { name: 'inity', default: 0 }], outputs: 1 },
  DoubleWell2: { name: 'DoubleWell2', plugin: 'SLUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'reset', type: 'trig', default: 0 }, { name: 'ratex', default: 0.01 }, { name: 'ratey', default: 0.01 }, { name: 'f', default: 1 }, { name: 'w', default: 0.001 }, { name: 'delta', default: 1 }, { name: 'initx', default: 0 }, { name: 'inity', default: 0 }], outputs: 1 },
  DoubleWell3: { name: 'DoubleWell3', plugin: 'SLUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'reset', type: 'trig', default: 0 }, { name: 'rate', default: 0.01 }, { name: 'f', default: 0, rate: 'ugen' }, { name: 'delta', default: 0.25 }, { name: 'initx', default: 0 }, { name: 'inity', default: 0 }], outputs: 1 },
  EnvDetect: { name: 'EnvDetect', plugin: 'SLUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'attack', default: 100 }, { name: 'release', default: 0 }], outputs: 1 },
  EnvFollow: { name: 'EnvFollow', plugin: 'SLUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'input', rate: 'ugen' }, { name: 'decaycoeff', default: 0.99 }], outputs: 1 },
  FitzHughNagumo: { name: 'FitzHughNagumo', plugin: 'SLUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'reset', type: 'trig', default: 0 }, { name: 'rateu', default: 0.01 }, { name: 'ratew', default: 0.01 }, { name: 'b0', default: 1 }, { name: 'b1', default: 1 }, { name: 'initu', default: 0 }, { name: 'initw', default: 0 }], outputs: 1 },
  GravityGrid: { name: 'GravityGrid', plugin: 'SLUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'reset', type: 'trig', default: 0 }, { name: 'rate', default: 0.1 }, { name: 'newx', default: 0 }, { name: 'newy', default: 0 }, { name: 'bufnum', type: 'buf', default: -1, init: true }], outputs: 1, effects: ['reads-buf'] },
  GravityGrid2: { name: 'GravityGrid2', plugin: 'SLUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'reset', type: 'trig', default: 0 }, { name: 'rate', default: 0.1 }, { name: 'newx', default: 0 }, { name: 'newy', default: 0 }, { name: 'bufnum', type: 'buf', init: true }], outputs: 1, effects: ['reads-buf'] },
  Instruction: { name: 'Instruction', plugin: 'SLUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'bufnum', type: 'buf', default: 0, init: true }], outputs: 1, effects: ['reads-buf', 'random'] },
  KmeansToBPSet1: { name: 'KmeansToBPSet1', plugin: 'SLUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'freq', default: 440 }, { name: 'numdatapoints', default: 20, init: true }, { name: 'maxnummeans', default: 4, init: true }, { name: 'nummeans', default: 4 }, { name: 'tnewdata', type: 'trig', default: 1 }, { name: 'tnewmeans', type: 'trig', default: 1 }, { name: 'soft', default: 1 }, { name: 'bufnum', type: 'buf', default: -1, init: true }], outputs: 1, effects: ['reads-buf', 'random'] },
  LPCError: { name: 'LPCError', plugin: 'SLUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'input', rate: 'ugen' }, { name: 'p', default: 10 }], outputs: 1, effects: ['random'], ownWires: true },
  LTI: { name: 'LTI', plugin: 'SLUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'input', rate: 'ugen' }, { name: 'bufnuma', type: 'buf', default: 0, init: true }, { name: 'bufnumb', type: 'buf', default: 1, init: true }], outputs: 1, effects: ['reads-buf'] },
  Max: { name: 'Max', plugin: 'SLUGens', thirdParty: true, rates: ['control'], args: [{ name: 'in', rate: 'audio' }, { name: 'numsamp', default: 64, init: true }], outputs: 1 },
  NL: { name: 'NL', plugin: 'SLUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'input', rate: 'ugen' }, { name: 'bufnuma', type: 'buf', default: 0, init: true }, { name: 'bufnumb', type: 'buf', default: 1, init: true }, { name: 'guard1', default: 1000 }, { name: 'guard2', default: 100 }], outputs: 1, effects: ['reads-buf'] },
  NL2: { name: 'NL2', plugin: 'SLUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'input', rate: 'ugen' }, { name: 'bufnum', type: 'buf', default: 0, init: true }, { name: 'maxsizea', default: 10, init: true }, { name: 'maxsizeb', default: 10, init: true }, { name: 'guard1', default: 1000 }, { name: 'guard2', default: 100 }], outputs: 1, effects: ['reads-buf'] },
  NTube: { name: 'NTube', plugin: 'SLUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'input', default: 0, rate: 'ugen' }, { name: 'lossarray', variadic: true }, { name: 'karray', variadic: true }, { name: 'delaylengtharray', variadic: true }], outputs: 1, ownWires: true },
  Oregonator: { name: 'Oregonator', plugin: 'SLUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'reset', type: 'trig', default: 0 }, { name: 'rate', default: 0.01 }, { name: 'epsilon', default: 1 }, { name: 'mu', default: 1 }, { name: 'q', default: 1 }, { name: 'initx', default: 0.5 }, { name: 'inity', default: 0.5 }, { name: 'initz', default: 0.5 }], outputs: 3 },
  PrintVal: { name: 'PrintVal', plugin: 'SLUGens', thirdParty: true, rates: ['control'], args: [{ name: 'in' }, { name: 'numblocks', default: 100 }, { name: 'id', default: 0 }], outputs: 1, effects: ['side-effect'] },
  SLOnset: { name: 'SLOnset', plugin: 'SLUGens', thirdParty: true, rates: ['control'], args: [{ name: 'input' }, { name: 'memorysize1', default: 20, init: true }, { name: 'before', default: 5, init: true }, { name: 'after', default: 5, init: true }, { name: 'threshold', default: 10 }, { name: 'hysteresis', default: 10 }], outputs: 1, range: 'unipolar' },
  Sieve1: { name: 'Sieve1', plugin: 'SLUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'bufnum', type: 'buf', init: true }, { name: 'gap', default: 2 }, { name: 'alternate', type: 'switch', default: 1, init: true }], outputs: 1, effects: ['reads-buf', 'random'] },
  SortBuf: { name: 'SortBuf', plugin: 'SLUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'bufnum', type: 'buf', default: 0, init: true }, { name: 'sortrate', default: 10 }, { name: 'reset', type: 'trig', default: 0 }], outputs: 1, effects: ['reads-buf', 'writes-buf'] },
  SpruceBudworm: { name: 'SpruceBudworm', plugin: 'SLUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'reset', type: 'trig', default: 0 }, { name: 'rate', default: 0.1 }, { name: 'k1', default: 27.9 }, { name: 'k2', default: 1.5 }, { name: 'alpha', default: 0.1 }, { name: 'beta', default: 10.1 }, { name: 'mu', default: 0.3 }, { name: 'rho', default: 10.1 }, { name: 'initx', default: 0.9 }, { name: 'inity', default: 0.1 }], outputs: 2 },
  TermanWang: { name: 'TermanWang', plugin: 'SLUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'input', default: 0, rate: 'ugen' }, { name: 'reset', type: 'trig', default: 0 }, { name: 'ratex', default: 0.01 }, { name: 'ratey', default: 0.01 }, { name: 'alpha', default: 1 }, { name: 'beta', default: 1 }, { name: 'eta', default: 1 }, { name: 'initx', default: 0 }, { name: 'inity', default: 0 }], outputs: 1 },
  TwoTube: { name: 'TwoTube', plugin: 'SLUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'input', default: 0, rate: 'ugen' }, { name: 'k', default: 0.01 }, { name: 'loss', default: 1, init: true }, { name: 'd1length', default: 100, init: true }, { name: 'd2length', default: 100, init: true }], outputs: 1, ownWires: true },
  VMScan2D: { name: 'VMScan2D', plugin: 'SLUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'bufnum', type: 'buf', default: 0, init: true }], outputs: 2, effects: ['reads-buf', 'random'] },
  WaveTerrain: { name: 'WaveTerrain', plugin: 'SLUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'bufnum', type: 'buf', default: 0 }, { name: 'x', rate: 'ugen' }, { name: 'y', rate: 'ugen' }, { name: 'xsize', default: 100 }, { name: 'ysize', default: 100 }], outputs: 1, effects: ['reads-buf'] },
  WeaklyNonlinear: { name: 'WeaklyNonlinear', plugin: 'SLUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'input', rate: 'ugen' }, { name: 'reset', type: 'trig', default: 0 }, { name: 'ratex', default: 1 }, { name: 'ratey', default: 1 }, { name: 'freq', default: 440 }, { name: 'initx', default: 0 }, { name: 'inity', default: 0 }, { name: 'alpha', default: 0 }, { name: 'xexponent', default: 0 }, { name: 'beta', default: 0 }, { name: 'yexponent', default: 0 }], outputs: 1, ownWires: true },
  WeaklyNonlinear2: { name: 'WeaklyNonlinear2', plugin: 'SLUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'input', rate: 'ugen' }, { name: 'reset', type: 'trig', default: 0 }, { name: 'ratex', default: 1 }, { name: 'ratey', default: 1 }, { name: 'freq', default: 440 }, { name: 'initx', default: 0 }, { name: 'inity', default: 0 }, { name: 'alpha', default: 0 }, { name: 'xexponent', default: 0 }, { name: 'beta', default: 0 }, { name: 'yexponent', default: 0 }], outputs: 1, ownWires: true },
  SensoryDissonance: { name: 'SensoryDissonance', plugin: 'SensoryDissonance', thirdParty: true, rates: ['control'], args: [{ name: 'fft', type: 'fft' }, { name: 'maxpeaks', default: 100, init: true }, { name: 'peakthreshold', default: 0.1 }, { name: 'norm', default: 0.0001 }, { name: 'clamp', default: 1 }], outputs: 1, effects: ['reads-fft'] },
  SpectralEntropy: { name: 'SpectralEntropy', plugin: 'SensoryDissonance', thirdParty: true, rates: ['control'], args: [{ name: 'fft', type: 'fft' }, { name: 'fftsize', default: 2048, init: true }, { name: 'numbands', type: 'int', default: 1, ugenIn: true }], outputs: { from: 'numbands' }, effects: ['reads-fft'] },
  StkGlobals: { name: 'StkGlobals', plugin: 'StkInst', thirdParty: true, rates: ['audio'], args: [{ name: 'showWarnings', type: 'switch', init: true }, { name: 'printErrors', type: 'switch', init: true }, { name: 'rawfilepath', type: 'string', bare: true }], outputs: 1, effects: ['side-effect'] },
  StkInst: { name: 'StkInst', plugin: 'StkInst', thirdParty: true, rates: ['audio'], args: [{ name: 'instNumber', default: 6, init: true }, { name: 'freq', default: 220 }, { name: 'gate', type: 'gate', default: 1 }, { name: 'onamp', default: 1 }, { name: 'offamp', default: 0.5 }, { name: 'args', variadic: true, tuple: 2 }], inputs: ['freq', 'gate', 'onamp', 'offamp', 'instNumber', 'args'], outputs: 1, effects: ['random', 'indiv'] },
  StkBandedWG: { name: 'StkBandedWG', plugin: 'StkUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }, { name: 'instr', default: 0 }, { name: 'bowpressure', default: 0 }, { name: 'bowmotion', default: 0 }, { name: 'integration', default: 0 }, { name: 'modalresonance', default: 64 }, { name: 'bowvelocity', default: 0 }, { name: 'setstriking', default: 0 }, { name: 'trig', type: 'trig', default: 1 }], outputs: 1 },
  StkBeeThree: { name: 'StkBeeThree', plugin: 'StkUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }, { name: 'op4gain', default: 10 }, { name: 'op3gain', default: 20 }, { name: 'lfospeed', default: 64 }, { name: 'lfodepth', default: 0 }, { name: 'adsrtarget', default: 64 }, { name: 'trig', type: 'trig', default: 1 }], outputs: 1 },
  StkBlowHole: { name: 'StkBlowHole', plugin: 'StkUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }, { name: 'reedstiffness', default: 64 }, { name: 'noisegain', default: 20 }, { name: 'tonehole', default: 64 }, { name: 'register', default: 11 }, { name: 'breathpressure', default: 64 }], outputs: 1, effects: ['random', 'indiv'] },
  StkBowed: { name: 'StkBowed', plugin: 'StkUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'freq', default: 220 }, { name: 'bowpressure', default: 64 }, { name: 'bowposition', default: 64 }, { name: 'vibfreq', default: 64 }, { name: 'vibgain', default: 64 }, { name: 'loudness', default: 64 }, { name: 'gate', type: 'gate', default: 1 }, { name: 'attackrate', default: 1 }, { name: 'decayrate', default: 1 }], outputs: 1 },
  StkClarinet: { name: 'StkClarinet', plugin: 'StkUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }, { name: 'reedstiffness', default: 64 }, { name: 'noisegain', default: 4 }, { name: 'vibfreq', default: 64 }, { name: 'vibgain', default: 11 }, { name: 'breathpressure', default: 64 }, { name: 'trig', type: 'trig', default: 1 }], outputs: 1, effects: ['random', 'indiv'] },
  StkFlute: { name: 'StkFlute', plugin: 'StkUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }, { name: 'jetDelay', default: 49 }, { name: 'noisegain', default: 0.15 }, { name: 'jetRatio', default: 0.32 }], outputs: 1, effects: ['random', 'indiv'] },
  StkMandolin: { name: 'StkMandolin', plugin: 'StkUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'freq', default: 520 }, { name: 'bodysize', default: 64 }, { name: 'pickposition', default: 64 }, { name: 'stringdamping', default: 69 }, { name: 'stringdetune', default: 10 }, { name: 'aftertouch', default: 64 }, { name: 'trig', type: 'trig', default: 1 }], outputs: 1 },
  StkModalBar: { name: 'StkModalBar', plugin: 'StkUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }, { name: 'instrument', default: 0 }, { name: 'stickhardness', default: 64 }, { name: 'stickposition', default: 64 }, { name: 'vibratogain', default: 20 }, { name: 'vibratofreq', default: 20 }, { name: 'directstickmix', default: 64 }, { name: 'volume', default: 64 }, { name: 'trig', type: 'trig', default: 1 }], outputs: 1 },
  StkMoog: { name: 'StkMoog', plugin: 'StkUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }, { name: 'filterQ', default: 10 }, { name: 'sweeprate', default: 20 }, { name: 'vibfreq', default: 64 }, { name: 'vibgain', default: 0 }, { name: 'gain', default: 64 }, { name: 'trig', type: 'trig', default: 1 }], outputs: 1 },
  StkPluck: { name: 'StkPluck', plugin: 'StkUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }, { name: 'decay', default: 0.99 }], outputs: 1, effects: ['random', 'indiv'] },
  StkSaxofony: { name: 'StkSaxofony', plugin: 'StkUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'freq', default: 220 }, { name: 'reedstiffness', default: 64 }, { name: 'reedaperture', default: 64 }, { name: 'noisegain', default: 20 }, { name: 'blowposition', default: 26 }, { name: 'vibratofrequency', default: 20 }, { name: 'vibratogain', default: 20 }, { name: 'breathpressure', default: 128 }, { name: 'trig', type: 'trig', default: 1 }], outputs: 1, effects: ['random', 'indiv'] },
  StkShakers: { name: 'StkShakers', plugin: 'StkUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'instr', default: 0 }, { name: 'energy', default: 64 }, { name: 'decay', default: 64 }, { name: 'objects', default: 64 }, { name: 'resfreq', default: 64 }], outputs: 1, effects: ['random', 'indiv'] },
  StkVoicForm: { name: 'StkVoicForm', plugin: 'StkUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }, { name: 'vuvmix', default: 64 }, { name: 'vowelphon', default: 64 }, { name: 'vibfreq', default: 64 }, { name: 'vibgain', default: 20 }, { name: 'loudness', default: 64 }, { name: 'trig', type: 'trig', default: 1 }], outputs: 1, effects: ['random', 'indiv'] },
  Summer: { name: 'Summer', plugin: 'SummerUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'trig', type: 'trig', default: 0, rate: 'ugen' }, { name: 'step', default: 1 }, { name: 'reset', type: 'trig', default: 0 }, { name: 'resetval', default: 0 }], outputs: 1 },
  WrapSummer: { name: 'WrapSummer', plugin: 'SummerUGens', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'trig', type: 'trig', default: 0, rate: 'ugen' }, { name: 'step', default: 1 }, { name: 'min', default: 0 }, { name: 'max', default: 1 }, { name: 'reset', type: 'trig', default: 0 }, { name: 'resetval', default: 0 }], outputs: 1 },
  DFM1: { name: 'DFM1', plugin: 'TJUGens', thirdParty: true, rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 440 }, { name: 'res', default: 0.1 }, { name: 'gain', default: 1 }, { name: 'mode', default: 0 }, { name: 'noise', default: 0.0003 }], outputs: 1, effects: ['random'] },
  DbufTag: { name: 'DbufTag', plugin: 'TagSystemUgens', thirdParty: true, rates: ['demand'], plainCall: true, args: [{ name: 'bufnum', type: 'buf' }, { name: 'v' }, { name: 'axiom', variadic: true }, { name: 'rules', variadic: true }, { name: 'recycle', default: 0 }, { name: 'mode', default: 0 }, { name: 'axiomSize', type: 'int', ugenIn: true, derived: { from: 'axiom' } }, { name: 'numRules', type: 'int', ugenIn: true, derived: { from: 'rules' } }, { name: 'ruleSizes', variadic: true, derived: { from: 'rules', sizes: true } }], inputs: ['bufnum', 'v', 'recycle', 'mode', 'axiomSize', 'numRules', 'axiom', 'ruleSizes', 'rules'], outputs: 1, effects: ['reads-buf', 'writes-buf', 'indiv'] },
  Dfsm: { name: 'Dfsm', plugin: 'TagSystemUgens', thirdParty: true, rates: ['demand'], plainCall: true, args: [{ name: 'rules', variadic: true }, { name: 'n', default: 1 }, { name: 'rgen' }, { name: 'sizes', variadic: true, prependSize: true }], inputs: ['n', 'rgen', 'sizes', 'rules'], outputs: 1, effects: ['indiv'] },
  Dtag: { name: 'Dtag', plugin: 'TagSystemUgens', thirdParty: true, rates: ['demand'], plainCall: true, args: [{ name: 'bufsize', init: true }, { name: 'v' }, { name: 'axiom', variadic: true }, { name: 'rules', variadic: true }, { name: 'recycle', default: 0 }, { name: 'mode', default: 0 }, { name: 'axiomSize', type: 'int', ugenIn: true, derived: { from: 'axiom' } }, { name: 'numRules', type: 'int', ugenIn: true, derived: { from: 'rules' } }, { name: 'ruleSizes', variadic: true, derived: { from: 'rules', sizes: true } }], inputs: ['bufsize', 'v', 'recycle', 'mode', 'axiomSize', 'numRules', 'axiom', 'ruleSizes', 'rules'], outputs: 1, effects: ['indiv'] },
  CircleRamp: { name: 'CircleRamp', plugin: 'VBAP', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'dur', default: 0.1 }, { name: 'lo', default: -180 }, { name: 'hi', default: 180 }], outputs: 1 },
  VBAP: { name: 'VBAP', plugin: 'VBAP', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'numChannels', type: 'int' }, { name: 'in', rate: 'ugen' }, { name: 'buf', type: 'buf' }, { name: 'azimuth', default: 0 }, { name: 'elevation', default: 1 }, { name: 'spread', default: 0 }], outputs: { from: 'numChannels' }, effects: ['reads-buf'], ownWires: true },
  VOSIM: { name: 'VOSIM', plugin: 'VOSIM', thirdParty: true, rates: ['audio'], args: [{ name: 'trig', type: 'trig', default: 0.1, rate: 'ugen' }, { name: 'freq', default: 400 }, { name: 'nCycles', default: 1 }, { name: 'decay', default: 0.9 }], outputs: 1 },
  ComplexRes: { name: 'ComplexRes', plugin: 'complexRes', thirdParty: true, rates: ['audio'], args: [{ name: 'in', default: 0, rate: 'ugen' }, { name: 'freq', default: 100 }, { name: 'decay', default: 0.2 }], outputs: 1 },
}
