<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="VBAP">
  <ugen name="CircleRamp">
    <doc>Smooths an angle with straight ramps that take the shorter way round the circle.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The angle to smooth.</doc>
    </arg>
    <arg name="dur" default="0.1">
      <doc>The time of a ramp, in seconds.</doc>
    </arg>
    <arg name="lo" default="-180">
      <doc>The bottom of the circle's range.</doc>
    </arg>
    <arg name="hi" default="180">
      <doc>The top of the circle's range, which is the same point as `lo`.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="lagTime" arg="dur" default="0.1"/>
      <param name="circmin" arg="lo" default="-180"/>
      <param name="circmax" arg="hi" default="180"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="VBAP" reads-buf="true" own-wires="true">
    <doc>Places one channel among the speakers of a ring or a dome by vector base amplitude panning.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="numChannels" type="int">
      <doc>The number of speakers.</doc>
    </arg>
    <arg name="in" rate="ugen">
      <doc>The signal to place.</doc>
    </arg>
    <arg name="buf" type="buf" speakers="numChannels">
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
    <sclang-call methods="ar kr">
      <param name="numChans" arg="numChannels"/>
      <param name="in" arg="in"/>
      <param name="bufnum" arg="buf"/>
      <param name="azimuth" arg="azimuth" default="0"/>
      <param name="elevation" arg="elevation" default="1"/>
      <param name="spread" arg="spread" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
