<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="OnsetStatistics">
  <ugen name="OnsetStatistics">
    <doc>Counts recent triggers, and gives the mean and standard deviation of the seconds between them.</doc>
    <rate name="control"/>
    <arg name="input" type="trig">
      <doc>The triggers, as from `Onsets`.</doc>
    </arg>
    <arg name="windowsize" default="1">
      <doc>How far back to look, in seconds.</doc>
    </arg>
    <arg name="hopsize" default="0.1">
      <doc>Has no effect.</doc>
    </arg>
    <output name="count"/>
    <output name="mean"/>
    <output name="deviation"/>
    <sclang-call methods="kr">
      <param name="input" arg="input"/>
      <param name="windowsize" arg="windowsize" default="1"/>
      <param name="hopsize" arg="hopsize" default="0.1"/>
    </sclang-call>
  </ugen>
</ugens>
