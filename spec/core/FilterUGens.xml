<?xml version="1.0" encoding="UTF-8"?>
<ugens version="1">
  <ugen name="LPF">
    <doc>A low-pass filter with a Butterworth response, 12 dB per octave.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>Cutoff frequency in Hz; keep it above 0 and below half the sample rate.</doc>
    </arg>
  </ugen>

  <ugen name="HPF">
    <doc>A high-pass filter with a Butterworth response, 12 dB per octave.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>Cutoff frequency in Hz; keep it above 0 and below half the sample rate.</doc>
    </arg>
  </ugen>

  <ugen name="BPF">
    <doc>A two-pole band-pass filter.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>Centre frequency in Hz.</doc>
    </arg>
    <arg name="rq" default="1">
      <doc>The bandwidth divided by `freq`.</doc>
    </arg>
  </ugen>

  <ugen name="RLPF">
    <doc>A low-pass filter that resonates at its cutoff.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>Cutoff frequency in Hz; keep it above 0 and below half the sample rate.</doc>
    </arg>
    <arg name="rq" default="1">
      <doc>One over Q; the nearer to 0, the stronger the resonance.</doc>
    </arg>
  </ugen>

  <ugen name="Ringz">
    <doc>A resonator that rings at one frequency for a given time.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal that excites it.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>The frequency of the ringing, in Hz.</doc>
    </arg>
    <arg name="decay" default="1" sclang-name="decaytime">
      <doc>The time to fall by 60 dB, in seconds.</doc>
    </arg>
  </ugen>

  <ugen name="LeakDC">
    <doc>Takes a constant offset out of a signal.</doc>
    <rate name="audio"><arg name="coeff" default="0.995"/></rate>
    <rate name="control"><arg name="coeff" default="0.9"/></rate>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="coeff" sclang-name="coef">
      <doc>The feedback of the filter; the nearer to 1, the more bass it keeps.</doc>
    </arg>
  </ugen>

  <ugen name="Decay2">
    <doc>Turns each impulse into a rounded attack and an exponential decay.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The impulses.</doc>
    </arg>
    <arg name="attack" default="0.01" sclang-name="attackTime">
      <doc>The 60 dB time of the rise, in seconds.</doc>
    </arg>
    <arg name="release" default="1" sclang-name="decayTime">
      <doc>The 60 dB time of the fall, in seconds.</doc>
    </arg>
  </ugen>

  <ugen name="Lag">
    <doc>Smooths a signal, which then nears each new value exponentially.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to smooth.</doc>
    </arg>
    <arg name="time" default="0.1" sclang-name="lagTime">
      <doc>The seconds to cover 99.9% of a step.</doc>
    </arg>
  </ugen>

  <ugen name="LagUD">
    <doc>A `Lag` with one time for rising and another for falling.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to smooth.</doc>
    </arg>
    <arg name="timeUp" default="0.1" sclang-name="lagTimeU">
      <doc>The seconds to cover 99.9% of a step up.</doc>
    </arg>
    <arg name="timeDown" default="0.1" sclang-name="lagTimeD">
      <doc>The seconds to cover 99.9% of a step down.</doc>
    </arg>
  </ugen>

  <ugen name="Lag2">
    <doc>Smooths a signal as two `Lag`s in a row do.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to smooth.</doc>
    </arg>
    <arg name="time" default="0.1" sclang-name="lagTime">
      <doc>The seconds to cover 99.9% of a step in each stage.</doc>
    </arg>
  </ugen>

  <ugen name="Lag2UD">
    <doc>A `Lag2` with one time for rising and another for falling.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to smooth.</doc>
    </arg>
    <arg name="timeUp" default="0.1" sclang-name="lagTimeU">
      <doc>The seconds to cover 99.9% of a step up in each stage.</doc>
    </arg>
    <arg name="timeDown" default="0.1" sclang-name="lagTimeD">
      <doc>The seconds to cover 99.9% of a step down in each stage.</doc>
    </arg>
  </ugen>

  <ugen name="Lag3">
    <doc>Smooths a signal as three `Lag`s in a row do.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to smooth.</doc>
    </arg>
    <arg name="time" default="0.1" sclang-name="lagTime">
      <doc>The seconds to cover 99.9% of a step in each stage.</doc>
    </arg>
  </ugen>

  <ugen name="Lag3UD">
    <doc>A `Lag3` with one time for rising and another for falling.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to smooth.</doc>
    </arg>
    <arg name="timeUp" default="0.1" sclang-name="lagTimeU">
      <doc>The seconds to cover 99.9% of a step up in each stage.</doc>
    </arg>
    <arg name="timeDown" default="0.1" sclang-name="lagTimeD">
      <doc>The seconds to cover 99.9% of a step down in each stage.</doc>
    </arg>
  </ugen>

  <ugen name="Limiter">
    <doc>Keeps peaks under a level by looking ahead and turning the signal down.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to limit.</doc>
    </arg>
    <arg name="level" default="1">
      <doc>The highest amplitude to let through.</doc>
    </arg>
    <arg name="dur" default="0.01" init="true">
      <doc>How far to look ahead, in seconds; the output is late by twice this.</doc>
    </arg>
  </ugen>

  <ugen name="DetectSilence">
    <doc>Gives 1 when a signal that has sounded has then stayed quiet for a time, and otherwise 0.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to watch.</doc>
    </arg>
    <arg name="amp" default="0.0001" init="true">
      <doc>The amplitude up to which the signal counts as quiet.</doc>
    </arg>
    <arg name="dur" default="0.1" init="true" sclang-name="time">
      <doc>How long it must stay quiet, in seconds.</doc>
    </arg>
    <arg name="doneAction" default="doNothing" type="action">
      <doc>What happens then: one of `DoneAction`.</doc>
    </arg>
  </ugen>
</ugens>
