import { specNamed } from '@typecollider/ge-core'

/** The direct subclasses of each of sclang's classes, as far as users' classes inherit from them or extend them. */
const SUBCLASSES: Record<string, string> = {
  Object: 'AbstractFunction Magnitude Collection Boolean Symbol Nil Env Class Error',
  AbstractFunction: 'Function Ref UGen',
  Magnitude: 'Number Char Association',
  Number: 'SimpleNumber',
  SimpleNumber: 'Integer Float',
  Boolean: 'True False',
  Collection: 'SequenceableCollection Set',
  SequenceableCollection: 'ArrayedCollection List',
  ArrayedCollection: 'Array RawArray',
  RawArray: 'String',
  Set: 'Dictionary',
  Dictionary: 'IdentityDictionary',
  IdentityDictionary: 'Environment',
  Environment: 'Event',
  UGen: 'PureUGen MultiOutUGen WidthFirstUGen DUGen AbstractOut ChaosGen InfoUGenBase BufInfoUGenBase OutputProxy BasicOpUGen MulAdd Sum3 Sum4',
  BasicOpUGen: 'UnaryOpUGen BinaryOpUGen',
  PureUGen: 'Filter',
  Filter: 'BEQSuite',
  MultiOutUGen: 'PureMultiOutUGen Panner AbstractIn',
  WidthFirstUGen: 'PV_ChainUGen',
  DUGen: 'ListDUGen',
}

const PARENTS = new Map(
  Object.entries(SUBCLASSES).flatMap(([parent, names]) => names.split(' ').map((name) => [name, parent] as const)),
)

export const isBasicClass = (name: string): boolean => name === 'Object' || PARENTS.has(name)

function parentOf(name: string): string {
  const spec = PARENTS.has(name) ? undefined : specNamed(name)
  if (spec === undefined) return PARENTS.get(name) ?? 'Object'
  if (spec.fftOutput) return 'PV_ChainUGen'
  if (spec.rates.includes('demand')) return 'DUGen'
  return spec.outputs === 1 ? 'UGen' : spec.outputs === 0 ? 'AbstractOut' : 'MultiOutUGen'
}

/** A class that the user did not write, and then its superclasses. */
export const builtInLineage = (name: string): string[] =>
  name === 'Object' ? [name] : [name, ...builtInLineage(parentOf(name))]
