import type { FrameEvent, Note } from '../messages.ts'
import { Runner } from '../runner.ts'
import { DefPanels } from './def-panels.ts'
import { Documents, type Example } from './documents.ts'
import { byId, element, saveAs } from './dom.ts'
import { fragmentOf } from './link.ts'
import { drawTrace } from './traces.ts'

/** The build fills this in. */
declare const EXAMPLES: readonly Example[]

const MOST_NOTES = 100

const say = (status: string): void => byId('status').replaceChildren(status)
const documents = new Documents(EXAMPLES, say)
const runner = new Runner(document.baseURI, hear)
const panels = new DefPanels((key, value) => void runner.call((frame) => frame.hold(key, value)))
const { held } = panels
/** The editor whose text ran last, to which the lines of notes belong. */
let ranIn = documents.editor
let playing = false
let stops = 0

function showNote(note: Note): void {
  const { severity, message, line } = note
  const editor = ranIn
  const place = line ? [element('button', { onclick: () => editor.goTo(line) }, `Line ${line}`)] : []
  const list = byId('notes')
  list.append(element('li', { className: `note-${severity}` }, ...place, String(message)))
  if (list.children.length > MOST_NOTES) list.firstElementChild?.remove()
  list.scrollTop = list.scrollHeight
  editor.mark(note)
}

function hear(event: FrameEvent): void {
  if (event.type === 'note') showNote(event)
  else if (event.type === 'def') panels.show(event)
  else drawTrace(event)
}

/** Does a job on the editor's program, and says how it went, unless a stop has come between. */
async function attempt(status: string, job: () => Promise<string | undefined>): Promise<void> {
  const stopsBefore = stops
  ranIn.clearMarks()
  ranIn = documents.editor
  byId('notes').replaceChildren()
  say(status)
  const outcome = await job()
  if (stops === stopsBefore)
    say(outcome ?? (playing ? 'That failed, and the sound goes on as it was.' : 'That failed.'))
}

const play = (): Promise<void> =>
  attempt(playing ? 'Changing…' : 'Starting…', async () => {
    panels.stale = true
    if (!(await runner.play(documents.program, held))) {
      panels.stale = false
      return undefined
    }
    playing = true
    return 'Playing. Edit, and press Ctrl-Enter again.'
  })

async function stop(): Promise<void> {
  stops++
  playing = false
  say('Stopped.')
  drawTrace()
  await runner.stop()
}

const download = (kind: 'wav' | 'scsyndef'): Promise<void> =>
  attempt('Making the file…', async () => {
    const { program } = documents
    const bytes = await runner.call((frame) => (kind === 'wav' ? frame.wav(program, held) : frame.scsyndef(program)))
    if (bytes) saveAs(`typecollider.${kind}`, bytes)
    return bytes && `Saved typecollider.${kind}.`
  })

const port = (): Promise<void> =>
  attempt('Porting…', async () => {
    const source = await runner.call((frame) => frame.port(documents.program.source))
    if (source === undefined) return undefined
    documents.add({ language: 'ts', source })
    documents.editor.goTo(1)
    return 'These are the defs of the .scd source. Its patterns and routines are not ported.'
  })

async function link(): Promise<void> {
  history.replaceState(null, '', await fragmentOf(documents.program))
  try {
    await navigator.clipboard.writeText(location.href)
    say('The link is copied. It holds the code.')
  } catch {
    say('The link is in the address bar. It holds the code.')
  }
}

const actions = { play, stop, port, link, wav: () => download('wav'), scsyndef: () => download('scsyndef') }
for (const [id, action] of Object.entries(actions)) byId(id).onclick = action

function onKey(event: KeyboardEvent): void {
  const action = event.key === 'Enter' ? play : event.key === '.' ? stop : undefined
  if (!action || !(event.ctrlKey || event.metaKey)) return
  event.preventDefault()
  event.stopPropagation()
  if (!event.repeat) void action()
}
addEventListener('keydown', onKey, { capture: true })

drawTrace()
void runner.prepare()
