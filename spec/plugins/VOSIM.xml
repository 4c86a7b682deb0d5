<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="VOSIM">
  <ugen name="VOSIM">
    <doc>A voice-like burst of squared sine pulses at each trigger.</doc>
    <rate name="audio"/>
    <arg name="trig" default="0.1" type="trig" rate="ugen">
      <doc>Starts a burst, unless one is still sounding.</doc>
    </arg>
    <arg name="freq" default="400">
      <doc>The frequency of the pulses in Hz, which sets the formant.</doc>
    </arg>
    <arg name="nCycles" default="1">
      <doc>The pulses in a burst, read at each trigger.</doc>
    </arg>
    <arg name="decay" default="0.9">
      <doc>The height of each pulse relative to the one before.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="trig" arg="trig" default="0.1"/>
      <param name="freq" arg="freq" default="400"/>
      <param name="nCycles" arg="nCycles" default="1"/>
      <param name="decay" arg="decay" default="0.9"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
