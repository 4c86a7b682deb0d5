export { Pn, Pseq, Pseries, Pwhite } from './first.ts'
