<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="OteyPianoUGens">
  <ugen name="OteyPiano">
    <doc>A waveguide model of a piano note, with its own soundboard. For many notes, `OteyPianoStrings` into one `OteySoundBoard` costs less.</doc>
    <rate name="audio"/>
    <arg name="freq" default="440" per-block="true">
      <doc>The pitch in Hz.</doc>
    </arg>
    <arg name="vel" default="1" per-block="true">
      <doc>How hard the key is struck, from 0 to 1.</doc>
    </arg>
    <arg name="t_gate" default="0" type="trig" per-block="true">
      <doc>Strikes the note again; use a short trigger, not a held value.</doc>
    </arg>
    <arg name="rmin" default="0.35">
      <doc>The radius of the thinnest string.</doc>
    </arg>
    <arg name="rmax" default="2">
      <doc>The radius of the thickest string.</doc>
    </arg>
    <arg name="rampl" default="4">
      <doc>Shapes the left end of the curve of string radius over the keyboard.</doc>
    </arg>
    <arg name="rampr" default="8">
      <doc>Shapes the right end of the curve of string radius over the keyboard.</doc>
    </arg>
    <arg name="rcore" default="1">
      <doc>The radius of the core of a string.</doc>
    </arg>
    <arg name="lmin" default="0.07">
      <doc>The length of the shortest string.</doc>
    </arg>
    <arg name="lmax" default="1.4">
      <doc>The length of the longest string.</doc>
    </arg>
    <arg name="lampl" default="-4">
      <doc>Shapes the left end of the curve of string length over the keyboard.</doc>
    </arg>
    <arg name="lampr" default="4">
      <doc>Shapes the right end of the curve of string length over the keyboard.</doc>
    </arg>
    <arg name="rho" default="1">
      <doc>A factor on the density of the string.</doc>
    </arg>
    <arg name="e" default="1">
      <doc>A factor on the stiffness (Young's modulus) of the string.</doc>
    </arg>
    <arg name="zb" default="1">
      <doc>A factor on the impedance of the bridge.</doc>
    </arg>
    <arg name="zh" default="0">
      <doc>A factor on the impedance of the hammer.</doc>
    </arg>
    <arg name="mh" default="1">
      <doc>A factor on the mass of the hammer.</doc>
    </arg>
    <arg name="k" default="0.2">
      <doc>A factor on the force of the hammer.</doc>
    </arg>
    <arg name="alpha" default="1">
      <doc>A factor on the hysteresis of the hammer's felt.</doc>
    </arg>
    <arg name="p" default="1">
      <doc>A factor on the stiffness exponent of the hammer's felt.</doc>
    </arg>
    <arg name="hpos" default="0.142">
      <doc>Where along the string the hammer lands, from 0 to 1.</doc>
    </arg>
    <arg name="loss" default="1">
      <doc>A factor on the damping of the string.</doc>
    </arg>
    <arg name="detune" default="0.0003">
      <doc>How far apart the three strings of the note are tuned.</doc>
    </arg>
    <arg name="hammer_type" default="1">
      <doc>The hammer model: 1 for Stulov's, 2 for Bank's.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="440"/>
      <param name="vel" arg="vel" default="1"/>
      <param name="t_gate" arg="t_gate" default="0"/>
      <param name="rmin" arg="rmin" default="0.35"/>
      <param name="rmax" arg="rmax" default="2"/>
      <param name="rampl" arg="rampl" default="4"/>
      <param name="rampr" arg="rampr" default="8"/>
      <param name="rcore" arg="rcore" default="1"/>
      <param name="lmin" arg="lmin" default="0.07"/>
      <param name="lmax" arg="lmax" default="1.4"/>
      <param name="lampl" arg="lampl" default="-4"/>
      <param name="lampr" arg="lampr" default="4"/>
      <param name="rho" arg="rho" default="1"/>
      <param name="e" arg="e" default="1"/>
      <param name="zb" arg="zb" default="1"/>
      <param name="zh" arg="zh" default="0"/>
      <param name="mh" arg="mh" default="1"/>
      <param name="k" arg="k" default="0.2"/>
      <param name="alpha" arg="alpha" default="1"/>
      <param name="p" arg="p" default="1"/>
      <param name="hpos" arg="hpos" default="0.142"/>
      <param name="loss" arg="loss" default="1"/>
      <param name="detune" arg="detune" default="0.0003"/>
      <param name="hammer_type" arg="hammer_type" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="OteyPianoStrings">
    <doc>The strings and hammer of `OteyPiano`, to be fed into an `OteySoundBoard`.</doc>
    <rate name="audio"/>
    <arg name="freq" default="440" per-block="true">
      <doc>The pitch in Hz.</doc>
    </arg>
    <arg name="vel" default="1" per-block="true">
      <doc>How hard the key is struck, from 0 to 1.</doc>
    </arg>
    <arg name="t_gate" default="0" type="trig" per-block="true">
      <doc>Strikes the note again; use a short trigger, not a held value.</doc>
    </arg>
    <arg name="rmin" default="0.35">
      <doc>The radius of the thinnest string.</doc>
    </arg>
    <arg name="rmax" default="2">
      <doc>The radius of the thickest string.</doc>
    </arg>
    <arg name="rampl" default="4">
      <doc>Shapes the left end of the curve of string radius over the keyboard.</doc>
    </arg>
    <arg name="rampr" default="8">
      <doc>Shapes the right end of the curve of string radius over the keyboard.</doc>
    </arg>
    <arg name="rcore" default="1">
      <doc>The radius of the core of a string.</doc>
    </arg>
    <arg name="lmin" default="0.07">
      <doc>The length of the shortest string.</doc>
    </arg>
    <arg name="lmax" default="1.4">
      <doc>The length of the longest string.</doc>
    </arg>
    <arg name="lampl" default="-4">
      <doc>Shapes the left end of the curve of string length over the keyboard.</doc>
    </arg>
    <arg name="lampr" default="4">
      <doc>Shapes the right end of the curve of string length over the keyboard.</doc>
    </arg>
    <arg name="rho" default="1">
      <doc>A factor on the density of the string.</doc>
    </arg>
    <arg name="e" default="1">
      <doc>A factor on the stiffness (Young's modulus) of the string.</doc>
    </arg>
    <arg name="zb" default="1">
      <doc>A factor on the impedance of the bridge.</doc>
    </arg>
    <arg name="zh" default="0">
      <doc>A factor on the impedance of the hammer.</doc>
    </arg>
    <arg name="mh" default="1">
      <doc>A factor on the mass of the hammer.</doc>
    </arg>
    <arg name="k" default="0.2">
      <doc>A factor on the force of the hammer.</doc>
    </arg>
    <arg name="alpha" default="1">
      <doc>A factor on the hysteresis of the hammer's felt.</doc>
    </arg>
    <arg name="p" default="1">
      <doc>A factor on the stiffness exponent of the hammer's felt.</doc>
    </arg>
    <arg name="hpos" default="0.142">
      <doc>Where along the string the hammer lands, from 0 to 1.</doc>
    </arg>
    <arg name="loss" default="1">
      <doc>A factor on the damping of the string.</doc>
    </arg>
    <arg name="detune" default="0.0003">
      <doc>How far apart the three strings of the note are tuned.</doc>
    </arg>
    <arg name="hammer_type" default="1">
      <doc>The hammer model: 1 for Stulov's, 2 for Bank's.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="440"/>
      <param name="vel" arg="vel" default="1"/>
      <param name="t_gate" arg="t_gate" default="0"/>
      <param name="rmin" arg="rmin" default="0.35"/>
      <param name="rmax" arg="rmax" default="2"/>
      <param name="rampl" arg="rampl" default="4"/>
      <param name="rampr" arg="rampr" default="8"/>
      <param name="rcore" arg="rcore" default="1"/>
      <param name="lmin" arg="lmin" default="0.07"/>
      <param name="lmax" arg="lmax" default="1.4"/>
      <param name="lampl" arg="lampl" default="-4"/>
      <param name="lampr" arg="lampr" default="4"/>
      <param name="rho" arg="rho" default="1"/>
      <param name="e" arg="e" default="1"/>
      <param name="zb" arg="zb" default="1"/>
      <param name="zh" arg="zh" default="0"/>
      <param name="mh" arg="mh" default="1"/>
      <param name="k" arg="k" default="0.2"/>
      <param name="alpha" arg="alpha" default="1"/>
      <param name="p" arg="p" default="1"/>
      <param name="hpos" arg="hpos" default="0.142"/>
      <param name="loss" arg="loss" default="1"/>
      <param name="detune" arg="detune" default="0.0003"/>
      <param name="hammer_type" arg="hammer_type" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="OteySoundBoard">
    <doc>The soundboard of `OteyPiano`, which many strings can share.</doc>
    <rate name="audio"/>
    <arg name="inp" default="0" rate="ugen">
      <doc>The summed signal of the strings.</doc>
    </arg>
    <arg name="c1" default="20">
      <doc>A damping coefficient of the board.</doc>
    </arg>
    <arg name="c3" default="20">
      <doc>A damping coefficient of the board.</doc>
    </arg>
    <arg name="mix" default="0.8">
      <doc>The balance between the board's resonance and the direct signal, from 0 to 1.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="inp" arg="inp" default="0"/>
      <param name="c1" arg="c1" default="20"/>
      <param name="c3" arg="c3" default="20"/>
      <param name="mix" arg="mix" default="0.8"/>
    </sclang-call>
  </ugen>
</ugens>
