<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="BhobFilt">
  <ugen name="DoubleNestedAllpassC">
    <doc>An all-pass filter with two others inside its delay line, for building reverbs, with cubic interpolation.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="maxdelay1" default="0.0047" init="true">
      <doc>The longest delay of the outer filter, in seconds.</doc>
      <must max="25000" otherwise="crash"/>
      <must max="350" otherwise="needs-memory"/>
    </arg>
    <arg name="delay1" default="0.0047">
      <doc>The delay of the outer filter, in seconds.</doc>
      <must max="maxdelay1" grows="true" otherwise="wrong-sound" so="the delay may be cut short" remedy="Raise maxdelay1."/>
    </arg>
    <arg name="gain1" default="0.15">
      <doc>The feedback of the outer filter, between -1 and 1.</doc>
    </arg>
    <arg name="maxdelay2" default="0.022" init="true">
      <doc>The longest delay of the first inner filter, in seconds.</doc>
      <must max="25000" otherwise="crash"/>
      <must max="350" otherwise="needs-memory"/>
    </arg>
    <arg name="delay2" default="0.022">
      <doc>The delay of the first inner filter, in seconds.</doc>
      <must max="maxdelay2" grows="true" otherwise="wrong-sound" so="the delay may be cut short" remedy="Raise maxdelay2."/>
    </arg>
    <arg name="gain2" default="0.25">
      <doc>The feedback of the first inner filter, between -1 and 1.</doc>
    </arg>
    <arg name="maxdelay3" default="0.0083" init="true">
      <doc>The longest delay of the second inner filter, in seconds.</doc>
      <must max="25000" otherwise="crash"/>
      <must max="350" otherwise="needs-memory"/>
    </arg>
    <arg name="delay3" default="0.0083">
      <doc>The delay of the second inner filter, in seconds.</doc>
      <must max="maxdelay3" grows="true" otherwise="wrong-sound" so="the delay may be cut short" remedy="Raise maxdelay3."/>
    </arg>
    <arg name="gain3" default="0.3">
      <doc>The feedback of the second inner filter, between -1 and 1.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="maxdelay1" arg="maxdelay1" default="0.0047"/>
      <param name="delay1" arg="delay1" default="0.0047"/>
      <param name="gain1" arg="gain1" default="0.15"/>
      <param name="maxdelay2" arg="maxdelay2" default="0.022"/>
      <param name="delay2" arg="delay2" default="0.022"/>
      <param name="gain2" arg="gain2" default="0.25"/>
      <param name="maxdelay3" arg="maxdelay3" default="0.0083"/>
      <param name="delay3" arg="delay3" default="0.0083"/>
      <param name="gain3" arg="gain3" default="0.3"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="DoubleNestedAllpassL">
    <doc>An all-pass filter with two others inside its delay line, for building reverbs, with linear interpolation.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="maxdelay1" default="0.0047" init="true">
      <doc>The longest delay of the outer filter, in seconds.</doc>
      <must max="25000" otherwise="crash"/>
      <must max="350" otherwise="needs-memory"/>
    </arg>
    <arg name="delay1" default="0.0047">
      <doc>The delay of the outer filter, in seconds.</doc>
      <must max="maxdelay1" grows="true" otherwise="wrong-sound" so="the delay may be cut short" remedy="Raise maxdelay1."/>
    </arg>
    <arg name="gain1" default="0.15">
      <doc>The feedback of the outer filter, between -1 and 1.</doc>
    </arg>
    <arg name="maxdelay2" default="0.022" init="true">
      <doc>The longest delay of the first inner filter, in seconds.</doc>
      <must max="25000" otherwise="crash"/>
      <must max="350" otherwise="needs-memory"/>
    </arg>
    <arg name="delay2" default="0.022">
      <doc>The delay of the first inner filter, in seconds.</doc>
      <must max="maxdelay2" grows="true" otherwise="wrong-sound" so="the delay may be cut short" remedy="Raise maxdelay2."/>
    </arg>
    <arg name="gain2" default="0.25">
      <doc>The feedback of the first inner filter, between -1 and 1.</doc>
    </arg>
    <arg name="maxdelay3" default="0.0083" init="true">
      <doc>The longest delay of the second inner filter, in seconds.</doc>
      <must max="25000" otherwise="crash"/>
      <must max="350" otherwise="needs-memory"/>
    </arg>
    <arg name="delay3" default="0.0083">
      <doc>The delay of the second inner filter, in seconds.</doc>
      <must max="maxdelay3" grows="true" otherwise="wrong-sound" so="the delay may be cut short" remedy="Raise maxdelay3."/>
    </arg>
    <arg name="gain3" default="0.3">
      <doc>The feedback of the second inner filter, between -1 and 1.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="maxdelay1" arg="maxdelay1" default="0.0047"/>
      <param name="delay1" arg="delay1" default="0.0047"/>
      <param name="gain1" arg="gain1" default="0.15"/>
      <param name="maxdelay2" arg="maxdelay2" default="0.022"/>
      <param name="delay2" arg="delay2" default="0.022"/>
      <param name="gain2" arg="gain2" default="0.25"/>
      <param name="maxdelay3" arg="maxdelay3" default="0.0083"/>
      <param name="delay3" arg="delay3" default="0.0083"/>
      <param name="gain3" arg="gain3" default="0.3"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="DoubleNestedAllpassN">
    <doc>An all-pass filter with two others inside its delay line, for building reverbs, without interpolation.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="maxdelay1" default="0.0047" init="true">
      <doc>The longest delay of the outer filter, in seconds.</doc>
      <must max="25000" otherwise="crash"/>
      <must max="350" otherwise="needs-memory"/>
    </arg>
    <arg name="delay1" default="0.0047">
      <doc>The delay of the outer filter, in seconds.</doc>
      <must max="maxdelay1" grows="true" otherwise="wrong-sound" so="the delay may be cut short" remedy="Raise maxdelay1."/>
    </arg>
    <arg name="gain1" default="0.15">
      <doc>The feedback of the outer filter, between -1 and 1.</doc>
    </arg>
    <arg name="maxdelay2" default="0.022" init="true">
      <doc>The longest delay of the first inner filter, in seconds.</doc>
      <must max="25000" otherwise="crash"/>
      <must max="350" otherwise="needs-memory"/>
    </arg>
    <arg name="delay2" default="0.022">
      <doc>The delay of the first inner filter, in seconds.</doc>
      <must max="maxdelay2" grows="true" otherwise="wrong-sound" so="the delay may be cut short" remedy="Raise maxdelay2."/>
    </arg>
    <arg name="gain2" default="0.25">
      <doc>The feedback of the first inner filter, between -1 and 1.</doc>
    </arg>
    <arg name="maxdelay3" default="0.0083" init="true">
      <doc>The longest delay of the second inner filter, in seconds.</doc>
      <must max="25000" otherwise="crash"/>
      <must max="350" otherwise="needs-memory"/>
    </arg>
    <arg name="delay3" default="0.0083">
      <doc>The delay of the second inner filter, in seconds.</doc>
      <must max="maxdelay3" grows="true" otherwise="wrong-sound" so="the delay may be cut short" remedy="Raise maxdelay3."/>
    </arg>
    <arg name="gain3" default="0.3">
      <doc>The feedback of the second inner filter, between -1 and 1.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="maxdelay1" arg="maxdelay1" default="0.0047"/>
      <param name="delay1" arg="delay1" default="0.0047"/>
      <param name="gain1" arg="gain1" default="0.15"/>
      <param name="maxdelay2" arg="maxdelay2" default="0.022"/>
      <param name="delay2" arg="delay2" default="0.022"/>
      <param name="gain2" arg="gain2" default="0.25"/>
      <param name="maxdelay3" arg="maxdelay3" default="0.0083"/>
      <param name="delay3" arg="delay3" default="0.0083"/>
      <param name="gain3" arg="gain3" default="0.3"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="MoogLadder">
    <doc>A resonant low-pass filter modelled on the Moog ladder.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="ffreq" default="440">
      <doc>The cutoff in Hz.</doc>
    </arg>
    <arg name="res" default="0">
      <doc>The resonance, 0 to 1.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in"/>
      <param name="ffreq" arg="ffreq" default="440"/>
      <param name="res" arg="res" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="NLFiltC">
    <doc>A non-linear filter that easily turns unstable, with cubic interpolation. Before clipping, y[n] = x[n] + a y[n-1] + b y[n-2] + d y[n-l]^2 - c.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="input" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="a">
      <doc>The factor of the last output.</doc>
    </arg>
    <arg name="b">
      <doc>The factor of the output before that.</doc>
    </arg>
    <arg name="d">
      <doc>The factor of the squared, delayed output.</doc>
    </arg>
    <arg name="c">
      <doc>The constant that is subtracted.</doc>
    </arg>
    <arg name="l">
      <doc>The delay of the squared term, in samples.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="input" arg="input"/>
      <param name="a" arg="a"/>
      <param name="b" arg="b"/>
      <param name="d" arg="d"/>
      <param name="c" arg="c"/>
      <param name="l" arg="l"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="NLFiltL">
    <doc>A non-linear filter that easily turns unstable, with linear interpolation. Before clipping, y[n] = x[n] + a y[n-1] + b y[n-2] + d y[n-l]^2 - c.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="input" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="a">
      <doc>The factor of the last output.</doc>
    </arg>
    <arg name="b">
      <doc>The factor of the output before that.</doc>
    </arg>
    <arg name="d">
      <doc>The factor of the squared, delayed output.</doc>
    </arg>
    <arg name="c">
      <doc>The constant that is subtracted.</doc>
    </arg>
    <arg name="l">
      <doc>The delay of the squared term, in samples.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="input" arg="input"/>
      <param name="a" arg="a"/>
      <param name="b" arg="b"/>
      <param name="d" arg="d"/>
      <param name="c" arg="c"/>
      <param name="l" arg="l"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="NLFiltN">
    <doc>A non-linear filter that easily turns unstable, without interpolation. Before clipping, y[n] = x[n] + a y[n-1] + b y[n-2] + d y[n-l]^2 - c.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="input" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="a">
      <doc>The factor of the last output.</doc>
    </arg>
    <arg name="b">
      <doc>The factor of the output before that.</doc>
    </arg>
    <arg name="d">
      <doc>The factor of the squared, delayed output.</doc>
    </arg>
    <arg name="c">
      <doc>The constant that is subtracted.</doc>
    </arg>
    <arg name="l">
      <doc>The delay of the squared term, in samples.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="input" arg="input"/>
      <param name="a" arg="a"/>
      <param name="b" arg="b"/>
      <param name="d" arg="d"/>
      <param name="c" arg="c"/>
      <param name="l" arg="l"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="NestedAllpassC">
    <doc>An all-pass filter with another inside its delay line, for building reverbs, with cubic interpolation.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="maxdelay1" default="0.036" init="true">
      <doc>The longest delay of the outer filter, in seconds.</doc>
      <must max="25000" otherwise="crash"/>
      <must max="350" otherwise="needs-memory"/>
    </arg>
    <arg name="delay1" default="0.036">
      <doc>The delay of the outer filter, in seconds.</doc>
      <must max="maxdelay1" grows="true" otherwise="wrong-sound" so="the delay may be cut short" remedy="Raise maxdelay1."/>
    </arg>
    <arg name="gain1" default="0.08">
      <doc>The feedback of the outer filter, between -1 and 1.</doc>
    </arg>
    <arg name="maxdelay2" default="0.03" init="true">
      <doc>The longest delay of the inner filter, in seconds.</doc>
      <must max="25000" otherwise="crash"/>
      <must max="350" otherwise="needs-memory"/>
    </arg>
    <arg name="delay2" default="0.03">
      <doc>The delay of the inner filter, in seconds.</doc>
      <must max="maxdelay2" grows="true" otherwise="wrong-sound" so="the delay may be cut short" remedy="Raise maxdelay2."/>
    </arg>
    <arg name="gain2" default="0.3">
      <doc>The feedback of the inner filter, between -1 and 1.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="maxdelay1" arg="maxdelay1" default="0.036"/>
      <param name="delay1" arg="delay1" default="0.036"/>
      <param name="gain1" arg="gain1" default="0.08"/>
      <param name="maxdelay2" arg="maxdelay2" default="0.03"/>
      <param name="delay2" arg="delay2" default="0.03"/>
      <param name="gain2" arg="gain2" default="0.3"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="NestedAllpassL">
    <doc>An all-pass filter with another inside its delay line, for building reverbs, with linear interpolation.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="maxdelay1" default="0.036" init="true">
      <doc>The longest delay of the outer filter, in seconds.</doc>
      <must max="25000" otherwise="crash"/>
      <must max="350" otherwise="needs-memory"/>
    </arg>
    <arg name="delay1" default="0.036">
      <doc>The delay of the outer filter, in seconds.</doc>
      <must max="maxdelay1" grows="true" otherwise="wrong-sound" so="the delay may be cut short" remedy="Raise maxdelay1."/>
    </arg>
    <arg name="gain1" default="0.08">
      <doc>The feedback of the outer filter, between -1 and 1.</doc>
    </arg>
    <arg name="maxdelay2" default="0.03" init="true">
      <doc>The longest delay of the inner filter, in seconds.</doc>
      <must max="25000" otherwise="crash"/>
      <must max="350" otherwise="needs-memory"/>
    </arg>
    <arg name="delay2" default="0.03">
      <doc>The delay of the inner filter, in seconds.</doc>
      <must max="maxdelay2" grows="true" otherwise="wrong-sound" so="the delay may be cut short" remedy="Raise maxdelay2."/>
    </arg>
    <arg name="gain2" default="0.3">
      <doc>The feedback of the inner filter, between -1 and 1.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="maxdelay1" arg="maxdelay1" default="0.036"/>
      <param name="delay1" arg="delay1" default="0.036"/>
      <param name="gain1" arg="gain1" default="0.08"/>
      <param name="maxdelay2" arg="maxdelay2" default="0.03"/>
      <param name="delay2" arg="delay2" default="0.03"/>
      <param name="gain2" arg="gain2" default="0.3"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="NestedAllpassN">
    <doc>An all-pass filter with another inside its delay line, for building reverbs, without interpolation.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="maxdelay1" default="0.036" init="true">
      <doc>The longest delay of the outer filter, in seconds.</doc>
      <must max="25000" otherwise="crash"/>
      <must max="350" otherwise="needs-memory"/>
    </arg>
    <arg name="delay1" default="0.036">
      <doc>The delay of the outer filter, in seconds.</doc>
      <must max="maxdelay1" grows="true" otherwise="wrong-sound" so="the delay may be cut short" remedy="Raise maxdelay1."/>
    </arg>
    <arg name="gain1" default="0.08">
      <doc>The feedback of the outer filter, between -1 and 1.</doc>
    </arg>
    <arg name="maxdelay2" default="0.03" init="true">
      <doc>The longest delay of the inner filter, in seconds.</doc>
      <must max="25000" otherwise="crash"/>
      <must max="350" otherwise="needs-memory"/>
    </arg>
    <arg name="delay2" default="0.03">
      <doc>The delay of the inner filter, in seconds.</doc>
      <must max="maxdelay2" grows="true" otherwise="wrong-sound" so="the delay may be cut short" remedy="Raise maxdelay2."/>
    </arg>
    <arg name="gain2" default="0.3">
      <doc>The feedback of the inner filter, between -1 and 1.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="maxdelay1" arg="maxdelay1" default="0.036"/>
      <param name="delay1" arg="delay1" default="0.036"/>
      <param name="gain1" arg="gain1" default="0.08"/>
      <param name="maxdelay2" arg="maxdelay2" default="0.03"/>
      <param name="delay2" arg="delay2" default="0.03"/>
      <param name="gain2" arg="gain2" default="0.3"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="RLPFD">
    <doc>A resonant low-pass filter with distortion, in the manner of the TB-303.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="ffreq" default="440">
      <doc>The cutoff in Hz.</doc>
    </arg>
    <arg name="res" default="0">
      <doc>The resonance, 0 to 1.</doc>
    </arg>
    <arg name="dist" default="0">
      <doc>The distortion, 0 to 1. With a high cutoff and resonance, much of it makes the filter howl.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in"/>
      <param name="ffreq" arg="ffreq" default="440"/>
      <param name="res" arg="res" default="0"/>
      <param name="dist" arg="dist" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="Streson">
    <doc>A resonator that rings like a string.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="input" rate="ugen">
      <doc>The signal that excites it.</doc>
    </arg>
    <arg name="delayTime" default="0.003">
      <doc>The period in seconds, which is 1 divided by the pitch in Hz.</doc>
    </arg>
    <arg name="res" default="0.9">
      <doc>The feedback, 0 to 1; more rings longer.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="input" arg="input"/>
      <param name="delayTime" arg="delayTime" default="0.003"/>
      <param name="res" arg="res" default="0.9"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
