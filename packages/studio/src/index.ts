export { DefSwitcher } from './live-coding/def-switcher.ts'
export { repeatOnSave } from './live-coding/saves.ts'
export * from './public.ts'
