<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2">
  <ugen name="Balance2" own-wires="true">
    <doc>Shifts the balance of a stereo signal with equal power; in the middle each side is 3 dB down.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="inL" rate="ugen">
      <doc>The left channel.</doc>
    </arg>
    <arg name="inR" rate="ugen">
      <doc>The right channel.</doc>
    </arg>
    <arg name="pos" default="0">
      <doc>The balance, from -1 (only left) to 1 (only right).</doc>
    </arg>
    <arg name="level" default="1">
      <doc>Multiplies the output.</doc>
    </arg>
    <output name="left"/>
    <output name="right"/>
    <sclang-call methods="ar kr">
      <param name="left" arg="inL"/>
      <param name="right" arg="inR"/>
      <param name="pos" arg="pos" default="0"/>
      <param name="level" arg="level" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="BiPanB2">
    <doc>Encodes two channels, on opposite sides of the listener, as horizontal first-order ambisonics (W, X, Y).</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="inA" rate="ugen">
      <doc>The signal to place at `azimuth`.</doc>
    </arg>
    <arg name="inB" rate="ugen">
      <doc>The signal to place opposite.</doc>
    </arg>
    <arg name="azimuth" default="0">
      <doc>The direction: 0 is ahead, 0.5 right, -0.5 left, and 1 or -1 behind.</doc>
    </arg>
    <arg name="level" default="1">
      <doc>Multiplies the output.</doc>
    </arg>
    <output name="w"/>
    <output name="x"/>
    <output name="y"/>
    <sclang-call methods="ar kr">
      <param name="inA" arg="inA"/>
      <param name="inB" arg="inB"/>
      <param name="azimuth" arg="azimuth"/>
      <param name="gain" arg="level" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="DecodeB2" own-wires="true">
    <doc>Decodes horizontal first-order ambisonics for a ring of evenly spaced speakers, in clockwise order.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="numChannels" type="int">
      <doc>The number of speakers.</doc>
    </arg>
    <arg name="w" rate="ugen">
      <doc>The omnidirectional channel.</doc>
    </arg>
    <arg name="x" rate="ugen">
      <doc>The front-to-back channel.</doc>
    </arg>
    <arg name="y" rate="ugen">
      <doc>The left-to-right channel.</doc>
    </arg>
    <arg name="orient" default="0.5" init="true">
      <doc>0 if the first speaker is straight ahead, or 0.5 if the first two are left and right of that.</doc>
    </arg>
    <output variadic="numChannels"/>
    <sclang-call methods="ar kr" custom="true">
      <param name="numChans" arg="numChannels"/>
      <param name="w" arg="w"/>
      <param name="x" arg="x"/>
      <param name="y" arg="y"/>
      <param name="orientation" arg="orient" default="0.5"/>
    </sclang-call>
  </ugen>

  <ugen name="LinPan2">
    <doc>Places one channel between two speakers with gains that add up to 1, so that each is 6 dB down in the middle.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to place.</doc>
    </arg>
    <arg name="pos" default="0">
      <doc>The position, from -1 (left) to 1 (right).</doc>
    </arg>
    <arg name="level" default="1">
      <doc>Multiplies the output.</doc>
    </arg>
    <output name="left"/>
    <output name="right"/>
    <sclang-call methods="ar kr">
      <param name="in" arg="in"/>
      <param name="pos" arg="pos" default="0"/>
      <param name="level" arg="level" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="LinXFade2">
    <doc>Crossfades between two signals with gains that add up to 1, which suits similar sounds.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="inA" rate="ugen">
      <doc>The signal heard at -1.</doc>
    </arg>
    <arg name="inB" default="0" rate="ugen">
      <doc>The signal heard at 1.</doc>
    </arg>
    <arg name="pan" default="0">
      <doc>The balance, from -1 (`inA`) to 1 (`inB`).</doc>
    </arg>
    <arg name="level" default="1" type="mul">
      <doc>Multiplies the output.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="inA" arg="inA"/>
      <param name="inB" arg="inB" default="0"/>
      <param name="pan" arg="pan" default="0"/>
      <param name="level" arg="level" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="Pan2">
    <doc>Places one channel between left and right at constant power.</doc>
    <rate name="audio">
      <arg name="in" rate="ugen"/>
    </rate>
    <rate name="control"/>
    <arg name="in">
      <doc>The signal to place.</doc>
    </arg>
    <arg name="pos" default="0">
      <doc>The position, from -1 (left) to 1 (right).</doc>
    </arg>
    <arg name="level" default="1">
      <doc>Multiplies the output.</doc>
    </arg>
    <output name="left"/>
    <output name="right"/>
    <sclang-call methods="ar kr">
      <param name="in" arg="in"/>
      <param name="pos" arg="pos" default="0"/>
      <param name="level" arg="level" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="Pan4">
    <doc>Places one channel among four speakers in a square, with equal power.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to place.</doc>
    </arg>
    <arg name="xpos" default="0">
      <doc>The position from -1 (left) to 1 (right).</doc>
    </arg>
    <arg name="ypos" default="0">
      <doc>The position from -1 (back) to 1 (front).</doc>
    </arg>
    <arg name="level" default="1">
      <doc>Multiplies the output.</doc>
    </arg>
    <output name="leftFront"/>
    <output name="rightFront"/>
    <output name="leftBack"/>
    <output name="rightBack"/>
    <sclang-call methods="ar kr">
      <param name="in" arg="in"/>
      <param name="xpos" arg="xpos" default="0"/>
      <param name="ypos" arg="ypos" default="0"/>
      <param name="level" arg="level" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="PanAz" own-wires="true">
    <doc>Places one channel on a ring of evenly spaced speakers.</doc>
    <rate name="audio">
      <arg name="in" rate="ugen"/>
    </rate>
    <rate name="control"/>
    <arg name="numChannels" type="int">
      <doc>The number of speakers.</doc>
    </arg>
    <arg name="in">
      <doc>The signal to place.</doc>
    </arg>
    <arg name="pos" default="0">
      <doc>The position; 2 is once round the ring, so neighbours are `2 / numChannels` apart.</doc>
    </arg>
    <arg name="level" default="1">
      <doc>Multiplies the output.</doc>
    </arg>
    <arg name="width" default="2">
      <doc>How many speakers the sound spreads over.</doc>
    </arg>
    <arg name="orient" default="0">
      <doc>Where position 0 lies, counted in speakers: 0 is on the first, 0.5 halfway to the second.</doc>
    </arg>
    <output variadic="numChannels"/>
    <sclang-call methods="ar kr">
      <param name="numChans" arg="numChannels"/>
      <param name="in" arg="in"/>
      <param name="pos" arg="pos" default="0"/>
      <param name="level" arg="level" default="1"/>
      <param name="width" arg="width" default="2"/>
      <param name="orientation" arg="orient" default="0.5"/>
    </sclang-call>
  </ugen>

  <ugen name="PanB">
    <doc>Encodes one channel as first-order ambisonics with height (W, X, Y, Z).</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to place.</doc>
    </arg>
    <arg name="azimuth" default="0">
      <doc>The direction: 0 is ahead, 0.5 right, -0.5 left, and 1 or -1 behind.</doc>
    </arg>
    <arg name="elevation" default="0">
      <doc>The height: 0 is level, 1 overhead and -1 below.</doc>
    </arg>
    <arg name="level" default="1">
      <doc>Multiplies the output.</doc>
    </arg>
    <output name="w"/>
    <output name="x"/>
    <output name="y"/>
    <output name="z"/>
    <sclang-call methods="ar kr">
      <param name="in" arg="in"/>
      <param name="azimuth" arg="azimuth" default="0"/>
      <param name="elevation" arg="elevation" default="0"/>
      <param name="gain" arg="level" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="PanB2" own-wires="true">
    <doc>Encodes one channel as horizontal first-order ambisonics (W, X, Y).</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="in" rate="ugen">
      <doc>The signal to place.</doc>
    </arg>
    <arg name="azimuth" default="0">
      <doc>The direction: 0 is ahead, 0.5 right, -0.5 left, and 1 or -1 behind.</doc>
    </arg>
    <arg name="level" default="1">
      <doc>Multiplies the output.</doc>
    </arg>
    <output name="w"/>
    <output name="x"/>
    <output name="y"/>
    <sclang-call methods="ar kr">
      <param name="in" arg="in"/>
      <param name="azimuth" arg="azimuth" default="0"/>
      <param name="gain" arg="level" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="Rotate2">
    <doc>Rotates a pair of channels, such as stereo or the X and Y of ambisonics, keeping their total power.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="x" rate="ugen">
      <doc>The first channel.</doc>
    </arg>
    <arg name="y" rate="ugen">
      <doc>The second channel.</doc>
    </arg>
    <arg name="pos" default="0">
      <doc>The angle in half turns: 0.5 is 90 degrees, and 1 or -1 is 180.</doc>
    </arg>
    <output name="xr"/>
    <output name="yr"/>
    <sclang-call methods="ar kr">
      <param name="x" arg="x"/>
      <param name="y" arg="y"/>
      <param name="pos" arg="pos" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="XFade2">
    <doc>Crossfades between two signals with equal power, which suits unrelated sounds.</doc>
    <rate name="audio"/>
    <rate name="control"/>
    <arg name="inA" rate="ugen">
      <doc>The signal heard at -1.</doc>
    </arg>
    <arg name="inB" default="0" rate="ugen">
      <doc>The signal heard at 1.</doc>
    </arg>
    <arg name="pan" default="0">
      <doc>The balance, from -1 (`inA`) to 1 (`inB`).</doc>
    </arg>
    <arg name="level" default="1">
      <doc>Multiplies the output.</doc>
    </arg>
    <sclang-call methods="ar kr">
      <param name="inA" arg="inA"/>
      <param name="inB" arg="inB" default="0"/>
      <param name="pan" arg="pan" default="0"/>
      <param name="level" arg="level" default="1"/>
    </sclang-call>
  </ugen>
</ugens>
