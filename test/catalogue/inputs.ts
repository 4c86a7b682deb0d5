import { all } from './catalogue.ts'

/** Values for arguments whose default, or the usual guess, leaves the UGen silent or crashes it. */
export const INPUTS = {
  ...all('Dust Dust2', { density: 100 }),
  ...all('Free Pause', { node: 9999, id: 9999 }),
  DelTapRd: { phase: 0 },
  Breakcore: { duration: 256 },
  ...all('Convolution Convolution2 Convolution2L Convolution3 StereoConvolution2L', { frameSize: 256, framesize: 256 }),
  PartConv: { fftSize: 256 },
  Dtag: { bufsize: 64, v: 1 },
  MatchingP: { hop: 0.5 },
  WrapSummer: { step: 0.3 },
  DiodeRingMod: { car: 0.5, mod: 0.5 },
  Phasor: { hi: 1000 },
  Schmidt: { lo: -0.5, hi: 0.5 },
  ...all('MeanTriggered MedianTriggered', { trig: 1 }),
  FOS: { a0: 0.5, a1: 0.25, b1: 0.25 },
  SOS: { a0: 0.5, a1: 0.25, a2: 0.25, b1: 0.25, b2: -0.25 },
  Formlet: { attack: 0.01 },
}

/** UGens that no probe runs, with the reason. They are still loaded. */
export const NOT_RUN = {
  ...all(
    'StkBeeThree StkMandolin StkModalBar StkMoog StkVoicForm',
    "it ends the server unless it finds STK's sound files",
  ),
  ...all(
    'PV_BufRd PV_PlayBuf PV_BinDelay LPCSynth Qitch DetaBlockerBuf',
    'it crashes on a buffer that holds just a waveform',
  ),
  LocalBuf: 'it needs a MaxLocalBufs before it',
  ScopeOut2: 'it needs the shared memory of a live server',
}
