<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="KeyClarity">
  <ugen name="KeyClarity" reads-fft="true">
    <doc>Measures how well the music fits its most likely major or minor key.</doc>
    <rate name="control"/>
    <arg name="chain" type="fft">
      <doc>An FFT chain of size 4096, at a sample rate of 44.1 or 48 kHz.</doc>
    </arg>
    <arg name="keydecay" default="2">
      <doc>The time in seconds for a frame's influence to fall by 40 dB.</doc>
    </arg>
    <arg name="chromaleak" default="0.5">
      <doc>The share of the pitch-class profile that carries over to the next frame, from 0 to 1.</doc>
    </arg>
    <sclang-call methods="kr">
      <param name="chain" arg="chain"/>
      <param name="keydecay" arg="keydecay" default="2"/>
      <param name="chromaleak" arg="chromaleak" default="0.5"/>
    </sclang-call>
  </ugen>
</ugens>
