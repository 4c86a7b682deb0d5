<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="DWGPlucked">
  <ugen name="DWGPlucked" side-effect="true">
    <doc>A waveguide model of a plucked string, silent until `inp` excites it. It frees the synth after its release.</doc>
    <rate name="audio"/>
    <arg name="freq" default="440">
      <doc>The pitch in Hz.</doc>
    </arg>
    <arg name="amp" default="0.5">
      <doc>Nominally the strength of the pluck; scale `inp` to set the level.</doc>
    </arg>
    <arg name="gate" default="1" type="gate" per-block="true">
      <doc>Closing it fades the sound out and then frees the synth.</doc>
    </arg>
    <arg name="pos" default="0.14">
      <doc>Where the string is plucked, 0 to 1.</doc>
    </arg>
    <arg name="c1" default="1">
      <doc>The overall damping: 1 divided by the decay time at the lowest frequencies.</doc>
    </arg>
    <arg name="c3" default="30">
      <doc>The damping of high frequencies.</doc>
    </arg>
    <arg name="inp" default="0" rate="ugen">
      <doc>The excitation, such as a short burst of noise.</doc>
    </arg>
    <arg name="release" default="0.1" init="true">
      <doc>The length of the fade in seconds.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="440"/>
      <param name="amp" arg="amp" default="0.5"/>
      <param name="gate" arg="gate" default="1"/>
      <param name="pos" arg="pos" default="0.14"/>
      <param name="c1" arg="c1" default="1"/>
      <param name="c3" arg="c3" default="30"/>
      <param name="inp" arg="inp" default="0"/>
      <param name="release" arg="release" default="0.1"/>
    </sclang-call>
  </ugen>

  <ugen name="DWGPlucked2" side-effect="true">
    <doc>A waveguide model of two coupled plucked strings, silent until `inp` excites them. It frees the synth after its release.</doc>
    <rate name="audio"/>
    <arg name="freq" default="440">
      <doc>The pitch in Hz.</doc>
    </arg>
    <arg name="amp" default="0.5">
      <doc>Nominally the strength of the pluck; scale `inp` to set the level.</doc>
    </arg>
    <arg name="gate" default="1" type="gate" per-block="true">
      <doc>Closing it fades the sound out and then frees the synth.</doc>
    </arg>
    <arg name="pos" default="0.14">
      <doc>Where the string is plucked, 0 to 1.</doc>
    </arg>
    <arg name="c1" default="1">
      <doc>The overall damping: 1 divided by the decay time at the lowest frequencies.</doc>
    </arg>
    <arg name="c3" default="30">
      <doc>The damping of high frequencies.</doc>
    </arg>
    <arg name="inp" default="0" rate="ugen">
      <doc>The excitation, such as a short burst of noise.</doc>
    </arg>
    <arg name="release" default="0.1" init="true">
      <doc>The length of the fade in seconds.</doc>
    </arg>
    <arg name="mistune" default="1.008">
      <doc>The pitch of the second string, as a multiple of the first's.</doc>
    </arg>
    <arg name="mp" default="0.55">
      <doc>The share of the excitation that goes to the first string, 0 to 1.</doc>
    </arg>
    <arg name="gc" default="0.01">
      <doc>How strongly the strings are coupled.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="440"/>
      <param name="amp" arg="amp" default="0.5"/>
      <param name="gate" arg="gate" default="1"/>
      <param name="pos" arg="pos" default="0.14"/>
      <param name="c1" arg="c1" default="1"/>
      <param name="c3" arg="c3" default="30"/>
      <param name="inp" arg="inp" default="0"/>
      <param name="release" arg="release" default="0.1"/>
      <param name="mistune" arg="mistune" default="1.008"/>
      <param name="mp" arg="mp" default="0.55"/>
      <param name="gc" arg="gc" default="0.01"/>
    </sclang-call>
  </ugen>

  <ugen name="DWGPluckedStiff" side-effect="true">
    <doc>A waveguide model of a stiff plucked string, silent until `inp` excites it. It frees the synth after its release.</doc>
    <rate name="audio"/>
    <arg name="freq" default="440">
      <doc>The pitch in Hz.</doc>
    </arg>
    <arg name="amp" default="0.5">
      <doc>Nominally the strength of the pluck; scale `inp` to set the level.</doc>
    </arg>
    <arg name="gate" default="1" type="gate" per-block="true">
      <doc>Closing it fades the sound out and then frees the synth.</doc>
    </arg>
    <arg name="pos" default="0.14">
      <doc>Where the string is plucked, 0 to 1.</doc>
    </arg>
    <arg name="c1" default="1">
      <doc>The overall damping: 1 divided by the decay time at the lowest frequencies.</doc>
    </arg>
    <arg name="c3" default="30">
      <doc>The damping of high frequencies.</doc>
    </arg>
    <arg name="inp" default="0" rate="ugen">
      <doc>The excitation, such as a short burst of noise.</doc>
    </arg>
    <arg name="release" default="0.1" init="true">
      <doc>The length of the fade in seconds.</doc>
    </arg>
    <arg name="fB" default="2">
      <doc>The stiffness, which makes the partials inharmonic.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="440"/>
      <param name="amp" arg="amp" default="0.5"/>
      <param name="gate" arg="gate" default="1"/>
      <param name="pos" arg="pos" default="0.14"/>
      <param name="c1" arg="c1" default="1"/>
      <param name="c3" arg="c3" default="30"/>
      <param name="inp" arg="inp" default="0"/>
      <param name="release" arg="release" default="0.1"/>
      <param name="fB" arg="fB" default="2"/>
    </sclang-call>
  </ugen>
</ugens>
