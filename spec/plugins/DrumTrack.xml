<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="DrumTrack">
  <ugen name="DrumTrack" reads-buf="true" side-effect="true">
    <doc>Tracks the beat of drums between 90 and 190 bpm, giving triggers at three note values and the tempo.</doc>
    <rate name="control"/>
    <arg name="in" rate="audio">
      <doc>The signal to track.</doc>
    </arg>
    <arg name="lock" default="0">
      <doc>Above 0.5, the outputs keep their present tempo and phase.</doc>
    </arg>
    <arg name="dynleak" default="0">
      <doc>How much earlier scores carry over into the choice of tempo and phase.</doc>
    </arg>
    <arg name="tempowt" default="0">
      <doc>How much a change of tempo is penalised.</doc>
    </arg>
    <arg name="phasewt" default="0">
      <doc>How much a change of phase is penalised.</doc>
    </arg>
    <arg name="basswt" default="0">
      <doc>How much the low frequencies count.</doc>
    </arg>
    <arg name="patternwt" default="1">
      <doc>How much a match with a known drum pattern counts.</doc>
    </arg>
    <arg name="prior" default="-10" type="buf">
      <doc>A buffer of 100 weights, one for each tempo from 90 to 189 bpm, or a negative number for none.</doc>
    </arg>
    <arg name="kicksensitivity" default="1">
      <doc>Scales the threshold for kick drums, so larger values find fewer.</doc>
    </arg>
    <arg name="snaresensitivity" default="1">
      <doc>Scales the threshold for snare drums, so larger values find fewer.</doc>
    </arg>
    <arg name="debugmode" default="0" type="ge-int">
      <doc>What the server prints: 0 nothing, 1 its decisions, 2 each kick and snare.</doc>
    </arg>
    <output name="quarter"/>
    <output name="eighth"/>
    <output name="sixteenth"/>
    <output name="tempo"/>
    <sclang-call methods="kr">
      <param name="in" arg="in"/>
      <param name="lock" arg="lock" default="0"/>
      <param name="dynleak" arg="dynleak" default="0"/>
      <param name="tempowt" arg="tempowt" default="0"/>
      <param name="phasewt" arg="phasewt" default="0"/>
      <param name="basswt" arg="basswt" default="0"/>
      <param name="patternwt" arg="patternwt" default="1"/>
      <param name="prior" arg="prior" default="-10"/>
      <param name="kicksensitivity" arg="kicksensitivity" default="1"/>
      <param name="snaresensitivity" arg="snaresensitivity" default="1"/>
      <param name="debugmode" arg="debugmode" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
