import { notInBrowser } from '@typecollider/common'
import type { Files } from '@typecollider/host'

const refuse = (what: string) => (): never => {
  throw notInBrowser(what)
}

export const files: Files = {
  absolutePath: (path) => path,
  probeSound: refuse('read a file by its path'),
  readSound: refuse('read a file by its path'),
  stage: refuse('write a file'),
  withTemporaryFile: refuse('write a file'),
  plotWaveform: refuse('write a plot to a file'),
}
