<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="AuditoryModeling">
  <ugen name="Gammatone">
    <doc>A gammatone band-pass filter, which models the response of one place in the cochlea.</doc>
    <rate name="audio"/>
    <arg name="input" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="centrefrequency" default="440" init="true">
      <doc>The centre of the band in Hz.</doc>
    </arg>
    <arg name="bandwidth" default="200" init="true">
      <doc>The width of the band in Hz.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="input" arg="input"/>
      <param name="centrefrequency" arg="centrefrequency" default="440"/>
      <param name="bandwidth" arg="bandwidth" default="200"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="HairCell" own-wires="true">
    <doc>A simple model of an inner hair cell: positive input charges it until it fires a decaying pulse.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="input" rate="ugen">
      <doc>The signal that excites the cell.</doc>
    </arg>
    <arg name="spontaneousrate" default="0">
      <doc>Firings per second without any input.</doc>
    </arg>
    <arg name="boostrate" default="200">
      <doc>How much the input adds to the firing rate.</doc>
    </arg>
    <arg name="restorerate" default="1000">
      <doc>How fast the store that firing uses up is refilled.</doc>
    </arg>
    <arg name="loss" default="0.99">
      <doc>The factor by which a pulse shrinks each sample, 0 to 1.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="input" arg="input"/>
      <param name="spontaneousrate" arg="spontaneousrate" default="0"/>
      <param name="boostrate" arg="boostrate" default="200"/>
      <param name="restorerate" arg="restorerate" default="1000"/>
      <param name="loss" arg="loss" default="0.99"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Meddis" own-wires="true">
    <doc>Meddis's model of an inner hair cell and its synapse with the auditory nerve.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="input" rate="ugen">
      <doc>The signal that excites the cell.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="input" arg="input"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
