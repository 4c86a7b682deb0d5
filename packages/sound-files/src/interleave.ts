export function interleave(channels: readonly Float32Array[]): Float32Array {
  if (channels.length === 1) return channels[0]
  const samples = new Float32Array(channels.length * channels[0].length)
  channels.forEach((channel, c) => {
    for (let i = 0; i < channel.length; i++) samples[i * channels.length + c] = channel[i]
  })
  return samples
}

export function deinterleave(samples: Float32Array, count: number): Float32Array[] {
  return Array.from({ length: count }, (_, c) =>
    new Float32Array(samples.length / count).map((_, i) => samples[i * count + c]),
  )
}
