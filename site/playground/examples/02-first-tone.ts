// A def is a graph of UGens. Each of its controls gets a slider.
import { Out, Pan2, SinOsc, synthDef } from 'typecollider'

export default synthDef('tone', { freq: 440, amp: 0.2, pan: 0 }, ({ freq, amp, pan }) => {
  Out.ar(0, Pan2.ar(SinOsc.ar(freq.lag(0.05)), pan, amp.lag(0.05)))
})
