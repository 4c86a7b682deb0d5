import { TypeColliderError } from '@typecollider/common'
import { emitStandalone } from './emit/ugens.ts'
import { readUGens } from './model/ugens.ts'
import { warningsAbout } from './model/warnings.ts'
import { decodeXml } from './xml/decode.ts'
import { locate, type SpecWarning } from './xml/error.ts'

export interface Bindings {
  /** A TypeScript module that imports only `typecollider`. */
  readonly code: string
  /** The names that it exports. */
  readonly ugens: readonly string[]
  /** Elements that ScalaCollider writes by hand. The XML does not describe them in full, so they get no binding. */
  readonly passedOver: readonly string[]
  readonly warnings: readonly SpecWarning[]
}

/**
 * Makes the bindings for a file of UGen descriptions. A mistake in it throws a `SpecError`.
 *
 * @param xml The file's bytes, or its text.
 * @param file Its name, for messages. It names the plugin too, unless the XML does.
 */
export function generateBindings(xml: Uint8Array | string, file = 'ugens.xml'): Bindings {
  if (typeof xml !== 'string' && !(xml instanceof Uint8Array)) {
    throw new TypeColliderError('bad-argument', 'generateBindings takes the XML as a string or a Uint8Array.')
  }
  const { text, warnings } = decodeXml(xml, file)
  const { ugens, passedOver } = readUGens(text, file)
  const bound = ugens.filter((ugen) => !ugen.internal)
  const empty = bound.length + passedOver.length === 0
  return {
    code: emitStandalone(bound),
    ugens: bound.map(({ name }) => name),
    passedOver: passedOver.map(({ name }) => name),
    warnings: [
      ...warnings,
      ...(empty ? [locate('no-ugens', { file, text, offset: 0 }, 'The file gives no binding. Add a <ugen>.')] : []),
      ...warningsAbout(bound),
    ],
  }
}
