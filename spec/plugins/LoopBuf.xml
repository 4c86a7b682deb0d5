<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="LoopBuf">
  <ugen name="LoopBuf" reads-buf="true" done-flag="true">
    <doc>Plays a buffer, looping a part of it while a gate is open.</doc>
    <rate name="audio"/>
    <arg name="numChannels" type="int">
      <doc>The number of channels of the buffer.</doc>
      <must max="16" otherwise="stray-memory"/>
    </arg>
    <arg name="bufnum" default="0" type="buf" channels="numChannels">
      <doc>The buffer with the sound.</doc>
    </arg>
    <arg name="rate" default="1">
      <doc>Frames per output sample; a negative value plays backwards.</doc>
    </arg>
    <arg name="gate" default="1" type="gate" per-block="true">
      <doc>Opening it starts playback at `startPos`; closing it leaves the loop and plays the rest.</doc>
    </arg>
    <arg name="startPos" default="0" per-block="true">
      <doc>The frame to start at.</doc>
    </arg>
    <arg name="startLoop">
      <doc>The frame at which the loop starts.</doc>
    </arg>
    <arg name="endLoop">
      <doc>The frame at which the loop ends.</doc>
    </arg>
    <arg name="interpolation" default="2" type="ge-int" init="true">
      <doc>1 for none, 2 for linear, 4 for cubic.</doc>
    </arg>
    <output variadic="numChannels"/>
    <sclang-call methods="ar">
      <param name="numChannels" arg="numChannels"/>
      <param name="bufnum" arg="bufnum" default="0"/>
      <param name="rate" arg="rate" default="1"/>
      <param name="gate" arg="gate" default="1"/>
      <param name="startPos" arg="startPos" default="0"/>
      <param name="startLoop" arg="startLoop"/>
      <param name="endLoop" arg="endLoop"/>
      <param name="interpolation" arg="interpolation" default="2"/>
    </sclang-call>
  </ugen>
</ugens>
