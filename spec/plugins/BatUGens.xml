<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="BatUGens">
  <ugen name="Coyote" range="unipolar" sclang-range="bipolar">
    <doc>Gives a trigger at each onset, found by comparing a fast and a slow amplitude follower.</doc>
    <rate name="control"/>
    <arg name="in" default="0" rate="audio">
      <doc>The signal to analyse.</doc>
    </arg>
    <arg name="trackFall" default="0.2">
      <doc>The release time of the amplitude tracker in seconds.</doc>
    </arg>
    <arg name="slowLag" default="0.2">
      <doc>The lag of the slow follower in seconds.</doc>
    </arg>
    <arg name="fastLag" default="0.01">
      <doc>The lag of the fast follower in seconds.</doc>
    </arg>
    <arg name="fastMul" default="0.5">
      <doc>Scales the fast follower before the comparison; larger values find more onsets.</doc>
    </arg>
    <arg name="thresh" default="0.05">
      <doc>The amplitude below which no onset is reported.</doc>
    </arg>
    <arg name="minDur" default="0.1">
      <doc>The shortest time between onsets in seconds.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="in" arg="in" default="0"/>
      <param name="trackFall" arg="trackFall" default="0.2"/>
      <param name="slowLag" arg="slowLag" default="0.2"/>
      <param name="fastLag" arg="fastLag" default="0.01"/>
      <param name="fastMul" arg="fastMul" default="0.5"/>
      <param name="thresh" arg="thresh" default="0.05"/>
      <param name="minDur" arg="minDur" default="0.1"/>
    </sclang-call>
  </ugen>

  <ugen name="MarkovSynth" random="true">
    <doc>Learns which 16-bit sample values follow which in a signal, and plays a random walk through those transitions.</doc>
    <rate name="audio"/>
    <arg name="in" default="0" rate="ugen">
      <doc>The signal to learn from, clipped to -1 to 1.</doc>
    </arg>
    <arg name="isRecording" default="1" type="switch">
      <doc>Whether it goes on learning.</doc>
    </arg>
    <arg name="waitTime" default="2" init="true">
      <doc>Seconds of silence, spent learning, before it begins to play.</doc>
    </arg>
    <arg name="tableSize" default="10" init="true">
      <doc>How many successors are kept for each value. Each costs 256 KB of real-time memory.</doc>
      <must max="8200" otherwise="crash"/>
      <must max="520" otherwise="needs-memory"/>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in" default="0"/>
      <param name="isRecording" arg="isRecording" default="1"/>
      <param name="waitTime" arg="waitTime" default="2"/>
      <param name="tableSize" arg="tableSize" default="10"/>
    </sclang-call>
  </ugen>

  <ugen name="NeedleRect">
    <doc>Scans a rectangle of an image row by row, giving the index of the pixel, as for reading a buffer.</doc>
    <rate name="audio"/>
    <arg name="rate" default="1">
      <doc>The speed in pixels per second.</doc>
    </arg>
    <arg name="imgWidth" default="100" init="true">
      <doc>The width of the image in pixels.</doc>
    </arg>
    <arg name="imgHeight" default="100" init="true">
      <doc>The height of the image in pixels, which does not affect the output.</doc>
    </arg>
    <arg name="rectX" default="0">
      <doc>The rectangle's first column.</doc>
    </arg>
    <arg name="rectY" default="0">
      <doc>The rectangle's first row.</doc>
    </arg>
    <arg name="rectW" default="100">
      <doc>The rectangle's width in pixels.</doc>
    </arg>
    <arg name="rectH" default="100">
      <doc>The rectangle's height in pixels.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="rate" arg="rate" default="1"/>
      <param name="imgWidth" arg="imgWidth" default="100"/>
      <param name="imgHeight" arg="imgHeight" default="100"/>
      <param name="rectX" arg="rectX" default="0"/>
      <param name="rectY" arg="rectY" default="0"/>
      <param name="rectW" arg="rectW" default="100"/>
      <param name="rectH" arg="rectH" default="100"/>
    </sclang-call>
  </ugen>

  <ugen name="SkipNeedle" random="true">
    <doc>A read position that rises from one random point to another, then jumps to a new random stretch.</doc>
    <rate name="audio"/>
    <arg name="range" default="44100">
      <doc>The output lies between 0 and this.</doc>
    </arg>
    <arg name="rate" default="10">
      <doc>The speed in units per second.</doc>
    </arg>
    <arg name="offset" default="0">
      <doc>Added to the position, wrapping at the range. It is read at each jump.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="range" arg="range" default="44100"/>
      <param name="rate" arg="rate" default="10"/>
      <param name="offset" arg="offset" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="TrigAvg">
    <doc>The mean absolute value of a signal since the last trigger.</doc>
    <rate name="control"/>
    <arg name="in" default="0">
      <doc>The signal to measure.</doc>
    </arg>
    <arg name="trig" default="0" type="trig">
      <doc>Starts a new mean.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="in" arg="in" default="0"/>
      <param name="trig" arg="trig" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="WAmp" range="unipolar" sclang-range="bipolar">
    <doc>The mean absolute value of a signal over a sliding window.</doc>
    <rate name="control"/>
    <arg name="in" default="0">
      <doc>The signal to measure.</doc>
    </arg>
    <arg name="winSize" default="0.1" init="true">
      <doc>The length of the window in seconds.</doc>
      <must above="0" otherwise="crash"/>
      <must max="25000" otherwise="crash"/>
      <must max="700" otherwise="needs-memory"/>
    </arg>
    <sclang-call methods="kr">
      <param name="in" arg="in" default="0"/>
      <param name="winSize" arg="winSize" default="0.1"/>
    </sclang-call>
  </ugen>
</ugens>
