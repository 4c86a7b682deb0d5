import { emitDifferences, emitUGens, readUGens } from '@typecollider/ugens-gen'
import { expect, it } from 'vitest'

const { ugens } = readUGens(
  `<ugens version="1">
    <ugen name="Same">
      <rate name="audio"/>
      <rate name="control"><arg name="a" default="2"/></rate>
      <arg name="a" default="1"/>
      <sclang-call methods="ar"><param name="a" arg="a" default="1"/><param name="mul" default="1"/></sclang-call>
      <sclang-call methods="kr"><param name="a" arg="a" default="2"/></sclang-call>
    </ugen>
    <ugen name="Other">
      <doc><sclang>It gives |a|.</sclang></doc>
      <rate name="audio"/>
      <arg name="a" default="1"/>
      <arg name="b"/>
      <sclang-call methods="ar"><param name="y" arg="b"/><param name="a" arg="a" default="0"/><param name="z"/></sclang-call>
    </ugen>
  </ugens>`,
  'a.xml',
)

it('lists only what differs', () => {
  const page = emitDifferences(ugens, { operators: [], methods: [] }, [])
  expect(page).toContain(
    '| Other | `b` (`y`) | `a` 1 (0) | `a, b` (`y, a, z`) | Only in sclang: `z`. It gives \\|a\\|. |',
  )
  expect(page).not.toContain('Same')
})

it('says in the hover text when the order differs', () => {
  expect(emitUGens([ugens[0]])).not.toContain('sclang')
  expect(emitUGens([ugens[1]])).toContain('In sclang the order of the arguments is `y, a, z`.')
})
