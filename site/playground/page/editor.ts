import { javascript } from '@codemirror/lang-javascript'
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language'
import { type Diagnostic, linter, lintGutter } from '@codemirror/lint'
import { EditorState, type Extension, StateEffect, StateField } from '@codemirror/state'
import { tags } from '@lezer/highlight'
import { basicSetup, EditorView } from 'codemirror'
import type { TypeScriptSupport } from '../language/extension.ts'
import type { Note } from '../messages.ts'

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--code-keyword)' },
  { tag: tags.string, color: 'var(--code-string)' },
  { tag: [tags.number, tags.bool], color: 'var(--code-number)' },
  {
    tag: [tags.typeName, tags.function(tags.variableName), tags.function(tags.propertyName)],
    color: 'var(--code-name)',
  },
  { tag: tags.comment, color: 'var(--muted)', fontStyle: 'italic' },
])

const SCLANG_TOKENS = [
  [/^(\/\/.*|\/\*.*?\*\/)/, 'comment'],
  [/^("(\\.|[^"\\])*"|'[^']*'|\\\w+)/, 'string'],
  [/^(\d+(\.\d+)?|inf\b|pi\b)/, 'number'],
  [/^(var|arg|nil|true|false)\b/, 'keyword'],
  [/^[A-Z]\w*/, 'typeName'],
  [/^(\w+|.)/, null],
] as const

const sclang = StreamLanguage.define({
  token: (stream) => SCLANG_TOKENS.find(([pattern]) => stream.match(pattern))?.[1] ?? null,
  languageData: { commentTokens: { line: '//' } },
})

/** Adds a mark, or with null takes all away. */
const mark = StateEffect.define<Diagnostic | null>()

/** The errors and warnings of the latest run. Each follows its line, and goes when that line is edited. */
const marks = StateField.define<Diagnostic[]>({
  create: () => [],
  update(old, { changes, effects }) {
    let kept = old
      .filter(({ from, to }) => !changes.touchesRange(from, to))
      .map((each) => ({ ...each, from: changes.mapPos(each.from), to: changes.mapPos(each.to) }))
    for (const effect of effects) if (effect.is(mark)) kept = effect.value ? [...kept, effect.value] : []
    return kept
  },
})

/** An editor for TypeScript if it is given the support for that, and else for sclang. */
export class Editor {
  readonly #view: EditorView
  readonly #extensions: Extension

  constructor(parent: HTMLElement, onEdit: () => void, typeScript?: TypeScriptSupport) {
    const problems = async (view: EditorView) => [
      ...view.state.field(marks),
      ...((await typeScript?.errors(view)) ?? []),
    ]
    this.#extensions = [
      typeScript ? [javascript({ typescript: true }), typeScript.extension] : sclang,
      basicSetup,
      syntaxHighlighting(colours),
      marks,
      lintGutter(),
      linter(problems, {
        delay: 300,
        needsRefresh: (now) => now.state.field(marks).length !== now.startState.field(marks).length,
      }),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': typeScript ? 'TypeScript source' : 'sclang source' }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
    ]
    this.#view = new EditorView({ parent, extensions: this.#extensions })
  }

  get text(): string {
    return this.#view.state.doc.toString()
  }

  /** Starts afresh with a text. Undo cannot go back past it, since that would write another text over a draft. */
  load(text: string): void {
    this.#view.setState(EditorState.create({ doc: text, extensions: this.#extensions }))
    this.#view.scrollDOM.scrollTop = 0
  }

  clearMarks(): void {
    this.#view.dispatch({ effects: mark.of(null) })
  }

  mark({ severity, message, line }: Note): void {
    if (line === undefined) return
    const { to, text } = this.#line(line)
    this.#view.dispatch({ effects: mark.of({ from: to - text.trimStart().length, to, severity, message }) })
  }

  goTo(line: number): void {
    this.#view.dispatch({ selection: { anchor: this.#line(line).from }, scrollIntoView: true })
    this.#view.focus()
  }

  #line(number: number) {
    const { doc } = this.#view.state
    return doc.line(Math.max(1, Math.min(number, doc.lines)))
  }
}
