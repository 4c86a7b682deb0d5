<?xml version="1.0" encoding="UTF-8"?>
<ugens version="1">
  <ugen name="WhiteNoise" random="true">
    <doc>Noise from -1 to 1 with the same power at every frequency.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="mul" default="1" type="mul">
      <doc>Multiplies the output.</doc>
    </arg>
  </ugen>

  <ugen name="PinkNoise" random="true">
    <doc>Noise with the same power in every octave.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="mul" default="1" type="mul">
      <doc>Multiplies the output.</doc>
    </arg>
  </ugen>

  <ugen name="Dust" random="true" range="unipolar">
    <doc>Impulses at random times, with random heights from 0 to 1.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="density" default="1" sclang-default="0">
      <doc>The mean number of impulses per second.</doc>
    </arg>
  </ugen>

  <ugen name="LFNoise0" random="true">
    <doc>Random values from -1 to 1, each held until the next.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="500">
      <doc>New values per second.</doc>
    </arg>
  </ugen>

  <ugen name="LFNoise1" random="true">
    <doc>Random values from -1 to 1, joined by straight lines.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="500">
      <doc>New values per second.</doc>
    </arg>
  </ugen>

  <ugen name="LFNoise2" random="true">
    <doc>Random values joined by parabolas, which can overshoot -1 and 1.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="500">
      <doc>New values per second.</doc>
    </arg>
  </ugen>

  <ugen name="Rand" random="true">
    <doc>One evenly distributed random number, drawn when the synth starts.</doc>
    <rate name="scalar" method="apply"/>
    <arg name="lo" default="0">
      <doc>The lower bound.</doc>
    </arg>
    <arg name="hi" default="1">
      <doc>The upper bound.</doc>
    </arg>
  </ugen>

  <ugen name="RandSeed" side-effect="true">
    <doc>Seeds the random generator that this synth shares with all others of the same `RandID`.</doc>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="trig" default="high" type="trig" sclang-default="0">
      <doc>Seeds the generator each time it rises above 0.</doc>
    </arg>
    <arg name="seed" default="56789" type="ge-int">
      <doc>The seed; equal seeds give equal sequences.</doc>
    </arg>
  </ugen>

  <ugen name="RandID" side-effect="true">
    <doc>Chooses which of the server's random generators this synth draws from.</doc>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="id" default="0" type="ge-int">
      <doc>The number of the generator, counted from 0.</doc>
    </arg>
  </ugen>
</ugens>
