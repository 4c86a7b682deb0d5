<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="DiodeRingMod">
  <ugen name="DiodeRingMod">
    <doc>A ring modulator with the distortion of a diode circuit.</doc>
    <rate name="audio"/>
    <arg name="car" default="0" rate="ugen">
      <doc>The carrier signal.</doc>
    </arg>
    <arg name="mod" default="0" rate="ugen">
      <doc>The modulating signal.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="car" arg="car" default="0"/>
      <param name="mod" arg="mod" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
