<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2">
  <ugen name="Ball" random="true">
    <doc>The height of a ball that bounces on a moving floor.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The height of the floor.</doc>
    </arg>
    <arg name="g" default="1">
      <doc>The strength of gravity.</doc>
    </arg>
    <arg name="damp" default="0">
      <doc>How much speed a bounce loses, from 0 to 1.</doc>
    </arg>
    <arg name="friction" default="0.01">
      <doc>How near the floor the ball begins to stick to it.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="g" arg="g" default="1"/>
      <param name="damp" arg="damp" default="0"/>
      <param name="friction" arg="friction" default="0.01"/>
    </sclang-call>
  </ugen>

  <ugen name="Spring">
    <doc>The force in a spring with a mass on it, which rings when it is pushed.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The force that drives it.</doc>
    </arg>
    <arg name="spring" default="1">
      <doc>The stiffness relative to the mass; more rings faster.</doc>
    </arg>
    <arg name="damp" default="0">
      <doc>How quickly the ringing dies, from 0 (never) to 1.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="spring" arg="spring" default="1"/>
      <param name="damp" arg="damp" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="TBall" random="true">
    <doc>Gives an impulse at each impact of a ball that bounces on a moving floor, larger for harder ones.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The height of the floor.</doc>
    </arg>
    <arg name="g" default="10">
      <doc>The strength of gravity.</doc>
    </arg>
    <arg name="damp" default="0">
      <doc>How much speed a bounce loses, from 0 to 1.</doc>
    </arg>
    <arg name="friction" default="0.01">
      <doc>How near the floor the ball begins to stick to it.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="g" arg="g" default="10"/>
      <param name="damp" arg="damp" default="0"/>
      <param name="friction" arg="friction" default="0.01"/>
    </sclang-call>
  </ugen>
</ugens>
