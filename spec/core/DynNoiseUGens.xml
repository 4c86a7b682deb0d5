<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2">
  <ugen name="LFDClipNoise" random="true">
    <doc>Jumps at random between -1 and 1. Unlike `LFClipNoise`, it follows a change of `freq` at once.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="500">
      <doc>New values per second.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="500"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LFDNoise0" random="true">
    <doc>Random values from -1 to 1, each held until the next. Unlike `LFNoise0`, it follows a change of `freq` at once.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="500">
      <doc>New values per second.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="500"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LFDNoise1" random="true">
    <doc>Random values from -1 to 1, joined by straight lines. Unlike `LFNoise1`, it follows a change of `freq` at once.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="500">
      <doc>New values per second.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="500"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LFDNoise3" random="true">
    <doc>Random values joined by cubic curves. Unlike `LFNoise3`, it follows a change of `freq` at once.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="500">
      <doc>New values per second.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="500"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
