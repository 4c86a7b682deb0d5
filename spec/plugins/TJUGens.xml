<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="TJUGens">
  <ugen name="DFM1" random="true">
    <doc>A model of an analogue low-pass or high-pass filter, which can distort and oscillate.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>The cutoff in Hz.</doc>
    </arg>
    <arg name="res" default="0.1">
      <doc>The resonance; from about 1 up, the filter oscillates by itself.</doc>
    </arg>
    <arg name="gain" default="1.0">
      <doc>The gain before the filter; high values overdrive it.</doc>
    </arg>
    <arg name="mode" default="0">
      <doc>0 is low-pass and 1 is high-pass.</doc>
    </arg>
    <arg name="noise" default="0.0003">
      <doc>The amplitude of the noise within the model.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="freq" arg="freq" default="1000"/>
      <param name="res" arg="res" default="0.1"/>
      <param name="inputgain" arg="gain" default="1"/>
      <param name="type" arg="mode" default="0"/>
      <param name="noiselevel" arg="noise" default="0.0003"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
