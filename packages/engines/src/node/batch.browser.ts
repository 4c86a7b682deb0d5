export { renderAll } from '../browser/rendering.ts'
