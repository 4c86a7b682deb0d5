import { type Context, Pattern } from '@typecollider/patterns'
import { placed } from '../runtime/evaluate.ts'
import { run, step } from '../runtime/state.ts'
import { Instance, type Value } from '../runtime/values.ts'

/** A pattern of source. Each run builds a pattern of the patterns package from its arguments as they are by then. */
export class PatternValue extends Instance {
  readonly className: string = 'Pattern'
  /** The name of its class, such as Pseq. */
  readonly name: string
  /** The arguments that source can read and set by name. */
  readonly fields: Record<string, Value>
  /** The arguments that follow those, such as the keys and values of a Pbind. */
  more: readonly Value[] = []
  readonly pattern: Pattern

  constructor(name: string, build: (context: Context) => Pattern, fields: Record<string, Value> = {}) {
    super()
    this.name = name
    this.fields = fields
    const { at } = run
    this.pattern = new Pattern(function* (context, progress) {
      try {
        step()
        for (const item of build(context).embed(context, progress)) {
          step()
          yield item
        }
      } catch (error) {
        throw placed(error, at)
      }
    })
  }

  /** Its values where it stands for a stream, and not for an item of a list. */
  get asArgument(): Pattern {
    return this.pattern
  }
}

/** `Rest(value)`. */
export class RestOperand extends Instance {
  readonly className = 'Rest'
  readonly value: Value

  constructor(value: Value) {
    super()
    this.value = value
  }
}

export const withoutRest = (value: Value): Value => (value instanceof RestOperand ? value.value : value)
