import type { Arg, Rate, SclangCall, UGen } from './types.ts'

export const RATE_METHODS = { audio: 'ar', control: 'kr', scalar: 'ir', demand: 'dr' } as const

/** Begins the paragraph that a `<sclang>` note becomes. */
export const UNLIKE_SCLANG = 'Unlike sclang: '

/** How sclang's parameters for one of our arguments differ from it. */
export function argDifferences(
  { name, facts }: Pick<Arg, 'name' | 'facts'>,
  calls: readonly SclangCall[],
): Arg['sclang'] {
  const names = new Set<string>()
  const defaults = new Set<number>()
  for (const { methods, params } of calls) {
    const param = params.find(({ arg }) => arg === name)
    if (param === undefined) continue
    if (param.name !== name) names.add(param.name)
    const ours = methods.map((method) => {
      const rate = Object.entries(RATE_METHODS).find(([, each]) => each === method)?.[0] as Rate
      return facts.at?.[rate]?.default ?? facts.default
    })
    if (param.default !== undefined && ours.some((value) => value !== param.default)) defaults.add(param.default)
  }
  return { names: [...names], defaults: [...defaults] }
}

const isReordered = (args: readonly Arg[], { params }: SclangCall): boolean =>
  params.some(({ arg }, i) => arg !== undefined && args[i]?.name !== arg)

/** Our arguments in sclang's order, where that differs. A parameter that we lack keeps sclang's name. */
export function sclangOrder(args: readonly Arg[], calls: readonly SclangCall[]): string[] | undefined {
  return calls.find((call) => isReordered(args, call))?.params.map(({ name, arg }) => arg ?? name)
}

/** sclang's parameter lists in which one of our arguments stands at another place. */
export function otherOrders({ args, sclangCalls }: UGen): string[] {
  const lists = sclangCalls
    .filter((call) => isReordered(args, call))
    .map(({ params }) => params.map(({ name }) => name).join(', '))
  return [...new Set(lists)]
}
