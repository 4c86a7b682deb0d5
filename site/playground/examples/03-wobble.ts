// .scope() shows any signal on the scope. Here it is the slow wave that moves the filter.
import { LFTri, MoogFF, Out, Pulse, Saw, synthDef } from 'typecollider'

export default synthDef('wobble', { freq: 55, speed: 3, amp: 0.25 }, ({ freq, speed, amp }) => {
  const sweep = LFTri.kr(speed).scope()
  const buzz = Saw.ar(freq.mul([0.995, 1.005])).add(Pulse.ar(freq.div(2)))
  const filtered = MoogFF.ar(buzz, sweep.linExp(-1, 1, 120, 3000), 2.8)
  Out.ar(0, filtered.mul(4).tanh().mul(amp))
})
