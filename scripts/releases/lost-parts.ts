import ts from 'typescript'

/** Recursive types are followed this many steps. */
const MAX_DEPTH = 6

export const alternativesOf = (type: ts.Type): ts.Type[] =>
  type.isUnionOrIntersection() ? type.types.flatMap(alternativesOf) : [type]

const isDeclaredIn = ({ symbol }: ts.Type, folder: RegExp): boolean =>
  symbol !== undefined &&
  (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) !== 0 &&
  (symbol.declarations ?? []).some((each) => folder.test(each.getSourceFile().fileName))

/** The members, parameters, results and items of any of `types`, each under the step that leads to it. */
function partsOf(checker: ts.TypeChecker, types: readonly ts.Type[]): Map<string, ts.Type[]> {
  const parts = new Map<string, ts.Type[]>()
  const add = (step: string, type: ts.Type): void => {
    const known = type.isTypeParameter() ? (type.getConstraint() ?? checker.getUnknownType()) : type
    parts.set(step, [...(parts.get(step) ?? []), ...alternativesOf(known)])
  }
  const itemsOf = (type: ts.Type): readonly ts.Type[] => checker.getTypeArguments(type as ts.TypeReference)
  for (const type of new Set(types)) {
    if ((type.flags & ts.TypeFlags.Object) === 0) continue
    if (checker.isTupleType(type) || isDeclaredIn(type, /\/lib\.[\w.]+$/)) {
      if ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference)
        for (const item of itemsOf(type)) add('[]', item)
      continue
    }
    for (const member of type.getProperties())
      add(`.${checker.symbolToString(member)}`, checker.getTypeOfSymbol(member))
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      add('()', signature.getReturnType())
      signature.parameters.forEach((parameter, i) => {
        const given = checker.getTypeOfSymbol(parameter)
        const isRest = (parameter.valueDeclaration as ts.ParameterDeclaration | undefined)?.dotDotDotToken
        for (const list of isRest ? alternativesOf(given) : []) {
          const items = checker.isTupleType(list) ? itemsOf(list) : Array(32).fill(list.getNumberIndexType() ?? list)
          for (const [k, item] of items.entries()) add(`(argument ${i + k + 1})`, item)
        }
        if (!isRest) add(`(argument ${i + 1})`, given)
      })
    }
  }
  return parts
}

/**
 * The paths to the members and parameters that `released` has at any depth and `today` lacks. Assignability misses
 * these: an object may have more options than its type knows, and a function may take fewer arguments than it is given.
 */
export function lostParts(checker: ts.TypeChecker, released: ts.Type, today: ts.Type): string[] {
  function lost(before: readonly ts.Type[], after: readonly ts.Type[], depth: number): string[] {
    const takesAnything = after.some(({ flags }) => flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown))
    // A class or interface of today's is compared under its own name.
    const differing = before.filter((type) => !after.includes(type) && !isDeclaredIn(type, /^\/today\//))
    if (depth > MAX_DEPTH || takesAnything || differing.length === 0) return []
    const kept = partsOf(checker, after)
    return [...partsOf(checker, differing)].flatMap(([step, types]) => {
      const twins = kept.get(step)
      if (twins) return lost(types, twins, depth + 1).map((path) => step + path)
      return step === '[]' ? [] : [step]
    })
  }
  return lost(alternativesOf(released), alternativesOf(today), 0)
}
