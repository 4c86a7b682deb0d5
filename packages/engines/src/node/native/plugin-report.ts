import { basename } from 'node:path'

/** How scsynth and supernova begin to tell of a file that they cannot load. */
const COMPLAINTS: readonly (readonly [pattern: RegExp, reason?: string])[] = [
  [/^ERROR: API version mismatch: (?<file>.+)/, 'it was built for another version of SuperCollider'],
  [/^ERROR: API version not found: (?<file>.+)/, 'it is not a SuperCollider plugin'],
  [/^\*\*\* ERROR: (?:dlopen|LoadLibrary) '(?<file>.+?)' err '(?<reason>.*?)'?$/],
  [/^\*\*\* ERROR: (?:open directory failed|Could not iterate on directory) '(?<file>.+)': (?<reason>.*)/],
  [/^Cannot open plugin: "(?<file>.+?)"(?<reason>.*)/],
  [/^\*\*\* ERROR: (?:dlsym load|GetProcAddress) err (?:'(?<file>.+): undefined symbol)?/, 'it has no load function'],
  [/^Problem when loading plugin: "load" function undefined"?(?<file>.+?)"?$/, 'it has no load function'],
]
/** The further lines of a complaint. Windows ends its reason with a line break, so the closing quote stands alone. */
const FURTHER_LINE = /^\s+\S|^'$/
const MOST_NAMED = 3

/** Gathers the plugins that an engine could not load, for one warning. */
export class PluginReport {
  readonly #reasons = new Map<string, string>()
  #inComplaint = false

  add(file: string, reason: string): void {
    this.#reasons.set(file, reason)
  }

  /** Takes a line of the engine's output, and says whether it was about such a plugin. */
  hear(line: string): boolean {
    if (this.#inComplaint && FURTHER_LINE.test(line)) return true
    this.#inComplaint = false
    for (const [pattern, fixedReason] of COMPLAINTS) {
      const found = pattern.exec(line)
      if (!found) continue
      const { file = 'a file that it does not name', reason = '' } = found.groups ?? {}
      // The system's reason often begins with the path again.
      const afterPath = reason.split(`${basename(file)}: `).at(-1) ?? reason
      this.add(file, fixedReason ?? afterPath.trim().replace(/\.$/, ''))
      this.#inComplaint = true
      break
    }
    return this.#inComplaint
  }

  reasonFor(file: string): string | undefined {
    return this.#reasons.get(file)
  }

  /** The text of the warning, if there is anything to warn of. */
  message(engineName: string): string | undefined {
    const all = [...this.#reasons].map(([file, reason]) => (reason ? `${file} (${reason})` : file)).sort()
    if (all.length === 0) return undefined
    const more = all.length > MOST_NAMED ? ` and ${all.length - MOST_NAMED} more` : ''
    const them = all.length === 1 ? 'it' : 'them'
    return `${engineName} could not load ${all.slice(0, MOST_NAMED).join(', ')}${more}, and runs without ${them}. Remove ${them}, or install a build for this system and this version of SuperCollider.`
  }
}
