import type { SynthDef } from '@typecollider/ge-core'
import { checkDef } from '../check-def.ts'
import { reportOf } from '../report/report.ts'
import type { DefReport, UGenReport } from '../report/types.ts'
import { argText, callText, defaultsText, nameText, numbersText, summary } from './words.ts'

/** The lines of a heading and its rows, with the cells aligned. A section without rows has no lines. */
function section(heading: string, rows: readonly string[][]): string[] {
  if (rows.length === 0) return []
  const widths = rows[0].map((_, i) => rows.reduce((most, row) => Math.max(most, row[i].length), 0))
  const line = (row: string[]): string =>
    row.map((cell, i) => (i === row.length - 1 ? cell : cell.padEnd(widths[i]))).join('  ')
  return ['', heading, ...rows.map((row) => `  ${line(row)}`.trimEnd())]
}

function ugenRow(ugen: UGenReport, report: DefReport): string[] {
  const { index, operator, specialIndex, controls, numOutputs, args } = ugen
  const parts = [...(controls ?? []).map(nameText), ...args.map((arg) => `${arg.name}: ${argText(arg, report)}`)]
  if (!controls && !operator && specialIndex !== 0) parts.push(`specialIndex: ${specialIndex}`)
  const outputs = numOutputs > 1 && !controls ? ` -> ${numOutputs} outputs` : ''
  return [`#${index}`, `${callText(ugen)}(${parts.join(', ')})${outputs}`]
}

/** A def as text for people to read, as `typecollider inspect` prints it. Programs should read `reportOf` instead. */
export function textOf(def: SynthDef): string {
  checkDef('textOf', def)
  const report = reportOf(def)
  const controls = report.controls.map((control) => [nameText(control.name), control.rate, defaultsText(control)])
  const variants = report.variants.map(({ name, controls }) => [
    nameText(name),
    controls.map(({ name, values }) => `${nameText(name)}: ${numbersText(values)}`).join(', ') || 'the defaults',
  ])
  const ugens = report.ugens.map((ugen) => ugenRow(ugen, report))
  const plugins = report.plugins.map(({ name, thirdParty, ugens }) => [
    name,
    thirdParty ? 'sc3-plugins' : 'built in',
    ugens.join(', '),
  ])
  const unknown = report.unknownUGens.map((name) => [nameText(name)])
  return [
    `${nameText(report.name)}: ${summary(report)}`,
    ...section('Controls', controls),
    ...section('Variants', variants),
    ...section('UGens', ugens),
    ...section('Plugins', plugins),
    ...section('Unknown UGens, which need a plugin from elsewhere', unknown),
  ].join('\n')
}
