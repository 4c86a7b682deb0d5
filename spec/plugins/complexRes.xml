<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="complexRes">
  <ugen name="ComplexRes">
    <doc>A resonator that stays stable when its frequency is modulated at audio rate.</doc>
    <rate name="audio"/>
    <arg name="in" default="0" rate="ugen">
      <doc>The signal that excites it.</doc>
    </arg>
    <arg name="freq" default="100">
      <doc>The resonant frequency in Hz.</doc>
    </arg>
    <arg name="decay" default="0.2">
      <doc>The decay time in seconds.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in" default="0"/>
      <param name="freq" arg="freq" default="100"/>
      <param name="decay" arg="decay" default="0.2"/>
    </sclang-call>
  </ugen>
</ugens>
