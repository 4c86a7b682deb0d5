import { notInBrowser } from '@typecollider/common'

function refuse(): never {
  throw notInBrowser('write a file', 'Leave out the path, and take the description that explore returns.')
}

export { refuse as checkNewFile, refuse as openAtomic }
