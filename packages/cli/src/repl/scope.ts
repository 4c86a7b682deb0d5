import { join } from 'node:path'
import { runInThisContext } from 'node:vm'
import { didYouMean } from '@typecollider/common'
import { createJiti } from 'jiti'
import { libraryModules } from '../load/library.ts'
import { IMPORT, type Transpiled } from './transpile.ts'

/** The names of a REPL. They are kept apart from the globals, so that no declaration can break the library. */
export class Scope {
  readonly names: Record<string, unknown> = Object.create(null)
  readonly #import: (specifier: string) => Promise<unknown>
  #entries = 0

  private constructor(library: Record<string, object>) {
    // Of two entry points with one name, the earlier has it.
    Object.assign(this.names, ...Object.values(library).reverse())
    const options = { fsCache: false, moduleCache: false, virtualModules: library }
    const jiti = createJiti(join(process.cwd(), 'repl.ts'), options)
    this.#import = async (specifier) => library[specifier] ?? jiti.import(specifier)
  }

  /** A scope with all that the library exports. */
  static async open(): Promise<Scope> {
    return new Scope(await libraryModules())
  }

  /** Resolves to the entry's value in an array, if it has one. Until its first `await`, SIGINT breaks it off. */
  run({ code, names }: Transpiled): Promise<[unknown] | undefined> {
    for (const name of names) if (!(name in this.names)) this.names[name] = undefined
    const source = `(function (${IMPORT}) { with (this) return async () => { ${code}\n} })`
    const entry = runInThisContext(source, { filename: `entry-${++this.#entries}` }).call(this.names, this.#import)
    // Only a script can be broken off, and a script reaches nothing but globals.
    const key = 'typecollider.entry'
    Reflect.set(globalThis, Symbol.for(key), entry)
    return runInThisContext(`globalThis[Symbol.for('${key}')]()`, { breakOnSigint: true, displayErrors: false })
  }

  /** A sentence that names the nearest name, if the error is about an unknown one. */
  hintFor(error: unknown): string {
    const [, name] = (error instanceof ReferenceError && /^(\S+) is not defined$/.exec(error.message)) || []
    return name === undefined ? '' : `.${didYouMean(name, Object.keys(this.names))}`
  }
}
