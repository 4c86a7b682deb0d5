<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="JPverb">
  <ugen name="JPverbRaw" own-wires="true">
    <doc>A stereo reverb with long, chorused tails and a decay time for each of three bands.</doc>
    <rate name="audio"/>
    <arg name="in1" rate="ugen">
      <doc>The left input.</doc>
    </arg>
    <arg name="in2" rate="ugen">
      <doc>The right input.</doc>
    </arg>
    <arg name="damp" default="0">
      <doc>How fast high frequencies die away, from 0 to 1.</doc>
    </arg>
    <arg name="earlydiff" default="0.707">
      <doc>The diffusion of the early reflections, from 0 to 1; low values make echoes build up slowly.</doc>
    </arg>
    <arg name="highband" default="2000">
      <doc>The crossover between the middle and high bands, from 1000 to 10000 Hz.</doc>
    </arg>
    <arg name="highx" default="1">
      <doc>A factor for the decay time of the high band, from 0 to 1.</doc>
    </arg>
    <arg name="lowband" default="500">
      <doc>The crossover between the low and middle bands, from 100 to 6000 Hz.</doc>
    </arg>
    <arg name="lowx" default="1">
      <doc>A factor for the decay time of the low band, from 0 to 1.</doc>
    </arg>
    <arg name="mdepth" default="0.1">
      <doc>The depth of the chorus in the tail.</doc>
    </arg>
    <arg name="mfreq" default="2">
      <doc>The speed of the chorus, from 0 to 10 Hz.</doc>
    </arg>
    <arg name="midx" default="1">
      <doc>A factor for the decay time of the middle band, from 0 to 1.</doc>
    </arg>
    <arg name="size" default="1">
      <doc>A factor for the delay lengths, and so the apparent size of the room.</doc>
    </arg>
    <arg name="t60" default="1">
      <doc>Roughly the time in seconds for the tail to fall by 60 dB.</doc>
    </arg>
    <output name="left"/>
    <output name="right"/>
    <sclang-call methods="ar">
      <param name="in1" arg="in1"/>
      <param name="in2" arg="in2"/>
      <param name="damp" arg="damp" default="0"/>
      <param name="earlydiff" arg="earlydiff" default="0.707"/>
      <param name="highband" arg="highband" default="2000"/>
      <param name="highx" arg="highx" default="1"/>
      <param name="lowband" arg="lowband" default="500"/>
      <param name="lowx" arg="lowx" default="1"/>
      <param name="mdepth" arg="mdepth" default="0.1"/>
      <param name="mfreq" arg="mfreq" default="2"/>
      <param name="midx" arg="midx" default="1"/>
      <param name="size" arg="size" default="1"/>
      <param name="t60" arg="t60" default="1"/>
    </sclang-call>
  </ugen>
</ugens>
