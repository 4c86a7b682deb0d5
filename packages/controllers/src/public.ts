export { Controller, type ControllerOptions, type ElementFilter, type Snapshot } from './controller.ts'
export { descriptionFolder, findDescription, listDescriptions, type NamedDescription } from './description/find.ts'
export type {
  ControllerDescription,
  ElementDescription,
  GroupMembers,
  HidDescription,
  KeysDescription,
  MidiDescription,
  OscDescription,
} from './description/types.ts'
export { type DeviceInfo, listDevices } from './devices.ts'
export type { ControllerElement } from './element.ts'
export { type ExploreOptions, explore } from './explore.ts'
export { describeHid } from './hid/describe.ts'
export type { Key, KeyPattern } from './keys/pattern.ts'
export { type KeyBinding, KeyResponder } from './keys/responder.ts'
export type { BindOptions, BindTarget } from './play/binding.ts'
export { Poly, type PolyOptions } from './play/poly.ts'
export type { OscValue } from './protocols/protocol.ts'
