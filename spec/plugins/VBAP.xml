<?xml version="1.0" encoding="UTF-8"?>
<ugens version="1" third-party="VBAP">
  <ugen name="VBAP" reads-buf="true">
    <doc>Places one channel among the speakers of a ring or a dome by vector base amplitude panning.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="numChannels" type="int" sclang-name="numChans">
      <doc>The number of speakers.</doc>
    </arg>
    <arg name="in" rate="ugen">
      <doc>The signal to place.</doc>
    </arg>
    <arg name="buf" type="buf" sclang-name="bufnum">
      <doc>A buffer that holds the description of the speaker layout.</doc>
    </arg>
    <arg name="azimuth" default="0">
      <doc>Degrees from straight ahead, from -180 to 180.</doc>
    </arg>
    <arg name="elevation" default="1">
      <doc>Degrees above the horizon, from -90 to 90.</doc>
    </arg>
    <arg name="spread" default="0">
      <doc>How far the sound widens to further speakers, from 0 to 100.</doc>
    </arg>
    <output variadic="numChannels"/>
  </ugen>
</ugens>
