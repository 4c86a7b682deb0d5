<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="AttackSlope">
  <ugen name="AttackSlope" own-wires="true">
    <doc>Finds onsets from a signal's energy and measures how steeply each one rises.</doc>
    <rate name="audio"/>
    <arg name="input" rate="audio">
      <doc>The signal to analyse.</doc>
    </arg>
    <arg name="windowsize" default="1024">
      <doc>The length of the analysis window in samples.</doc>
      <must not-zero="true" otherwise="crash"/>
      <must max="270000000" otherwise="crash"/>
      <must max="17000000" otherwise="needs-memory"/>
    </arg>
    <arg name="peakpicksize" default="20">
      <doc>The size of the window in which peaks are picked.</doc>
      <must min="1" otherwise="stray-memory"/>
      <must max="540000000" otherwise="crash"/>
      <must max="34000000" otherwise="needs-memory"/>
    </arg>
    <arg name="leak" default="0.999">
      <doc>The leak coefficient of the onset detector, just under 1.</doc>
    </arg>
    <arg name="energythreshold" default="0.01">
      <doc>The onset detector's threshold for energy.</doc>
    </arg>
    <arg name="sumthreshold" default="20">
      <doc>The onset detector's threshold for its peak-picking sum.</doc>
    </arg>
    <arg name="mingap" default="30">
      <doc>The shortest time between onsets, in control blocks.</doc>
    </arg>
    <arg name="numslopesaveraged" default="10">
      <doc>How many recent slopes go into the mean.</doc>
      <must min="1" otherwise="stray-memory"/>
      <must max="540000000" otherwise="crash"/>
      <must max="34000000" otherwise="needs-memory"/>
    </arg>
    <output name="trig"/>
    <output name="onsetTime"/>
    <output name="slope"/>
    <output name="meanSlope"/>
    <output name="detection"/>
    <output name="peakPick"/>
    <sclang-call methods="kr">
      <param name="input" arg="input"/>
      <param name="windowsize" arg="windowsize" default="1024"/>
      <param name="peakpicksize" arg="peakpicksize" default="20"/>
      <param name="leak" arg="leak" default="0.999"/>
      <param name="energythreshold" arg="energythreshold" default="0.01"/>
      <param name="sumthreshold" arg="sumthreshold" default="20"/>
      <param name="mingap" arg="mingap" default="30"/>
      <param name="numslopesaveraged" arg="numslopesaveraged" default="10"/>
    </sclang-call>
  </ugen>
</ugens>
