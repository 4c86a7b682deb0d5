<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="MCLDFilterUGens">
  <ugen name="Crest">
    <doc>Measures the ratio of a signal's peak to its mean absolute value.</doc>
    <rate name="control"/>
    <arg name="in">
      <doc>The signal to measure, at audio or control rate.</doc>
    </arg>
    <arg name="numsamps" default="400" type="ge-int" init="true">
      <doc>The number of recent samples to measure over.</doc>
      <must min="0" otherwise="crash"/>
      <must max="540000000" otherwise="crash"/>
      <must max="34000000" otherwise="needs-memory"/>
    </arg>
    <arg name="gate" default="1" type="gate">
      <doc>Updates the output while above 0.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="in" arg="in"/>
      <param name="numsamps" arg="numsamps" default="400"/>
      <param name="gate" arg="gate" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Friction">
    <doc>A chaotic filter that models a sprung mass sticking and slipping on a moving belt.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The position of the belt.</doc>
    </arg>
    <arg name="friction" default="0.5">
      <doc>The friction between the mass and the belt.</doc>
    </arg>
    <arg name="spring" default="0.414">
      <doc>The stiffness of the spring.</doc>
    </arg>
    <arg name="damp" default="0.313">
      <doc>The damping of the mass.</doc>
    </arg>
    <arg name="mass" default="0.1">
      <doc>The size of the mass.</doc>
    </arg>
    <arg name="beltmass" default="1">
      <doc>The mass of the belt.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in"/>
      <param name="friction" arg="friction" default="0.5"/>
      <param name="spring" arg="spring" default="0.414"/>
      <param name="damp" arg="damp" default="0.313"/>
      <param name="mass" arg="mass" default="0.1"/>
      <param name="beltmass" arg="beltmass" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Goertzel">
    <doc>Measures one frequency of a signal, as the real and imaginary parts of a DFT bin.</doc>
    <rate name="control"/>
    <arg name="in" default="0">
      <doc>The signal to analyse.</doc>
    </arg>
    <arg name="bufsize" default="1024" type="ge-int" init="true">
      <doc>The length of an analysis frame, in samples.</doc>
      <must min="1" otherwise="crash"/>
    </arg>
    <arg name="freq" init="true">
      <doc>The frequency to measure, in Hz.</doc>
    </arg>
    <arg name="hop" default="1" init="true">
      <doc>The step between frames as a fraction of their length, up to 1.</doc>
      <must above="0" max="1" otherwise="stray-memory"/>
    </arg>
    <output name="real"/>
    <output name="imag"/>
    <sclang-call methods="kr">
      <param name="in" arg="in" default="0"/>
      <param name="bufsize" arg="bufsize" default="1024"/>
      <param name="freq" arg="freq"/>
      <param name="hop" arg="hop" default="1"/>
    </sclang-call>
  </ugen>
</ugens>
