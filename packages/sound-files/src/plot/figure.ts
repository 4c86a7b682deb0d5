import { plural } from '@typecollider/common'
import { bottomAxis, frequencyTicks, roundUp, short, sideAxis, type Tick, timeTicks } from './axes.ts'
import { ALARM, type Box, Canvas, type Colour } from './canvas.ts'
import { type ReadFont, typefaceOf } from './font.ts'
import { Roll, type RollNote } from './roll.ts'
import { spectrogramOf } from './spectrum.ts'
import { drawWaveform, type Trace, traceOf } from './waveform.ts'

const MARGIN = { left: 90, right: 110, top: 72, axis: 62 }
const PLOT_WIDTH = 1000
const SPECTROGRAM_HEIGHT = 360
const DECIBEL_RANGE = 100
const LINE_HEIGHT = 18
/** With more channels than this, the waveforms are packed closely and have no axes of their own. */
const MAX_LANES_WITH_AXES = 16
/** The colours of a spectrogram, from faint to loud. */
const HEAT: readonly Colour[] = [
  [0, 0, 4],
  [40, 11, 84],
  [101, 21, 110],
  [159, 42, 99],
  [212, 72, 66],
  [245, 125, 21],
  [250, 193, 39],
  [252, 255, 164],
]

function heat(share: number): Colour {
  const at = Math.max(0, Math.min(share, 1)) * (HEAT.length - 1)
  const index = Math.min(Math.floor(at), HEAT.length - 2)
  const mix = (i: number): number => HEAT[index][i] + (HEAT[index + 1][i] - HEAT[index][i]) * (at - index)
  return [mix(0), mix(1), mix(2)]
}

const nameSide = (canvas: Canvas, name: string, x: number, box: Box): void =>
  canvas.text(name, x, box.y + box.height / 2, { upright: true, anchor: 0.5, size: 16 })

/** The height in pixels of all the waveforms, with the gaps between them. */
function heightOfLanes(count: number): number {
  if (count <= MAX_LANES_WITH_AXES) {
    const laneHeight = Math.max(44, Math.floor(280 / count))
    return count * (laneHeight + LINE_HEIGHT) - LINE_HEIGHT
  }
  const heightWithGap = Math.max(7, Math.min(40, Math.floor(1600 / count)))
  return count * heightWithGap - 3
}

/** Draws each channel's waveform in a lane of its own, all to the same scale. */
function drawLanes(canvas: Canvas, area: Box, traces: readonly Trace[], peak: number): void {
  const range = peak > 0 ? roundUp(peak, [1, 1.5, 2, 3, 4, 5, 6, 8]) : 1
  const gap = traces.length <= MAX_LANES_WITH_AXES ? LINE_HEIGHT : 3
  const pitch = (area.height + gap) / traces.length
  const ticks = [-1, 0, 1].map((side): Tick => [(side + 1) / 2, short(side * range)])
  const labelEvery = Math.ceil(LINE_HEIGHT / pitch)
  for (const [index, trace] of traces.entries()) {
    const [y, height] = [area.y + Math.round(index * pitch), Math.round(pitch - gap)]
    const box = { ...area, y, height }
    drawWaveform(canvas, box, trace, range)
    if (gap === LINE_HEIGHT) sideAxis(canvas, box, ticks, 'left')
    if (index % labelEvery === 0) canvas.text(`channel ${index}`, box.x + box.width + 12, y + height / 2)
  }
  nameSide(
    canvas,
    gap === LINE_HEIGHT ? 'Amplitude' : `Amplitude (each from -${short(range)} to ${short(range)})`,
    20,
    area,
  )
}

function drawSpectrogram(canvas: Canvas, box: Box, channels: readonly Float32Array[], rate: number, peak: number) {
  const { low, high, columns } = spectrogramOf(channels, rate, box.width, box.height)
  // The same colour means the same level in every plot, unless the sound is very faint or far too loud.
  const top = peak === 0 || (peak > 0.01 && peak < 4) ? 0 : 20 * Math.ceil(Math.log10(peak))
  for (const [x, column] of columns.entries()) {
    for (const [y, level] of column.entries()) {
      canvas.dot(box.x + x, box.y + box.height - 1 - y, heat(1 + (level - top) / DECIBEL_RANGE))
    }
  }
  canvas.frame(box)
  sideAxis(canvas, box, frequencyTicks(low, high), 'left')
  nameSide(canvas, 'Frequency (Hz)', 20, box)

  const scale = { ...box, x: box.x + box.width + 14, width: 16 }
  for (let y = 0; y < scale.height; y++) canvas.rect(scale.x, scale.y + y, scale.width, 1, heat(1 - y / scale.height))
  canvas.frame(scale)
  const ticks = [0, 0.2, 0.4, 0.6, 0.8, 1].map((at): Tick => [at, short(top - (1 - at) * DECIBEL_RANGE)])
  sideAxis(canvas, scale, ticks, 'right')
  nameSide(canvas, channels.length > 1 ? 'Level in the loudest channel (dBFS)' : 'Level (dBFS)', scale.x + 76, scale)
}

export function drawFigure(
  channels: readonly Float32Array[],
  sampleRate: number,
  title: string,
  spectrogram: boolean,
  readFont: ReadFont,
  notes: readonly RollNote[] = [],
): Canvas {
  const count = channels.length
  const frames = channels[0].length
  const traces = channels.map((samples) => traceOf(samples, PLOT_WIDTH))
  const peak = traces.reduce((most, trace) => Math.max(most, trace.peak), 0)
  const height = heightOfLanes(count)
  const waves = { x: MARGIN.left, y: MARGIN.top, width: PLOT_WIDTH, height }
  const below = (box: Box, height: number): Box => ({ ...box, y: box.y + box.height + MARGIN.axis, height })
  const roll = new Roll(notes, frames / sampleRate)
  const rollBox = roll.height > 0 ? below(waves, roll.height) : undefined
  const spectrum = spectrogram ? below(rollBox ?? waves, SPECTROGRAM_HEIGHT) : undefined
  const boxes = [waves, rollBox, spectrum].filter((box) => box !== undefined)
  const last = boxes[boxes.length - 1]
  const canvas = new Canvas(
    MARGIN.left + PLOT_WIDTH + MARGIN.right,
    last.y + last.height + MARGIN.axis,
    typefaceOf(readFont),
  )

  const broken = traces.some(({ columns }) => columns.some(({ notFinite }) => notFinite))
  const level = peak > 0 ? `peak ${(20 * Math.log10(peak)).toFixed(1)} dBFS` : 'silent'
  const facts = [`${short(frames / sampleRate)} s`, plural(frames, 'frame'), `${sampleRate} Hz`]
  canvas.text(title, waves.x, 24, { size: 22, maxWidth: PLOT_WIDTH })
  canvas.text([...facts, plural(count, 'channel'), level].join('  ·  '), waves.x, 52)
  const alarms = [peak > 1 && 'red: beyond full scale', broken && 'shaded: NaN or infinity'].filter(Boolean)
  canvas.text(alarms.join('  ·  '), waves.x + PLOT_WIDTH, 52, { anchor: 1, colour: ALARM })

  drawLanes(canvas, waves, traces, peak)
  if (rollBox) roll.draw(canvas, rollBox)
  if (spectrum) drawSpectrogram(canvas, spectrum, channels, sampleRate, peak)
  for (const box of boxes) bottomAxis(canvas, box, timeTicks(frames / sampleRate), 'Time (seconds)')
  return canvas
}
