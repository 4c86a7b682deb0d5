import ts from 'typescript'
import { ApiPages, type Declared, isClass } from './api-pages.ts'
import { alternativesOf, lostParts } from './lost-parts.ts'
import { hasFlag, sideBySide, type TypePair } from './side-by-side.ts'

const { Abstract, NonPublicAccessibilityModifier, Protected, Readonly: ReadOnly } = ts.ModifierFlags

const IN_FULL = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias

const isMarked = ({ declarations = [] }: ts.Symbol, flags: ts.ModifierFlags): boolean =>
  declarations.some((each) => hasFlag(each, flags))
const isOptional = ({ flags }: ts.Symbol): boolean => (flags & ts.SymbolFlags.Optional) !== 0
const isWritable = (member: ts.Symbol): boolean =>
  member.flags & ts.SymbolFlags.Accessor
    ? (member.flags & ts.SymbolFlags.SetAccessor) !== 0
    : !isMarked(member, ReadOnly)

/** The texts and numbers that a type lists. */
const namesIn = (type: ts.Type): string[] =>
  alternativesOf(type)
    .flatMap((each) => (each.isLiteral() ? String(each.value) : []))
    .sort()

/** Whether users give values of a type to the library, and whether they receive them. */
interface Use {
  readonly given: boolean
  readonly received: boolean
}

const RECEIVED: Use = { given: false, received: true }

/** Judges the changed exports of a release by today's types. Each method gives the ends of sentences about one export. */
class Judge {
  readonly #checker: ts.TypeChecker
  readonly #released: ApiPages
  readonly #directions: ReturnType<ApiPages['directions']>

  constructor(checker: ts.TypeChecker, released: ApiPages) {
    this.#checker = checker
    this.#released = released
    this.#directions = released.directions()
  }

  *losses(pair: TypePair): Generator<string> {
    const { side, released, today, errors } = pair
    if (errors.length > 0) return yield* errors.map((error) => ` ${error}`)
    if (side === 'value') return yield* this.#ofType(released, today, RECEIVED)
    if (side === 'alias')
      return yield* this.#ofType(released, today, { given: true, received: this.#isReceivedList(pair) })
    if (side === 'static' && released.getConstructSignatures().length > 0) {
      const lost = lostParts(this.#checker, released, today).filter((path) => path.startsWith('('))
      yield* lost.map((path) => `${path} is gone`)
      if (!this.#checker.isTypeAssignableTo(today, released)) yield ' cannot be constructed or called as it was'
    }
    if (side === 'instance' && released.getCallSignatures().length > 0) yield* this.#ofType(released, today, RECEIVED)
    yield* this.#ofMembers(pair)
  }

  /** Whether an alias is a list of names that users receive. Other aliases name what a function takes, and may grow. */
  #isReceivedList({ declared, released }: TypePair): boolean {
    return this.#directions.received.has(declared) && alternativesOf(released).every((type) => type.isLiteral())
  }

  /**
   * A type that users give must take all that it took. One that they receive must offer all that it offered, and if it
   * is a list of names, such as that of the engines, it must stay that list: a switch or a Record may cover it exactly.
   */
  *#ofType(released: ts.Type, today: ts.Type, { given, received }: Use): Generator<string> {
    const checker = this.#checker
    // A changed type that is not exported is printed as X$released, so equal texts are equal types.
    const [before, after] = [released, today].map((type) => checker.typeToString(type, undefined, IN_FULL))
    if (before === after) return
    const lost = lostParts(checker, released, today)
    if (lost.length > 0) return yield* lost.map((path) => `${path} is gone`)
    const [namesBefore, namesAfter] = [namesIn(released), namesIn(today)]
    const isText = (released.flags & ts.TypeFlags.String) !== 0
    if (received && isText && namesAfter.length > 0) return yield ' took any name, and lists names'
    const hasOtherNames = namesBefore.length > 0 && namesBefore.join() !== namesAfter.join()
    const takesLess = given && !checker.isTypeAssignableTo(released, today)
    const offersLess = received && (hasOtherNames || !checker.isTypeAssignableTo(today, released))
    if (takesLess || offersLess) yield ` was ${before}, and is ${after}`.replaceAll('$released', '')
  }

  *#ofMembers({ declared, side, released, today }: TypePair): Generator<string> {
    const checker = this.#checker
    const received = isClass(declared) || this.#directions.received.has(declared)
    // Users can build a value of any exported interface, also of one that the library only gives.
    const given = !isClass(declared)
    const membersOf = (type: ts.Type): Map<string, ts.Symbol> =>
      new Map(type.getProperties().map((member) => [checker.symbolToString(member), member]))
    const [before, after] = [membersOf(released), membersOf(today)]
    for (const [name, member] of before) {
      const twin = after.get(name)
      if (twin === undefined) yield `.${name} is gone`
      if (twin === undefined || twin.declarations?.[0] === member.declarations?.[0]) continue
      if (isMarked(twin, NonPublicAccessibilityModifier) && !this.#marked(declared, Protected).includes(name))
        yield `.${name} is not public`
      if (isWritable(member) && !isWritable(twin)) yield `.${name} is read-only`
      if (received && isOptional(twin) && !isOptional(member)) yield `.${name} may be missing`
      const types = [checker.getTypeOfSymbol(member), checker.getTypeOfSymbol(twin)] as const
      for (const loss of this.#ofType(...types, { given, received })) yield `.${name}${loss}`
    }
    if (side === 'static') return
    const abstract = this.#marked(declared, Abstract)
    const hasProtected = this.#marked(declared, Protected).length > 0
    const isForExtending = hasProtected && declared.statements.some((each) => hasFlag(each, Abstract))
    for (const [name, member] of after) {
      if (given && !isOptional(member) && !before.has(name)) yield `.${name} is new and required`
      if (hasProtected && isMarked(member, Abstract) && !abstract.includes(name)) yield `.${name} has become abstract`
      else if (isForExtending && !before.has(name)) yield `.${name} is new, and a subclass may have that name`
    }
  }

  /** The names of the members that a released class and its bases mark with a modifier. */
  #marked({ page, statements }: Declared, flag: ts.ModifierFlags): string[] {
    return statements.filter(ts.isClassDeclaration).flatMap(({ members, heritageClauses = [] }) => {
      const bases = heritageClauses.flatMap(
        ({ types }) => this.#released.find(page, types[0].expression.getText()) ?? [],
      )
      const own = members.flatMap((member) => (member.name && hasFlag(member, flag) ? member.name.getText() : []))
      return [...own, ...bases.flatMap((base) => this.#marked(base, flag))]
    })
  }
}

/**
 * What the TypeScript pages of a released API report offered and today's do not, one sentence for each loss. Both are
 * given as the text of each page by its name. Wider inputs, renamed inner types and most additions are no loss.
 */
export function lostTypes(released: Record<string, string>, today: Record<string, string>): string[] {
  const [before, after] = [new ApiPages(released), new ApiPages(today)]
  const gone = before.all.filter(({ page, name, exported }) => exported && !after.pages.get(page)?.get(name)?.exported)
  const { checker, pairs } = sideBySide(before, after)
  const judge = new Judge(checker, before)
  return [
    ...gone.map(({ page, name }) => `${page}: ${name} is gone`),
    ...pairs.flatMap((pair) =>
      [...judge.losses(pair)].map((loss) => `${pair.declared.page}: ${pair.declared.name}${loss}`),
    ),
  ]
}
