<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="DistortionUGens">
  <ugen name="CrossoverDistortion">
    <doc>Distorts a signal around its zero crossings, as a class B or AB amplifier does.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to distort.</doc>
    </arg>
    <arg name="amp" default="0.5">
      <doc>The level above which the response is linear.</doc>
    </arg>
    <arg name="smooth" default="0.5">
      <doc>How rounded the kink is: about 0.3 for class B, near 1 for class AB.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="amp" arg="amp" default="0.5"/>
      <param name="smooth" arg="smooth" default="0.5"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Decimator">
    <doc>Lowers the sample rate and bit depth of a signal.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to distort.</doc>
    </arg>
    <arg name="rate" default="44100">
      <doc>The new sample rate in Hz.</doc>
    </arg>
    <arg name="bits" default="24">
      <doc>The new bit depth, which may be fractional.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="rate" arg="rate" default="44100"/>
      <param name="bits" arg="bits" default="24"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Disintegrator" random="true">
    <doc>Scales randomly chosen half-cycles of a signal.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to distort.</doc>
    </arg>
    <arg name="probability" default="0.5">
      <doc>The chance that a half-cycle is chosen, 0 to 1.</doc>
    </arg>
    <arg name="multiplier" default="0">
      <doc>The gain of the chosen ones: 0 silences them and -1 inverts them.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="probability" arg="probability" default="0.5"/>
      <param name="multiplier" arg="multiplier" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="SineShaper">
    <doc>Distorts a signal by passing it through a sine curve.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to distort.</doc>
    </arg>
    <arg name="limit" default="1">
      <doc>The peak level of the output.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="limit" arg="limit" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="SmoothDecimator">
    <doc>Lowers the sample rate of a signal and smooths the steps.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to distort.</doc>
    </arg>
    <arg name="rate" default="44100">
      <doc>The new sample rate in Hz.</doc>
    </arg>
    <arg name="smoothing" default="0.5">
      <doc>How much the steps are smoothed, 0 to 1.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="rate" arg="rate" default="44100"/>
      <param name="smoothing" arg="smoothing" default="0.5"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
