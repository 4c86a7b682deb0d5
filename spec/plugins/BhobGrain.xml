<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="BhobGrain">
  <ugen name="TGrains2" reads-buf="true" clears-outputs="true">
    <doc>Plays a grain from a buffer at each trigger, with a linear attack and decay. A grain keeps the settings it began with.</doc>
    <rate name="audio"/>
    <arg name="numChannels" type="int">
      <doc>The number of output channels.</doc>
      <must max="16" otherwise="stray-memory"/>
    </arg>
    <arg name="trigger" default="0" type="trig">
      <doc>Starts a grain.</doc>
    </arg>
    <arg name="bufnum" default="0" type="buf" channels="1" rate="any">
      <doc>A mono buffer.</doc>
    </arg>
    <arg name="rate" default="1">
      <doc>The playback speed: 2 is an octave up, and negative plays backwards.</doc>
    </arg>
    <arg name="centerPos" default="0">
      <doc>Where the middle of the grain lies in the buffer, in seconds.</doc>
    </arg>
    <arg name="dur" default="0.1">
      <doc>The length of the grain in seconds.</doc>
    </arg>
    <arg name="pan" default="0">
      <doc>The position: as for Pan2 with two channels, as for PanAz with more.</doc>
    </arg>
    <arg name="amp" default="0.1">
      <doc>The gain of the grain.</doc>
    </arg>
    <arg name="att" default="0.5">
      <doc>The attack in seconds.</doc>
    </arg>
    <arg name="dec" default="0.5">
      <doc>The decay in seconds.</doc>
    </arg>
    <arg name="interp" default="4" type="ge-int">
      <doc>The interpolation: 1 is none, 2 linear and 4 cubic.</doc>
    </arg>
    <output variadic="numChannels"/>
    <sclang-call methods="ar">
      <param name="numChannels" arg="numChannels"/>
      <param name="trigger" arg="trigger" default="0"/>
      <param name="bufnum" arg="bufnum" default="0"/>
      <param name="rate" arg="rate" default="1"/>
      <param name="centerPos" arg="centerPos" default="0"/>
      <param name="dur" arg="dur" default="0.1"/>
      <param name="pan" arg="pan" default="0"/>
      <param name="amp" arg="amp" default="0.1"/>
      <param name="att" arg="att" default="0.5"/>
      <param name="dec" arg="dec" default="0.5"/>
      <param name="interp" arg="interp" default="4"/>
    </sclang-call>
  </ugen>

  <ugen name="TGrains3" reads-buf="true" clears-outputs="true">
    <doc>Plays a grain from a buffer at each trigger, with an attack and decay shaped by a second buffer.</doc>
    <rate name="audio"/>
    <arg name="numChannels" type="int">
      <doc>The number of output channels.</doc>
      <must max="16" otherwise="stray-memory"/>
    </arg>
    <arg name="trigger" default="0" type="trig">
      <doc>Starts a grain.</doc>
    </arg>
    <arg name="bufnum" default="0" type="buf" channels="1" rate="any">
      <doc>A mono buffer.</doc>
    </arg>
    <arg name="rate" default="1">
      <doc>The playback speed: 2 is an octave up, and negative plays backwards.</doc>
    </arg>
    <arg name="centerPos" default="0">
      <doc>Where the middle of the grain lies in the buffer, in seconds.</doc>
    </arg>
    <arg name="dur" default="0.1">
      <doc>The length of the grain in seconds.</doc>
    </arg>
    <arg name="pan" default="0">
      <doc>The position: as for Pan2 with two channels, as for PanAz with more.</doc>
    </arg>
    <arg name="amp" default="0.1">
      <doc>The gain of the grain.</doc>
    </arg>
    <arg name="att" default="0.5">
      <doc>The attack in seconds.</doc>
    </arg>
    <arg name="dec" default="0.5">
      <doc>The decay in seconds.</doc>
    </arg>
    <arg name="window" default="1" type="buf" rate="any">
      <doc>The buffer that holds the curve of the attack and decay.</doc>
      <must not-local="true" otherwise="stray-memory"/>
    </arg>
    <arg name="interp" default="4" type="ge-int">
      <doc>The interpolation: 1 is none, 2 linear and 4 cubic.</doc>
    </arg>
    <output variadic="numChannels"/>
    <sclang-call methods="ar">
      <param name="numChannels" arg="numChannels"/>
      <param name="trigger" arg="trigger" default="0"/>
      <param name="bufnum" arg="bufnum" default="0"/>
      <param name="rate" arg="rate" default="1"/>
      <param name="centerPos" arg="centerPos" default="0"/>
      <param name="dur" arg="dur" default="0.1"/>
      <param name="pan" arg="pan" default="0"/>
      <param name="amp" arg="amp" default="0.1"/>
      <param name="att" arg="att" default="0.5"/>
      <param name="dec" arg="dec" default="0.5"/>
      <param name="window" arg="window" default="1"/>
      <param name="interp" arg="interp" default="4"/>
    </sclang-call>
  </ugen>
</ugens>
