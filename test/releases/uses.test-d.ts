// Uses of the API of 0.1.0 that a comparison of declarations cannot judge. test/types/programs/released.ts has more.
import { type GE, LPF, Pan2, Saw } from 'typecollider'
import { Controller } from 'typecollider/controllers'
import { type Rendered, type RenderOptions, type render, Score, type Server } from 'typecollider/server'
import { type Kit, Player, type PlayerOptions, type Run } from 'typecollider/studio'
import { expectTypeOf, test } from 'vitest'

test('a program builds what a render gives', () => {
  const levels = { peak: 0, clippedSamples: 0, firstNotFinite: undefined }
  const silence: Rendered = { channels: [], sampleRate: 48000, numChannels: 0, levels }
  expectTypeOf(async () => silence).toExtend<typeof render>()
  class Take extends Score {
    override async render(_: RenderOptions) {
      return silence
    }
  }
  expectTypeOf<Take>().toExtend<Score>()
})

test('a player of its own has members of any name', () => {
  class Layers extends Player {
    readonly name = 'layers'
    readonly numChannels = 1
    readonly children: string[] = []
    protected allChildren = 0
    outputRate = 48000
    protected async setUp(_: Kit) {}
    protected start(_: Run) {}
    override play(options?: PlayerOptions) {
      return super.play(options)
    }
    toJSON = () => ({})
    restore = async () => {}
  }
  expectTypeOf<Layers>().toExtend<Player>()
})

test('the lists of names that a program receives are complete', () => {
  expectTypeOf<Server['engine']>().toEqualTypeOf<'scsynth' | 'supernova' | 'embedded'>()
})

test('a named argument may have a type that allows undefined', () => {
  const left: GE<'audio'> | undefined = [...Pan2.ar(Saw.ar())].at(0)
  expectTypeOf(LPF.ar({ in: left })).toEqualTypeOf<GE<'audio'>>()
})

test('Controller.open gives the names that it gave', async () => {
  const elements = { fader: { cc: 1 }, strips: [{ elements: { mute: { cc: 2 } } }] } as const
  const desk = await Controller.open({ protocol: 'midi', name: 'desk', elements })
  expectTypeOf(desk).toEqualTypeOf<Controller<'fader' | `strips/${number}/mute` | 'mute'>>()
  expectTypeOf(await Controller.open('desk.json')).toEqualTypeOf<Controller<string>>()
  expectTypeOf(await Controller.open(JSON.parse('{}'))).toEqualTypeOf<Controller<string>>()
  const anyNames: Controller = desk
  const fewerNames: Controller<'fader'> = anyNames
  const moreNames: Controller<'fader' | 'other'> = fewerNames
  expectTypeOf(Controller.combine({ moreNames }).element).toBeCallableWith('moreNames/other')
})
