<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="NoiseRing">
  <ugen name="DNoiseRing" indiv="true" random="true">
    <doc>A stream of whole numbers from a rotating shift register whose bits change at random.</doc>
    <rate name="demand" method="apply"/>
    <arg name="change" default="0.5">
      <doc>The probability that a step replaces a bit, from 0 to 1.</doc>
    </arg>
    <arg name="chance" default="0.5">
      <doc>The probability that a new bit is 1, from 0 to 1.</doc>
    </arg>
    <arg name="shift" default="1">
      <doc>The bits to rotate by at each step; the plugin may ignore it.</doc>
    </arg>
    <arg name="numBits" default="8">
      <doc>The length of the register in bits; the plugin may ignore it.</doc>
    </arg>
    <arg name="resetval" default="0">
      <doc>The starting contents of the register.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="change" arg="change" default="0.5"/>
      <param name="chance" arg="chance" default="0.5"/>
      <param name="shift" arg="shift" default="1"/>
      <param name="numBits" arg="numBits" default="8"/>
      <param name="resetval" arg="resetval" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
