<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="RMS">
  <ugen name="RMS" range="unipolar" sclang-range="bipolar">
    <doc>The running root mean square of a signal.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to measure.</doc>
    </arg>
    <arg name="lpFreq" default="10">
      <doc>The cutoff of the smoothing in Hz; lower is steadier and slower.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in"/>
      <param name="lpFreq" arg="lpFreq" default="10"/>
    </sclang-call>
  </ugen>
</ugens>
