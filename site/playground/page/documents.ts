import { typeScriptSupport } from '../language/extension.ts'
import type { Language, Program } from '../messages.ts'
import { byId, element } from './dom.ts'
import { type Draft, readDrafts, saveDraft } from './drafts.ts'
import { Editor } from './editor.ts'
import { programIn } from './link.ts'

export interface Example extends Program {
  readonly name: string
}

const LANGUAGES = ['ts', 'scd'] as const

/** The two editors, their tabs, and where their text comes from: an example, a draft or a link. It runs nothing. */
export class Documents {
  readonly #examples: readonly Example[]
  readonly #say: (status: string) => void
  readonly #editors: Record<Language, Editor>
  readonly #menu = byId<HTMLSelectElement>('open')
  /** The entry of the menu that each editor shows. */
  readonly #chosen: Record<Language, string> = { ts: '', scd: '' }
  #language: Language = 'ts'

  constructor(examples: readonly Example[], say: (status: string) => void) {
    this.#examples = examples
    this.#say = say
    const typeScript = typeScriptSupport(new Worker('playground/language.js'))
    this.#editors = {
      ts: new Editor(byId('editor-ts'), () => this.#save('ts'), typeScript),
      scd: new Editor(byId('editor-scd'), () => this.#save('scd')),
    }
    for (const language of LANGUAGES) byId(`tab-${language}`).onclick = () => this.show(language)
    this.#menu.onchange = () => {
      const chosen = this.#menu.value
      history.replaceState(null, '', `#${chosen}`)
      this.#open(chosen)
    }
    const drafts = readDrafts()
    for (const language of ['scd', 'ts']) {
      const draft = drafts.find((each) => each.language === language)
      this.#open(draft ? `draft=${draft.id}` : `example=${examples.find((each) => each.language === language)?.name}`)
    }
    this.show(drafts[0]?.language ?? 'ts')
    addEventListener('hashchange', () => this.#openAddress())
    void this.#openAddress()
  }

  get editor(): Editor {
    return this.#editors[this.#language]
  }

  get program(): Program {
    return { language: this.#language, source: this.editor.text }
  }

  /** Shows a program, and keeps it as a new draft. */
  add(program: Program): void {
    this.#load(program, '')
    this.#save(program.language)
  }

  show(language: Language): void {
    this.#language = language
    for (const each of LANGUAGES) {
      byId(`tab-${each}`).ariaPressed = String(each === language)
      byId(`editor-${each}`).hidden = each !== language
    }
    byId('port').hidden = language !== 'scd'
    this.#fillMenu()
  }

  #load({ language, source }: Program, chosen: string): void {
    this.#editors[language].load(source)
    this.#chosen[language] = chosen
    this.show(language)
  }

  #open(chosen: string): void {
    const example = this.#examples.find(({ name }) => chosen === `example=${name}`)
    const program = example ?? readDrafts().find(({ id }) => chosen === `draft=${id}`)
    if (program) this.#load(program, chosen)
  }

  async #openAddress(): Promise<void> {
    try {
      const program = await programIn(location.hash)
      if (!program) return this.#open(location.hash.slice(1))
      this.#load(program, '')
      this.#say('This code came with the link. It does not run until you press Play.')
    } catch {
      this.#say('The code in this link is cut short, damaged or over a megabyte. Ask for the link again.')
    }
  }

  #save(language: Language): void {
    const known = /^draft=(\d+)$/.exec(this.#chosen[language])?.[1]
    const id = known ? Number(known) : Date.now()
    if (!saveDraft({ id, language, source: this.#editors[language].text }))
      this.#say('This browser does not keep your work. Use Link to keep it.')
    this.#chosen[language] = `draft=${id}`
    if (location.hash) history.replaceState(null, '', location.pathname)
    if (!known) this.#fillMenu()
  }

  #fillMenu(): void {
    const titleOf = ({ name, language }: Example): string =>
      name[0].toUpperCase() + name.slice(1).replaceAll('-', ' ') + (language === 'scd' ? ' (.scd)' : '')
    const dateOf = ({ id, language }: Draft): string =>
      `${new Date(id).toLocaleString([], { dateStyle: 'short', timeStyle: 'short' })} (.${language})`
    const examples = this.#examples.map((each) => new Option(titleOf(each), `example=${each.name}`))
    const drafts = readDrafts().map((each) => new Option(dateOf(each), `draft=${each.id}`))
    this.#menu.replaceChildren(
      element('option', { value: '', hidden: true }, 'From a link'),
      element('optgroup', { label: 'Examples' }, ...examples),
      element('optgroup', { label: 'Your work', hidden: drafts.length === 0 }, ...drafts),
    )
    this.#menu.value = this.#chosen[this.#language]
  }
}
