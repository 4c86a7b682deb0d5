<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="BeatStatistics">
  <ugen name="BeatStatistics" reads-fft="true">
    <doc>Describes how clear the beat of a signal is, with four statistics of a histogram of its periodicities.</doc>
    <rate name="control"/>
    <arg name="fft" type="fft">
      <doc>The chain to analyse.</doc>
    </arg>
    <arg name="leak" default="0.995">
      <doc>How much of the histogram is kept at each update, just under 1.</doc>
    </arg>
    <arg name="numpreviousbeats" default="4">
      <doc>How many past beats are taken into account.</doc>
    </arg>
    <output name="entropy"/>
    <output name="peakRatio"/>
    <output name="diversity"/>
    <output name="metricity"/>
    <sclang-call methods="kr">
      <param name="fft" arg="fft"/>
      <param name="leak" arg="leak" default="0.995"/>
      <param name="numpreviousbeats" arg="numpreviousbeats" default="4"/>
    </sclang-call>
  </ugen>
</ugens>
