<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="SummerUGens">
  <ugen name="Summer" immediate="true">
    <doc>A running sum that grows by any step at each trigger.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="trig" default="0" rate="ugen" type="trig">
      <doc>Adds `step` to the sum.</doc>
    </arg>
    <arg name="step" default="1">
      <doc>The amount to add.</doc>
    </arg>
    <arg name="reset" default="0" type="trig">
      <doc>Sets the sum to `resetval`.</doc>
    </arg>
    <arg name="resetval" default="0" per-block="true">
      <doc>The sum after a reset.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="trig" arg="trig" default="0"/>
      <param name="step" arg="step" default="1"/>
      <param name="reset" arg="reset" default="0"/>
      <param name="resetval" arg="resetval" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="WrapSummer" immediate="true">
    <doc>A running sum that grows by any step at each trigger, and wraps within a range.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="trig" default="0" rate="ugen" type="trig">
      <doc>Adds `step` to the sum.</doc>
    </arg>
    <arg name="step" default="1">
      <doc>The amount to add.</doc>
    </arg>
    <arg name="min" default="0" per-block="true">
      <doc>The bottom of the range.</doc>
    </arg>
    <arg name="max" default="1" per-block="true">
      <doc>The top of the range.</doc>
    </arg>
    <arg name="reset" default="0" type="trig">
      <doc>Sets the sum to `resetval`.</doc>
    </arg>
    <arg name="resetval" default="0" per-block="true">
      <doc>The sum after a reset. Without one, sclang uses `min`.</doc>
    </arg>
    <sclang-call methods="ar kr" custom="true">
      <param name="trig" arg="trig" default="0"/>
      <param name="step" arg="step" default="1"/>
      <param name="min" arg="min" default="0"/>
      <param name="max" arg="max" default="1"/>
      <param name="reset" arg="reset" default="0"/>
      <param name="resetval" arg="resetval"/>
    </sclang-call>
  </ugen>
</ugens>
