<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="BlackrainUGens">
  <ugen name="AmplitudeMod" range="unipolar" sclang-range="bipolar">
    <doc>An amplitude follower whose times can be modulated. Amplitude does the same without a plugin.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" default="0" rate="ugen">
      <doc>The signal to follow.</doc>
    </arg>
    <arg name="attackTime" default="0.01">
      <doc>How slowly it follows a rise, in seconds.</doc>
    </arg>
    <arg name="releaseTime" default="0.01">
      <doc>How slowly it follows a fall, in seconds.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="attackTime" arg="attackTime" default="0.01"/>
      <param name="releaseTime" arg="releaseTime" default="0.01"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BMoog">
    <doc>A resonant fourth-order filter in the Moog style: low-pass, high-pass or band-pass.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>The cutoff in Hz.</doc>
    </arg>
    <arg name="q" default="0.2">
      <doc>The resonance, 0 to 1.</doc>
    </arg>
    <arg name="mode" default="0">
      <doc>0 for low-pass, 1 for high-pass, 2 for band-pass.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="q" arg="q" default="0.2"/>
      <param name="mode" arg="mode" default="0"/>
      <param name="saturation" default="0.95"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="IIRFilter">
    <doc>A resonant low-pass filter of 24 dB per octave.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>The cutoff in Hz.</doc>
    </arg>
    <arg name="rq" default="1">
      <doc>The bandwidth divided by the cutoff; smaller is more resonant.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="rq" arg="rq" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="SVF">
    <doc>A state-variable filter of 12 dB per octave, which gives a mix of its five responses.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="signal" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="cutoff" default="2200">
      <doc>The cutoff in Hz.</doc>
    </arg>
    <arg name="res" default="0.1">
      <doc>The resonance, 0 to 1.</doc>
    </arg>
    <arg name="lowpass" default="1">
      <doc>The gain of the low-pass response, 0 to 1.</doc>
    </arg>
    <arg name="bandpass" default="0">
      <doc>The gain of the band-pass response, 0 to 1.</doc>
    </arg>
    <arg name="highpass" default="0">
      <doc>The gain of the high-pass response, 0 to 1.</doc>
    </arg>
    <arg name="notch" default="0">
      <doc>The gain of the notch response, 0 to 1.</doc>
    </arg>
    <arg name="peak" default="0">
      <doc>The gain of the peak response, 0 to 1.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="signal" arg="signal"/>
      <param name="cutoff" arg="cutoff" default="2200"/>
      <param name="res" arg="res" default="0.1"/>
      <param name="lowpass" arg="lowpass" default="1"/>
      <param name="bandpass" arg="bandpass" default="0"/>
      <param name="highpass" arg="highpass" default="0"/>
      <param name="notch" arg="notch" default="0"/>
      <param name="peak" arg="peak" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
