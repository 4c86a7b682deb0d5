<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="FM7">
  <ugen name="FM7">
    <doc>Six sine oscillators that can all modulate each other's phase, each with its own output.</doc>
    <rate name="audio"/>
    <arg name="ctlMatrix" variadic="true" tuple="3" size="18">
      <doc>Six rows, one for each oscillator: frequency in Hz, starting phase in radians, and amplitude.</doc>
    </arg>
    <arg name="modMatrix" variadic="true" tuple="6" size="36">
      <doc>Six rows of six depths in radians. Row i, column j is how much oscillator j modulates oscillator i.</doc>
    </arg>
    <output name="op1"/>
    <output name="op2"/>
    <output name="op3"/>
    <output name="op4"/>
    <output name="op5"/>
    <output name="op6"/>
    <sclang-call methods="ar" custom="true">
      <param name="ctlMatrix" arg="ctlMatrix"/>
      <param name="modMatrix" arg="modMatrix"/>
    </sclang-call>
  </ugen>
</ugens>
