import { expect, test } from 'vitest'
import { diagnoseFailure, diagnoseLine } from '../src/engine/diagnose.ts'

test.for([
  ['/s_new', 'SynthDef not found', 'def-not-found'],
  ['/s_new', 'too many nodes', 'too-many-nodes'],
  ['/b_allocRead', "File 'a.wav' could not be opened: No such file", 'file-not-opened'],
  ['/b_getn', 'index out of range', 'command-failed'],
  ['/n_before', 'Node 1001 not found', 'command-failed'],
  ['/n_set', 'Node 1001 not found', undefined],
  ['/g_freeAll', 'Group 1001 not found', undefined],
])('%s refused with "%s" is %s, whether it is answered or printed', ([command, reason, code]) => {
  expect(diagnoseFailure(command, reason)?.code).toBe(code)
  expect(diagnoseLine(`FAILURE IN SERVER ${command} ${reason}`)).toEqual(diagnoseFailure(command, reason))
})

test.for([
  "exception in GraphDef_Recv: UGen 'Ghost' not installed.",
  'Unit generator Ghost not installed',
  "FAILURE IN SERVER /d_recv UGen 'Ghost' not installed.",
])('the missing UGen in "%s" is a field of the fault', (line) => {
  expect(diagnoseLine(line)).toMatchObject({ code: 'ugen-not-installed', ugen: 'Ghost' })
})
