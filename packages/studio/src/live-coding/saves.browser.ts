import { notInBrowser } from '@typecollider/common'

export async function repeatOnSave(): Promise<never> {
  throw notInBrowser('watch files')
}
