// All that the engines take from a page. It has the exports of runtime.ts.
export { bootEngine, connectEngine } from './browser/boot.ts'
export { platform } from './browser/platform.ts'

export {
  batches,
  inputRate,
  instantiate,
  jobInputOf,
  loadInput,
  peek,
  probeSoundFile,
  readSoundFile,
  renderJob,
  writeFileAtomic,
  writeSoundFile,
} from './browser/rendering.ts'
