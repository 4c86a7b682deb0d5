<?xml version="1.0" encoding="UTF-8"?>
<helpers version="2">
  <helper name="KlangSpec">
    <doc>The partials of Klang or DynKlang, from a list of each property. Shorter lists repeat.</doc>
    <call returns="GE">
      <arg name="freq">
        <doc>The frequencies in Hz.</doc>
      </arg>
      <arg name="amp" default="1">
        <doc>The amplitudes.</doc>
      </arg>
      <arg name="phase" default="0">
        <doc>The starting phases in radians.</doc>
      </arg>
    </call>
  </helper>

  <helper name="KlankSpec">
    <doc>The resonances of Klank or DynKlank, from a list of each property. Shorter lists repeat.</doc>
    <call returns="GE">
      <arg name="freq">
        <doc>The frequencies in Hz.</doc>
      </arg>
      <arg name="amp" default="1">
        <doc>The amplitudes.</doc>
      </arg>
      <arg name="decay" default="1">
        <doc>The seconds that each takes to fall by 60 dB.</doc>
      </arg>
    </call>
  </helper>

  <helper name="DynKlang">
    <doc>
      <text>A bank of sine oscillators, like Klang, whose values may change while it plays.</text>
      <sclang>`specs` has a triple for each partial, and not three lists.</sclang>
    </doc>
    <call name="ar" returns="GE&lt;'audio'&gt;">
      <arg name="specs">
        <doc>`[freq, amp, phase]` for each partial, or a KlangSpec.</doc>
      </arg>
      <arg name="freqScale" default="1">
        <doc>Multiplies every frequency.</doc>
      </arg>
      <arg name="freqOffset" default="0">
        <doc>Hz added to every frequency.</doc>
      </arg>
    </call>
    <call name="kr" returns="GE&lt;'control'&gt;">
      <arg name="specs">
        <doc>`[freq, amp, phase]` for each partial, or a KlangSpec.</doc>
      </arg>
      <arg name="freqScale" default="1">
        <doc>Multiplies every frequency.</doc>
      </arg>
      <arg name="freqOffset" default="0">
        <doc>Hz added to every frequency.</doc>
      </arg>
    </call>
  </helper>

  <helper name="DynKlank">
    <doc>
      <text>A bank of resonators, like Klank, whose values may change while it plays.</text>
      <sclang>`specs` has a triple for each partial, and not three lists.</sclang>
    </doc>
    <call name="ar" returns="GE&lt;'audio'&gt;">
      <arg name="specs">
        <doc>`[freq, amp, decay]` for each resonance, or a KlankSpec.</doc>
      </arg>
      <arg name="in">
        <doc>The signal that excites them.</doc>
      </arg>
      <arg name="freqScale" default="1">
        <doc>Multiplies every frequency.</doc>
      </arg>
      <arg name="freqOffset" default="0">
        <doc>Hz added to every frequency.</doc>
      </arg>
      <arg name="decayScale" default="1">
        <doc>Multiplies every decay time.</doc>
      </arg>
    </call>
    <call name="kr" returns="GE&lt;'control'&gt;">
      <arg name="specs">
        <doc>`[freq, amp, decay]` for each resonance, or a KlankSpec.</doc>
      </arg>
      <arg name="in">
        <doc>The signal that excites them.</doc>
      </arg>
      <arg name="freqScale" default="1">
        <doc>Multiplies every frequency.</doc>
      </arg>
      <arg name="freqOffset" default="0">
        <doc>Hz added to every frequency.</doc>
      </arg>
      <arg name="decayScale" default="1">
        <doc>Multiplies every decay time.</doc>
      </arg>
    </call>
  </helper>

  <helper name="PMOsc">
    <doc>A sine whose phase is modulated by another sine.</doc>
    <call name="ar" returns="GE&lt;'audio'&gt;">
      <arg name="carfreq">
        <doc>The frequency of the carrier in Hz.</doc>
      </arg>
      <arg name="modfreq">
        <doc>The frequency of the modulator in Hz.</doc>
      </arg>
      <arg name="pmindex" default="0">
        <doc>The depth of the modulation in radians.</doc>
      </arg>
      <arg name="modphase" default="0">
        <doc>The phase of the modulator in radians.</doc>
      </arg>
    </call>
    <call name="kr" returns="GE&lt;'control'&gt;">
      <arg name="carfreq">
        <doc>The frequency of the carrier in Hz.</doc>
      </arg>
      <arg name="modfreq">
        <doc>The frequency of the modulator in Hz.</doc>
      </arg>
      <arg name="pmindex" default="0">
        <doc>The depth of the modulation in radians.</doc>
      </arg>
      <arg name="modphase" default="0">
        <doc>The phase of the modulator in radians.</doc>
      </arg>
    </call>
  </helper>
</helpers>
