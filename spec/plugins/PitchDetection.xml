<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="PitchDetection">
  <ugen name="Qitch" reads-buf="true" may-crash="It trusts databufnum to hold one of the kernel files that are made for it, so give it no other buffer.">
    <doc>Follows pitch by matching a harmonic template to a constant-Q spectrum.</doc>
    <rate name="control"/>
    <arg name="in" default="0" rate="audio">
      <doc>The signal to follow.</doc>
    </arg>
    <arg name="databufnum" type="buf" init="true">
      <doc>A buffer with the plugin's `Qspeckern` kernel file for the server's sample rate.</doc>
      <must not-local="true" otherwise="may-crash" so="the UGen uses buffer 0 in its place"/>
    </arg>
    <arg name="ampThreshold" default="0.01">
      <doc>The amplitude below which `hasFreq` is 0.</doc>
    </arg>
    <arg name="algoflag" default="1">
      <doc>1 refines the estimate from the phase, and 0 leaves it on a grid of quarter tones.</doc>
    </arg>
    <arg name="ampbufnum" default="-1" type="buf" init="true">
      <doc>A buffer with the 11 amplitudes of the template, or -1 for the built-in ones.</doc>
    </arg>
    <arg name="minfreq" default="0">
      <doc>The lowest pitch to report, in Hz.</doc>
    </arg>
    <arg name="maxfreq" default="2500">
      <doc>The highest pitch to report, in Hz.</doc>
    </arg>
    <output name="freq"/>
    <output name="hasFreq"/>
    <sclang-call methods="kr">
      <param name="in" arg="in" default="0"/>
      <param name="databufnum" arg="databufnum"/>
      <param name="ampThreshold" arg="ampThreshold" default="0.01"/>
      <param name="algoflag" arg="algoflag" default="1"/>
      <param name="ampbufnum" arg="ampbufnum" default="-1"/>
      <param name="minfreq" arg="minfreq" default="0"/>
      <param name="maxfreq" arg="maxfreq" default="2500"/>
    </sclang-call>
  </ugen>

  <ugen name="Tartini">
    <doc>Follows pitch by normalised autocorrelation.</doc>
    <rate name="control"/>
    <arg name="in" default="0" rate="audio">
      <doc>The signal to follow.</doc>
    </arg>
    <arg name="threshold" default="0.93">
      <doc>The first peak that reaches this share of the highest gives the pitch, from 0 to 1.</doc>
    </arg>
    <arg name="n" default="2048" init="true">
      <doc>The analysis window in samples: 512, 1024 or 2048.</doc>
      <must max="98000000" otherwise="crash"/>
      <must max="6200000" otherwise="needs-memory"/>
    </arg>
    <arg name="k" default="0" init="true">
      <doc>The number of lags to test; 0 chooses half the window.</doc>
    </arg>
    <arg name="overlap" default="1024" init="true">
      <doc>The samples that one window shares with the next.</doc>
    </arg>
    <arg name="smallCutoff" default="0.5">
      <doc>The height below which peaks of the autocorrelation are ignored.</doc>
    </arg>
    <output name="freq"/>
    <output name="hasFreq"/>
    <sclang-call methods="kr">
      <param name="in" arg="in" default="0"/>
      <param name="threshold" arg="threshold" default="0.93"/>
      <param name="n" arg="n" default="2048"/>
      <param name="k" arg="k" default="0"/>
      <param name="overlap" arg="overlap" default="1024"/>
      <param name="smallCutoff" arg="smallCutoff" default="0.5"/>
    </sclang-call>
  </ugen>
</ugens>
