<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="GlitchUGens">
  <ugen name="GlitchBPF">
    <doc>An older, single-precision BPF, whose rounding errors make it glitch at extreme settings.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" default="0" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>The centre of the band in Hz.</doc>
    </arg>
    <arg name="rq" default="1">
      <doc>The bandwidth divided by the frequency.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="rq" arg="rq" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="GlitchBRF">
    <doc>An older, single-precision BRF, whose rounding errors make it glitch at extreme settings.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" default="0" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>The centre of the band in Hz.</doc>
    </arg>
    <arg name="rq" default="1">
      <doc>The bandwidth divided by the frequency.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="rq" arg="rq" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="GlitchHPF">
    <doc>An older, single-precision HPF, whose rounding errors make it glitch at extreme settings.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" default="0" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>The cutoff in Hz.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="GlitchRHPF">
    <doc>An older, single-precision RHPF, whose rounding errors make it glitch at extreme settings.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" default="0" rate="ugen">
      <doc>The signal to filter.</doc>
    </arg>
    <arg name="freq" default="440">
      <doc>The cutoff in Hz.</doc>
    </arg>
    <arg name="rq" default="1">
      <doc>The bandwidth divided by the frequency.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in" default="0"/>
      <param name="freq" arg="freq" default="440"/>
      <param name="rq" arg="rq" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
