import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { runSclang } from '../../scripts/run-sclang.ts'
import { installed } from '../support/installed.ts'
import { buildHere, CASES, inputRate, METHODS, markersOf, needsAudio, UGENS } from './catalogue.ts'
import { CUSTOM_CALLS, CUSTOM_VALUES, NOT_COMPARED } from './sclang-calls.ts'

const valuesOf = (each) => ({ ...markersOf(each), ...CUSTOM_VALUES[each.name] })

/** The call in sclang with the same markers, save for the parameters in `replaced`. */
function sclangSource(each, replaced = {}) {
  const values = valuesOf(each)
  const { name, rate, facts, sclangCalls } = each
  const source = (arg, value) => {
    if (Array.isArray(value)) return `[${value.map((item) => source(arg, item))}]`
    if (arg.type === 'string') return JSON.stringify(value)
    if (arg.type === 'env' || arg.type === 'ienv') return 'Env.triangle(2, 3)'
    // sclang insists on an audio-rate input for VarLag.ar, which reads it only once a block.
    if (needsAudio(arg, rate) || (each.id === 'VarLag.ar' && arg.name === 'in')) return `DC.ar(${value})`
    return rate === 'control' && inputRate(arg, rate) === 'ugen' ? `DC.kr(${value})` : String(value)
  }
  const sources = Object.fromEntries(facts.args.map((arg) => [arg.name, source(arg, values[arg.name])]))
  // AttackSlope's only method, kr, builds it at audio rate.
  const method = [name === 'AttackSlope' ? 'kr' : METHODS[rate], 'new'].find((m) =>
    sclangCalls.some((call) => call.methods.includes(m)),
  )
  if (method === undefined) return 'nil'
  const { params } = sclangCalls.find((call) => call.methods.includes(method))
  const given = params.map((param) => replaced[param.name] ?? sources[param.arg] ?? param.default ?? 'nil')
  return `${name}.${method}(${CUSTOM_CALLS[name]?.(sources, values) ?? given})`
}

function ask(lines) {
  // One function holds only so many literals, so each line is compiled alone.
  const calls = lines.map((line) => `${JSON.stringify(line)}.interpret;`).join('\n')
  const output = runSclang(`${readFileSync(new URL('build.scd', import.meta.url), 'utf8')}\n${calls}`)
  return new Map([...output.matchAll(/^RESULT (.*)$/gm)].map((match) => JSON.parse(match[1])))
}

const build = (id, each, replaced?) => `~build.("${id}", ${each.name}, { ${sclangSource(each, replaced)} })`

describe.runIf(installed('sclang'))('the catalogue against sclang', () => {
  it('builds each UGen at each rate with the same name, rate, inputs and number of outputs', () => {
    const posted = ask(CASES.map((each) => build(each.id, each)))
    const different = CASES.flatMap((each) => {
      const here = JSON.stringify(buildHere(each, valuesOf(each)))
      const there = JSON.stringify(posted.get(each.id))
      if (each.id in NOT_COMPARED) return here === there ? [`${each.id} is listed as an exception, but agrees`] : []
      return here === there ? [] : [`${each.id} is ${here} here and ${there} in sclang`]
    })
    expect(different).toEqual([])
  })

  it("records sclang's parameters with their order and defaults", () => {
    const calls = UGENS.flatMap(({ name, sclangCalls }) =>
      sclangCalls.flatMap(({ methods, params }) => methods.map((method) => ({ name, method, params }))),
    )
    const posted = ask(calls.map(({ name, method }) => `~signature.("${name}.${method}", ${name}, '${method}')`))
    const different: string[] = []
    // A default that the method works out when it gets nil shows only in what it builds.
    const computed = []
    for (const { name, method, params } of calls) {
      const id = `${name}.${method}`
      const theirs = posted.get(id)
      if (`${params.map((p) => p.name)}` !== `${theirs.map((p) => p.name)}`) {
        different.push(`${id} takes ${theirs.map((p) => p.name)}`)
        continue
      }
      for (const [i, param] of params.entries()) {
        if (param.default === theirs[i].default) continue
        const each = CASES.find((other) => other.name === name && [METHODS[other.rate], 'new'].includes(method))
        if (theirs[i].default === undefined) computed.push({ id: `${id} ${param.name}`, each, param })
        else different.push(`${id} ${param.name} is ${theirs[i].default}, not ${param.default}`)
      }
    }
    const built = ask(
      computed.flatMap(({ id, each, param }) => [
        build(id, each, { [param.name]: param.default }),
        build(`${id} nil`, each, { [param.name]: 'nil' }),
      ]),
    )
    for (const { id, param } of computed) {
      const same = built.get(id) && JSON.stringify(built.get(id)) === JSON.stringify(built.get(`${id} nil`))
      if (!same) different.push(`${id} is not ${param.default}`)
    }
    expect(different).toEqual([])
  })
})
