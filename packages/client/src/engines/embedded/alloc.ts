import type { OscMessage } from '../../osc/message.ts'

/** The engine has no way to set a buffer's rate, so the driver carries this command out itself. It has no reply. */
export const SET_SAMPLE_RATE = '/b_setSampleRate'

/** Allocates a buffer with its own sample rate on the embedded engine, which answers with `/done /b_alloc`. */
export const allocAtRate = (bufnum: number, frames: number, channels: number, sampleRate: number): OscMessage[] => [
  { address: '/b_alloc', types: 'iii', args: [bufnum, frames, channels] },
  { address: SET_SAMPLE_RATE, types: 'if', args: [bufnum, sampleRate] },
]
