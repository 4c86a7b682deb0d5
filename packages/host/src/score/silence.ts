import { labelOf, type NodeState } from '../issuing/command.ts'
import type { ScoreLog } from './score-log.ts'

const startOf = (node: NodeState): number => node.startTime ?? 0
const endOf = (node: NodeState): number => Math.min(node.freeTime, node.parent ? endOf(node.parent) : Infinity)

/** The likely cause of a silent render and its remedy. Nothing, if the score is there to write files or print values. */
export function whySilent({ commands, slots }: ScoreLog, duration: number, channels: number): string | undefined {
  if (commands.some(({ message }) => message.address === '/b_write')) return undefined
  if ([...slots.values()].some(({ def }) => def.record.ugens.some(({ name }) => /^(Poll|Dpoll)$/.test(name)))) {
    return undefined
  }
  const synths = commands.flatMap(({ role, node }) => (role === 'start' && node?.slot ? [node] : []))
  if (synths.length === 0) return 'The score starts no synth. Call score.synth(def), or play a player, before render.'
  const due = synths.filter((node) => startOf(node) < duration)
  if (due.length === 0) {
    const first = synths.reduce((least, node) => Math.min(least, startOf(node)), Infinity)
    return `Its first synth starts at ${first} s, but it ends at ${duration} s. Give at() seconds, or render for longer.`
  }
  const stillborn = due.find((node) => endOf(node) <= startOf(node))
  if (stillborn) {
    return `${labelOf(stillborn)} is freed as it starts: in a score, a call outside at() is for time 0. Free or stop it inside score.at(seconds, ...), or after the render.`
  }
  return `Check that the gate opens, that the level is above 0, and that Out.ar (not Out.kr) writes to a bus below ${channels}.`
}
