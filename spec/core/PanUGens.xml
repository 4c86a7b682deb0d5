<?xml version="1.0" encoding="UTF-8"?>
<ugens version="1">
  <ugen name="Pan2">
    <doc>Places one channel between left and right at constant power.</doc>
    <rate name="audio"><arg name="in" rate="ugen"/></rate>
    <rate name="control"/>
    <arg name="in">
      <doc>The signal to place.</doc>
    </arg>
    <arg name="pos" default="0">
      <doc>The position, from -1 (left) to 1 (right).</doc>
    </arg>
    <arg name="level" default="1">
      <doc>Multiplies the output.</doc>
    </arg>
    <output name="left"/>
    <output name="right"/>
  </ugen>

  <ugen name="PanAz">
    <doc>Places one channel on a ring of evenly spaced speakers.</doc>
    <rate name="audio"><arg name="in" rate="ugen"/></rate>
    <rate name="control"/>
    <arg name="numChannels" type="int" sclang-name="numChans">
      <doc>The number of speakers.</doc>
    </arg>
    <arg name="in">
      <doc>The signal to place.</doc>
    </arg>
    <arg name="pos" default="0">
      <doc>The position; 2 is once round the ring, so neighbours are `2 / numChannels` apart.</doc>
    </arg>
    <arg name="level" default="1">
      <doc>Multiplies the output.</doc>
    </arg>
    <arg name="width" default="2">
      <doc>How many speakers the sound spreads over.</doc>
    </arg>
    <arg name="orient" default="0" sclang-name="orientation" sclang-default="0.5">
      <doc>Where position 0 lies, counted in speakers: 0 is on the first, 0.5 halfway to the second.</doc>
    </arg>
    <output variadic="numChannels"/>
  </ugen>
</ugens>
