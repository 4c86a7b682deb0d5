<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2">
  <ugen name="FreeVerb">
    <doc>A reverb for one channel.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The dry signal.</doc>
    </arg>
    <arg name="mix" default="0.33">
      <doc>The balance, from 0 (dry) to 1 (wet).</doc>
    </arg>
    <arg name="room" default="0.5">
      <doc>The size of the room, from 0 to 1.</doc>
    </arg>
    <arg name="damp" default="0.5">
      <doc>How fast high frequencies die away, from 0 to 1.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="mix" arg="mix" default="0.33"/>
      <param name="room" arg="room" default="0.5"/>
      <param name="damp" arg="damp" default="0.5"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="FreeVerb2">
    <doc>A reverb with two inputs and two outputs.</doc>
    <rate name="audio"/>
    <arg name="inL" rate="ugen">
      <doc>The left dry signal.</doc>
    </arg>
    <arg name="inR" rate="ugen">
      <doc>The right dry signal.</doc>
    </arg>
    <arg name="mix" default="0.33">
      <doc>The balance, from 0 (dry) to 1 (wet).</doc>
    </arg>
    <arg name="room" default="0.5">
      <doc>The size of the room, from 0 to 1.</doc>
    </arg>
    <arg name="damp" default="0.5">
      <doc>How fast high frequencies die away, from 0 to 1.</doc>
    </arg>
    <output name="left"/>
    <output name="right"/>
    <sclang-call methods="ar">
      <param name="in" arg="inL"/>
      <param name="in2" arg="inR"/>
      <param name="mix" arg="mix" default="0.33"/>
      <param name="room" arg="room" default="0.5"/>
      <param name="damp" arg="damp" default="0.5"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="GVerb">
    <doc>A reverb with one input and stereo output, and separate levels for early reflections and tail.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to reverberate.</doc>
    </arg>
    <arg name="roomSize" default="10">
      <doc>The size of the room, from 1 up to `maxRoomSize`; quick changes are audible as glitches.</doc>
      <must max="maxRoomSize" grows="true" otherwise="wrong-sound" so="the room does not fit its delay lines" remedy="Raise maxRoomSize."/>
      <must above="0" otherwise="crash"/>
      <must max="maxRoomSize + 8" otherwise="stray-memory" remedy="Raise maxRoomSize."/>
    </arg>
    <arg name="revTime" default="3">
      <doc>The decay time in seconds.</doc>
    </arg>
    <arg name="damping" default="0.5">
      <doc>Sets how the tail loses its high frequencies, from 0 to 1.</doc>
    </arg>
    <arg name="inputBW" default="0.5">
      <doc>Sets the low-pass filtering of the input, from 0 to 1.</doc>
    </arg>
    <arg name="spread" default="15" init="true">
      <doc>How wide and diffuse the reverb is.</doc>
      <must min="-230" max="160" otherwise="crash"/>
    </arg>
    <arg name="dryLevel" default="1">
      <doc>The gain of the untreated signal.</doc>
    </arg>
    <arg name="earlyRefLevel" default="0.7">
      <doc>The gain of the early reflections.</doc>
    </arg>
    <arg name="tailLevel" default="0.5">
      <doc>The gain of the tail.</doc>
    </arg>
    <arg name="maxRoomSize" default="300" init="true">
      <doc>The largest `roomSize` for which memory is set aside.</doc>
      <must max="2100000" otherwise="crash"/>
      <must max="60000" otherwise="needs-memory"/>
    </arg>
    <output name="left"/>
    <output name="right"/>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="roomsize" arg="roomSize" default="10"/>
      <param name="revtime" arg="revTime" default="3"/>
      <param name="damping" arg="damping" default="0.5"/>
      <param name="inputbw" arg="inputBW" default="0.5"/>
      <param name="spread" arg="spread" default="15"/>
      <param name="drylevel" arg="dryLevel" default="1"/>
      <param name="earlyreflevel" arg="earlyRefLevel" default="0.7"/>
      <param name="taillevel" arg="tailLevel" default="0.5"/>
      <param name="maxroomsize" arg="maxRoomSize" default="300"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
