<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="BhobNoise">
  <ugen name="Dbrown2" random="true" indiv="true">
    <doc>A stream that takes a random walk, with a choice of distribution for its steps.</doc>
    <rate name="demand" method="apply"/>
    <arg name="length" default="inf" pos="4" type="ge-int">
      <doc>How many values it gives.</doc>
    </arg>
    <arg name="lo" pos="0">
      <doc>The lowest value.</doc>
    </arg>
    <arg name="hi" pos="1">
      <doc>The highest value.</doc>
    </arg>
    <arg name="step" pos="2">
      <doc>The largest step.</doc>
    </arg>
    <arg name="dist" pos="3" type="ge-int">
      <doc>The distribution of the steps, 0 to 5, numbered as for Gendy1.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="lo" arg="lo"/>
      <param name="hi" arg="hi"/>
      <param name="step" arg="step"/>
      <param name="dist" arg="dist"/>
      <param name="length" arg="length" default="inf"/>
    </sclang-call>
  </ugen>

  <ugen name="Dgauss" random="true" indiv="true">
    <doc>A stream of random values that cluster around the middle of a range, in a Gaussian distribution.</doc>
    <rate name="demand" method="apply"/>
    <arg name="length" default="inf" pos="2" type="ge-int">
      <doc>How many values it gives.</doc>
    </arg>
    <arg name="lo" pos="0">
      <doc>The lowest value.</doc>
    </arg>
    <arg name="hi" pos="1">
      <doc>The highest value.</doc>
    </arg>
    <sclang-call methods="new">
      <param name="lo" arg="lo"/>
      <param name="hi" arg="hi"/>
      <param name="length" arg="length" default="inf"/>
    </sclang-call>
  </ugen>

  <ugen name="GaussTrig" range="unipolar" random="true" gives="triggers" pulses="true">
    <doc>Impulses whose spacing varies at random around a mean.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>The mean rate in Hz.</doc>
    </arg>
    <arg name="dev" default="0.3">
      <doc>How far the spacing strays, from 0 to just under 1.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="440"/>
      <param name="dev" arg="dev" default="0.3"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Gendy4" random="true">
    <doc>Dynamic stochastic synthesis after Xenakis: the points of a waveform take random walks, and are joined by cubic curves.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="ampdist" default="1" type="ge-int">
      <doc>The distribution of the steps in amplitude, numbered as for Gendy1.</doc>
    </arg>
    <arg name="durdist" default="1" type="ge-int">
      <doc>The distribution of the steps in duration, numbered as for Gendy1.</doc>
    </arg>
    <arg name="adparam" default="1">
      <doc>The shape of the amplitude distribution, 0.0001 to 1.</doc>
    </arg>
    <arg name="ddparam" default="1">
      <doc>The shape of the duration distribution, 0.0001 to 1.</doc>
    </arg>
    <arg name="minfreq" default="440">
      <doc>The lowest frequency in Hz.</doc>
    </arg>
    <arg name="maxfreq" default="660">
      <doc>The highest frequency in Hz.</doc>
    </arg>
    <arg name="ampscale" default="0.5">
      <doc>Scales the steps in amplitude, 0 to 1.</doc>
    </arg>
    <arg name="durscale" default="0.5">
      <doc>Scales the steps in duration, 0 to 1.</doc>
    </arg>
    <arg name="initCPs" default="12" type="ge-int" init="true">
      <doc>How many points are allocated.</doc>
      <must max="270000000" otherwise="crash"/>
      <must max="17000000" otherwise="needs-memory"/>
    </arg>
    <arg name="knum" default="12" type="ge-int">
      <doc>How many points are in use, at most `initCPs`.</doc>
      <must max="initCPs" grows="true" spares-default="true" otherwise="wrong-sound" so="fewer points are used" remedy="Raise initCPs."/>
    </arg>
    <sclang-call methods="ar" custom="true">
      <param name="ampdist" arg="ampdist" default="1"/>
      <param name="durdist" arg="durdist" default="1"/>
      <param name="adparam" arg="adparam" default="1"/>
      <param name="ddparam" arg="ddparam" default="1"/>
      <param name="minfreq" arg="minfreq" default="440"/>
      <param name="maxfreq" arg="maxfreq" default="660"/>
      <param name="ampscale" arg="ampscale" default="0.5"/>
      <param name="durscale" arg="durscale" default="0.5"/>
      <param name="initCPs" arg="initCPs" default="12"/>
      <param name="knum" arg="knum"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
    <sclang-call methods="kr" custom="true">
      <param name="ampdist" arg="ampdist" default="1"/>
      <param name="durdist" arg="durdist" default="1"/>
      <param name="adparam" arg="adparam" default="1"/>
      <param name="ddparam" arg="ddparam" default="1"/>
      <param name="minfreq" arg="minfreq" default="20"/>
      <param name="maxfreq" arg="maxfreq" default="1000"/>
      <param name="ampscale" arg="ampscale" default="0.5"/>
      <param name="durscale" arg="durscale" default="0.5"/>
      <param name="initCPs" arg="initCPs" default="12"/>
      <param name="knum" arg="knum"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Gendy5" random="true">
    <doc>Dynamic stochastic synthesis after Xenakis: the points of a waveform take random walks, and each is held until the next.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="ampdist" default="1" type="ge-int">
      <doc>The distribution of the steps in amplitude, numbered as for Gendy1.</doc>
    </arg>
    <arg name="durdist" default="1" type="ge-int">
      <doc>The distribution of the steps in duration, numbered as for Gendy1.</doc>
    </arg>
    <arg name="adparam" default="1">
      <doc>The shape of the amplitude distribution, 0.0001 to 1.</doc>
    </arg>
    <arg name="ddparam" default="1">
      <doc>The shape of the duration distribution, 0.0001 to 1.</doc>
    </arg>
    <arg name="minfreq" default="440">
      <doc>The lowest frequency in Hz.</doc>
    </arg>
    <arg name="maxfreq" default="660">
      <doc>The highest frequency in Hz.</doc>
    </arg>
    <arg name="ampscale" default="0.5">
      <doc>Scales the steps in amplitude, 0 to 1.</doc>
    </arg>
    <arg name="durscale" default="0.5">
      <doc>Scales the steps in duration, 0 to 1.</doc>
    </arg>
    <arg name="initCPs" default="12" type="ge-int" init="true">
      <doc>How many points are allocated.</doc>
      <must max="270000000" otherwise="crash"/>
      <must max="17000000" otherwise="needs-memory"/>
    </arg>
    <arg name="knum" default="12" type="ge-int">
      <doc>How many points are in use, at most `initCPs`.</doc>
      <must max="initCPs" grows="true" spares-default="true" otherwise="wrong-sound" so="fewer points are used" remedy="Raise initCPs."/>
    </arg>
    <sclang-call methods="ar" custom="true">
      <param name="ampdist" arg="ampdist" default="1"/>
      <param name="durdist" arg="durdist" default="1"/>
      <param name="adparam" arg="adparam" default="1"/>
      <param name="ddparam" arg="ddparam" default="1"/>
      <param name="minfreq" arg="minfreq" default="440"/>
      <param name="maxfreq" arg="maxfreq" default="660"/>
      <param name="ampscale" arg="ampscale" default="0.5"/>
      <param name="durscale" arg="durscale" default="0.5"/>
      <param name="initCPs" arg="initCPs" default="12"/>
      <param name="knum" arg="knum"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
    <sclang-call methods="kr" custom="true">
      <param name="ampdist" arg="ampdist" default="1"/>
      <param name="durdist" arg="durdist" default="1"/>
      <param name="adparam" arg="adparam" default="1"/>
      <param name="ddparam" arg="ddparam" default="1"/>
      <param name="minfreq" arg="minfreq" default="20"/>
      <param name="maxfreq" arg="maxfreq" default="1000"/>
      <param name="ampscale" arg="ampscale" default="0.5"/>
      <param name="durscale" arg="durscale" default="0.5"/>
      <param name="initCPs" arg="initCPs" default="12"/>
      <param name="knum" arg="knum"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LFBrownNoise0" random="true">
    <doc>A random walk that holds each value until the next.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="20">
      <doc>Steps per second, roughly.</doc>
    </arg>
    <arg name="dev" default="1">
      <doc>Scales the largest step, 0 to 1.</doc>
    </arg>
    <arg name="dist" default="0" type="ge-int">
      <doc>The distribution of the steps, 0 to 5, numbered as for Gendy1.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="20"/>
      <param name="dev" arg="dev" default="1"/>
      <param name="dist" arg="dist" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LFBrownNoise1" random="true">
    <doc>A random walk whose values are joined by straight lines.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="20">
      <doc>Steps per second, roughly.</doc>
    </arg>
    <arg name="dev" default="1">
      <doc>Scales the largest step, 0 to 1.</doc>
    </arg>
    <arg name="dist" default="0" type="ge-int">
      <doc>The distribution of the steps, 0 to 5, numbered as for Gendy1.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="20"/>
      <param name="dev" arg="dev" default="1"/>
      <param name="dist" arg="dist" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="LFBrownNoise2" random="true">
    <doc>A random walk whose values are joined by smooth curves.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="20">
      <doc>Steps per second, roughly.</doc>
    </arg>
    <arg name="dev" default="1">
      <doc>Scales the largest step, 0 to 1.</doc>
    </arg>
    <arg name="dist" default="0" type="ge-int">
      <doc>The distribution of the steps, 0 to 5, numbered as for Gendy1.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="20"/>
      <param name="dev" arg="dev" default="1"/>
      <param name="dist" arg="dist" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="TBetaRand" random="true" immediate="true">
    <doc>Draws a value from a beta distribution at each trigger.</doc>
    <rate name="audio">
      <arg name="prob1" rate="ugen"/>
      <arg name="prob2" rate="ugen"/>
    </rate>
    <rate name="control"/>
    <arg name="lo" default="0" per-block="true">
      <doc>The bottom of the range.</doc>
    </arg>
    <arg name="hi" default="1" per-block="true">
      <doc>The top of the range.</doc>
    </arg>
    <arg name="prob1">
      <doc>The shape at the low end: under 1 favours values near `lo`. With both at 1 the distribution is uniform.</doc>
    </arg>
    <arg name="prob2">
      <doc>The shape at the high end: under 1 favours values near `hi`.</doc>
    </arg>
    <arg name="trig" default="0" type="trig" rate="ugen">
      <doc>Draws a new value.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="lo" arg="lo" default="0"/>
      <param name="hi" arg="hi" default="1"/>
      <param name="prob1" arg="prob1"/>
      <param name="prob2" arg="prob2"/>
      <param name="trig" arg="trig" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="TBrownRand" random="true" immediate="true">
    <doc>Takes one step of a random walk at each trigger.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="lo" default="0">
      <doc>The bottom of the range.</doc>
    </arg>
    <arg name="hi" default="1">
      <doc>The top of the range.</doc>
    </arg>
    <arg name="dev" default="1" per-block="true">
      <doc>Scales the largest step, 0 to 1.</doc>
    </arg>
    <arg name="dist" default="0" type="ge-int" per-block="true">
      <doc>The distribution of the steps, 0 to 5, numbered as for Gendy1.</doc>
    </arg>
    <arg name="trig" default="0" type="trig" rate="ugen">
      <doc>Takes a step.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="lo" arg="lo" default="0"/>
      <param name="hi" arg="hi" default="1"/>
      <param name="dev" arg="dev" default="1"/>
      <param name="dist" arg="dist" default="0"/>
      <param name="trig" arg="trig" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="TGaussRand" random="true" immediate="true">
    <doc>Draws a value from a Gaussian distribution at each trigger.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="lo" default="0">
      <doc>The bottom of the range.</doc>
    </arg>
    <arg name="hi" default="1">
      <doc>The top of the range.</doc>
    </arg>
    <arg name="trig" default="0" type="trig" rate="ugen">
      <doc>Draws a new value.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="lo" arg="lo" default="0"/>
      <param name="hi" arg="hi" default="1"/>
      <param name="trig" arg="trig" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
