<?xml version="1.0" encoding="UTF-8"?>
<ugens version="2" third-party="JoshAmbiUGens">
  <ugen name="A2B">
    <doc>Converts four tetrahedral A-format channels to first-order B-format.</doc>
    <rate name="audio"/>
    <arg name="a" rate="ugen">
      <doc>The first A-format channel.</doc>
    </arg>
    <arg name="b" rate="ugen">
      <doc>The second A-format channel.</doc>
    </arg>
    <arg name="c" rate="ugen">
      <doc>The third A-format channel.</doc>
    </arg>
    <arg name="d" rate="ugen">
      <doc>The fourth A-format channel.</doc>
    </arg>
    <output name="w"/>
    <output name="x"/>
    <output name="y"/>
    <output name="z"/>
    <sclang-call methods="ar">
      <param name="a" arg="a"/>
      <param name="b" arg="b"/>
      <param name="c" arg="c"/>
      <param name="d" arg="d"/>
    </sclang-call>
  </ugen>

  <ugen name="B2A">
    <doc>Converts first-order B-format to four tetrahedral A-format channels.</doc>
    <rate name="audio"/>
    <arg name="w" rate="ugen">
      <doc>The W channel of the sound field.</doc>
    </arg>
    <arg name="x" rate="ugen">
      <doc>The X channel of the sound field.</doc>
    </arg>
    <arg name="y" rate="ugen">
      <doc>The Y channel of the sound field.</doc>
    </arg>
    <arg name="z" rate="ugen">
      <doc>The Z channel of the sound field.</doc>
    </arg>
    <output name="a"/>
    <output name="b"/>
    <output name="c"/>
    <output name="d"/>
    <sclang-call methods="ar">
      <param name="w" arg="w"/>
      <param name="x" arg="x"/>
      <param name="y" arg="y"/>
      <param name="z" arg="z"/>
    </sclang-call>
  </ugen>

  <ugen name="B2Ster" own-wires="true">
    <doc>Decodes horizontal B-format to stereo.</doc>
    <rate name="audio"/>
    <arg name="w" rate="ugen">
      <doc>The W channel of the sound field.</doc>
    </arg>
    <arg name="x" rate="ugen">
      <doc>The X channel of the sound field.</doc>
    </arg>
    <arg name="y" rate="ugen">
      <doc>The Y channel of the sound field.</doc>
    </arg>
    <output name="left"/>
    <output name="right"/>
    <sclang-call methods="ar">
      <param name="w" arg="w"/>
      <param name="x" arg="x"/>
      <param name="y" arg="y"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="B2UHJ" own-wires="true">
    <doc>Encodes horizontal B-format as two-channel UHJ.</doc>
    <rate name="audio"/>
    <arg name="w" rate="ugen">
      <doc>The W channel of the sound field.</doc>
    </arg>
    <arg name="x" rate="ugen">
      <doc>The X channel of the sound field.</doc>
    </arg>
    <arg name="y" rate="ugen">
      <doc>The Y channel of the sound field.</doc>
    </arg>
    <output name="left"/>
    <output name="right"/>
    <sclang-call methods="ar">
      <param name="w" arg="w"/>
      <param name="x" arg="x"/>
      <param name="y" arg="y"/>
    </sclang-call>
  </ugen>

  <ugen name="BFDecode1" own-wires="true">
    <doc>Decodes first-order B-format for one speaker in a given direction.</doc>
    <rate name="audio"/>
    <arg name="w" rate="ugen">
      <doc>The W channel of the sound field.</doc>
    </arg>
    <arg name="x" rate="ugen">
      <doc>The X channel of the sound field.</doc>
    </arg>
    <arg name="y" rate="ugen">
      <doc>The Y channel of the sound field.</doc>
    </arg>
    <arg name="z" rate="ugen">
      <doc>The Z channel of the sound field.</doc>
    </arg>
    <arg name="azimuth" default="0">
      <doc>The horizontal angle in radians, from -pi to pi; 0 is the front.</doc>
    </arg>
    <arg name="elevation" default="0">
      <doc>The vertical angle in radians, from -pi/2 to pi/2.</doc>
    </arg>
    <arg name="wComp" default="0">
      <doc>0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="w" arg="w"/>
      <param name="x" arg="x"/>
      <param name="y" arg="y"/>
      <param name="z" arg="z"/>
      <param name="azimuth" arg="azimuth" default="0"/>
      <param name="elevation" arg="elevation" default="0"/>
      <param name="wComp" arg="wComp" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BFEncode1" own-wires="true">
    <doc>Places a mono signal in first-order B-format, by direction and distance.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to place.</doc>
    </arg>
    <arg name="azimuth" default="0">
      <doc>The horizontal angle in radians, from -pi to pi; 0 is the front.</doc>
    </arg>
    <arg name="elevation" default="0">
      <doc>The vertical angle in radians, from -pi/2 to pi/2.</doc>
    </arg>
    <arg name="rho" default="1">
      <doc>The distance from the centre, where 1 is the radius of the speakers.</doc>
    </arg>
    <arg name="gain" default="1">
      <doc>A factor for the level.</doc>
    </arg>
    <arg name="wComp" default="0">
      <doc>0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels.</doc>
    </arg>
    <output name="w"/>
    <output name="x"/>
    <output name="y"/>
    <output name="z"/>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="azimuth" arg="azimuth" default="0"/>
      <param name="elevation" arg="elevation" default="0"/>
      <param name="rho" arg="rho" default="1"/>
      <param name="gain" arg="gain" default="1"/>
      <param name="wComp" arg="wComp" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BFEncode2" own-wires="true">
    <doc>Places a mono signal in first-order B-format, by x and y coordinates.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to place.</doc>
    </arg>
    <arg name="point_x" default="1">
      <doc>The position from side to side: -1 is right and 1 is left.</doc>
    </arg>
    <arg name="point_y" default="1">
      <doc>The position from back (-1) to front (1).</doc>
    </arg>
    <arg name="elevation" default="0">
      <doc>The vertical angle in radians, from -pi/2 to pi/2.</doc>
    </arg>
    <arg name="gain" default="1">
      <doc>A factor for the level.</doc>
    </arg>
    <arg name="wComp" default="0">
      <doc>0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels.</doc>
    </arg>
    <output name="w"/>
    <output name="x"/>
    <output name="y"/>
    <output name="z"/>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="point_x" arg="point_x" default="1"/>
      <param name="point_y" arg="point_y" default="1"/>
      <param name="elevation" arg="elevation" default="0"/>
      <param name="gain" arg="gain" default="1"/>
      <param name="wComp" arg="wComp" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BFEncodeSter" own-wires="true">
    <doc>Places a stereo pair in first-order B-format.</doc>
    <rate name="audio"/>
    <arg name="l" rate="ugen">
      <doc>The left signal.</doc>
    </arg>
    <arg name="r" rate="ugen">
      <doc>The right signal.</doc>
    </arg>
    <arg name="azimuth" default="0">
      <doc>The horizontal angle in radians, from -pi to pi; 0 is the front.</doc>
    </arg>
    <arg name="width" default="1.57079632679">
      <doc>The angle between the two channels, in radians.</doc>
    </arg>
    <arg name="elevation" default="0">
      <doc>The vertical angle in radians, from -pi/2 to pi/2.</doc>
    </arg>
    <arg name="rho" default="1">
      <doc>The distance from the centre, where 1 is the radius of the speakers.</doc>
    </arg>
    <arg name="gain" default="1">
      <doc>A factor for the level.</doc>
    </arg>
    <arg name="wComp" default="0">
      <doc>0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels.</doc>
    </arg>
    <output name="w"/>
    <output name="x"/>
    <output name="y"/>
    <output name="z"/>
    <sclang-call methods="ar">
      <param name="l" arg="l"/>
      <param name="r" arg="r"/>
      <param name="azimuth" arg="azimuth" default="0"/>
      <param name="width" arg="width" default="1.57079632679"/>
      <param name="elevation" arg="elevation" default="0"/>
      <param name="rho" arg="rho" default="1"/>
      <param name="gain" arg="gain" default="1"/>
      <param name="wComp" arg="wComp" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="BFManipulate">
    <doc>Turns a first-order B-format sound field about its three axes.</doc>
    <rate name="audio"/>
    <arg name="w" rate="ugen">
      <doc>The W channel of the sound field.</doc>
    </arg>
    <arg name="x" rate="ugen">
      <doc>The X channel of the sound field.</doc>
    </arg>
    <arg name="y" rate="ugen">
      <doc>The Y channel of the sound field.</doc>
    </arg>
    <arg name="z" rate="ugen">
      <doc>The Z channel of the sound field.</doc>
    </arg>
    <arg name="rotate" default="0">
      <doc>The turn about the vertical axis, in radians.</doc>
    </arg>
    <arg name="tilt" default="0">
      <doc>The turn about the front-to-back axis, in radians.</doc>
    </arg>
    <arg name="tumble" default="0">
      <doc>The turn about the left-to-right axis, in radians.</doc>
    </arg>
    <output name="w"/>
    <output name="x"/>
    <output name="y"/>
    <output name="z"/>
    <sclang-call methods="ar">
      <param name="w" arg="w"/>
      <param name="x" arg="x"/>
      <param name="y" arg="y"/>
      <param name="z" arg="z"/>
      <param name="rotate" arg="rotate" default="0"/>
      <param name="tilt" arg="tilt" default="0"/>
      <param name="tumble" arg="tumble" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="FMHDecode1" own-wires="true">
    <doc>Decodes second-order (Furse-Malham) ambisonics for one speaker in a given direction.</doc>
    <rate name="audio"/>
    <arg name="w" rate="ugen">
      <doc>The W channel of the sound field.</doc>
    </arg>
    <arg name="x" rate="ugen">
      <doc>The X channel of the sound field.</doc>
    </arg>
    <arg name="y" rate="ugen">
      <doc>The Y channel of the sound field.</doc>
    </arg>
    <arg name="z" rate="ugen">
      <doc>The Z channel of the sound field.</doc>
    </arg>
    <arg name="r" rate="ugen">
      <doc>The R channel of the sound field.</doc>
    </arg>
    <arg name="s" rate="ugen">
      <doc>The S channel of the sound field.</doc>
    </arg>
    <arg name="t" rate="ugen">
      <doc>The T channel of the sound field.</doc>
    </arg>
    <arg name="u" rate="ugen">
      <doc>The U channel of the sound field.</doc>
    </arg>
    <arg name="v" rate="ugen">
      <doc>The V channel of the sound field.</doc>
    </arg>
    <arg name="azimuth" default="0">
      <doc>The horizontal angle in radians, from -pi to pi; 0 is the front.</doc>
    </arg>
    <arg name="elevation" default="0">
      <doc>The vertical angle in radians, from -pi/2 to pi/2.</doc>
    </arg>
    <sclang-call methods="ar">
      <param name="w" arg="w"/>
      <param name="x" arg="x"/>
      <param name="y" arg="y"/>
      <param name="z" arg="z"/>
      <param name="r" arg="r"/>
      <param name="s" arg="s"/>
      <param name="t" arg="t"/>
      <param name="u" arg="u"/>
      <param name="v" arg="v"/>
      <param name="azimuth" arg="azimuth" default="0"/>
      <param name="elevation" arg="elevation" default="0"/>
      <param name="mul" default="1"/>
      <param name="add" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="FMHEncode0" own-wires="true">
    <doc>Places a mono signal in second-order (Furse-Malham) ambisonics, by direction.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to place.</doc>
    </arg>
    <arg name="azimuth" default="0">
      <doc>The horizontal angle in radians, from -pi to pi; 0 is the front.</doc>
    </arg>
    <arg name="elevation" default="0">
      <doc>The vertical angle in radians, from -pi/2 to pi/2.</doc>
    </arg>
    <arg name="gain" default="1">
      <doc>A factor for the level.</doc>
    </arg>
    <output name="w"/>
    <output name="x"/>
    <output name="y"/>
    <output name="z"/>
    <output name="r"/>
    <output name="s"/>
    <output name="t"/>
    <output name="u"/>
    <output name="v"/>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="azimuth" arg="azimuth" default="0"/>
      <param name="elevation" arg="elevation" default="0"/>
      <param name="gain" arg="gain" default="1"/>
    </sclang-call>
  </ugen>

  <ugen name="FMHEncode1" own-wires="true">
    <doc>Places a mono signal in second-order (Furse-Malham) ambisonics, by direction and distance.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to place.</doc>
    </arg>
    <arg name="azimuth" default="0">
      <doc>The horizontal angle in radians, from -pi to pi; 0 is the front.</doc>
    </arg>
    <arg name="elevation" default="0">
      <doc>The vertical angle in radians, from -pi/2 to pi/2.</doc>
    </arg>
    <arg name="rho" default="1">
      <doc>The distance from the centre, where 1 is the radius of the speakers.</doc>
    </arg>
    <arg name="gain" default="1">
      <doc>A factor for the level.</doc>
    </arg>
    <arg name="wComp" default="0">
      <doc>0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels.</doc>
    </arg>
    <output name="w"/>
    <output name="x"/>
    <output name="y"/>
    <output name="z"/>
    <output name="r"/>
    <output name="s"/>
    <output name="t"/>
    <output name="u"/>
    <output name="v"/>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="azimuth" arg="azimuth" default="0"/>
      <param name="elevation" arg="elevation" default="0"/>
      <param name="rho" arg="rho" default="1"/>
      <param name="gain" arg="gain" default="1"/>
      <param name="wComp" arg="wComp" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="FMHEncode2" own-wires="true">
    <doc>Places a mono signal in second-order (Furse-Malham) ambisonics, by x and y coordinates.</doc>
    <rate name="audio"/>
    <arg name="in" rate="ugen">
      <doc>The signal to place.</doc>
    </arg>
    <arg name="point_x" default="0">
      <doc>The position on the x axis.</doc>
    </arg>
    <arg name="point_y" default="0">
      <doc>The position on the y axis.</doc>
    </arg>
    <arg name="elevation" default="0">
      <doc>The vertical angle in radians, from -pi/2 to pi/2.</doc>
    </arg>
    <arg name="gain" default="1">
      <doc>A factor for the level.</doc>
    </arg>
    <arg name="wComp" default="0">
      <doc>0 scales W by a fixed 0.707; 1 makes its level follow that of the directional channels.</doc>
    </arg>
    <output name="w"/>
    <output name="x"/>
    <output name="y"/>
    <output name="z"/>
    <output name="r"/>
    <output name="s"/>
    <output name="t"/>
    <output name="u"/>
    <output name="v"/>
    <sclang-call methods="ar">
      <param name="in" arg="in"/>
      <param name="point_x" arg="point_x" default="0"/>
      <param name="point_y" arg="point_y" default="0"/>
      <param name="elevation" arg="elevation" default="0"/>
      <param name="gain" arg="gain" default="1"/>
      <param name="wComp" arg="wComp" default="0"/>
    </sclang-call>
  </ugen>

  <ugen name="UHJ2B" own-wires="true">
    <doc>Recovers horizontal B-format from two-channel UHJ.</doc>
    <rate name="audio"/>
    <arg name="ls" rate="ugen">
      <doc>The left UHJ channel.</doc>
    </arg>
    <arg name="rs" rate="ugen">
      <doc>The right UHJ channel.</doc>
    </arg>
    <output name="w"/>
    <output name="x"/>
    <output name="y"/>
    <sclang-call methods="ar">
      <param name="ls" arg="ls"/>
      <param name="rs" arg="rs"/>
    </sclang-call>
  </ugen>
</ugens>
