<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="MCLDChaosUGens">
  <ugen name="FincoSprottL">
    <doc>Finco and Sprott's chaotic system L.</doc>
    <rate name="audio"/>
    <arg name="freq" default="22050">
      <doc>The number of steps per second.</doc>
    </arg>
    <arg name="a" default="2.45">
      <doc>A coefficient of the equations.</doc>
    </arg>
    <arg name="h" default="0.05">
      <doc>The size of an integration step.</doc>
    </arg>
    <arg name="xi" default="0">
      <doc>The starting value of x.</doc>
    </arg>
    <arg name="yi" default="0">
      <doc>The starting value of y.</doc>
    </arg>
    <arg name="zi" default="0">
      <doc>The starting value of z.</doc>
    </arg>
    <output name="x"/>
    <output name="y"/>
    <output name="z"/>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="22050"/>
      <param name="a" arg="a" default="2.45"/>
      <param name="h" arg="h" default="0.05"/>
      <param name="xi" arg="xi" default="0"/>
      <param name="yi" arg="yi" default="0"/>
      <param name="zi" arg="zi" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="FincoSprottM">
    <doc>Finco and Sprott's chaotic system M.</doc>
    <rate name="audio"/>
    <arg name="freq" default="22050">
      <doc>The number of steps per second.</doc>
    </arg>
    <arg name="a" default="-7">
      <doc>A coefficient of the equations.</doc>
    </arg>
    <arg name="b" default="4">
      <doc>A coefficient of the equations.</doc>
    </arg>
    <arg name="h" default="0.05">
      <doc>The size of an integration step.</doc>
    </arg>
    <arg name="xi" default="0">
      <doc>The starting value of x.</doc>
    </arg>
    <arg name="yi" default="0">
      <doc>The starting value of y.</doc>
    </arg>
    <arg name="zi" default="0">
      <doc>The starting value of z.</doc>
    </arg>
    <output name="x"/>
    <output name="y"/>
    <output name="z"/>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="22050"/>
      <param name="a" arg="a" default="-7"/>
      <param name="b" arg="b" default="4"/>
      <param name="h" arg="h" default="0.05"/>
      <param name="xi" arg="xi" default="0"/>
      <param name="yi" arg="yi" default="0"/>
      <param name="zi" arg="zi" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="FincoSprottS">
    <doc>Finco and Sprott's chaotic system S.</doc>
    <rate name="audio"/>
    <arg name="freq" default="22050">
      <doc>The number of steps per second.</doc>
    </arg>
    <arg name="a" default="8">
      <doc>A coefficient of the equations.</doc>
    </arg>
    <arg name="b" default="2">
      <doc>A coefficient of the equations.</doc>
    </arg>
    <arg name="h" default="0.05">
      <doc>The size of an integration step.</doc>
    </arg>
    <arg name="xi" default="0">
      <doc>The starting value of x.</doc>
    </arg>
    <arg name="yi" default="0">
      <doc>The starting value of y.</doc>
    </arg>
    <arg name="zi" default="0">
      <doc>The starting value of z.</doc>
    </arg>
    <output name="x"/>
    <output name="y"/>
    <output name="z"/>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="22050"/>
      <param name="a" arg="a" default="8"/>
      <param name="b" arg="b" default="2"/>
      <param name="h" arg="h" default="0.05"/>
      <param name="xi" arg="xi" default="0"/>
      <param name="yi" arg="yi" default="0"/>
      <param name="zi" arg="zi" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Perlin3">
    <doc>Perlin noise in three dimensions: a smooth function that always gives the same value for the same point.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="x" default="0" rate="ugen">
      <doc>A coordinate of the point.</doc>
    </arg>
    <arg name="y" default="0" rate="ugen">
      <doc>A coordinate of the point.</doc>
    </arg>
    <arg name="z" default="0" rate="ugen">
      <doc>A coordinate of the point.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="x" arg="x" default="0"/>
      <param name="y" arg="y" default="0"/>
      <param name="z" arg="z" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="RosslerL">
    <doc>The Rössler attractor, with linear interpolation.</doc>
    <rate name="audio"/>
    <arg name="freq" default="22050">
      <doc>The number of steps per second.</doc>
    </arg>
    <arg name="a" default="0.2">
      <doc>A coefficient of the equations.</doc>
    </arg>
    <arg name="b" default="0.2">
      <doc>A coefficient of the equations.</doc>
    </arg>
    <arg name="c" default="5.7">
      <doc>A coefficient of the equations.</doc>
    </arg>
    <arg name="h" default="0.05">
      <doc>The size of an integration step.</doc>
    </arg>
    <arg name="xi" default="0.1">
      <doc>The starting value of x.</doc>
    </arg>
    <arg name="yi" default="0">
      <doc>The starting value of y.</doc>
    </arg>
    <arg name="zi" default="0">
      <doc>The starting value of z.</doc>
    </arg>
    <output name="x"/>
    <output name="y"/>
    <output name="z"/>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="22050"/>
      <param name="a" arg="a" default="0.2"/>
      <param name="b" arg="b" default="0.2"/>
      <param name="c" arg="c" default="5.7"/>
      <param name="h" arg="h" default="0.05"/>
      <param name="xi" arg="xi" default="0.1"/>
      <param name="yi" arg="yi" default="0"/>
      <param name="zi" arg="zi" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
