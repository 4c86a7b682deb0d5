import MiniSearch from 'minisearch'
import type { Topic } from '../src/page.ts'

const MAX_RESULTS = 30

type Find = (query: string) => { topic: Topic; terms: string[] }[]

const wordsOf = (text: string): string[] => text.split(/[^\p{L}\p{N}]+/u).filter(Boolean)

async function loadIndex(top: URL): Promise<Find> {
  const response = await fetch(new URL('assets/search.json', top))
  const topics: Topic[] = await response.json()
  const index = new MiniSearch({ fields: ['title', 'parts', 'text'], tokenize: wordsOf })
  // By its parts, `noise` finds `PinkNoise`.
  index.addAll(topics.map((topic, id) => ({ ...topic, id, parts: topic.title.replace(/(?=[A-Z][a-z])/g, ' ') })))
  return (query) => {
    const weightOf = (id: number): number => {
      const { title, path } = topics[id]
      if (title.toLowerCase() === query.toLowerCase()) return title === query ? 40 : 20
      return path.startsWith('api/') && title.includes('.') ? 0.5 : 1
    }
    const options = {
      combineWith: 'AND',
      prefix: true,
      boost: { title: 3, parts: 2 },
      boostDocument: weightOf,
    } as const
    const exact = index.search(query, options)
    const found = exact.length > 0 ? exact : index.search(query, { ...options, fuzzy: 0.3 })
    return found.slice(0, MAX_RESULTS).map(({ id, terms }) => ({ topic: topics[id], terms }))
  }
}

/** The part of a text around the first of these words. */
function excerpt(text: string, terms: readonly string[]): string {
  const at = text.toLowerCase().indexOf(terms[0])
  const start = at < 80 ? 0 : text.indexOf(' ', at - 40) + 1
  return (start > 0 ? '… ' : '') + text.slice(start, start + 220).replaceAll('`', '')
}

function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const made = document.createElement(tag)
  made.append(...children)
  return made
}

export function setUpSearch(top: URL): void {
  const dialog = document.getElementById('search') as HTMLDialogElement
  const input = dialog.querySelector('input') as HTMLInputElement
  const status = dialog.querySelector('p') as HTMLElement
  const list = dialog.querySelector('ol') as HTMLElement
  let index: Promise<Find> | undefined

  async function update(): Promise<void> {
    index ??= loadIndex(top)
    const find = await index.catch(() => undefined)
    if (find === undefined) {
      index = undefined
      status.textContent = 'The search index could not be loaded. Type to try again.'
      return
    }
    const query = input.value.trim()
    const items = find(query).map(({ topic: { title, within, path, text }, terms }) => {
      const link = element(
        'a',
        element('strong', title),
        element('small', within),
        element('span', excerpt(text, terms)),
      )
      link.href = new URL(path, top).href
      return element('li', link)
    })
    list.replaceChildren(...items)
    status.textContent = query !== '' && items.length === 0 ? `Nothing matches “${query}”.` : ''
  }

  function open(): void {
    dialog.showModal()
    input.select()
    void update()
  }

  document.getElementById('search-open')?.addEventListener('click', open)
  document.addEventListener('keydown', (event) => {
    const target = event.target as HTMLElement
    const isTyping = target.isContentEditable || target.matches('input, textarea, select')
    if (event.key !== '/' || event.ctrlKey || event.metaKey || isTyping || dialog.open) return
    event.preventDefault()
    open()
  })
  input.addEventListener('input', update)
  dialog.addEventListener('click', ({ target }) => {
    if (target === dialog || (target as Element).closest('a')) dialog.close()
  })
  dialog.addEventListener('keydown', (event) => {
    if (event.key === 'Enter' && event.target === input) {
      event.preventDefault()
      void update().then(() => list.querySelector('a')?.click())
    } else if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      event.preventDefault()
      const stops: HTMLElement[] = [input, ...list.querySelectorAll('a')]
      const next = stops.indexOf(event.target as HTMLElement) + (event.key === 'ArrowDown' ? 1 : -1)
      stops.at(next % stops.length)?.focus()
    }
  })
}
