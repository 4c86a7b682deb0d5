import type { SourceLocation, WarningCode } from '@typecollider/common'
import type { Host, ServerNode } from '@typecollider/host'

/** What a performer needs of its clock. */
export interface Stage {
  readonly host: Host
  readonly secondsPerBeat: number
  /** Set where nobody will ask which synths still sound, as in a score, so that their handles need not be kept. */
  readonly forgetsSynths?: boolean
  /** Runs a function that many beats later, inside its own `host.at`, even if the pattern has ended by then. */
  after(beats: number, run: () => void): void
  setTempo(beatsPerSecond: number): void
  /** `location` is the line at which the user wrote the pattern. */
  warn(code: WarningCode, message: string, location?: SourceLocation): void
}

/** Runs a command for a node `lag` seconds from now, but not before the node starts, and not if it has ended. */
export function command({ host }: Stage, node: ServerNode, lag: number, run: () => void): void {
  const { now } = host
  const time = Math.max(now + lag, node.state.startTime ?? 0)
  if (time !== now) host.at(time, () => node.alive && run())
  else if (node.alive) run()
}
