import { autocompletion, type Completion, type CompletionSource, insertCompletionText } from '@codemirror/autocomplete'
import type { Diagnostic } from '@codemirror/lint'
import type { Extension } from '@codemirror/state'
import { activateHover, type EditorView, hoverTooltip, keymap } from '@codemirror/view'
import { wrap } from 'comlink'
import { element } from '../page/dom.ts'
import type { Description, LanguageCalls } from './worker.ts'

const ICONS: Record<string, string> = { const: 'constant', let: 'variable', var: 'variable', alias: 'variable' }

/** Doc comments mark code with backquotes. */
const withCode = (text: string): (Node | string)[] =>
  text.split('`').map((part, i) => (i % 2 ? element('code', {}, part) : part))

const card = ({ signature, text }: Description): HTMLElement =>
  element('div', { className: 'description' }, element('code', {}, signature), element('p', {}, ...withCode(text)))

export interface TypeScriptSupport {
  readonly extension: Extension
  errors(view: EditorView): Promise<Diagnostic[]>
}

/** TypeScript's completion, hover and errors for an editor. */
export function typeScriptSupport(worker: Worker): TypeScriptSupport {
  const service = wrap<LanguageCalls>(worker)

  const complete: CompletionSource = async (context) => {
    const word = context.matchBefore(/[\w$]+/)
    if (!word && !context.explicit && !context.matchBefore(/\D\./)) return null
    if (word && /^\d/.test(word.text)) return null
    const text = context.state.doc.toString()
    const options = (await service.completions(text, context.pos)).map((entry): Completion => {
      async function applyWithImport(view: EditorView, _: Completion, from: number, to: number): Promise<void> {
        view.dispatch(insertCompletionText(view.state, entry.name, from, to))
        const before = view.state.doc.toString()
        const edits = (await service.details(before, from + entry.name.length, entry))?.edits ?? []
        // Typing goes on meanwhile, but below the imports.
        const end = Math.max(0, ...edits.map((edit) => edit.to))
        if (view.state.sliceDoc(0, end) === before.slice(0, end)) view.dispatch({ changes: edits })
      }
      return {
        label: entry.name,
        type: ICONS[entry.kind] ?? entry.kind,
        detail: entry.source,
        boost: entry.source ? -1 : 0,
        apply: entry.source ? applyWithImport : undefined,
        info: () => service.details(text, context.pos, entry).then((found) => (found ? card(found) : null)),
      }
    })
    return { from: word?.from ?? context.pos, options, validFor: /^[\w$]*$/ }
  }

  const hover = hoverTooltip(async (view, at) => {
    const found = await service.hover(view.state.doc.toString(), at)
    return found ? { pos: found.from, end: found.to, create: () => ({ dom: card(found) }) } : null
  })

  function describeAtCursor(view: EditorView): boolean {
    activateHover(view, view.state.selection.main.head, 1, {
      until: (change) => change.docChanged || !!change.selection,
    })
    return true
  }

  return {
    extension: [autocompletion({ override: [complete] }), hover, keymap.of([{ key: 'F1', run: describeAtCursor }])],
    errors: async (view) =>
      (await service.errors(view.state.doc.toString())).map((found) => ({ ...found, severity: 'error' })),
  }
}
