import type { ErrorCode } from './codes/types.ts'
import { TypeColliderError } from './error.ts'

/** An error whose remedy names an option. The command line words the same remedy with its flag. */
export class OptionAdviceError extends TypeColliderError {
  readonly #option: readonly [name: string, value: string]
  readonly #word: (option: string) => string

  /** `word` gives the message for one spelling of the option. */
  constructor(
    code: ErrorCode,
    option: readonly [name: string, value: string],
    word: (option: string) => string,
    options?: ErrorOptions,
  ) {
    super(code, word(`${option[0]}: '${option[1]}'`), options)
    this.#option = option
    this.#word = word
  }

  /** The message, with the option spelt as a flag such as `--device none`. */
  get messageWithFlag(): string {
    return this.#word(`--${this.#option.join(' ')}`)
  }
}
