import type { Language, Program } from '../messages.ts'

const KEY = 'typecollider-playground-v1'

/** Something that the visitor has edited. Editing an example or a link starts a new draft, so none is overwritten. */
export interface Draft extends Program {
  /** When it was started, in milliseconds since 1970. */
  readonly id: number
}

/** The latest is first. A browser that refuses storage has none. */
export function readDrafts(): Draft[] {
  try {
    const stored: Draft[] = JSON.parse(localStorage.getItem(KEY) ?? '[]')
    const languages: Language[] = ['ts', 'scd']
    return stored.filter(({ language, source }) => languages.includes(language) && typeof source === 'string')
  } catch {
    return []
  }
}

/** Says whether the browser has kept it. An empty draft is deleted. */
export function saveDraft(draft: Draft): boolean {
  const drafts = [draft, ...readDrafts().filter(({ id }) => id !== draft.id)]
  try {
    localStorage.setItem(KEY, JSON.stringify(drafts.filter(({ source }) => source !== '')))
    return true
  } catch {
    return false
  }
}
