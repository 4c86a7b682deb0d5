// IEnvGen plays a hold as a step, and drops the fraction of a curvature. This rewrites such segments as others that it
// plays rightly.
import { add, mul, sub } from '../graph/arithmetic.ts'
import type { Tree } from '../graph/vertex.ts'
import type { Outline, Segment } from './segments.ts'
import { CURVED, levelInSegment, SHAPE_NUMBERS } from './shapes.ts'

/** This many straight lines follow a curvature below 1 to within 0.1% of its height. */
const LINES = 16

/** Any part of a curved segment is curved by its share of the time. So one part takes the whole number, and lines the rest. */
function splitCurved(from: Tree, { level, time }: Segment, curvature: number): Segment[] {
  const whole = Math.trunc(curvature)
  const share = whole / curvature
  const height = sub(level, from)
  const levelAt = (position: number): Tree => add(mul(height, levelInSegment(CURVED, curvature, 0, 1, position)), from)
  // The lines take the flatter end of the segment, which for a curvature above 0 is its start.
  const linesFrom = curvature > 0 ? 0 : share
  const lineTime = mul(time, (1 - share) / LINES)
  const parts: Segment[] = Array.from({ length: LINES }, (_, i) => ({
    level: levelAt(linesFrom + ((1 - share) * (i + 1)) / LINES),
    time: lineTime,
    shape: SHAPE_NUMBERS.lin,
    curvature: 0,
  }))
  if (whole !== 0) {
    const bent = { level: levelAt(share), time: mul(time, share), shape: CURVED, curvature: whole }
    parts.splice(curvature > 0 ? LINES : 0, 0, bent)
  }
  return parts.with(-1, { ...parts[parts.length - 1], level })
}

function rewritten(from: Tree, segment: Segment): Segment[] {
  const { shape, curvature } = segment
  if (shape === SHAPE_NUMBERS.hold) {
    const step = { ...segment, shape: SHAPE_NUMBERS.step }
    return [
      { ...step, level: from },
      { ...step, time: 0 },
    ]
  }
  const hasFraction = shape === CURVED && typeof curvature === 'number' && Math.abs(curvature % 1) > 0
  return hasFraction ? splitCurved(from, segment, curvature) : [segment]
}

/** An envelope of the same levels over time, in segments that IEnvGen plays as they are written. */
export function forLookup(outline: Outline): Outline {
  const { start, segments } = outline
  return {
    ...outline,
    segments: segments.flatMap((each, i) => rewritten(i === 0 ? start : segments[i - 1].level, each)),
  }
}
