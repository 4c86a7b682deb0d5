<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="Greyhole">
  <ugen name="GreyholeRaw" own-wires="true">
    <doc>A stereo echo whose repeats are smeared by a modulated diffuser.</doc>
    <rate name="audio"/>
    <arg name="in1" rate="ugen">
      <doc>The left input.</doc>
    </arg>
    <arg name="in2" rate="ugen">
      <doc>The right input.</doc>
    </arg>
    <arg name="damping" default="0">
      <doc>How much the repeats lose their highs, 0 to 1.</doc>
    </arg>
    <arg name="delaytime" default="2">
      <doc>The rough time between repeats, 0.1 to 60 seconds.</doc>
    </arg>
    <arg name="diffusion" default="0.5">
      <doc>How much the repeats are smeared, 0 to 1.</doc>
    </arg>
    <arg name="feedback" default="0.9">
      <doc>How much is fed back, 0 to 1.</doc>
    </arg>
    <arg name="moddepth" default="0.1">
      <doc>How far the delays are modulated, 0 to 50.</doc>
    </arg>
    <arg name="modfreq" default="2">
      <doc>How fast the delays are modulated, 0 to 10 Hz.</doc>
    </arg>
    <arg name="size" default="1">
      <doc>Scales the diffuser's delays, and so the apparent space, 0.5 to 5.</doc>
    </arg>
    <output name="left"/>
    <output name="right"/>
    <sclang-call methods="ar">
      <param name="in1" arg="in1"/>
      <param name="in2" arg="in2"/>
      <param name="damping" arg="damping" default="0"/>
      <param name="delaytime" arg="delaytime" default="2"/>
      <param name="diffusion" arg="diffusion" default="0.5"/>
      <param name="feedback" arg="feedback" default="0.9"/>
      <param name="moddepth" arg="moddepth" default="0.1"/>
      <param name="modfreq" arg="modfreq" default="2"/>
      <param name="size" arg="size" default="1"/>
    </sclang-call>
  </ugen>
</ugens>
