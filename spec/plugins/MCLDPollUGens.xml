<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="MCLDPollUGens">
  <ugen name="TextVU" side-effect="true">
    <doc>
      <text>Prints a level as a meter of characters, from -60 to 0 dB, in the server's output.</text>
      <sclang>sclang measures the amplitude of `in` for you, takes a number as `trig` to be a frequency, and returns `in`.</sclang>
    </doc>
    <rate name="control"/>
    <arg name="trig" type="trig">
      <doc>Prints each time it rises above 0.</doc>
    </arg>
    <arg name="in">
      <doc>The amplitude to show, such as the output of Amplitude.</doc>
    </arg>
    <arg name="width" default="21" pos="3" type="ge-int" init="true">
      <doc>The length of the meter, in characters.</doc>
      <must max="430000000" otherwise="crash"/>
      <must max="27000000" otherwise="needs-memory"/>
    </arg>
    <arg name="reset" default="0" pos="4">
      <doc>Forgets the highest level so far when above 0.</doc>
    </arg>
    <arg name="label" type="ge-string" default="level" pos="2">
      <doc>The text before the meter.</doc>
    </arg>
    <sclang-call methods="ar kr new" custom="true">
      <param name="trig" default="2" arg="trig"/>
      <param name="in" arg="in"/>
      <param name="label" arg="label"/>
      <param name="width" arg="width" default="21"/>
      <param name="reset" arg="reset" default="0"/>
      <param name="ana"/>
    </sclang-call>
  </ugen>
</ugens>
