<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="PermUGens">
  <ugen name="PermMod">
    <doc>Cuts a signal into chunks and swaps each pair of them.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to cut.</doc>
    </arg>
    <arg name="freq" default="100">
      <doc>The rate of the permutation in Hz, above 0; higher rates make shorter chunks.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="freq" arg="freq" default="100"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PermModArray">
    <doc>Cuts a signal into chunks and plays them in a given order.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to cut.</doc>
    </arg>
    <arg name="freq" default="50">
      <doc>The rate of the permutation in Hz, above 0; higher rates make shorter chunks.</doc>
    </arg>
    <arg name="pattern" variadic="true">
      <doc>The order of the chunks, as indices from 0; `[1, 0]` swaps pairs.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="freq" arg="freq" default="50"/>
      <param name="pattern" arg="pattern"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="PermModT">
    <doc>Swaps pairs of chunks within a repeating window, whose remainder forms a tail.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to cut.</doc>
    </arg>
    <arg name="outfreq" default="440">
      <doc>Windows per second, above 0.</doc>
    </arg>
    <arg name="infreq" default="5000">
      <doc>The rate of swapping within a window in Hz, above 0.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="outfreq" arg="outfreq" default="440"/>
      <param name="infreq" arg="infreq" default="5000"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
