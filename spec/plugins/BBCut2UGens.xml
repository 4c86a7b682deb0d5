<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="BBCut2UGens">
  <ugen name="AnalyseEvents2" reads-buf="true" writes-buf="true" side-effect="true">
    <doc>Cuts a signal into events at its onsets and records data about each in a buffer, for the BBCut library.</doc>
    <rate name="audio"/>
    <arg name="in" rate="audio">
      <doc>The signal to analyse, ideally percussive.</doc>
    </arg>
    <arg name="bufnum" default="0" type="buf">
      <doc>The buffer that receives the results.</doc>
      <must not-local="true" otherwise="may-crash" so="the UGen uses buffer 0 in its place"/>
    </arg>
    <arg name="threshold" default="0.34">
      <doc>The threshold for detecting an onset.</doc>
    </arg>
    <arg name="triggerid" default="101" type="ge-int">
      <doc>The ID of the trigger message that announces each event in circular mode.</doc>
    </arg>
    <arg name="circular" default="0" type="switch">
      <doc>Whether to analyse continuously, using the buffer as a ring.</doc>
    </arg>
    <arg name="pitch" default="0">
      <doc>A pitch tracker's output, whose median is recorded for each event.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="bufnum" arg="bufnum" default="0"/>
      <param name="threshold" arg="threshold" default="0.34"/>
      <param name="triggerid" arg="triggerid" default="101"/>
      <param name="circular" arg="circular" default="0"/>
      <param name="pitch" arg="pitch" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
