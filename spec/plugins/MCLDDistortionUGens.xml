<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="MCLDDistortionUGens">
  <ugen name="InsideOut">
    <doc>Subtracts positive samples from 1 and negative ones from -1. Quiet input comes out very loud.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" default="0" rate="ugen">
      <doc>The signal to distort.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Squiz">
    <doc>Raises pitch roughly, by playing the pieces between zero crossings faster and leaving gaps.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to squeeze.</doc>
    </arg>
    <arg name="pitchratio" default="2">
      <doc>The factor for the pitch, 1 or more.</doc>
    </arg>
    <arg name="zcperchunk" default="1" type="ge-int">
      <doc>The number of upward zero crossings in a piece.</doc>
    </arg>
    <arg name="memlen" default="0.1" init="true">
      <doc>The longest piece, in seconds.</doc>
      <must above="0" otherwise="stray-memory"/>
      <must max="25000" rates="audio" otherwise="crash"/>
      <must max="700" rates="audio" otherwise="needs-memory"/>
      <must max="1600000" rates="control" otherwise="crash"/>
      <must max="45000" rates="control" otherwise="needs-memory"/>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in"/>
      <param name="pitchratio" arg="pitchratio" default="2"/>
      <param name="zcperchunk" arg="zcperchunk" default="1"/>
      <param name="memlen" arg="memlen" default="0.1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="WaveLoss" random="true">
    <doc>Silences some of the pieces between a signal's zero crossings.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" default="0" rate="ugen">
      <doc>The signal to thin out.</doc>
    </arg>
    <arg name="drop" default="20">
      <doc>How many pieces of each group to silence.</doc>
    </arg>
    <arg name="outof" default="40">
      <doc>The number of pieces in a group.</doc>
    </arg>
    <arg name="mode" default="1" type="ge-int">
      <doc>1 silences the first pieces of each group; 2 chooses them at random.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="drop" arg="drop" default="20"/>
      <param name="outof" arg="outof" default="40"/>
      <param name="mode" arg="mode" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
