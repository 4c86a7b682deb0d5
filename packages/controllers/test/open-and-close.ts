import { Controller } from '../src/public.ts'

const desk = await Controller.open({
  name: 'desk',
  protocol: 'osc',
  port: 0,
  sendTo: { port: Number(process.argv[2]) },
  elements: { led: { address: '/led', direction: 'out' } },
})
desk.element('led').value = 1
await desk.close()
