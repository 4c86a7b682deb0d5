<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="MCLDOscUGens">
  <ugen name="SawDPW">
    <doc>A cheap sawtooth oscillator with little aliasing, made by differentiating a parabolic wave.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>The frequency, in Hz.</doc>
    </arg>
    <arg name="iphase" default="0" init="true">
      <doc>The starting phase, from -1 to 1.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="440"/>
      <param name="iphase" arg="iphase" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
