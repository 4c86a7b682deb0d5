<?xml version="1.0" encoding="UTF-8"?>
<ugens version="1">
  <ugen name="SinOsc">
    <doc>A sine wave from -1 to 1.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>Frequency in Hz.</doc>
    </arg>
    <arg name="phase" default="0">
      <doc>Phase offset in radians; keep it within 8 pi either way.</doc>
    </arg>
  </ugen>

  <ugen name="Saw">
    <doc>A band-limited sawtooth wave.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>Frequency in Hz.</doc>
    </arg>
  </ugen>

  <ugen name="Pulse">
    <doc>A band-limited pulse wave of variable width.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>Frequency in Hz.</doc>
    </arg>
    <arg name="width" default="0.5">
      <doc>The share of each cycle that the pulse takes, from 0 to 1; 0.5 is a square wave.</doc>
    </arg>
  </ugen>

  <ugen name="Select">
    <doc>Passes on one of several signals, all of which keep running.</doc>
    <rate name="audio"><arg name="in" rate="ugen"/></rate>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="index" type="ge-int" sclang-name="which">
      <doc>Which signal to pass, counted from 0 and clipped to those that exist.</doc>
    </arg>
    <arg name="in" variadic="true" sclang-name="array">
      <doc>The signals to choose from.</doc>
    </arg>
  </ugen>
</ugens>
