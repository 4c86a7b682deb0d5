import { DC, Out, synthDef } from '@typecollider/ge-core'
import { Pattern } from '@typecollider/patterns'

function membersOf(value: unknown): string[] {
  const members: string[] = []
  const isCommon = (owner: unknown): boolean => owner === Object.prototype || owner === Function.prototype
  for (let owner = value; owner != null && !isCommon(owner); owner = Object.getPrototypeOf(owner)) {
    members.push(...Object.getOwnPropertyNames(owner))
  }
  return members.filter((name) => /^[A-Za-z_$][\w$]*$/.test(name) && name !== 'constructor' && name !== 'prototype')
}

function signalMembers(): string[] {
  let members: string[] = []
  synthDef('completion', () => {
    const signal = DC.ar(0)
    members = membersOf(signal)
    Out.ar(0, signal)
  })
  return members
}

/** Completion calls nothing, so what a chain of calls gives is told from how the chain starts. */
function membersAfterCall(code: string): string[] {
  let chain = code
  for (let longer = ''; longer !== chain; ) [longer, chain] = [chain, chain.replace(/\([^()]*\)/g, '#')]
  const [last] = /[\w$.#]*$/.exec(chain) as RegExpExecArray
  if (/\.[aki]r#/.test(last)) return signalMembers()
  return /^P[a-z]\w*#/.test(last) ? membersOf(Pattern.prototype) : []
}

function membersBefore(code: string, names: Record<string, unknown>): string[] {
  if (!/[^.]\.$/.test(code)) return [...Object.keys(names), ...Object.getOwnPropertyNames(globalThis)]
  const owner = code.slice(0, -1)
  if (owner.endsWith(')')) return membersAfterCall(owner)
  const [first, ...path] = (/[\w$.]*$/.exec(owner) as RegExpExecArray)[0].replace(/^\.{3}/, '').split('.')
  try {
    const root = first in names ? names[first] : Reflect.get(globalThis, first)
    return membersOf(path.reduce((value, name) => value?.[name], root))
  } catch {
    return []
  }
}

/** The names or members that the last word of the line may become, and that word. */
export function complete(line: string, names: Record<string, unknown>): [string[], string] {
  const [word] = /[\w$]*$/.exec(line) as RegExpExecArray
  const known = line.trim() === '' ? [] : membersBefore(line.slice(0, line.length - word.length), names)
  return [[...new Set(known)].filter((name) => name.startsWith(word)).sort(), word]
}
