<?xml version="1.0" encoding="UTF-8"?>
<ugens version="1">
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
  </ugen>

  <ugen name="FreeVerb2">
    <doc>A reverb with two inputs and two outputs.</doc>
    <rate name="audio"/>
    <arg name="inL" rate="ugen" sclang-name="in">
      <doc>The left dry signal.</doc>
    </arg>
    <arg name="inR" rate="ugen" sclang-name="in2">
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
  </ugen>
</ugens>
