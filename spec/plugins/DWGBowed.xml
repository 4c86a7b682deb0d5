<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="DWGBowed">
  <ugen name="DWGBowed" side-effect="true">
    <doc>A waveguide model of a stiff bowed string. It frees the synth after its release.</doc>
    <rate name="audio"/>
    <arg name="freq" default="440">
      <doc>The pitch in Hz.</doc>
    </arg>
    <arg name="velb" default="0.5">
      <doc>The speed of the bow.</doc>
    </arg>
    <arg name="force" default="1">
      <doc>The pressure of the bow.</doc>
    </arg>
    <arg name="gate" default="1" type="gate" per-block="true">
      <doc>Closing it fades the sound out and then frees the synth.</doc>
    </arg>
    <arg name="pos" default="0.14">
      <doc>Where the string is bowed, 0 to 1.</doc>
    </arg>
    <arg name="release" default="0.1" init="true">
      <doc>The length of the fade in seconds.</doc>
    </arg>
    <arg name="c1" default="1">
      <doc>The overall damping: 1 divided by the decay time at the lowest frequencies.</doc>
    </arg>
    <arg name="c3" default="3">
      <doc>The damping of high frequencies.</doc>
    </arg>
    <arg name="impZ" default="0.55">
      <doc>The impedance of the string.</doc>
    </arg>
    <arg name="fB" default="2">
      <doc>The stiffness, which makes the partials inharmonic.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="440"/>
      <param name="velb" arg="velb" default="0.5"/>
      <param name="force" arg="force" default="1"/>
      <param name="gate" arg="gate" default="1"/>
      <param name="pos" arg="pos" default="0.14"/>
      <param name="release" arg="release" default="0.1"/>
      <param name="c1" arg="c1" default="1"/>
      <param name="c3" arg="c3" default="3"/>
      <param name="impZ" arg="impZ" default="0.55"/>
      <param name="fB" arg="fB" default="2"/>
    </sclang-call>
  </ugen>

  <ugen name="DWGBowedSimple" side-effect="true">
    <doc>A simple waveguide model of a bowed string. It frees the synth after its release.</doc>
    <rate name="audio"/>
    <arg name="freq" default="440">
      <doc>The pitch in Hz.</doc>
    </arg>
    <arg name="velb" default="0.5">
      <doc>The speed of the bow.</doc>
    </arg>
    <arg name="force" default="1">
      <doc>The pressure of the bow.</doc>
    </arg>
    <arg name="gate" default="1" type="gate" per-block="true">
      <doc>Closing it fades the sound out and then frees the synth.</doc>
    </arg>
    <arg name="pos" default="0.14">
      <doc>Where the string is bowed, 0 to 1.</doc>
    </arg>
    <arg name="release" default="0.1" init="true">
      <doc>The length of the fade in seconds.</doc>
    </arg>
    <arg name="c1" default="1">
      <doc>The overall damping: 1 divided by the decay time at the lowest frequencies.</doc>
    </arg>
    <arg name="c3" default="30">
      <doc>The damping of high frequencies.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="440"/>
      <param name="velb" arg="velb" default="0.5"/>
      <param name="force" arg="force" default="1"/>
      <param name="gate" arg="gate" default="1"/>
      <param name="pos" arg="pos" default="0.14"/>
      <param name="release" arg="release" default="0.1"/>
      <param name="c1" arg="c1" default="1"/>
      <param name="c3" arg="c3" default="30"/>
    </sclang-call>
  </ugen>

  <ugen name="DWGBowedTor" side-effect="true">
    <doc>A waveguide model of a stiff bowed string that also twists. It frees the synth after its release.</doc>
    <rate name="audio"/>
    <arg name="freq" default="440">
      <doc>The pitch in Hz.</doc>
    </arg>
    <arg name="velb" default="0.5">
      <doc>The speed of the bow.</doc>
    </arg>
    <arg name="force" default="1">
      <doc>The pressure of the bow.</doc>
    </arg>
    <arg name="gate" default="1" type="gate" per-block="true">
      <doc>Closing it fades the sound out and then frees the synth.</doc>
    </arg>
    <arg name="pos" default="0.14">
      <doc>Where the string is bowed, 0 to 1.</doc>
    </arg>
    <arg name="release" default="0.1" init="true">
      <doc>The length of the fade in seconds.</doc>
    </arg>
    <arg name="c1" default="1">
      <doc>The overall damping: 1 divided by the decay time at the lowest frequencies.</doc>
    </arg>
    <arg name="c3" default="3">
      <doc>The damping of high frequencies.</doc>
    </arg>
    <arg name="impZ" default="0.55">
      <doc>The impedance of the string.</doc>
    </arg>
    <arg name="fB" default="2">
      <doc>The stiffness, which makes the partials inharmonic.</doc>
    </arg>
    <arg name="mistune" default="5.2">
      <doc>The frequency of the torsional waves, as a multiple of the pitch.</doc>
    </arg>
    <arg name="c1tor" default="1">
      <doc>The overall damping of the torsional waves.</doc>
    </arg>
    <arg name="c3tor" default="3000">
      <doc>The high-frequency damping of the torsional waves.</doc>
    </arg>
    <arg name="iZtor" default="1.8">
      <doc>The impedance of the string for torsional waves.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="440"/>
      <param name="velb" arg="velb" default="0.5"/>
      <param name="force" arg="force" default="1"/>
      <param name="gate" arg="gate" default="1"/>
      <param name="pos" arg="pos" default="0.14"/>
      <param name="release" arg="release" default="0.1"/>
      <param name="c1" arg="c1" default="1"/>
      <param name="c3" arg="c3" default="3"/>
      <param name="impZ" arg="impZ" default="0.55"/>
      <param name="fB" arg="fB" default="2"/>
      <param name="mistune" arg="mistune" default="5.2"/>
      <param name="c1tor" arg="c1tor" default="1"/>
      <param name="c3tor" arg="c3tor" default="3000"/>
      <param name="iZtor" arg="iZtor" default="1.8"/>
    </sclang-call>
  </ugen>

  <ugen name="DWGSoundBoard">
    <doc>Adds the resonance of an instrument's body, with a network of eight short delays.</doc>
    <rate name="audio"/>
    <arg name="inp" default="0" rate="ugen">
      <doc>The sound of the string.</doc>
    </arg>
    <arg name="c1" default="20">
      <doc>The overall damping.</doc>
    </arg>
    <arg name="c3" default="20">
      <doc>The damping of high frequencies.</doc>
    </arg>
    <arg name="mix" default="0.8">
      <doc>The share of resonance in the output, 0 to 1.</doc>
    </arg>
    <arg name="d1" default="199">
      <doc>The length of one of the delays, in samples.</doc>
    </arg>
    <arg name="d2" default="211">
      <doc>The length of one of the delays, in samples.</doc>
    </arg>
    <arg name="d3" default="223">
      <doc>The length of one of the delays, in samples.</doc>
    </arg>
    <arg name="d4" default="227">
      <doc>The length of one of the delays, in samples.</doc>
    </arg>
    <arg name="d5" default="229">
      <doc>The length of one of the delays, in samples.</doc>
    </arg>
    <arg name="d6" default="233">
      <doc>The length of one of the delays, in samples.</doc>
    </arg>
    <arg name="d7" default="239">
      <doc>The length of one of the delays, in samples.</doc>
    </arg>
    <arg name="d8" default="241">
      <doc>The length of one of the delays, in samples.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="inp" arg="inp" default="0"/>
      <param name="c1" arg="c1" default="20"/>
      <param name="c3" arg="c3" default="20"/>
      <param name="mix" arg="mix" default="0.8"/>
      <param name="d1" arg="d1" default="199"/>
      <param name="d2" arg="d2" default="211"/>
      <param name="d3" arg="d3" default="223"/>
      <param name="d4" arg="d4" default="227"/>
      <param name="d5" arg="d5" default="229"/>
      <param name="d6" arg="d6" default="233"/>
      <param name="d7" arg="d7" default="239"/>
      <param name="d8" arg="d8" default="241"/>
    </sclang-call>
  </ugen>
</ugens>
