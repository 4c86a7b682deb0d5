<?xml version="1.0" encoding="UTF-8"?>
<ugens revision="1">
  <ugen name="LFSaw">
    <rate name="audio"/>
    <arg name="freq" default="440.0"/>
    <arg name="in" default="0">
      <doc>The phase, ±180°. */ throw new Error('escaped') /*</doc>
    </arg>
    <doc><text>A “saw” for the café.</text></doc>
  </ugen>
  <ugen name="WhiteNoise" random="true">
    <rate name="audio"/>
    <arg name="mul" type="mul" default="1"/>
  </ugen>
  <ugen name="PanAz">
    <rate name="audio"><arg name="in" rate="ugen"/></rate>
    <arg name="numChannels" type="int"/>
    <arg name="in"/>
    <arg name="pos" default="0"/>
    <arg name="default" default="1"/>
    <arg name="width" default="2"/>
    <arg name="function" default="0"/>
    <output variadic="numChannels"/>
  </ugen>
  <ugen name="Labelled" side-effect="true">
    <rate name="control"/>
    <arg name="label" type="ge-string" default="/* it's ${x} `"/>
    <no-outputs/>
  </ugen>
  <ugen name="Shaped">
    <rate name="control"/>
    <arg name="shape" type="env"/>
  </ugen>
  <ugen name="Mix.Mono" helper="true"/>
</ugens>
