<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="StkInst">
  <ugen name="StkGlobals" side-effect="true">
    <doc>Configures the Synthesis ToolKit for the whole server, and then frees its own synth.</doc>
    <rate name="audio"/>
    <arg name="showWarnings" type="switch" init="true">
      <doc>Whether the toolkit prints warnings.</doc>
    </arg>
    <arg name="printErrors" type="switch" init="true">
      <doc>Whether the toolkit prints errors.</doc>
    </arg>
    <arg name="rawfilepath" type="ge-string" bare="true">
      <doc>The path of the toolkit's `rawwaves` folder.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="showWarnings" arg="showWarnings"/>
      <param name="printErrors" arg="printErrors"/>
      <param name="rawfilepath" arg="rawfilepath"/>
    </sclang-call>
  </ugen>

  <ugen name="StkInst" random="true" indiv="true">
    <doc>Plays any of 28 instruments of the Synthesis ToolKit. Those built on samples need `StkGlobals` first.</doc>
    <rate name="audio"/>
    <arg name="freq" default="220" pos="1" per-block="true">
      <doc>The pitch in Hz.</doc>
    </arg>
    <arg name="gate" default="1" pos="2" type="gate" per-block="true">
      <doc>Starts a note when it rises above 0, and ends it when it falls back.</doc>
    </arg>
    <arg name="onamp" default="1" pos="3" per-block="true">
      <doc>The strength of the note's start, from 0 to 1.</doc>
    </arg>
    <arg name="offamp" default="0.5" pos="4">
      <doc>The strength of the note's end, from 0 to 1.</doc>
    </arg>
    <arg name="instNumber" default="6" pos="0" init="true">
      <doc>0 Clarinet, 1 BlowHole, 2 Saxofony, 3 Flute, 4 Brass, 5 BlowBotl, 6 Bowed, 7 Plucked, 8 StifKarp, 9 Sitar, 10 Mandolin, 11 Rhodey, 12 Wurley, 13 TubeBell, 14 HevyMetl, 15 PercFlut, 16 BeeThree, 17 FMVoices, 18 VoicForm, 19 Moog, 20 Simple, 21 Drummer, 22 BandedWG, 23 Shakers, 24 ModalBar, 25 Mesh2D, 26 Resonate or 27 Whistle.</doc>
    </arg>
    <arg name="args" variadic="true" tuple="2">
      <doc>A flat list of pairs: a control number of the instrument and its value, mostly from 0 to 128.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="instNumber" arg="instNumber" default="6"/>
      <param name="freq" arg="freq" default="220"/>
      <param name="gate" arg="gate" default="1"/>
      <param name="onamp" arg="onamp" default="1"/>
      <param name="offamp" arg="offamp" default="0.5"/>
      <param name="args" arg="args"/>
    </sclang-call>
  </ugen>
</ugens>
