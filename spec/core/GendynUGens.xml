<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2">
  <ugen name="Gendy1" random="true">
    <doc>Xenakis's dynamic stochastic synthesis: a wave of line segments whose heights and lengths take random walks.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="ampDist" default="1" type="ge-int">
      <doc>The distribution of steps in height: 0 linear, 1 Cauchy, 2 logistic, 3 hyperbolic cosine, 4 arcsine, 5 exponential, 6 taken from `adParam`.</doc>
    </arg>
    <arg name="durDist" default="1" type="ge-int">
      <doc>The distribution of steps in length, numbered as for `ampDist`; 6 takes them from `ddParam`.</doc>
    </arg>
    <arg name="adParam" default="1">
      <doc>The shape of the distribution for heights, 0.0001 to 1.</doc>
    </arg>
    <arg name="ddParam" default="1">
      <doc>The shape of the distribution for lengths, 0.0001 to 1.</doc>
    </arg>
    <arg name="minFreq" default="440">
      <doc>The lowest frequency of the wave, in Hz.</doc>
    </arg>
    <arg name="maxFreq" default="660">
      <doc>The highest frequency of the wave, in Hz.</doc>
    </arg>
    <arg name="ampScale" default="0.5">
      <doc>The size of the steps in height, 0 to 1.</doc>
    </arg>
    <arg name="durScale" default="0.5">
      <doc>The size of the steps in length, 0 to 1.</doc>
    </arg>
    <arg name="initCPs" default="12" init="true" type="ge-int">
      <doc>The number of breakpoints to make room for.</doc>
      <must max="270000000" otherwise="crash"/>
      <must max="17000000" otherwise="needs-memory"/>
    </arg>
    <arg name="kNum" default="12" type="ge-int">
      <doc>The number of breakpoints in use, up to `initCPs`.</doc>
      <must max="initCPs" grows="true" spares-default="true" otherwise="wrong-sound" so="fewer points are used" remedy="Raise initCPs."/>
    </arg>
    <sclang-call methods="ar" custom="true">
      <param name="ampdist" arg="ampDist" default="1"/>
      <param name="durdist" arg="durDist" default="1"/>
      <param name="adparam" arg="adParam" default="1"/>
      <param name="ddparam" arg="ddParam" default="1"/>
      <param name="minfreq" arg="minFreq" default="440"/>
      <param name="maxfreq" arg="maxFreq" default="660"/>
      <param name="ampscale" arg="ampScale" default="0.5"/>
      <param name="durscale" arg="durScale" default="0.5"/>
      <param name="initCPs" arg="initCPs" default="12"/>
      <param name="knum" arg="kNum"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
    <sclang-call methods="kr" custom="true">
      <param name="ampdist" arg="ampDist" default="1"/>
      <param name="durdist" arg="durDist" default="1"/>
      <param name="adparam" arg="adParam" default="1"/>
      <param name="ddparam" arg="ddParam" default="1"/>
      <param name="minfreq" arg="minFreq" default="20"/>
      <param name="maxfreq" arg="maxFreq" default="1000"/>
      <param name="ampscale" arg="ampScale" default="0.5"/>
      <param name="durscale" arg="durScale" default="0.5"/>
      <param name="initCPs" arg="initCPs" default="12"/>
      <param name="knum" arg="kNum"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Gendy2" random="true">
    <doc>A `Gendy1` in which the steps themselves take a random walk.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="ampDist" default="1" type="ge-int">
      <doc>The distribution of steps in height: 0 linear, 1 Cauchy, 2 logistic, 3 hyperbolic cosine, 4 arcsine, 5 exponential, 6 taken from `adParam`.</doc>
    </arg>
    <arg name="durDist" default="1" type="ge-int">
      <doc>The distribution of steps in length, numbered as for `ampDist`; 6 takes them from `ddParam`.</doc>
    </arg>
    <arg name="adParam" default="1">
      <doc>The shape of the distribution for heights, 0.0001 to 1.</doc>
    </arg>
    <arg name="ddParam" default="1">
      <doc>The shape of the distribution for lengths, 0.0001 to 1.</doc>
    </arg>
    <arg name="minFreq" default="440">
      <doc>The lowest frequency of the wave, in Hz.</doc>
    </arg>
    <arg name="maxFreq" default="660">
      <doc>The highest frequency of the wave, in Hz.</doc>
    </arg>
    <arg name="ampScale" default="0.5">
      <doc>The size of the steps in height, 0 to 1.</doc>
    </arg>
    <arg name="durScale" default="0.5">
      <doc>The size of the steps in length, 0 to 1.</doc>
    </arg>
    <arg name="initCPs" default="12" init="true" type="ge-int">
      <doc>The number of breakpoints to make room for.</doc>
      <must max="140000000" otherwise="crash"/>
      <must max="8400000" otherwise="needs-memory"/>
    </arg>
    <arg name="kNum" default="12" type="ge-int">
      <doc>The number of breakpoints in use, up to `initCPs`.</doc>
      <must max="initCPs" grows="true" spares-default="true" otherwise="wrong-sound" so="fewer points are used" remedy="Raise initCPs."/>
    </arg>
    <arg name="a" default="1.17">
      <doc>The multiplier of its Lehmer random generator.</doc>
    </arg>
    <arg name="c" default="0.31">
      <doc>The increment of its Lehmer random generator.</doc>
    </arg>
    <sclang-call methods="ar" custom="true">
      <param name="ampdist" arg="ampDist" default="1"/>
      <param name="durdist" arg="durDist" default="1"/>
      <param name="adparam" arg="adParam" default="1"/>
      <param name="ddparam" arg="ddParam" default="1"/>
      <param name="minfreq" arg="minFreq" default="440"/>
      <param name="maxfreq" arg="maxFreq" default="660"/>
      <param name="ampscale" arg="ampScale" default="0.5"/>
      <param name="durscale" arg="durScale" default="0.5"/>
      <param name="initCPs" arg="initCPs" default="12"/>
      <param name="knum" arg="kNum"/>
      <param name="a" arg="a" default="1.17"/>
      <param name="c" arg="c" default="0.31"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
    <sclang-call methods="kr" custom="true">
      <param name="ampdist" arg="ampDist" default="1"/>
      <param name="durdist" arg="durDist" default="1"/>
      <param name="adparam" arg="adParam" default="1"/>
      <param name="ddparam" arg="ddParam" default="1"/>
      <param name="minfreq" arg="minFreq" default="20"/>
      <param name="maxfreq" arg="maxFreq" default="1000"/>
      <param name="ampscale" arg="ampScale" default="0.5"/>
      <param name="durscale" arg="durScale" default="0.5"/>
      <param name="initCPs" arg="initCPs" default="12"/>
      <param name="knum" arg="kNum"/>
      <param name="a" arg="a" default="1.17"/>
      <param name="c" arg="c" default="0.31"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Gendy3" random="true">
    <doc>A `Gendy1` that scales its segments to keep a given pitch.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="ampDist" default="1" type="ge-int">
      <doc>The distribution of steps in height: 0 linear, 1 Cauchy, 2 logistic, 3 hyperbolic cosine, 4 arcsine, 5 exponential, 6 taken from `adParam`.</doc>
    </arg>
    <arg name="durDist" default="1" type="ge-int">
      <doc>The distribution of steps in length, numbered as for `ampDist`; 6 takes them from `ddParam`.</doc>
    </arg>
    <arg name="adParam" default="1">
      <doc>The shape of the distribution for heights, 0.0001 to 1.</doc>
    </arg>
    <arg name="ddParam" default="1">
      <doc>The shape of the distribution for lengths, 0.0001 to 1.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>The frequency of the wave in Hz.</doc>
    </arg>
    <arg name="ampScale" default="0.5">
      <doc>The size of the steps in height, 0 to 1.</doc>
    </arg>
    <arg name="durScale" default="0.5">
      <doc>The size of the steps in length, 0 to 1.</doc>
    </arg>
    <arg name="initCPs" default="12" init="true" type="ge-int">
      <doc>The number of breakpoints to make room for.</doc>
      <must max="140000000" otherwise="crash"/>
      <must max="8400000" otherwise="needs-memory"/>
    </arg>
    <arg name="kNum" default="12" type="ge-int">
      <doc>The number of breakpoints in use, up to `initCPs`.</doc>
      <must max="initCPs" grows="true" spares-default="true" otherwise="wrong-sound" so="fewer points are used" remedy="Raise initCPs."/>
    </arg>
    <sclang-call methods="ar kr" custom="true">
      <param name="ampdist" arg="ampDist" default="1"/>
      <param name="durdist" arg="durDist" default="1"/>
      <param name="adparam" arg="adParam" default="1"/>
      <param name="ddparam" arg="ddParam" default="1"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="ampscale" arg="ampScale" default="0.5"/>
      <param name="durscale" arg="durScale" default="0.5"/>
      <param name="initCPs" arg="initCPs" default="12"/>
      <param name="knum" arg="kNum"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
