<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="MdaUGens">
  <ugen name="MdaPiano">
    <doc>A sampled stereo piano that plays one note at a time.</doc>
    <rate name="audio"/>
    <arg name="freq" default="440" per-block="true">
      <doc>The pitch in Hz.</doc>
    </arg>
    <arg name="gate" default="1" type="gate" per-block="true">
      <doc>Strikes the note when it rises above 0, and releases it when it falls back.</doc>
    </arg>
    <arg name="velocity" default="100" per-block="true">
      <doc>How hard the key is struck, from 0 to 127.</doc>
    </arg>
    <arg name="decay" default="0.8">
      <doc>How long a held note rings, from 0 to 1.</doc>
    </arg>
    <arg name="release" default="0.8">
      <doc>How long a released note rings, from 0 to 1.</doc>
    </arg>
    <arg name="hardness" default="0.8">
      <doc>The hardness of the hammer, from 0 to 1.</doc>
    </arg>
    <arg name="velHard" default="0.8">
      <doc>How much velocity changes the hardness, from 0 to 1.</doc>
    </arg>
    <arg name="muffle" default="0.8">
      <doc>The setting of the muffling low-pass filter, from 0 to 1.</doc>
    </arg>
    <arg name="velMuff" default="0.8">
      <doc>How much velocity changes the muffling, from 0 to 1.</doc>
    </arg>
    <arg name="velCurve" default="0.8">
      <doc>How much velocity changes the loudness, from 0 to 1.</doc>
    </arg>
    <arg name="stereo" default="0.2">
      <doc>How far pitch pans the note, from 0 to 1.</doc>
    </arg>
    <arg name="tune" default="0.5">
      <doc>Fine tuning, from 0 to 1; 0.5 is in tune.</doc>
    </arg>
    <arg name="random" default="0.1">
      <doc>How unevenly the keys are tuned, from 0 to 1.</doc>
    </arg>
    <arg name="stretch" default="0.1">
      <doc>How much high notes are sharpened, from 0 to 1.</doc>
    </arg>
    <arg name="sustain" default="0" type="switch">
      <doc>Above 0, the sustain pedal is down.</doc>
    </arg>
    <output name="left"/>
    <output name="right"/>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="440"/>
      <param name="gate" arg="gate" default="1"/>
      <param name="vel" arg="velocity" default="100"/>
      <param name="decay" arg="decay" default="0.8"/>
      <param name="release" arg="release" default="0.8"/>
      <param name="hard" arg="hardness" default="0.8"/>
      <param name="velhard" arg="velHard" default="0.8"/>
      <param name="muffle" arg="muffle" default="0.8"/>
      <param name="velmuff" arg="velMuff" default="0.8"/>
      <param name="velcurve" arg="velCurve" default="0.8"/>
      <param name="stereo" arg="stereo" default="0.2"/>
      <param name="tune" arg="tune" default="0.5"/>
      <param name="random" arg="random" default="0.1"/>
      <param name="stretch" arg="stretch" default="0.1"/>
      <param name="sustain" arg="sustain" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
