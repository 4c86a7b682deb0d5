<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="StkUGens">
  <ugen name="StkBandedWG">
    <doc>The Synthesis ToolKit's banded waveguide model of struck or bowed bars, glasses and bowls.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>The pitch in Hz.</doc>
    </arg>
    <arg name="instr" default="0">
      <doc>0 is a uniform bar, 1 a tuned bar, 2 a glass harmonica and 3 a Tibetan bowl.</doc>
    </arg>
    <arg name="bowpressure" default="0">
      <doc>The pressure of the bow, from 0 to 128.</doc>
    </arg>
    <arg name="bowmotion" default="0">
      <doc>The motion of the bow, from 0 to 128.</doc>
    </arg>
    <arg name="integration" default="0">
      <doc>How much of its velocity the bow keeps, from 0 to 128.</doc>
    </arg>
    <arg name="modalresonance" default="64">
      <doc>How long the modes ring, from 0 to 128.</doc>
    </arg>
    <arg name="bowvelocity" default="0">
      <doc>The speed of the bow, from 0 to 128.</doc>
    </arg>
    <arg name="setstriking" default="0">
      <doc>Up to 64 strikes, and more bows.</doc>
    </arg>
    <arg name="trig" default="1" type="trig" per-block="true">
      <doc>Starts a new note on going from below 0 to above 0; rising from 0 does nothing.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="440"/>
      <param name="instr" arg="instr" default="0"/>
      <param name="bowpressure" arg="bowpressure" default="0"/>
      <param name="bowmotion" arg="bowmotion" default="0"/>
      <param name="integration" arg="integration" default="0"/>
      <param name="modalresonance" arg="modalresonance" default="64"/>
      <param name="bowvelocity" arg="bowvelocity" default="0"/>
      <param name="setstriking" arg="setstriking" default="0"/>
      <param name="trig" arg="trig" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="StkBeeThree" side-effect="true" safe-after="StkGlobals"
        may-crash="It ends the server unless it finds the sound files of STK. Call StkGlobals.ar before it, with the path of their folder, rawwaves.">
    <doc>The Synthesis ToolKit's FM organ. It needs the toolkit's `rawwaves` files.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>The pitch in Hz.</doc>
    </arg>
    <arg name="op4gain" default="10">
      <doc>The gain of the fourth operator, which feeds back, from 0 to 128.</doc>
    </arg>
    <arg name="op3gain" default="20">
      <doc>The gain of the third operator, from 0 to 128.</doc>
    </arg>
    <arg name="lfospeed" default="64">
      <doc>The speed of the vibrato, from 0 to 128.</doc>
    </arg>
    <arg name="lfodepth" default="0">
      <doc>The depth of the vibrato, from 0 to 128.</doc>
    </arg>
    <arg name="adsrtarget" default="64">
      <doc>The envelope level of the second and fourth operators, from 0 to 128.</doc>
    </arg>
    <arg name="trig" default="1" type="trig" per-block="true">
      <doc>Meant to start a new note, but the plugin may ignore it.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="440"/>
      <param name="op4gain" arg="op4gain" default="10"/>
      <param name="op3gain" arg="op3gain" default="20"/>
      <param name="lfospeed" arg="lfospeed" default="64"/>
      <param name="lfodepth" arg="lfodepth" default="0"/>
      <param name="adsrtarget" arg="adsrtarget" default="64"/>
      <param name="trig" arg="trig" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="StkBlowHole" random="true" indiv="true">
    <doc>The Synthesis ToolKit's clarinet with a tone hole and a register vent.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>The pitch in Hz.</doc>
    </arg>
    <arg name="reedstiffness" default="64">
      <doc>The stiffness of the reed, from 0 to 128.</doc>
    </arg>
    <arg name="noisegain" default="20">
      <doc>The level of breath noise, from 0 to 128.</doc>
    </arg>
    <arg name="tonehole" default="64">
      <doc>How open the tone hole is, from 0 to 128.</doc>
    </arg>
    <arg name="register" default="11">
      <doc>How open the register vent is, from 0 to 128.</doc>
    </arg>
    <arg name="breathpressure" default="64">
      <doc>How hard it is blown, from 0 to 128.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="440"/>
      <param name="reedstiffness" arg="reedstiffness" default="64"/>
      <param name="noisegain" arg="noisegain" default="20"/>
      <param name="tonehole" arg="tonehole" default="64"/>
      <param name="register" arg="register" default="11"/>
      <param name="breathpressure" arg="breathpressure" default="64"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
    <sclang-call methods="kr">
      <param name="freq" arg="freq" default="440"/>
      <param name="reedstiffness" arg="reedstiffness" default="64"/>
      <param name="noisegain" arg="noisegain" default="4"/>
      <param name="tonehole" arg="tonehole" default="64"/>
      <param name="register" arg="register" default="11"/>
      <param name="breathpressure" arg="breathpressure" default="64"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="StkBowed">
    <doc>The Synthesis ToolKit's bowed string.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="220">
      <doc>The pitch in Hz.</doc>
    </arg>
    <arg name="bowpressure" default="64">
      <doc>The pressure of the bow, from 0 to 128.</doc>
    </arg>
    <arg name="bowposition" default="64">
      <doc>The place of the bow along the string, from 0 to 128.</doc>
    </arg>
    <arg name="vibfreq" default="64">
      <doc>The speed of the vibrato, from 0 to 128.</doc>
    </arg>
    <arg name="vibgain" default="64">
      <doc>The depth of the vibrato, from 0 to 128.</doc>
    </arg>
    <arg name="loudness" default="64">
      <doc>The volume, from 0 to 128.</doc>
    </arg>
    <arg name="gate" default="1" type="gate" per-block="true">
      <doc>Bows while it is above 0.</doc>
    </arg>
    <arg name="attackrate" default="1">
      <doc>Has no effect.</doc>
    </arg>
    <arg name="decayrate" default="1">
      <doc>Has no effect.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="220"/>
      <param name="bowpressure" arg="bowpressure" default="64"/>
      <param name="bowposition" arg="bowposition" default="64"/>
      <param name="vibfreq" arg="vibfreq" default="64"/>
      <param name="vibgain" arg="vibgain" default="64"/>
      <param name="loudness" arg="loudness" default="64"/>
      <param name="gate" arg="gate" default="1"/>
      <param name="attackrate" arg="attackrate" default="1"/>
      <param name="decayrate" arg="decayrate" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
    <sclang-call methods="kr" custom="true">
      <param name="freq" arg="freq" default="220"/>
      <param name="bowpressure" arg="bowpressure" default="64"/>
      <param name="bowposition" arg="bowposition" default="64"/>
      <param name="vibfreq" arg="vibfreq" default="64"/>
      <param name="vibgain" arg="vibgain" default="64"/>
      <param name="loudness" arg="loudness" default="64"/>
      <param name="trig" default="1" arg="gate"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="StkClarinet" random="true" indiv="true">
    <doc>The Synthesis ToolKit's clarinet.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>The pitch in Hz.</doc>
    </arg>
    <arg name="reedstiffness" default="64">
      <doc>The stiffness of the reed, from 0 to 128.</doc>
    </arg>
    <arg name="noisegain" default="4">
      <doc>The level of breath noise, from 0 to 128.</doc>
    </arg>
    <arg name="vibfreq" default="64">
      <doc>The speed of the vibrato, from 0 to 128.</doc>
    </arg>
    <arg name="vibgain" default="11">
      <doc>The depth of the vibrato, from 0 to 128.</doc>
    </arg>
    <arg name="breathpressure" default="64">
      <doc>How hard it is blown, from 0 to 128.</doc>
    </arg>
    <arg name="trig" default="1" type="trig" per-block="true">
      <doc>Starts a new note on going from below 0 to above 0; rising from 0 does nothing.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="440"/>
      <param name="reedstiffness" arg="reedstiffness" default="64"/>
      <param name="noisegain" arg="noisegain" default="4"/>
      <param name="vibfreq" arg="vibfreq" default="64"/>
      <param name="vibgain" arg="vibgain" default="11"/>
      <param name="breathpressure" arg="breathpressure" default="64"/>
      <param name="trig" arg="trig" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="StkFlute" random="true" indiv="true">
    <doc>The Synthesis ToolKit's flute.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>The pitch in Hz.</doc>
    </arg>
    <arg name="jetDelay" default="49">
      <doc>The delay of the air jet, from 0 to 128.</doc>
    </arg>
    <arg name="noisegain" default="0.15">
      <doc>The level of breath noise, from 0 to 128.</doc>
    </arg>
    <arg name="jetRatio" default="0.32">
      <doc>Despite its name, the speed of the vibrato, from 0 to 128.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="440"/>
      <param name="jetDelay" arg="jetDelay" default="49"/>
      <param name="noisegain" arg="noisegain" default="0.15"/>
      <param name="jetRatio" arg="jetRatio" default="0.32"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
    <sclang-call methods="kr">
      <param name="freq" arg="freq" default="220"/>
      <param name="jetDelay" arg="jetDelay" default="49"/>
      <param name="noisegain" arg="noisegain" default="0.15"/>
      <param name="jetRatio" arg="jetRatio" default="0.32"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="StkMandolin" side-effect="true" safe-after="StkGlobals"
        may-crash="It ends the server unless it finds the sound files of STK. Call StkGlobals.ar before it, with the path of their folder, rawwaves.">
    <doc>The Synthesis ToolKit's mandolin. It needs the toolkit's `rawwaves` files.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="520">
      <doc>The pitch in Hz.</doc>
    </arg>
    <arg name="bodysize" default="64">
      <doc>The size of the body, from 0 to 128.</doc>
    </arg>
    <arg name="pickposition" default="64">
      <doc>Where the strings are plucked, from 0 to 128.</doc>
    </arg>
    <arg name="stringdamping" default="69">
      <doc>The sustain of the strings, from 0 to 128.</doc>
    </arg>
    <arg name="stringdetune" default="10">
      <doc>How far apart the two strings are tuned, from 0 to 128.</doc>
    </arg>
    <arg name="aftertouch" default="64">
      <doc>The toolkit's aftertouch control, from 0 to 128.</doc>
    </arg>
    <arg name="trig" default="1" type="trig" per-block="true">
      <doc>Starts a new note on going from below 0 to above 0; rising from 0 does nothing.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="freq" arg="freq" default="520"/>
      <param name="bodysize" arg="bodysize" default="64"/>
      <param name="pickposition" arg="pickposition" default="64"/>
      <param name="stringdamping" arg="stringdamping" default="69"/>
      <param name="stringdetune" arg="stringdetune" default="10"/>
      <param name="aftertouch" arg="aftertouch" default="64"/>
      <param name="trig" arg="trig" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
    <sclang-call methods="kr">
      <param name="freq" arg="freq" default="220"/>
      <param name="bodysize" arg="bodysize" default="64"/>
      <param name="pickposition" arg="pickposition" default="64"/>
      <param name="stringdamping" arg="stringdamping" default="69"/>
      <param name="stringdetune" arg="stringdetune" default="10"/>
      <param name="aftertouch" arg="aftertouch" default="64"/>
      <param name="trig" arg="trig" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="StkModalBar" side-effect="true" safe-after="StkGlobals"
        may-crash="It ends the server unless it finds the sound files of STK. Call StkGlobals.ar before it, with the path of their folder, rawwaves.">
    <doc>The Synthesis ToolKit's struck bars. It needs the toolkit's `rawwaves` files.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>The pitch in Hz.</doc>
    </arg>
    <arg name="instrument" default="0">
      <doc>0 is marimba, 1 vibraphone, 2 agogo, 3 and 5 wood, 4 reso, 6 beats, 7 two fixed modes and 8 clump.</doc>
    </arg>
    <arg name="stickhardness" default="64">
      <doc>The hardness of the mallet, from 0 to 128.</doc>
    </arg>
    <arg name="stickposition" default="64">
      <doc>Where the bar is struck, from 0 to 128.</doc>
    </arg>
    <arg name="vibratogain" default="20">
      <doc>The depth of the vibrato, from 0 to 128.</doc>
    </arg>
    <arg name="vibratofreq" default="20">
      <doc>The speed of the vibrato, from 0 to 128.</doc>
    </arg>
    <arg name="directstickmix" default="64">
      <doc>How much of the mallet's own sound is heard, from 0 to 128.</doc>
    </arg>
    <arg name="volume" default="64">
      <doc>The volume, from 0 to 128.</doc>
    </arg>
    <arg name="trig" default="1" type="trig" per-block="true">
      <doc>Starts a new note on going from below 0 to above 0; rising from 0 does nothing.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="440"/>
      <param name="instrument" arg="instrument" default="0"/>
      <param name="stickhardness" arg="stickhardness" default="64"/>
      <param name="stickposition" arg="stickposition" default="64"/>
      <param name="vibratogain" arg="vibratogain" default="20"/>
      <param name="vibratofreq" arg="vibratofreq" default="20"/>
      <param name="directstickmix" arg="directstickmix" default="64"/>
      <param name="volume" arg="volume" default="64"/>
      <param name="trig" arg="trig" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="StkMoog" side-effect="true" safe-after="StkGlobals"
        may-crash="It ends the server unless it finds the sound files of STK. Call StkGlobals.ar before it, with the path of their folder, rawwaves.">
    <doc>The Synthesis ToolKit's synthesiser with swept filters. It needs the toolkit's `rawwaves` files.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>The pitch in Hz.</doc>
    </arg>
    <arg name="filterQ" default="10">
      <doc>The resonance of the filters, from 0 to 128.</doc>
    </arg>
    <arg name="sweeprate" default="20">
      <doc>The speed of the sweep, from 0 to 128.</doc>
    </arg>
    <arg name="vibfreq" default="64">
      <doc>The speed of the vibrato, from 0 to 128.</doc>
    </arg>
    <arg name="vibgain" default="0">
      <doc>The depth of the vibrato, from 0 to 128.</doc>
    </arg>
    <arg name="gain" default="64">
      <doc>The volume, from 0 to 128.</doc>
    </arg>
    <arg name="trig" default="1" type="trig" per-block="true">
      <doc>Starts a new note on going from below 0 to above 0; rising from 0 does nothing.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="440"/>
      <param name="filterQ" arg="filterQ" default="10"/>
      <param name="sweeprate" arg="sweeprate" default="20"/>
      <param name="vibfreq" arg="vibfreq" default="64"/>
      <param name="vibgain" arg="vibgain" default="0"/>
      <param name="gain" arg="gain" default="64"/>
      <param name="trig" arg="trig" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="StkPluck" random="true" indiv="true">
    <doc>A string that is plucked once, when the synth starts.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>The pitch in Hz.</doc>
    </arg>
    <arg name="decay" default="0.99">
      <doc>How long the string rings, from 0 to just below 1.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="440"/>
      <param name="decay" arg="decay" default="0.99"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="StkSaxofony" random="true" indiv="true">
    <doc>The Synthesis ToolKit's saxophone-like reed instrument.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="220">
      <doc>The pitch in Hz.</doc>
    </arg>
    <arg name="reedstiffness" default="64">
      <doc>The stiffness of the reed, from 0 to 128.</doc>
    </arg>
    <arg name="reedaperture" default="64">
      <doc>The opening of the reed, from 0 to 128.</doc>
    </arg>
    <arg name="noisegain" default="20">
      <doc>The level of breath noise, from 0 to 128.</doc>
    </arg>
    <arg name="blowposition" default="26">
      <doc>Where along the bore it is blown, from 0 to 128.</doc>
    </arg>
    <arg name="vibratofrequency" default="20">
      <doc>The speed of the vibrato, from 0 to 128.</doc>
    </arg>
    <arg name="vibratogain" default="20">
      <doc>The depth of the vibrato, from 0 to 128.</doc>
    </arg>
    <arg name="breathpressure" default="128">
      <doc>How hard it is blown, from 0 to 128.</doc>
    </arg>
    <arg name="trig" default="1" type="trig" per-block="true">
      <doc>Starts a new note on going from below 0 to above 0; rising from 0 does nothing.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="220"/>
      <param name="reedstiffness" arg="reedstiffness" default="64"/>
      <param name="reedaperture" arg="reedaperture" default="64"/>
      <param name="noisegain" arg="noisegain" default="20"/>
      <param name="blowposition" arg="blowposition" default="26"/>
      <param name="vibratofrequency" arg="vibratofrequency" default="20"/>
      <param name="vibratogain" arg="vibratogain" default="20"/>
      <param name="breathpressure" arg="breathpressure" default="128"/>
      <param name="trig" arg="trig" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="StkShakers" random="true" indiv="true">
    <doc>The Synthesis ToolKit's shaken and scraped percussion, made of random collisions.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="instr" default="0">
      <doc>The instrument, from 0 (maraca) to 22.</doc>
    </arg>
    <arg name="energy" default="64">
      <doc>How hard it is shaken, from 0 to 128.</doc>
    </arg>
    <arg name="decay" default="64">
      <doc>How long the shaking lasts, from 0 to 128.</doc>
    </arg>
    <arg name="objects" default="64">
      <doc>The number of colliding objects, from 0 to 128.</doc>
    </arg>
    <arg name="resfreq" default="64">
      <doc>The pitch of the resonance, from 0 to 128.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="instr" arg="instr" default="0"/>
      <param name="energy" arg="energy" default="64"/>
      <param name="decay" arg="decay" default="64"/>
      <param name="objects" arg="objects" default="64"/>
      <param name="resfreq" arg="resfreq" default="64"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="StkVoicForm" random="true" indiv="true" side-effect="true" safe-after="StkGlobals"
        may-crash="It ends the server unless it finds the sound files of STK. Call StkGlobals.ar before it, with the path of their folder, rawwaves.">
    <doc>The Synthesis ToolKit's voice with four formants. It needs the toolkit's `rawwaves` files.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="freq" default="440">
      <doc>The pitch in Hz.</doc>
    </arg>
    <arg name="vuvmix" default="64">
      <doc>The balance of voiced and unvoiced sound, from 0 to 128.</doc>
    </arg>
    <arg name="vowelphon" default="64">
      <doc>Chooses the phoneme, from 0 to 128.</doc>
    </arg>
    <arg name="vibfreq" default="64">
      <doc>The speed of the vibrato, from 0 to 128.</doc>
    </arg>
    <arg name="vibgain" default="20">
      <doc>The depth of the vibrato, from 0 to 128.</doc>
    </arg>
    <arg name="loudness" default="64">
      <doc>The volume and brightness, from 0 to 128.</doc>
    </arg>
    <arg name="trig" default="1" type="trig" per-block="true">
      <doc>Starts a new note on going from below 0 to above 0; rising from 0 does nothing.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="freq" arg="freq" default="440"/>
      <param name="vuvmix" arg="vuvmix" default="64"/>
      <param name="vowelphon" arg="vowelphon" default="64"/>
      <param name="vibfreq" arg="vibfreq" default="64"/>
      <param name="vibgain" arg="vibgain" default="20"/>
      <param name="loudness" arg="loudness" default="64"/>
      <param name="trig" arg="trig" default="1"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>
</ugens>
