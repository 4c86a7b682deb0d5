<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="JoshGrainUGens">
  <ugen name="BufGrain" reads-buf="true" own-wires="true">
    <doc>Plays grains of the sound in a buffer.</doc>
    <rate name="audio"/>
    <arg name="trigger" default="0" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1">
      <doc>The length of each new grain, in seconds.</doc>
    </arg>
    <arg name="sndbuf" type="buf" channels="1" rate="any">
      <doc>A mono buffer with the sound.</doc>
    </arg>
    <arg name="rate" default="1">
      <doc>The playback speed of each new grain; 1 is the original.</doc>
    </arg>
    <arg name="pos" default="0">
      <doc>Where in the buffer each new grain starts, from 0 to 1.</doc>
    </arg>
    <arg name="interp" default="2" type="ge-int">
      <doc>The interpolation: 1 for none, 2 for linear, 4 for cubic.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="trigger" arg="trigger" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="sndbuf" arg="sndbuf"/>
      <param name="rate" arg="rate" default="1"/>
      <param name="pos" arg="pos" default="0"/>
      <param name="interp" arg="interp" default="2"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BufGrainB" reads-buf="true" own-wires="true">
    <doc>Plays grains of the sound in a buffer, with an envelope from a buffer.</doc>
    <rate name="audio"/>
    <arg name="trigger" default="0" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1">
      <doc>The length of each new grain, in seconds.</doc>
    </arg>
    <arg name="sndbuf" type="buf" channels="1" rate="any">
      <doc>A mono buffer with the sound.</doc>
    </arg>
    <arg name="rate" default="1">
      <doc>The playback speed of each new grain; 1 is the original.</doc>
    </arg>
    <arg name="pos" default="0">
      <doc>Where in the buffer each new grain starts, from 0 to 1.</doc>
    </arg>
    <arg name="interp" default="2" pos="6" type="ge-int">
      <doc>The interpolation: 1 for none, 2 for linear, 4 for cubic.</doc>
    </arg>
    <arg name="envbuf" pos="5" type="buf" rate="any">
      <doc>A buffer with the shape of the grain envelope.</doc>
      <must not-local="true" otherwise="stray-memory"/>
    </arg>
    <sclang-call methods="ar">
      <param name="trigger" arg="trigger" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="sndbuf" arg="sndbuf"/>
      <param name="rate" arg="rate" default="1"/>
      <param name="pos" arg="pos" default="0"/>
      <param name="envbuf" arg="envbuf"/>
      <param name="interp" arg="interp" default="2"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BufGrainBBF" reads-buf="true" own-wires="true">
    <doc>Plays grains of the sound in a buffer, with an envelope from a buffer, and places each in first-order B-format.</doc>
    <rate name="audio"/>
    <arg name="trigger" default="0" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1">
      <doc>The length of each new grain, in seconds.</doc>
    </arg>
    <arg name="sndbuf" type="buf" channels="1" rate="any">
      <doc>A mono buffer with the sound.</doc>
    </arg>
    <arg name="rate" default="1">
      <doc>The playback speed of each new grain; 1 is the original.</doc>
    </arg>
    <arg name="pos" default="0">
      <doc>Where in the buffer each new grain starts, from 0 to 1.</doc>
    </arg>
    <arg name="interp" default="2" pos="9" type="ge-int">
      <doc>The interpolation: 1 for none, 2 for linear, 4 for cubic.</doc>
    </arg>
    <arg name="envbuf" pos="5" type="buf" rate="any">
      <doc>A buffer with the shape of the grain envelope.</doc>
      <must not-local="true" otherwise="stray-memory"/>
    </arg>
    <arg name="azimuth" default="0" pos="6">
      <doc>The horizontal angle in radians, from -pi to pi; 0 is the front.</doc>
    </arg>
    <arg name="elevation" default="0" pos="7">
      <doc>The vertical angle in radians, from -pi/2 to pi/2.</doc>
    </arg>
    <arg name="rho" default="1" pos="8">
      <doc>The distance from the centre, where 1 is the radius of the speakers.</doc>
    </arg>
    <arg name="wComp" default="0">
      <doc>0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels.</doc>
    </arg>
    <output name="w"/>
    <output name="x"/>
    <output name="y"/>
    <output name="z"/>
    <sclang-call methods="ar">
      <param name="trigger" arg="trigger" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="sndbuf" arg="sndbuf"/>
      <param name="rate" arg="rate" default="1"/>
      <param name="pos" arg="pos" default="0"/>
      <param name="envbuf" arg="envbuf"/>
      <param name="azimuth" arg="azimuth" default="0"/>
      <param name="elevation" arg="elevation" default="0"/>
      <param name="rho" arg="rho" default="1"/>
      <param name="interp" arg="interp" default="2"/>
      <param name="wComp" arg="wComp" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BufGrainBF" reads-buf="true" own-wires="true">
    <doc>Plays grains of the sound in a buffer, and places each in first-order B-format.</doc>
    <rate name="audio"/>
    <arg name="trigger" default="0" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1">
      <doc>The length of each new grain, in seconds.</doc>
    </arg>
    <arg name="sndbuf" type="buf" channels="1" rate="any">
      <doc>A mono buffer with the sound.</doc>
    </arg>
    <arg name="rate" default="1">
      <doc>The playback speed of each new grain; 1 is the original.</doc>
    </arg>
    <arg name="pos" default="0">
      <doc>Where in the buffer each new grain starts, from 0 to 1.</doc>
    </arg>
    <arg name="interp" default="2" pos="8" type="ge-int">
      <doc>The interpolation: 1 for none, 2 for linear, 4 for cubic.</doc>
    </arg>
    <arg name="azimuth" default="0" pos="5">
      <doc>The horizontal angle in radians, from -pi to pi; 0 is the front.</doc>
    </arg>
    <arg name="elevation" default="0" pos="6">
      <doc>The vertical angle in radians, from -pi/2 to pi/2.</doc>
    </arg>
    <arg name="rho" default="1" pos="7">
      <doc>The distance from the centre, where 1 is the radius of the speakers.</doc>
    </arg>
    <arg name="wComp" default="0">
      <doc>0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels.</doc>
    </arg>
    <output name="w"/>
    <output name="x"/>
    <output name="y"/>
    <output name="z"/>
    <sclang-call methods="ar">
      <param name="trigger" arg="trigger" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="sndbuf" arg="sndbuf"/>
      <param name="rate" arg="rate" default="1"/>
      <param name="pos" arg="pos" default="0"/>
      <param name="azimuth" arg="azimuth" default="0"/>
      <param name="elevation" arg="elevation" default="0"/>
      <param name="rho" arg="rho" default="1"/>
      <param name="interp" arg="interp" default="2"/>
      <param name="wComp" arg="wComp" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BufGrainI" reads-buf="true" own-wires="true">
    <doc>Plays grains of the sound in a buffer, with a blend of two envelopes from buffers.</doc>
    <rate name="audio"/>
    <arg name="trigger" default="0" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1">
      <doc>The length of each new grain, in seconds.</doc>
    </arg>
    <arg name="sndbuf" type="buf" channels="1" rate="any">
      <doc>A mono buffer with the sound.</doc>
    </arg>
    <arg name="rate" default="1">
      <doc>The playback speed of each new grain; 1 is the original.</doc>
    </arg>
    <arg name="pos" default="0">
      <doc>Where in the buffer each new grain starts, from 0 to 1.</doc>
    </arg>
    <arg name="interp" default="2" pos="8" type="ge-int">
      <doc>The interpolation: 1 for none, 2 for linear, 4 for cubic.</doc>
    </arg>
    <arg name="envbuf1" pos="5" type="buf" rate="any">
      <doc>A buffer with the first grain envelope.</doc>
      <must not-local="true" otherwise="stray-memory"/>
    </arg>
    <arg name="envbuf2" pos="6" type="buf" rate="any">
      <doc>A buffer with the second grain envelope.</doc>
      <must not-local="true" otherwise="stray-memory"/>
    </arg>
    <arg name="ifac" default="0.5" pos="7">
      <doc>The blend of the envelopes, from 0 (the first) to 1 (the second).</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="trigger" arg="trigger" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="sndbuf" arg="sndbuf"/>
      <param name="rate" arg="rate" default="1"/>
      <param name="pos" arg="pos" default="0"/>
      <param name="envbuf1" arg="envbuf1"/>
      <param name="envbuf2" arg="envbuf2"/>
      <param name="ifac" arg="ifac" default="0.5"/>
      <param name="interp" arg="interp" default="2"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BufGrainIBF" reads-buf="true" own-wires="true">
    <doc>Plays grains of the sound in a buffer, with a blend of two envelopes from buffers, and places each in first-order B-format.</doc>
    <rate name="audio"/>
    <arg name="trigger" default="0" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1">
      <doc>The length of each new grain, in seconds.</doc>
    </arg>
    <arg name="sndbuf" type="buf" channels="1" rate="any">
      <doc>A mono buffer with the sound.</doc>
    </arg>
    <arg name="rate" default="1">
      <doc>The playback speed of each new grain; 1 is the original.</doc>
    </arg>
    <arg name="pos" default="0">
      <doc>Where in the buffer each new grain starts, from 0 to 1.</doc>
    </arg>
    <arg name="interp" default="2" pos="11" type="ge-int">
      <doc>The interpolation: 1 for none, 2 for linear, 4 for cubic.</doc>
    </arg>
    <arg name="envbuf1" pos="5" type="buf" rate="any">
      <doc>A buffer with the first grain envelope.</doc>
      <must not-local="true" otherwise="stray-memory"/>
    </arg>
    <arg name="envbuf2" pos="6" type="buf" rate="any">
      <doc>A buffer with the second grain envelope.</doc>
      <must not-local="true" otherwise="stray-memory"/>
    </arg>
    <arg name="ifac" default="0.5" pos="7">
      <doc>The blend of the envelopes, from 0 (the first) to 1 (the second).</doc>
    </arg>
    <arg name="azimuth" default="0" pos="8">
      <doc>The horizontal angle in radians, from -pi to pi; 0 is the front.</doc>
    </arg>
    <arg name="elevation" default="0" pos="9">
      <doc>The vertical angle in radians, from -pi/2 to pi/2.</doc>
    </arg>
    <arg name="rho" default="1" pos="10">
      <doc>The distance from the centre, where 1 is the radius of the speakers.</doc>
    </arg>
    <arg name="wComp" default="0">
      <doc>0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels.</doc>
    </arg>
    <output name="w"/>
    <output name="x"/>
    <output name="y"/>
    <output name="z"/>
    <sclang-call methods="ar">
      <param name="trigger" arg="trigger" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="sndbuf" arg="sndbuf"/>
      <param name="rate" arg="rate" default="1"/>
      <param name="pos" arg="pos" default="0"/>
      <param name="envbuf1" arg="envbuf1"/>
      <param name="envbuf2" arg="envbuf2"/>
      <param name="ifac" arg="ifac" default="0.5"/>
      <param name="azimuth" arg="azimuth" default="0"/>
      <param name="elevation" arg="elevation" default="0"/>
      <param name="rho" arg="rho" default="1"/>
      <param name="interp" arg="interp" default="2"/>
      <param name="wComp" arg="wComp" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="FMGrain" own-wires="true">
    <doc>Plays frequency-modulated sine grains.</doc>
    <rate name="audio"/>
    <arg name="trigger" default="0" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1">
      <doc>The length of each new grain, in seconds.</doc>
    </arg>
    <arg name="carfreq" default="440">
      <doc>The carrier frequency of each new grain, in Hz.</doc>
    </arg>
    <arg name="modfreq" default="200">
      <doc>The modulator frequency of each new grain, in Hz.</doc>
    </arg>
    <arg name="index" default="1">
      <doc>The modulation index of each new grain.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="trigger" arg="trigger" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="carfreq" arg="carfreq" default="440"/>
      <param name="modfreq" arg="modfreq" default="200"/>
      <param name="index" arg="index" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="FMGrainB" reads-buf="true" own-wires="true">
    <doc>Plays frequency-modulated sine grains, with an envelope from a buffer.</doc>
    <rate name="audio"/>
    <arg name="trigger" default="0" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1">
      <doc>The length of each new grain, in seconds.</doc>
    </arg>
    <arg name="carfreq" default="440">
      <doc>The carrier frequency of each new grain, in Hz.</doc>
    </arg>
    <arg name="modfreq" default="200">
      <doc>The modulator frequency of each new grain, in Hz.</doc>
    </arg>
    <arg name="index" default="1">
      <doc>The modulation index of each new grain.</doc>
    </arg>
    <arg name="envbuf" type="buf" rate="any">
      <doc>A buffer with the shape of the grain envelope.</doc>
      <must not-local="true" otherwise="stray-memory"/>
    </arg>
    <sclang-call methods="ar">
      <param name="trigger" arg="trigger" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="carfreq" arg="carfreq" default="440"/>
      <param name="modfreq" arg="modfreq" default="200"/>
      <param name="index" arg="index" default="1"/>
      <param name="envbuf" arg="envbuf"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="FMGrainBBF" reads-buf="true" own-wires="true">
    <doc>Plays frequency-modulated sine grains, with an envelope from a buffer, and places each in first-order B-format.</doc>
    <rate name="audio"/>
    <arg name="trigger" default="0" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1">
      <doc>The length of each new grain, in seconds.</doc>
    </arg>
    <arg name="carfreq" default="440">
      <doc>The carrier frequency of each new grain, in Hz.</doc>
    </arg>
    <arg name="modfreq" default="200">
      <doc>The modulator frequency of each new grain, in Hz.</doc>
    </arg>
    <arg name="index" default="1">
      <doc>The modulation index of each new grain.</doc>
    </arg>
    <arg name="envbuf" type="buf" rate="any">
      <doc>A buffer with the shape of the grain envelope.</doc>
      <must not-local="true" otherwise="stray-memory"/>
    </arg>
    <arg name="azimuth" default="0">
      <doc>The horizontal angle in radians, from -pi to pi; 0 is the front.</doc>
    </arg>
    <arg name="elevation" default="0">
      <doc>The vertical angle in radians, from -pi/2 to pi/2.</doc>
    </arg>
    <arg name="rho" default="1">
      <doc>The distance from the centre, where 1 is the radius of the speakers.</doc>
    </arg>
    <arg name="wComp" default="0">
      <doc>0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels.</doc>
    </arg>
    <output name="w"/>
    <output name="x"/>
    <output name="y"/>
    <output name="z"/>
    <sclang-call methods="ar">
      <param name="trigger" arg="trigger" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="carfreq" arg="carfreq" default="440"/>
      <param name="modfreq" arg="modfreq" default="200"/>
      <param name="index" arg="index" default="1"/>
      <param name="envbuf" arg="envbuf"/>
      <param name="azimuth" arg="azimuth" default="0"/>
      <param name="elevation" arg="elevation" default="0"/>
      <param name="rho" arg="rho" default="1"/>
      <param name="wComp" arg="wComp" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="FMGrainBF" own-wires="true">
    <doc>Plays frequency-modulated sine grains, and places each in first-order B-format.</doc>
    <rate name="audio"/>
    <arg name="trigger" default="0" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1">
      <doc>The length of each new grain, in seconds.</doc>
    </arg>
    <arg name="carfreq" default="440">
      <doc>The carrier frequency of each new grain, in Hz.</doc>
    </arg>
    <arg name="modfreq" default="200">
      <doc>The modulator frequency of each new grain, in Hz.</doc>
    </arg>
    <arg name="index" default="1">
      <doc>The modulation index of each new grain.</doc>
    </arg>
    <arg name="azimuth" default="0">
      <doc>The horizontal angle in radians, from -pi to pi; 0 is the front.</doc>
    </arg>
    <arg name="elevation" default="0">
      <doc>The vertical angle in radians, from -pi/2 to pi/2.</doc>
    </arg>
    <arg name="rho" default="1">
      <doc>The distance from the centre, where 1 is the radius of the speakers.</doc>
    </arg>
    <arg name="wComp" default="0">
      <doc>0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels.</doc>
    </arg>
    <output name="w"/>
    <output name="x"/>
    <output name="y"/>
    <output name="z"/>
    <sclang-call methods="ar">
      <param name="trigger" arg="trigger" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="carfreq" arg="carfreq" default="440"/>
      <param name="modfreq" arg="modfreq" default="200"/>
      <param name="index" arg="index" default="1"/>
      <param name="azimuth" arg="azimuth" default="0"/>
      <param name="elevation" arg="elevation" default="0"/>
      <param name="rho" arg="rho" default="1"/>
      <param name="wComp" arg="wComp" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="FMGrainI" reads-buf="true" own-wires="true">
    <doc>Plays frequency-modulated sine grains, with a blend of two envelopes from buffers.</doc>
    <rate name="audio"/>
    <arg name="trigger" default="0" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1">
      <doc>The length of each new grain, in seconds.</doc>
    </arg>
    <arg name="carfreq" default="440">
      <doc>The carrier frequency of each new grain, in Hz.</doc>
    </arg>
    <arg name="modfreq" default="200">
      <doc>The modulator frequency of each new grain, in Hz.</doc>
    </arg>
    <arg name="index" default="1">
      <doc>The modulation index of each new grain.</doc>
    </arg>
    <arg name="envbuf1" type="buf" rate="any">
      <doc>A buffer with the first grain envelope.</doc>
      <must not-local="true" otherwise="stray-memory"/>
    </arg>
    <arg name="envbuf2" type="buf" rate="any">
      <doc>A buffer with the second grain envelope.</doc>
      <must not-local="true" otherwise="stray-memory"/>
    </arg>
    <arg name="ifac" default="0.5">
      <doc>The blend of the envelopes, from 0 (the first) to 1 (the second).</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="trigger" arg="trigger" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="carfreq" arg="carfreq" default="440"/>
      <param name="modfreq" arg="modfreq" default="200"/>
      <param name="index" arg="index" default="1"/>
      <param name="envbuf1" arg="envbuf1"/>
      <param name="envbuf2" arg="envbuf2"/>
      <param name="ifac" arg="ifac" default="0.5"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="FMGrainIBF" reads-buf="true" own-wires="true">
    <doc>Plays frequency-modulated sine grains, with a blend of two envelopes from buffers, and places each in first-order B-format.</doc>
    <rate name="audio"/>
    <arg name="trigger" default="0" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1">
      <doc>The length of each new grain, in seconds.</doc>
    </arg>
    <arg name="carfreq" default="440">
      <doc>The carrier frequency of each new grain, in Hz.</doc>
    </arg>
    <arg name="modfreq" default="200">
      <doc>The modulator frequency of each new grain, in Hz.</doc>
    </arg>
    <arg name="index" default="1">
      <doc>The modulation index of each new grain.</doc>
    </arg>
    <arg name="envbuf1" type="buf" rate="any">
      <doc>A buffer with the first grain envelope.</doc>
      <must not-local="true" otherwise="stray-memory"/>
    </arg>
    <arg name="envbuf2" type="buf" rate="any">
      <doc>A buffer with the second grain envelope.</doc>
      <must not-local="true" otherwise="stray-memory"/>
    </arg>
    <arg name="ifac" default="0.5">
      <doc>The blend of the envelopes, from 0 (the first) to 1 (the second).</doc>
    </arg>
    <arg name="azimuth" default="0">
      <doc>The horizontal angle in radians, from -pi to pi; 0 is the front.</doc>
    </arg>
    <arg name="elevation" default="0">
      <doc>The vertical angle in radians, from -pi/2 to pi/2.</doc>
    </arg>
    <arg name="rho" default="1">
      <doc>The distance from the centre, where 1 is the radius of the speakers.</doc>
    </arg>
    <arg name="wComp" default="0">
      <doc>0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels.</doc>
    </arg>
    <output name="w"/>
    <output name="x"/>
    <output name="y"/>
    <output name="z"/>
    <sclang-call methods="ar">
      <param name="trigger" arg="trigger" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="carfreq" arg="carfreq" default="440"/>
      <param name="modfreq" arg="modfreq" default="200"/>
      <param name="index" arg="index" default="1"/>
      <param name="envbuf1" arg="envbuf1"/>
      <param name="envbuf2" arg="envbuf2"/>
      <param name="ifac" arg="ifac" default="0.5"/>
      <param name="azimuth" arg="azimuth" default="0"/>
      <param name="elevation" arg="elevation" default="0"/>
      <param name="rho" arg="rho" default="1"/>
      <param name="wComp" arg="wComp" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="GrainBufJ" reads-buf="true" own-wires="true">
    <doc>Plays grains of the sound in a buffer, each with its own amplitude and pan position.</doc>
    <rate name="audio"/>
    <arg name="numChannels" type="int" default="1">
      <doc>The number of output channels.</doc>
    </arg>
    <arg name="trigger" default="0" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1">
      <doc>The length of each new grain, in seconds.</doc>
    </arg>
    <arg name="sndbuf" type="buf" channels="1" rate="any">
      <doc>A mono buffer with the sound.</doc>
    </arg>
    <arg name="rate" default="1">
      <doc>The playback speed of each new grain; 1 is the original.</doc>
    </arg>
    <arg name="pos" default="0">
      <doc>Where in the buffer each new grain starts, from 0 to 1.</doc>
    </arg>
    <arg name="interp" default="2" pos="7" type="ge-int">
      <doc>The interpolation: 1 for none, 2 for linear, 4 for cubic.</doc>
    </arg>
    <arg name="pan" default="0" pos="9">
      <doc>The position of each new grain among the outputs; with two, -1 is left and 1 is right.</doc>
    </arg>
    <arg name="envbufnum" default="-1" pos="10" type="buf" rate="any">
      <doc>A buffer with the grain envelope, or -1 for a Hann window.</doc>
    </arg>
    <arg name="maxGrains" default="512" pos="11" type="ge-int" init="true">
      <doc>The most grains that can sound at once.</doc>
      <must min="0" otherwise="crash"/>
      <must min="2" otherwise="silence"/>
      <must max="33554432" otherwise="crash"/>
      <must max="1000000" otherwise="needs-memory"/>
    </arg>
    <arg name="grainAmp" default="1" pos="8">
      <doc>The amplitude of each new grain.</doc>
    </arg>
    <arg name="loop" default="0" pos="6" type="switch">
      <doc>Whether a grain wraps round at the end of the buffer.</doc>
    </arg>
    <output variadic="numChannels"/>
    <sclang-call methods="ar">
      <param name="numChannels" arg="numChannels" default="1"/>
      <param name="trigger" arg="trigger" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="sndbuf" arg="sndbuf"/>
      <param name="rate" arg="rate" default="1"/>
      <param name="pos" arg="pos" default="0"/>
      <param name="loop" arg="loop" default="0"/>
      <param name="interp" arg="interp" default="2"/>
      <param name="grainAmp" arg="grainAmp" default="1"/>
      <param name="pan" arg="pan" default="0"/>
      <param name="envbufnum" arg="envbufnum" default="-1"/>
      <param name="maxGrains" arg="maxGrains" default="512"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="GrainFMJ" reads-buf="true" own-wires="true">
    <doc>Plays frequency-modulated sine grains, each with its own amplitude and pan position.</doc>
    <rate name="audio"/>
    <arg name="numChannels" type="int" default="1">
      <doc>The number of output channels.</doc>
    </arg>
    <arg name="trigger" default="0" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1">
      <doc>The length of each new grain, in seconds.</doc>
    </arg>
    <arg name="carfreq" default="440">
      <doc>The carrier frequency of each new grain, in Hz.</doc>
    </arg>
    <arg name="modfreq" default="200">
      <doc>The modulator frequency of each new grain, in Hz.</doc>
    </arg>
    <arg name="index" default="1">
      <doc>The modulation index of each new grain.</doc>
    </arg>
    <arg name="pan" default="0" pos="7">
      <doc>The position of each new grain among the outputs; with two, -1 is left and 1 is right.</doc>
    </arg>
    <arg name="envbufnum" default="-1" pos="8" type="buf" rate="any">
      <doc>A buffer with the grain envelope, or -1 for a Hann window.</doc>
    </arg>
    <arg name="maxGrains" default="512" pos="9" type="ge-int" init="true">
      <doc>The most grains that can sound at once.</doc>
      <must min="0" otherwise="crash"/>
      <must min="2" otherwise="silence"/>
      <must max="33554432" otherwise="crash"/>
      <must max="1000000" otherwise="needs-memory"/>
    </arg>
    <arg name="grainAmp" default="1" pos="6">
      <doc>The amplitude of each new grain.</doc>
    </arg>
    <output variadic="numChannels"/>
    <sclang-call methods="ar">
      <param name="numChannels" arg="numChannels" default="1"/>
      <param name="trigger" arg="trigger" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="carfreq" arg="carfreq" default="440"/>
      <param name="modfreq" arg="modfreq" default="200"/>
      <param name="index" arg="index" default="1"/>
      <param name="grainAmp" arg="grainAmp" default="1"/>
      <param name="pan" arg="pan" default="0"/>
      <param name="envbufnum" arg="envbufnum" default="-1"/>
      <param name="maxGrains" arg="maxGrains" default="512"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="GrainInJ" reads-buf="true" own-wires="true">
    <doc>Plays grains of a live signal, each with its own amplitude and pan position.</doc>
    <rate name="audio"/>
    <arg name="numChannels" type="int" default="1">
      <doc>The number of output channels.</doc>
    </arg>
    <arg name="trigger" default="0" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1">
      <doc>The length of each new grain, in seconds.</doc>
    </arg>
    <arg name="in" rate="ugen">
      <doc>The signal to cut into grains.</doc>
    </arg>
    <arg name="pan" default="0" pos="5">
      <doc>The position of each new grain among the outputs; with two, -1 is left and 1 is right.</doc>
    </arg>
    <arg name="envbufnum" default="-1" pos="6" type="buf" rate="any">
      <doc>A buffer with the grain envelope, or -1 for a Hann window.</doc>
    </arg>
    <arg name="maxGrains" default="512" pos="7" type="ge-int" init="true">
      <doc>The most grains that can sound at once.</doc>
      <must min="0" otherwise="crash"/>
      <must min="2" otherwise="silence"/>
      <must max="33554432" otherwise="crash"/>
      <must max="1000000" otherwise="needs-memory"/>
    </arg>
    <arg name="grainAmp" default="1" pos="4">
      <doc>The amplitude of each new grain.</doc>
    </arg>
    <output variadic="numChannels"/>
    <sclang-call methods="ar">
      <param name="numChannels" arg="numChannels" default="1"/>
      <param name="trigger" arg="trigger" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="in" arg="in"/>
      <param name="grainAmp" arg="grainAmp" default="1"/>
      <param name="pan" arg="pan" default="0"/>
      <param name="envbufnum" arg="envbufnum" default="-1"/>
      <param name="maxGrains" arg="maxGrains" default="512"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="GrainSinJ" reads-buf="true" own-wires="true">
    <doc>Plays sine grains, each with its own amplitude and pan position.</doc>
    <rate name="audio"/>
    <arg name="numChannels" type="int" default="1">
      <doc>The number of output channels.</doc>
    </arg>
    <arg name="trigger" default="0" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1">
      <doc>The length of each new grain, in seconds.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>The frequency of each new grain, in Hz.</doc>
    </arg>
    <arg name="pan" default="0" pos="5">
      <doc>The position of each new grain among the outputs; with two, -1 is left and 1 is right.</doc>
    </arg>
    <arg name="envbufnum" default="-1" pos="6" type="buf" rate="any">
      <doc>A buffer with the grain envelope, or -1 for a Hann window.</doc>
    </arg>
    <arg name="maxGrains" default="512" pos="7" type="ge-int" init="true">
      <doc>The most grains that can sound at once.</doc>
      <must min="0" otherwise="crash"/>
      <must min="2" otherwise="silence"/>
      <must max="33554432" otherwise="crash"/>
      <must max="1000000" otherwise="needs-memory"/>
    </arg>
    <arg name="grainAmp" default="1" pos="4">
      <doc>The amplitude of each new grain.</doc>
    </arg>
    <output variadic="numChannels"/>
    <sclang-call methods="ar">
      <param name="numChannels" arg="numChannels" default="1"/>
      <param name="trigger" arg="trigger" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="grainAmp" arg="grainAmp" default="1"/>
      <param name="pan" arg="pan" default="0"/>
      <param name="envbufnum" arg="envbufnum" default="-1"/>
      <param name="maxGrains" arg="maxGrains" default="512"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="InGrain" own-wires="true">
    <doc>Plays grains of a live signal.</doc>
    <rate name="audio"/>
    <arg name="trigger" default="0" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1">
      <doc>The length of each new grain, in seconds.</doc>
    </arg>
    <arg name="in" rate="ugen">
      <doc>The signal to cut into grains.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="trigger" arg="trigger" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="in" arg="in"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="InGrainB" reads-buf="true" own-wires="true">
    <doc>Plays grains of a live signal, with an envelope from a buffer.</doc>
    <rate name="audio"/>
    <arg name="trigger" default="0" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1">
      <doc>The length of each new grain, in seconds.</doc>
    </arg>
    <arg name="in" rate="ugen">
      <doc>The signal to cut into grains.</doc>
    </arg>
    <arg name="envbuf" type="buf" rate="any">
      <doc>A buffer with the shape of the grain envelope.</doc>
      <must not-local="true" otherwise="stray-memory"/>
    </arg>
    <sclang-call methods="ar">
      <param name="trigger" arg="trigger" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="in" arg="in"/>
      <param name="envbuf" arg="envbuf"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="InGrainBBF" reads-buf="true" own-wires="true">
    <doc>Plays grains of a live signal, with an envelope from a buffer, and places each in first-order B-format.</doc>
    <rate name="audio"/>
    <arg name="trigger" default="0" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1">
      <doc>The length of each new grain, in seconds.</doc>
    </arg>
    <arg name="in" rate="ugen">
      <doc>The signal to cut into grains.</doc>
    </arg>
    <arg name="envbuf" type="buf" rate="any">
      <doc>A buffer with the shape of the grain envelope.</doc>
      <must not-local="true" otherwise="stray-memory"/>
    </arg>
    <arg name="azimuth" default="0">
      <doc>The horizontal angle in radians, from -pi to pi; 0 is the front.</doc>
    </arg>
    <arg name="elevation" default="0">
      <doc>The vertical angle in radians, from -pi/2 to pi/2.</doc>
    </arg>
    <arg name="rho" default="1">
      <doc>The distance from the centre, where 1 is the radius of the speakers.</doc>
    </arg>
    <arg name="wComp" default="0">
      <doc>0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels.</doc>
    </arg>
    <output name="w"/>
    <output name="x"/>
    <output name="y"/>
    <output name="z"/>
    <sclang-call methods="ar">
      <param name="trigger" arg="trigger" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="in" arg="in"/>
      <param name="envbuf" arg="envbuf"/>
      <param name="azimuth" arg="azimuth" default="0"/>
      <param name="elevation" arg="elevation" default="0"/>
      <param name="rho" arg="rho" default="1"/>
      <param name="wComp" arg="wComp" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="InGrainBF" own-wires="true">
    <doc>Plays grains of a live signal, and places each in first-order B-format.</doc>
    <rate name="audio"/>
    <arg name="trigger" default="0" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1">
      <doc>The length of each new grain, in seconds.</doc>
    </arg>
    <arg name="in" rate="ugen">
      <doc>The signal to cut into grains.</doc>
    </arg>
    <arg name="azimuth" default="0">
      <doc>The horizontal angle in radians, from -pi to pi; 0 is the front.</doc>
    </arg>
    <arg name="elevation" default="0">
      <doc>The vertical angle in radians, from -pi/2 to pi/2.</doc>
    </arg>
    <arg name="rho" default="1">
      <doc>The distance from the centre, where 1 is the radius of the speakers.</doc>
    </arg>
    <arg name="wComp" default="0">
      <doc>0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels.</doc>
    </arg>
    <output name="w"/>
    <output name="x"/>
    <output name="y"/>
    <output name="z"/>
    <sclang-call methods="ar">
      <param name="trigger" arg="trigger" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="in" arg="in"/>
      <param name="azimuth" arg="azimuth" default="0"/>
      <param name="elevation" arg="elevation" default="0"/>
      <param name="rho" arg="rho" default="1"/>
      <param name="wComp" arg="wComp" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="InGrainI" reads-buf="true" own-wires="true">
    <doc>Plays grains of a live signal, with a blend of two envelopes from buffers.</doc>
    <rate name="audio"/>
    <arg name="trigger" default="0" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1">
      <doc>The length of each new grain, in seconds.</doc>
    </arg>
    <arg name="in" rate="ugen">
      <doc>The signal to cut into grains.</doc>
    </arg>
    <arg name="envbuf1" type="buf" rate="any">
      <doc>A buffer with the first grain envelope.</doc>
      <must not-local="true" otherwise="stray-memory"/>
    </arg>
    <arg name="envbuf2" type="buf" rate="any">
      <doc>A buffer with the second grain envelope.</doc>
      <must not-local="true" otherwise="stray-memory"/>
    </arg>
    <arg name="ifac" default="0.5">
      <doc>The blend of the envelopes, from 0 (the first) to 1 (the second).</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="trigger" arg="trigger" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="in" arg="in"/>
      <param name="envbuf1" arg="envbuf1"/>
      <param name="envbuf2" arg="envbuf2"/>
      <param name="ifac" arg="ifac" default="0.5"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="InGrainIBF" reads-buf="true" own-wires="true">
    <doc>Plays grains of a live signal, with a blend of two envelopes from buffers, and places each in first-order B-format.</doc>
    <rate name="audio"/>
    <arg name="trigger" default="0" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1">
      <doc>The length of each new grain, in seconds.</doc>
    </arg>
    <arg name="in" rate="ugen">
      <doc>The signal to cut into grains.</doc>
    </arg>
    <arg name="envbuf1" type="buf" rate="any">
      <doc>A buffer with the first grain envelope.</doc>
      <must not-local="true" otherwise="stray-memory"/>
    </arg>
    <arg name="envbuf2" type="buf" rate="any">
      <doc>A buffer with the second grain envelope.</doc>
      <must not-local="true" otherwise="stray-memory"/>
    </arg>
    <arg name="ifac" default="0.5">
      <doc>The blend of the envelopes, from 0 (the first) to 1 (the second).</doc>
    </arg>
    <arg name="azimuth" default="0">
      <doc>The horizontal angle in radians, from -pi to pi; 0 is the front.</doc>
    </arg>
    <arg name="elevation" default="0">
      <doc>The vertical angle in radians, from -pi/2 to pi/2.</doc>
    </arg>
    <arg name="rho" default="1">
      <doc>The distance from the centre, where 1 is the radius of the speakers.</doc>
    </arg>
    <arg name="wComp" default="0">
      <doc>0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels.</doc>
    </arg>
    <output name="w"/>
    <output name="x"/>
    <output name="y"/>
    <output name="z"/>
    <sclang-call methods="ar">
      <param name="trigger" arg="trigger" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="in" arg="in"/>
      <param name="envbuf1" arg="envbuf1"/>
      <param name="envbuf2" arg="envbuf2"/>
      <param name="ifac" arg="ifac" default="0.5"/>
      <param name="azimuth" arg="azimuth" default="0"/>
      <param name="elevation" arg="elevation" default="0"/>
      <param name="rho" arg="rho" default="1"/>
      <param name="wComp" arg="wComp" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="MonoGrain" random="true" own-wires="true">
    <doc>Cuts a live signal into grains at a steady rate.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to cut into grains.</doc>
    </arg>
    <arg name="winsize" default="0.1">
      <doc>The length of a grain, in seconds.</doc>
    </arg>
    <arg name="grainrate" default="10">
      <doc>The number of grains per second.</doc>
    </arg>
    <arg name="winrandpct" default="0">
      <doc>How much the length of grains varies at random, relative to `winsize`.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="winsize" arg="winsize" default="0.1"/>
      <param name="grainrate" arg="grainrate" default="10"/>
      <param name="winrandpct" arg="winrandpct" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="MonoGrainBF" random="true" own-wires="true">
    <doc>Cuts a live signal into grains at a steady rate, and places each in first-order B-format.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to cut into grains.</doc>
    </arg>
    <arg name="winsize" default="0.1">
      <doc>The length of a grain, in seconds.</doc>
    </arg>
    <arg name="grainrate" default="10">
      <doc>The number of grains per second.</doc>
    </arg>
    <arg name="winrandpct" default="0">
      <doc>How much the length of grains varies at random, relative to `winsize`.</doc>
    </arg>
    <arg name="azimuth" default="0">
      <doc>The horizontal angle in radians, from -pi to pi; 0 is the front.</doc>
    </arg>
    <arg name="azrand" default="0">
      <doc>How much the azimuth of grains varies at random.</doc>
    </arg>
    <arg name="elevation" default="0">
      <doc>The vertical angle in radians, from -pi/2 to pi/2.</doc>
    </arg>
    <arg name="elrand" default="0">
      <doc>How much the elevation of grains varies at random.</doc>
    </arg>
    <arg name="rho" default="1">
      <doc>The distance from the centre, where 1 is the radius of the speakers.</doc>
    </arg>
    <output name="w"/>
    <output name="x"/>
    <output name="y"/>
    <output name="z"/>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="winsize" arg="winsize" default="0.1"/>
      <param name="grainrate" arg="grainrate" default="10"/>
      <param name="winrandpct" arg="winrandpct" default="0"/>
      <param name="azimuth" arg="azimuth" default="0"/>
      <param name="azrand" arg="azrand" default="0"/>
      <param name="elevation" arg="elevation" default="0"/>
      <param name="elrand" arg="elrand" default="0"/>
      <param name="rho" arg="rho" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="SinGrain" own-wires="true">
    <doc>Plays sine grains.</doc>
    <rate name="audio"/>
    <arg name="trigger" default="0" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1">
      <doc>The length of each new grain, in seconds.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>The frequency of each new grain, in Hz.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="trigger" arg="trigger" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="SinGrainB" reads-buf="true" own-wires="true">
    <doc>Plays sine grains, with an envelope from a buffer.</doc>
    <rate name="audio"/>
    <arg name="trigger" default="0" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1">
      <doc>The length of each new grain, in seconds.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>The frequency of each new grain, in Hz.</doc>
    </arg>
    <arg name="envbuf" type="buf" rate="any">
      <doc>A buffer with the shape of the grain envelope.</doc>
      <must not-local="true" otherwise="stray-memory"/>
    </arg>
    <sclang-call methods="ar">
      <param name="trigger" arg="trigger" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="envbuf" arg="envbuf"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="SinGrainBBF" reads-buf="true" own-wires="true">
    <doc>Plays sine grains, with an envelope from a buffer, and places each in first-order B-format.</doc>
    <rate name="audio"/>
    <arg name="trigger" default="0" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1">
      <doc>The length of each new grain, in seconds.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>The frequency of each new grain, in Hz.</doc>
    </arg>
    <arg name="envbuf" type="buf" rate="any">
      <doc>A buffer with the shape of the grain envelope.</doc>
      <must not-local="true" otherwise="stray-memory"/>
    </arg>
    <arg name="azimuth" default="0">
      <doc>The horizontal angle in radians, from -pi to pi; 0 is the front.</doc>
    </arg>
    <arg name="elevation" default="0">
      <doc>The vertical angle in radians, from -pi/2 to pi/2.</doc>
    </arg>
    <arg name="rho" default="1">
      <doc>The distance from the centre, where 1 is the radius of the speakers.</doc>
    </arg>
    <arg name="wComp" default="0">
      <doc>0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels.</doc>
    </arg>
    <output name="w"/>
    <output name="x"/>
    <output name="y"/>
    <output name="z"/>
    <sclang-call methods="ar">
      <param name="trigger" arg="trigger" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="envbuf" arg="envbuf"/>
      <param name="azimuth" arg="azimuth" default="0"/>
      <param name="elevation" arg="elevation" default="0"/>
      <param name="rho" arg="rho" default="1"/>
      <param name="wComp" arg="wComp" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="SinGrainBF" own-wires="true">
    <doc>Plays sine grains, and places each in first-order B-format.</doc>
    <rate name="audio"/>
    <arg name="trigger" default="0" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1">
      <doc>The length of each new grain, in seconds.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>The frequency of each new grain, in Hz.</doc>
    </arg>
    <arg name="azimuth" default="0">
      <doc>The horizontal angle in radians, from -pi to pi; 0 is the front.</doc>
    </arg>
    <arg name="elevation" default="0">
      <doc>The vertical angle in radians, from -pi/2 to pi/2.</doc>
    </arg>
    <arg name="rho" default="1">
      <doc>The distance from the centre, where 1 is the radius of the speakers.</doc>
    </arg>
    <arg name="wComp" default="0">
      <doc>0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels.</doc>
    </arg>
    <output name="w"/>
    <output name="x"/>
    <output name="y"/>
    <output name="z"/>
    <sclang-call methods="ar">
      <param name="trigger" arg="trigger" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="azimuth" arg="azimuth" default="0"/>
      <param name="elevation" arg="elevation" default="0"/>
      <param name="rho" arg="rho" default="1"/>
      <param name="wComp" arg="wComp" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="SinGrainI" reads-buf="true" own-wires="true">
    <doc>Plays sine grains, with a blend of two envelopes from buffers.</doc>
    <rate name="audio"/>
    <arg name="trigger" default="0" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1">
      <doc>The length of each new grain, in seconds.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>The frequency of each new grain, in Hz.</doc>
    </arg>
    <arg name="envbuf1" type="buf" rate="any">
      <doc>A buffer with the first grain envelope.</doc>
      <must not-local="true" otherwise="stray-memory"/>
    </arg>
    <arg name="envbuf2" type="buf" rate="any">
      <doc>A buffer with the second grain envelope.</doc>
      <must not-local="true" otherwise="stray-memory"/>
    </arg>
    <arg name="ifac" default="0.5">
      <doc>The blend of the envelopes, from 0 (the first) to 1 (the second).</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="trigger" arg="trigger" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="envbuf1" arg="envbuf1"/>
      <param name="envbuf2" arg="envbuf2"/>
      <param name="ifac" arg="ifac" default="0.5"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="SinGrainIBF" reads-buf="true" own-wires="true">
    <doc>Plays sine grains, with a blend of two envelopes from buffers, and places each in first-order B-format.</doc>
    <rate name="audio"/>
    <arg name="trigger" default="0" type="trig">
      <doc>Starts a grain each time it rises above 0.</doc>
    </arg>
    <arg name="dur" default="1">
      <doc>The length of each new grain, in seconds.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>The frequency of each new grain, in Hz.</doc>
    </arg>
    <arg name="envbuf1" type="buf" rate="any">
      <doc>A buffer with the first grain envelope.</doc>
      <must not-local="true" otherwise="stray-memory"/>
    </arg>
    <arg name="envbuf2" type="buf" rate="any">
      <doc>A buffer with the second grain envelope.</doc>
      <must not-local="true" otherwise="stray-memory"/>
    </arg>
    <arg name="ifac" default="0.5">
      <doc>The blend of the envelopes, from 0 (the first) to 1 (the second).</doc>
    </arg>
    <arg name="azimuth" default="0">
      <doc>The horizontal angle in radians, from -pi to pi; 0 is the front.</doc>
    </arg>
    <arg name="elevation" default="0">
      <doc>The vertical angle in radians, from -pi/2 to pi/2.</doc>
    </arg>
    <arg name="rho" default="1">
      <doc>The distance from the centre, where 1 is the radius of the speakers.</doc>
    </arg>
    <arg name="wComp" default="0">
      <doc>0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels.</doc>
    </arg>
    <output name="w"/>
    <output name="x"/>
    <output name="y"/>
    <output name="z"/>
    <sclang-call methods="ar">
      <param name="trigger" arg="trigger" default="0"/>
      <param name="dur" arg="dur" default="1"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="envbuf1" arg="envbuf1"/>
      <param name="envbuf2" arg="envbuf2"/>
      <param name="ifac" arg="ifac" default="0.5"/>
      <param name="azimuth" arg="azimuth" default="0"/>
      <param name="elevation" arg="elevation" default="0"/>
      <param name="rho" arg="rho" default="1"/>
      <param name="wComp" arg="wComp" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
