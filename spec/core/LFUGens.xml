<?xml version="1.0" encoding="UTF-8"?>
<ugens version="1">
  <ugen name="LFSaw">
    <doc>A sawtooth that rises from -1 to 1, starts at 0 and is not band-limited.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>Frequency in Hz.</doc>
    </arg>
    <arg name="iphase" default="0" init="true">
      <doc>Where in the cycle to start, from 0 to 2.</doc>
    </arg>
  </ugen>

  <ugen name="LFPulse" range="unipolar">
    <doc>A pulse wave that switches between 0 and 1 and is not band-limited.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>Frequency in Hz.</doc>
    </arg>
    <arg name="iphase" default="0" init="true">
      <doc>Where in the cycle to start, from 0 to 1.</doc>
    </arg>
    <arg name="width" default="0.5">
      <doc>The share of each cycle spent at 1, from 0 to 1.</doc>
    </arg>
  </ugen>

  <ugen name="LFTri">
    <doc>A triangle wave from -1 to 1 that is not band-limited.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>Frequency in Hz.</doc>
    </arg>
    <arg name="iphase" default="0" init="true">
      <doc>Where in the cycle to start, from 0 to 4.</doc>
    </arg>
  </ugen>

  <ugen name="VarSaw">
    <doc>A wave from -1 to 1 that can lean from sawtooth to triangle and is not band-limited.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>Frequency in Hz.</doc>
    </arg>
    <arg name="iphase" default="0" init="true">
      <doc>Where in the cycle to start, from 0 to 1.</doc>
    </arg>
    <arg name="width" default="0.5">
      <doc>The share of each cycle spent rising, from 0 to 1.</doc>
    </arg>
  </ugen>

  <ugen name="Impulse" range="unipolar">
    <doc>Single samples of 1 at a steady rate, with 0 between them.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>Impulses per second; 0 gives just one, at the start.</doc>
    </arg>
    <arg name="phase" default="0">
      <doc>Phase offset in cycles, from 0 to 1.</doc>
    </arg>
  </ugen>

  <ugen name="Clip">
    <doc>Holds a signal at a bound whenever it would pass it.</doc>
    <rate name="audio"><arg name="in" rate="ugen"/></rate>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="in">
      <doc>The signal to confine.</doc>
    </arg>
    <arg name="lo" default="0">
      <doc>The lower bound.</doc>
    </arg>
    <arg name="hi" default="1">
      <doc>The upper bound.</doc>
    </arg>
  </ugen>

  <ugen name="Fold">
    <doc>Mirrors a signal back into a range at its bounds.</doc>
    <rate name="audio"><arg name="in" rate="ugen"/></rate>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="in">
      <doc>The signal to confine.</doc>
    </arg>
    <arg name="lo" default="0">
      <doc>The lower bound.</doc>
    </arg>
    <arg name="hi" default="1">
      <doc>The upper bound.</doc>
    </arg>
  </ugen>

  <ugen name="Wrap">
    <doc>Brings a signal that leaves a range back in at the other end.</doc>
    <rate name="audio"><arg name="in" rate="ugen"/></rate>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="in">
      <doc>The signal to confine.</doc>
    </arg>
    <arg name="lo" default="0">
      <doc>The lower bound.</doc>
    </arg>
    <arg name="hi" default="1">
      <doc>The upper bound.</doc>
    </arg>
  </ugen>

  <ugen name="ModDif">
    <doc>The shortest distance between two values on a circle.</doc>
    <rate name="audio"><arg name="x" rate="ugen"/></rate>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="x" default="0">
      <doc>One value.</doc>
    </arg>
    <arg name="y" default="0">
      <doc>The other value.</doc>
    </arg>
    <arg name="mod" default="1">
      <doc>The length of the way round the circle.</doc>
    </arg>
  </ugen>

  <ugen name="LinExp">
    <doc>Maps a linear range onto an exponential one, without clipping.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <rate name="scalar"/>
    <arg name="in" rate="ugen">
      <doc>The signal to map.</doc>
    </arg>
    <arg name="srcLo" default="0" sclang-name="srclo">
      <doc>The input that gives `dstLo`.</doc>
    </arg>
    <arg name="srcHi" default="1" sclang-name="srchi">
      <doc>The input that gives `dstHi`.</doc>
    </arg>
    <arg name="dstLo" default="1" sclang-name="dstlo">
      <doc>One end of the output range; not 0.</doc>
    </arg>
    <arg name="dstHi" default="2" sclang-name="dsthi">
      <doc>The other end, with the same sign as `dstLo`.</doc>
    </arg>
  </ugen>

  <ugen name="Line" done-flag="true">
    <doc>
      <text>Moves in a straight line from one value to another, and stays there.</text>
      <sclang>`doneAction` comes straight after `dur`, as there is no `mul` or `add`.</sclang>
    </doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="start" default="0" init="true">
      <doc>The first value.</doc>
    </arg>
    <arg name="end" default="1" init="true">
      <doc>The last value.</doc>
    </arg>
    <arg name="dur" default="1" init="true">
      <doc>The time that it takes, in seconds.</doc>
    </arg>
    <arg name="doneAction" default="doNothing" type="action">
      <doc>What happens on arrival: one of `DoneAction`.</doc>
    </arg>
  </ugen>

  <ugen name="XLine" done-flag="true">
    <doc>
      <text>Moves exponentially from one value to another, and stays there.</text>
      <sclang>`doneAction` comes straight after `dur`, as there is no `mul` or `add`.</sclang>
    </doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="start" default="1" init="true">
      <doc>The first value; not 0.</doc>
    </arg>
    <arg name="end" default="2" init="true">
      <doc>The last value, with the same sign as `start`.</doc>
    </arg>
    <arg name="dur" default="1" init="true">
      <doc>The time that it takes, in seconds.</doc>
    </arg>
    <arg name="doneAction" default="doNothing" type="action">
      <doc>What happens on arrival: one of `DoneAction`.</doc>
    </arg>
  </ugen>

  <ugen name="EnvGen" done-flag="true">
    <doc>Plays an envelope.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="gate" default="open" type="gate">
      <doc>Starts the envelope on rising above 0, and releases it on falling back to 0.</doc>
    </arg>
    <arg name="levelScale" default="1">
      <doc>Multiplies the levels.</doc>
    </arg>
    <arg name="levelBias" default="0">
      <doc>Is added to the scaled levels.</doc>
    </arg>
    <arg name="timeScale" default="1">
      <doc>Multiplies the durations.</doc>
    </arg>
    <arg name="doneAction" default="doNothing" type="action">
      <doc>What happens when the envelope ends: one of `DoneAction`.</doc>
    </arg>
    <arg name="envelope" type="env" pos="0">
      <doc>The shape to play, such as `Env.adsr()`.</doc>
    </arg>
  </ugen>

  <ugen name="Linen" done-flag="true">
    <doc>An envelope of straight lines that rises, holds while its gate is open, and falls to 0.</doc>
    <rate name="control"/>
    <arg name="gate" default="open" type="gate">
      <doc>Starts the attack on rising above 0, and the release on falling back to 0.</doc>
    </arg>
    <arg name="attack" default="0.01" sclang-name="attackTime">
      <doc>The time to rise, in seconds.</doc>
    </arg>
    <arg name="sustain" default="1" sclang-name="susLevel">
      <doc>The level to hold.</doc>
    </arg>
    <arg name="release" default="1" sclang-name="releaseTime">
      <doc>The time to fall, in seconds.</doc>
    </arg>
    <arg name="doneAction" default="doNothing" type="action">
      <doc>What happens when the release ends: one of `DoneAction`.</doc>
    </arg>
  </ugen>

  <ugen name="DC">
    <doc>A signal that never changes.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" init="true">
      <doc>Its value.</doc>
    </arg>
  </ugen>

  <ugen name="K2A">
    <doc>Turns a control-rate signal into audio by ramping across each block.</doc>
    <rate name="audio"/>
    <arg name="in">
      <doc>The control-rate signal.</doc>
    </arg>
  </ugen>

  <ugen name="A2K">
    <doc>Turns audio into a control-rate signal by taking the first sample of each block.</doc>
    <rate name="control"/>
    <arg name="in">
      <doc>The audio-rate signal.</doc>
    </arg>
  </ugen>

  <ugen name="T2A">
    <doc>Turns each control-rate trigger into a single audio sample.</doc>
    <rate name="audio"/>
    <arg name="in" type="trig" rate="control">
      <doc>The control-rate trigger.</doc>
    </arg>
    <arg name="offset" default="0" type="ge-int">
      <doc>The sample of the block on which the trigger falls.</doc>
    </arg>
  </ugen>

  <ugen name="T2K">
    <doc>Turns audio-rate triggers into control-rate ones by taking the highest sample of each block.</doc>
    <rate name="control"/>
    <arg name="in" type="trig" rate="audio">
      <doc>The audio-rate trigger.</doc>
    </arg>
  </ugen>
</ugens>
