import { notInBrowser } from '@typecollider/common'

const refuse = (what: string) => (): never => {
  throw notInBrowser(what)
}

export const inputRate = (): undefined => undefined
export const jobInputOf = (): undefined => undefined
export const peek = /* @__PURE__ */ refuse('read from a score')
export const probeSoundFile = /* @__PURE__ */ refuse('read a file by its path')
export const readSoundFile = /* @__PURE__ */ refuse('read a file by its path')
export const renderAll = /* @__PURE__ */ refuse('render')
export const renderJob = /* @__PURE__ */ refuse('render')
export const writeFileAtomic = /* @__PURE__ */ refuse('write a file')
export const writeSoundFile = /* @__PURE__ */ refuse('write a file')
