import { type Arg, describeUGen, type Helper, parametersOf, RATE_METHODS, type UGen } from '@typecollider/ugens-gen'
import { readSpec } from '../../scripts/read-spec.ts'
import { codeBlock } from './highlight.ts'
import { escapeHtml, firstSentence, heading, link, prose, table } from './html.ts'
import { article, type Menu } from './layout.ts'
import type { Part } from './page.ts'

/** A UGen or a helper element. */
interface Entry {
  readonly name: string
  readonly kind: string
  /** Its plugin, under which it is listed. */
  readonly family: string
  readonly doc: readonly string[]
  readonly html: string
}

const HELPERS = 'Helpers'

const EFFECTS: Record<NonNullable<UGen['facts']['effects']>[number], string> = {
  'reads-bus': 'It reads a bus.',
  'writes-bus': 'It writes to a bus.',
  'reads-buf': 'It reads a buffer.',
  'writes-buf': 'It writes to a buffer.',
  'reads-fft': 'It reads an FFT chain.',
  'writes-fft': 'It changes an FFT chain.',
  random: "It draws from the synth's random generator.",
  indiv: 'Two equal ones are never merged.',
  'side-effect': 'It is kept even if nothing uses its output.',
}

export const ugenPath = (name: string): string => `ugens/${name}.html`

/** Code whose long lines wrap. */
const callsBlock = (code: string): string => `<div class="calls">${codeBlock(code)}</div>`

const paragraphs = (doc: readonly string[]): string =>
  doc.map((text) => (text === '' ? '' : `<p>${prose(text)}</p>\n`)).join('')

/** A call with its defaults, as in `SinOsc.ar(freq = 440, phase = 0)`. */
function signature(callee: string, args: readonly Arg[], rate?: keyof typeof RATE_METHODS): string {
  const list = args.map(({ name, facts }) => {
    const at = rate && facts.at?.[rate]
    const value = at?.defaultFrom ?? at?.default ?? facts.default
    return value === undefined ? name : `${name} = ${facts.type === 'string' ? JSON.stringify(value) : value}`
  })
  return `${callee}(${list.join(', ')})`
}

function argumentTable(args: readonly Arg[]): string {
  const rows = parametersOf(args).map(({ name, doc }) => [`<code>${escapeHtml(name)}</code>`, prose(doc)])
  return rows.length === 0 ? '' : table(['argument', 'meaning'], rows)
}

function outputsOf({ outputs, fftOutput }: UGen['facts']): string {
  if (fftOutput) return 'Its output is an FFT chain.'
  if (typeof outputs !== 'number') return `Its number of outputs follows \`${outputs.from}\`.`
  return `It has ${['no output', 'one output'][outputs] ?? `${outputs} outputs`}.`
}

/** What a UGen's page says below its title. */
export function ugenHtml(ugen: UGen): string {
  const { name, facts, args } = ugen
  const calls = [
    ...facts.rates.map((rate) => signature(facts.plainCall ? name : `${name}.${RATE_METHODS[rate]}`, args, rate)),
    ...ugen.aliases.map(({ method, rate }) => signature(method === 'apply' ? name : `${name}.${method}`, args, rate)),
  ]
  const from = facts.thirdParty ? 'typecollider/plugins' : 'typecollider'
  const notes = [
    `It runs at ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(facts.rates)} rate.`,
    outputsOf(facts),
    facts.range === 'unipolar' && 'Its output runs from 0 to 1.',
    facts.doneFlag && 'It sets a flag when it has finished, which `Done` reads.',
    ...(facts.effects ?? []).map((effect) => EFFECTS[effect]),
    facts.liveOnly && 'It works only on a live server.',
  ].filter((note) => typeof note === 'string')
  return [
    paragraphs(describeUGen(ugen)),
    facts.mayCrash ? `<p class="caution"><strong>It can crash the server.</strong> ${prose(facts.mayCrash)}</p>` : '',
    ugen.internal
      ? '<p>It has no binding: a helper element or the compiler makes it.</p>'
      : callsBlock(`import { ${name} } from '${from}'\n\n${calls.join('\n')}`),
    args.length === 0 ? '' : heading(2, 'arguments', 'Arguments') + argumentTable(args),
    heading(2, 'behaviour', 'Behaviour'),
    `<ul>${notes.map((note) => `<li>${prose(note)}</li>`).join('')}</ul>`,
  ].join('')
}

function helperHtml({ name, doc, calls }: Helper): string {
  const sections = calls.map((call) => {
    const callee = call.name === 'call' ? name : `${name}.${call.name}`
    const about = paragraphs(call.doc.filter((text) => !doc.includes(text)))
    return (
      heading(2, call.name, escapeHtml(callee)) +
      about +
      callsBlock(signature(callee, call.args)) +
      argumentTable(call.args)
    )
  })
  return paragraphs(doc) + codeBlock(`import { ${name} } from 'typecollider'`) + sections.join('')
}

/** A page for each UGen and helper element of spec/, and the list of them all. */
export function ugenPages(): Part {
  const { core, plugins, helpers } = readSpec()
  const byName = new Map<string, Entry>()
  for (const ugen of [...core, ...plugins]) {
    const { name, doc, facts } = ugen
    const kind = facts.thirdParty ? 'UGen of sc3-plugins' : 'UGen'
    byName.set(name, { name, doc, kind, family: facts.plugin, html: ugenHtml(ugen) })
  }
  // A helper element that has a UGen's name is how that UGen is called.
  for (const helper of helpers) {
    const { name, doc } = helper
    byName.set(name, {
      kind: 'Helper element',
      family: HELPERS,
      ...byName.get(name),
      name,
      doc,
      html: helperHtml(helper),
    })
  }
  const entries = [...byName.values()].sort((a, b) => a.name.localeCompare(b.name, 'en'))
  const membersOf = (family: string): Entry[] => entries.filter((entry) => entry.family === family)
  const familiesOf = (ugens: readonly UGen[]): string[] => [...new Set(ugens.map(({ facts }) => facts.plugin))]
  const groups = [
    { title: 'TypeCollider', families: [HELPERS] },
    { title: 'SuperCollider', families: familiesOf(core) },
    { title: 'sc3-plugins', families: familiesOf(plugins) },
  ]

  const rowOf = ({ name, doc }: Entry): string[] => [link(ugenPath(name), name), prose(firstSentence(doc[0] ?? ''))]
  const list = groups.map(
    ({ title, families }) =>
      heading(2, title, title) +
      families
        .map((each) => heading(3, each, escapeHtml(each)) + table(['name', 'what it does'], membersOf(each).map(rowOf)))
        .join(''),
  )
  const intro = `<h1>UGens</h1>
<p>These are the ${core.length + plugins.length} UGens, by the server plugin that holds them, and the helper elements, which are built from
UGens. Operators such as <code>mul</code> are ${link('api/typecollider.html#GE', 'methods of a signal')}.
${link('manual/ugens.html', 'The catalogue')} says how all this is checked.</p>`
  const menus = groups.map(({ title, families }): Menu => {
    return { title, links: families.map((family) => ({ title: family, path: `ugens.html#${family}` })) }
  })

  const pages = entries.map(({ name, kind, family, html }) => {
    const links = membersOf(family).map((each) => ({ title: each.name, path: ugenPath(each.name) }))
    const all = { title: 'UGens', links: [{ title: 'All UGens', path: 'ugens.html' }] }
    const head = `<p class="kind">${kind} · ${link(`../ugens.html#${family}`, family)}</p><h1>${escapeHtml(name)}</h1>\n`
    return article(ugenPath(name), name, head + html, [all, { title: family, links }])
  })
  return {
    // The list is not ugens/index.html, which is the page of `Index` on a disk that ignores case.
    pages: [article('ugens.html', 'UGens', intro + list.join(''), menus), ...pages],
    topics: entries.map(({ name, kind, doc }) => ({
      title: name,
      within: kind,
      path: ugenPath(name),
      text: doc.join(' '),
    })),
  }
}
