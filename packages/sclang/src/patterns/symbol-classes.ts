// Psym and its like, which look patterns up by their names.
import { END, type Pattern, type Reader } from '@typecollider/patterns'
import { mistake } from '../error.ts'
import { describe } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { ClassValue, type Value } from '../runtime/values.ts'
import { type Build, generated, patternClasses, rows } from './define.ts'
import { patternNamed } from './named.ts'
import { embedded, valuesOf } from './streams.ts'

/** The pattern of a name, or of an array of names played together. */
function lookUp(kind: 'Pdef' | 'Pdefn', dict: Value, name: Value): Value {
  if (Array.isArray(name))
    return send(
      new ClassValue(kind === 'Pdef' ? 'Ppar' : 'Ptuple'),
      'new',
      name.map((each) => lookUp(kind, dict, each)),
    )
  const found = dict === null ? patternNamed(kind, name) : send(dict, 'at', name)
  if (found !== null) return found
  throw mistake(`The dictionary of patterns has nothing for ${describe(name)}.`)
}

const whole =
  (kind: 'Pdef' | 'Pdefn'): Build =>
  (_, names, dict): Pattern =>
    valuesOf(names).flatMap((name) => embedded(lookUp(kind, dict, name)))

const oneValue =
  (kind: 'Pdef' | 'Pdefn'): Build =>
  (_, names, dict) =>
    generated('Psym1', function* (read) {
      const readers = new Map<Value, Reader<Value>>()
      for (const [name] of rows(read(names))) {
        const next = readers.get(name) ?? read(lookUp(kind, dict, name))
        readers.set(name, next)
        const value = next()
        if (value === END) return
        yield value
      }
    })

export const SYMBOL_CLASSES = patternClasses({
  'Psym pattern dict': whole('Pdef'),
  'Pnsym pattern dict': whole('Pdefn'),
  'Psym1 pattern dict': oneValue('Pdef'),
  'Pnsym1 pattern dict': oneValue('Pdefn'),
})
