<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="MembraneUGens">
  <ugen name="MembraneCircle">
    <doc>A round drum skin, modelled as a waveguide mesh.</doc>
    <rate name="audio"/>
    <arg name="excitation" rate="ugen">
      <doc>The signal that strikes the skin, such as a burst of noise.</doc>
    </arg>
    <arg name="tension" default="0.05">
      <doc>How taut the skin is; higher values raise the pitch.</doc>
    </arg>
    <arg name="loss" default="0.99999">
      <doc>The share of the wave that survives each step; just below 1 rings longest.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="excitation" arg="excitation"/>
      <param name="tension" arg="tension" default="0.05"/>
      <param name="loss" arg="loss" default="0.99999"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="MembraneHexagon">
    <doc>A six-sided drum skin, modelled as a waveguide mesh.</doc>
    <rate name="audio"/>
    <arg name="excitation" rate="ugen">
      <doc>The signal that strikes the skin, such as a burst of noise.</doc>
    </arg>
    <arg name="tension" default="0.05">
      <doc>How taut the skin is; higher values raise the pitch.</doc>
    </arg>
    <arg name="loss" default="0.99999">
      <doc>The share of the wave that survives each step; just below 1 rings longest.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="excitation" arg="excitation"/>
      <param name="tension" arg="tension" default="0.05"/>
      <param name="loss" arg="loss" default="0.99999"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
