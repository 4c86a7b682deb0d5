<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2">
  <ugen name="CheckBadValues" side-effect="true">
    <doc>Classifies each sample, and can print a warning: 0 is normal, 1 is NaN, 2 is infinite and 3 is denormal.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="in" rate="ugen">
      <doc>The signal to check.</doc>
    </arg>
    <arg name="id" default="0" type="ge-int">
      <doc>A number that identifies this check in the warnings.</doc>
    </arg>
    <arg name="post" default="2" type="ge-int">
      <doc>When to print: 0 never, 1 for every bad sample, 2 when the class changes.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="id" arg="id" default="0"/>
      <param name="post" arg="post" default="2"/>
    </sclang-call>
  </ugen>

  <ugen name="Sanitize">
    <doc>Replaces samples that are NaN, infinite or denormal.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" default="0" rate="ugen">
      <doc>The signal to clean.</doc>
    </arg>
    <arg name="replace" default="0">
      <doc>What to give in their place.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="replace" arg="replace" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
