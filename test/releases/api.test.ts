import { readdirSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { lostFlags } from '../../scripts/releases/lost-flags.ts'
import { lostTypes } from '../../scripts/releases/lost-types.ts'
import { apiIn, folderOf, frozenBlocks, RELEASES, root } from './releases.ts'

/**
 * Reports that were read and are no loss, each with its reason. The checker may fail to relate two generic signatures
 * although one takes all that the other took; a type test then shows that the released calls compile.
 */
const OPEN =
  '<const D extends ControllerDescription | string>(description: D & NoInfer<WithKnownKeys<D>>, options?: ControllerOptions | undefined) => Promise<Controller<NamesOf<D>>>'
const NO_LOSS = {
  [`controllers: Controller.open was ${OPEN}, and is ${OPEN}`]:
    'NamesOf also gives the names of groups, and of the shipped descriptions. uses.test-d.ts has the released calls.',
}

/** Reports that are true, of changes that cannot be had otherwise. */
const VERSION = 'version was 1 | undefined, and is 1 | 2 | undefined'
const KNOWN_LOSS = {
  'typecollider: TypeColliderError.code took any name, and lists names':
    "Editors complete only what a type lists. Any text still fits, but a Record<TypeColliderError['code'], T> needs Partial.",
  ...Object.fromEntries(
    ['Osc', 'Midi', 'Hid', 'Keys'].map((protocol) => [
      `controllers: ${protocol}Description.${VERSION}`,
      'The format has a second version, and one type serves for the descriptions that are given and received.',
    ]),
  ),
}

/**
 * The types of 0.1.0 let a call with named arguments leave out a required one, which always threw. This narrows each
 * such overload to the calls that give the required arguments by position. test/types/ gives them all by name, and
 * its programs/released.ts has the calls that this hides although they worked: those whose types leave it open.
 */
function withoutMissingArguments(pages) {
  const overloads = /(\(([^()]*)\): [\w<>]+;\s+\(\.\.\.args: )WithNamed<\[([^()]*?)\], (\w+Args)>/g
  const narrowed = (_, head, positional, list, named) => {
    const numRequired = positional.split(',').filter((parameter) => !parameter.includes('?:')).length
    const types = list.split(',').map((parameter) => parameter.split(':')[1])
    const rest = `...WithNamed<[${types.slice(numRequired)}], ${named}>`
    return `${head}[${[...types.slice(0, numRequired), rest]}]`
  }
  return Object.fromEntries(Object.entries(pages).map(([name, text]) => [name, text.replace(overloads, narrowed)]))
}

test('every frozen release is listed', () => {
  expect(
    readdirSync(folderOf('.'))
      .filter((name) => /^\d/.test(name))
      .sort(),
  ).toEqual(RELEASES.toSorted())
})

describe.for(RELEASES)('since %s', (release) => {
  const [released, today] = [apiIn(folderOf(release)), apiIn(root)]
  const isFirst = release === '0.1.0'

  test('no type has lost anything', { timeout: 180_000 }, () => {
    const lost = lostTypes(isFirst ? withoutMissingArguments(released.types) : released.types, today.types)
    expect(lost.filter((loss) => !(isFirst && (loss in NO_LOSS || loss in KNOWN_LOSS)))).toEqual([])
  })

  test('the command line has lost nothing', () => expect(lostFlags(released.flags, today.flags)).toEqual([]))

  test.for(frozenBlocks(release, 'values.md'))('$name exports every value that it did', async ({ name, code }) => {
    expect(Object.keys(manifest.exports)).toContain(name.replace('typecollider', '.'))
    const module = await import(name)
    expect(code.match(/\S+/g).filter((value) => !(value in module))).toEqual([])
  })
})

describe('the comparison', { timeout: 180_000 }, () => {
  const { types, flags } = apiIn(folderOf('0.1.0'))
  const edited = (text, edits) =>
    edits.reduce((result, [from, to]) => {
      expect(result.includes(from), from).toBe(true)
      return result.replaceAll(from, to)
    }, text)
  const lostAfter = (edits) =>
    lostTypes(types, {
      ...types,
      ...Object.fromEntries(Object.keys(edits).map((page) => [page, edited(types[page], edits[page])])),
    })

  test('lets additions, widenings and renamed inner types pass', () => {
    const edits = {
      typecollider: [
        ['  get numChannels(): number;', '  get numChannels(): number;\n  reverse(): GE<R>;'],
        ['interface APFArgs { ', 'interface APFArgs { readonly mul?: GEIn; '],
        ['type GEIn = GE |', 'type GEIn = GE | bigint |'],
        ['interface Operators<', 'interface Operators<out R extends Rate> { more(): GE<R>; }\ninterface Operators<'],
        ['Prefixes', 'Beginnings'],
        ['Fastest', 'Quickest'],
        ['ValueFor', 'ValueOfControl'],
        ['  get numWires(): number;', '  get numWires(): number;\n  readonly warnings: readonly string[];'],
      ],
      server: [
        ["'auto' | 'scsynth'", "'auto' | 'other' | 'scsynth'"],
        [
          'interface RenderOptions {\n  readonly duration:',
          'interface RenderOptions {\n  wasm?: string;\n  readonly duration?:',
        ],
        ['  sync(): Promise<void>;', '  sync(timeout?: number): Promise<void>;\n  sync(name: string): void;'],
        ['  unload(def: SynthDef): void;', '  unload(def: SynthDef | string): boolean;'],
        ['  play(fn: () => unknown', '  play(pattern: Iterable<object>): void;\n  play(fn: () => unknown'],
        ['function render<', 'function render(score: Score): Promise<Rendered>;\nfunction render<'],
        ['interface Levels {', 'interface Levels {\n  readonly rms?: number;'],
        ['abstract class Allocation {', 'abstract class Allocation { get host(): Host;'],
        ['  getAll():', '  clear(): void;\n  getAll():'],
        ['BufferStore', 'BufferFiles'],
        ['ValuesOf', 'ValuesOfDef'],
        ['ValueOf<', 'ValueOfDeclared<'],
      ],
      studio: [
        ['Stop ', 'Stage2 '],
        ['Voice<', 'SinglePlayer<'],
        ['SignalsOf', 'Signals2'],
        ['Like<', 'Alike<'],
        ['PatchInputs', 'InputsOfPatch'],
      ],
      controllers: [
        ['Described', 'Description'],
        ['  sync(): void;', '  sync(): void;\n  reset(): void;'],
      ],
    }
    expect(lostAfter(edits)).toEqual([])
  })

  test('names each removal and narrowing', () => {
    const edits = {
      typecollider: [
        ['interface APFArgs { readonly in?: GEIn; ', 'interface APFArgs { '],
        [
          '  (freq?: GEIn, phase?: GEIn): GE<R>;\n  (...args: WithNamed<[\n    freq: GEIn | undefined,\n    phase: GEIn | undefined\n  ], SinOscArgs>): GE<R>;',
          '  (freq: number): GE<R>;',
        ],
        ['  static sine(', '  static sinus('],
        ['readonly code: string;', "readonly code: 'a' | 'b' | (string & {});"],
      ],
      scsyndef: [['FormatVersion = 0 | 1 | 2', 'FormatVersion = 1 | 2']],
      gen: [['function generateBindings', 'function makeBindings']],
      sclang: [['source: string | Uint8Array', 'source: string']],
      server: [
        ['  readonly numRGens?: number;\n', ''],
        ['interface Rendered extends Audio {', 'interface Rendered extends Audio { readonly more: number;'],
        ['readonly firstNotFinite: number | undefined', 'readonly firstNotFinite: number'],
        ["get engine(): 'scsynth'", "get engine(): 'other' | 'scsynth'"],
        ['interface CueOptions { ', 'interface CueOptions { readonly loop: boolean; '],
        ['readonly warn?: boolean', 'readonly warn: boolean'],
        ['  audioBus(channels?: number)', '  audioBus()'],
        ['out?: number | AudioBus', 'out?: number'],
        ['set(value: number | ArrayLike<number>)', 'set(value: number)'],
        ['  get clientId(): number;', '  get clientId(): number | undefined;'],
        ['  close(): Promise<void>;\n', ''],
        ['  pause(): void', '  protected pause(): void'],
        ['  constructor(options?: {', '  constructor(options: {'],
        [
          'class Synth<C extends ControlDeclarations = ControlDeclarations>',
          'class Synth<C extends ControlDeclarations>',
        ],
      ],
      studio: [
        [
          '  abstract toJSON(): object;',
          '  abstract toJSON(): object;\n  abstract reset(): void;\n  get parts(): Player[];',
        ],
        ["type PlayerStatus = 'new'", "type PlayerStatus = 'paused' | 'new'"],
      ],
      controllers: [['  set enabled(enabled: boolean);\n', '']],
    }
    const lost = lostAfter(edits).join('\n')
    const expected = [
      'APF.ar(argument 1).in is gone',
      'SinOsc.ar(argument 2) is gone',
      'Env.sine is gone',
      'FormatVersion was',
      'generateBindings is gone',
      'compileScd was',
      'BootOptions.numRGens is gone',
      'CueOptions.loop is new and required',
      'RenderOptions.warn was',
      'Host.audioBus(argument 1) is gone',
      'BufferPlayOptions.out was',
      'ControlBus.set was',
      'Server.clientId was',
      'ServerBuffer.close is gone',
      'ServerNode.pause is not public',
      'Score cannot be constructed',
      'Synth cannot be named as it was',
      'Player.reset has become abstract',
      'Controller.enabled is read-only',
      'Rendered.more is new and required',
      'Levels.firstNotFinite was',
      'Server.engine was',
      'PlayerStatus was',
      'Player.parts is new, and a subclass may have that name',
      'TypeColliderError.code took any name',
    ]
    expect(
      expected.filter((loss) => !lost.includes(`: ${loss}`)),
      lost,
    ).toEqual([])
  })

  test.for([
    ['--duration <seconds>  required', '--duration <seconds>', []],
    ['inspect <file>', 'inspect <files...> [more]\n    --new', []],
    ['int32 | float', 'int32 | float | double', []],
    ['typecollider doctor\n', '', ['typecollider doctor is gone']],
    ['    --optimize\n', '', ['typecollider inspect --optimize is gone']],
    ['-w, --watch', '--watch', ['typecollider play --watch has lost the name -w']],
    ['--optimize', '--optimize <level>', ['typecollider inspect --optimize takes its value in another way']],
    ['--tail <seconds>', '--tail <seconds>  required', ['typecollider mix requires --tail']],
    ['--device <name>', '--device <name>  a | b', ['typecollider play --device refuses any value']],
    ['default 0.3', 'default 1', ['typecollider play --fade has lost its default 0.3']],
    ['gen <files...>', 'gen <file>', ['typecollider gen takes only one of <files...>']],
    ['ugen <name>', 'ugen <name> <rate>', ['typecollider ugen requires <rate>']],
  ])('judges the command line where %j becomes %j', ([from, to, lost]) => {
    expect(lostFlags(flags, edited(flags, [[from, to]]))).toEqual(lost)
  })
})
