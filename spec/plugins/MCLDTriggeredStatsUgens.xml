<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="MCLDTriggeredStatsUgens">
  <ugen name="MeanTriggered">
    <doc>Gives the mean of the latest values that arrived while a trigger was high.</doc>
    <rate name="audio"/>
    <rate name="control">
      <arg name="trig" rate="ugen"/>
    </rate>
    <arg name="in" default="0" rate="ugen">
      <doc>The signal to sample.</doc>
    </arg>
    <arg name="trig" default="0" type="gate">
      <doc>Takes in values while above 0.</doc>
    </arg>
    <arg name="length" default="10" type="ge-int" init="true">
      <doc>The number of values to keep.</doc>
      <must min="1" otherwise="stray-memory"/>
      <must max="540000000" otherwise="crash"/>
      <must max="34000000" otherwise="needs-memory"/>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="trig" arg="trig" default="0"/>
      <param name="length" arg="length" default="10"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="MedianTriggered">
    <doc>Gives the median of the latest values that arrived while a trigger was high.</doc>
    <rate name="audio"/>
    <rate name="control">
      <arg name="trig" rate="ugen"/>
    </rate>
    <arg name="in" default="0" rate="ugen">
      <doc>The signal to sample.</doc>
    </arg>
    <arg name="trig" default="0" type="gate">
      <doc>Takes in values while above 0.</doc>
    </arg>
    <arg name="length" default="10" type="ge-int" init="true">
      <doc>The number of values to keep.</doc>
      <must min="1" otherwise="stray-memory"/>
      <must max="270000000" otherwise="crash"/>
      <must max="17000000" otherwise="needs-memory"/>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="trig" arg="trig" default="0"/>
      <param name="length" arg="length" default="10"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
