<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="RFWUGens">
  <ugen name="AverageOutput">
    <doc>The mean of a signal since the last trigger.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to average.</doc>
    </arg>
    <arg name="trig" default="0" type="trig" per-block="true">
      <doc>Starts the mean afresh.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="in" arg="in"/>
      <param name="trig" arg="trig" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="SwitchDelay">
    <doc>A feedback delay whose time can jump without a click or a glide in pitch.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to delay.</doc>
    </arg>
    <arg name="drylevel" default="1">
      <doc>The gain of the direct signal.</doc>
    </arg>
    <arg name="wetlevel" default="1">
      <doc>The gain of the delayed signal.</doc>
    </arg>
    <arg name="delaytime" default="1">
      <doc>The delay in seconds, up to `maxdelaytime`.</doc>
      <must max="maxdelaytime" grows="true" otherwise="wrong-sound" so="the delay may be cut short" remedy="Raise maxdelaytime."/>
    </arg>
    <arg name="delayfactor" default="0.7">
      <doc>The feedback gain, which is kept below 1.</doc>
    </arg>
    <arg name="maxdelaytime" default="20" init="true">
      <doc>The longest delay, in seconds.</doc>
      <must above="0" otherwise="crash"/>
      <must max="25000" otherwise="crash"/>
      <must max="700" otherwise="needs-memory"/>
    </arg>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="drylevel" arg="drylevel" default="1"/>
      <param name="wetlevel" arg="wetlevel" default="1"/>
      <param name="delaytime" arg="delaytime" default="1"/>
      <param name="delayfactor" arg="delayfactor" default="0.7"/>
      <param name="maxdelaytime" arg="maxdelaytime" default="20"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
