import { Server } from '../src/public.ts'

await Server.boot({ device: 'none' })
process.stdin.on('data', () => {
  throw new Error('A mistake in the program.')
})
console.log('booted')
